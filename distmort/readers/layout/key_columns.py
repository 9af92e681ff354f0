"""Which columns hold the ages, sexes, years and areas."""

import re
from collections.abc import Callable
from functools import partial

import numpy as np

from distmort.core.ages import band_behind_date, read_age
from distmort.core.sexes import BOTH, FEMALE, MALE
from distmort.readers import vocabulary
from distmort.readers.formats.grid import coded, letters
from distmort.readers.layout.columns import SAMPLE, Columns
from distmort.readers.layout.facts import PERIOD, age_and_sex, age_label, header_facts, key_named
from distmort.readers.layout.labels import declared_label, rows_where
from distmort.readers.layout.names import are_codes, finest_place, may_be_areas
from distmort.readers.layout.value_columns import KEY_WORDS, runs_like_ages
from distmort.readers.vocabulary import DEATHS, EXPOSURE, OTHER, fold

_SEX_WITHIN = re.compile("sex|gender|geschl|sesso")
_COHORT = re.compile("birth|born|cohort|code")
_CODE_NAME = re.compile(r"(kode?|codi(go|ce)?|koodi) (nazwa|nazev|nom(e|bre)?|navn|namn|nimi)")
_UK_CODE = re.compile(r"[EWSNK]\d{8}")
_TESTS: dict[str, Callable[[str], object]] = {
    "age": lambda label: age_label(label) or band_behind_date(label),
    "sex": vocabulary.sex_of,
    "year": vocabulary.year_of,
}


def take_dimensions(columns: Columns) -> None:
    """Take the columns of ages, sexes, years and measures, by their headers or by their labels."""
    for key, holds in (("age", _holds_ages), ("sex", _holds_sexes), ("year", _holds_years)):
        named = [j for j in columns.left if key_named(columns.headers[j]) == key]
        others = [j for j in columns.left if not vocabulary.is_place(columns.headers[j])]
        claims = list(named)
        if not columns.layout.has(key):
            claims += [j for j in others if j not in named and holds(columns, j)]
            if not claims:
                continue
            best = max(claims, key=partial(_fitness, columns, key))
            columns.key(best, key)
            claims += [best - 1] * _is_code_of(columns, best - 1, best)
        for j in set(claims) & set(columns.left):  # other spellings; but a second year is a key
            is_second = key == "year" and j in named and columns.names[j] != key
            if not columns.is_wanted(j) and not is_second:
                columns.skip(j)
    if not (columns.layout.has("age") or columns.layout.has("sex")):
        for j in [j for j in columns.left if _holds_ages_and_sexes(columns, j)][:1]:
            columns.key(j, "age")
            columns.layout.sex_in_age = True
    if not columns.layout.has("measure"):
        for j in [j for j in columns.left if _holds_measures(columns, j)][:1]:
            columns.key(j, "measure")


def _fitness(columns: Columns, key: str, j: int) -> tuple[object, ...]:
    """Among columns that claim a key, the one that reads best and has the finest labels wins."""
    labels, share = columns.labels(j), columns.share(j, _TESTS[key])
    is_coded = bool(re.search(r"\b(id|code)\b", columns.folded[j])) or columns.layout.is_nomis
    reads = share > 0.8 and not (key == "age" and is_coded and all(map(str.isdecimal, labels)))
    named = key_named(columns.headers[j]) == key
    headed = columns.names[j] == key, named, bool(columns.headers[j])
    return reads, *headed, len(labels), share, len("".join(labels))


def _holds_ages(columns: Columns, j: int) -> bool:
    header = columns.folded[j]
    if columns.is_wanted(j):
        return False
    if columns.share(j, _TESTS["age"]) < 0.8:
        return runs_like_ages(columns, j)
    if re.search(r"\bage(\b|d|gr|\d)|^x$", header) or key_named(header.split(" ")[0]) == "age":
        return True
    bands = [band for label in columns.labels(j) if (band := read_age(label))]
    if not columns.is_numeric(j):
        return (len(bands) > 2 and not KEY_WORDS.search(header)) or runs_like_ages(columns, j)
    starts = [band.start for band in bands]
    is_unrivalled = not header and "age" not in map(key_named, columns.headers)
    return is_unrivalled and len(starts) > 9 and starts[0] == 0 and starts == sorted(starts)


def _holds_ages_and_sexes(columns: Columns, j: int) -> bool:
    """Whether labels are such as "Population ages 00-04, female", for several ages."""
    labels = [] if columns.is_numeric(j) else columns.labels(j)[:2000]
    pairs = [pair for label in labels if (pair := age_and_sex(label)) and pair[1] != BOTH]
    return len({age for age, _ in pairs}) > 2


def _holds_sexes(columns: Columns, j: int) -> bool:
    labels = columns.labels(j)
    if _SEX_WITHIN.search(columns.folded[j]):  # its codes may have been given their meanings
        labels = [declared_label("sex", label, columns.reading) or label for label in labels]
    sexes = set(map(vocabulary.sex_of, labels[:7])) - {BOTH}
    if {MALE, FEMALE} <= sexes and (None in sexes or len(labels) > 6):  # a few slips among them
        return rows_where(coded(columns.sample.column(j)), _is_lone_sex).mean() > 0.95
    if len(labels) > 6 or not sexes or None in sexes:
        return False
    return any(len(label) > 1 for label in labels) or {"m", "f"} <= set(map(fold, labels))


def _is_lone_sex(label: str) -> bool:
    return " " not in label and bool(vocabulary.sex_of(label))


def _holds_years(columns: Columns, j: int) -> bool:
    header = columns.folded[j]
    hinted = "time" in map(key_named, (header, columns.headers[j]))
    hinted |= "year" in header and "birth" not in header
    unnamed = not header and columns.run.header.numeric[-1:] != (j,)
    if columns.share(j, vocabulary.year_of) < 1:
        return False
    return hinted or unnamed or (not columns.is_wanted(j) and _runs_like_years(columns, j))


def may_be_years(columns: Columns, j: int) -> bool:
    """Whether a column is called years, or holds what look like them."""
    return key_named(columns.headers[j]) == "year" or _holds_years(columns, j)


def _runs_like_years(columns: Columns, j: int) -> bool:
    """Whether a column has years that follow each other, each with all the ages as no cohort is."""
    years = sorted({vocabulary.year_of(label) or 0 for label in columns.labels(j)})
    age = columns.layout.position("age")
    if age is None or len(years) < 2 or set(np.diff(years)) != {1}:
        return False
    pairs = len(columns.codes([age, j]).drop_duplicates())
    is_crossed = pairs > 0.8 * len(years) * len(columns.labels(age))
    return is_crossed and not _COHORT.search(columns.folded[j])


def seasons(columns: Columns) -> dict[str, set[str]]:
    """The years in each key of labels such as 2023Q2 or 2010-2015, if no column has years."""
    keys = () if columns.layout.has("year") else columns.layout.keys
    return {
        columns.headers[j]: set(vocabulary.YEAR.findall(" ".join(columns.labels(j))))
        for j in keys
        if any(columns.share(j, form.fullmatch) == 1 for form in (vocabulary.PART_OF_YEAR, PERIOD))
        and not _COHORT.search(columns.folded[j])
    }


def possible_ages(columns: Columns) -> list[int]:
    """The keys that might hold ages which could not be read."""
    free = [j for j, key in columns.layout.keys.items() if key not in ("sex", "year", "area")]
    free = [j for j in free if columns.layout.keys[j] not in columns.layout.places]
    numbered = re.compile(r"(?<!\d)\d{1,2}(?!\d)").search
    return sorted(
        j for j in free if len(columns.labels(j)) > 1 and columns.share(j, numbered) > 0.5
    )


def _holds_measures(columns: Columns, j: int) -> bool:
    labels = columns.labels(j)
    if vocabulary.is_place(columns.headers[j]) or not 0 < len(labels) <= 12:
        return False
    named = [vocabulary.measure_of(label) for label in labels]
    if re.match("measure|unit|uom$|statistic|indicator|metric|variable", columns.folded[j]):
        return OTHER in named or all(named)
    plain = [f["measure"] for label in labels if (f := header_facts(label)).keys() == {"measure"}]
    return {DEATHS, EXPOSURE} <= set(named) or (bool(plain) and len(plain) == len(labels))


def _is_code_of(columns: Columns, code: int, label: int) -> bool:
    """Whether a column with no header has a code for each label of the next."""
    if code not in columns.left or columns.headers[code]:
        return False
    codes, labels = columns.labels(code), columns.labels(label)
    if len(codes) != len(labels) or all(map(str.startswith, labels, codes)):
        return len(codes) == len(labels)
    pairs = columns.codes([code, label])
    is_paired = len(pairs.drop_duplicates()) == pairs[label].nunique() == pairs[code].nunique()
    return is_paired and len(labels) > 1 and are_codes(codes)


def _undivided(columns: Columns, unnamed: list[int]) -> set[int]:
    """Columns that only say what the counts are not split by, as "Sex - total", and their codes."""
    lone = [j for j in unnamed if len(columns.labels(j)) == 1 and len(columns.sample) < SAMPLE]
    totals = {j for j in lone if vocabulary.total_of(columns.labels(j)[0])}
    return totals | {j for j in lone if j + 1 in totals and are_codes(columns.labels(j))}


def take_places(columns: Columns) -> None:
    """Take the column of areas, that of their names, and those of the larger areas round them."""
    layout, headers = columns.layout, columns.headers
    by_row = "age" in layout.keys.values()
    may_be_index = by_row or len(columns.left) > 1
    unnamed = [j for j in columns.left if not headers[j]]
    unnamed = [j for j in unnamed if not (may_be_index and columns.numbers_rows(j))]
    for j in [j for j in unnamed if by_row and _is_shuffled_index(columns, j)]:
        unnamed.remove(j)
        columns.skip(j)
    unnamed = sorted({*unnamed} - _undivided(columns, unnamed))
    named = [j for j in columns.left if vocabulary.is_place(headers[j])]
    for j in [j for j in named if _is_row_id(columns, j)]:
        named.remove(j)
        columns.skip(j)
    if not named and not unnamed and not layout.has("area"):
        named = [j for j in columns.left if columns.share(j, _UK_CODE.fullmatch) == 1]
        named = named or _code_and_name(columns)
    claims = sorted([*named, *unnamed])
    places = [j for j in claims if headers[j] == "area" or may_be_areas(columns.labels(j))]
    if not places:
        return
    if (area := layout.position("area")) is None:
        area = finest_place({j: headers[j] for j in places}, {j: columns.labels(j) for j in places})
        columns.key(area, "area")
    for j in sorted(set(places) - {area}, key=lambda j: (abs(j - area), -j)):
        name = columns.names[j]
        if "name" not in (*layout.keys.values(), *columns.names) and _names_area(columns, j, area):
            name = "name"
        columns.key(j, f"area_{letters(j).lower()}" if name == "area" else name)
        layout.places.add(layout.keys[j])


def _code_and_name(columns: Columns) -> list[int]:
    """Two columns that are called only "code" and "name", in another language."""
    pairs = ([j, j + 1] for j in columns.left if j + 1 in columns.left)
    found = (p for p in pairs if _CODE_NAME.fullmatch(" ".join(columns.folded[j] for j in p)))
    return next(found, [])


def _is_shuffled_index(columns: Columns, j: int) -> bool:
    """Whether a column has another number in every row, as R writes one after sorting."""
    labels, age = columns.labels(j), columns.layout.position("age")
    is_unique = len(labels) == len(columns.sample) and all(map(str.isdecimal, labels))
    return is_unique and age is not None and 1 < len(columns.labels(age)) < len(labels)


def _is_row_id(columns: Columns, j: int) -> bool:
    """Whether a column "ID" has another label in every row, whatever its age or sex."""
    varied = [k for k, key in columns.layout.keys.items() if key in ("age", "sex")]
    is_unique = len(columns.labels(j)) == len(columns.sample)
    is_id = columns.folded[j] == "id" and not columns.is_wanted(j)
    if is_id and (age := columns.layout.position("age")) is not None:  # or one for each age
        is_unique = len(columns.codes([j, age]).drop_duplicates()) == len(columns.labels(j))
        varied = varied if len(columns.labels(j)) == len(columns.sample) else [age]
    return is_id and is_unique and any(len(columns.labels(k)) > 1 for k in varied)


def _names_area(columns: Columns, j: int, area: int) -> bool:
    labels, areas = columns.labels(j), columns.labels(area)
    is_parent = vocabulary.is_plain_place(columns.headers[j])
    is_parent &= not columns.folded[area].startswith(columns.folded[j])
    as_many = abs(len(labels) - len(areas)) <= 0.1 * len(areas)
    return as_many and not is_parent and not are_codes(labels)
