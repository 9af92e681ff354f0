"""Age labels, as statistical offices write them, turned into contiguous bands."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.errors import InputError


class Band(NamedTuple):
    """What a label says. `end` is the first age past the band; None if the label gives none."""

    start: int
    end: int | None = None
    open: bool = False
    over: bool = False  # "over 85", which some publishers use for 85+ and others for 86+


_AGE = r"(\d{1,3})"
_YEARS = (
    r"years?|yrs?|y|old|of age|ans?|jahren?|jahre?|j|år|ar|años?|anos?|ann[io]|jaar|lat|vuotta|"
    r"aged?s?|âges?|alter|alder|ålder|edad|età|de|von|from|les|лет|года?|от"
)
_FILLER = re.compile(rf"(?<![^\W\d_])(?:{_YEARS})(?![^\W\d_])\.?")
_DASH = re.compile("[\u00ad\u2010-\u2015\u2212]")
_MORE = (
    r"\+|-|- ?inf|plus|(?:and|or|&) (?:over|older|above|more|up|upwards|higher)|"
    r"(?:et|ou) (?:plus|\+)|"
    r"(?:und|oder|u\.) (?:mehr|älter|darüber)|og (?:derover|over|eldre)|eller (?:mer|eldre)|"
    r"och (?:äldre|över)|(?:y|o)? ?m[áa]s|(?:e|ou) (?:mais|più|oltre)|(?:of|en) (?:ouder|meer)|"
    r"и (?:старше|более)"
)
_BELOW = r"<|under|below|less than|lt|unter|moins|menos|menor(?:es)?|meno di|jonger dan"
_ONE = re.compile(rf"^({_BELOW}) (?:one|un|uno|um|einem|1a)$")
_INFANTS = re.compile(r"infants?|infancy|säuglinge?")
_FORMS: list[tuple[str, Callable[..., Band]]] = [
    (rf"{_AGE}(?:\.0+)?", lambda a: Band(a)),
    (rf"{_AGE} ?(?:to|bis|-) ?(?:{_BELOW}) ?{_AGE}", lambda a, b: Band(a, b)),
    (rf"{_AGE} tot {_AGE}", lambda a, b: Band(a, b)),
    (rf"\[ ?{_AGE} ?[,;-] ?{_AGE} ?[)\[]", lambda a, b: Band(a, b)),
    (rf"\[ ?{_AGE} ?[,;-] ?(?:inf|∞|\+) ?[)\[\]]", lambda a: Band(a, open=True)),
    (rf"\[?{_AGE} ?(?:-+|to|t|bis|à|a|til|till|до|tot en met|t/m|\.\.| (?!\d{3})) ?{_AGE}\]?",
     lambda a, b: Band(a, b + 1)),
    (rf"(?:{_BELOW}) ?{_AGE}", lambda b: Band(0, b)),
    (rf"(?:<=|≤|le) ?{_AGE}", lambda b: Band(0, b + 1)),
    (rf"{_AGE} ?(?:and|or) (?:under|younger|less)", lambda b: Band(0, b + 1)),
    (rf"{_AGE} ?(?:{_MORE})", lambda a: Band(a, open=True)),
    (rf"(?:>=|≥|ge|ab) ?{_AGE}", lambda a: Band(a, open=True)),
    (rf"(?:>|over|above|more than|older than|über|plus) ?{_AGE}",
     lambda a: Band(a, open=True, over=True)),
]  # fmt: skip
_MONTHS = (
    *("jan", "feb", "mar|mär|mrz", "apr|avr", "may|mai|maj", "jun", "jul", "aug", "sep"),
    *("oct|okt", "nov", "dec|dez"),
)


@lru_cache(maxsize=4096)
def read_age(label: str) -> Band | None:
    """The band that one label means, or None if it is not an age.

    >>> read_age("Aged 1 to 4")[:2], read_age("<1")[:2], read_age("90 and over").open
    ((1, 5), (0, 1), True)
    """
    text = _DASH.sub("-", label.casefold()).replace("_", " ").strip().strip("'\"")
    text = re.sub(r"^=\"|\(\d\)$|\[note \d+\]$|[*:]+$|(?<=\d)\.0(?=[,)])|^y(?=ge|lt)", "", text)
    text = re.sub(r"-? ?(jährige[nr]?|åringer|year.olds?)\b", " ", text)
    text = _ONE.sub(r"\1 1", " ".join(_FILLER.sub(" ", text).split()))
    if _INFANTS.fullmatch(text):
        return Band(0, 1)
    for pattern, make in _FORMS:
        if match := re.fullmatch(pattern, text):
            band = make(*map(int, match.groups()))
            if band.start > OLDEST_PLAUSIBLE_AGE or band.end in range(band.start + 1):
                return None
            is_endless = (band.end or 0) > OLDEST_PLAUSIBLE_AGE  # 90-999
            return Band(band.start, open=True) if is_endless else band
    return None


def band_behind_date(label: str) -> str | None:
    """The band that a spreadsheet may have turned into this date.

    >>> band_behind_date("05-Sep"), band_behind_date("Oct-14"), band_behind_date("2024-04-01")
    ('5-9', '10-14', '1-4')
    """
    text = label.casefold().strip().removesuffix("00:00:00").rstrip(" t")
    for number, month in enumerate(_MONTHS, 1):
        text = re.sub(rf"(?:{month})[^\W\d]*\.?", f"/{number}/", text)
    parts = re.findall(r"\d+", text)
    is_date = re.fullmatch(r"\d+([-/.])\d+\1\d+", text) or ("/" in text and 2 <= len(parts) <= 3)
    if not is_date or re.search(r"[^\d\s/.-]", text):
        return None
    numbers = sorted(int(part) % 100 for part in parts)
    for band in ((10, 14), (5, 9), (1, 4)):
        if set(band) <= set(numbers):
            return f"{band[0]}-{band[1]}"
    return f"{numbers[0]}-{numbers[1]}" if len(parts) == 2 else None


def parse_ages(labels: Iterable[Any], where: str) -> tuple[dict[Any, int], int | None]:
    """Each label's lower bound, and the age that ends the last band (None if it is open).

    A bare number is the lower bound of a band that runs up to the next.

    >>> parse_ages(["<1", "01-04", "5 and over"], "deaths.csv")
    ({'<1': 0, '01-04': 1, '5 and over': 5}, None)
    """
    bands = read_bands(labels, where)
    last = max(bands.values(), key=lambda band: (band.start, band.end or 0), default=Band(0))
    return {label: band.start for label, band in bands.items()}, last.end


def read_bands(labels: Iterable[Any], where: str, gaps: bool = False) -> dict[Any, Band]:
    """The band of each label. They must not overlap, nor leave a gap unless `gaps` are allowed."""
    bands = {label: _band(label, where) for label in labels}
    _refuse_two_open_bands(bands, where)
    bands = _without_shared_bounds(bands)
    ends = {band.end or band.start + 1 for band in bands.values() if not band.open}
    for label, band in bands.items():
        if band.over and band.start + 1 in ends:
            bands[label] = Band(band.start + 1, open=True)
    ordered = sorted(bands.items(), key=lambda item: (item[1].start, item[1].end or 0))
    for (label, band), (next_label, following) in pairwise(ordered):
        if not (gaps and band.end is not None and band.end < following.start):
            _check_neighbours(label, band, next_label, following, where)
    return bands


def _without_shared_bounds(bands: dict[Any, Band]) -> dict[Any, Band]:
    """In 0-1, 1-5, 5-10 each band ends where the next begins. So does 0-1 before 1-4."""
    ordered = sorted(set(bands.values()), key=lambda band: (band.start, band.end or 0))
    ranges = [(a, b) for a, b in pairwise(ordered) if a.end and a.end - a.start > 1]
    if len(ranges) > 3 and ranges[0][0] == Band(0, ranges[0][1].start):  # "under 3", 3-6, 6-10
        ranges = ranges[1:]
    meeting = [a for a, b in ranges if a.end == b.start + 1]
    if len(meeting) == len(ranges) > 1:
        meeting += ordered[-1:]
    elif meeting != [Band(0, 2)]:
        return bands
    shorter = {b: Band(b.start, b.end - 1) for b in meeting if b.end and b.end - b.start > 1}
    return {label: shorter.get(band, band) for label, band in bands.items()}


def _band(label: Any, where: str) -> Band:
    if band := read_age(str(label)):
        return band
    if meant := band_behind_date(str(label)):
        raise InputError(
            f'{where}: age "{label}" looks like {meant} turned into a date. Format the column as '
            f'text and save again, or give --labels "{label}={meant}".'
        )
    raise InputError(
        f'{where}: "{label}" is not an age. Write ages such as 0, 1-4 or 90+, '
        f'or say what it means with --labels "{label}=…".'
    )


def _refuse_two_open_bands(bands: dict[Any, Band], where: str) -> None:
    open_ones = sorted({b.start: label for label, b in bands.items() if b.open}.items())
    if len(open_ones) > 1:
        (start, lower), (later, upper) = open_ones[:2]
        raise InputError(
            f'{where}: ages "{lower}" and "{upper}" overlap, as both are open. If "{lower}" means '
            f'{start}-{later - 1}, give --labels "{lower}={start}-{later - 1}"; if it includes '
            f'"{upper}", give --labels "{upper}=skip".'
        )


def _check_neighbours(label: Any, band: Band, next_label: Any, after: Band, where: str) -> None:
    if band.start == after.start:
        ends = {b.end or (None if b.open else b.start + 1) for b in (band, after)}
        if len(ends) == 1:
            return
    elif band.end == after.start or (band.end is None and not band.open):
        return
    if band.end is not None and band.end < after.start:
        raise InputError(
            f'{where}: there is a gap between ages "{label}" and "{next_label}". '
            f"Add the rows for ages {band.end} to {after.start - 1}."
        )
    raise InputError(
        f'{where}: ages "{label}" and "{next_label}" overlap. Keep one set of bands, or say what '
        f'a label means, as in --labels "{label}={band.start}-{max(after.start - 1, band.start)}".'
    )
