"""The terms, field and priors that make up a latent Gaussian model.

Every area s has the same cells c: ages × columns, which are years or sexes. Its log death rates are

    η[s, c] = Σⱼ x[s, j, c] · surface[j, c]  +  Σₚ loading[c, p] · field[s, p]  +  own[s, c]

The surface is dense and common to all areas: fixed effects plus `shared` terms. The field is
sparse: it has effects for the nodes of a hierarchy or a map, and for covariates. Given those two,
the `own` terms of different areas are independent, which is what lets blocks of areas work apart.
Each varies with age or with the column, never with both.

The variances θ stand in one vector: shared terms, own terms, the field's, and the dispersion.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from distmort.methods.arrays import Floats, Ints
from distmort.methods.latent.field import Field

FIXED_VARIANCE = 1e5
LARGEST_VARIANCE = 4.0


@dataclass(frozen=True)
class Prior:
    """A density proportional to θ^power exp(−rate θ) from `lower` to `upper`.

    The default is σ ~ U(0, 2). A `rate` makes σ half-normal.
    """

    lower: float = 0.0
    upper: float = LARGEST_VARIANCE
    power: float = -0.5
    rate: float = 0.0


@dataclass(frozen=True, eq=False)
class Term:
    """A random-effects term Σⱼ basis[j] · bⱼ, where `basis` is (effects, rows, groups).

    Groups are independent. The effects of one group have a covariance matrix, first taken to be
    `start`. Most terms have one effect, and so one variance.
    """

    name: str
    basis: Floats
    start: Floats

    @classmethod
    def single(cls, name: str, basis: Floats, sd: float) -> "Term":
        """A term with one effect in each group; `basis` is (rows, groups)."""
        return cls(name, basis[None], np.array([[sd**2]]))

    @property
    def units(self) -> Floats:
        """The symmetric matrices E of which the covariance is Σ θ E: its lower triangle by rows."""
        rows, columns = np.tril_indices(len(self.start))
        units = np.zeros((len(rows), *self.start.shape))
        units[range(len(rows)), rows, columns] = units[range(len(rows)), columns, rows] = 1
        return units


@dataclass(frozen=True, eq=False)
class Model:
    """A model of log death rates, for counts that are Poisson unless it has a `dispersion`.

    That is κ = 1/r, so that a count has variance μ + κμ². `fixed` is (rows of the surface, fixed
    effects). A `bayesian` model integrates over those and the variances; others fit as lme4 does.
    The draws of a `mirrored` one come in antithetic pairs. Each standard deviation has a
    half-normal prior whose scale is `prior_scale` times its starting value. The steps of an
    `extrapolated` fit skip ahead where a variance is creeping towards its estimate.
    """

    ages: int
    fixed: Floats
    shared: tuple[Term, ...]
    own: tuple[Term, ...]
    field: Field
    dispersion: Prior | None = None
    bayesian: bool = True
    mirrored: bool = False
    extrapolated: bool = False
    prior_scale: float = np.inf

    def __post_init__(self) -> None:
        for term in self.own:
            basis = term.basis[0].reshape(self.ages, -1, term.basis.shape[2])
            if not np.allclose(basis, basis[:1] + basis[:, :1] - basis[:1, :1]):
                raise ValueError(f"The own term {term.name} varies with both age and the column.")

    @property
    def start(self) -> Floats:
        """The variances θ from which a fit starts."""
        theta = [term.start[np.tril_indices(len(term.start))] for term in self.shared + self.own]
        theta.append(np.array([contrast.effect.sd**2 for contrast in self.field.contrasts]))
        if self.dispersion:
            theta.append(np.array([self.dispersion.lower + 0.005]))
        return np.concatenate(theta)

    @property
    def names(self) -> list[str]:
        """The term to which each element of θ belongs."""
        names = [term.name for term in self.shared + self.own for _ in term.units]
        names += [contrast.name for contrast in self.field.contrasts]
        return names + ["dispersion"] * bool(self.dispersion)

    @property
    def priors(self) -> list[Prior]:
        """The prior of each element of θ, in a Bayesian model."""
        last = [self.dispersion] if self.dispersion else []
        usual = self.start[: len(self.names) - len(last)]
        return [Prior(rate=1 / (2 * self.prior_scale**2 * variance)) for variance in usual] + last

    def covariances(self, theta: Floats) -> list[Floats]:
        """The covariance matrix of each shared term."""
        by_term = np.split(theta, np.cumsum([len(term.units) for term in self.shared], dtype=int))
        return [np.tensordot(p, t.units, 1) for p, t in zip(by_term, self.shared, strict=False)]

    @cached_property
    def own_slots(self) -> Ints:
        """Where the variances of the own terms stand in θ."""
        return sum(len(term.units) for term in self.shared) + np.arange(len(self.own))

    @cached_property
    def field_slots(self) -> Ints:
        """Where the variances of the field stand in θ."""
        return self.own_slots[-1] + 1 + np.arange(len(self.field.contrasts))

    def kappa(self, theta: Floats) -> float:
        """The dispersion; zero for Poisson counts."""
        return float(theta[-1]) if self.dispersion else 0.0
