"""No small count is shown, and none can be worked back from what is shown beside it."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import distmort
from distmort.report import withhold

AGES = [0, 1, 20, 40, 60, 80]


def life_table(deaths, **options):
    counts = pd.DataFrame({"age": AGES, "deaths": deaths, "exposure": 2000.0})
    return distmort.lifetable(counts, **options)


def test_a_small_count_goes_with_every_rate_beside_it():
    counts = pd.DataFrame(
        {"area": list("abcd"), "age": 0, "deaths": [0, 4.5, 5, 90], "exposure": 500}
    )
    table = distmort.rates(counts, by=["area"])
    shown = withhold(table, 5)
    assert list(shown.iloc[1].dropna().index) == ["area", "exposure", "note"]
    assert shown.note[1] == f"{table.note[1]}; withheld: fewer than 5 deaths"
    pd.testing.assert_frame_equal(shown.drop(1), table.drop(1))
    assert table.deaths[1] == 4.5


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("risk/areas", "area sex ages f1 f2 f1_none f1_average f1_se decile note"),
        ("risk/groups", "region sex ages areas note"),
        ("inequality/groups", "sex period imd_decile measure exposure midpoint note"),
        ("scenarios/smr", "area year note"),
        ("scenarios/calibration", "year sex age note"),
    ],
)
def test_only_keys_and_figures_of_many_areas_stay(table, name, kept):
    shown = withhold(table(name).assign(deaths=2.0), 5)
    assert list(shown.dropna(axis=1, how="all")) == kept.split()


def test_a_life_table_loses_what_would_give_a_count_by_subtraction():
    table = life_table([30, 2, 8, 20, 60, 300])
    shown = withhold(table, 5)
    assert shown.deaths.isna().tolist() == [False, True, True, False, False, False]
    assert shown.mx.isna().equals(shown.deaths.isna())
    assert shown[["qx", "ax", "lx", "dx", "nLx", "Tx"]].isna().all(axis=None)
    assert shown.ex.dropna().equals(table.ex[[0, 3, 4, 5]].round(1))
    assert shown.note[1].rpartition("; ")[2] == shown.note[2].rpartition("; ")[2]


def test_a_life_table_of_few_deaths_loses_its_life_expectancy():
    assert withhold(life_table([0, 0, 0, 0, 1, 3]), 5).ex.isna().all()


def test_rates_fitted_to_a_small_count_go_too():
    counts = pd.DataFrame({"age": range(86), "deaths": np.arange(86) + 10.0, "exposure": 900})
    counts.loc[80, "deaths"] = 2
    shown = withhold(distmort.lifetable(counts, extend="kannisto", fit_ages="75-84"), 5)
    assert shown.query("age > 85")[["mx", "ex", "sd"]].isna().all(axis=None)
    assert shown.age.max() > 100


@settings(max_examples=15)
@given(
    st.lists(st.integers(0, 12), min_size=12, max_size=12), st.integers(2, 9), st.integers(0, 99)
)
def test_life_tables_are_treated_apart_in_any_order(deaths, threshold, seed):
    counts = pd.DataFrame({"sex": ["female"] * 6 + ["male"] * 6, "age": AGES * 2, "deaths": deaths})
    table = distmort.lifetable(counts.assign(exposure=2000.0), by=["sex"])
    shown = withhold(table, threshold)
    assert not shown.deaths.between(0, threshold, "neither").any()
    apart = pd.concat([withhold(rows, threshold) for _, rows in table.groupby("sex")])
    shuffled = withhold(table.sample(frac=1, random_state=seed), threshold).sort_index()
    pd.testing.assert_frame_equal(shown, apart)
    pd.testing.assert_frame_equal(shown, shuffled)


def test_nothing_changes_without_a_threshold_or_deaths():
    table = life_table([30, 2, 8, 20, 60, 300])
    assert withhold(table, None) is table
    assert withhold(table[["age", "ex"]], 5).equals(table[["age", "ex"]])
    with pytest.raises(distmort.InputError, match="withholds nothing"):
        withhold(table, 1)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("name", ["rates", "lifetable"])
def test_the_order_of_the_columns_changes_nothing(name, seed):
    keys = {"area": ["a"] * 6 + ["b"] * 6, "year": 2019, "age": AGES * 2}
    deaths = [0, 0, 0, 0, 1, 2, 30, 2, 8, 20, 60, 300]
    counts = pd.DataFrame(keys).assign(deaths=deaths, exposure=np.arange(1, 13) * 1000.0)
    table = getattr(distmort, name)(counts, by="area,year")
    mixed = table.sample(frac=1, axis=1, random_state=seed)
    pd.testing.assert_frame_equal(withhold(mixed, 5)[table.columns], withhold(table, 5))


def test_a_rate_before_the_deaths_goes_even_if_it_is_whole():
    table = pd.DataFrame(
        {"urban": [1, 2], "crude": [300, 3000], "mine": [0.3, 3], "deaths": [3, 30]}
    )
    assert list(withhold(table, 5).iloc[0].dropna().index) == ["urban", "note"]


def test_the_findings_of_check_lose_their_values():
    findings = pd.DataFrame({"check": ["jump"], "year": 2019, "value": 3.0, "expected": 40.0})
    assert list(withhold(findings, 5).dropna(axis=1)) == ["check", "year", "note"]
