"""Boundaries made ready for a map: put on a plane, and dissolved into larger places."""

from contextvars import Context
from typing import Any

import numpy as np
import pandas as pd

_SHAPES_IN_A_PARTITION = 5_000


def flattened(degrees: np.ndarray) -> np.ndarray:
    """Points on a plane, where degrees east shrink with the latitude.

    A country on the date line is kept in one piece.
    """
    east, north = degrees.T
    east = east % 360 if np.ptp(east % 360) < np.ptp(east) - 1 else east
    return np.column_stack([(east - np.median(east)) * np.cos(np.radians(north)), north])


def dissolved(shapes: np.ndarray, codes: pd.Series) -> pd.Series:
    """The union of the `shapes` that share each of the `codes`.

    No place is split between partitions, so nothing is shuffled. They are dissolved in this
    process, so a worker's task can ask for it without waiting for another task.
    """
    return Context().run(_dissolved, shapes, codes)  # free of a task's annotations, or Dask warns


def _dissolved(shapes: np.ndarray, codes: pd.Series) -> pd.Series:
    import dask_geopandas
    import geopandas

    numbers, places = pd.factorize(codes, sort=True)
    frame = geopandas.GeoDataFrame(geometry=shapes).set_axis(numbers)
    frame = frame[numbers >= 0].dropna().sort_index(kind="stable")
    partitions = dask_geopandas.from_geopandas(frame, chunksize=_SHAPES_IN_A_PARTITION)
    merged = partitions.map_partitions(_unions, meta=frame.head(0)).compute(scheduler="threads")
    return pd.Series(merged.geometry.to_numpy(), places[merged.index].rename("code"))


def _unions(shapes: Any) -> Any:
    return shapes.dissolve(level=0)
