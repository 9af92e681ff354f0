"""One figure for each group, with its limits: as lines over time, as a list, or as a ranking."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from distmort.core.periods import years_in
from distmort.report.figures import style
from distmort.report.figures.style import BLUE, GREY, INK, RUST, TEAL, USUAL
from distmort.report.formatting import (
    ASMR,
    Measure,
    capital,
    expectancy_at,
    key_value,
    noun,
    plural,
    stratum,
)
from distmort.report.keys import Keys, count, is_ranked, latest, require, split, youngest

MOST_LINES, MOST_ROWS = 12, 30
_RANKED_POINTS = 400


def plot_expectancy(table: pd.DataFrame) -> Figure:
    """Life expectancy at the first age and its interval, from `lifetable` or a model.

    Up to 12 groups are drawn over time. Otherwise the last year or period is drawn: as a list of
    up to 30 groups, or as a ranking of more. Select rows for another age or year.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> table = distmort.lifetable(made_up, by="tertile")
    >>> figure = distmort.report.plot_expectancy(table)
    """
    keys = Keys.of(table, "age")
    return plot_estimates(youngest(table), keys.compared, expectancy_at(table["age"].min()))


def plot_standardised_rates(table: pd.DataFrame) -> Figure:
    """Age-standardised death rates and their intervals, laid out as in `plot_expectancy`.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> figure = distmort.report.plot_standardised_rates(distmort.rates(made_up, by="tertile"))
    """
    return plot_estimates(table, Keys.of(table, "deaths").compared, ASMR, high_is_good=False)


def plot_estimates(
    table: pd.DataFrame,
    keys: Keys,
    measure: Measure,
    high_is_good: bool = True,
    from_zero: bool = False,
) -> Figure:
    """Choose the form that suits the number of groups and of years."""
    require(table, measure.columns)
    known = table.dropna(subset=measure.column)
    if is_over_time(known, keys):
        return _over_time(table, keys, measure, high_is_good, from_zero)
    form = _listed if count(known, keys.groups) <= MOST_ROWS else _ranked
    return form(latest(known), keys, measure)


def is_over_time(table: pd.DataFrame, keys: Keys) -> bool:
    """Whether there are several years, and few enough groups for a line each."""
    return count(table, keys.time) > 1 and count(table, keys.groups) <= MOST_LINES


def series_of(
    rows: pd.DataFrame, groups: Sequence[str], merit: pd.Series
) -> list[tuple[str, Any, pd.DataFrame]]:
    """The name, colour and rows of each line. `merit` is high in the rows of the healthiest.

    Ranks take a scale, and a few groups a colour each. Of more groups, only the best and the worst
    are coloured: names tell the rest apart.
    """
    parts = list(split(rows, groups))
    names = [capital(stratum(values, groups)) for values, _ in parts]
    merits = np.array([merit.reindex(part.index).mean() for _, part in parts])
    colours: list[Any] = [GREY] * len(parts)
    if is_ranked(rows, groups):
        names = [key_value(groups[0], values[groups[0]]) for values, _ in parts]
        ranks = pd.Series([values[groups[0]] for values, _ in parts], dtype="Float64")
        ranks = ranks.astype(float).rank() - 1
        shades = (ranks / max(ranks.max(), 1)).to_numpy()
        if merits[shades == 0].sum() > merits[shades == 1].sum():
            shades = 1 - shades
        colours = [GREY if np.isnan(shade) else style.RANKS(shade) for shade in shades]
    elif list(groups) == ["sex"]:
        colours = [{"Females": TEAL, "Males": INK}.get(name, GREY) for name in names]
    elif len(parts) <= 3:
        colours = [BLUE, RUST, INK][: len(parts)]
    elif np.isfinite(merits).any():
        colours[np.nanargmax(merits)], colours[np.nanargmin(merits)] = BLUE, RUST
    return [(n, c, part) for n, c, (_, part) in zip(names, colours, parts, strict=True)]


def _by_what(groups: Sequence[str], rows: pd.DataFrame) -> str:
    """What the bare numbers beside ranked lines stand for."""
    return f", by {noun(groups[0])}" if is_ranked(rows, groups) else ""


def _over_time(
    table: pd.DataFrame, keys: Keys, measure: Measure, high_is_good: bool, from_zero: bool
) -> Figure:
    (time,) = keys.time
    times = sorted(table[time].dropna().unique())
    places, table = pd.Series(_middles(times), times), table.dropna(subset=measure.column)
    names = [name for name, *_ in series_of(table, keys.groups, table[measure.column])]
    margins = USUAL._replace(right=max(style.room_for(names) + 0.1, 0.45))
    height = style.HEIGHT + 0.5 * (len(names) > 3) - 0.6 * (not keys.groups)
    figure, parts = style.panels(table, keys.sex, (), height, margins)
    every = -(-len(times) // (6 if time == "year" else 3))
    ticks, ends = places.iloc[::-every], []
    for ax, rows in parts:
        merit = latest(rows)[measure.column] * (1 if high_is_good else -1)
        lines = series_of(rows, keys.groups, merit)
        ends.append([_line(ax, line, time, places, measure) for line in lines])
        ax.set_xticks(ticks, [style.plain(key_value(time, each)) for each in ticks.index])
        ax.margins(x=0.02)
        if from_zero:
            ax.axhline(0, color=INK, linewidth=0.8)
        style.label(ax, time, measure.label + _by_what(keys.groups, rows))
    style.share([ax for ax, _ in parts], "y")
    for (ax, _), named in zip(parts, ends, strict=True):
        style.name_lines(ax, named)
    return figure


def _line(
    ax: Axes, line: tuple[str, Any, pd.DataFrame], time: str, places: pd.Series, measure: Measure
) -> tuple[float, str, Any]:
    """A year without a figure leaves a gap."""
    name, colour, rows = line
    rows = rows.dropna(subset=time).set_index(time).reindex(places.index)
    value, lower, upper = (rows[column].to_numpy(float) for column in measure.columns)
    quiet = colour == GREY
    ax.fill_between(places, lower, upper, color=colour, alpha=0.1 if quiet else 0.15, linewidth=0)
    width, layer = (1.1, 2) if quiet else (1.8, 3)
    ax.plot(places, value, "o-", color=colour, linewidth=width, markersize=2 * width, zorder=layer)
    return value[np.isfinite(value)][-1] if np.isfinite(value).any() else np.nan, name, colour


def _middles(times: Sequence[Any]) -> np.ndarray:
    """A period stands at its middle. Times that are not years are spaced evenly."""
    middles = np.array([np.mean(years) for years in map(years_in, times) if years])
    return middles if len(set(middles)) == len(times) else np.arange(len(times))


def _listed(table: pd.DataFrame, keys: Keys, measure: Measure) -> Figure:
    names = [capital(stratum(row, keys.groups)) or "All" for _, row in table.iterrows()]
    table = table.assign(_name=names)
    order = table.groupby("_name", sort=False)[measure.column].mean()
    if not is_ranked(table, keys.groups) and keys.groups != ["sex"]:
        order = order.sort_values(ascending=False)
    margins = USUAL._replace(left=style.room_for(names), right=0.55, top=0.36)
    figure, parts = style.panels(table, keys.sex, keys.time, 1.15 + 0.23 * len(order), margins)
    for ax, rows in parts:
        place = order.index.get_indexer(rows["_name"])
        value, lower, upper = (rows[column].to_numpy(float) for column in measure.columns)
        ax.hlines(place, lower, upper, color=BLUE, alpha=0.35, linewidth=4)
        ax.plot(value, place, "o", color=BLUE, markersize=5)
        for y, x in zip(place, value, strict=True):
            text = Measure("", "", digits=measure.digits).amount(x)
            ax.text(
                1.04, y, text, color=INK, transform=ax.get_yaxis_transform(), va="center", size=8.5
            )
        style.as_rows(ax, list(order.index))
        ax.locator_params("x", nbins=4)
        style.label(ax, measure.label, "")
    style.share([ax for ax, _ in parts], "x")
    return figure


def _ranked(table: pd.DataFrame, keys: Keys, measure: Measure) -> Figure:
    """Limits are the medians of runs of neighbours in the ranking, where there are very many.

    Centiles stand at their own numbers, for which a reader would mistake any other ranks.
    """
    figure, parts = style.panels(table, keys.sex, keys.time)
    own = (key for key in keys.groups if count(table, [key]) == count(table, keys.groups))
    thing, numbered = noun(next(own, "group")), is_ranked(table, keys.groups)
    across = thing if numbered else f"{plural(thing)}, from the lowest to the highest"
    for ax, rows in parts:
        ranks = rows[keys.groups[0]] if numbered else rows[measure.column].rank(method="first")
        rows = rows.assign(rank=ranks)[["rank", *measure.columns]].astype(float)
        rows = rows.dropna(subset="rank").sort_values("rank")
        runs = np.arange(len(rows)) * _RANKED_POINTS // len(rows)
        rank, value, lower, upper = rows.groupby(runs).median().to_numpy().T
        ax.fill_between(rank, lower, upper, step="mid", color=BLUE, alpha=0.2, linewidth=0)
        ax.plot(rank, value, color=BLUE, linewidth=1.8)
        ax.margins(x=0.01)
        style.label(ax, across, measure.label)
    style.share([ax for ax, _ in parts], "y")
    return figure
