"""Boundaries made ready for a map: put on a plane, and dissolved into larger places."""

import numpy as np
import pandas as pd


def flattened(degrees: np.ndarray) -> np.ndarray:
    """Points on a plane, where degrees east shrink with the latitude.

    A country on the date line is kept in one piece.
    """
    east, north = degrees.T
    east = east % 360 if np.ptp(east % 360) < np.ptp(east) - 1 else east
    return np.column_stack([(east - np.median(east)) * np.cos(np.radians(north)), north])


def dissolved(shapes: np.ndarray, codes: pd.Series) -> pd.Series:
    """The union of the `shapes` that share each of the `codes`."""
    import dask
    import dask_geopandas
    import geopandas

    frame = geopandas.GeoDataFrame({"code": codes}, geometry=shapes).dropna().sort_values("code")
    with dask.config.set({"dataframe.shuffle.method": "tasks"}):
        parts = dask_geopandas.from_geopandas(frame, chunksize=10_000, sort=False)
        merged = parts.dissolve("code").compute(scheduler="threads")
    return pd.Series(merged.geometry.to_numpy(), merged.index)
