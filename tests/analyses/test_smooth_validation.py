"""`smooth` against MCMC, and on real deaths."""

import json

import numpy as np
import pandas as pd
import pytest

import distmort
from benchmarks import real_deaths
from benchmarks.rashid_mcmc import SMALL_CASES, STORED, case, distances, ours


@pytest.mark.parametrize("structure", SMALL_CASES)
def test_the_posterior_is_that_of_nuts(structure):
    nuts, country = json.loads(STORED.read_text())[structure], case(*SMALL_CASES[structure])
    assert country.deaths.sum() == nuts["deaths"], "the simulation changed: run NUTS again"
    found = ours(country, structure, draws=8000)
    apart, widths = distances(found["expectancy"], nuts)
    assert (apart < 0.15).mean() >= 0.95
    assert widths.between(0.9, 1.1).mean() >= 0.95
    for row in found["parameters"].itertuples():
        lower, median, upper = nuts["parameters"][row.name.removeprefix("sd_")]
        assert abs(row.estimate - median) < 0.1 * (upper - lower), row.name
        assert 2 / 3 < (row.upper - row.lower) / (upper - lower) < 3 / 2, row.name


@pytest.mark.parametrize("country", real_deaths.COUNTRIES)
def test_a_tenth_of_real_deaths_predicts_the_rest(country, data):
    methods = ["raw table", "empirical-Bayes SMR", "smooth"]
    found = real_deaths.scores(country, 0.1, seed=1, draws=500, methods=methods)
    for peer in methods[:2]:
        assert (found["squared"]["smooth"] < found["squared"][peer]).all()
    assert (found["coverage"]["smooth"] >= 0.9).all()


def test_districts_agree_with_germanys_official_life_expectancy(data):
    folder = data / "germany-districts"
    options = {"areas": folder / "areas.csv", "adjacency": folder / "adjacency.csv", "draws": 100}
    found = distmort.smooth(folder / "counts.parquet", years="2015-2017", by="area", **options)
    official = pd.read_csv(folder / "published_e0_inkar.csv").query("year == 2017")
    both = found.merge(official, on="area")
    assert len(both) > 390
    assert np.abs(both["ex"] - both["e0"]).mean() < 0.2
