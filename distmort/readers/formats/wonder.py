"""CDC WONDER's exports, which have totals among their rows and their query below them."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from distmort.readers.formats.grid import Grid, Sheet, as_text, coded

_END = "---"
_HIDDEN = re.compile(r"Show (Suppressed|Zero Values): False")


def without_wonder_notes(sheet: Sheet) -> Sheet:
    """The sheet, less the "Total" rows and the footer if it proves to be from WONDER."""
    sheet.grids = _grids(sheet.grids, sheet)
    return sheet


def is_wonder(header: Sequence[str]) -> bool:
    """Whether a header has WONDER's notes, and then labels with their codes.

    >>> is_wonder(["Notes", "Sex", "Sex Code", "Deaths"]), is_wonder(["Notes", "Sex", "Deaths"])
    (True, False)
    """
    return list(header[:1]) == ["Notes"] and any(f"{name} Code" in header for name in header)


def _grids(grids: Iterator[Grid], sheet: Sheet) -> Iterator[Grid]:
    if (first := next(grids, None)) is None:
        return
    grids = chain([first], grids)
    if not is_wonder(sheet.names or [as_text(cell) for cell in first[:1].cells()[0]]):
        yield from grids
        return
    footer: list[str] = []
    for grid in grids:
        codes, labels = coded(grid.columns[0])
        notes = np.array(labels, object)[codes]
        end = 0 if footer else np.append(np.flatnonzero(notes == _END), len(grid))[0]
        footer += notes[end:].tolist()
        if len(rows := np.flatnonzero(notes[:end] != "Total")):
            yield grid[rows]
    if hidden := [f'"Show {line[1]}"' for line in map(_HIDDEN.fullmatch, footer) if line]:
        sheet.remarks.append(
            f"{sheet.where} was exported without {' or '.join(hidden)}, so WONDER left out any "
            "such rows, with their population. Export it again with them shown."
        )
