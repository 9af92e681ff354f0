"""The figure of `healthy`."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from distmort.report.figures import style
from distmort.report.figures.style import BLUE, GREY, INK, USUAL
from distmort.report.formatting import key_value, noun, number


def draw_healthy_years(table: pd.DataFrame, group: str, strata: Sequence[str]) -> Figure:
    """A bar for each group's life expectancy, divided into years in good and in poor health."""
    order = pd.Index(table[group].unique())
    names = [style.plain(key_value(group, label)) for label in order]
    margins = USUAL._replace(left=style.room_for(names), top=0.5)
    figure, parts = style.panels(table, strata, (), 1.2 + 0.27 * len(order), margins)
    for ax, rows in parts:
        place, healthy = order.get_indexer(rows[group]), rows["hle"].to_numpy()
        poor = rows["ex"].to_numpy() - healthy
        good = ax.barh(place, healthy, 0.72, color=BLUE)
        rest = ax.barh(place, poor, 0.72, left=healthy, color=GREY, alpha=0.6)
        for bars, years, colour in ((good, healthy, "white"), (rest, poor, INK)):
            labels = np.where(years > 0.09 * table["ex"].max(), [number(y, 1) for y in years], "")
            ax.bar_label(bars, labels, label_type="center", size=8.5, color=colour)
        style.as_rows(ax, names)
        ax.grid(False)
        style.label(ax, "years in good health (blue) and in poor health (grey)", noun(group))
    style.share([ax for ax, _ in parts], "x")
    return figure
