"""From census margins to people by age, class and status (Mitchell, Dorling and Shaw 2000).

Letters in brackets are the steps of their technical report. Classes are the last axis of every
array, or the last but one where there are statuses.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Flags, Floats
from distmort.methods.ipf import Stopping, factor, fit, reconcile

NEIGHBOURS, YOUNGER, NATIONAL = "neighbours", "younger", "national"

_GRAIN = 2.0**30


class Rule(NamedTuple):
    """A blending rule: `weight` of the classless of one sex and band take the classes of `source`.

    All are positions along the axes. The source's people are those of `source_sex` in
    `source_bands`.
    """

    sex: int
    band: int
    weight: float
    source: str
    source_sex: int
    source_bands: slice


def shares(counts: Floats) -> Floats:
    """The distribution along the last axis; all zeros where there is nobody."""
    return counts * factor(np.ones(1), counts.sum(-1, keepdims=True))


def first_known(*distributions: Floats) -> Floats:
    """The `shares` of the first of these counts that has anybody, cell by cell."""
    chosen = shares(distributions[0])
    for other in distributions[1:]:
        chosen = np.where(chosen.any(-1, keepdims=True), chosen, shares(other))
    return chosen


def national_total(counts: Floats) -> np.ndarray:
    """The sum over wards in whole units of 2⁻³⁰ people, so that blocks add up in any order."""
    return np.rint(counts * _GRAIN).astype(np.int64).sum(0)


def people_in(totals: Sequence[np.ndarray]) -> Floats:
    """The people that several blocks' `national_total` come to."""
    return np.sum(totals, axis=0) / _GRAIN


def share_out(people: Floats, like: Floats) -> Floats:
    """Divide `people` (...) among the classes as those in `like` are divided (k).

    This also scales a sample's class counts up to the people whom they stand for (section 2).

    >>> share_out(np.array(100.0), np.array([16.0, 50.0, 134.0]))
    array([ 8., 25., 67.])
    """
    return people[..., None] * shares(like)


def fit_classes(
    ages: Floats, classes: Floats, seed: Floats, stopping: Stopping
) -> tuple[Floats, Flags]:
    """Age × class tables (tables, ages, classes), and which of them fell back (c–i).

    A table with no solution keeps its ages, each divided as the seed divides that age.
    """
    table, _, converged = fit(seed, [classes[:, None], ages[..., None]], stopping)
    back = ~converged
    like = first_known(seed[back], classes[back, None], seed[back].sum(1, keepdims=True))
    table[back] = ages[back, :, None] * like
    return table, back


def national_classes(classed: Floats) -> Floats:
    """The last resort: the nation's distribution (sexes, ages, classes) of those with a class.

    An age at which nobody has one takes the nearest younger age that does, or else all ages.
    """
    known = shares(classed)
    for band in range(1, known.shape[1]):
        known[:, band] = first_known(known[:, band], known[:, band - 1])
    return first_known(known, classed.sum(1, keepdims=True), classed.sum((0, 1), keepdims=True))


def give_class(
    classed: Floats,
    classless: Floats,
    rules: Sequence[Rule],
    others: Mapping[str, Floats],
    national: Floats,
) -> tuple[Floats, Floats]:
    """Everybody by class (wards, sexes, ages, classes), and how many took the last resort (j–m).

    The classless take Σ weight × the source's distribution. A source that is empty in a ward
    hands its weight to the rest, and where all are empty `national` stands in. Bands are filled
    from the youngest up, so `YOUNGER` includes those who have just been given a class. `others`
    holds further sources, shaped like `classed`.
    """
    people, last_resort = classed.copy(), np.zeros(classless.shape)
    sources = {**others, NEIGHBOURS: classed, YOUNGER: people, NATIONAL: national[None]}
    for band in range(classed.shape[2]):
        blend = np.zeros_like(classed[:, :, band])
        for rule in rules:
            if rule.band == band:
                source = sources[rule.source][:, rule.source_sex, rule.source_bands]
                blend[:, rule.sex] += rule.weight * shares(source.sum(1))
        people[:, :, band] += classless[:, :, band, None] * first_known(blend, national[:, band])
        last_resort[:, :, band] = classless[:, :, band] * ~blend.any(-1)
    return people, last_resort


def interpolate(before: Floats, after: Floats, years: tuple[int, int], year: int) -> Floats:
    """The counts in `year`, if they changed by the same number each year (n).

    >>> interpolate(np.array(100.0), np.array(150.0), (1981, 1991), 1983).item()
    110.0
    """
    first, last = years
    return ((last - year) * before + (year - first) * after) / (last - first)


def move_to_ages(people: Floats, ages: Floats, national: Floats) -> Floats:
    """Add or remove people in proportion to their classes, to reach the totals `ages` (o).

    An age that was empty takes the classes of its sex in the ward, or else of the nation.
    """
    return ages[..., None] * first_known(people, people.sum(-2, keepdims=True), national)


def fit_status(people: Floats, by_age: Floats, by_class: Floats) -> Floats:
    """People (tables, ages, classes) by status, from the shares of each age and class (q).

    Each status is fitted alone, from an even start, which gives age × class / total. Where the
    two margins disagree on a status's total, that by age holds.
    """
    ages = people.sum(2)[..., None] * by_age
    classes = people.sum(1)[..., None] * by_class
    spread = first_known(classes.mT, people.sum(1)[:, None]).mT
    return ages[:, :, None] * spread[:, None]


def fit_status_jointly(
    people: Floats, by_age: Floats, by_class: Floats, stopping: Stopping
) -> tuple[Floats, Flags]:
    """As `fit_status`, but in one three-way fit that also keeps age × class as it is.

    Also gives the tables with no such fit, which fall back on `fit_status`.
    """
    cells = people[..., None]
    ages = cells.sum(2, keepdims=True) * by_age[:, :, None]
    classes = cells.sum(1, keepdims=True) * by_class[:, None]
    margins = reconcile([cells, ages, classes])[::-1]
    table, _, converged = fit(np.ones((1, 1, 1, 1)), margins, stopping)
    back = ~converged
    separate = fit_status(people[back], by_age[back], by_class[back])
    table[back] = apply_status(people[back], separate, by_age[back])
    return table, back


def long_run_factor(average: Floats, estimate: Floats) -> Floats:
    """Long-run average unemployment over the estimate; 1 where there are none to scale (r, s).

    >>> long_run_factor(np.array([3800.0, 3800.0]), np.array([4200.0, 3000.0])).round(3)
    array([0.905, 1.267])
    """
    return np.where(estimate > 0, factor(average, estimate), 1)


def correct_unemployment(
    table: Floats, average: Floats, employed: int, unemployed: int
) -> tuple[Floats, Floats]:
    """Multiply each area's unemployed by its `long_run_factor`, at the employed's expense (t).

    `table` is (areas, ..., statuses). No cell gives up more employed than it has. Also gives the
    number by which each area still falls short of its `average`.
    """
    within = tuple(range(1, table.ndim - 1))
    out, at_work = table[..., unemployed], table[..., employed]
    scale = np.expand_dims(long_run_factor(average, out.sum(within)), within)
    moved = np.minimum(out * (scale - 1), at_work)
    corrected = table.copy()
    corrected[..., unemployed] += moved
    corrected[..., employed] -= moved
    return corrected, average - corrected[..., unemployed].sum(within)


def apply_status(people: Floats, table: Floats, by_age: Floats) -> Floats:
    """Divide `people` (..., ages, classes) in the proportions of `table`, or else of their age."""
    return people[..., None] * first_known(table, by_age[..., None, :])
