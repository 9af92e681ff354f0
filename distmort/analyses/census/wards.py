"""The census's tables, matched to each other as arrays with a row for each ward."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.analyses.census.labels import (
    CensusLabels,
    check_shares,
    distributions,
    labels_of,
    only_classes,
    years_of,
)
from distmort.analyses.census.options import CensusOptions
from distmort.analyses.census.rules import read_rules
from distmort.analyses.census.status import StatusShares, read_status
from distmort.analyses.census.study_years import YearMove, plan_moves, require_every_ward
from distmort.analyses.shared.margins import (
    ALL,
    age_labels,
    block_of,
    first_marked,
    with_areas,
    with_bands,
)
from distmort.core.keys import describe
from distmort.core.labelled_array import LabelledArray
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.methods.census import NATIONAL, NEIGHBOURS, YOUNGER, Rule, first_known, share_out


@dataclass(frozen=True, eq=False)
class CensusPlan:
    """The labels, options and rules that all wards share. `given` names the user's tables.

    `classed` is the nation's distribution of those with a class, as (censuses, sexes, classes).
    """

    labels: CensusLabels
    options: CensusOptions
    rules: list[list[Rule]]
    moves: list[YearMove]
    classed: Floats
    given: frozenset[str]

    @property
    def study_years(self) -> list[int]:
        """The years of the result."""
        return [move.year for move in self.moves]


@dataclass(frozen=True, eq=False)
class Wards:
    """The wards, in the order of their parents, whose `codes` the result has.

    `ages` is (wards, censuses, sexes, ages). `sample` has the fitted classes and then the
    unclassified in place of ages, and may have one sex for both. `earlier` holds named sources
    as (wards, sexes, ages, classes), and `later` the age totals that the moves use.
    """

    plan: CensusPlan
    names: pd.Index
    codes: pd.Index
    parent_of: Ints
    ages: Floats
    sample: Floats
    seeds: Floats
    seed_of: Ints
    earlier: dict[str, Floats]
    later: Floats
    status: StatusShares | None

    def block(self, block: int, blocks: int) -> "Wards":
        """The wards of a run of the parents."""
        parents = block_of(len(self.codes), block, blocks)
        rows = slice(*np.searchsorted(self.parent_of, [parents.start, parents.stop]))
        used, seed_of = np.unique(self.seed_of[rows], return_inverse=True)
        return replace(
            self,
            names=self.names[rows],
            codes=self.codes[parents],
            parent_of=self.parent_of[rows] - parents.start,
            ages=self.ages[rows],
            sample=self.sample[rows],
            seeds=self.seeds[used],
            seed_of=seed_of,
            earlier={name: source[rows] for name, source in self.earlier.items()},
            later=self.later[rows],
            status=self.status and self.status.of(parents),
        )


def match_wards(
    tables: Mapping[str, LabelledArray],
    rules: pd.DataFrame | None,
    areas: pd.DataFrame | None,
    above: list[str],
    in_shares: Collection[str],
    options: CensusOptions,
) -> Wards:
    """Match every table to the wards, sexes, ages and classes of the margins."""
    by_age, bands = with_bands(with_areas(tables["age_margin"].fill("sex", ALL), areas, above))
    labels, by_class = labels_of(by_age, bands, tables["class_margin"], options)
    wards = _wards(by_age, above, options.parent)
    names = pd.Index(wards["area"])
    parent_of, codes = pd.factorize(wards[options.parent or "area"])

    axes = {"area": names, "year": by_age.labels.get("year", pd.Index([])), "sex": labels.sexes}
    require_every_ward(by_age, names, {"year": axes["year"]})
    ages = by_age.array(axes | {"age": age_labels(bands)})
    sample = _sample(by_class, axes, labels)
    for name in sorted({"seed", "earlier"} & set(in_shares)):
        check_shares(tables[name], "class")
    nation = _nation(sample, ages, labels, len(labels.fitted))
    seeds, seed_of = _seeds(tables.get("seed"), nation, wards, labels)
    earlier = _earlier(tables["earlier"], wards, labels) if "earlier" in tables else {}
    blending = read_rules(rules, labels, earlier, options.working_ages)
    _refuse_unused(earlier, blending)
    moves, later = plan_moves(options.study_years, ages, tables.get("later_ages"), names, labels)
    status = read_status(tables, in_shares, wards, labels, [m.year for m in moves], options)
    given = frozenset([*tables, *(["rules"] if rules is not None else [])])
    classed = _nation(sample, ages, labels, len(labels.classes))
    plan = CensusPlan(labels, options, blending, moves, classed, given)
    return Wards(
        plan, names, codes, parent_of, ages, sample, seeds, seed_of, earlier, later, status
    )


def _nation(sample: Floats, ages: Floats, labels: CensusLabels, columns: int) -> Floats:
    """The national shares of the first `columns` of the class margin, by census and sex."""
    people = ages[..., labels.covered].reshape(*sample.shape[:3], -1).sum(-1)
    scaled = share_out(people, sample).sum(0)
    return first_known(scaled[..., :columns], sample[..., :columns].sum((0, 1, 2)))


def _wards(by_age: LabelledArray, above: list[str], parent: str | None) -> pd.DataFrame:
    """A row for each ward, with the larger areas that it lies in."""
    wards = by_age.groups(["area", *above])[1]
    if (again := wards["area"].duplicated(keep=False)).any():
        one, other = (describe(row) for _, row in wards[again].head(2).iterrows())
        raise InputError(f"{by_age.where} has both {one} and {other}. Give each area one parent.")
    return wards.sort_values([parent or "area", "area"], ignore_index=True)


def _sample(by_class: LabelledArray, axes: dict[str, pd.Index], labels: CensusLabels) -> Floats:
    if list(labels.sexes) == [ALL]:
        by_class = by_class.without("sex")
    if labels.years == [0] and len(years_of(by_class)) == 1:
        by_class = by_class.without("year")
    theirs = years_of(by_class)
    if theirs != labels.years and (theirs != [0] or len(labels.years) > 1):
        raise InputError(
            f"{by_class.where} and the age margin are not of the same years. "
            'Give both a column "year", with the same censuses in each.'
        )
    counts = by_class.array(axes | {"class": labels.fitted.append(labels.unclassified)})
    fitted = len(labels.fitted)
    return np.concatenate([counts[..., :fitted], counts[..., fitted:].sum(-1, keepdims=True)], -1)


def _seeds(
    seed: LabelledArray | None, nation: Floats, wards: pd.DataFrame, labels: CensusLabels
) -> tuple[Floats, Ints]:
    """Seeds (seeds, censuses, sexes, covered ages, fitted classes), and each ward's.

    With none given, every age starts from the `nation`'s classes, which assumes independence.
    """
    shape = len(labels.years), len(labels.sexes), int(labels.covered.sum()), len(labels.fitted)
    if seed is None:
        return np.broadcast_to(nation[:, :, None], (1, *shape)), np.zeros(len(wards), np.intp)
    seed = only_classes(seed, labels.fitted, labels, complete=True)
    seeds, seed_of = distributions(seed, wards, labels, labels.years, {"class": labels.fitted})
    if (empty := ~seeds.any((0, 1, 4)) & labels.covered).any():
        cell = first_marked(empty, {"sex": labels.sexes, "age": labels.bands.labels})
        raise InputError(
            f"{seed.where} has nobody of {cell}. Add those rows, or say in "
            '"class_ages" which ages the class margin counts.'
        )
    return seeds[:, :, :, labels.covered], seed_of


def _earlier(table: LabelledArray, wards: pd.DataFrame, labels: CensusLabels) -> dict[str, Floats]:
    sources = table.labels["source"]
    taken = [NEIGHBOURS, YOUNGER, NATIONAL, *map(str, labels.years)]
    if len(clash := sources[sources.isin(taken)]):
        raise InputError(f'{table.where} has source "{clash[0]}", a name in use. Choose another.')
    table = only_classes(table, labels.classes, labels, complete=False)
    axes = {"source": sources, "class": labels.classes}
    counts, key = distributions(table, wards, labels, [0], axes)
    counts = counts[key, 0] if "age" in table else counts[key, 0, :, None]
    return {name: counts[:, :, :, position] for position, name in enumerate(sources)}


def _refuse_unused(earlier: Collection[str], rules: list[list[Rule]]) -> None:
    if earlier and not any(rule.source in earlier for census in rules for rule in census):
        raise InputError(
            f'No rule draws on the earlier censuses. Give "rules" with a source such as '
            f'"{next(iter(earlier))}".'
        )
