"""Tasks of linear algebra: one for the whole fit, or one for each block."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Generic, TypeVar

from distmort.analyses.threads import one_blas_thread
from distmort.data.lazy import Lazy, is_lazy, task

T = TypeVar("T")


def central(step: Callable[..., T], *args: Any) -> Lazy[T]:
    """One task."""
    return task(_OnOneThread(step), *args)


def spread(step: Callable[..., T], *blocks: Sequence[Any], given: Sequence[Any]) -> list[Lazy[T]]:
    """`step(*block, *given)` for each block: as tasks, or at once on this machine's cores."""
    calls = [(*block, *given) for block in zip(*blocks, strict=True)]
    if is_lazy():
        return [central(step, *call) for call in calls]
    with one_blas_thread(), ThreadPoolExecutor(os.cpu_count()) as cores:
        return list(cores.map(lambda call: step(*call), calls))


class _OnOneThread(Generic[T]):
    """`step` with one thread for its products. It keeps its name, by which Dask learns its cost."""

    def __init__(self, step: Callable[..., T]) -> None:
        self.step, self.__name__ = step, step.__name__.lstrip("_")

    def __call__(self, *args: Any) -> T:
        with one_blas_thread():
            return self.step(*args)
