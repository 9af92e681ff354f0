"""What the readers would make of tidy counts that are too many for them, or are not yet computed.

They are given a digest instead: every series, with its ages summed into a few buckets. That is all
that they look at to find totals and repeated exposure, so the verdict and its words are the same.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.core.icd10 import UNKNOWN_CAUSE
from distmort.core.periods import years_in
from distmort.core.schema import MEASURES, OLDEST_PLAUSIBLE_AGE
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.readers.formats.grid import Grid, Sheet, as_text
from distmort.readers.join.causes import unit_causes
from distmort.readers.join.joining import Joining
from distmort.readers.join.measure_year import MeasureYear, bucket_of, sum_by_unit
from distmort.readers.join.pairing import JoinRules, Shares, pair
from distmort.readers.layout.extract import extract_counts
from distmort.readers.layout.gathering import gather
from distmort.readers.options import Reading
from distmort.readers.vocabulary import TOTAL, UNKNOWN, sex_of

BUCKET_OF_AGE = bucket_of(np.arange(OLDEST_PLAUSIBLE_AGE + 1))
BUCKETS = (*map(str, np.unique(BUCKET_OF_AGE)), TOTAL, UNKNOWN)
"""The age labels of a digest. Each bucket is given as an age that falls in it."""

_SERIES_AT_ONCE = 1 << 16
_BLANK = "(blank)"
_MOST_YEARS = 300
"""More "years" than any country has records of are replicates, too many to judge one by one."""
_UNDERSTOOD = {"sex": sex_of, "year": years_in}


class Verdict(NamedTuple):
    """For each series, the one of the result that it goes `into`, or -1 if it is left out.

    Series with the same number in `same` differ in nothing that is a key. Those with the same
    number in `people` have one exposure, written again for each. The result has the `labels`, and
    is `of_groups` if it has keys other than places, sex and year. If causes are asked for and
    there are any, `cause` is that of each series, or None for one that is no deaths of a cause.
    """

    into: Ints
    same: Ints
    people: Ints
    labels: set[str]
    of_groups: bool
    cautions: list[str]
    cause: np.ndarray | None = None


def judge(
    series: pd.DataFrame, sums: Floats, present: Flags, reading: Reading, where: str
) -> Verdict:
    """Judge `series` by their `sums` (measures, series, buckets), of which some are `present`."""
    of_row, numbers = np.nonzero(present)[0], np.full((3, len(series)), -1)
    taken, keys, cause = 0, set[str](), np.full(len(series), None, object)
    with gather([extract_counts([_digest(series, sums, present, where)], None, reading)]) as raw:
        joining = Joining(raw, reading, JoinRules())
        raw, account = joining.raw, joining.account
        for year in joining.years:
            by_measure = [sum_by_unit(raw, joining.table_bands, m, year, account) for m in MEASURES]
            as_read = by_measure[0].units
            pairing = pair(by_measure, reading, joining.rules, account)
            joining.totals.add(by_measure[-1])
            causes = unit_causes(by_measure, as_read, pairing.series, reading, account)
            by_unit = _numbered(by_measure[-1], pairing.shares[-1])
            keys.update(pairing.series)
            for entries in by_measure[-1].entries.values():
                for _, cells in raw.load(entries):
                    own = by_unit[:, cells.unit]
                    numbers[:, of_row[cells.row - 1]] = np.where(own[0] < 0, -1, own + taken)
                    if causes:
                        cause[of_row[cells.row - 1]] = causes.names_of(cells.unit)
                taken += len(raw.units)
        joining.doubt_totals()
    labels = {label for _, column in raw.units.items() for label in column.unique()}
    into, same, people = numbers
    cause[cause == _BLANK] = UNKNOWN_CAUSE
    of_groups, named = bool(keys - {"area", *raw.places}), cause if cause.any() else None
    return Verdict(into, same, people, labels, of_groups, account.cautions(), named)


def _numbered(population: MeasureYear, shares: Shares) -> Ints:
    """The verdict's `into`, `same` and `people` for each unit."""
    every = np.arange(len(population.raw.units))
    into, people = np.full(len(every), -1), every.copy()
    into[shares.unit] = shares.series
    if population.repeated:
        units = population.units.drop(columns=population.repeated)
        people[units.index] = units.groupby(list(units)).ngroup() if units.shape[1] else 0
    return np.array([into, every, people])


def _digest(series: pd.DataFrame, sums: Floats, present: Flags, where: str) -> Sheet:
    keys = {_header(str(key), column): _coded(column) for key, column in series.items()}

    def grids() -> Iterator[Grid]:
        done = 0
        for first in range(0, len(series), _SERIES_AT_ONCE):
            own, bucket = np.nonzero(present[first : first + _SERIES_AT_ONCE])
            own += first
            columns = [labels.take(own) for labels in keys.values()]
            columns.append(pa.DictionaryArray.from_arrays(bucket, pa.array(BUCKETS)))
            columns += [pa.array(values[own, bucket]) for values in sums]
            yield Grid(columns, np.arange(len(own)) + done + 1)
            done += len(own)

    return Sheet(where, grids(), names=[*keys, "age", *MEASURES])


def _header(key: str, labels: pd.Series) -> str:
    """A frame may have its own codes for sexes and years, which are then keys like any other."""
    understood = _UNDERSTOOD.get(key)
    distinct = labels.unique().tolist() if understood else []
    if understood and (
        len(distinct) > _MOST_YEARS or not all(map(understood, map(as_text, distinct)))
    ):
        return f"group by {key}"
    return key


def _coded(column: pd.Series) -> pa.DictionaryArray:
    """A key as text. A frame's blank is a label of its own, and never stands for the one above."""
    codes, labels = pd.factorize(column, use_na_sentinel=False)
    if labels.dtype == "str":
        texts = labels.fillna("").str.strip().tolist()
    else:
        texts = ["" if pd.isna(label) else as_text(label) for label in labels.tolist()]
    return pa.DictionaryArray.from_arrays(codes, pa.array([text or _BLANK for text in texts]))
