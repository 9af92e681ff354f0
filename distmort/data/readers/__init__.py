"""Users' files, read as they are.

A source becomes sheets of cells (`files`, `text`, `workbooks`, `sheets`), which are cut into blocks
under their headers (`headers`, `blocks`). Each column is judged (`layout`, `labels`, `numbers`), and
the counts are filed (`filing`, `ledger`). Year by year, totals are then set aside (`sides`,
`nesting`), and deaths meet their population (`schemes`, `pairing`, `assembly`, `joining`).
"""

import warnings
from collections.abc import Collection, Iterable
from contextlib import closing
from typing import Any

import pandas as pd

from distmort.data.readers.account import InputWarning
from distmort.data.readers.options import Reading
from distmort.data.schema import MEASURES, check_areas

__all__ = ["InputWarning", "Reading", "read_areas", "read_counts", "read_measure", "read_table"]


def read_table(source: Any, reading: Reading, text: Collection[str] = ()) -> pd.DataFrame:
    """Any table. `area` and the columns named in `text` stay text."""
    from distmort.data.readers.tables import load_table

    remarks: list[str] = []
    table = load_table(source, reading, text, remarks)
    _tell(remarks)
    return table


def read_areas(source: Any, reading: Reading) -> pd.DataFrame:
    """A table with a row for each area, or area, sex and year: a GeoDataFrame if it has boundaries."""
    from distmort.data.readers.files import name_of
    from distmort.data.readers.words import sex_of

    table = read_table(source, reading)
    if "sex" in table and pd.api.types.is_string_dtype(table["sex"]):
        table = table.assign(sex=table["sex"].map(lambda label: sex_of(label) or label, "ignore"))
    where = "the areas table" if isinstance(source, pd.DataFrame) else name_of(str(source))
    return check_areas(table, where, ["area", *(key for key in ("sex", "year") if key in table)])


def read_counts(source: Any, reading: Reading) -> tuple[pd.DataFrame, int | None]:
    """Checked tidy counts, and the age that ends the last band (None if it is open)."""
    return _read(source, reading, None)


def read_measure(source: Any, reading: Reading, measure: str) -> tuple[pd.DataFrame, int | None]:
    """The same for a source of only "deaths" or only "exposure"."""
    return _read(source, reading, measure)


def _read(source: Any, reading: Reading, measure: str | None) -> tuple[pd.DataFrame, int | None]:
    from distmort.data.readers.files import expand
    from distmort.data.readers.filing import file_counts
    from distmort.data.readers.joining import Joining, stacked
    from distmort.data.readers.ledger import Ledger
    from distmort.data.readers.pairing import Rules
    from distmort.data.readers.sheets import open_sheets

    with closing(Ledger()) as ledger:
        for each in [source] if isinstance(source, pd.DataFrame) else expand(source):
            file_counts(open_sheets(each, reading), measure, ledger, reading)
        joining = Joining(ledger, reading, Rules(), [measure] if measure else MEASURES)
        counts = stacked(list(joining))
    _tell(ledger.account.cautions())
    return counts, joining.bands.end


def _tell(cautions: Iterable[str]) -> None:
    for caution in cautions:
        warnings.warn(caution, InputWarning, stacklevel=3)
