"""The bytes at a URL, on the web or in a bucket. Failures that may pass are tried again."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.store.folder import without_secrets

_WEB = ("http", "https")
_BUCKETS = ("s3", "gs", "gcs", "az", "abfs")
_TIMEOUT = 60
PAUSES = (1, 2, 4, 8)
"""The seconds between attempts, where the server names none."""
LONGEST_PAUSE = 120


def is_web(address: str) -> bool:
    """Whether a URL is on the web rather than in a bucket. Any other kind is refused."""
    protocol = address.partition("://")[0].lower()
    if protocol not in (*_WEB, *_BUCKETS) or (protocol in _BUCKETS and "::" in address):
        raise InputError(
            f'Cannot read "{without_secrets(address)}". '
            f"Give a path, or a URL that begins with one of {listing((*_WEB, *_BUCKETS), 9)}."
        )
    return protocol in _WEB


def bucket_files(address: str) -> dict[str, int]:
    """The URL and size of each object in a bucket's folder or glob."""
    with _naming_url(address):
        bucket, path = _bucket(address)
        found = (bucket.glob if "*" in path else bucket.find)(path, detail=True)
    protocol = address.partition("://")[0]
    return {f"{protocol}://{n}": f["size"] for n, f in found.items() if f["type"] != "directory"}


def has_delta_log(folder: str) -> bool:
    """Whether a bucket's folder is a Delta table, or one of its partitions."""
    while "=" in folder.rpartition("/")[2]:
        folder = folder.rpartition("/")[0]
    return bool(bucket_files(f"{folder}/_delta_log/"))


def head(address: str) -> bytes:
    """The first four bytes of an object in a bucket."""
    with _naming_url(address):
        bucket, path = _bucket(address)
        return bucket.cat_file(path, start=0, end=4)


def download(address: str, target: IO[bytes]) -> None:
    """Copy the bytes of one whole reply. A bucket's library does its own retrying."""
    with _naming_url(address):
        if not is_web(address):
            bucket, path = _bucket(address)
            with bucket.open(path, "rb") as stream:
                shutil.copyfileobj(stream, target, 1 << 22)
            return
        for pause in PAUSES:
            try:
                return _copy_reply(address, target)
            except Exception as failure:
                if not _may_pass(failure) or (asked := _asked_pause(failure)) > LONGEST_PAUSE:
                    raise
                time.sleep(max(pause, asked))
        _copy_reply(address, target)


def _bucket(address: str) -> tuple[Any, str]:
    import fsspec

    return fsspec.url_to_fs(address, use_listings_cache=False)


def _copy_reply(address: str, target: IO[bytes]) -> None:
    target.seek(0)
    target.truncate()
    with _request(address) as response:
        while block := response.read(1 << 20):
            target.write(block)
            if target.tell() > limits.UNPACKED_TEXT:
                raise OSError(f"it is past the limit of {limits.UNPACKED_TEXT >> 30} GB")
        if response.length:
            raise ConnectionError(f"it was truncated, {response.length:,} bytes before its end")


def _request(address: str) -> Any:
    import base64
    import urllib.parse
    import urllib.request

    parts = urllib.parse.urlsplit(address)
    login, _, host = parts.netloc.rpartition("@")
    path = urllib.parse.quote(parts.path, "/%:@!$&'()*+,;=~[]|")
    url = parts._replace(netloc=host, path=path).geturl()
    request = urllib.request.Request(url, headers={"User-Agent": "distmort"})
    if login:
        token = base64.b64encode(urllib.parse.unquote(login).encode()).decode()
        request.add_unredirected_header("Authorization", f"Basic {token}")
    return urllib.request.urlopen(request, timeout=_TIMEOUT)


def _may_pass(failure: Exception) -> bool:
    """Whether a failure is of a busy server or a broken connection, rather than of the address."""
    import http.client
    import socket
    import ssl
    from urllib.error import HTTPError, URLError

    if isinstance(failure, HTTPError):
        return failure.code in (408, 429) or failure.code >= 500
    cause = failure.reason if isinstance(failure, URLError) else failure
    if isinstance(cause, socket.gaierror):
        return cause.errno == socket.EAI_AGAIN
    broken = ConnectionError, TimeoutError, http.client.IncompleteRead, ssl.SSLEOFError
    return isinstance(cause, broken)


def _asked_pause(failure: Exception) -> float:
    """The seconds that a reply's Retry-After asks for, as a number or as a date."""
    from email.utils import mktime_tz, parsedate_tz

    asked = (getattr(failure, "headers", None) or {}).get("Retry-After", "").strip()
    if asked.isdecimal():
        return int(asked)
    return mktime_tz(date) - time.time() if (date := parsedate_tz(asked)) else 0


@contextmanager
def _naming_url(address: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as failure:  # each protocol's library has errors of its own
        fix = "Check the address, and try again."
        if _may_pass(failure):
            asked = _asked_pause(failure)
            fix = f"The server asks for a wait of {asked:,.0f} s." if asked > 0 else fix
            fix = f"It may be busy or down. {fix}"
        message = f"Cannot download {address} ({failure}). {fix}"
        raise InputError(without_secrets(message)) from None
