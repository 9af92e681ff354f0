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
    is against the average area, and both are averaged over the years. `age_level` is that of an
    area at those references, so that the effects add up.
    """
    model = setup.specs[stratum].prepared.model
    found = list(_of_surface(model, np.hstack([each.effects for each in components])))
    field = model.field.by_layer(np.hstack([each.field for each in components]))
    for name, covariate in _described(setup.covariates[stratum]).items():
        values, weights = _chosen_areas(covariate)
        reference, *others = _of_areas(model, field, name, weights)[:, :, None]
        found[0] = found[0]._replace(draws=found[0].draws + reference)
        found += [SharedEffect(name, v, d - reference) for v, d in zip(values, others, strict=True)]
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


def _described(covariates: Sequence[Numeric | Classes]) -> dict[str, Numeric | Classes]:
    """Each column by its classes if they are few, and otherwise by its numbers if it has any."""
    few = [c for c in covariates if isinstance(c, Numeric) or len(c.labels) <= FEW_CLASSES]
    return {covariate.name: covariate for covariate in few}


def _chosen_areas(covariate: Numeric | Classes) -> tuple[list[str], Floats]:
    """Some values, and weights (1 + values, areas) that pick out the reference and then each."""
    if isinstance(covariate, Classes):
        inside = covariate.member == np.arange(len(covariate.labels))[:, None]
        inside = np.vstack([covariate.member >= 0, inside])
        return list(covariate.labels), inside / np.maximum(inside.sum(axis=1, keepdims=True), 1)
    median, *chosen = np.nanquantile(covariate.values, [0.5, *_CENTILES], method="nearest")
    ends = {np.nanmin(covariate.values), np.nanmax(covariate.values)}
    chosen = sorted(set(chosen) - {median} or ends - {median})
    inside = covariate.values == np.array([median, *chosen])[:, None]
    return [f"{value:.6g}" for value in chosen], inside / inside.sum(axis=1, keepdims=True)


def _of_areas(model: Model, field: list[Floats], name: str, weights: Floats) -> Floats:
    """One covariate's part in weighted sums of the areas' log rates, as (sums, ages, draws)."""
    by_age = model.field.loading.reshape(model.ages, -1, model.field.loading.shape[1]).mean(axis=1)
    total = np.zeros((len(weights), model.ages, field[0].shape[2]))
    for layer, columns, drawn in zip(model.field.layers, model.field.columns, field, strict=True):
        if name in layer.owners:
            nodes, sums = layer.design.gather(np.arange(weights.shape[1]), weights.T)
            mine = np.array(layer.owners)[nodes] == name
            total += by_age[:, columns] @ np.tensordot(sums[mine].T, drawn[nodes[mine]], 1)
    return total
