"""The output folder: published results, the pointer to the current one, and unfinished work.

A result is written in full under `runs/` and is then published by replacing `current.json`, which
is one step on any disk or bucket. A folder that `current.json` does not list is never read.
"""

import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from distmort.errors import InputError
from distmort.store.catalog import CATALOG
from distmort.store.folder import UNFINISHED, Folder, rename
from distmort.store.lock import Lock, locked
from distmort.store.manifest import FORMAT, MANIFEST, POINTER, REPORT, damaged, read_stamped

_RUN_NAME = re.compile(r"\d{4,}-\d{4}-\d\d-\d\d")
_STORE_SIGN = "store"


@dataclass(frozen=True, eq=False)
class Result:
    """A published result: its folder and its manifest."""

    folder: Folder
    manifest: Mapping[str, Any]

    def damaged(self) -> list[str]:
        """The files that are gone, or are not as they were published. The report may be rebuilt."""
        changed = damaged(self.folder, self.manifest["files"])
        return [name for name in changed if name != REPORT or not self.folder.exists(name)]


@dataclass(frozen=True, eq=False)
class Results:
    """An output folder whose lock is held."""

    folder: Folder
    lock: Lock

    @property
    def store(self) -> Folder:
        """Where the study's sources are ingested."""
        return self.folder / "store"

    @property
    def unfinished(self) -> Folder:
        """Where finished sections wait until the whole result is published."""
        return self.folder / ".unfinished"

    @property
    def shown(self) -> Folder:
        """Where to tell a person that the current result is."""
        return self.folder / ("current" if self.folder.is_local else f"runs/{self.names()[0]}")

    def names(self) -> list[str]:
        """The kept results: the current one, then the others by when they were last current."""
        if (pointer := read_stamped(self.folder, POINTER)) is None:
            return []
        names = [pointer.get("current"), *pointer.get("earlier", [])]
        if not all(_RUN_NAME.fullmatch(str(name)) for name in names):
            raise InputError(f"{self.folder}/{POINTER} does not list results. Delete it.")
        return names

    @cached_property
    def kept(self) -> list[Result]:
        """The results that were there when the lock was taken, in the order of `names`."""
        kept = []
        for name in self.names() or self._complete():
            folder = self.folder / f"runs/{name}"
            if (manifest := read_stamped(folder, MANIFEST)) is not None:
                kept.append(Result(folder, manifest))
        return kept

    @property
    def current(self) -> Result | None:
        """The first of `kept`."""
        return next(iter(self.kept), None)

    def has_published(self) -> bool:
        """Whether a run has ever published here."""
        return bool(self.names() or self._complete())

    def claim_store(self) -> None:
        """Before the store is replaced: see that it is a study's, and leave a sign that it is."""
        if self.has_published():
            return
        if self.store.exists(CATALOG) and not self.unfinished.exists(_STORE_SIGN):
            raise InputError(
                f"{self.store} is a store that no run made, and it would be replaced. Delete it, "
                'use another output folder, or read it with store = "path/catalog.yaml".'
            )
        self.unfinished.write(_STORE_SIGN, b"")

    def is_current(self, fingerprint: str) -> bool:
        """Whether the result that readers see has this fingerprint, and is undamaged."""
        if self.current is None or [self.current.manifest["name"]] != self.names()[:1]:
            return False
        return self.current.manifest["fingerprint"] == fingerprint and not self.current.damaged()

    @contextmanager
    def publishing(self, keep: int) -> Iterator[tuple[str, Folder]]:
        """Give a new result's name and a local folder to fill; then publish it."""
        earlier = self.names() or self._complete()  # a deleted pointer loses no result
        name = f"{max(map(number_of, earlier), default=0) + 1:04}-{datetime.now(UTC):%Y-%m-%d}"
        final = self.folder / f"runs/{name}"
        final.remove()
        try:
            with _filling(final) as local:
                yield name, local
        except BaseException:
            with suppress(Exception):
                if self.lock.is_held:
                    final.remove()
            raise
        self.point_to([name, *earlier[:keep]])
        self.unfinished.remove()

    def point_to(self, names: list[str]) -> None:
        """Make the first of `names` current, and keep only the others beside it."""
        self.lock.confirm()
        self.folder.write_json(
            POINTER, {"format": FORMAT, "current": names[0], "earlier": names[1:]}
        )
        self.tidy()

    def tidy(self) -> None:
        """Finish what follows a change of the pointer. A run that was killed may not have."""
        if not (names := self.names()):
            return
        if self.folder.is_local:
            _show_as_current(Path(self.folder.address), names[0])
        runs = self.folder / "runs"
        for name in {file.partition("/")[0] for file in runs.sizes()} - set(names):
            if _RUN_NAME.fullmatch(name):
                with suppress(PermissionError):  # open in another program on Windows
                    runs.remove(name)

    def _complete(self) -> list[str]:
        """The results that were written to the end. A manifest lists its files only then."""
        runs = self.folder / "runs"
        paths = (file.partition("/") for file in runs.sizes())
        names = [run for run, _, file in paths if file == MANIFEST and _RUN_NAME.fullmatch(run)]
        whole = (name for name in names if "files" in read_stamped(runs / name, MANIFEST))
        return sorted(whole, key=number_of, reverse=True)


@contextmanager
def open_results(out: str) -> Iterator[Results]:
    """Lock an output folder."""
    folder = Folder.at(out)
    name = folder.address.rpartition("/")[2]
    if (name == "current" or _RUN_NAME.fullmatch(name)) and folder.exists(MANIFEST):
        raise InputError(f"{folder} is one result. Give the folder that holds {POINTER}.")
    with locked(folder) as lock:
        results = Results(folder, lock)
        if folder.is_local and folder.exists("current") and not results.has_published():
            raise InputError(
                f"{folder}/current is not a result that was published here. "
                "Move it, or use another folder."
            )
        results.tidy()
        yield results


def number_of(name: str) -> int:
    """The serial number of a result.

    >>> number_of("0012-2026-03-01")
    12
    """
    return int(name.partition("-")[0])


@contextmanager
def _filling(folder: Folder) -> Iterator[Folder]:
    """The folder itself if it is local, or else a local one that is then uploaded."""
    if folder.is_local:
        yield folder
        return
    with TemporaryDirectory() as scratch:
        yield (local := Folder.at(scratch))
        for name in sorted(local.sizes(), key=lambda name: name == MANIFEST):
            folder.copy(name, local, name)


def _show_as_current(root: Path, name: str) -> None:
    """Make `current` a link to a result or, where links are not allowed, a copy of it.

    A link is replaced in one step. A copy takes two renames, between which there is no `current`;
    it is never part old and part new.
    """
    current, target = root / "current", Path("runs", name)
    new, old = (f".current-{age}{UNFINISHED}" for age in ("new", "old"))
    folder = Folder.at(root)
    folder.remove(new)
    if (root / target).exists() and not _has_same_manifest(current, root / target):
        folder.remove(old)
        try:
            (root / new).symlink_to(target, target_is_directory=True)
        except OSError:
            shutil.copytree(root / target, root / new)
        try:
            (root / new).replace(current)
        except OSError:
            rename(current, root / old)
            rename(root / new, current)
    with suppress(PermissionError):
        folder.remove(old)


def _has_same_manifest(one: Path, other: Path) -> bool:
    try:
        return (one / MANIFEST).read_bytes() == (other / MANIFEST).read_bytes()
    except (FileNotFoundError, NotADirectoryError):  # some copies turn a link into a file
        return False
