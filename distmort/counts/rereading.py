"""A Dask frame's partitions as functions, so that each can be read twice and none is held."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import pandas as pd

from distmort.core.tasks import Lazy, is_dask, partitions_of, share, task


@dataclass(frozen=True, eq=False)
class _Recipe:
    """The tasks that give one partition. Dask does not look inside a function's arguments."""

    graph: dict[Any, Any]
    key: Any

    def read(self) -> pd.DataFrame:
        from dask.core import get

        return get(self.graph, [self.key])[0]


def readers_of(frame: Any) -> list[Lazy[Callable[[], pd.DataFrame]]]:
    """A function for each partition. Those that share work, or are on workers, are held instead."""
    parts = partitions_of(frame)
    if is_dask(frame) and len(parts) > 1 and not _is_on_workers(frame):
        from dask.optimization import cull

        graph, recipes, seen = dict(parts[0].dask), [], set[Any]()
        for part in parts:
            own, _ = cull(graph, [part.key])
            if not seen.isdisjoint(own):
                break
            seen.update(own)
            recipes.append(share(partial(_Recipe.read, _Recipe(own, part.key))))
        else:
            return recipes
    return [task(_held, part) for part in parts]


def _is_on_workers(frame: Any) -> bool:
    return "distributed" in sys.modules and bool(sys.modules["distributed"].futures_of(frame))


def _held(rows: pd.DataFrame) -> Callable[[], pd.DataFrame]:
    return lambda: rows
