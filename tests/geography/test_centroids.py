import dask_geopandas
import geopandas
import numpy as np
import pandas as pd
import pyproj
import pytest
from shapely import MultiPolygon, Polygon, box

from distmort.errors import InputError
from distmort.geography.centroids import as_points, centroids


def squares(crs=27700):
    shapes = [box(x, y, x + 2000, y + 2000) for x, y in [(4e5, 3e5), (4.1e5, 3e5), (4e5, 3.3e5)]]
    return geopandas.GeoDataFrame({"area": list("abc")}, geometry=shapes, crs=27700).to_crs(crs)


def sides(points):
    return np.hypot(*(points[1:] - points[0]).T)


def test_coordinates_come_before_boundaries():
    assert centroids(squares().assign(x=[1, 2, 3], y=0)).tolist() == [[1, 0], [2, 0], [3, 0]]


@pytest.mark.parametrize("crs", [27700, 4326, 4807, 3035])
def test_boundaries_in_any_system_keep_their_distances(crs):
    np.testing.assert_allclose(sides(centroids(squares(crs))), [10_000, 30_000], rtol=0.01)


@pytest.mark.parametrize("encode", ["to_wkb", "to_wkt"])
@pytest.mark.parametrize("crs", [27700, 4326])
def test_encoded_boundaries(encode, crs):
    table = getattr(squares(crs), encode)()
    np.testing.assert_allclose(sides(centroids(table)), [10_000, 30_000], rtol=0.01)


def test_the_date_line_does_not_part_neighbours():
    cut = MultiPolygon([box(179.9, -17, 180, -16.9), box(-180, -17, -179.9, -16.9)])
    shapes = [cut, box(179.7, -17, 179.9, -16.9), box(-179.9, -17, -179.7, -16.9)]
    apart = pyproj.Geod(ellps="WGS84").inv(180, -16.95, 179.8, -16.95)[2]
    points = centroids(geopandas.GeoDataFrame(geometry=shapes, crs=4326))
    np.testing.assert_allclose(sides(points), apart, rtol=0.01)


def test_an_area_without_a_place_gets_nan():
    table = geopandas.GeoDataFrame(geometry=[box(0, 0, 1, 1), None, Polygon()], crs=4326)
    assert np.isnan(centroids(table)).all(axis=1).tolist() == [False, True, True]
    assert np.isnan(centroids(pd.DataFrame({"x": [1.0], "y": [None]}))).all()


@pytest.mark.parametrize("crs", [27700, 4326])
def test_dask_partitions_give_the_same_points(crs, no_compute):
    with no_compute():
        points = as_points(dask_geopandas.from_geopandas(squares(crs), npartitions=2))
    points = points.compute()
    assert set(points.geom_type) == {"Point"}
    np.testing.assert_array_equal(centroids(points), centroids(squares(crs)))


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({}, "does not say where"),
        ({"x": ["east"], "y": [1]}, 'x "east" for area "a"'),
        ({"lon": [400_000], "lat": [1]}, "longitude or latitude of 400000"),
        ({"geometry": ["a field"]}, "cannot be read as boundaries"),
    ],
)
def test_bad_locations(columns, message):
    with pytest.raises(InputError, match=message):
        centroids(pd.DataFrame({"area": ["a"], **columns}))


def test_english_boundaries_match_the_national_grid(data):
    shapes = geopandas.read_parquet(data / "england-lsoa/boundaries.parquet").iloc[::10]
    grid = shapes.to_crs(27700).centroid.get_coordinates().to_numpy()
    np.testing.assert_allclose(sides(centroids(shapes)), sides(grid), rtol=0.005)
