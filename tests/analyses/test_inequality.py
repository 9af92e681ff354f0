import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal

import distmort
from distmort import InputError
from distmort.analyses.inequality import ranked_groups
from distmort.analyses.inequality.tables import UNEQUAL
from distmort.analyses.shared.life_tables import NO_OPEN_DEATHS
from distmort.counts.members import MEMBERS_DIFFER

ABRIDGED = np.array([0, 1, *range(5, 95, 5)])
SEAMAN = {"by": "year,sex", "extend": "kannisto", "fit_ages": "75-84"}


def expected_counts(ages=ABRIDGED, years=(2019,), people=4000, spread=0.6):
    """Five groups, the first the worst off, with exactly their expected deaths."""
    cells = pd.MultiIndex.from_product([years, range(1, 6), ages], names=["year", "fifth", "age"])
    counts = cells.to_frame(index=False)
    width = counts.age.map(dict(zip(ages, np.diff(ages, append=ages[-1] + 5), strict=True)))
    counts["exposure"] = people * width * np.exp(-((counts.age / 80) ** 5)) * (1 + counts.fifth / 9)
    rate = 2e-4 + 3e-5 * np.exp(0.093 * (counts.age + width / 2)) + 0.004 * (counts.age == 0)
    return counts.assign(deaths=counts.exposure * rate * np.exp(spread * (3 - counts.fifth) / 4))


def drawn(counts, seed=1):
    return counts.assign(deaths=np.random.default_rng(seed).poisson(counts.deaths))


COUNTS = drawn(expected_counts(years=(2015, 2017, 2019)))
SINGLE = drawn(expected_counts(np.arange(86)))


def inequality(counts=COUNTS, group="fifth", **options):
    return distmort.inequality(counts, group=group, **options)


def columns(life, *names):
    return (life[name].to_numpy().reshape(5, -1) for name in names)


def test_the_slope_and_gap_are_of_the_life_tables_and_rates():
    ours = inequality(measure="ex,asmr", table=["slope", "groups"])
    life = distmort.lifetable(COUNTS, by="fifth").query("age == 0")
    rates = distmort.rates(COUNTS, by="fifth")
    share = (rates.exposure / rates.exposure.sum()).to_numpy()
    for row, values in zip(ours["slope"].itertuples(), (life.ex, rates.asmr), strict=True):
        slope, start = np.polyfit(share.cumsum() - share / 2, values, 1, w=share**0.5)
        gap = values.iloc[-1] - values.iloc[0]
        assert_allclose([row.sii, row.rii, row.gap], [slope, 1 + slope / start, gap])
        assert (row.most_deprived, row.least_deprived, row.note) == ("1", "5", "")
    points = ours["groups"].query("measure == 'ex'")
    assert_allclose(points[["value", "value_lower", "sd"]], life[["ex", "ex_lower", "sd"]])


def test_the_direction_is_an_option_and_is_stated():
    flipped = inequality(COUNTS.assign(fifth=6 - COUNTS.fifth), most_deprived="last")
    assert_allclose(flipped[["sii", "rii", "gap"]], inequality()[["sii", "rii", "gap"]])
    assert flipped.loc[0, ["most_deprived", "least_deprived"]].tolist() == ["5", "1"]


def test_groups_with_names():
    sii, names = inequality().sii[0], ["poor", "modest", "middling", "easy", "rich"]
    assert inequality(COUNTS.assign(fifth="D" + (3 * COUNTS.fifth).astype(str))).sii[0] == sii
    named = COUNTS.assign(fifth=COUNTS.fifth.map(dict(enumerate(names, 1))))
    assert inequality(named, order=names).sii[0] == sii
    assert inequality(named).note[0] == ranked_groups.BY_NAME


def test_groups_from_a_score_and_areas_without_one():
    counts = COUNTS.rename(columns={"fifth": "area"})
    areas = pd.DataFrame({"area": list("12345"), "poverty": [50, 40, 30, 20, 10.0]})
    assert inequality(counts, "poverty_quintile", areas=areas).sii[0] == inequality().sii[0]
    areas.loc[2, "poverty"] = np.nan
    ours = inequality(counts, "poverty_quartile", areas=areas)
    assert ours.sii[0] == pytest.approx(inequality(COUNTS[COUNTS.fifth != 3]).sii[0])
    assert ours.note[0] == ranked_groups.UNRANKED


def test_the_moments_equal_the_paper_s_matrix_formulas():
    options = {"a0": 0.5, "extend": "kannisto"}
    mx, lx = columns(distmort.lifetable(SINGLE, by="fifth", **options), "mx", "lx")
    means, variances = [], []
    for p in (1 - mx / 2) / (1 + mx / 2):
        identity, survival = np.eye(len(p)), np.diag(p[:-1], -1)
        survival[-1, -1] = p[-1]
        fundamental = np.linalg.inv(identity - survival)
        means.append(fundamental.sum(0))
        variances.append((fundamental @ (2 * fundamental - identity)).sum(0) - means[-1] ** 2)
    pi = lx / lx.sum(0)
    between = (pi * np.square(means)).sum(0) - (pi * means).sum(0) ** 2
    # From 110 our life is exponential and the matrix's geometric, which has ¼ less variance.
    variances += lx[:, -1:] / lx / 4
    ours = inequality(SINGLE, table="variance", **options)
    assert_allclose(ours.within, (pi * variances).sum(0), rtol=1e-10)
    assert_allclose(ours.between, between, rtol=1e-8)


@pytest.mark.parametrize("weights", ["stationary", "population"])
def test_within_plus_between_is_the_variance_of_the_mixture(weights):
    life = distmort.lifetable(COUNTS, by="fifth")
    dx, lx, ax, exposure = columns(life, "dx", "lx", "ax", "exposure")
    for band, row in enumerate(inequality(table="variance", weights=weights).itertuples()):
        people = (lx if weights == "stationary" else exposure)[:, [band]]
        mass = people * dx[:, band:] / lx[:, [band]] / people.sum()
        left = (ABRIDGED + ax)[:, band:] - row.age
        mean = (mass * left).sum()
        variance = (mass * (left - mean) ** 2).sum() + (mass[:, -1] * ax[:, -1] ** 2).sum()
        assert_allclose([row.mean, row.within + row.between, row.sd**2], [mean, variance, variance])


def test_population_weights_reach_the_extended_ages():
    ours = inequality(SINGLE, table="variance", weights="population", extend="kannisto")
    assert ours.age.max() == 110 and ours.drop(columns="note").notna().all(axis=None)


@pytest.mark.parametrize(
    "options", [{}, {"ages": "65+"}, {"a0": "coale-demeny", "extend": "kannisto"}]
)
def test_arriaga_s_parts_add_up_to_the_gap(options):
    ours = inequality(by="year", table=["slope", "ages"], **options)
    assert_allclose(ours["ages"].groupby("year").contribution.sum(), ours["slope"].gap)


def test_arriaga_s_parts_equal_the_textbook_s():
    """Preston, Heuveline and Guillot (2001), equations 3.11 and 3.12."""
    tables = columns(distmort.lifetable(COUNTS, by="fifth"), "lx", "nLx", "Tx")
    (l1, l2), (years1, years2), (_, total2) = (values[[0, -1]] for values in tables)
    direct = l1 / l1[0] * (years2 / l2 - years1 / l1)
    indirect = np.r_[total2[1:] / l1[0] * -np.diff(l1 / l2), 0]
    assert_allclose(
        inequality(table="ages")[["direct", "indirect"]].T, [direct, indirect], atol=1e-9
    )


def test_life_disparity_is_the_entropy_of_survival():
    """e† = −∫ l log l (Keyfitz), which is 1/m at a constant rate m."""
    lx, ex = columns(distmort.lifetable(SINGLE, by="fifth", extend="kannisto", a0=0.5), "lx", "ex")
    alive = lx / lx[:, :1]
    beyond = alive[:, -1] * ex[:, -1] * (1 - np.log(alive[:, -1]))
    entropy = beyond - np.trapezoid(alive * np.log(alive))
    ours = inequality(SINGLE, table="groups", extend="kannisto", a0=0.5)
    assert_allclose(ours.disparity, entropy, atol=0.03)
    constant = inequality(COUNTS.assign(deaths=COUNTS.exposure / 50), table="groups", a0=0.5)
    assert_allclose(constant.disparity, 50)


@pytest.mark.parametrize(("people", "spread"), [(4000, 0.6), (4000, 0.1), (40_000, 0.3)])
def test_limits_cover_93_to_97_percent(people, spread):
    model = expected_counts(years=range(1000, 3000), people=people, spread=spread)
    options = {"by": "year", "measure": "ex,asmr,sd,disparity", "table": ["slope", "variance"]}
    truth, ours = (
        inequality(model[model.year == 1000], **options),
        inequality(drawn(model), **options),
    )
    checks = [("slope", "measure", name) for name in ("sii", "rii", "gap")]
    for table, key, name in [*checks, ("variance", "age", "share_between")]:
        rows = ours[table].query("age in (0, 35, 65)") if key == "age" else ours[table]
        true = rows[key].map(truth[table].set_index(key)[name])
        covered = (
            true.between(rows[f"{name}_lower"], rows[f"{name}_upper"]).groupby(rows[key]).mean()
        )
        assert covered.between(0.93, 0.97).all(), (name, covered.to_dict())


def test_the_trend_of_the_slope():
    parts = [expected_counts(years=[2010 + t], spread=0.5 + t / 50) for t in range(4)]
    ours = inequality(pd.concat(parts), periods="2010-2011,2012-2013", table=["slope", "trend"])
    assert ours["trend"].sii_change[0] == pytest.approx(ours["slope"].sii.diff()[1] / 2)
    margin = np.hypot(*(ours["slope"].sii_upper - ours["slope"].sii)) / 2
    assert ours["trend"].eval("sii_change_upper - sii_change")[0] == pytest.approx(margin)


def test_the_trend_s_limits_allow_for_rolling_periods():
    model = expected_counts(years=range(2010, 2017))
    places = drawn(model.merge(pd.DataFrame({"place": range(1000)}), how="cross"))
    periods = [(year, year + 2) for year in range(2010, 2015)]
    ours = inequality(places, by="place", periods=periods, table="trend")
    assert 0.93 < ((ours.sii_change_lower < 0) & (ours.sii_change_upper > 0)).mean() < 0.97


def test_one_population_s_trouble_does_not_stop_the_rest():
    counts = COUNTS.query("year != 2015 or fifth == 2").query("year != 2017 or fifth != 1").copy()
    broken = COUNTS.query("year == 2019").assign(year=2020)
    broken.loc[(broken.age == 90) & (broken.fifth == 5), "deaths"] = 0
    tables = ["slope", "variance", "ages", "trend", "groups"]
    ours = inequality(pd.concat([counts, broken]), by="year", table=tables)
    assert ours["slope"].note.tolist() == [
        ranked_groups.TOO_FEW,
        ranked_groups.ABSENT,
        "",
        NO_OPEN_DEATHS,
    ]
    assert ours["slope"].most_deprived.tolist() == ["2", "2", "1", "1"]
    results = {"sii": "slope", "gap": "slope", "share_between_upper": "variance", "direct": "ages"}
    for name, table in results.items():
        assert (ours[table][name].isna() == ours[table].year.isin([2015, 2020])).all()
    assert ours["trend"].sii_change.notna().all()


def test_stationary_weights_warn_of_unequal_groups():
    counts = COUNTS.assign(area=COUNTS.fifth.astype(str))
    areas = pd.DataFrame({"area": list("12345"), "band": [1, 2, 2, 2, 2]})
    assert set(inequality(counts, "band", areas=areas, table="variance").note) == {UNEQUAL}


def test_premature_mortality_needs_no_life_table():
    standard = pd.DataFrame({"age": [0, 40, 75], "population": [3, 2, 1]})
    options = {"ages": "0-74", "standard": standard}
    ours = inequality(measure="asmr", scale="log", table="groups", **options)
    assert_allclose(ours.value, distmort.rates(COUNTS, by="fifth", **options).asmr)
    assert ours.sd.isna().all()
    assert_allclose(ours.fitted, ours.value, rtol=0.04)


def test_dask_gives_the_same(no_compute):
    options = {"by": "year", "table": ["slope", "variance", "ages", "groups", "trend"]}
    shuffled = dd.from_pandas(COUNTS.sample(frac=1, random_state=1, ignore_index=True), 3)
    with no_compute():
        lazy = inequality(shuffled, **options)
    [computed] = dask.compute(lazy, scheduler="threads")
    for name, table in inequality(**options).items():
        assert_frame_equal(computed[name], table, check_exact=True, check_dtype=False)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"group": "fith"}, 'Did you mean "fifth"'),
        ({"by": "fifth"}, "already by it"),
        ({"group": "year", "years": 2019}, "has 1 group"),
        ({"measure": "smr"}, 'Did you mean "asmr"'),
        ({"order": "1,2"}, "List each group once"),
        ({"ages": "0-74"}, "needs a last band that is open"),
        ({"table": "trend"}, "do not give the table"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        inequality(**options)


@pytest.mark.parametrize(
    ("years", "female", "male"),
    [("2015-2017", 7.4, 9.4), ("2016-2018", 7.5, 9.5), ("2017-2019", 7.6, 9.4)],
)
def test_ons_s_slope_index(data, years, female, male):
    source = data / "england-deciles/counts.parquet"
    ours = inequality(source, "imd_decile", by="sex", years=years, bands="abridged")
    assert_allclose(ours.sii, [female, male], atol=0.15, rtol=0)


def test_scotland_s_variance_split(data):
    ours = inequality(data / "scotland/counts.csv", "quintile", table="variance", **SEAMAN)
    both = pd.read_csv(data / "scotland/published_decomposition.csv").merge(
        ours, on=["year", "sex", "age"]
    )
    assert len(both) == 4 * 2 * 86
    assert_allclose(both.share_between, both.prop_between, atol=4e-4, rtol=0)


@pytest.mark.parametrize("age", [0, 35])
def test_scotland_s_tables(data, age):
    counts = pd.read_csv(data / "scotland/counts.csv")
    options = {"table": "groups", "ages": f"{age}+"}
    ours = inequality(counts, "quintile", **options, **SEAMAN)
    ours["value"] = inequality(counts, "quintile", by="year,sex", **options).value
    whole = distmort.lifetable(counts, ages=f"{age}+", **SEAMAN).query("age == @age")
    closed = distmort.lifetable(counts, ages=f"{age}+", by="year,sex").query("age == @age")
    ours = pd.concat([ours, whole[["year", "sex", "sd"]].assign(quintile=0, value=closed.ex.array)])
    published = pd.read_csv(data / "scotland/published_tables.csv").query("age == @age")
    both = published.merge(ours, on=["year", "sex", "quintile"], suffixes=("", "_ours"))
    assert len(both) == 48
    assert_allclose(both.value, both.ex, atol=0.07, rtol=0)
    both = both[both.sd_is_misprint == 0]
    assert_allclose(both.sd_ours, both.sd, atol=0.07, rtol=0)


def named(*names):
    return COUNTS.assign(fifth=COUNTS.fifth.map(dict(enumerate(names, 1))))


def test_names_are_ordered_by_signed_and_decimal_numbers():
    counts = named("(-2, -0.5]", "(-0.5, 0.05]", "(0.05, 0.1]", "(0.1, 0.25]", "(0.25, 1]")
    assert_allclose(inequality(counts).sii, inequality().sii)


@pytest.mark.parametrize(
    "names",
    [
        ["Most deprived", "2", "3", "4", "Least deprived"],
        [f"{word} (IMD2019)" for word in ("Most", "More", "Average", "Less", "Least")],
    ],
)
def test_names_whose_numbers_do_not_order_them_need_an_order(names):
    with pytest.raises(InputError, match="do not put its groups in order"):
        inequality(named(*names))
    assert_allclose(inequality(named(*names), order=names).sii, inequality().sii)


def test_a_total_among_the_groups_is_never_ranked():
    total = COUNTS.groupby(["year", "age"], as_index=False).sum().assign(fifth=0)
    assert_allclose(inequality(pd.concat([COUNTS, total])).sii, inequality().sii)
    with pytest.raises(InputError, match='fifth "0" is the sum of the other groups'):
        inequality(pd.concat([COUNTS, total]), labels="fifth:0=keep")


def test_rolling_periods_with_short_labels_share_their_deaths():
    counts = drawn(expected_counts(years=range(2014, 2019)))
    pooled = pd.concat(
        counts[counts.year.between(first, first + 2)].assign(period=f"{first}-{first - 1998}")
        for first in (2014, 2015, 2016)
    ).groupby(["period", "fifth", "age"], as_index=False)[["deaths", "exposure"]]
    assert_frame_equal(
        inequality(pooled.sum(), by="period", table="trend"),
        inequality(counts, periods="2014-2016,2015-2017,2016-2018", table="trend"),
    )


def towns(seed=4):
    """Sixty areas in three districts, of which the poorest has none of the richest's scores."""
    random = np.random.default_rng(seed)
    areas = pd.DataFrame({"area": [f"A{n:02d}" for n in range(60)], "district": list("NMS") * 20})
    areas["score"] = random.random(60) + np.tile([1.2, 0.6, 0], 20)
    one = expected_counts(years=(2017, 2018, 2019)).query("fifth == 3").drop(columns="fifth")
    counts = areas.assign(size=random.uniform(0.3, 3, 60)).merge(one, how="cross")
    counts["exposure"] *= counts["size"]
    counts["deaths"] *= counts["size"] * np.exp(0.3 * counts["score"])
    return drawn(counts[["area", *one.columns]]), areas


TOWNS, DISTRICTS = towns()
LOCAL = {"group": "score_quintile", "by": "district", "local_quantiles": True}


@pytest.mark.parametrize("of", ["areas", "population"])
@pytest.mark.parametrize("first", ["highest", "lowest"])
def test_local_quantiles_are_those_of_each_parent_taken_alone(of, first):
    options = {"group": "score_quintile", "by": "district,year", "table": "groups"}
    options |= {"quantiles_of": of, "first_group": first}
    alone = [
        inequality(TOWNS[TOWNS.area.isin(own.area)], areas=own, **options)
        for _, own in DISTRICTS.groupby("district")
    ]
    ours = inequality(TOWNS, areas=DISTRICTS, local_quantiles=True, **options)
    assert_frame_equal(ours, pd.concat(alone, ignore_index=True))
    assert len(ours) == 45 > len(inequality(TOWNS, areas=DISTRICTS, **options))


def test_local_quantiles_take_the_score_and_the_parent_from_any_table():
    ours = inequality(TOWNS, areas=DISTRICTS, **LOCAL)
    apart = [DISTRICTS[["area", "score"]][::-1], DISTRICTS[["area", "district"]]]
    assert_frame_equal(inequality(TOWNS, areas=apart, **LOCAL), ours)
    lazy = inequality(dd.from_pandas(TOWNS, npartitions=3), areas=apart, **LOCAL)
    assert_frame_equal(lazy.compute().reset_index(drop=True), ours)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"by": "year"}, "needs a parent"),
        ({"by": "area"}, 'needs "area" as a column of the areas that groups them'),
        ({"group": "score"}, "ready-made groups"),
        ({"group": "scor_quintile"}, 'no column "scor_quintile"'),
    ],
)
def test_local_quantiles_that_cannot_be_made_get_one_clear_error(change, message):
    with pytest.raises(InputError, match=message):
        inequality(TOWNS, areas=DISTRICTS, **LOCAL | change)


@pytest.mark.parametrize("measure", ["ex", "asmr", "sd"])
def test_an_area_that_is_absent_in_one_year_is_noted_in_its_own_district(measure):
    options = LOCAL | {"by": "district,year", "measure": measure, "areas": DISTRICTS}
    options["table"] = ["slope", "groups", "trend"]
    for table in inequality(TOWNS, **options).values():
        assert not table.note.str.contains(MEMBERS_DIFFER, regex=False).any()
    found = inequality(TOWNS.query("area != 'A00' or year != 2019"), **options)
    noted = {n: t[t.note.str.contains(MEMBERS_DIFFER, regex=False)] for n, t in found.items()}
    assert all(set(table.district) == {"N"} for table in noted.values())
    assert 2019 in noted["slope"].year.tolist()
    assert noted["groups"].score_quintile.nunique() == 1
