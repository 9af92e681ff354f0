"""The Newton step for the variances θ.

The gradient of the log marginal likelihood is (aᵀKa − tr PK) / 2 for a term with covariance θK.
The curvature is the average information (Gilmour, Thompson and Cullis 1995), which unlike
Fellner–Schall updates sees how terms trade off, and so needs far fewer steps. A logarithmic
barrier keeps every variance positive and every covariance matrix positive definite.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.model import Model

BAYESIAN_BARRIER = 0.25
"""This weight puts the maximum near the posterior median, even where the mode is at zero."""

_LIKELIHOOD_BARRIERS = 10.0 ** -np.arange(7)
_CEILING = 1e3  # holds a variance that the data say nothing about
_GREATEST_FALL, _GREATEST_RISE = 0.9, 9.0


class Own(NamedTuple):
    """An area's own effects, as `loading` u, with u ~ N(0, I) and I = Σ θ `covariances`."""

    loading: Floats
    covariances: Floats


class Score(NamedTuple):
    """The `gradient` and `information` of the log marginal likelihood at `theta`, and tr PK.

    The information is positive definite. `slack` is how far it overstates the true curvature.
    """

    theta: Floats
    gradient: Floats
    information: Floats
    traces: Floats
    slack: Floats | None = None


def own_span(model: Model) -> Floats:
    """An orthonormal basis (cells, effects) of all that the own terms can do."""
    vectors, sizes, _ = np.linalg.svd(
        np.hstack([term.basis[0] for term in model.own]), full_matrices=False
    )
    return vectors[:, sizes > 1e-9 * sizes[0]]


def own_effects(model: Model, span: Floats, theta: Floats) -> Own:
    """All the own terms as one set of independent effects, as few as will do."""
    bases = [span.T @ term.basis[0] for term in model.own]
    covariances = np.array([basis @ basis.T for basis in bases])
    root = np.linalg.cholesky(np.tensordot(theta[model.own_slots], covariances, 1))
    inverse = np.linalg.inv(root)
    return Own(span @ root, inverse @ covariances @ inverse.T)


def expected_information(
    average: Floats, squares: Floats, traces: Floats, fisher: Sequence[Floats]
) -> Floats:
    """Fisher's information, from the average information and the shared terms' exact `fisher`.

    For a single variance the two differ by the factor aᵀKa / tr PK, exactly so when the data are
    balanced. Dividing it out keeps steps true when θ is far from its estimate.
    """
    average, known = _definite(average), (squares > 0) & (traces > 0)
    factor = np.divide(traces, squares, out=np.ones_like(traces), where=known)
    exact = np.array([value for term in fisher for value in np.diagonal(term)])
    factor[: len(exact)] = np.maximum(exact, 1e-12) / np.diagonal(average)[: len(exact)]
    return average * np.sqrt(np.outer(factor, factor))


def observed_information(
    expected: Floats, average: Floats, fisher: Floats, last_length: float
) -> tuple[Floats, Floats | None]:
    """Information and slack, where θ begins with a covariance matrix that has the exact `fisher`.

    The curvature is twice the average information less Fisher's. It can be a tenth of either, or
    negative, because correlations trade off against fixed effects. Far from the maximum it is not
    to be trusted, so it is kept closer to Fisher's the longer the last step was.
    """
    from scipy.linalg import block_diag

    first, rest = slice(len(fisher)), slice(len(fisher), None)
    observed = block_diag(2 * average[first, first] - fisher, expected[rest, rest])
    safe = block_diag(_definite(fisher), expected[rest, rest])
    root = np.linalg.cholesky(safe)
    inverse = np.linalg.inv(root)
    ratios, axes = np.linalg.eigh(inverse @ observed @ inverse.T)
    least = np.clip(last_length**2 / 4, 0.02, 1)
    information = (root @ axes * np.clip(ratios, least, 1 / least)) @ (root @ axes).T
    slack = (root @ axes * np.maximum(least - ratios, 0)) @ (root @ axes).T
    return information, slack if least < 1 and ratios[0] < least else None


def newton_step(model: Model, score: Score) -> tuple[Floats, float]:
    """The change in θ, and its full length in standard errors.

    It maximises the quadratic model of the likelihood plus the barrier, and is then cut short
    so that no variance falls or rises tenfold.
    """
    step = np.zeros_like(score.theta)
    offset, units = _constraints(model)
    if model.bayesian:
        score = score._replace(gradient=score.gradient - [prior.rate for prior in model.priors])
    for barrier in [BAYESIAN_BARRIER] if model.bayesian else _LIKELIHOOD_BARRIERS:
        step = _maximise(score, offset, units, barrier, step)
    for _ in range(12):  # the convex-concave procedure, within one standard error
        if score.slack is None or step @ (score.information + score.slack) @ step > 1:
            break
        tilted = score._replace(gradient=score.gradient + score.slack @ step)
        for barrier in _LIKELIHOOD_BARRIERS[2::2]:
            step = _maximise(tilted, offset, units, barrier, step)
    changes = _relative(offset, units, score.theta)
    curvature = score.information + barrier * np.einsum("jab,kab->jk", changes, changes)
    length = float(np.sqrt(max(step @ curvature @ step, 0)))
    stretch = np.linalg.eigvalsh(np.tensordot(step, changes, 1))
    excess = max(1, -stretch[0] / _GREATEST_FALL, model.bayesian * stretch[-1] / _GREATEST_RISE)
    return step / excess, length


def _definite(information: Floats) -> Floats:
    """The same matrix, made safely positive definite where rounding has left it otherwise."""
    scale = np.sqrt(np.abs(np.diagonal(information)) + 1e-12)
    sizes, axes = np.linalg.eigh(information / np.outer(scale, scale))
    return (axes * np.maximum(sizes, 1e-8)) @ axes.T * np.outer(scale, scale)


def _constraints(model: Model) -> tuple[Floats, Floats]:
    """θ is allowed where `offset` + Σ θ `units` is positive definite."""
    from scipy.linalg import block_diag

    if model.bayesian:
        bounds = [[-prior.lower, prior.upper] for prior in model.priors]
        signs = np.kron(np.eye(len(bounds)), [1, -1])
        return np.diag(np.ravel(bounds)), np.array([np.diag(row) for row in signs])
    terms = model.shared + model.own
    units = [
        block_diag(*(unit if other is term else 0 * other.start for other in terms))
        for term in terms
        for unit in term.units
    ]
    ceiling = _CEILING * np.eye(len(units[0]))
    return block_diag(0 * ceiling, ceiling), np.array([block_diag(unit, -unit) for unit in units])


def _relative(offset: Floats, units: Floats, theta: Floats) -> Floats:
    """The `units` in the coordinates in which the constraint at `theta` is the identity."""
    inverse = np.linalg.inv(np.linalg.cholesky(offset + np.tensordot(theta, units, 1)))
    return inverse @ units @ inverse.T


def _maximise(score: Score, offset: Floats, units: Floats, barrier: float, step: Floats) -> Floats:
    """Newton's method on the quadratic model, never going more than 0.9 of the way to a bound."""
    for _ in range(60):
        changes = _relative(offset, units, score.theta + step)
        slope = score.gradient - score.information @ step + barrier * np.einsum("kaa->k", changes)
        flat = changes.reshape(len(changes), -1)
        curvature = score.information + barrier * flat @ flat.T
        scale = np.sqrt(np.diagonal(curvature))
        move = np.linalg.solve(curvature / np.outer(scale, scale), slope / scale) / scale
        fall = -np.linalg.eigvalsh(np.tensordot(move, changes, 1))[0]
        step = step + move / max(1, fall / _GREATEST_FALL)
        if slope @ move < 1e-4 * barrier:
            break
    return step
