"""The key columns of tidy counts: whole numbers where all the labels are, and otherwise text."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers import vocabulary
from distmort.readers.join.measure_year import MeasureYear, name_of
from distmort.readers.layout.raw_counts import RawCounts

_WHOLE = re.compile(r"(0|-?[1-9]\d{0,17})")
_RANK = re.compile(r"(?i)(0|[1-9]\d?) *[-=:(]? *(most|least|highest|lowest|poorest|richest)\b.*")


@dataclass
class ResultKeys:
    """Makes the key columns, choosing each key's type once so that all years agree."""

    raw: RawCounts
    wanted: Collection[str]
    years: Sequence[str]
    numbered: dict[str, bool] = field(default_factory=dict)

    def of_series(self, series: pd.DataFrame, by_measure: Sequence[MeasureYear]) -> dict[str, Any]:
        """A column for each key of the series."""
        columns = {}
        for key in series:
            labels = series[key].to_numpy()
            if key not in self.raw.places and 0 < (empty := labels == "").sum() < len(labels):
                whose = name_of(series[empty].iloc[0].to_dict())
                raise InputError(
                    f"{by_measure[-1].table} has no {key} in some rows{whose and f' of {whose}'}. "
                    f'Fill it in, or give --columns "{key}=skip" if it is not a key'
                    + (
                        "; --sheets chooses among sheets."
                        if ' sheet "' in by_measure[-1].table
                        else "."
                    )
                )
            codes, distinct = pd.factorize(pd.array(labels, "str"), sort=True)
            if self._is_numbered(key, distinct, by_measure):
                columns[key] = _numbers(distinct, key, by_measure[-1].table)[codes]
            else:
                columns[key] = pd.Categorical.from_codes(codes, distinct, validate=False)
        return self._with_aliases(columns)

    def constant(self, year: str, sex: str, rows: int) -> dict[str, Any]:
        """The columns for a year and a sex, where the files have them."""
        columns: dict[str, Any] = {}
        for key, label in (("sex", sex), ("year", year)):
            if key == "year" and all(map(str.isdecimal, self.years)):
                columns[key] = np.full(rows, int(label))
            elif label:
                labels = pd.array([label], "str")
                columns[key] = pd.Categorical.from_codes(np.zeros(rows, np.int8), labels)
        return self._with_aliases(columns)

    def _with_aliases(self, columns: dict[str, Any]) -> dict[str, Any]:
        """A renamed column keeps its own name too, if it is asked for or is one such as `ward`."""
        return columns | {
            header: columns[key]
            for header, key in self.raw.aliases.items()
            if key in columns and header not in columns
            if header in self.wanted or (key == "area" and vocabulary.is_plain_place(header))
        }

    def _is_numbered(
        self, key: str, labels: Collection[str], by_measure: Sequence[MeasureYear]
    ) -> bool:
        if key == "area" or (key in self.raw.places and key not in self.numbered):
            return False
        if key not in self.numbered:
            units, elsewhere = self.raw.units, set()
            if key in units:  # the labels of other years, but not this year's totals
                here = np.any([counts.signature.any(axis=1) for counts in by_measure], axis=0)
                elsewhere = set(units[key].dropna()) - set(units[key][here])
            others = [label for label in elsewhere if not vocabulary.is_total(label)]
            self.numbered[key] = None not in map(_number, [*labels, *others])
        return self.numbered[key]


def _number(label: str) -> int | None:
    """The number of "7" or of "1 most deprived", but not of "07"."""
    match = _WHOLE.fullmatch(label) or _RANK.fullmatch(label)
    return int(match[1]) if match else None


def _numbers(labels: Collection[str], key: str, table: str) -> np.ndarray:
    numbers = [_number(label) for label in labels]
    if None in numbers or len(set(numbers)) < len(numbers):
        raise InputError(
            f'{table} writes "{key}" in more than one way: {listing(labels, 12)}. '
            "Use one, or say what they mean with --labels."
        )
    return np.array(numbers, np.int64)
