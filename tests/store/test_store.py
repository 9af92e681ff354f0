import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal

import distmort
from distmort.errors import InputError
from distmort.store import parquet_files as parts
from distmort.store.folder import Folder
from distmort.store.parquet_files import Destination, read_partition, write_partitions
from distmort.store.store import (
    is_store,
    open_store,
    store_of,
    write_store,
    writing,
)

CELL = ["year", "sex", "area", "age"]


def counts(years=(2018, 2019), areas=("0114", "NA", "Åre")):
    index = pd.MultiIndex.from_product([years, ("female", "male"), areas, (0, 1, 5)], names=CELL)
    frame = index.to_frame(index=False)
    return frame.assign(deaths=frame.index % 7, exposure=100 + frame.index / 3)


def assert_same_cells(stored, given):
    keys = [key for key in CELL if key in given]
    stored, given = (
        frame[list(given)].astype(given.dtypes).sort_values(keys, ignore_index=True)
        for frame in (stored, given)
    )
    assert_frame_equal(stored, given, check_exact=True)


def files(folder):
    return {name for name in Folder.at(folder).sizes() if not name.startswith("commits/")}


@pytest.mark.parametrize("dropped", [[], ["year"], ["sex"], ["area"], ["year", "sex", "area"]])
def test_counts_come_back_whatever_their_keys(tmp_path, dropped):
    given = counts().drop(columns=dropped).drop_duplicates([k for k in CELL if k not in dropped])
    write_store(tmp_path, given)
    store = open_store(tmp_path)
    assert store.rows == len(given) and store.areas is None
    assert_same_cells(store.counts.compute(), given)


def test_keys_keep_their_meaning_and_stay_out_of_paths(tmp_path):
    given = counts(years=["2018/19", "../01"]).assign(urban=True, group=7, code="01")
    store = write_store(tmp_path / "a [b] c", given)
    assert_same_cells(store.counts.compute(), given)
    assert all(
        parts.FILE_NAME.fullmatch(name) for name in files(tmp_path / "a [b] c") - {"catalog.yaml"}
    )
    assert {part.keys["year"] for part in open_store(store.path).parts} == {"2018/19", "../01"}


@settings(max_examples=10)
@given(seed=st.integers(0, 1000), coded=st.booleans())
def test_the_same_cells_give_the_same_files(tmp_path_factory, seed, coded):
    folder = Destination(Folder.at(tmp_path_factory.mktemp("store")), "tag", {})
    other = counts().sample(frac=1, random_state=seed).iloc[:, ::-1].astype({"deaths": float})
    if coded:
        other["area"] = pd.Categorical(other["area"], ["Åre", "unused", "NA", "0114"])
        other["year"] = other["year"].astype("int16")
    names = [[part.name for part in write_partitions(folder, frame)] for frame in (counts(), other)]
    assert names[0] == names[1]


def test_a_large_year_is_cut_between_areas(tmp_path, monkeypatch):
    monkeypatch.setattr(parts, "ROWS_PER_PARTITION", 10)
    given = counts(years=[2019], areas=list("gfedcba"))
    store = write_store(tmp_path, given)
    males = [read_partition(part) for part in store.parts if part.keys["sex"] == "male"]
    assert [len(frame) for frame in males] == [6, 6, 9]
    rows = pd.concat(males).astype({"area": str})
    assert list(zip(rows.area, rows.age, strict=True)) == [
        (a, x) for a in "abcdefg" for x in (0, 1, 5)
    ]
    assert_same_cells(store.counts.compute(), given)


def test_plain_intake_opens_a_moved_store(tmp_path):
    import geopandas
    import intake

    places = geopandas.points_from_xy([0, 10, 20], [0, 0, 0]).buffer(1)
    areas = geopandas.GeoDataFrame({"area": ["0114", "NA", "Åre"]}, geometry=places, crs=27700)
    whole_then_fractional = counts().assign(deaths=lambda f: f.deaths + (f.year - 2018) / 2)
    write_store(tmp_path / "first", whole_then_fractional, areas)
    moved = shutil.move(tmp_path / "first", tmp_path / "second place")
    catalog = intake.open_catalog(str(moved / "catalog.yaml"))
    assert list(catalog) == ["counts", "areas"]
    assert_same_cells(catalog.counts.read().compute(), whole_then_fractional)
    assert catalog.counts.read(filters=[("year", "==", 2019)]).npartitions == 2
    for found in (catalog.areas.read().compute(), open_store(moved).areas):
        assert found.crs.to_epsg() == 27700 and found.geometry.geom_equals(areas.geometry).all()


def test_other_years_sexes_and_columns_are_not_read(tmp_path, monkeypatch):
    import pyarrow.parquet as pq

    store = write_store(tmp_path, counts())
    for part in store.parts:
        if part.keys != {"year": 2019, "sex": "male"}:
            Path(part.path).unlink()
    asked, read = [], pq.ParquetFile.read
    monkeypatch.setattr(
        pq.ParquetFile, "read", lambda f, names, **k: asked.append(names) or read(f, names, **k)
    )
    table = distmort.lifetable(store.counts, years=2019, sex="male").compute()
    wanted = counts().query("year == 2019 and sex == 'male'")
    assert table.deaths.sum() == wanted.deaths.sum()
    assert store.counts.partitions[-1]["deaths"].compute().sum() == wanted.deaths.sum()
    assert [sorted(names) for names in asked] == [["age", "deaths", "exposure"], ["deaths"]]


def test_only_untouched_counts_lead_back_to_their_store(tmp_path, no_compute):
    store = write_store(tmp_path, counts())
    with no_compute():
        frame = store.counts
        assert store_of(frame) is store
        assert store_of(frame[frame.year == 2019]) is None and store_of(counts()) is None
        frame["deaths"] = frame["deaths"] * 2
        assert store_of(frame) is None


def test_a_revision_writes_only_its_own_part_and_spares_a_reader(tmp_path):
    first = write_store(tmp_path, counts())
    before = {name: (tmp_path / name).stat().st_mtime_ns for name in files(tmp_path)}
    revised = counts()
    revised.loc[0, "deaths"] = 9
    write_store(tmp_path, revised)
    written = [n for n in files(tmp_path) if before.get(n) != (tmp_path / n).stat().st_mtime_ns]
    assert sorted(name[:18] for name in written) == ["catalog.yaml", "counts/2018-female"]
    assert_same_cells(first.counts.compute(), counts())
    (tmp_path / "counts/mine.parquet").touch()
    last = write_store(tmp_path, revised)
    listed = {part.name for part in last.parts}
    assert files(tmp_path) == {"catalog.yaml", "counts/mine.parquet", *listed}


def test_a_failed_write_leaves_the_store_as_it_was(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="more than one row"):
        write_store(tmp_path / "new", pd.concat([counts(), counts()]))
    with pytest.raises(ZeroDivisionError), writing(tmp_path / "new") as writer:
        write_partitions(writer.destination, counts()) and 1 / 0
    assert not (tmp_path / "new").exists()

    write_store(tmp_path, counts())
    before, sync, room = files(tmp_path), os.fsync, iter(range(5))

    def filling_up(file):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(file)

    monkeypatch.setattr(os, "fsync", filling_up)
    with pytest.raises(OSError, match=r"No space left.*counts"):
        write_store(tmp_path, counts(years=[2020, 2021]))
    assert files(tmp_path) == before
    assert_same_cells(open_store(tmp_path).counts.compute(), counts())


def test_parts_that_differ_in_keys_or_never_arrived_are_not_committed(tmp_path):
    with writing(tmp_path) as writer, writing(tmp_path / "elsewhere") as other:
        ours = write_partitions(writer.destination, counts())
        finer = write_partitions(writer.destination, counts([2020]).assign(cause="all"))
        with pytest.raises(InputError, match="same columns"):
            writer.commit(ours + finer)
        with pytest.raises(InputError, match="every worker shares"):
            other.commit(ours)
    assert not is_store(tmp_path)


def test_no_damaged_byte_gives_a_wrong_number(tmp_path):
    part = write_store(tmp_path, counts()).parts[0]
    right, content = read_partition(part), Path(part.path).read_bytes()
    for position in np.random.default_rng(1).choice(len(content), 300, replace=False):
        damaged = bytearray(content)
        damaged[position] ^= 1 << position % 8
        Path(part.path).write_bytes(damaged)
        with pytest.raises(InputError, match=f"{part.name} is corrupt"):
            read_partition(part)
    Path(part.path).write_bytes(content[:-9])
    with pytest.raises(InputError, match=f"{part.name} is corrupt"):
        read_partition(part)
    write_store(tmp_path, counts())
    assert_frame_equal(read_partition(part), right)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda facts: facts.update(format=2), "format 2.*Upgrade"),
        (lambda facts: facts["parts"][0].update(name="../secret.parquet"), "damaged"),
        (lambda facts: facts.pop("parts"), "damaged"),
    ],
)
def test_a_newer_or_damaged_catalog_is_neither_read_nor_replaced(tmp_path, change, message):
    catalog = Path(write_store(tmp_path, counts()).path)
    content = yaml.safe_load(catalog.read_bytes())
    change(content["metadata"]["distmort"])
    catalog.write_text(yaml.safe_dump(content))
    for attempt in (lambda: open_store(catalog), lambda: write_store(tmp_path, counts())):
        with pytest.raises(InputError, match=message):
            attempt()
    assert yaml.safe_load(catalog.read_bytes()) == content


def test_telling_a_file_from_a_store_imports_nothing_heavy(tmp_path):
    write_store(tmp_path, counts())
    code = (
        "import sys; from distmort.store.store import is_store\n"
        "print(is_store('deaths.csv'), is_store('.'), is_store('x/catalog.yaml'),"
        " {'dask', 'intake', 'fsspec', 'yaml'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.strip() == "False True True set()"
