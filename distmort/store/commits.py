"""Publishing in one step that fails if another writer has published since, as in Delta Lake.

A folder's states are numbered files in `commits/`, none of which is ever replaced or removed. An
attempt starts from the last, writes under names of its own, and commits by creating the next only
if it is absent. So nothing rests on the lock, or on how long a writer may stall.

A commit lists only its attempt's files and files that the commit before it listed. What a commit
leaves out of its own and earlier attempts can therefore never be listed again, and is safe to
delete at any later time. No writer deletes anything else that another has made.
"""

import re
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from distmort.core.stopping import stop_if_asked
from distmort.store.folder import Folder
from distmort.store.lock import BusyError, Lock, locked

COMMITS = "commits"
_TRIES = 3


@dataclass(frozen=True)
class Commits:
    """The commits of a folder. Readers open `shown`, a file that is a copy of the last."""

    folder: Folder
    shown: str

    def last(self) -> int:
        """The number of the last commit, or 0 if there is none."""
        found = (self._pattern.fullmatch(name) for name in (self.folder / COMMITS).names())
        return max((int(match[1]) for match in found if match), default=0)

    def file(self, number: int) -> str:
        """The name of a commit. Until the first, the folder's state is whatever is shown."""
        return f"{COMMITS}/{number:08}{self._ending}" if number else self.shown

    def show_last(self, also: Callable[[int], None] = lambda number: None) -> None:
        """Copy the last commit for readers, and call `also` with its number.

        A writer that stalls here may put an old copy over a newer, so it looks again afterwards.
        """
        shown, tries_left = None, _TRIES
        while (last := self.last()) != shown:
            try:
                if last and not self._shows(content := self.folder.read(self.file(last))):
                    self.folder.write(self.shown, content)
                also(last)
                shown = last
            except OSError:  # another writer may have tidied away what this one was using
                shown, tries_left = None, tries_left - 1
                if not tries_left:
                    raise

    def _shows(self, content: bytes) -> bool:
        try:
            return self.folder.read(self.shown) == content
        except FileNotFoundError:
            return False

    @property
    def _ending(self) -> str:
        return PurePosixPath(self.shown).suffix

    @property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(rf"(\d{{8}}){re.escape(self._ending)}")


@dataclass(eq=False)
class Attempt:
    """One try at the commit after `base`. `token` is in the name of all that it writes."""

    commits: Commits
    lock: Lock
    base: int
    token: str = field(default_factory=lambda: uuid.uuid4().hex[:8])
    may_have_committed: bool = False

    @property
    def is_overtaken(self) -> bool:
        """Whether another writer has committed since this one began."""
        return not self.may_have_committed and self.commits.folder.exists(self._next)

    def confirm(self) -> None:
        """Stop now if further work would be wasted."""
        stop_if_asked()
        if self.is_overtaken:
            raise self.overtaken()
        self.lock.confirm()

    def commit(self, content: bytes) -> None:
        """Publish the folder's next state, or raise `BusyError` if another writer has."""
        folder = self.commits.folder
        stop_if_asked()
        self.may_have_committed = True
        try:
            folder.create(self._next, content)
        except OSError:
            if not folder.exists(self._next):
                raise
            # A request whose reply is lost is sent again, and is then refused for its own success.
            if folder.read(self._next) != content:
                self.may_have_committed = False
                raise self.overtaken() from None
        (folder / COMMITS).remove_drafts()

    def overtaken(self) -> BusyError:
        """The error of an attempt that another has beaten."""
        return BusyError(
            f"Another run has published in {self.commits.folder} since this one began. "
            "This one has stopped without publishing. Run it again."
        )

    @property
    def _next(self) -> str:
        return self.commits.file(self.base + 1)


@contextmanager
def attempting(commits: Commits) -> Iterator[Attempt]:
    """Lock a folder and begin an attempt. One that fails because it was overtaken says so."""
    with locked(commits.folder) as lock:
        attempt = Attempt(commits, lock, commits.last())
        try:
            yield attempt
        except Exception as failure:
            is_overtaken = False
            with suppress(Exception):
                is_overtaken = attempt.is_overtaken
            if is_overtaken and not isinstance(failure, BusyError):
                raise attempt.overtaken() from failure
            raise
