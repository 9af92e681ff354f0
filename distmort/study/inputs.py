"""The files that a study reads, and the fingerprints that show whether anything has changed."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import Any

from distmort.data.folder import Folder, is_url, without_secrets
from distmort.data.parts import Part
from distmort.data.store import Store, is_store, open_store
from distmort.errors import InputError
from distmort.options import Options, Span

_WILDCARD = re.compile(r"[*?]")
_SHAPEFILE = (".shp", ".dbf", ".shx", ".prj", ".cpg")


class Inputs:
    """Finds and hashes the files that a study names. `hashes` has all that were asked for.

    `on_workers(step, items)` maps a step over a cluster, so that remote files are read there.
    """

    def __init__(self, folder: Folder, on_workers: Callable[..., Iterable[str]]) -> None:
        self.folder = folder
        self.hashes: dict[str, str] = {}
        self._on_workers = on_workers
        self._known: dict[str, str] = {}

    def address(self, source: str) -> str:
        """Where a source is, whatever the working folder."""
        if is_url(source):
            return source
        path = Path(source).expanduser()
        return Folder.at(path if path.is_absolute() else self.folder.path(source)).address

    def matches(self, source: str) -> list[str]:
        """The sources that a pattern such as `deaths/*.csv` stands for; any other, as it is."""
        parent, slash, pattern = source.replace("\\", "/").rpartition("/")
        if not _WILDCARD.search(pattern) or source.startswith("http"):
            return [source]
        names = Folder.at(self.address(parent or slash or ".")).sizes()
        hidden = (".", "~$")  # an editor's or Excel's working copies
        found = [n for n in names if "/" not in n and not n.startswith(hidden)]
        if not (found := [n for n in found if fnmatchcase(n, pattern.replace("[", "[[]"))]):
            raise InputError(f'No file matches "{source}" in {self.folder}. Check the pattern.')
        return [f"{parent}{slash}{name}" for name in sorted(found)]

    def fingerprints(self, sources: Iterable[str]) -> dict[str, str]:
        """For each source, a hash of its name and its bytes."""
        files = {source: self._files(source) for source in sources}
        new = sorted({file for each in files.values() for file in each} - set(self._known))
        self._known |= {file: _sha256(file) for file in new if not is_url(file)}
        if remote := list(filter(is_url, new)):
            self._known |= zip(remote, self._on_workers(_sha256, remote), strict=True)
        prints = {}
        for source, addresses in files.items():
            self.hashes |= {self._shown(file): self._known[file] for file in addresses}
            parent = self.address(source).rpartition("/")[0]
            prints[source] = fingerprint(
                [(a.removeprefix(parent), self._known[a]) for a in addresses]
            )
        return prints

    def _files(self, source: str) -> list[str]:
        address = self.address(source)
        if is_store(address):  # its catalog has the hash of every part
            return [open_store(address).path]
        folder, name = Folder.holding(address)
        if not folder.exists(name):
            shown = without_secrets(address)
            raise InputError(f"There is no file {shown}. Paths start at the study file's folder.")
        if address.startswith("http"):
            return [address]
        if name.lower().endswith(".shp"):
            companions = (str(PurePosixPath(name).with_suffix(end)) for end in _SHAPEFILE)
            return [folder.path(each) for each in companions if folder.exists(each)]
        return [f"{address}/{inner}" for inner in sorted((folder / name).sizes())] or [address]

    def _shown(self, address: str) -> str:
        return without_secrets(address.removeprefix(f"{self.folder.address}/"))


def fingerprint(*values: Any) -> str:
    """A hash of values that JSON can hold."""
    return hashlib.sha256(json.dumps(values, sort_keys=True).encode()).hexdigest()[:32]


def store_fingerprint(store: Store, parts: Iterable[Part] | None = None) -> str:
    """A hash of a store's areas, and of some or all of its counts."""
    chosen = sorted(part.sha256 for part in (store.parts if parts is None else parts))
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


def _sha256(address: str) -> str:
    folder, name = Folder.holding(address)
    return folder.sha256(name)
