"""What columns are called once they are read, and which of them holds the area."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from distmort.readers import vocabulary
from distmort.readers.formats.grid import letters, position_of
from distmort.readers.layout.facts import key_named
from distmort.readers.obeying import obey, offer
from distmort.readers.options import SKIP, Reading
from distmort.readers.vocabulary import fold

ROLES = ("area", "sex", "year", "age", "deaths", "exposure", "population", "from", "to", "weight")

_PLAIN = vocabulary.word_set(
    "area name sex year age deaths exposure population count rate class status cause decile "
    "quintile period x y lon lat longitude latitude geometry neighbour weight"
)
_LETTERS = re.compile(r"([A-Z]{1,3})(?::([A-Z]{1,3}))?")
_DEPRIVATION = re.compile(r"index of multiple deprivation (?:imd )?(score|rank|decile)\b.*")
_SMALLEST_FIRST = (
    *("oa", "lsoa", "msoa", "ward", "lad", "district", "county"),
    *("region", "state", "country"),
)


def declared(headers: Sequence[str], reading: Reading) -> dict[int, str]:
    """What the option `columns` says of each column. It may be written either way round."""
    folded = [fold(header) for header in headers]
    found: dict[int, str] = {}
    offer("columns", headers)
    for entry, meaning in reading.columns.items():
        name = entry
        is_reversed = name.lower() in ROLES and meaning.lower() not in (*ROLES, "skip")
        if is_reversed and fold(meaning) in folded:
            name, meaning = meaning, name
        meaning = meaning.lower() if meaning.lower() in (*ROLES, "skip") else meaning
        positions = [j for j, header in enumerate(headers) if header == name]
        positions = positions or [j for j, text in enumerate(folded) if text == fold(name) != ""]
        if not positions and (span := _LETTERS.fullmatch(name)):
            first, last = position_of(span[1]), position_of(span[2] or span[1])
            positions = list(range(first, min(last + 1, len(headers))))
        if positions:
            obey("columns", entry)
        found |= dict.fromkeys(positions, meaning)
    return found


def spelled(headers: Sequence[str], reading: Reading) -> list[str]:
    """Headers as names: as an option spells them, in lower case if they are common, or as written.

    >>> spelled(["Sex", "IMD_Score", "", "REGION"], Reading())
    ['sex', 'IMD_Score', 'column_c', 'region']
    """
    wanted = {fold(name): name for name in sorted(reading.wanted)}
    shouted = all(header == header.upper() for header in headers)
    names: list[str] = []
    for j, header in enumerate(headers):
        text = fold(header)
        if header in reading.wanted:
            name = header
        elif text in wanted:
            name = wanted[text]
        elif known := _DEPRIVATION.fullmatch(text):
            name = f"imd_{known[1]}"
        elif shouted or text in _PLAIN or vocabulary.is_plain_place(text):
            name = header.lower()
        else:
            name = " ".join(header.split())
        taken = name in names or (name != header and name in headers)
        names.append(f"column_{letters(j).lower()}" if not name else header if taken else name)
    return names


def finest_place(headers: Mapping[int, str], labels: Mapping[int, Sequence[str]]) -> int:
    """Which column of places is the area: the one of most labels, and codes before names."""
    if len(headers) == 1 or "area" in headers.values():
        return max(headers, key=lambda j: headers[j] == "area")
    if exact := [j for j in headers if fold(headers[j]) == "area" and are_codes(labels[j])]:
        return exact[0]
    most = max(len(labels[j]) for j in headers)

    def rank(j: int) -> tuple[object, ...]:
        text = re.sub(r"\d+|(?<=[a-z]{2})(code|name|cd|nm)\b", " ", fold(headers[j])).split()
        level = next((i for i, word in enumerate(_SMALLEST_FIRST) if word in text), 3)
        coded = are_codes(labels[j]) and (len(labels[j]) >= 0.6 * most)
        is_id = fold(headers[j]) == "id"
        return coded, len(labels[j]), not is_id, -level, "name" not in fold(headers[j]), j

    return max(headers, key=rank)


def are_codes(labels: Sequence[str]) -> bool:
    """Whether labels look like codes, whatever their header says.

    >>> are_codes(["E01000001", "0114"]), are_codes(["Adur 001A", "York"])
    (True, False)
    """
    sample = [label for label in labels[:200] if label]
    words = (label for label in sample if " " not in label)
    codes = sum(any(map(str.isdigit, w)) or (w.isupper() and len(w) < 5) for w in words)
    return codes > 0.7 * len(sample)


def may_be_areas(labels: Sequence[str]) -> bool:
    """Whether labels could be those of areas. A column "Area" may hold square kilometres."""
    return not any(re.fullmatch(r"\d+\.\d{3,}(e.*)?|0\.\d+", label) for label in labels[:200])


def table_names(
    headers: list[str], labels: Mapping[int, Sequence[str]], reading: Reading, text: Collection[str]
) -> dict[int, str]:
    """The name of each column that a plain table keeps. `labels` are those of possible places."""
    reading = reading.wanting(text)
    said = declared(headers, reading)
    names = dict(enumerate(spelled(headers, reading))) | said
    free = [j for j in names if j not in said and (names[j] == "area" or names[j] not in text)]
    unclaimed = [j for j in free if names[j] not in reading.wanted]
    for key in ("age", "sex", "year"):
        claims = [j for j in unclaimed if key_named(headers[j]) == key]
        if key not in names.values() and len(claims) == 1:
            names[claims[0]] = key
    places = {j: headers[j] for j in free if j in labels and may_be_areas(labels[j])}
    places = places or {j: headers[j] for j in free if names[j] == "area"}
    if places and "area" in text and "area" not in said.values():
        area = finest_place(places, labels)
        names = {j: "area_size" if name == "area" else name for j, name in names.items()}
        names[area] = "area"
        named = [j for j in places if j != area and _names_areas(labels[j], labels[area])]
        named = [j for j in named if names[j] not in reading.wanted]
        if named and "name" not in names.values() and headers[area] != "area":
            names[min(named, key=lambda j: (abs(j - area), -j))] = "name"
    for name in reading.only:
        if fold(name) in {fold(own) for own in names.values()}:
            obey("only", name)
    return {j: name for j, name in names.items() if name != SKIP}


def with_aliases(table: Any, headers: list[str], names: Mapping[int, str], reading: Reading) -> Any:
    """A column such as `district` keeps its own name too when it is taken for the area."""
    for j, own in enumerate(spelled(headers, reading)):
        is_kept = own in reading.wanted or vocabulary.is_plain_place(own)
        if names.get(j) == "area" and own not in table and is_kept:
            table = table.assign(**{own: table["area"]})
    return table


def _names_areas(labels: Sequence[str], areas: Sequence[str]) -> bool:
    return not are_codes(labels) and len(labels) >= 0.9 * len(areas)
