"""Newton steps and posterior draws as tasks.

How many steps a fit needs is not known when the graph is built, so the graph holds the most that
are allowed, and once a fit has converged its tasks pass their input on. Nothing waits on the
client, no task submits another, and the graph runs under any scheduler. A block's counts stay
where they are: only Schur complements and the shared effects travel.

Every task works through a list of fits, such as one for each sex. An empty block's list is empty.
"""

import logging
from collections.abc import Sequence
from operator import getitem
from typing import Any, NamedTuple

import numpy as np

from distmort.core.tasks import Lazy, is_lazy, task
from distmort.core.threads import for_each_block, single_task
from distmort.methods.arrays import Floats
from distmort.methods.latent import newton
from distmort.methods.latent.blocks import Block
from distmort.methods.latent.draws import Component, draw_shared
from distmort.methods.latent.newton import Problem, State
from distmort.methods.latent.uncertainty import representatives, sample_variances

NOT_CONVERGED = 'the fit has not converged: allow more "steps"'

_COMPONENTS = ((5_000, 32), (200_000, 8), (np.inf, 4))
"""Components of the posterior for up to so many cells. With few, the variances are less sure."""


class Job(NamedTuple):
    """One fit: its problem, its name for messages, its seed, and its number of cells."""

    problem: Problem
    name: str
    seed: list[int]
    cells: int


class Fits(NamedTuple):
    """The `jobs`, their final `states`, and each block as it stands in each of them."""

    jobs: Lazy[list[Job]]
    states: Lazy[list[State]]
    blocks: list[Lazy[list[Block]]]


def fit(jobs: Lazy[list[Job]], blocks: Sequence[Lazy[list[Block]]], steps: int) -> Fits:
    """Take at most `steps` Newton steps for each job."""
    states = single_task(_start, jobs)
    heard = [task(_unheard, block) for block in blocks]
    for _ in range(steps):
        solved = single_task(
            _combine, jobs, states, for_each_block(_tell, heard, given=(jobs, states))
        )
        heard = for_each_block(_listen, heard, given=(jobs, states, task(getitem, solved, 1)))
        evidence: list[Any] = [task(getitem, pair, 1) for pair in heard]
        states = single_task(_advance, jobs, states, solved, evidence)
        if not is_lazy() and all(state.converged for state in states):
            break
    return Fits(jobs, task(_warn, jobs, states), [task(getitem, pair, 0) for pair in heard])


def variance_draws(fits: Fits) -> Lazy[list[Floats]]:
    """For each job, draws of its variances. Under maximum likelihood there is only the estimate."""
    return single_task(_variances, fits.jobs, fits.states)


def shared_draws(
    fits: Fits, variances: Lazy[list[Floats]], draws: int, batches: int = 8
) -> Lazy[list[list[Component]]]:
    """For each job, the components of its posterior, which hold `draws` draws between them.

    They are made in `batches`, so that the messages of all are never held at once.
    """
    plans, drawn = single_task(_plan, fits.jobs, variances, draws), []
    for batch in (slice(first, None, batches) for first in range(batches)):
        messages = for_each_block(_tell_each, fits.blocks, given=(fits.jobs, plans, batch))
        drawn.append(single_task(_draw_each, fits.jobs, plans, batch, messages))
    return task(_collect, drawn)


def _unheard(blocks: list[Block]) -> tuple[list[Block], Any]:
    return blocks, None


def _start(jobs: list[Job]) -> list[State]:
    return [job.problem.at(job.problem.model.start) for job in jobs]


def _tell(heard: tuple[list[Block], Any], jobs: list[Job], states: list[State]) -> list[Any]:
    return [
        None if state.converged else newton.tell(block, job.problem, state)
        for block, job, state in zip(heard[0], jobs, states, strict=False)
    ]


def _combine(jobs: list[Job], states: list[State], messages: list[list]) -> tuple[tuple, tuple]:
    solved = [
        (None, None) if state.converged else newton.combine(job.problem, state, mine)
        for job, state, mine in zip(jobs, states, _by_job(messages), strict=True)
    ]
    posteriors, solutions = zip(*solved, strict=True)
    return posteriors, solutions


def _listen(
    heard: tuple[list[Block], Any], jobs: list[Job], states: list[State], solutions: Sequence
) -> tuple[list[Block], list]:
    pairs = [
        (block, None) if state.converged else newton.listen(block, job.problem, state, solution)
        for block, job, state, solution in zip(heard[0], jobs, states, solutions, strict=False)
    ]
    return [block for block, _ in pairs], [evidence for _, evidence in pairs]


def _advance(
    jobs: list[Job], states: list[State], solved: tuple[tuple, tuple], evidence: list[list]
) -> list[State]:
    pairs = zip(solved[0], solved[1], strict=True)
    return [
        state if state.converged else newton.advance(job.problem, state, *found, heard)
        for job, state, found, heard in zip(jobs, states, pairs, _by_job(evidence), strict=True)
    ]


def _warn(jobs: list[Job], states: list[State]) -> list[State]:
    for job, state in zip(jobs, states, strict=True):
        if not state.converged:
            message = "The fit of %s has not converged in %d steps. Allow more steps."
            logging.getLogger("distmort").warning(message, job.name, state.steps)
    return states


def _variances(jobs: list[Job], states: list[State]) -> list[Floats]:
    return [
        sample_variances(job.problem.model, state.estimates.score, _random(job, 0))
        if job.problem.model.bayesian
        else state.estimates.score.theta[None]
        for job, state in zip(jobs, states, strict=True)
    ]


def _plan(jobs: list[Job], variances: list[Floats], draws: int) -> list[list[tuple[State, int]]]:
    """The variances of each component, and its number of draws."""
    plans = []
    for job, sampled in zip(jobs, variances, strict=True):
        count = min(draws, next(n for cells, n in _COMPONENTS if job.cells <= cells))
        thetas = sampled if len(sampled) == 1 else representatives(sampled, count)
        shares = np.array_split(np.arange(draws), len(thetas))
        plans.append([(job.problem.at(t), len(s)) for t, s in zip(thetas, shares, strict=True)])
    return plans


def _tell_each(blocks: list[Block], jobs: list[Job], plans: list[list], batch: slice) -> list[list]:
    return [
        [newton.tell(block, job.problem, state) for state, _ in plan[batch]]
        for block, job, plan in zip(blocks, jobs, plans, strict=False)
    ]


def _draw_each(
    jobs: list[Job], plans: list[list], batch: slice, messages: list[list]
) -> list[list[Component]]:
    drawn = []
    for job, plan, mine in zip(jobs, plans, _by_job(messages), strict=True):
        random = _random(job, 1 + batch.start)
        pairs = zip(plan[batch], zip(*mine, strict=True), strict=True)
        drawn.append([draw_shared(job.problem, s, told, n, random) for (s, n), told in pairs])
    return drawn


def _collect(batches: list[list[list[Component]]]) -> list[list[Component]]:
    return [[part for batch in mine for part in batch] for mine in zip(*batches, strict=True)]


def _by_job(by_block: list[list]) -> list[tuple]:
    return list(zip(*filter(None, by_block), strict=True))


def _random(job: Job, stream: int) -> np.random.Generator:
    return np.random.default_rng(np.random.SeedSequence(job.seed, spawn_key=[stream]))
