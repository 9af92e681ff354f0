"""Inverse Cholesky factors, with which every solve becomes a matrix product."""

import numpy as np

from distmort.methods.arrays import Floats


def inverse_factor(matrix: Floats) -> Floats:
    """The inverse Cholesky factor L⁻¹, where `matrix` = L Lᵀ.

    >>> inverse_factor(np.array([[4.0, 2], [2, 2]]))
    array([[ 0.5,  0. ],
           [-0.5,  1. ]])
    """
    from scipy.linalg.lapack import dtrtri

    return dtrtri(np.linalg.cholesky(matrix), lower=True)[0]


def inverse_factors(matrices: Floats) -> Floats:
    """The inverse factors of a stack of small matrices, found a row at a time for them all."""
    lower = np.linalg.cholesky(matrices)
    scale = 1 / np.diagonal(lower, axis1=1, axis2=2)
    lower *= -scale[:, :, None]
    inverse = np.zeros_like(lower)
    for i in range(lower.shape[1]):
        np.matmul(lower[:, i : i + 1, :i], inverse[:, :i, :i], out=inverse[:, i : i + 1, :i])
        inverse[:, i, i] = scale[:, i]
    return inverse
