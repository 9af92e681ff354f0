"""The check that a table may be written where the user has asked."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from distmort.errors import InputError
from distmort.readers.formats.files import expand
from distmort.store.export import format_of
from distmort.store.folder import is_url
from distmort.store.store import is_store


def check_out(out: str, sources: Iterable[Any]) -> None:
    """Find a fault in the name of a table to be written before the work, not after it."""
    format_of(out)
    if is_url(out):
        raise InputError("A table is written to a disk, not to a URL. Give --out a local file.")
    named = [source for source in sources if isinstance(source, str) and not is_url(source)]
    if (target := Path(out).expanduser()).exists():
        read = (file for source in named if not is_store(source) for file in expand(source))
        if any(not is_url(file) and target.samefile(file) for file in read):
            raise InputError(f'"{out}" is also an input, and would be lost. Give another --out.')
