"""The algebra that integrates an area's own effects out of its likelihood.

They are U u, with u ~ N(0, I). With weights W and I + UᵀWU = L Lᵀ, everything follows from
G = L⁻¹Uᵀ and E = G W. The area's precision for the shared effects is W − EᵀE.

Each row of G is a term for the age plus a term for the column. Products with E use that, which
makes them several times cheaper.
"""

from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.likelihood import FittedCells, gaussian_approximation
from distmort.methods.latent.triangular import inverse_factors
from distmort.methods.latent.variances import Own


class Eliminated(NamedTuple):
    """The matrices of some areas' elimination: in order w, h, L⁻¹, G, E and G h."""

    weight: Floats
    pull: Floats
    inverse: Floats
    gain: Floats
    weighted: Floats
    centre: Floats

    @classmethod
    def of(cls, cells: FittedCells, own: Own, kappa: float) -> "Eliminated":
        weight, pull = gaussian_approximation(cells, kappa)
        size = own.loading.shape[1]
        precision = times(own.loading.T * weight[:, None], own.loading) + np.eye(size)
        inverse = inverse_factors(precision)
        gain = times(inverse, own.loading.T)
        return cls(weight, pull, inverse, gain, gain * weight[:, None], apply(gain, pull))

    def precision_times(self, values: Floats) -> Floats:
        """The product `values` (W − EᵀE), for (areas or 1, k, cells)."""
        return values * self.weight[:, None] - (values @ self.weighted.mT) @ self.weighted


def subtract_gram(precision: Floats, areas: Eliminated, ages: int) -> None:
    """Take the areas' Σ EᵀE from `precision`."""
    weight, terms = _by_age_and_column(areas, ages)
    right = (terms.mT @ areas.weighted).swapaxes(0, 1)
    rows = precision.reshape(ages, -1, len(precision))
    rows -= weight.transpose(1, 2, 0).copy() @ right[:ages]
    rows[:, 1:] -= (weight.T[1:].copy() @ right[ages:]).swapaxes(0, 1)


def weighted_times(areas: Eliminated, matrix: Floats, ages: int) -> Floats:
    """The product E `matrix` for each area."""
    weight, terms = _by_age_and_column(areas, ages)
    rows = matrix.reshape(ages, -1, len(matrix))
    sums = np.empty((terms.shape[2], len(weight), len(matrix)))
    np.matmul(np.ascontiguousarray(weight.swapaxes(0, 1)), rows, out=sums[:ages])
    np.matmul(weight.transpose(2, 0, 1)[1:].copy(), rows.swapaxes(0, 1)[1:], out=sums[ages:])
    return terms @ sums.swapaxes(0, 1)


def times(stack: Floats, matrix: Floats) -> Floats:
    """`stack @ matrix` as one large product, which is faster than many small ones."""
    return (stack.reshape(-1, stack.shape[-1]) @ matrix).reshape(*stack.shape[:-1], -1)


def apply(matrices: Floats, vectors: Floats) -> Floats:
    """Each of `matrices` times its own one of `vectors`."""
    return (matrices @ vectors[..., None])[..., 0]


def _by_age_and_column(areas: Eliminated, ages: int) -> tuple[Floats, Floats]:
    """w as (areas, ages, columns); and G's term for each age, then each column but the first."""
    gain = areas.gain.reshape(*areas.gain.shape[:2], ages, -1)
    terms = np.concatenate([gain[..., 0], gain[..., 0, 1:] - gain[..., 0, :1]], axis=-1)
    return areas.weight.reshape(len(gain), ages, -1), terms
