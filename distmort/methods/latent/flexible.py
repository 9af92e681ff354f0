"""The default model of `smooth`: Rashid's, with terms for age patterns, single years and groups.

The whole country has an effect for each year, which varies with age. Each area has a random walk
over age and an effect for each year. Parents, patches of the map, classes and the slopes of
numeric covariates all have a level, a trend, a smooth walk over age and an effect for each year.
Extreme years have variances of their own. The size r has no ceiling, and with one year the counts
are Poisson, since there is then nothing to tell overdispersion from ξ.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from distmort.methods.arrays import Flags, Floats
from distmort.methods.latent.covariates import Classes, Numeric, bends, classes, lines, unexplained
from distmort.methods.latent.field import Effect, Field, Layer
from distmort.methods.latent.model import Model, Prior, Term
from distmort.methods.latent.rashid import level_and_trend, rashid_model, walk
from distmort.methods.latent.spatial import Structure

_AGE_STEPS = 6
_PRIOR_SCALE = 5.0
"""Flat priors will not do, since with few years or parents several variances are confounded."""


def flexible_model(
    ages: int,
    years: Floats,
    structure: Structure,
    covariates: Sequence[Numeric | Classes] = (),
    extreme: Mapping[int, str] | None = None,
) -> Model:
    """The model for one sex. `extreme` gives the position and label of each extreme year.

    >>> flexible_model(19, np.array([2019]), Structure(areas=50)).names
    ['age_level', 'area_level', 'area_age', 'area_age_walk']
    """
    paper = rashid_model(ages, years, Structure(structure.areas))
    flat, all_ages = np.ones((len(years), 1)), np.ones((ages, 1))
    from_oldest = walk(np.ones(ages - 1))[::-1]
    old = np.linspace(0, 1, ages)[:, None] ** 4  # influenza and heat fall mostly on the oldest
    shared, own = list(paper.shared), list(paper.own)
    own.append(Term.single("area_age_walk", np.kron(from_oldest, flat), 0.2 / np.sqrt(ages)))
    broad = [Effect("age", np.kron(_smooth_walk(ages), flat), 0.08 / np.sqrt(ages))]
    if len(years) > 1:
        shared.append(Term.single("time", np.kron(all_ages, walk(np.diff(years))), 0.01))
    for suffix, chosen, sd in _kinds_of_year(len(years), extreme or {}):
        each = np.kron(all_ages, chosen)
        shared.append(Term.single(f"year{suffix}", each, 2 * sd))
        shared.append(Term.single(f"year_old{suffix}", np.kron(old, chosen), 2 * sd))
        shared.append(Term.single(f"year_age{suffix}", np.kron(from_oldest, chosen), sd))
        own.append(Term.single(f"area_year{suffix}", each, sd))
        broad.append(Effect(f"year{suffix}", each, sd))
    effects = level_and_trend(ages, years)
    layers = structure.layers(effects, broad)
    layers += _of_covariates(covariates, effects, broad, structure)
    return replace(
        paper,
        shared=tuple(shared),
        own=tuple(own),
        field=Field(ages * len(years), tuple(layers)),
        dispersion=Prior() if len(years) > 1 else None,
        mirrored=True,
        extrapolated=True,
        prior_scale=_PRIOR_SCALE,
    )


def lacking(covariates: Sequence[Numeric | Classes], areas: int) -> Flags:
    """The areas that have no value of one of the `covariates`."""
    each = [np.isnan(c.values) if isinstance(c, Numeric) else c.member < 0 for c in covariates]
    return np.any([np.zeros(areas, bool), *each], axis=0)


def _of_covariates(
    covariates: Sequence[Numeric | Classes],
    effects: list[Effect],
    broad: list[Effect],
    structure: Structure,
) -> list[Layer]:
    """The layers of the classes, in order; then of the lines, the bends, and what is lacking."""
    places, layers = structure.groupings()[-1:], []
    for each in covariates:
        if isinstance(each, Classes):
            layers.append(classes(each, [*effects, *broad], places))
            places += [each.member] * layers[-1].local
    if numeric := [each for each in covariates if isinstance(each, Numeric)]:
        layers.append(lines(numeric, [*effects, *broad]))
        layers += filter(None, [bends(numeric, [effects[0]._replace(sd=0.03), broad[0]])])
    if (without := lacking(covariates, structure.areas)).any():
        layers.append(unexplained(without, effects[0]._replace(sd=0.04)))
    return layers


def _kinds_of_year(years: int, extreme: Mapping[int, str]) -> Iterator[tuple[str, Floats, float]]:
    """For ordinary years and then extreme ones: a suffix for names, their columns, a usual sd."""
    each = np.eye(years)
    if years > 1:
        yield "", np.delete(each, list(extreme), axis=1), 0.01
    if extreme:
        yield "".join(f"_{label}" for label in extreme.values()), each[:, list(extreme)], 0.04


def _smooth_walk(ages: int) -> Floats:
    """A random walk from zero in the oldest band, in a few straight steps: (ages, steps).

    >>> _smooth_walk(3)
    array([[1., 1.],
           [1., 0.],
           [0., 0.]])
    """
    steps = min(ages - 1, _AGE_STEPS)
    bands = (ages - 1) / steps
    return np.clip(np.arange(ages)[::-1, None] / bands - np.arange(steps), 0, 1) * np.sqrt(bands)
