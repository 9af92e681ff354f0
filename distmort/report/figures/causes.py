"""A gap in life expectancy, by age and cause."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from distmort.core.schema import CAUSE
from distmort.errors import InputError
from distmort.report.figures import style
from distmort.report.formatting import capital, noun
from distmort.report.keys import Keys, latest, require

COLOURS = (style.BLUE, style.RUST, style.GOLD, style.TEAL, "#8fc1e3", "#5b3a78")
_REST = "all the rest"
_MARGINS = style.Margins(bottom=1.2)


def plot_gap_by_cause(table: pd.DataFrame) -> Figure:
    """The table `gap` of `causes`: what each cause adds to a gap in life expectancy at each age.

    The six causes that matter most have a colour each, and ages are pooled into bands of about ten
    years. Bars below the line narrow a gap that is above zero. Only the last date is drawn. A
    star marks a bar of which a part is withheld.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"cause": ["heart", "heart", "cancer", "cancer"], "age": [0, 65] * 2,
    ...                         "contribution": [0.4, 1.1, 0.2, -0.1]})
    >>> figure = distmort.report.plot_gap_by_cause(made_up)
    """
    require(table, [CAUSE, "age", "contribution"])
    keys, table = Keys.of(table, CAUSE), latest(table)
    starts = _decades(np.unique(table["age"]))
    if table["contribution"].isna().all():
        raise InputError("The table has no figures to draw. Its column note may say why.")
    size = table["contribution"].abs().groupby(table[CAUSE]).sum().sort_values(ascending=False)
    named = size.drop("other", errors="ignore").index[: len(COLOURS)].tolist()
    colours = dict(zip(named, COLOURS, strict=False))
    colours |= {_REST: style.GREY} if len(size) > len(named) else {}
    figure, parts = style.panels(table, [*keys.groups, *keys.sex], keys.time, 4.1, _MARGINS)
    for ax, rows in parts:
        band = np.searchsorted(starts, rows["age"], side="right") - 1
        above, below = np.zeros((2, len(starts)))
        for cause, colour in colours.items():
            own = rows[CAUSE] == cause if cause in named else ~rows[CAUSE].isin(named)
            years = np.bincount(band, rows["contribution"].fillna(0) * own, len(starts))
            base = np.where(years < 0, below, above)
            ax.bar(range(len(starts)), years, 0.8, base, color=colour, ec="white", linewidth=0.3)
            above, below = above + years.clip(min=0), below + years.clip(max=0)
        ax.axhline(0, color=style.INK, linewidth=0.7)
        ax.set_xticks(range(len(starts)), _labels(starts), size=7.5)
        for bar in np.unique(band[rows["contribution"].isna()]):
            ax.text(bar, float(above[bar]), "*", ha="center", va="bottom", color=style.INK)
        ax.set_ylim(1.08 * below.min(), 1.12 * above.max() or 1e-3)
        style.label(ax, "", "years of the gap, by age and cause of death")
        names = [style.plain(capital(noun(str(cause))), 18) for cause in colours]
        patches = [Patch(color=colour) for colour in colours.values()]
        place: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (-0.1, -0.12), "ncols": 3}
        ax.legend(
            patches, names, frameon=False, fontsize=8.5, handlelength=1, columnspacing=1.2, **place
        )
    style.share([ax for ax, _ in parts], "y")
    return figure


def _decades(ages: np.ndarray) -> np.ndarray:
    """The ages at which the bars start: the first, 1, 15, and then every ten years or more.

    >>> _decades(np.arange(0, 50)).tolist()
    [0, 1, 15, 25, 35, 45]
    """
    starts = [int(ages[0])]
    for age in ages[1:].tolist():
        if age == 1 or (15 <= age <= 90 and age >= starts[-1] + 10):
            starts.append(age)
    return np.array(starts)


def _labels(starts: np.ndarray) -> list[str]:
    spans = zip(starts[:-1], starts[1:] - 1, strict=True)
    return [*(f"{a}" if a == b else f"{a}–{b}" for a, b in spans), f"{starts[-1]}+"]
