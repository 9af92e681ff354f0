"""Users' files, read as they are.

`formats` opens a file as sheets of cells. `layout` finds their tables and gathers the raw counts.
Year by year, `join` then sets totals aside and brings deaths to their population. Tables that are
not counts take the shorter way through `tables`.
"""

import warnings
from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

import pandas as pd

from distmort.core.schema import MEASURES, check_areas
from distmort.errors import InputWarning
from distmort.readers.formats.boundaries import join_parts
from distmort.readers.options import Reading
from distmort.readers.source import resolve

__all__ = ["Reading", "read_areas", "read_counts", "read_measure", "read_table"]


class CountsRead(NamedTuple):
    """Checked tidy counts, and the age that ends the last band (None if it is open).

    `causes` has the deaths again by cause, if they have causes and those were asked for.
    """

    counts: pd.DataFrame
    age_end: int | None
    causes: pd.DataFrame | None = None

    @property
    def stated(self) -> frozenset[int]:
        """The lower bounds of the bands, if labels stated them and did not leave it to the rows."""
        return frozenset(self.counts.attrs.get("starts", ()))


def read_table(source: Any, reading: Reading, text: Collection[str] = ()) -> pd.DataFrame:
    """A source's table, in which `area` and the columns named in `text` stay text."""
    from distmort.readers.tables import load_table

    remarks: list[str] = []
    table = load_table(source, reading, {"area", *text}, remarks)
    _tell(remarks)
    return table


def read_areas(source: Any, reading: Reading) -> pd.DataFrame:
    """A row for each area (and any sex and year): a GeoDataFrame if there are boundaries."""
    from distmort.readers.vocabulary import sex_of, totals_among

    source = resolve(source, reading)
    table, where = read_table(source, reading), source.name("the areas table")
    if "sex" in table and pd.api.types.is_string_dtype(table["sex"]):
        table = table.assign(sex=table["sex"].map(lambda label: sex_of(label) or label, "ignore"))
    if "area" in table and len(totals := totals_among(table["area"].dropna().tolist()[-1:])):
        table = table[~table["area"].isin(totals)] if len(table) > 1 else table
    keys = ["area", *(key for key in ("sex", "year") if key in table)]
    if "area" in table and str(table.dtypes.get("geometry")) == "geometry":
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


def read_counts(source: Any, reading: Reading) -> CountsRead:
    """The deaths and exposures of a source."""
    return read_measure(source, reading, None)


def read_measure(source: Any, reading: Reading, measure: str | None) -> CountsRead:
    """The counts of a source that holds only "deaths" or only "exposure", or for None both."""
    from distmort.readers.join.causes import causes_or_unknown
    from distmort.readers.join.joining import Joining, stacked
    from distmort.readers.join.pairing import JoinRules
    from distmort.readers.layout.extract import extract_counts
    from distmort.readers.layout.gathering import gather

    source = resolve(source, reading)
    reading = source.reading
    with gather(extract_counts(sheets, measure, reading) for sheets in source.sheets()) as raw:
        joining = Joining(raw, reading, JoinRules(), [measure] if measure else MEASURES)
        frames, causes = zip(*((frame, joining.causes) for frame in joining), strict=True)
    counts, by_cause = stacked(frames), None
    if any(each is not None for each in causes):
        by_cause = stacked([*map(causes_or_unknown, frames, causes)])
    if all(own.stated for own in joining.table_bands.values()):
        counts.attrs["starts"] = joining.bands.starts.tolist()
    _tell(joining.account.cautions())
    return CountsRead(counts, joining.bands.end, by_cause)


def _tell(cautions: Iterable[str]) -> None:
    for caution in cautions:
        warnings.warn(caution, InputWarning, stacklevel=3)
