"""What the keys of a result table are for: time, sex, or the groups that are compared."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Self

import pandas as pd

from distmort.core.schema import TIMES
from distmort.errors import InputError, listing


@dataclass(frozen=True)
class Keys:
    """A table's key columns by their roles. Each role is a list, which may be empty."""

    time: list[str]
    sex: list[str]
    groups: list[str]

    @classmethod
    def of(cls, table: pd.DataFrame, before: str) -> Self:
        """The keys of a table, which are its columns up to `before`."""
        require(table, [before])
        names = list(table.columns[: table.columns.get_loc(before)])
        time = [name for name in TIMES if name in names][:1]
        sex = [name for name in names if name == "sex"]
        return cls(time, sex, [name for name in names if name not in time + sex])

    @property
    def all(self) -> list[str]:
        """Every key, in the order in which they are said."""
        return [*self.groups, *self.sex, *self.time]

    @property
    def compared(self) -> "Keys":
        """The keys that a figure compares: the groups, or else the sexes."""
        return self if self.groups else Keys(self.time, [], self.sex)


def require(table: pd.DataFrame, columns: Sequence[str]) -> None:
    """Refuse a table that is not of the kind that a figure shows."""
    if lacking := [name for name in columns if name not in table.columns]:
        raise InputError(
            f"The table has no column {listing(lacking)}. Its columns are "
            f"{listing(table.columns, 20)}. Give the table as its analysis made it."
        )


def split(
    table: pd.DataFrame, keys: Sequence[str]
) -> Iterator[tuple[dict[str, Any], pd.DataFrame]]:
    """The values of the keys and their rows, in the table's order. No keys give one part."""
    if not keys:
        yield from [({}, table)] if len(table) else []
        return
    for values, rows in table.groupby(list(keys), sort=False, dropna=False, observed=True):
        yield dict(zip(keys, values, strict=True)), rows


def count(table: pd.DataFrame, keys: Sequence[str]) -> int:
    """The number of parts that `split` gives."""
    return len(table[list(keys)].drop_duplicates()) if keys else min(len(table), 1)


def latest(table: pd.DataFrame) -> pd.DataFrame:
    """The rows of the last year or period, if the table has either."""
    time = next((name for name in TIMES if name in table), None)
    if time is None or table[time].isna().all():
        return table
    return table[table[time] == max(table[time].dropna().unique())]


def youngest(table: pd.DataFrame) -> pd.DataFrame:
    """The rows of the first age."""
    return table[table["age"] == table["age"].min()]


def without_blank(table: pd.DataFrame, groups: Sequence[str]) -> pd.DataFrame:
    """The rows but for the group with a blank key, which is a remainder and no region or class."""
    kept = table.dropna(subset=list(groups), how="all")
    return kept if len(kept) else table


def is_ranked(table: pd.DataFrame, groups: Sequence[str]) -> bool:
    """Whether the groups are numbered steps of a scale, such as deciles, and not mere codes."""
    if len(groups) != 1 or not pd.api.types.is_numeric_dtype(table[groups[0]]):
        return False
    return groups[0].lower().endswith(("tile", "cile"))
