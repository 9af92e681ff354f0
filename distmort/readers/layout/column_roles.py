"""What each column of a table of counts holds: a key, or the counts of some age, sex or year."""

import re
from collections import Counter

import numpy as np

from distmort.errors import InputError
from distmort.readers.formats.grid import coded, letters
from distmort.readers.layout import key_columns, value_columns
from distmort.readers.layout.columns import Columns, TableLayout
from distmort.readers.layout.data_rows import DataRows
from distmort.readers.layout.facts import REST, Facts, header_facts
from distmort.readers.layout.labels import declared_label, rows_where
from distmort.readers.layout.names import declared
from distmort.readers.options import SKIP, Reading
from distmort.readers.vocabulary import OTHER


def find_layout(run: DataRows, reading: Reading, where: str) -> TableLayout:
    """The role of each column, as told by its header and its first few thousand cells."""
    columns = Columns(run, reading, where)
    layout = columns.layout
    _take_declared(columns)
    value_columns.take_headed_counts(columns)
    value_columns.take_companions(columns)
    key_columns.take_dimensions(columns)
    if not layout.values:
        value_columns.take_plain_counts(columns)
    key_columns.take_places(columns)
    key_columns.take_other_keys(columns)
    if not layout.has("age") and "age" not in run.facts | reading.given:
        example = max(layout.keys, default=0)
        raise columns.lacks('column "age", nor ages in its header', example, "age")
    _find_duplicates(columns)
    _refuse_age_codes(columns)
    layout.written_once = {j for j in layout.keys if _is_written_once(columns, j)}
    return layout


def describe(layout: TableLayout, context: Facts) -> str:
    """What each column was taken for, in a line. `context` is what the titles say."""

    def quoted(j: int) -> str:
        return f'"{layout.headers[j]}"' if layout.headers[j] else f"column {letters(j)}"

    parts = [
        name if layout.headers[j] == name else f"{name} from {quoted(j)}"
        for j, name in sorted(layout.keys.items())
    ]
    by_measure: dict[str, list[int]] = {}
    for j, facts in sorted(layout.values.items()):
        by_measure.setdefault((context | facts).get("measure", "counts"), []).append(j)
    for measure, own in by_measure.items():
        across = [key for key in ("age", "sex", "year", "area") if key in layout.values[own[-1]]]
        span = quoted(own[0]) + (f" to {quoted(own[-1])}" if len(own) > 1 else "")
        by = f" by {' and '.join(across)}" if across else ""
        parts.append(measure if span == f'"{measure}"' else f"{measure}{by} from {span}")
    stated = [key for key in ("sex", "year") if key in context and not layout.has(key)]
    parts += [f"{key} {context[key]} from a title, a name or --given" for key in stated]
    if layout.is_nomis:
        parts.append("Nomis codes (1 male, 2 female; 101 to 191 for ages 0 to 90+)")
    if layout.skipped:
        more = ", …" if len(layout.skipped) > 8 else ""
        parts.append(f"not used: {', '.join(map(quoted, sorted(layout.skipped)[:8]))}{more}")
    return "; ".join(parts)


def _take_declared(columns: Columns) -> None:
    for j, meaning in declared(columns.headers, columns.reading).items():
        facts = header_facts(meaning)
        if meaning == SKIP:
            columns.skip(j)
        elif facts and REST not in facts:
            own = value_columns.column_facts(columns, j)
            columns.value(j, {k: v for k, v in own.items() if k != REST and v != OTHER} | facts)
        else:
            columns.key(j, meaning)


def _find_duplicates(columns: Columns) -> None:
    layout = columns.layout
    for name, times in Counter(layout.keys.values()).items():
        if times > 1:
            last = letters(max(j for j, key in layout.keys.items() if key == name))
            raise InputError(
                f'{columns.where} has two columns for "{name}". Give --columns "{last}=skip".'
            )
    firsts: dict[object, int] = {}
    headers = {j: frozenset(facts.items()) for j, facts in sorted(layout.values.items())}
    first_of = {j: firsts.setdefault(header, j) for j, header in headers.items()}
    if again := [j for j, first in first_of.items() if first != j]:
        pair = first_of[again[0]], again[0]
        one, other = (f'{letters(j)} ("{layout.headers[j]}")' for j in pair)
        span = ":".join(dict.fromkeys([letters(again[0]), letters(again[-1])]))
        layout.copies, layout.skipped = again, [*layout.skipped, *again]
        layout.values = {j: facts for j, facts in layout.values.items() if j not in again}
        layout.copy_error = (
            f"{columns.where} row {columns.run.header.row}: columns {one} and {other} are "
            f'duplicates, with nothing to tell them apart. Give --columns "{span}=skip", or say '
            f'what they hold, as in --columns "{span}=female".'
        )


def _refuse_age_codes(columns: Columns) -> None:
    """Age groups that are numbered 1 to 19 are not the ages 1 to 19."""
    j = columns.layout.position("age")
    if j is None or j in declared(columns.headers, columns.reading):
        return
    labels = [a for a in columns.labels(j) if not declared_label("age", a, columns.reading)]
    numbers = sorted(int(label) for label in labels if label.isdecimal())
    is_run = len(numbers) > 7 and numbers[-2] < min(25, 2 * len(numbers))
    is_rising = (np.diff(coded(columns.sample.column(j))[0]) >= 0).all()
    may_go_on = len(columns.sample) > 400 and is_rising
    if is_run and not may_go_on and re.search(r"gr|gp|band|cla|cat|code|\bid\b", columns.folded[j]):
        name, first = columns.headers[j], numbers[0]
        raise InputError(
            f'{columns.where}: "{name}" runs from {first} to {numbers[-1]}, so it may number the '
            f'age groups. Say what each means, as in --labels "age:{first}=0-4,age:{first + 1}=5-9'
            f'", or give --columns "{name}=age" if these are years.'
        )


def _is_written_once(columns: Columns, j: int) -> bool:
    """Whether a label is written on its first row only, and never on two rows running."""
    codes, labels = coded(columns.sample.column(j))
    filled = rows_where((codes, labels), bool)
    is_outer = j < max(columns.layout.keys) and columns.layout.keys[j] != "age"
    is_sparse = filled.mean() <= 0.5 or (is_outer and not filled.all())
    return is_sparse and not (filled[1:] & (codes[1:] == codes[:-1])).any()
