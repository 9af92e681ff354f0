"""A folder on a disk or in a bucket, in which a file appears whole or not at all."""

import hashlib
import json
import os
import re
import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any, Self

from distmort.errors import InputError

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+]+://")
_BLOCK = 1 << 22
_WINDOWS_RETRIES = 20
_DRAFTS = 3
UNFINISHED = ".tmp"
"""How the name of a file ends while it is being written."""


def is_url(address: str) -> bool:
    """Whether an address names a protocol, as `s3://bucket/store` does and `C:/store` does not."""
    return bool(_URL.match(address))


def without_secrets(text: str) -> str:
    """Text in which no URL has a password or a signed query.

    >>> without_secrets("https://ann:pw@example.org/d.csv?token=1 is gone")
    'https://example.org/d.csv is gone'
    """
    return re.sub(r"(://)(?:[^/\s]*@)?([^?\s\"']*)(?:\?[^\s\"']*)?", r"\1\2", text)


def as_json(value: Any) -> bytes:
    """The bytes of a JSON file."""
    return f"{json.dumps(value, indent=2, allow_nan=False)}\n".encode()


@dataclass(frozen=True)
class Folder:
    """`address` is an absolute path or a URL. Credentials come from each process's environment."""

    address: str

    @classmethod
    def at(cls, place: "str | os.PathLike[str] | Folder") -> Self:
        """The folder at a path or URL."""
        address = place.address if isinstance(place, Folder) else os.fspath(place)
        address = address.removeprefix("file://")
        if is_url(address):
            return cls(address.rstrip("/"))
        return cls(Path(address).expanduser().resolve().as_posix())

    @classmethod
    def holding(cls, file: str | os.PathLike[str]) -> tuple[Self, str]:
        """The folder that a file is in, and the file's name."""
        parent, _, name = cls.at(file).address.rpartition("/")
        return cls(parent), name

    def __str__(self) -> str:
        return without_secrets(self.address)

    def __truediv__(self, name: str) -> "Folder":
        return Folder(self.path(name))

    @property
    def is_local(self) -> bool:
        """Whether this is on a disk of the machine."""
        return not is_url(self.address)

    def path(self, name: str = "") -> str:
        """The full address of a file."""
        return f"{self.address}/{name}" if name else self.address

    def exists(self, name: str = "") -> bool:
        """Whether there is such a file or folder."""
        path = self.path(name)
        return Path(path).exists() if self.is_local else bool(self._ask("exists", path))

    def open(self, name: str) -> IO[bytes]:
        """A file, for reading."""
        path = self.path(name)
        return Path(path).open("rb") if self.is_local else self._ask("open", path, "rb")

    def read(self, name: str) -> bytes:
        """A file's bytes."""
        path = self.path(name)
        return Path(path).read_bytes() if self.is_local else self._ask("cat_file", path)

    def read_json(self, name: str) -> Any:
        """A JSON file's value, or None if there is no such file."""
        try:
            return json.loads(self.read(name))
        except (FileNotFoundError, NotADirectoryError):
            return None
        except ValueError as failure:
            raise InputError(f"{self}/{name} is damaged ({failure}). Delete it.") from None

    def write_json(self, name: str, value: Any) -> None:
        """`write` for a value that JSON can hold."""
        self.write(name, as_json(value))

    def sha256(self, name: str) -> str:
        """The hash of a file's bytes."""
        digest = hashlib.sha256()
        with self.open(name) as stream:
            while block := stream.read(_BLOCK):
                digest.update(block)
        return digest.hexdigest()

    def names(self) -> list[str]:
        """The files and folders directly in this folder."""
        try:
            if self.is_local:
                return sorted(path.name for path in Path(self.address).iterdir())
            root = self._ask("_strip_protocol", self.address).rstrip("/") + "/"
            found = self._ask("ls", self.address, detail=False)
        except (FileNotFoundError, NotADirectoryError):
            return []
        within = (path.removeprefix(root).strip("/") for path in found if path.startswith(root))
        return sorted(set(filter(None, within)))

    def sizes(self) -> dict[str, int]:
        """The size of every file, at any depth, by its name within this folder."""
        if not self.is_local:
            root = self._ask("_strip_protocol", self.address).rstrip("/") + "/"
            found = self._ask("find", self.address, detail=True).items()
            return {k.removeprefix(root): v["size"] for k, v in found if k.startswith(root)}
        sizes = {}
        for parent, _, names in os.walk(self.address):
            for file in (Path(parent, name) for name in names):
                with suppress(FileNotFoundError):
                    sizes[file.relative_to(self.address).as_posix()] = file.stat().st_size
        return sizes

    def write(self, name: str, content: bytes) -> None:
        """Create or replace a file. A reader sees the old bytes or the new, even after a crash."""
        if self.is_local:
            self._place(name, content, rename)
        else:
            self._ask("pipe_file", self.path(name), content)

    def create(self, name: str, content: bytes) -> None:
        """`write`, but raise `OSError` if there is such a file. Of two at once, one succeeds."""
        if self.is_local:
            self._place(name, content, _rename_if_absent)
        else:
            self._ask("pipe_file", self.path(name), content, mode="create")

    @contextmanager
    def writing(self, name: str) -> Iterator[IO[bytes]]:
        """`write` for a file too large for memory. It appears when the block ends without error."""
        if self.is_local:
            with _drafting(Path(self.path(name)), rename) as stream:
                yield stream
            return
        with TemporaryDirectory() as scratch:
            with _drafting(upload := Path(scratch, "upload"), rename) as stream:
                yield stream
            self._ask("put_file", str(upload), self.path(name))

    def copy(self, name: str, source: "Folder", source_name: str) -> None:
        """Write `name` with the bytes of another folder's file. A bucket copies within itself."""
        if not self.is_local and source.address.split("/")[:3] == self.address.split("/")[:3]:
            self._ask("cp_file", source.path(source_name), self.path(name))
            return
        with source.open(source_name) as original, self.writing(name) as stream:
            shutil.copyfileobj(original, stream, _BLOCK)

    def link(self, name: str, source: "Folder", source_name: str) -> None:
        """`copy` for a file that will soon be removed, and so may share its bytes on a disk."""
        if self.is_local and source.is_local:
            with suppress(OSError):  # not every disk has hard links
                (target := Path(self.path(name))).parent.mkdir(parents=True, exist_ok=True)
                target.hardlink_to(source.path(source_name))
                _sync_folder(target.parent)
                return
        self.copy(name, source, source_name)

    def remove(self, name: str = "") -> None:
        """Delete a file, or a folder with all that is in it, if it is there."""
        path = self.path(name)
        with suppress(FileNotFoundError):
            if not self.is_local:
                for file in self._ask("find", path):
                    self._ask("rm_file", file)
            elif Path(path).is_dir() and not Path(path).is_symlink():
                shutil.rmtree(path)
            else:
                Path(path).unlink()

    def remove_drafts(self) -> None:
        """Delete what a killed `write` left directly in this folder."""
        if self.is_local:
            for draft in Path(self.address).glob(f".{'[0-9a-f]' * 12}{UNFINISHED}"):
                draft.unlink(missing_ok=True)

    def remove_if_empty(self) -> None:
        """Delete this folder if there is nothing in it. A bucket has no empty folders."""
        if self.is_local:
            with suppress(OSError):
                Path(self.address).rmdir()

    def _place(self, name: str, content: bytes, move: Callable[[Path, Path], None]) -> None:
        """Write a local file, and again if another writer has tidied its draft or folder away."""
        for drafts_left in reversed(range(_DRAFTS)):
            try:
                with _drafting(Path(self.path(name)), move) as stream:
                    stream.write(content)
                return
            except FileNotFoundError:
                if not drafts_left:
                    raise

    def _ask(self, method: str, *args: Any, **kwargs: Any) -> Any:
        """Call a method of the remote file system, and make any failure an `OSError`."""
        import fsspec

        fresh = {} if self.address.startswith("http") else {"use_listings_cache": False}
        try:
            system = fsspec.url_to_fs(self.address, **fresh)[0]
        except (ImportError, ValueError) as failure:
            fix = " Run: pip install s3fs" if self.address.startswith("s3") else ""
            raise InputError(f"{self} cannot be reached: {failure}.{fix}") from failure
        try:
            return getattr(system, method)(*args, **kwargs)
        except Exception as failure:  # each protocol's library has errors of its own
            kind = FileNotFoundError if isinstance(failure, FileNotFoundError) else OSError
            reason = without_secrets(str(failure)).rstrip(".")
            raise kind(f"{self}: {reason}. Check the address and the credentials.") from failure


def rename(old: Path, new: Path) -> None:
    """Rename in one step, and make that last through a power cut.

    Windows refuses while another program has the file open, so it is asked again for two seconds.
    """
    for attempts_left in reversed(range(_WINDOWS_RETRIES)):
        try:
            old.replace(new)
            break
        except PermissionError:
            if not attempts_left:
                raise
            time.sleep(0.1)
    _sync_folder(new.parent)


def _rename_if_absent(old: Path, new: Path) -> None:
    """Give a file a second name, unless that is taken. The caller removes the first."""
    try:
        new.hardlink_to(old)
    except (FileExistsError, FileNotFoundError):
        raise
    except OSError:  # the disk has no hard links, so for an instant the file is not whole
        content = old.read_bytes()
        with new.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
    _sync_folder(new.parent)


@contextmanager
def _drafting(target: Path, move: Callable[[Path, Path], None]) -> Iterator[IO[bytes]]:
    """Write a draft beside `target`, and `move` it there when it is safely on the disk."""
    draft = target.with_name(f".{uuid.uuid4().hex[:12]}{UNFINISHED}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        move(draft, target)
    except OSError as failure:
        if failure.errno and not failure.filename:
            failure.filename = str(target)
        raise
    finally:
        with suppress(FileNotFoundError, NotADirectoryError):
            draft.unlink()


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and has no need to
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
