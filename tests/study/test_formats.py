"""What the first release stored must open for ever."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from distmort.errors import InputError
from distmort.report import write_report


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "old")


def test_a_store_of_format_1_opens(old):
    import intake

    store = distmort.open(old / "out/store/catalog.yaml")
    given = pd.concat(map(pd.read_csv, sorted(old.glob("inputs/counts-*.csv"))))
    for counts in (store.counts, intake.open_catalog(store.path).counts.read()):
        stored = counts.compute()[given.columns]
        assert sorted(stored.to_numpy().tolist()) == sorted(given.to_numpy().tolist())
    assert store.simulated and store.areas.geometry.is_valid.tolist() == [True] * 3


def test_a_result_of_format_1_is_refreshed_guarded_restored_and_reported(old, threads):
    (stored,) = old.glob("out/runs/*/lifetable/lifetable.parquet")
    refreshed = distmort.run(old / "study.toml", out=old / "out", force=True)
    before, after = pd.read_parquet(stored), pd.read_parquet(old / "out/current/lifetable")
    assert refreshed.manifest["name"].startswith("0002")
    figures = before.drop(columns="note")  # the wording of notes is free to change
    assert_frame_equal(after[figures.columns], figures, rtol=1e-12)

    distmort.restore(old / "out")
    assert (old / "out/current/manifest.json").read_bytes() == (
        stored.parents[1] / "manifest.json"
    ).read_bytes()
    write_report(old / "out")
    assert "simulated" in (old / "out/current/report.html").read_text("utf-8").lower()
    (old / "inputs/counts-2019.csv").unlink()
    with pytest.raises(InputError, match="Nothing was published"):
        distmort.run(old / "study.toml", out=old / "out")


@pytest.mark.parametrize("file", ["current.json", "runs/*/manifest.json"])
def test_a_result_of_a_newer_format_is_left_alone(old, file):
    (path,) = (old / "out").glob(file)
    path.write_text(newer := path.read_text().replace('"format": 1', '"format": 2'))
    with pytest.raises(InputError, match=r"format 2.*Upgrade"):
        distmort.run(old / "study.toml", out=old / "out")
    assert path.read_text() == newer
