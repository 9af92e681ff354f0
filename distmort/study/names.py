"""The names of areas that came with the counts, for a result that has no table of areas."""

import pandas as pd

from distmort.store.parquet_files import read_partition
from distmort.store.store import Store

_COLUMNS = ["area", "name"]


def has_names(store: Store) -> bool:
    """Whether the counts have a name beside each area's code."""
    return set(_COLUMNS) <= set(store.columns)


def names_table(store: Store) -> bytes:
    """A Parquet table of each area's code and its latest name."""
    each = (read_partition(file, _COLUMNS).drop_duplicates().astype("str") for file in store.parts)
    names = pd.concat(each).drop_duplicates("area", keep="last").sort_values("area")
    return bytes(names.to_parquet(index=False))
