"""Folders of Parquet: which files hold the table, and the keys in their paths."""

import sys

import pandas as pd
import pytest
from deltalake import DeltaTable, write_deltalake

from distmort.errors import InputError
from distmort.readers import Reading, read_counts, read_table
from distmort.readers.formats import parquet
from distmort.readers.source import resolve

COUNTS = pd.DataFrame(
    {"area": ["01", "01", "10", "10"], "age": [0, 65] * 2, "deaths": [1, 2, 4, 8], "exposure": 100}
)


def deaths(source):
    """The deaths by area, which the readers and the Dask frame must agree on."""
    small = read_counts(source, Reading()).counts.groupby("area").deaths.sum().to_dict()
    assert resolve(source).dask_frame().groupby("area").deaths.sum().compute().to_dict() == small
    assert resolve(source).tidy_rows == 2 * len(small)
    return small


@pytest.mark.parametrize(
    "name", ["_part.parquet", ".p.parquet", "000000_0", "p.pq", "P.PARQUET", "p.md", "_x/p.parquet"]
)
def test_no_part_is_dropped_for_its_name(tmp_path, name):
    for folder in ("_x", "_temporary", ".ipynb_checkpoints"):
        (tmp_path / folder).mkdir()
    COUNTS[:2].to_parquet(tmp_path / "part.parquet")
    COUNTS[2:].to_parquet(tmp_path / name)
    for stray in ("_metadata", "_temporary/p.parquet", ".ipynb_checkpoints/p.parquet", ".p.tmp"):
        COUNTS.to_parquet(tmp_path / stray)
    for note in ("_SUCCESS", "README.txt", ".part.parquet.crc"):
        (tmp_path / note).write_text("note")
    assert deaths(tmp_path) == {"01": 3, "10": 12}


def test_keys_stay_text_at_any_size(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet, "_PARTITION_ROWS", 2)
    keyed = COUNTS.assign(region=COUNTS.area, year=2019)
    keyed.to_parquet(tmp_path / "t", partition_cols=["year", "region", "area"])
    assert deaths(tmp_path / "t") == {"01": 3, "10": 12}
    lazy = resolve(tmp_path / "t").dask_frame()
    assert lazy.npartitions == 2
    for table in (lazy.compute(), read_table(tmp_path / "t", Reading())):
        assert table[list(keyed)].to_numpy().tolist() == keyed.to_numpy().tolist()


@pytest.fixture
def delta(tmp_path):
    write_deltalake(folder := tmp_path / "lake" / "table 1", COUNTS, partition_by=["area"])
    DeltaTable(folder).update({"deaths": "deaths * 10"}, predicate="age = 0")
    return folder


def test_a_delta_table_is_read_through_its_log(delta):
    for source in (delta, delta.parent, f"{delta}/**/*.parquet"):
        counts = read_counts(source, Reading()).counts
        assert counts.deaths.tolist() == [10, 2, 40, 8]
    DeltaTable(delta).delete("area = '10'")
    DeltaTable(delta).create_checkpoint()
    assert deaths(delta) == {"01": 12}


def test_a_log_that_cannot_be_followed_is_refused(delta, tmp_path, write, monkeypatch):
    write_deltalake(tmp_path / "v", COUNTS, configuration={"delta.enableDeletionVectors": "true"})
    with pytest.raises(InputError, match="is a Delta table, whose files may hold rows"):
        deaths(tmp_path / "v")
    write("ice/metadata/v1.metadata.json", "{}")
    with pytest.raises(InputError, match="is an Iceberg table"):
        deaths(tmp_path / "ice")
    monkeypatch.setitem(sys.modules, "deltalake", None)
    with pytest.raises(InputError, match=r"distmort\[delta\]"):
        deaths(delta)
