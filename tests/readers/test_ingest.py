"""Ingest into a store: the command, its refusals, and the refresh."""

import re
import subprocess
import sys

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from distmort.errors import InputError
from distmort.readers import batches
from distmort.readers.ingest import IngestOptions, ingest
from distmort.store.export import write_table
from distmort.store.parquet_files import read_partition
from distmort.store.store import open_store

AREAS = ["0114", "../x", "=A1"]
CELL = ["area", "sex", "year", "age"]


def year_of_counts(year, ages=(0, 1, 5, 85, 90)):
    cells = pd.MultiIndex.from_product([AREAS, ["female", "male"], [year], ages], names=CELL)
    draw = np.random.default_rng(year)
    counts = {"deaths": draw.poisson(9, len(cells)), "exposure": draw.integers(99, 999, len(cells))}
    return pd.DataFrame(counts, cells).reset_index()


def stored(path):
    table = pd.concat(map(read_partition, open_store(path).parts)).astype({"area": str, "sex": str})
    return table.set_index(CELL).sort_index()


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def run(tmp_path):
    def run(out="store", **options):
        options = {"counts": str(tmp_path / "*.csv"), "out": str(tmp_path / out)} | options
        return ingest(IngestOptions.parse(options))

    return run


@pytest.fixture
def years_read(monkeypatch):
    read, write = [], batches.BatchReader.write

    def spy(task, inputs, origin):
        read.extend((outcome := write(task, inputs, origin)).years)
        return outcome

    monkeypatch.setattr(batches.BatchReader, "write", spy)
    return read


def catalog_of(store):
    """A store's catalog, without the tags that tell one writer's files from another's."""
    return re.sub(r"v\d+_[0-9a-f]{8}-", "", (store / "catalog.yaml").read_text())


def test_the_command_makes_a_store_with_boundaries(tmp_path):
    counts = year_of_counts(2019)
    write_table(counts.drop(columns="exposure"), tmp_path / "d.xlsx")
    counts.drop(columns="deaths").to_csv(tmp_path / "p.csv", index=False)
    pd.DataFrame({"area": AREAS, "region": list("NNS")}).to_csv(tmp_path / "a.csv", index=False)
    points = geopandas.GeoDataFrame({"code": AREAS}, geometry=[shapely.Point(1, 2)] * 3, crs=4326)
    points.to_parquet(tmp_path / "b.parquet")
    line = "ingest --deaths d.xlsx --population p.csv --areas a.csv --areas b.parquet --out store"
    command = [sys.executable, "-m", "distmort", *line.split()]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert f"with {counts.deaths.sum()} deaths" in done.stdout
    assert stored(tmp_path / "store").equals(counts.set_index(CELL).sort_index().astype(float))
    areas = open_store(tmp_path / "store").areas
    assert (areas.region.tolist(), areas.crs.to_epsg()) == (list("NNS"), 4326)


def test_a_failure_leaves_the_store_as_it_was(tmp_path, run):
    year_of_counts(2018).to_csv(tmp_path / "2018.csv", index=False)
    run()
    before = files(tmp_path / "store")
    year_of_counts(2019).to_csv(tmp_path / "2019.csv", index=False)
    year_of_counts(2020).assign(deaths=-1).to_csv(tmp_path / "2020.csv", index=False)
    for out in ("store", "new"):
        with pytest.raises(InputError, match=r"2020.csv row 2"):
            run(out)
    assert files(tmp_path / "store") == before and not files(tmp_path / "new")


def test_a_refresh_reads_only_what_changed_and_equals_a_fresh_ingest(tmp_path, run, years_read):
    for year in (2017, 2018):
        year_of_counts(year).to_csv(tmp_path / f"{year}.csv", index=False)
    run()
    year_of_counts(2018).assign(deaths=4).to_csv(tmp_path / "2018.csv", index=False)
    year_of_counts(2019).to_csv(tmp_path / "2019.csv", index=False)
    years_read.clear()
    account = run()
    assert years_read == ["2018", "2019"]
    assert account.totals == run("fresh").totals
    assert catalog_of(tmp_path / "store") == catalog_of(tmp_path / "fresh")


def test_other_options_or_a_damaged_part_are_not_kept(tmp_path, run, years_read):
    year_of_counts(2018).to_csv(tmp_path / "2018.csv", index=False)
    run()
    part = next((tmp_path / "store/counts").iterdir())
    part.write_bytes(part.read_bytes()[::-1])
    run()
    assert len(stored(tmp_path / "store")) == 30
    run(only="sex=male")
    assert years_read == ["2018"] * 3 and len(stored(tmp_path / "store")) == 15


def test_a_year_with_other_bands_brings_all_years_to_common_ones(tmp_path, run):
    year_of_counts(2018).to_csv(tmp_path / "2018.csv", index=False)
    run()
    year_of_counts(2019, (0, 5, 85)).to_csv(tmp_path / "2019.csv", index=False)
    run()
    table = stored(tmp_path / "store")
    assert table.index.unique("age").tolist() == [0, 5, 85]
    assert table.deaths.groupby("year").sum()[2018] == year_of_counts(2018).deaths.sum()


def test_files_that_share_a_cell_are_refused_even_if_they_begin_with_other_years(tmp_path, run):
    later = pd.concat(
        [year_of_counts(2018).assign(area=lambda t, i=i: t.area + str(i)) for i in range(20)]
    )
    pd.concat([later, year_of_counts(2019)]).to_csv(tmp_path / "a.csv", index=False)
    year_of_counts(2019).to_csv(tmp_path / "b.csv", index=False)
    with pytest.raises(InputError, match=r"a.csv row .* and b.csv row .* are duplicates"):
        run()


def test_workers_write_the_same_store(tmp_path, run):
    from distributed import Client

    for year in (2018, 2019):
        year_of_counts(year).to_csv(tmp_path / f"{year}.csv", index=False)
    run("here")
    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with Client(processes=False, n_workers=2, threads_per_worker=1, **local) as client:
        run("there")
        assert any(group.startswith("write") for group in client.cluster.scheduler.task_prefixes)
    assert catalog_of(tmp_path / "here") == catalog_of(tmp_path / "there")


def test_a_store_needs_both_measures():
    with pytest.raises(InputError, match="needs both"):
        IngestOptions.parse({"deaths": "d.csv", "out": "store"})
