"""Eurostat's TSV, whose first column packs several keys: `freq,unit,sex,age,geo\\TIME_PERIOD`."""

import re
from collections.abc import Iterator
from itertools import chain

import pyarrow as pa

from distmort.readers.formats.grid import Grid, Sheet

_PACKED = re.compile(r"(\w+(?:,\w+)+)\\\w+")


def split_packed_keys(sheet: Sheet) -> None:
    """Give each packed key a column of its own, if the sheet has any."""
    if sheet.delimiter != "\t" or (first := next(sheet.grids, None)) is None:
        return
    sheet.grids = chain([first], sheet.grids)
    if header := _PACKED.fullmatch(first.columns[0][0].as_py().strip()):
        sheet.grids = _split(sheet.grids, header[1].count(",") + 1)
        sheet.delimiter = ","  # as in all Eurostat's files, the decimal mark is a point


def _split(grids: Iterator[Grid], width: int) -> Iterator[Grid]:
    for grid in grids:
        cells = (cell.partition("\\")[0] + "," * width for cell in grid.columns[0].tolist())
        keys = zip(*(cell.split(",")[:width] for cell in cells), strict=True)
        yield Grid([*(pa.array(key, pa.utf8()) for key in keys), *grid.columns[1:]], grid.rows)
