"""Tasks of linear algebra, each on one thread, while blocks of areas fill the cores.

A threaded matrix product rounds differently with the number of threads, which would change results.
"""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any, Generic, ParamSpec, TypeVar

from distmort.core.tasks import Lazy, at_home, is_lazy, task

P = ParamSpec("P")
T = TypeVar("T")

_lock, _limit, _holders = threading.Lock(), ExitStack(), 0


def single_task(step: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Lazy[T]:
    """`task`, with one thread for the step's matrix products."""
    return task(_OnOneThread(step), *args, **kwargs)


def for_each_block(
    step: Callable[..., T], *blocks: Sequence[Any], given: Sequence[Any]
) -> list[Lazy[T]]:
    """`step(*block, *given)` for each block: as Dask tasks, or at once on this machine's cores."""
    calls = [(*block, *given) for block in zip(*blocks, strict=True)]
    if is_lazy():
        return [_at_home(block, step, call) for block, call in enumerate(calls)]
    with one_blas_thread(), ThreadPoolExecutor(os.cpu_count()) as cores:
        return list(cores.map(lambda call: step(*call), calls))


def _at_home(block: int, step: Callable[..., T], call: Sequence[Any]) -> Lazy[T]:
    with at_home(block):
        return single_task(step, *call)


class _OnOneThread(Generic[P, T]):
    """A step that runs on one thread. It keeps the step's name, by which Dask learns its cost."""

    def __init__(self, step: Callable[P, T]) -> None:
        self.step, self.__name__ = step, step.__name__.lstrip("_")

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> T:
        with one_blas_thread():
            return self.step(*args, **kwargs)


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """A limit of one thread for linear algebra. It is the process's: the last one out lifts it."""
    global _holders
    with _lock:
        if not _holders:
            _limit.enter_context(_libraries().limit(limits=1, user_api="blas"))
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _limit.close()


@cache
def _libraries() -> Any:
    import scipy.linalg  # noqa: F401  (SciPy has a BLAS of its own, which must be loaded to be found)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
