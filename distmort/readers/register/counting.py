"""Counts the registers of a batch into one table, which the ordinary readers then take."""

from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from contextvars import copy_context
from dataclasses import replace

import numpy as np
import pandas as pd

from distmort.core.schema import CAUSE
from distmort.errors import InputError, listing
from distmort.methods.arrays import Ints
from distmort.readers.account import Account
from distmort.readers.formats.grid import Grid, Sheet
from distmort.readers.formats.sheets import FRAME
from distmort.readers.layout.raw_counts import AgesSeen, RawCounts
from distmort.readers.obeying import obey, watching
from distmort.readers.options import Reading
from distmort.readers.register import dates
from distmort.readers.register.ages import OLDEST
from distmort.readers.register.cells import mixed
from distmort.readers.register.findings import Doubt, Findings, LeftOut
from distmort.readers.register.headers import DEATH, REGISTRATION, residence_rank
from distmort.readers.register.layout import RegisterLayout, RegisterRules, find_layout
from distmort.readers.register.places import Known, PostcodeAreas
from distmort.readers.register.recognition import Top, top_of
from distmort.readers.register.repeats import Repeats
from distmort.readers.register.rows import BITS, SEXES, UNKNOWN_PLACE, Numbers, RowReader
from distmort.readers.register.timing import NO_AGE
from distmort.readers.vocabulary import DEATHS, UNKNOWN, fold

_BEYOND_CHANCE = 20
_UNSORTED = 1 << 20
_ROWS_AT_ONCE = 1 << 17


class Tally:
    """The number of deaths in each distinct cell, in order of cell."""

    def __init__(self) -> None:
        self.cells, self.deaths = np.zeros(0, np.int64), np.zeros(0, np.int64)
        self._waiting: list[Ints] = []

    def add(self, cells: Ints) -> None:
        """Count a death in each of these cells."""
        self._waiting.append(cells)
        if sum(map(len, self._waiting)) > max(_UNSORTED, len(self.cells) // 2):
            self.settle()

    def remove(self, cells: Ints) -> None:
        """Take back a death from each of these cells."""
        self.settle()
        np.subtract.at(self.deaths, np.searchsorted(self.cells, cells), 1)

    def settle(self) -> None:
        """Bring `cells` and `deaths` up to date."""
        if not self._waiting:
            return
        new, deaths = np.unique(np.concatenate(self._waiting), return_counts=True)
        self._waiting = []
        at = np.searchsorted(self.cells, new)
        is_old = np.append(self.cells, -1)[at] == new
        self.deaths[at[is_old]] += deaths[is_old]
        self.cells = np.insert(self.cells, at[~is_old], new[~is_old])
        self.deaths = np.insert(self.deaths, at[~is_old], deaths[~is_old])


class RegisterCount:
    """The count of all a batch's registers, since one year's deaths may be in several files."""

    def __init__(self, rules: RegisterRules, known: Known, stack: ExitStack) -> None:
        self.rules, self.known, self.account = rules, known, Account()
        self.numbers, self.findings, self.tally = Numbers(), Findings(), Tally()
        self.repeats, self.layouts = Repeats(stack), list[RegisterLayout]()
        self.postcodes: PostcodeAreas | None = None
        self.digests: dict[int, str] = {}
        self.by_month = np.zeros((1 << BITS["year"], 13), np.int64)

    @property
    def name(self) -> str:
        """What messages call the counted table."""
        first, *more = dict.fromkeys(self.findings.sheets)
        return f"{first} (with {len(more)} more)" if more else first

    def add(self, sheets: Iterable[Sheet], reading: Reading) -> None:
        """Count the sheets of one file or frame. Those that are no register are passed over."""
        with watching() as obeyed:
            for sheet in sheets:
                reading.names_sheet(sheet.title or sheet.file.partition("/")[2])
                sheet.file = "the register" if sheet.file == FRAME else sheet.file
                top = top_of(sheet, reading)
                if top and (not sheet.optional or self._is_register(top)):
                    self._add_sheet(top, reading)
                elif top:
                    say = self.account.warn if top.counts else self.account.note
                    say(f"Passed over: {sheet.where} is no register, as other sheets of it are.")
                for remark in sheet.remarks:
                    self.account.warn(remark)
        met = {entry.partition(" ")[2] for entry in obeyed.met if entry.startswith("only ")}
        headers = {fold(header) for layout in self.layouts for header in layout.top.headers}
        for name in (name for name in reading.only if fold(name) in headers and name not in met):
            raise InputError(f'No row of {self.name} has the "{name}" that --only asks for.')

    def _is_register(self, top: Top) -> bool:
        is_forced = self.rules.forced and top.has_people and not top.counts
        return is_forced or top.verdict(True) != "other"

    def _add_sheet(self, top: Top, reading: Reading) -> None:
        layout = find_layout(top, reading, self.rules, self.known)
        self._refuse_unlike(layout)
        self.layouts.append(layout)
        self.account.tables.append([top.sheet.where, layout.described()])
        if "postcode" in layout.columns and not self.postcodes:
            assert self.rules.postcodes is not None
            lookup = self.rules.postcodes
            self.postcodes = PostcodeAreas(lookup, self.known, self.numbers.places, UNKNOWN_PLACE)
            self.account.note(f'{lookup.where} gave each postcode its "{self.postcodes.column}".')
        order, shared = self.rules.date_order, (self.known, self.postcodes, self.numbers)
        reader = RowReader(layout, reading, order, *shared, self.findings)
        deaths = digest = 0
        with closing(_read_ahead(_blocks(top))) as blocks:
            for grid in blocks:
                counted = reader.read(grid, self.repeats.key)
                self.tally.add(counted.cells)
                self._add_months(counted.dates)
                deaths += len(counted.cells)
                digest += int(mixed(counted.dates.astype(np.uint64), counted.cells).sum())
                if (own := counted.numbered) is not None:
                    assert counted.records is not None
                    assert counted.details is not None
                    columns = counted.records, counted.details, counted.cells, counted.rows
                    self.repeats.add(*(columns if own.all() else (c[own] for c in columns)))
        if "record" not in layout.columns and deaths > _BEYOND_CHANCE:
            self._refuse_copy(top.sheet.where, digest % (1 << 64))
        self._tell_choices(layout, reader)
        obey("records", "")

    def _refuse_copy(self, where: str, digest: int) -> None:
        """With no record numbers, a copy of a file is known by having the very same deaths."""
        if digest in self.digests:
            raise InputError(
                f"{where} has the same deaths as {self.digests[digest]}, so each would count "
                "twice. Leave one of them out."
            )
        self.digests[digest] = where

    def _tell_choices(self, layout: RegisterLayout, reader: RowReader) -> None:
        top = layout.top
        for j in [*layout.columns.get("area", ()), *layout.columns.get("postcode", ())]:
            if j not in top.said and residence_rank(top.headers[j]) < 0:
                self.account.warn(
                    f'"{top.called(j)}" seems not to be where people lived, as the population is. '
                    "Areas with hospitals would then have too many deaths. If another column has "
                    'the place of residence, name it, as in --columns "NAME=area".'
                )
        if code := reader.timer.code:
            self.account.note(f'"{layout.called("age")}" was read in the code of {code.name}.')
        if "age_unit" in layout.columns and reader.timer.years_unit.isdecimal():
            self.account.note(
                f'The commonest code of "{layout.called("age_unit")}" was taken for years, and '
                "the others from 1 to 8 for an infant's months, days or hours."
            )
        for j in top.having(CAUSE)[:1] if CAUSE not in layout.columns else ():
            self.account.note(
                f'"{top.called(j)}" holds no ICD-10 codes, so no causes were kept. If it is a '
                f'short list of causes, give --columns "{top.called(j)}=cause".'
            )

    def _refuse_unlike(self, layout: RegisterLayout) -> None:
        def keys(own: RegisterLayout) -> set[str]:
            found = {"area" if role == "postcode" else role for role in own.columns}
            dated = {f"year of {own.dated_by}".removesuffix(" of year")} if own.dated_by else set()
            return (found & {"area", "sex"}) | {*own.keys, *own.facts} | dated

        for first in self.layouts[:1]:
            others = {
                k
                for k in first.facts.keys() - {"sex", "year"}
                if first.facts[k] != layout.facts.get(k)
            }
            if odd := sorted((keys(first) ^ keys(layout)) | others):
                raise InputError(
                    f"{first.top.sheet.where} and {layout.top.sheet.where} differ in "
                    f"{listing(odd)}. Give all the registers the same columns."
                )

    def _add_months(self, when: Ints) -> None:
        months = (when // 10_000 - dates.FIRST_YEAR) * 13 + when // 100 % 100
        found = np.bincount(months[when > 0], minlength=self.by_month.size)
        self.by_month += found.reshape(self.by_month.shape)

    def table(self) -> pd.DataFrame:
        """The deaths by their keys, age and cause. The `account` is complete after this."""
        self.tally.settle()
        for found in self.repeats.found():
            self.tally.remove(found.cells)
            self.findings.add(Doubt.REPEATED, found.rows)
            self.findings.add(Doubt.RECODED, found.recoded)
            self.findings.add(Doubt.REUSED, found.reused)
        self.findings.tell(self.account, int(self.tally.deaths.sum()))
        self._tell_dating()
        parts, shift, used = {}, sum(BITS.values()), self.tally.deaths > 0
        cells, deaths = self.tally.cells[used], self.tally.deaths[used]
        self.tally = Tally()
        for name, bits in BITS.items():
            shift -= bits
            parts[name] = (cells >> shift & (1 << bits) - 1).astype(np.int32)
        table = self._with_areas(pd.DataFrame(parts | {DEATHS: deaths}, copy=False))
        if not (table["age"] != NO_AGE).any():
            raise InputError(
                f"No death of {self.name} could be counted. {' '.join(self.account.cautions())} "
                "Check its columns, and any --only, --labels or --crosswalk. To count all places "
                'as one, give --columns "NAME=skip" for the column of places.'
            )
        return self._labelled(table)

    def _with_areas(self, table: pd.DataFrame) -> pd.DataFrame:
        """The table with each unit's place and keys, and with split postcodes shared out."""
        unit = table.pop("unit").to_numpy()
        for key, (labels, pairs) in reversed(self.numbers.keys.items()):
            unit, own = np.divmod(pairs.known.to_numpy()[unit].astype(np.int64), 1 << 32)
            table[key] = pd.Categorical.from_codes(own, pd.Index(list(labels)))
        table["place"] = unit
        if not self.postcodes or self.postcodes.shares.empty:
            return table
        table = table.merge(self.postcodes.shares, how="left", on="place")
        table["place"] = table.pop("area").fillna(table["place"]).astype(int)
        table[DEATHS] = table[DEATHS] * table.pop("share").fillna(1)
        if lost := table[DEATHS][table["place"] < 0].sum():
            self.account.leave_out(LeftOut.UNKNOWN_POSTCODE.value, [("split postcodes", lost)])
        return table[table["place"] >= 0].reset_index(drop=True)

    def _labelled(self, table: pd.DataFrame) -> pd.DataFrame:
        first = self.layouts[0]
        ages = [*map(str, range(NO_AGE)), UNKNOWN, *self.numbers.bands]
        labels = {"age": ages}
        if {"area", "postcode"} & first.columns.keys():
            table, labels["area"] = (
                table.rename(columns={"place": "area"}),
                list(self.numbers.places),
            )
        if "sex" in first.columns or (table["sex"] < len(SEXES)).all():
            labels["sex"] = list(SEXES)
        if any(CAUSE in layout.columns for layout in self.layouts):
            labels[CAUSE] = list(self.numbers.causes)
        columns = {
            key: pd.Categorical.from_codes(table[key], pd.Index(own)) for key, own in labels.items()
        }
        others = {key: table[key] for key in self.numbers.keys}
        if table["year"].all():
            others["year"] = table["year"] + (dates.FIRST_YEAR - 1)
        facts = {k: v for k, v in first.facts.items() if k not in (*columns, *others)}
        return pd.DataFrame({**others, **columns, DEATHS: table[DEATHS]}, copy=False).assign(
            **facts
        )

    def _tell_dating(self) -> None:
        """Say which year was used, and which years the dates cover only in part."""
        first = self.layouts[0]
        if first.dated_by == REGISTRATION:
            self.account.note("Deaths were counted in the year in which they were registered.")
        elif first.dated_by == DEATH and REGISTRATION in first.columns:
            self.account.note(
                "Deaths were counted in the year in which they occurred, so the last year may lack "
                "some that were registered late. --year-of registration counts them otherwise."
            )
        totals = self.by_month.sum(axis=1)
        for at in np.flatnonzero(totals):
            months, year = self.by_month[at, 1:], str(at + dates.FIRST_YEAR)
            usual = np.median(months[months > 0]) if (months > 0).sum() > 1 else 0
            lacks_months = usual >= 15 and months.min() < 0.2 * usual - 2
            least = max(0.4 * totals[max(at - 1, 0) : at + 2].max(), 0.1 * totals.max())
            is_thin = totals.max() >= 100 and totals[at] < least
            if (lacks_months or is_thin) and (
                year in self.known.years or not self.known.years - {""}
            ):
                self.account.warn(
                    f"{self.name} seems to cover only part of {year}, with {totals[at]:,} "
                    f"death{'s' * bool(totals[at] > 1)}, so that year's rates would be too low. "
                    f'Leave it out with --labels "year:{year}=skip".'
                )


def with_every_age(raw: RawCounts) -> RawCounts:
    """The counts, in which the register covers the single ages at which nobody died."""
    own = {key: seen for key, seen in raw.ages_seen.items() if key[::2] == (DEATHS, raw.register)}
    labels = {raw.ages[age] for seen in own.values() for age in seen.sums}
    exact = [int(label) for label in labels if label.isdecimal()]
    opened = [int(label[:-1]) for label in labels if label.endswith("+")]
    if len(labels - {UNKNOWN}) > len(exact) + len(opened) or not exact:
        return raw  # bands, for which the usual rules hold
    if len(exact) > 8 and all(age % 5 == 0 or age == 1 for age in exact):
        return raw  # the lower bounds of bands
    oldest = OLDEST if len(own) < len(raw.ages_seen) else max(exact)
    every = [*map(str, range(min(opened, default=oldest + 1))), *(f"{age}+" for age in opened)]
    number = {label: i for i, label in enumerate(dict.fromkeys([*raw.ages, *every]))}
    zeros = dict.fromkeys((number[label] for label in every), 0.0)
    seen = {
        key: replace(each, sums=AgesSeen().sums | zeros | each.sums) for key, each in own.items()
    }
    return replace(raw, ages=list(number), ages_seen={**raw.ages_seen, **seen})


def _blocks(top: Top) -> Iterator[Grid]:
    """The rows below the header, in blocks that are large enough to show the order of dates."""
    waiting = None
    for grid in top.sheet.grids:
        grid = grid[int(np.searchsorted(grid.rows, top.first_row)) :]
        waiting = grid if waiting is None else waiting + grid
        if len(waiting) > _ROWS_AT_ONCE // 8:
            yield from (
                waiting[i : i + _ROWS_AT_ONCE] for i in range(0, len(waiting), _ROWS_AT_ONCE)
            )
            waiting = None
    yield from [waiting] if waiting else []


def _read_ahead(grids: Iterator[Grid]) -> Generator[Grid, None, None]:
    """The same blocks, each read by another thread while the one before is counted."""
    context = copy_context()

    def following() -> Grid | None:
        return context.run(lambda: next(grids, None))

    with ThreadPoolExecutor(1, "register") as thread:
        coming = thread.submit(following)
        while (grid := coming.result()) is not None:
            coming = thread.submit(following)
            yield grid
