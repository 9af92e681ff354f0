"""The entries of England's catalog, on published files or on ones rebuilt from descriptions."""

import shutil
from pathlib import Path

import intake
import pandas as pd
import pytest

from distmort.errors import InputError
from distmort.readers import Reading, read_areas, read_measure

CATALOG = Path(__file__).parents[2] / "distmort" / "catalogs" / "england.yaml"
PLACE = {"Local Authority code": "E06000001", "LSOA code": "E01000001", "LSOA name": "Hull 001A"}


def entry(name):
    return f"distmort://england.yaml#{name}"


def deaths(name):
    table = read_measure(entry(name), Reading(), "deaths").counts
    return table.set_index(["sex", "age"]).deaths.to_dict()


@pytest.fixture(autouse=True)
def downloads(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "downloads").mkdir()


def workbook(name, sheets):
    with pd.ExcelWriter(f"downloads/{name}.xlsx") as book:
        for title, row in sheets.items():
            pd.DataFrame([row]).to_excel(book, sheet_name=title, startrow=3, index=False)


def test_a_catalog_that_is_not_shipped_is_refused():
    with pytest.raises(InputError, match=r'Did you mean "england\.yaml"'):
        read_areas("distmort://englnd.yaml#deprivation", Reading())


def test_lsoa_workbooks_and_the_lookup(write, tidy):
    sheets = {
        s: {"Mid-year": 2024, **PLACE, f"{s} under 85": 2, f"{s} over 85": 4}
        for s in ("Males", "Females")
    }
    workbook("lsoa_deaths", sheets)
    people = {f"{sex}{age}": 1 for sex in "FM" for age in range(91)}
    workbook("lsoa_population", {"Mid-2024 LSOA 2021": {"LSOA 2021 Code": "E01000009", **people}})
    write("downloads/lsoa_lookup.csv", "LSOA11CD,LSOA21CD,CHGIND\nE01000001,E01000009,M\n")
    files = {"deaths": entry("lsoa_deaths"), "population": entry("lsoa_population")}
    for lookup, area in (("lsoa_2011_to_2021", "E01000009"), ("lsoa_2021_to_2011", "E01000001")):
        table, _ = tidy(**files, crosswalk=entry(lookup))
        assert table.iloc[-1].tolist() == [area, "male", 2024, 85, 4, 6]


def test_the_edition_with_two_open_bands():
    row = {**PLACE, "Males under 85": 1, "Males over 85": 2, "Males over 90": 3}
    workbook("lsoa_deaths_to_90", {"1": row})
    assert deaths("lsoa_deaths_to_90") == {("male", 0): 1, ("male", 85): 2, ("male", 90): 3}


def test_the_long_edition_and_nomis(write):
    write("downloads/lsoa_deaths_long.csv", "LSOA11,REGYR,SEX,AGEGROUP,Deaths\nE1,2019,2,85+,1\n")
    assert deaths("lsoa_deaths_long") == {("female", 85): 1}
    header = "DATE,GEOGRAPHY_CODE,GENDER,AGE,AGE_NAME,OBS_VALUE"
    write("downloads/nomis_deaths.csv", f"{header}\n2019,E1,1,20,Aged 90 and over,5\n")
    assert deaths("nomis_deaths") == {("male", 90): 5}


def test_deprivation_also_opens_in_plain_intake(write):
    header = "LSOA code (2011),LSOA name (2011),Index of Multiple Deprivation (IMD) Score"
    write("downloads/deprivation.csv", f"{header}\nE01000001,Hull 001A,6.208\n")
    areas = read_areas(entry("deprivation"), Reading())
    assert areas.to_dict("records") == [
        {"area": "E01000001", "name": "Hull 001A", "imd_score": 6.208}
    ]
    pd.testing.assert_frame_equal(intake.open_catalog(str(CATALOG))["deprivation"].read(), areas)


def test_plain_intake_gives_tidy_counts(write):
    write("elsewhere/lsoa_deaths_long.csv", "LSOA11,REGYR,SEX,AGEGROUP,Deaths\nE1,2019,2,85+,1\n")
    catalog = intake.open_catalog(str(CATALOG))(folder="elsewhere")
    tidy = [{"area": "E1", "sex": "female", "year": 2019, "age": 85, "deaths": 1}]
    assert catalog["lsoa_deaths_long"].read().to_dict("records") == tidy
    assert deaths("lsoa_deaths_long?folder=elsewhere") == {("female", 85): 1}


def test_published_files(data, tidy):
    published = data / "as-published"
    shutil.copy(published / "ons_deaths_by_area_2014.csv", "downloads/district_deaths.csv")
    shutil.copy(published / "ons_population_2015.xls", "downloads/district_population.xls")
    shutil.copy(published / "nomis_population_2011.tsv", "downloads/nomis_population.csv")
    assert tidy(deaths=entry("district_deaths"))[1].deaths == 501_424
    assert tidy(population=entry("district_population"))[0].exposure.sum() == 65_110_034
    assert tidy(population=entry("nomis_population"))[0].exposure.sum() == 63_285_145


def test_a_wrong_entry_or_a_catalog_that_names_code_is_refused(write):
    with pytest.raises(InputError, match='Did you mean "lsoa_deaths"'):
        deaths("lsoa_death")
    text = CATALOG.read_text().replace("distmort.intake:TidyReader", "builtins:print")
    with pytest.raises(InputError, match="could run any code"):
        read_areas(write("c.yaml", text) + "#deprivation", Reading())
