"""Tests of deaths and exposure: could any real population have given these counts?

The bounds are meant to let historical life tables pass. Each test takes arrays of (populations,
bands), and fails only where chance cannot be the cause.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, ratio
from distmort.methods.bands import Bands
from distmort.methods.lifetable import expectancy

SHORTEST_LIFE, LONGEST_LIFE = 18.0, 95.0
_DEVIANCE = 36.0
"""A Poisson deviance of 6²: chance gives it about once in 10⁹ tries."""
_ENOUGH_DEATHS = 500


class Doubt(NamedTuple):
    """A test: the populations that `failed` it, each one's `value`, and the bound `expected`."""

    check: str
    failed: Flags
    value: Floats
    expected: Floats
    note: str


def gross_doubts(deaths: Floats, exposure: Floats, bands: Bands) -> list[Doubt]:
    """All the gross tests. A population fails one at most: the first that explains its counts.

    >>> bands, exposure = Bands(np.array([0, 40, 70])), np.array([[5e5, 4e5, 1e5]] * 2)
    >>> doubts = gross_doubts(np.array([[300, 2000, 6000], [3, 20, 60]]), exposure, bands)
    >>> [(doubt.check, doubt.failed.tolist()) for doubt in doubts if doubt.failed.any()]
    [('crude_rate', [False, True])]
    """
    doubts, explained = [], np.zeros(len(deaths), bool)
    for test in (_equal, _too_few, _too_many, _not_rising, _life_expectancy):
        doubt = test(deaths, exposure, bands)
        doubts.append(doubt._replace(failed=doubt.failed & ~explained))
        explained |= doubt.failed
    return doubts


def beyond_chance(observed: Floats, expected: Floats) -> Flags:
    """Whether Poisson counts are too far from their means, on either side, to be chance.

    >>> beyond_chance(np.array([0, 0, 150]), np.array([10, 20, 100])).tolist()
    [False, True, False]
    """
    return _deviance(observed, expected) > _DEVIANCE


def counts_differ(one: Floats, other: Floats) -> Flags:
    """Whether two Poisson counts are too far apart to have one mean.

    >>> counts_differ(np.array([30, 200]), np.array([10, 90])).tolist()
    [False, True]
    """
    mean = (one + other) / 2
    return _deviance(one, mean) + _deviance(other, mean) > _DEVIANCE


def heaping(counts: Floats, bands: Bands) -> tuple[Floats, Floats]:
    """The counts at ages 25, 30, … 80, and the mean of the five single ages centred on each.

    Their ratio is Whipple's index (without heaping, 1), freed of the trend with age.

    >>> counts = np.tile([200.0, 75, 75, 75, 75], (1, 18))
    >>> ratio(*heaping(counts, Bands(np.arange(90)))).tolist()
    [2.0]
    """
    single = bands.starts[bands.widths == 1]
    round_ages = [x for x in range(25, 85, 5) if np.isin(np.arange(x - 2, x + 3), single).all()]
    at = np.searchsorted(bands.starts, round_ages if len(round_ages) >= 4 else [])
    around = counts[:, at[:, None] + np.arange(-2, 3)]
    return counts[:, at].sum(-1), around.mean(-1).sum(-1)


def spread_of_risk(deaths: Floats, expected: Floats) -> float:
    """The standard deviation of the populations' log SMRs, less chance, and robust to outliers."""
    if (large := expected >= 10).sum() < 10:
        return 0.0
    logs = np.log((deaths[large] + 0.5) / (expected[large] + 0.5))
    variance = (1.4826 * np.median(np.abs(logs - np.median(logs)))) ** 2
    return float(np.sqrt(max(variance - np.median(1 / expected[large]), 0)))


def _deviance(observed: Floats, expected: Floats) -> Floats:
    logs = np.log(np.where(observed > 0, ratio(observed, expected), 1))
    return 2 * (observed * logs - observed + expected)


def _equal(deaths: Floats, exposure: Floats, bands: Bands) -> Doubt:
    failed = (deaths == exposure).all(-1) & (exposure.sum(-1) > 20)
    note = "deaths equal exposure at every age: the same column may have been read for both"
    return Doubt(
        "deaths_equal_exposure", failed, deaths.sum(-1), np.full(len(deaths), np.nan), note
    )


def _too_few(deaths: Floats, exposure: Floats, bands: Bands) -> Doubt:
    """The floor is about half the rates of the longest-lived national populations."""
    age = bands.starts + np.where(bands.widths <= 10, bands.widths / 2, 0)
    floor = exposure @ (2e-5 + 4e-6 * np.exp(0.095 * np.minimum(age, 95)))
    total, people = deaths.sum(-1), exposure.sum(-1) / 1e5
    note = (
        "the death rate is lower than in any known population of these ages: the deaths may be of "
        "some causes, places or years only, or the population may be counted more than once"
    )
    failed = (total < floor) & beyond_chance(total, floor)
    return Doubt("crude_rate", failed, ratio(total, people), ratio(floor, people), note)


def _too_many(deaths: Floats, exposure: Floats, bands: Bands) -> Doubt:
    """The ceiling is about twice the rates of a population whose life expectancy is 25 years."""
    ages = np.arange(max(bands.end or 0, bands.starts[-1] + 10, 0 if bands.end else 85))
    rates = np.minimum(0.8 * np.exp(-0.6 * ages) + 0.03 + 8e-4 * np.exp(0.08 * ages), 2)
    ceiling = exposure @ (
        np.add.reduceat(rates, bands.starts) / np.diff([*bands.starts, len(ages)])
    )
    total, people = deaths.sum(-1), exposure.sum(-1) / 1e5
    note = (
        "the death rate is higher than in any known population of these ages: the population may "
        "be in thousands, or of one year beside the deaths of many, or the two may be swapped"
    )
    failed = (total > ceiling) & beyond_chance(total, ceiling)
    return Doubt("crude_rate", failed, ratio(total, people), ratio(ceiling, people), note)


def _not_rising(deaths: Floats, exposure: Floats, bands: Bands) -> Doubt:
    """From 65 on, rates are at least half as high again as between 15 and 55."""
    young, old = (bands.starts >= 15) & (bands.edges[1:] <= 55), bands.starts >= 65
    young_deaths, old_deaths = deaths[:, young].sum(-1), deaths[:, old].sum(-1)
    people = ratio(exposure[:, old].sum(-1), exposure[:, young].sum(-1))
    least = 1.5 * people / (1 + 1.5 * people) * (young_deaths + old_deaths)
    failed = (old_deaths < least) & (
        beyond_chance(old_deaths, least)
        | beyond_chance(young_deaths, young_deaths + old_deaths - least)
    )
    note = (
        "death rates do not rise with age: the ages may be in the wrong order, or be codes, "
        "or the deaths may be of one cause"
    )
    rise = ratio(old_deaths, young_deaths * people)
    return Doubt("rates_by_age", failed, rise, np.full(len(deaths), 1.5), note)


def _life_expectancy(deaths: Floats, exposure: Floats, bands: Bands) -> Doubt:
    """Only a table from birth to an open band, in bands of ten years at most, is judged."""
    is_whole = bands.starts[0] == 0 and bands.end is None and bands.starts[-1] >= 75
    judged = (deaths.sum(-1) >= _ENOUGH_DEATHS) & (exposure > 0).all(-1) & (deaths[:, -1] >= 20)
    life = np.full(len(deaths), np.nan)
    if is_whole and (bands.widths[:-1] <= 10).all() and judged.any():
        mx = deaths[judged] / exposure[judged]
        ax = np.column_stack([np.tile(bands.widths[:-1] / 2, (len(mx), 1)), 1 / mx[:, -1]])
        life[judged] = expectancy(mx, bands, ax)[:, 0]
    margin = 4 * 30 / np.sqrt(np.maximum(deaths.sum(-1), 1))  # its standard error is under 30/√D
    failed = (life < SHORTEST_LIFE - margin) | (life > LONGEST_LIFE + margin)
    note = (
        f"life expectancy at birth is outside {SHORTEST_LIFE:g} to {LONGEST_LIFE:g} years: "
        "the deaths and the population may not cover the same people, or all causes of death"
    )
    return Doubt("life_expectancy", failed, life, np.clip(life, SHORTEST_LIFE, LONGEST_LIFE), note)
