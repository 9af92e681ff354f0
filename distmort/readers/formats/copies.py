"""What a command has downloaded and hashed, so that the bytes it parses are the bytes it hashed."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from distmort.readers.formats.downloads import download, is_web
from distmort.readers.formats.files import name_of, sha256_of


class Pin(NamedTuple):
    """The hash that a URL's bytes must have, and perhaps the path of a copy of them."""

    sha256: str
    copy: str | None = None


class Pins(dict[str, Pin]):
    """The pins of one command, by URL. Their copies last as long as `stack`."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack = stack

    def __missing__(self, address: str) -> Pin:
        path = self._stack.enter_context(downloaded(address))
        return self.setdefault(address, Pin(sha256_of(path), str(path)))


_CURRENT: ContextVar[Pins | None] = ContextVar("pins", default=None)


@contextmanager
def downloading_once() -> Iterator[None]:
    """A block in which each URL has one content. A block within it shares its downloads."""
    if _CURRENT.get() is not None:
        yield
        return
    with ExitStack() as stack:
        stack.callback(_CURRENT.reset, _CURRENT.set(Pins(stack)))
        yield


def pin_of(address: str) -> Pin | None:
    """A URL's pin in this block. A web server may never reply twice alike, so its reply is kept."""
    if (pins := _CURRENT.get()) is None:
        return None
    return pins[address] if is_web(address) else pins.get(address)


def expect(address: str, sha256: str) -> None:
    """Hold an object in a bucket to this hash for the rest of the block."""
    if (pins := _CURRENT.get()) is not None:
        pins.setdefault(address, Pin(sha256))


@contextmanager
def downloaded(address: str) -> Iterator[Path]:
    """A copy of the bytes at a URL, which lasts as long as the block."""
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        path = Path(folder, "download" + "".join(re.findall(r"\.\w{1,8}$", name_of(address))))
        with path.open("wb") as target:
            download(address, target)
        yield path
