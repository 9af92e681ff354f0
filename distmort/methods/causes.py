"""Life tables with several causes of death, and a gap in life expectancy split between them.

A `LifeTable` is of all causes, as (..., ages). `shares` are each cause's part of the deaths in each
band. They broadcast against the table, so an axis of causes may lead or follow one of groups.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, ratio
from distmort.methods.bands import Bands
from distmort.methods.decomposition import arriaga
from distmort.methods.lifetable import RADIX, LifeTable, from_the_top

_ALIKE = 1e-4


class GapParts(NamedTuple):
    """What each band and cause adds to a gap, and the years that a unit of its rate is `worth`."""

    contribution: Floats
    worth: Floats


def dying_of(table: LifeTable, shares: Floats) -> Floats:
    """The chance of dying of a cause in each band, beside all the others: q D(i) / D.

    This is the multiple-decrement table (Preston, Heuveline and Guillot 2001, box 4.1).
    """
    return table.qx * shares


def cause_deleted(table: LifeTable, shares: Floats) -> LifeTable:
    """The table without a cause, by Chiang's method (Preston, Heuveline and Guillot 2001, box 4.2).

    With R the other causes' share, p* = p^R, a* = n + R (a − n) q / q* (their equation 4.8), and
    e* = e / R in the open band. In a five-year band between two others, a* follows the slope of
    deaths instead: n/2 + (n/24) (d*(x+n) − d*(x−n)) / d*(x) (equation 4.6).

    >>> from distmort.methods.lifetable import life_table
    >>> table = life_table(np.array([0.02, 0.1]), Bands(np.array([60, 70])), np.array([5.0, 10.0]))
    >>> cause_deleted(table, np.array([1.0, 0.5])).ex
    array([30., 20.])
    """
    rest, widths = np.clip(1 - shares, 0, 1), table.bands.widths
    n, q, a, r = widths[:-1], table.qx[..., :-1], table.ax[..., :-1], rest[..., :-1]
    qx = np.concatenate([1 - (1 - q) ** r, np.ones_like(rest[..., -1:])], axis=-1)
    own = np.where(qx[..., :-1] > 0, n + r * (a - n) * ratio(q, qx[..., :-1]), a)
    before, within, after = qx[..., :-2], qx[..., 1:-1], qx[..., 2:]
    slope = ratio((1 - within) * after - ratio(before, 1 - before), within)
    is_regular = (widths[:-2] == 5) & (widths[1:-1] == 5) & (widths[2:] == 5) & ~np.isnan(slope)
    own[..., 1:] = np.where(is_regular, np.clip(2.5 + 5 / 24 * slope, 0, 5), own[..., 1:])
    ax = np.concatenate([own, ratio(table.ex[..., -1:], rest[..., -1:])], axis=-1)
    lived = np.append(n, 0) * (1 - qx) + ax * qx
    return LifeTable(table.bands, ratio(qx, lived), ax, qx, from_the_top(lived, 1 - qx))


def gain_without(table: LifeTable, shares: Floats) -> Floats:
    """The life expectancy at the first age that deleting a cause would add.

    It is measured from the table with nothing deleted and the same rule for a, so that a cause
    with no deaths gains nothing, however the table's own a was chosen.
    """
    with_it, without = (cause_deleted(table, each) for each in (np.zeros_like(table.qx), shares))
    return (without.ex - with_it.ex)[..., 0]


def sensitivity(table: LifeTable) -> Floats:
    """−∂e/∂m: the life expectancy at the first age that a unit of each band's rate takes.

    It is l (n − a + e(x+n)) n / (1 + (n − a) m)² in a closed band, and l / m² in the open one.
    """
    n, m, a = table.bands.widths[:-1], table.mx[..., :-1], table.ax[..., :-1]
    closed = table.years_lost[..., :-1] * n / (1 + (n - a) * m) ** 2
    return table.lx / RADIX * np.concatenate([closed, table.ex[..., -1:] ** 2], axis=-1)


def split_gap(first: LifeTable, second: LifeTable, ours: Floats, theirs: Floats) -> GapParts:
    """e(second) − e(first) by age and cause, given each table's shares, `ours` and `theirs`.

    Arriaga's (1984) part for each band is averaged over both directions, and split in proportion
    to the causes' differences in rate. Where the rates of all causes are nearly equal, that ratio
    is replaced by its limit, so causes that cancel are still seen. The parts add up exactly.

    >>> from distmort.methods.lifetable import life_table
    >>> table = life_table(np.array([0.1]), Bands(np.array([90])), np.array([10.0]))
    >>> split_gap(table, table, np.array([[0.6], [0.4]]), np.array([[0.5], [0.5]]))[0].round(9)
    array([[ 1.],
           [-1.]])
    """
    by_age = (np.add(*arriaga(first, second)) - np.add(*arriaga(second, first))) / 2
    fall = first.mx - second.mx
    differ = np.abs(fall) > _ALIKE * (first.mx + second.mx)
    worth = np.where(differ, ratio(by_age, fall), (sensitivity(first) + sensitivity(second)) / 2)
    parts = worth * (first.mx * ours - second.mx * theirs)
    pooled = np.nan_to_num(ratio(first.mx * ours + second.mx * theirs, first.mx + second.mx))
    return GapParts(parts + (by_age - worth * fall) * pooled, worth)


def years_short_of(age: int, bands: Bands) -> Floats:
    """The years before `age` that a death in the middle of each band loses. It is a band's edge.

    >>> years_short_of(75, Bands(np.array([0, 1, 5, 75])))
    array([74.5, 72. , 35. ,  0. ])
    """
    return np.maximum(age - bands.starts - bands.widths / 2, 0)


def expectancy_lost(mx: Floats, ax: Floats, bands: Bands, shares: Floats) -> Floats:
    """The years before the end of some closed `bands` that each person loses to a cause.

    Σ d(i) (end − x − a) / l (Andersen, Canudas-Romo and Keiding 2013). With the years that are
    lived in those bands, the causes add up to their whole span.

    >>> mx, ax, shares = np.array([[0.2], [5.0], [0.4]])
    >>> float(expectancy_lost(mx, ax, Bands(np.array([65]), 75), shares))
    2.0
    """
    n = bands.widths
    qx = np.minimum(n * mx / (1 + (n - ax) * mx), 1)
    alive = np.cumprod(np.concatenate([np.ones_like(qx[..., :1]), 1 - qx[..., :-1]], -1), -1)
    return (alive * qx * (bands.edges[-1] - bands.starts - ax) * shares).sum(-1)
