"""Each death's year and age, from a register's dates and stated ages."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from distmort.errors import InputError
from distmort.methods.arrays import Flags, Ints
from distmort.readers.register import dates
from distmort.readers.register.ages import OLDEST, age_of, code_of, per_year
from distmort.readers.register.cells import Codebook, Labels
from distmort.readers.register.findings import Doubt
from distmort.readers.register.headers import BIRTH, DEATH, EVENTS, REGISTRATION
from distmort.readers.register.layout import RegisterLayout

NO_AGE, SKIPPED_AGE = OLDEST + 1, -1
"""An age is its whole years, `NO_AGE`, or a higher number for a band."""
DAY_FIRST, MONTH_FIRST = 0, 1
_OLDEST_USUAL = 115
_STRAY = 0.02
"""Up to this share of the telling dates may be in the other order, as slips of the hand."""


class Timing(NamedTuple):
    """The `date` that gives each death's year, its `age`, all its `dates`, and what to check."""

    date: Ints
    age: Ints
    dates: Mapping[str, Ints]
    doubts: Mapping[Doubt, Flags]


class DateColumn:
    """The dates of one event, and the evidence that they give of the order of day and month."""

    def __init__(self, layout: RegisterLayout, role: str, given: str | None) -> None:
        top, columns = layout.top, layout.columns[role]
        self.where = f'{top.sheet.where} column "{layout.called(role)}"'
        self.given, self.votes, self.used = given, np.zeros(2, int), set[int]()
        cells = top.cells[columns[0]]
        self.has_times = len(columns) == 1 and any(re.search(dates.TIME, cell) for cell in cells)
        serial = len(columns) == 1 and top.mostly(
            columns[0], re.compile(r"\d{5}(\.\d+)?").fullmatch
        )
        self.book = Codebook(partial(dates.read_date, serial=serial, year_first=given == "ymd"))
        if header := re.search(r"(?i)(dd\W?mm|mm\W?dd)\W?yy", top.headers[columns[0]]):
            self.given = given or ("dmy" if header[1].lower().startswith("d") else "mdy")
        if len(columns) == 1 and not self.given and role != BIRTH:
            self._refuse_short_years(cells)
        read = [max(self.book.read(cell)[:2]) for cell in cells] if len(columns) == 1 else []  # type: ignore[index]
        if read.count(dates.IMPOSSIBLE) > max(len(read) / 2, 2) or (
            serial and role != BIRTH and 0 < max(read) < 19_700_000
        ):
            raise InputError(
                f"{self.where} cannot be read as dates, from row {top.first_row}. Write them as "
                'year-month-day, or leave the column out with --columns "NAME=skip".'
            )

    def _refuse_short_years(self, cells: list[str]) -> None:
        """In 19/03/04 the year is taken to be last only if that part varies less than the first."""
        short = [m for cell in cells if (m := re.match(r"(\d\d)\W\w+\W(\d\d)(?!\d)", cell))]
        if short and len({m[1] for m in short}) <= len({m[2] for m in short}):
            raise InputError(
                f"{self.where} has years of two digits, which may stand first or last. Give "
                "--date-order dmy, mdy or ymd."
            )

    def read(self, text: pa.Array) -> Ints:
        """As (3, rows): each date with the day first, with the month first, and if it is short."""
        found = self.book(
            pc.replace_substring_regex(text, dates.TIME, "") if self.has_times else text
        )
        day, month = found[DAY_FIRST] > 0, found[MONTH_FIRST] > 0
        self.votes += np.count_nonzero(day & ~month), np.count_nonzero(month & ~day)
        if self.given in ("dmy", "mdy") and self.votes[1 - (self.given == "mdy")] > max(
            self.votes[int(self.given == "mdy")], 2
        ):
            raise InputError(
                f"{self.where} has many dates that cannot be in the order {self.given}. "
                "Give the other --date-order, or leave it out."
            )
        return found

    @property
    def is_mixed(self) -> bool:
        """Whether both orders are in use."""
        return not self.given and self.votes.min() > _STRAY * self.votes.sum()

    @property
    def order(self) -> int | None:
        """The order of day and month, if it is given or the dates so far show it."""
        if self.given in ("dmy", "mdy"):
            return MONTH_FIRST if self.given == "mdy" else DAY_FIRST
        return int(self.votes.argmax()) if self.votes.any() and not self.is_mixed else None


class Timer:
    """Reads the years and ages of one sheet. Bands of age are numbered in `bands`."""

    def __init__(
        self,
        layout: RegisterLayout,
        order: str | None,
        bands: Labels,
        relabel: Callable[[str, str], str | None],
    ) -> None:
        self.layout, self.bands, self.relabel, self.today = layout, bands, relabel, dates.today()
        roles = [role for role in (*EVENTS, "year") if role in layout.columns]
        self.columns = {role: DateColumn(layout, role, order) for role in roles}
        cells = {role: layout.top.cells[own[0]] for role, own in layout.columns.items()}
        self.code, self.ages = code_of(cells.get("age", ())), Codebook(self._stated)
        self.years_unit = Counter(cells.get("age_unit", [""])).most_common(1)[0][0]
        self.units = Codebook(self._in_a_year)
        self.relied: tuple[dict[str, int | None], int] | None = None

    def _stated(self, label: str) -> int:
        if (meant := self.relabel("age", label)) is None:
            return SKIPPED_AGE
        age = age_of(meant, self.code)
        return (
            NO_AGE if age is None else age if isinstance(age, int) else NO_AGE + 1 + self.bands[age]
        )

    def _in_a_year(self, unit: str) -> int:
        """How many of a unit make a year. Of codes, the commonest is years, and others are less."""
        unit = self.relabel("age_unit", unit) or ""
        if size := per_year(unit):
            return round(size)
        if unit == self.years_unit:
            return 1
        return 10_000 if unit.isdecimal() and 0 < int(unit) < 9 else 0

    def read(self, text: Mapping[str, pa.Array], rows: Ints) -> Timing:
        """The timing of some rows. It asks for the order of day and month only if that matters."""
        stated = self.ages(text["age"]) if "age" in text else np.full(len(rows), NO_AGE)
        if "age_unit" in text:
            size = self.units(text["age_unit"])
            years = np.where(size > 1, np.where(stated < NO_AGE, stated // size.clip(1), 0), stated)
            stated = np.where((size == 0) & (stated != SKIPPED_AGE), NO_AGE, years)
        read = {role: column.read(text[role]) for role, column in self.columns.items()}
        orders = self._orders()
        if self.relied and self.relied[0] != orders:
            raise self._ask(self.relied[1])
        timing = self._timing(read, orders, DAY_FIRST, stated, rows)
        swappable = any((own[DAY_FIRST] != own[MONTH_FIRST]).any() for own in read.values())
        if swappable and None in orders.values():
            other = self._timing(read, orders, MONTH_FIRST, stated, rows)
            for row in rows[timing.age != other.age][:1]:
                raise self._ask(row)
            doubts = {doubt: own & other.doubts[doubt] for doubt, own in timing.doubts.items()}
            date = np.where(timing.date == other.date, timing.date, timing.date // 10_000 * 10_000)
            return timing._replace(date=date, doubts=doubts)
        if swappable and not self.relied and BIRTH in read and (stated == NO_AGE).any():
            self.relied = orders, rows[np.argmax(stated == NO_AGE)]
        return timing

    def _orders(self) -> dict[str, int | None]:
        """Each column's order. One that shows none takes that of the others, if they agree."""
        own = {role: column.order for role, column in self.columns.items()}
        shown = set(own.values()) - {None}
        if len(shown) != 1 or any(column.is_mixed for column in self.columns.values()):
            return own
        return dict.fromkeys(own, shown.pop())

    def _ask(self, row: int) -> InputError:
        where = self.layout.top.sheet.where
        if mixed := [column.where for column in self.columns.values() if column.is_mixed]:
            return InputError(
                f"{mixed[0]} has the day first in some dates and the month first in others, and "
                f"ages depend on which is meant (first in row {row}). Write all in one order."
            )
        return InputError(
            f"{where} does not show whether the day or the month comes first in its dates, and "
            f"the age in row {row} depends on it. Give --date-order dmy or --date-order mdy."
        )

    def _timing(
        self,
        read: Mapping[str, Ints],
        orders: Mapping[str, int | None],
        otherwise: int,
        stated: Ints,
        rows: Ints,
    ) -> Timing:
        """The timing if the dates of unknown order are in the order `otherwise`."""
        when = {}
        for role, own in read.items():
            order = orders[role]
            date = own[otherwise if order is None else order]
            if order is None:
                date = np.where(date > 0, date, own[1 - otherwise])
            when[role] = np.where(date > self.today, dates.IMPOSSIBLE, date)
        impossible = np.zeros(len(rows), bool)
        age, doubts = stated, {}
        if BIRTH in when and DEATH in when:
            birth = self._in_its_century(when[BIRTH], when[DEATH], read[BIRTH][2] > 0, stated, rows)
            are_known = (birth > 0) & (when[DEATH] > 0)
            years = dates.years_between(birth, when[DEATH])
            impossible = are_known & (years < 0)
            are_known &= ~impossible & (years <= OLDEST)
            is_used = are_known & (stated == NO_AGE)
            age = np.where(is_used, years, stated)
            is_exact = (stated >= 0) & (stated < NO_AGE)
            doubts[Doubt.AGE_DIFFERS] = are_known & is_exact & (np.abs(years - stated) > 1)
            is_partial = dates.is_partial(birth) | dates.is_partial(when[DEATH])
            doubts[Doubt.PARTIAL_DATE] = is_used & is_partial
        for date in when.values():
            impossible |= date == dates.IMPOSSIBLE
        if REGISTRATION in when and DEATH in when:
            latest = when[REGISTRATION] + np.where(dates.is_partial(when[REGISTRATION]), 1299, 0)
            impossible |= (when[REGISTRATION] > 0) & (latest < when[DEATH])
        doubts[Doubt.IMPOSSIBLE_DATE] = impossible
        doubts[Doubt.UNKNOWN_AGE] = age == NO_AGE
        doubts[Doubt.VERY_OLD] = (age > _OLDEST_USUAL) & (age < NO_AGE)
        date = when[self.layout.dated_by] if self.layout.dated_by else np.zeros(len(rows), int)
        return Timing(date, age, when, doubts)

    def _in_its_century(
        self, birth: Ints, death: Ints, is_short: Flags, stated: Ints, rows: Ints
    ) -> Ints:
        """A birth in a year of two digits is the last before the death, unless the age says not."""
        if not (is_short := is_short & (birth > 0) & (death > 0)).any():
            return birth
        birth = np.where(is_short & (birth > death), birth - 1_000_000, birth)
        may_be_old = is_short & (death - birth < (_OLDEST_USUAL - 100) * 10_000)
        for row in rows[may_be_old & (stated == NO_AGE)][:1]:
            raise InputError(
                f"{self.columns[BIRTH].where} has years of two digits, so row {row} could be a "
                "child or a centenarian. Write the years in full, or add a column of ages."
            )
        return np.where(may_be_old & (stated >= 99) & (stated < NO_AGE), birth - 1_000_000, birth)
