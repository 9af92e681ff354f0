"""What each column of a table of counts holds: a key, or the counts of some age, sex or year."""

import re
from collections import Counter

import numpy as np

from distmort.core.sexes import BOTH
from distmort.errors import InputError, listing
from distmort.readers.formats.grid import coded, letters
from distmort.readers.formats.numbers import Numbers
from distmort.readers.layout import key_columns, other_keys, value_columns
from distmort.readers.layout.age_scale import scale_of
from distmort.readers.layout.columns import Columns, TableLayout
from distmort.readers.layout.data_rows import DataRows
from distmort.readers.layout.facts import REST, Facts, header_facts, is_upper_age, key_named
from distmort.readers.layout.heading_rows import heading_key, heading_keys
from distmort.readers.layout.labels import declared_label
from distmort.readers.layout.names import declared
from distmort.readers.layout.rivals import settle_rivals
from distmort.readers.options import SKIP, Reading
from distmort.readers.vocabulary import DEATHS, OTHER, TOTAL, fold, measure_of


def find_layout(run: DataRows, reading: Reading, numbers: Numbers, role: str | None) -> TableLayout:
    """The role of each column, as told by its header and its first few thousand cells."""
    columns = Columns(run, reading, numbers.sheet.where, role)
    layout = columns.layout
    _take_declared(columns)
    value_columns.take_headed_counts(columns)
    value_columns.take_companions(columns)
    key_columns.take_dimensions(columns)
    if not layout.values:
        value_columns.take_plain_counts(columns)
    _skip_margin(columns)
    key_columns.take_places(columns)
    _take_headings(columns)
    other_keys.take_other_keys(columns)
    if not layout.has("age") and "age" not in run.facts | reading.given:
        possible = key_columns.possible_ages(columns)
        is_plain = all(REST not in facts for facts in layout.values.values())
        if role != DEATHS or possible or numbers.sheet.optional or not is_plain:
            raise columns.lacks('column "age", nor ages in its header', possible, "age")
        for facts in layout.values.values():
            facts["age"] = TOTAL
    _skip_panel_keys(columns)
    settle_rivals(columns, numbers)
    _find_duplicates(columns)
    _refuse_age_codes(columns)
    layout.written_once = other_keys.written_once(columns)
    layout.seasons = key_columns.seasons(columns)
    _take_helpers(columns)
    _doubt_unused_years(columns)
    _doubt_lone_sex(columns)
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
    if layout.sex_in_age:
        parts.append("sex from the labels of the ages")
    if layout.headings:
        parts.append(f"{' and '.join(layout.headings)} from the rows of totals above the ages")
    if layout.upper_age is not None:
        parts.append(f"the ends of the age bands from {quoted(layout.upper_age)}")
    if read := [f'"{label}" as {band}' for label, band in layout.age_scale.items()]:
        parts.append(f"ages by their numbers, such as {' and '.join({read[0]: 0, read[-1]: 0})}")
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


def _skip_margin(columns: Columns) -> None:
    """Numbers with no header, to the right of all the counts, are somebody's working."""
    last = max(columns.layout.values)
    for j in [j for j in columns.left if j > last and not columns.headers[j]]:
        if columns.is_numeric(j) and not columns.is_wanted(j):
            columns.skip(j)


def _take_headings(columns: Columns) -> None:
    """Find the keys that rows of totals give among the ages, unless `labels` explains those."""
    layout, age = columns.layout, columns.layout.position("age")
    if age is None or layout.sex_in_age or not any(map(heading_key, columns.labels(age))):
        return
    said = {a for a in columns.labels(age) if declared_label("age", a, columns.reading)}
    if any(map(heading_key, {*columns.labels(age)} - said)):
        codes, labels = coded(columns.sample.column(age))
        keys = heading_keys([labels[code] for code in codes.tolist() if labels[code] not in said])
        layout.headings = [] if any(map(layout.has, keys)) else keys


def _doubt_lone_sex(columns: Columns) -> None:
    """Name the unused columns of numbers, if the headers that were understood have only one sex."""
    layout, said = columns.layout, declared(columns.headers, columns.reading)
    sexes = {facts.get("sex") for facts in layout.values.values()} - {None, BOTH}
    if len(sexes) != 1 or said.keys() & layout.values.keys():
        return
    free = [j for j in layout.skipped if j not in said and columns.headers[j]]
    unused = [columns.headers[j] for j in free if columns.is_numeric(j)]
    if unused := [name for name in unused if measure_of(name) != OTHER and not key_named(name)]:
        layout.cautions.append(
            f"{columns.where}: only the sex {sexes.pop()} was understood. If any of "
            f'{listing(unused, 3)} is of another, say so, as in --columns "NAME=female deaths".'
        )


def _doubt_unused_years(columns: Columns) -> None:
    """Name the columns of numbers that were not understood, and seem to be of a further year."""
    layout, said = columns.layout, declared(columns.headers, columns.reading)
    years = {facts.get("year") for facts in layout.values.values()} - {None}
    unused = [
        columns.headers[j]
        for j in (layout.skipped if years else ())
        if j not in said and columns.is_numeric(j) and measure_of(columns.headers[j]) != OTHER
        if len(own := set(re.findall(r"(?<!\d)(?:1[6-9]|2[0-2])\d\d", columns.headers[j]))) == 1
        and not own & years
    ]
    if unused:
        layout.cautions.append(
            f"{columns.where}: the columns {listing(unused, 3)} were not understood, and not used. "
            'To use one, give its year, as in --columns "NAME=2020" or "NAME=male 2020". '
            "Only the years 1700 to 2100 can be read."
        )


def _take_helpers(columns: Columns) -> None:
    """Find the unused columns that close the age bands or choose rows, and the scale of ages."""
    layout, age = columns.layout, columns.layout.position("age")
    chosen = {fold(name): name for name in columns.reading.only}
    keys = {layout.headers[j] for j in layout.keys}
    only = {text: name for text, name in chosen.items() if name not in keys}
    layout.filters = {j: only[text] for j in layout.skipped if (text := columns.folded[j]) in only}
    if (j := layout.position("measure")) is not None and columns.folded[j] not in chosen:
        labels = columns.labels(j) if columns.role else []
        layout.names_measure = any(measure_of(label) == columns.role for label in labels)
    said = declared(columns.headers, columns.reading)
    upper = [j for j in layout.skipped if is_upper_age(columns.headers[j]) and j not in said]
    if age is not None and upper:
        layout.upper_age = upper[0]
        layout.skipped.remove(upper[0])
    across = (facts.get("age", "") for facts in layout.values.values())
    layout.age_scale = scale_of(across if age is None else columns.labels(age))


def _skip_panel_keys(columns: Columns) -> None:
    """Tables side by side each repeat the labels of the rows."""
    layout = columns.layout
    firsts: dict[object, int] = {}
    for j in [j for j in sorted(layout.keys) if columns.headers.count(columns.headers[j]) > 1]:
        codes, labels = coded(columns.sample.column(j))
        first = firsts.setdefault((columns.headers[j], codes.tobytes(), *labels), j)
        if first != j and any(first < k < j for k in layout.values):
            if (name := layout.keys.pop(j)) == "area":
                name, layout.keys[first] = layout.keys[first], name
            layout.places.discard(name)


def _find_duplicates(columns: Columns) -> None:
    layout = columns.layout
    for name, times in Counter(layout.keys.values()).items():
        if times > 1:
            one, *_, other = (letters(j) for j in sorted(layout.keys) if layout.keys[j] == name)
            raise InputError(
                f'{columns.where} has two columns for "{name}". Give --columns "{other}=skip" to '
                f'use column {one}, or --columns "{one}=skip" to use column {other}.'
            )
    firsts: dict[object, int] = {}
    headers = {j: frozenset(facts.items()) for j, facts in sorted(layout.values.items())}
    first_of = {j: firsts.setdefault(header, j) for j, header in headers.items()}
    if again := [j for j, first in first_of.items() if first != j]:
        pair = first_of[again[0]], again[0]
        one, other = (f'{letters(j)} ("{layout.headers[j]}")' for j in pair)
        span = "=skip,".join(map(letters, again))
        if len(again) > 1 and not layout.values.keys() & {*range(again[0], again[-1])} - {*again}:
            span = f"{letters(again[0])}:{letters(again[-1])}"
        layout.copies, layout.skipped = again, [*layout.skipped, *again]
        layout.values = {j: facts for j, facts in layout.values.items() if j not in again}
        layout.copy_error = (
            f"{columns.where} row {columns.run.header.row}: columns {one} and {other} are "
            f'duplicates, with nothing to tell them apart. Give --columns "{span}=skip" to use '
            f'the first; or put the sex, year or measure that they hold in place of "skip".'
        )


def _refuse_age_codes(columns: Columns) -> None:
    """Age groups that are numbered 1 to 19 are not the ages 1 to 19."""
    j = columns.layout.position("age")
    if j is None:
        return
    labels = [a for a in columns.labels(j) if not declared_label("age", a, columns.reading)]
    numbers = sorted(int(label) for label in labels if label.isdecimal())
    is_run = len(numbers) > 7 and numbers[-2] < min(25, 2 * len(numbers))
    is_rising = (np.diff(coded(columns.sample.column(j))[0]) >= 0).all()
    may_go_on = len(columns.sample) > 400 and is_rising
    if not is_run or may_go_on:
        return
    name, first = columns.headers[j], numbers[0]
    doubt = (
        f'{columns.where}: "{name}" runs from {first} to {numbers[-1]}, so it may number the '
        f'age groups. Say what each means, as in --labels "age:{first}=0-4,age:{first + 1}=5-9"'
    )
    is_grouped = re.search(r"gr|gp|band|cla|cat|code|\bid\b", columns.folded[j])
    if j not in declared(columns.headers, columns.reading):
        if is_grouped or (name and not key_named(name) and len(numbers) > 15):
            raise InputError(f'{doubt}, or give --columns "{name}=age" if these are years.')
    elif not (is_grouped or key_named(name)):
        columns.layout.cautions.append(f"{doubt}. They were taken for years of age.")
