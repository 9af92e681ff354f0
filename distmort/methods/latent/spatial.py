"""The spatial priors, as layers of the field: parents, neighbours, and patches of the map."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from distmort.methods.arrays import Ints
from distmort.methods.latent.field import Contrast, Design, Effect, Layer

_FEWEST_PATCHES, _AREAS_IN_A_PATCH = 200, 25
_PULL_TO_ZERO = 0.1


class Structure(NamedTuple):
    """How so many `areas` lie: in `levels` of parents, as `pairs` of neighbours, or neither."""

    areas: int
    levels: Sequence[tuple[str, Ints]] = ()
    pairs: Ints | None = None

    def layers(self, effects: Sequence[Effect], broad: Sequence[Effect] = ()) -> list[Layer]:
        """The layers that give places their `effects`, and larger places the `broad` ones too."""
        if self.levels:
            return [nested(self.levels, [*effects, *broad])]
        if self.pairs is None:
            return []
        layers = [autoregressive(self.pairs, self.areas, effects)]
        return [*layers, patchwork(self.pairs, self.groupings()[0], broad)] if broad else layers

    def groupings(self) -> list[Ints]:
        """Each area's parent at each level from the top down, or else its patch of the map."""
        if self.pairs is None:
            return [parents for _, parents in self.levels]
        return [patches(self.pairs, self.areas)]


def nested(levels: Sequence[tuple[str, Ints]], effects: Sequence[Effect]) -> Layer:
    """The nested layer: each parent departs from its own parent, and the highest from zero.

    `levels` run from the top down. Each has a name, and the number of every area's parent at that
    level. An area's node is its lowest parent.

    >>> levels = [("region", np.array([0, 0, 1])), ("district", np.array([0, 1, 2]))]
    >>> layer = nested(levels, [Effect("level", np.ones((5, 1)), 0.1)])
    >>> [contrast.name for contrast in layer.contrasts], layer.design.node[:, 0]
    (['region_level', 'district_level'], array([2, 3, 4]))
    """
    from scipy.sparse import csr_array

    firsts = np.cumsum([0] + [parents.max() + 1 for _, parents in levels])
    nodes = [first + parents for first, (_, parents) in zip(firsts, levels, strict=False)]
    leaves, an_area = np.unique(nodes[-1], return_index=True)
    contrasts = []
    for depth, (name, parents) in enumerate(levels):
        rank, member = parents.max() + 1, np.unique(parents, return_index=True)[1]
        shape = (rank, firsts[-1])
        differences = csr_array((np.ones(rank), (range(rank), nodes[depth][member])), shape)
        if depth:
            above = nodes[depth - 1][member]
            differences -= csr_array((np.ones(rank), (range(rank), above)), shape)
        below = csr_array((np.ones(len(leaves)), (leaves, parents[an_area])), shape[::-1])
        structure, spread = (differences.T @ differences).tocoo(), below @ differences
        contrasts += [Contrast(f"{name}_{e.name}", e, structure, rank, spread) for e in effects]
    anchors = np.zeros((firsts[-1], width(effects)))
    return Layer(Design.one_each(nodes[-1]), tuple(effects), tuple(contrasts), anchors)


def autoregressive(pairs: Ints, areas: int, effects: Sequence[Effect]) -> Layer:
    """The intrinsic conditional autoregression of Besag, York and Mollié (1991).

    `pairs` (links, 2) gives each pair of neighbours once. The prior says nothing of the mean of a
    connected component, so one area of each has a weak prior of its own. For a fully connected
    map that merges with the overall level and trend, and changes no rate.
    """
    from scipy.sparse import csr_array, eye_array
    from scipy.sparse.csgraph import connected_components

    structure = _laplacian(pairs, areas)
    count, component = connected_components(structure, directed=False)
    anchor = np.unique(component, return_index=True)[1]
    anchors = np.zeros((areas, width(effects)))
    anchors[anchor] = [1 / (5 * effect.sd) ** 2 for effect in effects for _ in effect.loading.T]
    to_anchor = csr_array((np.ones(areas), (range(areas), anchor[component])), (areas, areas))
    spread = eye_array(areas) - to_anchor
    contrasts = tuple(
        Contrast(f"spatial_{effect.name}", effect, structure.tocoo(), areas - count, spread)
        for effect in effects
    )
    return Layer(Design.one_each(np.arange(areas)), tuple(effects), contrasts, anchors)


def patches(pairs: Ints, areas: int) -> Ints:
    """Each area's patch: the nearest, in steps between neighbours, of some evenly numbered areas.

    On a small map every area is a patch. So is a piece of the map that has none of those areas.
    """
    from scipy.sparse.csgraph import connected_components, dijkstra

    count = min(areas, max(_FEWEST_PATCHES, areas // _AREAS_IN_A_PATCH))
    links, centres = abs(_laplacian(pairs, areas)), np.arange(count) * areas // count
    nearest = dijkstra(
        links, indices=centres, unweighted=True, min_only=True, return_predecessors=True
    )[2]
    piece = connected_components(links, directed=False)[1]
    return np.unique(np.where(nearest < 0, areas + piece, nearest), return_inverse=True)[1]


def patchwork(pairs: Ints, patch: Ints, effects: Sequence[Effect]) -> Layer:
    """A proper conditional autoregression (Leroux, Lei and Breslow 2000) between patches.

    It carries the effects of which there are too many to give to every area of a large map.
    """
    from scipy.sparse import eye_array

    count, links = patch.max() + 1, np.unique(np.sort(patch[pairs], axis=1), axis=0)
    each = eye_array(count, format="csr")
    structure = _laplacian(links[links[:, 0] != links[:, 1]], count) + _PULL_TO_ZERO * each
    contrasts = [Contrast(f"spatial_{e.name}", e, structure.tocoo(), count, each) for e in effects]
    anchors = np.zeros((count, width(effects)))
    return Layer(Design.one_each(patch), tuple(effects), tuple(contrasts), anchors)


def width(effects: Sequence[Effect]) -> int:
    """The number of columns that some effects have between them."""
    return sum(effect.loading.shape[1] for effect in effects)


def _laplacian(pairs: Ints, nodes: int) -> Any:
    from scipy.sparse import csr_array

    links = np.repeat(np.arange(len(pairs)), 2)
    signs = np.tile([1.0, -1.0], len(pairs))
    differences = csr_array((signs, (links, pairs.ravel())), (len(pairs), nodes))
    return differences.T @ differences
