"""Tables with words that the readers do not know: right, or refused with advice that works."""

import random
import re
import warnings

import pandas as pd
import pytest

import distmort
from distmort.core.ages import parse_ages
from distmort.errors import InputError
from distmort.readers import Reading

AGES = ["0-19", "20-39", "40-59", "60-79", "80-89", "90+"]
OPTION = re.compile(r'--(columns|labels|marks|only|given|sheets) "([^"]+)"|--(sum) (\w+)')


def table(header, rows):
    return "\n".join(";".join(map(str, row)) for row in [header, *rows]) + "\n"


def advice(error):
    """Each option that a message offers."""
    return [{a or c: b or d} for a, b, c, d in OPTION.findall(str(error))]


def by_age(header, *columns):
    return table(["age", *header], zip(AGES, *columns, strict=True))


BIG, NEAR, SMALL = (
    [9000, 8000, 7000, 5000, 900, 200],
    [9010, 8020, 7030, 5010, 910, 201],
    [10, 200, 3000, 40, 5, 6],
)
B, N, S = map(sum, (BIG, NEAR, SMALL))
YEARS = [(y, a, n + y, m, m + 1) for y in (2010, 2011) for a, n, m in zip(AGES, BIG, SMALL)]  # noqa: B905

ADVISED = {
    "two estimates of a year": (
        by_age(["Base 2020", "Guess 2020", "Guess 2021"], BIG, NEAR, SMALL),
        [N + S],
    ),
    "two estimates of every year": (by_age(["Base 2020", "Guess 2020"], BIG, NEAR), [B, B + N]),
    "two unknown columns alike": (by_age(["Foo", "Bar"], BIG, NEAR), [B + N, {"Foo": B, "Bar": N}]),
    "a count beside a rate": (
        by_age(["Foo", "Bar"], BIG, [0.5] * 6),
        [B + 3, {"Foo": B, "Bar": 3}],
    ),
    "a header twice": (by_age(["2020", "2020"], BIG, SMALL), [B]),
    "a measure named and not": (by_age(["2020", "population 2020"], BIG, SMALL), [B, S]),
    "an age with no number": (table(["area", "Babies", "1-4", "5+"], [["A", 1, 2, 4]]), [7, 6]),
    "an age between others": (
        table(["area", "0-4", "Mid dle", "10+"], [["A", 1, 2, 4]]),
        [7, None],
    ),
    "a header with a comma": (table(["area", "0-4", "5-9", "Old, all"], [["A", 1, 2, 4]]), [7, 3]),
    "years in a column and in headers": (
        table(["vuos", "age", "proj", "est_a_2010", "est_a_2022"], YEARS),
        [{"proj": 2 * B + 6 * 4021, "est_a_2010": 2 * S}, 4 * S + 12],
    ),
    "ages under an unknown header": (table(["Kor", "population"], [[0, 1], [5, 2], [9, 4]]), [7]),
    "sexes as codes": (table(["sex", "age", "n"], [[1, "0+", 1], [2, "0+", 2]]), [3]),
    "an age turned into a date": (
        table(["age", "n"], [["0-4", 1], ["05-Sep", 2], ["10+", 4]]),
        [7],
    ),
}


@pytest.mark.parametrize(("text", "totals"), ADVISED.values(), ids=list(ADVISED))
def test_each_piece_of_advice_gives_the_total_that_it_promises(write, tidy, text, totals):
    path = write("t.csv", text)
    with pytest.raises(InputError) as error:
        tidy(population=path)
    for options, total in zip(advice(error.value), totals, strict=True):
        for name, expected in (total if isinstance(total, dict) else {"NAME": total}).items():
            assert name == "NAME" or f'"{name}"' in str(error.value)
            chosen = {option: value.replace("NAME", name) for option, value in options.items()}
            if expected is None:
                with pytest.raises(InputError, match="gap"):
                    tidy(population=path, **chosen)
            else:
                assert tidy(population=path, **chosen)[0].exposure.sum() == expected


def test_columns_taken_for_areas_are_listed_under_check(write, tidy):
    counts, account = tidy(population=write("t.csv", by_age(["Foo", "Bar"], BIG, SMALL)))
    assert counts.exposure.sum() == B + S
    assert '"Foo", "Bar"' in account.warnings[0]


def test_sheets_of_nested_levels_are_refused_in_either_order(tmp_path, tidy):
    rows = [(f"R{d // 2}", f"D{d}", a, n + d) for d in range(4) for a, n in zip(AGES, BIG)]  # noqa: B905
    fine = pd.DataFrame(rows, columns=["region", "district", "age", "population"])
    coarse = fine.groupby(["region", "age"], as_index=False).population.sum()
    for order in (1, -1):
        with pd.ExcelWriter(path := tmp_path / "t.xlsx") as book:
            for title, frame in [("small", fine), ("large", coarse)][::order]:
                frame.to_excel(book, sheet_name=title, index=False)
        with pytest.raises(InputError) as error:
            tidy(population=path)
        counts, _ = tidy(population=path, **advice(error.value)[0])
        assert (counts.area.nunique(), counts.exposure.sum()) == (4, fine.population.sum())


@pytest.mark.parametrize(
    "labels",
    [
        ["1 évnél fiatalabb", "1–14 éves", "15–64 éves", "65 éves és idősebb"],
        ["0歳", "1～14歳", "15～64歳", "65歳以上"],
        ["Infants", "1 tot 15 jaar", "15 tot 65 jaar", "65 jaar of ouder"],
        ["0-1", "1-15", "15-65", "65+"],
        ["0-1", "1-14", "15-64", "65+"],
        ["0", "1-", "15-", "65-"],
    ],
)
@pytest.mark.parametrize("across", [False, True])
def test_ages_are_read_by_their_numbers(write, tidy, labels, across):
    long = table(["Korcsoport", "deaths"], zip(labels, [1, 2, 4, 8], strict=True))
    wide = table(["area", *labels], [["A", 1, 2, 4, 8]])
    counts, _ = tidy(deaths=write("t.csv", wide if across else long))
    assert dict(zip(counts.age, counts.deaths, strict=True)) == {0: 1, 1: 2, 15: 4, 65: 8}


@pytest.mark.parametrize("odd", ["0-6 days", "1-11 Monate", "2–14 éves"])
def test_numbers_that_leave_a_gap_or_are_not_years_are_refused(write, tidy, odd):
    rows = [["0", 1], [odd, 2], ["12-64" if "11" in odd else "15-64", 4], ["65+", 8]]
    with pytest.raises(InputError, match="cannot be read"):
        tidy(deaths=write("t.csv", table(["age", "deaths"], rows)))


def test_shared_bounds_must_be_shared_throughout():
    assert parse_ages(["0-5", "5-10", "10-15"], "t") == ({"0-5": 0, "5-10": 5, "10-15": 10}, 15)
    with pytest.raises(InputError, match="overlap"):
        parse_ages(["0-4", "5-10", "10-14", "15+"], "t")


@pytest.mark.parametrize(
    ("upper", "last"), [((0, 4, 9), "5-9"), ((1, 5, 10), "5-9"), ((0, 4, ""), 5), ((0, 4, 999), 5)]
)
def test_a_column_of_upper_bounds_closes_the_bands(write, tidy, upper, last):
    rows = zip((0, 1, 5), upper, (7, 8, 9), strict=True)
    counts, _ = tidy(deaths=write("t.csv", table(["age_from", "age_to", "deaths"], rows)))
    assert (counts.age.iloc[-1], counts.deaths.sum()) == (last, 24)


def test_a_total_in_an_unused_column_fills_the_empty_age(write, tidy):
    rows = [["", "A", "0-64", 1], ["", "A", "65+", 2], ["Total", "A", "", 3]]
    counts, _ = tidy(deaths=write("t.csv", table(["Notes", "area", "age", "deaths"], rows)))
    assert counts.deaths.tolist() == [1, 2]


def test_a_header_row_far_down_is_obeyed(write, tidy):
    text = "a note;1\n" * 300 + by_age(["population"], BIG)
    assert tidy(population=write("t.csv", text), header_row=301)[0].exposure.sum() == B


@pytest.mark.parametrize(
    "headers",
    [
        ["D0_14", "D15_64", "D65p"],
        ["P19_POP0014", "P19_POP1564", "P19_POP65P"],
        [f"Deaths - Age: {band} - Variant: estimates" for band in ("0-14", "15-64", "65+")],
    ],
)
def test_ages_among_the_other_words_of_headers(write, tidy, headers):
    role, measure = ("population", "exposure") if "POP" in headers[0] else ("deaths", "deaths")
    counts, _ = tidy(**{role: write("t.csv", table(["area", *headers], [["A", 301, 200, 407]]))})
    assert dict(zip(counts.age, counts[measure], strict=True)) == {0: 301, 15: 200, 65: 407}


def test_a_band_before_a_year_is_no_date(write, tidy):
    text = table(["area", "0-4 2019", "5-9 2019", "10+ 2019"], [["A", 301, 200, 407]])
    assert tidy(deaths=write("t.csv", text))[0].age.tolist() == [0, 5, 10]


def test_ages_across_that_are_mostly_empty(write, tidy):
    rows = [
        [f"A{i}", i + 130, *(i + 130 if j == i % 6 else "" for j in range(6))] for i in range(18)
    ]
    text = table(["area", "All ages", "Age group", *[""] * 5], [["", "", *AGES], *rows])
    counts, _ = tidy(deaths=write("t.csv", text), marks="blank=0")
    assert counts.deaths.sum() == sum(row[1] for row in rows)


def test_codes_of_sex_under_a_longer_header(write, tidy):
    text = table(["CD_SEX", "status", "age", "n"], [[1, 2, "0+", 7], [2, 1, "0+", 9]])
    counts, _ = tidy(deaths=write("t.csv", text), labels="1=male,2=female")
    assert dict(zip(counts.sex, counts.deaths, strict=True)) == {"male": 7, "female": 9}


def test_a_row_number_does_not_tell_duplicates_apart(write, tidy):
    rows = [[i, sex, 130 + i * i] for i, sex in enumerate(["male", "female"] * 2)]
    with pytest.raises(InputError, match="duplicates"):
        tidy(deaths=write("t.csv", table(["ID", "sex", "deaths"], rows)))


CAUSES = table(
    ["Cause", "Note", "sex", "age", "deaths", "population"],
    [
        [cause, note, 1, age, n, 100]
        for cause, note, n in [("Heart, other", "x", 1), ("Lung", "y", 4)]
        for age in ("0-64", "65+")
    ],
)


@pytest.mark.parametrize(
    ("options", "deaths"),
    [
        ({"only": "Cause=Heart, other"}, 2),
        ({"labels": "1=male,Heart, other=skip"}, 8),
        ({"only": "Note=y"}, 8),
        ({"only": "sex=men,cause=lung"}, 8),
        ({"columns": "Cause=why", "only": "Cause=Lung"}, 8),
    ],
)
def test_options_choose_rows(write, tidy, options, deaths):
    options = {"labels": "1=male,2=female"} | options
    assert tidy(counts=write("t.csv", CAUSES), **options)[0].deaths.sum() == deaths


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": "Caus=skip"}, 'column "Caus" of --columns. Did you mean "Cause"'),
        ({"labels": "1=male,Lunge=skip"}, 'label "Lunge" of --labels.*Did you mean "Lung"'),
        ({"only": "Cause=Lunge"}, 'Did you mean "Lung"'),
        ({"only": "Caus=Lung"}, '"Caus"'),
        ({"given": "sex=female"}, "--given cannot set it"),
        ({"given": "scale=many"}, "is no unit"),
        ({"sheets": "Table 1"}, "sheet"),
    ],
)
@pytest.mark.parametrize("command", [distmort.ingest, distmort.rates])
def test_an_option_that_names_nothing_is_refused(write, command, options, message):
    with pytest.raises(InputError, match=message), warnings.catch_warnings(action="ignore"):
        command(counts=write("t.csv", CAUSES), **{"labels": "1=male"} | options)


def test_an_option_need_only_suit_one_file(write):
    counts, areas = "area,age,deaths,exposure\nA,0,1,9\n", "Gebiet,zone\nA,N\n"
    files = {"counts": write("c.csv", counts), "areas": write("a.csv", areas)}
    assert distmort.ingest(**files, columns="Gebiet=area").deaths == 1
    assert Reading.parse({"labels": r"a\,b=skip,<=5=0-5"}).labels == {"a,b": "skip", "<=5": "0-5"}


ODD_CELLS = [
    "", "", "", "Total", "age", "Age group", "sex", "area", "year", "2020", "31.12.2020", "0",
    "1-4", "5-", "85+", "-", "-3", "1,5", "1e9", "²", "M", "Males", "ID", "deaths", "Deaths_1",
    "population 2020", "age_to", "Source: x", "Sex:", "unknown", "Foo 2020", "Foo", "rate",
    "Y_OPEN", "05-Sep",
]  # fmt: skip


def random_table(rng):
    """Rows of cells in a random layout with some columns that say nothing, and their total."""
    keys = {"age": AGES, "sex": ["Males", "Females"], "year": [2019, 2020], "area": ["N1", "S2"]}
    names = ["age", *rng.sample(["sex", "year", "area"], rng.randint(0, 3))]
    across = rng.sample([n for n in names if n != "area"], rng.randint(0, len({*names} - {"area"})))
    down = rng.sample([n for n in names if n not in across], len(names) - len(across))

    def crossed(used):
        return list(pd.MultiIndex.from_product([keys[n] for n in used])) if used else [()]

    columns, labels = crossed(across), crossed(down)
    counts = [[rng.randint(130, 1500) for _ in columns] for _ in labels]
    header = [*down, *(" ".join(map(str, column)) or "population" for column in columns)]
    rows = [[*own, *values] for own, values in zip(labels, counts, strict=True)]
    extras = {
        "ID": lambda i: i + 1,
        "Merkmal": lambda i: "p" * (i % 5 == 1),
        "Einheit": lambda i: "Anzahl",
    }
    for name in rng.sample(list(extras), rng.randint(0, 3) * ("age" in down)):
        at = 0 if name == "ID" else rng.choice([0, len(header)])
        header.insert(at, name)
        for i, row in enumerate(rows):
            row.insert(at, extras[name](i))
    titles = [["Tabelle 7"], []][: rng.choice([0, 2])]
    return [*titles, header, *rows], sum(map(sum, counts))


@pytest.mark.parametrize("seed", range(60))
def test_random_layouts_are_right_and_damaged_ones_give_no_traceback(write, seed):
    rng = random.Random(seed)
    rows, total = random_table(rng)
    if len(rows) > 4:
        account = distmort.ingest(population=write("t.csv", table(rows[0], rows[1:])))
        assert sum(row[4] for row in account.totals) == total
    for _ in range(4):
        row = rng.choice([row for row in rng.choice([rows[:3], rows]) if row])
        row[rng.randrange(len(row))] = rng.choice(ODD_CELLS)
        options = rng.choice([{}, {}, {"header_row": rng.randint(1, 5)}, {"columns": "B=age"}])
        role = rng.choice(["deaths", "population", "counts"])
        try:
            distmort.ingest(**{role: write("t.csv", table(rows[0], rows[1:]))}, **options)
        except InputError as error:
            assert str(error).strip().endswith((".", "?"))
