"""Iterative proportional fitting (Deming and Stephan 1940), of many tables at once.

Tables are stacked as (tables, *dimensions). A margin has the same axes, with length one along each
dimension that it sums over. Every table stops at its own iteration, so its fit does not depend on
which others share the stack.
"""

from collections.abc import Sequence
from itertools import combinations
from string import ascii_letters
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints

_ROUNDING = 1e-14
"""The share of a margin that floating-point sums cannot resolve."""

_LONG_RUN = 100
"""Iterations after which a cell that is still falling steadily can be told from a settling one."""


class Stopping(NamedTuple):
    """The rule that ends a fit: margins met to `tolerance` people, or that share if `relative`."""

    tolerance: float = 1e-6
    relative: bool = False
    max_iterations: int = 1000

    def allowed(self, margin: Floats) -> Floats:
        """How far each fitted sum may lie from `margin`."""
        if self.relative:
            return max(self.tolerance, _ROUNDING) * margin
        return self.tolerance + _ROUNDING * margin


class IpfFit(NamedTuple):
    """The fitted tables. One that has not `converged` holds nothing of use."""

    table: Floats
    iterations: Ints
    converged: Flags


def fit(seed: Floats, margins: Sequence[Floats], stopping: Stopping) -> IpfFit:
    """Scale `seed` by margin / fitted sum, one margin after another, until all are met.

    The last margin is met exactly. Where the margins leave no room for a cell that the seed
    allows, plain iteration shrinks it only as 1/n. Such cells are found, and set to zero.

    >>> rows, columns = np.array([[[30.0], [70.0]]]), np.array([[[60.0, 40.0]]])
    >>> fit(np.array([[[3.0, 1.0], [1.0, 1.0]]]), [rows, columns], Stopping()).table.round(2)
    array([[[23.1,  6.9],
            [36.9, 33.1]]])
    """
    seed = np.broadcast_to(seed, np.broadcast_shapes(seed.shape, *(m.shape for m in margins)))
    most = stopping.max_iterations
    if most < _LONG_RUN:
        return _iterate(seed, margins, stopping, most)
    result = _iterate(seed, margins, stopping, most // 4)
    slow = ~result.converged
    if slow.any():
        further = _finish_slow_fits(result.table[slow], [m[slow] for m in margins], stopping)
        result.table[slow], result.converged[slow] = further.table, further.converged
        result.iterations[slow] += further.iterations
    return result


def summed(table: Floats, like: Floats) -> Floats:
    """The sums of `table` over the dimensions that the margin `like` lacks."""
    kept = [0, *(axis for axis in range(1, table.ndim) if like.shape[axis] > 1)]
    axes = ascii_letters[: table.ndim]
    sums = np.einsum(f"{axes}->{''.join(axes[axis] for axis in kept)}", table)
    return sums.reshape([n if axis in kept else 1 for axis, n in enumerate(table.shape)])


def totals(table: Floats) -> Floats:
    """The people in each table, with every axis kept."""
    return table.sum(axis=_dimensions(table), keepdims=True)


def factor(wanted: Floats, found: Floats) -> Floats:
    """The multiplier that turns `found` into `wanted`; zero where nothing was found.

    >>> factor(np.array([200.0, 5.0]), np.array([150.0, 0.0])).round(3)
    array([1.333, 0.   ])
    """
    return wanted / np.where(found > 0, found, np.inf)


def margin_error(table: Floats, margins: Sequence[Floats]) -> Floats:
    """The largest distance, in people, between each table's sums and its margins."""
    errors = [np.abs(summed(table, margin) - margin) for margin in margins]
    return np.max([error.max(axis=_dimensions(table)) for error in errors], axis=0)


def disagreement(margins: Sequence[Floats], stopping: Stopping) -> tuple[Floats, Flags]:
    """The largest gap between two margins in what they share, and whether it rules out a fit.

    Any two share their total. Margins of age × sex and sex × class also share each sex's.
    """
    gap, fatal = np.zeros(len(margins[0])), np.zeros(len(margins[0]), bool)
    for one, other in combinations(margins, 2):
        ours = summed(one, other)
        apart = np.abs(ours - summed(other, one))
        gap = np.maximum(gap, apart.max(axis=_dimensions(one)))
        fatal |= (apart > stopping.allowed(ours)).any(axis=_dimensions(one))
    return gap, fatal


def reconcile(margins: Sequence[Floats]) -> list[Floats]:
    """Rescale each margin to agree with those before it. One that cannot is left as it is.

    >>> reconcile([np.array([[[30.0], [70.0]]]), np.array([[[6.0, 4.0]]])])[1]
    array([[[60., 40.]]])
    """
    agreed = [margins[0]]
    for margin in margins[1:]:
        shared = [summed(earlier, margin) for earlier in reversed(agreed)]
        table, _, converged = fit(margin, shared, Stopping(1e-13, relative=True))
        table[~converged] = margin[~converged]
        agreed.append(table)
    return agreed


def _dimensions(table: Floats) -> tuple[int, ...]:
    return tuple(range(1, table.ndim))


def _finish_slow_fits(early: Floats, margins: Sequence[Floats], stopping: Stopping) -> IpfFit:
    """Go on from a quarter of the iterations to half, and then drop the cells that are vanishing.

    Over that time a cell that falls as 1/n halves. If the margins cannot be met without such
    cells, the table keeps them and runs to the end.
    """
    quarter = stopping.max_iterations // 4
    half = stopping.max_iterations - 2 * quarter
    table, iterations, converged = _iterate(early, margins, stopping, quarter)
    for drop in (True, False):
        rows = np.flatnonzero(~converged)
        start = np.where(drop & (table[rows] < 0.75 * early[rows]), 0, table[rows])
        further = _iterate(start, [margin[rows] for margin in margins], stopping, half)
        taken = further.converged | (not drop)
        table[rows[taken]], converged[rows] = further.table[taken], further.converged
        iterations[rows[taken]] += further.iterations[taken]
    return IpfFit(table, iterations, converged)


def _iterate(seed: Floats, margins: Sequence[Floats], stopping: Stopping, most: int) -> IpfFit:
    """Up to `most` iterations. The factors of a table with no solution may overflow."""
    with np.errstate(all="ignore"):
        shapes = [margin.shape[1:] for margin in margins]
        if seed.ndim == 3 and len(margins) == 2:
            rows, columns = (seed.shape[1], 1), (1, seed.shape[2])
            if shapes == [rows, columns]:
                return _scale_factors(seed, margins[0][..., 0], margins[1][:, 0], stopping, most)
            if shapes == [columns, rows]:
                turned = _iterate(seed.mT, [margin.mT for margin in margins], stopping, most)
                return turned._replace(table=np.ascontiguousarray(turned.table.mT))
        return _scale_cells(seed, margins, stopping, most)


def _scale_cells(seed: Floats, margins: Sequence[Floats], stopping: Stopping, most: int) -> IpfFit:
    """The fit of tables of any dimensions, by scaling every cell."""
    result = IpfFit(np.empty(seed.shape), np.full(len(seed), most), np.zeros(len(seed), bool))
    table, active = np.array(seed, dtype=float, order="C"), np.arange(len(seed))
    for iteration in range(1, most + 1):
        if not len(active):
            break
        for margin in margins:
            table *= factor(margin, summed(table, margin))
        done = np.ones(len(active), bool)
        for margin in margins:
            if done.any():
                met = np.abs(summed(table, margin) - margin) <= stopping.allowed(margin)
                done &= met.all(axis=_dimensions(table))
        if done.any():
            rows = active[done]
            result.table[rows], result.iterations[rows] = table[done], iteration
            result.converged[rows] = True
            table, active, margins = table[~done], active[~done], [m[~done] for m in margins]
    result.table[active] = table
    return result


def _scale_factors(
    seed: Floats, rows: Floats, columns: Floats, stopping: Stopping, most: int
) -> IpfFit:
    """The fit of two-way tables: r(i) · seed(i, j) · c(j), so only r and c need iterating."""
    seed = np.ascontiguousarray(seed, dtype=float)
    iterations, converged = np.full(len(seed), most), np.zeros(len(seed), bool)
    row_factors, column_factors = np.empty(rows.shape), np.empty(columns.shape)
    active, cells, allowed = np.arange(len(seed)), seed, stopping.allowed(rows)
    r: Floats = np.ones(rows.shape)
    c: Floats = np.ones(columns.shape)
    across = (cells @ c[..., None])[..., 0]
    for iteration in range(1, most + 1):
        if not len(active):
            break
        r = factor(rows, across)
        down = (r[:, None] @ cells)[:, 0]
        c = factor(columns, down)
        across = (cells @ c[..., None])[..., 0]
        done = (np.abs(r * across - rows) <= allowed).all(axis=1) & ~converged[active]
        if not done.any():
            continue
        done &= (np.abs(c * down - columns) <= stopping.allowed(columns)).all(axis=1)
        new = active[done]
        row_factors[new], column_factors[new] = r[done], c[done]
        iterations[new], converged[new] = iteration, True
        if (left := ~converged[active]).mean() < 0.7:  # copying is worth it only now and then
            active, cells, across = active[left], cells[left], across[left]
            rows, columns, allowed, r, c = (v[left] for v in (rows, columns, allowed, r, c))
    left = ~converged[active]
    row_factors[active[left]], column_factors[active[left]] = r[left], c[left]
    table = seed * row_factors[..., None]
    table *= column_factors[:, None]
    return IpfFit(table, iterations, converged)
