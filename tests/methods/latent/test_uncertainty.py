"""The posterior of a variance, against the exact one of a balanced model."""

from types import SimpleNamespace

import numpy as np
import pytest

from distmort.methods.latent.model import Prior
from distmort.methods.latent.uncertainty import sample_variances
from distmort.methods.latent.variances import Score


@pytest.mark.parametrize(("groups", "mean_square"), [(2, 0.05), (8, 0.008), (300, 0.04)])
def test_the_posterior_of_a_standard_deviation_is_exact_for_balanced_groups(groups, mean_square):
    noise, theta = 0.01, np.array([max(mean_square - 0.012, 0.003)])
    total = theta + noise
    gradient = groups / 2 * (mean_square / total**2 - 1 / total)
    score = Score(theta, gradient, np.diag(groups / 2 / total**2), groups / total)
    draws = sample_variances(SimpleNamespace(priors=[Prior()]), score, np.random.default_rng(1))

    sd = np.linspace(0, 2, 20_001)
    log_density = -groups / 2 * (np.log(sd**2 + noise) + mean_square / (sd**2 + noise))
    below = np.cumsum(np.exp(log_density - log_density.max()))
    levels = [0.025, 0.25, 0.5, 0.75, 0.975]
    reached = np.interp(np.quantile(np.sqrt(draws), levels), sd, below / below[-1])
    assert reached == pytest.approx(levels, abs=0.025)
