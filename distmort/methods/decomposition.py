"""Differences in length of life, split by age and into parts within and between groups."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, ratio
from distmort.methods.lifetable import RADIX, LifeTable, from_the_top


class Lifespans(NamedTuple):
    """The mean and variance of remaining life, and a weight in any unit: (..., groups, ages)."""

    mean: Floats
    variance: Floats
    weight: Floats


class VarianceSplit(NamedTuple):
    """The mean of remaining life in a mixture of groups, and the two parts of its variance."""

    mean: Floats
    within: Floats
    between: Floats

    @property
    def total(self) -> Floats:
        """The variance of the mixture."""
        return self.within + self.between

    @property
    def share(self) -> Floats:
        """The part of it that lies between groups."""
        return ratio(self.between, self.total)


def split_variance(groups: Lifespans) -> VarianceSplit:
    """Within = Σ π V and between = Σ π (e − ē)² (Seaman, Caswell and Riffe 2017, eqs 7 and 9).

    >>> split = split_variance(Lifespans(*np.array([[[70.0], [80]], [[200], [100]], [[1], [1]]])))
    >>> split.within, split.between
    (array([150.]), array([25.]))
    """
    mean = _average(groups.mean, groups.weight)
    between = _average((groups.mean - mean[..., None, :]) ** 2, groups.weight)
    return VarianceSplit(mean, _average(groups.variance, groups.weight), between)


def share_limits(
    groups: Lifespans, shocks: Iterable[Lifespans], confidence: float = 0.95
) -> tuple[Floats, Floats]:
    """Limits for the between-group share.

    Each of the `shocks` is the change in every group that one standard error of an independent
    source of noise would make. A share is a sum of squares, which noise alone makes positive. So
    it is taken as a scaled noncentral χ², with the delta method's variance and that noise as its
    mean when groups do not differ, and the limits are those of the noncentrality.
    """
    from scipy.special import chndtr, chndtrinc

    split = split_variance(groups)
    mean, within, between, total, share = (
        v[..., None, :] for v in (*split, split.total, split.share)
    )
    everyone = groups.weight.sum(-2, keepdims=True)
    pi, distance = ratio(groups.weight, everyone), groups.mean - mean
    per_weight = (1 - share) * (distance**2 - between) - share * (groups.variance - within)
    slopes = 2 * (1 - share) * pi * distance, -share * pi, ratio(per_weight, everyone)
    variance, noise = np.zeros((2, *pi.shape))
    for shock in shocks:
        variance += ratio(sum(a * b for a, b in zip(slopes, shock, strict=True)), total) ** 2
        noise += ratio(pi * (1 - pi) * shock.mean**2, total)
    variance, noise = (np.where(pi > 0, v, 0).sum(-2) for v in (variance, noise))
    freedom = np.maximum((pi > 0).sum(-2) - 1, 1)
    differ = split.share > 1e-6 * noise
    scale = np.where(differ, ratio(variance, 4 * split.share), noise / freedom)
    x, freedom = ratio(split.share, scale), ratio(noise, scale)

    def limit(p: float) -> Floats:
        return scale * np.where(chndtr(x, freedom, 0) <= p, 0, chndtrinc(x, freedom, p))

    tail = (1 - confidence) / 2
    return np.minimum(limit(1 - tail), split.share), np.clip(limit(tail), split.share, 1)


def arriaga(first: LifeTable, second: LifeTable) -> tuple[Floats, Floats]:
    """Each band's direct and indirect part of e(second) − e(first) (Arriaga 1984).

    Direct: l¹(x) (L²/l² − L¹/l¹). Indirect, with the interaction: l¹(x) (q¹ − q²) e²(x+n).

    >>> from distmort.methods.lifetable import Bands, life_table
    >>> bands, ax = Bands(np.array([60, 70])), np.array([5.0, 10])
    >>> low, high = (life_table(np.array([m, 0.1]), bands, ax) for m in (0.05, 0.0))
    >>> arriaga(low, high)
    (array([2., 0.]), array([4., 0.]))
    """
    alive, ahead = first.lx / RADIX, _next(second.ex)
    ours, theirs = (table.ex - (1 - table.qx) * _next(table.ex) for table in (first, second))
    return alive * (theirs - ours), alive * (first.qx - second.qx) * ahead


def life_disparity(table: LifeTable) -> Floats:
    """e†: the life expectancy lost at death, on average, by those who reach each age.

    e†(x) = Σ d(y) e(y + a) / l(x) (Vaupel and Canudas-Romo 2003), with e interpolated in a band.

    >>> from distmort.methods.lifetable import Bands, life_table
    >>> life_disparity(life_table(np.array([0.1]), Bands(np.array([90])), np.array([10.0])))
    array([10.])
    """
    at_death = table.ex + table.ax / table.bands.widths * (_next(table.ex) - table.ex)
    return from_the_top(table.qx * at_death, 1 - table.qx)


def _next(values: Floats) -> Floats:
    """The next band's value, and zero after the last."""
    return np.concatenate([values[..., 1:], np.zeros_like(values[..., :1])], axis=-1)


def _average(values: Floats, weight: Floats) -> Floats:
    return ratio(np.where(weight == 0, 0, weight * values).sum(-2), weight.sum(-2))
