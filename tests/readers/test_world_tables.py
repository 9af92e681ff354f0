"""Small made-up tables in the forms of statistical offices round the world."""

import numpy as np
import pandas as pd
import pytest

import distmort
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


def test_sheets_that_tell_no_series_apart_are_no_areas(tmp_path, tidy, towns):
    sheets = {"Table 1": ("males", towns), "Table 2": ("females", towns + 7)}
    with pd.ExcelWriter(path := tmp_path / "p.xlsx") as book:
        for name, (sex, table) in (sheets | {"Table 3": ("persons", 2 * towns + 7)}).items():
            table = table.rename_axis("Shire").reset_index()
            table.insert(0, "No", range(11, 19))
            total = ["", f"TOTAL {sex.upper()} AUSTRALIA", *table[AGES].sum()]
            table = pd.concat([table, pd.DataFrame([total], columns=table.columns)])
            table.to_excel(book, sheet_name=name, index=False, startrow=1)
            book.sheets[name].write(0, 0, f"Population, {sex}")
    counts, account = tidy(population=str(path))
    by_sex = counts.groupby("sex").exposure.sum()
    assert by_sex.to_dict() == {sex[:-1]: own.sum().sum() for sex, own in sheets.values()}
    assert "area" not in counts and counts.Shire.nunique() == 8
    assert "The totals of population over all sexes agree with their parts." in account.notes


def test_each_sex_may_have_its_own_word_for_the_total(write, tidy):
    rows = [
        f"{sex},{cause},{n},{5 * n}\n"
        for sex, size in (("male", 100), ("female", 120))
        for cause, n in ((f"All deaths of {sex}s", size), ("Cancer", 30))
    ]
    counts, _ = tidy(deaths=write("d.csv", "sex,cause,0-64,65+\n" + "".join(rows)))
    assert counts.groupby("sex").deaths.sum().to_dict() == {"male": 600, "female": 720}


def test_a_label_in_a_second_language_is_no_heading(write, tidy):
    rows = "Deaths\nYears,\nAge,2019,2020\nTotal,16,19\n0-64,4,5\n65+,11,12\nOkänt,,\nUnknown,1,2\n"
    counts, account = tidy(deaths=write("d.csv", rows))
    assert list(counts) == ["year", "age", "deaths"] and not account.warnings


def test_blocks_of_years_that_span_their_sexes(write, tidy):
    block = (
        "Edad,{0},,,,{1},,\n" + ",Ambos sexos,Varones,Mujeres" + ",,Ambos sexos,Varones,Mujeres\n"
    )
    block += "".join(f"{age},30,14,16,,32,15,17\n" for age in AGES)
    counts, account = tidy(
        population=write("p.csv", block.format(2010, 2011) + block.format(2012, 2013))
    )
    assert counts.groupby("year").exposure.sum().to_dict() == {
        2010: 540,
        2011: 576,
        2012: 540,
        2013: 576,
    }
    assert "The totals of population over all sexes agree with their parts." in account.notes


def test_codes_before_unknown_and_total_ages(write, tidy):
    rows = "AGE: Age,deaths\nA064: 0-64,5\nA65: 65+,9\n999: Not stated,1\nTOT: All ages,15\n"
    counts, account = tidy(deaths=write("d.csv", rows))
    assert counts.deaths.tolist() == [5, 9] and account.deaths_left_out == 1


def test_the_title_that_speaks_of_ages_says_the_measure(write, tidy):
    rows = "Population Division\nDeaths by age group\nEstimates 1950 - 2015\nPeriod,0-64,65+\n"
    path = write("t.csv", rows + "1950-1955,3,4\n1955-1960,50,60\n")
    assert "year" not in tidy(deaths=path)[0]
    assert set(tidy(deaths=path, only="Period=1955-1960")[0].year) == {"1955-1960"}
    with pytest.raises(InputError, match="holds deaths"):
        tidy(population=path)


def test_numbered_age_groups_under_an_unknown_header(write, tidy):
    rows = "".join(f"{i},{900 - 9 * i}\n" for i in range(21))
    with pytest.raises(InputError, match="may number the age groups"):
        tidy(population=write("p.csv", "EDAT_Q,population\n" + rows))
    _, account = tidy(population=write("q.csv", "Q5,population\n" + rows), columns="Q5=age")
    assert "may number the age groups" in checks(account)


@pytest.mark.parametrize("only", [{}, {"only": "Measure=Resident population"}])
def test_measures_beside_the_one_that_is_wanted(write, tidy, only):
    kinds = [(1, "Resident population", 900), (2, "Change", -5), (3, "Percentage change", 0.5)]
    rows = [f"{code},{name},{age},{n}\n" for code, name, n in kinds for age in ("0-64", "65+")]
    counts, _ = tidy(
        population=write("p.csv", "MEASURE,Measure,Age,Value\n" + "".join(rows)), **only
    )
    assert counts.to_dict("list") == {"age": [0, 65], "exposure": [900, 900]}


def test_namesakes_in_two_states_are_named(write, tidy):
    rows = "State,County,0-64,65+\nOhio,Lake,90,20\nOhio,Pike,80,30\nUtah,Lake,70,40\n"
    assert 'more than one state has an area "Lake"' in checks(
        tidy(population=write("p.csv", rows))[1]
    )


def test_thousands_as_text_among_typed_numbers(tmp_path, tidy):
    deaths = [*range(10, 130, 10), "1,204", "1,530", "2,118", "2,950", "3,007", "1,811"]
    pd.DataFrame({"age": AGES, "deaths": deaths}).to_excel(tmp_path / "d.xlsx", index=False)
    assert tidy(deaths=str(tmp_path / "d.xlsx"))[0].deaths.sum() == 780 + 12_620


def test_a_code_and_a_name_in_another_language(write, tidy):
    counts, _ = tidy(population=write("p.csv", "Kod;Nazwa;0-64;65+\n02;Aa;9;5\n04;Bb;8;6\n"))
    assert list(counts) == ["area", "name", "age", "exposure"]


def test_omitted_series_are_listed_with_their_year(write, tidy):
    path = write("p.csv", "area,year,0-64,65+\nA,2019,,5\nA,2020,9,5\n")
    assert "A, year 2019" in checks(tidy(population=path, marks="blank=omit")[1])


@pytest.mark.parametrize("header", ["20201", "2020 1", "2020 a)", "2020²", "2020 (prov.)"])
def test_a_footnote_does_not_hide_a_year(write, tidy, header):
    path = write("d.csv", f"Age;2018;2019;{header};2021\n0-64;1;2;3;4\n65+;10;20;30;40\n")
    counts, account = tidy(deaths=path)
    assert counts[counts.year == 2020].deaths.tolist() == [3, 30] and not checks(account)


def test_a_year_that_is_not_understood_is_named(write, tidy):
    path = write("d.csv", "Age;2018;2019;2020 ennakko\n0-64;1;2;3\n65+;10;20;30\n")
    assert '"2020 ennakko" were not understood' in checks(tidy(deaths=path)[1])
    counts, account = tidy(deaths=path, columns="2020 ennakko=2020")
    assert counts.deaths.sum() == 66 and not checks(account)


def headed(name, first):
    return f"{name},{18 * first + 153}\n" + "".join(
        f"{a},{first + i}\n" for i, a in enumerate(AGES)
    )


def test_sexes_and_areas_as_totals_above_their_ages(write, tidy):
    def block(name, male, female):
        both = "".join(f"{a},{male + female + 2 * i}\n" for i, a in enumerate(AGES))
        total = f"{name},{18 * (male + female) + 306}\n"
        return total + both + headed("Männer", male) + headed("Frauen", female)

    path = write("p.csv", "Alter,2020\n" + block("Nord", 100, 110) + block("Süd", 130, 90))
    counts, account = tidy(population=path)
    assert counts[counts.age == 0].set_index(["area", "sex"]).exposure.to_dict() == {
        ("Nord", "male"): 100, ("Nord", "female"): 110, ("Süd", "male"): 130, ("Süd", "female"): 90
    }  # fmt: skip
    assert len(counts) == 72 and not checks(account)


def test_totals_below_their_ages_are_no_headings(write, tidy):
    blocks = (headed(*own).splitlines(keepends=True) for own in (("Men", 100), ("Women", 110)))
    rows = "".join("".join([*lines[1:], lines[0]]) for lines in blocks)
    with pytest.raises(InputError, match='age "Men" cannot be read'):
        tidy(population=write("p.csv", "Age,2020\n" + rows))


def test_one_population_in_two_sets_of_bands_is_not_added_up(write, tidy):
    fine = "".join(f"5 years,{age},1000\n" for age in AGES)
    path = write("p.csv", f"bands,age,pop\n{fine}broad,0-17,3600\nbroad,18+,14400\n")
    with pytest.raises(InputError, match="same people twice"):
        tidy(population=path)
    assert tidy(population=path, only="bands=5 years")[0].exposure.sum() == 18_000


def test_shared_bounds_after_an_under(write, tidy):
    rows = "unter 3 Jahre,1\n3 - 6 Jahre,2\n6 - 10,3\n10 - 15,4\n15 - 65,5\n65 und mehr,6\n"
    counts, _ = tidy(population=write("p.csv", "Alter,pop\n" + rows))
    assert counts.age.tolist() == [0, 3, 6, 10, 15, 65]


def test_labels_that_hold_age_and_sex(write, tidy):
    ages = {"00-14": 10, "15-64": 40, "65 and above": 20}
    rows = {f"Population ages {a}, male": n for a, n in ages.items()}
    rows |= {f"Population ages {a}, female": n + 1 for a, n in ages.items()}
    rows |= {"Population, total": 143, "Population ages 00-14, male (% of male population)": 14.3}
    lines = [f'Chad,"{name}",SP.{i},{n},{2 * n}\n' for i, (name, n) in enumerate(rows.items())]
    header = "Country Name,Series Name,Series Code,2019 [YR2019],2020 [YR2020]\n"
    counts, account = tidy(population=write("p.csv", header + "".join(lines)))
    assert counts.groupby("sex").exposure.sum().to_dict() == {"male": 210, "female": 219}
    assert len(counts) == 12 and not checks(account)


@pytest.fixture
def land():
    """Two regions, each of a district of 20 towns and a city that is a district too."""
    sizes = np.random.default_rng(2).integers(900, 1100, (2, 21, 18))
    rows = {"8": sizes.sum(axis=(0, 1))}
    for code, (city, *towns) in zip(("81", "82"), sizes, strict=True):
        rows |= {code: city + sum(towns), f"{code}11": city, f"{code}11000": city}
        rows |= {f"{code}15": sum(towns)}
        rows |= {f"{code}15{101 + i}": town for i, town in enumerate(towns)}
    return pd.DataFrame(rows, AGES).T


def test_a_city_that_is_also_a_district(write, tidy, land):
    counts, _ = tidy(population=write("p.csv", land.to_csv(index_label="area")))
    assert counts.area.nunique() == 42 and counts.exposure.sum() == land.loc["8"].sum()


def test_a_giant_among_nested_areas_is_named(write, tidy, land):
    land = land.drop(["81", "82"])
    land.loc["8"] = land.loc["8"] * 4 // 5
    _, account = tidy(population=write("p.csv", land.to_csv(index_label="area")))
    assert 'area "8" is large enough to include' in checks(account)


def test_working_in_the_margin_is_no_area(tmp_path, tidy, towns):
    with pd.ExcelWriter(path := tmp_path / "p.xlsx") as book:
        table = towns[:5].set_axis(range(2016, 2021)).T
        table.to_excel(book, sheet_name="Data", index_label="age")
        book.sheets["Data"].write_column(1, 7, [5012, 5344, 5170])
    assert list(tidy(population=str(path))[0]) == ["year", "age", "exposure"]


def test_a_total_whose_parts_fail_in_one_year_is_named(write, tidy, towns):
    north, south = towns[:4], towns[4:]
    table = pd.concat([north.sum().to_frame("North").T, north, south.sum().to_frame("South").T])
    table = pd.concat([table, south])
    years = pd.concat({2019: table, 2020: table.drop("Town b")}, names=["year", "area"])
    path = write("p.csv", years.to_csv())
    assert '"North" is in 2019, but not in "2020"' in checks(tidy(population=path)[1])
    counts, _ = tidy(population=path, labels="area:North=skip")
    assert counts.exposure.sum() == 2 * towns.sum().sum() - towns.loc["Town b"].sum()


@pytest.mark.parametrize(("share", "advice"), [(0.96, "Rossiya=skip"), (0.82, "--areas")])
def test_a_whole_that_its_parts_exceed_is_named(write, tidy, land, share, advice):
    towns = land[land.index.str.len() == 7].rename(lambda code: f"Town {code}")
    towns.loc["Rossiya"] = (share * towns.sum()).round()
    assert advice in checks(tidy(population=write("p.csv", towns.to_csv(index_label="area")))[1])


def test_advice_on_three_codes_of_sex_gives_the_right_sum(write, tidy):
    rows = "Reference date (1 July),sex,0-64,65+\n2020,0,30,9\n2020,1,14,4\n2020,2,16,5\n"
    with pytest.raises(InputError, match="sex:0=total,1=male,2=female"):
        tidy(population=write("p.csv", rows))
    counts, _ = tidy(population=write("p.csv", rows), labels="sex:0=total,1=male,2=female")
    assert counts.groupby("year").exposure.sum().to_dict() == {2020: 39}


def test_a_row_of_underscores_is_no_header(write, tidy):
    rows = "country,0-14,15-64,65+\nAa,5,9,3\nBb,6,9,3\nCc,_,_,_\nDd,7,9,3\n"
    assert set(tidy(population=write("p.csv", rows))[0].area) == {"Aa", "Bb", "Dd"}


def test_a_year_in_the_corner_of_each_block(write, tidy):
    block = "{0},0-14,15-64,65+\nNorth,1,{1},30\nSouth,2,9,40\n"
    rows = "".join(block.format(year, n) for n, year in enumerate(["19901)", 1991, 1992]))
    counts, _ = tidy(deaths=write("d.csv", rows))
    assert counts.groupby("year").deaths.sum().to_dict() == {1990: 82, 1991: 83, 1992: 84}


def test_people_with_fractions_are_no_dates(write, tidy):
    path = write("p.csv", by_age("population", [f"{27342 + 310 * i}.5" for i in range(18)]))
    assert len(tidy(population=path)[0]) == 18


@pytest.mark.parametrize(
    "table",
    [
        "sex,age,people\nm,0-64,9\nf,0-64,8\nm,65+,3\nf,65+,4\n",
        "id,year,sex,age,pop\n1,2019,m,0-64,4\n2,2019,f,0-64,4\n3,2019,m,65+,1\n4,2019,f,65+,2\n"
        "1,2020,m,0-64,5\n2,2020,f,0-64,4\n3,2020,m,65+,2\n4,2020,f,65+,2\n",
        "Sex,Age,Exposure,M\nm,0-64,9,.1\nf,0-64,8,.1\nm,65+,3,.2\nf,65+,4,.2\n",
        "date,SP.POP.0064.MA,SP.POP.0064.FE,SP.POP.65UP.MA,SP.POP.65UP.FE\n2020,9,8,3,4\n",
    ],
)
def test_headers_that_hid_the_sexes_or_the_ages(write, tidy, table):
    counts, _ = tidy(population=write("p.csv", table))
    assert counts.groupby(["sex", "age"]).exposure.sum().tolist() == [8, 4, 9, 3]
    assert "area" not in counts


def test_totals_by_sex_beside_ages_of_both(write, tidy):
    rows = "ADM2_PCODE,Female,Male,T_00_14,T_15_64,T_65plus\nSL01,6,5,3,7,1\nSL02,7,7,4,8,2\n"
    counts, _ = tidy(population=write("p.csv", rows))
    assert counts.groupby("area").exposure.sum().to_dict() == {"SL01": 11, "SL02": 14}


def test_numbered_columns_beside_a_column_of_ages(write, tidy):
    rows = by_age("pop1,pop2,year1,year2,deaths", [f"900,950,1997,2007,{i}" for i in range(18)])
    assert tidy(deaths=write("d.csv", rows))[0].deaths.tolist() == [*range(18)]


def test_a_sex_in_unknown_words_is_not_dropped_unsaid(write, tidy):
    path = write("d.csv", "age,deaths male,deaths wahine\n0-64,9,8\n65+,3,4\n")
    assert "only the sex male was understood" in checks(tidy(deaths=path)[1])
    counts, account = tidy(deaths=path, columns="deaths wahine=female deaths")
    assert counts.deaths.tolist() == [8, 4, 9, 3] and not checks(account)


def test_a_year_beside_its_plainer_code(write, tidy):
    rows = "Year,Year Code,0-64,65+\n2021,2021,1,2\n2022 (partial),2022,3,4\n"
    assert set(tidy(deaths=write("d.csv", rows))[0].year) == {2021, 2022}


def test_the_oldest_open_band_that_has_a_count_is_used(write, tidy):
    rows = "year,0-64,65-69,70-74,65+,70+,75+\n1975,90,5,,12,7,\n2018,95,6,4,19,13,9\n"
    counts, _ = tidy(population=write("p.csv", rows))
    assert counts.exposure.tolist() == [90, 5, 7, 95, 6, 13]


def test_no_advice_swaps_one_total_for_another(write, tidy):
    rows = "who,0-64,65-Inf\nTotal Residents,90,30\nTotal Chinese,60,20\nOther races,9,3\n"
    counts, account = tidy(population=write("p.csv", rows))
    assert counts.exposure.sum() == 120 and "=skip" not in checks(account)


def test_row_numbers_out_of_order_are_no_areas(write, tidy):
    rows = ",county,age,pop\n1,Aa,0-64,9\n10,Aa,65+,3\n2,Bb,0-64,8\n7,Bb,65+,4\n"
    assert set(tidy(population=write("p.csv", rows))[0].area) == {"Aa", "Bb"}


@pytest.mark.parametrize(
    ("last", "fault"), [("65+,310", "are duplicates"), ("Total,800", "the total given is 800")]
)
def test_rows_that_contradict_the_others_stop_the_reading(write, tidy, last, fault):
    with pytest.raises(InputError, match=fault):
        tidy(population=write("p.csv", f"age,pop\n0-64,900\n65+,300\n{last}\n"))


def test_years_beyond_those_that_can_be_read_are_named(tmp_path):
    (file := tmp_path / "p.csv").write_text("Ages,2099,2100,2101\n0-64,80,81,82\n65+,20,21,22\n")
    account = distmort.ingest(population=file, out=tmp_path / "out.csv")
    assert 'the columns "2101" were not understood' in str(account).partition("Check")[2]
