"""The one reduction: the same sums however the counts are held, and the checks at its door."""

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import distmort
from distmort import InputError
from distmort.counts import opening as sources
from distmort.counts import partitions as pieces
from distmort.store.store import write_store

CHOICES = [
    {"by": "region,sex", "bands": "abridged"},
    {"by": "area,sex", "years": "2018-2019", "bands": "0,15,65", "ages": "15+"},
    {"by": "income_quintile", "quantiles_of": "population", "sex": "male", "open_age": 85},
    {"by": "sex", "periods": "2017,2017-2018,2018-2019"},
    {},
]


@pytest.fixture(scope="module")
def store(country, tmp_path_factory):
    return write_store(tmp_path_factory.mktemp("store"), *country, simulated=True)


def same(ours, theirs):
    pd.testing.assert_frame_equal(ours.reset_index(drop=True), theirs, check_exact=True)


@pytest.mark.parametrize(
    "choice", [{"only": "year=2018"}, {"labels": "year:2017=skip,year:2019=skip"}]
)
def test_options_for_reading_reach_tidy_counts_of_any_size(country, choice, tmp_path, monkeypatch):
    counts, path = country[0], tmp_path / "counts.parquet"
    counts.to_parquet(path)
    monkeypatch.setattr(sources, "LARGE_ROWS", 1)
    for source in (counts, path):
        found = distmort.rates(source, **choice)["deaths"].item()
        assert found == counts.query("year == 2018")["deaths"].sum()


def test_options_for_reading_may_be_meant_for_the_areas(country, store):
    counts, areas = country
    for source in (store, dd.from_pandas(counts, npartitions=2)):
        with pytest.raises(InputError, match='"columns" names "Sex", but it acts on files'):
            distmort.rates(source, areas=areas, columns="Sex=skip")
        options = {"by": "region", "labels": {f"region:{areas.region[0]}": "Home"}}
        with pytest.warns(distmort.InputWarning, match='"labels" acts on files only'):
            (table,) = dask.compute(distmort.rates(source, areas=areas, **options))
        assert "Home" in set(table.region)


def test_labels_on_a_store_warn_unless_they_would_leave_rows_out(store):
    with pytest.warns(distmort.InputWarning, match='"labels" acts on files only'):
        table = distmort.rates(store, by="sex", labels="1=male,2=female")
    assert table.equals(distmort.rates(store, by="sex"))
    with pytest.raises(InputError, match="acts on files"):
        distmort.rates(store, labels="sex:male=skip")


@pytest.mark.parametrize("key", ["year", "period"])
def test_rolling_periods_in_the_counts_are_never_pooled(country, key):
    counts = country[0].rename(columns={"year": key})
    rolling = counts.assign(**{key: counts[key].map(lambda year: f"{year - 2}-{year}")})
    with pytest.raises(InputError, match=f'{key} "2015-2017" and "2016-2018", which overlap'):
        distmort.lifetable(rolling, by="sex")
    with pytest.raises(InputError, match="which overlap"):
        distmort.rates(dd.from_pandas(rolling, npartitions=2)).compute()
    by_period = distmort.rates(rolling, by=key)
    assert by_period["deaths"].tolist() == counts.groupby(key)["deaths"].sum().tolist()
    apart = rolling.replace({"2015-2017": "2011-2013", "2016-2018": "2014-2016"})
    assert distmort.rates(apart)["deaths"].item() == counts["deaths"].sum()


def test_a_model_of_areas_refuses_predictors_that_differ_by_sex(country):
    counts, areas = country
    by_sex = areas.merge(counts[["sex"]].drop_duplicates(), how="cross")
    with pytest.raises(InputError, match="a row for each sex, but this analysis takes one value"):
        distmort.risk(counts, areas=by_sex, predictors="income")


def test_sums_equal_a_merge_and_groupby(country):
    counts, areas = country
    ours = distmort.lifetable(counts, areas=areas, by="urban_rural,year")
    theirs = (
        counts.merge(areas).groupby(["urban_rural", "year", "age"])[["deaths", "exposure"]].sum()
    )
    np.testing.assert_allclose(ours[theirs.reset_index().columns], theirs.reset_index(), rtol=1e-13)


@settings(max_examples=12)
@given(st.sampled_from(CHOICES), st.sampled_from(["lifetable", "rates"]), st.integers(1, 9))
def test_partitions_and_row_order_change_no_bit(country, options, name, partitions):
    counts, areas = country
    shuffled = counts.sample(frac=1, random_state=partitions, ignore_index=True)
    lazy_areas = dd.from_pandas(areas[::-1].reset_index(drop=True), npartitions=2)
    analysis = getattr(distmort, name)
    ours = analysis(dd.from_pandas(shuffled, npartitions=partitions), areas=lazy_areas, **options)
    same(ours.compute(), analysis(counts, areas=areas, **options))


@pytest.mark.parametrize("options", CHOICES)
def test_a_store_gives_the_same_bits(country, store, options, no_compute):
    expected = distmort.lifetable(country[0], areas=country[1], **options)
    same(distmort.lifetable(store.path, **options), expected)
    counts = distmort.open(store.path).counts
    with no_compute():
        lazy = counts.mort.lifetable(**options)
        filtered = counts[counts.year > 2000].mort.lifetable(areas=store.areas, **options)
    assert lazy.dtypes.to_dict() == expected.dtypes.to_dict()
    same(lazy.compute(), expected)
    same(filtered.compute(), expected)


def test_a_store_reads_only_the_files_and_columns_it_needs(store, monkeypatch):
    read, reads = pieces.read_partition, []

    def spy(part, columns):
        reads.append((part.keys["year"], part.keys["sex"], columns))
        return read(part, columns)

    monkeypatch.setattr(pieces, "read_partition", spy)
    distmort.lifetable(store, years=2018, sex="male")
    assert reads == [(2018, "male", ["age", "deaths", "exposure"])]


def test_rolling_periods_equal_separate_runs(country):
    periods = ["2017-2018", "2017-2019", "2018-2019"]
    ours = distmort.rates(country[0], by="area", periods=periods)
    for period in periods:
        alone = distmort.rates(country[0], by="area", years=period)
        same(ours[ours.period == period].drop(columns="period"), alone)


@pytest.mark.parametrize("dropped", [[], [181], list(range(91, 182)), [90, 181]])
def test_runs_of_ages_are_only_a_short_cut(country, dropped):
    counts = country[0].drop(dropped).astype({"area": "category", "sex": "category"})
    options = {"by": "area,sex", "years": "2017-2018", "ages": "1+", "bands": "abridged"}
    shuffled = counts.sample(frac=1, random_state=1)
    same(distmort.lifetable(counts, **options), distmort.lifetable(shuffled, **options))


def test_empty_partitions_and_age_labels(country):
    counts = country[0].assign(age=country[0].age.astype(str).replace("90", "90+"))
    lazy = dd.from_pandas(counts, npartitions=6)
    ours = distmort.lifetable(lazy[lazy.year == 2018], by="area").compute()
    same(ours, distmort.lifetable(country[0], by="area", years=2018))


def test_an_area_with_no_group_keeps_its_deaths(country):
    counts, areas = country
    areas = areas.assign(region=areas.region.mask(areas.index < 3))
    ours = distmort.rates(counts, areas=areas, by="region")
    assert ours.region.isna().tolist() == [False] * 9 + [True]
    assert ours.deaths.sum() == counts.deaths.sum()


def test_groups_that_differ_by_sex(country):
    counts, areas = country
    groups = areas[["area"]].merge(pd.DataFrame({"sex": ["female", "male"]}), how="cross")
    groups["group"] = np.random.default_rng(1).integers(1, 4, len(groups))
    ours = distmort.rates(counts, areas=[areas, groups], by="group,urban_rural")
    theirs = counts.merge(groups).merge(areas).groupby(["group", "urban_rural"]).deaths.sum()
    assert ours.deaths.tolist() == theirs.tolist()
    with pytest.raises(InputError, match=r'no row for area "\w+", sex "male"'):
        distmort.rates(counts, areas=groups.query("sex == 'female'"), by="group")


def test_quantile_groups(country):
    counts, areas = country
    ours = distmort.rates(counts, areas=areas, by="deprivation_decile,area")
    assert ours.groupby("deprivation_decile").size().tolist() == [6] * 10
    assert areas.area[areas.deprivation.idxmax()] in set(ours.area[:6])
    ours = distmort.rates(counts, areas=areas, by="deprivation_decile,area", first_group="lowest")
    assert areas.area[areas.deprivation.idxmin()] in set(ours.area[:6])
    big = counts.assign(exposure=counts.exposure * np.where(counts.area < "SIM000020", 4, 1))
    people = distmort.rates(big, areas=areas, by="x_tertile", quantiles_of="population").exposure
    assert (people / people.sum()).tolist() == pytest.approx([1 / 3] * 3, abs=0.03)


def changed(counts, column, value):
    return counts.assign(**{column: counts[column].mask(counts.index == 7, value)})


@pytest.mark.parametrize("lazy", [False, True])
@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda c: c.drop(columns="exposure"), {}, "exposure"),
        (lambda c: changed(c, "deaths", -1), {}, r'deaths "-1" for area "SIM000001".*age 7'),
        (lambda c: changed(c, "exposure", np.nan), {}, "no exposure for area"),
        (lambda c: changed(c, "exposure", np.inf), {}, 'exposure "inf"'),
        (lambda c: changed(c, "age", -3), {}, "age -3"),
        (lambda c: changed(c, "area", None), {}, "no area for"),
        (lambda c: changed(c, "age", 8), {}, "more than one row for .*age 8"),
        (lambda c: pd.concat([c, c[70:71]]), {}, "more than one row for .*age 70"),
        (lambda c: c.replace("SIM000001", "ZZ"), {"by": "region"}, 'area "ZZ", not found'),
        (lambda c: changed(c, "sex", "persons"), {}, "but the total given is"),
        (lambda c: changed(c.astype({"age": "str"}), "age", "5-9"), {}, "overlap"),
        (lambda c: c[:0], {}, "no rows"),
        (lambda c: c, {"years": "2016-2019"}, "no rows for 2016"),
        (lambda c: c, {"years": 2019, "periods": "2018-2019"}, "cut the periods short"),
        (lambda c: c, {"sex": "men"}, 'no rows for sex "men"'),
        (lambda c: c.drop(columns="year")[:91], {"years": 2019}, 'no column "year"'),
    ],
)
def test_bad_counts_get_one_clear_error(country, spoil, options, message, lazy):
    counts = spoil(country[0]).reset_index(drop=True)
    with pytest.raises(InputError, match=message):
        if lazy:
            counts = dd.from_pandas(counts, npartitions=4)
            distmort.lifetable(counts, areas=country[1], **options).compute()
        else:
            distmort.lifetable(counts, areas=country[1], **options)


def test_an_area_listed_twice_is_refused(country):
    counts, areas = country
    with pytest.raises(InputError, match="more than one row for area"):
        distmort.rates(counts, areas=pd.concat([areas, areas[:1]]), by="region")
