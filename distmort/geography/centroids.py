"""Where areas are: a point on a plane for each, from coordinates or from boundaries."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.coordinates import beyond_degrees
from distmort.core.tasks import Lazy, is_dask, task
from distmort.counts.areas import AreaTable
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.geography.stored import partitioned
from distmort.methods.arrays import Floats

EARTH_RADIUS = 6_371_000.0
_DEGREES = [("longitude", "latitude"), ("lon", "lat"), ("long", "lat")]
_LOCATORS = [("x", "y"), *_DEGREES, ("geometry",)]


def location_columns(has: Callable[[str], bool]) -> list[str]:
    """The columns that place the areas of a table, given what it `has`; empty if there are none.

    >>> location_columns({"area", "x", "y", "geometry"}.__contains__)
    ['x', 'y']
    """
    return next((list(names) for names in _LOCATORS if all(map(has, names))), [])


def locate(counts: Counts) -> Lazy[Floats]:
    """The `centroids` of the areas of `counts`, in order of code; NaN if nothing places them."""
    names = location_columns(counts.has)
    if names == ["geometry"]:
        tables = [each for table in counts.areas.tables for each in _with_points(table)]
        counts = replace(counts, areas=replace(counts.areas, tables=tables))
    return task(centroids if names else _nowhere, counts.area_table(names))


def read_places(table: AreaTable, names: list[str]) -> Lazy[pd.DataFrame]:
    """The codes of a table's areas and its `location_columns`, for `centroids`."""
    return (_with_points(table)[0] if names == ["geometry"] else table).read(["area", *names])


def centroids(areas: pd.DataFrame) -> Floats:
    """One planar point for each row, as (areas, 2), and NaN where an area cannot be placed.

    `x` and `y`, and boundaries in a projected system, keep their units. Degrees become metres.

    >>> centroids(pd.DataFrame({"lon": [-0.01, 0.01], "lat": [60, 60]}))[:, 0].round()
    array([-556.,  556.])
    """
    names = location_columns(areas.columns.__contains__)
    if not names:
        raise InputError(
            "The areas table does not say where areas are. Add the columns x and y, "
            "or longitude and latitude, or boundaries in a column named geometry."
        )
    if names == ["geometry"]:
        points, in_degrees = _of_boundaries(areas["geometry"])
    else:
        points = np.column_stack([numbers(areas, name) for name in names])
        in_degrees = names != ["x", "y"]
    points[np.isnan(points).any(axis=1)] = np.nan
    return _project(points) if in_degrees else points


def as_points(areas: Any) -> Any:
    """Shrink the boundaries of a Dask table to their centroids, where each partition lies.

    `centroids` gives the same answer afterwards. Any other table is returned as it is.
    """
    if not is_dask(areas) or str(areas.dtypes.get("geometry")) != "geometry":
        return areas
    import dask_geopandas

    if not isinstance(areas, dask_geopandas.GeoDataFrame):
        areas = dask_geopandas.from_dask_dataframe(areas, geometry="geometry")
    shapes = areas["geometry"]
    return areas.assign(geometry=shapes.map_partitions(_centres, meta=shapes._meta))


def numbers(areas: pd.DataFrame, name: str) -> Floats:
    """A column of the areas table as floats. Blanks become NaN; other text is refused."""
    given = areas[name]
    values = given if pd.api.types.is_numeric_dtype(given) else given.astype(object)
    values = pd.to_numeric(values, errors="coerce").to_numpy(float, na_value=np.nan, copy=True)
    if (bad := ~np.isfinite(values) & given.notna().to_numpy()).any():
        row = int(np.argmax(bad))
        which = f'area "{areas["area"].iloc[row]}"' if "area" in areas else f"data row {row + 1}"
        raise InputError(
            f'The areas table has {name} "{given.iloc[row]}" for {which}. '
            "Give a finite number, or leave the cell empty."
        )
    return values


def _with_points(table: AreaTable) -> list[AreaTable]:
    """A table with points for boundaries. A store's file follows it, for its other columns."""
    boundaries = partitioned(table.source)
    points = replace(table, source=as_points(boundaries))
    return [points] if boundaries is table.source else [points, table]


def _nowhere(areas: pd.DataFrame) -> Floats:
    return np.full((len(areas), 2), np.nan)


def _of_boundaries(column: pd.Series) -> tuple[Floats, bool]:
    """Centroids, and whether they are in degrees, as they are taken to be if no system is named."""
    centres = _centres(as_shapes(column))
    crs = centres.crs
    if crs is not None and crs.is_geographic and crs.axis_info[0].unit_name != "degree":
        centres = centres.to_crs(4326)
    points = centres.bounds[["minx", "miny"]].to_numpy(copy=True)
    if crs is None:
        return points, not beyond_degrees(points).any()
    return points, crs.is_geographic


def as_shapes(column: pd.Series) -> Any:
    """A GeoSeries from shapes, or from their well-known binary or text."""
    import geopandas
    import shapely

    if str(column.dtype) == "geometry":
        return geopandas.GeoSeries(column)
    cells = column.to_numpy(object, na_value=None)
    first = next((cell for cell in cells if cell is not None), None)
    try:
        if isinstance(first, bytes | str):
            cells = shapely.from_wkb(cells) if isinstance(first, bytes) else shapely.from_wkt(cells)
        return geopandas.GeoSeries(cells)
    except (shapely.errors.GEOSException, TypeError) as fault:
        raise InputError(
            f"The geometry column of the areas table cannot be read as boundaries ({fault}). "
            "Use GeoParquet or well-known text, or give the columns x and y."
        ) from None


def _centres(shapes: Any) -> Any:
    """The centroid of each shape, in its own system. Invalid polygons have one too."""
    import geopandas
    import shapely

    whole = shapes.to_numpy().copy()
    if shapes.crs is not None and shapes.crs.is_geographic:
        west, _, east, _ = shapely.bounds(whole).T
        cut = east - west > 180  # by the date line
        whole[cut] = shapely.transform(whole[cut], lambda xy: xy + (xy < 0) * [360, 0])
    return geopandas.GeoSeries(shapely.centroid(whole), shapes.index, shapes.crs, name=shapes.name)


def _project(degrees: Floats) -> Floats:
    """Stereographic projection about the middle of the points. It keeps local shapes true."""
    if (beyond := beyond_degrees(degrees)).any():
        raise InputError(
            f"The areas table has a longitude or latitude of {degrees[beyond][0]:g}. "
            "Give degrees, or name projected coordinates x and y."
        )
    if np.isnan(degrees).all():
        return degrees
    lon, lat = np.radians(degrees).T
    middle = np.nanmedian(lat)
    lon = lon - np.arctan2(np.nanmedian(np.sin(lon)), np.nanmedian(np.cos(lon)))
    towards = np.cos(lat) * np.cos(lon)
    scale = 2 * EARTH_RADIUS / (1 + np.sin(middle) * np.sin(lat) + np.cos(middle) * towards)
    north = np.cos(middle) * np.sin(lat) - np.sin(middle) * towards
    return np.column_stack([scale * np.cos(lat) * np.sin(lon), scale * north])
