"""An option is obeyed or refused, and never ignored."""

import warnings

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest

import distmort
from distmort import InputError
from distmort.analyses import load
from distmort.counts import opening
from distmort.readers import Reading
from distmort.store.store import Store, write_store

READING = {
    "columns": "exposure=skip",
    "labels": "area:SIM000002=skip",
    "marks": "9999=2",
    "only": "area=SIM000002",
    "sum": "nothing",
    "given": "place of birth=abroad,scale=1000",
    "sheets": "Table 1",
    "header_row": 3,
    "encoding": "utf-16",
    "delimiter": ";",
    "decimal": ",",
}
"""For each reading option, a value that cannot leave the table of `counts` as it is."""

SHARED = {
    "by": ({}, "sex"),
    "areas": ({"by": "region"}, "areas"),
    "quantiles_of": ({"by": "income_tertile", "areas": "areas"}, "population"),
    "first_group": ({"by": "income_tertile", "areas": "areas"}, "lowest"),
    "years": ({}, "2018"),
    "periods": ({}, "2017,2018-2019"),
    "sex": ({}, "male"),
    "ages": ({}, "65+"),
    "bands": ({}, "0,15,65"),
    "open_age": ({}, 70),
    "confidence": ({}, 0.8),
    "strict": ({"counts": "implausible"}, True),
}
OWN = {
    "lifetable": {
        "a0": ({}, 0.4),
        "extend": ({}, "kannisto"),
        "fit_ages": ({"extend": "kannisto"}, "65-84"),
        "suppress": ({"by": "area,sex,year", "ages": "65+"}, "ohid"),
    },
    "rates": {
        "standard": ({}, "standard"),
        "reference": ({}, "reference"),
        "reference_years": ({}, 2017),
        "expected_by": ({"by": "area"}, "sex"),
        "adjust_for": ({}, "sex"),
        "limits": ({}, "exact"),
        "suppress": ({"by": "area,sex,year", "ages": "0-39"}, "ohid"),
    },
}
"""For each option of an analysis, the others that it needs, and a value that changes the table."""
BY_CAUSE = {"cause", "causes"}
"""These need deaths by cause, and are tried on every route in tests/analyses/test_causes.py."""


@pytest.fixture(scope="module")
def tables(country):
    counts, areas = country
    counts = counts[counts.area < "SIM000007"]
    banded = counts.assign(age=np.where(counts.age == 0, 0, np.maximum(counts.age // 5 * 5, 1)))
    counts = banded.groupby(["area", "sex", "year", "age"]).sum().reset_index()
    counts.loc[0, "deaths"], counts.loc[18, "exposure"] = 3, 9999
    counts.loc[counts.area.isin(["SIM000005", "SIM000006"]), ["deaths", "exposure"]] *= 4
    return {
        "counts": counts,
        "implausible": counts.assign(deaths=counts.exposure),
        "areas": areas[:6],
        "standard": pd.DataFrame({"age": [0, 65], "population": [9, 1]}),
        "reference": counts.assign(deaths=2 * counts.deaths),
    }


@pytest.fixture(scope="module", params=["path", "pandas", "dask", "parquet", "store", "its frame"])
def held(request, tables, tmp_path_factory):
    """The counts, and the implausible ones, as one route takes them."""

    def hold(rows):
        folder = tmp_path_factory.mktemp("counts")
        if request.param in ("store", "its frame"):
            store = write_store(folder, rows)
            return store if request.param == "store" else store.counts.query("year > 0")
        rows.to_csv(folder / "t.csv", index=False)
        rows.to_parquet(folder / "t.parquet")
        routes = {"path": folder / "t.csv", "parquet": folder / "t.parquet", "pandas": rows}
        return routes.get(request.param, dd.from_pandas(rows, 2))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(opening, "LARGE_ROWS", 1 if request.param == "parquet" else 10**9)
        yield tables | {name: hold(tables[name]) for name in ("counts", "implausible")}


def result(name, held, options):
    """The table, or None if the options are refused."""
    values = {k: held.get(v, v) for k, v in ({"counts": "counts"} | options).items()}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", distmort.InputWarning)
        try:
            return dask.compute(getattr(distmort, name)(**values))[0]
        except InputError:
            return None


def test_every_option_is_tried():
    assert set(READING) == set(Reading.model_fields)
    for name, own in OWN.items():
        assert {"counts", *READING, *SHARED, *own} == set(load(name)[0].model_fields) - BY_CAUSE


def test_no_reading_option_is_ignored(held):
    plain = result("rates", held, {})
    tried = {option: result("rates", held, {option: value}) for option, value in READING.items()}
    assert [option for option, table in tried.items() if plain.equals(table)] == []


@pytest.mark.parametrize("option", ["labels", "only"])
def test_rows_are_chosen_alike_wherever_they_can_be(held, tables, option):
    table, counts = result("rates", held, {option: READING[option]}), tables["counts"]
    chosen = (counts.area == "SIM000002") == (option == "only")
    if isinstance(held["counts"], Store):
        assert table is None
    else:
        assert table.deaths.item() == counts.deaths[chosen].sum()


@pytest.fixture(scope="module", params=OWN)
def obeyed(request, tables):
    """An analysis, and for each of its options the table that it gives from a pandas frame."""
    name = request.param
    choices = {key: others | {key: value} for key, (others, value) in (SHARED | OWN[name]).items()}
    return name, {key: (own, result(name, tables, own)) for key, own in choices.items()}


def test_every_option_of_an_analysis_changes_its_table(obeyed, tables):
    name, tried = obeyed
    for option, (options, table) in tried.items():
        without = result(name, tables, {k: v for k, v in options.items() if k != option})
        assert (table is None) == (option == "strict"), option
        assert without is not None if table is None else not table.equals(without), option


@pytest.mark.parametrize("held", ["path", "dask", "store"], indirect=True)
def test_every_option_of_an_analysis_acts_alike_on_every_route(obeyed, held):
    name, tried = obeyed
    for option, (options, table) in tried.items():
        ours = result(name, held, options)
        assert ours is table or ours.reset_index(drop=True).equals(table), option


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("rates", {"quantiles_of": "population"}),
        ("lifetable", {"first_group": "lowest", "by": "region", "areas": "areas"}),
        ("lifetable", {"a0": 0.3, "ages": "65+"}),
        ("lifetable", {"fit_ages": "65-84"}),
        ("rates", {"expected_by": "year", "reference_years": 2017}),
    ],
)
def test_an_option_with_nothing_to_act_on_is_not_passed_over(tables, name, options):
    values = {option: tables.get(value, value) for option, value in options.items()}
    with warnings.catch_warnings(), pytest.raises((InputError, distmort.InputWarning)):
        warnings.simplefilter("error", distmort.InputWarning)
        getattr(distmort, name)(tables["counts"], **values)
