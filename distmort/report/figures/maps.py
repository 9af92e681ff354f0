"""Maps of a column: boundaries where there are any, and otherwise points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PathCollection
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.path import Path

from distmort.core.schema import TIMES
from distmort.errors import InputError
from distmort.report.atlas import Atlas
from distmort.report.figures import style
from distmort.report.figures.style import GREY, INK, MUTED, Margins
from distmort.report.formatting import ASMR, capital, noun, number, stratum
from distmort.report.keys import count, latest, require, split, youngest

NO_FIGURE = "#9b9b9b"
_STRATA = ("sex", "ages", "scenario")
_LEGENDS = {
    "ex": "life expectancy (years)",
    "hle": "healthy life expectancy (years)",
    "asmr": ASMR.label,
    "crude": "crude death rate (per 100,000)",
    "smr": "deaths per 100 expected (SMR)",
    "f1": "risk from characteristics, F1",
    "f2": "risk from location, F2",
}
_BEYOND = 0.02
"""The share of places that may lie beyond the ends of a scale, so that outliers do not set it."""


@dataclass(frozen=True)
class Scale:
    """Colours that are neutral at `centre`. A `ratio` scale treats a half as it does a double."""

    centre: float
    reach: float
    ratio: bool
    high_is_good: bool

    @classmethod
    def of(
        cls, values: pd.Series, centre: float | None, ratio: bool, high_is_good: bool = False
    ) -> Self:
        """The scale for some values; its centre is their median unless one is given."""
        known = values.to_numpy(float, na_value=np.nan)
        known = known[np.isfinite(known) & ((known > 0) | (not ratio))]
        if not len(known):
            return cls(centre or 1, 1, ratio, high_is_good)
        centre = float(np.median(known)) if centre is None else centre
        away = np.abs(np.log(known / centre) if ratio else known - centre)
        reach = float(np.quantile(away, 1 - _BEYOND))
        return cls(
            centre, max(reach, 0.02 if ratio else abs(centre) / 500) or 1, ratio, high_is_good
        )

    def at(self, places: Sequence[float]) -> np.ndarray:
        """The values at places on the scale, which runs from −1 to 1."""
        away = self.reach * np.array(places)
        return self.centre * np.exp(away) if self.ratio else self.centre + away

    @property
    def colours(self) -> ScalarMappable:
        """From values to colours."""
        shades = style.RISK.reversed() if self.high_is_good else style.RISK
        norm = (LogNorm if self.ratio else Normalize)(*self.at([-1, 1]))
        return ScalarMappable(norm, shades.with_extremes(bad=NO_FIGURE))


@dataclass(frozen=True, eq=False)
class Layer:
    """One map: `values` by the codes of places."""

    title: str
    legend: str
    values: pd.Series
    scale: Scale


def plot_map(
    table: pd.DataFrame, areas: pd.DataFrame | None, column: str, reference: float | None = None
) -> Figure:
    """Map a column of a table by area, or by a parent such as district.

    `areas` has boundaries, which are dissolved for a parent, or coordinates. There is a map for
    each sex and age group, of the first age and the last year or period. Colours are neutral at
    `reference`: by default 1 for F1 and F2, 100 for SMRs, and otherwise each map's median. Orange
    is high, except for life expectancy, where it is low.

    Returns a matplotlib figure. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> areas = pd.DataFrame({"area": ["A", "B", "C"], "x": [0, 900, 400], "y": [0, 0, 700]})
    >>> made_up = pd.DataFrame({"area": ["A", "B", "C"], "smr": [80.0, 100.0, 125.0]})
    >>> figure = distmort.report.plot_map(made_up, areas, "smr")
    """
    require(table, [column])
    if areas is None:  # as a store's may be
        raise InputError("There are no areas to map. Give a table with boundaries or coordinates.")
    require(areas, ["area"])
    atlas = Atlas(areas)
    if (level := atlas.level_of(table, list(table.columns))) is None:
        raise InputError("The table has no places to map. Make it with area, or a parent, in by.")
    table = latest(youngest(table) if "age" in table else table)
    strata = [key for key in (*_STRATA, *TIMES) if key in table]
    if table.duplicated([level.key, *strata]).any() or count(table, strata) > style.MOST_PANELS:
        raise InputError(f"The table has too many rows for each {level.key} to map. Select some.")
    family = column.partition("_")[0]
    usual = {"f1": 1, "f2": 1, "risk": 1, "smr": 100, "adjusted": 100, "unadjusted": 100}.get(
        family
    )
    centre = usual if reference is None else reference
    rows, is_good = table.set_index(level.key), family in ("ex", "hle")
    legend = _LEGENDS.get(column, noun(column))
    layers = layers_of(rows, strata, column, legend, centre, bool(usual and centre), is_good)
    return draw_maps(atlas, level.column, layers)


def layers_of(
    table: pd.DataFrame,
    strata: Sequence[str],
    column: str,
    legend: str,
    centre: float | None,
    ratio: bool,
    high_is_good: bool = False,
) -> list[Layer]:
    """A map for each stratum of a table indexed by place. A shade is as far out on each."""
    parts = list(split(table, strata))
    scales = [Scale.of(rows[column], centre, ratio, high_is_good) for _, rows in parts]
    reach = max((scale.reach for scale in scales), default=1)
    return [
        Layer(
            stratum(keys, strata),
            legend,
            rows[column],
            Scale(own.centre, reach, ratio, high_is_good),
        )
        for (keys, rows), own in zip(parts, scales, strict=True)
    ]


def draw_maps(atlas: Atlas, level: str, layers: Sequence[Layer], across: int = 2) -> Figure:
    """A panel for each layer, with its own key."""
    if not atlas.is_mapped:
        raise InputError("The areas have no boundaries or coordinates. Add geometry, or x and y.")
    if not any(atlas.holds(level, layer.values.dropna().index).any() for layer in layers):
        raise InputError("No place with a figure is in the areas table. Check that codes match.")
    west, south, east, north = _bounds(atlas)
    width = style.WIDTH if across == 2 else 3.3
    height = 1 + width * float(
        np.clip((north - south) / (east - west), 0.45, 1.15 if across == 2 else 1.4)
    )
    titles, margins = [layer.title for layer in layers], Margins(0.04, 0.04, 0.32, 0.76)
    figure, axes = style.blank_panels(titles, height, margins, width, across)
    for ax, layer in zip(axes, layers, strict=True):
        (_draw_points if atlas.boundaries is None else _draw_boundaries)(ax, atlas, level, layer)
        ax.set(xlim=(west, east), ylim=(south, north), aspect="equal", xticks=[], yticks=[])
        ax.set_axis_off()
        _draw_key(ax.figure, layer, height)
    return figure


def _bounds(atlas: Atlas) -> np.ndarray:
    if atlas.boundaries is None:
        box, spare = np.concatenate([np.nanmin(atlas.points, 0), np.nanmax(atlas.points, 0)]), 0.04
    else:
        import shapely

        box, spare = shapely.total_bounds(atlas.boundaries), 0.005
    return box + np.array([-1, -1, 1, 1]) * spare * ((box[2:] - box[:2]).max() or 1)


def _shades(layer: Layer, codes: pd.Index) -> np.ndarray:
    values = (
        layer.values[layer.values.index.notna()].reindex(codes).to_numpy(float, na_value=np.nan)
    )
    return layer.scale.colours.to_rgba(np.clip(values, *layer.scale.at([-1, 1])))


def _draw_points(ax: Axes, atlas: Atlas, level: str, layer: Layer) -> None:
    """The points of a parent's areas all take its colour, and so give it a shape."""
    size = float(np.clip(25_000 / len(atlas.points), 1.5, 110))
    shades, edge = _shades(layer, pd.Index(atlas.areas[level])), 0.3 * (size > 8)
    x, y = atlas.points.T
    ax.scatter(x, y, size, shades, edgecolors=GREY, linewidths=edge, rasterized=True)


def _draw_boundaries(ax: Axes, atlas: Atlas, level: str, layer: Layer) -> None:
    outlines = _outlines(atlas, level)
    shades = _shades(layer, outlines.index)
    few = len(outlines) <= 1000
    edges = {"edgecolors": "white", "linewidths": 0.2} if few else {"linewidths": 0}
    fills = PathCollection(list(outlines), facecolors=shades, antialiaseds=few, **edges)
    ax.add_collection(fills, autolim=False).set_rasterized(True)
    if atlas.region:
        borders = PathCollection(
            list(_outlines(atlas, atlas.region)), facecolors="none", edgecolors=INK, linewidths=0.35
        )
        ax.add_collection(borders, autolim=False).set_rasterized(True)


def _outlines(atlas: Atlas, level: str) -> pd.Series:
    """Each place's rings as one path. Slivers that dissolving leaves behind are dropped."""
    import shapely

    if level in atlas.outlines:
        return atlas.outlines[level]
    shapes = atlas.shapes(level)
    parts, place = shapely.get_parts(shapely.orient_polygons(shapes.to_numpy()), return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    is_hole = np.diff(part, prepend=-1) == 0
    sliver = is_hole & (shapely.area(shapely.polygons(rings)) < shapely.area(parts)[part] / 1000)
    kept = ~sliver | (level == "area")
    points, ring = shapely.get_coordinates(rings[kept], return_index=True)
    codes = np.where(np.diff(ring, prepend=-1), Path.MOVETO, Path.LINETO).astype(Path.code_type)
    codes[np.diff(ring, append=-1) != 0] = Path.CLOSEPOLY
    cuts = np.searchsorted(place[part[kept]][ring], np.arange(len(shapes) + 1))
    paths = np.empty(len(shapes), object)
    for n in range(len(shapes)):
        paths[n] = Path(points[cuts[n] : cuts[n + 1]], codes[cuts[n] : cuts[n + 1]])
    atlas.outlines[level] = pd.Series(paths, shapes.index)[np.diff(cuts) > 0]
    return atlas.outlines[level]


def _draw_key(panel: Any, layer: Layer, height: float) -> None:
    """The ends are pointed, since they stand for everything beyond them too."""
    scale, bar = layer.scale, panel.add_axes((0.12, 0.36 / height, 0.76, 0.09 / height))
    key = panel.colorbar(scale.colours, bar, orientation="horizontal", extend="both")
    ticks = scale.at([-1, -0.5, 0, 0.5, 1])
    digits = int(np.clip(np.ceil(-np.log10(np.diff(ticks).min() / 5)), 0, 8))
    key.set_ticks(ticks, labels=[number(tick, digits) for tick in ticks])
    key.minorticks_off()
    key.outline.set_visible(False)
    bar.tick_params(length=2, pad=2, labelsize=8.5, labelcolor=MUTED, color=GREY)
    legend = style.plain(capital(layer.legend), 60)
    panel.text(0.5, 0.52 / height, legend, ha="center", size=9, color=MUTED)
