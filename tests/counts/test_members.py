"""A group whose areas differ between the years compared gets a note, and no other does."""

import dask.dataframe as dd
import pandas as pd
import pytest

import distmort
from distmort.counts.members import MEMBERS_DIFFER
from distmort.store.store import write_store


def noted(table, key="region"):
    return set(table.loc[table.note.str.contains(MEMBERS_DIFFER), key])


@pytest.mark.parametrize("name", ["lifetable", "rates"])
@pytest.mark.parametrize("dates", [{"by": "region,year"}, {"periods": "2017-2018,2019"}])
def test_an_area_that_lacks_a_year_is_noted_on_every_route(country, name, dates, tmp_path):
    counts, areas = country
    options = {"by": "region", "areas": areas, "bands": "abridged"} | dates
    analysis, (area, region) = getattr(distmort, name), areas.loc[7, ["area", "region"]]
    assert not noted(analysis(counts, **options))
    lacking = counts[(counts.area != area) | (counts.year != 2017)]
    assert noted(analysis(lacking, **options)) == {region}
    assert noted(analysis(write_store(tmp_path, lacking), **options)) == {region}
    shuffled = dd.from_pandas(lacking.sample(frac=1, random_state=1, ignore_index=True), 3)
    assert noted(analysis(shuffled, **options).compute()) == {region}


def test_only_the_years_and_sex_that_are_compared_count(country):
    counts = country[0]
    lacking = counts.query("area != 'SIM000003' or year != 2017 or sex != 'male'")
    assert noted(distmort.rates(lacking, by="sex,year"), "sex") == {"male"}
    assert noted(distmort.rates(lacking, by="year"), "year") == {2017, 2018, 2019}
    assert not noted(distmort.rates(lacking, by="sex,year", years="2018-2019"), "sex")
    assert not noted(distmort.rates(lacking, by="sex"), "sex")
    assert not noted(distmort.rates(lacking, by="area,year"), "area")


def test_one_area_in_place_of_another_is_noted(country):
    counts = country[0]
    gone = (("SIM000003", 2017), ("SIM000004", 2018), ("SIM000004", 2019))
    swapped = counts[~pd.MultiIndex.from_frame(counts[["area", "year"]]).isin(gone)]
    assert swapped.groupby("year").size().nunique() == 1
    assert noted(distmort.rates(swapped, by="year"), "year") == {2017, 2018, 2019}


def test_an_empty_cell_that_is_left_out_is_no_change_of_members(country):
    assert not noted(distmort.rates(country[0].drop([0, 90]), by="year"), "year")


def test_the_national_sums_of_a_store_are_noted(country, tmp_path):
    lacking = country[0].query("area != 'SIM000003' or year != 2017")
    assert noted(distmort.rates(write_store(tmp_path, lacking), by="year"), "year") == {
        2017,
        2018,
        2019,
    }
