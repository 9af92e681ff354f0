"""The multilevel Poisson models of Anson (2018, Revue Quetelet 6(1): 73–97).

Table 1 models each area's deaths by sex against those expected. Table 2 models its deaths by age
and sex against exposure. In the notation of lme4, with x the covariates and z the shape covariates:

    smr_base    0 + sex + (1 | area)
    smr_fixed   0 + sex + x + (1 | area)
    smr_by_sex  0 + sex + sex:x + (1 | area)
    base        0 + sex + (1 | area) + (1 | age:sex)
    bathtubs    0 + sex + sex:x + (1 | area) + (1 + z | age:sex)
    shape       0 + sex + sex:(x + log_smr) + (1 | area) + (1 + z + log_smr | age:sex)

The paper gives log_smr no fixed effect. Its slope is near 1 at most ages, and the likelihood then
imitates that mean by letting the intercepts drift without end, so here it has one.

In all six, areas with the same covariates and level have the same curve. Real areas do not, so
`local_model` adds to bathtubs what each area and its parents do by age and by sex.

Cells are ages × sexes, with sexes changing fastest. The surface has a row of cells for the
intercept and for each covariate.
"""

from collections.abc import Sequence

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.latent.field import Effect, Field, Layer
from distmort.methods.latent.likelihood import FittedCells, poisson_log_likelihood
from distmort.methods.latent.model import Model, Term

AGE_SCALE = 3.0
"""The unit of the local model's effects of age, whose spread would pass the prior's bound of 2."""


def anson_model(
    ages: int,
    sexes: int,
    covariates: int = 0,
    *,
    by_sex: bool = True,
    shape: Sequence[int] = (),
    log_smr: bool = False,
) -> Model:
    """A model of Table 2, or of Table 1 if there is one age.

    `shape` numbers the covariates, from 0, whose effects vary with age. `log_smr` adds one more,
    which does too. The others should have about unit variance.

    >>> anson_model(19, 2, covariates=3, shape=[0]).fixed.shape
    (152, 8)
    """
    cells, rows = ages * sexes, np.eye(1 + covariates + log_smr)
    each_sex, both = np.tile(np.eye(sexes), (ages, 1)), np.ones((cells, 1))
    slopes = np.kron(rows[:, 1:], each_sex if by_sex else both)
    varying = [0, *(1 + j for j in shape), *[-1] * log_smr]
    basis = np.array([np.kron(rows[:, [j]], np.eye(cells)) for j in varying])
    start = np.diag([5.0, *[1e-3] * len(shape), *[0.2] * log_smr])
    return Model(
        ages=ages,
        fixed=np.hstack([np.kron(rows[:, :1], each_sex), slopes]),
        shared=(Term("age_sex", basis, start),) if ages > 1 else (),
        own=(Term.single("area", both, 0.05),),
        field=Field.none(cells),
        bayesian=False,
    )


def local_model(
    ages: int, sexes: int, covariates: int, shape: Sequence[int], parents: Sequence[Layer]
) -> Model:
    """Bathtubs, plus each area's own departures by sex and by age, and those of its `parents`.

    The departure by age is a random walk from the oldest band, plus independent noise. Areas
    differ more among the young, so the walk's steps have one variance in each half of the bands.
    The model is Bayesian, so that its intervals carry the uncertainty of the variances.

    >>> local_model(19, 1, 0, [], []).names
    ['age:intercept', 'area', 'area_age', 'area_walk_old', 'area_walk_young']
    """
    bathtubs = anson_model(ages, sexes, covariates, shape=shape)
    intercept, *slopes = bathtubs.shared[0].basis
    shared = [Term.single("age:intercept", AGE_SCALE * intercept, 0.8)]
    shared += [Term.single("age:slope", basis, 0.05) for basis in slopes]
    both = np.ones((sexes, 1))
    from_oldest = np.tri(ages, ages - 1, -1)[::-1]
    own = [*bathtubs.own]
    if sexes > 1:
        own.append(Term.single("area_sex", np.tile(np.eye(sexes), (ages, 1)), 0.02))
    own.append(Term.single("area_age", np.kron(np.eye(ages), both), 0.05))
    for half, steps in zip(["old", "young"], np.hsplit(from_oldest, [ages // 2]), strict=True):
        own.append(Term.single(f"area_walk_{half}", np.kron(steps, both), 0.2 / np.sqrt(ages)))
    return Model(
        ages, bathtubs.fixed, tuple(shared), tuple(own), Field(ages * sexes, tuple(parents))
    )


def parent_effects(ages: int, sexes: int) -> list[Effect]:
    """The ways in which parents differ: in level, among the young and the middle-aged, and by sex.

    >>> [effect.name for effect in parent_effects(19, 2)]
    ['level', 'young', 'middle', 'sex']
    """
    youth = np.repeat(np.linspace(1, 0, ages), sexes)[:, None]
    effects = [
        Effect("level", np.ones_like(youth), 0.05),
        Effect("young", youth, 0.1),
        Effect("middle", 4 * youth * (1 - youth), 0.05),
    ]
    contrast = np.tile(np.linspace(-0.5, 0.5, sexes), ages)[:, None]
    return effects + [Effect("sex", contrast, 0.03)] * (sexes > 1)


def fitted_rates(cells: FittedCells) -> Floats:
    """The mean of each cell's rate, given the counts and the estimated parameters."""
    return np.exp(cells.mean + cells.variance / 2)


def reliability(cells: FittedCells) -> Floats:
    """For an SMR model, the weight that each area's estimate gives to its own deaths."""
    return cells.variance[:, 0] * (cells.exposure * fitted_rates(cells)).sum(axis=1)


def null_log_likelihood(cells: FittedCells, rate: float) -> float:
    """The log likelihood if every cell had the same `rate`."""
    flat = np.zeros_like(cells.mean)
    return poisson_log_likelihood(cells._replace(mean=flat + np.log(rate), variance=flat))
