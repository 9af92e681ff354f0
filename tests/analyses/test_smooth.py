"""What `smooth` gives, on simulated deaths."""

import itertools
from collections import Counter

import dask
import dask.dataframe as dd
import geopandas
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal
from shapely import box

import distmort
from benchmarks.rashid_simulation import invented_areas, simulate
from distmort import InputError

COUNTRY = simulate(*invented_areas(70, 7, 2), years=3)
AREAS = COUNTRY.areas.assign(score=np.log(COUNTRY.rates).mean(axis=(1, 2)))
COUNTS = COUNTRY.counts().astype({"area": "str", "deaths": float})
FEW = COUNTS[COUNTS["area"] < "A00012"]
ONE_YEAR = FEW[FEW["year"] == 2019]
NESTED = {"areas": AREAS, "nest": "district,region", "draws": 200}
TABLES = ["expectancy", "rates", "parameters", "dying", "change", "shrinkage"]


@pytest.fixture(scope="module")
def found():
    return distmort.smooth(COUNTS, table=TABLES, group="score_quintile", **NESTED)


def test_estimates_are_nearer_the_truth_than_raw_tables_and_their_intervals_hold_it(found):
    ours, truth = found["expectancy"], COUNTRY.true_expectancy().ravel()
    raw = distmort.lifetable(COUNTS, by="area,year").query("age == 0")["ex"].to_numpy()
    assert np.std(ours["ex"] - truth) < 0.6 * np.nanstd(raw - truth)
    assert 0.9 < ((ours["ex_lower"] < truth) & (truth < ours["ex_upper"])).mean() < 1
    rates, truth = found["rates"], COUNTRY.rates.swapaxes(1, 2).ravel()
    assert 0.9 < ((rates["mx_lower"] < truth) & (truth < rates["mx_upper"])).mean() < 0.99


def test_the_tables_agree_with_each_other(found):
    counts = found["rates"][["area", "year", "age"]].assign(deaths=found["rates"]["mx"], exposure=1)
    table = distmort.lifetable(counts, by="area,year")
    lx = table.pivot(index=["area", "year"], columns="age", values="lx")
    dying = found["dying"].query("ages == '30-69'")["probability"]
    assert dying.to_numpy() == pytest.approx(1 - lx[70] / lx[30], rel=0.005)
    ex = found["expectancy"].pivot(index="area", columns="year", values="ex")
    convexity = ex.to_numpy().ravel() - table.query("age == 0")["ex"]
    assert convexity.between(0, 0.3).all()  # the mean of e0 is above the e0 of the mean rates
    change = found["change"]
    assert change["change"].to_numpy() == pytest.approx(ex[2019] - ex[2017], abs=1e-4)
    assert set(change["first"] + change["last"]) == {"20172019"}
    assert change["p_decline"].corr(change["change"]) < -0.9
    width = found["expectancy"].eval("ex_upper - ex_lower").mean()
    assert change.eval("change_upper - change_lower").mean() < width  # the draws are joint


def test_a_groups_rates_are_its_areas_weighted_by_exposure(found):
    groups = distmort.smooth(
        COUNTS, by="year,score_quintile", table=["rates", "expectancy"], **NESTED
    )
    cells = found["rates"].merge(COUNTS).merge(AREAS)
    cells["quintile"] = np.ceil(cells["score"].rank(method="dense", ascending=False) / 14)
    cells["deaths"] = cells["mx"] * cells["exposure"]
    sums = cells.groupby(["year", "quintile", "age"])[["deaths", "exposure"]].sum()
    assert groups["rates"]["mx"].to_numpy() == pytest.approx(sums.deaths / sums.exposure, rel=1e-3)

    check = found["shrinkage"]
    ex = groups["expectancy"].pivot(index="year", columns="score_quintile", values="ex")
    raw = distmort.lifetable(COUNTS, areas=AREAS, by="score_quintile,year").query("age == 0")
    raw = raw.pivot(index="year", columns="score_quintile", values="ex")
    assert check["gap"].to_numpy() == pytest.approx(ex[5] - ex[1], abs=0.01)
    assert check["gap_raw"].to_numpy() == pytest.approx(raw[5] - raw[1])
    assert check["shrinkage"].to_numpy() == pytest.approx(1 - check["gap"] / check["gap_raw"])


def test_groups_may_change_from_year_to_year():
    moving = FEW[["area", "year"]].drop_duplicates()
    moving["side"] = np.where((moving["area"] < "A00005") == (moving["year"] == 2019), "a", "b")
    groups = distmort.smooth(FEW, areas=moving, by="side,year", table="rates", draws=50)
    cells = distmort.smooth(FEW, areas=moving, group="side", table="rates", draws=50)
    cells = cells.merge(FEW).merge(moving)
    sums = cells.assign(deaths=cells.mx * cells.exposure).groupby(["side", "year", "age"]).sum()
    assert groups["mx"].to_numpy() == pytest.approx(sums.deaths / sums.exposure, rel=1e-4)
    with pytest.raises(InputError, match="Add the key with which the groups change"):
        distmort.smooth(FEW, areas=moving, by="side")


def test_dask_gives_the_same_bits_and_computes_nothing_until_asked(found, no_compute):
    shuffled = COUNTS.sample(frac=1, random_state=1, ignore_index=True)
    with no_compute():
        frame = dd.from_pandas(shuffled, npartitions=3)
        lazy = distmort.smooth(frame, table=TABLES, group="score_quintile", **NESTED)
    for name, table in dask.compute(lazy)[0].items():
        assert_frame_equal(table.reset_index(drop=True), found[name], check_exact=True)


def test_workers_share_the_steps_and_give_the_same_bits(found):
    from distributed import SchedulerPlugin, get_task_stream

    from distmort.study.cluster import connect

    class Dealer(SchedulerPlugin):
        """Deals each kind of task out in turn. Dask may keep tasks this small on one worker."""

        def update_graph(self, scheduler, *, tasks, **_):
            turns = zip(sorted(tasks, key=str), itertools.cycle(scheduler.workers))
            scheduler.set_restrictions({key: {worker} for key, worker in turns})

    frame = dd.from_pandas(COUNTS, npartitions=2)
    lazy = distmort.smooth(frame, group="score_quintile", blocks=2, steps=12, **NESTED)
    with connect(workers=2) as client, get_task_stream() as stream:
        client.cluster.scheduler.add_plugin(Dealer())
        table = lazy.compute()
    workers = [task["worker"] for task in stream.data if "back_substitute" in str(task["key"])]
    assert list(Counter(workers).values()) == [12, 12]  # a task for each block at each step
    assert_frame_equal(table.reset_index(drop=True), found["expectancy"], check_exact=True)


def test_the_seed_settles_the_draws_and_each_sex_has_its_own_fit():
    both = pd.concat(
        [ONE_YEAR.assign(sex="female"), ONE_YEAR.assign(sex="male", deaths=ONE_YEAR.deaths * 2)]
    )
    together, alone = distmort.smooth(both), distmort.smooth(both, sex="male")
    assert_frame_equal(
        together.query("sex == 'male'").reset_index(drop=True), alone, check_exact=True
    )
    other = distmort.smooth(both, sex="male", seed=2)
    assert 0 < (other["ex"] - alone["ex"]).abs().max() < 0.3


def test_with_one_year_the_time_terms_drop_out():
    found = distmort.smooth(ONE_YEAR, table=["parameters", "change"], model="rashid", **NESTED)
    names = ["sd_age_level", "sd_area_level", "sd_area_age", "sd_district_level", "dispersion"]
    assert found["parameters"]["name"].tolist() == names
    assert found["parameters"]["upper"].iloc[-1] <= 50
    assert found["change"]["change"].isna().all()
    assert set(found["change"]["note"]) == {"a change needs two years with counts"}


def test_periods_and_text_years_are_times():
    periods = distmort.smooth(
        FEW, periods="2017-2018,2019", table=["expectancy", "change"], draws=50
    )
    labelled = FEW.assign(year=np.where(FEW["year"] < 2019, "2017-18", "2019"))
    labelled = labelled.groupby(["area", "year", "age"], as_index=False).sum()
    assert distmort.smooth(labelled, draws=50)["ex"].equals(periods["expectancy"]["ex"])
    assert set(periods["change"]["first"]) == {"2017-2018"}


@pytest.mark.parametrize(
    "rules", [{"a0": "coale-demeny"}, {"extend": "kannisto", "fit_ages": "70-84"}, {"ages": "50+"}]
)
def test_large_areas_get_the_life_tables_of_their_own_counts(rules):
    truth = COUNTRY.rates[:12, :, -1].ravel()
    huge = ONE_YEAR.assign(sex="male", exposure=1e8, deaths=1e8 * truth)
    ours = distmort.smooth(huge, at="50,65", draws=100, **rules)
    theirs = distmort.lifetable(huge, by="area", **rules).query("age in (50, 65)")
    assert ours["ex"].to_numpy() == pytest.approx(
        theirs["ex"], abs=0.06 if "extend" in rules else 0.002
    )


def test_probabilities_of_dying_need_no_open_band():
    found = distmort.smooth(ONE_YEAR, ages="30-74", between="30-74", table=["dying", "rates"])
    survival = (1 - 2.5 * found["rates"]["mx"]) / (1 + 2.5 * found["rates"]["mx"])
    expected = 1 - survival.groupby(found["rates"]["area"]).prod()
    assert found["dying"]["probability"].to_numpy() == pytest.approx(expected, rel=0.01)


def test_odd_cells_are_kept_and_noted():
    counts = FEW.set_index(["area", "year", "age"]).sort_index().drop([("A00004", 2018)])
    counts.loc["A00000"] = 0
    counts.loc[("A00001", 2019, 85)] = [1, 0]
    counts.loc[("A00002", 2019, 85)] = [3, 2]
    counts.loc["A00003", "deaths"] = counts.loc["A00003", "deaths"].to_numpy() * 0.9
    table = distmort.smooth(counts.reset_index(), draws=200).set_index(["area", "year"])
    assert len(table) == 35
    assert table["ex"].between(70, 95).all()
    assert "borrowed" in table["note"]["A00000", 2017]
    assert "half a year" in table["note"]["A00001", 2019]
    assert "more deaths than exposure" in table["note"]["A00002", 2019]
    assert (table["note"] != "").sum() == 5
    assert (table["ex_upper"] - table["ex_lower"]).idxmax()[0] == "A00000"


def test_an_estimate_from_almost_no_deaths_is_noted():
    table, people = invented_areas(3, 1, 1)
    found = distmort.smooth(simulate(table, people * 0.03, 1).counts())
    assert found["note"].str.contains("wider than 20 years").all()


def test_a_sex_with_no_deaths_gets_no_estimate_and_the_other_goes_on():
    both = pd.concat([ONE_YEAR.assign(sex="female"), ONE_YEAR.assign(sex="male", deaths=0)])
    table = distmort.smooth(both, draws=50)
    assert table["ex"].isna().equals(table["sex"] == "male")
    assert table["note"].str.contains("no deaths").equals(table["sex"] == "male")


def test_a_fit_that_has_not_converged_says_so(tmp_path, command):
    ONE_YEAR.to_csv(tmp_path / "counts.csv", index=False)
    status, output, errors = command("smooth", tmp_path / "counts.csv", "--steps", 1)
    assert status == 0
    assert output.count("has not converged") == 12
    assert "has not converged" in errors


def test_neighbours_come_alike_from_pairs_a_file_of_boundaries_or_the_areas(tmp_path):
    x = np.where(np.arange(12) == 11, 20, np.arange(12))
    shapes = geopandas.GeoDataFrame(
        {"area": AREAS["area"][:12]}, geometry=box(x, 0, x + 1, 1), crs=27700
    )
    shapes.to_parquet(tmp_path / "shapes.parquet")
    pairs = pd.DataFrame(
        {"from": AREAS["area"][:10].to_numpy(), "to": AREAS["area"][1:11].to_numpy()}
    )
    ways = [
        {"adjacency": pairs, "links": "A00011=A00010"},
        {"adjacency": tmp_path / "shapes.parquet"},
        {"areas": shapes, "bym": True},
        {"adjacency": pairs, "areas": shapes, "islands": "apart"},
    ]
    *joined, apart = (distmort.smooth(ONE_YEAR, table=["expectancy", "islands"], **w) for w in ways)
    for found in joined:
        assert found["islands"].iloc[:, :2].to_numpy().tolist() == [["A00011", "A00010"]]
        assert found["expectancy"].equals(joined[0]["expectancy"])
    assert "joined" in joined[0]["expectancy"]["note"].iloc[11]
    assert "left apart" in apart["expectancy"]["note"].iloc[11]


def test_a_hierarchy_may_be_deep_and_given_in_any_order():
    areas = AREAS.assign(ward=np.arange(70) // 2, country="one", name=AREAS["area"])
    counts = COUNTS[COUNTS["year"] == 2019]
    table = distmort.smooth(
        counts, areas=areas, nest="region,ward,country,name,district", table="parameters"
    )
    levels = [name for name in table["name"] if name.endswith("_level")]
    assert levels[-3:] == ["sd_region_level", "sd_district_level", "sd_ward_level"]


@settings(max_examples=8)
@given(st.integers(2, 6), st.integers(1, 3), st.sampled_from([0.02, 1, 1000]), st.integers(0, 99))
def test_a_handful_of_areas_of_any_size_converges(areas, years, size, seed):
    table, people = invented_areas(areas, 2, 1)
    counts = simulate(table, people * size, years, seed=seed).counts()
    found = distmort.smooth(counts, areas=table, nest="district", draws=20)
    assert not found["note"].str.contains("converged").any()
    assert (found["ex_lower"] < found["ex_upper"]).all() or not counts["deaths"].any()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"counts": FEW[FEW["area"] == "A00000"]}, "use lifetable"),
        ({"counts": FEW.rename(columns={"area": "place"})}, 'no column "area"'),
        (
            {"counts": FEW.assign(year=FEW["year"].map({2017: "x", 2018: "y", 2019: "z"}))},
            "order of time",
        ),
        ({"nest": "district"}, 'no column "district"'),
        (
            {"areas": AREAS.assign(district=AREAS["district"].shift()), "nest": "district"},
            "has no district",
        ),
        ({"areas": AREAS[1:], "nest": "district"}, "would be lost"),
        ({"nest": "district", "bym": True}, "nested or have neighbours"),
        ({"areas": AREAS, "bym": True}, "needs boundaries"),
        ({"links": "a=b"}, "are for neighbours"),
        ({"at": 62}, "starts at age 62"),
        ({"ages": "0-84"}, "needs a last band that is open"),
        ({"ages": "85+"}, "at least two bands"),
        ({"extend": "hmd"}, "Use extend kannisto"),
        ({"table": "dying", "between": "3-64"}, "not whole bands"),
        ({"table": "change", "change": "2001-2019"}, "does not have both years"),
        ({"table": "shrinkage"}, 'needs "group"'),
    ],
)
def test_bad_input_gets_one_clear_error(options, message):
    with pytest.raises(InputError, match=message):
        distmort.smooth(**{"counts": FEW, **options})


def test_shrinkage_takes_the_ends_of_groups_named_with_numbers():
    areas = pd.DataFrame({"area": sorted(set(ONE_YEAR["area"])), "number": range(1, 13)})
    areas["name"] = "D" + areas["number"].astype("str")
    by_number, by_name = (
        distmort.smooth(ONE_YEAR, areas=areas, group=group, table="shrinkage", model="rashid")
        for group in ("number", "name")
    )
    assert_frame_equal(by_name, by_number)


def test_periods_of_the_counts_may_not_overlap():
    rolling = FEW.assign(period=FEW["year"].map(lambda year: f"{year - 2}-{year % 100}"))
    with pytest.raises(InputError, match='"2015-17" and "2016-18", which overlap'):
        distmort.smooth(rolling.drop(columns="year"), by="area,period")


def test_bands_that_bias_life_expectancy_are_noted():
    ours = distmort.smooth(ONE_YEAR, bands="0,15,65", draws=20)
    assert ours["note"].str.contains("bias life expectancy").all()
