"""Blocks of areas dealt into a fixed number of shares, before it is known how many there are."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from distmort.core.tasks import Lazy
from distmort.core.threads import for_each_block
from distmort.methods.arrays import Ints

T = TypeVar("T")
SHARES = 32


def in_shares(
    step: Callable[..., T], blocks: Lazy[Sequence[Ints]], *args: Any
) -> list[Lazy[list[tuple[Ints, T]]]]:
    """For each share of the `blocks`, every block with the result of `step(block, *args)`."""
    return for_each_block(_share, range(SHARES), given=(step, blocks, *args))


def _share(
    n: int, step: Callable[..., T], blocks: Sequence[Ints], *args: Any
) -> list[tuple[Ints, T]]:
    return [(block, step(block, *args)) for block in blocks[n::SHARES]]
