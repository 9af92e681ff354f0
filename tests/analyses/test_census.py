"""Letters in brackets are the steps of Mitchell, Dorling and Shaw's technical report."""

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import distmort
from distmort import InputError

CLASSES = ["I", "II", "IIIN", "IIIM", "IV", "V"]


def grid(values, value="count", **axes):
    """A long table of `values`, which run over the `axes` in order."""
    axes = {name.rstrip("_"): np.atleast_1d(labels) for name, labels in axes.items()}
    frame = pd.MultiIndex.from_product(axes.values(), names=axes).to_frame(index=False)
    return frame.assign(**{value: np.ravel(values) * np.ones(len(frame))})


def counts(population, *keys):
    return population.groupby(list(keys))["count"].sum().to_dict()


def rules(*rows, columns="age source weight"):
    return pd.DataFrame(rows, columns=columns.split())


RETIRED = {
    "age_margin": grid([100, 60], area="A", sex="male", age=[30, 80]),
    "class_margin": grid([25, 75, 60], area="A", sex="male", class_=["I", "V", "retired"]),
    "seed": grid([[1, 1, 0], [0, 0, 1]], age=[30, 80], class_=["I", "V", "retired"]),
}


def oldest(population):
    return counts(population[population["age"] == 80], "class")


def test_a_sample_is_scaled_up_and_the_unclassified_follow_their_neighbours():
    """Section 2: of 3 unclassified men, 30% join the class that holds 30% of the active."""
    population = distmort.census(
        age_margin=grid(123, area="A", age=30),
        class_margin=grid(
            [3, 7, 0.3, 2], area="A", class_=["IIIM", "V", "unclassified", "retired"]
        ),
        rules=rules((30, "earlier", 1)),
        earlier=grid([0, 1], source="earlier", class_=["IIIM", "V"]),
    )
    assert counts(population, "class") == pytest.approx({"IIIM": 30.9, "V": 72.1 + 20})


def test_step_f_a_margin_of_200_over_an_estimate_of_150_adds_a_third():
    population = distmort.census(
        age_margin=grid([250, 250], area="A", age=[20, 30]),
        class_margin=grid([200, 300], area="A", class_=["I", "V"]),
        seed=grid([[30, 70], [30, 70]], age=[20, 30], class_=["I", "V"]),
        max_iterations=1,
    )
    assert population["count"][0] == pytest.approx(0.3 * 250 * 1.333, rel=1e-3)
    assert (population["note"] == "").all()


def test_step_k_the_classless_are_divided_as_their_neighbours_are():
    shares = [8, 25, 20, 30, 10, 7]
    population = distmort.census(
        age_margin=grid(500, area="A", sex="male", age=30),
        class_margin=grid([*np.multiply(shares, 4), 100], area="A", class_=[*CLASSES, "classless"]),
    )
    added = np.array([counts(population, "class")[name] for name in CLASSES])
    np.testing.assert_allclose(added - np.multiply(shares, 4), shares)


@pytest.mark.parametrize("weights", [("2/3", "1/3"), (0.66, 0.33)])
def test_step_k_men_of_80_blend_the_retired_of_two_earlier_censuses(weights):
    sources = ["retired-1971", "retired-1981"]
    population = distmort.census(
        **RETIRED,
        earlier=grid([[1, 9], [40, 60]], area="A", source=sources, class_=["I", "V"]),
        rules=rules(("80-84", sources[0], weights[0]), ("80-84", sources[1], weights[1])),
    )
    assert oldest(population) == pytest.approx({"I": 60 * (0.2 / 3 + 0.4 / 3), "V": 48})


def test_by_default_the_retired_take_the_classes_of_the_band_below():
    assert oldest(distmort.census(**RETIRED)) == pytest.approx({"I": 15, "V": 45})


def test_an_empty_source_hands_its_weight_to_the_others():
    blend = rules((80, "neighbours", 0.9), (80, "younger", 0.1))
    assert oldest(distmort.census(**RETIRED, rules=blend)) == pytest.approx({"I": 15, "V": 45})


def test_women_can_take_the_classes_of_men():
    sexes = ["female", "male"]
    population = distmort.census(
        age_margin=grid([[100, 60], [100, 0]], area="A", sex=sexes, age=[30, 80]),
        class_margin=grid(
            [[25, 75, 60], [75, 25, 0]], area="A", sex=sexes, class_=["I", "V", "retired"]
        ),
        seed=RETIRED["seed"],
        rules=rules(
            ("female", 80, "neighbours", "male", "30-79", 0.8),
            ("female", 80, "younger", None, None, 0.2),
            columns="sex age source source_sex source_age weight",
        ),
    )
    assert oldest(population)["I"] == pytest.approx(60 * (0.8 * 0.75 + 0.2 * 0.25))


def test_a_later_census_draws_on_its_cohort_in_an_earlier_one():
    axes, classes = {"area": "A", "year": [1981, 1991]}, ["I", "V", "retired"]
    population = distmort.census(
        age_margin=grid([[50, 50, 0], [50, 0, 40]], **axes, age=[60, 70, 80]),
        class_margin=grid([[50, 50, 0], [0, 50, 40]], **axes, class_=classes),
        seed=grid([[0, 1, 0], [1, 0, 0], [0, 0, 1]], age=[60, 70, 80], class_=classes),
        rules=rules((1991, 80, 1981, 1), columns="year age source weight"),
    )
    assert oldest(population[population["year"] == 1991]) == pytest.approx({"I": 40, "V": 0})


def test_the_national_distribution_is_the_last_resort_and_is_listed():
    areas = ["A", "B", "C"]
    result = distmort.census(
        age_margin=grid([100, 300, 10], area=areas, age=30),
        class_margin=grid(
            [[100, 0, 0], [0, 300, 0], [0, 0, 10]], area=areas, class_=["I", "V", "army"]
        ),
        table=["population", "checks"],
    )
    assert result["population"]["count"].tolist() == pytest.approx([100, 0, 0, 300, 2.5, 7.5])
    listed = result["checks"].dropna(subset="area")
    assert listed[["step", "area", "affected"]].to_numpy().tolist() == [["classless", "C", 10]]


def test_a_ward_with_no_fit_keeps_its_ages_and_takes_its_regions_classes():
    areas = ["barracks", "no sample", "ordinary"]
    result = distmort.census(
        age_margin=grid([[10, 90], [10, 10], [60, 40]], area=areas, age=[20, 40]),
        class_margin=grid([[95, 5], [0, 0], [30, 70]], area=areas, class_=["I", "V"]),
        seed=grid(
            [[[1, 3], [0, 1]], [[1, 1], [1, 1]]], region=["N", "S"], age=[20, 40], class_=["I", "V"]
        ),
        areas=pd.DataFrame({"area": areas, "region": ["N", "S", "N"]}),
        table=["population", "checks"],
    )
    expected = [2.5, 7.5, 0, 90, 5, 5, 5, 5, 30, 30, 0, 40]
    assert result["population"]["count"].tolist() == pytest.approx(expected, abs=1e-5)
    assert (result["population"]["note"] != "").tolist() == [True] * 8 + [False] * 4
    assert result["checks"]["area"].dropna().tolist() == areas[:2]


def test_step_n_1983_is_four_parts_1981_to_one_part_1991():
    axes = {"area": "A", "year": [1981, 1991]}
    population = distmort.census(
        age_margin=grid([100, 200], **axes, age=30),
        class_margin=grid([[30, 70], [80, 120]], **axes, class_=["I", "V"]),
        study_years=1983,
    )
    assert counts(population, "year", "class") == pytest.approx(
        {(1983, "I"): (4 * 30 + 80) / 5, (1983, "V"): (4 * 70 + 120) / 5}
    )


ONE_BAND = {
    "age_margin": grid(400, area="A", year=1991, age=30),
    "class_margin": grid([100, 300], area="A", class_=["II", "V"]),
}


@pytest.mark.parametrize(("in_1996", "change"), [(450, 5), (350, -5)])
def test_step_o_a_change_of_20_men_moves_5_in_a_class_of_a_quarter(in_1996, change):
    later = grid(in_1996, area="A", year=1996, age=30)
    population = distmort.census(**ONE_BAND, later_ages=later, study_years=1993)
    assert counts(population, "class") == pytest.approx({"II": 100 + change, "V": 300 + 3 * change})


def test_later_totals_may_be_in_other_bands_and_fill_an_empty_age():
    population = distmort.census(
        age_margin=grid([10, 30, 0], area="A", age=[0, 5, 10]),
        class_margin=grid([10, 30], area="A", class_=["I", "V"]),
        later_ages=grid([80, 3, 5], area="A", age=[0, 10, 12]),
    )
    assert population["count"].tolist() == pytest.approx([5, 15, 15, 45, 2, 6])


def test_a_year_out_of_reach_is_skipped_and_both_tables_say_so():
    result = distmort.census(**ONE_BAND, study_years=1993, table=["population", "checks"])
    assert result["population"]["note"].str.contains("no later ages reach 1993").all()
    notes = result["checks"].set_index("step")["note"]
    skipped = ["unclassified", "classless", "reference", "move", "parent", "status", "long-run"]
    assert notes.index[notes.str.startswith("skipped")].tolist() == skipped


STATUSES = ["employed", "inactive", "unemployed"]
WORKERS = {
    "age_margin": grid([50, 100, 300, 40], area="A", age=[0, 20, 25, 65]),
    "class_margin": grid([200, 290], area="A", class_=["I", "V"]),
    "seed": grid([[1, 1], [1, 4], [1, 1], [1, 1]], age=[0, 20, 25, 65], class_=["I", "V"]),
    "status_by_age": grid(
        [[0.6, 0.28, 0.12], [0.8, 0.14, 0.06]], "share", age=[20, 25], status=STATUSES
    ),
    "status_by_class": grid([[80, 17, 3], [70, 18, 12]], class_=["I", "V"], status=STATUSES),
}


def test_step_q_twelve_percent_of_a_hundred_men_are_twelve_unemployed():
    population = distmort.census(**WORKERS)
    by_age = counts(population, "age", "status")
    assert (by_age[20, "unemployed"], by_age[25, "unemployed"]) == pytest.approx((12, 18), abs=1e-5)
    assert population[population["age"].isin([0, 65])]["status"].unique().tolist() == ["inactive"]
    by_class = counts(population[population["age"].isin([20, 25])], "class", "status")
    odds = [by_class[name, "unemployed"] / by_class[name, "employed"] for name in ("I", "V")]
    assert odds[1] / odds[0] == pytest.approx((12 / 70) / (3 / 80), rel=1e-5)


def test_separate_statuses_follow_the_report_to_the_letter():
    options = WORKERS | {"long_run_unemployed": grid(27, area="A"), "separate_statuses": True}
    population = distmort.census(**options)
    adults = population[population["age"].isin([20, 25])]["count"].to_numpy().reshape(2, 2, 3)
    people, fitted = adults.sum(-1), np.ones((2, 2, 3))
    by_age = people.sum(1)[:, None] * [[0.6, 0.28, 0.12], [0.8, 0.14, 0.06]]
    by_class = people.sum(0)[:, None] * [[0.8, 0.17, 0.03], [0.7, 0.18, 0.12]]
    for _ in range(5):
        fitted *= by_class / fitted.sum(0)
        fitted *= (by_age / fitted.sum(1))[:, None]
    fewer = 0.1 * fitted[..., 2]
    fitted += fewer[..., None] * [1, 0, -1]
    np.testing.assert_allclose(adults, people[..., None] * fitted / fitted.sum(-1, keepdims=True))


@pytest.mark.parametrize(("estimate", "factor"), [(4200, 0.905), (3000, 1.267)])
def test_step_s_unemployment_is_brought_to_its_long_run_average(estimate, factor):
    """The report prints these factors as .906 and 1.26."""
    population = distmort.census(
        age_margin=grid([20_000, 20_000], area="A", age=[20, 40]),
        class_margin=grid([1, 3], area="A", class_=["I", "V"]),
        status_by_age=grid([36_000 - estimate, 4000, estimate], age="16-64", status=STATUSES),
        long_run_unemployed=grid(3800, area="A"),
    )
    assert counts(population, "status") == pytest.approx(
        {"employed": 32_200, "inactive": 4000, "unemployed": 3800}
    )
    assert population["count"][2] / (estimate / 8) == pytest.approx(factor, abs=5e-4)


def test_an_average_beyond_the_workforce_leaves_nobody_negative_and_is_listed():
    options = WORKERS | {"long_run_unemployed": grid(5330, area="A")}
    result = distmort.census(**options, table=["population", "checks"])
    assert counts(result["population"], "status") == pytest.approx(
        {"employed": 0, "inactive": 160, "unemployed": 330}, abs=1e-4
    )
    assert result["checks"].iloc[-1]["affected"] == pytest.approx(5000)
    assert result["population"]["note"].str.contains("long-run average").all()


@pytest.mark.parametrize("unemployed", [{"1": 5, "2": 7, "3": 9}, {"1": 9, "2": 12}])
def test_tables_may_be_of_wards_or_of_parents_even_if_their_codes_overlap(unemployed):
    wards = ["1", "2", "3"]
    population = distmort.census(
        age_margin=grid(100, area=wards, age=30),
        class_margin=grid(1, area=wards, class_="I"),
        areas=pd.DataFrame({"area": wards, "seat": [2, 2, 1]}),
        parent="seat",
        status_by_class=grid([8, 1, 1], class_="I", status=STATUSES),
        long_run_unemployed=grid(list(unemployed.values()), area=list(unemployed)),
    )
    assert population["count"].tolist() == pytest.approx([81, 10, 9, 168, 20, 12])


def test_the_comparison_pools_to_the_references_bands():
    reference = grid([0.5, 0.5], "share", age="30+", class_=["I", "V"])
    result = distmort.census(**RETIRED, reference=reference, table=["comparison", "checks"])
    assert result["comparison"]["difference"].tolist() == pytest.approx([-0.25, 0.25])
    assert result["checks"].set_index("step")["affected"]["reference"] == pytest.approx(40)


def random_census(seed, mean):
    """Every input, for five wards with many empty cells."""
    random, ages = np.random.default_rng(seed), [0, 16, 40, 65, 80]
    wards = {"area": list("abcde"), "year": [1981, 1991], "sex": ["f", "m"]}
    classes, labels = ["I", "IV", "V"], ["I", "IV", "V", "retired", "unclassified"]

    def drawn(least=0, **axes):
        size = np.prod([np.size(labels) for labels in axes.values()])
        return grid(least + random.poisson(mean, size) * (random.random(size) < 0.8), **axes)

    return {
        "age_margin": drawn(**wards, age=ages),
        "class_margin": drawn(**wards, class_=labels),
        "seed": pd.concat(
            [
                drawn(region="N", age=ages, class_=labels),
                drawn(1, region="S", age=ages, class_=labels),
            ]
        ),
        "areas": pd.DataFrame(
            {"area": wards["area"], "region": list("NNSSS"), "seat": list("yyzxz")}
        ),
        "rules": rules(("65+", "younger", 0.5), ("65+", "old", 0.25), ("65+", "1981", 0.25)),
        "earlier": drawn(area=wards["area"], source="old", class_=classes),
        "later_ages": drawn(**wards | {"year": 1996}, age=ages),
        "status_by_age": drawn(0.01, **wards, age=[16, 40], status=STATUSES),
        "status_by_class": drawn(0.01, **wards, class_=classes, status=STATUSES),
        "long_run_unemployed": drawn(area=wards["area"]),
        "reference": drawn(1, age=ages, class_=classes),
    }


@settings(max_examples=15)
@given(st.integers(0, 10_000), st.sampled_from([1, 50]), st.sampled_from([None, "seat"]))
def test_no_step_but_the_move_creates_or_loses_a_person(seed, mean, parent):
    inputs = random_census(seed, mean)
    options = {"parent": parent, "study_years": [1981, 1983, 1993], "max_iterations": 60}
    result = distmort.census(**inputs, **options, table=["population", "checks"])
    known = pd.concat([inputs["age_margin"], inputs["later_ages"]]).merge(inputs["areas"])
    known = known.pivot_table("count", [parent or "area", "sex", "age"], "year", "sum")
    known[1983], known[1993] = (4 * known[1981] + known[1991]) / 5, known[[1991, 1996]] @ [0.6, 0.4]
    found = result["population"].pivot_table("count", ["area", "sex", "age"], "year", "sum")
    np.testing.assert_allclose(found, known[found.columns], atol=1e-9)
    assert (result["population"]["count"] >= 0).all()
    steps = result["checks"][result["checks"]["area"].isna()]
    assert steps["step"].nunique() == 10
    np.testing.assert_allclose(steps["people"], known.sum()[steps["year"]], atol=1e-5)


@pytest.mark.parametrize(("parts", "parent"), [(1, "seat"), (6, None)])
def test_partitions_and_row_order_change_nothing(parts, parent, no_compute):
    inputs = random_census(1, 20)
    options = {"parent": parent, "study_years": [1983, 1993], "max_iterations": 100}
    options["table"] = ["population", "checks", "comparison"]
    eager = distmort.census(**inputs, **options)
    shuffled = {
        name: dd.from_pandas(frame.sample(frac=1, random_state=2, ignore_index=True), parts)
        for name, frame in inputs.items()
    }
    with no_compute():
        lazy = distmort.census(**shuffled, **options)
    for name, frame in lazy.items():
        computed = frame.compute().reset_index(drop=True)
        pd.testing.assert_frame_equal(computed, eager[name], check_exact=True, check_dtype=False)


def test_west_yorkshires_wards_go_through_the_chain_as_published(data):
    folder = data / "england-wards"
    ages = pd.read_parquet(folder / "west_yorkshire_age_sex.parquet")
    margins = pd.read_parquet(folder / "margins.parquet")
    margins = margins[margins["area"].isin(ages["area"])]
    activity = margins.query("variable == 'econ_activity_16_74' and category != 'retired'")
    truth = pd.read_parquet(folder / "age_by_class_truth.parquet")
    options = {
        "age_margin": folder / "west_yorkshire_age_sex.parquet",
        "class_margin": folder / "west_yorkshire_class.parquet",
        "seed": truth.rename(columns={"hrp_age": "age", "hrp_nssec": "class"}),
        "status_by_age": activity.rename(columns={"category": "status"}).assign(age="16-64"),
        "inactive": "retired",
        "class_ages": "16-74",
    }
    with pytest.raises(InputError, match=r"All categories: NS-SeC.* would count twice"):
        distmort.census(**options)
    population = distmort.census(**options, classes="1.1,1.2,2,3,4,5,6,7,8")
    assert counts(population, "area", "sex", "age") == pytest.approx(
        counts(ages, "area", "sex", "age")
    )
    classes = pd.read_parquet(options["class_margin"])
    classes = classes[classes["label"].str.match(r"1\.[12]|[2-8]")]
    published = classes.pivot_table("count", "area", "label")
    fitted = population[population["age"] < 75].pivot_table("count", "area", "class", "sum")
    assert fitted.shape == (124, 9) and (population["note"] == "").all()
    np.testing.assert_allclose(
        *(t.div(t.sum(axis=1), axis=0) for t in (fitted, published)), atol=1e-8
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"class_margin": grid(1, area="B", class_="I")}, 'area "B", which the other tables lack'),
        ({"class_margin": grid(1, area="A", class_="retired")}, "Nobody in .* has a class"),
        ({"class_margin": grid(1, area="A", class_=["1", "1.1"])}, '"1" beside its parts'),
        ({"class_margin": grid(1, area="A", year=[1, 2], class_="I")}, "not of the same years"),
        ({"age_margin": grid(1, area="A", sex=["all", "male"], age=20)}, "count twice"),
        ({"classless": "pensioner"}, 'no class "pensioner"'),
        ({"class_ages": "22-64"}, "would split the band 20-24"),
        ({"seed": grid(1, age=0, class_="I")}, 'no class "V"'),
        ({"seed": grid(1, age=20, class_=["I", "V"])}, 'nobody of .* age "0-19"'),
        ({"seed": grid(1, region="N", age=0, class_=["I", "V"])}, "which region each area"),
        ({"parent": "seat"}, 'no column "seat"'),
        ({"rules": rules((65, "younger", 1.5))}, 'age "65", .* weight outside 0-1'),
        ({"rules": rules((65, "younger", 0.5))}, r'add up to 0.5 for .* age "65\+"'),
        ({"rules": rules((65, "neighbors", 1))}, 'Did you mean "neighbours"'),
        ({"rules": rules((0, "younger", 1))}, "nobody younger than 0-19"),
        ({"rules": rules((21, "younger", 1))}, "matches no band"),
        ({"earlier": grid(1, source="old", class_="I")}, "No rule draws on"),
        ({"later_ages": grid(1, area="A", age=20)}, "same range of ages"),
        ({"later_ages": grid(1, area="A", year=1996, age=0), "study_years": 1999}, "not projected"),
        (
            {"later_ages": grid(1, area="A", year=1996, age=0), "study_years": 1993},
            "cannot be placed",
        ),
        (
            {"status_by_age": grid([60, 28, 12], "share", age=20, status=STATUSES)},
            'share 60 for age "20", status "employed"',
        ),
        ({"status_by_age": grid(0.2, "share", age=20, status=STATUSES)}, "add up to 0.6"),
        ({"status_by_age": grid(1, age="20-24", status=STATUSES)}, 'nobody of .* "25-64"'),
        ({"status_by_age": grid(1, age=20, status="idle")}, "Use the same statuses"),
        (
            {"long_run_unemployed": grid([1, 1, 2], area="A", sex=["female", "male", "persons"])},
            'sex "persons" beside the separate sexes',
        ),
        ({"long_run_unemployed": grid(1, area="B")}, 'no rows for area "A"'),
    ],
)
def test_bad_input_gets_one_clear_error(options, message):
    with pytest.raises(InputError, match=message):
        distmort.census(**WORKERS | options)
