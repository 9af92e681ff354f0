"""The model of Rashid et al. (2021, Lancet Public Health 6: e805; appendix, text 2).

    deaths[s, a, t] ~ negative binomial with mean m · exposure and size r
    log m = α₀ + β₀t + α₁[s] + β₁[s]t + α₂[a] + β₂[a]t + ξ[s, a] + ν[s, t] + γ[a, t]

α₂ and β₂ are random walks over age, ν and γ random walks over time, and all start at zero.
α₁ and β₁ are each an independent effect of the area plus a spatial field. t is 1 in the first
year. Every standard deviation is U(0, 2), and r is U(0, 50).

Cells are ages × years, with years changing fastest.
"""

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.field import Effect, Field
from distmort.methods.latent.model import Model, Prior, Term
from distmort.methods.latent.spatial import Structure

PAPER_DISPERSION = Prior(lower=1 / 50, power=-2)
"""r ~ U(0, 50), written for κ = 1/r."""


def level_and_trend(ages: int, years: Floats) -> list[Effect]:
    """The paper's effects of a place: a level, and with several years a trend."""
    level = Effect("level", np.ones((ages * len(years), 1)), 0.1)
    return [level, Effect("trend", np.tile(_time(years), (ages, 1)), 0.005)][: min(len(years), 2)]


def rashid_model(ages: int, years: Floats, structure: Structure) -> Model:
    """The model for one sex. With one year the time terms drop out.

    >>> rashid_model(19, np.array([2019]), Structure(areas=50)).names
    ['age_level', 'area_level', 'area_age', 'dispersion']
    """
    effects = level_and_trend(ages, years)
    flat, all_ages, each_age = np.ones((len(years), 1)), np.ones((ages, 1)), np.eye(ages)
    age_walk, time_walk = walk(np.ones(ages - 1)), walk(np.diff(years))
    shared = [Term.single("age_level", np.kron(age_walk, flat), 0.7)]
    own = [Term.single(f"area_{name}", loading, sd) for name, loading, sd in effects]
    own.append(Term.single("area_age", np.kron(each_age, flat), 0.07))
    if len(years) > 1:
        shared.append(Term.single("age_trend", np.kron(age_walk, _time(years)), 0.005))
        shared.append(Term.single("age_time", np.kron(each_age, time_walk), 0.02))
        own.append(Term.single("area_time", np.kron(all_ages, time_walk), 0.015))
    return Model(
        ages=ages,
        fixed=np.hstack([effect.loading for effect in effects]),
        shared=tuple(shared),
        own=tuple(own),
        field=Field(ages * len(years), tuple(structure.layers(effects))),
        dispersion=PAPER_DISPERSION,
    )


def walk(gaps: Floats) -> Floats:
    """The basis of a random walk from zero, whose steps have variances in proportion to `gaps`."""
    return np.tri(len(gaps) + 1, len(gaps), -1) * np.sqrt(gaps)


def _time(years: Floats) -> Floats:
    return (years - years[0] + 1.0)[:, None]
