"""A store: counts as Parquet partitions, their areas, and the catalog that lists them.

Partitions are written first and the catalog committed last. Until then readers see the old store.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import pandas as pd

from distmort.core.schema import check_areas, check_counts, check_unique, key_columns
from distmort.core.tasks import is_dask
from distmort.errors import InputError, listing
from distmort.store.catalog import CATALOG, catalog_bytes, read_catalog
from distmort.store.commits import Attempt, Commits, attempting
from distmort.store.folder import Folder, is_url
from distmort.store.parquet_files import (
    FILE_NAME,
    SPLIT_BY,
    Destination,
    Place,
    StoredFile,
    read_areas,
    read_partition,
    write_areas,
    write_partitions,
)

if TYPE_CHECKING:
    import dask.dataframe as dd

FORMAT = 1

_KINDS = ("counts", "causes", "areas")
_TAG = re.compile(r"\bv(\d+)_[0-9a-f]{8}-")
_STORE_OF_COUNTS: dict[str, "Store"] = {}


@dataclass(frozen=True, eq=False, repr=False)
class Store:
    """Counts and their areas, as they stood when the catalog was opened.

    `parts` are the counts' partitions. `age_end` is the age at which the last band ends, or None
    if it is open. `account` is what the ingest recorded about its sources.
    """

    folder: Folder
    parts: tuple[StoredFile, ...]
    areas_part: StoredFile | None = None
    age_end: int | None = None
    simulated: bool = False
    account: Mapping[str, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        kind = "simulated counts" if self.simulated else "counts"
        return f"<Store {self.folder}: {self.rows:,} rows of {kind}, {', '.join(self.columns)}>"

    @property
    def path(self) -> str:
        """The catalog's address."""
        return self.folder.path(CATALOG)

    @property
    def columns(self) -> dict[str, str]:
        """The type of each column of the counts."""
        return dict(self.parts[0].columns)

    @property
    def rows(self) -> int:
        """How many rows the counts have."""
        return sum(file.rows for file in self.parts)

    @property
    def files(self) -> tuple[StoredFile, ...]:
        """The partitions of the counts, those of their causes, and then the areas."""
        return (*self.parts, *self.cause_parts, *filter(None, [self.areas_part]))

    @property
    def cause_parts(self) -> tuple[StoredFile, ...]:
        """The partitions of the deaths by cause. There are none if the deaths have no causes."""
        return tuple(file.causes for file in self.parts if file.causes)

    @property
    def counts(self) -> "dd.DataFrame":
        """The counts as a Dask DataFrame, with a partition for each Parquet file."""
        import dask.dataframe as dd

        meta = _no_rows(self.columns)
        rest = repr((self.areas_part, self.age_end, self.simulated))
        frame = dd.from_map(
            _partition, self.parts, meta=meta, enforce_metadata=False, rest=rest, end=self.age_end
        )
        _STORE_OF_COUNTS[frame._name] = self
        return frame

    @property
    def causes(self) -> "dd.DataFrame | None":
        """The deaths by cause as a Dask DataFrame, if there are any. It has no rows of zero."""
        import dask.dataframe as dd

        if not (files := self.cause_parts):
            return None
        return dd.from_map(
            _partition, files, meta=_no_rows(files[0].columns), enforce_metadata=False
        )

    @cached_property
    def areas(self) -> pd.DataFrame | None:
        """The areas table, if there is one: a GeoDataFrame if it has boundaries."""
        return None if self.areas_part is None else read_areas(self.areas_part)

    def missing(self) -> list[StoredFile]:
        """The files that are gone, or are not of the size that the catalog gives."""
        sizes = self.folder.sizes()
        return [file for file in self.files if sizes.get(file.name) != file.size]


def is_catalog(address: str) -> bool:
    """Whether an address is that of a catalog, and so not of a folder."""
    return address.lower().endswith((".yaml", ".yml"))


def is_store(source: object) -> bool:
    """Whether `source` is a store, its catalog or its folder."""
    if not isinstance(source, str | os.PathLike):
        return isinstance(source, Store)
    address = os.fspath(source)
    if is_catalog(address):
        return True
    if is_url(address) and address.startswith("http"):
        return False
    try:
        return Folder.at(address).exists(CATALOG)
    except (OSError, InputError):
        if is_url(address) and "." in address.rpartition("/")[2]:
            return False  # leave to read a file need not be leave to look below it
        raise


def open_store(path: Place | Store) -> Store:
    """Open a store by its catalog or its folder. No counts are read."""
    if isinstance(path, Store):
        return path
    folder = Folder.at(path)
    if is_catalog(folder.address):
        return read_store(*Folder.holding(folder.address))
    return read_store(folder, CATALOG)


def read_store(folder: Folder, name: str) -> Store:
    """The store in `folder`, as the catalog `name` within it lists it."""
    metadata = read_catalog(folder, name).get("metadata")
    facts = metadata.get("distmort") if isinstance(metadata, dict) else None
    if not isinstance(facts, dict):
        raise InputError(
            f'{folder}/{name} is no store\'s catalog. Make one with "distmort ingest".'
        )
    if facts.get("format") != FORMAT:
        raise InputError(
            f"{folder}/{name} has format {facts.get('format')}, and this distmort reads format "
            f"{FORMAT}. Upgrade distmort."
        )
    try:
        return _from_facts(folder, facts)
    except (KeyError, TypeError, ValueError) as failure:
        raise InputError(
            f"{folder}/{name} is damaged ({failure!r}). Delete it and ingest the counts again."
        ) from None


def store_of(frame: Any) -> Store | None:
    """The store whose untouched `counts` this Dask frame is."""
    if not is_dask(frame) or not hasattr(type(frame), "columns"):
        return None
    return _STORE_OF_COUNTS.get(frame._name)


class StoreWriter:
    """One attempt to replace a store. `earlier` is the store as it stands, if there is one.

    New files go to `destination`, under names with a tag of the attempt and its commit's number.
    """

    def __init__(self, attempt: Attempt) -> None:
        self._attempt, self._folder = attempt, attempt.commits.folder
        # Someone else's catalog raises here, and so is never replaced.
        self._shown = open_store(self._folder) if self._folder.exists(CATALOG) else None
        self.earlier = self._shown
        if attempt.base:
            self.earlier = read_store(self._folder, attempt.commits.file(attempt.base))
        held = {file.sha256: file.name for file in self.earlier.files} if self.earlier else {}
        self.destination = Destination(self._folder, f"v{attempt.base + 1}_{attempt.token}", held)

    def commit(
        self,
        partitions: Iterable[StoredFile],
        areas: pd.DataFrame | None = None,
        *,
        age_end: int | None = None,
        simulated: bool = False,
        account: Mapping[str, Any] | None = None,
        approve: Callable[[Store], None] | None = None,
    ) -> Store:
        """Make `partitions`, which share no cell, the whole of the store's counts.

        `approve` sees the new store first, and may stop the commit by raising. The files of the
        catalog that is replaced stay until the next commit, for those who are still reading it.
        """
        ordered = sorted(partitions, key=lambda file: [str(file.keys.get(k)) for k in SPLIT_BY])
        _check_alike(ordered)
        table = None if areas is None else write_areas(self.destination, areas)
        store = Store(self._folder, tuple(ordered), table, age_end, simulated, dict(account or {}))
        if lost := store.missing():
            raise InputError(
                f"{self._folder}/{lost[0].name} was written but is not there. On a cluster, keep "
                "the store at an address that every worker shares, such as s3://bucket/store."
            )
        if approve is not None:
            approve(store)
        self._attempt.commit(catalog_bytes(store.parts, table, {"distmort": _facts(store)}))
        self._attempt.commits.show_last()
        in_use = {f.name for each in (store, self.earlier, self._shown) if each for f in each.files}
        number = self._attempt.base + 1
        self._remove(lambda name: name not in in_use and _commit_of(name) <= number)
        return store

    def withdraw(self) -> None:
        """Delete this attempt's files, unless a commit may list them."""
        if not self._attempt.may_have_committed:
            self._remove(lambda name: self.destination.tag in name)

    def _remove(self, is_unwanted: Callable[[str], bool]) -> None:
        for kind in _KINDS:
            with suppress(OSError):  # open in another program on Windows: left for next time
                (self._folder / kind).remove_drafts()
            names = (f"{kind}/{name}" for name in (self._folder / kind).names())
            for name in filter(is_unwanted, filter(FILE_NAME.fullmatch, names)):
                with suppress(OSError):
                    self._folder.remove(name)
            (self._folder / kind).remove_if_empty()


@contextmanager
def writing(path: Place) -> Iterator[StoreWriter]:
    """Begin an attempt to replace a store. One that fails leaves no new file."""
    folder = Folder.at(path)
    if is_catalog(folder.address):
        raise InputError(f"{folder} names a catalog. Give the store's folder.")
    with attempting(Commits(folder, CATALOG)) as attempt:
        writer = StoreWriter(attempt)
        try:
            yield writer
        except BaseException:
            with suppress(Exception):
                writer.withdraw()
            raise


def write_store(
    path: Place,
    counts: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    age_end: int | None = None,
    simulated: bool = False,
    account: Mapping[str, Any] | None = None,
) -> Store:
    """Check tidy counts that are in memory, and make them the whole of a store."""
    counts, end = check_counts(counts, "The counts table")
    check_unique(counts, "The counts table")
    areas = None if areas is None else check_areas(areas, "The areas table")
    with writing(path) as writer:
        partitions = write_partitions(writer.destination, counts)
        end = age_end or end
        return writer.commit(partitions, areas, age_end=end, simulated=simulated, account=account)


def _no_rows(columns: Mapping[str, str]) -> pd.DataFrame:
    return pd.DataFrame({name: pd.Series(dtype=kind) for name, kind in columns.items()})


def _partition(
    file: StoredFile, columns: Sequence[str] | None = None, rest: str = "", end: int | None = None
) -> pd.DataFrame:
    """A partition's rows. `rest` only tells apart the frames of stores with the same counts."""
    frame = read_partition(file, columns)
    frame = frame.astype({name: file.columns[name] for name in frame}).copy()
    if "age" in frame and "exposure" in file.columns:
        # So that a changed or computed frame still knows where its ages end.
        frame.attrs["last_band"] = [int(frame["age"].max()), end]
    return frame


def _check_alike(partitions: Sequence[StoredFile]) -> None:
    if not partitions:
        raise InputError("There are no counts to store. Check that the files are the right ones.")
    for file in partitions:
        if file.columns != partitions[0].columns:
            one, other = (
                listing((f"{key} ({p.columns[key]})" for key in key_columns(p.columns)), most=12)
                for p in (partitions[0], file)
            )
            raise InputError(
                f"Some counts have the keys {one}, and others {other}. Give all the same columns."
            )


def _commit_of(name: str) -> int:
    """The number of the commit that a file was written for: 0 if it is older than any.

    >>> _commit_of("counts/2019-male-v12_9f2c41d7-3eb576c770ebfd2b.parquet")
    12
    """
    return int(tag[1]) if (tag := _TAG.search(name)) else 0


def _facts(store: Store) -> dict[str, Any]:
    def listed(file: StoredFile, *left_out: str) -> dict[str, Any]:
        names = [entry.name for entry in fields(file) if entry.name not in ("folder", "causes")]
        return {name: getattr(file, name) for name in names if name not in left_out}

    causes = store.cause_parts and {
        "columns": dict(store.cause_parts[0].columns),
        "parts": [file.causes and listed(file.causes, "columns") for file in store.parts],
    }
    return {
        "format": FORMAT,
        "simulated": store.simulated,
        "age_end": store.age_end and int(store.age_end),
        "columns": store.columns,
        "account": store.account,
        "areas": store.areas_part and listed(store.areas_part, "keys", "totals"),
        "parts": [listed(file, "columns") for file in store.parts],
        **({"causes": causes} if causes else {}),
    }


def _from_facts(folder: Folder, facts: Mapping[str, Any]) -> Store:
    counts = tuple(StoredFile(folder, columns=facts["columns"], **file) for file in facts["parts"])
    if causes := facts.get("causes"):
        counts = tuple(
            replace(file, causes=own and StoredFile(folder, columns=causes["columns"], **own))
            for file, own in zip(counts, causes["parts"], strict=True)
        )
    areas = facts["areas"] and StoredFile(folder, **facts["areas"])
    store = Store(folder, counts, areas, facts["age_end"], facts["simulated"], facts["account"])
    if not counts or not all(FILE_NAME.fullmatch(file.name) for file in store.files):
        raise ValueError("it must list its own partitions and no other file")
    return store
