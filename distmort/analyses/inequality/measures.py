"""Each group's life expectancy, ASMR or spread of lifespans, with its sampling variance."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.life_tables import EMPTY_BAND, GroupLifeTables, LifeRules, life_tables
from distmort.analyses.shared.standards import Standard, standardise
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, ratio
from distmort.methods.decomposition import life_disparity
from distmort.methods.gradient import Estimate, normal_limits
from distmort.methods.lifetable import LifeTable, lifespan_variance
from distmort.methods.rates import FEW_DEATHS, PER

FEW = "a group has fewer than 10 deaths: its ASMR and the limits are unreliable"

_NUDGE = 1e-5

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
    """The counts and life table of each group of `by`. The `fine` sums may be by sex as well."""

    fine: Sums
    by: Sequence[str]
    rules: LifeRules
    standard: Standard | None
    confidence: float

    @cached_property
    def sums(self) -> Sums:
        """Deaths and exposure by group."""
        return self.fine.pool_groups(self.by)[0]

    @cached_property
    def life(self) -> GroupLifeTables:
        """The life table of each group."""
        return life_tables(self.fine, self.rules, self.by)

    def measure(self, names: Sequence[str]) -> dict[str, Measured]:
        """The measures `names`: ex, sd or disparity at the first age, or the asmr per 100,000."""
        return {name: self._asmr() if name == "asmr" else self._of_life(name) for name in names}

    def _of_life(self, name: str) -> Measured:
        value, variance = self.life.table.ex[:, 0], self.life.variance[:, 0]
        if name in SPREADS:
            value = SPREADS[name](self.life.table)
            variance = np.sum([shock**2 for shock in self.shocks(SPREADS[name])], axis=0)
        return Measured(normal_limits(value, variance, self.confidence), variance, self.life.faults)

    def shocks(self, of: Callable[[LifeTable], Floats]) -> Iterator[Floats]:
        """For each age band, how one Poisson standard error in its deaths moves `of(table)`.

        The tables are rebuilt with the deaths nudged, so any rule for a0 or extension is followed.
        """
        before = of(self.life.table)
        for band, deaths in enumerate(self.sums.deaths.T):
            nudged = self.fine.deaths.copy()
            nudged[:, band] *= 1 - _NUDGE
            table = life_tables(replace(self.fine, deaths=nudged), self.rules, self.by).table
            yield ((before - of(table)).T * np.nan_to_num(ratio(1, _NUDGE * np.sqrt(deaths)))).T

    def _asmr(self) -> Measured:
        rate = standardise(self.sums, self.standard, self.confidence)
        estimate = Estimate(PER * rate.rate, PER * rate.lower, PER * rate.upper)
        faults = {EMPTY_BAND: np.isnan(rate.rate), UNEVEN: self.sums.uneven}
        faults[MEMBERS_DIFFER] = self.sums.members_differ
        faults[FEW] = self.sums.deaths.sum(axis=1) < FEW_DEATHS
        return Measured(estimate, PER**2 * rate.variance, faults)
