"""Workbooks (xlsx, xls, xlsb and ods), read a sheet at a time by calamine."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any

import numpy as np

from distmort.errors import InputError
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged, naming_damage
from distmort.readers.formats.grid import Grid, Sheet, position_of
from distmort.readers.formats.wonder import without_wonder_notes
from distmort.readers.options import Reading

_CELLS_AT_ONCE = 1 << 20
_TRUSTED_FROM = 8 << 20
_DIMENSION = re.compile(rb'<(?:\w+:)?dimension ref="\w+:([A-Z]+)(\d+)"')
_FAR_CELL = re.compile(rb' r="[A-Z][A-Z](?:[A-Z]|\d{6})')
_FILLED_CELL = re.compile(rb' r="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([ /][^>]*)?>")
_ODS_REPEAT = re.compile(rb'number-(?:rows|columns)-repeated="(\d+)"')


def workbook_sheets(file: File, _: Reading) -> Iterator[Sheet]:
    """A workbook's sheets, whose cells are read when their grids are first asked for."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    assert file.path is not None
    if zipfile.is_zipfile(file.path):
        _check_extent(file.path, file.name)
    with file.path.open("rb") as stream, _naming_failure(file.name):
        book = CalamineWorkbook.from_filelike(stream)
    titles = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    optional = file.in_archive or len(titles) > 1
    for title in titles:
        sheet = Sheet(file.name, _grids(book, title, file.name), title, optional=optional)
        yield without_wonder_notes(sheet)


def _grids(book: Any, title: str, name: str) -> Iterator[Grid]:
    with _naming_failure(name):
        sheet = book.get_sheet_by_name(title)
    if not sheet.height:
        return
    limits.check_size(name, sheet.height, sheet.end[1] + 1, limits.SHEET_CELLS)
    rows, done = sheet.iter_rows(), 0
    while block := list(islice(rows, max(_CELLS_AT_ONCE // sheet.width, 500))):
        cells = np.array(block, object)
        margin = [np.full(len(cells), "", object)] * (sheet.end[1] + 1 - cells.shape[1])
        yield Grid([*margin, *cells.T], np.arange(done + 1, done + 1 + len(cells)))
        done += len(cells)


@contextmanager
def _naming_failure(name: str) -> Iterator[None]:
    from python_calamine import PasswordError

    try:
        yield
    except PasswordError:
        raise InputError(f"{name} needs a password. Save a copy without one.") from None
    except (KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as failure:  # a panic in calamine is no Exception
        if name.lower().endswith((".doc", ".ppt", ".msg")):
            raise InputError(
                f"{name} is a Word or other Office document, which is not read. "
                "Save its table as CSV."
            ) from None
        raise damaged(name, failure) from None


def _check_extent(path: Path, name: str) -> None:
    """Refuse a sheet with a far cell: calamine would fill the whole rectangle, at gigabytes."""
    with naming_damage(name), zipfile.ZipFile(path) as archive:
        for member in archive.infolist():
            if member.filename == "content.xml":
                measure = _ods_extent
            elif re.search(r"worksheets/[^/]+\.xml$", member.filename) and _may_be_far(
                archive, member
            ):
                measure = _xlsx_extent
            else:
                continue
            with archive.open(member) as stream:
                limits.check_size(name, *measure(stream), limits.SHEET_CELLS)


def _chunks(stream: IO[bytes]) -> Iterator[bytes]:
    """XML in chunks that cut no tag."""
    rest = b""
    while block := stream.read(1 << 22):
        whole, sign, rest = (rest[-4096:] + block).rpartition(b">")
        yield whole + sign


def _may_be_far(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bool:
    """Whether a sheet has a cell far from its corner. A large sheet is taken at its word."""
    with archive.open(member) as stream:
        stated = _DIMENSION.search(stream.read(4096))
        if stated and member.file_size > _TRUSTED_FROM:
            return int(stated[2]) * (position_of(stated[1].decode()) + 1) > limits.SHEET_CELLS
        stream.seek(0)
        return any(map(_FAR_CELL.search, _chunks(stream)))


def _xlsx_extent(stream: IO[bytes]) -> tuple[int, int]:
    """The rows and columns up to the last filled cell."""
    rows = columns = 0
    for chunk in _chunks(stream):
        if cells := _FILLED_CELL.findall(chunk):
            rows = max(rows, *map(int, {row for _, row in cells}))
            columns = max(columns, *(position_of(c.decode()) + 1 for c in {c for c, _ in cells}))
    return rows, columns


def _ods_extent(stream: IO[bytes]) -> tuple[int, int]:
    """The rows and columns of an ods file's largest sheet, with repeated ones counted."""
    row = column = width = 0
    largest = (0, 0)
    for chunk in _chunks(stream):
        for tag, attributes in _ODS_TAG.findall(chunk):
            repeat = _ODS_REPEAT.search(attributes)
            times = int(repeat[1]) if repeat else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + times, 0
            else:
                column += times
                if b"value-type" in attributes:
                    width = max(width, column)
                    if row * width > largest[0] * largest[1]:
                        largest = (row, width)
    return largest
