"""Tables whose columns have names and types already, and their columns of lists or shapes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.readers import vocabulary
from distmort.readers.formats.grid import as_text


@dataclass(frozen=True, eq=False)
class TypedTable:
    """One of a file's tables: a GeoDataFrame, in its own CRS, if it has boundaries.

    `titles` are what the file says of it, and `remarks` what was assumed in reading it.
    """

    title: str
    table: pd.DataFrame
    titles: Sequence[str] = ()
    remarks: Sequence[str] = ()


def with_value_labels(frame: pd.DataFrame, labels: Mapping[str, Mapping[Any, str]]) -> pd.DataFrame:
    """A frame with labels in place of the codes that have them. Places keep their codes too."""
    for name, own in labels.items():
        column, named = frame[name], pd.Series(list(own.values()), list(own), object)
        if not column.isin(named.index).any():
            continue
        shared = named.duplicated(keep=False)
        named[shared] = [f"{as_text(code)} {label}" for code, label in named[shared].items()]
        labelled = column.map(named).astype(object).where(column.isin(named.index), column)
        if vocabulary.is_place(name) and f"{name} name" not in frame:
            frame.insert(
                list(frame).index(name) + 1, f"{name} name", labelled.map(as_text, "ignore")
            )
        else:
            frame[name] = labelled.infer_objects()
    return frame


def flat(frame: pd.DataFrame) -> pd.DataFrame:
    """A frame with one column of shapes at most, and with lists and records written as text."""
    shapes = [name for name, kind in frame.dtypes.items() if str(kind) == "geometry"]
    if shapes:
        own = getattr(frame, "active_geometry_name", None) or shapes[0]
        frame = frame.drop(columns=[name for name in shapes if name != own])
    nested = [name for name, column in frame.items() if is_nested(column)]
    if nested:
        frame = frame.copy()
    for name in nested:
        cells = (c.tolist() if isinstance(c, np.ndarray) else c for c in frame[name].tolist())
        frame[name] = pd.Series(list(cells), frame.index, object).map(str, "ignore").astype("str")
    return frame


def is_nested(column: pd.Series) -> bool:
    """Whether some cell of a column is a list or a record."""
    if isinstance(column.dtype, pd.ArrowDtype):
        return pa.types.is_nested(column.dtype.pyarrow_dtype)
    kinds = set(map(type, column.tolist())) if column.dtype == object else ()
    return any(issubclass(kind, list | dict | set | np.ndarray) for kind in kinds)
