"""Which of the columns that are left are keys, such as a cause, and which are flags or rates."""

import re

import numpy as np

from distmort.core.ages import read_age
from distmort.core.sexes import BOTH
from distmort.errors import InputError
from distmort.methods.arrays import Flags
from distmort.readers import vocabulary
from distmort.readers.formats.grid import as_text, coded
from distmort.readers.formats.numbers import is_mark, is_number
from distmort.readers.layout.columns import Columns
from distmort.readers.layout.facts import SCALE
from distmort.readers.layout.labels import rows_where
from distmort.readers.layout.value_columns import KEY_WORDS
from distmort.readers.vocabulary import fold

_FLAG = re.compile(r"\D{1,3}")


def take_other_keys(columns: Columns) -> None:
    """What is left is a key, unless it is a number that changes with age."""
    for j in {*_cell_names(columns), *_codes_of_sex(columns), *_codes_of_measure(columns)}:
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
    codes = columns.codes(columns.layout.keys)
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
    is_sparse = filled.mean() <= 0.5 or (is_outer and _has_gaps_beside_parts(columns, filled))
    return is_sparse and not (filled[1:] & (codes[1:] == codes[:-1])).any()


def _has_gaps_beside_parts(columns: Columns, filled: Flags) -> bool:
    """Whether a column has empty cells other than in the rows of totals."""
    if filled.all():
        return False
    labels = (coded(columns.sample.column(k)) for k in columns.layout.keys)
    is_total = np.any([rows_where(column, vocabulary.is_total) for column in labels], axis=0)
    return not (filled | is_total).all()


def _codes_of_sex(columns: Columns) -> list[int]:
    """Columns with a label for each sex, which would keep the sexes from their total."""
    sex = columns.layout.position("sex")
    if sex is None or BOTH not in map(vocabulary.sex_of, columns.labels(sex)):
        return []
    return _codes_of(columns, sex)


def _codes_of_measure(columns: Columns) -> list[int]:
    """Columns with a label for each measure, which would keep deaths from their population."""
    measure = columns.layout.position("measure")
    return [] if measure is None else _codes_of(columns, measure)


def _codes_of(columns: Columns, key: int) -> list[int]:
    count = len(columns.labels(key))
    free = [j for j in columns.left if not columns.is_wanted(j)]
    alike = [j for j in free if len(columns.labels(j)) == count > 1]
    return [j for j in alike if len(columns.codes([j, key]).drop_duplicates()) == count]


def _cell_names(columns: Columns) -> list[int]:
    """Columns such as a series number, whose labels each go with one age and tell no rows apart."""
    age = columns.layout.position("age")
    if age is None or not columns.left or len(columns.labels(age)) < 2:
        return []
    codes = columns.codes([*columns.layout.keys, *columns.left])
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
        if _is_sum_of_ages(columns, j):
            return False
        _refuse_among_ages(columns, j)
        return j < min(layout.values) and (is_whole or len(labels) <= 50)
    series = len(columns.sample) / max(len(columns.labels(age)), 1)
    is_code = is_whole or (len(labels) <= 50 and j < min(layout.values))
    return is_code and len(labels) <= 1.5 * series and columns.folded[j] != "dx"


def _is_sum_of_ages(columns: Columns, j: int) -> bool:
    """Whether a column is the sum of the ages across its rows, whatever it is called."""
    used = [j, *columns.layout.values]
    rows = [[as_text(row[k]) for k in used] for row in columns.sample[:20].cells()]
    counts = np.array([[float(re.sub(r"\D", "", cell) or 0) for cell in row] for row in rows])
    is_sum = (counts[:, 0] == counts[:, 1:].sum(axis=1)).mean() > 0.8
    return bool(is_sum and len(used) > 3 and counts[:, 0].sum() >= 100)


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
        ages = f"{start}+" if not after else f"{start}-{after.start - 1}"
        fix = f'If it is of ages {ages}, give --columns "{name}={ages}"; if not'
        raise InputError(
            f'{columns.where} row {columns.run.header.row}: column "{name}" stands among the '
            f'ages. {fix if read_age(ages) else "To leave it out"}, give --columns "{name}=skip".'
        )
