"""Files in batches that share no year, so that each can go to a worker or be kept as it was."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.core.code_hash import reading_hash
from distmort.core.schema import MEASURES
from distmort.errors import InputError
from distmort.readers import Reading
from distmort.readers.account import Account
from distmort.readers.coded import CodedSheet, RowCauses
from distmort.readers.formats.archives import unpack
from distmort.readers.formats.copies import Pin
from distmort.readers.formats.files import File, sha256_of
from distmort.readers.formats.grid import Sheet
from distmort.readers.formats.known import FIRST_ROWS, FORMATS
from distmort.readers.join.doubts import NationalSums
from distmort.readers.join.joining import Joining, stacked
from distmort.readers.join.pairing import JoinRules
from distmort.readers.layout.extract import extract_counts
from distmort.readers.layout.facts import name_facts
from distmort.readers.layout.gathering import gather
from distmort.readers.options import ANY_CAUSES
from distmort.readers.register.extraction import Extraction
from distmort.readers.register.layout import RegisterRules
from distmort.readers.source import ResolvedSource, SourceFile, fingerprint, resolve
from distmort.store.parquet_files import Destination, StoredFile, write_partition
from distmort.store.store import Store


@dataclass(frozen=True, eq=False)
class BatchInput:
    """A file or a frame to ingest, and the measure that it was given for (None for both)."""

    source: SourceFile | ResolvedSource
    role: str | None
    reading: Reading
    sha256: str = ""
    year: str | None = None

    def sheets(self) -> Iterable[Iterator[Sheet]]:
        """The sheets of the file, or of each partition of the frame."""
        source = self.source
        return [source.sheets(self.reading)] if isinstance(source, SourceFile) else source.sheets()

    def identified(self, by_year: bool = True) -> "BatchInput":
        """The input with its hash, and with its year if its first rows show only one."""
        if not isinstance(source := self.source, SourceFile):
            return self
        with source.fetched() as path, closing(unpack(path, source.name)) as files:
            sha256, file = sha256_of(path), replace(next(files), keys=source.keys)
            year = self._year(file, source.name) if by_year else None
        source = source if source.path else replace(source, pin=Pin(sha256))
        return replace(self, source=source, sha256=sha256, year=year)

    def _year(self, file: File, name: str) -> str | None:
        if file.in_archive or not (top := FORMATS[file.format].top):
            return name_facts(name).get("year") or None
        try:
            (sheet,) = top(file, self.reading)
            sheet.grids = (grid[:FIRST_ROWS] for grid in islice(sheet.grids, 1))
            with gather([extract_counts([sheet], self.role, self.reading)]) as raw:
                years = {year for _, year in raw.entries}
        except InputError:
            return None  # the full reading will say what is wrong
        return years.pop() or None if len(years) == 1 else None


Batch = Sequence[BatchInput]


@dataclass(frozen=True, eq=False)
class StoredBatch:
    """A batch as the store holds it. `kept` counts the files that did not have to be read."""

    origin: str
    years: list[str]
    starts: list[int]
    end: int | None
    account: Account
    partitions: list[StoredFile]
    kept: int = 0

    def record(self) -> dict[str, Any]:
        """The batch's entry in the catalog, by which the next ingest can keep the partitions."""
        own = {"origin": self.origin, "years": self.years, "starts": self.starts, "end": self.end}
        return own | {"account": self.account.to_dict()}


@dataclass(frozen=True, eq=False)
class BatchReader:
    """The reader of an ingest's batches. Keys that the areas table `describes` are left to it."""

    reading: Reading
    rules: JoinRules
    describes: tuple[str, ...] = ()
    strict: bool = False
    registers: RegisterRules = field(default_factory=RegisterRules)
    destination: Destination | None = None

    def table(self, inputs: Batch, keep: bool) -> tuple[pd.DataFrame | None, Account]:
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

    def write(self, inputs: Batch, origin: str) -> StoredBatch:
        """Write the counts as partitions of the store."""
        assert self.destination is not None
        reader = replace(self, reading=self.reading.with_causes(ANY_CAUSES))
        with reader._joining(inputs) as joining:
            files = [
                write_partition(self.destination, frame, origin, joining.causes)
                for frame in self._frames(joining)
            ]
        for file, each in _files(inputs):
            if file.is_local and file.sha256() != each.sha256:
                raise InputError(
                    f"{file.name} changed while it was read. Try again when it is whole."
                )
        bands = joining.bands
        return StoredBatch(
            origin, joining.years, bands.starts.tolist(), bands.end, joining.account, files
        )

    def settings(self) -> str:
        """A hash of all that a batch's result depends on, beside its files."""
        rules = vars(self.rules) | {"crosswalk": None}
        if self.rules.crosswalk is not None:
            rules["crosswalk"] = self.rules.crosswalk.to_numpy().tolist()
        registers = self.registers.settings()
        return fingerprint(reading_hash(), rules, self.describes, self.strict, registers)

    @contextmanager
    def _joining(self, inputs: Batch) -> Iterator[Joining]:
        roles, coded = {each.role for each in inputs}, dict[str, RowCauses]()

        def extract(sheets: Iterable[Sheet], role: str | None, reading: Reading) -> Any:
            return extract_counts(_noting_causes(sheets, coded), role, reading)

        extraction = Extraction(extract, self.registers, self.rules)
        with gather([extraction.records(inputs)]) as raw:
            measures = [m for m in MEASURES if roles & {m, None}]
            yield Joining(extraction.completed(raw), self.reading, self.rules, measures, coded)

    def _frames(self, joining: Joining) -> Iterator[pd.DataFrame]:
        described = [key for key in self.describes if key in joining.place_keys]
        national = NationalSums(joining.bands)
        for frame in joining:
            national.add(frame)
            yield frame.drop(columns=described, errors="ignore")
            del frame
        for doubt in national.doubts():
            if self.strict:
                raise InputError(f"{doubt} Check the files, or drop --strict.")
            joining.account.warn(doubt)


def _noting_causes(sheets: Iterable[Sheet], coded: dict[str, RowCauses]) -> Iterator[Sheet]:
    """The sheets. The causes of those that bring their own are put in `coded`, by table."""
    for sheet in sheets:
        if isinstance(sheet, CodedSheet) and sheet.causes:
            name, number = sheet.file, 1
            while sheet.where in coded:  # files in two folders may have one name
                sheet.file = f"{name} ({(number := number + 1)})"
            coded[sheet.where] = sheet.causes
        yield sheet


def inputs_of(given: Sequence[Any], role: str | None, reading: Reading) -> list[BatchInput]:
    """An input for each frame and file. One named twice, to be read alike, is read once."""
    sources, files = [resolve(source, reading) for source in given], {}
    for source in (source for source in sources if source.is_address and not source.store):
        for file in source.files:
            whole = SourceFile(str(Path(file.address).absolute())) if file.is_local else file
            files[whole, fingerprint(dict(source.reading))] = BatchInput(
                whole.pinned(), role, source.reading
            )
    frames = [BatchInput(s, role, s.reading) for s in sources if s.store or not s.is_address]
    return [*files.values(), *frames]


def run_batches(reader: BatchReader, inputs: Batch, earlier: Store | None) -> list[StoredBatch]:
    """Store the inputs' counts, keeping the partitions of `earlier` whose files are unchanged.

    Files are batched by the year of their first rows. If the batches then turn out to share a year,
    or to differ in their bands or keys, all the files are read again as one batch.
    """
    each_of = _on_workers if _workers_see(inputs) else _here
    inputs = each_of(BatchInput.identified, [(e, not reader.registers.forced) for e in inputs])
    settings, reusable = reader.settings(), _reusable(earlier)
    batches = _by_year(inputs) if reader.rules.population_date == "mid-year" else [inputs]
    if _origin(inputs, settings) in reusable:
        batches = [inputs]
    stored = _store_batches(reader, batches, settings, reusable, each_of)
    years = [year for batch in stored for year in batch.years]
    kinds = {str((batch.starts, batch.end, batch.partitions[0].columns)) for batch in stored}
    if len(stored) > 1 and (len(set(years)) < len(years) or len(kinds) > 1):
        return _store_batches(reader, [inputs], settings, reusable, each_of)
    return stored


def _store_batches(
    reader: BatchReader,
    batches: Sequence[Batch],
    settings: str,
    reusable: Mapping[str, StoredBatch],
    each_of: Callable[..., list[Any]],
) -> list[StoredBatch]:
    origins = {_origin(batch, settings) or f"frame {i}": batch for i, batch in enumerate(batches)}
    fresh = each_of(reader.write, [(batch, o) for o, batch in origins.items() if o not in reusable])
    made = {batch.origin: batch for batch in fresh}
    return [made.get(o) or replace(reusable[o], kept=len(batch)) for o, batch in origins.items()]


def _by_year(inputs: Batch) -> Sequence[Batch]:
    years = sorted({each.year or "" for each in inputs})
    batches = [[each for each in inputs if each.year == year] for year in years]
    roles = [{each.role for each in batch} for batch in batches]
    return batches if all(None in own or own == set(MEASURES) for own in roles) else [inputs]


def _origin(batch: Batch, settings: str) -> str:
    """A hash of a batch's files, whose names and folders may carry facts too; "" for frames."""
    if not all(each.sha256 for each in batch):
        return ""
    files = [[e.role, f.name, f.keys, dict(e.reading), e.sha256] for f, e in _files(batch)]
    return fingerprint(settings, files)


def _reusable(earlier: Store | None) -> dict[str, StoredBatch]:
    """The batches of the last ingest whose partitions are all still there, undamaged."""
    if earlier is None:
        return {}
    lost = {file.origin for file in earlier.missing()}
    local = [file for file in earlier.files if file.origin not in lost and file.folder.is_local]
    lost |= {file.origin for file in local if file.folder.sha256(file.name) != file.sha256}
    stored = {}
    for record in earlier.account.get("batches", ()):
        origin = record["origin"]
        partitions = [file for file in earlier.parts if file.origin == origin]
        if partitions and origin not in lost and not origin.startswith("frame"):
            stored[origin] = StoredBatch(
                **{**record, "account": Account(**record["account"])}, partitions=partitions
            )
    return stored


def _here(step: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    return [step(*arguments) for arguments in calls]


def _on_workers(step: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> list[Any]:
    from dask import compute, delayed

    shared = delayed(step, traverse=False)
    tasks = [shared(*(delayed(each, traverse=False) for each in arguments)) for arguments in calls]
    return list(compute(*tasks))


def _workers_see(inputs: Batch) -> bool:
    """Whether a cluster is connected whose workers can all reach the files, or their copies."""
    if "distributed" not in sys.modules or len(_files(inputs)) < len(inputs):
        return False
    try:
        client = sys.modules["distributed"].default_client()
    except ValueError:
        return False
    local = [file.path for file, _ in _files(inputs) if file.path]
    if not local:
        return True
    answers = client.run(_exist, local, on_error="ignore")  # a worker may have just died
    return bool(answers) and all(answers.values())


def _exist(paths: Sequence[str]) -> bool:
    return all(Path(path).exists() for path in paths)


def _files(inputs: Batch) -> list[tuple[SourceFile, BatchInput]]:
    return [(each.source, each) for each in inputs if isinstance(each.source, SourceFile)]
