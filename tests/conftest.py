"""Fixtures that every test may use."""

import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

DATA = Path(os.environ.get("DISTMORT_DATA", Path(__file__).parents[2] / "shared" / "data"))


@pytest.fixture(scope="session")
def data():
    """The folder of public data and published answers, which is not part of the repository."""
    if not DATA.is_dir():
        reason = f"the public data sets are not at {DATA}; set DISTMORT_DATA"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return DATA


@pytest.fixture(scope="session")
def country():
    """A small simulated country: its counts, with fractional exposures, and its areas."""
    import pandas as pd

    from distmort.simulation.country import simulate_areas
    from distmort.simulation.counts import SEXES, simulate_counts

    areas = simulate_areas(60)
    years = [simulate_counts(areas, year, sex) for year in (2017, 2018, 2019) for sex in SEXES]
    counts = pd.concat(years, ignore_index=True).astype({"area": "str", "sex": "str"})
    counts = counts.assign(deaths=counts.deaths * 9, exposure=counts.exposure * 9.1 + 0.3)
    return counts, pd.DataFrame(areas.drop(columns="geometry"))


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The output folder, named "results", of the smallest demo, which has every analysis.

    It is run once, and each of pytest's processes gets a copy.
    """
    from locket import lock_file

    import distmort

    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    with lock_file(shared / "demo.lock"):
        if not (shared / "first-demo/current").exists():
            distmort.demo(out=shared / "first-demo", scale="tiny")
    out = tmp_path_factory.mktemp("demo") / "results"
    return shutil.copytree(shared / "first-demo", out, symlinks=True)


@pytest.fixture
def command(capsys):
    """Run a command line in this process, for its exit status, output and error output."""
    from distmort.cli import main

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return stop.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def no_compute():
    """A block in which any Dask computation fails the test."""
    import dask

    def refuse(*args, **kwargs):
        raise AssertionError("a result was computed while its graph was being built")

    return lambda: dask.config.set(scheduler=refuse)
