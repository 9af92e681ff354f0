"""The notes by which `smooth` answers to its counts, and the coverage of its pooled intervals."""

import numpy as np
import pandas as pd
import pytest

import distmort
from benchmarks.rashid_simulation import AGES, expectancy, invented_areas, simulate
from distmort.analyses.smooth.agreement import DISAGREES, RowCounts
from distmort.counts.members import MEMBERS_DIFFER
from distmort.methods.bands import Bands

AREAS, PEOPLE = invented_areas(200, 40, 4)
AREAS["half"] = 1 + np.arange(200) % 2
COUNTRY = simulate(AREAS, PEOPLE, years=4)
BY_GROUP = ["expectancy", "rates", "dying", "change", "lifetable", "standardised"]
OPTIONS = {"areas": AREAS, "nest": "district,region", "model": "rashid", "draws": 200}


def disagree(table):
    return table["note"].str.contains(DISAGREES)


def with_rates_times(factor, years=4):
    """Simulated Poisson counts at the first year's rates times `factor` (areas, 1, years)."""
    counts, rates = COUNTRY.counts(), COUNTRY.rates[..., :1] * factor * np.ones(4)
    counts["deaths"] = np.random.default_rng(3).poisson(rates * COUNTRY.exposure).ravel()
    return counts[counts["year"] > 2019 - years]


@pytest.fixture(scope="module")
def districts():
    return distmort.smooth(COUNTRY.counts(), by="district,year", table=BY_GROUP, **OPTIONS)


def test_a_sound_fit_raises_few_alarms(districts):
    areas = distmort.smooth(COUNTRY.counts(), table=BY_GROUP, **OPTIONS)
    for name in BY_GROUP:
        assert disagree(districts[name]).mean() <= 0.025
        assert disagree(areas[name]).mean() <= 0.005


def test_the_intervals_of_groups_hold_the_truth(districts):
    def summed(values):
        return values.reshape(40, 5, len(AGES), 4).sum(axis=1).swapaxes(1, 2)

    mx = summed(COUNTRY.rates * COUNTRY.exposure) / summed(COUNTRY.exposure)
    ex, adult = expectancy(mx), mx[..., (AGES >= 30) & (AGES < 70)]
    dying = 1 - ((1 - 2.5 * adult) / (1 + 2.5 * adult)).prod(axis=-1)
    for table, name, truth in [
        (districts["expectancy"], "ex", ex),
        (districts["rates"], "mx", mx),
        (districts["dying"].query("ages == '30-69'"), "probability", dying),
        (districts["change"], "change", ex[:, -1] - ex[:, 0]),
    ]:
        errors = (table[name] - truth.ravel()) / table.eval(f"({name}_upper - {name}_lower) / 3.92")
        assert 0.55 < np.sqrt((errors**2).mean()) < 1.3, name


def test_a_gap_that_the_model_flattens_is_noted_in_every_table():
    counts = with_rates_times(np.where(AREAS["half"] == 1, 1.2, 0.85)[:, None, None], years=1)
    counts = counts.assign(deaths=np.random.default_rng(1).binomial(counts["deaths"], 0.5))
    tables = [
        "expectancy",
        "standardised",
        "lifetable",
        "dying",
        "rates",
        "shrinkage",
        "inequality",
    ]
    found = distmort.smooth(counts, by="half", group="half", table=tables, **OPTIONS)
    assert found["shrinkage"]["shrinkage"][0] > 0.3
    for name in tables:
        assert disagree(found[name]).any(), name


def test_a_year_that_the_model_flattens_is_noted_with_its_change():
    counts = with_rates_times(np.array([1, 1, 1.25, 1]))
    options = {**OPTIONS, "by": "year", "table": ["expectancy", "change"]}
    found = distmort.smooth(counts, change="2017-2018", **options)
    assert disagree(found["expectancy"])[2]
    assert disagree(found["change"]).all()
    assert not disagree(distmort.smooth(counts, change="2016-2019", **options)["change"]).any()


def test_the_check_of_life_expectancy_is_that_of_the_counts_own_table():
    fitted, exposure = COUNTRY.rates[0, :, 0], PEOPLE[0] * 1e3
    deaths = fitted * exposure * np.linspace(1.02, 1, len(AGES))
    off = RowCounts(fitted, deaths, exposure, 0 * deaths).in_expectancy(Bands(AGES))
    raw = distmort.lifetable(pd.DataFrame({"age": AGES, "deaths": deaths, "exposure": exposure}))
    assert off.value[0] == pytest.approx(raw["ex"][0] - expectancy(fitted), rel=0.01)
    assert np.sqrt(off.variance) == pytest.approx((raw["ex_upper"] - raw["ex"]) / 1.96, rel=0.02)


def test_a_group_whose_areas_differ_between_the_years_compared_is_noted():
    counts = COUNTRY.counts().astype({"area": "str"}).query("area < 'A00060'")
    counts = counts[(counts["area"] != "A00000") | (counts["year"] != 2017)]
    options = {**OPTIONS, "draws": 20, "group": "half"}
    tables = [*BY_GROUP, "inequality", "shrinkage"]
    found = distmort.smooth(counts, by="region,year", change="2017-2019", table=tables, **options)
    for name, table in found.items():
        expected = True if name == "shrinkage" else table["region"] == "R0"
        assert (table["note"].str.contains(MEMBERS_DIFFER) == expected).all(), name
    ends = distmort.smooth(counts, by="region,year", table="change", **options)
    assert not ends["note"].str.contains(MEMBERS_DIFFER).any()
    assert not distmort.smooth(counts, **options)["note"].str.contains(MEMBERS_DIFFER).any()


def test_the_papers_model_is_noted_where_it_misses_scotlands_2020(data):
    counts = pd.read_parquet(data / "scotland-councils/counts.parquet").query("sex == 'male'")
    kept = np.random.default_rng(1).binomial(counts["deaths"].astype(int), 0.2)
    counts = counts.assign(deaths=kept, exposure=counts["exposure"] * 0.2)
    options = {"by": "year", "years": "2011-2020", "change": "2019-2020", "draws": 200}
    assert disagree(distmort.smooth(counts, table="change", model="rashid", **options)).all()


def two_sexes():
    counts = COUNTRY.counts().astype({"area": "str"}).query("area < 'A00015' and year > 2017")
    return pd.concat([counts.assign(sex=sex) for sex in ("female", "male")], ignore_index=True)


def noted(table, text, *keys):
    return set(table[table["note"].str.contains(text)][list(keys)].itertuples(index=False))


def test_one_sex_never_passes_for_both():
    lacking = "sex == 'male' and (area == 'A00000' and year == 2019 or area == 'A00005')"
    counts, options = two_sexes().query(f"not ({lacking})"), {**OPTIONS, "both_sexes": True}
    found = distmort.smooth(counts, table=["expectancy", "change"], **options)
    assert found["expectancy"].query("area == 'A00000' and year == 2019")["sex"].item() == "female"
    change = found["change"].query("area == 'A00000'").set_index("sex")["change"]
    assert change.notna().to_dict() == {"both": False, "female": True, "male": False}
    assert noted(found["expectancy"], ".", "area", "sex") == {("A00005", "both")}
    assert noted(found["expectancy"], "only one sex", "area", "sex") == {("A00005", "both")}
    groups = distmort.smooth(counts, by="district,sex,year", **options)
    assert noted(groups, MEMBERS_DIFFER, "district", "sex") == {("D000", "both"), ("D000", "male")}


@pytest.mark.parametrize("analysis", [distmort.smooth, distmort.multilevel])
def test_a_group_is_noted_if_an_area_lacks_its_deaths_or_its_rows_in_a_year(analysis):
    counts = two_sexes().eval("deaths = 9 * deaths").eval("exposure = 9 * exposure")
    last = (counts["sex"] == "male") & (counts["year"] == 2019)
    counts.loc[last & (counts["area"] == "A00000"), "deaths"] = 0
    counts = counts[~last | (counts["area"] != "A00005")]
    options = {"areas": AREAS, "by": "district,sex,year", "draws": 20}
    for table in analysis(counts, table=["expectancy", "rates"], **options).values():
        assert noted(table, "run check", "district", "sex", "year") == {("D000", "male", 2019)}
        assert noted(table, MEMBERS_DIFFER, "district", "sex") == {("D001", "male")}
