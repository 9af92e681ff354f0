"""From the ledger to tidy counts: a year, a sex and a few million cells at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.sexes import BOTH
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags
from distmort.readers.join.age_bands import common_bands, find_schemes
from distmort.readers.join.assembly import Source
from distmort.readers.join.links import NO_POPULATION
from distmort.readers.join.measure_year import Side, survey
from distmort.readers.join.pairing import JoinRules, Pairing, pair
from distmort.readers.join.result_keys import ResultKeys
from distmort.readers.join.tidy import PLAUSIBLE_NONE, Tidying
from distmort.readers.layout.raw_counts import Ledger
from distmort.readers.options import Reading
from distmort.readers.vocabulary import DEATHS, EXPOSURE, NOUNS, fold

CELLS_AT_ONCE = 3_000_000
_POSSIBLE_NONE = 150
_ONLY_POPULATION = "as they have population but no deaths"


@dataclass(eq=False)
class Joining:
    """Iterate for frames of one year and sex. `measures` are those that the result has."""

    ledger: Ledger
    reading: Reading
    rules: JoinRules
    measures: Sequence[str] = (DEATHS, EXPOSURE)

    def __post_init__(self) -> None:
        ledger, self.account = self.ledger, self.ledger.account
        self._check_measures()
        self._date_the_undated()
        self.schemes = find_schemes(ledger, self.rules.complete)
        self.bands = common_bands(self.schemes)
        self.units = ledger.units()
        self.years = sorted({year for _, year in ledger.entries})
        self.keys = ResultKeys(ledger, self.units, self.reading.wanted, self.years)
        sparse = [] if DEATHS in ledger.with_zeros else [DEATHS]
        self.complete = self.measures if self.rules.complete else sparse
        starts = set(self.bands.starts.tolist())
        if any(scheme.starts - starts for scheme in self.schemes.values()):
            labels = self.bands.labels
            shown = labels if len(labels) < 8 else [*labels[:4], "…", *labels[-2:]]
            say = self.account.warn if ledger.together else self.account.note
            say(f"The tables' ages were brought to their common bands: {', '.join(shown)}.")

    @property
    def place_keys(self) -> set[str]:
        """The keys that only describe an area, as its name and its region do."""
        return {*self.ledger.places, *self.ledger.aliases} - {"area", "sex", "year"}

    def __iter__(self) -> Iterator[pd.DataFrame]:
        for year in self.years:
            yield from self._year(year)
        sexes = {row[1] for row in self.account.totals}
        if not sexes and (len(self.measures) == 1 or self.ledger.together):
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

    def _check_measures(self) -> None:
        if not self.account.tables:
            raise InputError("The files have no rows. Check that they are the right ones.")
        offered = sorted({fold(key) for key in self.ledger.offered} - {"measure"})
        for key in self.reading.only:
            if fold(key) not in offered:
                raise InputError(
                    f'No table has the column "{key}" of --only. {choices(key, offered)}'
                )
        for measure in self.measures:
            if not self.ledger.years(measure):
                table, meaning = self.account.tables[0]
                raise InputError(
                    f'{table} has no column "{measure}"; it gives {meaning}. Name it with '
                    f'--columns "…={measure}", or bring two files together with '
                    '"distmort ingest --deaths FILE --population FILE".'
                )

    def _date_the_undated(self) -> None:
        """Counts that state no year take that of the others, if those have only one."""
        ledger = self.ledger
        stated = sorted({year for _, year in ledger.entries} - {""})
        for measure in [m for m in self.measures if stated and "" in ledger.years(m)]:
            table = next(iter(ledger.entries[measure, ""].values()))[0].table
            if len(stated) > 1:
                raise InputError(
                    f"{table} does not say which year it is of, and other tables have "
                    f'{listing(stated, 3)}. Give --given "year=…", or put the year in its name.'
                )
            if table in ledger.pooled:
                raise InputError(
                    f"{table} seems to be of several years, and other tables are of {stated[0]}. "
                    "Deaths and exposure must cover the same time: give each year's counts, or "
                    f'--given "year={stated[0]}" if they do.'
                )
            self.account.note(f"{table} states no year, and was taken to be of {stated[0]}.")
            ledger.date(measure, stated[0])

    def _year(self, year: str) -> Iterator[pd.DataFrame]:
        years = {DEATHS: [year], EXPOSURE: self._stocks(year)}
        needed = [(measure, each) for measure in self.measures for each in years[measure]]
        if lacking := [
            each for measure, each in needed if (measure, each) not in self.ledger.entries
        ]:
            self._leave_year_out(year, lacking[0])
            return
        sides = [survey(self.ledger, self.units, self.schemes, *key) for key in needed]
        pairing = pair(sides, self.ledger, self.reading, self.rules)
        keys = self.keys.of_series(pairing.series, sides)
        may_be_zero = self._may_have_no_deaths(sides, pairing)
        for side in sides:
            side.signature = np.zeros(0)
        for sex, own in self._sexes(sides).items():
            for first, stop in self._runs(len(pairing.series), needed):
                sources = [
                    Source(
                        self.ledger, self.schemes, side, each, shares.of(first, stop), stop - first
                    )
                    for side, shares, sexes in zip(sides, pairing.shares, own, strict=True)
                    for each in sexes
                ]
                labels, zero = pairing.series.iloc[first:stop], may_be_zero[first:stop]
                series, counts = Tidying(
                    self.ledger, self.bands, labels, year, sex, sources, self.complete, zero
                ).rows()
                if rows := len(series):
                    columns = {key: each[first:stop].take(series) for key, each in keys.items()}
                    columns |= self.keys.constant(year, sex, rows) | counts
                    del series, counts
                    yield pd.DataFrame(columns, copy=False)
                    del columns

    def _runs(self, series: int, needed: Sequence[tuple[str, str]]) -> list[tuple[int, int]]:
        """Equal runs of series, each of few enough cells to hold at once."""
        widest = max(len(s.starts) for key, s in self.schemes.items() if key[:2] in needed)
        runs = max(-(-series * widest // CELLS_AT_ONCE), 1)
        return [(series * i // runs, series * (i + 1) // runs) for i in range(runs * (series > 0))]

    def _stocks(self, year: str) -> list[str]:
        """The years of the populations whose mean is the exposure of `year`."""
        if self.rules.population_date == "mid-year":
            return [year]
        if not year.isdecimal():
            raise InputError("--population-date needs single years. Give each table's year.")
        return [str(int(year) + (1 if self.rules.population_date == "1-january" else -1)), year]

    def _leave_year_out(self, year: str, lacking: str) -> None:
        if (DEATHS, year) in self.ledger.entries:
            side = survey(self.ledger, self.units, self.schemes, DEATHS, year)
            pair([side], self.ledger, self.reading, JoinRules())
            reason = NO_POPULATION if lacking == year else f"as there is no population of {lacking}"
            deaths = float(side.total(side.units.index).sum())
            self.account.leave_out(reason, [(f"year {year}", deaths)])
        elif self.rules.population_date == "mid-year":
            self.account.leave_out(_ONLY_POPULATION, [(f"year {year}", None)])

    def _sexes(self, sides: Sequence[Side]) -> dict[str, list[list[str]]]:
        """For each sex of the result, the sexes of each side that go into it."""
        sexes = [list(side.entries) for side in sides]
        if unsexed := [side for side in sides if list(side.entries) in ([""], [BOTH])]:
            for side, own in zip(sides, sexes, strict=True):
                if len(own) > 1:
                    self.account.warn(
                        f"The {NOUNS[side.measure]} of the sexes were added up, as "
                        f"{unsexed[0].table} is not by sex."
                    )
                elif own[0] not in ("", BOTH):
                    raise InputError(
                        f"{side.table} is of {own[0]}s only, but {unsexed[0].table} is not by "
                        f'sex. Add the other sex, or give --given "sex={own[0]}" if both are so.'
                    )
            return {BOTH if all(own == [BOTH] for own in sexes) else "": sexes}
        shared = [sex for sex in sexes[0] if all(sex in own for own in sexes)]
        for side in sides:
            for sex in sorted(set(side.entries) - set(shared)):
                deaths = float(side.sums[sex][side.units.index].sum())
                if side.measure == DEATHS:
                    self.account.leave_out(NO_POPULATION, [(f"sex {sex}", deaths)])
                else:
                    self.account.leave_out(_ONLY_POPULATION, [(f"sex {sex}", None)])
        return {sex: [[sex] for _ in sides] for sex in shared}

    def _may_have_no_deaths(self, sides: Sequence[Side], pairing: Pairing) -> Flags:
        """The series whose deaths are zero, and not unknown, where the files do not list them.

        Those that are not listed at all must be small, or rare, and no deaths may be unmatched:
        otherwise they are more likely beyond the file's cover, or spelled another way.
        """
        size = len(pairing.series)
        if self.rules.complete or not self.complete or self.ledger.together or len(sides) < 2:
            return np.full(size, self.rules.complete)
        deaths, exposure = (
            np.bincount(shares.series, side.total(shares.unit) * shares.share, size)
            for side, shares in ((sides[0], pairing.shares[0]), (sides[-1], pairing.shares[-1]))
        )
        silent = deaths == 0
        expected = exposure * deaths.sum() / max(exposure[~silent].sum(), 1)
        most = _POSSIBLE_NONE if silent.sum() < 0.02 * size else PLAUSIBLE_NONE
        is_plausible = pairing.all_matched and (expected[silent] < most).all()
        return np.where(silent, is_plausible, deaths < _POSSIBLE_NONE)


def stacked(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """The frames of a `Joining` as one, with text keys as plain text."""
    if odd := [frame for frame in frames if set(frame) != set(frames[0])]:
        raise InputError(
            f"Some years have the columns {listing(frames[0].columns, 9)}, and others "
            f"{listing(odd[0].columns, 9)}. Give all the same, or leave some out with --columns."
        )
    columns = {}
    for name, dtype in frames[0].dtypes.items():
        pieces = [frame[name].array for frame in frames]
        if dtype == "category":
            labels = pd.api.types.union_categoricals(pieces)
            columns[name] = labels.categories.array.take(labels.codes)
        else:
            columns[name] = np.concatenate(pieces)
    return pd.DataFrame(columns, copy=False)
