"""A source, resolved once: its kind, its name, its files, their hashes and its reading options."""

import hashlib
import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import Any, Literal
from urllib.parse import unquote

from distmort.core.schema import MEASURES
from distmort.core.tasks import is_dask
from distmort.errors import InputError, listing
from distmort.readers.coded import stored_sheet
from distmort.readers.formats import files, limits
from distmort.readers.formats.archives import unpack
from distmort.readers.formats.copies import Pin, downloaded, pin_of
from distmort.readers.formats.entries import Entry, entry_of
from distmort.readers.formats.files import File, name_of
from distmort.readers.formats.folders import DELTA_LOG, files_at_url, files_on_disk
from distmort.readers.formats.grid import Sheet
from distmort.readers.formats.known import FORMATS
from distmort.readers.formats.parquet import ParquetFiles
from distmort.readers.formats.sheets import frame_sheet
from distmort.readers.obeying import obey
from distmort.readers.options import Reading
from distmort.store.folder import Folder, is_url, without_secrets
from distmort.store.store import Store, is_catalog, is_store, open_store, store_of

TIDY = {"age", *MEASURES}
"""The columns by which counts are known to be tidy."""
Kind = Literal["store", "pandas", "dask", "entry", "parquet", "files"]
_NUMBER = re.compile(r"0|[1-9][0-9]{0,17}")


@dataclass(frozen=True, order=True)
class SourceFile:
    """One file of a source. Whatever hashes or parses it gets its bytes from `fetched`.

    A URL's `pin` goes with it to a worker, and holds it to the bytes that were hashed.
    """

    address: str
    pin: Pin | None = field(default=None, compare=False)

    @property
    def name(self) -> str:
        """Its name in messages."""
        return name_of(self.address)

    @property
    def is_local(self) -> bool:
        """Whether it is on a disk of this machine."""
        return not is_url(self.address)

    @property
    def keys(self) -> dict[str, str]:
        """The keys that a partitioned Parquet folder keeps in its paths.

        >>> SourceFile("counts/year=2019/area=01/part.0.parquet").keys
        {'year': '2019', 'area': '01'}
        """
        keys = {}
        for folder in reversed(re.split(r"[/\\]", self.address)[:-1]):
            name, sign, value = folder.partition("=")
            if not sign:
                break
            keys[name] = "" if value == "__HIVE_DEFAULT_PARTITION__" else unquote(value)
        return dict(reversed(keys.items()))

    @property
    def path(self) -> str | None:
        """Where it is on a disk of this machine, or its copy is."""
        return self.address if self.is_local else self.pin and self.pin.copy

    def pinned(self) -> "SourceFile":
        """The file with the pin that this command has for it. One on the web is downloaded."""
        return self if self.is_local or self.pin else replace(self, pin=pin_of(self.address))

    @contextmanager
    def fetched(self) -> Iterator[Path]:
        """The file on the local disk: itself, its copy, or a download that lasts for the block."""
        file = self.pinned()
        if file.path and (file.is_local or Path(file.path).exists()):
            yield Path(file.path)
            return
        with downloaded(self.address) as path:
            if file.pin and files.sha256_of(path) != file.pin.sha256:
                raise InputError(
                    f"{self.name} changed while it was read. Try again when it is whole."
                )
            yield path

    def sha256(self) -> str:
        """The hash of its bytes."""
        with self.fetched() as path:
            return files.sha256_of(path)

    def unpacked(self) -> Iterator[File]:
        """The file itself, or each file packed in it. One lasts until the next is asked for."""
        with self.fetched() as path:
            for file in unpack(path, self.name):
                for option in FORMATS[file.format].obeys:
                    obey(option, "")
                yield replace(file, keys=self.keys)

    def sheets(self, reading: Reading) -> Iterator[Sheet]:
        """The sheets that `reading` chooses. Each must be read before the next is asked for."""
        passed_over, any_chosen = [], False
        for file in self.unpacked():
            sheets = FORMATS[file.format].sheets
            if not (sheets or file.in_archive):
                raise InputError(
                    f"{file.name} is {file.format}, which is for boundaries. Save counts as CSV."
                )
            for sheet in sheets(file, reading) if sheets else ():
                title = sheet.title or sheet.file.partition("/")[2]
                if sheet.optional and reading.sheets and not reading.names_sheet(title):
                    passed_over.append(title)
                else:
                    any_chosen = True
                    yield sheet
        if passed_over and not any_chosen:
            raise InputError(
                f"{self.name} has no sheet {listing(reading.sheets)}. "
                f"Choose from {listing(passed_over, most=20)}."
            )


class ResolvedSource:
    """Whatever an option names as a table. Each fact is found when first asked for, and kept."""

    def __init__(
        self, given: Any, reading: Reading | None = None, entry: Entry | None = None
    ) -> None:
        self._given, self.entry = given, entry
        self.is_address = isinstance(given, str)
        self._chosen = Reading() if reading is None else reading

    @property
    def given(self) -> Any:
        """Its address, frame or store."""
        return self._given

    def name(self, otherwise: str = "the table") -> str:
        """Its name in messages, if it has one."""
        if self.entry:
            return self.entry.name
        return (self.is_address and name_of(self.given)) or otherwise

    @cached_property
    def kind(self) -> Kind:
        """What it is. "parquet" is a local file or folder that may be left to Dask to read."""
        if self.entry:
            return "entry"
        if is_store(self.given):
            return "store"
        if not self.is_address:
            return "dask" if is_dask(self.given) else "pandas"
        is_parquet = self.given.endswith(".parquet") and not is_url(self.given)
        return "parquet" if is_parquet or os.path.isdir(self.given) else "files"  # noqa: PTH112

    @cached_property
    def store(self) -> Store | None:
        """The store that it names, or whose untouched `counts` it is."""
        return open_store(self.given) if self.kind == "store" else store_of(self.given)

    @cached_property
    def tidy_rows(self) -> int:
        """The rows of a store or of tidy Parquet counts, and 0 for anything else."""
        if self.kind != "parquet":
            return self.store.rows if self.kind == "store" and self.store else 0
        parquet = self._parquet
        return parquet.rows if parquet and set(parquet.schema.names) >= TIDY else 0

    def dask_frame(self) -> Any:
        """Its Parquet files as one Dask frame, if it has `tidy_rows`."""
        assert self._parquet is not None
        return self._parquet.dask_frame()

    @cached_property
    def folder_keys(self) -> dict[SourceFile, dict[str, int | str]]:
        """Each file's keys. They are numbers only if all are: 10 is text beside 01."""
        keys = {file: file.keys for file in self.files}
        text = {
            name for own in keys.values() for name, key in own.items() if not _NUMBER.fullmatch(key)
        }
        return {
            file: {name: key if name in ("area", *text) else int(key) for name, key in own.items()}
            for file, own in keys.items()
        }

    @cached_property
    def _parquet(self) -> ParquetFiles | None:
        keys = self.folder_keys.items()
        return ParquetFiles.of({str(Path(file.address).resolve()): own for file, own in keys})

    @cached_property
    def reading(self) -> Reading:
        """The options for reading it: the user's, over those of its catalog entry."""
        if self.entry is None:
            return self._chosen
        own = dict(Reading.parse(self.entry.options))
        for name in self._chosen.model_fields_set:
            value = getattr(self._chosen, name)
            own[name] = own[name] | value if isinstance(value, dict) else value
        return Reading.parse(own).wanting(self._chosen.wanted)

    @cached_property
    def files(self) -> list[SourceFile]:
        """The files to read, in order, for a path, folder, glob, URL or catalog entry."""
        addresses = self.entry.addresses if self.entry else [self.given.removeprefix("file://")]
        found: set[str] = set()
        for address in addresses:
            if not (own := files_at_url(address) if is_url(address) else files_on_disk(address)):
                raise InputError(
                    f'There is no file at "{without_secrets(address)}". Check the path.'
                )
            found.update(own)
        return sorted(map(SourceFile, found))

    @cached_property
    def hashed_files(self) -> list[SourceFile]:
        """The files whose bytes decide what it holds, with a shapefile's companions."""
        if self.store:  # its catalog has the hash of every partition
            is_named = self.is_address and is_catalog(self.given)
            return [SourceFile(Folder.at(self.given).address if is_named else self.store.path)]
        local = (Path(file.address) for file in self.files if file.is_local)
        return [
            *self.files,
            *(SourceFile(str(p)) for path in local for p in files.companions(path)),
        ]

    def sheets(self) -> Iterator[Iterator[Sheet]]:
        """The sheets of each of its files, or of each partition of a frame or a store."""
        if self.store:
            return (iter([stored_sheet(file, self.store.age_end)]) for file in self.store.parts)
        if self.is_address:
            return (file.sheets(self.reading) for file in self.files)
        frames: Any = [self.given]
        if self.kind == "dask":
            frames = filter(len, (partition.compute() for partition in self.given.partitions))
        return (iter([frame_sheet(frame)]) for frame in frames)


class ReadByIntake(ResolvedSource):
    """A catalog's entry as the frame that intake reads, which is read when first asked for."""

    entry: Entry

    @cached_property
    def kind(self) -> Kind:
        """The kind of its frame."""
        return "dask" if self.entry.is_lazy else "pandas"

    @cached_property
    def store(self) -> None:
        """An entry that lists a store's counts is resolved to the store instead."""

    @cached_property
    def tidy_rows(self) -> int:
        """A Dask reader's rows are not known until they are read, and are taken to be many."""
        return limits.ROWS if self.entry.is_lazy else 0

    def dask_frame(self) -> Any:
        """The frame of a Dask reader."""
        return self.given

    @cached_property
    def given(self) -> Any:
        """Its frame. A reply that this command has kept is read from the copy, and so at once."""
        if self.entry.data is None or self.entry.data.storage_options:
            return self.entry.read()
        keys: dict[str, list[Any]] = {}
        for name, key in dict.fromkeys(chain(*map(dict.items, self.folder_keys.values()))):
            keys.setdefault(name, []).append(key)
        is_coded = any(
            re.fullmatch(r"0\d+", key) for file in self.files for key in file.keys.values()
        )
        copies = [file.pinned().path for file in self.files if not file.is_local]
        if not (copies and all(copies)):
            is_logged = any(Path(each, DELTA_LOG).is_dir() for each in self.entry.addresses)
            current = [file.address for file in self.files] if is_logged else None
            return self.entry.read(current, keys if is_coded else None)
        frame = self.entry.read([str(file.pinned().path) for file in self.files])
        if not self.entry.is_lazy:
            return frame
        import dask.dataframe as dd

        return dd.from_pandas(frame.compute(scheduler="sync"), sort=False)


def resolve(source: Any, reading: Reading | None = None) -> ResolvedSource:
    """A source with its options. One that is resolved already keeps those that it has."""
    if isinstance(source, ResolvedSource):
        return source
    source = os.fspath(source) if isinstance(source, os.PathLike) else source
    if (entry := entry_of(source)) is None:
        return ResolvedSource(source, reading)
    if entry.store:
        return ResolvedSource(entry.store, reading)
    by_intake = ReadByIntake(None, reading, entry)
    if not entry.only_names_files or (entry.is_lazy and not entry.options and _is_tidy(by_intake)):
        return by_intake
    return ResolvedSource(source if isinstance(source, str) else entry.name, reading, entry)


def _is_tidy(source: ReadByIntake) -> bool:
    try:
        return set(source.given.columns) >= TIDY
    except InputError:
        return False  # distmort's own readers may know its layout


def fingerprint(*values: Any) -> str:
    """A hash of values that JSON can hold."""
    return hashlib.sha256(json.dumps(values, sort_keys=True).encode()).hexdigest()[:32]
