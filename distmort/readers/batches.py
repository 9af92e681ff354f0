"""Files in batches that share no year, so that each can go to a worker or be kept as it was."""

import hashlib
import json
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.core.code_hash import reading_hash
from distmort.core.schema import MEASURES
from distmort.core.tasks import is_dask
from distmort.errors import InputError
from distmort.readers import Reading
from distmort.readers.account import Account
from distmort.readers.formats.entries import reading_of
from distmort.readers.formats.files import expand, fetched, fingerprint, name_of, unpack
from distmort.readers.formats.sheets import first_rows, folder_keys, open_sheets
from distmort.readers.join.joining import Joining, stacked
from distmort.readers.join.pairing import JoinRules
from distmort.readers.layout.extract import extract_counts
from distmort.readers.layout.facts import name_facts
from distmort.readers.layout.gathering import gather
from distmort.store.folder import Folder, is_url
from distmort.store.store import Store, StoredFile, write_partition


@dataclass(frozen=True, eq=False)
class Input:
    """A file's address or a frame, and the measure that it was given for (None for both)."""

    source: Any
    role: str | None
    reading: Reading
    sha256: str = ""
    year: str | None = None


@dataclass(frozen=True, eq=False)
class Outcome:
    """What a batch of files gave. `kept` counts those that did not have to be read."""

    origin: str
    years: list[str]
    starts: list[int]
    end: int | None
    account: Account
    parts: list[StoredFile]
    kept: int = 0

    def record(self) -> dict[str, Any]:
        """What a store keeps, so that the next ingest can keep the parts."""
        own = {"origin": self.origin, "years": self.years, "starts": self.starts, "end": self.end}
        return own | {"account": self.account.to_dict()}


@dataclass(frozen=True, eq=False)
class Task:
    """What is done with every batch. Keys that the areas table `describes` are left to it."""

    reading: Reading
    rules: JoinRules
    describes: tuple[str, ...] = ()
    folder: Folder | None = None

    def table(self, inputs: Sequence[Input], keep: bool) -> tuple[pd.DataFrame | None, Account]:
        """The counts as one table, if they are to be kept, and their account."""
        with self._joining(inputs) as joining:
            frames = [frame for frame in self._frames(joining) if keep]
        if not keep:
            return None, joining.account
        table = stacked(frames)
        if joining.bands.end is not None:
            labels = dict(zip(joining.bands.starts.tolist(), joining.bands.labels, strict=True))
            labels[max(labels)] = f"{max(labels)}-{joining.bands.end - 1}"
            table["age"] = table["age"].map(labels)
        whole = [m for m in joining.measures if (table[m] % 1 == 0).all()]
        return table.astype(dict.fromkeys(whole, "int64")), joining.account

    def write(self, inputs: Sequence[Input], origin: str) -> Outcome:
        """Write the counts as parts of the store."""
        assert self.folder is not None
        with self._joining(inputs) as joining:
            parts = [write_partition(self.folder, frame, origin) for frame in self._frames(joining)]
        for each in (each for each in inputs if each.sha256 and not is_url(each.source)):
            if fingerprint(Path(each.source)) != each.sha256:
                name = name_of(each.source)
                raise InputError(f"{name} changed while it was read. Try again when it is whole.")
        bands = joining.bands
        return Outcome(
            origin, joining.years, bands.starts.tolist(), bands.end, joining.account, parts
        )

    def identify(self, each: Input) -> Input:
        """An input with its hash, and with its year if its first rows show only one."""
        if not isinstance(each.source, str):
            return each
        with fetched(each.source) as path:
            return replace(each, sha256=fingerprint(path), year=self._year(path, each))

    def settings(self) -> str:
        """A hash of all that a batch's result depends on, beside its files."""
        rules = vars(self.rules) | {"crosswalk": None}
        if self.rules.crosswalk is not None:
            rules["crosswalk"] = self.rules.crosswalk.to_numpy().tolist()
        return _hash([reading_hash(), rules, self.describes])

    def _year(self, path: Any, each: Input) -> str | None:
        name = name_of(each.source)
        with closing(unpack(path, name)) as files:
            file = next(files)
            if file.kind == "workbook" or file.in_archive:
                return name_facts(name).get("year") or None
            try:
                top = [first_rows(file, each.source, each.reading)]
                with gather([extract_counts(top, each.role, each.reading)]) as raw:
                    years = {year for _, year in raw.entries}
            except InputError:
                return None  # the full reading will say what is wrong
        return years.pop() or None if len(years) == 1 else None

    @contextmanager
    def _joining(self, inputs: Sequence[Input]) -> Iterator[Joining]:
        roles = {each.role for each in inputs}
        with gather(
            extract_counts(open_sheets(piece, each.reading), each.role, each.reading)
            for each in inputs
            for piece in _pieces(each.source)
        ) as raw:
            yield Joining(raw, self.reading, self.rules, [m for m in MEASURES if roles & {m, None}])

    def _frames(self, joining: Joining) -> Iterator[pd.DataFrame]:
        described = [key for key in self.describes if key in joining.place_keys]
        for frame in joining:
            yield frame.drop(columns=described, errors="ignore")
            del frame


def inputs_of(sources: Sequence[Any], role: str | None, reading: Reading) -> list[Input]:
    """An input for each file of `sources`. One named twice, to be read alike, is read once."""
    files = {}
    for source in (source for source in sources if isinstance(source, str)):
        own = reading_of(source, reading)
        for path in expand(source):
            address = path if is_url(path) else str(Path(path).absolute())
            files[address, _hash(dict(own))] = Input(address, role, own)
    frames = [Input(source, role, reading) for source in sources if not isinstance(source, str)]
    return [*files.values(), *frames]


def run_batches(task: Task, inputs: Sequence[Input], earlier: Store | None) -> list[Outcome]:
    """Write the parts of all the inputs, keeping those of `earlier` whose files have not changed.

    Files are batched by the year of their first rows. If the batches then turn out to share a year,
    or to differ in their bands or keys, all the files are read again as one batch.
    """
    each_of = _on_workers if _workers_see(inputs) else _here
    inputs = each_of(task.identify, [(each,) for each in inputs])
    settings, standing = task.settings(), _standing(earlier)
    batches = _by_year(inputs) if task.rules.population_date == "mid-year" else [inputs]
    if _origin(inputs, settings) in standing:
        batches = [inputs]
    outcomes = _outcomes(task, batches, settings, standing, each_of)
    years = [year for outcome in outcomes for year in outcome.years]
    kinds = {str((o.starts, o.end, o.parts[0].columns)) for o in outcomes}
    if len(outcomes) > 1 and (len(set(years)) < len(years) or len(kinds) > 1):
        return _outcomes(task, [inputs], settings, standing, each_of)
    return outcomes


def _outcomes(
    task: Task,
    batches: Sequence[Sequence[Input]],
    settings: str,
    standing: Mapping[str, Outcome],
    each_of: Callable[..., list[Any]],
) -> list[Outcome]:
    origins = {_origin(batch, settings) or f"frame {i}": batch for i, batch in enumerate(batches)}
    fresh = each_of(task.write, [(batch, o) for o, batch in origins.items() if o not in standing])
    made = {outcome.origin: outcome for outcome in fresh}
    return [made.get(o) or replace(standing[o], kept=len(batch)) for o, batch in origins.items()]


def _by_year(inputs: Sequence[Input]) -> list[Sequence[Input]]:
    years = sorted({each.year or "" for each in inputs})
    batches: list[Sequence[Input]] = [
        [each for each in inputs if each.year == year] for year in years
    ]
    roles = [{each.role for each in batch} for batch in batches]
    return batches if all(None in own or own == set(MEASURES) for own in roles) else [inputs]


def _origin(batch: Sequence[Input], settings: str) -> str:
    """A hash of a batch's files, whose names and folders may carry facts too; "" for frames."""
    if not all(each.sha256 for each in batch):
        return ""
    files = [
        [e.role, name_of(e.source), folder_keys(e.source), dict(e.reading), e.sha256] for e in batch
    ]
    return _hash([settings, files])


def _standing(earlier: Store | None) -> dict[str, Outcome]:
    """The batches of the last ingest whose parts are all still there, undamaged."""
    if earlier is None:
        return {}
    lost = {part.origin for part in earlier.missing()}
    local = [part for part in earlier.parts if part.origin not in lost and part.folder.is_local]
    lost |= {part.origin for part in local if part.folder.sha256(part.name) != part.sha256}
    outcomes = {}
    for record in earlier.account.get("batches", ()):
        origin = record["origin"]
        parts = [part for part in earlier.parts if part.origin == origin]
        if parts and origin not in lost and not origin.startswith("frame"):
            outcomes[origin] = Outcome(
                **{**record, "account": Account(**record["account"])}, parts=parts
            )
    return outcomes


def _here(step: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    return [step(*arguments) for arguments in calls]


def _on_workers(step: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    from dask import compute, delayed

    shared = delayed(step, traverse=False)
    tasks = [shared(*(delayed(each, traverse=False) for each in arguments)) for arguments in calls]
    return list(compute(*tasks))


def _workers_see(inputs: Sequence[Input]) -> bool:
    """Whether a cluster is connected whose workers can all reach the files."""
    if "distributed" not in sys.modules or not all(isinstance(e.source, str) for e in inputs):
        return False
    try:
        client = sys.modules["distributed"].default_client()
    except ValueError:
        return False
    local = [each.source for each in inputs if not is_url(each.source)]
    return not local or all(client.run(_exist, local).values())


def _exist(paths: Sequence[str]) -> bool:
    return all(Path(path).exists() for path in paths)


def _pieces(source: Any) -> Iterator[Any]:
    """A source itself, or one by one the partitions of a Dask frame."""
    if not is_dask(source):
        yield source
        return
    yield from (frame for part in source.partitions if len(frame := part.compute()))


def _hash(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:32]
