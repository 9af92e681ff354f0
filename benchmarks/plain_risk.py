"""Cairns, Kleinow and Wen's formulas, one area at a time. The tests check `risk` against these."""

import numpy as np


def kernel_weights(distance, k, power=3):
    """The neighbours within the distance to the k-th nearest, and their weights."""
    k = min(k, len(distance))
    bandwidth = np.partition(distance, k - 1)[k - 1]
    near = np.flatnonzero(distance < bandwidth)
    return near, (1 - (distance[near] / bandwidth) ** power) ** 3


def coefficients(x, predictors, nuisance, deaths, expected, k, power=3):
    """a(x) and b(x) for each column of `deaths`, as (strata, 1 + variables)."""
    near, kernel = kernel_weights(np.sqrt(((predictors - x) ** 2).sum(axis=1)), k, power)
    design = np.column_stack([np.ones(len(near)), predictors[near], nuisance[near]])
    fits = []
    for observed, baseline in zip(deaths[near].T, expected[near].T, strict=True):
        root = np.sqrt(kernel * baseline)
        actual_to_expected = observed / np.where(baseline > 0, baseline, 1)
        fits.append(np.linalg.lstsq(design * root[:, None], actual_to_expected * root)[0])
    return np.array(fits)


def f2(places, phi, deaths, fitted, k, power=3):
    """F2 of every area, where `fitted` is expected deaths × F1."""
    result = []
    for place, own in zip(places, phi, strict=True):
        distance = np.sqrt(((places - place) ** 2).sum(axis=1) / (own * phi))
        near, kernel = kernel_weights(distance, k, power)
        weights = kernel[:, None] * fitted[near]
        result.append((weights * deaths[near] / fitted[near]).sum(axis=0) / weights.sum(axis=0))
    return np.array(result)
