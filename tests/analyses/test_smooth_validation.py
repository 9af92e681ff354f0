"""`smooth` against MCMC, at real rates, and on real deaths."""

import json
from functools import partial

import numpy as np
import pandas as pd
import pytest

import distmort
from benchmarks import decile_rates, groups_and_years, real_deaths
from benchmarks.rashid_mcmc import SMALL_CASES, STORED, case, distances, ours

DEFAULT = partial(distmort.smooth, draws=200, blocks=1)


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


def test_the_gap_between_real_deciles_is_kept_and_the_papers_model_loses_it(data):
    country, by = decile_rates.simulate(seed=1, years=3, districts=12), ["imd_decile", "year"]
    kept, covered = {}, {}
    for model in ("flexible", "rashid"):
        found = decile_rates.compared(country, DEFAULT, by, nest="district,region", model=model)
        kept[model], covered[model] = groups_and_years.gap_kept(found), found["covered"].mean()
    assert 0.92 <= kept["flexible"] < 1.08
    assert covered["flexible"] >= 0.88
    assert kept["rashid"] < 0.8
    assert covered["rashid"] < 0.88


def test_deprivation_as_a_covariate_cuts_the_error_of_areas(data):
    country = decile_rates.simulate(seed=1, years=1, districts=12)
    without, given = (
        decile_rates.compared(country, DEFAULT, ["area"], nest="district", covariates=covariates)
        for covariates in ([], "imd2015_score")
    )
    assert (given["error"] ** 2).mean() < 0.7**2 * (without["error"] ** 2).mean()
    assert given["covered"].mean() >= 0.92


@pytest.mark.parametrize(("name", "seeds"), [("Scotland", [2]), ("Santa Catarina", [1, 2, 3])])
def test_a_part_of_real_deaths_predicts_the_rest(name, seeds, data):
    by_year = name == "Scotland"
    for groups in (False, True):
        errors = partial(real_deaths.errors, name, groups=groups, by_year=by_year)
        raw, ours = (
            pd.concat([errors(method, seed) for seed in seeds])
            for method in (real_deaths.raw, DEFAULT)
        )
        assert (ours["error"] ** 2).mean() < (raw["error"] ** 2).mean()
        least, most = (0.88, 1) if groups else (0.92, 0.97)
        assert least <= ours["covered"].mean() <= most


def test_scotlands_fall_in_2020_is_not_flattened(data):
    kept, rest = (part.query("sex == 'male'") for part in real_deaths.split("Scotland", seed=2))
    options = {"areas": None, "by": ["sex", "year"], "change": "2019-2020", "table": ["change"]}
    truth = real_deaths.raw(rest, **options)["change"]["change"].item()
    ours = DEFAULT(kept, **options)["change"].iloc[0]
    assert ours["change_lower"] < truth < ours["change_upper"] < -0.5


def test_districts_agree_with_germanys_official_life_expectancy(data):
    folder = data / "germany-districts"
    options = {"areas": folder / "areas.csv", "adjacency": folder / "adjacency.csv", "draws": 100}
    found = distmort.smooth(folder / "counts.parquet", years="2015-2017", by="area", **options)
    official = pd.read_csv(folder / "published_e0_inkar.csv").query("year == 2017")
    both = found.merge(official, on="area")
    assert len(both) > 390
    assert np.abs(both["ex"] - both["e0"]).mean() < 0.2
