import pandas as pd
import pytest

import distmort
from distmort.simulation.census import simulate_census
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import LAST_YEAR, simulate_counts


def test_the_simulated_census_leads_back_to_the_simulated_people_and_deaths():
    areas = simulate_areas(80)
    counts = pd.concat(simulate_counts(areas, LAST_YEAR, sex) for sex in ("female", "male"))
    counts["area"] = counts["area"].astype("str").map(areas.set_index("area")["ward"])
    counts = counts.groupby(["area", "sex", "age"], as_index=False)[["deaths", "exposure"]].sum()
    tables = simulate_census(areas, counts, seed=1)
    for name, again in simulate_census(areas, counts, seed=1).items():
        pd.testing.assert_frame_equal(tables[name], again)

    as_named = ("later_ages", "status_by_age", "status_by_class", "long_run_unemployed")
    population = distmort.census(
        age_margin=tables["census_ages"],
        class_margin=tables["census_classes"],
        seed=tables["regional_seed"],
        areas=tables["wards"],
        rules=tables["blending_rules"],
        earlier=tables["earlier_classes"],
        **{name: tables[name] for name in as_named},
    )
    assert population["count"].sum() == pytest.approx(counts["exposure"].sum())
    totals = distmort.scenarios(
        population=population,
        rates=tables["illustrative_rates"],
        earlier_rates=tables["illustrative_earlier_rates"],
        deaths=tables["ward_deaths"],
        scenario="full-employment,redistribution",
        table="prevented",
    )
    assert totals["expected"].tolist() == pytest.approx([counts["deaths"].sum()] * 3)
    assert totals["share"].between(0.001, 0.1).all()
