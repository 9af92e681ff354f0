"""The check that a table may be written where the user has asked."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from distmort.errors import InputError
from distmort.readers.source import resolve
from distmort.store.export import ending_of
from distmort.store.folder import is_url


def check_out(out: str, sources: Iterable[Any]) -> None:
    """Find a fault in the name of a table to be written before the work, not after it."""
    ending_of(out)
    if is_url(out):
        raise InputError("A table is written to a disk, not to a URL. Give --out a local file.")
    if (target := Path(out).expanduser()).exists():
        local = (
            s for s in map(resolve, sources) if s.entry or (s.is_address and not is_url(s.given))
        )
        read = (file for source in local if source.kind != "store" for file in source.files)
        if any(file.is_local and target.samefile(file.address) for file in read):
            raise InputError(f'"{out}" is also an input, and would be lost. Give another --out.')
