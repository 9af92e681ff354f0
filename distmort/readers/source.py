"""A source, resolved once: its kind, its name, its files, their hashes and its reading options."""

import glob
import hashlib
import json
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal
from urllib.parse import unquote

from distmort.core.schema import MEASURES
from distmort.core.tasks import is_dask
from distmort.errors import InputError, listing
from distmort.readers.formats import files
from distmort.readers.formats.archives import unpack
from distmort.readers.formats.entries import ENTRY, Entry, read_entry
from distmort.readers.formats.files import NOT_TABLES, SHAPEFILE_COMPANIONS, File, name_of
from distmort.readers.formats.grid import Sheet
from distmort.readers.formats.known import FORMATS, READ_ENDINGS
from distmort.readers.formats.sheets import frame_sheet
from distmort.readers.options import Reading
from distmort.store.folder import Folder, is_url, without_secrets
from distmort.store.store import Store, is_catalog, is_store, open_store, store_of

TIDY = {"age", *MEASURES}
"""The columns by which counts are known to be tidy."""
_NOT_READ_ALONE = re.compile(r"^~\$|\.(shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\.xml)$", re.I)


@dataclass(frozen=True, order=True)
class SourceFile:
    """One file of a source. Whatever hashes or parses it gets its bytes from `fetched`."""

    address: str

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

    @contextmanager
    def fetched(self) -> Iterator[Path]:
        """The file on the local disk: itself, or a download that lasts as long as the block."""
        if self.is_local:
            yield Path(self.address)
            return
        with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
            path = Path(folder, "download")
            with path.open("wb") as target:
                files.download(self.address, target)
            yield path

    def sha256(self) -> str:
        """The hash of its bytes."""
        with self.fetched() as path:
            return files.sha256_of(path)

    def unpacked(self) -> Iterator[File]:
        """The file itself, or each file packed in it. One lasts until the next is asked for."""
        with self.fetched() as path:
            yield from (replace(file, keys=self.keys) for file in unpack(path, self.name))

    def sheets(self, reading: Reading) -> Iterator[Sheet]:
        """The sheets that `reading` chooses. Each must be read before the next is asked for."""
        passed_over, any_chosen = [], False
        for file in self.unpacked():
            sheets = FORMATS[file.format].sheets
            if not (sheets or file.in_archive):
                raise InputError(f"{file.name} is JSON or boundaries, not a table. Save it as CSV.")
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

    def __init__(self, given: Any, reading: Reading | None = None) -> None:
        self.given = os.fspath(given) if isinstance(given, os.PathLike) else given
        self.is_address = isinstance(self.given, str)
        self._chosen = Reading() if reading is None else reading

    def name(self, otherwise: str = "the table") -> str:
        """Its name in messages, if it has one."""
        return (self.is_address and name_of(self.given)) or otherwise

    @cached_property
    def kind(self) -> Literal["store", "pandas", "dask", "entry", "parquet", "files"]:
        """What it is. "parquet" is a local file or folder that may be left to Dask to read."""
        if is_store(self.given):
            return "store"
        if not self.is_address:
            return "dask" if is_dask(self.given) else "pandas"
        if ENTRY.fullmatch(self.given):
            return "entry"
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
        import pyarrow as pa
        import pyarrow.dataset as ds

        try:
            dataset = ds.dataset(self.given, format="parquet", partitioning="hive")
            return dataset.count_rows() if set(dataset.schema.names) >= TIDY else 0
        except (OSError, pa.ArrowException):
            return 0  # the reader will say what is wrong with it

    @cached_property
    def reading(self) -> Reading:
        """The options for reading it: the user's, over those of its catalog entry."""
        if self._entry is None:
            return self._chosen
        own = dict(Reading.parse(self._entry.options))
        for name in self._chosen.model_fields_set:
            value = getattr(self._chosen, name)
            own[name] = own[name] | value if isinstance(value, dict) else value
        return Reading.parse(own).wanting(self._chosen.wanted)

    @cached_property
    def files(self) -> list[SourceFile]:
        """The files to read, in order, for a path, folder, glob, URL or catalog entry."""
        address = os.fspath(self._entry.address if self._entry else self.given)
        address = address.removeprefix("file://")
        if not (found := files.files_at_url(address) if is_url(address) else _on_disk(address)):
            raise InputError(f'There is no file at "{without_secrets(address)}". Check the path.')
        return sorted(map(SourceFile, found))

    @cached_property
    def hashed_files(self) -> list[SourceFile]:
        """The files whose bytes decide what it holds, with a shapefile's companions."""
        if self.store:  # its catalog has the hash of every partition
            is_named = self.is_address and is_catalog(self.given)
            return [SourceFile(Folder.at(self.given).address if is_named else self.store.path)]
        maps = [Path(file.address) for file in self.files if file.address.lower().endswith(".shp")]
        endings = [*SHAPEFILE_COMPANIONS, *map(str.upper, SHAPEFILE_COMPANIONS)]
        beside = (path.with_suffix(ending) for path in maps for ending in endings)
        return [*self.files, *(SourceFile(str(path)) for path in beside if path.exists())]

    def sheets(self) -> Iterator[Iterator[Sheet]]:
        """The sheets of each of its files, or of each partition of a frame."""
        if self.is_address:
            return (file.sheets(self.reading) for file in self.files)
        frames: Any = [self.given]
        if self.kind == "dask":
            frames = filter(len, (partition.compute() for partition in self.given.partitions))
        return (iter([frame_sheet(frame)]) for frame in frames)

    @cached_property
    def _entry(self) -> Entry | None:
        return read_entry(self.given) if self.is_address and ENTRY.fullmatch(self.given) else None


def resolve(source: Any, reading: Reading | None = None) -> ResolvedSource:
    """A source with its options. One that is resolved already keeps those that it has."""
    return source if isinstance(source, ResolvedSource) else ResolvedSource(source, reading)


def fingerprint(*values: Any) -> str:
    """A hash of values that JSON can hold."""
    return hashlib.sha256(json.dumps(values, sort_keys=True).encode()).hexdigest()[:32]


def _on_disk(address: str) -> list[str]:
    """The files of a path, folder or glob, less Excel's lock files and shapefiles' companions."""
    if (path := Path(address).expanduser()).exists() and not path.is_dir():
        return [str(path)]
    matches = [path] if path.is_dir() else map(Path, glob.glob(str(path), recursive=True))  # noqa: PTH207
    paths = {p for each in matches for p in (_in_folder(each) if each.is_dir() else [each])}
    return [str(path) for path in paths if not _NOT_READ_ALONE.search(path.name)]


def _in_folder(folder: Path) -> list[Path]:
    """The files that may be tables. Beside Parquet, only those whose names say that they are."""
    paths = [
        path
        for path in folder.rglob("*")
        if path.is_file() and not NOT_TABLES.search(path.relative_to(folder).as_posix())
    ]
    has_parquet = any(path.suffix == ".parquet" for path in paths)
    return [path for path in paths if not has_parquet or path.suffix.lower() in READ_ENDINGS]
