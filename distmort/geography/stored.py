"""A store's boundaries as a dask-geopandas frame, whose partitions the workers read."""

import json
from collections.abc import Sequence
from typing import Any

import pandas as pd

from distmort.core.tasks import is_lazy, task
from distmort.counts.areas import LINKS
from distmort.store.parquet_files import StoredFile, areas_in_a_partition
from distmort.store.row_groups import RowGroups, read_rows, row_groups


def partitioned(areas: Any) -> Any:
    """In a graph, the codes and boundaries in a store's file. Anything else is returned as it is.

    The catalog says all that is needed, so nothing is read until the graph runs.
    """
    is_stored = isinstance(areas, StoredFile) and areas.columns.get("geometry") == "geometry"
    if not (is_stored and areas.rows and is_lazy()):
        return areas
    import dask.dataframe as dd
    import dask_geopandas  # noqa: F401  it tells Dask what a GeoDataFrame is
    import geopandas

    links = [key for key in LINKS if key in areas.columns]
    groups, size = task(row_groups, areas), areas_in_a_partition(areas.rows)
    partitions = [
        task(_boundaries, groups, start, start + size, links)
        for start in range(0, areas.rows, size)
    ]
    empty = {key: pd.Series(dtype=areas.columns[key]) for key in links}
    meta = geopandas.GeoDataFrame(empty, geometry=geopandas.GeoSeries())
    return dd.from_delayed(partitions, meta=meta, verify_meta=False)


def _boundaries(groups: RowGroups, start: int, stop: int, links: Sequence[str]) -> Any:
    import geopandas

    table = read_rows(groups, start, stop, [*links, "geometry"])
    facts = json.loads(groups.footer.metadata[b"geo"])["columns"]["geometry"]
    binary = table["geometry"].to_numpy()
    shapes = geopandas.GeoSeries.from_wkb(binary, crs=facts.get("crs", "OGC:CRS84"))
    frame = geopandas.GeoDataFrame(table.select(links).to_pandas(), geometry=shapes)
    return frame.set_axis(range(start, start + len(frame)))
