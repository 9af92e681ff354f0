"""One body of code for pandas and for Dask.

An analysis spells out its steps with `task`. Normally each step runs at once, and Dask is never
imported. Inside `lazily()` the same calls build a Dask graph instead.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, ParamSpec, TypeAlias, TypeVar

import pandas as pd

if TYPE_CHECKING:
    from distmort.core.graph import Graph

P = ParamSpec("P")
T = TypeVar("T")
Lazy: TypeAlias = Annotated[T | Any, "a value, or the Dask task that will give it"]

_FAN_IN = 6


class _Building(NamedTuple):
    """The `graph` that is being built, the `workers` that will run it, and the present `home`."""

    graph: "Graph"
    workers: tuple[str, ...]
    home: str | None = None


_BUILDING: ContextVar[_Building | None] = ContextVar("building", default=None)


def lazily(workers: Sequence[str] = ()) -> AbstractContextManager[None]:
    """Make `task` add to a graph. Compute the graph after leaving this block.

    `workers` are the addresses of those that will run it, if they are known, for `at_home`.
    """
    from distmort.core.graph import Graph

    return _while(_Building(Graph(), tuple(workers)))


def at_home(block: int) -> AbstractContextManager[None]:
    """Have the tasks made here prefer the one worker that keeps this block's counts.

    Left alone, Dask sends a block to whichever worker is free, and back again at the next step.
    The tasks go elsewhere if that worker is lost.
    """
    if (now := _BUILDING.get()) is None or len(now.workers) < 2:
        return nullcontext()
    return _while(now._replace(home=now.workers[block % len(now.workers)]))


@contextmanager
def _while(building: _Building) -> Iterator[None]:
    token = _BUILDING.set(building)
    try:
        yield
    finally:
        _BUILDING.reset(token)


def is_lazy() -> bool:
    """Whether `task` is building a graph."""
    return _BUILDING.get() is not None


def task(step: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Lazy[T]:
    """Call `step`, or inside `lazily()` add the call to the graph.

    Arguments may be the results of other tasks, alone or in lists and dicts.
    """
    if (now := _BUILDING.get()) is None:
        return step(*args, **kwargs)
    return now.graph.add(step, args, kwargs, now.home)


def in_tree(combine: Callable[..., T], parts: Sequence[Lazy[T]], *args: Any) -> Lazy[T]:
    """Reduce `parts` with `combine(several, *args)`, a few at a time, so no task holds them all."""
    while len(parts) > 1:
        starts = range(0, len(parts), _FAN_IN)
        parts = [task(combine, list(parts[i : i + _FAN_IN]), *args) for i in starts]
    return parts[0]


def share(value: T) -> Lazy[T]:
    """Put a large value in the graph once, however many tasks will take it."""
    if not is_lazy():
        return value
    from dask import delayed

    return delayed(value, traverse=False)


def is_dask(value: object) -> bool:
    """Whether `value` is a Dask collection, found without importing Dask."""
    return "dask" in sys.modules and sys.modules["dask"].is_dask_collection(value)


def partitions_of(frame: Any) -> list[Lazy[pd.DataFrame]]:
    """The partitions of a Dask frame, or a pandas frame as its only partition."""
    return list(frame.to_delayed()) if is_dask(frame) else [share(frame)]


def whole(frame: Any) -> Lazy[pd.DataFrame]:
    """A small pandas or Dask frame in one piece."""
    parts = partitions_of(frame)
    return parts[0] if len(parts) == 1 else task(pd.concat, parts)
