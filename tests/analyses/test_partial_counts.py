"""Rates and life tables from less than full counts, and standardisation by sex."""

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest

import distmort
from distmort import InputError
from distmort.store.store import write_store


@pytest.fixture
def cases(data):
    return data.parent / "cases"


@pytest.fixture(scope="module")
def counts(country):
    """Six areas in five-year bands."""
    few = country[0][country[0].area < "SIM000007"]
    banded = few.assign(age=few.age // 5 * 5).groupby(["area", "sex", "year", "age"])
    return banded.sum().reset_index()


def expected_by_hand(counts, reference, keys):
    totals = reference.groupby([*keys, "age"])[["deaths", "exposure"]].sum()
    rows = counts.merge((totals.deaths / totals.exposure).rename("rate").reset_index())
    return (rows.exposure * rows.rate).groupby(rows.area).sum().to_numpy()


def test_the_published_wishes(cases):
    smr = distmort.rates(cases / "smr-age-sex/counts.csv", by="area", expected_by="sex").smr
    assert smr.round(2).tolist() == [99.98, 100.03]
    folder = cases / "standard-by-sex"
    asmr = distmort.rates(folder / "counts.csv", by="sex", standard=folder / "standard.csv").asmr
    assert asmr.round(2).tolist() == [687.57, 721.99]
    closed = distmort.lifetable(cases / "closed-table-extend/counts.csv", extend="kannisto")
    assert closed.ex[0] == pytest.approx(79.29, abs=0.3)
    assert round(distmort.lifetable(cases / "rates-only/rates.csv").ex[0], 3) == 59.952


@pytest.mark.parametrize("deaths", ["deaths_open.csv", "deaths_all.csv"])
@pytest.mark.parametrize("out", ["store", "counts.csv"])
def test_the_published_total_deaths(cases, deaths, out, tmp_path):
    folder, out = cases / "smr-total-deaths", tmp_path / out
    distmort.ingest(deaths=folder / deaths, population=folder / "population.csv", out=out)
    table = distmort.rates(out, by="area", reference=folder / "reference.csv")
    assert table.smr.round(2).tolist() == [100.03, 100.14] and table.asmr.isna().all()


@pytest.mark.parametrize("keys", [["sex"], ["sex", "year"]])
def test_one_smr_is_standardised_for_keys_outside_by(counts, country, keys):
    own = distmort.rates(counts, by="area", expected_by=keys)
    np.testing.assert_allclose(own.expected, expected_by_hand(counts, counts, keys))
    nation = country[0].assign(age=country[0].age // 5 * 5)
    outer = distmort.rates(counts, by="area", expected_by=keys, reference=country[0])
    np.testing.assert_allclose(outer.expected, expected_by_hand(counts, nation, keys))
    plain = distmort.rates(counts, by="area")
    assert np.allclose(own.asmr, plain.asmr) and not np.allclose(own.smr, plain.smr)


def test_a_reference_must_have_the_keys_of_expected_by(counts):
    both = counts.groupby("age")[["deaths", "exposure"]].sum().reset_index()
    with pytest.raises(InputError, match='no column "sex"'):
        distmort.rates(counts, by="area", expected_by="sex", reference=both)


def test_each_sex_takes_its_own_standard(counts):
    ages = np.arange(0, 95, 5)
    each = {
        "female": pd.DataFrame({"age": ages, "population": 100 + ages}),
        "male": pd.DataFrame({"age": ages, "population": 200 - ages}),
    }
    standard = pd.concat([each["male"].assign(sex="M"), each["female"].assign(sex="F")])
    ours = distmort.rates(counts, by="area,sex", standard=standard)
    for sex, own in each.items():
        alone = distmort.rates(counts, by="area", sex=sex, standard=own)
        np.testing.assert_allclose(ours[ours.sex == sex].asmr_upper, alone.asmr_upper)
        assert distmort.rates(counts, by="area", sex=sex, standard=standard).equals(alone)
    with pytest.raises(InputError, match="is by sex, but the result is not"):
        distmort.rates(counts, standard=standard)


def test_a_closed_table_is_extended_as_its_open_one_is(counts):
    options = {"by": "sex", "extend": "kannisto"}
    whole = distmort.lifetable(counts, open_age=85, **options)
    young = counts[counts.age < 85]
    closed = young.assign(age=young.age.map(lambda age: f"{age}-{age + 4}"))
    for ours in (
        distmort.lifetable(closed, **options),
        distmort.lifetable(counts, ages="0-84", **options),
    ):
        assert ours[["age", "ex", "ex_lower"]].equals(whole[["age", "ex", "ex_lower"]])
        assert ours.query("age >= 85").deaths.isna().all()
        assert ours.note.str.contains("stop at age 84").all()
    with pytest.raises(InputError, match='with extend "kannisto"'):
        distmort.lifetable(closed)


@pytest.fixture(scope="module")
def table(counts):
    return distmort.lifetable(counts, by="sex,year")


def test_rates_alone_give_the_table_of_their_counts(table, tmp_path):
    rates = table[["sex", "year", "age", "mx", "qx"]]
    rates.to_csv(tmp_path / "rates.csv", index=False)
    lazy = distmort.lifetable(dd.from_pandas(rates, 2), by="sex,year").compute()
    for ours in (
        lazy,
        *(distmort.lifetable(s, by="sex,year") for s in (rates, tmp_path / "rates.csv")),
    ):
        np.testing.assert_allclose(ours[["lx", "ex", "sd"]], table[["lx", "ex", "sd"]], rtol=1e-12)
        assert ours[["deaths", "exposure", "ex_lower", "ex_upper"]].isna().all(axis=None)
    one = distmort.lifetable(rates, sex="male", years=2018, ages="65+")
    assert one.ex[0] == pytest.approx(
        table.query("sex == 'male' & year == 2018 & age == 65").ex.item()
    )


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda r: r, {"by": "sex"}, "3 rates for .* cannot be pooled"),
        (lambda r: r, {"open_age": 85}, "2 rates for .* cannot be pooled"),
        (lambda r: r, {"extend": "kannisto"}, '"extend" needs counts'),
        (lambda r: r, {"confidence": 0.9}, '"confidence" needs counts'),
        (lambda r: r.drop(3), {}, 'no rate for sex "female", year 2017, age "15-19"'),
        (lambda r: r.assign(mx=r.mx * 1000), {}, "no rate per person-year"),
        (lambda r: r.assign(mx=r.mx.mask(r.index == 3)), {}, "Give a rate of zero or more"),
    ],
)
def test_rates_alone_are_never_pooled_or_guessed(table, spoil, options, message):
    with pytest.raises(InputError, match=message):
        distmort.lifetable(
            spoil(table[["sex", "year", "age", "mx"]]), **{"by": "sex,year"} | options
        )


@pytest.fixture(scope="module")
def lumped(counts):
    totals = counts.groupby(["area", "sex", "year"]).deaths.transform("sum")
    return counts.assign(deaths=totals.where(counts.age == 0, 0), lumped="yes")


def test_deaths_with_no_ages_give_an_smr_and_no_asmr(counts, lumped, tmp_path):
    full = distmort.rates(counts, by="area,sex", reference=counts)
    for source in (lumped, write_store(tmp_path, lumped)):
        ours = distmort.rates(source, by="area,sex", reference=counts)
        assert ours.filter(regex="^(smr|crude|deaths)").equals(
            full.filter(regex="^(smr|crude|deaths)")
        )
        assert ours.asmr.isna().all() and ours.note.str.contains("no ages").all()
    assert distmort.rates(lumped, by="area").smr.isna().all()


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("lifetable", {}),
        ("smooth", {}),
        ("inequality", {"group": "area"}),
        ("rates", {"ages": "0-74"}),
        ("rates", {"adjust_for": "sex"}),
        ("rates", {"reference_years": 2017}),
    ],
)
def test_deaths_with_no_ages_are_never_taken_for_those_of_infants(lumped, name, options):
    with pytest.raises(InputError, match=r"deaths with no ages|needs deaths by age"):
        getattr(distmort, name)(lumped, **options)


def test_deaths_with_no_ages_are_no_reference(counts, lumped):
    with pytest.raises(InputError, match="Give a reference by age"):
        distmort.rates(counts, reference=lumped)
