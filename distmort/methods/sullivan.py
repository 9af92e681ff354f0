"""Sullivan's health expectancy: a life table's years, divided by the prevalence of poor health.

Sullivan (1971), with the variances of Jagger, Van Oyen and Robine, "Health expectancy calculation
by the Sullivan method: a practical guide". Arrays are (..., ages).
"""

from collections.abc import Iterator

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.lifetable import LifeTable, from_the_top, probability_variance


def with_institutions(surveyed: Floats, in_institutions: Floats) -> Floats:
    """The prevalence among everyone, if all in institutions are in poor health: I + (1 − I) π.

    >>> with_institutions(np.array([0.5]), np.array([0.2]))
    array([0.6])
    """
    return in_institutions + (1 - in_institutions) * surveyed


def prevalence_variance(prevalence: Floats, respondents: Floats, in_institutions: Floats) -> Floats:
    """The guide's variance of the prevalence among everyone: (1 − I)² π (1 − π) / N."""
    return (1 - in_institutions) ** 2 * prevalence * (1 - prevalence) / respondents


def shares_of_years(table: LifeTable, starts: Ints) -> Iterator[Floats]:
    """For each survey band that begins at `starts`, its share of the years of each of our bands.

    A closed band is divided by width, and the open band by survival at its constant rate.
    """
    bands = table.bands

    def share_above(age: float) -> Floats:
        into = np.maximum(age - bands.starts, 0)
        share = np.empty_like(table.mx)
        share[..., :-1] = np.maximum(1 - into[:-1] / bands.widths[:-1], 0)
        share[..., -1] = np.exp(-table.mx[..., -1] * into[-1]) if into[-1] else 1
        return share

    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield share_above(start) - (0 if end is None else share_above(end))


def in_table_bands(table: LifeTable, starts: Ints, prevalence: Floats) -> Floats:
    """A survey's `prevalence`, whose bands begin at `starts`, in the bands of a life table."""
    shares = shares_of_years(table, starts)
    return np.sum([_times(s, prevalence[..., [k]]) for k, s in enumerate(shares)], axis=0)


def years_ahead(table: LifeTable, share: Floats) -> Floats:
    """The years to come, of which each band counts by its `share`: Σ share · L / l(x).

    With a share of 1 − π this is the health expectancy.

    >>> from distmort.methods.lifetable import Bands, life_table
    >>> table = life_table(np.array([0.0, 0.1]), Bands(np.array([60, 70])), np.array([5.0, 10.0]))
    >>> years_ahead(table, 1 - np.array([0.2, 0.5]))
    array([13.,  5.])
    """
    return from_the_top(share * table.years_per_entrant, 1 - table.qx)


def survey_variance(table: LifeTable, starts: Ints, variance: Floats) -> Floats:
    """The variance of health expectancy that is due to the survey: Σ L² Var π / l(x)².

    L is all the years ahead in one band of the survey. The ages of that band share one estimate,
    and so one error, however many bands the life table divides them into.
    """
    years = (years_ahead(table, share) for share in shares_of_years(table, starts))
    return np.sum([_times(own**2, variance[..., [k]]) for k, own in enumerate(years)], axis=0)


def mortality_variance(table: LifeTable, prevalence: Floats, deaths: Floats) -> Floats:
    """The variance of health expectancy h that is due to the deaths.

    Var h(x) = [Σ l² ((n − a) (1 − π) + h(x+n))² Var q + l_w² h_w² / D_w] / l(x)²

    The last term is Silcocks's for the open band, so that with π = 0 this is the variance of e(x).
    """
    healthy, lost = years_ahead(table, 1 - prevalence), np.zeros_like(table.ex)
    rest_of_band = table.bands.widths[:-1] - table.ax[..., :-1]
    lost[..., :-1] = rest_of_band * (1 - prevalence[..., :-1]) + healthy[..., 1:]
    own, last = lost**2 * probability_variance(table.qx, deaths), deaths[..., -1]
    own[..., -1] = healthy[..., -1] ** 2 / np.where(last == 0, np.inf, last)
    return from_the_top(own, (1 - table.qx) ** 2)


def _times(weight: Floats, values: Floats) -> Floats:
    """A product in which a missing value spoils only the ages that give it weight."""
    return np.where(weight == 0, 0, weight * values)
