"""Each kind of layout, label and number, in a small file of its own."""

import pandas as pd
import pytest
import xlsxwriter

from distmort.errors import InputError, InputWarning
from distmort.readers import Reading, read_areas, read_counts, read_measure, read_table

pytestmark = pytest.mark.filterwarnings("ignore::distmort.InputWarning")

TIDY = "age,deaths,exposure\n0,3,1200\n1,1,5000\n5,40,91000\n"
BY_SEX = {("female", 0): 3, ("female", 5): 40, ("male", 0): 4, ("male", 5): 50}


def counts(path, **options):
    return read_counts(path, Reading.parse(options))[0]


def deaths(path, *keys, **options):
    table = read_measure(path, Reading.parse(options), "deaths")[0]
    return table.set_index([*keys, "age"] if keys else "age").deaths.to_dict()


@pytest.mark.parametrize(
    "text",
    [
        TIDY,
        TIDY.rstrip(),
        TIDY.replace("\n", "\r"),
        "AGE GROUP ; Deaths ; Pop\n<1 ; 3 ; 1.200,0\n01-04 ; 1 ; 5.000\n5+ ; 40 ; 91.000\n",
        "sep=;\nAlter;Gestorbene;Bevölkerung\nunter 1 Jahr;3;1 200\n1 bis unter 5 Jahre;1;5 000\n"
        "5 Jahre und mehr;40;91 000\nInsgesamt;44;97 200\n",
        'Life table inputs\n\nx,Deaths,Population,mx\n0,3,"1,200",0.1\n1,1,"5,000",0.2\n'
        '5,40,"91,000",0.3\n\nSource: invented\n',
        '"","age","deaths","exposure"\n"1",0,3,1200\n"2",1,1,5e3\n"3",5,40,9.1E+04\n',
        ",Under 1,1 to 4,5 and over,Total\nDeaths,3,1,40,44\nPopulation,1200,5000,91000,97200\n",
        "measure,age,value\ndeaths,0,3\ndeaths,1,1\ndeaths,5,40\nrate,0,2.5\n"
        "population,0,1200\npopulation,1,5000\npopulation,5,91000\n",
        "Deaths\nage,n\n0,3\n1,1\n5,40\n\nPopulation\nage,n\n0,1200\n1,5000\n5,91000\n",
        "age,deaths,population (thousands)\n0,3,1.2\n1,1,5\n5,40,91\n",
        "age,deaths,exposure\n0-4,4,6200\n0,3,1200\n1-4,1,5000\n5+,40,91000\nNot stated,0,0\n",
        "age deaths exposure\n  0      3     1200\n  1      1     5000\n  5+    40    91000\n",
        ",x,Dx,Nx\n0,0,3,1200\n1,1,1,5000\n2,5,40,91000\n",
        "vector,age,deaths,pop,status\nv1,0,3,1200,\nv2,1,1,5000,E\nv3,5,40,91000,\n",
        "age,deaths,Population ('000)\n0,3,1.2\n1,1,5\n5,40,91\n",
        "age,Deaths (thousands),Population (thousands)\n0,0.003,1.2\n1,0.001,5\n5,0.04,91\n",
        "Deaths in thousands\nage,n\n0,0.003\n1,0.001\n5,0.04\n\n"
        "Population\nage,n\n0,1200\n1,5000\n5,91000\n",
        "x,Dx,Ex\n0,3,1200\n1,1,5000\n5,40,91000\n",
        "ageband,count,pop\n,-,-\n0,3,1200\n1E+00,1,5000\n5,40,９１０００\n",
        "# written by a script, 2 columns\n" + TIDY + "age,deaths,exposure\n",
        "age,age_end,deaths,exposure,notes\n0,1,3,1200,\n1,5,1,5000,revised\n5,,40 p,91000,\n",
    ],
)
def test_one_table_in_many_forms(write, text):
    assert counts(write("t.csv", text)).to_dict("list") == {
        "age": [0, 1, 5],
        "deaths": [3, 1, 40],
        "exposure": [1200, 5000, 91000],
    }


@pytest.mark.parametrize(
    "text",
    [
        "Total,F0,F5,M0,M5\n97,3,40,4,50\n",
        "code,f_0_4,f_5plus,m_0_4,m_5plus\nA,3,40,4,50\n",
        "code,Females under 5,Females over 5,Males under 5,Males over 5\nA,3,40,4,50\n",
        "Age,Male,Female,Total\n0-4,4,3,7\n5+,50,40,90\n",
        ",0-4,,5+,\nArea,M,F,M,F\nA,4,3,50,40\n",
        "edad,H,M\n0,4,3\n5,50,40\n",
        "age,H,F\n0,4,3\n5,50,40\n",
        "code,m0,m5,w0,w5\nA,4,50,3,40\n",
        "sexo,edad,total\nH,0,4\nH,5,50\nM,0,3\nM,5,40\n",
        "age,n\nMales,\n0,4\n5,50\nFemales,\n0,3\n5,40\n",
        "Sex:,Males\narea,0-4,5+\nA,4,50\nSex:,Females\narea,0-4,5+\nA,3,40\n",
        "GEOGRAPHY_CODE,GENDER,GENDER_NAME,C_AGE,C_AGE_NAME,MEASURES_NAME,OBS_VALUE,OBS_STATUS\n"
        "A,1,Male,1,Aged 0 to 4,Value,4,A\nA,1,Male,2,Aged 5+,Value,50,A\n"
        "A,2,Female,1,Aged 0 to 4,Value,3,A\nA,2,Female,2,Aged 5+,Value,40,A\n"
        "A,2,Female,2,Aged 5+,Percent,93.0,A\n",
        "freq,unit,sex,age,geo\\TIME_PERIOD\t2019 \n"
        "A,NR,F,Y_LT5,BE10\t3 \nA,NR,F,Y_GE5,BE10\t40 p\n"
        "A,NR,M,Y_LT5,BE10\t4 \nA,NR,M,Y_GE5,BE10\t50 \nA,NR,T,TOTAL,BE10\t97 \n",
    ],
)
def test_sexes_in_many_forms(write, text):
    assert deaths(write("t.csv", text), "sex") == BY_SEX


def test_areas_across_the_columns_or_in_headings(write):
    expected = {("Leeds", 0): 3, ("Leeds", 5): 40, ("York", 0): 1, ("York", 5): 9}
    across = "age,Leeds,York\n0,3,1\n5,40,9\n"
    stacked = "Leeds\nage,deaths\n0,3\n5,40\n\nYork\nage,deaths\n0,1\n5,9\n"
    assert deaths(write("a.csv", across), "area") == expected
    assert deaths(write("b.csv", stacked), "area") == expected


def test_labels_stay_as_written_and_whole_numbers_become_integers(write):
    rows = [
        f"{a},{c},{d},{age},1,100"
        for a, c, d in [("0114", "1.1", 1), ("NA", "95.", 10)]
        for age in (0, 5)
    ]
    table = counts(write("t.csv", "\n".join(["area,class,decile,age,deaths,exposure", *rows, ""])))
    assert table.drop_duplicates("area")[["area", "class", "decile"]].to_numpy().tolist() == [
        ["0114", "1.1", 1],
        ["NA", "95.", 10],
    ]


def test_columns_that_options_ask_for_keep_their_names(write):
    path = write("t.csv", "LSOA11CD,Gender,REGION,age,deaths,pop\nE1,M,North,0,1,9\n")
    table = read_counts(path, Reading().wanting(["LSOA11CD", "gender", "Region"]))[0]
    row = table.iloc[0][["area", "LSOA11CD", "sex", "gender", "Region"]]
    assert row.tolist() == ["E1", "E1", "male", "male", "North"]


def test_a_year_comes_from_a_title_but_not_from_the_day_of_the_download(write):
    assert counts(write("a.csv", "Mid-2014 figures on 2011 boundaries\n" + TIDY)).year[0] == 2014
    assert "year" not in counts(write("1842fe09a2019c.csv", "Date: 2016-02-03\n" + TIDY))


def test_a_closed_last_band_is_reported(write):
    assert read_counts(write("t.csv", "age,deaths,pop\n65-69,1,9\n70-74,2,9\n"), Reading())[1] == 75


def test_exposure_beside_each_cause_counts_once(write):
    path = write("t.csv", "cause,age,deaths,pop\na,0,1,100\na,5,2,900\nb,5,4,900\n")
    assert counts(path).to_numpy().tolist() == [[0, 1, 100], [5, 6, 900]]
    assert read_counts(path, Reading().wanting(["cause"]))[0].cause.tolist() == ["a", "a", "b"]


@pytest.mark.parametrize(
    ("text", "message", "option", "expected"),
    [
        (
            "sex,age,deaths\n1,0,4\n2,0,3\n",
            'row 2: sex "1" is a code.*--labels',
            {"labels": "1=male,2=female"},
            7,
        ),
        (
            "age,deaths\n0-4,1\n05-Sep,2\n10+,3\n",
            'row 3: age "05-Sep" looks like 5-9',
            {"labels": "05-Sep=5-9"},
            6,
        ),
        (
            "area,0-4,05-Sep,10+\nA,1,2,3\n",
            'row 1: age "05-Sep" looks like 5-9',
            {"labels": "05-Sep=5-9"},
            6,
        ),
        (
            "area,80-84,over 85,over 90\nA,1,2,3\n",
            '"over 85" and "over 90" overlap',
            {"labels": "over 85=85-89"},
            6,
        ),
        ("age;deaths\n0;1,234\n", 'row 2: "1,234" is ambiguous.*--decimal', {"decimal": "."}, 1234),
        ("age,deaths\n0,-\n5,3\n", 'row 2 has "-".*--marks "-=0"', {"marks": "-=0"}, 3),
        ("age,deaths\n0,1\n5,\n", 'row 3 has no deaths.*"blank=0"', {"marks": "blank=2"}, 3),
        (
            "area,age,deaths\nA,0,c\nA,5,3\nB,0,1\nB,5,4\n",
            'row 2 has "c".*=omit',
            {"marks": "c=omit"},
            5,
        ),
        (
            "area,Babies,1-4,5+\nA,1,2,3\n",
            '"Babies" stands among the ages',
            {"columns": "Babies=<1"},
            6,
        ),
        (
            "agegroup,deaths\n" + "".join(f"{code},2\n" for code in range(1, 20)),
            "from 1 to 19, so it may number the age groups",
            {"columns": "agegroup=age"},
            38,
        ),
        ("band,deaths\n0,1\n5,2\n", 'no column "age"', {"columns": "band=age"}, 3),
        (
            "Population by age\nage,n\n0,1\n",
            "holds population, not deaths",
            {"given": "measure=deaths"},
            1,
        ),
    ],
)
def test_two_readings_stop_with_the_option_that_settles_it(write, text, message, option, expected):
    path = write("d.csv", text)
    with pytest.raises(InputError, match=f"d.csv.*{message}"):
        deaths(path)
    assert read_measure(path, Reading.parse(option), "deaths")[0].deaths.sum() == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TIDY.replace("exposure", "size"), 'no column "exposure"'),
        (TIDY.replace("exposure", "ex"), 'no column "exposure"'),
        (TIDY.replace("deaths", "deaths_per_100k"), 'no column "deaths"'),
        (TIDY.replace("deaths", "deaths per thousand"), 'no column "deaths"'),
        (TIDY.replace("deaths", "deaths/100000"), 'no column "deaths"'),
        (TIDY.replace("1,1,", "1,-1,"), 'row 3: deaths "-1" in column B is negative'),
        (TIDY.replace("5000", "lots"), 'row 3 has "lots"'),
        (TIDY.replace("5000", "inf"), 'row 3 has "inf"'),
        (TIDY.replace("1,1,5000", "1,,"), "row 3 has no deaths"),
        (TIDY.replace("5,40,91000", "5+,,"), "row 4 has no deaths"),
        (TIDY.replace("1,1,", ",1,"), "row 3: there is no age"),
        (TIDY.replace("1,1,", "1.5,1,"), 'row 3: age "1.5" cannot be read'),
        (TIDY.replace("1,1,", "999,1,"), 'row 3: age "999" cannot be read'),
        (TIDY.replace("5000", "5,000"), "row 3 has more cells"),
        (TIDY + "1,2,60\n", "row 3 and t.csv row 5 are duplicates"),
        (TIDY.replace("0,3", "0-4,3").replace("1,1", "3-9,1"), '"0-4" and "3-9" overlap'),
        (TIDY.replace("1,1,", "1-3,1,"), 'gap between ages "1-3" and "5"'),
        (TIDY + "Total,4,9000\n", "add up to 44.*but the total given is 4"),
        ("area,deaths 0,pop 0\nA,1,9\nA,1,9\n", "row 2 and t.csv row 3 are duplicates"),
        ("age,deaths,exposure\n", "has no table"),
        ("0,3,1200\n1,1,5000\n5,40,91000\n", "has no table"),
    ],
)
def test_bad_input_is_named(write, text, message):
    with pytest.raises(InputError, match=f"t.csv.*{message}"):
        counts(write("t.csv", text))


def test_a_total_that_disagrees_is_reported_and_not_counted(write):
    with pytest.warns(
        InputWarning, match=r"deaths of all ages add up to 44, but the total given is 50"
    ):
        assert counts(write("t.csv", TIDY + "All ages,50,97200\n")).deaths.sum() == 44


def test_an_area_with_no_counts_at_all_is_left_out_aloud(write):
    with pytest.warns(InputWarning, match="all their counts of deaths are missing: B"):
        assert deaths(write("t.csv", "area,0-4,5+\nA,0,2\nB,:,:\n"), "area") == {
            ("A", 0): 0,
            ("A", 5): 2,
        }


def test_onss_lsoa_workbooks_as_they_are_described(tmp_path, tidy):
    bands = ["under 1", "01 to 04", "05 to 84", "over 85"]
    with xlsxwriter.Workbook(tmp_path / "deaths.xlsx") as book:
        book.add_worksheet("Contents").write_column(0, 0, ["Deaths by LSOA", "Table 1", "Table 2"])
        for number, sex in enumerate(["Males", "Females"], 1):
            sheet = book.add_worksheet(str(number))
            sheet.write(0, 0, f"Table {number}: deaths by LSOA, mid-2023 to mid-2024")
            lead = [
                "Mid-year",
                "Local Authority code",
                "Local Authority name",
                "LSOA name",
                "LSOA code",
            ]
            sheet.write_row(2, 0, lead + [f"{sex} {band}" for band in bands])
            sheet.write_row(3, 0, [2024, "E06000001", "Hull", "E01000001", "Hull 001A", 0, 0, 2, 5])
            sheet.write_row(4, 0, [2024, "E06000001", "Hull", "E01000002", "Hull 001B", 1, 0, 3, 1])
            sheet.write_row(5, 0, [2024, "E06000002", "York", "E01000002", "Hull 001B", 0, 0, 1, 0])
    with xlsxwriter.Workbook(tmp_path / "sapelsoasyoa20222024.xlsx") as book:
        for year in (2023, 2024):
            sheet = book.add_worksheet(f"Mid-{year} LSOA 2021")
            sheet.write(0, 0, "Estimates by single year of age and sex for 2021 LSOAs")
            lead = ["LAD 2021 Code", "LAD 2021 Name", "LSOA 2021 Code", "LSOA 2021 Name", "Total"]
            sheet.write_row(3, 0, lead + [f"{sex}{age}" for sex in "FM" for age in range(91)])
            for row, end in enumerate("AB", 4):
                labels = ["E06000001", "Hull", f"E0100000{row - 3}", f"Hull 001{end}"]
                sheet.write_row(row, 0, [*labels, 182 * row, *[row] * 182])
    table, account = tidy(deaths=tmp_path / "deaths.xlsx", population=tmp_path / "sape*.xlsx")
    second = table.query("area == 'E01000002' and sex == 'male'")
    assert second[["year", "age", "deaths", "exposure"]].to_numpy().tolist() == [
        [2024, 0, 1, 5],
        [2024, 1, 0, 20],
        [2024, 5, 4, 400],
        [2024, 85, 1, 30],
    ]
    assert table.deaths.sum() == 26 and not account.warnings


def test_a_date_in_a_workbook_is_named(tmp_path):
    table = pd.DataFrame({"age": ["0-4", pd.Timestamp("2024-09-05"), "10+"], "deaths": [1, 2, 3]})
    table.to_excel(tmp_path / "d.xlsx", index=False)
    with pytest.raises(InputError, match='row 3: age "2024-09-05" looks like 5-9'):
        deaths(tmp_path / "d.xlsx")


def test_a_scale_of_one_overrides_a_header(write):
    path = write("t.csv", "age,deaths,population (thousands)\n0,3,1200\n5,40,91000\n")
    assert counts(path, given="scale=1").exposure.tolist() == [1200, 91000]


def test_one_of_two_populations_can_be_picked(write):
    path = write("t.csv", "area,age,deaths,pop_start,pop_end\nA,0,1,100,110\nA,5,2,200,210\n")
    assert counts(path, only="column=start").exposure.tolist() == [100, 200]


def test_two_spellings_of_a_group_are_pointed_out(write):
    with pytest.warns(InputWarning, match='region "South" and "SOUTH"'):
        read_areas(write("a.csv", "area,region\nA,South\nB,SOUTH\n"), Reading())


def test_a_column_of_unknown_sex(write):
    path = write("t.csv", "age,Male,Female,Unknown\n0,4,3,1\n5,50,40,2\n")
    assert deaths(path, "sex") == BY_SEX | {("unknown", 0): 1, ("unknown", 5): 2}


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for i, row in enumerate(rows):
                sheet.write_row(i, 0, row)
    return path


def test_a_sheet_of_numbers_is_never_passed_over_in_silence(tmp_path):
    path = workbook(
        tmp_path / "t.xlsx",
        notes=[["Note", "Text"], [1, "Provisional"], [2, "Rounded"]],
        first=[["area", "age", "deaths"], ["A", 0, 3], ["A", 5, 40]],
        more=[["B", 0, 7], ["B", 5, 30]],
    )
    with pytest.warns(InputWarning, match=r'Passed over: t.xlsx sheet "more"') as warned:
        assert deaths(path) == {0: 3, 5: 40}
    assert len(warned) == 1


def test_repeated_columns_are_left_only_if_they_copy_another_sheet(tmp_path):
    def sheet(*runs):
        rows = [[f"A{i}", *(n for k in runs for n in (k + i % 3, k + 7 * i))] for i in range(11)]
        return [["area", *["0-4", "5+"] * len(runs)], *rows]

    with pytest.warns(InputWarning, match=r'copy of a.xlsx sheet "males"'):
        found = deaths(
            workbook(tmp_path / "a.xlsx", females=sheet(1, 2), males=sheet(2)), "area", "sex"
        )
    assert (found["A1", "female", 5], found["A1", "male", 5]) == (8, 9)
    with pytest.raises(InputError, match=r'are duplicates.*"D:E=skip"'):
        deaths(workbook(tmp_path / "b.xlsx", females=sheet(2, 1), males=sheet(2)))


def test_places_and_classes_do_not_run_together_as_numbers(write):
    path = write("a.csv", "area,district,class\nA,1.1,1 a\nB,1.10,1 b\n")
    assert read_areas(path, Reading()).to_numpy().tolist()[1] == ["B", "1.10", "1 b"]


def test_scores_are_not_misread_or_lost(write):
    rows = "".join(f"A{i};1{i},125;10{i}\n" for i in range(7))
    with pytest.raises(InputError, match='"10,125" is ambiguous'):
        read_areas(write("a.csv", "area;score;rank\n" + rows), Reading())
    english = ("area;score;rank\n" + rows).replace(",", ".").replace(";", ",")
    assert read_areas(write("b.csv", english), Reading()).score[0] == 10.125
    with pytest.raises(InputError, match='row 3: score "2,5" does not fit'):
        read_areas(write("c.csv", 'area,score\nA,1.5\nB,"2,5"\nC,3.25\n'), Reading())


@pytest.mark.parametrize("typed", [False, True])
def test_labels_and_only_hold_for_plain_tables(write, typed):
    path = write("m.csv", "area,sex,cause,count\nA,1,x,1\nA,2,x,2\nA,1,y,3\nB,1,x,4\n")
    reading = Reading.parse({"labels": "1=male,2=female,area:B=skip", "only": "cause=x"})
    table = read_table(pd.read_csv(path) if typed else path, reading)
    assert table.to_numpy().tolist() == [["A", "male", "x", 1], ["A", "female", "x", 2]]


def test_a_wide_pandas_frame():
    frame = pd.DataFrame({"Area": [114], "deaths_0": [1], "pop_0": [9.5]})
    assert counts(frame).to_numpy().tolist() == [["114", 0, 1, 9.5]]


def test_plain_tables_lose_their_titles_and_notes(write):
    text = """
        Scores for areas, 2019

        Area code;Area name;Area (km2);Region;Score;Kind
        0114;"Väsby; Upplands";75,25;01;1.234,5;1.1
        NA;Nauru;0,021;02;..;95.

        Source: invented
        """
    areas = read_areas(write("a.csv", text, "cp1252"), Reading())
    assert areas[["area", "name", "region", "Kind"]].to_numpy().tolist() == [
        ["0114", "Väsby; Upplands", "01", "1.1"],
        ["NA", "Nauru", "02", "95."],
    ]
    assert areas["Score"].fillna(-1).tolist() == [1234.5, -1]


def test_plain_tables_of_text_or_of_one_column(write):
    pairs = read_table(write("n.csv", "area,neighbour\n01,2\n2,\n"), Reading(), ["neighbour"])
    assert pairs.fillna("").to_numpy().tolist() == [["01", "2"], ["2", ""]]
    assert read_areas(write("a.csv", "area\n7\n8\n"), Reading()).area.tolist() == ["7", "8"]
