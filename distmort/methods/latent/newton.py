"""A fit from one Newton step to the next. A step is two rounds of map and reduce:

    messages = [tell(block, problem, state) for block in blocks]
    posterior, solution = combine(problem, state, messages)
    blocks, evidence = zip(*[listen(block, problem, state, solution) for block in blocks])
    state = advance(problem, state, posterior, solution, evidence)

`fit` is that loop in one process. Whoever spreads it over workers calls the same four functions.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.blocks import Block, Evidence, eliminate, recover
from distmort.methods.latent.model import Model
from distmort.methods.latent.shared import Message, Posterior, Solution, describe, solve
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

MOST_STEPS = 40

_SETTLED = {True: 0.03, False: 0.005}
"""The largest step, in standard errors, at which a fit stops: if Bayesian, and if not."""


@dataclass(frozen=True, eq=False)
class Problem:
    """A model, and what can be worked out about it before any count is seen."""

    model: Model
    pattern: Pattern
    span: Floats

    @classmethod
    def of(cls, model: Model) -> "Problem":
        return cls(model, model.field.pattern(), own_span(model))

    def at(self, theta: Floats) -> "State":
        """The state of a fit that starts from the variances `theta`."""
        return State(theta, own_effects(self.model, self.span, theta), np.zeros_like(theta))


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
    """The variances for the next step, and what was `found` in the last."""

    theta: Floats
    own: Own
    last_step: Floats
    last_length: float = np.inf
    pace: float = 1.0
    steps: int = 0
    converged: bool = False
    found: Estimates | None = None

    @property
    def estimates(self) -> Estimates:
        """Those of the last step."""
        assert self.found, "no step has been taken"
        return self.found


def tell(block: Block, problem: Problem, state: State) -> Message:
    """A block's message to the shared effects."""
    return eliminate(block, problem.model, state.own, problem.model.kappa(state.theta))


def combine(
    problem: Problem, state: State, messages: Sequence[Message]
) -> tuple[Posterior, Solution]:
    """The shared effects: their posterior, and the part of it that goes back to the blocks."""
    posterior = solve(problem.model, problem.pattern, state.theta, messages)
    return posterior, describe(problem.model, state.theta, posterior)


def listen(
    block: Block, problem: Problem, state: State, solution: Solution
) -> tuple[Block, Evidence]:
    """A block brought up to date with the shared effects, and its evidence about the variances."""
    return recover(block, problem.model, state.own, problem.model.kappa(state.theta), solution)


def advance(
    problem: Problem,
    state: State,
    posterior: Posterior,
    solution: Solution,
    evidence: Sequence[Evidence],
) -> State:
    """Step the variances, or stop if neither they nor any log rate would move.

    The pace is halved whenever a step turns back on the one before.
    """
    score = _score(problem.model, state, posterior, solution, evidence)
    estimates = Estimates(
        effects=posterior.effect_root @ posterior.centre,
        errors=np.linalg.norm(posterior.effect_root, axis=1),
        score=score,
        log_likelihood=posterior.log_root + sum(part.log_likelihood for part in evidence),
    )
    state = replace(state, steps=state.steps + 1, found=estimates)
    step, length = newton_step(problem.model, score)
    if max(length, *(part.moved for part in evidence)) < _SETTLED[problem.model.bayesian]:
        return replace(state, converged=True)
    onward = state.last_step @ score.information
    turned_back = onward @ step < -0.5 * onward @ state.last_step
    pace = state.pace / 2 if turned_back else min(1.0, 1.5 * state.pace)
    moved = problem.at(state.theta + pace * step)
    return State(moved.theta, moved.own, pace * step, length, pace, state.steps, False, estimates)


def fit(
    problem: Problem, blocks: Sequence[Block], steps: int = MOST_STEPS
) -> tuple[list[Block], State]:
    """Take Newton steps in this process until the fit converges, or `steps` are used up."""
    state = problem.at(problem.model.start)
    while not state.converged and state.steps < steps:
        posterior, solution = combine(problem, state, [tell(b, problem, state) for b in blocks])
        blocks, evidence = zip(*(listen(b, problem, state, solution) for b in blocks), strict=True)
        state = advance(problem, state, posterior, solution, evidence)
    return list(blocks), state


def _score(
    model: Model,
    state: State,
    posterior: Posterior,
    solution: Solution,
    evidence: Sequence[Evidence],
) -> Score:
    theta = state.theta
    in_blocks = np.append(model.own_slots, [len(theta) - 1] * bool(model.dispersion)).astype(int)
    in_shared = np.setdiff1d(np.arange(len(theta)), in_blocks)
    squares, traces = np.empty((2, len(theta)))
    squares[in_shared], traces[in_shared] = solution.squares, solution.traces
    squares[in_blocks] = sum(part.squares for part in evidence)
    traces[in_blocks] = sum(part.traces for part in evidence)
    gradient = (squares - traces) / 2
    if model.dispersion:
        gradient[-1] = sum(part.dispersion_score for part in evidence)

    field = np.zeros((model.field.nodes, model.field.effects, len(theta)))
    for part in evidence:
        field[part.nodes] += part.field.mT
    surface = np.sum([part.surface for part in evidence], axis=0).T
    explained = posterior.explained(surface, field.reshape(-1, len(theta)))
    average = (sum(part.information for part in evidence) - explained) / 2
    information, slack = expected_information(average, squares, traces, solution.fisher), None
    if model.shared and len(fisher := solution.fisher[0]) > 1:
        information, slack = observed_information(information, average, fisher, state.last_length)
    return Score(theta, gradient, information, traces, slack)
