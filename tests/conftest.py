"""Fixtures that every test may use."""

import os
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


@pytest.fixture
def no_compute():
    """A block in which any Dask computation fails the test."""
    import dask

    def refuse(*args, **kwargs):
        raise AssertionError("a result was computed while its graph was being built")

    return lambda: dask.config.set(scheduler=refuse)
