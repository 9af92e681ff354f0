"""ICD-10 codes in their usual spellings, and the runs of codes that a text names.

Each four-character code has a number, in the classification's order: A00.0 is 0, and Z99.9 is the
last. A run is a `range` of those numbers, so that I21 is the ten codes from I21.0 to I21.9.
"""

import re

CODES = 26_000
"""How many numbers there are for codes."""

OTHER = "other"
"""The cause of the deaths that a list, or a table beside its total, does not name."""
UNKNOWN_CAUSE = "unknown"
"""The cause of the deaths that were given none."""
ONE_CAUSE = (
    "A life table of one cause alone describes nobody, as people die of the others too. Ask for "
    'rates of the cause, or use "causes" for the years that it takes from life expectancy.'
)

_NATIONAL = r"(?:\d{0,2}|X|[\dX]{2}[A-Z])"  # never just two letters, as a postcode has
_ONE = re.compile(rf"([A-Z]\d\d)(?:[.,]? ?(?:(\d){_NATIONAL}|X{_NATIONAL}|-)|\.)? ?[†*+!]?")
_END = r"([A-Z])(?:(\d\d)(?:\.?(?:(\d)\d?|X))?)?"
_RUN = re.compile(rf"(?<![A-Za-z0-9]){_END}(?: ?(?:[-–—]|to) ?{_END})?(?![A-Za-z0-9]|\.\d)")
_BETWEEN = re.compile(r"[\s,;_+/*†]*")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def spelled(text: str) -> str | None:
    """One code as the WHO prints it, or None if `text` is anything else.

    A filler for a missing fourth character, and any national fifth character, are dropped.

    >>> [spelled(text) for text in ("I21.9", " i219", "I21X", "I21.-", "S72.00", "I20-I25")]
    ['I21.9', 'I21.9', 'I21', 'I21', 'S72.0', None]
    """
    if not (match := _ONE.fullmatch(text.strip().upper())):
        return None
    return f"{match[1]}.{match[2]}" if match[2] else match[1]


def runs_listed(text: str) -> list[range] | None:
    """The runs of a text that is nothing but codes and ranges of them; otherwise None.

    >>> runs_listed("a00-A01, B01.5"), runs_listed("See box 2")
    ([range(0, 20), range(1015, 1016)], None)
    """
    text = spelled(text) or re.sub(r"\b[a-z](?=\d\d)", lambda match: match[0].upper(), text)
    runs = [_run(match) for match in _RUN.finditer(text)]
    return runs if runs and all(runs) and _BETWEEN.fullmatch(_RUN.sub("", text)) else None


def runs_in(label: str) -> list[range]:
    """The runs that a label names, alone or among words. Those in brackets outrank any others.

    >>> runs_in("Vitamin B12 deficiency (D51)"), runs_in("A00.1 Cholera"), runs_in("Hepatitis B")
    ([range(3510, 3520)], [range(1, 2)], [])
    """
    if runs := runs_listed(label):
        return runs
    for text in (" ".join(_BRACKETS.findall(label)), label):
        whole = (m for m in _RUN.finditer(text) if m[2] and (m[5] or not m[4]))
        if runs := [run for run in map(_run, whole) if run]:
            return runs
    return []


def code_of(number: int) -> str:
    """The code that has a number.

    >>> code_of(8219)
    'I21.9'
    """
    return f"{chr(ord('A') + number // 1000)}{number % 1000 // 10:02}.{number % 10}"


def _run(match: re.Match[str]) -> range:
    low, high = match.groups()[:3], match.groups()[3:] if match[4] else match.groups()[:3]
    first = 1000 * (ord(low[0]) - ord("A")) + 10 * int(low[1] or 0) + int(low[2] or 0)
    last = 1000 * (ord(high[0]) - ord("A")) + 10 * int(high[1] or 99) + int(high[2] or 9)
    return range(first, last + 1)
