"""Joint posterior draws: the variances, then the shared effects, then each area given both.

The posterior is taken as a mixture of Gaussians, one for each of a few representative values of
the variances. An area's random numbers depend only on the seed and the area's number.
Draws are in single precision, whose rounding is far below their Monte Carlo error.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.latent.blocks import Block, sub_blocks
from distmort.methods.latent.elimination import Eliminated
from distmort.methods.latent.model import Model
from distmort.methods.latent.newton import PreparedModel, State
from distmort.methods.latent.shared import SchurComplement, solve
from distmort.methods.posterior import mirrored_normals

_LOG_RATES = (-30, 10)  # reached only by a fit with no deaths, whose level has no floor


class Component(NamedTuple):
    """One Gaussian of the mixture: its variances, and its draws along the arrays' last axes.

    `effects` are those that make up the `surface`: each shared term's, and then the fixed ones.
    """

    state: State
    surface: Floats
    effects: Floats
    field: Floats


def draw_shared(
    prepared: PreparedModel,
    state: State,
    complements: Sequence[SchurComplement],
    count: int,
    random: np.random.Generator,
) -> Component:
    """Draw the shared effects `count` times, from the blocks' Schur `complements` at `state`."""
    posterior = solve(prepared.model, prepared.pattern, state.theta, complements)
    drawn = posterior.draw(lambda rows: _normals(prepared.model, random, rows, count, float))
    return Component(state, *(v.astype(np.float32) for v in drawn))


def draw_log_rates(
    block: Block,
    prepared: PreparedModel,
    components: Sequence[Component],
    seed: Sequence[int],
    numbers: Ints,
) -> Iterator[Floats]:
    """Draws of each area's log rates in turn, as (cells, draws). `numbers` tell the areas apart."""
    model, number = prepared.model, iter(numbers.tolist())
    loading = model.field.loading.astype(np.float32)
    surface = np.hstack([component.surface for component in components])
    field = model.field.by_layer(np.hstack([component.field for component in components]))
    ends = np.cumsum([0] + [component.surface.shape[1] for component in components])
    columns = [slice(*pair) for pair in pairwise(ends)]
    for sub in sub_blocks(block, components[0].state.own, len(model.fixed)):
        given = [_conditional(sub, component.state) for component in components]
        for area, place in enumerate(sub.area):
            rates = loading @ model.field.of_area(place, field, ends[-1])
            if sub.covariates is None:
                rates += surface
            else:
                x = sub.covariates[area].astype(np.float32)
                rates += np.einsum("jc,jcd->cd", x, surface.reshape(*x.shape, -1))
            random = np.random.default_rng([*seed, next(number)])
            noise = _normals(model, random, prepared.span.shape[1], ends[-1], np.float32)
            for some, (gain, weighted, centre) in zip(columns, given, strict=True):
                effects = centre[area] - weighted[area] @ rates[:, some] + noise[:, some]
                rates[:, some] += gain[area].T @ effects
            yield rates


def draw_weighted_sums(
    block: Block,
    prepared: PreparedModel,
    components: Sequence[Component],
    seed: Sequence[int],
    weights: Floats,
) -> Iterator[Floats]:
    """`weights` (sums, cells) times the draws of `draw_log_rates`, without making all of those.

    The block has no `covariates`, as in `smooth`.
    """
    model, weights = prepared.model, weights.astype(np.float32)
    loading = model.field.loading.astype(np.float32)
    field = model.field.by_layer(np.hstack([component.field for component in components]))
    ends = np.cumsum([0] + [component.surface.shape[1] for component in components])
    for sub in sub_blocks(block, components[0].state.own, len(model.fixed)):
        given = [_conditional(sub, component.state) for component in components]
        for area, place in enumerate(sub.area.tolist()):
            random = np.random.default_rng([*seed, place])
            noise = _normals(model, random, prepared.span.shape[1], ends[-1], np.float32)
            values, sums = model.field.of_area(place, field, ends[-1]), []
            for n, (gain, weighted, centre) in enumerate(given):
                some, of_own = slice(ends[n], ends[n + 1]), weights @ gain[area].T
                of_shared = weights - of_own @ weighted[area]
                sums.append(of_shared @ components[n].surface)
                sums[-1] += of_shared @ loading @ values[:, some]
                sums[-1] += of_own @ (centre[area] + noise[:, some])
            yield np.hstack(sums)


def as_rates(logs: Floats, ages: int) -> Floats:
    """Turn draws (cells, draws) of log rates, in place, into rates (ages, columns, draws)."""
    np.clip(logs, *_LOG_RATES, out=logs)
    return np.exp(logs, out=logs).reshape(ages, -1, logs.shape[1])


def _normals(
    model: Model, random: np.random.Generator, rows: int, count: int, dtype: type
) -> Floats:
    if model.mirrored:
        return mirrored_normals(random, rows, count, dtype)
    return random.standard_normal((rows, count), dtype)


def _conditional(block: Block, state: State) -> list[Floats]:
    areas = Eliminated.of(block.cells, state.own, state.kappa)
    return [v.astype(np.float32) for v in (areas.gain, areas.weighted, areas.centre[..., None])]
