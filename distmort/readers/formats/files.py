"""Files on a disk or at a URL: their names, their bytes and the errors of reading them."""

import hashlib
import re
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.store.folder import is_url, without_secrets

_WEB = ("http", "https")
_BUCKETS = ("s3", "gs", "gcs", "az", "abfs")
_TIMEOUT = 60
NOT_TABLES = re.compile(
    r"(^|/)((\.|~\$|_)[^/]*$|_temporary/|\.\w)|__MACOSX|\.(pdf|docx?|html?|xml|md|png|jpe?g)$", re.I
)
SHAPEFILE_COMPANIONS = (".dbf", ".shx", ".prj", ".cpg")


@dataclass(frozen=True)
class File:
    """An unpacked file. `read(n)` streams text, and the other formats are at `path`.

    `format` names a row of `known.FORMATS`. `keys` are those that its folders' names give.
    """

    name: str
    format: str
    path: Path | None
    read: Callable[[int], bytes]
    in_archive: bool = False
    keys: Mapping[str, str] = field(default_factory=dict)


def name_of(address: str) -> str:
    """A file's name, for messages. It holds no password or token."""
    if is_url(address):
        return without_secrets(address).rstrip("/").rpartition("/")[2]
    return Path(address).name


def sha256_of(path: Path) -> str:
    """The hash of a file's bytes."""
    with opened(path, path.name) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


@contextmanager
def naming_damage(name: str) -> Iterator[None]:
    """Turn the failures of unpacking into one error."""
    try:
        yield
    except (EOFError, zlib.error, zipfile.BadZipFile, OSError, RuntimeError) as failure:
        if getattr(failure, "errno", None) not in (None, 22):
            raise
        raise damaged(name, failure) from None


def damaged(name: str, reason: object) -> InputError:
    """The error for a file that stops short or is corrupt."""
    reason = (str(reason).splitlines() or ["it cannot be read"])[0].rstrip(". ")[:160]
    return InputError(f"{name} is truncated or damaged ({reason}). Download or save it again.")


def opened(path: Path, name: str) -> Any:
    """A stream of a file's bytes."""
    try:
        return path.open("rb")
    except OSError as failure:
        raise InputError(
            f"Cannot open {name}: {failure.strerror}. Check that it is there and may be read."
        ) from None


def files_at_url(address: str) -> list[str]:
    """The addresses that a URL names: itself, or the files of a bucket's folder or glob."""
    protocol = address.partition("://")[0].lower()
    if protocol not in (*_WEB, *_BUCKETS) or (protocol in _BUCKETS and "::" in address):
        raise InputError(
            f'Cannot read "{without_secrets(address)}". '
            f"Give a path, or a URL that begins with one of {listing((*_WEB, *_BUCKETS), 9)}."
        )
    if protocol in _WEB:
        return [address]
    with _naming_url(address):
        bucket, path = _bucket(address)
        found = bucket.glob(path) if "*" in path else bucket.find(path)
    top = path.partition("*")[0].rfind("/") + 1
    return [f"{protocol}://{name}" for name in found if not NOT_TABLES.search(name[top:])]


def _bucket(address: str) -> tuple[Any, str]:
    import fsspec

    return fsspec.url_to_fs(address, use_listings_cache=False)


def download(address: str, target: IO[bytes]) -> None:
    """Copy the bytes at a URL."""
    with _naming_url(address):
        if not address.lower().startswith(_WEB):
            bucket, path = _bucket(address)
            with bucket.open(path, "rb") as stream:
                shutil.copyfileobj(stream, target, 1 << 22)
            return
        with _request(address) as response:
            while block := response.read(1 << 20):
                target.write(block)
                if target.tell() > limits.UNPACKED_TEXT:
                    raise OSError(f"it is past the limit of {limits.UNPACKED_TEXT >> 30} GB")
            if response.length:
                raise OSError(f"it was truncated, {response.length:,} bytes before its end")


def _request(address: str) -> Any:
    import base64
    import urllib.parse
    import urllib.request

    parts = urllib.parse.urlsplit(address)
    login, _, host = parts.netloc.rpartition("@")
    url = parts._replace(netloc=host, path=parts.path.replace(" ", "%20")).geturl()
    request = urllib.request.Request(url, headers={"User-Agent": "distmort"})
    if login:
        token = base64.b64encode(urllib.parse.unquote(login).encode()).decode()
        request.add_unredirected_header("Authorization", f"Basic {token}")
    return urllib.request.urlopen(request, timeout=_TIMEOUT)


@contextmanager
def _naming_url(address: str) -> Iterator[None]:
    try:
        yield
    except Exception as failure:  # each protocol's library has errors of its own
        message = f"Cannot download {address} ({failure}). Check the address, and try again."
        raise InputError(without_secrets(message)) from None
