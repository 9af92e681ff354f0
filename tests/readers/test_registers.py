"""Registers with one row for each death: exact counts, questions, and the account."""

import gzip

import numpy as np
import pandas as pd
import pytest

import distmort
from distmort import InputError
from distmort.readers import Reading
from distmort.readers.formats.sheets import frame_sheet
from distmort.readers.register import repeats
from distmort.readers.register.dates import read_date
from distmort.readers.register.recognition import top_of
from tests.readers.registers import (
    KEYS,
    POSTCODES,
    counted,
    lookup,
    nonzero,
    people,
    population,
    register,
)

DEAD = people()
SEXES = [("male", "female"), ("M", "F"), ("Männlich", "Weiblich"), ("h", "m"), ("1", "2")]
HEADERS = {
    "record": ["Record number", "ID", "NUMERODO", "entry_no"],
    "surname": ["Surname", "Name", "Nachname"],
    "born": ["DOB", "Date of birth", "birth_date", "DTNASC", "Geburtsdatum", "fecha_nac"],
    "died": ["DOD", "Date of Death", "dateOfDeath", "DTOBITO", "Sterbedatum", "Dødsdato"],
    "age": ["Age", "age_at_death", "IDADE", "Alter"],
    "area": ["LSOA21CD", "area", "Usual residence code", "CODMUNRES"],
    "postcode": ["Postcode", "PCDR", "Home post code"],
    "sex": ["Sex", "gender", "SEXO"],
    "cause": ["Underlying cause", "ICD10", "CAUSABAS", "ucod"],
}
ORDERLESS = ["%Y-%m-%d", "%Y/%m/%d", "%Y%m%d", "%d %b %Y", "%B %d, %Y", "%d%b%Y", "%Y-%m-%dT%H:%M"]
ORDERED = [
    ["%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y %H:%M", "%d%m%Y"],
    ["%m/%d/%Y", "%m-%d-%Y", "%m/%d/%Y %H:%M:%S"],
]


@pytest.fixture
def ingest(tmp_path):
    """Count some registers, for the tidy table and the account's text."""

    def run(*registers, **options):
        files = []
        for number, table in enumerate(registers):
            files.append(
                table if not isinstance(table, pd.DataFrame) else tmp_path / f"{number}.csv"
            )
            if isinstance(table, pd.DataFrame):
                table.to_csv(files[-1], index=False)
        options.setdefault("population", population())
        account = distmort.ingest(deaths=files, out=tmp_path / "tidy.parquet", **options)
        return pd.read_parquet(tmp_path / "tidy.parquet"), str(account)

    return run


def in_random_spellings(dead, rng):
    def pick(items):
        return items[rng.integers(len(items))]

    def mixed(column, *spellings):
        return [pick(spellings)(cell) for cell in column]

    forms = [pick(ORDERLESS), pick(pick(ORDERED)), pick(ORDERLESS)][rng.integers(2) :]
    spell = [lambda day, form=form: day.strftime(form) for form in forms[: rng.integers(1, 4)]]
    if rng.random() < 0.15:
        spell = [lambda day: str((day - pd.Timestamp("1899-12-30")).days)]
    male, female = pick(SEXES)
    table = dead.assign(
        born=mixed(dead["born"], *spell),
        died=mixed(dead["died"], *spell),
        sex=dead["sex"].map({"male": male, "female": female}),
        age=mixed(dead["age"], str, "{} years".format, "{}.5".format),
        area=mixed(dead["area"], str, str.lower, " {} ".format),
        postcode=mixed(dead["postcode"], str, str.lower, lambda code: code.replace(" ", "")),
        cause=mixed(dead["cause"], str, str.lower, lambda c: c.replace(".", "").ljust(4, "X")),
    )
    place = pick(["area", "postcode"])
    columns = ["died", "sex", "cause", place, *pick([["born"], ["age"], ["born", "age"]])]
    columns += [name for name in ("record", "surname") if rng.random() < 0.6]
    options = {"crosswalk": lookup()} if place == "postcode" else {}
    options |= {"labels": "1=male,2=female"} if male == "1" else {}
    table = table[rng.permutation(columns)]
    return table.rename(columns={name: pick(HEADERS[name]) for name in columns}), options


@pytest.mark.parametrize("seed", [*range(9), 11])
def test_a_register_made_from_known_counts_gives_them_back_in_any_spelling(seed, tmp_path):
    rng = np.random.default_rng(seed)
    dead = people(seed, int(rng.choice([40, 300])))
    table, options = in_random_spellings(dead, rng)
    path = tmp_path / ["r.csv", "r.csv.gz", "r.parquet", "r.xlsx", "r.txt"][seed % 5]
    if path.suffix == ".parquet":
        table.to_parquet(path)
    elif path.suffix == ".xlsx":
        table.to_excel(path, index=False, startrow=2)
    else:
        table.to_csv(path, index=False, sep=",;\t|"[seed % 4])
    distmort.ingest(deaths=path, population=population(), out=tmp_path / "store", **options)
    store = distmort.open(tmp_path / "store")
    counts = store.counts.compute(scheduler="sync")
    assert nonzero(counts) == counted(dead)
    assert counts["exposure"].sum() == population()["population"].sum()
    by_cause = [*KEYS, "cause"]
    assert nonzero(store.causes.compute(scheduler="sync"), by_cause) == counted(dead, by_cause)


def test_typed_dates_in_a_frame_a_dask_frame_and_parquet(ingest, tmp_path):
    import dask.dataframe as dd

    typed = DEAD[["born", "died", "area", "sex"]].astype({"area": "category"})
    typed.to_parquet(tmp_path / "r.parquet")
    assert nonzero(ingest(tmp_path / "r.parquet")[0]) == counted(DEAD)
    for frame in (typed, dd.from_pandas(typed, npartitions=3)):
        distmort.ingest(deaths=frame, population=population(), out=tmp_path / "t.csv")
        assert nonzero(pd.read_csv(tmp_path / "t.csv")) == counted(DEAD)


def test_a_long_register_is_read_in_blocks_and_its_repeats_found_on_disk(
    ingest, tmp_path, monkeypatch
):
    monkeypatch.setattr(repeats, "IN_MEMORY", 5000)
    many = pd.concat([register(DEAD)] * 100, ignore_index=True).assign(record=np.arange(40_000) + 1)
    with gzip.open(tmp_path / "r.csv.gz", "wt", compresslevel=1) as file:
        pd.concat([many, many.iloc[[7, 30_000]]]).to_csv(file, index=False)
    table, account = ingest(tmp_path / "r.csv.gz")
    assert nonzero(table) == {cell: 100 * n for cell, n in counted(DEAD).items()}
    assert "repeat an earlier row: 2 rows (r.csv rows 40002, 40003)" in account


def test_the_year_is_that_of_occurrence_or_of_registration_across_files(ingest):
    table = register(DEAD, ["record", "born", "died", "registered", "area", "sex"])
    files = [rows for _, rows in table.groupby(DEAD["registered"].dt.year)]
    assert nonzero(ingest(*files)[0]) == counted(DEAD)
    found, account = ingest(*files, year_of="registration")
    late = DEAD.assign(year=DEAD["registered"].dt.year)
    assert nonzero(found) == counted(late[late["year"] < 2020]) != counted(DEAD)
    assert f"year 2020 ({(late['year'] == 2020).sum()})" in account
    with pytest.raises(InputError, match="needs the date or year of registration"):
        ingest(register(DEAD), year_of="registration")


def test_day_and_month_are_asked_for_only_where_they_matter(ingest):
    unclear = pd.DataFrame(
        {"dob": ["05/06/1940", "01/02/1950"], "dod": ["06/05/2019", "03/04/2019"]}
    )
    with pytest.raises(InputError, match=r"age in row 2 depends on it\. Give --date-order"):
        ingest(unclear, population=[])
    assert nonzero(ingest(unclear, population=[], date_order="dmy")[0], ["age"]) == {78: 1, 69: 1}
    assert nonzero(ingest(unclear, population=[], date_order="mdy")[0], ["age"]) == {79: 1, 69: 1}
    assert nonzero(ingest(unclear[1:], population=[])[0], ["age"]) == {69: 1}
    assert nonzero(ingest(unclear.assign(age=[79, 69]), population=[])[0], ["age"]) == {
        79: 1,
        69: 1,
    }
    shown = pd.concat([unclear, pd.DataFrame({"dob": ["01/25/1950"], "dod": ["01/01/2019"]})])
    assert nonzero(ingest(shown, population=[])[0], ["age"]) == {79: 1, 69: 1, 68: 1}
    both = pd.concat([shown, pd.DataFrame({"dob": ["25/01/1950"], "dod": ["01/01/2019"]})])
    with pytest.raises(InputError, match="day first in some dates and the month first in others"):
        ingest(both, population=[])


def test_two_digit_years_are_refused_where_a_child_could_be_a_centenarian(ingest):
    def short(dead):
        return register(dead).assign(
            **{n: dead[n].dt.strftime("%d-%b-%y") for n in ("born", "died")}
        )

    adults = DEAD[DEAD["age"].between(16, 99)]
    assert nonzero(ingest(short(adults))[0]) == counted(adults)
    with pytest.raises(InputError, match="could be a child or a centenarian"):
        ingest(short(DEAD))
    table, account = ingest(short(DEAD).assign(age=DEAD["age"]))
    assert nonzero(table) == counted(DEAD)
    assert "differs" not in account
    backwards = register(DEAD, ["age", "area", "sex"]).assign(
        dod=DEAD["died"].dt.strftime("%y-%m-%d")
    )
    with pytest.raises(InputError, match="may stand first or last"):
        ingest(backwards)
    assert nonzero(ingest(backwards, date_order="ymd")[0]) == counted(DEAD)


def test_faults_are_counted_and_named_by_row(ingest):
    table = register(DEAD)
    table.loc[0, "died"], table.loc[1, "died"], table.loc[2, "died"] = (
        "2019-02-30",
        "",
        "2119-01-01",
    )
    table.loc[3, "born"], table.loc[4, "born"] = "2020-01-01", ""
    table.loc[5, "area"], table.loc[6, "area"], table.loc[7, "sex"] = "W99", "", "U"
    table.loc[9, "record"], table.loc[10, "cause"] = table.loc[8, "record"], "old age"
    table = pd.concat([table, table.loc[[11]].map(str.lower), table.loc[[12]].assign(cause="A00")])
    found, account = ingest(table)
    assert nonzero(found) == counted(DEAD[8:])
    for line in (
        "with 2 deaths, as the date that gives their year is impossible: 0.csv rows 2, 4 ",
        "with 1 death, as the date that gives their year is missing: 0.csv row 3 ",
        "the dates are in the wrong order: 1 row (0.csv row 5)",
        "over 122 or unreadable: 2 rows (0.csv rows 5, 6)",
        "as their place is not among the areas: 0.csv row 7 ",
        "as their place is missing: 0.csv row 8 ",
        "neither male nor female: 1 row (0.csv row 9)",
        "about another person: 1 row (0.csv row 11)",
        "no ICD-10 code: 1 row (0.csv row 12)",
        "repeat an earlier row: 2 rows (0.csv rows 402, 403)",
        "the earlier row's was kept: 1 row (0.csv row 403)",
    ):
        assert line in account
    with pytest.raises(InputError, match="drop --strict"):
        ingest(table.drop([3, 4, 7]), strict=True, population=population().assign(population=20))


def test_a_year_that_is_covered_in_part_is_named_and_can_be_left_out(ingest):
    dead = people(1, 900)
    dead = dead[dead["died"] < "2019-09-01"]
    assert "only part of 2019" in ingest(register(dead))[1]
    table, account = ingest(register(dead), labels="year:2019=skip")
    assert nonzero(table) == counted(dead[dead["year"] == 2018])
    assert "only part" not in account + ingest(register(DEAD))[1]


@pytest.mark.parametrize(
    ("ages", "units"),
    [
        (["484", "311", "205", "503", "999", "401", "470"], None),
        (["4084", "3011", "2005", "4103", "4998", "4001", "4070"], None),
        (["1084", "2011", "4005", "1103", "9999", "1001", "1070"], None),
        (["84", "11 months", "5d", "103", "999", "18 mo", "70,9"], None),
        (["84", "11", "5", "103", "9", "1", "70"], ["1", "2", "4", "1", "9", "1", "1"]),
        (["84", "11", "300", "103", "9", "18", "70"], [*"YMDY", "", "months", "years"]),
    ],
)
def test_infants_days_and_the_codes_of_offices(ingest, ages, units):
    table = pd.DataFrame({"id": range(1, 8), "age": ages} | ({"age unit": units} if units else {}))
    found, account = ingest(table, population=[])
    assert nonzero(found, ["age"]) == {0: 2, 1: 1, 70: 1, 84: 1, 103: 1}
    assert "unreadable: 1 row (0.csv row 6)" in account


def test_dates_and_areas_in_parts_and_the_place_of_residence(ingest):
    parts = {
        f"{part}_{event}": getattr(DEAD[column].dt, unit)
        for part, unit in (("dia", "day"), ("mes", "month"), ("anio", "year"))
        for event, column in (("ocurr", "died"), ("nacim", "born"))
    }
    table = pd.DataFrame(parts).assign(sexo=DEAD["sex"], mun_ocurr=DEAD["area"][::-1].array)
    assert nonzero(ingest(table.assign(mun_resid=DEAD["area"]))[0]) == counted(DEAD)
    assert "seems not to be where people lived" in ingest(table)[1]
    halves = table.assign(ent=DEAD["area"].str[:6], mun=DEAD["area"].str[-1:])
    assert nonzero(ingest(halves, columns="ent=area,mun=area")[0]) == counted(DEAD)
    with pytest.raises(InputError, match="several columns that could be the area"):
        ingest(table.assign(ward=DEAD["area"], district=table["mun_ocurr"]))


def test_postcodes_find_the_populations_areas_and_split_ones_are_shared(ingest):
    table = register(DEAD, ["born", "died", "postcode", "sex"])
    wide = lookup().assign(district="E06000001", ward="E05000001")[
        ["district", "postcode", "ward", "lsoa"]
    ]
    assert nonzero(ingest(table, crosswalk=wide)[0]) == counted(DEAD)
    first = next(iter(POSTCODES))
    found, account = ingest(table, crosswalk=lookup()[1:])
    assert nonzero(found) == counted(DEAD[DEAD["postcode"] != first])
    assert f"with {(DEAD['postcode'] == first).sum()} deaths, as the crosswalk puts" in account
    split = pd.concat(
        [
            lookup().assign(weight=1),
            pd.DataFrame({"postcode": [first], "lsoa": "E01000002", "weight": 3}),
        ]
    )
    moved, expected = 0.75 * (DEAD["postcode"] == first).sum(), counted(DEAD, ["area"])
    expected["E01000001"] -= moved
    expected["E01000002"] += moved
    assert nonzero(ingest(table, crosswalk=split)[0], ["area"]) == expected
    with pytest.raises(InputError, match="more than one area"):
        ingest(table, crosswalk=split.drop(columns="weight"))
    with pytest.raises(InputError, match="Give --crosswalk a table of postcodes"):
        ingest(table)


def test_other_keys_and_choices_of_rows(ingest):
    dead = DEAD.assign(tenure=np.where(DEAD.index % 3, "own", "rent"), kind=DEAD.index % 5 // 4 + 1)
    table = register(dead, ["born", "died", "area", "sex", "tenure", "kind"])
    tenures = pd.concat([population().assign(tenure=each) for each in ("own", "rent")])
    found = ingest(table, population=tenures)[0]
    assert nonzero(found, [*KEYS, "tenure"]) == counted(dead, [*KEYS, "tenure"])
    assert nonzero(ingest(table, only="kind=2")[0]) == counted(dead[dead["kind"] == 2])
    assert nonzero(ingest(table, labels="kind:2=skip")[0]) == counted(dead[dead["kind"] == 1])
    assert nonzero(ingest(table, only="sex=M")[0]) == counted(dead[dead["sex"] == "male"])
    with pytest.raises(InputError, match='has the "kind" that --only asks for'):
        ingest(table, only="kind=3")


def test_a_bare_list_bands_of_age_and_a_year_in_the_name(ingest, tmp_path):
    assert nonzero(ingest(register(DEAD, KEYS).sort_values(KEYS))[0]) == counted(DEAD)
    foreign = register(DEAD, KEYS).set_axis(["kommune", "genus", "año", "edad"], axis=1)
    assert nonzero(ingest(foreign.assign(mes=DEAD["died"].dt.month))[0]) == counted(DEAD)
    lower = DEAD["age"].clip(upper=90) // 5 * 5
    bands = register(DEAD, KEYS).assign(age=[f"{a}-{a + 4}" if a < 90 else "90+" for a in lower])
    assert nonzero(ingest(bands)[0]) == counted(DEAD.assign(age=lower))
    assert nonzero(ingest(bands.assign(age=lower))[0]) == counted(DEAD.assign(age=lower))
    for year, rows in register(DEAD, KEYS).groupby("year"):
        rows.drop(columns="year").to_csv(tmp_path / f"deaths_{year}.csv", index=False)
    assert nonzero(ingest(tmp_path / "deaths_*.csv")[0]) == counted(DEAD)


def test_what_may_be_counts_is_asked_about_and_options_are_obeyed_or_refused(ingest):
    table = register(DEAD, KEYS).assign(Stand=DEAD.index % 4 + 1)
    with pytest.raises(InputError, match=r'Give --records .* "Stand=deaths"'):
        ingest(table)
    assert nonzero(ingest(table, records=True)[0]) == counted(DEAD)
    assert nonzero(ingest(register(DEAD).assign(deaths=1))[0]) == counted(DEAD)
    with pytest.raises(InputError, match='row 2: "deaths" is not 1'):
        ingest(register(DEAD).assign(deaths=DEAD.index % 2))
    with pytest.raises(InputError, match="the sex is a code"):
        ingest(register(DEAD).assign(sex=DEAD.index % 2 + 1))
    counts = DEAD.groupby(KEYS).size().rename("deaths").reset_index()
    for option in ({"year_of": "occurrence"}, {"date_order": "dmy"}):
        with pytest.raises(InputError, match="is for a register"):
            ingest(counts, **option)


def test_no_header_a_copy_and_a_table_of_another_year(ingest, tmp_path):
    register(DEAD).to_csv(tmp_path / "bare.csv", index=False, header=False)
    letters = "C=date_of_birth,D=date_of_death,E=area,F=sex"
    assert nonzero(ingest(tmp_path / "bare.csv", columns=letters)[0]) == counted(DEAD)
    with pytest.raises(InputError, match="so each would count twice"):
        ingest(register(DEAD, KEYS), register(DEAD, KEYS)[::-1])
    table = population([2018]).drop(columns="population")
    table["deaths"] = table.set_index(KEYS).index.map(counted(DEAD)).fillna(0)
    assert nonzero(ingest(table, register(DEAD[DEAD["year"] == 2019]))[0]) == counted(DEAD)


@pytest.mark.parametrize("header", ["age_{}", "Age {}", "x{}", "{}"])
def test_a_wide_table_of_counts_is_no_register(ingest, header):
    wide = pd.crosstab([DEAD["area"], DEAD["sex"]], DEAD["age"] // 30)
    found = ingest(wide.rename(columns=header.format).reset_index(), population=[])[0]
    assert found["deaths"].sum() == len(DEAD)


@pytest.mark.parametrize(
    "headers",
    [
        ["Heart diseases", "Lung diseases"],
        ["Decile 1", "Decile 2"],
        ["North region", "South region"],
    ],
)
def test_counts_under_the_names_of_causes_groups_or_places_are_no_register(headers):
    table = pd.DataFrame({"age": range(0, 90, 5)}).assign(**dict.fromkeys(headers, range(18)))
    assert top_of(frame_sheet(table), Reading()).verdict(of_deaths=True) == "other"


def test_an_unchanged_register_is_not_read_again_unless_an_option_changes(tmp_path):
    register(DEAD, ["born", "died", "registered", "area", "sex"]).to_csv(tmp_path / "r.csv")
    population().to_csv(tmp_path / "p.csv", index=False)
    files = {"deaths": tmp_path / "r.csv", "population": tmp_path / "p.csv", "out": tmp_path / "s"}
    accounts = [
        distmort.ingest(**files, year_of=y) for y in ("occurrence", "occurrence", "registration")
    ]
    assert ["not read again" in str(account) for account in accounts] == [False, True, False]


def test_every_day_of_a_leap_year_in_every_spelling():
    for day in pd.date_range("2000-01-01", "2000-12-31", freq="5D").union(
        [pd.Timestamp("2000-02-29")]
    ):
        number = int(day.strftime("%Y%m%d"))
        assert {read_date(day.strftime(form))[:2] for form in ORDERLESS} == {(number, number)}
        for order, forms in enumerate(ORDERED):
            assert {read_date(day.strftime(form))[order] for form in forms} == {number}
