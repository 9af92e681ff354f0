"""Fan charts: the past as it was counted, and a forecast whose interval widens with the years."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from distmort.report.figures import style
from distmort.report.figures.estimates import series_of
from distmort.report.formatting import expectancy_at
from distmort.report.keys import Keys, count, latest, require, youngest

MOST_FANS = 3


def plot_forecast(table: pd.DataFrame, observed: pd.DataFrame | None = None) -> Figure:
    """A fan chart of life expectancy at the first age, from `forecast`.

    `observed` is that table of the same forecast, and is drawn as dots. Of more than three groups,
    the lowest and the highest in the last year are drawn. Select rows for others.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(year, age, deaths - 9 * (year - 2010), 20_000)
    ...         for year in range(2010, 2020) for age, deaths in [(0, 200), (65, 900)]]
    >>> made_up = pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
    >>> tables = distmort.forecast(made_up, table=["expectancy", "observed"])
    >>> figure = distmort.report.plot_forecast(tables["expectancy"], tables["observed"])
    """
    keys = Keys.of(table, "age").compared
    measure = expectancy_at(table["age"].min())
    require(table, ["year", *measure.columns])
    table = _ends(youngest(table).dropna(subset="ex"), keys)
    past = table[:0] if observed is None else observed
    require(past, [*keys.all, "age", "ex"])
    names = [name for name, *_ in series_of(table, keys.groups, table["ex"])]
    margins = style.USUAL._replace(right=max(style.room_for(names) + 0.1, 0.45))
    figure, parts = style.panels(table, keys.sex, (), style.HEIGHT, margins)
    ends: list[list] = []
    for ax, rows in parts:
        ends.append([])
        for name, colour, own in series_of(rows, keys.groups, latest(rows)["ex"]):
            own = own.sort_values("year")
            year, value, lower, upper = own[["year", *measure.columns]].to_numpy(float).T
            ax.fill_between(year, lower, upper, color=colour, alpha=0.18, linewidth=0)
            ax.plot(year, value, "-" if len(own) > 1 else "s", color=colour, linewidth=1.8)
            counted = past.merge(own[[*keys.groups, *keys.sex, "age"]].head(1))
            ax.plot(counted["year"], counted["ex"], "o", color=colour, markersize=3)
            ends[-1].append((value[-1], name, colour))
        ax.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        ax.xaxis.set_major_formatter("{x:.0f}")
        ax.margins(x=0.02)
        style.label(ax, "year", measure.label)
    style.share([ax for ax, _ in parts], "y")
    for (ax, _), named in zip(parts, ends, strict=True):
        style.name_lines(ax, named)
    return figure


def _ends(table: pd.DataFrame, keys: Keys) -> pd.DataFrame:
    """The rows of the groups that are drawn, which are the same in each panel."""
    if count(table, keys.groups) <= MOST_FANS:
        return table
    order = latest(table).groupby(keys.groups, dropna=False)["ex"].mean().sort_values()
    return order.iloc[[-1, 0]].reset_index()[keys.groups].merge(table)
