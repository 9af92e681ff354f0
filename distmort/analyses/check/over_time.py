"""The checks from one year to the next: missing rows, jumps, and places that seem swapped."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.check.findings import CheckKeys, at_level, rows
from distmort.analyses.check.swaps import swapped_pairs
from distmort.core.keys import number_rows
from distmort.core.periods import years_in
from distmort.counts.comparison import ObservedAndExpected
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.plausibility import counts_differ

_CAUSES = {
    "exposure": "a boundary may have changed, or rows may be missing or counted twice",
    "deaths": "some may be missing, counted twice, or put in another year",
}
_CHECKS = {"exposure": "population_jump", "deaths": "deaths_jump"}
_WORDS = {"exposure": "the population jumps", "deaths": "deaths jump"}
_LARGEST_CHANGE_OF_A_PLACE = {"exposure": 0.2, "deaths": 0.5}
_LARGEST_CHANGE_OF_THE_WHOLE = {"exposure": 0.08, "deaths": 0.25}
"""Logs of the ratio between one year and the next. They grow with the root of a longer gap."""
_SWAP_TOLERANCE = {"exposure": 0.05, "deaths": 0.15}


class _Steps(NamedTuple):
    """Rows in order of series and time. Each has the row `before` it, or -1, `gap` years back."""

    table: pd.DataFrame
    keys: pd.DataFrame
    before: Ints
    gap: Floats


def of_the_whole(totals: pd.DataFrame, keys: CheckKeys) -> list[pd.DataFrame]:
    """Missing years and jumps in `totals`, which has the deaths and exposure of each stratum."""
    found = [_missing(totals, keys.undated, [keys.time] if keys.time else [])]
    if keys.time:
        found.append(_skipped_years(totals[keys.time]))
        steps = _steps(totals, keys.undated, keys.time)
        for measure, largest in _LARGEST_CHANGE_OF_THE_WHOLE.items():
            counts = steps.table[measure].to_numpy()
            usual = np.where(steps.before < 0, np.nan, counts[steps.before])
            jumps = _jumps(steps, counts, usual, largest)
            found.append(
                _jump_rows(steps, measure, jumps & ~_returns(steps, jumps, counts, usual), usual)
            )
    return found


def findings(series: ObservedAndExpected, keys: CheckKeys) -> pd.DataFrame:
    """What is doubtful in each place's run of years."""
    assert keys.place is not None
    table = series.keys.assign(deaths=series.deaths[:, 0], exposure=series.exposure[:, 0])
    table = table[(table["deaths"] > 0) | (table["exposure"] > 0)]
    found = [_missing(table, [keys.place], keys.strata)]
    if keys.time:
        steps = _steps(table, [keys.place, *keys.undated], keys.time)
        explained = np.zeros(len(table), bool)
        for measure, largest in _LARGEST_CHANGE_OF_A_PLACE.items():
            counts = steps.table[measure].to_numpy()
            usual = _usual(steps, counts, keys.strata)
            jumps = _jumps(steps, counts, usual, largest)
            new = jumps & ~explained & ~_returns(steps, jumps, counts, usual)
            strata, tolerance = steps.keys[keys.strata], _SWAP_TOLERANCE[measure]
            partner = swapped_pairs(strata, new, counts, usual, tolerance)
            found.append(_swap_rows(steps, keys.place, measure, partner, usual))
            found.append(_jump_rows(steps, measure, new & (partner < 0), usual))
            explained |= jumps
    return at_level(found, keys.place)


def _missing(table: pd.DataFrame, series: list[str], strata: list[str]) -> pd.DataFrame:
    """The strata that some of the `series` have, and one lacks."""
    (row, names), (column, labels) = number_rows(table, series), number_rows(table, strata)
    present = np.zeros((len(names), len(labels)), bool)
    present[row, column] = True
    name, label = np.nonzero(~present)
    lacking = [names.take(name).reset_index(drop=True), labels.take(label).reset_index(drop=True)]
    note = "there are no counts here, though others have them: a total would not be comparable"
    return pd.concat(lacking, axis=1).assign(check="missing", note=note)


def _skipped_years(times: pd.Series) -> pd.DataFrame:
    """The years left out of a run that is mostly of consecutive ones."""
    years = np.unique(times) if times.dtype.kind in "iu" else np.array([], int)
    is_yearly = len(years) > 2 and np.mean(np.diff(years) == 1) >= 0.5
    skipped = np.setdiff1d(np.arange(years[0], years[-1]), years) if is_yearly else years[:0]
    note = "this year has no counts, though those before and after it have"
    return pd.DataFrame({times.name: skipped}).assign(check="missing", note=note)


def _steps(table: pd.DataFrame, series: list[str], time: str) -> _Steps:
    code, labels = pd.factorize(table[time], sort=True)
    starts = [(years_in(label) or [place])[0] for place, label in enumerate(labels)]
    year, number = np.array(starts, float)[code], number_rows(table, series)[0]
    order = np.lexsort((year, number))
    table, year, number = table.take(order).reset_index(drop=True), year[order], number[order]
    before = np.where(np.diff(number, prepend=-1) == 0, np.arange(len(table)) - 1, -1)
    return _Steps(table, table[[*series, time]], before, np.maximum(year - year[before], 1))


def _usual(steps: _Steps, counts: Floats, strata: list[str]) -> Floats:
    """The count of the year before, changed as it is for the middle one of the larger places."""
    earlier = np.where(steps.before < 0, np.nan, counts[steps.before])
    change = pd.Series(np.where(earlier >= 20, ratio(counts, earlier), np.nan))
    stratum = number_rows(steps.keys, strata)[0]
    within = change.groupby(stratum)
    middle = within.transform("median").where(within.transform("count") >= 3)
    known = np.where(np.isnan(earlier), 0, [counts, earlier])
    overall = ratio(*(np.bincount(stratum, side)[stratum] for side in known))
    return earlier * middle.fillna(pd.Series(overall)).to_numpy()


def _jumps(steps: _Steps, counts: Floats, usual: Floats, largest: float) -> Flags:
    size = np.abs(np.log((counts + 0.5) / (usual + 0.5)))
    return (size > largest * np.sqrt(steps.gap)) & counts_differ(counts, usual)


def _returns(steps: _Steps, jumps: Flags, counts: Floats, usual: Floats) -> Flags:
    """The jumps that only undo the one before, which is the finding."""
    size = np.log((counts + 0.5) / (usual + 0.5))
    undoes = np.abs(size + size[steps.before]) < np.abs(size) / 2
    return jumps & jumps[steps.before] & (steps.before >= 0) & undoes


def _jump_rows(steps: _Steps, measure: str, failed: Flags, usual: Floats) -> pd.DataFrame:
    note = f"{_WORDS[measure]} from the year or period before: {_CAUSES[measure]}"
    return rows(_CHECKS[measure], steps.keys, failed, steps.table[measure].to_numpy(), usual, note)


def _swap_rows(
    steps: _Steps, place: str, measure: str, partner: Ints, usual: Floats
) -> pd.DataFrame:
    found = rows("swapped", steps.keys, partner >= 0, steps.table[measure].to_numpy(), usual, "")
    what = "deaths" if measure == "deaths" else "population"
    notes = [
        f'it has about the {what} that {place} "{code}" had before, and the reverse: the two may '
        "be swapped"
        for code in steps.keys[place].take(partner[partner >= 0])
    ]
    return found.assign(note=pd.array(notes, dtype="str"))
