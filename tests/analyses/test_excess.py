"""`excess`, on simulated years whose excess is known and on Scotland's 2020."""

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from distmort import InputError

QUICK = {"baseline": "2012-2017", "draws": 400, "blocks": 2}
AREAS = pd.DataFrame({"area": [f"A{n:03}" for n in range(120)]})
AREAS["district"] = [f"D{n // 10:02}" for n in range(120)]
RISE = pd.Series(np.linspace(0, 0.4, 12), AREAS["district"].unique())


def country():
    """Simulated counts, in which rates fall, the old grow more numerous, and districts have good
    and bad years. In 2020 the old of each district have up to 40% more deaths."""
    random, keys = np.random.default_rng(3), [AREAS["area"], range(2012, 2021), [0, 40, 60, 80]]
    rows = pd.MultiIndex.from_product(keys, names=["area", "year", "age"]).to_frame(False)
    number, time = rows["area"].str[1:].astype(int), rows["year"] - 2012
    rate = rows["age"].map({0: 0.001, 40: 0.004, 60: 0.02, 80: 0.12}) * 0.98**time
    years = random.normal(0, 0.04, (12, 9))
    years -= years.mean(axis=0)  # so that the country's own luck hides no bias
    rate *= random.lognormal(0, 0.15, 120)[number] * np.exp(years[number // 10, time])
    people = rows["age"].map({0: 5000, 40: 2500, 60: 2000, 80: 500}) * (
        1 + 0.06 * time * (rows["age"] == 80)
    )
    rise = RISE.to_numpy()[number // 10] * (rows["year"] == 2020) * (rows["age"] >= 60)
    added = random.poisson(rate * people * rise)
    rows = rows.assign(deaths=random.poisson(rate * people) + added, exposure=people)
    return rows, rows.assign(added=added).merge(AREAS).groupby("district")["added"].sum()


COUNTS, ADDED = country()
NESTED = {"areas": AREAS, "nest": "district", **QUICK}
NUMBERS = ["deaths", "expected", "excess"]


@pytest.fixture(scope="module")
def by_area():
    return distmort.excess(COUNTS, table=["excess", "total", "expectancy"], **NESTED)


@pytest.fixture(scope="module")
def by_district():
    options = {"periods": "2018-2019,2020", "age_groups": "0-59,60+,0+"}
    return distmort.excess(COUNTS, by="district", **options, **NESTED)


def inside(rows, value, name):
    return rows[value].between(rows[f"{name}_lower"], rows[f"{name}_upper"]).mean()


def test_ordinary_years_lie_inside_their_intervals(by_area):
    assert 0.92 <= inside(by_area["excess"].query("year < 2020"), "deaths", "expected") <= 0.985
    assert 0.92 <= inside(by_area["expectancy"].query("year < 2020"), "ex", "ex_expected") <= 0.985
    assert by_area["total"]["percent"][:2].abs().max() < 4


def test_a_districts_interval_has_the_years_that_its_areas_share(by_district):
    rows = by_district.query("period == '2020' and ages == '0+'")
    spread = (rows["expected_upper"] - rows["expected_lower"]) / 3.92 / rows["expected"]
    beyond_chance = (spread**2 - 1 / rows["expected"]).mean() ** 0.5
    assert 0.045 < beyond_chance < 0.08  # the districts' own years make 0.04 of it


def test_a_simulated_excess_is_recovered_by_district_and_age(by_district):
    rows = by_district.query("period == '2020'").set_index(["ages", "district"])
    old, young = rows.loc["60+"], rows.loc["0-59"]
    assert np.polyfit(ADDED, old["excess"], 1)[0] == pytest.approx(1, abs=0.15)
    assert abs((old["excess"] - ADDED).sum() / old["expected"].sum()) < 0.04
    assert inside(old.assign(added=ADDED), "added", "excess") >= 11 / 12
    assert inside(young.assign(none=0), "none", "excess") >= 11 / 12
    assert (old["excess_lower"][-6:] > 0).all()


def test_areas_ages_and_years_add_up(by_area, by_district):
    rows = by_area["excess"].merge(AREAS)
    rows["period"] = np.where(rows["year"] < 2020, "2018-2019", "2020")
    sums, keys = rows.groupby(["district", "period"])[NUMBERS].sum(), ["district", "period"]
    for ages in (by_district["ages"] == "0+", by_district["ages"] != "0+"):
        np.testing.assert_allclose(by_district[ages].groupby(keys)[NUMBERS].sum(), sums, atol=0.02)
    np.testing.assert_allclose(
        by_area["total"][NUMBERS], rows.groupby("year")[NUMBERS].sum(), atol=0.02
    )
    assert (
        by_area["total"]["deaths"].tolist() == COUNTS.groupby("year")["deaths"].sum()[-3:].tolist()
    )


def test_years_lost_are_those_of_the_real_life_table(by_area):
    rows = by_area["expectancy"]
    raw = distmort.lifetable(COUNTS, by="area,year", years="2018-2020").query("age == 0")
    np.testing.assert_allclose(rows["ex"], raw["ex"], atol=1e-3)
    np.testing.assert_allclose(
        rows["years_lost_lower"], rows["ex_expected_lower"] - rows["ex"], atol=1e-4
    )
    lost = rows.groupby("year")["years_lost"].mean()
    assert lost[[2018, 2019]].abs().max() < 0.35
    assert 1.4 < lost[2020] < 2.4


def test_the_mean_is_the_plain_mean_and_mistakes_ageing_for_excess():
    rows = distmort.excess(
        COUNTS, baseline="2012-2013,2015", model="mean", years="2018-2019", by="area"
    )
    deaths = COUNTS.groupby(["area", "year"])["deaths"].sum().unstack()
    np.testing.assert_allclose(rows["expected"], 2 * deaths[[2012, 2013, 2015]].mean(axis=1))
    np.testing.assert_allclose(rows["deaths"], deaths[2018] + deaths[2019])
    assert rows["percent"].mean() > 3
    assert 0.9 < inside(rows, "deaths", "expected") < 1


def test_a_group_that_lacks_a_baseline_year_has_no_mean():
    counts = COUNTS.query("not (area == 'A001' and year == 2013)")
    rows = distmort.excess(counts, baseline="2012-2017", years=2018, model="mean")
    assert rows["expected"].isna().equals(rows["area"] == "A001")
    assert rows["note"].str.contains("no mean").equals(rows["area"] == "A001")


@pytest.mark.parametrize("year", [2013, 2018])
def test_an_area_that_lacks_a_year_is_not_taken_to_have_had_no_deaths(year):
    counts = COUNTS.query("not (area == 'A001' and year == @year)")
    options = {"baseline": "2012-2017", "years": 2018, "model": "mean", "areas": AREAS}
    tables = distmort.excess(counts, by="district", table=["excess", "total"], **options)
    assert tables["excess"]["excess"].isna().equals(tables["excess"]["district"] == "D00")
    assert np.isnan(tables["total"]["excess"].item())
    assert "not the same in all years" in tables["total"]["note"].item()


@pytest.mark.parametrize("model", ["mean", "national"])
def test_dask_gives_the_same_numbers(model, no_compute):
    options = {"baseline": "2012-2017", "by": "year", "model": model, "table": ["excess", "total"]}
    with no_compute():
        lazy = distmort.excess(dd.from_pandas(COUNTS, 2), **options)
    (found,) = dask.compute(lazy, scheduler="synchronous")
    for name, table in distmort.excess(COUNTS, **options).items():
        assert_frame_equal(found[name], table, check_dtype=False, check_exact=True)


def test_scotland_had_a_clear_excess_in_2020(data):
    counts, options = (
        data / "scotland-councils/counts.parquet",
        {"baseline": "2015-2019", "by": "year"},
    )
    assert round(distmort.excess(counts, model="mean", **options)["excess"].item()) == 6333
    tables = distmort.excess(counts, model="national", table=["excess", "expectancy"], **options)
    assert (
        0 < tables["excess"]["excess_lower"].item() < 6333 < tables["excess"]["excess_upper"].item()
    )
    assert tables["expectancy"]["years_lost_lower"].item() > 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, '"baseline" is missing'),
        ({"baseline": "2015+"}, "first and last years"),
        ({"baseline": "2018-2019"}, "at least 3 years"),
        ({"baseline": "2012-2020"}, "no rows for 2021"),
        ({"baseline": "2012-2017", "years": "2017-2018"}, "must come after"),
        ({"baseline": "2012-2017", "years": 2018, "periods": 2019}, "not both"),
        ({"baseline": "2012-2017", "age_groups": "65+"}, "whole bands"),
        ({"baseline": "2012-2017", "model": "mean", "seed": 2}, 'no use for "seed"'),
        ({"baseline": "2012-2017", "model": "mean", "table": "expectancy"}, "do not give"),
    ],
)
def test_what_cannot_be_judged_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        distmort.excess(COUNTS, **options)
