"""Employment status, for the areas of the result (section 9 of the report)."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.census.labels import CensusLabels, check_shares, distributions, only_classes
from distmort.analyses.census.options import CensusOptions
from distmort.analyses.shared.margins import bands_in, first_marked, refuse_total_of_sexes
from distmort.core.labelled_array import LabelledArray, among, in_order
from distmort.errors import InputError, choices
from distmort.methods.arrays import Flags, Floats
from distmort.methods.census import (
    apply_status,
    correct_unemployment,
    first_known,
    fit_status,
    fit_status_jointly,
    shares,
)


@dataclass(frozen=True, eq=False)
class StatusShares:
    """Shares by status, as (areas, study years, sexes, ages or classes, `statuses`).

    The ages are the `working` ones. `long_run` is the mean unemployed, as (areas, study years).
    """

    statuses: pd.Index
    working: Flags
    by_age: Floats | None
    by_class: Floats | None
    long_run: Floats | None

    def of(self, areas: slice) -> "StatusShares":
        """The shares of a run of the areas."""
        arrays = {name: getattr(self, name) for name in ("by_age", "by_class", "long_run")}
        return replace(self, **{n: v[areas] for n, v in arrays.items() if v is not None})


class PeopleByStatus(NamedTuple):
    """People (areas, sexes, ages, classes, statuses) before and after the long-run correction.

    `fell_back` is by area and sex; `short` is how many unemployed each area still lacks.
    """

    fitted: Floats
    corrected: Floats
    fell_back: Flags
    short: Floats


def read_status(
    tables: Mapping[str, LabelledArray],
    in_shares: Collection[str],
    wards: pd.DataFrame,
    labels: CensusLabels,
    years: Sequence[int],
    options: CensusOptions,
) -> StatusShares | None:
    """The margins of status for each parent of `wards`; None if there are none."""
    given = [name for name in ("status_by_age", "status_by_class") if name in tables]
    if not given:
        return None
    found = in_order(label for name in given for label in tables[name].labels["status"])
    statuses = in_order([*found, options.inactive])
    working = bands_in(labels.bands, options.working_ages)
    if not working.any():
        raise InputError(
            f"No band of the age margin is of working age, {options.working_ages}. "
            'Change "working_ages", or leave out the statuses.'
        )

    def read(name: str, axis: str, names: pd.Index) -> Floats | None:
        if name not in tables:
            return None
        table, last = tables[name], {"status": statuses}
        _require_statuses(table, found)
        if name in in_shares:
            check_shares(table, "status")
        if axis == "class":
            table = only_classes(table, labels.classes, labels, complete=True)
            last = {"class": labels.classes} | last
        table, areas = _by_parent(table, wards, options.parent, name in in_shares)
        values, key = distributions(table, areas, labels, years, last)
        values = values[:, :, :, working] if axis == "age" else values
        return _filled(values, table.where, labels.sexes, axis, names)[key]

    by_age = read("status_by_age", "age", pd.Index(labels.bands.labels)[working])
    by_class = read("status_by_class", "class", labels.classes)
    long_run = None
    if "long_run_unemployed" in tables:
        _require_statuses(tables[given[0]], [options.employed, options.unemployed])
        long_run = _long_run(tables["long_run_unemployed"], wards, labels, years, options.parent)
    return StatusShares(statuses, working, by_age, by_class, long_run)


def divide(
    people: Floats, status: StatusShares, year: int, options: CensusOptions
) -> PeopleByStatus:
    """Divide `people` (areas, sexes, ages, classes) by status, in the study year at `year`."""
    adults, position = people[:, :, status.working], status.statuses.get_loc
    by_age, by_class = _margins(adults, status, year)
    cells, ages, classes = (v.reshape(-1, *v.shape[2:]) for v in (adults, by_age, by_class))
    if options.separate_statuses:
        table, back = fit_status(cells, ages, classes), np.zeros(len(cells), bool)
    else:
        table, back = fit_status_jointly(cells, ages, classes, options.stopping)
    table = table.reshape(*adults.shape, len(status.statuses))

    def everybody(table: Floats) -> Floats:
        divided = np.zeros((*people.shape, len(status.statuses)))
        divided[..., position(options.inactive)] = people
        divided[:, :, status.working] = apply_status(adults, table, by_age)
        return divided

    fitted = corrected = everybody(table)
    short: Floats = np.zeros(len(people))
    if status.long_run is not None:
        roles = position(options.employed), position(options.unemployed)
        table, short = correct_unemployment(table, status.long_run[:, year], *roles)
        corrected = everybody(table)
    return PeopleByStatus(fitted, corrected, back.reshape(people.shape[:2]), short)


def _margins(adults: Floats, status: StatusShares, year: int) -> tuple[Floats, Floats]:
    """The shares by age and by class. One that was not given is what the other implies."""
    by_age, by_class = (m if m is None else m[:, year] for m in (status.by_age, status.by_class))
    if by_age is not None:
        return by_age, _implied(adults, by_age) if by_class is None else by_class
    assert by_class is not None
    return _implied(adults.mT, by_class), by_class


def _implied(people: Floats, by_row: Floats) -> Floats:
    """The statuses of each column of `people`, if they depend on the row alone."""
    return first_known(people.mT @ by_row, by_row.sum(-2, keepdims=True))


def _require_statuses(table: LabelledArray, statuses: Collection[str]) -> None:
    known = table.labels["status"]
    for name in statuses:
        if name not in known:
            raise InputError(
                f'{table.where} has no status "{name}". Use the same statuses throughout, and say '
                f'which are "employed" and "unemployed". {choices(name, known)}'
            )


def _filled(counts: Floats, where: str, sexes: pd.Index, axis: str, names: pd.Index) -> Floats:
    """Shares, taken from all areas together where an area has nobody to go by."""
    nation = shares(counts.sum(0))
    if (empty := ~nation.any(-1)).any():
        first = first_marked(empty.any(0), {"sex": sexes, axis: names})
        raise InputError(
            f"{where} has nobody of {first}. Add the statuses of every working age and class."
        )
    return first_known(counts, nation)


def _by_parent(
    table: LabelledArray, wards: pd.DataFrame, parent: str | None, in_shares: bool
) -> tuple[LabelledArray, pd.DataFrame]:
    """The table with wards summed to their parents, and a row of keys for each parent."""
    if parent in (None, "area"):
        return table, wards
    if "area" in table and _is_by_ward(table.labels["area"], wards["area"], wards[parent]):
        if in_shares:
            raise InputError(
                f"{table.where} holds shares of wards, which cannot be summed to a {parent}. "
                f"Give counts, or the shares of each {parent}."
            )
        if len(lacking := wards["area"][~among(wards["area"], table.labels["area"])]):
            raise InputError(
                f'{table.where} has no rows for area "{lacking.iloc[0]}". '
                f"Give every ward, or every {parent}."
            )
        table = table.only("area", wards["area"])
        table = table.relabel("area", wards.set_index("area")[parent][table.labels["area"]])
    keys = [name for name in wards if name in table and name != "area" and "area" not in table]
    areas = wards[keys].assign(area=wards[parent]).drop_duplicates()
    if (split := areas["area"].duplicated()).any():
        raise InputError(
            f'{table.where} is by {keys[0]}, but {parent} "{areas["area"][split].iloc[0]}" lies '
            f"in more than one. Give the table for each {parent}."
        )
    return table, areas


def _is_by_ward(codes: pd.Index, wards: pd.Series, parents: pd.Series) -> bool:
    """Whether `codes` are those of wards. Wards and parents may both be numbered from one."""
    of_parents = among(codes, parents)
    return not of_parents.any() or bool((among(codes, wards) & ~of_parents).any())


def _long_run(
    table: LabelledArray,
    wards: pd.DataFrame,
    labels: CensusLabels,
    years: Sequence[int],
    parent: str | None,
) -> Floats:
    if "area" not in table and parent not in table:
        raise InputError(f'{table.where} has no column "area". Give the count of each area.')
    refuse_total_of_sexes(table)
    table, areas = _by_parent(table.without("sex"), wards, parent, in_shares=False)
    counts, key = distributions(table, areas, labels, years, {})
    return counts[key, :, 0]
