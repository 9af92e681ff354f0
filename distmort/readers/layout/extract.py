"""Extracts the counts of a file's sheets, as a stream of records for `gathering`."""

import re
from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice

from distmort.errors import InputError
from distmort.readers.account import Account
from distmort.readers.formats.grid import Grid, Sheet
from distmort.readers.formats.numbers import Numbers, is_number
from distmort.readers.formats.packed import split_packed_keys
from distmort.readers.formats.sheets import FRAME
from distmort.readers.layout.column_roles import find_layout
from distmort.readers.layout.columns import NoCounts, NotWanted
from distmort.readers.layout.context import context_of
from distmort.readers.layout.data_rows import data_rows
from distmort.readers.layout.table_reader import Extracted, TableReader
from distmort.readers.options import Reading
from distmort.readers.register.recognition import refuse_register


def extract_counts(
    sheets: Iterable[Sheet], role: str | None, reading: Reading
) -> Iterator[Extracted]:
    """The records of one file, ending with its account. `role` is its measure, or None for both."""
    account, faults, found = Account(), [], False
    done: list[TableReader] = []
    for sheet in sheets:
        reading.names_sheet(sheet.title or sheet.file.partition("/")[2])
        refuse_register(sheet, reading, role)
        top = list(islice(sheet.grids, 1))
        sheet.grids = chain(top, sheet.grids)
        if not top and sheet.names is not None and sheet.file != FRAME:
            found = True  # an empty partition, as Dask and Spark write them
            continue
        try:
            tables = yield from _extract_sheet(sheet, role, reading, account)
            _refuse_levels(tables, done)
            done += tables
            found = True
        except NoCounts as fault:
            faults.append(str(fault))
            reason = re.split(r"; it has |\. [A-Z]", str(fault)[len(sheet.where) :])[0]
            is_doubtful = top and not isinstance(fault, NotWanted) and _has_numbers(top[0])
            say = account.warn if is_doubtful else account.note
            say(f"Passed over: {sheet.where}{reason}.")
        for remark in sheet.remarks:
            account.warn(remark)
    if not found:
        telling = [fault for fault in faults if "has no table" not in fault] or faults[-1:]
        raise InputError(telling[0] if telling else "The source holds no table of counts.")
    yield account


def _has_numbers(grid: Grid) -> bool:
    """Whether the top of a sheet has more numbers than a page of contents or notes."""
    cells = [cell for row in grid[:50].cells() for cell in row[1:] if cell != ""]
    return sum(map(is_number, cells)) > max(len(cells) / 5, 2)


def _extract_sheet(
    sheet: Sheet, role: str | None, reading: Reading, account: Account
) -> Generator[Extracted, None, list[TableReader]]:
    split_packed_keys(sheet)
    numbers = Numbers(sheet, reading.decimal, counts=True)
    tables: dict[object, TableReader] = {}
    table = top = None
    for run in data_rows(sheet, reading):
        if run.header.cells not in tables:
            try:
                layout = find_layout(run, reading, numbers, role)
            except NoCounts as fault:
                if not tables:
                    raise
                account.warn(f"Rows from {run.grid.rows[0]} were passed over: {fault}")
                continue
            name = sheet.where + (f" (below row {run.header.row})" if tables else "")
            tables[run.header.cells] = TableReader(
                name, sheet, role, layout, numbers, account, reading
            )
        table, top = tables[run.header.cells], run.facts if top is None else top
        context = context_of(sheet, table.layout, run.facts, top, role, reading)
        yield from table.extract(run, context)
    if table is None:
        raise NoCounts(
            f"{sheet.where} has no table, that is, no header with rows of counts below it. "
            "Check the file, or give --header-row or --delimiter."
        )
    if not any(each.has_counts for each in tables.values()):
        raise table.why_empty()
    table.check_ending()
    return list(tables.values())


def _refuse_levels(tables: list[TableReader], earlier: list[TableReader]) -> None:
    """Refuse a sheet of provinces beside a sheet of their districts."""
    for fine, coarse in (pair for a in tables for b in earlier for pair in ((a, b), (b, a))):
        headers = fine.labels.headers
        level = coarse.labels.headers.get("area")
        is_parent = level and level != headers.get("area", level) and level in headers.values()
        if is_parent and fine.strata & coarse.strata:
            raise InputError(
                f'{coarse.name} has counts by "{level}", and {fine.name} has them for the smaller '
                f'areas within these. Give --sheets "{fine.sheet.title or fine.sheet.file}".'
            )
