"""Age labels that can only be read beside the others of their table."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from distmort.core.ages import Band, band_behind_date, read_age
from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.readers.layout.facts import age_label
from distmort.readers.vocabulary import fold

_NOT_YEARS = re.compile(
    r"\b(days?|d|weeks?|months?|hours?|tage?n?|wochen?|monate?n?|jours?|semaines?|mois|dias?|"
    r"semanas?|mes(es|i|e)?|horas?|giorn[oi]|dag\w*|maand\w*|man[ae]d\w*|dni|mies\w*)\b"
)
_BAND_WITHIN = re.compile(
    r"(?<!\d)(?:(\d{1,3}) ?(?:[-–~_]|to) ?(\d{1,3})|(\d\d)(\d\d)|(\d{1,3}))(?!\d)(?:\+|[pP]\b)?"
)
OLD_AGE = 60
"""A whole scale of ages reaches at least this far."""
_RUNS_ON = re.compile(r"(\d+) ?[-–]")


def scale_of(labels: Iterable[str]) -> dict[str, str]:
    """Plain labels for those with unknown words, if their numbers make the ages run with no gap.

    >>> scale_of(["1 alatt", "1–14 éves", "15–64 éves", "65 éves és idősebb", "Összesen"])
    {'1 alatt': '0-0', '1–14 éves': '1-14', '15–64 éves': '15-64', '65 éves és idősebb': '65+'}
    >>> scale_of(["0", "1-4", "5-", "10-", "15+"]), scale_of(["Ward 1", "Ward 3", "Ward 9"])
    ({'5-': '5-9', '10-': '10-14'}, {})
    """
    labels = list(dict.fromkeys(labels))
    known = {a: band for a in labels if (band := read_age(age_label(a) or ""))}
    numbers = {a: own for a in labels if not age_label(a) and (own := _numbers(a))}
    return _lower_bounds(known) | (_by_their_numbers(numbers, known.values()) if numbers else {})


def _lower_bounds(known: dict[str, Band]) -> dict[str, str]:
    """Several labels such as "5-" each run up to the next band. One alone is open."""
    dashed = {label: band.start for label, band in known.items() if _RUNS_ON.fullmatch(label)}
    following = dict(pairwise(sorted({band.start for band in known.values()})))
    closed = {a: f"{age}-{following[age] - 1}" for a, age in dashed.items() if age in following}
    return closed if len(dashed) > 1 else {}


def _numbers(label: str) -> list[int]:
    numbers = [int(digits) for digits in re.findall(r"[0-9]+", label[:60])]
    is_other = band_behind_date(label) or re.search(r"\d[.,]\d|^[-−]\d", label)
    if is_other or _NOT_YEARS.search(re.sub(r"\d+", " ", fold(label))) or len(numbers) > 2:
        return []
    return numbers if sorted(numbers) == numbers < [OLDEST_PLAUSIBLE_AGE] else []


def _by_their_numbers(numbers: dict[str, list[int]], known: Iterable[Band]) -> dict[str, str]:
    spans = {a: (own[0], own[-1]) for a, own in numbers.items()}
    others = sorted({(b.start, (b.end or b.start + 1) - 1) for b in known})
    ordered = sorted([*spans.values(), *others])
    if len(ordered) < 3:
        return {}
    if ordered[0][0] == ordered[0][1] == ordered[1][0] > 0:  # "under 5" beside "5 to 9"
        first = [a for a in spans if spans[a] == ordered[0]]
        spans |= dict.fromkeys(sorted(first, key=len)[-1:], (0, ordered[0][0] - 1))
        ordered = sorted([*spans.values(), *others])
    steps = {after[0] - before[1] for before, after in pairwise(ordered)}
    is_shared = steps == {0} and all(low < high for low, high in ordered[:-1])
    if steps != {1} and not is_shared:
        return _several_scales(spans)
    plain = {a: f"{low}-{high - is_shared}" for a, (low, high) in spans.items()}
    last = ordered[-1]
    return plain | {a: f"{last[0]}+" for a in spans if spans[a] == last and last[0] == last[1]}


def _several_scales(spans: dict[str, tuple[int, int]]) -> dict[str, str]:
    """Bands that changed over the years: each follows another, and the open ones are worded alike.

    >>> _several_scales({"0~59": (0, 59), "60~": (60, 60), "60~79": (60, 79), "80~": (80, 80)})
    {'0~59': '0-59', '60~': '60+', '60~79': '60-79', '80~': '80+'}
    """
    closed = {a for a, (low, high) in spans.items() if low < high}
    starts = {0, 1} | {spans[a][1] + 1 for a in closed}
    oldest = spans.keys() - closed
    wordings = [set(map(_wording, own)) for own in (closed, oldest)]
    are_old = all(spans[a][0] >= OLD_AGE for a in oldest)
    follow = all(low in starts for low, _ in spans.values())
    ends_open = max(starts) in (spans[a][0] for a in oldest)
    if not (follow and are_old and ends_open and all(len(own) == 1 for own in wordings)):
        return {}
    return {a: f"{low}-{high}" if a in closed else f"{low}+" for a, (low, high) in spans.items()}


def worded_like(label: str, scale: dict[str, str]) -> str | None:
    """The band of a label that differs only in its numbers from some of a `scale`.

    >>> scale = {"0~4歳": "0-4", "85歳以上": "85+"}
    >>> worded_like("70歳以上", scale), worded_like("5~9歳", scale), worded_like("5歳", scale)
    ('70+', '5-9', None)
    """
    alike = {a: band for a, band in scale.items() if _wording(a) == _wording(label)}
    own = _numbers(label) if alike else []
    form = "{}+" if len(own) == 1 else "{}-{}"
    is_alike = own and all(form.format(*_numbers(a), 0, 0) == alike[a] for a in alike)
    return form.format(*own) if is_alike else None


def _wording(label: str) -> str:
    return re.sub(r"[0-9]+", "0", label)


def ages_within(headers: Iterable[str]) -> dict[str, tuple[str, str]]:
    """The band and the other words of headers that begin alike and run from birth to old age.

    >>> ages_within(["D0_14", "D15_64", "D65p", "Week 1"])
    {'D0_14': ('0-14', 'D'), 'D15_64': ('15-64', 'D'), 'D65p': ('65+', 'D')}
    """
    families: dict[str, dict[str, re.Match[str]]] = defaultdict(dict)
    for header in headers:
        for match in _BAND_WITHIN.finditer(header[:200]):
            families[header[: match.start()]][header] = match
    found = {}
    for start, family in families.items():
        spans = {h: [int(n) for n in match.groups() if n] for h, match in family.items()}
        ordered = sorted({(span[0], span[-1]) for span in spans.values()})
        first, top = ordered[0][0], ordered[-1]
        is_run = all(after[0] == before[1] + 1 for before, after in pairwise(ordered))
        if is_run and first == 0 and len(ordered) > 2 and top[0] == top[1] >= OLD_AGE:
            for header, span in spans.items():
                band = f"{top[0]}+" if span[0] == top[0] else f"{span[0]}-{span[-1]}"
                found[header] = band, f"{start} {header[family[header].end() :]}".strip()
    return found


def between(lower: Iterable[str], upper: Iterable[str]) -> list[str]:
    """Labels for pairs of bounds. An upper bound is a band's last age, or the first of the next.

    >>> between(["0", "1", "5"], ["0", "4", ""]), between(["0", "1", "5"], ["1", "5", "10"])
    (['0-0', '1-4', '5+'], ['0-0', '1-4', '5-9'])
    """
    pairs = list(zip(lower, upper, strict=True))
    closed = {(int(a), int(b)) for a, b in pairs if a.isdecimal() and b.isdecimal()}
    starts = {int(a) for a, _ in pairs if a.isdecimal()}
    meeting = sum(b in starts for a, b in closed if a < b)
    is_shared = 2 * meeting >= len(closed) and all(a < b for a, b in closed if a + 1 in starts)

    def label(low: str, high: str) -> str:
        if not low.isdecimal():
            return low
        if not high.isdecimal() or int(high) >= OLDEST_PLAUSIBLE_AGE:
            return f"{low}+"
        return f"{low}-{int(high) - (is_shared and low != high)}"

    return [label(*pair) for pair in pairs]
