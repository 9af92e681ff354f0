"""Key columns: their types, and rows numbered by the distinct combinations of them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from distmort.methods.arrays import Ints

_DENSE = 1 << 22


def key_dtype(name: str, dtype: Any) -> str:
    """The plain type that a key column has in results. Area codes are always text."""
    if isinstance(dtype, pd.CategoricalDtype):
        dtype = dtype.categories.dtype
    dtype = pd.api.types.pandas_dtype(dtype)
    if name == "area":
        return "str"
    if isinstance(dtype, np.dtype):
        return {"i": "int64", "u": "int64", "f": "float64", "b": "bool"}.get(dtype.kind, "str")
    return {"i": "Int64", "u": "Int64", "f": "float64", "b": "boolean"}.get(dtype.kind, "str")


def number_rows(frame: pd.DataFrame, keys: Sequence[str]) -> tuple[Ints, pd.DataFrame]:
    """Each row's group number, and the groups' keys in sorted order with missing values last.

    This is `groupby(keys).ngroup()`, several times faster on dictionary-coded columns.

    >>> numbers, groups = number_rows(pd.DataFrame({"sex": ["m", "f", "m"]}), ["sex"])
    >>> numbers.tolist(), groups.sex.tolist()
    ([1, 0, 1], ['f', 'm'])
    """
    numbers: Ints = np.zeros(len(frame), np.intp)
    groups = pd.DataFrame(index=range(min(len(frame), 1)))
    for position, key in enumerate(keys):
        codes, values = _codes(frame[key])
        combined = numbers * len(values) + codes if position else codes
        numbers, present = compact(combined, len(groups) * len(values))
        earlier, own = np.divmod(present, max(len(values), 1))
        groups = groups.iloc[earlier].reset_index(drop=True)
        groups[key] = values.take(own)
    return numbers, groups


def compact(codes: Ints, size: int) -> tuple[Ints, Ints]:
    """Renumber `codes` (below `size`) without gaps; also give the codes that occur."""
    if size > max(_DENSE, 4 * len(codes)):
        present, numbers = np.unique(codes, return_inverse=True)
        return numbers, present
    seen = np.zeros(size, bool)
    seen[codes] = True
    numbers = codes.astype(np.intp, copy=False) if seen.all() else (np.cumsum(seen) - 1)[codes]
    return numbers, np.flatnonzero(seen)


def describe(cell: Mapping[str, Any] | pd.Series) -> str:
    """A cell's keys, for a message.

    >>> describe({"area": "0114", "year": 2019})
    'area "0114", year 2019'
    """
    return ", ".join(
        f'{name} "{value}"' if isinstance(value, str) else f"{name} {value}"
        for name, value in cell.items()
    )


def _codes(column: pd.Series) -> tuple[Ints, pd.Index]:
    """Positions among a column's sorted distinct values."""
    if isinstance(column.dtype, pd.CategoricalDtype) and not column.hasnans:
        codes, values = column.cat.codes.to_numpy(), column.cat.categories
    else:
        codes, values = pd.factorize(column, use_na_sentinel=False)
    dtype = key_dtype(str(column.name), values.dtype)
    if values.hasnans and dtype == "int64":
        dtype = "Int64"
    values = values.astype(dtype)
    if values.is_monotonic_increasing:
        return codes, values
    values, order = values.sort_values(return_indexer=True)
    return np.argsort(order).take(codes), values
