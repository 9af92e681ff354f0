"""From the ledger to tidy counts, a year, a sex and a block of series at a time."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from distmort.data.readers import words
from distmort.data.readers.assembly import Source, Summed
from distmort.data.readers.filing import NOUNS
from distmort.data.readers.ledger import Ledger
from distmort.data.readers.options import Reading
from distmort.data.readers.pairing import (
    NO_DEATHS,
    NO_POPULATION,
    SERIES,
    SHARE,
    UNIT,
    Pairing,
    Rules,
    pair,
)
from distmort.data.readers.schemes import common_bands, find_schemes
from distmort.data.readers.sides import Side, name_of, survey
from distmort.data.readers.words import BOTH, DEATHS, EXPOSURE, fold
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats, Ints

CELLS_AT_ONCE = 3_000_000
_PLAUSIBLE_NONE, _POSSIBLE_NONE = 20, 150
"""Deaths expected, up to which an area that a deaths file does not list may really have had none."""
_WHOLE = re.compile(r"(0|-?[1-9]\d{0,17})")
_RANKED = re.compile(
    r"(0|[1-9]\d?)( *[-=:(]? *(most|least|highest|lowest|poorest|richest)\b.*)?", re.I
)


@dataclass(eq=False)
class Joining:
    """Iterate for the frames. `measures` are those that the result has."""

    ledger: Ledger
    reading: Reading
    rules: Rules
    measures: Sequence[str] = (DEATHS, EXPOSURE)
    numbered: dict[str, bool] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._check_measures()
        self._date_the_undated()
        self.account = self.ledger.account
        self.schemes = find_schemes(self.ledger, self.rules.complete)
        self.bands = common_bands(self.schemes)
        self.units = self.ledger.units()
        self.sparse = self.rules.complete or DEATHS not in self.ledger.with_zeros
        self.years = sorted({year for _, year in self.ledger.entries})
        if any(
            s.starts and s.starts != set(self.bands.starts.tolist()) for s in self.schemes.values()
        ):
            labels = self.bands.labels
            shown = labels if len(labels) < 8 else [*labels[:4], "…", *labels[-2:]]
            say = self.account.warn if self.ledger.together else self.account.note
            say(
                f"The tables' ages differ, and were brought to their common bands: {', '.join(shown)}."
            )

    def __iter__(self) -> Iterator[pd.DataFrame]:
        for year in self.years:
            yield from self._year(year)
        sexes = {row[1] for row in self.account.totals}
        if not sexes:
            reasons = " ".join(self.account.cautions()[-2:])
            raise InputError(
                f"No deaths have a population of the same area, sex and year. {reasons} If a title "
                'gives the wrong year, set it with --given "year=…".'
            )
        if len(sexes) > 1 and sexes & {"", BOTH}:
            raise InputError(
                "Some years are by sex and others are not. Give the sex of every table, in a column, "
                "its title or its file's name, or read those years separately."
            )

    def _check_measures(self) -> None:
        tables = self.ledger.account.tables
        offered = {fold(key) for key in self.ledger.offered}
        for key in self.reading.only:
            if fold(key) not in offered:
                raise InputError(
                    f'--only names "{key}", which no table has. {choices(key, sorted(offered))}'
                )
        for measure in self.measures:
            if not self.ledger.years(measure):
                raise InputError(
                    f'{tables[0][0]} has no column "{measure}": it gives {tables[0][1]}. Name it with '
                    f'--columns "…={measure}", or bring two files together with '
                    '"distmort ingest --deaths FILE --population FILE".'
                )

    def _date_the_undated(self) -> None:
        """Counts that state no year take that of the others, if they have only one."""
        ledger = self.ledger
        stated = sorted({year for _, year in ledger.entries} - {""})
        for measure in [m for m in self.measures if stated and "" in ledger.years(m)]:
            table = next(iter(ledger.entries[measure, ""].values()))[0].table
            if len(stated) > 1:
                raise InputError(
                    f"{table} does not say which year its {NOUNS[measure]} are of, and the other "
                    f'tables have {listing(stated, 3)}. Give --given "year=…", or put the year in its name.'
                )
            ledger.account.note(f"{table} states no year, and was taken to be of {stated[0]}.")
            ledger.date(measure, stated[0])

    def _year(self, year: str) -> Iterator[pd.DataFrame]:
        needed = [
            (m, y) for m in self.measures for y in (self._stocks(year) if m == EXPOSURE else [year])
        ]
        found = [key for key in needed if key in self.ledger.entries]
        if found != needed:
            if (DEATHS, year) in found:
                side = survey(self.ledger, self.units, self.schemes, DEATHS, year)
                pair([side], self.ledger, self.reading, Rules())
                lacking = listing([y for m, y in needed if (m, y) not in found]).replace('"', "")
                reason = (
                    NO_POPULATION if len(needed) < 3 else f"as there is no population of {lacking}"
                )
                self.account.leave_out(
                    reason, [(f"year {year}", float(side.total(side.units).sum()))]
                )
            elif self.rules.population_date == "mid-year":
                self.account.leave_out(
                    "as they have population but no deaths", [(f"year {year}", None)]
                )
            return
        sides = [survey(self.ledger, self.units, self.schemes, *key) for key in needed]
        pairing = pair(sides, self.ledger, self.reading, self.rules)
        keys = self._keys(pairing.series, sides)
        may_be_zero = self._may_have_no_deaths(sides, pairing)
        widest = max(
            len(s.starts) for (_, y, _), s in self.schemes.items() if y in {y for _, y in needed}
        )
        blocks = -(-len(pairing.series) * max(widest, 1) // CELLS_AT_ONCE)
        size = -(-len(pairing.series) // max(blocks, 1))
        for sex, own in self._sexes(sides).items():
            for first in range(0, len(pairing.series), max(size, 1)):
                rows = slice(first, min(first + size, len(pairing.series)))
                sources = [
                    [
                        Source(
                            self.ledger,
                            self.schemes,
                            side,
                            s,
                            _part(links, rows),
                            rows.stop - first,
                        )
                        for s in sexes
                    ]
                    for side, links, sexes in zip(sides, pairing.links, own, strict=True)
                ]
                block = _Block(self, pairing.series.iloc[rows], year, sex, sources)
                frame = block.frame({k: v[rows] for k, v in keys.items()}, may_be_zero[rows])
                if len(frame):
                    yield frame

    def _stocks(self, year: str) -> list[str]:
        """The years of the populations whose mean is the exposure of `year`."""
        if self.rules.population_date == "mid-year":
            return [year]
        if not year.isdecimal():
            raise InputError("--population-date needs single years. Give each table's year.")
        other = int(year) + (1 if self.rules.population_date == "1-january" else -1)
        return [str(other), year]

    def _sexes(self, sides: Sequence[Side]) -> dict[str, list[list[str]]]:
        """For each sex of the result, the sexes of each side that go into it."""
        sexes = [list(side.entries) for side in sides]
        if unsexed := [own for own in sexes if own in ([""], [BOTH])]:
            for side, own in zip(sides, sexes, strict=True):
                if own not in unsexed and len(own) == 1:
                    other = sides[sexes.index(unsexed[0])]
                    raise InputError(
                        f"{side.table} is of {own[0]}s only, but {other.table} is not by sex. Add the "
                        f'other sex, or give --given "sex={own[0]}" if both are of {own[0]}s.'
                    )
                if own not in unsexed:
                    self.account.warn(
                        f"The {NOUNS[side.measure]} were summed over the sexes, as the other table has none."
                    )
            return {BOTH if all(own == [BOTH] for own in sexes) else "": sexes}
        shared = [sex for sex in sexes[0] if all(sex in own for own in sexes)]
        for side in (sides[0], sides[-1]):
            for sex in sorted(set(side.entries) - set(shared)):
                deaths = (
                    float(side.sums[sex][side.units.index].sum())
                    if side.measure == DEATHS
                    else None
                )
                reason = (
                    NO_POPULATION
                    if side.measure == DEATHS
                    else "as they have population but no deaths"
                )
                self.account.leave_out(reason, [(f"sex {sex}", deaths)])
        return {sex: [[sex] for _ in sides] for sex in shared}

    def _may_have_no_deaths(self, sides: Sequence[Side], pairing: Pairing) -> Flags:
        """The series whose deaths are zero, and not unknown, where the files do not list them."""
        size = len(pairing.series)
        if self.rules.complete or not self.sparse or self.ledger.together or len(self.measures) < 2:
            return np.full(size, self.rules.complete)
        deaths, exposure = (
            np.bincount(links[SERIES], side.total(links.set_index(UNIT)) * links[SHARE], size)
            for side, links in ((sides[0], pairing.links[0]), (sides[-1], pairing.links[-1]))
        )
        silent = deaths == 0
        expected = exposure * deaths.sum() / max(exposure[~silent].sum(), 1)
        most = _POSSIBLE_NONE if silent.mean() < 0.02 else _PLAUSIBLE_NONE
        is_plausible = pairing.all_matched and (expected[silent] < most).all()
        return np.where(silent, is_plausible, deaths < 2 * _POSSIBLE_NONE)

    def _keys(self, series: pd.DataFrame, sides: Sequence[Side]) -> dict[str, Any]:
        """The key columns of the series: whole numbers where all labels are, and otherwise text."""
        keys: dict[str, Any] = {}
        for key, labels in series.items():
            if key not in self.ledger.places and (labels == "").any() and not (labels == "").all():
                row = name_of(series[labels == ""].iloc[0].to_dict())
                raise InputError(
                    f"{sides[-1].table} has no {key} in some rows{row and f' of {row}'}. Fill it in, "
                    f'or give --columns "{key}=skip" if it is not a key.'
                )
            keys[key] = self._typed(key, labels, sides) if key != "area" else _text(labels)
        for header, key in self.ledger.aliases.items():
            if key in keys and (header in self.reading.wanted or words.is_plain_place(header)):
                keys.setdefault(header, keys[key])
        return keys

    def _typed(self, key: str, labels: pd.Series, sides: Sequence[Side]) -> Any:
        if key not in self.numbered:
            every = self.units[key].dropna() if key in self.units else labels
            dropped = set(
                every[every.index.isin(np.flatnonzero(sum(sum(s.sums.values()) for s in sides)))]
            ) - set(labels)
            distinct = {label for label in every.unique() if not words.is_total(label)} - dropped
            numbers = {_number(label) for label in distinct | set(labels)}
            self.numbered[key] = None not in numbers and key not in self.ledger.places
        if not self.numbered[key]:
            return _text(labels)
        codes, distinct = pd.factorize(labels)
        numbers = [_number(label) for label in distinct]
        if None in numbers or len(set(numbers)) < len(numbers):
            raise InputError(
                f'{sides[-1].table} writes "{key}" in more than one way: {listing(distinct, 12)}. Use one, or give --labels.'
            )
        return np.array(numbers, np.int64)[codes]


def _number(label: str) -> int | None:
    match = _WHOLE.fullmatch(label) or _RANKED.fullmatch(label)
    return int(match[1]) if match else None


def _text(labels: pd.Series) -> pd.Categorical:
    return pd.Categorical(labels.astype("str"))


def _part(links: pd.DataFrame, rows: slice) -> pd.DataFrame:
    first, last = np.searchsorted(links[SERIES].to_numpy(), [rows.start, rows.stop])
    part = links.iloc[first:last]
    return part.assign(**{SERIES: part[SERIES] - rows.start}) if rows.start else part


@dataclass(eq=False)
class _Block:
    """Some series of one year and sex. `sources` lists, for each side, those that are added up."""

    joining: Joining
    series: pd.DataFrame
    year: str
    sex: str
    sources: list[list[Source]]

    def frame(self, keys: Mapping[str, Any], may_be_zero: Flags) -> pd.DataFrame:
        """The tidy rows of the series that have both deaths and exposure."""
        joining, bands = self.joining, self.joining.bands
        parts = [(source, source.summed(bands)) for own in self.sources for source in own]
        values = {m: self._total(parts, m) for m in joining.measures}
        kept = self._kept(parts, values.get(DEATHS), may_be_zero)
        for source, summed in parts:
            self._check(source, summed, kept, values)
        seen = np.logical_or.reduce([summed.seen for _, summed in parts]) & kept[:, None]
        if not joining.ledger.together:
            seen[kept] = True
        series, band = np.nonzero(seen)
        frame = {key: labels.take(series) for key, labels in keys.items()} | self._constants(
            len(series)
        )
        frame["age"] = bands.starts.astype("int16")[band]
        frame |= {measure: counts[seen] for measure, counts in values.items()}
        self._record(frame, series, int(kept.sum()))
        return pd.DataFrame(frame, copy=False)

    def _total(self, parts: Sequence[tuple[Source, Summed]], measure: str) -> Floats:
        own = [summed.values for source, summed in parts if source.side.measure == measure]
        years = {source.side.year for source, _ in parts if source.side.measure == measure}
        return own[0] if len(own) == 1 else np.sum(own, axis=0) / len(years)

    def _kept(
        self, parts: Sequence[tuple[Source, Summed]], deaths: Floats | None, may_be_zero: Flags
    ) -> Flags:
        """Leave out, and account for, the series that lack one measure or the other."""
        kept = np.ones(len(self.series), bool)
        counted = (
            None
            if deaths is None
            else np.nan_to_num(deaths.sum(axis=1))
            if np.isfinite(deaths.sum())
            else np.nan_to_num(deaths, posinf=0).sum(axis=1)
        )
        listed = np.logical_or.reduce([summed.seen.any(axis=1) for _, summed in parts])
        nothing = np.logical_and.reduce([summed.unavailable for _, summed in parts])
        kept &= listed
        reasons = []
        for source, summed in reversed(parts):
            absent, noun = ~summed.seen.any(axis=1), NOUNS[source.side.measure]
            if source.side.measure == DEATHS:
                reasons.append((NO_DEATHS, absent & ~may_be_zero))
            else:
                reasons.append((NO_POPULATION, absent))
            unavailable = nothing if self.joining.ledger.together else summed.unavailable
            reasons.append((f"as all their {noun} counts are missing", unavailable))
            reasons.append(("as --marks asks", np.isinf(summed.values).any(axis=1)))
        for reason, which in reasons:
            if (which := which & kept).any():
                names = map(self._name, self.series[which].to_dict("records"))
                lost = (
                    counted[which].tolist()
                    if counted is not None and counted[which].any()
                    else [None] * which.sum()
                )
                self.joining.account.leave_out(reason, zip(names, lost, strict=True))
                kept &= ~which
        return kept

    def _name(self, labels: Mapping[str, Any]) -> str:
        places = self.joining.ledger.places - {"name"}
        return (
            name_of({k: v for k, v in labels.items() if k not in places})
            or f"{self.sex} {self.year}".strip()
        )

    def _check(
        self, source: Source, summed: Summed, kept: Flags, values: Mapping[str, Floats]
    ) -> None:
        """Refuse missing counts, and cells that are left out of a file that lists its zeros."""
        joining, is_deaths = self.joining, source.side.measure == DEATHS
        if (gaps := np.isnan(summed.values).any(axis=1) & kept).any():
            raise source.missing(np.flatnonzero(gaps).tolist(), joining.bands)
        if is_deaths and (outside := float(summed.outside[kept].sum())):
            reason = f"as the ages that all tables have are {joining.bands.labels[0]} to {joining.bands.labels[-1]}"
            joining.account.leave_out(reason, [(f"other ages {self.year}".strip(), outside)])
        if joining.ledger.together:
            return
        if (lacking := (summed.lacking > 0) & kept).any():
            if not (joining.sparse if is_deaths else joining.rules.complete):
                raise source.left_out(int(np.argmax(lacking)))
        unlisted = ~summed.seen & kept[:, None]
        if is_deaths and unlisted.any():
            joining.account.zeros += int(unlisted.sum())
            if EXPOSURE in values:
                self._doubt_zeros(source, unlisted, values[DEATHS][kept], values[EXPOSURE], kept)

    def _doubt_zeros(
        self, source: Source, unlisted: Flags, deaths: Floats, exposure: Floats, kept: Flags
    ) -> None:
        rates = deaths.sum(axis=0) / np.maximum(exposure[kept].sum(axis=0), 1)
        expected = np.where(unlisted, exposure, 0) * rates
        series, band = np.unravel_index(np.argmax(expected), expected.shape)
        if expected[series, band] > _PLAUSIBLE_NONE:
            self.joining.account.warn(
                f"{source.side.table} has no row for {self._cell(series, band)}, where about "
                f"{expected[series, band]:,.0f} deaths would be expected. It was taken as zero: check that the file is whole."
            )

    def _cell(self, series: Any, band: Any) -> str:
        keys = {"sex": self.sex, "year": self.year, "age": self.joining.bands.labels[band]}
        return self._name(self.series.iloc[series].to_dict() | keys)

    def _constants(self, rows: int) -> dict[str, Any]:
        joining, columns = self.joining, {}
        for key, label in (("sex", self.sex), ("year", self.year)):
            if key == "year" and all(map(str.isdecimal, joining.years)):
                columns[key] = np.full(rows, int(label))
            elif label:
                columns[key] = pd.Categorical.from_codes(
                    np.zeros(rows, np.int8), pd.Index([label], dtype="str")
                )
        for header, key in joining.ledger.aliases.items():
            if key in columns and header in joining.reading.wanted:
                columns[header] = columns[key]
        return columns

    def _record(self, frame: Mapping[str, Any], series: Ints, size: int) -> None:
        account = self.joining.account
        if size:
            sums = [float(frame[m].sum()) if m in frame else None for m in (DEATHS, EXPOSURE)]
            account.count(self.year, self.sex, size, *sums)
        if (
            DEATHS in frame
            and EXPOSURE in frame
            and (excess := frame[DEATHS] > frame[EXPOSURE]).any()
        ):
            account.excess += int(excess.sum())
            i = np.argmax(excess)
            cell = self._cell(
                series[i], np.searchsorted(self.joining.bands.starts, frame["age"][i])
            )
            account.first_excess = (
                account.first_excess
                or f"{cell} ({frame[DEATHS][i]:g} against {frame[EXPOSURE][i]:g})"
            )


def stacked(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """The frames of a `Joining` as one, with text keys as plain text."""
    if odd := [frame for frame in frames if set(frame) != set(frames[0])]:
        raise InputError(
            f"Some years have the columns {listing(frames[0].columns, 9)}, and others "
            f"{listing(odd[0].columns, 9)}. Give all the same, or leave some out with --columns."
        )
    text = [name for name, dtype in frames[0].dtypes.items() if dtype == "category"]
    whole = pd.concat([frame.drop(columns=text) for frame in frames], ignore_index=True)
    for name in text:
        labels = pd.api.types.union_categoricals([frame[name] for frame in frames])
        whole[name] = labels.categories.array.take(labels.codes)
    return whole[list(frames[0])]
