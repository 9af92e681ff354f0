"""Rates beside OHID's and ONS's answers, and beside plain pandas."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import chi2

import distmort
from distmort import InputError

FIVES = list(range(0, 95, 5))
ESP = [50, 55, 55, 55, 60, 60, 65, 70, 70, 70, 70, 65, 60, 55, 50, 40, 25, 15, 10]
LEVELS = [(0.95, "95_0cl"), (0.998, "99_8cl")]


@pytest.fixture
def ohid(data):
    cases = pd.read_csv(data / "ohid/testdata_multiarea.csv").fillna({"count": 0})
    return cases.assign(age=FIVES * 3, deaths=cases["count"], exposure=cases["pop"])[
        ["area", "age", "deaths", "exposure"]
    ]


def assert_matches(ours, name, theirs, suffix):
    expected = theirs[["value", f"lower{suffix}", f"upper{suffix}"]]
    ours = ours[[name, f"{name}_lower", f"{name}_upper"]]
    np.testing.assert_allclose(ours, expected, atol=1e-5, rtol=0)


@pytest.mark.parametrize(("confidence", "suffix"), LEVELS)
def test_ohid_standardised_rates(data, ohid, confidence, suffix):
    ours = distmort.rates(ohid, by="area", confidence=confidence, suppress="ohid")
    assert_matches(ours, "asmr", pd.read_csv(data / "ohid/testresults_DSR.csv")[4:7], suffix)


@pytest.mark.parametrize(("confidence", "suffix"), LEVELS)
def test_ohid_standardised_ratios(data, ohid, confidence, suffix):
    theirs = pd.read_csv(data / "ohid/refdata.csv")
    reference = pd.DataFrame({"age": FIVES, "deaths": theirs.refcount, "exposure": theirs.refpop})
    ours = distmort.rates(ohid, by="area", reference=reference, confidence=confidence)
    assert_matches(ours, "smr", pd.read_csv(data / "ohid/testresults_ISR.csv")[9:12], suffix)


@pytest.mark.parametrize(("confidence", "suffix"), LEVELS)
def test_ohid_crude_rates(data, confidence, suffix):
    cases = pd.read_csv(data / "ohid/testdata_Rate.csv").query("multiplier == 100000")
    cases = cases.dropna(subset="value").sort_values("Area")
    counts = pd.DataFrame({"area": cases.Area, "deaths": cases.Numerator, "age": 0})
    ours = distmort.rates(
        counts.assign(exposure=cases.Denominator), by="area", confidence=confidence
    )
    assert_matches(ours, "crude", cases, suffix)


def test_ons_district_rates(data):
    counts = data / "england-districts/counts.csv"
    theirs = pd.read_csv(data / "england-districts/published_asmr.csv").set_index("area")
    ours = distmort.rates(counts, by="area,sex").pivot(index="area", columns="sex", values="asmr")
    ours["persons"] = distmort.rates(counts, by="area").set_index("area").asmr
    assert len(ours) == 325
    for sex in ours:
        np.testing.assert_allclose(ours[sex], theirs.loc[ours.index, f"asmr_{sex}"], atol=2)


def test_asmr_smr_and_adsmr_equal_plain_pandas(country):
    counts, areas = country
    areas = areas.assign(half=np.arange(len(areas)) % 2)
    ours = distmort.rates(counts, areas=areas, by="region,sex", ages="65-89", adjust_for="half")
    rows = counts.query("65 <= age <= 89").merge(areas).assign(band=lambda t: t.age // 5)

    def asmr(keys):
        sums = rows.groupby([*keys, "band"])[["deaths", "exposure"]].sum()
        return 1e5 * (sums.deaths / sums.exposure).unstack() @ ESP[13:18] / sum(ESP[13:18])

    national = rows.groupby(["sex", "age"])[["deaths", "exposure"]].transform("sum")
    rows["expected"] = rows.exposure * national.deaths / national.exposure
    totals = rows.groupby(["region", "sex"])[["deaths", "expected"]].sum()
    np.testing.assert_allclose(ours.asmr, asmr(["region", "sex"]))
    np.testing.assert_allclose(ours.adsmr, asmr(["region", "sex", "half"]).unstack().mean(axis=1))
    np.testing.assert_allclose(ours.smr, 100 * totals.deaths / totals.expected)


def test_an_absent_level_leaves_no_adsmr(country):
    counts, areas = country
    ours = distmort.rates(counts, areas=areas, by="region", adjust_for="imd_decile")
    assert ours.adsmr.isna().all()
    assert ours.note.str.contains("no ADSMR").all()
    assert ours.asmr.notna().all()


def test_exact_limits(country):
    ours = distmort.rates(country[0], by="sex", limits="exact")
    np.testing.assert_allclose(
        ours.smr_upper, 50 * chi2.ppf(0.975, 2 * ours.deaths + 2) / ours.expected
    )
    np.testing.assert_allclose(
        ours.smr_lower, 50 * chi2.ppf(0.025, 2 * ours.deaths) / ours.expected
    )


def test_a_standard_is_matched_by_age_and_not_by_position(country):
    standard = pd.DataFrame({"age": FIVES, "population": ESP}).sample(frac=1, random_state=1)
    ours = distmort.rates(country[0], by="sex", ages="30+", standard=standard)
    np.testing.assert_allclose(ours.asmr, distmort.rates(country[0], by="sex", ages="30+").asmr)
    with pytest.raises(InputError, match="both cover"):
        distmort.rates(country[0], standard=standard.query("age >= 30"))


def test_reference_years_hold_the_reference_still(country):
    counts, _ = country
    assert distmort.rates(counts, by="sex,year").smr.tolist() == pytest.approx([100] * 6)
    ours = distmort.rates(counts, by="sex,year", reference_years=2017)
    given = distmort.rates(
        counts, by="sex,year", reference=counts.query("year == 2017").drop(columns="year")
    )
    pd.testing.assert_frame_equal(ours, given)
    assert np.isclose(ours.smr, 100).tolist() == [True, False, False] * 2
    with pytest.raises(InputError, match="reference_years"):
        distmort.rates(counts, by="sex,year", reference=counts.query("year == 2017"))


def test_a_reference_in_wider_bands(country):
    counts, _ = country
    wide = counts.assign(age=counts.age // 5 * 5).groupby(["sex", "age"], as_index=False)
    ours = distmort.rates(
        counts, by="area,sex", ages="40-79", reference=wide[["deaths", "exposure"]].sum()
    )
    same = distmort.rates(counts, by="area,sex", ages="40-79", bands="five-year")
    np.testing.assert_allclose(ours.expected, same.expected)


def test_an_empty_band_leaves_no_asmr_but_an_smr():
    counts = pd.DataFrame(
        {
            "area": list("aabb"),
            "age": [0, 50] * 2,
            "deaths": [0, 20, 5, 20],
            "exposure": [0, 90, 80, 70],
        }
    )
    ours = distmort.rates(counts, by="area")
    assert ours.asmr.isna().tolist() == ours.note.str.contains("no ASMR").tolist() == [True, False]
    assert ours.expected.tolist() == pytest.approx([22.5, 22.5])


@pytest.mark.parametrize(
    ("part", "options"),
    [
        ("year == 2019", {}),
        ("sex == 'male'", {}),
        ("sex == 'male' and year > 2017", {"by": "year"}),
        ("age >= 0", {"periods": "2017-2018,2018-2019", "sex": "Female"}),
    ],
)
def test_a_reference_gives_only_the_years_and_sex_of_the_counts(country, part, options):
    counts, _ = country
    ours = distmort.rates(counts.query(part), reference=counts, **options)
    np.testing.assert_allclose(ours.smr, 100)


def test_a_reference_is_matched_on_periods_of_its_own(country):
    counts = country[0].assign(period=country[0].year.astype("str")).drop(columns="year")
    np.testing.assert_allclose(distmort.rates(counts, by="period", reference=counts).smr, 100)


def test_a_reference_may_be_of_one_year_but_may_not_lack_a_year_or_a_sex(country):
    counts, _ = country
    ours = distmort.rates(counts, reference=counts.query("year == 2017"))
    pd.testing.assert_frame_equal(ours, distmort.rates(counts, reference_years=2017))
    for part, lacking in [("year > 2017", "year 2017"), ("sex == 'male'", 'sex "female"')]:
        with pytest.raises(InputError, match=f"no rows for {lacking}"):
            distmort.rates(counts, reference=counts.query(part))


def test_counts_or_a_standard_without_their_oldest_rows_are_noted(country):
    counts, _ = country
    assert distmort.rates(counts).note[0] == distmort.rates(counts, ages="0-74").note[0] == ""
    for last in (74, 84):
        assert f"taken as {last}+" in distmort.rates(counts[counts.age <= last]).note[0]
    standard = pd.DataFrame({"age": FIVES, "population": ESP}).query("age < 75")
    assert "standard is taken as 70+" in distmort.rates(counts, standard=standard).note[0]
    assert distmort.rates(counts, standard=standard, ages="0-74").note[0] == ""
