"""The figures of `inequality`. Each shows the last year or period of its table."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from distmort.report.figures import style
from distmort.report.figures.style import BLUE, INK, MUTED, RUST
from distmort.report.formatting import ASMR, Measure, key_value, noun
from distmort.report.keys import Keys, latest, require

MEASURES = {
    "ex": Measure("value", "life expectancy", "years"),
    "hle": Measure("value", "healthy life expectancy", "years"),
    "asmr": Measure("value", ASMR.name, ASMR.unit, ASMR.digits),
    "sd": Measure("value", "standard deviation of remaining life", "years"),
    "disparity": Measure("value", "life lost at death", "years"),
}
_MOST_NAMED = 12


def plot_slope(groups: pd.DataFrame) -> Figure:
    """Each group's figure and interval, and the line that gives the slope index of inequality.

    The table is `groups` of `inequality`. Of several measures, the first is drawn.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> groups = distmort.inequality(made_up, group="tertile", table="groups")
    >>> figure = distmort.report.plot_slope(groups)
    """
    require(groups, ["measure", "midpoint", "value", "value_lower", "value_upper", "fitted"])
    group = groups.columns[groups.columns.get_loc("measure") - 1]
    keys = Keys.of(groups, group)
    table = latest(groups[groups["measure"].isin(groups["measure"].head(1))].dropna(subset="value"))
    figure, parts = style.panels(table, [*keys.groups, *keys.sex], keys.time)
    for ax, rows in parts:
        rows = rows.sort_values("midpoint")
        x, colours = rows["midpoint"], style.RANKS(rows["midpoint"].to_numpy(float))
        ax.plot(*_to_the_edges(rows), color=INK, linewidth=1.1, zorder=2)
        ax.vlines(x, rows["value_lower"], rows["value_upper"], colours, alpha=0.5, linewidth=3)
        size = 34 if len(rows) <= 20 else 10
        ax.scatter(x, rows["value"], size, colours, edgecolors="white", linewidths=0.6, zorder=3)
        named = rows.iloc[:: -(-len(rows) // _MOST_NAMED)]
        names = [style.plain(key_value(group, v), 48 // len(named)) for v in named[group]]
        ax.set_xticks(named["midpoint"], names)
        ax.set_xlim(0, 1)
        measure = MEASURES[rows["measure"].iloc[0]]
        style.label(ax, f"{noun(group)}, from most to least deprived", measure.label)
    style.share([ax for ax, _ in parts], "y")
    return figure


def _to_the_edges(rows: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """The fitted line from 0 to 1. One that is not straight was fitted on the log scale."""
    x, fitted = rows[["midpoint", "fitted"]].dropna().to_numpy(float).T
    if len(x) < 2:
        return x, fitted
    across, line = np.linspace(0, 1, 41), np.polyfit(x, fitted, 1)
    if np.allclose(np.polyval(line, x), fitted, rtol=1e-9) or fitted.min() <= 0:
        return across, np.polyval(line, across)
    return across, np.exp(np.polyval(np.polyfit(x, np.log(fitted), 1), across))


def plot_gap_by_age(ages: pd.DataFrame) -> Figure:
    """What deaths at each age add to the gap in life expectancy, from `ages` of `inequality`.

    Bands are summed into ten years of age where they allow it, so that bars can be compared.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> ages = distmort.inequality(made_up, group="tertile", table="ages")
    >>> figure = distmort.report.plot_gap_by_age(ages)
    """
    keys = Keys.of(ages, "age")
    require(ages, ["contribution"])
    table = latest(ages.dropna(subset="contribution"))
    figure, parts = style.panels(table, [*keys.groups, *keys.sex], keys.time)
    for ax, rows in parts:
        bands = by_decade(rows)
        ax.bar(range(len(bands)), bands, 0.78, color=np.where(bands >= 0, RUST, BLUE))
        ax.axhline(0, color=MUTED, linewidth=0.8)
        every = -(-len(bands) // 11)
        ax.set_xticks(range(0, len(bands), every), bands.index[::every], size=7.5)
        ax.margins(x=0.01)
        style.label(ax, "age at death", "years of the gap in life expectancy")
    style.share([ax for ax, _ in parts], "y")
    return figure


def by_decade(rows: pd.DataFrame) -> pd.Series:
    """One population's contributions to the gap, by the label of a band of about ten years."""
    rows = rows.sort_values("age")
    ages = rows["age"].to_numpy(int)
    starts = np.unique([ages[0], *ages[ages % 10 == 0]])
    starts = starts if np.diff([*starts, ages[-1]]).max() <= 10 else ages
    sums = np.add.reduceat(rows["contribution"].to_numpy(float), np.searchsorted(ages, starts))
    closed = zip(starts, starts[1:] - 1, strict=False)
    return pd.Series(
        sums, [*(f"{a}–{b}" if b > a else f"{a}" for a, b in closed), f"{starts[-1]}+"]
    )


def plot_variance(variance: pd.DataFrame) -> Figure:
    """The variance of remaining life within and between groups, from `variance` of `inequality`.

    Each population has two panels: both parts by age, and the share that is between groups.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> variance = distmort.inequality(made_up, group="tertile", table="variance")
    >>> figure = distmort.report.plot_variance(variance)
    """
    keys = Keys.of(variance, "age")
    require(variance, ["within", "between", "share_between"])
    table = latest(variance.dropna(subset="share_between")).sort_values("age", kind="stable")
    figure, parts = style.panels(table, [*keys.groups, *keys.sex], keys.time, 2.9, each=2)
    for ax, rows in parts[::2]:
        ax.stackplot(
            rows["age"], rows["within"], rows["between"], colors=["#c9d6e2", RUST], linewidth=0
        )
        names = ["Between groups", "Within groups"]
        ax.legend(ax.collections[::-1], names, loc="upper right", frameon=False, fontsize=9)
        ax.margins(x=0)
        style.label(ax, "age", "variance of remaining life (years squared)")
    for ax, rows in parts[1::2]:
        limits = rows["share_between_lower"], rows["share_between_upper"]
        ax.fill_between(rows["age"], *limits, color=RUST, alpha=0.18, linewidth=0)
        ax.plot(rows["age"], rows["share_between"], color=RUST, linewidth=1.8)
        ax.yaxis.set_major_formatter(FuncFormatter(lambda share, _: f"{100 * share:.6g}%"))
        ax.margins(x=0)
        ax.set_ylim(bottom=0)
        style.label(ax, "age", "share of the variance that is between groups")
    for alike in (parts[::2], parts[1::2]):
        style.share([ax for ax, _ in alike], "y")
    return figure
