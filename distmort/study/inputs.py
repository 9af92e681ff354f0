"""The files that a study reads, and the fingerprints that show whether anything has changed."""

import glob
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from distmort.core.options import Options, Span
from distmort.errors import InputError
from distmort.readers.formats.copies import expect
from distmort.readers.source import ReadByIntake, ResolvedSource, SourceFile, fingerprint, resolve
from distmort.store.folder import Folder, is_url, without_secrets
from distmort.store.parquet_files import StoredFile
from distmort.store.store import Store


class Inputs:
    """The files that a study names, each hashed once.

    `on_workers(step, items)` maps a step over a cluster, so that a bucket's files are read there.
    Within `downloading_once`, whatever parses a URL later gets the bytes that were hashed here.
    """

    def __init__(self, folder: Folder, on_workers: Callable[..., Iterable[str]]) -> None:
        self.folder = folder
        self._on_workers = on_workers
        self._named: dict[str, ResolvedSource] = {}
        self._known: dict[SourceFile, str] = {}
        self._stamps: dict[SourceFile, tuple[int, int] | None] = {}

    def address(self, source: str) -> str:
        """Where a source is, whatever the working folder. It may be a pattern."""
        if is_url(source):
            return source
        if (path := Path(source).expanduser()).is_absolute():
            return path.as_posix()
        is_pattern = self.folder.is_local and glob.escape(source) != source
        is_pattern = is_pattern and not self.folder.exists(source.partition("#")[0])
        start = glob.escape(self.folder.address) if is_pattern else self.folder.address
        return f"{start}/{path.as_posix()}"

    def fingerprints(self, sources: Iterable[str]) -> dict[str, str]:
        """For each source, a hash of its files' names and bytes, and how a catalog reads them."""
        named = {source: resolve(self.address(source)) for source in sources}
        self._named = named | self._named
        named = {source: self._named[source] for source in named}
        new = sorted(
            {file for each in named.values() for file in each.hashed_files} - {*self._known}
        )
        self._stamps |= {file: _stamp(file) for file in new if file.is_local}
        self._known |= {file: file.sha256() for file in new if file.pinned().path}
        if remote := [file for file in new if file not in self._known]:
            self._known |= zip(remote, self._on_workers(SourceFile.sha256, remote), strict=True)
        for file in remote:
            expect(file.address, self._known[file])
        prints = {}
        for name, source in named.items():
            hashes = [(self._shown(file), self._known[file]) for file in source.hashed_files]
            prints[name] = fingerprint(hashes, *_how_read(source))
        return prints

    @property
    def hashes(self) -> dict[str, str]:
        """The hash of every file that was asked for. URLs that look alike are numbered."""
        hashes, seen = {}, Counter[str]()
        for file, sha256 in sorted(self._known.items()):
            seen[name := self._shown(file)] += 1
            hashes[name if seen[name] == 1 else f"{name} ({seen[name]})"] = sha256
        return hashes

    def confirm(self, sources: Iterable[str]) -> None:
        """Before work is kept under these sources' hashes: stop if a file was written since."""
        for name in sources:
            source = self._named[name]
            local = (file for file in source.hashed_files if file.is_local)
            changed = [self._shown(file) for file in local if _stamp(file) != self._stamps[file]]
            if source.kind in ("store", "pandas", "dask"):  # not read through `SourceFile.fetched`
                changed += self._replaced(source)
            if not source.store and _listed(resolve(self.address(name))) != _listed(source):
                changed.append(source.name())
            if changed:
                raise InputError(
                    f"{changed[0]} changed while the study was running. "
                    "Run it again when the file is complete."
                )

    def _replaced(self, source: ResolvedSource) -> list[str]:
        """The remote files that no longer have their hashes, of those not read from a copy."""
        remote = [
            f for f in source.hashed_files if not (f.is_local if source.store else f.pinned().path)
        ]
        hashes = self._on_workers(SourceFile.sha256, remote) if remote else ()
        return [
            self._shown(f) for f, now in zip(remote, hashes, strict=True) if now != self._known[f]
        ]

    def _shown(self, file: SourceFile) -> str:
        address = Path(file.address).as_posix() if file.is_local else file.address
        return without_secrets(address.removeprefix(f"{self.folder.address}/"))


def store_fingerprint(store: Store, partitions: Iterable[StoredFile] | None = None) -> str:
    """A hash of a store's areas, and of some or all of its counts with their causes."""
    counts = store.parts if partitions is None else partitions
    chosen = sorted(file.sha256 for each in counts for file in (each, each.causes) if file)
    return fingerprint(chosen, store.areas_part and store.areas_part.sha256, store.age_end)


def plain(value: Any) -> Any:
    """Options, defaults included, as values that JSON can hold and anyone may see."""
    if isinstance(value, Options):
        fields = type(value).model_fields.items()
        return {field.alias or name: plain(getattr(value, name)) for name, field in fields}
    if isinstance(value, Mapping):
        return {without_secrets(str(key)): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple) and not isinstance(value, Span):
        return [plain(item) for item in value]
    return value if isinstance(value, int | float | None) else without_secrets(str(value))


def _how_read(source: ResolvedSource) -> list[Any]:
    """All that decides a source's table, beside its files."""
    if not isinstance(source, ReadByIntake):
        return [plain(source.reading)]
    return [plain(source.reading), source.entry.reader.qname(), repr(source.entry.arguments)]


def _listed(source: ResolvedSource) -> list[Any]:
    return [source.files, *_how_read(source)]


def _stamp(file: SourceFile) -> tuple[int, int] | None:
    try:
        facts = Path(file.address).stat()
    except OSError:
        return None
    return facts.st_size, facts.st_mtime_ns
