"""People, deaths and calibrated rates as arrays, matched cell by cell."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.deaths import in_years, read_deaths
from distmort.analyses.scenarios.labels import PopulationLabels, labels_of
from distmort.analyses.scenarios.options import ScenariosOptions
from distmort.analyses.scenarios.rates import Rates, calibrated, read_rates
from distmort.analyses.shared.margins import (
    ALL,
    age_labels,
    counted_twice,
    latest_by,
    with_areas,
    with_bands,
)
from distmort.core.labelled_array import LabelledArray
from distmort.core.selection import Selection
from distmort.errors import InputError
from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands


@dataclass(frozen=True, eq=False)
class Baseline:
    """The `areas`, their `deaths` (areas, years, sexes, ages) and the rates, before any policy.

    `nation` is the people of all areas. `rates` are deaths per person over a period's `duration`,
    once the `given` ones are calibrated. Those `notes` that are true go on every result.
    """

    labels: PopulationLabels
    areas: pd.DataFrame
    nation: Floats
    deaths: Floats
    duration: Floats
    given: Rates
    rates: Rates
    notes: dict[str, bool]


class MatchedTables(NamedTuple):
    """The `baseline`, and its `people` as (areas, years, sexes, ages, classes, statuses)."""

    baseline: Baseline
    people: Floats


def match_tables(
    tables: Mapping[str, LabelledArray],
    areas: pd.DataFrame | None,
    above: list[str],
    options: ScenariosOptions,
) -> MatchedTables:
    """Match the deaths and the rates to the population, and calibrate the rates."""
    population = tables["population"]
    for name in ("area", "year", "sex", "class", "status"):
        population = population.fill(name, ALL)
    if options.selection.years and len(population.labels["year"]) > 1:
        population = in_years(population, Selection(years=options.selection.years))
    population, bands = _in_bands(with_areas(population, areas, above), options.selection)
    labels = labels_of(population, bands, tables["rates"], options.selection)
    places = population.groups(["area", *above])[1]
    if (split := places["area"].duplicated()).any():
        raise InputError(
            f'Area "{places["area"][split].iloc[0]}" has more than one {" or ".join(above)} in '
            f"{population.where}, so its deaths cannot be divided. Group by whole areas."
        )
    axes = {"area": pd.Index(places["area"]), "year": labels.years, "sex": labels.sexes}
    groups = {"age": age_labels(bands), "class": labels.classes, "status": labels.statuses}
    people = population.array(axes | groups)
    deaths, duration, notes = read_deaths(tables["deaths"], axes["area"], labels, options)
    nation = people.sum(0)
    _refuse_total_of_statuses(nation, labels, population.where)
    given = read_rates(tables["rates"], labels, labels.take(nation), labels.years)
    if (lacking := (labels.take(nation) > 0) & np.isnan(given.by_status)).any():
        raise InputError(
            f"{tables['rates'].where} has no rate for {labels.first_of(lacking)}, where "
            f"{population.where} has people. Add that row."
        )
    rates = Rates(*(rate * duration[:, None, None, None, None] for rate in given))
    if options.calibrate:
        rates = Rates(*(calibrated(rate, nation, deaths.sum(0), labels) for rate in rates))
    alone = 'one area is its own nation, so its SMR is 100 unless "calibrate" is off'
    notes[alone] = options.calibrate and len(places) == 1
    baseline = Baseline(labels, places, nation, deaths, duration, given, rates, notes)
    return MatchedTables(baseline, people)


def _refuse_total_of_statuses(nation: Floats, labels: PopulationLabels, where: str) -> None:
    """Status "all" may stand for people who are not divided, but not for the sum of the rest."""
    total = nation[..., labels.statuses == ALL].sum(-1)
    divided = nation[..., labels.statuses != ALL].sum(-1)
    both = (total > 0) & (divided > 0)
    if both.any() and np.isclose(total[both].sum(), divided[both].sum(), rtol=0.01):
        raise counted_twice(where, 'status "all"', "the separate statuses")


def _in_bands(population: LabelledArray, selection: Selection) -> tuple[LabelledArray, Bands]:
    """Pool the ages that are taken into the chosen bands. The others keep their own."""
    population, own = with_bands(population)
    chosen = selection.bands_of(own.starts, own.end, population.where)
    home = chosen.starts[latest_by(chosen.starts, own.starts)]
    taken = (own.starts >= chosen.edges[0]) & (own.starts < chosen.edges[-1])
    starts = np.where(taken, home, own.starts)
    return population.relabel("age", starts), Bands(np.unique(starts), own.end)
