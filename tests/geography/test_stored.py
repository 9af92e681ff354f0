"""A store's boundaries in a graph: read in partitions, by the workers, to the same answers."""

import pickle
from pathlib import Path

import dask
import dask_geopandas
import geopandas
import numpy as np
import pandas as pd
import pyarrow.parquet as pq
import pytest
import shapely

from distmort.analyses.smooth.options import SmoothOptions
from distmort.analyses.smooth.places import places_of
from distmort.core.tasks import lazily
from distmort.errors import InputError
from distmort.geography import boundaries, stored
from distmort.geography.centroids import locate
from distmort.store import parquet_files
from distmort.store.folder import Folder
from distmort.store.row_groups import read_rows, row_groups
from distmort.store.store import write_store
from tests.clusters import in_this_process

AREAS = 90


@pytest.fixture(autouse=True)
def small_partitions(monkeypatch):
    for module in (stored, parquet_files):
        monkeypatch.setattr(module, "areas_in_a_partition", lambda areas: 40)


def mosaic(crs):
    """Simulated areas in no order, with an island and an area that has no boundary."""
    random = np.random.default_rng(4)
    cells = shapely.voronoi_polygons(shapely.multipoints(random.uniform(50, 52, (AREAS, 2))))
    shapes = random.permutation(shapely.get_parts(cells))
    shapes[7], shapes[50] = shapely.box(60, 60, 61, 61.3), None
    codes = [f"A{number:02}" for number in random.permutation(AREAS)]
    columns = {"area": codes, "district": random.choice(list("abcdefg"), AREAS)}
    return geopandas.GeoDataFrame(columns, geometry=shapes, crs=crs)


def store_at(place, crs=27700):
    areas = mosaic(crs)
    counts = pd.DataFrame({"area": areas["area"], "age": 0, "deaths": 1, "exposure": 50})
    return write_store(place, counts, areas)


def geography(store):
    options = SmoothOptions.parse({"counts": store, "bym": True})
    counts = options.open_counts()
    return locate(counts), places_of(options, counts)


def assert_same(found, expected):
    np.testing.assert_array_equal(found[0], expected[0])
    np.testing.assert_array_equal(found[1].adjacency.pairs, expected[1].adjacency.pairs)
    pd.testing.assert_frame_equal(found[1].islands, expected[1].islands)


@pytest.mark.parametrize(("crs", "rows"), [(4326, 40), (None, 25), (27700, AREAS)])
def test_a_graph_gives_the_eager_answers_whatever_the_row_groups(tmp_path, monkeypatch, crs, rows):
    monkeypatch.setattr(parquet_files, "areas_in_a_partition", lambda areas: rows)
    store = store_at(tmp_path, crs)
    assert pq.read_metadata(store.areas_part.path).num_row_groups == -(-AREAS // rows)
    expected = geography(store)
    assert len(expected[1].islands) == 2 and np.isnan(expected[0]).sum() == 2
    with lazily():
        frame, graph = stored.partitioned(store.areas_part), geography(store)
    assert isinstance(frame, dask_geopandas.GeoDataFrame) and frame.npartitions == 3
    assert_same(dask.compute(*graph), expected)


def test_the_client_reads_no_boundary_and_no_task_holds_them_all(monkeypatch, no_compute):
    import cloudpickle

    store = store_at("memory://boundaries")
    expected = geography(store)
    with monkeypatch.context() as patch, no_compute(), lazily():
        for way in ("read", "open"):
            patch.setattr(Folder, way, lambda _, name: pytest.fail(f"the client read {name}"))
        graph = geography(store)
    sent = cloudpickle.dumps(graph)
    assert not any(xy.tobytes() in sent for xy in shapely.get_coordinates(mosaic(None).geometry))
    sizes, parse = [], shapely.from_wkb
    monkeypatch.setattr(
        shapely, "from_wkb", lambda b, **o: sizes.append(np.size(b)) or parse(b, **o)
    )
    assert_same(dask.compute(*pickle.loads(sent)), expected)
    assert max(sizes) == 40
    store.folder.remove()


def test_damage_is_found_before_the_file_is_checked_or_after(tmp_path):
    file = store_at(tmp_path).areas_part
    groups, content = row_groups(file), bytearray(Path(file.path).read_bytes())
    content[groups.runs[1].stop - 1] ^= 1
    Path(file.path).write_bytes(content)
    assert len(read_rows(groups, 0, 40, ["geometry"])) == 40
    with pytest.raises(InputError, match="is corrupt"):
        read_rows(groups, 40, 80, ["geometry"])
    with lazily():
        frame = stored.partitioned(file)
    with pytest.raises(InputError, match="is corrupt"):
        frame.partitions[0].compute()


def test_the_only_thread_of_a_cluster_reads_boundaries_and_dissolves(tmp_path, monkeypatch):
    monkeypatch.setattr(boundaries, "_SHAPES_IN_A_PARTITION", 20)
    store, areas = store_at(tmp_path), mosaic(None)
    areas.loc[3, "district"] = None
    expected = geography(store)
    with lazily():
        graph = geography(store)
    with in_this_process(threads=1) as c:
        assert_same(dask.compute(*graph), expected)
        job = c.submit(boundaries.dissolved, areas.geometry.to_numpy(), areas["district"])
        found = job.result(timeout=120)
    whole = areas.dropna().dissolve("district").geometry
    assert dict(found.map(shapely.to_wkb)) == dict(whole.to_wkb())
    assert boundaries.dissolved(areas.geometry.to_numpy(), pd.Series([None] * AREAS)).empty
