"""Ages at death: whole years, bands, an infant's days or months, and the codes of some offices."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from distmort.core.ages import Band, read_age
from distmort.readers.layout.facts import age_label
from distmort.readers.vocabulary import fold

OLDEST = 122
"""Nobody is known to have lived longer, so a higher age is a code or a mistake."""

_IN_A_YEAR = {
    r"min\w*": 525_960,
    r"h|hrs?|hours?|horas?|heures?|stunden?": 8766,
    r"d|days?|dias?|jours?|tage?": 365.25,
    r"w|wks?|weeks?|semanas?|semaines?|wochen?": 52.18,
    r"m|mos?|mths?|months?|mes(es)?|mois|monate?": 12,
    r"[ya]|yrs?|years?|anos?|ans?|jahre?": 1,
}


class AgeCode(NamedTuple):
    """An office's code, whose first digit is the unit. It is known by its `usual` values."""

    name: str
    usual: range
    years: Callable[[int], int | None]


def _brazilian(code: int) -> int | None:
    return None if code in (0, 400) or code >= 600 else max(code - 400, 0)


def _mexican(code: int) -> int | None:
    return None if not 1000 <= code < 4900 else max(code - 4000, 0)


def _american(code: int) -> int | None:
    return code - 1000 if 1000 <= code < 1900 else 0 if 2000 <= code < 7000 else None


CODES = (
    AgeCode("Brazil's SIM", range(401, 523), _brazilian),
    AgeCode("Mexico's INEGI", range(4001, 4123), _mexican),
    AgeCode("the United States' NCHS", range(1001, 1123), _american),
)


def code_of(labels: Sequence[str]) -> AgeCode | None:
    """The code in which most of a column's first labels are written, if any."""
    numbers = [int(label) for label in labels if label.isdecimal()]
    fits = (code for code in CODES if 2 * sum(n in code.usual for n in numbers) > len(numbers))
    return next(fits, None)


def per_year(unit: str) -> float | None:
    """How many of a unit of time make a year.

    >>> per_year("Months"), per_year("años"), per_year("2")
    (12, 1, None)
    """
    return next((n for words, n in _IN_A_YEAR.items() if re.fullmatch(words, fold(unit))), None)


def age_of(label: str, code: AgeCode | None = None) -> int | str | None:
    """Completed years, or a band in its plain spelling, or None if the label is no age.

    >>> [age_of(label) for label in ("84.7", "18 months", "<1", "85 and over", "5 to 9", "999")]
    [84, 1, 0, '85+', '5-9', None]
    """
    years: float | None = None
    if code and label.isdecimal():
        years = code.years(int(label))
    elif found := re.fullmatch(r"(?:(<) ?)?(\d{1,5}(?:[.,]\d+)?) ?([^\W\d]*)\.?", label):
        unit = per_year(found[3] or "years")
        if unit and (unit > 1 or not found[1]):
            years = float(found[2].replace(",", ".")) / unit - bool(found[1]) * 1e-9
    if years is not None:
        return int(years) if years < OLDEST + 1 else None
    band = None if label.isdecimal() else read_age(age_label(label) or "")
    return band and _plain(band)


def _plain(band: Band) -> int | str:
    if band.open:
        return f"over {band.start}" if band.over else f"{band.start}+"
    if band.end is None or band.end == band.start + 1:
        return band.start
    return f"{band.start}-{band.end - 1}"
