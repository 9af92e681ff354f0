"""The figures of `risk`, apart from its maps."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from distmort.errors import InputError
from distmort.methods.rates import normal_quantile
from distmort.report.figures import style
from distmort.report.figures.estimates import MOST_ROWS
from distmort.report.figures.style import BLUE, GREY, INK, MUTED, RUST, USUAL
from distmort.report.formatting import capital, stratum
from distmort.report.keys import Keys, count, is_ranked, latest, require

_BINS = 20
_CENTILES = (0.1, 0.5, 0.9)
_RUNS, _SHORTEST_RUN = 20, 100


def plot_adjustment(groups: pd.DataFrame) -> Figure:
    """Each group's deaths against those expected, before and after allowing for F1.

    The table is `groups` of `risk`, with up to 30 groups. Its last year or period is drawn.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
    >>> groups = distmort.risk(
    ...     made_up, areas=areas, predictors="poverty", by="poverty_quartile", table="groups")
    >>> figure = distmort.report.plot_adjustment(groups)
    """
    keys = Keys.of(groups, "deaths")
    require(groups, ["unadjusted", "adjusted", "ages"])
    by = [key for key in keys.groups if key != "ages"]
    table = latest(groups.dropna(subset=["unadjusted", "adjusted"]))
    if (n := count(table, by)) > MOST_ROWS:
        raise InputError(f"The table has {n:,} groups. Select the rows of up to {MOST_ROWS}.")
    names = [capital(stratum(row, by)) or "All" for _, row in table.iterrows()]
    table = table.assign(_name=names)
    order = table.groupby("_name", sort=False)["unadjusted"].mean()
    order = order if is_ranked(table, by) else order.sort_values(ascending=False)
    margins = USUAL._replace(left=style.room_for(names))
    figure, parts = style.panels(
        table, [*keys.sex, "ages"], keys.time, 1.3 + 0.29 * len(order), margins
    )
    for ax, rows in parts:
        place, dots = order.index.get_indexer(rows["_name"]), []
        ax.axvline(100, color=INK, linewidth=0.8)
        for name, colour, face, shift in (
            ("unadjusted", MUTED, "white", -0.16),
            ("adjusted", BLUE, BLUE, 0.16),
        ):
            limits = rows[f"{name}_lower"], rows[f"{name}_upper"]
            ax.hlines(place + shift, *limits, color=colour, alpha=0.4, linewidth=2.5)
            dots += ax.plot(rows[name], place + shift, "o", color=colour, mfc=face, markersize=5)
        style.as_rows(ax, list(order.index))
        ax.legend(
            dots,
            ["Before", "After adjustment"],
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=2,
            frameon=False,
            fontsize=9,
            borderpad=0,
            handletextpad=0,
        )
        style.label(ax, "deaths per 100 expected", "")
    style.share([ax for ax, _ in parts], "x")
    return figure


def plot_residuals(areas: pd.DataFrame) -> Figure:
    """Histograms of the randomised residuals in `areas` of `risk`, which a good fit makes flat.

    The band holds 95% of the bars that chance alone would give.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
    >>> risks = distmort.risk(made_up, areas=areas, predictors="poverty")
    >>> figure = distmort.report.plot_residuals(risks)
    """
    keys = Keys.of(areas, "deaths")
    require(areas, ["residual", "ages"])
    table = latest(areas.dropna(subset="residual"))
    figure, parts = style.panels(table, [*keys.sex, "ages"], keys.time, 2.6)
    for ax, rows in parts:
        found, edges = np.histogram(rows["residual"], _BINS, (0, 1))
        even = len(rows) / _BINS
        margin = normal_quantile(0.95) * np.sqrt(even * (1 - 1 / _BINS))
        ax.bar(edges[:-1] + 0.5 / _BINS, found, 0.88 / _BINS, color="#8db7d8")
        ax.axhspan(max(even - margin, 0), even + margin, color=GREY, alpha=0.3, linewidth=0)
        ax.axhline(even, color=INK, linewidth=1)
        ax.set_xlim(0, 1)
        style.label(ax, "residual (0: fewer deaths than fitted; 1: more)", "areas")
    style.share([ax for ax, _ in parts], "y")
    return figure


def plot_residual_ranks(areas: pd.DataFrame) -> Figure:
    """Residuals in `areas` of `risk` against the ranks of fitted deaths and of relative risk.

    This is Figure 12 of Cairns, Kleinow and Wen. A good fit scatters the dots evenly. With 200
    areas or more, lines follow the residuals' 10th, 50th and 90th centiles, and should be level.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
    >>> risks = distmort.risk(made_up, areas=areas, predictors="poverty")
    >>> figure = distmort.report.plot_residual_ranks(risks)
    """
    keys = Keys.of(areas, "deaths")
    require(areas, ["residual", "expected", "f1", "f2", "ages"])
    table = latest(areas.dropna(subset="residual"))
    figure, parts = style.panels(table, [*keys.sex, "ages"], keys.time, each=2)
    for (left, rows), (right, _) in zip(parts[::2], parts[1::2], strict=True):
        risk = rows["f1"] * rows["f2"].fillna(1)
        _against_rank(left, rows["expected"] * risk, rows["residual"], "fitted deaths")
        _against_rank(right, risk, rows["residual"], "relative risk")
    return figure


def _against_rank(ax: Axes, values: pd.Series, residual: pd.Series, name: str) -> None:
    """Dots that shrink as they grow in number, so that crowding shows at any size."""
    rank, n = values.rank(), len(values)
    size = float(np.clip(4000 / n, 0.5, 14))
    ax.scatter(rank, residual, size, BLUE, alpha=0.55, linewidths=0, rasterized=True)
    if (runs := min(n // _SHORTEST_RUN, _RUNS)) > 1:
        run = ((rank - 1) * runs // n).to_numpy()
        for centile in _CENTILES:
            ax.axhline(centile, color=INK, linewidth=0.7, linestyle=(0, (4, 3)))
            line = rank.groupby(run).mean(), residual.groupby(run).quantile(centile)
            ax.plot(*line, color=RUST, linewidth=1.6)
    ax.set(xlim=(0, n + 1), ylim=(-0.02, 1.02))
    ax.locator_params(axis="x", nbins=5, integer=True)
    ax.grid(False, axis="y")
    style.label(
        ax, f"rank of {name}, lowest first", "residual (0: fewer deaths than fitted; 1: more)"
    )
