"""The check of an estimate against the counts of its own row: do they differ by more than chance?

Each measure is taken as linear in the rates, near the fitted ones. The gaps between observed and
fitted rates then say how far the counts would move it, and their variances how far chance would.
This needs no life table of the counts, so it works where a band has no deaths.
"""

from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.pooling import DrawPool
from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands
from distmort.methods.infancy import years_lived
from distmort.methods.lifetable import from_the_top, life_table
from distmort.methods.rates import normal_quantile

DISAGREES = "the estimate and its own counts differ by more than chance"

_POOLED, _SINGLE = normal_quantile(0.99), normal_quantile(0.999)
"""Standard errors allowed for a group, and for a single area, of which a table has many."""


class Discrepancy(NamedTuple):
    """A measure by the counts less the same by the model, and the `variance` of the first."""

    value: Floats
    variance: Floats

    def of(self, index: object) -> "Discrepancy":
        """Some of the values."""
        return Discrepancy(self.value[index], self.variance[index])  # type: ignore[call-overload]

    def less(self, other: "Discrepancy") -> "Discrepancy":
        """The discrepancy in a difference, between years or groups that share no deaths."""
        return Discrepancy(self.value - other.value, self.variance + other.variance)

    def summed(self, weights: Floats) -> "Discrepancy":
        """The discrepancy in a weighted sum over the last axis."""
        return Discrepancy((self.value * weights).sum(-1), (self.variance * weights**2).sum(-1))

    def beyond_chance(self, limits: Floats, confidence: float, single: bool = False) -> Flags:
        """Whether it is too large, for an estimate whose `limits` end with (mean, lower, upper).

        An estimate follows its counts, so their difference has the variance of the counts less
        that of the posterior. At most half is taken off, as that is itself approximate.
        """
        posterior = ((limits[..., 2] - limits[..., 1]) / (2 * normal_quantile(confidence))) ** 2
        error = np.sqrt(np.maximum(self.variance - posterior, self.variance / 2))
        return np.abs(self.value) > (_SINGLE if single else _POOLED) * error


class RowCounts(NamedTuple):
    """The `fitted` rates of some rows beside their counts, with ages along the last axis."""

    fitted: Floats
    deaths: Floats
    exposure: Floats
    excess: Floats

    @staticmethod
    def packed(pool: DrawPool) -> Floats:
        """A group's four arrays as one, (columns, ages, 4), which is how a summary keeps them."""
        return np.array([pool.draws.mean(axis=-1), pool.deaths, pool.exposure, pool.excess]).T

    @classmethod
    def unpacked(cls, packed: Floats) -> "RowCounts":
        return cls(*np.moveaxis(packed, -1, 0))

    def in_rates(self) -> Discrepancy:
        """The discrepancy in each band's rate.

        Chance is judged by the greater of the real and fitted deaths, so that one rare death, or
        none where two were expected, raises no alarm.
        """
        exposure = np.where(self.exposure > 0, self.exposure, np.inf)
        expected = self.fitted * self.exposure
        variance = np.maximum(self.deaths, expected) + self.excess
        return Discrepancy((self.deaths - expected) / exposure, variance / exposure**2)

    def in_expectancy(self, bands: Bands) -> Discrepancy:
        """The discrepancy in life expectancy at the start of each band."""
        mx, rates = self.fitted, self.in_rates()
        table = life_table(mx, bands, years_lived(mx, bands))
        slope = -table.years_lost * (table.qx / mx) ** 2 / bands.widths  # ∂q/∂m = q² / (n m²)
        slope[..., -1] = -(table.ex[..., -1] ** 2)
        survival = 1 - table.qx
        return Discrepancy(
            from_the_top(slope * rates.value, survival),
            from_the_top(slope**2 * rates.variance, survival**2),
        )
