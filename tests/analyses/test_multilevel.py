"""`multilevel` against lme4, and on simulated deaths."""

import json

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal
from scipy import stats

import distmort
from benchmarks.anson_lme4 import CASES, STORED, inputs
from benchmarks.rashid_simulation import AGES, expectancy, invented_areas
from distmort import InputError
from distmort.errors import InputWarning

TABLES = ["expectancy", "rates", "parameters", "models", "effects"]


def simulate(n, size=100, seed=1):
    """Income lowers mortality, more so for males; towns raise it at ages 20 to 59."""
    random, (areas, people) = np.random.default_rng(seed), invented_areas(n, 4, 2)
    areas = areas.assign(income=random.normal(20, 4, n), town=np.arange(n) % 2)
    standard = np.log(2e-4 + 2e-5 * np.exp(0.1 * (AGES + 2.5)) + 0.004 * (AGES == 0))
    by_sex = np.outer(areas["income"] - areas["income"].mean(), [-0.02, -0.04]) + np.array([0, 0.4])
    by_age = standard + 0.3 * np.outer(areas["town"], (AGES >= 20) & (AGES < 60))
    rates = np.exp(by_sex[:, :, None] + by_age[:, None] + random.normal(0, 0.08, (n, 1, 1)))
    keys = [areas["area"], ["female", "male"], AGES]
    counts = pd.MultiIndex.from_product(keys, names=["area", "sex", "age"]).to_frame(index=False)
    exposure = np.repeat(size * people, 2, axis=0).ravel()
    return (
        counts.assign(deaths=random.poisson(exposure * rates.ravel()), exposure=exposure),
        areas,
        rates,
    )


COUNTS, AREAS, RATES = simulate(70, size=20)
OPTIONS = {"areas": AREAS, "covariates": "income", "shape": "town", "draws": 500}


@pytest.fixture(scope="module")
def found():
    return distmort.multilevel(COUNTS, table=TABLES, **OPTIONS)


@pytest.mark.parametrize("country", CASES)
def test_all_six_models_are_those_of_lme4(country, data):
    counts, areas = inputs(data, country)
    options = {"areas": areas, "draws": 20, **CASES[country]}
    for model, theirs in json.loads(STORED.read_text())[country].items():
        if "rates" in theirs:
            ours = distmort.multilevel(counts, table=TABLES[1:4], model=model, **options)
            rates = np.array(theirs["rates"].split(), float)
            assert ours["rates"]["mx"][::37].to_numpy() == pytest.approx(rates, rel=0.01)
    for model, theirs in json.loads(STORED.read_text())[country].items():
        rows = ours["parameters"][ours["parameters"]["model"] == model].set_index("name")
        for name, (estimate, error) in theirs["fixed"].items():
            assert abs(rows["estimate"][name] - estimate) < 0.1 * error
        assert rows["estimate"]["sd_area"] == pytest.approx(theirs["sd_area"], abs=1e-4)
        deviance = ours["models"].set_index("model")["deviance"][model]
        assert deviance == pytest.approx(theirs["deviance"], abs=0.2)  # a bound, beside Laplace
    assert not ours["models"]["note"].any()


def test_the_simulated_effects_are_recovered(found):
    rows = found["parameters"].query("model == 'bathtubs'").set_index("name")
    for name, truth in {"income:female": -0.02, "income:male": -0.04, "sd_area": 0.08}.items():
        assert rows["lower"][name] < truth < rows["upper"][name] < rows["lower"][name] + abs(truth)
    town = found["effects"].query("model == 'bathtubs' and name == 'town' and age >= 45")
    town = town.groupby(town["age"].between(20, 55))["estimate"].mean()
    assert town[True] - town[False] == pytest.approx(0.3, abs=0.08)
    table, truth = found["expectancy"], expectancy(RATES).ravel()
    assert ((table["ex_lower"] < truth) & (truth < table["ex_upper"])).mean() > 0.9
    assert np.std(table["ex"] - truth) < np.std(table["ex_smr"] - truth)


def test_the_intervals_of_parameters_are_as_wide_as_theory_has_them(found):
    rows = found["parameters"].set_index(["model", "name"])
    slope, sd = rows.loc["smr_fixed", "income"], rows.loc[("smr_fixed", "sd_area"), "estimate"]
    noise = (1 / COUNTS.groupby("area")["deaths"].sum()).mean()
    error = np.sqrt((sd**2 + noise) / 70) / AREAS["income"].std()  # of a line through 70 areas
    assert slope["upper"] - slope["lower"] == pytest.approx(3.92 * error, rel=0.1)
    for row in (rows.loc["bathtubs", "sd_area"], rows.loc["local", "sd_area"]):
        spread = np.sqrt((row["upper"] ** 2 + noise) / (row["lower"] ** 2 + noise))
        assert np.log(spread) == pytest.approx(1.96 * np.sqrt(2 / 70), rel=0.2)  # of a χ²


def unlike_areas(n=160, size=15, seed=3):
    """Counts that no model here generated: each area has its own Makeham curve and male excess.

    Districts, of ten areas each, differ in level. Gives the counts, areas and true rates.
    """
    random, (areas, people) = np.random.default_rng(seed), invented_areas(n, 4, 2)
    areas = areas[["area"]].assign(district=np.arange(n) // 10)
    level = random.gamma(100, 0.01, n // 10).repeat(10) * random.gamma(400, 0.0025, n)
    slope, accidents = random.normal(0.1, 0.004, (n, 1)), random.gamma(8, 4e-5, (n, 1))
    female = level[:, None] * 0.1 * np.exp(slope * (AGES - 83)) + accidents + 0.004 * (AGES == 0)
    rates = np.stack([female, female * random.gamma(250, 0.006, (n, 1))], axis=1)
    keys = [areas["area"], ["female", "male"], AGES]
    counts = pd.MultiIndex.from_product(keys, names=["area", "sex", "age"]).to_frame(index=False)
    exposure = np.repeat(size * people, 2, axis=0).ravel()
    deaths = random.poisson(exposure * rates.ravel())
    return counts.assign(deaths=deaths, exposure=exposure), areas, rates


UNLIKE, DISTRICTS, TRUE_RATES = unlike_areas()


@pytest.mark.parametrize("model", ["local", "shape", "base"])
def test_intervals_hold_where_areas_differ_by_age_and_sex(model):
    found = distmort.multilevel(UNLIKE, model=model, table=TABLES[:2], draws=400)
    for table, name, truth in [
        (found["expectancy"], "ex", expectancy(TRUE_RATES).ravel()),
        (found["rates"], "mx", TRUE_RATES.ravel()),
    ]:
        lower, upper = table[f"{name}_lower"], table[f"{name}_upper"]
        assert 0.91 < ((lower < truth) & (truth < upper)).mean() < 0.985
        assert table[name].between(lower, upper).all()


def test_the_confidence_level_is_the_share_of_areas_covered():
    table = distmort.multilevel(UNLIKE, confidence=0.5, draws=400)
    truth = expectancy(TRUE_RATES).ravel()
    assert 0.42 < ((table["ex_lower"] < truth) & (truth < table["ex_upper"])).mean() < 0.58


def test_nesting_finds_the_districts_and_leaves_ansons_fits_alone():
    options = {"areas": DISTRICTS, "table": ["expectancy", "parameters"], "draws": 400}
    small = unlike_areas(size=3)[0]
    flat, nested = (distmort.multilevel(small, nest=n, **options) for n in ([], "district"))
    truth, table = expectancy(TRUE_RATES).ravel(), nested["expectancy"]
    assert np.std(table["ex"] - truth) < 0.97 * np.std(flat["expectancy"]["ex"] - truth)
    assert 0.91 < ((table["ex_lower"] < truth) & (truth < table["ex_upper"])).mean() < 0.985
    rows = nested["parameters"].query("model == 'local'").set_index("name")
    for name, sd in {"sd_district_level": 0.1, "sd_area_sex": 250**-0.5 / 2**0.5}.items():
        assert sd / 3 < rows["lower"][name] < sd < rows["upper"][name] < 3 * sd
    assert_frame_equal(*(t["parameters"].query("model != 'local'") for t in (flat, nested)))


def test_the_local_models_effects_are_on_the_scale_of_ansons(found):
    effects = found["effects"].query("age >= 45").groupby(["model", "name"])["estimate"]
    for name, gap in {"intercept": 0.1, "town": 0.05}.items():
        ours, his = (effects.get_group((m, name)).to_numpy() for m in ("local", "bathtubs"))
        assert ours == pytest.approx(his, abs=gap)


def test_gains_are_on_the_model_before_or_on_one_rate_for_all(found):
    models = found["models"].set_index("model")
    expected = COUNTS["exposure"] * COUNTS["deaths"].sum() / COUNTS["exposure"].sum()
    null = -2 * stats.poisson.logpmf(COUNTS["deaths"], expected).sum()
    deviances = [null, *models["deviance"]["base":]]
    assert models["gain"]["base":].tolist() == pytest.approx(-np.diff(deviances))
    assert models["gain_df"].tolist() == [2, 2, 2, 3, 6, 5]


@pytest.mark.parametrize("kind", ["", "_smr"])
def test_each_life_table_is_that_of_its_rates(found, kind):
    rates = found["rates"]
    counts = rates[["area", "sex", "age"]].assign(deaths=rates[f"mx{kind}"], exposure=1)
    table = distmort.lifetable(counts, by="area,sex").query("age == 0")
    assert found["expectancy"][f"ex{kind}"].to_numpy() == pytest.approx(table["ex"])
    assert found["expectancy"][f"q0{kind}"].to_numpy() == pytest.approx(table["qx"])
    assert found["expectancy"][f"modal_age{kind}"].corr(found["expectancy"]["ex"]) > 0.95
    assert found["expectancy"][f"afpt{kind}"].between(40, 65).all()


def test_smr_based_rates_are_nested_bathtubs_that_add_up(found):
    cells = found["rates"].merge(COUNTS)
    national = cells.groupby(["sex", "age"])[["deaths", "exposure"]].transform("sum")
    smr = cells["mx_smr"] * national["exposure"] / national["deaths"]
    assert smr.groupby([cells["area"], cells["sex"]]).std().max() < 1e-9
    assert cells["mx_smr"] @ cells["exposure"] == pytest.approx(cells["deaths"].sum(), rel=1e-4)


def test_groups_pool_the_fitted_deaths_of_areas_nested_in_them():
    regions = distmort.multilevel(COUNTS, by="sex,region", table="rates", **OPTIONS)
    areas = distmort.multilevel(COUNTS, nest="region", table="rates", **OPTIONS)
    cells = areas.merge(COUNTS).merge(AREAS)
    sums = cells.assign(deaths=cells.mx * cells.exposure).groupby(["sex", "region", "age"]).sum()
    assert regions["mx"].to_numpy() == pytest.approx(sums.deaths / sums.exposure, rel=1e-5)


def test_groups_are_not_shrunk_together_though_no_option_names_them():
    counts, areas, rates = unlike_areas(size=1)
    exposure = counts["exposure"].to_numpy().reshape(rates.shape)
    fifth = np.argsort(np.argsort(rates[:, 0, -4])) // 32
    truth = np.array(
        [expectancy(np.average(rates[fifth == n], 0, exposure[fifth == n])) for n in range(5)]
    )
    areas["fifth"] = pd.array(fifth, "Int64")
    areas.loc[0, "fifth"] = None
    table = distmort.multilevel(counts, areas=areas, by="fifth,sex", draws=400).dropna(
        subset="fifth"
    )
    ex, lower, upper = (
        table[f"ex{end}"].to_numpy().reshape(5, 2) for end in ("", "_lower", "_upper")
    )
    assert np.mean(ex[0] - ex[-1]) == pytest.approx(np.mean(truth[0] - truth[-1]), rel=0.12)
    assert ((lower < truth) & (truth < upper)).sum() >= 9


def test_dask_gives_the_same_bits_and_computes_nothing_until_asked(found, no_compute):
    with no_compute():
        frame = dd.from_pandas(COUNTS[::-1].reset_index(drop=True), npartitions=3)
        lazy = distmort.multilevel(frame, table=TABLES, **OPTIONS)
    for name, table in dask.compute(lazy)[0].items():
        assert_frame_equal(table.reset_index(drop=True), found[name], check_exact=True)


def test_units_and_classes_change_the_coefficients_and_not_the_rates(found):
    areas = AREAS.assign(income=AREAS["income"] * 1000, town=AREAS["town"].map({0: "no", 1: "yes"}))
    other = distmort.multilevel(COUNTS, table=TABLES[:3], **{**OPTIONS, "areas": areas, "seed": 2})
    assert other["expectancy"]["ex"].to_numpy() == pytest.approx(found["expectancy"]["ex"])
    ours, theirs = (
        t["parameters"].set_index(["model", "name"])["estimate"] for t in (found, other)
    )
    assert theirs["smr_fixed", "income"] == pytest.approx(ours["smr_fixed", "income"] / 1000)
    assert theirs["smr_fixed", "town=yes"] == pytest.approx(ours["smr_fixed", "town"])


def test_an_area_without_a_covariate_gets_a_note_and_the_rest_go_on():
    areas = AREAS.assign(income=AREAS["income"].mask(AREAS.index == 3))
    table = distmort.multilevel(COUNTS, areas=areas, covariates="income", draws=20)
    assert table["ex"].isna().equals(table["area"] == "A00003")
    assert table["note"].str.contains("lacks a covariate").equals(table["ex"].isna())


def test_years_in_by_are_fitted_apart_and_one_sex_will_do():
    males = COUNTS.query("sex == 'male' and area < 'A00020'")
    years = pd.concat([males.assign(year=2018, deaths=0), males.assign(year=2019)])
    found = distmort.multilevel(years, by="area,year", table=TABLES, draws=20)
    alone = distmort.multilevel(males, draws=20)
    assert found["expectancy"].query("year == 2019")["ex"].tolist() == pytest.approx(
        alone["ex"].tolist()
    )
    for table, column in {"expectancy": "ex", "parameters": "estimate", "models": "gain"}.items():
        assert (found[table][column].isna() == (found[table]["year"] == 2018)).all()


def test_a_fit_that_has_not_converged_says_so():
    with pytest.warns(InputWarning) as warned:
        found = distmort.multilevel(COUNTS, table=TABLES, steps=1, draws=20)
    assert all(table["note"].str.contains("has not converged").all() for table in found.values())
    assert any("model shape" in str(each.message) for each in warned)


@settings(max_examples=5)
@given(st.integers(4, 8), st.sampled_from([0.3, 10, 1000]), st.integers(0, 99))
def test_a_handful_of_areas_of_any_size_converges(n, size, seed):
    counts, areas, _ = simulate(n, size, seed)
    found = distmort.multilevel(counts, areas=areas, shape="town", table=TABLES, draws=20)
    assert not found["models"]["note"].any()
    assert found["expectancy"]["ex"].between(60, 100).all()


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"x": 3.0}, "is the same in every area"),
        ({"x": 2 * AREAS["income"] + 1}, 'follows from "income"'),
        ({"x": AREAS["area"]}, "text with 70 classes"),
        ({"x": AREAS["income"].astype("str").mask(AREAS.index == 5, "n/a")}, 'has x "n/a"'),
        ({"x": np.nan}, "Fewer than two areas"),
    ],
)
def test_a_bad_covariate_gets_one_clear_error(columns, message):
    with pytest.raises(InputError, match=message):
        distmort.multilevel(COUNTS, areas=AREAS.assign(**columns), covariates="income,x")


def test_a_sex_or_an_open_band_with_no_deaths_gives_nan_and_a_note():
    few = COUNTS[COUNTS["area"].isin(AREAS["area"][:8])]
    none = (few["sex"] == "female") | (few["age"] == AGES[-1])
    ours = distmort.multilevel(few.assign(deaths=few["deaths"].mask(none, 0)), draws=20)
    female, male = (rows for _, rows in ours.groupby("sex"))
    assert female["ex"].isna().all()
    assert female["note"].str.contains("no deaths to fit").all()
    assert ours["ex_smr"].isna().all()
    assert male["note"].str.contains("no ex_smr").all()
