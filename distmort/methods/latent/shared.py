"""The effects that areas have in common, solved once from the blocks' Schur complements.

The sparse field is eliminated first, which leaves a dense system for the surface. That is solved
for effects scaled to unit variance, so a variance near zero does no harm.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.field import Field, Rows
from distmort.methods.latent.model import FIXED_VARIANCE, Model
from distmort.methods.latent.sparse import Factor, Pattern, factorise
from distmort.methods.latent.triangular import inverse_factor

_NEARLY_DENSE, _PAIRS_AT_ONCE = 2, 64


class SchurComplement(NamedTuple):
    """A block's normal equations for the shared effects, with its areas' own effects eliminated.

    `precision` and `pull` are the matrix and right-hand side for the surface. The field has its
    precision at the entries of its overlaps, and a row of `coupling` for each unknown that the
    block reaches. That joins it to each row of the surface, and ends with its own pull.
    """

    precision: Floats
    pull: Floats
    field_precision: list[Rows]
    coupling: Rows


@dataclass(frozen=True, eq=False)
class Posterior:
    """The Gaussian posterior of the shared effects, given the variances.

    The surface is `root` (`centre` + ε), with ε ~ N(0, I), and `effect_root` gives the effects
    that make it up in the same way, fixed effects last. Given the surface g, the field is
    L⁻ᵀ(`field_pull` − `coupling` g + ε), where L is the `factor`.
    """

    precision: Floats
    pull: Floats
    root: Floats
    effect_root: Floats
    centre: Floats
    log_root: float
    factor: Factor
    coupling: Floats
    field_pull: Floats

    def draw(self, normals: Callable[[int], Floats]) -> tuple[Floats, Floats, Floats]:
        """Joint draws of the surface, its effects and the field, from so many rows of `normals`."""
        scaled = self.centre[:, None] + normals(len(self.centre))
        surface = self.root @ scaled
        noise = normals(len(self.field_pull))
        right = self.field_pull[:, None] - self.coupling @ surface + noise
        return surface, self.effect_root @ scaled, self.factor.backward(right)

    def explained(self, surface: Floats, field: Floats) -> Floats:
        """The quadratic form tᵀ Σ t, for columns t with these rows on the surface and field."""
        of_field = self.factor.forward(field)
        of_surface = self.root.T @ (surface - self.coupling.T @ of_field)
        return of_field.T @ of_field + of_surface.T @ of_surface


class Solution(NamedTuple):
    """The means and covariances of the shared effects, and their terms in the variances' score.

    The field's covariance is at the entries of its overlaps, and its other arrays have a row for
    each unknown. `squares`, `traces` and the directions are as in `blocks.Evidence`, for the
    shared terms and then the field's contrasts. `fisher` has the
    exact expected information within each shared term.
    """

    surface: Floats
    covariance: Floats
    field: Floats
    field_covariance: Floats
    cross_covariance: Floats
    surface_directions: Floats
    field_directions: Floats
    squares: Floats
    traces: Floats
    fisher: list[Floats]


def solve(
    model: Model, pattern: Pattern, theta: Floats, complements: Sequence[SchurComplement]
) -> Posterior:
    """The posterior of the shared effects: the blocks' Schur complements added to the prior."""
    factor, coupling, field_pull = _eliminate_field(model, pattern, theta, complements)
    precision = sum(complement.precision for complement in complements) - coupling.T @ coupling
    pull = sum(complement.pull for complement in complements) - coupling.T @ field_pull

    scales = [np.linalg.cholesky(covariance) for covariance in model.covariances(theta)]
    pairs = list(zip(scales, model.shared, strict=True))
    scaled = [np.hstack(tuple(np.tensordot(scale.T, term.basis, 1))) for scale, term in pairs]
    basis = np.hstack([*scaled, model.fixed])
    random = basis.shape[1] - model.fixed.shape[1]
    prior = np.where(np.arange(basis.shape[1]) < random, 1, 1 / FIXED_VARIANCE)
    inverse = inverse_factor(basis.T @ precision @ basis + np.diag(prior))
    root = basis @ inverse.T
    *blocks, of_fixed = np.split(inverse.T, np.cumsum([s.shape[1] for s in scaled], dtype=int))
    unscaled = [s @ b.reshape(len(s), -1) for s, b in zip(scales, blocks, strict=True)]
    return Posterior(
        precision=precision,
        pull=pull,
        root=root,
        effect_root=np.vstack([*(b.reshape(-1, len(inverse)) for b in unscaled), of_fixed]),
        centre=root.T @ pull,
        log_root=float(np.log(np.diagonal(inverse)[:random]).sum()),
        factor=factor,
        coupling=coupling,
        field_pull=field_pull,
    )


def describe(model: Model, theta: Floats, posterior: Posterior) -> Solution:
    """The posterior's moments. Under maximum likelihood the fixed effects count as known."""
    root = posterior.root if model.bayesian else posterior.root[:, : -model.fixed.shape[1]]
    surface, covariance = posterior.root @ posterior.centre, root @ root.T
    field = posterior.factor.backward(posterior.field_pull - posterior.coupling @ surface)
    gain = posterior.factor.backward(posterior.coupling)
    cross = gain @ -covariance
    given_surface, on_edges = np.split(posterior.factor.inverse_entries(), [model.field.entries])

    squares, traces, surface_directions, fisher = _of_surface(model, posterior, root, surface)
    field_directions = np.zeros((len(field), len(model.field.contrasts)))
    variances = enumerate(theta[model.field_slots])
    arrays = map(model.field.by_layer, (field, gain, cross, field_directions))
    for layer, means, gains, crosses, directions in zip(model.field.layers, *arrays, strict=True):
        for contrast, (k, variance) in zip(layer.contrasts, variances, strict=False):
            at, structure = layer.columns(contrast.effect), contrast.structure
            values, width = means[:, at], at.stop - at.start
            mine, on_edges = np.split(on_edges, [structure.nnz * width])
            carried = structure @ gains[:, at].reshape(len(values), -1)
            unknown = mine @ np.repeat(structure.data, width) - np.vdot(carried, crosses[:, at])
            squares.append(np.vdot(values, structure @ values) / variance**2)
            traces.append((contrast.rank * width - unknown / variance) / variance)
            directions[:, at, k] = contrast.spread @ values / variance
    return Solution(
        surface=surface,
        covariance=covariance,
        field=field,
        field_covariance=given_surface - _at_overlaps(model.field, cross, gain),
        cross_covariance=cross,
        surface_directions=np.reshape(surface_directions, (-1, len(surface))),
        field_directions=field_directions,
        squares=np.array(squares),
        traces=np.array(traces),
        fisher=fisher,
    )


def _eliminate_field(
    model: Model, pattern: Pattern, theta: Floats, complements: Sequence[SchurComplement]
) -> tuple[Factor, Floats, Floats]:
    """The factor L of the field's precision, and L⁻¹ times its coupling and its pull."""
    field, size = model.field, len(model.fixed)
    precision, right = np.zeros(field.entries), np.zeros((field.size, size + 1))
    for complement in complements:
        right[complement.coupling.at] += complement.coupling.values
        for rows in complement.field_precision:
            precision[rows.at] += rows.values
    factor = factorise(pattern, field.precision(precision, theta[model.field_slots]))
    solved = factor.forward(right)
    return factor, solved[:, :size], solved[:, size]


def _at_overlaps(field: Field, left: Floats, right: Floats) -> Floats:
    """The symmetric product `left` `right`ᵀ, at the entries of the field's overlaps only."""
    found, lefts, rights = np.empty(field.entries), field.by_layer(left), field.by_layer(right)
    for overlap, blocks in field.by_overlap(found):
        first, second = lefts[overlap.first], rights[overlap.second]
        if len(first) * len(second) <= _NEARLY_DENSE * len(blocks):
            product = np.tensordot(first, second, (2, 2))
            blocks[:] = product[overlap.nodes[:, 0], :, overlap.nodes[:, 1]]
            continue
        for start in range(0, len(blocks), _PAIRS_AT_ONCE):
            some = slice(start, start + _PAIRS_AT_ONCE)
            blocks[some] = first[overlap.nodes[some, 0]] @ second[overlap.nodes[some, 1]].mT
    return found


def _of_surface(
    model: Model, posterior: Posterior, root: Floats, surface: Floats
) -> tuple[list[float], list[float], list[Floats], list[Floats]]:
    residual = posterior.pull - posterior.precision @ surface
    explained = posterior.precision @ root
    left = posterior.precision - explained @ explained.T
    squares, traces, directions, fisher = [], [], [], []
    for term in model.shared:
        scores = residual @ term.basis
        between = term.basis.mT[:, None] @ (left @ term.basis)  # P, by pairs of effects
        learnt, units = np.trace(between, axis1=2, axis2=3), term.units
        pairs = np.tensordot(between, between, axes=([2, 3], [2, 3]))
        fisher.append(np.einsum("jda,abdc,kbc->jk", units, pairs, units) / 2)
        for unit in units:
            squares.append(float(np.vdot(unit, scores @ scores.T)))
            traces.append(float(np.vdot(unit, learnt)))
            directions.append(np.einsum("jng,jg->n", term.basis, unit @ scores))
    return squares, traces, directions, fisher
