"""One body of code for pandas and for Dask.

An analysis spells out its steps with `task`. Normally each step runs at once, and Dask is never
imported. Inside `lazily()` the same calls build a Dask graph instead.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from itertools import chain, islice
from typing import Annotated, Any, ParamSpec, TypeAlias, TypeVar

import pandas as pd

P = ParamSpec("P")
T = TypeVar("T")
Lazy: TypeAlias = Annotated[T | Any, "a value, or the Dask task that will give it"]

_WORKERS: ContextVar[tuple[str, ...] | None] = ContextVar("workers", default=None)
"""None outside `lazily()`."""
_FAN_IN = 6


@contextmanager
def lazily(workers: Sequence[str] = ()) -> Iterator[None]:
    """Make `task` add to a graph. Compute the graph after leaving this block.

    `workers` are the addresses of those that will run it, if they are known, for `at_home`.
    """
    token = _WORKERS.set(tuple(workers))
    try:
        yield
    finally:
        _WORKERS.reset(token)


def at_home(block: int) -> AbstractContextManager[Any]:
    """Have the tasks made here prefer the one worker that keeps this block's counts.

    Left alone, Dask sends a block to whichever worker is free, and back again at the next step.
    The tasks go elsewhere if that worker is lost.
    """
    if len(workers := _WORKERS.get() or ()) < 2:
        return nullcontext()
    import dask

    return dask.annotate(workers=[workers[block % len(workers)]], allow_other_workers=True)


def is_lazy() -> bool:
    """Whether `task` is building a graph."""
    return _WORKERS.get() is not None


def task(step: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Lazy[T]:
    """Call `step`, or inside `lazily()` add the call to the graph.

    Arguments may be the results of other tasks, alone or in lists and dicts.
    """
    if not is_lazy():
        return step(*args, **kwargs)
    from dask import delayed

    sizes = [len(arg) if type(arg) is list and any(map(is_dask, arg)) else 0 for arg in args]
    if not any(sizes):
        return delayed(step)(*args, **kwargs)
    items: list[Any] = [arg if size else [arg] for arg, size in zip(args, sizes, strict=True)]
    return delayed(_Regrouped(step, sizes))(*chain.from_iterable(items), **kwargs)


class _Regrouped:
    """`step` under its own name, taking the items of its lists one by one.

    Dask optimises the whole graph behind each task that it finds inside a list, which makes a deep
    graph take quadratic time to build. Tasks that are arguments themselves cost nothing.
    """

    def __init__(self, step: Callable[..., Any], sizes: list[int]) -> None:
        self.step, self.sizes, self.__name__ = step, sizes, getattr(step, "__name__", "step")

    def __call__(self, *items: Any, **kwargs: Any) -> Any:
        rest = iter(items)
        return self.step(
            *(list(islice(rest, n)) if n else next(rest) for n in self.sizes), **kwargs
        )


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
