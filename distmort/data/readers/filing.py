"""Reads the counts of each sheet into the ledger."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from distmort.data.readers import words
from distmort.data.readers.blocks import Block, blocks
from distmort.data.readers.facts import OPTIONAL, REST, Facts, header_facts, name_facts
from distmort.data.readers.grid import Grid, Sheet, as_text, coded, letters
from distmort.data.readers.labels import Coded, Labels, Unclear
from distmort.data.readers.layout import Layout, NoCounts, find_layout
from distmort.data.readers.ledger import REPEAT, Cells, Ledger
from distmort.data.readers.numbers import Numbers
from distmort.data.readers.options import OMIT, SKIP, Reading
from distmort.data.readers.packed import split_packed_keys
from distmort.data.readers.words import DEATHS, EXPOSURE, OTHER
from distmort.data.schema import LARGEST_COUNT
from distmort.errors import InputError
from distmort.methods.arrays import Ints

_FILED_BY = ("measure", "year", "sex")
NOUNS = {DEATHS: "deaths", EXPOSURE: "population", OTHER: "rates or shares"}


def file_counts(
    sheets: Iterable[Sheet], role: str | None, ledger: Ledger, reading: Reading
) -> None:
    """File one source. `role` is the measure that it was given for, or None for both."""
    faults: list[InputError] = []
    found = False
    for sheet in sheets:
        try:
            split_packed_keys(sheet)
            _file_sheet(sheet, role, ledger, reading)
            found = True
        except NoCounts as fault:
            faults.append(fault)
            ledger.account.note(f"Passed over: {str(fault).split('. ')[0].split('; it has')[0]}.")
        for remark in sheet.remarks:
            ledger.account.warn(remark)
    if not found:
        telling = [fault for fault in faults if "has no table" not in str(fault)] or faults
        raise InputError(str(telling[0]) if telling else "The source holds no table of counts.")


def _file_sheet(sheet: Sheet, role: str | None, ledger: Ledger, reading: Reading) -> None:
    numbers = Numbers(sheet, reading.decimal)
    tables: dict[object, _Table] = {}
    table = None
    for block in blocks(sheet, reading):
        if block.header.cells not in tables:
            try:
                layout = find_layout(block, reading, sheet.where)
            except NoCounts as fault:
                if not tables:
                    raise
                ledger.account.warn(f"Rows from {block.grid.rows[0]} were passed over: {fault}")
                continue
            name = sheet.where + (f" (from row {block.header.row})" if tables else "")
            labels = Labels(layout, reading, sheet.where)
            tables[block.header.cells] = _Table(name, sheet, role, layout, labels, numbers, ledger)
        table = tables[block.header.cells]
        table.file(block)
    if table is None:
        raise NoCounts(
            f"{sheet.where} has no table: no header with rows of counts below it. "
            "Check the file, or give --header-row or --delimiter."
        )
    if not any(each.filed for each in tables.values()):
        raise table.nothing_filed()
    table.check_ending()


@dataclass
class _Table:
    """The blocks of one sheet that have the same header."""

    name: str
    sheet: Sheet
    role: str | None
    layout: Layout
    labels: Labels
    numbers: Numbers
    ledger: Ledger
    filed: bool = False
    passed_over: set[str] = field(default_factory=set)
    last_ages: Ints | None = None
    first_titles: Facts | None = None

    @property
    def reading(self) -> Reading:
        return self.labels.reading

    def file(self, block: Block) -> None:
        """File the counts of a block."""
        grid, context = block.grid, self._context(block.facts)
        self._check_width(grid)
        keys = self.labels.read(grid)
        groups = self._column_groups(context, keys, block.header.row)
        if not groups:
            return
        self.last_ages = keys["age"][0] if "age" in keys else None
        positions = [j for columns in groups.values() for j in columns]
        values = dict(zip(positions, self.numbers.read(grid, positions), strict=True))
        by_rows = list(_row_groups(keys, len(grid)))
        units: dict[object, Ints] = {}
        for items, columns in groups.items():
            facts = dict(items)
            own = {k: v for k, v in facts.items() if k not in (*_FILED_BY, "age", "scale")}
            if (which := tuple(own.items())) not in units:
                units[which] = self._units(keys, own, len(grid))
            matrix = np.column_stack([values[j] for j in columns])
            ages = self._ages(keys, list(columns.values()))
            for by_row, rows in by_rows:
                measure, year, sex = (by_row.get(key) or facts.get(key, "") for key in _FILED_BY)
                if self._is_wanted(measure):
                    age = ages[rows] if "age" in keys else ages
                    cells = Cells(units[which][rows], grid.rows[rows], age, matrix[rows], ())
                    cells = self._checked(cells, grid, rows, list(columns), measure)
                    if "scale" in facts and measure == EXPOSURE:
                        cells = cells._replace(values=cells.values * 1000)
                    self.ledger.add(self.name, measure, year, sex, cells)
                    self._describe(context)

    def _context(self, titles: Facts) -> Facts:
        """What the names of the file and the sheet, the titles and the options say, in that order."""
        from_file = name_facts(self.sheet.file.rpartition("/")[2])
        from_sheet = name_facts(self.sheet.title)
        facts = name_facts(self.sheet.file) | from_file
        if self.role and not self.sheet.optional:
            facts.pop("measure", None)
        facts |= titles | {key: label for key, label in from_sheet.items() if label}
        facts |= {k: titles[k] for k in _FILED_BY if self._outranks_sheet(titles, k)}
        if self.sheet.title and not self.layout.has("area"):
            facts[OPTIONAL + "sheet"] = header_facts(self.sheet.title).get(REST, "")
        if self.layout.has("area"):
            facts.pop(OPTIONAL + "heading", None)
        facts |= {key.lower(): label for key, label in self.reading.given.items()}
        if "measure" in self.reading.given:
            facts["measure"] = words.measure_of(facts["measure"]) or OTHER
        if self.role and not facts.get("measure"):
            facts["measure"] = self.role
        own = set(self.layout.keys.values()) - {"measure"}
        return {key: label for key, label in facts.items() if label and key not in own}

    def _outranks_sheet(self, titles: Facts, key: str) -> bool:
        """A heading that changes down a sheet outranks the sheet's name; a title above all does not."""
        first = self.first_titles = titles if self.first_titles is None else self.first_titles
        return bool(titles.get(key)) and titles.get(key) != first.get(key)

    def _column_groups(
        self, context: Facts, keys: Mapping[str, Coded], row: int
    ) -> dict[tuple[tuple[str, str], ...], dict[int, str]]:
        """The columns of counts and their ages, grouped by all their other facts."""
        groups: dict[tuple[tuple[str, str], ...], dict[int, str]] = {}
        for j, own in self.layout.values.items():
            facts = context | {k: v for k, v in own.items() if k not in keys or k == "measure"}
            if REST in facts:
                facts[OPTIONAL + "column"] = facts.pop(REST)
            try:
                for key in facts.keys() - {"measure", "scale"}:
                    facts[key] = self.labels.meaning(key, facts[key])
            except Unclear as fault:
                raise InputError(f"{self.sheet.where} row {row or 1}: {fault}") from None
            if SKIP not in facts.values() and (
                "measure" in keys or self._is_wanted(facts.get("measure", ""))
            ):
                age = facts.pop("age", "")
                groups.setdefault(tuple(sorted(facts.items())), {})[j] = age
        measures = {dict(items).get("measure") for items in groups}
        self.ledger.together |= {DEATHS, EXPOSURE} <= measures and "age" in keys
        return groups

    def _is_wanted(self, measure: str) -> bool:
        if measure in ((self.role,) if self.role else (DEATHS, EXPOSURE)):
            return True
        self.passed_over.add(measure)
        return False

    def _ages(self, keys: Mapping[str, Coded], across: list[str]) -> Ints:
        if "age" not in keys:
            return self.ledger.number_ages(across)[None, :]
        codes, labels = keys["age"]
        return self.ledger.number_ages(labels)[codes][:, None]

    def _units(self, keys: Mapping[str, Coded], facts: Facts, n: int) -> Ints:
        """The number of each row's unit."""
        own = {key: labels for key, labels in keys.items() if key not in (*_FILED_BY, "age")}
        if "age" not in keys and (repeats := _repeats(keys.values(), n)).any():
            own[REPEAT] = repeats, ["", *map(str, range(1, repeats.max() + 1))]
        number, first = _number(own.values(), n)
        columns = {
            key: np.array(labels, object)[codes[first]] for key, (codes, labels) in own.items()
        }
        columns |= {key: np.full(len(first), label, object) for key, label in facts.items()}
        if REPEAT not in columns and "age" not in keys:
            columns[REPEAT] = np.full(len(first), "", object)
        names = [*(key for key in columns if key != REPEAT), *({REPEAT} & columns.keys())]
        labels = [columns[name].tolist() for name in names]
        return self.ledger.number_units(names, labels, len(first))[number]

    def _checked(
        self, cells: Cells, grid: Grid, rows: slice | Ints, columns: list[int], measure: str
    ) -> Cells:
        """The cells with their marks, once it is known that no count is negative."""
        values = cells.values
        cells = cells._replace(row=cells.row.astype(np.int32))
        if values.min() >= 0 and values.max() < LARGEST_COUNT:
            return cells
        if len(bad := np.argwhere((values < 0) | (values >= LARGEST_COUNT))):
            i, j = bad[0]
            raise InputError(
                f'{self.sheet.where} row {cells.row[i]}: {NOUNS[measure]} "{as_text(float(values[i, j]))}" '
                f"in column {letters(columns[j])} is {'negative' if values[i, j] < 0 else 'too large'}. "
                "Give a count of zero or more."
            )
        values, marks = values.copy(), np.full(values.shape, "", object)
        for k in np.flatnonzero(np.isnan(values).any(axis=0)):
            codes, labels = coded(grid.column(columns[k]))
            marks[:, k] = np.array(labels, object)[codes[rows]]
        for mark, meaning in self.reading.marks.items():
            meant = np.isnan(values) & (marks == ("" if mark == "blank" else mark))
            values[meant] = np.inf if meaning == OMIT else float(meaning)
            if meant.any() and meaning != OMIT:
                self.ledger.account.note(f'In {self.name}, "{mark}" was taken for {meaning}.')
        return cells._replace(values=values, marks=marks[np.isnan(values)].tolist())

    def _check_width(self, grid: Grid) -> None:
        """Refuse a row with a number where the header has no column."""
        known = {*self.layout.keys, *self.layout.values, *self.layout.skipped}
        headed = max(
            j for j, header in enumerate(self.layout.headers) if header or j in self.layout.values
        )
        for j in range(headed + 1, len(grid.columns)) if self.sheet.delimiter else ():
            codes, labels = coded(grid.columns[j])
            stray = np.array([bool(re.fullmatch(r"[\d.]+", label)) for label in labels])[codes]
            if stray.any() and (j not in known or not self.layout.headers[j]):
                raise InputError(
                    f"{self.sheet.where} row {grid.rows[np.argmax(stray)]} has more cells than the "
                    "header has columns. Put quotes round numbers and names that hold "
                    f'"{self.sheet.delimiter}", or give the column a header.'
                )

    def _describe(self, context: Facts) -> None:
        if not self.filed:
            self.filed = True
            self.ledger.places |= self.layout.places
            self.ledger.aliases |= self.layout.aliases
            self.ledger.account.tables.append([self.name, describe(self.layout, context)])
            across = (key for facts in self.layout.values.values() for key in facts)
            self.ledger.offered |= {
                *self.layout.keys.values(),
                *self.layout.aliases,
                *context,
                *across,
            }

    def check_ending(self) -> None:
        """Refuse a file that stops with no line end, part of the way through a run of ages."""
        ages = self.last_ages
        if not self.sheet.ends_abruptly or ages is None:
            return
        runs = np.diff(np.flatnonzero(np.append(ages == ages[0], True)))
        if len(runs) > 1 and len(set(runs[:-1])) == 1 and runs[-1] < runs[0]:
            raise InputError(
                f"{self.sheet.where} is truncated: it stops in mid-line, and its last rows lack the "
                "older ages. Download or save it again."
            )

    def nothing_filed(self) -> InputError:
        """Why no count of this table was wanted."""
        where = self.sheet.where
        if self.passed_over - {""}:
            holds = " and ".join(sorted(NOUNS[measure] for measure in self.passed_over - {""}))
            wanted = NOUNS[self.role] if self.role else "deaths or population"
            return NoCounts(
                f"{where} holds {holds}, not {wanted}. Check the file; or, if its title misleads, "
                f'give --given "measure={self.role or DEATHS}".'
            )
        if self.passed_over:
            return NoCounts(
                f"{where} does not say whether it holds deaths or population. Name its columns with "
                '--columns, or read it with "distmort ingest --deaths FILE --population FILE".'
            )
        return NoCounts(f"{where} has no rows left. Check --only and --labels.")


def _number(columns: Iterable[Coded], n: int) -> tuple[Ints, Ints]:
    """Number the distinct rows in their order of appearance; also give where each first stands."""
    number = np.zeros(n, np.int64)
    for codes, labels in columns:
        if len(labels) > 1:
            number = pd.factorize(number * len(labels) + codes)[0]
    highest = np.maximum.accumulate(number)
    return number, np.flatnonzero(np.diff(highest, prepend=-1))


def _repeats(columns: Iterable[Coded], n: int) -> Ints:
    number, first = _number(columns, n)
    if len(first) == n:
        return np.zeros(n, np.int64)
    return pd.Series(number).groupby(number).cumcount().to_numpy()


def _row_groups(keys: Mapping[str, Coded], n: int) -> Iterator[tuple[Facts, slice | Ints]]:
    """The rows of each measure, year and sex, without those that are skipped."""
    skipped = np.zeros(n, bool)
    for codes, labels in keys.values():
        if SKIP in labels:
            skipped |= np.array([label == SKIP for label in labels])[codes]
    by = {key: keys[key] for key in _FILED_BY if key in keys}
    number, first = _number([*by.values(), (skipped, ["", SKIP][: 1 + skipped.any()])], n)
    order = np.argsort(number.astype(np.min_scalar_type(len(first))), kind="stable")
    parts = (
        np.split(order, np.cumsum(np.bincount(number))[:-1]) if len(first) > 1 else [slice(None)]
    )
    for row, rows in zip(first, parts, strict=True):
        if not skipped[row]:
            yield {key: labels[codes[row]] for key, (codes, labels) in by.items()}, rows


def describe(layout: Layout, context: Facts) -> str:
    """What each column was taken for, in a line."""

    def called(j: int) -> str:
        return f'"{layout.headers[j]}"' if layout.headers[j] else f"column {letters(j)}"

    parts = [
        name if layout.headers[j] == name else f"{name} from {called(j)}"
        for j, name in sorted(layout.keys.items())
    ]
    by_measure: dict[str, list[int]] = {}
    for j, facts in sorted(layout.values.items()):
        by_measure.setdefault(facts.get("measure") or context.get("measure", "counts"), []).append(
            j
        )
    for measure, columns in by_measure.items():
        across = [
            key for key in ("age", "sex", "year", "area") if key in layout.values[columns[-1]]
        ]
        span = called(columns[0]) + (f" to {called(columns[-1])}" if len(columns) > 1 else "")
        by = f" by {' and '.join(across)}" if across else ""
        parts.append(measure if span == f'"{measure}"' else f"{measure}{by} from {span}")
    parts += [
        f"{key} {context[key]}" for key in ("sex", "year") if key in context and not layout.has(key)
    ]
    if "scale" in context or any("scale" in facts for facts in layout.values.values()):
        parts.append("population in thousands")
    if layout.is_nomis:
        parts.append("Nomis codes (1 male, 2 female; 101 to 191 for ages 0 to 90+)")
    if layout.skipped:
        parts.append("not used: " + ", ".join(called(j) for j in sorted(layout.skipped)[:8]))
    return "; ".join(parts)
