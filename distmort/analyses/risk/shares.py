"""Work on blocks of areas, spread over Dask's workers or else over this machine's cores."""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from distmort.data.lazy import Lazy, is_lazy, task
from distmort.methods.arrays import Ints

T = TypeVar("T")
SHARES = 32

_lock, _limit, _holders = threading.Lock(), ExitStack(), 0


def in_shares(
    step: Callable[..., T], blocks: Lazy[Sequence[Ints]], *args: Any
) -> list[Lazy[list[tuple[Ints, T]]]]:
    """For each share of the `blocks`, every block with the result of `step(block, *args)`."""
    if is_lazy():
        return [task(_share, n, step, blocks, *args) for n in range(SHARES)]
    with _one_blas_thread(), ThreadPoolExecutor(min(os.cpu_count() or 1, SHARES)) as cores:
        return list(cores.map(lambda n: _share(n, step, blocks, *args), range(SHARES)))


def _share(
    n: int, step: Callable[..., T], blocks: Sequence[Ints], *args: Any
) -> list[tuple[Ints, T]]:
    if n >= len(blocks):
        return []
    with _one_blas_thread():
        return [(block, step(block, *args)) for block in blocks[n::SHARES]]


@contextmanager
def _one_blas_thread() -> Iterator[None]:
    """The shares fill the cores. The limit is the process's, so the last thread out lifts it."""
    global _holders
    with _lock:
        if not _holders:
            _limit.enter_context(threadpool_limits(1, "blas"))
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _limit.close()
