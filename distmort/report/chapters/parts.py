"""What a chapter is made of. All of it is plain text: the page's templates add the markup."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd
from matplotlib.figure import Figure

from distmort.report.formatting import (
    MISSING,
    Measure,
    capital,
    counted,
    joined,
    key_value,
    noun,
    number,
)
from distmort.report.result import Section

OVERALL = "the whole study area"
"""What all the areas together are called, as they need not be a nation."""
MOST_ROWS = 60
_FIRST_ROWS = 10


class Picture(NamedTuple):
    """A figure that is yet to be drawn. `alt` describes it to someone who cannot see it."""

    title: str
    caption: str
    alt: str
    draw: Callable[[], Figure]


class PrintedTable(NamedTuple):
    """A table as it is printed. The first `keys` columns name the row."""

    title: str
    header: list[str]
    rows: list[list[str]]
    keys: int
    left_out: int = 0


class Readings(NamedTuple):
    """A measure for the map to explore. The `table` has one row for each value of the `keys`.

    One key may hold places, and each of the others becomes a choice beside the map. A table with
    no places gives the overall figure. Places are compared with that, or else with a fixed
    `reference`, such as 100 for an SMR, which may have a name. A measure that is not `mapped`,
    such as a count, is only listed among a place's figures. The measure `mx`, with `age` among
    the keys, gives each place's age curve.
    """

    table: pd.DataFrame
    keys: Sequence[str]
    measure: Measure
    high_is_good: bool = False
    reference: float | None = None
    reference_name: str = ""
    mapped: bool = True
    interval: str = "confidence"


class Headline(NamedTuple):
    """A number to print large, and a word or two to go under it."""

    value: str
    label: str


@dataclass
class Chapter:
    """A chapter: its `finding`, what the finding's brackets hold (`limits`), and its `details`."""

    title: str
    finding: str
    limits: str = ""
    headlines: list[Headline] = field(default_factory=list)
    details: list[str] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    grids: list[PrintedTable] = field(default_factory=list)
    readings: list[Readings] = field(default_factory=list)


def grid(
    title: str,
    table: pd.DataFrame,
    keys: Sequence[str],
    measures: Sequence[Measure],
    most: int = MOST_ROWS,
) -> PrintedTable:
    """A table to print: keys, each measure that has a figure with its limits, and any notes."""
    shown = table.head(most)
    measures = [m for m in measures if m.column in table and table[m.column].notna().any()]
    noted = "note" in shown and bool((shown["note"].fillna("") != "").any())
    rows = [
        [key_value(key, row[key]) for key in keys]
        + [_cell(row, measure) for measure in measures]
        + ["" if pd.isna(row["note"]) else row["note"] for _ in range(noted)]
        for row in shown.to_dict("records")
    ]
    header = [capital(noun(key)) for key in keys] + [m.label for m in measures] + ["Note"] * noted
    return PrintedTable(title, header, rows, len(keys), len(table) - len(shown))


def first_rows(section: Section) -> Chapter:
    """The chapter of a section about which nothing more can be said."""
    sizes = [f"{name} ({counted(facts['rows'], 'row')})" for name, facts in section.tables.items()]
    chapter = Chapter(capital(noun(section.name)), f"This analysis gave {joined(sizes)}.")
    for name in filter(section.has, section.tables):
        table = section.table(name, last=True)
        figures = list(table.select_dtypes("float"))
        keys = [column for column in table if column not in (*figures, "note")]
        measures = [Measure(column, column, digits=_digits(table[column])) for column in figures]
        measures = [m for m in measures if not m.column.endswith(("_lower", "_upper"))]
        chapter.grids.append(grid(f"The first rows of {name}", table, keys, measures, _FIRST_ROWS))
    return chapter


def _digits(column: pd.Series) -> int:
    size = column.abs().median()
    return 0 if (column.dropna() % 1 == 0).all() else 1 if size >= 10 else 3 if size >= 0.1 else 5


def _cell(row: Mapping[str, object], measure: Measure) -> str:
    if pd.isna(row[measure.column]):
        return MISSING
    limits = measure.limits(row)
    return number(row[measure.column], measure.digits) + (f" ({limits})" if limits else "")
