"""A table of areas as a reader meets it: its levels, their names, and where they are."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.coordinates import beyond_degrees
from distmort.core.labelled_array import as_text
from distmort.geography.boundaries import dissolved, flattened
from distmort.geography.centroids import as_shapes, centroids, location_columns

_PARENTS = ("ward", "district", "region")
"""These are places even where their codes are numbers."""
_MOST_REGIONS = 60
_DRAWN_POINTS = 1_500_000


class Level(NamedTuple):
    """A level of geography: the `column` of the areas whose codes a table's `key` holds."""

    key: str
    column: str


class Atlas:
    """The areas, their names and their shapes. Slow work is kept, as a report draws many maps."""

    def __init__(self, areas: pd.DataFrame) -> None:
        """A table with a row for each area and year, or sex, gives each area's last row."""
        self.areas = areas.drop_duplicates("area", keep="last").reset_index(drop=True)
        self._shapes: dict[str, pd.Series] = {}
        self.outlines: dict[str, pd.Series] = {}

    @cached_property
    def levels(self) -> list[str]:
        """The columns that may hold places, from the smallest to the largest."""
        texts = [
            name
            for name, column in self.areas.items()
            if (isinstance(column.dtype, pd.StringDtype | pd.CategoricalDtype) or name in _PARENTS)
            and name not in ("area", "name", "geometry")
            and not name.endswith("_name")
        ]
        return ["area", *sorted(texts, key=lambda name: -self.areas[name].nunique())]

    @cached_property
    def region(self) -> str | None:
        """The level beside which areas are shown: region, or else a parent of about ten places."""
        if "region" in self.areas:
            return "region"
        few = [name for name in self.levels[1:] if 1 < self.areas[name].nunique() <= _MOST_REGIONS]
        nesting = [n for n in few if any(self.lies_in(m, n) for m in self.levels[1:] if m != n)]
        return min(nesting, key=lambda n: abs(np.log(self.areas[n].nunique() / 10)), default=None)

    def holds(self, level: str, codes: Any) -> np.ndarray:
        """Whether each code is that of a place of the level."""
        return pd.Index(self.areas[level].dropna().unique()).get_indexer(codes) >= 0

    def lies_in(self, small: str, large: str) -> bool:
        """Whether each place of one level is wholly in one place of the other."""
        return bool((self.areas.groupby(small)[large].nunique() <= 1).all())

    def level_of(self, table: pd.DataFrame, keys: Sequence[str]) -> Level | None:
        """The finest places in a table. Its `area` may hold a parent's codes, such as wards'."""
        if "area" in keys:
            codes = table["area"].drop_duplicates().head(1000)
            known = (name for name in self.levels if 2 * self.holds(name, codes).sum() > len(codes))
            return Level("area", next(known, "area"))
        return next((Level(name, name) for name in self.levels if name in keys), None)

    def mappable(
        self, table: pd.DataFrame, keys: Sequence[str], strata: Sequence[str]
    ) -> Level | None:
        """The table's places, if they can be drawn and each has one row in each stratum."""
        level = self.level_of(table, keys)
        if level is None or not self.is_mapped or table.duplicated([level.key, *strata]).any():
            return None
        return level if self.holds(level.column, table[level.key]).any() else None

    def names(self, level: str) -> pd.Series:
        """The name of each place that has one, by its code."""
        column = "name" if level == "area" and "name" in self.areas else f"{level}_name"
        if column not in self.areas:
            return pd.Series([], dtype="str")
        return self.parents(level, column).astype("str")

    def parents(self, level: str, column: str) -> pd.Series:
        """The value of a column for each place of a level that has just one."""
        pairs = pd.DataFrame({"code": self.areas[level], "value": self.areas[column]})
        pairs = pairs.dropna().drop_duplicates().drop_duplicates("code", keep=False)
        return pairs.set_index("code")["value"]

    def named(self, table: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
        """The table with names for its finest places' codes. Namesakes keep their codes too."""
        level = self.level_of(table, keys)
        if level is None or (names := self.names(level.column)).empty:
            return table
        names = names.mask(names.duplicated(keep=False), names + " (" + as_text(names.index) + ")")
        codes = table[level.key]
        return table.assign(**{level.key: codes.map(names).fillna(as_text(codes))})

    @property
    def is_mapped(self) -> bool:
        """Whether anything says where the areas are."""
        ways = (location_columns(self.areas.columns.__contains__), ["geometry"] * self.has_geometry)
        return any(way and self.areas[way].notna().all(axis=1).any() for way in ways)

    @property
    def has_geometry(self) -> bool:
        """Whether the areas have shapes, and not just coordinates."""
        return "geometry" in self.areas

    @cached_property
    def planar(self) -> Any:
        """The areas' polygons on a plane, in full detail, or None if there are none."""
        if not self.has_geometry:
            return None
        import shapely

        given = as_shapes(self.areas["geometry"])
        shapes = given.to_numpy().copy()
        if not (shapely.get_dimensions(shapes) == 2).any():
            return None
        fit_degrees = not beyond_degrees(given.total_bounds).any()
        if fit_degrees if given.crs is None else given.crs.is_geographic:
            shapes = shapely.transform(shapes, flattened)
        return shapes

    @cached_property
    def boundaries(self) -> Any:
        """The polygons made valid, and no more detailed than a still map can show."""
        if self.planar is None:
            return None
        import shapely

        shapes = self.planar.copy()
        if shapely.get_num_coordinates(shapes).sum() > _DRAWN_POINTS:
            west, south, east, north = shapely.total_bounds(shapes)
            shapes = shapely.simplify(shapes, max(east - west, north - south) / 5000)
        broken = ~shapely.is_valid(shapes)
        shapes[broken] = shapely.make_valid(
            shapes[broken], method="structure", keep_collapsed=False
        )
        return shapes

    def shapes(self, level: str) -> pd.Series:
        """The boundary of each place of a level, by its code."""
        if level == "area":
            return pd.Series(self.boundaries, self.areas["area"])
        if level not in self._shapes:
            self._shapes[level] = dissolved(self.boundaries, self.areas[level])
        return self._shapes[level]

    @cached_property
    def points(self) -> np.ndarray:
        """A point on a plane for each area, which is NaN if it has none."""
        return centroids(self.areas)
