"""From paths, globs and URLs to the files behind them, unpacked and known by their first bytes."""

import glob
import hashlib
import os
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.readers.formats.entries import address_of
from distmort.store.folder import is_url, without_secrets

_WEB = ("http", "https")
_BUCKETS = ("s3", "gs", "gcs", "az", "abfs")
_TIMEOUT = 60
_DEEPEST = 2
_KINDS = {
    b"PAR1": "parquet",
    b"PK": "zip",
    b"\x1f\x8b": "gzip",
    b"\xd0\xcf\x11\xe0": "workbook",
    b"SQLite format 3": "boundaries",
    b"\x00\x00\x27\x0a": "boundaries",
    b"%PDF": "PDF",
}
_NOT_TABLES = re.compile(
    r"(^|/)((\.|~\$|_)[^/]*$|_temporary/|\.\w)|__MACOSX|\.(pdf|docx?|html?|xml|md|png|jpe?g)$", re.I
)
_COMPANIONS = re.compile(r"^~\$|\.(shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\.xml)$", re.I)
"""Excel's lock files, and the parts that are read with a shapefile."""
_TABLES = (".parquet", ".csv", ".tsv", ".xls", ".xlsx", ".ods", ".zip", ".gz")


@dataclass(frozen=True)
class File:
    """`read(n)` streams a text file. The other kinds are at `path`."""

    name: str
    kind: str
    path: Path | None
    read: Callable[[int], bytes]
    in_archive: bool = False


def expand(source: str | os.PathLike[str]) -> list[str]:
    """The address of each file that a path, folder, glob, URL or catalog entry names."""
    address = address_of(os.fspath(source)).removeprefix("file://")
    if is_url(address):
        found = _expand_url(address)
    elif (path := Path(address).expanduser()).exists() and not path.is_dir():
        found = [str(path)]
    else:
        matches = [path] if path.is_dir() else map(Path, glob.glob(str(path), recursive=True))  # noqa: PTH207
        paths = {p for each in matches for p in (_in_folder(each) if each.is_dir() else [each])}
        found = [str(p) for p in paths if not _COMPANIONS.search(p.name)]
    if not found:
        raise InputError(f'There is no file at "{without_secrets(address)}". Check the path.')
    return sorted(found)


def _in_folder(folder: Path) -> list[Path]:
    """The files that may be tables. Beside Parquet, only those whose names say that they are."""
    files = [
        path
        for path in folder.rglob("*")
        if path.is_file() and not _NOT_TABLES.search(path.relative_to(folder).as_posix())
    ]
    has_parquet = any(path.suffix == ".parquet" for path in files)
    return [path for path in files if not has_parquet or path.suffix.lower() in _TABLES]


def name_of(address: str) -> str:
    """A file's name, for messages. It holds no password or token."""
    if is_url(address):
        return without_secrets(address).rstrip("/").rpartition("/")[2]
    return Path(address).name


@contextmanager
def fetched(address: str) -> Iterator[Path]:
    """A file on the local disk: itself, or a download that lasts as long as the block."""
    if not is_url(address):
        yield Path(address)
        return
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        path = Path(folder, "download")
        with path.open("wb") as target:
            _download(address, target)
        yield path


def fingerprint(path: Path) -> str:
    """The hash of a file's bytes."""
    with _opened(path, path.name) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def unpack(
    path: Path, name: str, depth: int = 0, in_archive: bool = False
) -> Generator[File, None, None]:
    """The file itself, or each file packed in it. One lasts until the next is asked for."""
    with _opened(path, name) as stream:
        kind = _kind(stream.peek(512), name)
        if kind not in ("zip", "gzip"):
            yield File(name, kind, path, stream.read, in_archive)
        elif depth > _DEEPEST:
            raise InputError(f"{name} has archives within archives. Unpack it first.")
        elif kind == "gzip":
            import gzip

            with gzip.open(stream) as packed:
                yield from _member(packed, name.removesuffix(".gz"), path, depth, in_archive)
        else:
            yield from _unzip(path, name, depth, in_archive)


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


def _opened(path: Path, name: str) -> Any:
    try:
        return path.open("rb")
    except OSError as failure:
        raise InputError(
            f"Cannot open {name}: {failure.strerror}. Check that it is there and may be read."
        ) from None


def _kind(head: bytes, name: str) -> str:
    kind = next((kind for magic, kind in _KINDS.items() if head.startswith(magic)), "text")
    if kind == "zip" and head[2:4] not in (b"\x03\x04", b"\x05\x06"):
        kind = "text"
    start = head.replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if kind == "text" and re.match(rb"<(!doctype|html|head|body|\?xml|!--|table|meta|div)", start):
        raise InputError(
            f"{name} is a web page (HTML or XML), not a table: the download probably led to an "
            "error or sign-in page. Download the file again, or open it and save it as CSV."
        )
    if kind == "PDF":
        raise InputError(f"{name} is a PDF, not a table. Download the CSV or the workbook.")
    if not head:
        raise InputError(f"{name} is empty. Download or save it again.")
    return "boundaries" if kind == "text" and re.match(rb'\{\s*"', start) else kind


def _unzip(path: Path, name: str, depth: int, in_archive: bool) -> Iterator[File]:
    with naming_damage(name):
        archive = zipfile.ZipFile(path)
    with archive:
        members = sorted(archive.infolist(), key=lambda member: member.filename)
        names = {member.filename for member in members}
        is_workbook = bool(names & {"[Content_Types].xml", "content.xml"})
        most = limits.UNPACKED_WORKBOOK if is_workbook else limits.UNPACKED_TEXT
        limits.check_unpacked(name, path.stat().st_size, sum(m.file_size for m in members), most)
        if len(members) > limits.MEMBERS:
            raise InputError(f"{name} holds more than the limit of {limits.MEMBERS:,} files.")
        if is_workbook or any(member.lower().endswith(".shp") for member in names):
            kind = "workbook" if is_workbook else "boundaries"
            yield File(name, kind, path, lambda _: b"", in_archive)
            return
        tables = [m for m in members if m.file_size and not _NOT_TABLES.search(m.filename)]
        if not tables:
            raise InputError(f"{name} holds no table, only {listing(names) or 'nothing'}.")
        for member in tables:
            with naming_damage(name):
                stream = archive.open(member)
            with stream:
                yield from _member(stream, f"{name}/{member.filename}", path, depth, True)


def _member(stream: Any, name: str, archive: Path, depth: int, in_archive: bool) -> Iterator[File]:
    """A packed file. Text is streamed, and other kinds are unpacked to a temporary file."""
    packed = archive.stat().st_size

    def read(size: int) -> bytes:
        with naming_damage(name):
            block = stream.read(size)
        limits.check_unpacked(name, packed, stream.tell(), limits.UNPACKED_TEXT)
        return block

    with naming_damage(name):
        head = stream.peek(512)
    if _kind(head, name) == "text":
        yield File(name, "text", None, read, in_archive)
        return
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        path = Path(folder, "member")
        with path.open("wb") as target:
            while block := read(1 << 22):
                target.write(block)
        yield from unpack(path, name, depth + 1, in_archive)


def _expand_url(address: str) -> list[str]:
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
    return [f"{protocol}://{name}" for name in found if not _NOT_TABLES.search(name[top:])]


def _bucket(address: str) -> tuple[Any, str]:
    import fsspec

    return fsspec.url_to_fs(address, use_listings_cache=False)


def _download(address: str, target: IO[bytes]) -> None:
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
