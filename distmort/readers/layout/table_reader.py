"""Reads the counts of one table, as records for `gathering`."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np

from distmort.core.schema import LARGEST_COUNT
from distmort.errors import InputError, choices
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.readers.account import Account
from distmort.readers.formats.grid import Grid, Sheet, as_text, coded, letters
from distmort.readers.formats.numbers import Numbers, marked_numbers
from distmort.readers.layout.column_roles import describe
from distmort.readers.layout.columns import NoCounts, NotWanted, TableLayout
from distmort.readers.layout.context import POOLED
from distmort.readers.layout.data_rows import DataRows
from distmort.readers.layout.facts import DEATHS_SCALE, OPTIONAL, REST, SCALE, SCALES, Facts
from distmort.readers.layout.labels import LEFT_OUT, Coded, LabelReader, Unclear, rows_where
from distmort.readers.layout.raw_counts import SPLIT_BY, RawCells
from distmort.readers.layout.rows import RowUnits, row_groups, row_units
from distmort.readers.obeying import unmet
from distmort.readers.options import OMIT, Reading
from distmort.readers.vocabulary import DEATHS, EXPOSURE, NOUNS

_ENDING = 10_000
_PERSON_YEARS = re.compile(r"(?i)expos|person|\bpy")


class LabelledCells(NamedTuple):
    """Cells with the measure, year and sex that they all have."""

    measure: str
    year: str
    sex: str
    cells: RawCells


class FoundCounts(NamedTuple):
    """The counts in some columns of a table. Their cells point into these `units` and `ages`."""

    table: str
    units: RowUnits
    ages: list[str]
    cells: list[LabelledCells]


class FoundTable(NamedTuple):
    """What some rows show about their table. `RawCounts` explains the fields."""

    name: str
    pooled: bool = False
    together: bool = False
    places: Collection[str] = ()
    offered: Collection[str] = ()
    aliases: Mapping[str, str] = {}


class RepeatedColumns(NamedTuple):
    """Counts under headers that stand twice, and the error unless they copy another table's."""

    table: str
    error: str
    values: Floats


Extracted: TypeAlias = FoundCounts | FoundTable | RepeatedColumns | Account


@dataclass
class TableReader:
    """The extraction of one table: all the rows of a sheet that have the same header."""

    name: str
    sheet: Sheet
    role: str | None
    layout: TableLayout
    numbers: Numbers
    account: Account
    reading: Reading
    has_counts: bool = False
    passed_over: set[str] = field(default_factory=set)
    last_ages: np.ndarray | None = None
    first_age: str = ""
    strata: set[tuple[str, str, str]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.labels = LabelReader(self.layout, self.reading, self.sheet.where)

    def extract(self, run: DataRows, context: Facts) -> Iterator[Extracted]:
        """The records of a run of rows, of all of which `context` is true."""
        grid, layout = run.grid, self.layout
        if layout.copies and not self.sheet.optional:
            raise InputError(layout.copy_error)
        pooled = bool(context.pop(POOLED, None))
        self._check_width(grid)
        keys = self.labels.read(grid)
        groups = self._column_groups(context, keys, run.header.row)
        has_both = {DEATHS, EXPOSURE} <= {facts.get("measure") for facts, _ in groups}
        yield FoundTable(self.name, pooled, has_both and "age" in keys and not self.role)
        if "age" in keys:  # a long file comes in several runs, which may begin at any age
            codes, labels = keys["age"]
            self.last_ages = np.array(labels, object)[codes[-_ENDING:]]
            self.first_age = self.first_age or labels[codes[0]]
        positions = [j for _, columns in groups for j in columns]
        values = dict(zip(positions, self.numbers.read(grid, positions), strict=True))
        by_rows = list(row_groups(keys, len(grid)))
        units: dict[str, RowUnits] = {}
        for facts, columns in groups:
            own = {key: label for key, label in facts.items() if key not in (*SPLIT_BY, *SCALES)}
            if str(own) not in units:
                units[str(own)] = row_units(keys, own, len(grid))
            matrix = np.stack([values[j] for j in columns]).T
            codes, ages = keys.get("age") or (np.arange(len(columns)), list(columns.values()))
            found = FoundCounts(self.name, units[str(own)], ages, [])
            for by_row, rows in by_rows:
                measure, year, sex = (by_row.get(key) or facts.get(key, "") for key in SPLIT_BY)
                if self._is_wanted(measure):
                    age = codes[rows, None] if "age" in keys else codes[None, :]
                    row = grid.rows[rows].astype("i4")
                    cells = RawCells(found.units.of_row[rows], row, age, matrix[rows])
                    cells = self._checked(cells, grid, rows, list(columns), measure)
                    if self.role == EXPOSURE and SCALE not in facts and not self.strata:
                        self._doubt_unit(cells.values[:_ENDING], self.layout.headers[min(columns)])
                    cells = self._scaled(cells, facts, measure)
                    self.strata.add((measure, year, sex))
                    found.cells.append(LabelledCells(measure, year, sex, cells))
            if found.cells and not self.has_counts:
                self.has_counts = True
                yield self._described(context, keys)
            yield found
        if layout.copies and self.has_counts:
            copy = np.stack(self.numbers.read(grid, layout.copies)).T
            yield RepeatedColumns(self.name, layout.copy_error, copy)

    def _column_groups(
        self, context: Facts, keys: Mapping[str, Coded], row: int
    ) -> list[tuple[Facts, dict[int, str]]]:
        """The columns of counts with their ages, grouped by all their other facts."""
        groups: dict[tuple[tuple[str, str], ...], dict[int, str]] = {}
        for j, own in self.layout.values.items():
            facts = context | {k: v for k, v in own.items() if k not in keys or k == "measure"}
            if SCALE in own:
                facts[DEATHS_SCALE] = own[SCALE]
            if REST in facts:
                facts[OPTIONAL + "column"] = facts.pop(REST)
            try:
                for key in facts.keys() - {"measure", *SCALES}:
                    facts[key] = self.labels.meaning(key, facts[key])
            except Unclear as fault:
                raise InputError(f"{self.sheet.where} row {row}: {fault}") from None
            is_wanted = "measure" in keys or self._is_wanted(facts.get("measure", ""))
            if is_wanted and LEFT_OUT not in facts.values():
                age = facts.pop("age", "")
                group = groups.setdefault(tuple(sorted(facts.items())), {})
                if group and ("age" in keys or age in group.values()):
                    raise self._same_cells(max(group, key=lambda k: group[k] == age), j)
                group[j] = age
        return [(dict(facts), columns) for facts, columns in groups.items()]

    def _same_cells(self, first: int, second: int) -> InputError:
        one, other = self.layout.called(first), self.layout.called(second)
        return InputError(
            f'{self.sheet.where}: columns "{one}" and "{other}" are duplicates, as they were taken '
            f'for the same counts. Give --columns "{other}=skip" to use the first, or '
            f'--columns "{one}=skip" to use the second.'
        )

    def _is_wanted(self, measure: str) -> bool:
        if measure in ((self.role,) if self.role else (DEATHS, EXPOSURE)):
            return True
        self.passed_over.add(measure)
        return False

    def _checked(
        self, cells: RawCells, grid: Grid, rows: slice | Ints, columns: list[int], measure: str
    ) -> RawCells:
        """The cells with their marks, once it is known that no count is negative."""
        values, omitted = cells.values, np.zeros(1, bool)
        for mark, meant in marked_numbers(cells.values, self.reading.marks):
            values, omitted = self._unmarked(values, meant, mark), omitted | meant
        cells = cells._replace(values=values)
        if values.min() >= 0 and values.max() < LARGEST_COUNT:
            return cells
        is_wrong = (values < 0) | (values >= LARGEST_COUNT)
        for i, j in np.argwhere(is_wrong & ~omitted)[:1]:
            raise InputError(
                f"{self.sheet.where} row {cells.row[i]}: {NOUNS[measure]} "
                f'"{as_text(float(values[i, j]))}" in column {letters(columns[j])} is '
                f"{'negative' if values[i, j] < 0 else 'too large'}. Give a count of zero or more."
            )
        marks = np.full(values.shape, "", object)
        for k in np.flatnonzero(np.isnan(values).any(axis=0)):
            codes, labels = coded(grid.column(columns[k]))
            marks[:, k] = np.array(labels, object)[codes[rows]]
        for mark in self.reading.marks:
            meant = np.isnan(values) & (marks == ("" if mark == "blank" else mark))
            values = self._unmarked(values, meant, mark)
        return cells._replace(values=values, marks=marks[np.isnan(values)].tolist())

    def _unmarked(self, values: Floats, meant: Flags, mark: str) -> Floats:
        """The values with the meaning of a mark in the cells where it stands."""
        meaning = self.reading.marks[mark]
        if meant.any() and meaning != OMIT:
            self.account.note(f'In {self.name}, "{mark}" was taken for {meaning}.')
        return np.where(meant, np.inf if meaning == OMIT else float(meaning), values)

    def _scaled(self, cells: RawCells, facts: Facts, measure: str) -> RawCells:
        scale = facts.get(SCALE if measure == EXPOSURE else DEATHS_SCALE, "1")
        if "1" in (scale, self.reading.given.get(SCALE)):
            if facts.get(SCALE, "1") != "1" == scale and (cells.values % 1 > 0).any():
                self.account.warn(
                    f"The deaths of {self.name} have fractions, but were not taken for thousands. "
                    'If they are, write "Deaths (thousands)" in their header.'
                )
            return cells
        self.account.warn(
            f"The {NOUNS[measure]} of {self.name}, in units of {scale}, had to be multiplied up; "
            '--given "scale=1" stops this.'
        )
        return cells._replace(values=np.round(cells.values * float(scale), 6))

    def _doubt_unit(self, values: Floats, header: str) -> None:
        """Warn of people to one decimal place or three, which is how thousands are written."""
        values = values[np.isfinite(values) & (values > 0)]
        places = next((n for n in range(4) if np.allclose(values, values.round(n), 0)), None)
        is_split = 2 * np.count_nonzero(values % 0.5) > len(values) > 5
        if places in (1, 3) and is_split and not _PERSON_YEARS.search(header):
            example = as_text(float(values[values % 0.5 > 0][0]))
            self.account.warn(
                f"The population of {self.name} has fractions, such as {example}, and no unit. "
                'If it is in thousands, give --given "scale=1000"; "scale=1" says that it is not.'
            )

    def _check_width(self, grid: Grid) -> None:
        """Refuse a row of text with a number where the header has no column."""
        headed = [j for j, header in enumerate(self.layout.headers) if header]
        last = max([*headed, *self.layout.values])
        for column in grid.columns[last + 1 :] if self.sheet.delimiter else ():
            if (stray := rows_where(coded(column), re.compile(r"[\d.]+").fullmatch)).any():
                raise InputError(
                    f"{self.sheet.where} row {grid.rows[np.argmax(stray)]} has more cells than the "
                    "header has columns. Put quotes round numbers and names that hold "
                    f'"{self.sheet.delimiter}", or give the column a header.'
                )

    def _described(self, context: Facts, keys: Collection[str]) -> FoundTable:
        layout = self.layout
        self.account.tables.append([self.name, describe(layout, context)])
        for caution in layout.cautions:
            self.account.warn(caution)
        across = ["column" if k == REST else k for own in layout.values.values() for k in own]
        offered = {*keys, *layout.aliases, *context, *across}
        offered |= {*layout.filters.values(), *self.labels.headers.values()}
        return FoundTable(self.name, places=layout.places, offered=offered, aliases=layout.aliases)

    def check_ending(self) -> None:
        """Refuse a file that stops with no line end, part of the way through a run of ages."""
        ages = self.last_ages
        if not self.sheet.ends_abruptly or ages is None:
            return
        runs = np.diff(np.flatnonzero(np.append(ages == self.first_age, True)))
        is_short = len(runs) > 1 and len(set(runs[:-1])) == 1 and runs[-1] < runs[0] > 2
        if is_short:
            raise InputError(
                f"{self.sheet.where} is truncated: it stops in mid-line, and its last rows lack "
                "the older ages. Download or save it again."
            )

    def why_empty(self) -> InputError:
        """Why no count of this table was wanted."""
        where = self.sheet.where
        if held := sorted(NOUNS[measure] for measure in self.passed_over - {""}):
            wanted = NOUNS[self.role] if self.role else "deaths or population"
            return NotWanted(
                f"{where} holds {' and '.join(held)}, not {wanted}. Check the file; or, if its "
                f'title misleads, give --given "measure={self.role or DEATHS}".'
            )
        if self.passed_over:
            return NoCounts(
                f'{where} has no column "deaths" or "exposure", and does not say which it holds. '
                'Name them with --columns, or use "distmort ingest" with --deaths and --population.'
            )
        fix = "Check --only and --labels."
        for name, chosen in self.reading.only.items():
            if labels := unmet("only", name):
                fix = f'No row has {name} "{chosen}". {choices(chosen, labels)}'
        return NotWanted(f"{where} has no rows left. {fix}")
