"""Fewer points for boundaries, with no gap between neighbours and no loss of small areas."""

import numpy as np

from distmort.methods.arrays import Flags, Floats

_SHORTEST_RING = 6
_CLOSE_ENOUGH = 0.02


def thinned(points: np.ndarray, ring: np.ndarray, size: Floats, most: int) -> np.ndarray:
    """The positions of the points to keep, which are about `most` if that can be reached.

    `points` are whole numbers below 2³¹. Those of one `ring` are together, and its first is not
    repeated. This is Visvalingam's method, taken many points at a time: a point goes if the
    triangle with its two neighbours is small beside the `size` of the smallest shape that has it.
    A point goes from all its rings or from none, so a shared border stays shared.

    >>> square = np.array([[0, 0], [5, 0], [9, 0], [9, 9], [5, 9], [0, 9]])
    >>> thinned(square, np.zeros(6, int), np.full(6, 81.0), 4).tolist()
    [0, 2, 3, 5]
    """
    kept = np.arange(len(points))
    if len(kept) <= most:
        return kept
    corners, corner = np.unique(points[:, 0] << 32 | points[:, 1], return_inverse=True)
    smallest = np.full(len(corners), np.inf)
    np.minimum.at(smallest, corner, np.maximum(size, 1))
    turn = np.random.default_rng(0).permutation(len(corners))
    while (surplus := len(kept) - most) > _CLOSE_ENOUGH * most:
        own, place = corner[kept], points[kept]
        before, after, length = _around(ring[kept])
        back, on = place[before] - place, place[after] - place
        weight = np.abs(back[:, 0] * on[:, 1] - back[:, 1] * on[:, 0]) / smallest[own]
        fixed = _junctions(own, before, after, len(corners))
        fixed[own[length < _SHORTEST_RING]] = True
        weight[fixed[own]] = np.inf
        slight = (weight <= np.partition(weight, surplus - 1)[surplus - 1]) & ~fixed[own]
        rank = np.where(slight, turn[own], len(corners))
        goes = (rank < rank[before]) & (rank < rank[after])  # never two neighbours at once
        if not goes.any():
            break
        kept = kept[~goes]
    return kept


def _around(ring: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each point, the positions of the points before and after it, and its ring's length."""
    first = np.flatnonzero(np.diff(ring, prepend=-1))
    last = np.append(first[1:], len(ring)) - 1
    before, after = np.arange(len(ring)) - 1, np.arange(len(ring)) + 1
    before[first], after[last] = last, first
    return before, after, np.repeat(last - first + 1, last - first + 1)


def _junctions(own: np.ndarray, before: np.ndarray, after: np.ndarray, corners: int) -> Flags:
    """Whether borders part at each corner, so that its neighbours differ from ring to ring."""
    one, other = own[before], own[after]
    pair = np.minimum(one, other) * corners + np.maximum(one, other)
    any_pair, parts = np.zeros(corners, np.int64), np.zeros(corners, bool)
    any_pair[own] = pair
    parts[own[pair != any_pair[own]]] = True
    return parts
