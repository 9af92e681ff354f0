"""Joins raw counts into tidy counts: a year, a sex and a few million cells at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.options import Span
from distmort.core.schema import LUMPED
from distmort.core.sexes import BOTH
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Ints
from distmort.readers.account import NO_POPULATION, ONLY_POPULATION, Account
from distmort.readers.coded import RowCauses
from distmort.readers.join.age_bands import (
    POSSIBLE_NONE,
    chosen_bands,
    common_bands,
    find_table_bands,
)
from distmort.readers.join.assembly import Assembler
from distmort.readers.join.causes import CauseSplitter, unit_causes
from distmort.readers.join.measure_year import MeasureYear, escaped, sum_by_unit
from distmort.readers.join.pairing import JoinRules, Pairing, pair
from distmort.readers.join.regrouping import (
    with_one_set_of_bands,
    with_one_spelling,
    without_idle_titles,
)
from distmort.readers.join.result_keys import ResultKeys
from distmort.readers.join.tidy import PLAUSIBLE_NONE, Tidying
from distmort.readers.join.totals import TotalsByYear
from distmort.readers.layout.raw_counts import RawCounts
from distmort.readers.options import Reading
from distmort.readers.vocabulary import DEATHS, EXPOSURE, NOUNS, fold, years_in

CELLS_AT_ONCE = 3_000_000


@dataclass(eq=False)
class Joining:
    """The tidy counts of some `measures`, as frames of one year and sex.

    Its `account` is complete once all the frames have been taken. If the `reading` asks for them,
    `causes` has the deaths of the last frame by cause, or None. `coded` tables bring their own.
    """

    raw: RawCounts
    reading: Reading
    rules: JoinRules
    measures: Sequence[str] = (DEATHS, EXPOSURE)
    coded: Mapping[str, RowCauses] = field(default_factory=dict)
    causes: pd.DataFrame | None = field(default=None, init=False)

    def __post_init__(self) -> None:
        self.account = Account.joined([self.raw.account])
        self.totals = TotalsByYear()
        self._check_measures()
        self._date_the_undated()
        raw = with_one_spelling(without_idle_titles(self.raw), self.account)
        self.raw = raw = with_one_set_of_bands(raw)
        self.table_bands = find_table_bands(raw, self.rules.complete)
        self.bands = common_bands(self.table_bands)
        self.lumped = any(own.lumped for own in self.table_bands.values())
        self._tell_bands()
        if ages := self._chosen_ages():
            self.bands, self.rules = chosen_bands(self.bands, ages), replace(self.rules, ages=ages)
        self.years = sorted({year for _, year in raw.entries})
        self._tell_periods()
        self.keys = ResultKeys(raw, self.reading.wanted, self.years)
        sparse = [] if DEATHS in raw.with_zeros else [DEATHS]
        self.complete = self.measures if self.rules.complete else sparse

    def _tell_bands(self) -> None:
        """Say what was lost in bringing the tables to common bands."""
        labels, (first, *_, end) = self.bands.labels, self.bands.edges
        starts = {age for own in self.table_bands.values() for age in own.starts}
        if {age for age in starts if first <= age < end} - set(self.bands.starts.tolist()):
            shown = labels if len(labels) < 8 else [*labels[:4], "…", *labels[-2:]]
            say = self.account.warn if self.raw.together or len(labels) == 1 else self.account.note
            say(f"The tables' ages were brought to their common bands: {', '.join(shown)}.")
        if not self.rules.ages and any(not first <= age < end for age in starts):
            deaths = [own for key, own in self.table_bands.items() if key.measure == DEATHS]
            is_theirs = any(own.sparse and (own.first or own.end) for own in deaths)
            self.account.warn(
                f"Only ages {labels[0]} to {labels[-1]} are in all the tables, so the others were "
                f"left out.{' If nobody died at those ages, give --complete.' * is_theirs}"
            )
        if self.lumped:
            self.account.warn(
                "The deaths have no ages, so they give only crude rates and SMRs. They stand in "
                f'the first band of the population, and the column "{LUMPED}" says so.'
            )

    def _tell_periods(self) -> None:
        """Name a period, such as 2015-2019, that stands beside some of its own years."""
        single = {int(year) for year in self.years if year.isdecimal()}
        for period in [year for year in self.years if not year.isdecimal()]:
            ends = years_in(period)
            if inside := [
                year for year in sorted(single) if ends and min(ends) <= year <= max(ends)
            ]:
                self.account.warn(
                    f'The year "{period}" overlaps {listing(inside, 3)}, and all were counted. '
                    f'--labels "year:{escaped(period)}=skip" leaves it out.'
                )

    def _chosen_ages(self) -> Span | None:
        """The ages to keep. An analysis chooses its own later, unless others may be missing."""
        if self.rules.ages and self.lumped:
            raise InputError("The deaths have no ages, so --ages cannot choose any. Leave it out.")
        if self.rules.ages or self.lumped:
            return self.rules.ages
        wanted, edges = self.reading.wanted_ages, self.bands.edges
        fits = wanted and wanted.first in edges[:-1]
        fits = fits and wanted and (wanted.last is None or wanted.last + 1 in edges)
        has_gaps = any(seen.gaps for seen in self.raw.ages_seen.values())
        return wanted if fits and has_gaps else None

    @property
    def place_keys(self) -> set[str]:
        """The keys that only describe an area, as its name and its region do."""
        return {*self.raw.places, *self.raw.aliases} - {"area", "sex", "year"}

    def __iter__(self) -> Iterator[pd.DataFrame]:
        for year in self.years:
            yield from self._year(year)
        self.doubt_totals()
        sexes = {row[1] for row in self.account.totals}
        if not sexes and (len(self.measures) == 1 or self.raw.together):
            raise InputError(f"No counts are left. {' '.join(self.account.cautions()[-2:])}")
        if not sexes:
            raise InputError(
                "No deaths have a population of the same area, sex and year. "
                f"{' '.join(self.account.cautions()[-2:])} If a title or a file's name gives the "
                'wrong year, set it with --given "year=…".'
            )
        if len(sexes) > 1 and sexes & {"", BOTH}:
            raise InputError(
                "Some years are by sex and others are not. Give the sex of every table in a "
                "column, its title or its file's name; or read those years separately."
            )

    def doubt_totals(self) -> None:
        """Once all the years are paired, name the areas that were totals in only some."""
        for doubt in self.totals.doubts():
            self.account.warn(doubt)

    def _check_measures(self) -> None:
        if not self.account.tables:
            raise InputError("The files have no rows. Check that they are the right ones.")
        offered = sorted({fold(key) for key in self.raw.offered} - {"measure"})
        keys = {*offered, *map(fold, self.raw.units), "sheet", "column"} - {"sex", "year", "age"}
        for key in self.reading.sum:
            if fold(key) not in keys:
                fix = choices(key, sorted(keys - {""}))
                raise InputError(f'--sum cannot add up "{key}": no table has such a key. {fix}')
        for measure in self.measures:
            if not self.raw.years(measure):
                table, meaning = self.account.tables[0]
                raise InputError(
                    f'{table} has no column "{measure}"; it gives {meaning}. Name it with '
                    f'--columns "…={measure}", or bring two files together with '
                    '"distmort ingest --deaths FILE --population FILE".'
                )

    def _date_the_undated(self) -> None:
        """Counts that state no year take that of the others, if those have only one."""
        raw = self.raw
        stated = sorted({year for _, year in raw.entries} - {""})
        for measure in [m for m in self.measures if stated and "" in raw.years(m)]:
            table = next(iter(raw.entries[measure, ""].values()))[0].table
            if len(stated) > 1:
                raise InputError(
                    f"{table} does not say which year it is of, and other tables have "
                    f'{listing(stated, 3)}. Give --given "year=…", or put the year in its name.'
                )
            if table in raw.pooled:
                raise InputError(
                    f"{table} seems to be of several years, and other tables are of {stated[0]}. "
                    "Deaths and exposure must cover the same time: give each year's counts, or "
                    f'--given "year={stated[0]}" if they do.'
                )
            self.account.note(f"{table} states no year, and was taken to be of {stated[0]}.")
            self.raw = self.raw.dated(measure, stated[0])

    def _year(self, year: str) -> Iterator[pd.DataFrame]:
        years = {DEATHS: [year], EXPOSURE: self._population_years(year)}
        needed = [(measure, each) for measure in self.measures for each in years[measure]]
        if lacking := [key[1] for key in needed if key not in self.raw.entries]:
            self._leave_year_out(year, lacking[0])
            return
        by_measure = [sum_by_unit(self.raw, self.table_bands, *key, self.account) for key in needed]
        as_read = by_measure[0].units
        pairing = pair(by_measure, self.reading, self.rules, self.account)
        self.totals.add(by_measure[-1])
        units = unit_causes(by_measure, as_read, pairing.series, self.reading, self.account)
        is_coded = self.coded and self.reading.cause_key
        splitter = CauseSplitter(units, self.coded, self.account) if units or is_coded else None
        keys = self.keys.of_series(pairing.series, by_measure)
        may_be_zero = self._may_have_no_deaths(by_measure, pairing)
        for counts in by_measure:
            counts.signature = np.zeros(0)
        for sex, own in self._sexes(by_measure).items():
            for first, stop in self._partitions(len(pairing.series), by_measure):
                assemblers = [
                    Assembler(self.bands, counts, each, shares.of(first, stop), stop - first)
                    for counts, shares, sexes in zip(by_measure, pairing.shares, own, strict=True)
                    for each in sexes
                ]
                labels, zero = pairing.series.iloc[first:stop], may_be_zero[first:stop]
                series, values = Tidying(
                    self.account, labels, year, sex, assemblers, self.complete, zero, self.rules
                ).rows()
                if len(series):
                    run = {key: each[first:stop] for key, each in keys.items()}
                    by_cause = splitter and splitter.rows(assemblers, series)
                    self.causes = self._frame(run, year, sex, *by_cause) if by_cause else None
                    frames = [self._frame(run, year, sex, series, values)]
                    del series, values, by_cause
                    yield frames.pop()

    def _frame(
        self, keys: Mapping[str, Any], year: str, sex: str, series: Ints, values: dict[str, Any]
    ) -> pd.DataFrame:
        """Rows of `values`, with the `keys` of their `series`."""
        columns = {key: each.take(series) for key, each in keys.items()}
        columns |= self.keys.constant(year, sex, len(series)) | values
        if self.lumped:
            columns[LUMPED] = pd.Categorical.from_codes(np.zeros(len(series), np.int8), ["yes"])
        return pd.DataFrame(columns, copy=False)

    def _partitions(self, series: int, by_measure: Sequence[MeasureYear]) -> list[tuple[int, int]]:
        """Equal runs of series, each of few enough cells to hold at once."""
        widest = max(len(own.starts) for each in by_measure for own in each.table_bands.values())
        runs = max(-(-series * widest // CELLS_AT_ONCE), 1)
        return [(series * i // runs, series * (i + 1) // runs) for i in range(runs * (series > 0))]

    def _population_years(self, year: str) -> list[str]:
        """The years of the populations whose mean is the exposure of `year`."""
        if self.rules.population_date == "mid-year":
            return [year]
        if not year.isdecimal():
            raise InputError("--population-date needs single years. Give each table's year.")
        return [str(int(year) + (1 if self.rules.population_date == "1-january" else -1)), year]

    def _leave_year_out(self, year: str, lacking: str) -> None:
        if (DEATHS, year) in self.raw.entries:
            counts = sum_by_unit(self.raw, self.table_bands, DEATHS, year, self.account)
            pair([counts], self.reading, JoinRules(), self.account)
            reason = NO_POPULATION if lacking == year else f"as there is no population of {lacking}"
            deaths = float(counts.total(counts.units.index).sum())
            self.account.leave_out(reason, [(f"year {year}", deaths)])
        elif self.rules.population_date == "mid-year":
            self.account.leave_out(ONLY_POPULATION, [(f"year {year}", None)])

    def _sexes(self, by_measure: Sequence[MeasureYear]) -> dict[str, list[list[str]]]:
        """For each sex of the result, the sexes of each measure that go into it."""
        sexes = [list(counts.entries) for counts in by_measure]
        if unsexed := [counts for counts in by_measure if list(counts.entries) in ([""], [BOTH])]:
            for counts, own in zip(by_measure, sexes, strict=True):
                if len(own) > 1:
                    self.account.warn(
                        f"The {NOUNS[counts.measure]} of the sexes were added up, as "
                        f"{unsexed[0].table} is not by sex."
                    )
                elif own[0] not in ("", BOTH):
                    raise InputError(
                        f"{counts.table} is of {own[0]}s only, but {unsexed[0].table} is not by "
                        f'sex. Add the other sex, or give --given "sex={own[0]}" if both are so.'
                    )
            return {BOTH if all(own == [BOTH] for own in sexes) else "": sexes}
        shared = [sex for sex in sexes[0] if all(sex in own for own in sexes)]
        for counts in by_measure:
            for sex in sorted(set(counts.entries) - set(shared)):
                deaths = float(counts.sums[sex][counts.units.index].sum())
                if counts.measure == DEATHS:
                    self.account.leave_out(NO_POPULATION, [(f"sex {sex}", deaths)])
                else:
                    self.account.leave_out(ONLY_POPULATION, [(f"sex {sex}", None)])
        return {sex: [[sex] for _ in by_measure] for sex in shared}

    def _may_have_no_deaths(self, by_measure: Sequence[MeasureYear], pairing: Pairing) -> Flags:
        """The series whose deaths are zero, and not unknown, where the files do not list them.

        Those that are not listed at all must be small, or rare, and no deaths may be unmatched:
        otherwise they are more likely beyond the file's cover, or spelled another way.
        """
        size = len(pairing.series)
        is_sparse = self.complete or by_measure[0].table == self.raw.register
        if self.rules.complete or not is_sparse or self.raw.together or len(by_measure) < 2:
            return np.full(size, self.rules.complete)
        deaths, exposure = (
            np.bincount(shares.series, by_measure[i].total(shares.unit) * shares.share, size)
            for i, shares in ((0, pairing.shares[0]), (-1, pairing.shares[-1]))
        )
        silent = deaths == 0
        expected = exposure * deaths.sum() / max(exposure[~silent].sum(), 1)
        most = POSSIBLE_NONE if silent.sum() < 0.02 * size else PLAUSIBLE_NONE
        is_plausible = pairing.all_matched and (expected[silent] < most).all()
        return np.where(silent, is_plausible, deaths < POSSIBLE_NONE)


def stacked(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """The frames of a `Joining` as one, with text keys as plain text."""
    if odd := [frame for frame in frames if set(frame) != set(frames[0])]:
        raise InputError(
            f"Some years have the columns {listing(frames[0].columns, 9)}, and others "
            f"{listing(odd[0].columns, 9)}. Give all the same, or leave some out with --columns."
        )
    columns = {}
    for name, dtype in frames[0].dtypes.items():
        arrays = [frame[name].array for frame in frames]
        if dtype == "category":
            labels = pd.api.types.union_categoricals(arrays)
            columns[name] = labels.categories.array.take(labels.codes)
        else:
            columns[name] = np.concatenate(arrays)
    return pd.DataFrame(columns, copy=False)
