"""The two passes over a block of areas in a Newton step, in the notation of `elimination`.

`eliminate` integrates out the areas' own effects, and gives a small Schur complement. Once the
shared effects are solved for, `back_substitute` finds each cell's mean and variance, and the
block's terms in the gradient and information of the variances. No count leaves the block.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.latent.elimination import (
    Eliminated,
    apply,
    subtract_gram,
    times,
    weighted_times,
)
from distmort.methods.latent.field import Field, Rows
from distmort.methods.latent.likelihood import FittedCells, dispersion_score, poisson_log_likelihood
from distmort.methods.latent.model import Model
from distmort.methods.latent.shared import SchurComplement, Solution
from distmort.methods.latent.variances import Own

_CACHED_NUMBERS = 1 << 17
_SUB_BLOCKS_IN_A_RUN = 16
_LONGEST_STEP = 1.5
_LARGEST_VARIANCE = 4.0


class Block(NamedTuple):
    """Areas fitted together: their `cells`, the number of each `area`, and `covariates`.

    `covariates` is (areas, rows of the surface ÷ cells, cells). None means a single row of ones.
    """

    cells: FittedCells
    area: Ints
    covariates: Floats | None = None

    def subset(self, areas: slice) -> "Block":
        """A block of some of the areas."""
        covariates = None if self.covariates is None else self.covariates[areas]
        return Block(FittedCells(*(v[areas] for v in self.cells)), self.area[areas], covariates)

    def to_surface(self, values: Floats) -> Floats:
        """The product `values` X, from (areas, k, cells) to (areas, k, rows of the surface)."""
        if self.covariates is None:
            return values
        products = values[:, :, None] * self.covariates[:, None]
        return products.reshape(*products.shape[:2], self.covariates[0].size)

    def to_cells(self, values: Floats) -> Floats:
        """The product `values` Xᵀ, whose last axis goes from the rows of the surface to cells."""
        if self.covariates is None:
            return values
        split = values.reshape(*values.shape[:2], *self.covariates.shape[1:])
        return np.einsum("skjc,sjc->skc", split, self.covariates)


class Evidence(NamedTuple):
    """A block's terms in the score of the variances, each summed over its areas.

    With P the precision of the working data, a = P y, and K the covariance of an own term,
    `squares` is aᵀKa and `traces` is tr PK; the dispersion's come last. For the vectors f = K a of
    all the terms, `information` is fᵀ(W − EᵀE)f, and `surface` and `field` hold (W − EᵀE)f carried
    to the shared effects. `moved` is the greatest change in a mean, in standard deviations.
    """

    squares: Floats
    traces: Floats
    dispersion_score: float
    information: Floats
    surface: Floats
    field: list[Rows]
    log_likelihood: float
    moved: float


class _FieldAtAreas(NamedTuple):
    """The field's part of a `Solution`, with a row for each area and the loading's columns."""

    mean: Floats
    covariance: Floats
    cross: Floats
    directions: Floats

    @classmethod
    def of(cls, field: Field, shared: Solution, areas: Ints) -> "_FieldAtAreas":
        return cls(
            field.spread(areas, shared.field[:, None])[..., 0],
            field.spread_covariance(areas, shared.field_covariance),
            field.spread(areas, shared.cross_covariance),
            field.spread(areas, shared.field_directions).mT,
        )


def first_guess(
    deaths: Floats, exposure: Floats, all_deaths: Floats, all_exposure: Floats
) -> FittedCells:
    """Counts (areas, ages, columns) as cells, whose rates are those of all areas times an SMR.

    The rates of all areas are steadied by those of the same age in the other columns.
    """
    overall = (all_deaths.sum() + 0.5) / (all_exposure.sum() + 1)
    by_age = (all_deaths.sum(-1) + 0.5) / (all_exposure.sum(-1) + np.minimum(0.5 / overall, 1e3))
    rates = ((all_deaths + 5) / (all_exposure + 5 / by_age[:, None])).ravel()
    deaths, exposure = deaths.reshape(len(deaths), -1), exposure.reshape(len(deaths), -1)
    smr = (deaths.sum(axis=1) + 20) / (exposure @ rates + 20)
    mean = np.log(smr[:, None] * rates)
    return FittedCells(deaths, exposure, mean, np.zeros_like(mean))


def eliminate(block: Block, model: Model, own: Own, kappa: float) -> SchurComplement:
    """The block's Schur complement: what its counts say of the shared effects alone."""
    size, field, loading = len(model.fixed), model.field, model.field.loading
    precision, pull, reached = np.zeros((size, size)), np.zeros(size), field.reached(block.area)
    coupling, weights, of_field = np.zeros((len(reached), size + 1)), [], []
    for run in sub_blocks(block, own, size, _SUB_BLOCKS_IN_A_RUN):
        right, done = np.empty((len(run.area), loading.shape[1], size + 1)), 0
        for sub in sub_blocks(run, own, size):
            areas = Eliminated.of(sub.cells, own, kappa)
            if sub.covariates is None:
                subtract_gram(precision, areas, model.ages)
            else:
                flat = sub.to_surface(areas.weighted).reshape(-1, size)
                precision -= flat.T @ flat
            net = areas.pull - apply(areas.weighted.mT, areas.centre)
            pull += sub.to_surface(net[:, None]).sum(axis=(0, 1))
            pulled, mine = areas.precision_times(loading.T[None]), right[done : done + len(net)]
            mine[..., :size], mine[..., size] = sub.to_surface(pulled), net @ loading
            weights.append(areas.weight)
            of_field.append(pulled @ loading)
            done += len(net)
        for rows in field.gather(run.area, right):
            coupling[np.searchsorted(reached, rows.at)] += rows.values
    _add_diagonals(precision, np.concatenate(weights), block.covariates)
    field_precision = list(field.gather_precision(block.area, np.concatenate(of_field)))
    return SchurComplement(precision, pull, field_precision, Rows(reached, coupling))


def back_substitute(
    block: Block, model: Model, own: Own, kappa: float, shared: Solution
) -> tuple[Block, Evidence]:
    """The block with new means and variances, and its evidence about the variances."""
    means, variances, found = [], [], []
    for run in sub_blocks(block, own, len(model.fixed), _SUB_BLOCKS_IN_A_RUN):
        of_run, done = _FieldAtAreas.of(model.field, shared, run.area), 0
        for sub in sub_blocks(run, own, len(model.fixed)):
            mine = _FieldAtAreas(*(v[done : done + len(sub.area)] for v in of_run))
            mean, variance, evidence = _back_substitute(sub, model, own, kappa, shared, mine)
            means.append(mean)
            variances.append(variance)
            found.append(evidence)
            done += len(mean)
    old, mean, variance = block.cells, np.concatenate(means), np.concatenate(variances)
    moved = float(np.max(np.abs(mean - old.mean) / np.sqrt(variance + 1e-6)))
    variance = np.minimum(variance, _LARGEST_VARIANCE)
    # A new variance must not move the expected deaths, or cells with none would swing to and fro.
    step = np.clip(mean - old.mean, -_LONGEST_STEP, _LONGEST_STEP) - (variance - old.variance) / 2
    cells = old._replace(mean=old.mean + step, variance=variance)
    squares, traces, information, surface, field, correction = zip(*found, strict=True)
    bound = np.nan if model.bayesian else poisson_log_likelihood(cells) + sum(correction)
    return block._replace(cells=cells), Evidence(
        squares=np.sum(squares, axis=0),
        traces=np.sum(traces, axis=0),
        dispersion_score=dispersion_score(cells, kappa) if kappa else 0.0,
        information=np.sum(information, axis=0),
        surface=np.sum(surface, axis=0),
        field=list(model.field.gather(block.area, np.concatenate(field).mT)),
        log_likelihood=bound,
        moved=moved,
    )


def sub_blocks(block: Block, own: Own, width: int, together: int = 1) -> Iterator[Block]:
    """The block as runs of areas small enough for the processor's cache, or several `together`."""
    areas = max(_CACHED_NUMBERS // (own.loading.shape[1] * width), 4) * together
    for first in range(0, len(block.area), areas):
        yield block.subset(slice(first, first + areas))


def _back_substitute(
    sub: Block, model: Model, own: Own, kappa: float, shared: Solution, field: _FieldAtAreas
) -> tuple[Floats, Floats, tuple]:
    areas, loading = Eliminated.of(sub.cells, own, kappa), model.field.loading
    common = sub.to_cells(shared.surface[None, None])[:, 0] + field.mean @ loading.T
    effects = apply(areas.inverse.mT, areas.centre - apply(areas.weighted, common))
    mean = common + effects @ own.loading.T
    residual = areas.pull - areas.weight * mean

    common_variance, carried = _common_covariance(sub, areas, model, shared, field)
    inflation = carried @ areas.weighted.mT + np.eye(effects.shape[1])
    spread = inflation @ areas.gain - 2 * carried
    variance = np.maximum(common_variance + np.einsum("sqc,sqc->sc", areas.gain, spread), 0)
    unknown = (areas.inverse.mT @ inflation @ areas.inverse).sum(axis=0)
    learnt = len(mean) * np.eye(effects.shape[1]) - unknown

    directed = np.moveaxis(effects @ own.covariances, 0, 1)
    squares = np.einsum("skq,sq->k", directed, effects)
    traces = np.tensordot(own.covariances, learnt)
    of_surface = sub.to_cells(shared.surface_directions[None])
    directions = [
        np.broadcast_to(of_surface, (len(mean), *of_surface.shape[1:])),
        directed @ own.loading.T,
        field.directions @ loading.T,
    ]
    if kappa:
        directions.append(residual[:, None])
        squares = np.append(squares, (residual**2).sum())
        traces = np.append(traces, (areas.weight * (1 - areas.weight * variance)).sum())
    f = np.concatenate(directions, axis=1)
    pulled = areas.precision_times(f)
    information, surface = (pulled @ f.mT).sum(axis=0), sub.to_surface(pulled).sum(axis=0)

    log_root = np.log(np.diagonal(areas.inverse, axis1=1, axis2=2)).sum()
    correction = log_root + (areas.weight * variance - residual * mean).sum() / 2
    return mean, variance, (squares, traces, information, surface, pulled @ loading, correction)


def _common_covariance(
    sub: Block, areas: Eliminated, model: Model, shared: Solution, field: _FieldAtAreas
) -> tuple[Floats, Floats]:
    """The diagonal of Σ, and E Σ, where Σ is the covariance of an area's shared log rates."""
    weighted, loading = areas.weighted, model.field.loading
    if sub.covariates is None:
        carried = weighted_times(areas, shared.covariance, model.ages)
        variance = np.diagonal(shared.covariance)
    else:
        carried = sub.to_cells(times(sub.to_surface(weighted), shared.covariance))
        rows, cells = sub.covariates.shape[1:]
        same_cell = np.einsum("jckc->jkc", shared.covariance.reshape(rows, cells, rows, cells))
        variance = np.einsum("sjc,jkc,skc->sc", sub.covariates, same_cell, sub.covariates)
    if not loading.size:
        return variance, carried
    cross = sub.to_cells(field.cross)
    half = cross + field.covariance @ loading.T / 2
    both = np.concatenate([half, np.broadcast_to(loading.T, half.shape)], axis=1)
    carried += np.roll(weighted @ both.mT, half.shape[1], axis=2) @ both
    return variance + 2 * (half * loading.T).sum(axis=1), carried


def _add_diagonals(precision: Floats, weight: Floats, covariates: Floats | None) -> None:
    """Add Σ XᵀWX, which joins only the rows of the surface that belong to one cell."""
    x = np.ones((len(weight), 1, weight.shape[1])) if covariates is None else covariates
    diagonals = np.einsum("jckc->jkc", precision.reshape(*x.shape[1:], *x.shape[1:]))
    diagonals += np.einsum("sjc,skc->jkc", x * weight[:, None], x)
