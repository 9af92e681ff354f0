"""Which areas are neighbours: from a table of pairs or from boundaries, with islands joined."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.tasks import Lazy, is_dask, is_lazy, task, whole
from distmort.errors import InputError, listing
from distmort.geography.centroids import as_shapes
from distmort.geography.stored import partitioned
from distmort.methods.arrays import Floats, Ints
from distmort.store.parquet_files import StoredFile, read_areas

_BOUNDARIES_IN_A_PARTITION = 10_000

GIVEN, NEAREST, APART = "given", "nearest", "apart"


class Adjacency(NamedTuple):
    """Neighbouring areas: their `pairs` of numbers as (links, 2), each once, and the `islands`.

    That table has an `area`, the `neighbour` it was joined to, and how: `joined`.
    """

    pairs: Ints
    islands: pd.DataFrame


def listed_pairs(table: Any) -> Lazy[pd.DataFrame]:
    """The columns `area` and `neighbour` of a table that lists neighbours."""
    names = list(table.columns)
    other = next((name for name in ("neighbour", "neighbor") if name in names), None)
    if not (other and "area" in names) and len(names) != 2:
        raise InputError(
            f"The adjacency table has the columns {listing(names)}. Give it the columns area and "
            "neighbour, with a row for each pair; or area and geometry."
        )
    return task(_as_pairs, whole(table[["area", other] if other and "area" in names else names]))


def touching_pairs(boundaries: Any) -> Lazy[pd.DataFrame]:
    """Pairs of areas whose boundaries meet, if only at a point.

    In a graph, a table with a geometry type is joined to itself by dask-geopandas. `boundaries`
    may also be a store's file of areas.
    """
    if isinstance(boundaries := partitioned(boundaries), StoredFile):
        return task(_touching, task(read_areas, boundaries, ["area", "geometry"]))
    if not is_lazy() or str(boundaries.dtypes["geometry"]) != "geometry":
        return task(_touching, whole(boundaries))
    import dask_geopandas

    shapes = boundaries[["area", "geometry"]]
    if not is_dask(shapes):
        shapes = shapes.reset_index(drop=True)
        shapes = dask_geopandas.from_geopandas(shapes, chunksize=_BOUNDARIES_IN_A_PARTITION)
    elif not isinstance(shapes, dask_geopandas.GeoDataFrame):
        shapes = dask_geopandas.from_dask_dataframe(shapes, geometry="geometry")
    shapes = shapes.map_partitions(_repaired, meta=_repaired(shapes._meta))
    joined = dask_geopandas.sjoin(shapes, shapes, predicate="intersects")
    return task(_as_pairs, whole(joined[["area_left", "area_right"]]))


def connect(
    pairs: pd.DataFrame, codes: pd.Index, links: Mapping[str, str], points: Floats | None
) -> Adjacency:
    """Number the `pairs` among the areas `codes`, add the user's `links`, and join what is left.

    Each connected component is joined by the shortest line between its `points` and another's.
    One with no points stays apart. Pairs with other areas are passed over.

    >>> pairs = pd.DataFrame({"area": ["a"], "neighbour": ["b"]})
    >>> connect(pairs, pd.Index(list("abc")), {}, np.array([[0, 0], [1, 0], [3, 0]])).islands
      area neighbour   joined
    0    c         b  nearest
    """
    ends = np.column_stack([codes.get_indexer(pairs[name]) for name in ("area", "neighbour")])
    if len(pairs) and (ends < 0).all():
        raise InputError(
            f"The neighbours have codes such as {listing(pairs['area'].unique(), most=2)}, and the "
            f"counts {listing(codes, most=2)}. Use the same codes in both."
        )
    for code in (*links, *links.values()):
        if code not in codes:
            raise InputError(f'"links" names area "{code}", which has no counts. Check the code.')
    given = np.column_stack([codes.get_indexer(list(v)) for v in (links, links.values())])
    ends = np.vstack([ends[(ends >= 0).all(axis=1)], given])
    nearest = given[:0] if points is None else _shortest_links(ends, points)
    ends = np.sort(np.vstack([ends, nearest]), axis=1)
    component = _components(ends, len(codes))
    apart = np.flatnonzero(component != np.argmax(np.bincount(component)))
    islands = pd.DataFrame(
        {
            "area": codes[np.concatenate([given[:, 0], nearest[:, 0], apart])],
            "neighbour": [
                *codes[np.concatenate([given[:, 1], nearest[:, 1]])],
                *[None] * len(apart),
            ],
            "joined": np.repeat([GIVEN, NEAREST, APART], [len(given), len(nearest), len(apart)]),
        },
        dtype="str",
    )
    distinct = np.unique(ends[ends[:, 0] != ends[:, 1]], axis=0)
    return Adjacency(distinct, islands.sort_values(["area", "neighbour"], ignore_index=True))


def _shortest_links(ends: Ints, points: Floats) -> Ints:
    """Links (from an island, to another component), added smallest component first."""
    from scipy.spatial import KDTree

    component, links = _components(ends, len(points)), []
    placed = np.flatnonzero(np.isfinite(points).all(axis=1))
    while len(np.unique(component[placed])) > 1:
        sizes = np.bincount(component)[component[placed]]
        inside = component[placed] == component[placed[np.argmin(sizes)]]
        ours, theirs = placed[inside], placed[~inside]
        distance, nearest = KDTree(points[ours]).query(points[theirs])
        island, shore = ours[nearest[np.argmin(distance)]], theirs[np.argmin(distance)]
        links.append((island, shore))
        component[component == component[island]] = component[shore]
    return np.array(links, int).reshape(-1, 2)


def _components(ends: Ints, areas: int) -> Ints:
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    graph = csr_array((np.ones(len(ends)), tuple(ends.T)), shape=(areas, areas))
    return connected_components(graph, directed=False)[1]


def _as_pairs(table: pd.DataFrame) -> pd.DataFrame:
    pairs = pd.DataFrame(table).dropna().convert_dtypes()  # a gap makes floats of whole codes
    return pairs.astype("str").set_axis(["area", "neighbour"], axis=1)


def _repaired(shapes: Any) -> Any:
    """Valid shapes, without the extents that `read_parquet` leaves and `sjoin` trips on."""
    repaired = shapes.assign(geometry=shapes["geometry"].make_valid())
    repaired.attrs = {}
    return repaired


def _touching(table: pd.DataFrame) -> pd.DataFrame:
    shapes = as_shapes(table["geometry"]).make_valid()
    left, right = shapes.sindex.query(shapes, predicate="intersects")
    codes = table["area"].to_numpy()
    return _as_pairs(pd.DataFrame({"area": codes[left], "neighbour": codes[right]}))
