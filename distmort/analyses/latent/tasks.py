"""Tasks of linear algebra, in a graph that is hundreds of layers deep.

Dask optimises the whole graph behind every task that it finds inside a list, which would make a
deep graph take minutes to build. So lists are passed item by item, and put together in the task.
"""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from typing import Any, Generic, TypeVar

from distmort.analyses.threads import one_blas_thread
from distmort.data.lazy import Lazy, is_dask, is_lazy, task

T = TypeVar("T")


def central(step: Callable[..., T], *args: Any) -> Lazy[T]:
    """One task. An argument may be a list of other tasks' results."""
    sizes = [len(arg) if type(arg) is list and any(map(is_dask, arg)) else 0 for arg in args]
    items = [
        item for arg, size in zip(args, sizes, strict=True) for item in (arg if size else [arg])
    ]
    return task(_Step(step, sizes), *items)


def spread(step: Callable[..., T], *blocks: Sequence[Any], given: Sequence[Any]) -> list[Lazy[T]]:
    """`step(*block, *given)` for each block: as tasks, or at once on this machine's cores."""
    calls = [(*block, *given) for block in zip(*blocks, strict=True)]
    if is_lazy():
        return [central(step, *call) for call in calls]
    with one_blas_thread(), ThreadPoolExecutor(os.cpu_count()) as cores:
        return list(cores.map(lambda call: step(*call), calls))


class _Step(Generic[T]):
    """`step` under its own name, taking the items of its lists one by one."""

    def __init__(self, step: Callable[..., T], sizes: list[int]) -> None:
        self.step, self.sizes, self.__name__ = step, sizes, step.__name__.lstrip("_")

    def __call__(self, *items: Any) -> T:
        rest = iter(items)
        with one_blas_thread():
            return self.step(*(list(islice(rest, n)) if n else next(rest) for n in self.sizes))
