"""Area deprivation scores from census proportions, and scores for a coarser geography."""

import numpy as np

from distmort.methods.arrays import Floats, Ints, ratio


def z_scores(values: Floats, population: Floats | None = None) -> Floats:
    """Each column less its mean, over its standard deviation, among the rows that are complete.

    With `population` both are weighted; otherwise the variance's divisor is n − 1.
    A constant column tells no areas apart, and gives zeros.

    >>> z_scores(np.array([[1.0], [2], [3]])).ravel()
    array([-1.,  0.,  1.])
    """
    weights = np.ones(len(values)) if population is None else np.nan_to_num(population)
    known = ~np.isnan(values).any(axis=1) & (weights > 0)
    if not known.any():
        return np.full(values.shape, np.nan)
    weights = weights[known]
    centred = values - np.average(values[known], axis=0, weights=weights)
    divisor = max(len(weights) - 1, 1) if population is None else weights.sum()
    spread = np.sqrt((weights[:, None] * centred[known] ** 2).sum(axis=0) / divisor)
    return centred / np.where(np.ptp(values[known], axis=0) > 0, spread, np.inf)


def carstairs(percentages: Floats, population: Floats | None = None) -> Floats:
    """The sum of the z-scores of male unemployment, overcrowding, no car and low social class.

    Carstairs and Morris (1989). Higher is more deprived.

    >>> carstairs(np.array([[5.0, 2, 20, 10], [10, 4, 30, 20], [15, 6, 40, 30]]))
    array([-4.,  0.,  4.])
    """
    return z_scores(percentages, population).sum(axis=1)


def townsend(percentages: Floats) -> Floats:
    """The sum of the z-scores of log(1 + unemployment), log(1 + overcrowding), no car and renting.

    Townsend, Phillimore and Beattie (1988). Higher is more deprived.

    >>> townsend(np.array([[0.0, 0, 20, 10], [1, 1, 30, 20], [3, 3, 40, 30]])).round(6) + 0
    array([-4.,  0.,  4.])
    """
    return z_scores(np.hstack([np.log1p(percentages[:, :2]), percentages[:, 2:]])).sum(axis=1)


def weighted_means(score: Floats, population: Floats, parent: Ints) -> Floats:
    """Each parent's population-weighted mean of the areas that have a score.

    Rashid et al. (2021), appendix text 1.

    >>> weighted_means(np.array([1.0, 5, 9]), np.array([300.0, 100, 50]), np.array([0, 0, 1]))
    array([2., 9.])
    """
    weights = np.where(np.isnan(score), 0, np.nan_to_num(population))
    return ratio(np.bincount(parent, weights * np.nan_to_num(score)), np.bincount(parent, weights))
