"""The Dask graph that `task` adds to.

Each `dask.delayed` call copies the whole graph behind its arguments, so a model's thousands of
tasks would take quadratic time to build. Here they share one graph, from which a task's own part
is cut only when it is to be computed.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import chain, islice
from operator import getitem
from typing import Any

from dask import delayed, is_dask_collection
from dask.delayed import Delayed
from dask.highlevelgraph import HighLevelGraph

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
        sizes = [len(a) if type(a) is list and any(map(is_dask_collection, a)) else 0 for a in args]
        if any(sizes):
            lists = (arg if size else [arg] for arg, size in zip(args, sizes, strict=True))
            step, args = _Regrouped(step, sizes), list(chain.from_iterable(lists))
        call = delayed(step)(*map(self._alone, args), **kwargs)
        for name in [name for name in call.dask.layers if name not in self.layers]:
            self.layers[name] = call.dask.layers[name]
            self.needs[name] = call.dask.dependencies[name]
        if worker:
            layer, wish = self.layers[call.key], {"workers": [worker], "allow_other_workers": True}
            layer.annotations = {**(layer.annotations or {}), **wish}
        return Node(call.key, self)

    def _alone(self, value: Any) -> Any:
        """One of this graph's tasks without those behind it. Anything else as it is."""
        if isinstance(value, Node) and value._graph is self:
            return Delayed(value.key, value._dask)
        return value


class Node(Delayed):
    """A task of a `Graph`. Its attributes and items are tasks too, which run beside its value."""

    __slots__ = ("_graph",)

    def __init__(self, key: Any, graph: Graph) -> None:
        super().__init__(key, HighLevelGraph({key: graph.layers[key]}, {key: set()}))
        self._graph = graph

    @property
    def dask(self) -> HighLevelGraph:
        return HighLevelGraph(self._graph.layers, self._graph.needs).cull_layers([self.key])

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._graph.add(_ATTRIBUTE, (self, name), {})

    def __getitem__(self, item: Any) -> Any:
        return self._graph.add(_ITEM, (self, item), {})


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
