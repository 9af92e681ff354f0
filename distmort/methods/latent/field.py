"""The sparse field: effects that some areas share, such as those of a parent, a class or a slope.

The field is made of layers. A layer has nodes, and each node has the same effects, such as a level
and a trend. An area takes a weighted sum of a few nodes from each layer, so that in the end it has
one value for each column of the field's `loading`. The unknowns stand in one vector, in order of
layer, node and effect.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Any, NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.latent.sparse import Pattern, analyse


class Effect(NamedTuple):
    """A way in which places differ, such as level or trend, and its usual size.

    `loading` is (cells, columns). Its columns are independent, and have the same variance.
    """

    name: str
    loading: Floats
    sd: float


class Design(NamedTuple):
    """The nodes that each area takes from, and their weights, both as (areas, slots)."""

    node: Ints
    weight: Floats

    @classmethod
    def one_each(cls, node: Ints) -> "Design":
        """Each area belongs to one node, or to none if that is −1."""
        return cls(np.maximum(node, 0)[:, None], 1.0 * (node >= 0)[:, None])

    def spread(self, areas: Ints, values: Floats) -> Floats:
        """The areas' weighted sums of `values`, which has a row for each node."""
        matrix = _sparse(self.node[areas], self.weight[areas], len(values))
        return matrix @ values.reshape(len(values), -1)

    def gather(self, areas: Ints, values: Floats) -> tuple[Ints, Floats]:
        """The nodes that the areas reach, and for each the weighted sum of the areas' `values`."""
        nodes, node = np.unique(self.node[areas], return_inverse=True)
        matrix = _sparse(node, self.weight[areas], len(nodes))
        return nodes, matrix.T @ values.reshape(len(areas), -1)


@dataclass(frozen=True, eq=False)
class Contrast:
    """A variance of a layer: each column of one `effect` has the prior precision `structure` / θ.

    `structure` is a sparse (nodes, nodes) matrix of the given `rank`. `spread` takes the layer's
    values to the part of them that this variance accounts for.
    """

    name: str
    effect: Effect
    structure: Any
    rank: int
    spread: Any


@dataclass(frozen=True, eq=False)
class Layer:
    """Nodes that each have the same `effects`, and the `design` by which areas take from them.

    `anchors` (nodes, columns) is a fixed precision that holds what the contrasts leave free.
    The nodes of a layer that is not `local` each reach all over the map, and are eliminated last.
    `owners` names the covariate to which each node belongs, if they belong to any.
    """

    design: Design
    effects: tuple[Effect, ...]
    contrasts: tuple[Contrast, ...]
    anchors: Floats
    local: bool = True
    owners: Sequence[str] = ()

    @property
    def shape(self) -> tuple[int, ...]:
        """The numbers of nodes and of columns."""
        return self.anchors.shape

    def columns(self, effect: Effect) -> slice:
        """Where one of the effects stands among a node's columns."""
        before = self.effects[: [each.name for each in self.effects].index(effect.name)]
        first = sum(each.loading.shape[1] for each in before)
        return slice(first, first + effect.loading.shape[1])


class Overlap(NamedTuple):
    """The pairs of `nodes` (pairs, 2) of two layers that share an area, and their `design`.

    Each pair has a dense block in the posterior precision, whose entries begin at `start`.
    """

    first: int
    second: int
    nodes: Ints
    design: Design
    start: int


class Rows(NamedTuple):
    """Some rows of a long array: where they are `at`, with no repeats, and their `values`."""

    at: Ints
    values: Floats


@dataclass(frozen=True, eq=False)
class Field:
    """The `layers` of a model with so many `cells`. Effects of one name must be the same."""

    cells: int
    layers: tuple[Layer, ...] = ()

    @classmethod
    def none(cls, cells: int) -> "Field":
        """The field of a model that has none."""
        return cls(cells)

    @cached_property
    def loading(self) -> Floats:
        """How an area's values reach its cells, as (cells, columns)."""
        return np.hstack([np.zeros((self.cells, 0)), *self._loadings.values()])

    @cached_property
    def columns(self) -> list[Ints]:
        """Each layer's columns of the `loading`."""
        names = np.array([name for name, each in self._loadings.items() for _ in each.T])
        return [
            np.concatenate([np.flatnonzero(names == effect.name) for effect in layer.effects])
            for layer in self.layers
        ]

    @cached_property
    def unknowns(self) -> list[Ints]:
        """The numbers of each layer's unknowns, as (nodes, columns)."""
        return self.by_layer(np.arange(self.size))

    @property
    def size(self) -> int:
        """The number of unknowns."""
        return sum(layer.anchors.size for layer in self.layers)

    @property
    def contrasts(self) -> list[Contrast]:
        return [contrast for layer in self.layers for contrast in layer.contrasts]

    @cached_property
    def overlaps(self) -> list[Overlap]:
        """The overlap of every two layers, and of each with itself."""
        found, start = [], 0
        for i, j in combinations_with_replacement(range(len(self.layers)), 2):
            nodes, design = _pairs(self.layers[i].design, self.layers[j].design)
            found.append(Overlap(i, j, nodes, design, start))
            start += len(nodes) * self.layers[i].shape[1] * self.layers[j].shape[1]
        return found

    @cached_property
    def entries(self) -> int:
        """The number of entries in the overlaps' blocks."""
        return sum(int(np.prod(self._block_shape(overlap))) for overlap in self.overlaps)

    def by_layer(self, values: np.ndarray) -> list[np.ndarray]:
        """Views of `values` (unknowns, ...) for each layer, as (nodes, columns, ...)."""
        ends = np.cumsum([layer.anchors.size for layer in self.layers], dtype=int)
        split = zip(self.layers, np.split(values, ends), strict=False)
        return [mine.reshape(*layer.shape, *values.shape[1:]) for layer, mine in split]

    def by_overlap(self, values: Floats) -> Iterator[tuple[Overlap, Floats]]:
        """Each overlap, with a view of its blocks (pairs, columns, columns) among `values`."""
        for overlap in self.overlaps:
            shape = self._block_shape(overlap)
            yield overlap, values[overlap.start : overlap.start + np.prod(shape)].reshape(shape)

    def of_area(self, area: int, by_layer: list[Floats], k: int) -> Floats:
        """One area's values (columns, k), from those of the unknowns `by_layer`."""
        found = np.zeros((self.loading.shape[1], k), np.float32)
        for layer, at, values in zip(self.layers, self._runs, by_layer, strict=True):
            for node, weight in zip(*(v[area].tolist() for v in layer.design), strict=True):
                found[at] += values[node] if weight == 1 else weight * values[node]
        return found

    def spread(self, areas: Ints, values: Floats) -> Floats:
        """From the unknowns' `values` (unknowns, k) to the areas', as (areas, columns, k)."""
        found = np.zeros((len(areas), self.loading.shape[1], values.shape[1]), values.dtype)
        for layer, at, mine in zip(self.layers, self._runs, self.by_layer(values), strict=True):
            found[:, at] += layer.design.spread(areas, mine).reshape(len(areas), *mine.shape[1:])
        return found

    def gather(self, areas: Ints, values: Floats) -> Iterator[Rows]:
        """The transpose of `spread`: each layer's sums of `values` (areas, columns, k)."""
        for layer, at, unknowns in zip(self.layers, self._runs, self.unknowns, strict=True):
            nodes, sums = layer.design.gather(areas, values[:, at])
            yield Rows(unknowns[nodes].ravel(), sums.reshape(-1, values.shape[2]))

    def reached(self, areas: Ints) -> Ints:
        """The unknowns that some areas take from, in order."""
        layers = zip(self.layers, self.unknowns, strict=True)
        each = [unknowns[np.unique(layer.design.node[areas])].ravel() for layer, unknowns in layers]
        return np.concatenate([np.zeros(0, int), *each])

    def spread_covariance(self, areas: Ints, values: Floats) -> Floats:
        """From the covariance at the overlaps' entries to each area's (columns, columns)."""
        found = np.zeros((len(areas), *2 * self.loading.shape[1:]))
        for overlap, blocks in self.by_overlap(values):
            mine = overlap.design.spread(areas, blocks).reshape(len(areas), *blocks.shape[1:])
            found[self._square(overlap)] += mine
            if overlap.first != overlap.second:
                found.mT[self._square(overlap)] += mine
        return found

    def gather_precision(self, areas: Ints, values: Floats) -> Iterator[Rows]:
        """Each overlap's sums of the areas' precisions `values` (areas, columns, columns)."""
        for overlap in self.overlaps:
            pairs, sums = overlap.design.gather(areas, values[self._square(overlap)])
            entries = overlap.start + pairs[:, None] * sums.shape[1] + np.arange(sums.shape[1])
            yield Rows(entries.ravel(), sums.ravel())

    def precision(self, of_counts: Floats, variances: Floats) -> Floats:
        """The posterior precision at the `pattern`'s entries, given the counts' at the overlaps."""
        priors = [
            np.repeat(contrast.structure.data / variance, contrast.effect.loading.shape[1])
            for contrast, variance in zip(self.contrasts, variances, strict=True)
        ]
        anchors = [layer.anchors.ravel() for layer in self.layers]
        mirrored = [v.ravel() for o, v in self.by_overlap(of_counts) if o.first != o.second]
        return np.concatenate([of_counts, *priors, *anchors, *mirrored])

    def pattern(self) -> Pattern:
        """Where the precision has entries: overlaps, contrasts, anchors, and overlaps mirrored."""
        if not self.layers:
            return Pattern([], 0)
        blocks, priors, mirrored = [], [], []
        for overlap in self.overlaps:
            rows = self.unknowns[overlap.first][overlap.nodes[:, 0], :, None]
            columns = self.unknowns[overlap.second][overlap.nodes[:, 1], None, :]
            blocks.append(np.reshape(np.broadcast_arrays(rows, columns), (2, -1)))
            mirrored += [blocks[-1][::-1]] * (overlap.first != overlap.second)
        for layer, unknowns in zip(self.layers, self.unknowns, strict=True):
            for contrast in layer.contrasts:
                mine = unknowns[:, layer.columns(contrast.effect)]
                priors.append(mine[np.array(contrast.structure.coords)].reshape(2, -1))
        rows, columns = np.hstack([*blocks, *priors, [range(self.size)] * 2, *mirrored])
        nodes, widths = np.transpose([layer.shape for layer in self.layers])
        local = np.repeat([layer.local for layer in self.layers], nodes)
        return analyse(rows, columns, np.repeat(widths, nodes), ~local)

    @cached_property
    def _runs(self) -> list[Any]:
        return list(map(_run, self.columns))

    @cached_property
    def _loadings(self) -> dict[str, Floats]:
        widest_first = sorted(self.layers, key=lambda layer: -layer.shape[1])
        return {effect.name: effect.loading for layer in widest_first for effect in layer.effects}

    def _block_shape(self, overlap: Overlap) -> tuple[int, int, int]:
        first, second = self.layers[overlap.first], self.layers[overlap.second]
        return len(overlap.nodes), first.shape[1], second.shape[1]

    def _square(self, overlap: Overlap) -> tuple:
        first, second = self.columns[overlap.first], self.columns[overlap.second]
        if isinstance(_run(first), slice) or isinstance(_run(second), slice):
            return np.s_[:, _run(first), _run(second)]
        return np.s_[:, first[:, None], second]


def _pairs(first: Design, second: Design) -> tuple[Ints, Design]:
    """The pairs of nodes that share an area, and the design whose nodes are those pairs."""
    areas, base = len(first.node), second.node.max() + 1
    weight = (first.weight[:, :, None] * second.weight[:, None]).reshape(areas, -1)
    both = (first.node[:, :, None] * base + second.node[:, None]).reshape(areas, -1)
    both[weight == 0] = both.flat[np.argmax(weight != 0)]
    distinct, pair = np.unique(both, return_inverse=True)
    return np.column_stack(np.divmod(distinct, base)), Design(pair.astype(np.int32), weight)


def _run(columns: Ints) -> Any:
    """The columns as a slice if they are side by side, since indexing by one copies nothing."""
    first, end = columns[0], columns[0] + len(columns)
    return slice(first, end) if np.array_equal(columns, np.arange(first, end)) else columns


def _sparse(node: Ints, weight: Floats, nodes: int) -> Any:
    from scipy.sparse import csr_array

    starts = np.arange(len(node) + 1) * node.shape[1]
    return csr_array((weight.ravel(), node.ravel(), starts), (len(node), nodes))
