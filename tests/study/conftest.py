"""A small simulated study, a cluster in this process, and S3 on loopback."""

import json
import os
import uuid
from pathlib import Path

import pandas as pd
import pytest

import distmort
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import SEXES, simulate_counts
from distmort.store.folder import Folder
from tests.clusters import in_this_process

AREA_COLUMNS = ["area", "ward", "district", "region", "income", "population", "x", "y"]

STUDY = """
report = false
simulated = true

[sources]
counts = "inputs/counts-*.csv"
areas = "inputs/areas.csv"

[lifetable]
by = ["region", "sex"]
bands = "abridged"

[early]
analysis = "rates"
by = "sex"
years = "2016-2017"
"""


class Study:
    """A study's folder, with counts for 2016 and 2017."""

    def __init__(self, folder, areas):
        self.folder, self.areas, self.out = folder, areas, str(folder / "results")
        self.path = folder / "study.toml"
        (folder / "inputs").mkdir(parents=True)
        self.path.write_text(STUDY)
        areas[AREA_COLUMNS].to_csv(folder / "inputs/areas.csv", index=False)
        self.write(2016)
        self.write(2017)

    def counts(self, year):
        frame = pd.concat([simulate_counts(self.areas, year, sex) for sex in SEXES])
        frame["age"] = frame["age"] // 5 * 5
        keys = ["area", "sex", "year", "age"]
        return frame.astype({"area": str, "sex": str}).groupby(keys, as_index=False).sum()

    def write(self, year, counts=None):
        counts = self.counts(year) if counts is None else counts
        counts.to_csv(self.folder / f"inputs/counts-{year}.csv", index=False)

    def edit(self, old, new):
        assert old in self.path.read_text()
        self.path.write_text(self.path.read_text().replace(old, new, 1))

    def run(self, **options):
        return distmort.run(**{"study": self.path, "out": self.out, **options})

    def published(self, out=None):
        """The hashes of the tables that a reader finds by the pointer, checked to be one result."""
        folder = Folder.at(out or self.out)
        return whole(folder / f"runs/{folder.read_json('current.json')['current']}")


def whole(folder):
    files = json.loads(folder.read("manifest.json"))["files"]
    assert {name: folder.sha256(name) for name in folder.sizes() if name in files} == files
    assert set(folder.sizes()) == {"manifest.json", *files}
    return {name: sha256 for name, sha256 in files.items() if name.endswith(".parquet")}


def computed(summary):
    """The sections that a run did not reuse."""
    return [name for name, facts in summary.manifest["sections"].items() if not facts["reused"]]


@pytest.fixture(scope="session")
def simulated_areas():
    return simulate_areas(120, seed=1)


@pytest.fixture
def study(tmp_path, simulated_areas):
    return Study(tmp_path / "a [first] study", simulated_areas)


@pytest.fixture(scope="module")
def threads():
    """A cluster of threads, which a run finds in use and takes."""
    with in_this_process() as client:
        yield client


@pytest.fixture(scope="module")
def s3_keys():
    """The environment that leads to moto on loopback, and to nothing else."""
    import logging

    import s3fs
    from moto.server import ThreadedMotoServer

    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    keys = {
        "AWS_ACCESS_KEY_ID": "dummy-key-id",
        "AWS_SECRET_ACCESS_KEY": "dummy-secret-key",
        "AWS_DEFAULT_REGION": "eu-west-1",
        "AWS_EC2_METADATA_DISABLED": "true",
        "AWS_CONFIG_FILE": os.devnull,
        "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    }
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith(("AWS_", "FSSPEC_"))]:
            patch.delenv(name)
        for name, value in keys.items():
            patch.setenv(name, value)
        server = ThreadedMotoServer("127.0.0.1", port=0, verbose=False)
        server.start()
        keys["AWS_ENDPOINT_URL"] = f"http://127.0.0.1:{server.get_host_and_port()[1]}"
        patch.setenv("AWS_ENDPOINT_URL", keys["AWS_ENDPOINT_URL"])
        s3fs.S3FileSystem.clear_instance_cache()
        yield keys
        s3fs.S3FileSystem.clear_instance_cache()
        server.stop()


@pytest.fixture
def bucket(s3_keys):
    """The address of a new, empty bucket."""
    import s3fs

    name = f"test-{uuid.uuid4().hex}"
    s3 = s3fs.S3FileSystem(endpoint_url=s3_keys["AWS_ENDPOINT_URL"])
    s3.mkdir(name, region_name="eu-west-1")
    return f"s3://{name}"


def files_in(folder):
    """When each file was written, by its name."""
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.stat().st_mtime_ns for path in paths}
