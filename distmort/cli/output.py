"""A result on standard output: a table to read on a terminal, and otherwise CSV."""

import sys

import pandas as pd

from distmort.store.export import write_csv

_MOST_ROWS, _MOST_NOTES = 200, 8


def print_table(frame: pd.DataFrame) -> None:
    """Show `frame` as suits whoever is listening."""
    if not sys.stdout.isatty():
        write_csv(frame, sys.stdout)
        return
    print(readable(frame))
    if len(frame) > _MOST_ROWS:
        print(f"… {len(frame) - _MOST_ROWS:,} more rows. Write them all with --out FILE.")


def readable(frame: pd.DataFrame) -> str:
    """The first rows, rounded and aligned, without the columns that are empty."""
    shown = frame.head(_MOST_ROWS)
    columns = {name: _cells(shown[name]) for name in shown}
    filled = pd.DataFrame({name: cells for name, cells in columns.items() if any(cells)})
    return filled.to_string(index=False) if len(filled) else "No rows."


def summarise_notes(frame: pd.DataFrame) -> None:
    """Say on standard error which notes the rows carry, so that none is overlooked."""
    if "note" not in frame:
        return
    rows: dict[str, int] = {}
    for notes, count in frame["note"].value_counts().items():
        for note in filter(None, notes.split("; ")):
            rows[note] = rows.get(note, 0) + count
    for note in sorted(rows, key=lambda note: -rows[note])[:_MOST_NOTES]:
        print(f"Note on {rows[note]:,} of {len(frame):,} rows: {_printable(note)}", file=sys.stderr)
    if len(rows) > _MOST_NOTES:
        print(f"The note column has {len(rows) - _MOST_NOTES:,} other notes.", file=sys.stderr)


def _cells(column: pd.Series) -> list[str]:
    if column.dtype.kind != "f":
        return ["" if pd.isna(value) else _printable(str(value)) for value in column]
    typical = column.abs().median() if column.notna().any() else 0
    whole = typical >= 1000 or (column.dropna() % 1 == 0).all()
    decimals = 0 if whole else 2 if typical >= 2 else 3 if typical >= 0.2 else 5
    return ["" if pd.isna(value) else f"{value:,.{decimals}f}" for value in column]


def _printable(text: str) -> str:
    """Keep a name from moving the cursor or changing the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
