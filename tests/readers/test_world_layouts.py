"""Layouts of many publishers, as made-up cases and as real files, against their totals."""

import pandas as pd
import pytest

import distmort
from distmort.errors import InputError

SEXES = {"labels": "1=male,2=female"}


@pytest.fixture
def case(data):
    return lambda name: str(data.parent / "cases" / name)


def sums(counts, by):
    values = counts["deaths" if "deaths" in counts else "exposure"]
    return values.groupby(counts[by]).sum().to_dict()


@pytest.mark.parametrize(
    ("role", "name", "options", "by", "expected"),
    [
        ("deaths", "cbs-suffix-as-age/cbs.csv", {}, "sex", {"female": 5614, "male": 6513}),
        ("deaths", "age-words-infant/d.csv", {}, "age", {0: 66, 1: 15, 45: 91, 85: 20}),
        ("deaths", "age-words-unknown/d.csv", {}, "age", {0: 35, 1: 62, 45: 38, 85: 36}),
        ("deaths", "phs-qualifiers/phs.csv", {}, "sex", {"female": 1288, "male": 1472}),
        ("deaths", "nisra/t.xlsx", {}, "sex", {"female": 3971, "male": 2943}),
        ("counts", "wide-header-crash/wide.csv", {}, "year", {2021: 1000, 2022: 1019}),
        ("counts", "wonder-total-rows/wonder.txt", {}, "sex", {"female": 10923, "male": 15438}),
        ("population", "chile-finest-area/pop.csv", {}, "area",
         {"1101": 4195, "1107": 6013, "1401": 4506}),
        *(("population", "genesis-dates-crash/pop.csv", options, "year",
           {2020: 621_649, 2021: 595_927, 2022: 603_684}) for options in ({}, {"header_row": 7})),
    ],
)  # fmt: skip
def test_cases(case, tidy, role, name, options, by, expected):
    assert sums(tidy(**{role: case(name)}, **options)[0], by) == expected


def test_a_suffix_is_no_age_and_a_row_number_no_area(case, tidy):
    counts, _ = tidy(deaths=case("cbs-suffix-as-age/cbs.csv"))
    assert set(counts.age) == {0, 65, 80} and "area" not in counts


def test_one_wide_file_for_both_measures(case, tidy):
    path = case("wide-header-crash/wide.csv")
    counts, _ = tidy(deaths=path, population=path)
    assert counts.groupby("year").exposure.sum().tolist() == [79_394] * 2


@pytest.mark.parametrize(
    ("name", "options", "said", "columns", "year", "total"),
    [
        ("two-columns-one-year", SEXES, "ESTBASE2020_CIV=skip", None, 2020, 2_069_271),
        ("year-in-wrong-columns", {}, '"proy_pob"', "proy_pob=population", 2010, 278_483),
    ],
)
def test_refusals_lead_to_the_total(case, tidy, name, options, said, columns, year, total):
    options = {"population": case(f"{name}/pop.csv")} | options
    with pytest.raises(InputError, match=said):
        tidy(**options)
    assert sums(tidy(**options, columns=columns or said)[0], "year")[year] == total


@pytest.mark.parametrize(
    ("name", "by", "e0"),
    [
        ("shared-bounds/counts.csv", [], [79.290]),
        ("subtotal-blank-age/export.txt", "area", [77.052, 80.501]),
    ],
)
def test_life_expectancy(case, name, by, e0):
    table = distmort.lifetable(case(name), by=by)
    assert table[table.age == 0].ex.tolist() == pytest.approx(e0, abs=5e-4)


def test_true_and_false_are_read_as_from_a_frame(case):
    counts, areas = (case(f"true-false-predictor/{name}.csv") for name in ("counts", "areas"))
    options = {"predictors": "inc,flag", "k1": 30}
    from_file = distmort.risk(counts, areas=areas, **options)
    pd.testing.assert_frame_equal(
        from_file, distmort.risk(counts, areas=pd.read_csv(areas), **options)
    )
    assert from_file.f1.iloc[0] == pytest.approx(1.166, abs=5e-4)


@pytest.mark.parametrize(
    ("role", "name", "options", "year", "male", "female"),
    [
        ("population", "istat_population_2020.csv", {}, 2020, 29_050_096, 30_591_392),
        ("population", "chile_population.xlsx", {"sheets": "COMUNAS"}, None, 8_601_989, 8_972_014),
        ("deaths", "genesis_deaths.csv", {}, 2022, 532_333, 534_008),
        ("deaths", "ons_wales_causes_2017.xls", {}, 2017, 16_564, 16_684),
        ("deaths", "nrs_deaths_2020.csv", {"marks": "-=0", "labels": "85+=85-89"},
         None, 32_130, 31_963),
        ("deaths", "nisra_causes_2001_2003.xlsx", {"sheets": "2003_all", "marks": "-=0"},
         2003, 6920, 7542),
        ("deaths", "phs_heart_deaths.csv",
         {"only": "Diagnosis=Coronary Heart Disease", "marks": "blank=omit"}, 2013, 4155, 3084),
    ],
)  # fmt: skip
def test_real_files(data, tidy, role, name, options, year, male, female):
    counts, _ = tidy(**{role: str(data / "as-published" / "world" / name)}, **options)
    counts = counts[counts.year == year] if year else counts
    assert sums(counts, "sex") == {"male": male, "female": female}


def test_insee_against_a_plain_sum(data, tidy):
    path = data / "as-published" / "world" / "insee_population.csv"
    counts, _ = tidy(population=str(path), marks="blank=omit")
    wide = pd.read_csv(path, sep=";", decimal=",").query("annee == 2007")
    plain = {
        sex: wide.filter(regex=f"{end}$").sum().sum()
        for sex, end in (("male", "H"), ("female", "F"))
    }
    assert sums(counts[counts.year == 2007], "sex") == pytest.approx(plain)


def test_inegi_against_a_plain_sum(data, tidy):
    path = data / "as-published" / "world" / "inegi_deaths.xlsx"
    counts, account = tidy(deaths=str(path), only="reg=Total", marks="blank=0")
    unaged = account.left_out["as their age is unknown"]["year 1990"]
    assert counts[counts.year == 1990].deaths.sum() + unaged == 4262 + 3461 + 29
