"""Cuts a sheet into runs of data rows, each with the header and the headings that stand over it."""

import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import pyarrow.compute as pc

from distmort.core.ages import read_age
from distmort.core.sexes import BOTH
from distmort.errors import InputError
from distmort.methods.arrays import Flags
from distmort.readers.formats.grid import Column, Grid, Row, Sheet, as_text, coded
from distmort.readers.formats.numbers import is_mark, is_number, plain_numbers
from distmort.readers.layout.facts import (
    NOTE,
    REST,
    Facts,
    header_facts,
    key_named,
    stated_pair,
    title_facts,
)
from distmort.readers.layout.headers import Header, find_header, is_scale, is_text
from distmort.readers.options import Reading

LOOK_AHEAD = 120
_LONGEST_LABEL = 40


@dataclass(frozen=True, eq=False)
class DataRows:
    """A run of data rows under one header. `facts` are what the titles above them say."""

    header: Header
    facts: Facts
    grid: Grid


def data_rows(sheet: Sheet, reading: Reading) -> Iterator[DataRows]:
    """The data rows of a sheet, without its titles, repeated headers, empty rows and footnotes."""
    if sheet.names is not None:
        header = Header((), tuple((name.strip(),) for name in sheet.names), (), 0)
        facts = title_facts([[title] for title in sheet.titles])
        yield from (DataRows(header, facts, grid) for grid in sheet.grids)
        return
    cutter = _Cutter(sheet.where, reading.header_row)
    waiting: Grid | None = None
    for grid in filled_grids(sheet, reading):
        if waiting is None or len(grid) + len(waiting) < 4 * LOOK_AHEAD:
            waiting = grid if waiting is None else waiting + grid
            continue
        done = yield from cutter.cut(waiting + grid[:LOOK_AHEAD], len(waiting))
        if cutter.header is None:
            return
        waiting = grid[done - len(waiting) :]
    if waiting is not None:
        yield from cutter.cut(waiting, len(waiting))


def filled_grids(sheet: Sheet, reading: Reading) -> Iterator[Grid]:
    """A sheet's rows that are not empty, from a little above any header that the options name."""
    first = (reading.header_row or 0) - LOOK_AHEAD // 2
    for grid in map(without_empty_rows, sheet.grids):
        yield grid[int(np.searchsorted(grid.rows, first)) :] if first > 0 else grid


def without_empty_rows(grid: Grid) -> Grid:
    """The rows in which some cell is filled."""
    empty = np.arange(len(grid))
    for column in grid.columns:
        if len(empty):
            empty = empty[_is_empty(column if len(empty) == len(grid) else column.take(empty))]
    return grid[np.delete(np.arange(len(grid)), empty)] if len(empty) else grid


def first_header(grid: Grid, last: int | None = None) -> Header | None:
    """The header among a grid's first rows."""
    return find_header(grid[:LOOK_AHEAD].cells(), grid.rows[:LOOK_AHEAD].tolist(), last)


def _is_empty(column: Column) -> Flags:
    if isinstance(column, np.ndarray):
        return np.array([isinstance(cell, str) and not cell.strip() for cell in column], bool)
    empty = pc.or_(pc.equal(pc.binary_length(column), 0), pc.utf8_is_space(column))
    return empty.to_numpy(zero_copy_only=False)


def _has_age_headings(grid: Grid, header: Header) -> bool:
    """Whether the rows with no numbers name ages, and those with numbers do not."""
    if not header.numeric or not (is_bare := _is_empty(grid.column(header.numeric[-1]))).any():
        return False
    codes, labels = coded(grid.column(0))
    aged = np.array([not text.isdecimal() and bool(read_age(text)) for text in labels])[codes]
    return bool(aged[is_bare].any() and not aged[~is_bare].any())


def _is_understood(text: str) -> bool:
    facts = header_facts(text)
    return REST not in facts and any(map(str.isalnum, text))


def _without_corner(header: Header) -> tuple[Header, Facts]:
    """A year or a sex that stands alone over the labels of the rows is of the whole table."""
    said = [cell for cell in header.cells[0] if cell]
    facts = header_facts(said[0]) if len(said) == 1 and 0 not in header.numeric else {}
    is_fact = facts.keys() == {"year"} or (facts.keys() == {"sex"} and len(said[0]) > 1)
    if not is_fact or len(header.numeric) < 2 or facts.get("sex") == BOTH:
        return header, {}
    if any(facts.keys() <= header_facts(cell).keys() for own in header.cells[1:] for cell in own):
        return header, {}
    return replace(header, cells=(("",) * len(header.cells[0]), *header.cells[1:])), facts


@dataclass
class _Cutter:
    """Follows a sheet from the top down, remembering the header and titles that last stood."""

    where: str
    header_row: int | None
    header: Header | None = None
    facts: Facts = field(default_factory=dict)
    model: Row = field(default_factory=list)  # the table's first full row of data
    lines: list[Row] = field(default_factory=list)  # text since the last data row
    by_age: bool = False  # whether ages stand as headings between the rows

    def cut(self, grid: Grid, end: int) -> Generator[DataRows, None, int]:
        """Yield the runs of data before `end`, and return how many rows were dealt with."""
        start = 0
        if self.header is None:
            if (header := first_header(grid, self.header_row)) is None:
                return 0
            start = self._begin(header, grid)
        while start < end:
            start = yield from self._cut_table(grid, start, end)
        return start

    def _begin(self, header: Header, grid: Grid) -> int:
        """Take up a header found at the top of `grid`."""
        header, corner = _without_corner(header)
        self.facts = self.facts | title_facts(header.titles) | corner
        self.header, self.lines = replace(header, titles=()), []
        below = grid[header.size : header.size + 10].cells()
        self.by_age = _has_age_headings(grid[header.size : header.size + LOOK_AHEAD], header)
        self.model = max(below, key=lambda row: len(row) - row.count(""), default=[])
        return header.size

    def _cut_table(self, grid: Grid, start: int, end: int) -> Generator[DataRows, None, int]:
        """Yield runs until `end`, or until a header with other columns; return where that is."""
        assert self.header is not None
        numeric = self.header.numeric
        doubtful = start + np.flatnonzero(~self._certainly_data(grid[start:end]))
        for i, row in zip(doubtful.tolist(), grid[doubtful].cells(), strict=True):
            if i < start or self._is_data(row):
                continue
            yield from self._run(grid[start:i])
            start = i + 1
            if not self._is_header(row):
                self.lines = [*self.lines[-20:], row]
                continue
            start = self._next_table(grid, i)
            if self.header.numeric != numeric:
                return start
        yield from self._run(grid[start:end])
        return max(start, end)

    def _run(self, grid: Grid) -> Iterator[DataRows]:
        if len(grid) and self.header is not None:
            self.facts, self.lines = self.facts | title_facts(self.lines, self.by_age), []
            yield DataRows(self.header, self.facts, grid)

    def _next_table(self, grid: Grid, i: int) -> int:
        """Take up the header of which row `i` is part, and give the row after it."""
        top = max(i - len(self.lines), 0)
        earlier = self.lines[: len(self.lines) - (i - top)]
        header = first_header(grid[top : i + 25])
        if header is None or top + header.size <= i:
            raise InputError(
                f"{self.where} row {grid.rows[i]} is neither data nor the header of a table. "
                "Remove it, or put each table on a sheet of its own."
            )
        header = replace(header, titles=[*earlier, *header.titles])
        return top + self._begin(header, grid[top : top + header.size + 10])

    def _certainly_data(self, grid: Grid) -> Flags:
        """Rows with a number in their last column, which are not a header of ages or years."""
        assert self.header is not None
        if not self.header.numeric:
            return np.zeros(len(grid), bool)
        last = self.header.numeric[-1]
        certain = plain_numbers(grid.column(last)) & (last > 1)
        if (own := self.header.cells[last][-1]).isdecimal():
            at = np.flatnonzero(certain)
            texts = (as_text(cell) for cell in grid.column(last).take(at).tolist())
            near = [t.isdecimal() and abs(int(t) - int(own)) <= 30 for t in texts]
            certain[at[np.array(near, bool)]] = False
        return certain

    def _is_header(self, row: Row) -> bool:
        """Whether a row repeats the header, or is one with other ages, sexes or years."""
        assert self.header is not None
        known = {cell.casefold() for cells in self.header.cells for cell in cells if cell}
        cells = [row[j] for j in self.header.numeric if j < len(row) and row[j] != ""]
        corner = as_text(row[0])
        if key_named(corner) and corner in self.header.cells[0] and is_scale(cells):
            return True  # its years may each span several columns
        if 2 * len(cells) < len(self.header.numeric) or not cells:
            return False
        numbers = [cell for cell in cells if is_number(cell)]
        if numbers:
            labels = [as_text(c) for j, c in enumerate(row) if j not in self.header.numeric]
            same = all(as_text(number) in known for number in numbers)
            titled = any(label.casefold() in known for label in labels)
            unlabelled = not any(labels) and any(map(is_number, known)) and bool(self.lines or same)
            named = any(is_text(c) and c.casefold() in known for c in cells)
            return (titled or named or unlabelled) and (same or is_scale(numbers))
        texts = [cell for cell in cells if is_text(cell)]
        understood = [t for t in texts if t.casefold() in known or _is_understood(t)]
        return 2 * len(understood) > len(cells) and len(row) - row.count("") > 1

    def _is_data(self, row: Row) -> bool:
        assert self.header is not None
        filled = {j: cell for j, cell in enumerate(row) if cell != ""}
        texts = [as_text(cell) for cell in filled.values()]
        values = [cell for j, cell in filled.items() if j in self.header.numeric and j]
        if self._is_header(row) or (texts[0].endswith(":") and stated_pair(texts)):
            return False
        counts = sum(is_number(cell) or is_mark(cell) for cell in values)
        if counts and len(filled) > 1:
            return 2 * counts > len(values) or not NOTE.match(texts[0])
        if NOTE.match(texts[0]) or any(len(as_text(cell)) > _LONGEST_LABEL for cell in values):
            return False
        model = {j: as_text(cell) for j, cell in enumerate(self.model) if cell != ""}
        if any(read_age(as_text(c)) and read_age(model.get(j, "")) for j, c in filled.items()):
            return not any(len(text) > _LONGEST_LABEL for text in texts)
        labels = [j for j in model if j not in self.header.numeric]
        if values:
            return len(filled) > 1 and 2 * len(filled) > len(model)
        if len(filled) == 1 and REST in header_facts(texts[0]):  # a code with only empty cells
            shapes = {re.sub(r"\d", "0", text) for text in (texts[0], model.get(min(filled), ""))}
            return len(shapes) == 1 and "00" in shapes.pop()
        return len(labels) > 1 and all(j in filled for j in labels)
