"""What `smooth` makes of its draws, against a plain second calculation from the table `draws`."""

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from benchmarks.rashid_simulation import (
    AGES,
    FEMALE,
    MALE,
    WIDTHS,
    expectancy,
    invented_areas,
    simulate,
)
from distmort import InputError
from distmort.analyses.smooth.options import SmoothOptions

N, YEARS, DRAWS, LEVEL = 105, 2, 60, 0.9
AREAS, PEOPLE = invented_areas(N, 7, 2)
AREAS["band"] = 1 + np.arange(N) % 3
SEXES = {
    "female": simulate(AREAS, PEOPLE, YEARS, FEMALE),
    "male": simulate(AREAS, PEOPLE[::-1], YEARS, MALE, seed=2),
}
COUNTS = pd.concat(
    [country.counts().assign(sex=sex) for sex, country in SEXES.items()], ignore_index=True
).astype({"area": "str"})
OPTIONS = {
    **{"areas": AREAS, "nest": "district,region", "model": "rashid", "group": "band"},
    **{"draws": DRAWS, "confidence": LEVEL, "measure": "ex,asmr", "between": "30-69"},
}
BY_GROUP = ["expectancy", "rates", "dying", "change", "lifetable", "standardised"]
TABLES = [*BY_GROUP, "shrinkage", "inequality", "draws"]
ESP = np.array([10, 40, 55, 55, 55, 60, 60, 65, 70, 70, 70, 70, 65, 60, 55, 50, 40, 25, 25]) * 100


def cells(name):
    """A count as (areas, sexes, years, 1, ages), with both sexes first, as in the results."""
    each = np.stack([getattr(country, name).swapaxes(1, 2) for country in SEXES.values()], axis=1)
    return np.concatenate([each.sum(axis=1, keepdims=True), each], axis=1)[:, :, :, None]


DEATHS, EXPOSURE = cells("deaths"), cells("exposure")


def drawn(table, name="mx"):
    """A column of the table `draws` as (groups, sexes, years, draws, ages)."""
    ordered = table.sort_values([table.columns[0], "sex", "year", "draw", "age"])
    return ordered[name].to_numpy().reshape(-1, 3, YEARS, DRAWS, len(AGES))


def pooled(rates, column):
    """The areas' rates averaged over each value of a column, by exposure."""
    inside = [(AREAS[column] == value).to_numpy() for value in sorted(set(AREAS[column]))]
    return np.stack([(rates * EXPOSURE)[i].sum(0) / EXPOSURE[i].sum(0) for i in inside])


def assert_summarises(table, name, draws, tolerance=2e-4):
    """The three columns are the mean and quantiles of `draws` along their last axis."""
    expected = [draws.mean(axis=-1), *np.quantile(draws, [0.05, 0.95], axis=-1)]
    for end, values in zip(["", "_lower", "_upper"], expected, strict=True):
        assert table[name + end].to_numpy() == pytest.approx(values.ravel(), 1e-5, tolerance)


def assert_tables_summarise(found, mx):
    ex = expectancy(mx)
    assert_summarises(found["expectancy"], "ex", ex)
    assert_summarises(found["lifetable"].query("age == 0"), "ex", ex)
    assert_summarises(found["rates"], "mx", mx.swapaxes(-1, -2), 1e-9)
    assert_summarises(found["standardised"], "asmr", mx @ ESP)
    adult = mx[..., (AGES >= 30) & (AGES < 70)]
    dying = 1 - ((1 - 2.5 * adult) / (1 + 2.5 * adult)).prod(axis=-1)
    assert_summarises(found["dying"], "probability", dying, 1e-6)
    change = ex[:, :, 1] - ex[:, :, 0]
    assert_summarises(found["change"], "change", change)
    falls = found["change"]["p_decline"].to_numpy().reshape(change.shape[:-1])
    assert ((change < -1e-4).mean(-1) <= falls).all() and (falls <= (change < 1e-4).mean(-1)).all()


@pytest.fixture(scope="module", params=[[], "district"], ids=["fitted", "raked"])
def options(request):
    return {**OPTIONS, "both_sexes": True, "rake": request.param}


@pytest.fixture(scope="module")
def found(options):
    return distmort.smooth(COUNTS, table=TABLES, **options)


@pytest.fixture(scope="module")
def mx(found):
    return drawn(found["draws"]) * drawn(found["draws"], "chance")


def test_each_table_of_areas_summarises_their_draws(found, mx):
    assert_tables_summarise(found, mx)
    table = found["draws"]
    assert drawn(table, "ex")[..., 0] == pytest.approx(expectancy(drawn(table)), abs=2e-4)


def test_each_table_of_groups_summarises_their_areas_draws_weighted_by_exposure(options, found, mx):
    groups = distmort.smooth(COUNTS, by="district,sex,year", table=[*BY_GROUP, "draws"], **options)
    assert_tables_summarise(groups, pooled(mx, "district"))
    expected = pooled(drawn(found["draws"]), "district")
    np.testing.assert_allclose(drawn(groups["draws"]), expected, rtol=1e-5)


def test_both_sexes_are_the_two_fits_weighted_by_exposure(options, found, mx):
    both = (mx * EXPOSURE)[:, 1:].sum(axis=1) / EXPOSURE[:, 0]
    np.testing.assert_allclose(mx[:, 0], both, rtol=1e-5)
    apart = distmort.smooth(COUNTS, **{**options, "both_sexes": False})
    assert_frame_equal(found["expectancy"].query("sex != 'both'").reset_index(drop=True), apart)


def test_the_life_tables_columns_are_means_over_the_draws(found, mx):
    a = np.append(0.1, WIDTHS[1:] / 2)
    qx = np.minimum(WIDTHS * mx[..., :-1] / (1 + (WIDTHS - a) * mx[..., :-1]), 1)
    qx = np.concatenate([qx, np.ones_like(qx[..., :1])], axis=-1)
    lx = 1e5 * np.cumprod(np.insert(1 - qx[..., :-1], 0, 1, axis=-1), axis=-1)
    lived = lx * qx / mx
    expected = {"mx": mx, "qx": qx, "lx": lx, "dx": lx * qx, "nLx": lived}
    expected |= {"Tx": lived[..., ::-1].cumsum(axis=-1)[..., ::-1]}
    expected |= {"deaths": DEATHS, "exposure": EXPOSURE}
    for name, values in expected.items():
        np.testing.assert_allclose(found["lifetable"][name], values.mean(axis=3).ravel(), 1e-4)
    assert_summarises(found["lifetable"], "ex", (expected["Tx"] / lx).swapaxes(-1, -2))
    assert found["standardised"]["deaths"].tolist() == DEATHS.sum(axis=-1).ravel().tolist()


@pytest.mark.parametrize(("measure", "of"), [("ex", expectancy), ("asmr", lambda mx: mx @ ESP)])
def test_inequality_is_measured_within_each_draw(found, mx, measure, of):
    table, values = found["inequality"].query("measure == @measure"), of(pooled(mx, "band"))
    lowest, highest = np.quantile(of(mx), [0.01, 0.99], axis=0)
    assert_summarises(table, "centile_gap", highest - lowest, 1e-3)
    assert table["centile_1"].to_numpy() == pytest.approx(lowest.mean(axis=-1).ravel(), 1e-5)
    assert table["centile_99"].to_numpy() == pytest.approx(highest.mean(axis=-1).ravel(), 1e-5)
    slope, start = np.zeros((2, 3, YEARS, DRAWS))
    for sex, year in np.ndindex(3, YEARS):
        people = np.bincount(AREAS["band"] - 1, EXPOSURE[:, sex, year].sum(axis=(1, 2)))
        middle = (people.cumsum() - people / 2) / people.sum()
        line = np.polyfit(middle, values[:, sex, year], 1, w=np.sqrt(people))
        slope[sex, year], start[sex, year] = line
    assert_summarises(table, "sii", slope, 1e-3)
    assert_summarises(table, "rii", (start + slope) / start, 1e-6)
    assert_summarises(table, "gap", values[-1] - values[0], 1e-3)
    assert set(table["most_deprived"] + table["least_deprived"]) == {"13"}


def test_the_shrinkage_gap_summarises_the_end_groups_draws(found, mx):
    ex = expectancy(pooled(mx, "band"))
    assert_summarises(found["shrinkage"], "gap", ex[-1] - ex[0])


def test_raked_deaths_add_up_to_each_parents_in_every_draw(options, found):
    def by_district(deaths):
        return pd.DataFrame(deaths.reshape(N, -1)).groupby(AREAS["district"]).sum().to_numpy()

    real = np.broadcast_to(DEATHS.sum(axis=-1), (N, 3, YEARS, DRAWS))
    fitted = (drawn(found["draws"]) * EXPOSURE).sum(axis=-1)
    assert np.allclose(by_district(fitted), by_district(real), 1e-5) == bool(options["rake"])
    means = (found["rates"]["mx"].to_numpy().reshape(EXPOSURE.shape) * EXPOSURE).sum(axis=-1)
    assert np.allclose(by_district(means), by_district(real[..., 0]), 1e-5) == bool(options["rake"])


def test_a_raked_parent_is_as_uncertain_as_its_own_counts():
    counts = COUNTS.query("sex == 'male' and year == 2019")
    options = {"areas": AREAS, "by": "district", "rake": "district", "nest": "district"}
    table = distmort.smooth(counts, table="draws", draws=400, **options)
    people = counts.merge(AREAS).groupby(["district", "age"], as_index=False)["exposure"].sum()
    deaths = table.merge(people).eval("deaths = mx * chance * exposure")
    totals = deaths.groupby(["district", "draw"])["deaths"].sum().groupby("district")
    assert totals.var().to_numpy() == pytest.approx(totals.mean(), rel=0.02)  # as a Poisson count


def test_a_parent_with_no_deaths_is_not_raked_and_one_with_few_is_noted():
    counts = COUNTS.query("sex == 'male'").merge(AREAS[["area", "district"]])
    last = counts["year"] == 2019
    counts.loc[last & (counts["district"] <= "D001"), "deaths"] = 0
    counts.loc[last & (counts["area"] == "A00015") & (counts["age"] == 85), "deaths"] = 3
    options = {"by": "district,year", "model": "rashid", "draws": 40, "table": "rates"}
    raked, fitted = (distmort.smooth(counts, rake=rake, **options) for rake in ("district", []))
    none, few = ((raked["year"] == 2019) & (raked["district"] == d) for d in ("D000", "D001"))
    assert raked["note"].str.contains("not raked").equals(none)
    assert raked["note"].str.contains("under 10 deaths").equals(few)
    assert (raked["mx"] == fitted["mx"]).equals(none)


def test_raking_to_all_areas_and_to_parents_that_share_a_name():
    counts = COUNTS.query("sex == 'male' and year == 2019")
    areas = AREAS.assign(town=AREAS["district"].replace("D006", "D000"))
    for options, parent in [({"rake": "all"}, "sex"), ({"rake": "town"}, "district")]:
        table = distmort.smooth(
            counts, areas=areas, nest="town,region", table="rates", draws=20, **options
        )
        cells = table.merge(counts).merge(areas).eval("fitted = mx * exposure")
        sums = cells.groupby(parent)[["fitted", "deaths"]].sum()
        assert sums["fitted"].to_numpy() == pytest.approx(sums["deaths"], rel=1e-5)


def test_inequality_is_within_each_parent_of_by_and_reads_the_groups_either_way():
    counts = COUNTS.query("sex == 'male' and year == 2019")
    areas = AREAS.assign(band=AREAS["band"].where(AREAS["area"] != "A00000"), name=list("abc") * 35)
    options = {"areas": areas, "model": "rashid", "draws": 40, "table": "inequality"}
    first = distmort.smooth(counts, by="region,sex", group="band", **options)
    last = distmort.smooth(counts, by="region,sex", group="band", most_deprived="last", **options)
    assert first["sii"].to_numpy() == pytest.approx(-last["sii"])
    assert first["note"].str.contains("belong to no group").tolist() == [True, False]
    assert first["note"].str.contains("under 100 areas").all()
    each = distmort.smooth(counts, **{**options, "table": "draws"}).query("age == 0").merge(areas)
    ends = each.groupby(["region", "draw"])["ex"].quantile([0.01, 0.99]).to_numpy()
    assert first["centile_gap"].to_numpy() == pytest.approx(
        np.diff(ends.reshape(2, 40, 2)).mean(1)[:, 0]
    )
    for group, note in [(None, 'needs "group"'), ("name", "have no order")]:
        table = distmort.smooth(counts, group=group, **options)
        assert table["sii"].isna().all() and table["centile_gap"].notna().all()
        assert note in table["note"][0]


def test_workers_give_the_same_bits_with_the_draws_in_many_small_partitions(options, found):
    lazy = distmort.smooth(dd.from_pandas(COUNTS, npartitions=2), table=TABLES, **options)
    sizes, tables = dask.compute(lazy["draws"].map_partitions(len), lazy)
    assert max(sizes) < len(found["draws"]) / 15
    for name, table in tables.items():
        assert_frame_equal(table.reset_index(drop=True), found[name], check_exact=True)


def test_a_study_makes_the_largest_tables_only_on_request():
    options = SmoothOptions.parse({"counts": COUNTS})
    assert set(options.available()) - set(options.usual()) == {"draws", "inequality", "lifetable"}


def test_another_seed_hardly_moves_an_estimate():
    counts = COUNTS.query("sex == 'male' and year == 2019")
    first, second = (distmort.smooth(counts, seed=seed) for seed in (1, 2))
    independent = (first["ex_upper"] - first["ex_lower"]).mean() / 3.92 * np.sqrt(2 / 1000)
    assert 0 < (first["ex"] - second["ex"]).std() < independent / 3


def test_a_standard_may_be_coarser_than_the_bands_and_a_table_may_be_extended():
    counts = COUNTS.query("sex == 'male' and year == 2019 and area < 'A00012'")
    standard = pd.DataFrame({"age": [0, 15, 65], "population": [2, 6, 2]})
    options = {"standard": standard, "extend": "kannisto", "fit_ages": "70-84", "draws": 40}
    found = distmort.smooth(
        counts, table=["standardised", "lifetable", "expectancy", "rates"], **options
    )
    smoothed = found["rates"].merge(counts).eval("deaths = mx * exposure")[counts.columns]
    expected = distmort.rates(smoothed, by="area", standard=standard)["asmr"]
    assert found["standardised"]["asmr"].to_numpy() == pytest.approx(expected, rel=1e-5)
    table = found["lifetable"]
    assert table["age"].unique().tolist() == [*AGES, *range(86, 111)]
    assert table.query("age == 0")["Tx"].to_numpy() / 1e5 == pytest.approx(
        found["expectancy"]["ex"], 1e-5
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"both_sexes": True, "by": "area,year"}, 'Add "sex" to by'),
        ({"both_sexes": True, "sex": "male"}, 'the only one is "male"'),
        ({"rake": "county"}, 'no column "county"'),
        (
            {"rake": "district", "areas": AREAS.assign(district=AREAS["district"].shift())},
            "no deaths to rake",
        ),
        ({"group": "sex", "table": "inequality"}, "fitted apart"),
        ({"measure": "sd"}, 'no measure "sd"'),
    ],
)
def test_bad_input_gets_one_clear_error(options, message):
    with pytest.raises(InputError, match=message):
        distmort.smooth(COUNTS, **options)


def test_the_shared_effects_find_those_that_made_the_deaths():
    """Every area has the same rates, but for one class of them."""
    areas, years = (
        AREAS.assign(kind=np.where(AREAS["band"] == 1, "town", "village")),
        np.arange(1, 7),
    )
    level, trend = np.log(SEXES["male"].rates[0, :, 0]), np.linspace(-0.04, -0.01, len(AGES))
    town = 0.3 * (areas["kind"] == "town").to_numpy()[:, None, None]
    country = simulate(areas, PEOPLE * 20, len(years))
    expected = np.exp(level[:, None] + trend[:, None] * years + town - 0.1) * country.exposure
    country.deaths = np.random.default_rng(1).poisson(expected)
    table = distmort.smooth(
        country.counts(), areas=areas, covariates="kind", table="effects", draws=200
    )
    assert table["year"].notna().equals(table["name"].isin(["age_time", "year"]))
    of = {name: rows["estimate"].to_numpy() for name, rows in table.groupby(["name", "value"])}
    in_time = (of["age_time", ""] + of["year", ""]).reshape(len(years), -1)
    surface = of["age_level", ""] + np.outer(years, of["age_trend", ""]) + in_time
    assert (surface - level - np.outer(years, trend))[:, AGES >= 40].std() < 0.015
    towns = table.query("value == 'town' and age >= 40")
    assert towns["estimate"].to_numpy() == pytest.approx(0.2, abs=0.03)
    errors = (towns["estimate"] - 0.2).abs() / ((towns["upper"] - towns["lower"]) / 3.92)
    assert 0.2 < errors.mean() < 2
