"""Draws of the effects that all areas share: of age, of time, and of each covariate."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from distmort.analyses.smooth.fitting import RashidSetup
from distmort.methods.arrays import Floats
from distmort.methods.latent.covariates import FEW_CLASSES, Classes, Numeric
from distmort.methods.latent.draws import Component
from distmort.methods.latent.model import Model

_CENTILES = (0.05, 0.25, 0.75, 0.95)


class SharedEffect(NamedTuple):
    """An effect on the log death rate, as `draws` (ages, columns or 1, draws).

    `value` is the class or number of a covariate at which it holds, and is otherwise empty.
    """

    name: str
    value: str
    draws: Floats


def shared_effects(
    setup: RashidSetup, stratum: int, components: Sequence[Component]
) -> list[SharedEffect]:
    """The shared effects of one fit.

    `age_level`, `age_trend` (a year) and `age_time` are Rashid's Appendix Figures 2 to 4, and
    `year` is each year's own effect. A numeric covariate's effect is against its median, a class's
    is against the average area, and both are averaged over the years.
    """
    model = setup.specs[stratum].prepared.model
    found = list(_of_surface(model, np.hstack([each.effects for each in components])))
    field = model.field.by_layer(np.hstack([each.field for each in components]))
    for covariate in setup.covariates[stratum]:
        found += _of_covariate(model, field, covariate, setup.covariates[stratum])
    return found


def _of_surface(model: Model, effects: Floats) -> Iterator[SharedEffect]:
    ends = np.cumsum([term.basis.shape[2] for term in model.shared])
    *of_terms, fixed = np.split(effects, ends)
    terms = {
        term.name: (term.basis[0] @ drawn).reshape(model.ages, -1, effects.shape[1])
        for term, drawn in zip(model.shared, of_terms, strict=True)
    }
    yield SharedEffect("age_level", "", terms["age_level"][:, :1] + fixed[0])
    if "age_trend" in terms:
        yield SharedEffect("age_trend", "", terms["age_trend"][:, :1] + fixed[1])
        yield SharedEffect("age_time", "", terms["age_time"] + terms.get("time", 0))
    if of_years := [drawn for name, drawn in terms.items() if name.startswith("year")]:
        yield SharedEffect("year", "", np.sum(of_years, axis=0))


def _of_covariate(
    model: Model,
    field: list[Floats],
    covariate: Numeric | Classes,
    every: Sequence[Numeric | Classes],
) -> Iterator[SharedEffect]:
    """Each effect is a difference between weighted sums of areas, in the covariate's own nodes."""
    namesakes = [type(each) for each in every if each.name == covariate.name]
    if isinstance(covariate, Classes):
        if len(covariate.labels) > FEW_CLASSES:
            return
        known = covariate.member >= 0
        inside = covariate.member == np.arange(len(covariate.labels))[:, None]
        weights = inside / np.maximum(inside.sum(axis=1, keepdims=True), 1) - known / known.sum()
        values = list(covariate.labels)
    elif Classes in namesakes and len(np.unique(covariate.values)) <= FEW_CLASSES + 1:
        return
    else:
        median, *chosen = np.nanquantile(covariate.values, [0.5, *_CENTILES], method="nearest")
        chosen = sorted(set(chosen) - {median}) or [np.nanmax(covariate.values)]
        first = np.array([np.argmax(covariate.values == value) for value in [median, *chosen]])
        each = 1.0 * (first[:, None] == np.arange(len(covariate.values)))
        weights, values = each[1:] - each[0], [f"{value:.6g}" for value in chosen]
    by_age = model.field.loading.reshape(model.ages, -1, model.field.loading.shape[1]).mean(axis=1)
    total = np.zeros((len(weights), model.ages, field[0].shape[2]))
    for layer, columns, drawn in zip(model.field.layers, model.field.columns, field, strict=True):
        if covariate.name in layer.owners:
            nodes, sums = layer.design.gather(np.arange(weights.shape[1]), weights.T)
            mine = np.array(layer.owners)[nodes] == covariate.name
            total += by_age[:, columns] @ np.tensordot(sums[mine].T, drawn[nodes[mine]], 1)
    for value, draws in zip(values, total, strict=True):
        yield SharedEffect(covariate.name, value, draws[:, None])
