"""What is known of the areas, as layers of the field: lines, bends and classes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.latent.field import Contrast, Design, Effect, Layer
from distmort.methods.latent.spatial import width

FEW_CLASSES = 30

_KNOTS = (0.1, 0.3, 0.5, 0.7, 0.9)
_SLOPE_SD = {"level": 1.0, "trend": 0.01}
_MOST_DENSE_UNKNOWNS = 800


@dataclass(frozen=True, eq=False)
class Numeric:
    """A numeric covariate: each area's `values`, NaN if it has none, and whether it may `bend`."""

    name: str
    values: Floats
    bend: bool = True

    def basis(self, values: Floats) -> Floats:
        """The line and then the bends at some `values`, as (values, columns). NaN gives zeros."""
        knots, centre, mixing = self._fitted
        return np.nan_to_num((_hinges(values, knots) - centre) @ mixing)

    @cached_property
    def _fitted(self) -> tuple[Floats, Floats, Floats]:
        """The knots, and what makes the line standard and the bends uncorrelated with it.

        The slope takes a random step at each knot, in units of the value's standard deviation.
        """
        known = self.values[~np.isnan(self.values)]
        knots = np.unique(np.quantile(known, _KNOTS, method="nearest"))
        knots = knots[(known.min() < knots) & (knots < known.max()) & self.bend]
        hinges = _hinges(known, knots)
        centred, mixing = hinges - hinges.mean(axis=0), np.eye(1 + len(knots))
        mixing[0, 1:] = -centred[:, 0] @ centred[:, 1:] / (centred[:, 0] @ centred[:, 0])
        return knots, hinges.mean(axis=0), mixing / known.std()


@dataclass(frozen=True, eq=False)
class Classes:
    """A class covariate: the number of each area's `member`ship among `labels`, or −1 for none."""

    name: str
    member: Ints
    labels: Sequence[str]


def lines(covariates: Sequence[Numeric], effects: Sequence[Effect]) -> Layer:
    """A node for each covariate, which an area takes in proportion to its standardised value.

    The slope and its trend have wide priors. The other effects have a variance for each covariate.
    """
    weight = np.column_stack([each.basis(each.values)[:, 0] for each in covariates])
    owner = np.arange(len(covariates))
    contrasts = [
        _independent(f"{each.name}_slope_{effect.name}", effect, owner == i)
        for i, each in enumerate(covariates)
        for effect in effects
        if effect.name not in _SLOPE_SD
    ]
    precisions = [_SLOPE_SD.get(e.name, np.inf) ** -2 for e in effects for _ in e.loading.T]
    anchors = np.tile(precisions, (len(owner), 1))
    owners = [each.name for each in covariates]
    return Layer(_to_all(weight), tuple(effects), tuple(contrasts), anchors, False, owners)


def bends(covariates: Sequence[Numeric], effects: Sequence[Effect]) -> Layer | None:
    """A node for each knot at which a covariate's slope may change, if there are any."""
    weights = [each.basis(each.values)[:, 1:] for each in covariates]
    owner = np.repeat(range(len(weights)), [weight.shape[1] for weight in weights])
    contrasts = [
        _independent(f"{covariates[i].name}_bend_{effect.name}", effect, owner == i)
        for i in np.unique(owner)
        for effect in effects
    ]
    if not contrasts:
        return None
    design, anchors = _to_all(np.hstack(weights)), np.zeros((len(owner), width(effects)))
    owners = [covariates[i].name for i in owner]
    return Layer(design, tuple(effects), tuple(contrasts), anchors, False, owners)


def classes(covariate: Classes, effects: Sequence[Effect], places: Sequence[Ints]) -> Layer:
    """A node for each class. `places` are the other ways in which the areas are grouped.

    Many classes that each cut across many places make a dense system. They then keep only as many
    of the `effects` as can be solved for quickly, and always the first.
    """
    count, effects = len(covariate.labels), list(effects)
    crossed = count > FEW_CLASSES and any(_cuts_across(covariate.member, p) for p in places)
    while crossed and len(effects) > 1 and count * width(effects) > _MOST_DENSE_UNKNOWNS:
        effects.pop()
    every = np.ones(count, bool)
    contrasts = tuple(_independent(f"{covariate.name}_{e.name}", e, every) for e in effects)
    design, anchors = Design.one_each(covariate.member), np.zeros((count, width(effects)))
    local = count > FEW_CLASSES and not crossed
    return Layer(design, tuple(effects), contrasts, anchors, local, [covariate.name] * count)


def unexplained(lacking: Flags, level: Effect) -> Layer:
    """A further level for each area that lacks a covariate, since less is known of it."""
    count = int(lacking.sum())
    contrast = _independent("lacking_level", level, np.ones(count, bool))
    design = Design.one_each(np.where(lacking, np.cumsum(lacking) - 1, -1))
    return Layer(design, (level,), (contrast,), np.zeros((count, 1)))


def _independent(name: str, effect: Effect, nodes: Flags) -> Contrast:
    from scipy.sparse import coo_array

    at = np.flatnonzero(nodes)
    chosen = coo_array((np.ones(len(at)), (at, at)), shape=(len(nodes), len(nodes)))
    return Contrast(name, effect, chosen, len(at), chosen)


def _to_all(weight: Floats) -> Design:
    return Design(np.tile(np.arange(weight.shape[1]), (len(weight), 1)), weight)


def _hinges(values: Floats, knots: Floats) -> Floats:
    return np.column_stack([values, np.maximum(values[:, None] - knots, 0)])


def _cuts_across(member: Ints, place: Ints) -> bool:
    """Whether classes and places meet in more pairs than two divisions of one map would."""
    pairs = len(np.unique(member * (place.max() + 1) + place))
    return bool(pairs > 3 * (member.max() + place.max() + 2))
