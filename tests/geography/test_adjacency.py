"""Neighbours from pairs and from boundaries, and what becomes of islands."""

import dask
import dask_geopandas
import geopandas
import numpy as np
import pandas as pd
import pytest
from shapely import Polygon, box

from distmort.core.tasks import lazily
from distmort.errors import InputError
from distmort.geography.adjacency import connect, listed_pairs, touching_pairs

CODES = pd.Index(list("abcdef"))
PAIRS = pd.DataFrame({"area": list("abbdzc"), "neighbour": list("baceac")})
POINTS = np.array([[0, 0], [1, 0], [2, 0], [6, 0], [5, 0], [-2, 0]], float)


def test_each_piece_is_joined_by_its_shortest_line():
    found = connect(PAIRS, CODES, {}, POINTS)
    assert found.pairs.tolist() == [[0, 1], [0, 5], [1, 2], [2, 4], [3, 4]]
    assert found.islands.to_numpy().tolist() == [["e", "c", "nearest"], ["f", "a", "nearest"]]


def test_the_users_links_come_first_and_what_has_no_place_stays_apart():
    found = connect(
        PAIRS, CODES, {"d": "a"}, np.where(CODES.to_numpy()[:, None] == "f", np.nan, POINTS)
    )
    assert found.islands.fillna("").to_numpy().tolist() == [["d", "a", "given"], ["f", "", "apart"]]
    assert connect(PAIRS, CODES, {}, None).islands["area"].tolist() == ["d", "e", "f"]


def test_a_gap_does_not_spoil_numbered_neighbours():
    pairs = listed_pairs(pd.DataFrame({"a": [1, 3], "b": [2, None]}))
    assert pairs.to_numpy().tolist() == [["1", "2"]]


def test_bad_neighbours_are_refused():
    with pytest.raises(InputError, match="Use the same codes"):
        connect(PAIRS, pd.Index(["1", "2"]), {}, None)
    with pytest.raises(InputError, match='"links" names area "q"'):
        connect(PAIRS, CODES, {"a": "q"}, None)
    with pytest.raises(InputError, match="area and neighbour"):
        listed_pairs(pd.DataFrame(columns=["a", "b", "c"]))


@pytest.mark.parametrize("form", ["pandas", "binary", "in a graph", "dask"])
def test_boundaries_that_meet_are_neighbours(form, no_compute, tmp_path):
    bow_tie = Polygon([(2, 1), (3, 2), (3, 1), (2, 2)])
    shapes = [box(0, 0, 1, 1), box(1, 0, 2, 1), bow_tie, box(5, 5, 6, 6), box(6, 5, 7, 6), None]
    table = geopandas.GeoDataFrame({"area": CODES}, geometry=shapes, crs=27700)
    if form in ("pandas", "binary"):
        pairs = touching_pairs(table if form == "pandas" else table.to_wkb())
    else:
        if form == "dask":
            dask_geopandas.from_geopandas(table, npartitions=3).to_parquet(tmp_path)
            table = dask_geopandas.read_parquet(tmp_path)
        with no_compute(), lazily():
            pairs = touching_pairs(table)
        (pairs,) = dask.compute(pairs)
    assert connect(pairs, CODES, {}, None).pairs.tolist() == [[0, 1], [1, 2], [3, 4]]


def test_englands_boundaries_give_the_neighbours_that_rashid_used(data):
    boundaries = geopandas.read_parquet(data / "england-msoa/boundaries.parquet")
    theirs = pd.read_csv(data / "england-msoa/adjacency.csv").query("manual_link == 0")
    codes = pd.Index(sorted(boundaries["area"]))
    ours, theirs = (
        set(map(tuple, connect(pairs, codes, {}, None).pairs.tolist()))
        for pairs in (touching_pairs(boundaries), listed_pairs(theirs))
    )
    assert len(ours & theirs) / len(ours | theirs) > 0.98  # these boundaries are generalised
