"""Kernel weights with an adaptive bandwidth, for compact blocks of points at a time.

Points that lie close together have nearly the same neighbours. So a block's weights form a small
dense matrix, and every weighted sum over its neighbourhoods is one matrix product.
A target is a point at which an estimate is wanted, and a donor an area whose counts may enter it.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints

Kernel: TypeAlias = Literal["tricube", "cubic"]

BLOCK_SIZE = 128
_ROUNDING = 1e-13
_SAMPLE_STEP = 16


class Pool(NamedTuple):
    """A run of donors among which the `k` nearest are wanted."""

    start: int
    stop: int
    k: int


class Neighbourhoods(NamedTuple):
    """The donors that matter to any target of a block, and `weights` as (targets, donors)."""

    donors: Ints
    weights: Floats

    def without(self, own: Ints) -> "Neighbourhoods":
        """The same with no weight on each target's `own` donor."""
        return Neighbourhoods(self.donors, self.weights * (self.donors != own[:, None]))


def compact_blocks(points: Floats, rows: Ints, size: int = BLOCK_SIZE) -> list[Ints]:
    """Halve `rows` of `points` across their principal axis until each block has at most `size`.

    >>> compact_blocks(np.array([[0.0], [9], [1], [8]]), np.arange(4), size=2)
    [array([0, 2]), array([3, 1])]
    """
    if len(rows) <= size:
        return [rows] if len(rows) else []
    centred = points[rows] - points[rows].mean(axis=0)
    axis = np.linalg.eigh(np.einsum("ij,ik->jk", centred, centred)).eigenvectors[:, -1]
    ordered = rows[np.argsort((centred * axis).sum(axis=1), kind="stable")]
    halves = np.array_split(ordered, 2)
    return [block for half in halves for block in compact_blocks(points, half, size)]


def neighbourhoods(
    targets: Floats,
    donors: Floats,
    pools: Sequence[Pool],
    kernel: Kernel = "tricube",
    phi: Floats | None = None,
) -> list[Neighbourhoods]:
    """Weights in each of the `pools`, from one set of distances.

    With v the distance over the distance to the k-th nearest donor, the weight is (1 − v³)³, or
    (1 − v)³ for the cubic kernel. A target that is a donor is its own nearest. If the k nearest
    coincide with the target, all that do weigh 1. Squared distances are divided by donors' `phi`.

    >>> points = np.array([[0.0], [1], [2], [3]])
    >>> [found] = neighbourhoods(points[:1], points, [Pool(0, 4, k=3)])
    >>> found.donors, found.weights.round(3)
    (array([0, 1]), array([[1.  , 0.67]]))
    """
    centre = targets.mean(axis=0)
    first, last = min(pool.start for pool in pools), max(pool.stop for pool in pools)
    targets, donors = targets - centre, donors[first:last] - centre
    phi = None if phi is None else phi[first:last]
    pools = [Pool(start - first, stop - first, k) for start, stop, k in pools]
    near = np.flatnonzero(_within_reach(targets, donors, pools, phi))
    squares = _squared_distances(targets, donors[near])
    noise = _ROUNDING * (targets**2).sum(axis=1, keepdims=True)
    if phi is not None:
        squares[squares <= noise] = 0
        squares /= phi[near]
        noise = np.zeros_like(noise)
    found = []
    for pool in pools:
        start, stop = np.searchsorted(near, [pool.start, pool.stop])
        kept, weights = _weigh(squares[:, start:stop], pool.k, noise, kernel)
        found.append(Neighbourhoods(first + near[start:stop][kept], weights))
    return found


def _within_reach(
    targets: Floats, donors: Floats, pools: Sequence[Pool], phi: Floats | None
) -> Flags:
    """By the triangle inequality about the origin, the donors that can be among the nearest."""
    radius = np.sqrt((targets**2).sum(axis=1).max())
    distance = np.sqrt(np.einsum("ij,ij->i", donors, donors))
    scale = 1 if phi is None else np.sqrt(phi)
    least, most = (distance - radius) / scale, (distance + radius) / scale
    near = np.zeros(len(donors), bool)
    for start, stop, k in pools:
        if stop > start:
            reach = _kth_smallest(most[None, start:stop], k).item()
            near[start:stop] |= least[start:stop] <= reach * (1 + 1e-9)
    return near


def _squared_distances(targets: Floats, donors: Floats) -> Floats:
    """|x|² − 2 x·y + |y|² as a single product."""
    left = np.column_stack([-2 * targets, (targets**2).sum(axis=1), np.ones(len(targets))])
    right = np.column_stack([donors, np.ones(len(donors)), np.einsum("ij,ij->i", donors, donors)])
    return left @ right.T


def _weigh(squares: Floats, k: int, noise: Floats, kernel: Kernel) -> tuple[Ints, Floats]:
    """The columns with any weight, and their weights. Squares up to `noise` count as zero."""
    if not squares.size:
        return np.arange(0), squares
    edge = _kth_smallest(squares, k)
    # Drawn in by a hair, so that donors tied with the k-th get no weight from rounding.
    edge = np.maximum(edge * (1 - _ROUNDING) - 2 * noise, 2 * noise + 1e-200)
    kept = np.flatnonzero((squares < edge).any(axis=0))
    v2 = squares.take(kept, axis=1)
    v2[v2 <= noise] = 0
    np.minimum(v2, edge, out=v2)
    v2 /= edge
    closeness = np.sqrt(v2)
    if kernel == "tricube":
        closeness *= v2
    np.subtract(1, closeness, out=closeness)
    closeness *= np.square(closeness, out=v2)
    return kept, closeness


def _kth_smallest(values: Floats, k: int) -> Floats:
    """Of each row, as a column. Selection is slow, so a sample first brackets the answer."""
    if k >= values.shape[1]:
        return values.max(axis=1, keepdims=True)
    sample = np.sort(values[:, ::_SAMPLE_STEP], axis=1)
    sample = np.pad(sample, [(0, 0), (1, 1)], constant_values=(-np.inf, np.inf))
    middle = k // _SAMPLE_STEP
    margin = 2 + int(2.5 * np.sqrt(middle * (1 - k / values.shape[1])))
    low, high = np.clip([middle - margin, middle + margin], 0, sample.shape[1] - 1)
    below = values < sample[:, low, None]
    inside = (values <= sample[:, high, None]) ^ below
    ends = np.cumsum([np.count_nonzero(row) for row in inside])
    brackets = np.split(values.compress(inside.ravel()), ends[:-1])
    found = np.empty((len(values), 1))
    for row, bracket in enumerate(brackets):
        rank = k - int(np.count_nonzero(below[row]))
        if not 0 < rank <= len(bracket):
            rank, bracket = k, values[row].copy()
        bracket.partition(rank - 1)
        found[row] = bracket[rank - 1]
    return found
