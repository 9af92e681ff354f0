"""`forecast`, on simulated countries whose future is known and on years that really happened."""

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from benchmarks import forecasts
from distmort import InputError
from distmort.analyses.forecast import area_model
from distmort.methods.latent import draws

AGES = np.array([0, 40, 60, 80])
QUICK = {"draws": 200, "blocks": 2}


def country(areas=40, years=range(2012, 2020), sexes=("female", "male"), size=3e4, seed=0):
    """Simulated counts. Rates fall by 2% a year, and the poor areas' are half as high again."""
    random = np.random.default_rng(seed)
    keys = [[f"A{n:02}" for n in range(areas)], sexes, years, AGES]
    rows = pd.MultiIndex.from_product(keys, names=["area", "sex", "year", "age"]).to_frame(False)
    number = rows["area"].str[1:].astype(int)
    rate = rows["age"].map({0: 0.001, 40: 0.004, 60: 0.02, 80: 0.12}) * 0.98 ** (
        rows["year"] - 2012
    )
    rate *= np.where(rows["sex"] == "male", 1.4, 1) * np.where(number % 2, 1.5, 1)
    rate *= random.lognormal(0, 0.05, areas)[number]
    exposure = size * rows["age"].map({0: 0.5, 40: 0.25, 60: 0.2, 80: 0.05})
    return rows.assign(deaths=random.poisson(rate * exposure), exposure=exposure, rate=rate)


WHOLE = country(years=range(2012, 2025))
TRUTH, FUTURE = WHOLE[["area", "sex", "year", "age", "rate"]], WHOLE[WHOLE["year"] > 2019]
COUNTS = WHOLE[WHOLE["year"] <= 2019].drop(columns="rate")
AREAS = pd.DataFrame({"area": COUNTS["area"].unique(), "kind": ["rich", "poor"] * 20})
PEOPLE = FUTURE.drop(columns=["deaths", "rate"])
PEOPLE = PEOPLE.assign(exposure=PEOPLE["exposure"] * np.where(PEOPLE["area"] == "A01", 30, 1))
NATION = COUNTS.groupby(["sex", "year", "age"], as_index=False)[["deaths", "exposure"]].sum()
OPTIONS = {
    "areas": AREAS,
    "population": PEOPLE[PEOPLE["year"].isin([2020, 2022, 2023])],
    "to": 2024,
}
TABLES = ["expectancy", "rates", "deaths"]


@pytest.fixture(scope="module")
def by_area():
    return distmort.forecast(COUNTS, group="kind", table=TABLES, **OPTIONS, **QUICK)


@pytest.fixture(scope="module")
def by_kind():
    return distmort.forecast(COUNTS, by="kind,year", table=TABLES, **OPTIONS, **QUICK)


def test_rates_follow_the_true_trend_and_beat_each_areas_own_counts(by_area):
    rows = by_area["rates"].merge(TRUTH)
    error = np.log(rows["mx"] / rows["rate"])
    assert len(rows) == 40 * 2 * 5 * 4
    assert abs(error.mean()) < 0.015
    assert error.std() < 0.035
    assert rows["rate"].between(rows["mx_lower"], rows["mx_upper"]).mean() > 0.95


def test_the_sums_that_are_carried_forward_are_those_of_smooths_own_draws(monkeypatch):
    def checked(block, prepared, components, seed, weights):
        whole = draws.draw_log_rates(block, prepared, components, seed, block.area)
        for sums in draws.draw_weighted_sums(block, prepared, components, seed, weights):
            gaps.append(np.abs(sums - weights @ next(whole)).max())
            yield sums

    gaps = []
    monkeypatch.setattr(area_model, "draw_weighted_sums", checked)
    distmort.forecast(COUNTS, sex="male", areas=AREAS, nest="kind", years="2016-2019", draws=20)
    assert len(gaps) == 40
    assert max(gaps) < 1e-4


def test_neighbours_and_covariates_are_carried_forward_too():
    pairs = pd.DataFrame({"area": AREAS["area"][:38].to_numpy(), "neighbour": AREAS["area"][1:39]})
    options = {"areas": AREAS.assign(poverty=np.arange(40) % 2), "covariates": "poverty", **QUICK}
    tables = distmort.forecast(
        COUNTS, adjacency=pairs, sex="male", to=2022, table=["rates", "islands"], **options
    )
    rows = tables["rates"].merge(TRUTH)
    assert np.log(rows["mx"] / rows["rate"]).std() < 0.035
    assert rows["rate"].between(rows["mx_lower"], rows["mx_upper"]).mean() > 0.95
    assert tables["islands"]["area"].tolist() == ["A39"]


def test_intervals_widen_with_the_horizon(by_area):
    rows = by_area["expectancy"]
    widths = (rows["ex_upper"] - rows["ex_lower"]).groupby(rows["year"]).mean()
    assert widths.is_monotonic_increasing
    assert widths[2024] > 1.5 * widths[2020]


def test_projected_deaths_are_rates_times_people_and_add_up_to_their_groups(by_area, by_kind):
    cells = by_area["rates"].merge(PEOPLE).merge(AREAS).query("year <= 2023")
    cells = cells.assign(deaths=cells["mx"] * cells["exposure"])
    for tables, keys in ((by_area, ["area", "sex", "year"]), (by_kind, ["kind", "year"])):
        sums = cells.groupby(keys)[["exposure", "deaths"]].sum()
        assert_frame_equal(tables["deaths"].set_index(keys)[list(sums)], sums, rtol=1e-4)
    noted = by_area["deaths"]["note"].str.contains("interpolated")
    assert noted.equals(by_area["deaths"]["year"] == 2021)


def test_projected_deaths_allow_for_chance(by_area):
    rows = by_area["deaths"].query("area != 'A01' and year == 2020")
    poisson = (rows["deaths_upper"] - rows["deaths_lower"]) / (3.92 * rows["deaths"] ** 0.5)
    assert 1.02 < poisson.mean() < 1.35


def test_groups_are_weighted_by_the_projected_population(by_area, by_kind):
    cells = by_area["rates"].merge(PEOPLE).merge(AREAS)
    cells = cells.assign(deaths=cells["mx"] * cells["exposure"])
    sums = cells.groupby(["kind", "year", "age"])[["deaths", "exposure"]].sum()
    np.testing.assert_allclose(by_kind["rates"]["mx"], sums["deaths"] / sums["exposure"], 1e-4)
    assert (
        by_kind["rates"]["note"]
        .str.contains("last weights")
        .equals(by_kind["rates"]["year"] == 2024)
    )


def test_dask_gives_the_same_numbers_and_computes_nothing_early(by_kind, no_compute):
    people = dd.from_pandas(OPTIONS["population"].rename(columns={"exposure": "population"}), 2)
    options = OPTIONS | QUICK | {"population": people, "by": "kind,year", "table": TABLES}
    with no_compute():
        lazy = distmort.forecast(dd.from_pandas(COUNTS, 2), **options)
    for name, table in dask.compute(lazy, scheduler="synchronous")[0].items():
        assert_frame_equal(table, by_kind[name], check_dtype=False, check_exact=True)


def test_areas_and_sexes_that_were_parting_do_not_part_for_ever():
    counts = country(areas=8, size=1e6).drop(columns="rate")
    faster = (counts["sex"] == "male") * 0.01 + (counts["area"] == "A00") * 0.03
    counts["deaths"] = counts["deaths"] * np.exp(-faster * (counts["year"] - 2019))
    rates = distmort.forecast(counts, to=2139, table="rates", draws=40).query("age == 60")
    logs = np.log(rates.set_index(["year", "sex", "area"])["mx"]).unstack(["sex", "area"])
    for gap in (
        logs["male", "A00"] - logs["male", "A02"],
        logs["male", "A02"] - logs["female", "A02"],
    ):
        assert gap[2025] < gap[2020] - 0.02
        assert (gap - gap[2020]).abs().max() < 0.3  # straight lines would give 3.6 and 1.2
    assert rates["note"].str.contains("further ahead").equals(rates["year"] > 2027)


def test_a_longer_horizon_leaves_the_nearer_years_as_they_were():
    near, far = (distmort.forecast(NATION, to=to, draws=100) for to in (2021, 2040))
    assert_frame_equal(near, far.query("year <= 2021").reset_index(drop=True), rtol=1e-5)


def test_a_pandemic_does_not_steer_the_trend():
    struck = NATION.assign(deaths=NATION["deaths"] * np.where(NATION["year"] == 2019, 1.25, 1))
    before = distmort.forecast(NATION, years="2012-2018", to=2024, draws=200)
    assert_frame_equal(distmort.forecast(struck, skip_years=2019, to=2024, draws=200), before)
    unnamed = distmort.forecast(struck, to=2024, draws=200)
    np.testing.assert_allclose(unnamed["ex"], before.query("year > 2019")["ex"], atol=0.25)
    assert unnamed["note"].str.contains("(2019) had little weight", regex=False).all()
    classical = distmort.forecast(struck, model="lee-carter", draws=20)
    assert classical["note"].str.contains("(2019) had full weight", regex=False).all()
    assert not before["note"].str.contains("extreme").any()


def test_an_area_that_leaves_the_counts_makes_no_trend():
    counts = country(areas=6, sexes=["female"], size=1e6).drop(columns="rate")
    counts = counts[~(counts["area"].isin(["A01", "A03"]) & (counts["year"] > 2015))]
    rates = distmort.forecast(counts, to=2024, table="rates", **QUICK).query("age == 60")
    own = rates.query("area == 'A00'")["mx"].to_numpy()
    assert (own[-1] / own[0]) ** 0.25 == pytest.approx(0.98, abs=0.003)
    assert (
        rates["note"]
        .str.contains("no exposure in the last")
        .equals(rates["area"].isin(["A01", "A03"]))
    )


def test_cohorts_follow_the_diagonal_of_the_rates():
    ages, years = np.arange(80, 91), np.arange(2000, 2020)
    rates = pd.DataFrame([(t, x) for t in years for x in ages], columns=["year", "age"])
    rates["mx"] = 0.05 * np.exp(0.1 * (rates["age"] - 80) - 0.02 * (rates["year"] - 2020))
    tables = distmort.forecast(rates, model="lee-carter", to=2100, table=["cohort", "expectancy"])
    alive, lived = 1.0, 0.0
    for year in range(200):
        m = 0.05 * np.exp(0.1 * min(year, 10) - 0.02 * min(year, 80))
        lived, alive = lived + alive * (1 - np.exp(-m)) / m, alive * np.exp(-m)
    assert tables["cohort"]["ex"][0] == pytest.approx(lived, abs=0.01)
    assert lived > tables["expectancy"]["ex"][0] + 1
    assert tables["cohort"]["year"].tolist() == list(range(2020, 2091))


def test_the_backtest_scores_what_a_forecast_from_the_origin_gives():
    options = {"model": "national", "draws": 200}
    tables = distmort.forecast(
        NATION, origins="2015,2016", table=["backtest", "observed"], **options
    )
    raw = distmort.lifetable(NATION, by="sex,year").query("age == 0").reset_index(drop=True)
    np.testing.assert_allclose(tables["observed"]["ex"], raw["ex"])
    errors = []
    for origin in (2015, 2016):
        rows = distmort.forecast(NATION, years=f"2012-{origin}", to=2019, **options)
        last = distmort.lifetable(NATION, by="sex", years=f"{origin - 2}-{origin}").query(
            "age == 0"
        )
        rows = rows.merge(raw, on=["sex", "year"], suffixes=("", "_raw"))
        rows["same"] = rows["sex"].map(last.set_index("sex")["ex"]) - rows["ex_raw"]
        errors.append(rows.assign(miss=rows["ex"] - rows["ex_raw"], horizon=rows["year"] - origin))
    groups, found = pd.concat(errors).groupby(["sex", "horizon"]), tables["backtest"]
    np.testing.assert_allclose(found["bias"], groups["miss"].mean(), atol=1e-3)
    np.testing.assert_allclose(
        found["error"], groups["miss"].agg(lambda v: (v**2).mean() ** 0.5), atol=1e-3
    )
    np.testing.assert_allclose(found["bias_no_change"], groups["same"].mean(), atol=1e-3)
    assert found["forecasts"].tolist() == [2, 2, 2, 1] * 2
    assert (found["coverage"] == 100).all()

    struck = NATION.assign(deaths=NATION["deaths"] * np.where(NATION["year"] == 2019, 1.3, 1))
    found = distmort.forecast(struck, table="backtest", **options)
    assert found["coverage"].tolist() == [100, 0] * 2


def test_lee_carter_gives_the_papers_parameters(data):
    options = {"model": "lee-carter", "years": "1933-1987", "table": "parameters"}
    fit = distmort.forecast(data / "lee-carter/usa_rates.csv", **options)
    paper = pd.read_csv(data / "lee-carter/published_lee_carter_1992.csv").query("age < 85")
    for name, tolerance in (("ax", 0.015), ("bx", 0.004)):
        ours = fit.query("name == @name and age < 85")["estimate"]
        np.testing.assert_allclose(ours, paper[name], atol=tolerance, rtol=0)
    assert fit.query("name == 'drift'")["estimate"].item() == pytest.approx(-0.365, abs=0.005)


def test_lee_carter_matches_each_years_deaths_and_notes_zeros():
    counts = COUNTS.query("sex == 'male' and area == 'A01'").assign(exposure=1e6)
    counts = pd.concat(
        [NATION.query("sex == 'male'").assign(area="A00"), counts], ignore_index=True
    )
    counts.loc[counts.query("area == 'A01'").index[0], "deaths"] = 0
    fit = distmort.forecast(counts, model="lee-carter", table="parameters")
    ax, bx, kt = (
        fit.query("area == 'A00' and name == @n")["estimate"].to_numpy() for n in ("ax", "bx", "kt")
    )
    own = counts.query("area == 'A00'")
    fitted = (own["exposure"].to_numpy().reshape(8, 4) * np.exp(ax + np.outer(kt, bx))).sum(axis=1)
    np.testing.assert_allclose(fitted, own.groupby("year")["deaths"].sum())
    assert fit["note"].str.contains("half a death").equals(fit["area"] == "A01")


def test_danish_forecasts_beat_the_simple_ones_and_cover(data):
    counts = forecasts.counts_of("denmark-municipalities").query("sex == 'male'")
    rows = forecasts.hindcasts(forecasts.TRIALS["denmark"]._replace(options={}), counts)
    large = rows[rows["exposure"] > 5000]
    assert forecasts.error(large, "ex") < min(forecasts.error(large, r) for r in forecasts.SIMPLE)
    assert 90 <= forecasts.covered(rows, "ex_observed", "ex") <= 98


def test_a_sex_with_no_deaths_has_no_forecast_and_spoils_no_other():
    counts = NATION.assign(deaths=NATION["deaths"] * (NATION["sex"] == "male"))
    rows = distmort.forecast(counts, to=2020, draws=100).set_index("sex")
    alone = distmort.forecast(counts, sex="male", to=2020, draws=100)
    assert np.isnan(rows.loc["female", "ex"])
    assert "no deaths" in rows.loc["female", "note"]
    assert rows.loc["male", "ex"] == pytest.approx(alone["ex"][0], abs=0.05)


@pytest.mark.parametrize(
    ("counts", "options", "message"),
    [
        (COUNTS, {"years": "2018-2019"}, "at least 3 years"),
        (COUNTS, {"to": 2019}, "from 2020 to 2139"),
        (COUNTS, {"skip_years": "2020-2021"}, '"skip_years" has 2020-2021'),
        (COUNTS, {"by": "area,sex"}, 'Add "year" to by'),
        (COUNTS, {"periods": "2012-2015"}, "single years"),
        (COUNTS, {"table": "cohort", "at": 60}, "reach the open band 80\\+ in 2040"),
        (COUNTS, {"table": "deaths"}, 'needs "population"'),
        (COUNTS, {"table": "backtest", "origins": 2019}, "from 2014 to 2018"),
        (COUNTS, {"origins": 2016}, "backtest and hindcasts"),
        (COUNTS, {"model": "lee-carter", "nest": "kind"}, 'no use for "nest"'),
        (NATION.assign(area="all"), {}, 'model "national"'),
        (NATION, {"covariates": "income"}, 'no column "area"'),
        (COUNTS.query("year == 2019").drop(columns="year"), {}, 'no column "year"'),
        (
            NATION.assign(year=NATION["year"].map(lambda y: f"{y}/{y - 1999}")),
            {},
            "one whole number",
        ),
        (COUNTS, {"population": PEOPLE.query("area != 'A07'")}, 'no rows for .*area "A07"'),
        (COUNTS, {"population": PEOPLE.query("age < 80")}, "do not add up"),
        (COUNTS, {"population": PEOPLE.assign(year=PEOPLE["year"] - 20)}, "none is among"),
        (COUNTS, {"population": PEOPLE, "age_groups": "0-64", "table": "deaths"}, "whole bands"),
    ],
)
def test_what_cannot_be_forecast_is_refused(counts, options, message):
    with pytest.raises(InputError, match=message):
        distmort.forecast(counts, **options)
