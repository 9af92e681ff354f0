"""The levels of parents within which areas are nested."""

import pandas as pd

from distmort.core.keys import number_rows
from distmort.errors import InputError
from distmort.methods.arrays import Ints


def levels_of(table: pd.DataFrame) -> list[tuple[str, Ints]]:
    """The levels of a table of areas from the top down, each with the number of every parent.

    A parent is known by its name and those above, so towns may share a name. A level that divides
    the areas no further than the one above, or into single areas, is left out: its variance could
    not be told from that of the other.

    >>> levels_of(pd.DataFrame({"area": list("abc"), "region": ["N", "S", "N"], "land": "X"}))
    [('region', array([0, 1, 0]))]
    """
    names = sorted(table.columns.drop("area"), key=lambda name: -table[name].nunique())[::-1]
    levels, above = [], 1
    for depth, name in enumerate(names):
        if table[name].hasnans:
            raise InputError(
                f'Area "{table["area"][table[name].isna()].iloc[0]}" has no {name}. '
                f'Fill it in, or leave "{name}" out of nest.'
            )
        parent, parents = number_rows(table, names[: depth + 1])
        if above < len(parents) < len(table):
            levels.append((name, parent))
        above = len(parents)
    return levels
