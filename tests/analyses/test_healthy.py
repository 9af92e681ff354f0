"""Healthy life expectancy: the guide's examples, a plain second implementation, and coverage."""

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort import InputError
from distmort.methods.bands import Bands
from distmort.methods.lifetable import life_table
from distmort.methods.sullivan import mortality_variance, survey_variance, years_ahead

pytestmark = pytest.mark.filterwarnings("ignore::distmort.InputWarning")

AGES = np.array([0, 1, *range(5, 90, 5)])
RATES = 1e-4 + 2.5e-5 * np.exp(0.097 * (AGES + 2.5)) + 0.004 * (AGES == 0) + 0.05 * (AGES == 85)
PEOPLE = np.append(np.diff(AGES), 3) * 700.0
SURVEYED = np.array([0, 15, 35, 55, 65, 75])
UNWELL = np.array([0.05, 0.1, 0.18, 0.3, 0.4, 0.55])
COUNTS = pd.DataFrame({"age": AGES, "deaths": RATES * PEOPLE, "exposure": PEOPLE})
SURVEY = pd.DataFrame({"age": SURVEYED, "prevalence": UNWELL, "survey_n": 300})


def by(key, labels, table, **factors):
    """A copy of a table for each label, with some columns scaled."""
    scaled = (
        {name: table[name] * own[i] for name, own in factors.items()} for i in range(len(labels))
    )
    return pd.concat(
        [table.assign(**{key: label}, **own) for label, own in zip(labels, scaled, strict=True)]
    )


@pytest.fixture
def guide(data):
    def example(number):
        return pd.read_csv(next((data / "sullivan").glob(f"published_example{number}_*")))

    def ours(survey=data / "sullivan/prevalence.csv", **options):
        return distmort.healthy(data / "sullivan/counts.parquet", prevalence=survey, **options)

    return example, ours


def test_the_guides_examples_1_and_4(guide):
    """The guide's infant q does not follow from its rate, so figures at birth differ a little."""
    example, ours = guide
    for theirs, found in ((example(1), ours()), (example(4), ours(bands="abridged"))):
        assert found["hle"][1:].tolist() == pytest.approx(theirs["dfle"][1:].tolist(), abs=1e-9)
        assert found["share"][1:].tolist() == pytest.approx(
            (theirs["percent_free"][1:] / 100).tolist()
        )
        assert found["hle"][0] == pytest.approx(theirs["dfle"][0], abs=0.005)
    assert np.abs(found["se_survey"] - theirs["se_dfle_prevalence"])[1:].max() < 1e-12
    assert found["se_survey"][0] == pytest.approx(0.35517, abs=3e-5)
    assert np.abs(found["se"] - np.sqrt(theirs["var_dfle_total"])).max() < 0.0014
    assert np.abs(ours()["se_survey"][found["age"]].to_numpy() - found["se_survey"]).max() < 0.001


def test_the_guides_example_6_with_institutions(guide):
    example, ours = guide
    theirs = example(6)
    survey = theirs[["age", "survey_n", "in_institutions"]].assign(
        prevalence=theirs["prevalence_survey"]
    )
    found = ours(survey, bands="abridged")
    assert found["prevalence"].tolist() == pytest.approx(theirs["prevalence"].tolist())
    assert np.abs(found["hle"] - theirs["dfle"])[1:].max() < 1e-9
    assert np.abs(found["se_survey"] - theirs["se_dfle"])[1:].max() < 1e-12
    assert found["hle"][0] == pytest.approx(65.7043, abs=0.005)


def test_with_the_guides_own_infant_row_birth_is_exact_too(guide):
    theirs = guide[0](4)
    bands, q, lived = Bands(theirs["age"].to_numpy()), theirs["qx"][0], 0.2
    ax = np.concatenate([[lived], theirs["width"][1:-1] / 2, [1 / theirs["mx"].iloc[-1]]])
    table = life_table(np.append(q / (1 - (1 - lived) * q), theirs["mx"][1:]), bands, ax)
    prevalence, deaths = theirs["prevalence"].to_numpy(), theirs["deaths"].to_numpy()
    assert years_ahead(table, 1 - prevalence)[0] == pytest.approx(66.54230875910724, abs=1e-9)
    variance = survey_variance(table, bands.starts, theirs["var_prevalence"].to_numpy())
    assert variance[0] ** 0.5 == pytest.approx(0.35517300724204004, abs=1e-12)
    closed = (theirs["step24"] - theirs["step23"].iloc[-1]) / theirs["lx"] ** 2
    found = mortality_variance(table, prevalence, np.append(deaths[:-1], 0))
    assert found[1:].tolist() == pytest.approx(closed[1:].tolist(), abs=1e-12)


@pytest.mark.parametrize(
    "options", [{}, {"a0": "coale-demeny"}, {"extend": "kannisto"}, {"ages": "65+"}]
)
def test_perfect_health_gives_the_life_table_with_its_interval(options):
    found = distmort.healthy(COUNTS, prevalence=SURVEY.assign(prevalence=0), **options)
    life = distmort.lifetable(COUNTS, **options)
    for end in ("", "_lower", "_upper"):
        close = 0.02 if "extend" in options else 1e-10  # there the variance is found another way
        assert found[f"hle{end}"][:18].tolist() == pytest.approx(
            life[f"ex{end}"][:18].tolist(), abs=close
        )


def test_bands_that_do_not_line_up_equal_a_year_by_year_sum():
    starts, unwell = [0, 16, 33, 72, 90], [0.03, 0.1, 0.2, 0.4, 0.7]
    found = distmort.healthy(COUNTS, prevalence=pd.DataFrame({"age": starts, "prevalence": unwell}))
    life, years = distmort.lifetable(COUNTS), 0
    for age in range(85):
        band = np.searchsorted(AGES, age, "right") - 1
        share = unwell[np.searchsorted(starts, age, "right") - 1]
        years += (1 - share) * life["nLx"][band] / (AGES[band + 1] - AGES[band])
    past_90 = np.exp(-5 * RATES[-1])
    years += life["nLx"].iloc[-1] * (0.6 * (1 - past_90) + 0.3 * past_90)
    assert found["hle"][0] == pytest.approx(years / 100_000, abs=1e-10)
    assert "taken as exact" in found["note"][0]
    assert (found["se_survey"] == 0).all()


def test_pooled_groups_weight_the_survey_by_exposure_unless_it_has_their_own_rows():
    counts = by("sex", ["female", "male"], COUNTS, deaths=[3, 1], exposure=[3, 1])
    survey = by("sex", ["Women", "Men"], SURVEY, prevalence=[1, 0.2])
    found = distmort.healthy(counts, prevalence=survey)
    variance = (0.75**2 * UNWELL * (1 - UNWELL) + 0.25**2 * 0.2 * UNWELL * (1 - 0.2 * UNWELL)) / 300
    mean = pd.DataFrame({"age": SURVEYED, "prevalence": 0.8 * UNWELL, "se": np.sqrt(variance)})
    pd.testing.assert_frame_equal(found, distmort.healthy(counts, prevalence=mean))
    persons = pd.concat([survey, SURVEY.assign(sex="Persons", prevalence=0.5)])
    assert distmort.healthy(counts, prevalence=persons)["share"].tolist() == pytest.approx(
        [0.5] * 19
    )
    apart = distmort.healthy(counts, prevalence=persons, by="sex").query("age == 0")
    assert apart["prevalence"].tolist() == pytest.approx([0.05, 0.01])
    with pytest.raises(InputError, match='no rows for sex "male"'):
        distmort.healthy(counts, prevalence=survey[:6])


def test_a_survey_of_regions_and_periods_serves_their_areas_and_years(tmp_path, no_compute):
    import dask.dataframe as dd

    counts = by("year", [2016, 2017, 2019], by("area", ["A", "B", "C"], COUNTS))
    areas = pd.DataFrame({"area": [*"ABC"], "region": ["North", "North", "South"]})
    survey = by("region", ["north", "South"], SURVEY, prevalence=[1, 0.5])
    survey = by("year", ["2015-17", "2018-2020"], survey, prevalence=[1, 1.2])
    survey.to_csv(tmp_path / "s.csv", index=False)
    options = {"prevalence": tmp_path / "s.csv", "areas": areas, "by": "area,year"}
    found = distmort.healthy(counts, **options)
    young = found.query("age == 0")
    assert (100 * young["prevalence"]).tolist() == pytest.approx([5, 5, 6, 5, 5, 6, 2.5, 2.5, 3])
    assert young["note"].str.contains("not by area.*not by year").all()
    with no_compute():
        lazy = distmort.healthy(
            dd.from_pandas(counts.reset_index(drop=True), npartitions=2), **options
        )
    pd.testing.assert_frame_equal(lazy.compute(scheduler="sync"), found, check_dtype=False)
    with pytest.raises(InputError, match="no single one of them covers 2021"):
        distmort.healthy(counts.replace({"year": {2019: 2021}}), **options)


def test_percentages_bands_totals_and_the_design_effect(tmp_path):
    plain = distmort.healthy(COUNTS, prevalence=SURVEY)
    labels = ["Under 15", "15 to 34", "35-54", "55-64", "65-74", "75 and over", "All ages"]
    typed = pd.DataFrame(
        {"Age group": labels, "Prevalence (%)": [*100 * UNWELL, 20], "Sample size": 300}
    )
    signs = SURVEY.assign(prevalence=[f"{100 * p:.1f}%".replace(".", ",") for p in UNWELL])
    total = pd.concat([SURVEY.assign(sex="male"), pd.DataFrame({"sex": ["Total"], "survey_n": 9})])
    for table in (typed, signs, total):
        table.to_csv(tmp_path / "s.csv", index=False, sep=";")
        pd.testing.assert_frame_equal(
            distmort.healthy(COUNTS, prevalence=tmp_path / "s.csv"), plain
        )
    for options in (
        {"prevalence": SURVEY, "design_effect": 4},
        {"prevalence": SURVEY.assign(deff=4)},
    ):
        found = distmort.healthy(COUNTS, **options)
        assert found["se_survey"].tolist() == pytest.approx((2 * plain["se_survey"]).tolist())
    gap = distmort.healthy(COUNTS, prevalence=SURVEY.replace(0.18, np.nan))
    assert gap["hle"].isna().tolist() == (AGES < 55).tolist()
    assert "prevalence is missing" in gap["note"][0]


def test_good_health_a_renamed_percentage_and_ages_across(tmp_path):
    bare = SURVEY.drop(columns="survey_n")
    plain, good = distmort.healthy(COUNTS, prevalence=bare), bare.assign(prevalence=1 - UNWELL)
    with pytest.warns(distmort.InputWarning, match="poor health falls from 95% of the youngest"):
        distmort.healthy(COUNTS, prevalence=good)
    across = pd.DataFrame([[f"{p:.0%}" for p in UNWELL]], columns=Bands(SURVEYED).labels)
    for table, columns in (
        (good.rename(columns={"prevalence": "Prevalence of good health"}), {}),
        (bare[["age"]].assign(**{"Unwell (%)": 100 * UNWELL}), "Unwell (%)=prevalence"),
        (across.assign(sex="Persons"), {}),
    ):
        table.to_csv(tmp_path / "s.csv", index=False)
        found = distmort.healthy(COUNTS, prevalence=tmp_path / "s.csv", columns=columns)
        pd.testing.assert_frame_equal(found, plain)


@pytest.mark.parametrize(
    ("survey", "options", "message"),
    [
        (SURVEY.assign(prevalence=100 * UNWELL), {}, 'put "%" in the header'),
        (SURVEY.rename(columns={"prevalence": "Prevalence (%)"}), {}, "is never above 1"),
        (SURVEY.assign(survey_n=-1), {}, "Give a positive number"),
        (SURVEY[1:], {}, r"begins at age 15.*--ages 15\+"),
        (SURVEY[:2].assign(age=["0-14", "15-84"]), {}, "stops at age 84"),
        (SURVEY.rename(columns={"prevalence": "ill"}), {}, '--columns "ill=prevalence"'),
        (by("kind", ["mild", "severe"], SURVEY), {}, '--only "kind=mild"'),
        (by("sex", ["male", "female"], SURVEY), {}, "is by sex, and the counts are not"),
        (by("sex", ["male", "female"], SURVEY)[1:], {}, 'no row for sex "male", age "0-14"'),
        (SURVEY.drop(columns="survey_n"), {"design_effect": 2}, 'needs the column "survey_n"'),
        (SURVEY.assign(se=0.01), {"design_effect": 2}, "allows for the design already"),
    ],
)
def test_bad_surveys(survey, options, message):
    with pytest.raises(InputError, match=message):
        distmort.healthy(COUNTS, prevalence=survey, **options)


def replicates(keys, size, design_effect=1, inside=0, seed=0):
    """Poisson deaths, and a survey of ten-person clusters that have the given design effect."""
    rng = np.random.default_rng(seed)
    counts = keys.merge(COUNTS.assign(exposure=PEOPLE * size), how="cross")
    counts["deaths"] = rng.poisson(counts["deaths"] * size)
    survey = keys.merge(SURVEY.assign(in_institutions=inside), how="cross")
    share = np.repeat(survey["prevalence"].to_numpy()[:, None], 30, axis=1)
    if design_effect > 1:
        spread = 9 / (design_effect - 1) - 1
        share = rng.beta(share * spread, (1 - share) * spread)
    return counts, survey.assign(prevalence=rng.binomial(10, share).sum(axis=1) / 300)


@pytest.mark.parametrize(
    ("size", "inside", "options"),
    [
        (20, 0, {}),  # the survey's error dominates
        (0.4, 0, {}),  # the deaths' error matters as much
        (1, 0, {"design_effect": 2}),
        (1, [0, 0, 0, 0, 0.02, 0.15], {}),
        (1, 0, {"extend": "kannisto", "fit_ages": "70-84"}),
    ],
)
def test_intervals_cover_the_truth(size, inside, options):
    keys = pd.DataFrame({"area": [f"A{i:04}" for i in range(1500)]})
    counts, survey = replicates(keys, size, options.get("design_effect", 1), inside)
    found = distmort.healthy(counts, prevalence=survey, by="area", **options)
    truth = distmort.healthy(COUNTS, prevalence=SURVEY.assign(in_institutions=inside), **options)
    for age in (0, 65):
        rows, true = found[found["age"] == age], truth.set_index("age")["hle"][age]
        covered = ((rows["hle_lower"] < true) & (true < rows["hle_upper"])).mean()
        assert 0.93 <= covered <= 0.97


def test_it_is_a_measure_of_inequality_whose_interval_covers():
    keys = pd.MultiIndex.from_product([range(1000), range(1, 6)], names=["area", "fifth"])
    counts, survey = replicates(keys.to_frame(index=False).astype({"area": "str"}), 1)
    options = {"group": "fifth", "by": "area", "measure": "hle"}
    found = distmort.inequality(counts, prevalence=survey, table=["slope", "groups"], **options)
    each = distmort.healthy(counts, prevalence=survey, by="area,fifth").query("age == 0")
    assert found["groups"]["value_upper"].tolist() == pytest.approx(each["hle_upper"].tolist())
    for name in ("sii", "gap"):
        covered = (found["slope"][f"{name}_lower"] * found["slope"][f"{name}_upper"] < 0).mean()
        assert 0.93 <= covered <= 0.97
    few = counts[counts["area"] == "0"]
    with pytest.raises(
        InputError, match='is not by "fifth", so the gap in health would be left out'
    ):
        distmort.inequality(few, prevalence=SURVEY, **options)
    for wrong in (options, options | {"measure": "ex", "prevalence": SURVEY}):
        with pytest.raises(InputError, match="go together"):
            distmort.inequality(few, **wrong)


def test_a_threshold_withholds_what_would_give_small_counts_away():
    found = distmort.healthy(COUNTS.assign(deaths=np.ceil(COUNTS["deaths"])), prevalence=SURVEY)
    shown = distmort.report.withhold(found, 5)
    assert shown["hle"][0] == round(found["hle"][0], 1)
    assert shown.loc[1:5, ["deaths", "ex", "hle", "share", "se"]].isna().all(axis=None)
