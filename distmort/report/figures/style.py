"""What all figures share: colours, and panels that can each be read alone.

A panel is a subfigure with its own title and axes, so the page can set panels side by side on a
desk and one under another on a phone. Margins are fixed, as working them out is slow.
"""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator

from distmort.errors import InputError
from distmort.report.formatting import capital, stratum
from distmort.report.keys import count, split

INK, MUTED, GREY, RULE = "#1c2733", "#5a6673", "#a3adb8", "#e4e8ec"
BLUE, RUST, GOLD, TEAL = "#1f6aa5", "#c4501b", "#d9a021", "#1b8a7a"

RISK = LinearSegmentedColormap.from_list(
    "risk", ["#123f6d", "#3f86bd", "#a9cde3", "#f4f0e6", "#f4c08a", "#d9702b", "#862d0c"]
)
"""From low mortality to high. Blue and orange stay apart in every common colour blindness."""
RANKS = LinearSegmentedColormap.from_list(
    "ranks", ["#a63d10", "#e8964f", "#b4b4b0", "#66a5d0", "#14508a"]
)
"""From the first group to the last, with no shade too pale for a line."""

WIDTH, HEIGHT = 4.5, 3.4
MOST_PANELS = 12
_LONGEST_LABEL = 26
_CHARACTER, _LINE = 0.07, 0.145  # inches


class Margins(NamedTuple):
    """Inches around a panel's axes."""

    left: float = 0.52
    right: float = 0.18
    top: float = 0.62
    bottom: float = 0.52


USUAL = Margins()


def panels(
    table: pd.DataFrame,
    keys: Sequence[str],
    also: Sequence[str] = (),
    height: float = HEIGHT,
    margins: Margins = USUAL,
    each: int = 1,
) -> tuple[Figure, list[tuple[Axes, pd.DataFrame]]]:
    """So many panels for `each` value of `keys`, with their rows. Titles name `also` too."""
    if (n := count(table, keys)) > MOST_PANELS:
        raise InputError(
            f"The table has {n:,} combinations of {', '.join(keys)}, and a figure holds "
            f"{MOST_PANELS} panels. Select some of its rows."
        )
    if not n:
        raise InputError("The table has no figures to draw. Its column note may say why.")
    parts = [rows for _, rows in split(table, keys) for _ in range(each)]
    titles = [stratum(rows.iloc[0], [*keys, *also]) for rows in parts]
    figure, axes = blank_panels(titles, height, margins)
    return figure, list(zip(axes, parts, strict=True))


def blank_panels(
    titles: Sequence[str],
    height: float = HEIGHT,
    margins: Margins = USUAL,
    width: float = WIDTH,
    across: int = 2,
) -> tuple[Figure, list[Axes]]:
    """A panel for each title, `across` to a row."""
    across = min(across, len(titles))
    down = -(-len(titles) // across)
    figure = Figure((across * width, down * height), dpi=150, facecolor="white")
    figure.set_layout_engine("none")
    grid, axes = figure.add_gridspec(down, across, wspace=0, hspace=0), []
    left, right, top, bottom = margins
    box = (left / width, bottom / height, 1 - (left + right) / width, 1 - (top + bottom) / height)
    for place, title in enumerate(titles):
        panel = figure.add_subfigure(grid[place])
        heading = plain(capital(title), round(width * 8.8))
        panel.text(0.01, 1 - 0.18 / height, heading, size=10.5, weight="bold", color=INK)
        axes.append(_styled(panel.add_axes(box)))
    return figure, axes


def label(ax: Axes, x: str, above: str) -> None:
    """Name the horizontal axis below it, and the vertical one above it, where it reads level."""
    panel: Any = ax.figure
    width, height = panel.bbox.size / panel.dpi
    half, box = min(len(x) * _CHARACTER / width, 1) / 2, ax.get_position()
    middle = float(np.clip((box.x0 + box.x1) / 2, half, 1 - half))
    ax.set_xlabel(plain(capital(x), 62), size=9, color=MUTED, va="baseline")
    ax.xaxis.set_label_coords(middle, 0.1 / height, panel.transSubfigure)
    ax.set_ylabel(plain(capital(above), 66), size=9, color=MUTED, rotation=0, ha="left")
    ax.yaxis.set_label_coords(0.01, 1 - 0.42 / height, panel.transSubfigure)


def share(axes: Sequence[Axes], which: str) -> None:
    """Give every panel the widest of their limits on the axis x or y."""
    limits = np.array([getattr(ax, f"get_{which}lim")() for ax in axes])
    for ax in axes:
        ax.set(**{f"{which}lim": (limits.min(), limits.max())})


def as_rows(ax: Axes, names: Sequence[str]) -> None:
    """Turn a panel into a list, with the first name at the top."""
    ax.set_yticks(range(len(names)), [plain(name) for name in names], color=INK)
    ax.set_ylim(len(names) - 0.4, -0.6)
    ax.grid(False, axis="y")
    ax.grid(True, axis="x", color=RULE, linewidth=0.7)


def name_lines(ax: Axes, ends: Sequence[tuple[float, str, Any]]) -> None:
    """Write each line's name in its colour beside its last value, clear of the other names."""
    known = sorted((end for end in ends if end[1] and np.isfinite(end[0])), key=lambda end: end[0])
    if not known:
        return
    heights = (ax.transData - ax.transAxes).transform([(0, end[0]) for end in known])[:, 1]
    places = _spaced(heights, _LINE * ax.figure.dpi / ax.bbox.height)
    for height, place, (_, name, colour) in zip(heights, places, known, strict=True):
        ax.add_line(
            Line2D(
                [1, 1.04],
                [height, place],
                transform=ax.transAxes,
                color=colour,
                linewidth=0.5,
                clip_on=False,
            )
        )
        darker = MUTED if colour == GREY else tuple(0.8 * np.array(to_rgb(colour)))
        ax.text(
            1.05, place, plain(name), transform=ax.transAxes, color=darker, size=8.5, va="center"
        )


def _spaced(wanted: np.ndarray, gap: float) -> np.ndarray:
    """The places nearest to those `wanted` that are `gap` apart, by isotonic regression.

    >>> _spaced(np.array([0.1, 0.5, 0.5]), 0.1).round(2)
    array([0.1 , 0.45, 0.55])
    """
    n, steps = len(wanted), gap * np.arange(len(wanted))
    free = wanted - steps
    pooled = [
        max(min(free[j : k + 1].mean() for k in range(i, n)) for j in range(i + 1))
        for i in range(n)
    ]
    return np.clip(pooled, 0.03, 1.02 - steps[-1]) + steps


def room_for(names: Sequence[str]) -> float:
    """The inches that the longest name needs."""
    return 0.2 + _CHARACTER * min(max(map(len, names), default=0), _LONGEST_LABEL)


def plain(text: str, longest: int = _LONGEST_LABEL) -> str:
    """A user's text, cut to length, which matplotlib will not take for mathematics.

    The longest names are cut first, so that what tells labels apart is still there.

    >>> plain("Yorkshire and The Humber, IMD decile 10")
    'Yorkshire…, IMD decile 10'
    """
    text = re.sub(r"[\x00-\x1f\ufffe\uffff]", " ", text)
    pieces = re.split(r"(, | \d+(?=, |$))", text)
    for room in range(longest, 1, -1):
        text = "".join(
            piece if n % 2 or len(piece) <= room else f"{piece[: room - 1].rstrip()}…"
            for n, piece in enumerate(pieces)
        )
        if len(text) <= longest:
            break
    return text.replace("$", r"\$")


def _styled(ax: Axes) -> Axes:
    ax.spines[["left", "right", "top"]].set_visible(False)
    ax.spines["bottom"].set_color(GREY)
    ax.tick_params(length=0, pad=4, labelsize=9, labelcolor=MUTED)
    ax.grid(True, axis="y", color=RULE, linewidth=0.7)
    ax.set_axisbelow(True)
    ax.set_title("", y=1)  # a title with no fixed place is placed anew at each drawing
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(_tick))
    return ax


def _tick(value: float, _: int) -> str:
    return f"{value:z,.10g}".replace("-", "−")
