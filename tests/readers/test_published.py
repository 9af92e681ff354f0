"""Files byte for byte as their publishers saved them, against tables that others made of them."""

import pandas as pd
import pytest

from distmort.readers import Reading, read_areas, read_counts

CELL = ["area", "sex", "year", "age"]


def assert_same(found, expected, keys=CELL):
    found, expected = (t.set_index(keys)[["deaths", "exposure"]] for t in (found, expected))
    assert found.astype(float).to_dict("index") == expected.astype(float).to_dict("index")


@pytest.fixture
def published(data):
    return lambda name: str(data / "as-published" / name)


@pytest.fixture
def ons_2014(published):
    deaths, population = "ons_deaths_by_area_2014.csv", "ons_population_2014_*.csv"
    return {"deaths": published(deaths), "population": published(population)}


def test_ons_2014_gives_the_districts(data, ons_2014, tidy):
    areas = str(data / "england-districts" / "areas.csv")
    counts, account = tidy(**ons_2014, areas=areas, merge="Isles of Scilly=Cornwall")
    assert_same(counts, pd.read_csv(data / "england-districts" / "counts.csv"))
    assert account.deaths == 468_875
    assert account.deaths + account.deaths_left_out == 245_142 + 256_282  # England and Wales
    assert "populations were merged" not in str(account)


def test_ons_2014_with_no_options_reports_scilly(ons_2014, tidy):
    counts, account = tidy(**ons_2014)
    assert counts[counts.area.str.startswith("E")].deaths.sum() == 468_875
    assert counts[counts.area.str.startswith("W")].deaths.sum() == 15_341 + 16_098
    assert '--merge "Isles of Scilly=Cornwall"' in str(account)
    assert "Usual residence outside England and Wales (1,110)" in str(account)
    assert not counts.area.str.match("S|N").any()


def test_the_decile_file_gives_the_deciles(data, published):
    reading = Reading.parse({"columns": "dimd=imd_decile"})
    counts, end, _ = read_counts(published("deaths_and_population_by_decile.csv"), reading)
    expected = pd.read_parquet(data / "england-deciles" / "counts.parquet")
    assert_same(counts, expected, ["imd_decile", "sex", "year", "age"])
    assert end is None and set(counts) == set(expected)


def test_causes_do_not_multiply_the_exposure(published, tidy):
    files = published("ons_deaths_by_cause_decile.csv"), published("ons_population_by_decile.csv")
    counts, account = tidy(deaths=files[0], population=files[1])
    deaths, population = (pd.read_csv(file, thousands=",") for file in files)
    assert counts.exposure.sum() == population.iloc[:, 3:].sum().sum()
    assert counts.deaths.sum() == deaths[deaths.year > 2000].iloc[:, 4:].sum().sum()
    assert account.deaths_left_out == deaths[deaths.year <= 2000].iloc[:, 4:].sum().sum()
    diabetes, _ = tidy(deaths=files[0], population=files[1], only="cod=11 Diabetes")
    assert diabetes.exposure.equals(counts.exposure)
    chosen = deaths.query("year > 2000 and cod == '11 Diabetes'")
    assert diabetes.deaths.sum() == chosen.iloc[:, 4:].sum().sum()


def test_statistics_denmark(data, published, tidy):
    expected = pd.read_parquet(data / "denmark-municipalities" / "counts.parquet")
    population = expected.drop(columns="deaths")
    counts, account = tidy(deaths=published("denmark_FOD207_deaths.xlsx"), population=population)
    assert_same(counts, expected)
    assert account.excess == 552


def test_a_sheet_for_each_sex_and_measure(published, tidy):
    file = published("district_sheets_2014.xlsx")
    counts, account = tidy(counts=file)
    assert len(account.warnings) == 1 and "are a copy of" in account.warnings[0]
    rates = pd.read_excel(file, "female_rate", index_col=0, engine="calamine")
    females = counts.query("sex == 'female'").set_index(["area", "age"])
    ours = (females.deaths / females.exposure).unstack().loc[rates.index]
    assert ours.to_numpy() == pytest.approx(rates.to_numpy())


@pytest.mark.parametrize(
    ("name", "areas", "ages", "people"),
    [
        ("nomis_population_2011.tsv", 391, 91, 63_285_145),  # ONS: the UK in mid-2011
        ("nomis_stacked_blocks.csv", 34_753, 4, 56_075_912),  # England and Wales at the census
        ("ons_population_2015.xls", 381, 91, 65_110_034),
    ],
)
def test_populations_add_up_to_their_countries(published, tidy, name, areas, ages, people):
    table, _ = tidy(population=published(name))
    assert (table.area.nunique(), table.age.nunique()) == (areas, ages)
    assert (set(table.sex), table.exposure.sum()) == ({"male", "female"}, people)


def test_hmd_exposures(published, tidy):
    table, _ = tidy(population=published("hmd_Exposures_1x1.txt"))
    exposure = table.set_index(["year", "sex", "age"]).exposure
    assert len(exposure) == 95 * 2 * 111
    assert (exposure[1922, "female", 0], exposure[2016, "male", 110]) == (446849.54, 0.17)


def test_the_indices_of_deprivation(published):
    areas = read_areas(published("imd_2015_file_1.xlsx"), Reading()).set_index("area")
    assert len(areas) == 32_844
    assert areas.loc["E01031349", ["name", "imd_rank", "imd_decile"]].tolist() == [
        "Adur 001A",
        21352,
        7,
    ]


@pytest.mark.parametrize(
    "name",
    ["scotland/counts.csv", "england-districts/counts.csv", "germany-districts/counts.parquet"],
)
def test_tidy_files_come_back_as_they_are(data, name, recwarn):
    expected = (pd.read_csv if name.endswith("csv") else pd.read_parquet)(data / name)
    counts = read_counts(str(data / name), Reading()).counts
    assert set(counts) == set(expected) and not recwarn
    assert_same(counts, expected, [key for key in expected if key not in ("deaths", "exposure")])
