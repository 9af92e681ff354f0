"""Deaths that are already counted by cause, as a register's are, on their way to the readers.

Areas and ICD-10 codes make far too many combinations for the readers to judge one by one. So they
are given the deaths of all causes, and each row's causes follow it by its number.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.core.icd10 import UNKNOWN_CAUSE, runs_in
from distmort.core.keys import number_rows
from distmort.core.schema import CAUSE, MEASURES
from distmort.methods.arrays import Floats, Ints
from distmort.readers.formats.grid import Grid, Sheet, as_text
from distmort.readers.vocabulary import fold
from distmort.store.parquet_files import StoredFile, read_partition

_HEADER = re.compile(
    r"\b(causes?|causas?|causabas|ucod|icd ?\d*|cid ?10|diagnos\w+|diseases?)\b|^cod$"
)
_CAUSES = re.compile(
    r"cancer|neoplas|tumou?r|circulat|cardi|\bcvd\b|heart|stroke|respirat|digestiv|infect|diabet|"
    r"dementia|external|injur|accident|suicid|covid|disease|\bcauses?\b"
)
_ROWS_AT_ONCE = 1 << 19


class RowCauses(NamedTuple):
    """The `deaths` of each `cause`, a position in `labels`, in order of a sheet's rows.

    Those of the row with the number n are at `bounds[n - 1] : bounds[n]`.
    """

    bounds: Ints
    cause: Ints
    deaths: Floats
    labels: list[str]


@dataclass(eq=False)
class CodedSheet(Sheet):
    """A sheet of deaths from all causes, with the `causes` of each row."""

    causes: RowCauses | None = None


def is_cause(header: str) -> bool:
    """Whether a column's name says that it holds causes of death.

    >>> is_cause("Underlying cause (ICD-10)"), is_cause("icd10"), is_cause("place of death")
    (True, True, False)
    """
    return bool(_HEADER.search(fold(header)))


def holds_causes(key: str, labels: Collection[str]) -> bool:
    """Whether a key is of causes: by its name, or by its `labels` if they head columns or sheets.

    >>> holds_causes("column", ["Cancer", "I20-I25", "other"]), holds_causes("sheet", ["a", "b"])
    (True, False)
    """
    if key not in ("column", "sheet", "heading"):
        return is_cause(key)
    known = [
        label
        for label in labels
        if _CAUSES.search(fold(label)) or ("-" in label and runs_in(label))
    ]
    return len(known) >= max(len(labels) / 3, 2)


def coded_sheet(frame: pd.DataFrame, where: str) -> Sheet:
    """A sheet of the counts in `frame`, which has keys, `age`, `deaths` and perhaps `cause`.

    Rows of one cell are added up. `where` names the sheet, and no other of the same ingest.
    """
    measures = [name for name in MEASURES if name in frame]
    keys = [name for name in frame if name not in (CAUSE, *measures)]
    row, cells = number_rows(frame, sorted(keys, key=lambda key: key == "age"))
    columns = [_labels(column) for _, column in cells.items()]
    columns += [pa.array(np.bincount(row, frame[name], len(cells))) for name in measures]

    def grids() -> Iterator[Grid]:
        whole = Grid(columns, np.arange(len(cells)) + 1)
        for first in range(0, len(cells), _ROWS_AT_ONCE):
            yield whole[first : first + _ROWS_AT_ONCE]

    causes = _row_causes(frame, row, len(cells)) if CAUSE in frame else None
    return CodedSheet(where, grids(), names=[*cells, *measures], causes=causes)


def stored_sheet(file: StoredFile, age_end: int | None) -> Sheet:
    """A partition of a store, with any causes, so that they go with its counts into another."""
    rows = read_partition(file)
    if file.causes:
        rows = pd.concat(
            [rows.assign(deaths=0.0), read_partition(file.causes).assign(exposure=0.0)]
        )
    if age_end is not None:
        starts = np.unique(rows["age"])
        labels = [f"{a}-{b - 1}" for a, b in zip(starts, [*starts[1:], age_end], strict=True)]
        rows["age"] = pd.Categorical.from_codes(starts.searchsorted(rows["age"]), pd.Index(labels))
    return coded_sheet(rows, "the store")


def _labels(column: pd.Series) -> pa.Array:
    if isinstance(column.dtype, np.dtype):
        return pa.array(column.to_numpy())
    codes, labels = pd.factorize(column, use_na_sentinel=False)
    texts = ["" if pd.isna(label) else as_text(label) for label in labels.tolist()]
    return pa.DictionaryArray.from_arrays(codes.astype(np.int32), pa.array(texts, pa.utf8()))


def _row_causes(frame: pd.DataFrame, row: Ints, rows: int) -> RowCauses:
    codes, labels = pd.factorize(frame[CAUSE], use_na_sentinel=False)
    texts = ["" if pd.isna(label) else as_text(label) for label in labels.tolist()]
    order = np.argsort(row, kind="stable")
    return RowCauses(
        np.append(0, np.cumsum(np.bincount(row, minlength=rows))),
        codes.astype(np.int32)[order],
        frame["deaths"].to_numpy()[order],
        [text or UNKNOWN_CAUSE for text in texts],
    )
