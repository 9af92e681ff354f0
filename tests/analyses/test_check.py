"""`check` finds faults that are planted in sound counts, and next to nothing in sound ones."""

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from distmort.methods.bands import Bands
from distmort.methods.plausibility import gross_doubts

pytestmark = pytest.mark.filterwarnings("ignore::distmort.InputWarning")


def made_up(seed=0, areas=24):
    """Poisson deaths at Gompertz rates, in areas of 30,000 to 600,000 people."""
    draw = np.random.default_rng(seed)
    keys = [range(areas), ["female", "male"], range(2015, 2020), range(91)]
    counts = pd.MultiIndex.from_product(keys, names=["area", "sex", "year", "age"]).to_frame(False)
    size, risk = np.geomspace(200, 4000, areas), draw.lognormal(0, 0.08, areas)
    exposure = size[counts.area] * np.exp(-((counts.age / 85) ** 6)) * 1.01 ** (counts.year - 2015)
    exposure *= np.where(counts.sex == "male", 0.97, 1)
    rate = (2e-4 + 2e-5 * np.exp(0.1 * counts.age)) * np.where(counts.sex == "male", 1.4, 1)
    deaths = draw.poisson(exposure * rate * risk[counts.area])
    return counts.assign(area="A" + counts.area.astype(str), deaths=deaths, exposure=exposure)


@pytest.fixture(scope="module")
def counts():
    return made_up()


def found(counts, *columns, **options):
    table = distmort.check(counts, **options)[["check", *columns]].astype(object)
    return sorted(table.where(table.notna(), "").itertuples(index=False, name=None))


def scaled(counts, where, **factors):
    rows = counts.eval(where)
    return counts.assign(**{k: counts[k] * np.where(rows, f, 1) for k, f in factors.items()})


def swapped(counts, where, one, other, columns):
    counts = counts.copy()
    first, second = (counts.eval(where) & (counts.area == code) for code in (one, other))
    ours, theirs = (counts.loc[rows, columns].to_numpy() for rows in (first, second))
    counts.loc[first, columns], counts.loc[second, columns] = theirs, ours
    return counts


@pytest.mark.parametrize("seed", range(5))
def test_sound_counts_raise_nothing(seed):
    assert found(made_up(seed)) == []


@pytest.mark.parametrize(
    ("spoil", "check"),
    [
        (lambda c: c.assign(deaths=c.exposure), "deaths_equal_exposure"),
        (lambda c: c.assign(exposure=c.exposure / 1000), "crude_rate"),
        (lambda c: c.assign(exposure=c.exposure * 20), "crude_rate"),
        (lambda c: c.assign(age=90 - c.age, deaths=c.deaths * 3), "rates_by_age"),
        (lambda c: scaled(c, "age == 90", deaths=0.04), "life_expectancy"),
        (lambda c: c.assign(sex=c.sex.map({"male": "female", "female": "male"})), "sex_ratio"),
        (lambda c: scaled(c, "sex == 'male'", deaths=2, exposure=2), "sex_ratio"),
        (lambda c: scaled(c, "age % 5 == 0", deaths=1.3, exposure=1.3), "heaping"),
        (lambda c: scaled(c, "year >= 2018", deaths=1.5), "deaths_jump"),
        (lambda c: scaled(c, "year >= 2018", exposure=1.15), "population_jump"),
        (lambda c: c[c.year != 2017], "missing"),
    ],
)
def test_a_fault_of_the_whole_table_is_named_once_and_not_for_each_area(counts, spoil, check):
    assert set(found(spoil(counts), "level")) == {(check, "all")}


def test_a_jump_is_found_in_its_year_and_not_again_when_it_ends(counts):
    spoilt = scaled(counts, "area == 'A9' and year == 2017 and sex == 'male'", deaths=2)
    spoilt = scaled(spoilt, "area == 'A20' and year >= 2018", deaths=1.4, exposure=1.4)
    assert found(spoilt, "area", "sex", "year") == [
        ("deaths_jump", "A9", "male", 2017),
        ("population_jump", "A20", "female", 2018),
        ("population_jump", "A20", "male", 2018),
    ]
    (jump,) = distmort.check(spoilt).query("area == 'A9'").itertuples()
    true = counts.query("area == 'A9' and year == 2017 and sex == 'male'").deaths.sum()
    assert (jump.value, jump.expected) == (2 * true, pytest.approx(true, rel=0.2))


def test_missing_rows_are_named(counts):
    lacking = counts[~counts.eval("area == 'A3' and year == 2016 and sex == 'female'")]
    assert found(lacking, "area", "sex", "year") == [("missing", "A3", "female", 2016)]


@pytest.mark.parametrize("columns", [["deaths"], ["exposure"], ["deaths", "exposure"]])
def test_two_swapped_areas_name_each_other(counts, columns):
    spoilt = swapped(counts, "year == 2017 and sex == 'male'", "A8", "A17", columns)
    table = distmort.check(spoilt)
    assert table[["check", "area", "sex", "year"]].to_numpy().tolist() == [
        ["swapped", "A17", "male", 2017],
        ["swapped", "A8", "male", 2017],
    ]
    assert '"A8"' in table.note[0] and '"A17"' in table.note[1]


def test_a_swap_shows_in_a_single_year(counts):
    spoilt = swapped(counts[counts.year == 2019], "age >= 0", "A8", "A17", ["deaths"])
    assert found(spoilt, "area") == [("swapped", "A17"), ("swapped", "A8")]


def test_a_shortfall_is_told_from_an_advantage_that_fades_with_age(counts):
    areas = pd.DataFrame({"area": [f"A{n}" for n in range(24)], "region": list("abcdef") * 4})
    inside = "area in ['A0', 'A6', 'A12', 'A18']"
    missing = found(scaled(counts, inside, deaths=0.68), "level", "area", areas=areas)
    assert ("too_few_deaths", "region", "a") in missing
    assert {code for _, _, code in missing} <= {"a", "A6", "A12", "A18"}
    healthy = scaled(scaled(counts, inside, deaths=0.72), f"{inside} and age < 70", deaths=0.7)
    assert found(healthy, areas=areas) == []


def test_an_area_with_others_deaths(counts):
    assert found(scaled(counts, "area == 'A2'", deaths=3), "area") == [("too_many_deaths", "A2")]


def test_a_key_in_by_is_checked_one_value_at_a_time(counts):
    minority = scaled(made_up(1), "area == 'A9' and year == 2017 and sex == 'male'", deaths=0.3)
    majority = scaled(counts, "age >= 0", deaths=1, exposure=1.001)
    both = pd.concat([majority.assign(born="here"), minority.assign(born="abroad")])
    assert found(both, "area", "born", by="born") == [("deaths_jump", "A9", "abroad")]


def test_counts_with_few_keys_and_periods(counts):
    nation = counts.groupby("age", as_index=False)[["deaths", "exposure"]].sum()
    assert found(nation) == []
    spoilt = scaled(counts, "area == 'A9' and year >= 2017", deaths=0.4)
    spoilt = spoilt[spoilt.sex == "male"].drop(columns="sex").rename(columns={"area": "decile"})
    assert found(spoilt, "level", "area", "period", periods="2015-2016,2017-2018") == [
        ("deaths_jump", "decile", "A9", "2017-2018")
    ]


def test_dask_gives_the_same_findings_lazily(counts, no_compute):
    spoilt = swapped(counts, "year == 2017", "A8", "A17", ["deaths"])
    with no_compute():
        lazy = distmort.check(dd.from_pandas(spoilt, npartitions=5))
    eager = distmort.check(spoilt)
    assert len(eager) == 4
    assert_frame_equal(lazy.compute(scheduler="sync"), eager)


def test_strict_stops_on_any_finding(counts, command, tmp_path):
    counts.to_parquet(sound := tmp_path / "sound.parquet")
    scaled(counts, "area == 'A2'", deaths=3).to_parquet(odd := tmp_path / "odd.parquet")
    assert command("check", sound, "--strict")[0] == command("check", odd)[0] == 0
    status, _, error = command("check", odd, "--strict")
    assert status == 2 and "far more deaths" in error


def test_every_table_of_the_human_mortality_database_passes_the_gross_tests(data):
    tables = pd.read_parquet(data / "hmd-uk/life_tables.parquet")
    keys = [key for key in ("area", "sex", "year", "age") if key in tables]
    wide = tables.set_index(keys)[["deaths", "exposure"]].unstack().fillna(0)
    bands = Bands(wide.deaths.columns.to_numpy())
    doubts = gross_doubts(wide.deaths.to_numpy(), wide.exposure.to_numpy(), bands)
    assert len(wide) == 190 and not any(doubt.failed.any() for doubt in doubts)


def real(data, name):
    (counts,) = (data / name).glob("counts.*")
    return {"counts": counts, "areas": data / name / "areas.csv"}


@pytest.mark.parametrize(
    "name",
    [
        *("belgium-arrondissements", "denmark-municipalities", "england-districts"),
        *("germany-districts", "scotland-councils", "sweden-counties"),
    ],
)
def test_clean_real_counts_raise_nothing(data, name):
    assert len(distmort.check(**real(data, name))) == 0


def test_the_north_of_minas_gerais(data):
    table = distmort.check(**real(data, "brazil-minas-gerais"))
    assert set(table.check) == {"too_few_deaths"}
    assert table.query("level == 'mesoregion'").area.tolist() == ["3102", "3103", "3104"]
    assert len(distmort.check(**real(data, "brazil-santa-catarina"))) <= 2


@pytest.mark.parametrize("columns", [["deaths"], ["deaths", "exposure"]])
def test_the_two_scottish_councils_that_were_published_swapped(data, columns):
    counts = pd.read_parquet(data / "scotland-councils/counts.parquet")
    codes = pd.read_csv(data / "scotland-councils/areas.csv").set_index("name").area
    pair = sorted(codes[["Na h-Eileanan Siar", "North Ayrshire"]])
    spoilt = swapped(counts, "year == 2007 and sex == 'male'", *pair, columns)
    assert found(spoilt, "area", "sex", "year") == [("swapped", c, "male", 2007) for c in pair]
