"""The trend that all areas share: a Gaussian process for log death rates by stratum, age and year.

The deaths of the whole country are Poisson, with a log rate that is the sum of the `_parts`. The
strata, which are usually the sexes, share every part that can grow without bound, so they never
drift far apart, as in Li and Lee (2005). The pace of improvement wanders about its long-run value,
so a recent stall or spurt goes on for some years and then fades.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.projection.gaussian_process import Fit, Part
from distmort.methods.projection.processes import covariance, lasting, passing, turning

MOST_CELLS = 2000
"""Ages are pooled until there are no more cells than this, or only `FEWEST_BANDS` bands."""
FEWEST_BANDS = 4

PACE_KEPT, STRATUM_PACE_KEPT, GAP_KEPT = 0.9, 0.95, 0.99
"""The share that is left after a year: of a change of pace, and of the gap between strata."""
_SWINGS, _GAINS = ([20, 80], [1, 0.2]), ([75, 95], [1, 0.5])
"""Ages, and the size there of an age's own changes, and of the gains that all ages share."""
_AGE_REACH, _INFANTS_APART = 30.0, 15.0
_USUAL_SWING, _TOO_FAR, _NEIGHBOURS = 0.015, 3.5, 10
_YEARS_BEFORE = 60


class NationalTrend(NamedTuple):
    """Log rates less their mean over the base years, for every stratum and age.

    `past` is the estimate for each base year, (strata, ages, years), and `future` has draws for
    each later one, (strata, ages, horizon, draws). The `extreme` base years had little weight.
    """

    past: Floats
    future: Floats
    extreme: Ints


def national_trend(
    deaths: Floats,
    expected: Floats,
    bands: Bands,
    years: Ints,
    horizon: int,
    draws: int,
    seed: int,
) -> NationalTrend:
    """The trend in `deaths` against those `expected` at fixed rates: (strata, ages, years).

    The `years` are in order, and may have gaps. Here deaths fall by 2% a year, and go on falling.

    >>> expected = np.full((1, 2, 12), 50_000.0)
    >>> deaths, years = expected * np.exp(-0.02 * np.arange(12)), np.arange(2008, 2020)
    >>> trend = national_trend(deaths, expected, Bands(np.array([40, 70])), years, 3, 100, 1)
    >>> np.diff(trend.future[0, 0].mean(axis=-1, dtype=float)).round(2)
    array([-0.02, -0.02])
    """
    starts = _pooled_starts(bands, len(deaths) * len(years))
    deaths, expected = (bands.pool(v.mT, starts).mT for v in (deaths, expected))
    extreme = far_from_the_line(deaths.sum(axis=(0, 1)), expected.sum(axis=(0, 1)), years)
    ages, base = _middles(Bands(starts, bands.end)), len(years)
    every = np.append(years, years[-1] + 1 + np.arange(horizon))
    parts = _parts(len(deaths), ages, every, np.pad(extreme, (0, horizon)))

    drawn = Fit(parts, deaths, expected).draw(draws, seed)
    drawn -= drawn[:, :, :base].mean(axis=2, keepdims=True)
    to_bands = np.array([np.interp(_middles(bands), ages, each) for each in np.eye(len(ages))]).T
    drawn = np.einsum("ab,sbtd->satd", to_bands, drawn, optimize=True)
    return NationalTrend(
        drawn[:, :, :base].mean(-1), drawn[:, :, base:].astype("f", "C"), years[extreme]
    )


def far_from_the_line(deaths: Floats, expected: Floats, years: Ints) -> Flags:
    """The years whose deaths are further off the line through their neighbours than a hard winter.

    The worst is set aside first, and so on, but most years always remain.

    >>> deaths = np.array([1000.0, 990, 1020, 1000, 980, 990, 1150, 1120]) * 100
    >>> far_from_the_line(deaths, np.ones(8), np.arange(2014, 2022)).nonzero()
    (array([6, 7]),)
    """
    logs, extreme = np.log((deaths + 0.5) / (expected + 1e-9)), np.zeros(len(years), bool)
    usual = np.sqrt(_USUAL_SWING**2 + 1 / (deaths + 0.5))

    def distance(year: int) -> float:
        others = np.setdiff1d(np.flatnonzero(~extreme), [year])
        near = others[np.argsort(abs(years[others] - years[year]), kind="stable")[:_NEIGHBOURS]]
        weights = np.linalg.pinv(np.vander(years[near] - years[year], 2))[1]
        return abs(logs[year] - weights @ logs[near]) / usual[year] / np.sqrt(1 + weights @ weights)

    for _ in range((len(years) - 3) // 2):
        distances = [0 if flag else distance(year) for year, flag in enumerate(extreme)]
        if max(distances) < _TOO_FAR:
            break
        extreme[np.argmax(distances)] = True
    return extreme


def _parts(strata: int, ages: Floats, years: Ints, extreme: Flags) -> list[Part]:
    """The parts, each with its usual standard deviation: in log rates, or in those a year."""
    shared, apart = np.ones((strata, strata)), np.eye(strata)
    all_ages, each_age = np.ones((len(ages), len(ages))), np.eye(len(ages))
    place = ages - _INFANTS_APART * (ages < 1)
    distance = np.abs(place[:, None] - place) / _AGE_REACH
    nearby = (1 + np.sqrt(3) * distance) * np.exp(-np.sqrt(3) * distance)  # Matérn's kernel
    old = np.minimum(ages / 90, 1) ** 4  # influenza and heat fall mostly on the oldest

    def over_time(response: Floats) -> Floats:
        return covariance(response, years, years[0] - _YEARS_BEFORE)

    line, pace = np.outer(years - years[0], years - years[0]), over_time(turning(PACE_KEPT))
    own_pace, year = over_time(turning(STRATUM_PACE_KEPT, GAP_KEPT)), over_time(passing())
    broad = (all_ages + nearby) / 2
    swings, gains = (np.interp(ages, *profile) for profile in (_SWINGS, _GAINS))
    young, not_oldest = np.outer(swings, swings), np.outer(gains, gains)
    parts = [
        Part(0.02, shared, not_oldest, line),  # a straight line
        Part(0.01, shared, nearby, line),  # its slope by age
        Part(0.005, shared, not_oldest, pace),  # changes of pace
        Part(0.015, shared, young * nearby, pace),
        Part(0.01, apart, young * broad, own_pace),
        Part(0.005, shared, broad, over_time(lasting())),  # lasting steps
        Part(0.015, (shared + apart) / 2, young * each_age, over_time(lasting(PACE_KEPT))),
        Part(0.006, shared, broad, year),  # a year's own effects
        Part(0.02, shared, np.outer(old, old), year),
        Part(0.003, apart, broad, year),
        Part(0.006, apart, each_age, year),
    ]
    if extreme.any():
        parts.append(Part(0.1, (3 * shared + apart) / 4, broad, np.diag(1.0 * extreme)))
    return parts


def _pooled_starts(bands: Bands, series: int) -> Ints:
    """The starts of bands at least five years wide, but for infants, and few enough to be quick."""
    starts = bands.starts
    starts = starts[np.unique(np.where(starts < 1, -1, starts // 5), return_index=True)[1]]
    most = max(MOST_CELLS // series, FEWEST_BANDS)
    if len(starts) <= most:
        return starts
    places = np.linspace(0, 1, most) ** 0.7  # closer together among the old, who have more deaths
    return starts[np.unique(np.round(places * (len(starts) - 1)).astype(int))]


def _middles(bands: Bands) -> Floats:
    """The middle of each band. That of an open one is taken to be five years into it."""
    return bands.starts + np.nan_to_num(bands.widths, posinf=10) / 2
