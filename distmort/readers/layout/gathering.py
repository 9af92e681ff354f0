"""Gathers the counts of many sources."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from distmort.readers.layout.raw_counts import Ledger


@contextmanager
def gather(sources: Iterable[Any]) -> Iterator[Ledger]:
    """The counts of all the sources."""
    with closing(Ledger()) as raw:
        for source in sources:
            source(raw)
        yield raw
