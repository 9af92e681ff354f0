"""The output folder: published results, the pointer to the current one, and unfinished work.

Each attempt fills a folder of its own under `runs/`, and publishes it by a commit that lists it.
`current.json` is a copy of the last commit. A folder that no commit lists is never read.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from distmort.errors import InputError
from distmort.store.catalog import CATALOG
from distmort.store.commits import Attempt, Commits, attempting
from distmort.store.folder import Folder, as_json
from distmort.store.manifest import FORMAT, MANIFEST, POINTER, REPORT, damaged, read_stamped
from distmort.study.current import CURRENT, show_as_current

_DATED = re.compile(r"\d{4,}-\d{4}-\d\d-\d\d")
_RUN_NAME = re.compile(rf"{_DATED.pattern}(-[0-9a-f]{{8}})?")
_UNFINISHED = ".unfinished"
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


class Results:
    """An output folder, as one attempt to publish in it found it.

    `names` lists its results: the current one, then the others by when they were last current.
    `name` is that of the result which the attempt may add.
    """

    def __init__(self, attempt: Attempt) -> None:
        self.folder = attempt.commits.folder
        self.names = _listed(attempt.commits, attempt.base)
        number = max(map(number_of, self.names), default=0) + 1
        self.name = f"{number:04}-{datetime.now(UTC):%Y-%m-%d}-{attempt.token}"
        self._attempt = attempt
        self._left_over = (self.folder / _UNFINISHED).names()

    @property
    def store(self) -> Folder:
        """Where the study's sources are ingested."""
        return self.folder / "store"

    @property
    def unfinished(self) -> Folder:
        """Where this attempt's finished sections wait until the whole result is published."""
        return self.folder / _UNFINISHED / self.name

    @property
    def left_unfinished(self) -> list[Folder]:
        """The `unfinished` of earlier attempts that did not publish."""
        return [self.folder / _UNFINISHED / n for n in self._left_over if _RUN_NAME.fullmatch(n)]

    @cached_property
    def kept(self) -> list[Result]:
        """The results of `names`, in that order, but for any that has been deleted."""
        return _opened(self.folder, self.names)

    @property
    def current(self) -> Result | None:
        """The first of `kept`."""
        return next(iter(self.kept), None)

    def shown(self, name: str) -> Folder:
        """Where to tell a person that the current result is, given its name."""
        return self.folder / (CURRENT if self.folder.is_local else f"runs/{name}")

    def confirm(self) -> None:
        """Stop if this attempt can no longer publish, or has been asked to stop."""
        self._attempt.confirm()

    def claim_store(self) -> None:
        """Before the store is replaced: see that it is a study's, and leave a sign that it is."""
        if self.names:
            return
        if self.store.exists(CATALOG) and not (self.folder / _UNFINISHED).exists(_STORE_SIGN):
            raise InputError(
                f"{self.store} is a store that no run made, and it would be replaced. Delete it, "
                'use another output folder, or read it with store = "path/catalog.yaml".'
            )
        (self.folder / _UNFINISHED).write(_STORE_SIGN, b"")

    def is_current(self, fingerprint: str) -> bool:
        """Whether the result that readers see has this fingerprint, and is undamaged."""
        if self.current is None or self.current.manifest["name"] != self.names[0]:
            return False
        is_same = self.current.manifest["fingerprint"] == fingerprint
        return is_same and self.folder.exists(POINTER) and not self.current.damaged()

    @contextmanager
    def publishing(self, keep: int) -> Iterator[Folder]:
        """Give the new result's folder to fill; then publish it, with `keep` earlier ones."""
        folder = self.folder / f"runs/{self.name}"
        try:
            yield folder
            self.point_to([self.name, *self.names[:keep]])
        except BaseException:
            if not self._attempt.may_have_committed:
                with suppress(Exception):
                    folder.remove()
            raise
        self.clear_unfinished()

    def point_to(self, names: Sequence[str]) -> None:
        """Make the first of `names` current, and keep only the others beside it."""
        self._attempt.commit(as_json({"format": FORMAT, "current": names[0], "earlier": names[1:]}))
        self.tidy(names)

    def tidy(self, names: Sequence[str]) -> None:
        """Finish what follows the commit of `names`. A run that was killed may not have.

        Folders with a higher number than theirs are spared: they are those of later attempts.
        """
        self._attempt.commits.show_last(self._show_as_current)
        runs, newest = self.folder / "runs", max(map(number_of, names), default=0)
        for name in set(runs.names()) - set(names):
            if _RUN_NAME.fullmatch(name) and number_of(name) <= newest:
                with suppress(OSError):  # in use, and so left for next time
                    runs.remove(name)

    def clear_unfinished(self) -> None:
        """Delete the work of this attempt, and of those that began before it."""
        unfinished = self.folder / _UNFINISHED
        for name in {*self._left_over, self.name, _STORE_SIGN} & {*unfinished.names()}:
            with suppress(OSError):
                unfinished.remove(name)
        unfinished.remove_if_empty()

    def _show_as_current(self, commit: int) -> None:
        if self.folder.is_local and (names := _listed(self._attempt.commits, commit)):
            show_as_current(self.folder, f"runs/{names[0]}", self.unfinished)
            (self.folder / _UNFINISHED).remove_if_empty()


@contextmanager
def open_results(out: str) -> Iterator[Results]:
    """Begin an attempt to publish in an output folder."""
    with attempting(_commits(out)) as attempt:
        results = Results(attempt)
        if results.folder.is_local and results.folder.exists(CURRENT) and not results.names:
            raise InputError(
                f"{results.folder}/{CURRENT} is not a result that was published here. "
                "Move it, or use another folder."
            )
        results.tidy(results.names)
        yield results


def read_results(out: str) -> tuple[list[str], list[Result]]:
    """The `names` and the `kept` results of an output folder. Nothing is locked or written."""
    commits = _commits(out)
    names = _listed(commits, commits.last())
    return names, _opened(commits.folder, names)


def number_of(name: str) -> int:
    """The serial number of a result.

    >>> number_of("0012-2026-03-01-9f2c41d7")
    12
    """
    return int(name.partition("-")[0])


def _commits(out: str) -> Commits:
    folder = Folder.at(out)
    name = folder.address.rpartition("/")[2]
    if (name == CURRENT or _RUN_NAME.fullmatch(name)) and folder.exists(MANIFEST):
        raise InputError(f"{folder} is one result. Give the folder that holds {POINTER}.")
    read_stamped(folder, POINTER)  # one of a newer format is never replaced
    return Commits(folder, POINTER)


def _listed(commits: Commits, number: int) -> list[str]:
    """The results that a commit lists."""
    folder, file = commits.folder, commits.file(number)
    if (pointer := read_stamped(folder, file)) is None:
        return _complete(folder / "runs")  # a deleted pointer loses no result
    names = [pointer.get("current"), *pointer.get("earlier", [])]
    if not all(_RUN_NAME.fullmatch(str(name)) for name in names):
        raise InputError(f"{folder}/{file} does not list results. Delete it.")
    return names


def _complete(runs: Folder) -> list[str]:
    """The results from before there were commits. A manifest lists its files only at the end."""
    names = filter(_DATED.fullmatch, runs.names())
    whole = (name for name in names if "files" in (read_stamped(runs / name, MANIFEST) or {}))
    return sorted(whole, key=number_of, reverse=True)


def _opened(folder: Folder, names: Sequence[str]) -> list[Result]:
    runs = [folder / f"runs/{name}" for name in names]
    return [Result(run, manifest) for run in runs if (manifest := read_stamped(run, MANIFEST))]
