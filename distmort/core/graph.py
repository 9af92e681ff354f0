"""The Dask graph that `task` adds to.

Each `dask.delayed` call copies the whole graph behind its arguments, so a model's thousands of
tasks would take quadratic time to build. Here they share one graph, from which a task's own part
is cut only when it is to be computed.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import chain, islice
from operator import getitem
from typing import Any

from dask import delayed
from dask.delayed import Delayed
from dask.highlevelgraph import HighLevelGraph
from dask.task_spec import TaskRef

_ATTRIBUTE, _ITEM = delayed(getattr, pure=True), delayed(getitem, pure=True)


class Graph:
    """Tasks, each a layer of its own, and the layers that each needs."""

    def __init__(self) -> None:
        self.layers: dict[Any, Any] = {}
        self.needs: dict[Any, set[Any]] = {}

    def add(
        self,
        step: Callable[..., Any],
        args: Sequence[Any],
        kwargs: Mapping[str, Any],
        worker: str | None = None,
    ) -> "Node":
        """Add a call, which runs on `worker` for as long as that is in the cluster."""
        sizes = [len(arg) if _holds_tasks(arg) else 0 for arg in args]
        if any(sizes):
            lists = (arg if size else [arg] for arg, size in zip(args, sizes, strict=True))
            step, args = _Regrouped(step, sizes), list(chain.from_iterable(lists))
        call = delayed(step)(*(TaskRef(a.key) if self._has(a) else a for a in args), **kwargs)
        for name in [name for name in call.dask.layers if name not in self.layers]:
            self.layers[name] = call.dask.layers[name]
            self.needs[name] = call.dask.dependencies[name]
        self.needs[call.key] |= {arg.key for arg in args if self._has(arg)}
        if worker:
            layer, wish = self.layers[call.key], {"workers": [worker], "allow_other_workers": True}
            layer.annotations = {**(layer.annotations or {}), **wish}
        return Node(call.key, self)

    def behind(self, key: Any) -> HighLevelGraph:
        """A task with all that it needs, in the order in which they were added."""
        found, left = {key}, [key]
        while left:
            left += (new := self.needs[left.pop()] - found)
            found |= new
        layers = {name: layer for name, layer in self.layers.items() if name in found}
        return HighLevelGraph(layers, {name: self.needs[name] for name in layers})

    def _has(self, value: Any) -> bool:
        return isinstance(value, Node) and value._graph is self


class Node(Delayed):
    """A task of a `Graph`. Its attributes and items are tasks too, which run beside its value."""

    __slots__ = ("_graph", "_own")

    def __init__(self, key: Any, graph: Graph) -> None:
        super().__init__(key, None)
        self._graph = graph
        self._own: HighLevelGraph | None = None

    @property
    def dask(self) -> HighLevelGraph:
        if self._own is None:
            self._own = self._graph.behind(self.key)
        return self._own

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._graph.add(_ATTRIBUTE, (self, name), {})

    def __getitem__(self, item: Any) -> Any:
        return self._graph.add(_ITEM, (self, item), {})


def _holds_tasks(value: Any) -> bool:
    return type(value) is list and any(isinstance(item, Delayed) for item in value)


class _Regrouped:
    """`step` under its own name, taking the items of its lists one by one.

    Dask optimises the whole graph behind each task that it finds inside a list. Tasks that are
    arguments themselves cost nothing.
    """

    def __init__(self, step: Callable[..., Any], sizes: list[int]) -> None:
        self.step, self.sizes, self.__name__ = step, sizes, getattr(step, "__name__", "step")

    def __call__(self, *items: Any, **kwargs: Any) -> Any:
        rest = iter(items)
        return self.step(
            *(list(islice(rest, n)) if n else next(rest) for n in self.sizes), **kwargs
        )
