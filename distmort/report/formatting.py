"""Numbers, keys and lists as they are written for a reader."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from distmort.core.schema import TIMES

MISSING = "–"
_INITIALS = re.compile(r"\b(imd|simd|wimd|[lm]soa|lad|nuts)(?=\d*\b)")
_SEXES = {"female": "females", "male": "males"}


@dataclass(frozen=True)
class Measure:
    """A column of figures, whose limits are in `<column>_lower` and `<column>_upper`."""

    column: str
    name: str
    unit: str = ""
    digits: int = 1

    @property
    def columns(self) -> list[str]:
        """The figure and its limits."""
        return [self.column, f"{self.column}_lower", f"{self.column}_upper"]

    @property
    def label(self) -> str:
        """The measure's name, for an axis or a heading."""
        return capital(self.name) + (f" ({self.unit})" if self.unit else "")

    def amount(self, value: float) -> str:
        """A figure with its unit."""
        return f"{number(value, self.digits)} {self.unit}".strip()

    def limits(self, row: Mapping[str, Any]) -> str:
        """The row's limits, or nothing if it has none."""
        ends = [row.get(name) for name in self.columns[1:]]
        return "" if pd.isna(ends).any() else " to ".join(number(e, self.digits) for e in ends)

    def estimate(self, row: Mapping[str, Any]) -> str:
        """The row's figure, with its unit and limits.

        >>> Measure("ex", "", "years").estimate({"ex": 80.04, "ex_lower": 79, "ex_upper": 81})
        '80.0 years (79.0 to 81.0)'
        """
        return self.amount(row[self.column]) + _bracketed(self.limits(row))

    def difference(self, row: Mapping[str, Any], more: str = "higher", less: str = "lower") -> str:
        """A difference in words. It has a direction only if its limits agree on one.

        >>> gap = Measure("d", "", "years")
        >>> gap.difference({"d": -2, "d_lower": -3, "d_upper": -1})
        '2.0 years lower (1.0 to 3.0)'
        >>> gap.difference({"d": -2, "d_lower": -5, "d_upper": 1})
        'not clearly different (−2.0 years; −5.0 to 1.0)'
        """
        value, lower, upper = (row[name] for name in self.columns)
        if not (lower > 0 or upper < 0):
            sign = "+" if round(value, self.digits) > 0 else ""
            limits = self.limits(row) or "no interval"
            return f"not clearly different ({sign}{self.amount(value)}; {limits})"
        sizes = dict(zip(self.columns[1:], sorted([abs(lower), abs(upper)]), strict=True))
        way = more if value > 0 else less
        return f"{self.amount(abs(value))} {way}{_bracketed(self.limits(sizes))}"


def expectancy_at(age: float | None) -> Measure:
    """Life expectancy at an age, if that is known."""
    at = "" if age is None or pd.isna(age) else " at birth" if age == 0 else f" at age {age:g}"
    return Measure("ex", f"life expectancy{at}", "years")


EXPECTANCIES = ("ex", "hle")
"""The measures that are of one age, and of which more is better."""
ASMR = Measure("asmr", "age-standardised death rate", "per 100,000", 0)
DEATH_RATE = Measure("mx", "death rates by age", "per 1,000")


def number(value: Any, digits: int = 0) -> str:
    """A rounded number, with a true minus sign.

    >>> number(-1234.56, 1), number(-0.01), number(float("nan"))
    ('−1,234.6', '0', '–')
    """
    return MISSING if pd.isna(value) else f"{value:z,.{digits}f}".replace("-", "−")


def percent(share: Any, digits: int = 0) -> str:
    """A share from 0 to 1, as a percentage."""
    return MISSING if pd.isna(share) else f"{number(100 * share, digits)}%"


def capital(text: str) -> str:
    """Text that starts with a capital, and is otherwise as it was."""
    return text[:1].upper() + text[1:]


def noun(column: str) -> str:
    """A column's name in a sentence.

    >>> noun("imd_decile")
    'IMD decile'
    """
    return _INITIALS.sub(lambda found: found[0].upper(), column.replace("_", " "))


def plural(word: str) -> str:
    """A noun's plural.

    >>> plural("constituency"), plural("class"), plural("ward")
    ('constituencies', 'classes', 'wards')
    """
    if re.search(r"[^aeiou]y$", word):
        return f"{word[:-1]}ies"
    return word + ("es" if word.endswith(("s", "x", "ch", "sh")) else "s")


def counted(n: float, word: str) -> str:
    """A number with its noun, singular or plural."""
    return f"{number(n)} {word if n == 1 else plural(word)}"


def some(n: float) -> str:
    """A count in a sentence, where zero is a word."""
    return number(n) if n else "none"


def joined(phrases: Iterable[str]) -> str:
    """A list in a sentence.

    >>> joined("abc")
    'a, b and c'
    """
    *others, last = list(phrases) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def key_value(key: str, value: Any) -> str:
    """A key's value where its name stands beside it, as in a table."""
    if pd.isna(value):
        return "unknown"
    text = str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)
    return text.replace("-", "–") if key in ("period", "years", "ages") else text


def key_phrase(key: str, value: Any) -> str:
    """A key's value where it must stand alone.

    >>> key_phrase("sex", "male"), key_phrase("imd_decile", 3), key_phrase("ages", "70-79")
    ('males', 'IMD decile 3', 'ages 70–79')
    """
    text = key_value(key, value)
    if (key, text) == ("ages", "0+"):
        return "all ages"
    if key == "sex" and text.lower() in _SEXES:
        return _SEXES[text.lower()]
    is_a_name = isinstance(value, str) and len(text) > 2 and not text[0].isdigit()
    return text if is_a_name or key in TIMES else f"{noun(key)} {text}"


def stratum(row: Mapping[str, Any], keys: Iterable[str]) -> str:
    """The people whom a row is about.

    >>> stratum({"sex": "male", "ages": "70-79", "year": 2019}, ["sex", "ages", "year"])
    'males, ages 70–79, 2019'
    """
    return ", ".join(key_phrase(key, row[key]) for key in keys)


def _bracketed(text: str) -> str:
    return f" ({text})" if text else ""
