import io

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest

import distmort
from distmort import InputError


def table(columns, *rows):
    return pd.DataFrame(rows, columns=[*columns.split(), "count"])


AGE = table("area age", ("01", 0, 30), ("01", 65, 70), ("02", 0, 10), ("02", 65, 0))
CLASS = table("area class", ("01", "I", 60), ("01", "V", 40), ("02", "I", 4), ("02", "V", 6))
SEED = table("age class", (0, "I", 3), (0, "V", 1), (65, "I", 1), (65, "V", 1))
# The odds ratio x (10 + x) / ((30 - x) (60 - x)) = 3 is a quadratic in the first cell.
CORNER = 70 - np.sqrt(70**2 - 2700)
FITTED = [CORNER, 30 - CORNER, 60 - CORNER, 10 + CORNER, 4, 6, 0, 0]


def ipf(**options):
    return distmort.ipf(**{"margin": [AGE, CLASS], "seed": SEED, "by": "area"} | options)


def test_the_command_of_the_design(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, frame in {"age": AGE, "class": CLASS, "seed": SEED}.items():
        frame.to_csv(f"{name}.csv", index=False)
    line = "ipf --seed seed.csv --margin age.csv --margin class.csv --by area"
    status, output, errors = command(*line.split())
    fitted = pd.read_csv(io.StringIO(output), dtype={"area": str})
    assert (status, errors) == (0, "")
    assert list(fitted) == ["area", "age", "class", "count", "note"]
    assert fitted["area"].tolist() == ["01"] * 4 + ["02"] * 4
    np.testing.assert_allclose(fitted["count"], FITTED, atol=1e-6)


def test_namur_is_within_a_hundredth_of_a_person_of_loglin(data):
    folder = data / "namur"
    margins = sorted(folder.glob("margin_*.csv"))
    fitted = distmort.ipf(margin=margins, seed=folder / "seed.csv", by="area")
    loglin = pd.read_parquet(folder / "expected_loglin.parquet").astype({"area": "str"})
    both = fitted.merge(loglin, validate="1:1")
    assert len(both) == len(loglin) == len(fitted)
    assert (both["count"] - both["fitted"]).abs().max() < 0.01


def test_regional_seeds_beat_independence_in_englands_wards(data):
    path = data / "england-wards" / "age_by_class_truth.parquet"
    regions = {"areas": data / "england-lsoa" / "areas.parquet", "level": "ward"}
    margins = [distmort.ipf(margin=path, by="area", dimensions=n) for n in ("hrp_age", "hrp_nssec")]
    seed = distmort.ipf(margin=path, by="region", **regions)
    truth = pd.read_parquet(path).rename(columns={"count": "true"})

    def misplaced(**options):
        fitted = distmort.ipf(margin=margins, by="area", **options).merge(truth, validate="1:1")
        assert fitted["area"].nunique() == 7427 and (fitted["note"] == "").all()
        return 100 * (fitted["count"] - fitted["true"]).abs().sum() / 2 / fitted["true"].sum()

    assert misplaced(seed=seed, **regions) == pytest.approx(2.56, abs=0.005)
    assert misplaced() == pytest.approx(4.74, abs=0.005)


def test_stacked_margins_need_no_reshaping(data):
    path = data / "england-wards" / "margins.parquet"
    agreeing = ipf(margin=path, seed=None, dimensions="nssec_16_74,econ_activity_16_74")
    assert len(agreeing) == 7427 * 10 * 8
    assert agreeing["count"].sum() == pytest.approx(38_881_374)
    with pytest.raises(InputError, match=r"disagree by .*social_grade_16_64 of margins.parquet"):
        ipf(margin=path, seed=None, dimensions="age_16_74,social_grade_16_64")


def test_a_stacked_table_equals_its_margins_one_by_one():
    stacked = pd.concat(
        frame.rename(columns={name: "category"}).astype({"category": "str"}).assign(variable=name)
        for name, frame in (("age", AGE), ("class", CLASS))
    )
    np.testing.assert_array_equal(ipf(margin=stacked)["count"], ipf()["count"])
    lazy = ipf(margin=dd.from_pandas(stacked.reset_index(drop=True), 2), dimensions="age,class")
    np.testing.assert_array_equal(lazy.compute()["count"], ipf()["count"])


def test_without_a_seed_the_dimensions_are_independent():
    np.testing.assert_allclose(ipf(seed=None)["count"][:4], [18, 12, 42, 28])


def test_one_table_needs_no_groups():
    margins = [frame[:2].drop(columns="area") for frame in (AGE, CLASS)]
    np.testing.assert_allclose(ipf(margin=margins, by=[])["count"], FITTED[:4], atol=1e-6)


@pytest.mark.parametrize("where", ["areas", "margin"])
def test_each_region_has_its_own_seed(where):
    ages = AGE.assign(count=[30, 70, 30, 70])
    classes = CLASS.assign(count=[60, 40, 60, 40])
    seed = pd.concat([SEED.assign(region="North"), SEED.assign(region="South", count=1)])
    areas = pd.DataFrame({"area": ["01", "02"], "region": ["North", "South"]})
    if where == "areas":
        fitted = ipf(margin=[ages, classes], seed=seed, areas=areas)
    else:
        fitted = ipf(margin=[ages.merge(areas), classes], seed=seed)
    np.testing.assert_allclose(fitted["count"], [*FITTED[:4], 18, 12, 42, 28], atol=1e-6)


def test_the_accessor_takes_its_frame_as_the_first_margin():
    import distmort.accessor  # noqa: F401

    pd.testing.assert_frame_equal(AGE.mort.ipf(margin=CLASS, seed=SEED, by="area"), ipf())


def test_areas_may_have_another_name():
    margins = [frame.rename(columns={"area": "ward"}) for frame in (AGE, CLASS)]
    fitted = ipf(margin=margins, by="ward")
    pd.testing.assert_frame_equal(fitted.rename(columns={"ward": "area"}), ipf())


def test_a_name_beside_the_code_is_not_a_dimension():
    fitted = ipf(margin=[AGE.assign(name=["Ash", "Ash", "Elm", "Elm"]), CLASS])
    assert fitted["name"].tolist() == ["Ash"] * 4 + ["Elm"] * 4
    np.testing.assert_array_equal(fitted["count"], ipf()["count"])


def test_a_dimension_of_the_seed_alone_is_divided_by_it_and_noted():
    seed = pd.concat([SEED.assign(sex="f"), SEED.assign(sex="m", count=3 * SEED["count"])])
    fitted = ipf(seed=seed)
    np.testing.assert_allclose(fitted["count"], np.outer(FITTED, [0.25, 0.75]).ravel(), atol=1e-6)
    assert fitted["note"].str.contains("no margin has sex").all()


def test_a_disagreement_is_reported_with_its_gap_and_stops_no_other_area():
    margins = [AGE, CLASS.assign(count=[60, 40, 8, 12])]
    result = ipf(margin=margins, table=["fitted", "convergence"])
    np.testing.assert_allclose(result["fitted"]["count"], FITTED[:4] + [np.nan] * 4, atol=1e-6)
    assert result["convergence"]["gap"].tolist() == [0, 10]
    assert "disagree by 10 (margin 1 totals 10, margin 2 totals 20)" in result["fitted"]["note"][7]
    rescaled = ipf(margin=margins, rescale=True)
    np.testing.assert_allclose(rescaled["count"], FITTED, atol=1e-6)
    assert rescaled["note"].str.contains("rescaled").tolist() == [False] * 4 + [True] * 4


def test_an_area_missing_from_one_margin_cannot_be_rescaled():
    fitted = ipf(margin=[AGE, CLASS[:2]], rescale=True)
    assert fitted["count"][4:].isna().all()
    assert "one is empty where another has people" in fitted["note"][4]


def test_when_every_area_disagrees_there_is_no_fit_but_there_are_gaps():
    margins = [AGE, CLASS.assign(count=CLASS["count"] / 10)]
    with pytest.raises(InputError, match=r'area "01" the margins disagree by 90 .* "rescale"'):
        ipf(margin=margins)
    assert ipf(margin=margins, table="convergence")["gap"].tolist() == [90, 9]


def test_an_area_with_no_fit_takes_its_seeds_structure_and_is_listed():
    result = ipf(seed=SEED.assign(count=[3, 1, 0, 0]), table=["fitted", "convergence"])
    np.testing.assert_allclose(result["fitted"]["count"], [75, 25, 0, 0, 4, 6, 0, 0])
    convergence = result["convergence"]
    assert convergence["note"].str.contains("seed is scaled").tolist() == [True, False]
    assert convergence["error"][0] == 70


def test_an_empty_area_is_all_zeros_and_an_empty_seed_is_no_fit():
    empty = [frame.assign(count=frame["count"] * (frame["area"] == "01")) for frame in (AGE, CLASS)]
    fitted = ipf(margin=empty, seed=SEED.assign(count=0))
    np.testing.assert_array_equal(fitted["count"], [np.nan] * 4 + [0] * 4)
    assert fitted["note"].tolist() == ["the seed is empty, so there is no fit"] * 4 + [""] * 4


@pytest.mark.parametrize("parts", [1, 3, 9])
def test_partitions_and_row_order_change_nothing(parts, no_compute):
    random = np.random.default_rng(4)
    index = pd.MultiIndex.from_product(
        [[f"W{n}" for n in range(7)], [0, 5, 10], ["f", "m"], ["I", "V"]],
        names=["area", "age", "sex", "class"],
    )
    truth = pd.Series(random.gamma(2, 9, len(index)), index, name="count")
    margins = [truth.groupby(["area", *k]).sum().reset_index() for k in (["age", "sex"], ["class"])]
    seed = truth.groupby(["age", "sex", "class"]).sum().reset_index()
    eager = ipf(margin=margins, seed=seed, table=["fitted", "convergence"])
    *margins, seed = (
        dd.from_pandas(frame.sample(frac=1, random_state=1, ignore_index=True), parts)
        for frame in (*margins, seed)
    )
    with no_compute():
        lazy = ipf(margin=margins, seed=seed, table=["fitted", "convergence"])
    for name, frame in lazy.items():
        computed = frame.compute().reset_index(drop=True)
        pd.testing.assert_frame_equal(computed, eager[name], check_exact=True, check_dtype=False)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"margin": []}, "at least one"),
        ({"margin": [AGE.drop(columns="count"), CLASS]}, 'margin 1 has no column "count"'),
        ({"margin": [AGE.assign(count=-1), CLASS]}, 'count "-1" for area "01", age "0"'),
        ({"margin": [AGE.assign(count=[1, None, 1, 1]), CLASS]}, "no count for"),
        ({"margin": [AGE.assign(age=[0, None, 0, 65]), CLASS]}, "no age in the row"),
        ({"margin": [AGE, pd.concat([CLASS, CLASS[:1]])]}, 'more than one row for area "01"'),
        ({"margin": [AGE, CLASS[:2].drop(columns="area")]}, 'margin 2 has no column "area"'),
        ({"margin": [AGE[:0], CLASS]}, "no rows"),
        ({"seed": SEED.replace("V", "v")}, 'no class "V", though the margins have people'),
        ({"seed": SEED.assign(region="North")}, "which region each area is in"),
        ({"seed": SEED.assign(area="01")}, 'no rows for area "02"'),
        ({"margin": table("area age", (1, "0", 3), (1, "Total", 3))}, '"Total" beside its parts'),
        ({"by": "aera"}, 'Did you mean "area"'),
        ({"dimensions": "age,klass"}, 'Did you mean "class"'),
    ],
)
def test_bad_input_gets_one_clear_error(options, message):
    with pytest.raises(InputError, match=message):
        ipf(**options)


@pytest.mark.parametrize("dimensions", [[], ["age", "class"]])
def test_a_total_of_the_sexes_is_refused_whether_it_is_fitted_or_summed(dimensions):
    sexes = {"female": 0.4, "male": 0.6, "persons": 1}
    margins = [
        pd.concat(m.assign(sex=sex, count=m["count"] * share) for sex, share in sexes.items())
        for m in (AGE, CLASS)
    ]
    with pytest.raises(InputError, match='sex "persons" beside its parts'):
        ipf(margin=margins, dimensions=dimensions)
    fitted = ipf(margin=margins, by="area,sex").query("sex == 'persons'")
    np.testing.assert_allclose(fitted["count"], FITTED, atol=1e-6)
