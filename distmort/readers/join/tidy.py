"""The tidy rows of some series of one year and sex, and what they add to the account."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.readers.account import NO_DEATHS, NO_POPULATION, Account
from distmort.readers.join.assembly import Assembler, Summed
from distmort.readers.join.gaps import first_gap, gap_error
from distmort.readers.join.measure_year import name_of
from distmort.readers.join.pairing import JoinRules
from distmort.readers.vocabulary import DEATHS, EXPOSURE, NOUNS

PLAUSIBLE_NONE = 20
"""Where fewer deaths than this are expected, there may well have been none."""
_HIDDEN_BELOW = 5


@dataclass(eq=False)
class Tidying:
    """Makes the tidy rows of some series of one year and sex, and enters them in the account.

    The `assemblers` of a measure are added up. A `complete` measure's absent cells are zero, and
    `may_be_zero` says of each series whether its deaths are zero if the files list none.
    If the `rules` choose ages, deaths at others are no loss.
    """

    account: Account
    series: pd.DataFrame
    year: str
    sex: str
    assemblers: Sequence[Assembler]
    complete: Sequence[str]
    may_be_zero: Flags
    rules: JoinRules

    def __post_init__(self) -> None:
        self.raw, self.bands = self.assemblers[0].counts.raw, self.assemblers[0].bands

    def rows(self) -> tuple[np.ndarray, dict[str, Any]]:
        """The series of each row, and the columns of ages and measures."""
        parts = [assembler.summed() for assembler in self.assemblers]
        measures = dict.fromkeys(assembler.counts.measure for assembler in self.assemblers)
        values = {measure: _total(parts, measure) for measure in measures}
        kept = self._kept(parts, values.get(DEATHS, np.zeros((len(self.series), 1))))
        for summed in parts:
            self._check(summed, kept, values)
        given = np.any([summed.seen for summed in parts], axis=0) | (not self.raw.together)
        given &= kept[:, None]
        if self.raw.together and len(values) > 1:
            self._refuse_gaps(parts, given, values[EXPOSURE])
        series, band = np.nonzero(given)
        columns = {"age": self.bands.starts.astype("int16")[band]}
        for measure, counts in values.items():
            columns[measure] = counts.ravel() if given.all() else counts[given]
        if kept.any():
            sums = [float(columns[m].sum()) if m in columns else None for m in (DEATHS, EXPOSURE)]
            self.account.count(self.year, self.sex, int(kept.sum()), *sums)
        if len(values) > 1 and not self.assemblers[0].counts.lumped:
            self._record_excess(values, given)
        return series, columns

    def _kept(self, parts: Sequence[Summed], deaths: Floats) -> Flags:
        """Leave out, and account for, the series that lack one measure or the other."""
        kept = np.any([summed.seen.any(axis=1) for summed in parts], axis=0)
        for reason, which in self._faults(parts):
            if (which := which & kept).any():
                when = {} if reason in (NO_DEATHS, NO_POPULATION) else {"year": self.year}
                names = (self._name(own | when) for own in self.series[which].to_dict("records"))
                lost = np.nan_to_num(deaths[which], posinf=0).sum(axis=1)
                counts = lost.tolist() if lost.any() else [None] * len(lost)
                self.account.leave_out(reason, zip(names, counts, strict=True))
                kept &= ~which
        return kept

    def _faults(self, parts: Sequence[Summed]) -> Iterator[tuple[str, Any]]:
        nothing = np.all([summed.unavailable for summed in parts], axis=0)
        for summed in reversed(parts):
            absent, measure = ~summed.seen.any(axis=1), summed.assembler.counts.measure
            is_deaths = measure == DEATHS
            yield (NO_DEATHS, absent & ~self.may_be_zero) if is_deaths else (NO_POPULATION, absent)
            unavailable = nothing if self.raw.together else summed.unavailable
            yield f"as all their counts of {NOUNS[measure]} are missing", unavailable
            yield "as --marks asks", np.isinf(summed.values).any(axis=1)

    def _check(self, summed: Summed, kept: Flags, values: Mapping[str, Floats]) -> None:
        """Refuse missing counts, and cells that are left out of a file that lists its zeros."""
        assembler, measure = summed.assembler, summed.assembler.counts.measure
        if (gaps := np.isnan(summed.values).any(axis=1) & kept).any():
            self._refuse_ages_without_counts(summed, kept)
            raise assembler.missing(np.flatnonzero(gaps))
        if (
            measure == DEATHS
            and not self.rules.ages
            and (outside := float(summed.outside[kept].sum()))
        ):
            shared = f"{self.bands.labels[0]} to {self.bands.labels[-1]}"
            reason = f"as the ages that all the tables have are {shared}"
            self.account.leave_out(reason, [(f"other ages {self.year}".strip(), outside)])
        if self.raw.together:
            return
        is_complete = measure in self.complete or assembler.counts.table == self.raw.register
        if (lacking := (summed.lacking > 0) & kept).any() and not is_complete:
            raise assembler.left_out(int(np.argmax(lacking)))
        if assembler.counts.lumped:
            return
        if (unlisted := ~summed.seen & kept[:, None]).any():
            self.account.zeros += int(unlisted.sum())
            if measure == DEATHS and not (self.rules.complete or self.raw.register):
                self._doubt_small_counts(summed, unlisted)
            if measure == DEATHS and EXPOSURE in values:
                self._doubt_zeros(assembler.counts.table, unlisted, kept, values)

    def _refuse_gaps(self, parts: Sequence[Summed], given: Flags, exposure: Floats) -> None:
        """Refuse a series with no row for a band, where one row holds deaths and exposure."""
        counts = parts[-1].assembler.counts
        stated = all(own.stated for own in counts.table_bands.values())
        of_groups = any(key != "area" and key not in self.raw.places for key in self.series)
        if gap := first_gap(given, exposure, self.bands, stated, of_groups):
            name = self._name({**self.series.iloc[gap[0]], "sex": self.sex, "year": self.year})
            raise gap_error(counts.table, name, [self.bands.labels[band] for band in gap[1]])

    def _refuse_ages_without_counts(self, summed: Summed, kept: Flags) -> None:
        """Offer the ages that have counts, if no series has any at the oldest."""
        values, counts = summed.values[kept], summed.assembler.counts
        is_missing: Any = (np.isnan(values) | ~summed.seen[kept]).all(axis=0)
        band = int(np.argmax(is_missing))
        if counts.measure == EXPOSURE and band and is_missing[band:].all():
            first, end = self.bands.starts[[0, band]]
            raise InputError(
                f"{counts.table} has no population from age {end} on. Give --ages "
                f"{first}-{end - 1} for the ages that have one, or download the table with an open "
                f"band such as {end}+, which a life table needs."
            )

    def _doubt_small_counts(self, summed: Summed, unlisted: Flags) -> None:
        """Refuse to take absent rows for zeros where the smallest counts are absent too."""
        listed = summed.values[summed.seen & (summed.values > 0)]
        least = listed.min(initial=np.inf)
        if least >= _HIDDEN_BELOW and (listed < 2 * least).sum() >= _HIDDEN_BELOW:
            series = int(np.argmax(unlisted.any(axis=1)))
            raise InputError(
                f"{summed.assembler.counts.table} has no row for "
                f"{self._cell(series, np.argmax(unlisted[series]))}, and no count below {least:g}, "
                "so small counts seem to be hidden. Add the rows or use larger areas; or give "
                "--complete if every cell that is left out is zero."
            )

    def _doubt_zeros(
        self, table: str, unlisted: Flags, kept: Flags, values: Mapping[str, Floats]
    ) -> None:
        deaths, exposure = (values[measure][kept].sum(axis=0) for measure in (DEATHS, EXPOSURE))
        expected = np.where(unlisted, values[EXPOSURE], 0) * deaths / np.maximum(exposure, 1)
        cell = np.unravel_index(np.argmax(expected), expected.shape)
        if expected[cell] > PLAUSIBLE_NONE:
            self.account.warn(
                f"{table} has no row for {self._cell(*cell)}, where about {expected[cell]:,.0f} "
                "deaths would be expected. It was taken as zero: check that the file is whole."
            )

    def _record_excess(self, values: Mapping[str, Floats], given: Flags) -> None:
        account = self.account
        if (excess := (values[DEATHS] > values[EXPOSURE]) & given).any():
            account.excess += int(excess.sum())
            if not account.first_excess:
                cell = np.unravel_index(np.argmax(excess), excess.shape)
                counts = f"{values[DEATHS][cell]:g} against {values[EXPOSURE][cell]:g}"
                account.first_excess = f"{self._cell(*cell)} ({counts})"

    def _name(self, labels: Mapping[str, Any]) -> str:
        shown = {k: v for k, v in labels.items() if k == "name" or k not in self.raw.places}
        return name_of(shown) or name_of({"sex": self.sex, "year": self.year})

    def _cell(self, series: Any, band: Any) -> str:
        keys = {"sex": self.sex, "year": self.year, "age": self.bands.labels[band]}
        return self._name(self.series.iloc[series].to_dict() | keys)


def _total(parts: Sequence[Summed], measure: str) -> Floats:
    """A measure's sum over sexes, and its mean over the days on which a population was counted."""
    own = [summed for summed in parts if summed.assembler.counts.measure == measure]
    years = {summed.assembler.counts.year for summed in own}
    return own[0].values if len(own) == 1 else np.sum([s.values for s in own], axis=0) / len(years)
