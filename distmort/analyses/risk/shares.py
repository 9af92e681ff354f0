"""Work on blocks of areas, spread over Dask's workers or else over this machine's cores."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from distmort.analyses.threads import one_blas_thread
from distmort.data.lazy import Lazy, is_lazy, task
from distmort.methods.arrays import Ints

T = TypeVar("T")
SHARES = 32


def in_shares(
    step: Callable[..., T], blocks: Lazy[Sequence[Ints]], *args: Any
) -> list[Lazy[list[tuple[Ints, T]]]]:
    """For each share of the `blocks`, every block with the result of `step(block, *args)`."""
    if is_lazy():
        return [task(_share, n, step, blocks, *args) for n in range(SHARES)]
    with one_blas_thread(), ThreadPoolExecutor(min(os.cpu_count() or 1, SHARES)) as cores:
        return list(cores.map(lambda n: _share(n, step, blocks, *args), range(SHARES)))


def _share(
    n: int, step: Callable[..., T], blocks: Sequence[Ints], *args: Any
) -> list[tuple[Ints, T]]:
    if n >= len(blocks):
        return []
    with one_blas_thread():
        return [(block, step(block, *args)) for block in blocks[n::SHARES]]
