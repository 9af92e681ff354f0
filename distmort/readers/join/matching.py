"""Matches the labels of one table to those of another: by code, or else by name."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from functools import cache

from distmort.readers.account import Account
from distmort.readers.join.measure_year import name_of
from distmort.readers.vocabulary import fold

_STYLES = re.compile(
    r"\b(the|ua|(city|county|borough|royal borough) of|met county|county|council)\b"
)


def match(
    ours: Mapping[str, str], theirs: Mapping[str, str], account: Account | None = None
) -> dict[str, str]:
    """Their label for each of ours that has one. Both give each label's name, or "".

    Ever looser spellings are tried on what is left, and a match must be unique in both tables.
    Those that needed more than a change of case or punctuation are noted in the `account`.

    >>> match({"St Helens": "", "Wirral2": ""}, {"E1": "St. Helens", "E2": "Wirral", "E3": "York"})
    {'St Helens': 'E1', 'Wirral2': 'E2'}
    """
    found = {label: label for label in ours if label in theirs}
    by_name = not found or not (any(ours.values()) and any(theirs.values()))
    loose = []
    alike = [(spell, spell) for spell in (_plain, _without_code, _code, _bare)]
    for spell, their_spell in (*alike, (_loose, _bare), (_bare, _loose)):  # ward1 is not ward2
        if len(found) in (len(ours), len(theirs)):
            break
        left = _spellings(ours, found.keys(), spell, by_name)
        taken = set(found.values())
        right = _spellings(theirs, taken, their_spell, by_name)
        for text, label in left.items():
            if text in right and label not in found and right[text] not in taken:
                found[label] = right[text]
                taken.add(right[text])
                if spell not in (_plain, _without_code):
                    loose.append(label)
    if account is not None:
        for label in loose[:20]:
            called = name_of({"area": found[label], "name": theirs[found[label]]})
            account.note(f'"{label}" was matched to "{called}".')
    return found


def finder(theirs: Mapping[str, str]) -> Callable[[str], str | None]:
    """A function from any spelling of a code or a name to their one label that has it.

    >>> [*map(finder({"0114": "St. Helens"}), ["114", "ST HELENS", "York"])]
    ['0114', '0114', None]
    """
    spellings = cache(lambda spell: _spellings(theirs, (), spell, True))

    def find(label: str) -> str | None:
        found = (spellings(spell).get(spell(label)) for spell in (_plain, _code, _without_code))
        is_name = label.isalpha() or " " in label
        return next(filter(None, found), spellings(_bare).get(_bare(label)) if is_name else None)

    return find


def merged_pairs(ours: Collection[str], theirs: Mapping[str, str]) -> dict[str, list[str]]:
    """Our labels of the form "A and B", where they have A and B apart.

    >>> merged_pairs(["Cornwall and Isles of Scilly2"], {"52": "Cornwall", "53": "Isles of Scilly"})
    {'Cornwall and Isles of Scilly2': ['52', '53']}
    """
    known = _spellings(theirs, (), _loose, True)
    pairs = {}
    for label in ours:
        for joint in re.finditer(r" and | ?[&+/,] ?", label):
            halves = [_loose(label[: joint.start()]), _loose(label[joint.end() :])]
            if all(half in known for half in halves) and halves[0] != halves[1]:
                pairs[label] = [known[half] for half in halves]
    return pairs


def _spellings(
    labels: Mapping[str, str], taken: Collection[str], spell: Callable[[str], str], by_name: bool
) -> dict[str, str]:
    pairs = {
        (spell(text), label)
        for label, name in labels.items()
        if label not in taken
        for text in ([label, name] if name and by_name else [label])
    }
    counts = Counter(text for text, _ in pairs)
    return {text: label for text, label in sorted(pairs) if text and counts[text] == 1}


def _plain(text: str) -> str:
    return fold(text.replace("&", " and ").replace("'", "").replace("’", ""))


def _without_code(text: str) -> str:
    return _plain(re.sub(r"^[A-Z]*\d+ *[-: ] *(?=\D)", "", text))


def _code(text: str) -> str:
    """A label's leading code, without the zeros that a spreadsheet drops."""
    code = re.match(r"([A-Z]*\d+)(?:\.0)?(?:$| *[: ] *\D)", text)
    return code[1].lstrip("0") if code else ""


def _loose(text: str) -> str:
    """A bare name, without the numbers of footnotes."""
    return _bare(re.sub(r"(?<=[a-z]{3})[\d,]+$|\(\d\)", "", text))


def _bare(text: str) -> str:
    """A name without notes in brackets, styles such as "City of", spaces and doubled letters."""
    name = _STYLES.sub("", _without_code(re.sub(r"\[.*?\]", "", text)))
    return re.sub(r"([a-z])\1", r"\1", name).replace(" ", "")
