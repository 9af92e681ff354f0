"""Death rates by age."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from distmort.errors import InputError
from distmort.report.figures import style
from distmort.report.figures.estimates import MOST_LINES, by_what, series_of
from distmort.report.keys import Keys, count, is_ranked, latest, require

_PER = 1000


def plot_death_rates(table: pd.DataFrame) -> Figure:
    """Death rates by age in the last year or period, on a log scale.

    The table is that of `lifetable`, or the `rates` of `smooth` or `multilevel`, with up to 12
    groups. Of ranked groups, such as deciles, the first and the last are drawn. An age with no
    deaths has no place on the scale, and leaves a gap.
    """
    keys = Keys.of(table, "age")
    require(table, ["mx"])
    table = latest(table)
    keys = keys if keys.groups else Keys(keys.time, [], keys.sex)
    if is_ranked(table, keys.groups):
        rank = table[keys.groups[0]]
        table = table[rank.isin([rank.min(), rank.max()])]
    if (n := count(table, keys.groups)) > MOST_LINES:
        raise InputError(f"The table has {n:,} groups. Select the rows of up to {MOST_LINES}.")
    if not (table["mx"] > 0).any():
        raise InputError("The table has no death rate above zero to draw.")
    figure, parts = style.panels(table, keys.sex, keys.time)
    for ax, rows in parts:
        lines = series_of(rows, keys.groups)
        for name, colour, line in lines:
            line = line.sort_values("age")
            rate = _PER * line["mx"].where(line["mx"] > 0).to_numpy(float, na_value=np.nan)
            ax.plot(line["age"], rate, ".-", color=colour, linewidth=1.4, markersize=3, label=name)
        ax.set_yscale("log")
        ax.yaxis.set(major_locator=LogLocator(), minor_locator=NullLocator())
        ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
        if 1 < len(lines) <= 3:
            names = [style.plain(name) for name, *_ in lines]
            ax.legend(ax.lines, names, loc="lower right", frameon=False, fontsize=9)
        above = f"deaths per 1,000 a year (log scale){by_what(keys.groups, rows)}"
        style.label(ax, "age", above)
    style.share([ax for ax, _ in parts], "y")
    return figure
