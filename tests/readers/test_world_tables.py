"""Small made-up tables in the forms of statistical offices round the world."""

import numpy as np
import pandas as pd
import pytest

from distmort.errors import InputError

AGES = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"]


def checks(account):
    return " ".join(account.cautions())


def test_people_of_unknown_age_are_listed(write, tidy):
    path = write("p.csv", "age,population\n0-64,900\n65+,300\nAge not stated,27\n")
    counts, account = tidy(population=path)
    assert counts.exposure.sum() == 1200 and "27 people" in checks(account)


QUARTERS = "Quarter,0-64,65+\n2010Q1,80,20\n2010Q2,81,21\n2023Q2,90,35\n"


@pytest.mark.parametrize("title", ["", "Population (1991+)\n", "Population, 1991 series\n"])
def test_a_chosen_quarter_gives_the_year(write, tidy, title):
    counts, _ = tidy(population=write("p.csv", title + QUARTERS), only="Quarter=2023Q2")
    assert set(counts.year) == {2023} and counts.exposure.sum() == 125


def test_months_of_several_years_take_no_one_year(write, tidy):
    deaths = write("d.csv", "month,0-64,65+\n2019M12,1,5\n2020M01,2,6\n")
    with pytest.raises(InputError, match="several years"):
        tidy(deaths=deaths, population=write("p_2020.csv", "age,pop\n0-64,900\n65+,300\n"))


@pytest.mark.parametrize("title", ["Population (1991+)", "Population since 1971"])
def test_the_start_of_a_series_is_not_its_year(write, tidy, title):
    counts, _ = tidy(population=write("p.csv", f"{title}\nage,count\n0-64,900\n65+,300\n"))
    assert "year" not in counts


def by_age(header, values):
    return f"age,{header}\n" + "".join(f"{a},{v}\n" for a, v in zip(AGES, values, strict=True))


def test_people_with_fractions_may_be_thousands(write, tidy):
    values = [f"{200 - 7 * i}.{i % 4 + 1}" for i in range(18)]
    path = write("p.csv", by_age("population", values))
    assert "scale=1000" in checks(tidy(population=path)[1])
    counts, account = tidy(population=path, given="scale=1000")
    assert counts.exposure[0] == 200_100 and "no unit" not in checks(account)
    assert not checks(tidy(population=write("e.csv", by_age("exposure", values)))[1])
    assert not checks(tidy(population=write("m.csv", by_age("population", [10.5] * 18)))[1])


@pytest.mark.parametrize(("total", "is_doubted"), [(700.4, False), (720.4, True)])
def test_rounding_is_no_disagreement(write, tidy, total, is_doubted):
    rows = f"age,group,exposure\n0+,Total,{total}\n0+,a,300.1\n0+,b,400.2\n"
    assert ("add up" in checks(tidy(population=write("p.csv", rows))[1])) == is_doubted


@pytest.fixture
def towns():
    sizes = np.random.default_rng(1).integers(900, 1100, (8, 18))
    return pd.DataFrame(sizes, [f"Town {letter}" for letter in "abcdefgh"], AGES)


def test_a_slip_in_one_cell_does_not_hide_a_total(write, tidy, towns):
    north, south = towns[:4], towns[4:]
    table = pd.concat([north.sum().to_frame("North").T, north, south.sum().to_frame("South").T])
    table = pd.concat([table, south])
    table.loc["Town b", "10-14"] += 60
    counts, _ = tidy(population=write("p.csv", table.to_csv(index_label="area")))
    assert set(counts.area) == set(towns.index)


def test_parts_of_a_total_do_not_hold_each_other(write, tidy, towns):
    table = towns[:2].mul([3, 1], axis=0)
    table.loc["Whole state"] = table.sum()
    counts, account = tidy(population=write("p.csv", table.to_csv(index_label="area")))
    assert counts.area.nunique() == 2 and "large enough" not in checks(account)


def test_a_sum_of_the_ages_is_no_key(write, tidy, towns):
    towns.insert(0, "Kokonais", towns.sum(axis=1))
    counts, _ = tidy(population=write("p.csv", towns.to_csv(index_label="area")))
    assert list(counts) == ["area", "age", "exposure"]


def test_codes_and_undivided_keys_are_no_areas(write, tidy):
    rows = """
        ,,,,0 years,1-64 years,65 years or older
        1,Male,-99999,Citizenship - total,3,20,70
        2,Female,-99999,Citizenship - total,2,10,80
    """
    population = write("p.csv", "sex,0,1-64,65+\nmale,90,900,300\nfemale,90,900,400\n")
    counts, _ = tidy(deaths=write("d.csv", rows), population=population)
    assert "area" not in counts and counts.deaths.sum() == 185


@pytest.mark.parametrize("row", ["Alter - Total,1200", "Median age,41.3"])
def test_summaries_among_the_ages(write, tidy, row):
    counts, account = tidy(population=write("p.csv", f"age,pop\n0-64,900\n65+,300\n{row}\n"))
    assert counts.exposure.tolist() == [900, 300] and not checks(account)


def test_rows_with_no_label_can_be_skipped(write, tidy):
    path = write("p.csv", "age,2019,2020\n0-64,900,910\n65+,300,310\n,0.33,0.34\n")
    with pytest.raises(InputError, match="age:blank=skip"):
        tidy(population=path)
    assert tidy(population=path, labels="age:blank=skip")[0].exposure.sum() == 2420


def test_unknown_words_for_bands_that_changed(write, tidy):
    early, late = ["0~14歳", "15~69歳", "70歳以上"], ["0~14歳", "15~69歳", "70~84歳", "85歳以上"]
    rows = [f"{year},{age},10\n" for year, own in ((1950, early), (2000, late)) for age in own]
    counts, _ = tidy(population=write("p.csv", "year,age,pop\n" + "".join(rows)))
    assert counts.exposure.tolist() == [10, 10, 10, 10, 10, 20]


def test_a_sheet_of_two_letters_is_an_area(tmp_path, tidy, towns):
    with pd.ExcelWriter(path := tmp_path / "p.xlsx") as book:
        for state, town, times in (("SE", "Town a", 1), ("MX", "Town b", 2), ("SP", "Town c", 2)):
            counts = (times * towns.loc[town]).rename("2020")
            counts.to_excel(book, sheet_name=state, index_label="age", startrow=1)
            book.sheets[state].write(0, 0, "Population by age")
    assert set(tidy(population=str(path))[0].area) == {"SE", "MX", "SP"}


def test_ages_as_headings_below_a_total(write, tidy):
    rows = """
        area,Males,Females
        Total,,
        North,60,66
        South,6,9
        0-14 years,,
        North,10,11
        South,1,2
        15-64 years,,
        North,30,33
        South,3,4
        65 years and over,,
        North,20,22
        South,2,3
    """
    counts, account = tidy(population=write("p.csv", rows))
    assert counts.groupby("age").exposure.sum().to_dict() == {0: 24, 15: 70, 65: 47}
    assert "The totals of population over all ages agree with their parts." in account.notes
