"""Newton steps and posterior draws as tasks.

How many steps a fit needs is not known when the graph is built, so the graph holds the most that
are allowed, and once a fit has converged its tasks pass their input on. Nothing waits on the
client, no task submits another, and the graph runs under any scheduler. A block's counts stay
where they are: only Schur complements and the shared effects travel.

Every task works through a list of fits, such as one for each sex. An empty block's list is empty,
and a dict holds the fits that have not converged, by their place in the list.
"""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any, NamedTuple, TypeVar

import numpy as np

from distmort.core.tasks import Lazy, at_home, is_lazy, task
from distmort.core.threads import for_each_block, single_task
from distmort.counts.cautions import caution
from distmort.methods.arrays import Floats
from distmort.methods.latent.blocks import Block, Evidence, back_substitute, eliminate
from distmort.methods.latent.draws import Component, draw_shared
from distmort.methods.latent.newton import PreparedModel, State, advance
from distmort.methods.latent.shared import Posterior, SchurComplement, Solution, describe, solve
from distmort.methods.latent.uncertainty import representatives, sample_variances

T = TypeVar("T")

NOT_CONVERGED = 'the fit has not converged: allow more "steps"'

_COMPONENTS = ((5_000, 32), (200_000, 8), (np.inf, 4))
"""Components of the posterior for up to so many cells. With few, the variances are less sure."""


class FitSpec(NamedTuple):
    """The specification of one fit: its model, name for warnings, seed and number of cells."""

    prepared: PreparedModel
    name: str
    seed: list[int]
    cells: int


class Fits(NamedTuple):
    """Finished fits: their `specs`, final `states`, and each block as it stands in each."""

    specs: Lazy[list[FitSpec]]
    states: Lazy[list[State]]
    blocks: list[Lazy[list[Block]]]


class _Solved(NamedTuple):
    posteriors: dict[int, Posterior]
    solutions: dict[int, Solution]


class _Updated(NamedTuple):
    blocks: list[Block]
    evidence: dict[int, Evidence]


class _Planned(NamedTuple):
    state: State
    draws: int


def fit(specs: Lazy[list[FitSpec]], blocks: Sequence[Lazy[list[Block]]], steps: int) -> Fits:
    """Take at most `steps` Newton steps in each fit."""
    states = single_task(_start, specs)
    updated = for_each_block(_Updated, blocks, given=[{}])
    for _ in range(steps):
        complements = for_each_block(_eliminate, updated, given=(specs, states))
        solved = _central(_solve, specs, states, complements)
        updated = for_each_block(_back_substitute, updated, given=(specs, states, solved.solutions))
        states = _central(_advance, specs, states, solved, [each.evidence for each in updated])
        if not is_lazy() and all(state.converged for state in states):
            break
    return Fits(specs, task(_warn, specs, states), [each.blocks for each in updated])


def draw_variances(specs: list[FitSpec], states: list[State]) -> list[Floats]:
    """Draws of each fit's variances. Under maximum likelihood there is only the estimate."""
    return [
        sample_variances(spec.prepared.model, state.estimates.score, _random(spec, 0))
        if spec.prepared.model.bayesian
        else state.estimates.score.theta[None]
        for spec, state in zip(specs, states, strict=True)
    ]


def shared_draws(
    fits: Fits, variances: Lazy[list[Floats]], draws: int, rounds: int = 8
) -> Lazy[list[list[Component]]]:
    """Draws of each fit's shared effects, as mixture components with `draws` between them.

    They are made in `rounds`, so that the Schur complements of all are never held at once.
    """
    plans, drawn = single_task(_plan, fits.specs, variances, draws), []
    for turn in (slice(first, None, rounds) for first in range(rounds)):
        complements = for_each_block(_eliminate_each, fits.blocks, given=(fits.specs, plans, turn))
        drawn.append(_central(_draw_each, fits.specs, plans, turn, complements))
    return task(_collect, drawn)


def _central(step: Callable[..., T], *args: Any) -> Lazy[T]:
    """A step for the shared effects. All such run on one worker, so that no posterior travels."""
    with at_home(0):
        return single_task(step, *args)


def _start(specs: list[FitSpec]) -> list[State]:
    return [spec.prepared.at(spec.prepared.model.start) for spec in specs]


def _eliminate(
    updated: _Updated, specs: list[FitSpec], states: list[State]
) -> dict[int, SchurComplement]:
    return {
        i: eliminate(block, specs[i].prepared.model, states[i].own, states[i].kappa)
        for i, block in enumerate(updated.blocks)
        if not states[i].converged
    }


def _solve(
    specs: list[FitSpec], states: list[State], complements: list[dict[int, SchurComplement]]
) -> _Solved:
    solved = _Solved({}, {})
    for i, of_blocks in _by_fit(complements).items():
        prepared, theta = specs[i].prepared, states[i].theta
        solved.posteriors[i] = solve(prepared.model, prepared.pattern, theta, of_blocks)
        solved.solutions[i] = describe(prepared.model, theta, solved.posteriors[i])
    return solved


def _back_substitute(
    updated: _Updated, specs: list[FitSpec], states: list[State], solutions: dict[int, Solution]
) -> _Updated:
    blocks, evidence = list(updated.blocks), {}
    for i in solutions if blocks else ():
        model, own, kappa = specs[i].prepared.model, states[i].own, states[i].kappa
        blocks[i], evidence[i] = back_substitute(blocks[i], model, own, kappa, solutions[i])
    return _Updated(blocks, evidence)


def _advance(
    specs: list[FitSpec], states: list[State], solved: _Solved, evidence: list[dict[int, Evidence]]
) -> list[State]:
    states = list(states)
    for i, of_blocks in _by_fit(evidence).items():
        posterior, solution = solved.posteriors[i], solved.solutions[i]
        states[i] = advance(specs[i].prepared, states[i], posterior, solution, of_blocks)
    return states


def _warn(specs: list[FitSpec], states: list[State]) -> list[State]:
    caution(
        f"The fit of {spec.name} has not converged in {state.steps} steps. Allow more steps."
        for spec, state in zip(specs, states, strict=True)
        if not state.converged
    )
    return states


def _plan(specs: list[FitSpec], variances: list[Floats], draws: int) -> list[list[_Planned]]:
    """The variances of each component, and its number of draws."""
    plans = []
    for spec, sampled in zip(specs, variances, strict=True):
        together = 1 + spec.prepared.model.mirrored  # a pair stays within one component
        count = min(draws // together, next(n for cells, n in _COMPONENTS if spec.cells <= cells))
        thetas = sampled if len(sampled) == 1 else representatives(sampled, count)
        sizes = [together * len(v) for v in np.array_split(range(draws // together), len(thetas))]
        sizes[-1] += draws % together
        plans.append(list(map(_Planned, map(spec.prepared.at, thetas), sizes)))
    return plans


def _eliminate_each(
    blocks: list[Block], specs: list[FitSpec], plans: list[list[_Planned]], turn: slice
) -> dict[int, list[SchurComplement]]:
    return {
        i: [eliminate(block, spec.prepared.model, p.state.own, p.state.kappa) for p in plan[turn]]
        for i, (block, spec, plan) in enumerate(zip(blocks, specs, plans, strict=False))
    }


def _draw_each(
    specs: list[FitSpec], plans: list[list[_Planned]], turn: slice, complements: list[dict]
) -> list[list[Component]]:
    drawn = []
    for i, of_blocks in _by_fit(complements).items():
        prepared, random = specs[i].prepared, _random(specs[i], 1 + turn.start)
        pairs = zip(plans[i][turn], zip(*of_blocks, strict=True), strict=True)
        drawn.append([draw_shared(prepared, p.state, each, p.draws, random) for p, each in pairs])
    return drawn


def _collect(rounds: list[list[list[Component]]]) -> list[list[Component]]:
    return [list(chain(*of_fit)) for of_fit in zip(*rounds, strict=True)]


def _by_fit(by_block: list[dict[int, T]]) -> dict[int, list[T]]:
    """Each fit's values, in the order of the blocks. The first block is never empty."""
    return {i: [block[i] for block in by_block if block] for i in by_block[0]}


def _random(spec: FitSpec, stream: int) -> np.random.Generator:
    return np.random.default_rng(np.random.SeedSequence(spec.seed, spawn_key=[stream]))
