"""The effects that all areas share in a model, by age."""

from collections.abc import Sequence

import pandas as pd
from matplotlib.figure import Figure

from distmort.report.figures import style


def plot_effect(rows: pd.DataFrame, strata: Sequence[str], axis: str) -> Figure:
    """One of the `effects` of `smooth` with its credible interval, in a panel for each fit."""
    figure, parts = style.panels(rows, strata)
    for ax, own in parts:
        ax.fill_between(own["age"], own["lower"], own["upper"], color=style.BLUE, alpha=0.2, lw=0)
        ax.plot(own["age"], own["estimate"], ".-", color=style.BLUE, linewidth=1.4, markersize=3)
        if own["lower"].min() < 0 < own["upper"].max():
            ax.axhline(0, color=style.GREY, linewidth=0.9, zorder=1)
        style.label(ax, "age at the start of the band", axis)
    style.share([ax for ax, _ in parts], "y")
    return figure
