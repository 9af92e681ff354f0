"""The two spatial priors, as fields with a level, and perhaps a trend, at each node."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.latent.model import Contrast, Field


class Effect(NamedTuple):
    """A way in which places differ, such as level or trend: its `loading` and usual size."""

    name: str
    loading: Floats
    sd: float


def nested(levels: Sequence[tuple[str, Ints]], effects: Sequence[Effect]) -> tuple[Field, Ints]:
    """The nested field: each parent departs from its own parent, and the highest from zero.

    `levels` run from the top down. Each has a name, and the number of every area's parent at that
    level. Also gives each area's node, which is its lowest parent.

    >>> levels = [("region", np.array([0, 0, 1])), ("district", np.array([0, 1, 2]))]
    >>> field, node = nested(levels, [Effect("level", np.ones(5), 0.1)])
    >>> [contrast.name for contrast in field.contrasts], node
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
        contrasts += [
            Contrast(f"{name}_{effect.name}", column, structure, rank, spread, effect.sd**2)
            for column, effect in enumerate(effects)
        ]
    anchors = np.zeros((firsts[-1], len(effects)))
    return Field(_loading(effects), anchors, tuple(contrasts)), nodes[-1]


def autoregressive(pairs: Ints, areas: int, effects: Sequence[Effect]) -> tuple[Field, Ints]:
    """The intrinsic conditional autoregression of Besag, York and Mollié (1991).

    `pairs` (links, 2) gives each pair of neighbours once. The prior says nothing of the mean of a
    connected component, so one area of each has a weak prior of its own. For a fully connected
    map that merges with the overall level and trend, and changes no rate.
    """
    from scipy.sparse import csr_array, eye_array
    from scipy.sparse.csgraph import connected_components

    links = np.repeat(np.arange(len(pairs)), 2)
    signs = np.tile([1.0, -1.0], len(pairs))
    differences = csr_array((signs, (links, pairs.ravel())), (len(pairs), areas))
    structure = differences.T @ differences
    count, component = connected_components(structure, directed=False)
    anchor = np.unique(component, return_index=True)[1]
    anchors = np.zeros((areas, len(effects)))
    anchors[anchor] = [1 / (5 * effect.sd) ** 2 for effect in effects]
    to_anchor = csr_array((np.ones(areas), (range(areas), anchor[component])), (areas, areas))
    spread = eye_array(areas) - to_anchor
    contrasts = tuple(
        Contrast(f"spatial_{name}", column, structure.tocoo(), areas - count, spread, sd**2)
        for column, (name, _, sd) in enumerate(effects)
    )
    return Field(_loading(effects), anchors, contrasts), np.arange(areas)


def _loading(effects: Sequence[Effect]) -> Floats:
    return np.column_stack([effect.loading for effect in effects])
