"""The deaths that a year may bring, when chance is added to the doubt about its rates."""

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.posterior import interval


def with_chance(expected: Floats, extra: Floats, random: np.random.Generator) -> Floats:
    """A negative binomial count for each draw of the `expected` deaths, which are (..., draws).

    `extra` (...) is the variance of the count beyond that of a Poisson one.

    >>> counts = with_chance(np.full(100_000, 100.0), np.array(300.0), np.random.default_rng(1))
    >>> round(counts.mean()), round(counts.std())
    (100, 20)
    """
    size = (expected.mean(axis=-1) ** 2 / np.maximum(extra, 1e-12))[..., None]
    size = np.clip(size, 1e-6, 1e9)
    factors = random.standard_gamma(size, expected.shape) / size
    return random.poisson(np.minimum(expected * factors, 1e15)).astype(float)


def expected_interval(
    expected: Floats, extra: Floats, confidence: float, random: np.random.Generator
) -> Floats:
    """The mean of the draws of `expected` deaths, and the interval of the count that may come."""
    limits = interval(with_chance(expected, extra, random), confidence)
    limits[..., 0] = expected.mean(axis=-1)
    return limits


def mean_of_years(deaths: Floats, years: Floats, confidence: float) -> Floats:
    """So many `years` times the mean of `deaths` (..., base years), and a prediction interval.

    The interval is Student's, from the scatter of the base years, but is never narrower than
    Poisson counts would make it. The last axis of the result is (mean, lower, upper).

    >>> mean_of_years(np.array([900.0, 1000, 1100]), np.array(1), 0.95).round()
    array([1000.,  503., 1497.])
    """
    from scipy.special import ndtri, stdtrit

    count, mean, level = deaths.shape[-1], deaths.mean(axis=-1), (1 + confidence) / 2
    reach = ndtri(level) * np.sqrt(np.maximum(mean, 1 / count))
    if count > 1:
        reach = np.maximum(reach, stdtrit(count - 1, level) * deaths.std(axis=-1, ddof=1))
    mean, reach = years * mean, reach * np.sqrt(years + years**2 / count)
    return np.stack([mean, np.maximum(mean - reach, 0), mean + reach], axis=-1)
