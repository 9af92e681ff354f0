"""A folder on a disk or in a bucket, in which a file appears whole or not at all."""

import hashlib
import json
import os
import re
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any, Self

from distmort.errors import InputError

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+]+://")
_BLOCK = 1 << 22
_WINDOWS_RETRIES = 20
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
        except FileNotFoundError:
            return None
        except ValueError as failure:
            raise InputError(f"{self}/{name} is damaged ({failure}). Delete it.") from None

    def write_json(self, name: str, value: Any) -> None:
        """`write` for a value that JSON can hold."""
        self.write(name, f"{json.dumps(value, indent=2, allow_nan=False)}\n".encode())

    def sha256(self, name: str) -> str:
        """The hash of a file's bytes."""
        digest = hashlib.sha256()
        with self.open(name) as stream:
            while block := stream.read(_BLOCK):
                digest.update(block)
        return digest.hexdigest()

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
        if not self.is_local:
            self._ask("pipe_file", self.path(name), content)
            return
        with self.writing(name) as stream:
            stream.write(content)

    @contextmanager
    def writing(self, name: str) -> Iterator[IO[bytes]]:
        """`write` for a file too large for memory. It appears when the block ends without error."""
        with ExitStack() as stack:
            local = self.path(name) if self.is_local else stack.enter_context(TemporaryDirectory())
            target = Path(local) if self.is_local else Path(local, "upload")
            draft = target.with_name(f".{uuid.uuid4().hex[:12]}{UNFINISHED}")
            stack.callback(draft.unlink, missing_ok=True)
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                with draft.open("wb") as stream:
                    yield stream
                    stream.flush()
                    os.fsync(stream.fileno())
            except OSError as failure:
                if failure.errno and not failure.filename:
                    failure.filename = str(target)
                raise
            if self.is_local:
                rename(draft, target)
            else:
                self._ask("put_file", str(draft), self.path(name))

    def copy(self, name: str, source: "Folder", source_name: str) -> None:
        """Write `name` with the bytes of another folder's file."""
        with source.open(source_name) as original, self.writing(name) as stream:
            shutil.copyfileobj(original, stream, _BLOCK)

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
    with suppress(OSError):  # Windows cannot open a folder, and has no need to
        parent = os.open(new.parent, os.O_RDONLY)
        try:
            os.fsync(parent)
        finally:
            os.close(parent)
