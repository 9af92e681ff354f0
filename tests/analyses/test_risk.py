import io
import subprocess
import sys

import dask
import dask.dataframe as dd
import dask_geopandas
import geopandas
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from scipy import stats

import distmort
from benchmarks import plain_risk
from distmort import InputError
from distmort.analyses.risk import notes, stages
from distmort.errors import InputWarning
from distmort.simulation.country import simulate_areas
from distmort.simulation.counts import simulate_counts

PHI = {1: 1.5, 2: 5.0, 10: 25.0}
MODEL = {
    "predictors": ["income", "schooling"],
    "nuisance": ["care"],
    "class_": "kind",
    "age_groups": "60-69,70-79",
    "k1": 90,
    "k2": 25,
    "phi": PHI,
}


def country(n=400, seed=1, size=400):
    """Areas, and counts whose true risk is linear in their characteristics."""
    rng = np.random.default_rng(seed)
    areas = pd.DataFrame(
        {
            "area": [f"{i:04d}" for i in range(n)],
            "region": rng.choice(list("NSEW"), n),
            "kind": rng.choice(list(PHI), n, p=[0.3, 0.4, 0.3]),
            "x": rng.uniform(4e5, 5e5, n),
            "y": rng.uniform(1e5, 3e5, n),
            "income": rng.beta(2, 6, n),
            "schooling": rng.normal(50, 10, n),
            "care": rng.beta(2, 12, n) * (rng.random(n) < 0.3),
        }
    )
    areas["truth"] = 1 + 1.5 * areas.income - 0.005 * areas.schooling + 2 * areas.care
    cells = [areas["area"], ["female", "male"], [2018, 2019], [60, 65, 70, 75, 80]]
    counts = pd.MultiIndex.from_product(cells, names=["area", "sex", "year", "age"]).to_frame(False)
    counts["exposure"] = rng.integers(size // 2, size, len(counts))
    rate = 0.008 * np.exp(0.1 * (counts.age - 60) - 0.1 * (counts.year - 2018))
    counts["deaths"] = rng.poisson(counts.exposure * rate * np.repeat(areas.truth.to_numpy(), 20))
    return areas, counts


AREAS, COUNTS = country()


def risk(counts=COUNTS, areas=AREAS, **changes):
    options = {name: value for name, value in (MODEL | changes).items() if value is not None}
    return distmort.risk(counts, areas=areas, **options)


def grid(table, column):
    """As (areas, strata)."""
    return table[column].to_numpy(float).reshape(table["area"].nunique(), -1)


def plain_counts():
    national = COUNTS.groupby(["sex", "year", "age"])[["deaths", "exposure"]].transform("sum")
    rows = COUNTS.assign(expected=COUNTS.exposure * national.deaths / national.exposure)
    sums = rows[rows.age < 80].groupby(["area", "sex", rows.age // 10]).sum().reset_index("area")
    return grid(sums, "deaths"), grid(sums, "expected")


def standardised(table):
    ours = AREAS[MODEL["predictors"]]
    return ((table[ours.columns] - ours.mean()) / ours.std(ddof=0)).to_numpy()


def plain_lines(targets, donors_of, k=90, power=3):
    """(targets, strata, 1 + variables)"""
    arrays = standardised(AREAS), AREAS[["care"]].to_numpy(), *plain_counts()
    return np.array(
        [
            plain_risk.coefficients(x, *(a[donors_of(kind)] for a in arrays), k, power)
            for x, kind in zip(standardised(targets), targets.kind, strict=True)
        ]
    )


def on_lines(lines, targets, care):
    at = np.column_stack([np.ones(len(lines)), standardised(targets), np.zeros(len(lines)) + care])
    return np.einsum("tsv,tv->ts", lines, at)


def own_class(kind):
    return AREAS.kind == kind


def plain_f2(f1, power=3):
    deaths, expected = plain_counts()
    places, phi = AREAS[["x", "y"]].to_numpy(), AREAS.kind.map(PHI).to_numpy()
    return plain_risk.f2(places, phi, deaths, expected * f1, 25, power)


@pytest.mark.parametrize(("kernel", "power"), [("tricube", 3), ("cubic", 1)])
def test_cases_a_b_and_c_equal_the_plain_formulas(kernel, power):
    tables = risk(kernel=kernel, table=["areas", "slopes"])
    ours, lines = tables["areas"], plain_lines(AREAS, own_class, power=power)
    assert (ours.note == "").all()
    assert_allclose([grid(ours, "deaths"), grid(ours, "expected")], plain_counts(), rtol=1e-9)
    for column, care in {"f1": AREAS.care, "f1_none": 0, "f1_average": AREAS.care.mean()}.items():
        assert_allclose(grid(ours, column), on_lines(lines, AREAS, care), atol=1e-8, rtol=0)
    f2 = plain_f2(on_lines(lines, AREAS, AREAS.care), power)
    assert_allclose(grid(ours, "f2"), f2, atol=1e-8, rtol=0)
    for v, name in enumerate(["income", "schooling", "care"], 1):
        assert_allclose(grid(tables["slopes"], f"slope_{name}"), lines[..., v], atol=1e-7)


def test_cases_d_and_e_equal_the_plain_formulas():
    ours = risk(pool_classes=True, benchmark_class=2)
    for case, donors in {"pooled": AREAS.kind > 0, "benchmark": AREAS.kind == 2}.items():
        f1 = on_lines(plain_lines(AREAS, lambda _, donors=donors: donors), AREAS, AREAS.care)
        assert_allclose(grid(ours, f"f1_{case}"), f1, atol=1e-8, rtol=0)
        assert_allclose(grid(ours, f"f2_{case}"), plain_f2(f1), atol=1e-8, rtol=0)
    assert_allclose(ours.f1_pooled, risk(class_=None, phi=None).f1, rtol=1e-10)
    assert_allclose(ours[["f1", "f2"]], risk()[["f1", "f2"]], rtol=1e-10)


def test_f1_at_characteristics_that_no_area_has():
    at = pd.DataFrame(
        {"income": [0.2, 0.3, 0.99], "schooling": 55.0, "care": 0.1, "kind": [1, 10, 2]}
    )
    ours = risk(predict_at=at, table="predictions")
    assert_allclose(ours.f1, on_lines(plain_lines(at, own_class), at, 0.1).ravel(), atol=1e-8)
    assert (ours.note == notes.BEYOND).tolist() == [False] * 8 + [True] * 4


def test_periods_in_one_run_equal_separate_runs():
    both = risk(periods="2018,2019")
    one = both[both.period == "2019"].reset_index(drop=True)
    assert_allclose(one[["f1", "f2"]], risk(years=2019)[["f1", "f2"]], rtol=1e-10)


def test_partitions_row_order_and_threads_change_nothing(no_compute):
    wanted = ["areas", "slopes", "groups", "deciles", "criteria", "bandwidths", "predictions"]
    options = {
        "table": wanted,
        "k1": [60, 90],
        "k2": "auto",
        "predict_at": AREAS[:3],
        "pool_classes": True,
    }
    eager = risk(**options)
    counts = dd.from_pandas(COUNTS.sample(frac=1, random_state=1, ignore_index=True), 3)
    areas = dd.from_pandas(AREAS.sample(frac=1, random_state=2, ignore_index=True), 2)
    with no_compute():
        lazy = risk(counts, areas, **options)
    for workers in (1, 3):
        [computed] = dask.compute(lazy, scheduler="threads", num_workers=workers)
        for name in wanted:
            assert_frame_equal(computed[name], eager[name], check_exact=True, check_dtype=False)


def test_boundaries_stand_in_for_coordinates():
    shapes = geopandas.points_from_xy(AREAS.x, AREAS.y, crs=27700).buffer(50, cap_style="square")
    areas = geopandas.GeoDataFrame(AREAS.drop(columns=["x", "y"]), geometry=shapes)
    assert_allclose(risk(areas=areas).f2, risk().f2, atol=1e-8)
    in_degrees = dask_geopandas.from_geopandas(areas.to_crs(4326), npartitions=3)
    assert_allclose(risk(areas=in_degrees).compute().f2, risk().f2, atol=0.003)


def test_the_simulated_country_s_true_risks_are_recovered():
    areas = simulate_areas(2000)
    counts = pd.concat([simulate_counts(areas, year, "male") for year in range(2012, 2020)])
    ours = distmort.risk(
        counts,
        areas=areas,
        predictors="income,employment,higher_education",
        nuisance="care_nursing,care_residential",
        class_="urban_rural",
        ages="40-79",
    )
    raw = ours.deaths / ours.expected - areas.true_f1 * areas.true_f2
    assert np.corrcoef(ours.f1, areas.true_f1)[0, 1] > 0.98
    assert np.corrcoef(ours.f2, areas.true_f2)[0, 1] > 0.85
    assert (ours.f1 * ours.f2 - areas.true_f1 * areas.true_f2).std() < raw.std() / 3


def test_standard_errors_give_95_percent_limits():
    covered = []
    for seed in range(8):
        areas, counts = country(seed=seed)
        ours = risk(counts, areas, k1=50)
        expected, truth = grid(ours, "expected"), areas[["truth"]].to_numpy()
        truth = truth * expected.sum(0) / (expected * truth).sum(0)
        covered.append(np.abs(grid(ours, "f1") - truth) < 1.96 * grid(ours, "f1_se"))
    assert 0.93 < np.mean(covered) < 0.97


def test_residuals_are_uniform_only_if_the_model_is_true():
    areas, counts = country(3000, size=1000)
    options = {"k1": 1000, "k2": 500, "table": ["areas", "criteria"], "sex": "male"}
    true = risk(counts, areas, **options)
    false = risk(counts, areas, predictors="schooling", **options)
    assert stats.kstest(true["areas"].residual, "uniform").pvalue > 0.05
    assert stats.kstest(false["areas"].residual, "uniform").pvalue < 1e-6
    assert_allclose(true["criteria"].residual_variance, 1 / 12, rtol=0.06)
    for criterion in ("residual_variance", "f2_variance"):
        assert false["criteria"][criterion].sum() > true["criteria"][criterion].sum()
    first = true["areas"].query("ages == '60-69'")
    p = stats.kstest(first.residual, "uniform").pvalue
    assert true["criteria"].uniformity_p[0] == pytest.approx(p, abs=0.01)


def test_residuals_follow_the_seed_and_not_the_other_strata():
    ours = risk()
    fitted = ours.expected * ours.f1 * ours.f2
    low, high = (stats.poisson.cdf(ours.deaths - less, fitted) for less in (1, 0))
    assert ours.residual.between(low, high).all()
    assert (risk(seed=2).residual != ours.residual).mean() > 0.99
    assert_allclose(risk(sex="male").residual, ours.residual[ours.sex == "male"], atol=1e-9)


def test_bandwidths_are_chosen_by_leaving_one_out():
    tables = risk(k1="60,110", k2="10,40", table=["bandwidths", "criteria", "areas"])
    tried = tables["bandwidths"].set_index(["name", "k"])
    (deaths, expected), x = plain_counts(), standardised(AREAS)
    fitted, places, phi = (
        expected * grid(tables["areas"], "f1"),
        AREAS[["x", "y"]],
        AREAS.kind.map(PHI),
    )
    f1, f2 = np.empty((2, *deaths.shape))
    for i, kind in enumerate(AREAS.kind):
        others = (np.arange(len(AREAS)) != i)[:, None]
        arrays = x, AREAS[["care"]].to_numpy(), deaths * others, expected * others
        line = plain_risk.coefficients(x[i], *(a[own_class(kind)] for a in arrays), 110)
        f1[i] = line @ [1, *x[i], AREAS.care[i]]
        distance = np.sqrt(((places - places.iloc[i]) ** 2).sum(axis=1) / phi).to_numpy()
        near, kernel = plain_risk.kernel_weights(distance, 40)
        f2[i] = kernel @ (deaths * others)[near] / (kernel @ (fitted * others)[near])
    for key, mean in {("k1", 110): expected * f1, ("k2", 40): fitted * f2}.items():
        deviance = 2 * (stats.poisson.logpmf(deaths, deaths) - stats.poisson.logpmf(deaths, mean))
        assert tried.deviance[key] == pytest.approx(deviance.sum())
    assert tried.chosen.tolist() == [False, True, False, True]  # the truth is linear and flat
    assert tables["criteria"].loc[0, ["k1", "k2"]].tolist() == [110, 40]


def test_auto_finds_a_narrow_bandwidth_for_a_winding_truth():
    wave = np.repeat(np.exp(0.5 * np.sin(AREAS.schooling.to_numpy() / 2)), 20)
    counts = COUNTS.assign(deaths=np.random.default_rng(3).poisson(0.02 * COUNTS.exposure * wave))
    options = {"predictors": "schooling", "nuisance": None, "class_": None, "phi": None}
    tried = risk(counts, k1="auto", table="bandwidths", **options)
    assert tried.k.max() == 400 and tried.k[tried.chosen].item() < 80


def test_groups_are_actual_over_expected_before_and_after_f1():
    tables = risk(by="region,decile", table=["areas", "groups"])
    rows = tables["areas"].merge(AREAS).eval("after = expected * f1")
    sums = rows.groupby(["region", "decile", "sex", "ages"])[["deaths", "expected", "after"]].sum()
    ours = tables["groups"].set_index(sums.index.names)
    assert ours.index.equals(sums.index)
    assert_allclose(ours.unadjusted, 100 * sums.deaths / sums.expected)
    assert_allclose(ours.adjusted, 100 * sums.deaths / sums.after)
    assert ours.adjusted.between(ours.adjusted_lower, ours.adjusted_upper).all()


def random_groups(spread, groups=40):
    """Large areas with heavy-tailed risks that no predictor explains, in meaningless groups."""
    rng = np.random.default_rng(5)
    counts = COUNTS.assign(exposure=COUNTS.exposure * np.repeat(rng.integers(5, 80, 400), 20))
    hidden = np.exp(spread * rng.standard_t(6, (400, 2, 1, 5))).repeat(2, axis=2)
    counts["deaths"] = rng.poisson(0.02 * counts.exposure * hidden.ravel())
    options = {"class_": None, "phi": None, "k1": 400, "age_groups": "60-64,65-69,70-74,75-79,80+"}
    areas = AREAS.assign(lot=rng.permutation(400) % groups)
    return risk(counts, areas, by="lot", table="groups", **options)


@pytest.mark.parametrize(("spread", "groups"), [(0, 40), (0.08, 40), (0.08, 150)])
def test_one_random_group_in_twenty_looks_significant(spread, groups):
    table = random_groups(spread, groups)
    for name in ("unadjusted", "adjusted"):
        apart = (table[f"{name}_lower"] > 100) | (table[f"{name}_upper"] < 100)
        assert 0.02 < apart.mean() < 0.08


def test_random_groups_of_german_districts_do_not_look_significant(data):
    folder = data / "germany-districts"
    areas = pd.read_csv(folder / "areas.csv", dtype={"area": "str"})
    areas["lot"] = np.random.default_rng(1).permutation(len(areas)) % 40
    options = {"predictors": "gisd_score", "age_groups": "40-59,60-69,70-79,80+", "by": "lot"}
    table = distmort.risk(folder / "counts.parquet", areas=areas, table="groups", **options)
    for name in ("unadjusted", "adjusted"):
        apart = (table[f"{name}_lower"] > 100) | (table[f"{name}_upper"] < 100)
        assert 0.02 < apart.mean() < 0.09


def test_variation_that_f1_explains_widens_only_the_unadjusted_intervals():
    table = risk(*country(size=40_000)[::-1], by="region", table="groups")
    poisson = 2 * 1.96 / np.sqrt(table.deaths)
    before, after = (
        (table[f"{name}_upper"] - table[f"{name}_lower"]) / table[name] / poisson
        for name in ("unadjusted", "adjusted")
    )
    assert before.min() > 5 and after.between(0.99, 1.1).all()


def test_a_real_difference_between_groups_does_not_widen_their_intervals():
    north = COUNTS.area.isin(AREAS.area[AREAS.region == "N"])
    deaths = np.random.default_rng(2).poisson(0.02 * COUNTS.exposure * (1 + north))
    table = risk(COUNTS.assign(deaths=deaths), by="region", table="groups")
    poisson = stats.chi2.ppf(0.975, 2 * table.deaths + 2) / 2 - table.deaths
    ours = table.unadjusted_upper * table.expected / 100 - table.deaths
    assert (ours / poisson).between(0.999, 1.15).all()


def test_groups_of_one_area_have_poisson_intervals_and_say_so():
    table = risk(by="area", table="groups")
    assert (table.note == notes.POISSON_ONLY).all()
    exact = 100 * stats.chi2.ppf(0.975, 2 * table.deaths + 2) / 2 / table.expected
    assert_allclose(table.unadjusted_upper, exact, rtol=1e-3)


def test_residuals_are_drawn_against_the_ranks_of_fitted_deaths_and_of_risk():
    rows = risk().query("sex == 'male' and ages == '70-79'")
    both = rows.f1 * rows.f2
    panels = distmort.report.plot_residual_ranks(rows).axes
    for ax, values in zip(panels, (rows.expected * both, both), strict=True):
        dots = np.column_stack([stats.rankdata(values), rows.residual])
        assert_allclose(ax.collections[0].get_offsets(), dots)
        lowest = rows.residual[dots[:, 0] <= 100]
        assert ax.lines[3].get_ydata()[0] == pytest.approx(lowest.median())


def test_deciles_rank_the_care_home_free_risk_and_group_other_analyses():
    tables = risk(decile_ages="70-79", table=["areas", "deciles"])
    older, deciles = tables["areas"].query("ages == '70-79'"), tables["deciles"]
    rank = older.groupby("sex").f1_none.rank(ascending=False)
    assert deciles.risk_decile.tolist() == older.decile.tolist() == ((rank - 1) // 40 + 1).tolist()
    life = distmort.lifetable(COUNTS, areas=deciles, by="sex,risk_decile").query("age == 60")
    assert (np.diff(life.ex.to_numpy().reshape(2, 10)[:, [0, 4, 9]]) > 0).all()
    over_time = distmort.rates(COUNTS, areas=deciles, by="risk_centile,sex,year")
    assert len(over_time) == 400 and over_time.deaths.sum() == COUNTS.deaths.sum()
    options = {"by": "region,sex,year", "adjust_for": "risk_decile"}
    assert distmort.rates(COUNTS, areas=[deciles, AREAS], **options).adsmr.notna().all()


def test_deciles_take_an_age_group_that_the_chosen_ages_cut_short():
    cut = risk(ages="60-79", age_groups="60-69,70+", decile_ages="70+", table="deciles")
    assert_frame_equal(cut, risk(decile_ages="70-79", table="deciles"))


@pytest.mark.parametrize(
    ("table", "fits"),
    [("predictions", ["f1"]), ("groups", ["f1"]), (["slopes", "areas", "criteria"], ["f1", "f2"])],
)
def test_only_the_fits_that_the_tables_need_are_made(table, fits, monkeypatch):
    made = []

    def recorded(name, fit):
        return lambda *args, **kwargs: made.append(name) or fit(*args, **kwargs)

    for name in ("f1", "f2"):
        monkeypatch.setattr(stages, f"fit_{name}", recorded(name, getattr(stages, f"fit_{name}")))
    risk(predict_at=AREAS[:3], table=table)
    assert made == fits


@pytest.mark.parametrize("twin", [3 * AREAS.income + 7, 0.1])
def test_a_collinear_or_constant_predictor_is_left_out(twin):
    ours = risk(areas=AREAS.assign(twin=twin), predictors="income,twin", table=["areas", "slopes"])
    assert_allclose(ours["areas"].f1, risk(predictors="income").f1, atol=1e-8)
    assert (ours["areas"].note == notes.FLAT_PREDICTOR).all()
    assert ours["slopes"].slope_twin.isna().all() and ours["slopes"].slope_income.notna().all()


@pytest.mark.parametrize("level", [0, 0.3])
def test_a_nuisance_that_is_constant_in_one_class(level):
    ours = risk(areas=AREAS.assign(care=AREAS.care.where(AREAS.kind != 1, level)))
    flat = np.repeat(AREAS.kind.to_numpy() == 1, 4)
    assert ((ours.note == notes.FLAT_NUISANCE) == flat).all()
    for column in ("f1", "f1_none", "f1_average"):
        assert_allclose(ours[column][flat], risk(nuisance=None).f1[flat], atol=1e-8)


def test_a_line_below_zero_gives_way_to_the_neighbourhood_s_mean():
    steep = COUNTS.assign(deaths=COUNTS.deaths * np.repeat(AREAS.income.to_numpy() > 0.3, 20))
    ours = risk(steep, k1=115)
    assert ours.note.str.contains(notes.TOO_LOW).any()
    assert (ours[["f1", "f1_none", "f1_average", "f1_se"]] > 0).all(axis=None)
    assert ours.f2.notna().all()


def test_no_deaths_at_all_in_a_class():
    quiet = np.repeat(AREAS.kind.to_numpy() == 1, 20)
    ours = risk(COUNTS.assign(deaths=COUNTS.deaths * ~quiet))
    assert ((ours.f1 == 0) == quiet[::5]).all()
    assert ours.note[quiet[::5]].str.contains(notes.NO_DEATHS).all()


def test_an_area_without_exposure_borrows_from_its_neighbours():
    empty = COUNTS.area == "0007"
    ours = risk(COUNTS.assign(exposure=COUNTS.exposure * ~empty))
    own = ours[ours.area == "0007"]
    assert (own.note == notes.NO_EXPOSURE).all() and own.residual.isna().all()
    assert own.deaths.sum() == COUNTS.deaths[empty & (COUNTS.age < 80)].sum()
    assert_allclose(ours.f1 * ours.f2, risk().eval("f1 * f2"), rtol=0.1)


@pytest.mark.parametrize("column", ["income", "care", "kind"])
def test_a_missing_value_costs_only_that_area_its_f1(column):
    areas = AREAS.assign(**{column: AREAS[column].where(AREAS.area != "0007")})
    tables = risk(areas=areas, table=["areas", "groups", "deciles"])
    ours = tables["areas"]
    assert (ours.f1.isna() == (ours.area == "0007")).all() and ours.f2.notna().all()
    assert set(ours.note[ours.f1.isna()]) == {notes.MISSING}
    assert tables["groups"].deaths.sum() == ours.deaths.sum()
    assert (tables["groups"].note == notes.UNADJUSTED).sum() == 4
    assert tables["deciles"].risk_decile.isna().sum() == 2


def test_a_small_class_uses_all_its_areas():
    ours = risk(k1=140)
    small = np.repeat(AREAS.kind.to_numpy() != 2, 4)
    assert ((ours.note == notes.SMALL_CLASS) == small).all()
    lines = plain_lines(AREAS, own_class, k=140)
    assert_allclose(grid(ours, "f1"), on_lines(lines, AREAS, AREAS.care), atol=1e-8)
    alone = risk(areas=AREAS.assign(kind=[0] + [1] * 399), phi=None)[:4]
    assert_allclose(alone.f1, alone.deaths / alone.expected)


def test_coincident_centroids_share_an_f2():
    stacked = AREAS.index < 40
    ours = risk(areas=AREAS.assign(x=AREAS.x.mask(stacked, 4.4e5), y=AREAS.y.mask(stacked, 2e5)))
    assert ((ours.note == notes.COINCIDENT) == np.repeat(stacked, 4)).all()
    pooled = grid(ours, "deaths")[:40].sum(0) / grid(ours.eval("d = expected * f1"), "d")[:40].sum(
        0
    )
    assert_allclose(grid(ours, "f2")[:40], np.tile(pooled, (40, 1)))


def test_only_predictors_are_needed():
    counts = COUNTS.query("sex == 'male' and year == 2019").drop(columns=["sex", "year"])
    wanted = ["areas", "groups", "deciles", "criteria"]
    tables = distmort.risk(
        counts, areas=AREAS[["area", "income"]], predictors="income", table=wanted
    )
    ours = tables["areas"]
    assert set(ours.ages) == {"60+"} and set(ours.note) == {notes.NO_PLACE}
    assert ours.f2.isna().all() and ours[["f1", "residual"]].notna().all(axis=None)
    assert tables["groups"].decile.tolist() == list(range(1, 11))
    assert len(tables["deciles"]) == 400 and tables["criteria"].k1.item() == 400


@pytest.mark.filterwarnings("error::distmort.errors.InputWarning")
def test_phi_by_name_is_shown_beside_each_area():
    ours = risk(phi="10=25, 1=1.5, 2=5")
    assert_frame_equal(ours, risk())
    assert ours.phi.equals(ours.merge(AREAS).kind.map(PHI))


def test_phi_by_position_says_how_it_was_read():
    with pytest.warns(InputWarning, match="kind in sorted order: 1=1.5,2=5,10=25."):
        assert_frame_equal(risk(phi=[1.5, 5, 25]), risk())
    counts = COUNTS[COUNTS.area.isin(AREAS.area[AREAS.kind != 2])]
    for phi, read in [([1.5, 25], "1=1.5,10=25."), ([1.5, 5, 25], "1=1.5,2=5,10=25.")]:
        with pytest.warns(InputWarning, match=read):
            assert_frame_equal(risk(counts), risk(counts, phi=phi))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"predictors": "incom"}, 'Did you mean "income"'),
        ({"predictors": "region"}, 'has region ".*" for area "0000"'),
        ({"nuisance": "income"}, "both a predictor and a nuisance"),
        ({"phi": "1,2"}, "has 2 values, but kind has 3 classes"),
        ({"phi": "1,0,2"}, "positive number"),
        ({"phi": "7=2"}, 'class "7"'),
        ({"class_": None}, '"phi" needs classes'),
        ({"benchmark_class": 7}, 'class "7"'),
        ({"k1": 1}, "whole number from 2"),
        ({"age_groups": "60-67"}, "would split the band 65-69"),
        ({"decile_ages": "80+"}, "is not in"),
        ({"by": "regoin"}, 'Did you mean "region"'),
        ({"areas": AREAS[1:]}, "0000"),
        ({"areas": AREAS.assign(income=np.nan)}, "No area has a value"),
        ({"counts": COUNTS[:20].drop(columns="area")}, 'no column "area"'),
        ({"predict_at": AREAS[["income"]], "table": "predictions"}, 'no column "kind"'),
        ({"table": "predictions"}, "do not give the table"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        risk(**changes)


def test_the_command(tmp_path):
    COUNTS.to_csv(tmp_path / "c.csv", index=False)
    AREAS.to_csv(tmp_path / "a.csv", index=False)
    line = (
        "risk c.csv --areas a.csv --predictors income,schooling --nuisance care --class kind "
        "--age-groups 60-69,70-79 --k1 90 --k2 25 --phi 1.5,5,25"
    )
    command = [sys.executable, "-m", "distmort", *line.split()]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout
    ours = pd.read_csv(io.BytesIO(printed), dtype={"area": str})
    columns = ours.columns.drop("note")
    assert_frame_equal(ours[columns], risk()[columns], check_dtype=False)


def test_german_districts(data):
    folder = data / "germany-districts"
    tables = distmort.risk(
        folder / "counts.parquet",
        areas=folder / "areas.csv",
        predictors="unemployment_rate,gisd_score,share_foreigners",
        age_groups="40-69",
        by="east_west",
        table=["areas", "groups"],
    )
    assert tables["areas"].f1.isna().sum() == 2  # one district has no covariates
    east = tables["groups"].query("east_west != 'West' and sex == 'male'").iloc[0]
    assert east.unadjusted > 110 and abs(east.adjusted - 100) < 3


def test_f1_explains_most_of_the_english_regions_differences(data):
    """The LSOAs' deaths are simulated."""
    areas = pd.read_parquet(data / "england-lsoa/areas.parquet")
    chosen = [("sex", "==", "male"), ("age", "in", [70, 75, 80])]
    counts = pd.read_parquet(data / "england-lsoa/counts_simulated_deaths.parquet", filters=chosen)
    regions = distmort.risk(
        counts,
        areas=areas,
        predictors=areas.loc[:, "income_old":"no_central_heating"].columns,
        nuisance="care_nursing,care_residential",
        class_="urban_rural",
        age_groups="70-79",
        table="groups",
    )
    assert_allclose(regions.unadjusted.agg(["min", "max"]), [89.8, 115.8], atol=0.05)
    assert_allclose(regions.adjusted.agg(["min", "max"]), [98.8, 103.7], atol=0.05)
