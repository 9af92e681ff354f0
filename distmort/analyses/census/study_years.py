"""How each study year is reached from the censuses (section 8 of the report)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.census.labels import CensusLabels, common_bands, years_of
from distmort.analyses.shared.margins import (
    ALL,
    age_labels,
    first_marked,
    latest_by,
    overlap,
    with_bands,
)
from distmort.core.labelled_array import LabelledArray
from distmort.errors import InputError
from distmort.methods.arrays import Floats, ratio
from distmort.methods.census import interpolate


class YearMove(NamedTuple):
    """How one study `year` is reached from the census at position `census`.

    It lies `between` that one and the next, or is scaled to the later totals at position
    `totals`, or is that census as it stands.
    """

    year: int
    census: int
    between: bool = False
    totals: int | None = None


def plan_moves(
    study_years: Sequence[int],
    ages: Floats,
    later: LabelledArray | None,
    wards: pd.Index,
    labels: CensusLabels,
) -> tuple[list[YearMove], Floats]:
    """A move for each study year, and the age totals (wards, totals, sexes, ages) that they use."""
    censuses, last = labels.years, len(labels.years) - 1
    dates = [] if later is None else years_of(later)
    if later is not None and 0 < dates[0] <= censuses[-1]:
        raise InputError(
            f"{later.where} is of {dates[0]}, which is not after the census of {censuses[-1]}. "
            "Give only later years."
        )
    known = ages[:, -1:]
    if later is not None:
        known = np.concatenate([known, _later_ages(later, ages[:, -1], wards, labels)], axis=1)
    years = sorted(set(study_years)) or dates or censuses
    if dates == [0]:
        dates = _date_of_undated(years, censuses)
    moves, totals = list[YearMove](), list[Floats]()
    for year in years:
        if year < censuses[0]:
            raise InputError(
                f"Study year {year} is before the first census, of {censuses[0]}. "
                "Choose a later year, or add an earlier census."
            )
        census = int(latest_by(censuses, year))
        if later is None or (year <= censuses[-1] and year not in dates):
            moves.append(YearMove(year, census, between=census < last and year != censuses[census]))
        else:
            moves.append(YearMove(year, last, totals=len(totals)))
            totals.append(_totals_in(year, [censuses[-1], *dates], known, later.where))
    return moves, np.stack(totals, axis=1) if totals else ages[:, :0]


def require_every_ward(table: LabelledArray, wards: pd.Index, others: dict[str, pd.Index]) -> None:
    """Refuse a table in which some ward has no rows at all for a year or a sex."""
    axes = {"area": wards} | {name: known for name, known in others.items() if name in table}
    if (absent := ~table.has_rows(axes)).any():
        raise InputError(
            f"{table.where} has no rows for {first_marked(absent, axes)}. Use the same areas in "
            "every table and year, with a count of 0 where there is nobody."
        )


def _date_of_undated(years: list[int], censuses: list[int]) -> list[int]:
    """The year of later totals that name none: the one study year after the census."""
    after = [year for year in years if year > censuses[-1] or not censuses[-1]]
    if len(after) != 1:
        raise InputError('The later ages have no column "year". Add it, to say when they are of.')
    return after


def _totals_in(year: int, dates: list[int], known: Floats, where: str) -> Floats:
    """The age totals of `year`, on the line between the two dates around it (o)."""
    if year in dates[1:]:
        return known[:, dates.index(year, 1)]
    if year > dates[-1]:
        raise InputError(
            f"Study year {year} is after {where}, which ends in {dates[-1]}. Populations are not "
            "projected: choose an earlier year, or give later ages."
        )
    after = int(np.searchsorted(dates, year))
    if not dates[after - 1]:
        raise InputError(f'The margins have no column "year", so {year} cannot be placed. Add it.')
    return interpolate(known[:, after - 1], known[:, after], (dates[after - 1], dates[after]), year)


def _later_ages(
    later: LabelledArray, census: Floats, wards: pd.Index, labels: CensusLabels
) -> Floats:
    """The later totals in the census's bands. A wider band is divided as the census divides it."""
    later, theirs = with_bands(later.fill("sex", ALL).fill("year", "0"))
    bands = common_bands(labels.bands, theirs, later.where)
    if not (theirs.edges[[0, -1]] == labels.bands.edges[[0, -1]]).all():
        raise InputError(
            f"{later.where} runs from age {theirs.labels[0]} to {theirs.labels[-1]}, and the age "
            f"margin from {labels.bands.labels[0]} to {labels.bands.labels[-1]}. "
            "Give the same range of ages in both."
        )
    axes = {"year": later.labels["year"], "sex": labels.sexes}
    require_every_ward(later, wards, axes)
    counts = later.array({"area": wards, **axes, "age": age_labels(theirs)})
    home = overlap(bands, labels.bands).argmax(axis=0)
    part = ratio(census, labels.bands.pool(census, bands.starts)[..., home])
    part = np.where(np.isnan(part), 1 / np.bincount(home)[home], part)
    return theirs.pool(counts, bands.starts)[..., home] * part[:, None]
