"""All the tables of a result as one workbook, whose first sheet says what they are."""

import re
from pathlib import Path

import pandas as pd

from distmort.errors import InputError
from distmort.report import provenance
from distmort.report.formatting import counted, joined
from distmort.report.result import Place, Result, open_result
from distmort.store import export
from distmort.store.export import SHEET_ROWS

MOST_SHEETS = 4
"""A table that would fill more sheets than this is of no use in a spreadsheet."""

_MOST_NOTES = 20
_COLUMNS = [
    "A column that ends in _lower or _upper is a limit of the column without that ending.",
    "An empty cell has no figure, and the row's note says why. Age is the start of a band.",
    "Exposure is in person-years, and ex is life expectancy in years, over the ages studied.",
    "The rates crude, asmr and adsmr are per 100,000; mx is per person-year.",
    "An smr is 100 at the reference rates; f1 and f2 are 1 at the national rate.",
]


def write_workbook(result: Place, out: Place, threshold: int | None = None) -> list[str]:
    r"""Write a result's tables to an xlsx file.

    A table too long for one sheet goes on to the next, and one too long for four is left out. A
    `threshold` withholds counts of deaths below it; by default the study's own is used.

    Returns the names of the tables left out. The example's data are made up.

    >>> import pathlib, tempfile, distmort
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "made_up.csv").write_text("age,deaths,exposure\n0,20,10000\n65,500,10000")
    >>> _ = (folder / "study.toml").write_text("simulated = true\n[rates]\ncounts = 'made_up.csv'")
    >>> summary = distmort.run(folder / "study.toml", out=folder, workers=1)
    >>> distmort.report.write_workbook(folder, folder / "tables.xlsx")
    []
    """
    if Path(out).suffix.lower() != ".xlsx":
        raise InputError(f'The workbook cannot be written to "{out}". End the name in .xlsx.')
    opened = open_result(result, threshold)
    sheets: dict[str, pd.DataFrame] = {}
    contents, left_out = [], []
    for section in opened.sections:
        contents += ["", f"Section {section.name}: analysis {section.analysis}"]
        for name, facts in section.tables.items():
            size = f"Table {name}, {counted(facts['rows'], 'row')}"
            if facts["rows"] > MOST_SHEETS * SHEET_ROWS:
                left_out.append(f"{section.name}.{name}")
                contents.append(f"{size}: too long for a workbook. It is in {facts['path']}.")
                continue
            own = _sheets(section.table(name), f"{section.name} {name}", len(sheets) + 1)
            sheets |= own
            contents.append(f"{size}: sheet {joined(f'“{title}”' for title in own)}.")
        contents += [f"Note: {note}" for note in provenance.notes(section)[:_MOST_NOTES]]
        contents += [f"Option {name}: {value}" for name, value in provenance.settings(section)]
    notes = pd.DataFrame({"Notes": [*_preface(opened), "", *_COLUMNS, *contents]})
    export.write_workbook({"Notes": notes, **sheets}, out)
    return left_out


def _sheets(table: pd.DataFrame, name: str, first: int) -> dict[str, pd.DataFrame]:
    """Sheets are numbered, so that their titles stay distinct when cut to Excel's 31 letters."""
    name, rows = re.sub(r"[^\w -]", "_", name), SHEET_ROWS
    starts = range(0, max(len(table), 1), rows)
    return {f"{n} {name}"[:31]: table.iloc[at : at + rows] for n, at in enumerate(starts, first)}


def _preface(result: Result) -> list[str]:
    manifest, lines = result.manifest, [result.title]
    if result.simulated:
        lines.append(
            "SIMULATED DATA: these figures rest on simulated data, and must not be quoted as real."
        )
    lines.append(f"Result {manifest['name']}, made by distmort {manifest['versions']['distmort']}.")
    if result.threshold:
        lines.append(
            f"Counts of deaths below {result.threshold} are withheld, with the figures "
            "beside them. They may still follow from totals, or from other tables."
        )
    return lines
