"""The figure of `scenarios`."""

import pandas as pd
from matplotlib.figure import Figure

from distmort.report.figures import style
from distmort.report.figures.style import BLUE, INK, MUTED, USUAL
from distmort.report.formatting import capital, number, percent
from distmort.report.keys import Keys, require

COMBINED = "combined"


def plot_prevented(totals: pd.DataFrame) -> Figure:
    """The deaths that each policy would prevent, from `totals` or `prevented` of `scenarios`.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> people = pd.DataFrame(
    ...     {"area": "A", "age": 40, "status": ["employed", "unemployed"], "count": [9000, 1000]})
    >>> made_up = pd.DataFrame({"age": 40, "status": people["status"], "rate": [0.002, 0.006]})
    >>> deaths = pd.DataFrame({"area": ["A"], "age": 40, "deaths": 24})
    >>> totals = distmort.scenarios(
    ...     people, rates=made_up, deaths=deaths, scenario="full-employment", table="totals")
    >>> figure = distmort.report.plot_prevented(totals)
    """
    keys = Keys.of(totals, "scenario")
    require(totals, ["prevented", "share"])
    table = totals.dropna(subset="prevented")
    if "scope" in table:
        scopes = {"national": "all areas", "above-average": "areas with above-average mortality"}
        table = table.assign(scope=table["scope"].replace(scopes))
    order = pd.Index(table["scenario"].unique())
    names = [policy(name) for name in order]
    margins = USUAL._replace(left=style.room_for(names), right=0.95, top=0.36)
    figure, parts = style.panels(
        table, [*keys.groups, *keys.sex], (), 1.05 + 0.34 * len(order), margins
    )
    for ax, rows in parts:
        place = order.get_indexer(rows["scenario"])
        colours = [INK if name == COMBINED else BLUE for name in rows["scenario"]]
        ax.barh(place, rows["prevented"], 0.62, color=colours)
        for y, deaths, share in zip(place, rows["prevented"], rows["share"], strict=True):
            text = f"{number(deaths, int(abs(deaths) < 10))} ({percent(share, 1)})"
            ax.annotate(
                text,
                (max(deaths, 0), y),
                (4, 0),
                textcoords="offset points",
                va="center",
                size=8.5,
                color=MUTED,
            )
        style.as_rows(ax, names)
        ax.grid(False)
        ax.locator_params("x", nbins=3)
        style.label(ax, "deaths prevented (share of those expected)", "")
    style.share([ax for ax, _ in parts], "x")
    return figure


def policy(name: str) -> str:
    """A scenario's name for a reader.

    >>> policy("full-employment")
    'Full employment'
    """
    known = {COMBINED: "all together", "child-poverty": "ending child poverty"}
    return capital(known.get(name, name.replace("-", " ").replace("_", " ")))
