"""Intake's catalogs and readers as sources."""

import subprocess
import sys
import tomllib
from pathlib import Path

import intake
import pandas as pd
import pytest
import yaml
from intake.readers import datatypes, readers

import distmort
from distmort.errors import InputError
from distmort.intake import TidyReader
from distmort.readers import Reading, read_areas, read_measure
from distmort.readers.source import resolve
from distmort.store.store import write_store

COUNTS = pd.DataFrame(
    [
        (a, y, age, y - 2017 + age, 1000)
        for a in ("01", "10")
        for y in (2018, 2019)
        for age in (0, 9)
    ],
    columns=["area", "year", "age", "deaths", "exposure"],
)


def deaths(source):
    rates = distmort.rates(source, by="area,year")
    rates = rates.compute() if hasattr(rates, "compute") else rates
    return rates.set_index(["area", "year"]).deaths.to_dict()


def saved(folder, **entries):
    """A catalog as intake writes one, after intake has opened it once."""
    catalog = intake.Catalog()
    for name, reader in entries.items():
        catalog[name] = reader
    catalog.to_yaml_file(path := str(folder / "c.yaml"))
    intake.open_catalog(path).to_yaml_file(path)
    return path


@pytest.fixture
def parquet(tmp_path):
    COUNTS.to_parquet(tmp_path / "counts", partition_cols=["year"])
    return datatypes.Parquet(str(tmp_path / "counts"))


@pytest.mark.parametrize("reader", [readers.PandasParquet, readers.DaskParquet])
def test_filters_are_obeyed_and_a_dask_reader_stays_lazy(tmp_path, parquet, reader):
    own = reader(parquet, filters=[("year", "==", 2019)])
    path = saved(tmp_path, late=own, whole=reader(parquet))
    source, is_lazy = resolve(f"{path}#late"), reader is readers.DaskParquet
    assert source.kind == ("dask" if is_lazy else "pandas")
    frames = [frame.compute() if is_lazy else frame for frame in (source.given, own.read())]
    pd.testing.assert_frame_equal(*frames)
    for given in (f"{path}#late", own, own.to_cat("late"), intake.open_catalog(path)["late"]):
        assert deaths(given) == {("01", 2019): 13, ("10", 2019): 13}
    assert hasattr(distmort.rates(own), "compute") == is_lazy
    assert distmort.ingest(counts=f"{path}#late", out=tmp_path / "store").deaths == 26
    assert resolve(f"{path}#whole").kind == ("dask" if is_lazy else "entry")
    assert len(deaths(f"{path}#whole")) == 4
    with pytest.raises(InputError, match='Choose from "late", "whole"'):
        deaths(intake.open_catalog(path))


@pytest.mark.parametrize("reader", [readers.PandasParquet, readers.DaskParquet])
def test_keys_of_folders_keep_their_zeros(tmp_path, reader):
    COUNTS.to_parquet(tmp_path / "counts", partition_cols=["area"])
    for chosen in (("==", "01"), ("==", 1), ("<", 10), ("not in", [10])):
        own = reader(datatypes.Parquet(str(tmp_path / "counts")), filters=[("area", *chosen)])
        assert deaths(own) == {("01", 2018): 11, ("01", 2019): 13}


def test_a_list_is_given_with_commas_and_an_unused_parameter_is_refused(tmp_path, parquet):
    catalog = readers.PandasParquet(parquet, filters=[["year", "in", [2019]]]).to_cat("some")
    catalog.extract_parameter("some", "years", path="filters.0.2", dtype=list)
    catalog["all"] = readers.PandasParquet(parquet)
    catalog.move_parameter("some", "cat", "years").to_yaml_file(path := str(tmp_path / "c.yaml"))
    assert len(deaths(f"{path}#some")) == 2
    assert len(deaths(f"{path}#some?years=2018,2019")) == 4
    with pytest.raises(InputError, match='does not use the parameter "years"'):
        deaths(f"{path}#all?years=2018")


def test_user_parameters(tmp_path, parquet):
    catalog = readers.DaskParquet(parquet, filters=[["year", "==", 2019]]).to_cat("counts")
    catalog.extract_parameter("counts", "chosen", value=2019, dtype=int)
    catalog.to_yaml_file(path := str(tmp_path / "c.yaml"))
    assert {year for _, year in deaths(f"{path}#counts")} == {2019}
    assert {year for _, year in deaths(f"{path}#counts?chosen=2018")} == {2018}
    catalog.move_parameter("counts", "cat", "chosen").to_yaml_file(path)
    for source in (f"{path}#counts?chosen=2018", intake.open_catalog(path)(chosen=2018)):
        assert {year for _, year in deaths(source)} == {2018}
    for query, fault in (
        ("chose=1", 'Did you mean "chosen"'),
        ("chosen=last", "is no value for"),
        ("chosen={func(os:getcwd)}", "could run code"),
    ):
        with pytest.raises(InputError, match=fault):
            deaths(f"{path}#counts?{query}")


def test_arguments_of_text_readers_and_transformed_readers(tmp_path, write):
    data = datatypes.CSV(write("t.txt", "a|2019|0|5|100\na|2019|9|7|100\nb|2019|0|1|1\n"))
    own = readers.PandasCSV(data, sep="|", names=list(COUNTS), nrows=2)
    path = saved(tmp_path, first=own, wrong=readers.PandasCSV(data, colour="red"))
    assert deaths(f"{path}#first") == {("a", 2019): 12}
    assert deaths(own.assign(deaths=1)) == {("a", 2019): 2}
    with pytest.raises(InputError, match=r"Intake cannot read c\.yaml#wrong.*colour"):
        deaths(f"{path}#wrong")


def test_a_stores_own_catalog(tmp_path):
    areas = pd.DataFrame({"area": ["01", "10"], "score": [1.5, 2.5]})
    store = write_store(tmp_path / "s", COUNTS, areas, simulated=True)
    catalog = intake.open_catalog(store.path)
    for source in (f"{store.path}#counts", catalog, catalog["counts"]):
        assert resolve(source).store.simulated
        assert deaths(source) == deaths(COUNTS)
    assert read_areas(f"{store.path}#areas", Reading()).score.tolist() == [1.5, 2.5]


def test_an_entry_that_asks_for_raw_cells_is_read_as_a_publishers_file(tmp_path, write):
    data = datatypes.CSV(write("t.csv", "Deaths in 2019\n\nSex,0-64,65+\n1,2,3\n"))
    own = readers.PandasCSV(data, dtype="str", metadata={"reading": {"labels": {"1": "male"}}})
    counts = read_measure(saved(tmp_path, raw=own) + "#raw", Reading(), "deaths").counts
    assert counts.to_numpy().tolist() == [["male", 2019, 0, 2], ["male", 2019, 65, 3]]


def test_a_version_1_catalog_is_told_how_to_convert(tmp_path):
    COUNTS.to_csv(urlpath := str(tmp_path / "t.csv"), index=False)
    old = {"sources": {"counts": {"driver": "csv", "args": {"urlpath": urlpath}}}}
    (tmp_path / "old.yaml").write_text(yaml.safe_dump(old))
    with pytest.raises(InputError, match=r"version 1.*intake\.readers\.PandasCSV"):
        deaths(f"{tmp_path}/old.yaml#counts")
    new = saved(tmp_path, counts=intake.readers.PandasCSV(intake.datatypes.CSV(urlpath)))
    assert deaths(f"{new}#counts") == deaths(COUNTS)


def test_the_reader_is_registered_and_neither_package_slows_the_others_start(tmp_path):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    assert list(project["entry-points"]["intake.imports"].values()) == [TidyReader.qname()]
    COUNTS.to_csv(tmp_path / "t.csv", index=False)
    for code, unwanted in (
        (f"import distmort, distmort.cli; distmort.rates({str(tmp_path / 't.csv')!r})", "intake"),
        ("import distmort.intake", "distmort.readers"),
    ):
        check = f"{code}; import sys; assert {unwanted!r} not in sys.modules"
        subprocess.run([sys.executable, "-c", check], check=True)
