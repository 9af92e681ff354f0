"""Blocks of areas dealt among a fixed number of tasks, before the blocks are known.

The deal depends on the data alone, so the number of workers never changes a result.
"""

from collections.abc import Callable, Sequence
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

from distmort.core.tasks import Lazy
from distmort.core.threads import for_each_block
from distmort.methods.arrays import Ints

P = ParamSpec("P")
T = TypeVar("T")
_TASKS = 32


class BlockResult(NamedTuple, Generic[T]):
    """The `rows` of a block of areas, and the `value` that a step gave for them."""

    rows: Ints
    value: T


def map_blocks(
    step: Callable[Concatenate[Ints, P], T], blocks: list[Ints], *args: P.args, **kwargs: P.kwargs
) -> list[Lazy[list[BlockResult[T]]]]:
    """For each task, the results of `step(block, *args)` for the `blocks` that it was dealt."""
    return for_each_block(_some_blocks, range(_TASKS), given=(step, blocks, kwargs, *args))


def _some_blocks(
    first: int, step: Callable[..., T], blocks: Sequence[Ints], kwargs: dict[str, Any], *args: Any
) -> list[BlockResult[T]]:
    return [BlockResult(rows, step(rows, *args, **kwargs)) for rows in blocks[first::_TASKS]]
