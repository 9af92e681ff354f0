"""Results to report on: the demo's, and those of studies with awkward shapes."""

import json
import re
import shutil
import zlib
from base64 import b64decode
from html import unescape

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import SEXES, simulate_counts
from tests.clusters import in_this_process

MARKUP = '<img src=x onerror="window.ran=1"></script><b>Ålby & $x^$</b>'

AWKWARD = """
title = "Towns <i>& more</i>"
report = false

[sources]
counts = "counts.parquet"
areas = "areas.csv"

[towns]
analysis = "lifetable"
by = ["area", "sex"]
bands = "abridged"

[counties]
analysis = "lifetable"
by = ["region", "sex"]
bands = "abridged"

[rolling]
analysis = "lifetable"
sex = "male"
ages = "65+"
periods = ["2017-2018", "2018-2019"]

[town_rates]
analysis = "rates"
by = ["area"]
years = "2019"
ages = "40-64"

[infants]
analysis = "rates"
by = ["area", "sex", "year"]
ages = "1-4"

[slope_of_rates]
analysis = "inequality"
group = "deprivation_quintile"
by = ["year"]
measure = ["asmr", "ex"]
tables = ["slope", "trend"]

[only_slopes]
analysis = "risk"
predictors = ["income"]
tables = ["slopes"]

[scores]
areas = "areas.csv"
scores = ["income"]
by = ["region"]
"""


def run_study(folder, study):
    (folder / "study.toml").write_text(study, "utf-8")
    with in_this_process():
        distmort.run(str(folder / "study.toml"), out=str(folder / "out"))
    return folder / "out"


class Page:
    """What a written page says, without a browser."""

    def __init__(self, path):
        self.path, self.html = path, path.read_text("utf-8")

    def texts(self, pattern):
        return [unescape(text) for text in re.findall(pattern, self.html, re.S)]

    @property
    def findings(self):
        """Each chapter's opening sentence, by its title."""
        titles = self.texts(r'<h2><span class="number">\d+</span> (.*?)</h2>')
        return dict(zip(titles, self.texts(r'<p class="finding">(.*?)</p>'), strict=True))

    @property
    def faults(self):
        return self.texts(r'<li class="fault">(.*?)</li>')

    @property
    def explorer(self):
        contents, numbers = (
            re.search(rf'id="explorer-{name}">(.*?)</script>', self.html, re.S)[1]
            for name in ("contents", "numbers")
        )
        return Unpacked(contents, numbers)


class Unpacked:
    """The map's data, read as anyone who has the file could read it."""

    def __init__(self, contents, numbers):
        self.contents, self.bytes = json.loads(contents), zlib.decompress(b64decode(numbers))
        self.levels = {level["key"]: level for level in self.contents["levels"]}

    def numbers(self, packed):
        start, length, width, least = packed
        planes = np.frombuffer(self.bytes, np.uint8, width * length, start).reshape(width, length)
        stored = 256 ** np.arange(width) @ planes
        return np.where(stored > 0, stored - 1 + least, np.nan)

    def series(self, topic="", label="", whom=None):
        """Each series that matches, with its indicator's facts."""
        return [
            indicator | series
            for indicator in self.contents["indicators"]
            if indicator["topic"].startswith(topic) and indicator["label"].startswith(label)
            for series in indicator["series"]
            if whom in (None, series["whom"])
        ]

    def figures(self, series):
        """A series as a table by code."""
        columns = [name for name in ("value", "below", "above", "side") if name in series]
        codes = self.contents["levels"][series["level"]]["codes"]
        return pd.DataFrame({name: self.numbers(series[name]) for name in columns}, codes)


@pytest.fixture(scope="session")
def page_at():
    return Page


@pytest.fixture(scope="session")
def unpacked():
    return Unpacked


@pytest.fixture(scope="session")
def study_in():
    return run_study


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="session")
def table(demo):
    return lambda name: pd.read_parquet(demo / "current" / f"{name}.parquet")


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    """Forty small towns with points and no boundaries; a town and a region named in markup."""
    folder, areas = tmp_path_factory.mktemp("awkward"), simulate_areas(40)
    years = [simulate_counts(areas, year, sex) for year in (2017, 2018, 2019) for sex in SEXES]
    pd.concat(years).astype({"area": "str", "sex": "str"}).to_parquet(folder / "counts.parquet")
    areas = pd.DataFrame(areas[["area", "name", "x", "y", "income", "deprivation", "population"]])
    areas["region"] = ["North", MARKUP] * 20
    areas.loc[0, "name"], areas.loc[1, "name"] = MARKUP, '=SUM(1,"2")'
    areas.to_csv(folder / "areas.csv", index=False)
    out = run_study(folder, AWKWARD)
    distmort.report.write_report(out, folder / "page.html")
    return out


@pytest.fixture(scope="session")
def awkward_page(awkward):
    return Page(awkward.parent / "page.html")


@pytest.fixture
def bare(tmp_path_factory, _bare):
    """A copy, free to spoil, of the result of one life table with no sex, year or area."""
    return shutil.copytree(_bare, tmp_path_factory.mktemp("copy") / "out")


@pytest.fixture(scope="session")
def _bare(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bare")
    counts = {"age": [0, 1, 40, 80], "deaths": [3, 20, 900, 1000], "exposure": [1e3, 4e4, 4e4, 8e3]}
    pd.DataFrame(counts).to_csv(folder / "counts.csv", index=False)
    return run_study(folder, '[lifetable]\ncounts = "counts.csv"\n')
