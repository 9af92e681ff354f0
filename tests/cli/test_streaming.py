"""A result written a partition at a time: the same rows, with few of them in the client."""

import gc
import sys
import weakref

import pandas as pd
import pytest

import distmort
from distmort import analyses
from distmort.analyses.shared.table import Table
from distmort.cli import streaming
from distmort.cli.output import print_table, readable
from distmort.core.tasks import task
from distmort.report import withhold
from distmort.store import export
from distmort.store.store import write_store
from tests.clusters import in_this_process

COLUMNS = {"area": "str", "deaths": "float64", "note": "str"}


@pytest.fixture(scope="module")
def cluster():
    with in_this_process(threads=1) as client:
        yield client


@pytest.fixture
def held(monkeypatch):
    """How many partitions the client has, each time that it fetches one."""
    fetched, counts, conform = [], [], streaming.conform

    def watching(*arguments):
        frame = conform(*arguments)
        fetched.append(weakref.ref(frame))
        if sum(each() is not None for each in fetched) > 2:
            gc.collect()
        counts.append(sum(each() is not None for each in fetched))
        return frame

    monkeypatch.setattr(streaming, "conform", watching)
    return counts


def rows(number, failing=None):
    if number == failing:
        raise OSError("the bucket is gone")
    return pd.DataFrame({"area": f"A{number}", "deaths": [3.0, 30.0], "note": ["", "odd"]})


@pytest.fixture
def in_ten(command, cluster, monkeypatch, tmp_path):
    """Run a command whose result has ten partitions."""
    monkeypatch.chdir(tmp_path)

    def run(*flags, failing=None):
        def build(*_):
            return {"rates": Table([task(rows, n, failing) for n in range(10)], COLUMNS)}

        monkeypatch.setattr(analyses, "build", build)
        rows(0).to_csv("counts.csv")
        return command("rates", "counts.csv", "--workers", 1, *flags)

    return run


@pytest.mark.parametrize("flags", ["", "--out t.csv", "--out t.parquet", "--threshold 5"])
def test_the_client_holds_two_partitions_at_most(in_ten, held, flags):
    status, _, error = in_ten(*flags.split())
    assert (status, len(held)) == (0, 10) and max(held) <= 2
    assert "Note on 10 of 20 rows: odd" in error


@pytest.mark.parametrize("flags", ["", "--out t.csv", "--out t.parquet"])
def test_a_late_failure_writes_nothing_and_is_not_blamed_on_the_file(in_ten, tmp_path, flags):
    for name in ("t.csv", "t.parquet"):
        (tmp_path / name).write_text("old")
    status, out, error = in_ten(*flags.split(), failing=9)
    assert (status, out) == (74, "") and error.endswith("distmort: the bucket is gone\n")
    assert [path.read_text() for path in tmp_path.glob("*t.*")] == ["old", "old"]


def test_a_workbook_is_refused_as_soon_as_it_is_too_long(in_ten, held, monkeypatch, tmp_path):
    monkeypatch.setattr(export, "SHEET_ROWS", 5)
    status, _, error = in_ten("--out", "t.xlsx")
    assert (status, len(held)) == (2, 3) and "at least 6 rows" in error
    assert not (tmp_path / "t.xlsx").exists()


def test_withheld_life_tables_are_those_of_the_whole(command, cluster, country, tmp_path, held):
    store = write_store(tmp_path / "store", *country).path
    line = ["lifetable", store, "--by", "area,sex", "--bands", "abridged", "--threshold", 10]
    whole = withhold(distmort.lifetable(store, by="area,sex", bands="abridged"), 10)
    export.write_table(whole, tmp_path / "whole.csv")
    for name in ("t.csv", "t.parquet"):
        streamed = command(*line, "--workers", 1, "--out", tmp_path / name)
    assert len(held) > 2 and whole["deaths"].hasnans
    assert streamed[2] == command(*line)[2]
    assert (tmp_path / "t.csv").read_bytes() == (tmp_path / "whole.csv").read_bytes()
    pd.testing.assert_frame_equal(pd.read_parquet(tmp_path / name), whole, check_exact=True)


@pytest.mark.parametrize(
    "columns",
    [
        {"dose": [1.0, 2.5], "deaths": [3.0, 30.0], "note": ""},  # a key only in the first row
        {"deaths": [30.0, 3.0]},  # only the second row needs a note
        {"deaths": [30, 3], "note": ""},  # only the second row needs floats
        {"check": ["a", "b"], "value": [1.0, 2.0], "expected": [1.0, 2.0]},
    ],
)
def test_rules_that_look_across_rows_see_them_all(columns):
    table = pd.DataFrame(columns)
    given = streaming.Stream(iter([table[:1], table[1:]]), table.dtypes.to_dict())
    found = streaming.withheld(given, 5)
    partitions, expected = list(found.partitions), withhold(table, 5)
    pd.testing.assert_frame_equal(pd.concat(partitions), expected)
    assert all(dict(each.dtypes) == found.columns for each in partitions)


def test_a_terminal_gets_the_first_rows_and_the_number_of_the_rest(capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    print_table(map(rows, range(105)))
    first = readable(pd.concat(map(rows, range(105)), ignore_index=True))
    assert capsys.readouterr().out.startswith(f"{first}\n… 10 more rows.")
