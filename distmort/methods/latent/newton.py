"""The state of a fit, and how it advances at the end of each Newton step.

In a step each block gives a Schur complement (`blocks.eliminate`), the shared effects are solved
for (`shared.solve`), the blocks are updated (`blocks.back_substitute`), and the variances move.
"""

from dataclasses import dataclass, replace

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.blocks import Evidence
from distmort.methods.latent.model import Model
from distmort.methods.latent.shared import Posterior, Solution
from distmort.methods.latent.sparse import Pattern
from distmort.methods.latent.variances import (
    Own,
    Score,
    expected_information,
    newton_step,
    observed_information,
    own_effects,
    own_span,
)

_SETTLED = {True: 0.03, False: 0.005}
"""The largest step, in standard errors, at which a fit stops: if Bayesian, and if not."""


@dataclass(frozen=True, eq=False)
class PreparedModel:
    """A model, and what can be worked out about it before any count is seen."""

    model: Model
    pattern: Pattern
    span: Floats

    @classmethod
    def of(cls, model: Model) -> "PreparedModel":
        return cls(model, model.field.pattern(), own_span(model))

    def at(self, theta: Floats) -> "State":
        """The state of a fit that starts from the variances `theta`."""
        own = own_effects(self.model, self.span, theta)
        return State(theta, own, self.model.kappa(theta), np.zeros_like(theta))


@dataclass(frozen=True, eq=False)
class Estimates:
    """The shared `effects` (fixed ones last), their standard `errors`, and the variances' `score`.

    `log_likelihood` is the variational bound on the marginal likelihood, if that is maximised.
    """

    effects: Floats
    errors: Floats
    score: Score
    log_likelihood: float


@dataclass(frozen=True, eq=False)
class State:
    """A fit between two steps: the variances for the next, and the estimates `found` so far."""

    theta: Floats
    own: Own
    kappa: float
    last_step: Floats
    last_length: float = np.inf
    pace: float = 1.0
    steps: int = 0
    converged: bool = False
    found: Estimates | None = None

    @property
    def estimates(self) -> Estimates:
        """The estimates of the last step."""
        assert self.found, "no step has been taken"
        return self.found


def advance(
    prepared: PreparedModel,
    state: State,
    posterior: Posterior,
    solution: Solution,
    evidence: list[Evidence],
) -> State:
    """Step the variances, or stop if neither they nor any log rate would move.

    The pace is halved whenever a step turns back on the one before.
    """
    score = _score(prepared.model, state, posterior, solution, evidence)
    estimates = Estimates(
        effects=posterior.effect_root @ posterior.centre,
        errors=np.linalg.norm(posterior.effect_root, axis=1),
        score=score,
        log_likelihood=posterior.log_root + sum(block.log_likelihood for block in evidence),
    )
    state = replace(state, steps=state.steps + 1, found=estimates)
    step, length = newton_step(prepared.model, score)
    if max(length, *(block.moved for block in evidence)) < _SETTLED[prepared.model.bayesian]:
        return replace(state, converged=True)
    onward = state.last_step @ score.information
    turned_back = onward @ step < -0.5 * onward @ state.last_step
    pace = state.pace / 2 if turned_back else min(1.0, 1.5 * state.pace)
    step, skipped = pace * step, np.zeros_like(step)
    if prepared.model.extrapolated and pace == 1 and length < 1:
        skipped = _still_to_go(prepared.model, state, step)
    start = replace(prepared.at(state.theta + step + skipped), steps=state.steps, found=estimates)
    return replace(start, last_step=step * (not skipped.any()), last_length=length, pace=pace)


def _still_to_go(model: Model, state: State, step: Floats) -> Floats:
    """The sum of the further steps of each variance whose steps shrink steadily (Aitken 1926).

    The information overstates the curvature for a variance that the counts say little about, so
    it would creep on for many steps after all the rates had settled.
    """
    ratio = np.divide(step, state.last_step, out=np.zeros_like(step), where=state.last_step != 0)
    ratio = np.where((ratio > 0.2) & (ratio < 1), np.minimum(ratio, 0.75), 0)
    theta, upper = state.theta + step, np.array([prior.upper for prior in model.priors])
    return np.clip(step * ratio / (1 - ratio), -theta / 2, np.minimum(theta, (upper - theta) / 2))


def _score(
    model: Model, state: State, posterior: Posterior, solution: Solution, evidence: list[Evidence]
) -> Score:
    theta = state.theta
    in_blocks = np.append(model.own_slots, [len(theta) - 1] * bool(model.dispersion)).astype(int)
    in_shared = np.setdiff1d(np.arange(len(theta)), in_blocks)
    squares, traces = np.empty((2, len(theta)))
    squares[in_shared], traces[in_shared] = solution.squares, solution.traces
    squares[in_blocks] = sum(block.squares for block in evidence)
    traces[in_blocks] = sum(block.traces for block in evidence)
    gradient = (squares - traces) / 2
    if model.dispersion:
        gradient[-1] = sum(block.dispersion_score for block in evidence)

    field = np.zeros((model.field.size, len(theta)))
    for rows in (rows for block in evidence for rows in block.field):
        field[rows.at] += rows.values
    surface = np.sum([block.surface for block in evidence], axis=0).T
    explained = posterior.explained(surface, field)
    average = (sum(block.information for block in evidence) - explained) / 2
    information, slack = expected_information(average, squares, traces, solution.fisher), None
    if model.shared and len(fisher := solution.fisher[0]) > 1:
        information, slack = observed_information(information, average, fisher, state.last_length)
    return Score(theta, gradient, information, traces, slack)
