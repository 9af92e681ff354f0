"""A result table, whose columns are known before any of its rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from distmort.core.tasks import Lazy, lazily, task
from distmort.errors import InputError


@dataclass(frozen=True, eq=False)
class Table:
    """The `parts`, in order. Each is cut down and converted to `columns` ({name: dtype})."""

    parts: Sequence[Lazy[pd.DataFrame]]
    columns: Mapping[str, Any]

    def to_pandas(self) -> pd.DataFrame:
        """The table, once its parts are computed."""
        return pd.concat([conform(part, self.columns) for part in self.parts], ignore_index=True)

    def to_dask(self) -> Any:
        """The table as a Dask DataFrame, if it was built inside `lazily()`."""
        import dask.dataframe as dd

        with lazily():
            parts = [task(conform, part, dict(self.columns)) for part in self.parts]
        meta = pd.DataFrame({name: pd.Series(dtype=kind) for name, kind in self.columns.items()})
        return dd.from_delayed(parts, meta=meta, verify_meta=False)


def conform(part: pd.DataFrame, columns: Mapping[str, Any]) -> pd.DataFrame:
    """One part with exactly the table's columns and types."""
    return part[list(columns)].astype(dict(columns)).reset_index(drop=True)


def columns_of(keys: Mapping[str, str], numbers: str, **others: str) -> dict[str, str]:
    """The `keys`, then the float columns named in `numbers`, then `others`.

    >>> columns_of({"sex": "str"}, "deaths smr", note="str")
    {'sex': 'str', 'deaths': 'float64', 'smr': 'float64', 'note': 'str'}
    """
    own = {**dict.fromkeys(numbers.split(), "float64"), **others}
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


def by_age(keys: pd.DataFrame, ages: ArrayLike, **columns: Any) -> pd.DataFrame:
    """A long table with a row for each group and age. Arrays are (groups, ages), or flat."""
    ages = np.asarray(ages)
    rows = keys.take(np.repeat(np.arange(len(keys)), len(ages))).reset_index(drop=True)
    flat = {name: v.ravel() if isinstance(v, np.ndarray) else v for name, v in columns.items()}
    values = pd.DataFrame({"age": np.tile(ages, len(keys)), **flat}, copy=False)
    return pd.concat([rows, values], axis=1)
