"""The Gaussian approximation against numerical averages of SciPy's distributions."""

import numpy as np
import pytest
from scipy import stats

from distmort.methods.latent.likelihood import (
    FittedCells,
    dispersion_score,
    gaussian_approximation,
    poisson_log_likelihood,
)

CELLS = FittedCells(
    *np.array(
        [[[0, 1, 7, 300]], [[90, 40, 200, 900]], [[-6, -4, -3, -1]], [[0.2, 0.1, 0.05, 0.01]]]
    )
)


def averaged(kappa, shift=0.0):
    points, weights = np.polynomial.hermite_e.hermegauss(30)
    mu = CELLS.exposure * np.exp(CELLS.mean + shift + np.sqrt(CELLS.variance) * points[:, None])
    law = stats.nbinom(1 / kappa, 1 / (1 + kappa * mu)) if kappa else stats.poisson(mu)
    return weights @ law.logpmf(CELLS.deaths) / weights.sum()


@pytest.mark.parametrize("kappa", [0, 0.02, 0.5])
def test_weight_and_pull_are_the_average_curvature_and_slope(kappa):
    weight, pull = gaussian_approximation(CELLS, kappa)
    below, here, above = (averaged(kappa, shift) for shift in (-1e-3, 0, 1e-3))
    assert weight[0] == pytest.approx((2 * here - below - above) / 1e-6, rel=1e-3)
    assert (pull - weight * CELLS.mean)[0] == pytest.approx((above - below) / 2e-3, rel=1e-3)


@pytest.mark.parametrize("kappa", [0.001, 0.02, 0.5])
def test_the_score_of_the_dispersion(kappa):
    slope = (averaged(kappa * 1.001) - averaged(kappa * 0.999)).sum() / (0.002 * kappa)
    assert dispersion_score(CELLS, kappa) == pytest.approx(slope, rel=0.02)


def test_the_poisson_log_likelihood():
    assert poisson_log_likelihood(CELLS) == pytest.approx(averaged(0).sum())
