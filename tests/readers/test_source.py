"""What a resolved source knows of itself, and the table of formats."""

import hashlib
from pathlib import Path

import dask.dataframe as dd
import pandas as pd
import pytest

from distmort.errors import InputError
from distmort.readers import Reading, read_counts, read_table
from distmort.readers.formats.known import FORMATS, Format, format_of
from distmort.readers.formats.sheets import frame_sheet
from distmort.readers.formats.typed import TypedTable
from distmort.readers.source import resolve
from distmort.store.store import write_store

CATALOG = Path(__file__).parents[2] / "catalogs" / "england.yaml"
COUNTS = pd.DataFrame({"area": "A", "age": [0, 1], "deaths": [1, 2], "exposure": [50, 60]})


def test_each_kind_is_known_with_its_name(tmp_path):
    store = write_store(tmp_path / "store", COUNTS)
    COUNTS.to_parquet(tmp_path / "counts.parquet")
    sources = [
        (store, "store", "unnamed", 2),
        (tmp_path / "store", "store", "store", 2),
        (tmp_path / "counts.parquet", "parquet", "counts.parquet", 2),
        (COUNTS, "pandas", "unnamed", 0),
        (dd.from_pandas(COUNTS), "dask", "unnamed", 0),
        (f"{CATALOG}#lsoa_deaths", "entry", "england.yaml#lsoa_deaths", 0),
        ("http://ann:secret@127.0.0.1/d.csv?token=secret", "files", "d.csv", 0),
    ]
    for given, *facts in sources:
        source = resolve(given)
        assert [source.kind, source.name("unnamed"), source.tidy_rows] == facts
    assert resolve(store.counts).store is store
    assert [file.address for file in resolve(tmp_path / "store").hashed_files] == [store.path]


def test_files_are_listed_once_and_a_shapefile_is_hashed_with_its_companions(tmp_path):
    for name in ("map.shp", "map.dbf", "map.qix", "~$book.xlsx"):
        (tmp_path / name).write_text(name)
    source = resolve(tmp_path)
    assert [file.name for file in source.files] == ["map.shp"]
    (tmp_path / "late.csv").write_text("area")
    assert {file.name.lower(): file.sha256() for file in resolve(source).hashed_files} == {
        name: hashlib.sha256(name.encode()).hexdigest() for name in ("map.shp", "map.dbf")
    }


def test_a_new_format_is_one_row(tmp_path, monkeypatch):
    COUNTS.to_feather(path := tmp_path / "counts.feather")
    feather = Format(
        b"ARROW1",
        sheets=lambda file, _: [frame_sheet(pd.read_feather(file.path))],
        layers=lambda file, _: [TypedTable(file.name, pd.read_feather(file.path))],
    )
    monkeypatch.setitem(FORMATS, "Feather", feather)
    assert read_counts(path, Reading()).counts.deaths.tolist() == [1, 2]
    assert read_table(path, Reading()).exposure.tolist() == [50, 60]


def test_first_bytes_decide_the_format():
    assert format_of(b"PKW,deaths\n", "cars.zip") == "text"
    assert format_of(b'\xef\xbb\xbf {\n "type": "Feature"', "areas.csv") == "GeoJSON"
    with pytest.raises(InputError, match=r"d\.csv is a web page"):
        format_of("\n<HTML>".encode("utf-16"), "d.csv")
