"""Finds the header among a sheet's first rows, below any titles."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile

from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.readers.formats.grid import Row, as_text
from distmort.readers.formats.numbers import is_mark, is_number
from distmort.readers.layout.facts import NOTE, REST, header_facts, key_named, stated_pair
from distmort.readers.vocabulary import YEAR, is_place, year_of

_MOST_ROWS = 4
_YEARS_APART = 10
_MARKED = re.compile(r"(\d{4}) ?(\(?[a-z\d](, ?\d)?[)/]?|[⁰¹²³⁴-⁹ᵃ-ᵛ†‡*]+\)?|\(\D{1,15}\))")


@dataclass(frozen=True)
class Header:
    """`cells` has each column's header from the top down, with merged cells spread out.

    `numeric` are the columns that hold numbers, `size` counts the rows of titles and header, and
    `row` is the number of the last of them in the file.
    """

    titles: Sequence[Row]
    cells: tuple[tuple[str, ...], ...]
    numeric: tuple[int, ...]
    size: int
    row: int = 1

    @property
    def names(self) -> list[str]:
        """Each column's header as one text."""
        return [" ".join(dict.fromkeys(filter(None, cells))) for cells in self.cells]


def find_header(rows: Sequence[Row], numbers: Sequence[int], last: int | None) -> Header | None:
    """The header of the first table in `rows`, none of which is empty; or None if there is none.

    `numbers` are the rows' numbers in the file, and `last` is that of the header, if it is known.
    """
    numeric, filled = _body_columns(rows)
    body = numeric or filled
    if last is not None:
        leaf = max((i for i, number in enumerate(numbers) if number <= last), default=None)
    else:
        leaf = _first_full_row(rows, body)
    if leaf is None or not body:
        return None
    first = _top(rows, leaf, leaf, body)
    while last is None and leaf + 2 < len(rows) and leaf - first < _MOST_ROWS:
        if not _continues(rows[leaf + 1], rows[first : leaf + 1], numeric):
            break
        leaf += 1
    first = _top(rows, first, leaf, body)
    header = list(rows[first : leaf + 1])
    if leaf + 2 < len(rows) and (names := _index_names(rows[leaf + 1], header)):
        header = [[""] * len(names) + row[len(names) :] for row in header]
        header[-1][: len(names)], leaf = names, leaf + 1
    titles = list(rows[:first])
    if len(header) > 1 and _panel_titles(header[0], _spread(header[1:], body), numeric):
        titles.append(header.pop(0))
    cells = _spread(header, body)
    if titles and (panels := _panel_titles(titles[-1], cells, numeric)):
        cells = tuple((title, *own) for title, own in zip(panels, cells, strict=True))
        titles[-1] = ["" if cell in panels else cell for cell in titles[-1]]
    size = leaf + 1 + (leaf + 2 < len(rows) and is_filler(rows[leaf + 1]))
    return Header(titles, cells, tuple(numeric), size, int(numbers[leaf]))


def _panel_titles(row: Row, cells: Sequence[tuple[str, ...]], numeric: Sequence[int]) -> list[str]:
    """For tables side by side, the sex or year that `row` writes somewhere over each of them."""
    starts = [j for j, own in enumerate(cells) if own == cells[0] and j not in numeric]
    if len(starts) < 2 or not any(cells[0]):
        return []
    titles = [""] * len(cells)
    for start, stop in pairwise([*starts, len(cells)]):
        texts = _filled(row[start:stop])
        said = [text for text in texts if header_facts(text) and REST not in header_facts(text)]
        if len(said) != 1:
            return []
        titles[start:stop] = [said[0] if j in numeric else "" for j in range(start, stop)]
    return titles


def _index_names(row: Row, header: Sequence[Row]) -> Row:
    """The headers of the keys, which pandas writes on a row of their own below the others."""
    names = row[: max(j for j, cell in enumerate(row) if cell != "") + 1]
    is_free = all(cell == "" for above in header for cell in above[: len(names) - 1])
    is_lone = len(header) > 1 and len(names) < len(row) and not any(map(is_number, names))
    return names if is_free and is_lone and names_keys(row) else []


def is_filler(row: Row) -> bool:
    """Whether the row below a header is only a ruled line, or units such as "-" and "%"."""
    cells = _filled(row)
    is_ruled = all(len(cell) > 2 and not cell.strip("-=_:+") for cell in cells)
    return is_ruled or (row[0] == "" and not any(map(str.isalnum, "".join(cells))))


def is_scale(cells: Sequence[object]) -> bool:
    """Whether numbers run like the ages or years of a header, and not like counts.

    >>> is_scale([0, 1, 5, 10]), is_scale(["2018", "2019", "2018", "2019"]), is_scale([7, 0, 2])
    (True, True, False)
    """
    texts = [as_text(cell) for cell in cells]
    if texts and all(not text.isdecimal() and year_of(text) for text in texts):  # 31.12.2020
        return True
    if not texts or not all(text.isdecimal() for text in texts):
        return False
    values = list(dict.fromkeys(map(int, texts)))
    steps = [b - a for a, b in pairwise(values)]
    if len(set(Counter(texts).values())) > 1:
        return False
    if all(YEAR.fullmatch(text) for text in texts):
        return all(step > 0 for step in steps) or all(step < 0 for step in steps)
    regular = set(steps) == {1} or all(value % 5 == 0 or value == 1 for value in values)
    return len(values) > 1 and min(steps) > 0 and values[-1] <= OLDEST_PLAUSIBLE_AGE and regular


def without_footnotes(cells: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """Headers without the marks of footnotes on years, which are known by the years beside them.

    >>> without_footnotes([("2018",), ("2019",), ("20201",), ("2021 a)",), ("19001",)])
    [('2018',), ('2019',), ('2020',), ('2021',), ('19001',)]
    """
    years = {year for own in cells for cell in own if (year := year_of(cell))}
    marked = {cell: int(m[1]) for own in cells for cell in own if (m := _MARKED.fullmatch(cell))}
    times = Counter(marked.values())
    plain = {
        cell: str(year)
        for cell, year in marked.items()
        if years and year not in years and times[year] == 1
        if min(years) - _YEARS_APART <= year <= max(years) + _YEARS_APART
    }
    return [tuple(plain.get(cell, cell) for cell in own) for own in cells]


def is_text(cell: object) -> bool:
    """Whether a cell holds words, as against a number, a mark or nothing."""
    return cell != "" and not is_number(cell) and not is_mark(cell)


def names_keys(row: Row) -> bool:
    """Whether a row has a cell such as "Age group" or "Area code", as only a header has."""
    texts = [cell for cell in row[:12] if is_text(cell) and not header_facts(cell).get("age")]
    is_heading = (is_place(text) and text.lower().endswith(("code", "cd")) for text in texts)
    return any(map(key_named, texts)) or any(is_heading) or "area" in map(str.lower, texts)


def _filled(row: Row) -> list[str]:
    return [as_text(cell) for cell in row if cell != ""]


def _body_columns(rows: Sequence[Row]) -> tuple[list[int], list[int]]:
    """The columns that mostly hold numbers, and those that mostly hold anything."""
    wide = [row for row in rows if len(cells := _filled(row)) > 1 and not stated_pair(cells)]
    if not wide:
        return [], sorted({j for row in rows for j, cell in enumerate(row) if cell != ""})[:1]
    counted = [row for row in wide if any(map(is_number, row[1:]))]
    numeric = [
        j
        for j, column in enumerate(zip(*counted, strict=True))
        if 2 * sum(is_number(cell) or is_mark(cell) for cell in column) >= len(column)
        and any(map(is_number, column))
    ]
    numeric += _sparse_columns(counted, numeric[-1] + 1) if numeric else []
    columns = enumerate(zip(*wide, strict=True))
    filled = [j for j, column in columns if 2 * column.count("") < len(column)]
    return numeric if 4 * len(counted) >= len(wide) - 4 else [], filled


def _sparse_columns(rows: Sequence[Row], first: int) -> list[int]:
    """A run of columns of numbers from `first` on, in which most cells are left empty for zero."""

    def has_numbers(j: int) -> bool:
        cells = [row[j] for row in rows if row[j] != ""]
        return any(map(is_number, cells)) and sum(map(is_text, cells)) <= 1 < len(cells)

    run = list(takewhile(has_numbers, range(first, len(rows[0]))))
    return run if len(run) > 3 else []


def _first_full_row(rows: Sequence[Row], body: Sequence[int]) -> int | None:
    """The first row that, with those just above, has a header for most of the `body` columns."""
    if all(len(_filled(row)) == 1 for row in rows):
        return next((i for i, row in enumerate(rows) if _filled(row)[0].count(" ") < 3), None)
    for i, row in enumerate(rows if body else ()):
        cells = _filled(row)
        is_title = stated_pair(cells) or (NOTE.match(cells[0]) and 2 * len(cells) <= len(row))
        if row[body[-1]] == "" or is_title or (len(cells) == 1 and len(body) > 1):
            continue
        numbers = [row[j] for j in body if is_number(row[j])]
        if numbers and not _is_numbered_header(row, numbers):
            return i - 1 if i and len(_filled(rows[i - 1])) > 1 else None
        above = rows[max(i - 2, 0) : i + 1]
        is_full = 2 * sum(any(each[j] != "" for each in above) for j in body) >= len(body)
        if is_full and (len(cells) > 1 or i + 1 == len(rows) or is_number(rows[i + 1][body[-1]])):
            return i
    return None


def _is_numbered_header(row: Row, numbers: Sequence[object]) -> bool:
    """Whether the numbers of a row are ages or years: all of them, or as in `0, 1-4, 5-9`."""
    ages = sum("age" in header_facts(cell) for cell in row if is_text(cell))
    return is_scale(numbers) or names_keys(row) or ages > max(len(numbers), 1)


def _spread(rows: Sequence[Row], body: Sequence[int]) -> tuple[tuple[str, ...], ...]:
    """Columns of header cells. A cell in an upper row also stands over the empty ones after it."""
    texts = [[as_text(cell) for cell in row] for row in rows]
    for upper in texts[:-1]:
        for j in body:
            if not upper[j] and j - 1 in body and texts[-1][j] and texts[-1][j - 1]:
                upper[j] = upper[j - 1]
    return tuple(zip(*texts, strict=True))


def _is_complete(rows: Sequence[Row], body: Sequence[int]) -> bool:
    """Whether the `body` columns each have a header of their own. Those of codes may have none."""
    cells = _spread(rows, body)
    named = [cells[j] for j in body if any(cells[j])]
    first = next((j for j in body if any(cells[j])), 0)
    return len(set(named)) == len(named) == sum(j >= first for j in body)


def _top(rows: Sequence[Row], first: int, leaf: int, body: Sequence[int]) -> int:
    """The first row of a header that is known to have the rows from `first` to `leaf`."""
    highest = max(leaf - _MOST_ROWS, 0)
    while first > highest and _spans(rows[first - 1], rows[first : leaf + 1], body):
        first -= 1
    return first


def _spans(row: Row, header: Sequence[Row], body: Sequence[int]) -> bool:
    """Whether `row`, just above `header`, is part of it."""
    cells = [as_text(row[j]) for j in body if row[j] != ""]
    if not cells or stated_pair(_filled(row)) or (len(_filled(row)) == 1 and row[0] != ""):
        return False
    known = all(key_named(cell) or REST not in header_facts(cell) for cell in cells)
    return (known and len(cells) > 1) or (not _is_complete(header, body) and len(cells[0]) < 80)


def _continues(row: Row, header: Sequence[Row], numeric: Sequence[int]) -> bool:
    """Whether `row`, just below `header`, is part of it."""
    if not numeric or row[numeric[-1]] == "" or is_filler(row):
        return False
    if names_keys(row) and not any(map(names_keys, header)):
        return True
    complete = _is_complete(header, numeric)
    labelled = (j for j in range(len(row)) if j not in numeric and header[-1][j] != "")
    has_labels = any(row[j] not in ("", header[-1][j]) for j in labelled)
    if numbers := [row[j] for j in numeric if is_number(row[j])]:
        return not complete and not has_labels and _is_numbered_header(row, numbers)
    texts = sum(is_text(row[j]) for j in numeric)
    return 2 * texts >= len(numeric) - 2 and texts > 0 and not (has_labels and complete)
