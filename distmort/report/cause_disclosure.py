"""The cells of a table by cause that must be withheld, beside the small ones, to protect those.

A group's deaths from all causes are published elsewhere, and a cause's deaths in all the groups
follow from the expected deaths. So a lone blank in a row or a column could be worked out. A blank
is safe if it is a corner of a rectangle of blanks: deaths could be moved around that rectangle
without changing any total.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.schema import CAUSE, STRATA
from distmort.methods.arrays import Flags, Floats

DEATHS = ("deaths", "deaths_first", "deaths_second")
"""The columns in which a table by cause may count deaths."""

_ZERO = 1e9
"""The cost of withholding a zero. It protects little, as a reader may know that it is one."""


def is_by_cause(table: pd.DataFrame) -> bool:
    """Whether a table splits deaths by cause, or by the codes that make up each cause."""
    is_split = CAUSE in table or {"code", "counts_as"} <= set(table.columns)
    return is_split and any(name in table for name in DEATHS)


def to_withhold(table: pd.DataFrame, keys: Sequence[str], threshold: int) -> Flags:
    """The rows with a small count, and those that must go with them. `keys` tell rows apart."""
    deaths = np.nan_to_num(table.filter(DEATHS).to_numpy(float, na_value=np.nan))
    hidden = ((deaths > 0) & (deaths < threshold)).any(axis=1)
    across = CAUSE if CAUSE in table else "code"
    strata = [key for key in keys if key in (*STRATA, "counts_as")]
    if "age" in keys:  # the ages of one gap add up to its row of all ages
        strata = [key for key in keys if key not in ("age", across)]
    stratum, column = number_rows(table, strata)[0], number_rows(table, [across])[0]
    line = number_rows(table, [key for key in keys if key not in (*strata, across)])[0]
    for each in np.unique(stratum[hidden]):
        rows = np.flatnonzero(stratum == each)
        i, j = (np.unique(number[rows], return_inverse=True)[1] for number in (line, column))
        size = np.full((i.max() + 1, j.max() + 1), np.nan)
        blank = np.zeros(size.shape, bool)
        size[i, j], blank[i[hidden[rows]], j[hidden[rows]]] = deaths[rows].min(axis=1), True
        hidden[rows] = protected(size, blank, threshold)[i, j]
    return hidden


def protected(deaths: Floats, blank: Flags, threshold: int) -> Flags:
    """The `blank` cells of a table (groups, causes), with the smallest that protect them.

    A group's blanks also add up to `threshold` at least, if it has so many deaths. NaN is no cell.

    >>> deaths = np.array([[2.0, 30, 90], [20, 40, 80], [70, 60, 50]])
    >>> protected(deaths, deaths < 5, 5).astype(int).tolist()
    [[1, 1, 0], [1, 1, 0], [0, 0, 0]]
    """
    if deaths.shape[1] == 1 < len(deaths):
        return protected(deaths.T, blank.T, threshold).T
    cost, blank = np.nan_to_num(np.where(deaths == 0, _ZERO, deaths), nan=np.inf), blank.copy()
    for _ in range(deaths.shape[1]):
        is_thin = (blank.sum(1) == 1) | (np.where(blank, deaths, 0).sum(1) < threshold)
        spare = np.where(blank, np.inf, cost)
        most = np.where(blank.sum(1) == 1, np.inf, _ZERO)
        if not len(rows := np.flatnonzero(blank.any(1) & is_thin & (spare.min(1) < most))):
            break
        blank[rows, spare[rows].argmin(1)] = True
    if len(deaths) > 1:
        _close_rectangles(cost, blank)
    return blank


def _close_rectangles(cost: Floats, blank: Flags) -> None:
    """Blank the cheapest corners that put each blank in a rectangle. They are then in it too."""
    together = blank.T.astype(float) @ blank  # the groups in which two causes are both blank
    np.fill_diagonal(together, 0)
    cost = np.where(blank, 0, cost)
    for group, cause in np.argwhere(blank & ~(blank @ (together > 1))):
        others = np.flatnonzero(blank[:, cause])
        others = others[others != group] if len(others) > 1 else np.delete(range(len(cost)), group)
        total = cost[group] + cost[others] + cost[others, cause][:, None]
        total[:, cause] = np.inf
        other, second = np.unravel_index(total.argmin(), total.shape)
        if np.isfinite(total.min()):
            corners = np.ix_([group, others[other]], [cause, second])
            blank[corners], cost[corners] = True, 0
