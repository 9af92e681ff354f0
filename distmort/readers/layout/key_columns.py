"""Which columns hold the ages, sexes, years, areas and other keys."""

import re
from collections.abc import Callable, Iterable
from functools import partial

import numpy as np
import pandas as pd

from distmort.core.ages import band_behind_date, read_age
from distmort.core.sexes import BOTH
from distmort.errors import InputError
from distmort.readers import vocabulary
from distmort.readers.formats.grid import coded, letters
from distmort.readers.formats.numbers import is_mark, is_number
from distmort.readers.layout.columns import Columns
from distmort.readers.layout.facts import SCALE, age_label, header_facts, key_named
from distmort.readers.layout.labels import rows_where
from distmort.readers.layout.names import are_codes, finest_place, may_be_areas
from distmort.readers.layout.value_columns import KEY_WORDS, runs_like_ages
from distmort.readers.vocabulary import DEATHS, EXPOSURE, OTHER, fold

_UK_CODE = re.compile(r"[EWSNK]\d{8}")
_FLAG = re.compile(r"\D{1,3}")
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
            if not columns.is_wanted(j) and not (key == "year" and j in named):
                columns.skip(j)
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
    if re.search(r"\bage(\b|d|gr|\d)|^x$", header):
        return True
    bands = [band for label in columns.labels(j) if (band := read_age(label))]
    if not columns.is_numeric(j):
        return (len(bands) > 2 and not KEY_WORDS.search(header)) or runs_like_ages(columns, j)
    starts = [band.start for band in bands]
    is_unrivalled = not header and "age" not in map(key_named, columns.headers)
    return is_unrivalled and len(starts) > 9 and starts[0] == 0 and starts == sorted(starts)


def _holds_sexes(columns: Columns, j: int) -> bool:
    labels = columns.labels(j)
    sexes = set(map(vocabulary.sex_of, labels[:7])) - {BOTH}
    if len(labels) > 6 or not sexes or None in sexes:
        return False
    return any(len(label) > 1 for label in labels) or {"m", "f"} <= set(map(fold, labels))


def _holds_years(columns: Columns, j: int) -> bool:
    header = columns.folded[j]
    hinted = key_named(header) == "time" or ("year" in header and "birth" not in header)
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
    pairs = len(_codes(columns, [age, j]).drop_duplicates())
    is_crossed = pairs > 0.8 * len(years) * len(columns.labels(age))
    return is_crossed and not re.search("birth|born|cohort|code", columns.folded[j])


def possible_ages(columns: Columns) -> list[int]:
    """The keys that might hold ages which could not be read."""
    free = [j for j, key in columns.layout.keys.items() if key not in ("sex", "year", "area")]
    free = [j for j in free if columns.layout.keys[j] not in columns.layout.places]
    numbered = re.compile(r"(?<!\d)\d{1,2}(?!\d)").search
    return sorted(
        j for j in free if len(columns.labels(j)) > 1 and columns.share(j, numbered) > 0.5
    )


def _codes(columns: Columns, used: Iterable[int]) -> pd.DataFrame:
    return pd.DataFrame({j: coded(columns.sample.column(j))[0] for j in used})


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
    """Whether a column with no header has the codes that begin the labels of the next."""
    if code not in columns.left or columns.headers[code]:
        return False
    codes, labels = columns.labels(code), columns.labels(label)
    return len(codes) == len(labels) and all(map(str.startswith, labels, codes))


def take_places(columns: Columns) -> None:
    """Take the column of areas, that of their names, and those of the larger areas round them."""
    layout, headers = columns.layout, columns.headers
    by_row = "age" in layout.keys.values()
    may_be_index = by_row or len(columns.left) > 1
    unnamed = [j for j in columns.left if not headers[j]]
    unnamed = [j for j in unnamed if not (may_be_index and columns.numbers_rows(j))]
    named = [j for j in columns.left if vocabulary.is_place(headers[j])]
    named = [j for j in named if not (by_row and _is_row_id(columns, j))]
    if not named and not unnamed and not layout.has("area"):
        named = [j for j in columns.left if columns.share(j, _UK_CODE.fullmatch) == 1]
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


def _is_row_id(columns: Columns, j: int) -> bool:
    """Whether a column "ID" has another label in every row, whatever its age."""
    ages = len(columns.labels(columns.layout.position("age") or 0))
    is_unique = len(columns.labels(j)) == len(columns.sample)
    return columns.folded[j] == "id" and is_unique and ages > 1


def _names_area(columns: Columns, j: int, area: int) -> bool:
    labels, areas = columns.labels(j), columns.labels(area)
    is_parent = vocabulary.is_plain_place(columns.headers[j])
    is_parent &= not columns.folded[area].startswith(columns.folded[j])
    as_many = abs(len(labels) - len(areas)) <= 0.1 * len(areas)
    return as_many and not is_parent and not are_codes(labels)


def take_other_keys(columns: Columns) -> None:
    """What is left is a key, unless it is a number that changes with age."""
    for j in {*_cell_names(columns), *_codes_of_sex(columns)}:
        columns.skip(j)
    others = []
    for j in list(columns.left):
        if columns.share(j, vocabulary.THOUSANDS.fullmatch) == 1:
            for facts in columns.layout.values.values():
                facts[SCALE] = "1000"
        is_index = columns.folded[j] in ("", "unnamed 0", "x", "index") and columns.numbers_rows(j)
        if columns.is_wanted(j) or (columns.labels(j) and not is_index and _is_key(columns, j)):
            columns.key(j, columns.names[j])
            others.append(j)
        else:
            columns.skip(j)
    for j in reversed(others):
        if _is_remark(columns, j):
            del columns.layout.keys[j]
            columns.layout.skipped.append(j)


def _is_remark(columns: Columns, j: int) -> bool:
    """Whether a column of flags or numbers tells no rows apart, and does not describe a series."""
    if columns.is_wanted(j):
        return False
    labels, age = columns.labels(j), columns.layout.position("age")
    has_gaps = "" in coded(columns.sample.column(j))[1]
    if not has_gaps and (age is None or not columns.is_numeric(j)):
        return False
    codes = _codes(columns, columns.layout.keys)
    rest = [k for k in codes if k != j]
    if not rest or codes.duplicated(rest).sum() > codes.duplicated().sum():
        return False
    if has_gaps and len(labels) <= 6 and all(map(_FLAG.fullmatch, labels)):
        return True
    if KEY_WORDS.search(columns.folded[j]):
        return False
    series = [k for k in rest if k != age]
    is_once = has_gaps and _is_written_once(columns, j) and columns.sample[:1].cells()[0][j] != ""
    described = codes.duplicated(series).sum() if series else len(codes) - 1
    return age is not None and not is_once and codes.duplicated([*series, j]).sum() < described


def written_once(columns: Columns) -> set[int]:
    """The keys in which an empty cell stands for the label above it."""
    keys = columns.layout.keys
    once = {j for j in keys if _is_written_once(columns, j)}
    outer = [j for j in sorted(keys)[:-1] if keys[j] not in ("area", "age", "sex", "year")]
    if len(outer) > 1 and outer == sorted(keys)[:-1]:  # a code and its name, left empty together
        empty = [~rows_where(coded(columns.sample.column(j)), bool) for j in outer]
        inner = coded(columns.sample.column(max(keys)))[0]
        gaps = np.flatnonzero(np.all(empty, axis=0))
        if len(gaps) and gaps[0] > 0 and (inner[gaps] != inner[gaps - 1]).all():
            once |= set(outer)
    return once


def _is_written_once(columns: Columns, j: int) -> bool:
    """Whether a label is written on its first row only, and never on two rows running."""
    codes, labels = coded(columns.sample.column(j))
    filled = rows_where((codes, labels), bool)
    is_outer = j < max(columns.layout.keys) and columns.layout.keys[j] != "age"
    is_sparse = filled.mean() <= 0.5 or (is_outer and not filled.all())
    return is_sparse and not (filled[1:] & (codes[1:] == codes[:-1])).any()


def _codes_of_sex(columns: Columns) -> list[int]:
    """Columns with a label for each sex, which would keep the sexes from their total."""
    sex = columns.layout.position("sex")
    if sex is None or BOTH not in map(vocabulary.sex_of, labels := columns.labels(sex)):
        return []
    free = [j for j in columns.left if not columns.is_wanted(j)]
    alike = [j for j in free if len(columns.labels(j)) == len(labels) > 1]
    return [j for j in alike if len(_codes(columns, [j, sex]).drop_duplicates()) == len(labels)]


def _cell_names(columns: Columns) -> list[int]:
    """Columns such as a series number, whose labels each go with one age and tell no rows apart."""
    age = columns.layout.position("age")
    if age is None or not columns.left or len(columns.labels(age)) < 2:
        return []
    codes = _codes(columns, [*columns.layout.keys, *columns.left])
    chosen = set(map(fold, columns.reading.only))
    free = [j for j in columns.left if not columns.is_wanted(j) and columns.folded[j] not in chosen]
    names = [j for j in free if len(codes.drop_duplicates([j, age])) == codes[j].nunique()]
    return [] if codes.drop(columns=names).duplicated().any() else names


def _is_key(columns: Columns, j: int) -> bool:
    layout, labels = columns.layout, columns.labels(j)
    if not columns.is_numeric(j):  # a status that most rows lack is a flag
        return columns.folded[j] != "status" or "" not in coded(columns.sample.column(j))[1]
    is_whole = all(label.lstrip("-").isdecimal() for label in labels)
    if j < min(layout.values) and any(map(_is_worded, labels)):  # as "2A" or "Total" among codes
        return True
    if KEY_WORDS.search(columns.folded[j]):
        return is_whole or len(labels) <= 50
    if (age := layout.position("age")) is None:
        _refuse_among_ages(columns, j)
        return j < min(layout.values) and (is_whole or len(labels) <= 50)
    series = len(columns.sample) / max(len(columns.labels(age)), 1)
    is_code = is_whole or (len(labels) <= 50 and j < min(layout.values))
    return is_code and len(labels) <= 1.5 * series and columns.folded[j] != "dx"


def _is_worded(label: str) -> bool:
    return not (is_number(label) or is_mark(label)) and any(map(str.isalpha, label))


def _refuse_among_ages(columns: Columns, j: int) -> None:
    """A numeric column between, or next to, ages that do not reach from 0 to an open band."""
    values = columns.layout.values
    bands = [band for facts in values.values() if (band := read_age(facts.get("age", "")))]
    if not bands:
        return
    is_first = j + 1 == min(values) and min(band.start for band in bands) > 0
    is_last = j - 1 == max(values) and not any(band.open for band in bands)
    if is_first or is_last or min(values) < j < max(values):
        name, after = columns.layout.called(j), read_age(values.get(j + 1, {}).get("age", ""))
        before = read_age(values.get(j - 1, {}).get("age", ""))
        start = (before.end or before.start + 1) if before else 0
        band = f"{start}+" if not after else f"{start}-{after.start - 1}"
        fix = f'If it is of ages {band}, give --columns "{name}={band}"; if not'
        raise InputError(
            f'{columns.where} row {columns.run.header.row}: column "{name}" stands among the '
            f'ages. {fix if read_age(band) else "To leave it out"}, give --columns "{name}=skip".'
        )
