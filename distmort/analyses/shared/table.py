"""A result table, whose columns are known before any of its rows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from distmort.core.tasks import Lazy, lazily, task
from distmort.errors import InputError
from distmort.methods.arrays import Floats


@dataclass(frozen=True, eq=False)
class Table:
    """A result: its partitions in order (`parts`), and its `columns` as {name: dtype}."""

    parts: Sequence[Lazy[pd.DataFrame]]
    columns: Mapping[str, Any]

    def to_pandas(self) -> pd.DataFrame:
        """The table, once its partitions are computed."""
        return pd.concat([conform(part, self.columns) for part in self.parts], ignore_index=True)

    def to_dask(self) -> Any:
        """The table as a Dask DataFrame, if it was built inside `lazily()`."""
        import dask.dataframe as dd

        with lazily():
            parts = [task(conform, part, dict(self.columns)) for part in self.parts]
        meta = pd.DataFrame({name: pd.Series(dtype=kind) for name, kind in self.columns.items()})
        return dd.from_delayed(parts, meta=meta, verify_meta=False)


def conform(part: pd.DataFrame, columns: Mapping[str, Any]) -> pd.DataFrame:
    """One partition with exactly the table's columns and types."""
    part = part[list(columns)].reset_index(drop=True)
    changed = {name: kind for name, kind in columns.items() if part.dtypes[name] != kind}
    return part.astype(changed) if changed else part


def columns_of(keys: Mapping[str, str], numbers: str, **others: str) -> dict[str, str]:
    """The columns of a table: its `keys`, the floats named in `numbers`, then `others`.

    >>> list(columns_of({"sex": "str"}, "deaths smr±", note="str"))  # ± adds the limits
    ['sex', 'deaths', 'smr', 'smr_lower', 'smr_upper', 'note']
    """
    floats = re.sub(r"(\w+)±", r"\1 \1_lower \1_upper", numbers).split()
    own = {**dict.fromkeys(floats, "float64"), **others}
    if clash := [name for name in keys if name in own]:
        raise InputError(f'The result has a column "{clash[0]}" of its own. Rename yours.')
    return {**keys, **own}


def join_notes(faults: Mapping[str, ArrayLike], shape: int | tuple[int, ...]) -> Any:
    """The `note` column, flattened: for each cell of `shape`, the faults that are true of it.

    >>> list(join_notes({"few": [True, False], "odd": [True, False]}, 2))
    ['few; odd', '']
    """
    bits = np.zeros(shape, np.int64)
    for bit, flags in enumerate(faults.values()):
        bits |= np.asarray(flags, np.int64) << bit
    position, kinds = pd.factorize(bits.ravel())
    texts = ["; ".join(text for bit, text in enumerate(faults) if k >> bit & 1) for k in kinds]
    return pd.array(texts, dtype="str").take(position)


def with_limits(name: str, values: Iterable[Floats]) -> dict[str, Floats]:
    """The columns `name`, `name_lower` and `name_upper`, from `values` in that order."""
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), values, strict=True))


def cross(outer: pd.DataFrame, inner: pd.DataFrame, /, **columns: Any) -> pd.DataFrame:
    """A long table with a row for each pair of rows. Arrays are (outer, inner), or flat."""
    rows = outer.take(np.repeat(np.arange(len(outer)), len(inner))).reset_index(drop=True)
    tiled = inner.take(np.tile(np.arange(len(inner)), len(outer))).reset_index(drop=True)
    flat = {name: v.ravel() if isinstance(v, np.ndarray) else v for name, v in columns.items()}
    return pd.concat([rows, tiled, pd.DataFrame(flat, copy=False)], axis=1)


def by_age(keys: pd.DataFrame, ages: ArrayLike, **columns: Any) -> pd.DataFrame:
    """A long table with a row for each group and age. Arrays are (groups, ages), or flat."""
    return cross(keys, pd.DataFrame({"age": np.asarray(ages)}), **columns)
