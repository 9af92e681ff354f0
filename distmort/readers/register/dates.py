"""Dates in their usual spellings, as numbers such as 20190304. An unknown month or day is 00."""

import datetime
import re
from calendar import isleap
from typing import NamedTuple

import numpy as np

from distmort.methods.arrays import Ints
from distmort.readers.vocabulary import fold, is_unknown

BLANK, IMPOSSIBLE, SKIPPED = 0, -1, -2
FIRST_YEAR = 1700
TIME = r"[T ,:]+\d\d?:\d\d.*$"
"""The time of day that may follow a date."""

_MONTHS = (
    *("jan|ene|gen", "feb|fev", "mar|maa|mrz|mrt", "apr|avr|abr", "may|mai|maj|mei|mag"),
    *("jun|juin|giu", "jul|juil|lug", "aug|aou|ago", "sep|set", "oct|okt|ott|out", "nov"),
    "dec|dez|dic|des",
)
_MONTH = re.compile("|".join(f"({names})" for names in _MONTHS))
_PLAIN = re.compile(
    r"((?:1[7-9]|20)\d\d)-(\d\d?)-(\d\d?)|(\d\d?)[-/.](\d\d?)[-/.]((?:1[7-9]|20)\d\d)"
)
_FILLERS = re.compile(
    r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]* |(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b"
)
_NOTHING = re.compile(r"[\W0]*|(?i:na|n/a|nan|nat|null|none)|[9\W]{8,}")
_DAYS = (31, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_EXCEL_START = datetime.date(1899, 12, 30)


class Date(NamedTuple):
    """A date if the day comes first, and if the month does. A `short` year had two digits."""

    day_first: int
    month_first: int
    short: bool = False


def today() -> int:
    """The last date that is possible."""
    return int((datetime.date.today() + datetime.timedelta(1)).strftime("%Y%m%d"))


def read_date(label: str, serial: bool = False, year_first: bool = False) -> Date:
    """A date. In a `serial` column, a short number counts the days as a spreadsheet does.

    >>> read_date("04/03/2019")[:2], read_date("13.3.2019 10:30")[:2], read_date("4-MAR-2019")[0]
    ((20190304, 20190403), (20190313, -1), 20190304)
    >>> [read_date(label)[0] for label in ("20190304", "4032019", "43528", "2019-02-30", "")]
    [20190304, 20190304, 20190304, -1, 0]
    """
    if plain := _PLAIN.fullmatch(label):
        return _in_parts([*filter(None, plain.groups())], False)
    if _NOTHING.fullmatch(label) or is_unknown(label):
        return Date(BLANK, BLANK)
    if re.fullmatch(r"\d{5}(\.\d+)?", label) or (serial and re.fullmatch(r"\d{1,4}", label)):
        day = _EXCEL_START + datetime.timedelta(int(float(label)))
        return _in_one_order(str(day.year), day.month, day.day)
    text = _FILLERS.sub(" ", fold(re.sub(TIME, "", re.sub(r"(?<=\d{7})\.0+$", "", label))))
    parts = re.findall(r"\d+|[a-z]+", text)
    if names := [part for part in parts if not part.isdecimal()]:
        numbers = [part for part in parts if part.isdecimal()]
        return _with_named_month(names, numbers[::-1] if year_first else numbers)
    if len(parts) == 1:
        return _in_digits(parts[0], year_first)
    return _in_parts(parts, year_first)


def _with_named_month(names: list[str], numbers: list[str]) -> Date:
    month = _MONTH.match(names[0])
    if not month or len(names) > 1 or not 0 < len(numbers) < 3:
        return Date(IMPOSSIBLE, IMPOSSIBLE)
    *day, year = sorted(numbers, key=lambda number: len(number) == 4)
    return _in_one_order(year, month.lastindex or 0, day[0] if day else 0)


def _in_digits(digits: str, year_first: bool) -> Date:
    """Digits with nothing between them, which may have lost a leading zero."""
    if len(digits) == 4:
        return _in_one_order(digits, 0, 0)
    if len(digits) == 6 and year_first:
        return _in_one_order(digits[:2], digits[2:4], digits[4:])
    if len(digits) in (6, 8, 12, 14):
        found = _in_one_order(digits[:4], digits[4:6], digits[6:8] or 0)
        if found.day_first > 0 or len(digits) != 8:
            return found
    digits = digits.zfill(8) if len(digits) == 7 else digits
    return _in_parts([digits[:2], digits[2:4], digits[4:]] if len(digits) == 8 else [], False)


def _in_parts(parts: list[str], year_first: bool) -> Date:
    if len(parts) == 2 and 4 in map(len, parts):
        month, year = sorted(parts, key=len)
        return _in_one_order(year, month, 0)
    if len(parts) != 3:
        return Date(IMPOSSIBLE, IMPOSSIBLE)
    if len(parts[0]) == 4 or (year_first and len(parts[2]) < 4):
        return _in_one_order(*parts)
    first, second, year = parts
    return Date(_number(year, second, first), _number(year, first, second), len(year) < 3)


def _in_one_order(year: str, month: str | int, day: str | int) -> Date:
    number = _number(year, month, day)
    return Date(number, number, len(year) < 3)


def _number(digits: str, of_year: str | int, of_month: str | int) -> int:
    year, month, day = int(digits), int(of_year), int(of_month)
    month, day = month * (month != 99), day * (day != 99)
    if len(digits) == 2:
        year += 2000 if 2000 + year <= datetime.date.today().year else 1900
    if not FIRST_YEAR <= year < 2200 or month > 12 or day > _DAYS[month]:
        return IMPOSSIBLE
    if (month, day) == (2, 29) and not isleap(year):
        return IMPOSSIBLE
    return 10_000 * year + 100 * month + (day if month else 0)


def years_between(birth: Ints, death: Ints) -> Ints:
    """Completed years, or less than 0 for a birth after the death. Unknown parts are the middle.

    >>> years_between(np.array([19400305, 19400304, 20190000]), np.full(3, 20190304))
    array([78, 79,  0])
    """
    unit = np.where((birth % 10_000 == 0) | (death % 10_000 == 0), 10_000, 100)
    years = (_middle(death) - _middle(birth)) // 10_000
    is_unordered = (is_partial(birth) | is_partial(death)) & (birth // unit == death // unit)
    return np.where(is_unordered, 0, years)


def is_partial(dates: Ints) -> np.ndarray:
    """Whether each date lacks its day."""
    return dates % 100 == 0


def _middle(dates: Ints) -> Ints:
    return dates + np.where(dates % 10_000 == 0, 701, np.where(is_partial(dates), 15, 0))
