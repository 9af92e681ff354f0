"""The intervals of projections, against simulations that are written out here."""

import numpy as np
import pytest

from distmort.methods.bands import Bands
from distmort.methods.projection.chance import mean_of_years
from distmort.methods.projection.lee_carter import lee_carter
from distmort.methods.projection.national import national_trend


def test_the_national_interval_holds_when_the_pace_changes_and_years_vary():
    """Each country's pace changes once, at a random date, which is not how the model thinks."""
    random, years, scores = np.random.default_rng(0), np.arange(20), []
    expected = np.full((1, 2, 12), 2e4)
    for trial in range(50):
        bend = random.normal(0, 0.008) * np.maximum(years - random.integers(5, 15), 0)
        logs = -0.015 * years + bend + random.normal(0, 0.015, 20)
        deaths = random.poisson(expected * np.exp(logs[:12])).astype(float)
        trend = national_trend(
            deaths, expected, Bands(np.array([65, 75])), years[:12], 8, 100, trial
        )
        drawn = trend.future[0].mean(axis=0)
        scores.append((logs[12:] - logs[:12].mean() - drawn.mean(axis=1)) / drawn.std(axis=1))
    sizes = np.sqrt(np.mean(np.square(scores), axis=0))
    assert 0.7 < sizes[:2].mean() < 1.3
    assert 0.55 < sizes[-2:].mean() < 1.2


def test_lee_carters_interval_has_the_error_of_the_drift():
    kt = np.cumsum(np.random.default_rng(0).normal(-0.05, 0.03, 11))
    rates = np.exp(np.array([[-5.0], [-3.0]]) + kt / 2)
    fit = lee_carter(rates, np.ones_like(rates), np.arange(11), are_counts=False)
    logs = np.log(fit.rates(10, 20_000, np.random.default_rng(1)))[:, -1].sum(axis=0)
    assert logs.mean() == pytest.approx(-8 + 2 * kt[-1] - kt[0], abs=1e-4)
    assert logs.std() == pytest.approx(np.diff(kt).std(ddof=1) * np.sqrt(10 + 10), rel=0.02)


@pytest.mark.parametrize("years", [1, 3])
def test_the_interval_of_the_mean_covers_years_like_the_baselines(years):
    deaths = np.random.default_rng(0).normal(10_000, 900, (20_000, 5 + years))
    _, lower, upper = mean_of_years(deaths[:, :5], np.array(years), 0.9).T
    later = deaths[:, 5:].sum(axis=1)
    assert ((lower <= later) & (later <= upper)).mean() == pytest.approx(0.9, abs=0.007)
