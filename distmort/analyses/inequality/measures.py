"""Each group's life expectancy, healthy life, ASMR or spread of lifespans, with its variance."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.healthy_life import healthy_life, refuse_shared_estimates
from distmort.analyses.shared.life_tables import (
    EMPTY_BAND,
    GroupLifeTables,
    LifeRules,
    life_tables,
    shocks,
)
from distmort.analyses.shared.prevalence import Survey
from distmort.analyses.shared.standards import Standard, standardise
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats
from distmort.methods.decomposition import life_disparity
from distmort.methods.gradient import Estimate, normal_limits
from distmort.methods.lifetable import LifeTable, lifespan_variance
from distmort.methods.rates import FEW_DEATHS, PER

FEW = "a group has fewer than 10 deaths: its ASMR and the intervals are unreliable"

SPREADS: dict[str, Callable[[LifeTable], Floats]] = {
    "sd": lambda table: np.sqrt(lifespan_variance(table))[:, 0],
    "disparity": lambda table: life_disparity(table)[:, 0],
}


class Measured(NamedTuple):
    """One measure for each group, with its sampling variance and its faults."""

    estimate: Estimate
    variance: Floats
    faults: dict[str, Flags]


@dataclass(frozen=True, eq=False)
class Groups:
    """The counts and life table of each group of `by`. The `fine` sums may have more keys."""

    fine: Sums
    by: Sequence[str]
    rules: LifeRules
    standard: Standard | None
    confidence: float
    survey: Survey | None = None

    @cached_property
    def sums(self) -> Sums:
        """Deaths and exposure by group."""
        return self.fine.pool_groups(self.by)[0]

    @cached_property
    def life(self) -> GroupLifeTables:
        """The life table of each group."""
        return life_tables(self.fine, self.rules, self.by)

    def measure(self, names: Sequence[str]) -> dict[str, Measured]:
        """The measures `names`: the asmr per 100,000, or any other at the first age."""
        others = {"asmr": self._asmr, "hle": self._healthy}
        return {name: others[name]() if name in others else self._of_life(name) for name in names}

    def _of_life(self, name: str) -> Measured:
        value, variance = self.life.table.ex[:, 0], self.life.variance[:, 0]
        if name in SPREADS:
            value = SPREADS[name](self.life.table)
            variance = np.sum([shock**2 for shock in self.shocks(SPREADS[name])], axis=0)
        return Measured(normal_limits(value, variance, self.confidence), variance, self.life.faults)

    def shocks(self, of: Callable[[LifeTable], Floats]) -> Iterator[Floats]:
        """For each age band, how one standard error in its deaths moves `of(table)`."""
        return shocks(self.fine, self.rules, self.by, of)

    def _healthy(self) -> Measured:
        assert self.survey is not None
        refuse_shared_estimates(self.survey, self.fine, self.by)
        health = healthy_life(self.life, self.fine, self.rules, self.by, self.survey)
        value, variance = health.years[:, 0], health.variance[:, 0]
        return Measured(normal_limits(value, variance, self.confidence), variance, health.faults)

    def _asmr(self) -> Measured:
        rate = standardise(self.sums, self.standard, self.confidence)
        estimate = Estimate(PER * rate.rate, PER * rate.lower, PER * rate.upper)
        faults = {EMPTY_BAND: np.isnan(rate.rate), UNEVEN: self.sums.uneven}
        faults[MEMBERS_DIFFER] = self.sums.members_differ
        faults[FEW] = self.sums.deaths.sum(axis=1) < FEW_DEATHS
        return Measured(estimate, PER**2 * rate.variance, faults)
