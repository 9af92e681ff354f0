"""Death rates by age."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from distmort.errors import InputError
from distmort.report.figures import style
from distmort.report.figures.estimates import series_of
from distmort.report.formatting import capital, stratum
from distmort.report.keys import Keys, count, is_ranked, latest, require

MOST_CURVES = 3
_PER = 1000


def plot_death_rates(table: pd.DataFrame) -> Figure:
    """Death rates by age in the last year or period, on a log scale.

    The table is that of `lifetable`, or the `rates` of `smooth` or `multilevel`, with up to three
    groups. Of ranked groups, such as deciles, the first and the last are drawn. An age with no
    deaths has no place on the scale, and leaves a gap.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"age": [0, 65], "deaths": [20, 500], "exposure": 10_000})
    >>> figure = distmort.report.plot_death_rates(distmort.lifetable(made_up))
    """
    keys = Keys.of(table, "age").compared
    require(table, ["mx"])
    table = latest(table)
    if is_ranked(table, keys.groups):
        rank = table[keys.groups[0]]
        table = table[rank.isin([rank.min(), rank.max()])]
    if (n := count(table, keys.groups)) > MOST_CURVES:
        raise InputError(f"The table has {n:,} groups. Select the rows of up to {MOST_CURVES}.")
    if not (table["mx"] > 0).any():
        raise InputError("The table has no death rate above zero to draw.")
    figure, parts = style.panels(table, keys.sex, keys.time)
    for ax, rows in parts:
        lines = series_of(rows, keys.groups, -np.log(rows["mx"].where(rows["mx"] > 0)))
        for _, colour, line in lines:
            line = line.sort_values("age")
            rate = _PER * line["mx"].where(line["mx"] > 0).to_numpy(float, na_value=np.nan)
            ax.plot(line["age"], rate, ".-", color=colour, linewidth=1.4, markersize=3)
        ax.set_yscale("log")
        ax.yaxis.set(major_locator=LogLocator(), minor_locator=NullLocator())
        ax.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,g}"))
        if len(lines) > 1:
            names = [style.plain(capital(stratum(line.iloc[0], keys.groups))) for *_, line in lines]
            ax.legend(ax.lines, names, loc="lower right", frameon=False, fontsize=9)
        style.label(ax, "age at the start of the band", "deaths per 1,000 a year (log scale)")
    style.share([ax for ax, _ in parts], "y")
    return figure
