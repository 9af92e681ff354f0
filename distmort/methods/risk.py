"""The two stages of Cairns, Kleinow and Wen (2023): rate = national rate × F1 × F2.

F1 is the relative risk of an area's characteristics, and F2 what remains of its place. Each stage
works on compact blocks of areas that know nothing of one another, so any worker may take any block.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.local_regression import fit_locally, standard_errors
from distmort.methods.neighbours import (
    Kernel,
    Neighbourhoods,
    Pool,
    compact_blocks,
    neighbourhoods,
)
from distmort.methods.residuals import poisson_deviance

NO_CLASS = -1
OWN_CLASS, ALL_CLASSES = -2, -3
"""The areas against which an area is fitted (cases A and D). A class's number gives case E."""

_LEAST_RISK = 0.01


@dataclass(frozen=True, eq=False)
class Traits:
    """Areas' characteristics: `predictors` and `nuisance` (areas, variables), `classes` from 0."""

    predictors: Floats
    nuisance: Floats
    classes: Ints

    @cached_property
    def complete(self) -> Flags:
        """Which areas have every variable and a class."""
        missing = np.isnan(self.predictors).any(axis=1) | np.isnan(self.nuisance).any(axis=1)
        return ~missing & (self.classes != NO_CLASS)

    def only(self, rows: Ints | Flags) -> "Traits":
        """Some of the areas."""
        return Traits(self.predictors[rows], self.nuisance[rows], self.classes[rows])

    def standardised(self, over: "Traits") -> "Traits":
        """Predictors less their mean, over their standard deviation, among the areas `over`."""
        known = over.predictors[over.complete]
        spread = np.where(np.ptp(known, axis=0) > 0, known.std(axis=0), 1)
        return Traits((self.predictors - known.mean(axis=0)) / spread, self.nuisance, self.classes)

    def blocks(self) -> list[Ints]:
        """The complete areas, in compact blocks of one class each."""
        classes = np.unique(self.classes[self.complete])
        members = (np.flatnonzero(self.complete & (self.classes == c)) for c in classes)
        return [block for rows in members for block in compact_blocks(self.predictors, rows)]


class F1(NamedTuple):
    """Stage 1, as (areas, strata): with actual, no and average nuisance (cases A, B and C).

    `slopes` have a last axis of variables, and are NaN where a variable was dropped.
    `too_low` marks where a neighbourhood's mean stands in for a line that fell to zero.
    """

    actual: Floats
    none: Floats
    average: Floats
    standard_error: Floats
    slopes: Floats
    too_low: Flags


class StageOne:
    """Local linear regression of `deaths` over `expected`, both (areas, strata), on `traits`.

    >>> x, expected = np.arange(5.0)[:, None], np.full((5, 1), 10.0)
    >>> traits = Traits(x, np.empty((5, 0)), np.zeros(5, int))
    >>> [f1] = StageOne(traits, 8 + x, expected).fit(traits.only([0, 3]), k=4)
    >>> f1.actual.round(6).tolist()
    [[0.8], [1.1]]
    """

    def __init__(
        self, traits: Traits, deaths: Floats, expected: Floats, kernel: Kernel = "tricube"
    ) -> None:
        rows = np.flatnonzero(traits.complete)
        self.usual = np.median(traits.nuisance[rows], axis=0)
        self.average = traits.nuisance[rows].mean(axis=0)
        # Within a class, donors without a kind of care home go together: their zeros are skipped.
        unusual = traits.nuisance[rows] != self.usual
        self.rows = rows[np.lexsort([*unusual.T, traits.classes[rows]])]
        self.traits, self.donors, self.kernel = traits, traits.only(self.rows), kernel
        self.expected = expected[self.rows]
        self.deaths = np.where(self.expected > 0, deaths[self.rows], 0)

    def blocks(self) -> list[Ints]:
        """The areas that have every variable, in compact blocks."""
        return self.traits.blocks()

    def fit(
        self, block: Traits, k: int, against: Sequence[int] = (OWN_CLASS,), errors: bool = False
    ) -> list[F1]:
        """F1 for a `block` of one class, `against` each set of donors, from one search.

        Standard `errors` are for the first set.
        """
        pools = [self._pool(block, whom, k) for whom in against]
        distinct = list(dict.fromkeys(pools))
        found = self._search(block, distinct)
        fits = [self._fit(block, near, errors and not n) for n, near in enumerate(found)]
        return [fits[distinct.index(pool)] for pool in pools]

    def unknown(self, targets: int) -> F1:
        """A result with nothing in it yet."""
        shape = (targets, self.deaths.shape[1])
        actual, none, average, error = np.full((4, *shape), np.nan)
        slopes = np.full((*shape, self.donors.predictors.shape[1] + len(self.usual)), np.nan)
        return F1(actual, none, average, error, slopes, np.zeros(shape, bool))

    def left_out_deviance(self, rows: Ints, ks: Sequence[int]) -> Floats:
        """For each of `ks`, the deviance of a block of areas, each predicted without its deaths."""
        own = np.flatnonzero(np.isin(self.rows, rows))
        block = self.donors.only(own)
        deviances = []
        for near in self._search(block, [self._pool(block, OWN_CLASS, k) for k in ks]):
            centre = block.predictors.mean(axis=0)
            weights, values, deaths, expected = self._gather(near.without(own), centre)
            fit = fit_locally(weights, values, deaths, expected)
            risk, _ = fit.at(self._values(block.predictors - centre, block.nuisance))
            deviances.append(_deviance(self.deaths[own], self.expected[own], risk))
        return np.array(deviances)

    def _pool(self, block: Traits, whom: int, k: int) -> Pool:
        if whom == ALL_CLASSES:
            return Pool(0, len(self.rows), k)
        wanted = block.classes[0] if whom == OWN_CLASS else whom
        start, stop = np.searchsorted(self.donors.classes, [wanted, wanted + 1]).tolist()
        return Pool(start, stop, k)

    def _search(self, block: Traits, pools: Sequence[Pool]) -> list[Neighbourhoods]:
        return neighbourhoods(block.predictors, self.donors.predictors, pools, self.kernel)

    def _values(self, predictors: Floats, nuisance: Floats | float) -> Floats:
        shape = (len(predictors), len(self.usual))
        return np.hstack([predictors, np.broadcast_to(nuisance - self.usual, shape)])

    def _gather(self, near: Neighbourhoods, centre: Floats) -> tuple[Floats, ...]:
        j = near.donors
        values = self._values(self.donors.predictors[j] - centre, self.donors.nuisance[j])
        return near.weights, values, self.deaths[j], self.expected[j]

    def _fit(self, block: Traits, near: Neighbourhoods, errors: bool) -> F1:
        centre = block.predictors.mean(axis=0)
        weights, values, deaths, expected = self._gather(near, centre)
        fit = fit_locally(weights, values, deaths, expected)
        cases = [
            self._values(block.predictors - centre, nuisance)
            for nuisance in (block.nuisance, 0.0, self.average)
        ]
        (actual, none, average), too_low = zip(*map(fit.at, cases), strict=True)
        error = np.full_like(actual, np.nan)
        if errors:
            error = standard_errors(fit, cases[0], weights, values, deaths)
        slopes = np.where(fit.dropped, np.nan, fit.coefficients[..., 1:])
        return F1(actual, none, average, error, slopes, np.any(too_low, axis=0))


class StageTwo:
    """Kernel smoothing over `places`: F2(i) = Σ kernel(i, j) deaths(j) / Σ kernel(i, j) fitted(j).

    `fitted` (areas, strata) is expected × F1, and NaN for an area without F1. Distances are divided
    by √(φ(i) φ(j)), of which φ(i) cancels against the bandwidth.

    >>> places, fitted = np.array([[0.0, 0], [1, 0], [2, 0]]), np.full((3, 1), 10.0)
    >>> StageTwo(places, np.ones(3), np.array([[12.0], [9], [7]]), fitted).fit([0], k=3).round(3)
    array([[1.08]])
    """

    def __init__(
        self,
        places: Floats,
        phi: Floats,
        deaths: Floats,
        fitted: Floats,
        kernel: Kernel = "tricube",
    ) -> None:
        self.places, self.kernel = places, kernel
        self.placed = np.flatnonzero(~np.isnan(places).any(axis=1))
        self.rows = self.placed[~np.isnan(fitted[self.placed]).all(axis=1)]
        self.donors, self.phi = places[self.rows], phi[self.rows]
        self.fitted = np.nan_to_num(fitted)
        self.deaths = np.where(self.fitted > 0, deaths, 0)

    def blocks(self) -> list[Ints]:
        """The areas that have a place, in compact blocks."""
        return compact_blocks(self.places, self.placed)

    def fit(self, rows: Ints, k: int) -> Floats:
        """F2 for a block of areas."""
        [near] = self._search(rows, [k])
        return self._smooth(near)

    def left_out_deviance(self, rows: Ints, ks: Sequence[int]) -> Floats:
        """For each of `ks`, the deviance of a block of areas, each predicted without its deaths."""
        risks = [self._smooth(near.without(rows)) for near in self._search(rows, ks)]
        return np.array([_deviance(self.deaths[rows], self.fitted[rows], risk) for risk in risks])

    def _search(self, rows: Ints, ks: Sequence[int]) -> list[Neighbourhoods]:
        pools = [Pool(0, len(self.rows), k) for k in ks]
        found = neighbourhoods(self.places[rows], self.donors, pools, self.kernel, self.phi)
        return [Neighbourhoods(self.rows[near.donors], near.weights) for near in found]

    def _smooth(self, near: Neighbourhoods) -> Floats:
        return ratio(*(near.weights @ counts[near.donors] for counts in (self.deaths, self.fitted)))


def _deviance(deaths: Floats, expected: Floats, risk: Floats) -> float:
    """No prediction counts as a risk of 1, and none so low that a death makes it infinite."""
    risk = np.maximum(np.nan_to_num(risk, nan=1), _LEAST_RISK)
    return float(poisson_deviance(deaths, expected * risk).sum())
