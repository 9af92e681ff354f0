"""Life tables beside their publishers' answers."""

import numpy as np
import pandas as pd

import distmort


def test_ohid_cases(data):
    cases = pd.read_csv(data / "ohid/life_expectancy_expected.csv")
    ours = distmort.lifetable(cases[["case", "age", "deaths", "exposure"]], by="case")
    both = ours.merge(cases, on=["case", "age"], suffixes=("", "_ohid"))
    assert len(both) == len(cases) == 40
    for our, their in [("ex", "ex_ohid"), ("ex_lower", "lower95"), ("ex_upper", "upper95")]:
        known = both[their].notna()
        np.testing.assert_allclose(both[our][known], both[their][known], atol=1e-5, rtol=0)


def test_ohid_withholds_the_values_that_ohid_does(data):
    cases = pd.read_csv(data / "ohid/life_expectancy_expected.csv").sort_values(["case", "age"])
    counts = cases[["case", "age", "deaths", "exposure"]]
    ours = distmort.lifetable(counts, by="case", suppress="ohid")
    withheld = (cases.ex.isna() | (cases.upper95 - cases.lower95 > 20)).tolist()
    assert any(withheld)
    assert ours.ex.isna().tolist() == ours.note.str.contains("withheld").tolist() == withheld


def test_every_hmd_table(data):
    hmd = pd.read_parquet(data / "hmd-uk/life_tables.parquet")
    counts = hmd[["year", "sex", "age", "deaths", "exposure"]]
    ours = distmort.lifetable(counts, by="year,sex", extend="hmd")
    both = ours.merge(hmd, on=["year", "sex", "age"], suffixes=("", "_hmd"))
    assert len(both) == 190 * 111
    np.testing.assert_allclose(both.ex, both.ex_hmd, atol=0.006, rtol=0)


def test_england_from_its_lsoas_equals_england_from_its_deciles(data):
    chosen = {"years": "2017-2019", "bands": "abridged"}
    lsoas = pd.read_parquet(data / "england-lsoa/counts_simulated_deaths.parquet")
    deciles = pd.read_parquet(data / "england-deciles/counts.parquet")
    areas = data / "england-lsoa/areas.parquet"
    ours = distmort.lifetable(lsoas, areas=areas, by="imd_decile,sex", **chosen)
    theirs = distmort.lifetable(deciles, by="imd_decile,sex", **chosen)
    np.testing.assert_allclose(ours.ex, theirs.ex, atol=1e-4)
    england = distmort.lifetable(deciles, by="sex", **chosen).query("age == 0")
    assert england.ex.round(2).tolist() == [83.37, 79.76]


def test_england_against_ons(data):
    counts = pd.read_parquet(data / "england-deciles/counts.parquet")
    published = pd.read_csv(data / "england-deciles/published_england_ex.csv")
    published = published[published.period >= "2001"]
    for period, theirs in published.groupby("period"):
        ours = distmort.lifetable(counts, by="sex", years=period, bands="abridged", open_age=85)
        both = theirs.merge(ours, on=["sex", "age"])
        assert len(both) == len(theirs)
        np.testing.assert_allclose(both.ex_x, both.ex_y, atol=0.1)


def test_denmark_against_statistics_denmark(data):
    folder = data / "denmark-municipalities"
    ours = distmort.lifetable(
        folder / "counts.parquet", by="area", years="2015-2019", bands="abridged", open_age=90
    )
    theirs = pd.read_csv(folder / "published_e0_dst.csv", dtype={"area": "str"})
    both = ours.query("age == 0").merge(theirs.query("period == '2015-2019'").dropna(), on="area")
    assert len(both) > 90
    assert (both.ex - both.e0).abs().mean(skipna=False) < 0.15


def test_germany_against_inkar(data):
    folder = data / "germany-districts"
    ours = distmort.lifetable(folder / "counts.parquet", by="area", years="2015-2017")
    theirs = pd.read_csv(folder / "published_e0_inkar.csv").query("year == 2017")
    both = ours.query("age == 0").merge(theirs, on="area")
    assert len(both) >= 400
    assert (both.ex - both.e0).abs().mean(skipna=False) < 0.105


def test_scotland_against_seaman_caswell_and_riffe(data):
    counts = pd.read_csv(data / "scotland/counts.csv")
    theirs = pd.read_csv(data / "scotland/published_tables.csv").query("quintile > 0")
    keys = ["quintile", "sex", "year"]
    plain = theirs.merge(distmort.lifetable(counts, by=keys), on=[*keys, "age"])
    extended = distmort.lifetable(counts, by=keys, extend="kannisto", fit_ages="75-84")
    extended = theirs.query("sd_is_misprint == 0").merge(extended, on=[*keys, "age"])
    assert len(plain) == 80
    np.testing.assert_allclose(plain.ex_y, plain.ex_x, atol=0.07)
    np.testing.assert_allclose(extended.sd_y, extended.sd_x, atol=0.07)
