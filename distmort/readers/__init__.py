"""Users' files, read as they are.

`formats` opens a file as sheets of cells. `layout` finds their tables and gathers the raw counts.
Year by year, `join` then sets totals aside and brings deaths to their population. Tables that are
not counts take the shorter way through `tables`.
"""

import warnings
from collections.abc import Collection, Iterable, Iterator
from typing import Any

import pandas as pd

from distmort.core.schema import MEASURES, check_areas
from distmort.errors import InputWarning
from distmort.readers.formats import files
from distmort.readers.formats.entries import reading_of
from distmort.readers.options import Reading

__all__ = ["Reading", "files", "read_areas", "read_counts", "read_measure", "read_table"]


def read_table(source: Any, reading: Reading, text: Collection[str] = ()) -> pd.DataFrame:
    """Any table. `area` and the columns named in `text` stay text."""
    from distmort.readers.tables import load_table

    remarks: list[str] = []
    table = load_table(source, reading, {"area", *text}, remarks)
    _tell(remarks)
    return table


def read_areas(source: Any, reading: Reading) -> pd.DataFrame:
    """A row for each area (and any sex and year): a GeoDataFrame if there are boundaries."""
    from distmort.readers.vocabulary import sex_of, totals_among

    table = read_table(source, reading)
    if "sex" in table and pd.api.types.is_string_dtype(table["sex"]):
        table = table.assign(sex=table["sex"].map(lambda label: sex_of(label) or label, "ignore"))
    if "area" in table and len(totals := totals_among(table["area"].dropna().tolist()[-1:])):
        table = table[~table["area"].isin(totals)] if len(table) > 1 else table
    where = "the areas table" if isinstance(source, pd.DataFrame) else files.name_of(str(source))
    keys = ["area", *(key for key in ("sex", "year") if key in table)]
    if "area" in table and str(table.dtypes.get("geometry")) == "geometry":
        from distmort.readers.formats.boundaries import join_parts

        table = join_parts(table, keys, where)
    _tell(_near_spellings(table.drop(columns=["area", "name"], errors="ignore"), where))
    return check_areas(table, where, keys)


def _near_spellings(table: pd.DataFrame, where: str) -> Iterator[str]:
    """A caution for each column in which a slip of the keys would part one group into two."""
    for name, column in table.items():
        seen: dict[str, str] = {}
        for label in column.dropna().unique().tolist() if column.dtype == "str" else ():
            if (other := seen.setdefault(label.casefold().strip(". "), label)) != label:
                yield f'{where} has {name} "{other}" and "{label}", which were kept apart.'
                break


def read_counts(source: Any, reading: Reading) -> tuple[pd.DataFrame, int | None]:
    """Checked tidy counts, and the age that ends the last band (None if it is open)."""
    return _read(source, reading, None)


def read_measure(source: Any, reading: Reading, measure: str) -> tuple[pd.DataFrame, int | None]:
    """The same for a source of only "deaths" or only "exposure"."""
    return _read(source, reading, measure)


def _read(source: Any, reading: Reading, measure: str | None) -> tuple[pd.DataFrame, int | None]:
    from distmort.readers.formats.sheets import open_sheets
    from distmort.readers.join.joining import Joining, stacked
    from distmort.readers.join.pairing import JoinRules
    from distmort.readers.layout.extract import extract_counts
    from distmort.readers.layout.gathering import gather

    reading = reading_of(source, reading)
    each = [source] if isinstance(source, pd.DataFrame) else files.expand(source)
    with gather(extract_counts(open_sheets(one, reading), measure, reading) for one in each) as raw:
        joining = Joining(raw, reading, JoinRules(), [measure] if measure else MEASURES)
        counts = stacked(list(joining))
    _tell(joining.account.cautions())
    return counts, joining.bands.end


def _tell(cautions: Iterable[str]) -> None:
    for caution in cautions:
        warnings.warn(caution, InputWarning, stacklevel=3)
