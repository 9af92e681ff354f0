"""The posterior of the variances, from the score at one point near its middle.

In a balanced model the log likelihood of a variance is −ν/2 (log x + ρ/x) exactly, where
x = (θ + c) / (θ₀ + c) and c is the noise on each effect. tr PK and the information give ν and c, in
the manner of Satterthwaite (1946). That shape is as skewed as the real one when groups are few, and
reaches zero when the real one does. The variances are joined through the correlations of their
information, multiplied by their priors, and sampled, which needs no further look at the data.
"""

from collections.abc import Callable
from dataclasses import astuple

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.model import Model
from distmort.methods.latent.variances import BAYESIAN_BARRIER, Score

_CHAINS, _WARM_UP, _KEPT, _THINNING = 256, 150, 16, 12


def sample_variances(model: Model, score: Score, random: np.random.Generator) -> Floats:
    """Draws of θ as (draws, variances), by differential evolution (ter Braak 2006)."""
    lower, upper, power, rate = np.array([astuple(prior) for prior in model.priors]).T
    low, width = np.sqrt(lower), np.sqrt(upper) - np.sqrt(lower)
    log_likelihood = _likelihood(score)

    def to_sd(z: Floats) -> tuple[Floats, Floats]:
        fraction = 1 / (1 + np.exp(-np.clip(z, -30, 30)))
        return low + width * fraction, fraction * (1 - fraction)

    def log_density(z: Floats) -> Floats:
        sd, jacobian = to_sd(z)
        prior = (2 * power + 1) * np.log(sd) + np.log(jacobian) - np.maximum(np.abs(z) - 30, 0)
        return log_likelihood(sd**2) + prior.sum(axis=1) - sd**2 @ rate

    fraction = (np.sqrt(score.theta) - low) / width
    slope = 2 * np.sqrt(score.theta) * width * fraction * (1 - fraction)
    curvature = score.information * np.outer(slope, slope) + 4 * BAYESIAN_BARRIER * np.eye(len(low))
    noise = random.standard_normal((_CHAINS, len(low)))
    start = np.log(fraction / (1 - fraction)) + noise @ np.linalg.inv(np.linalg.cholesky(curvature))
    return to_sd(_evolve(log_density, start, random))[0] ** 2


def representatives(draws: Floats, count: int) -> Floats:
    """A few draws, moved so that each variance has one in each of `count` equally likely ranges.

    >>> representatives(np.array([[4.0], [0], [1], [2], [3]]), 2)
    array([[3.],
           [1.]])
    """
    ranks = np.argsort(np.argsort(draws[:count], axis=0, kind="stable"), axis=0)
    middles = np.quantile(draws, (np.arange(count) + 0.5) / count, axis=0)
    return np.take_along_axis(middles, ranks, axis=0)


def likelihood_limits(score: Score, z: float) -> Floats:
    """Limits (variances, 2) at a maximum of the likelihood: normal on the scale of log(θ + c)."""
    total, scale = np.abs(_with_noise(score)), np.sqrt(np.diagonal(score.information))
    correlation = score.information / np.outer(scale, scale)
    error = np.sqrt(np.diagonal(np.linalg.pinv(correlation, hermitian=True))) / scale
    stretch = np.expm1(np.outer(np.minimum(z * error / total, 30), [-1, 1]))
    return np.maximum(score.theta[:, None] + total[:, None] * stretch, 0)


def _with_noise(score: Score) -> Floats:
    """Each variance plus the noise on its effects, θ + c."""
    return np.maximum(score.traces / (2 * np.diagonal(score.information)), score.theta)


def _likelihood(score: Score) -> Callable[[Floats], Floats]:
    total = _with_noise(score)
    joined = score.information * np.outer(total, total)

    def log_likelihood(theta: Floats) -> Floats:
        rise = np.maximum((theta - score.theta) / total, 1e-12 - 1)
        fall = rise / (1 + rise)
        root = np.sign(rise) * np.sqrt(np.maximum(2 * (np.log1p(rise) - fall), 0))
        return fall @ (score.gradient * total) - ((root @ joined) * root).sum(axis=1) / 2

    return log_likelihood


def _evolve(
    log_density: Callable[[Floats], Floats], z: Floats, random: np.random.Generator
) -> Floats:
    """Each chain proposes a multiple of the difference between two others."""
    chains, size = z.shape
    density, kept = log_density(z), []
    for step in range(_WARM_UP + _KEPT * _THINNING):
        first, second = random.integers(chains, size=(2, chains))
        proposal = z + 1.4 / np.sqrt(size) * (z[first] - z[second])
        proposed = log_density(proposal)
        accepted = proposed - density > -random.standard_exponential(chains)
        z, density = np.where(accepted[:, None], proposal, z), np.where(accepted, proposed, density)
        if step >= _WARM_UP and (step - _WARM_UP) % _THINNING == 0:
            kept.append(z)
    return np.concatenate(kept[::-1])
