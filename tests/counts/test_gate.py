"""One gate: the same rows give the same numbers and warnings, however they are held."""

import re
import warnings

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import distmort
from distmort import InputError, InputWarning
from distmort.counts import opening
from distmort.store.store import write_store

STARTS = np.array([0, 1, *range(5, 95, 5)])
ROUTES = ("path", "pandas", "dask", "parquet")


@pytest.fixture(autouse=True)
def all_parquet_is_large(monkeypatch):
    monkeypatch.setattr(opening, "LARGE_ROWS", 1)


@pytest.fixture
def cases(data):
    return data.parent / "cases"


def held_as(route, rows, folder, partitions=3):
    if route == "path":
        rows.to_csv(folder / "counts.csv", index=False)
        return folder / "counts.csv"
    if route == "parquet":
        (parts := folder / "counts.parquet").mkdir(exist_ok=True)
        for i, own in enumerate(np.array_split(np.arange(len(rows)), partitions)):
            rows.iloc[own].to_parquet(parts / f"part.{i}.parquet", index=False)
        return parts
    return rows if route == "pandas" else dd.from_pandas(rows.reset_index(drop=True), partitions)


def outcome(analysis, source, **options):
    """The table or the error, and the warnings, without the name of the source."""

    def unnamed(message):
        return re.sub(r"[Tt]he (counts )?table|counts\.(csv|parquet)", "it", str(message))

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            (table,) = dask.compute(analysis(source, **options))
        except InputError as error:
            return unnamed(error), set()
    return table, {unnamed(w.message) for w in caught if w.category is InputWarning}


def plain_counts(rng, areas=("Alder", "Birch", "Cedar", "Damson"), years=(2018, 2019)):
    """Made-up counts with nothing to set aside."""
    keys = [areas, years, ["female", "male"], STARTS]
    rows = pd.MultiIndex.from_product(keys, names=["area", "year", "sex", "age"]).to_frame(False)
    size = rows.area.map(dict(zip(areas, rng.uniform(3000, 5000, len(areas)), strict=True)))
    people = size * np.where(rows.age < 5, 0.2 + 0.6 * rows.age, np.exp(-((rows.age / 85) ** 6)))
    exposure = rng.poisson(people * rng.uniform(0.8, 1.2, len(rows)))
    return rows.assign(
        deaths=rng.poisson(exposure * (3e-4 + 3e-5 * np.exp(0.095 * rows.age))), exposure=exposure
    )


def with_total(rows, key, label):
    others = [name for name in rows if name not in (key, "deaths", "exposure")]
    total = rows.groupby(others, sort=False)[["deaths", "exposure"]].sum().reset_index()
    return pd.concat([total.assign(**{key: label})[rows.columns], rows], ignore_index=True)


def with_causes(rows, rng, key, sparse=False):
    cancer = rng.binomial(rows.deaths, 0.3)
    causes = {"cancer": cancer, "heart": rng.binomial(rows.deaths - cancer, 0.5)}
    causes["other"] = rows.deaths - sum(causes.values())
    each = [rows.assign(deaths=deaths, **{key: name}) for name, deaths in causes.items()]
    each[:2] = [own[own.deaths > 0] for own in each[:2]] if sparse else each[:2]
    return pd.concat(each, ignore_index=True)


def labelled(ages, end=None):
    ends = dict(zip(STARTS, [*STARTS[1:], end], strict=True))
    return ages.map({x: f"{x}-{n - 1}" if n else f"{x}+" for x, n in ends.items()})


def random_table(seed):
    """Counts as they might be published, and the plain counts that they stand for."""
    rng = np.random.default_rng(seed)
    plain = rows = plain_counts(rng)

    def sometimes(chance=0.35):
        return rng.random() < chance

    if sometimes():
        rows = with_total(rows, "area", rng.choice(["Total", "Woodland", "All areas"]))
    if sometimes():
        rows = with_total(rows, "sex", "persons")
    if sometimes():
        key = rng.choice(["cause", "ailment"])
        whole, rows = rows, with_causes(rows, rng, key, sparse=key == "cause" and sometimes(0.5))
        if key == "cause" and sometimes():
            rows = pd.concat([rows, whole.assign(cause="All causes")], ignore_index=True)
    elif sometimes():
        born = rng.binomial(rows[["deaths", "exposure"]], 0.4)
        parts = [born, rows[["deaths", "exposure"]].to_numpy() - born]
        rows = pd.concat(
            rows.assign(origin=name, deaths=own[:, 0], exposure=own[:, 1])
            for name, own in zip(("abroad", "at home"), parts, strict=True)
        ).reset_index(drop=True)
        rows = with_total(rows, "origin", "Total") if sometimes(0.6) else rows
    end, form = (95 if sometimes() else None), rng.choice(["numbers", "labels", "bounds"])
    if form == "labels":
        rows = rows.assign(age=labelled(rows.age, end))
        rows = with_total(rows, "age", "All ages") if sometimes() else rows
    elif form == "bounds":
        last = dict(zip(STARTS, [*(STARTS[1:] - 1), end and end - 1], strict=True))
        rows = rows.assign(age_to=rows.age.map(last).astype("Int64"))
    if sometimes(0.25):
        rows = rows.assign(
            area=rows.area.mask((rows.area == "Birch") & (rows.year == 2018), "BIRCH")
        )
    if sometimes(0.25):
        rows = rows.assign(rate=rows.deaths / rows.exposure)
    if sometimes(0.25):
        rows = rows.sample(frac=1, random_state=seed, ignore_index=True)
    return rows, plain.assign(age=labelled(plain.age, None if form == "numbers" else end))


@pytest.mark.parametrize("seed", range(24))
def test_random_tables_give_the_same_down_every_route(seed, tmp_path):
    rows, plain = random_table(seed)
    options = {"by": ["sex", "area,year", "", "area,sex"][seed % 4]}
    options |= {"years": 2019} if seed % 3 == 0 else {}
    right = distmort.rates(plain, **options)
    sources = [held_as(route, rows, tmp_path, 1 + seed % 5) for route in ROUTES]
    outcomes = [outcome(distmort.rates, source, **options) for source in sources]
    for table, cautions in outcomes:
        assert not isinstance(table, str), table
        pd.testing.assert_frame_equal(table.reset_index(drop=True), right, check_exact=True)
        assert cautions == outcomes[0][1]


@pytest.mark.parametrize("route", ROUTES)
def test_the_published_cases(cases, route, tmp_path):
    def found(analysis, name):
        return outcome(analysis, held_as(route, pd.read_csv(cases / name), tmp_path))[0]

    assert round(found(distmort.lifetable, "frame-totals/causes.csv").ex.iloc[0], 3) == 78.796
    assert found(distmort.rates, "frame-totals/total_area.csv").deaths.item() == 2136
    assert round(found(distmort.rates, "age-to-ignored/counts.csv").asmr.item(), 3) == 755.954
    assert "ages stop at 84" in found(distmort.lifetable, "age-to-ignored/counts.csv")


@pytest.mark.parametrize("form", ["numbers", "labels"])
@pytest.mark.parametrize("age", [10, 40])
def test_a_gap_is_the_same_error_on_every_route(form, age, tmp_path):
    rows = plain_counts(np.random.default_rng(1))
    rows = rows.query(f"area != 'Cedar' or year != 2019 or sex != 'male' or age != {age}")
    rows = rows.assign(age=labelled(rows.age)) if form == "labels" else rows
    errors = {outcome(distmort.rates, held_as(route, rows, tmp_path))[0] for route in ROUTES}
    (error,) = errors
    assert f'no rows for ages "{age}-{age + 4}" of Cedar, sex male, year 2019' in error


@pytest.mark.parametrize("route", ROUTES)
def test_a_band_stays_closed_where_the_open_one_is_left_out(route, tmp_path):
    rows = plain_counts(np.random.default_rng(1)).query("sex == 'female' or age < 90")
    rows = rows.assign(age=labelled(rows.age), exposure=rows.exposure.mask(rows.age == 90, 5))
    table, _ = outcome(distmort.lifetable, held_as(route, rows, tmp_path), sex="male")
    assert table.age.iloc[-1] == 90 and table.ex.isna().all()


@pytest.mark.parametrize("hold", ["compute", "persist", "copy"])
def test_the_frame_of_a_closed_store_stays_closed(hold, tmp_path):
    plain = plain_counts(np.random.default_rng(2))
    store = write_store(tmp_path, plain[plain.age < 85], age_end=85)
    frame = getattr(store.counts, hold)()
    table, cautions = outcome(distmort.rates, frame[frame.year == 2019])
    assert table.equals(distmort.rates(plain, ages="0-84", years=2019)) and not cautions


def test_the_published_store_frames(cases, tmp_path):
    for name in ("closed", "full"):
        distmort.ingest(counts=cases / f"store-frame-open-band/{name}.csv", out=tmp_path / name)
    closed, full = (distmort.open(tmp_path / name).counts for name in ("closed", "full"))
    for frame in (closed.compute(), closed.persist()):
        assert round(outcome(distmort.rates, frame)[0].asmr.item(), 3) == 755.954
    assert "stops at the band from 80" in outcome(distmort.rates, full[full.age < 85])[1].pop()


def test_areas_with_different_open_ages_are_regrouped_or_sent_to_ingest(tmp_path):
    plain = plain_counts(np.random.default_rng(7))
    rows = plain.assign(age=labelled(plain.age))
    rows = rows.assign(age=rows.age.mask((rows.area == "Alder") & (plain.age >= 85), "85+"))
    rows = rows.groupby(["area", "year", "sex", "age"], sort=False).sum().reset_index()
    right = distmort.lifetable(plain, by="area", open_age=85)
    assert outcome(distmort.lifetable, rows, by="area")[0].equals(right)
    assert '"distmort ingest" brings' in outcome(distmort.rates, dd.from_pandas(rows, 3))[0]
    distmort.ingest(counts=dd.from_pandas(rows, 3), out=tmp_path)
    assert distmort.lifetable(tmp_path, by="area").equals(right)


@pytest.mark.parametrize("lazy", [False, True])
def test_a_store_frame_without_its_oldest_ages_is_doubted(lazy, tmp_path):
    frame = write_store(tmp_path, plain_counts(np.random.default_rng(2))).counts
    frame = frame if lazy else frame.compute()
    (doubt,) = outcome(distmort.rates, frame[frame.age < 85])[1]
    assert "has ages from 90, but this frame of it stops at the band from 80" in doubt
    assert not outcome(distmort.rates, frame[frame.age > 60])[1]


@pytest.mark.parametrize("route", ["pandas", "arrow", "dask", "parquet"])
def test_a_column_of_lists_is_passed_over(route, tmp_path):
    plain = plain_counts(np.random.default_rng(3))
    lists = pd.Series([[area, "x"] for area in plain.area])
    lists = lists.astype(pd.ArrowDtype(pa.list_(pa.string()))) if route == "arrow" else lists
    rows = plain.assign(tags=lists)
    with dask.config.set({"dataframe.convert-string": False}):
        source = rows if route == "arrow" else held_as(route, rows, tmp_path)
        assert outcome(distmort.rates, source, by="sex")[0].equals(distmort.rates(plain, by="sex"))
        assert '"tags"' in outcome(distmort.rates, source, by="tags")[0]


@pytest.mark.parametrize("name", ["area", "age", "sex", "deaths"])
def test_lists_in_a_column_that_is_needed_are_refused(name):
    rows = plain_counts(np.random.default_rng(3))
    with pytest.raises(InputError):
        distmort.rates(rows.assign(**{name: [[value, value] for value in rows[name]]}))


def test_a_frame_keeps_its_own_labels_and_extra_columns(country):
    counts, areas = country
    coded = counts.merge(areas).assign(
        sex=counts.sex.map({"male": 1, "female": 2}), year=counts.year - 2016
    )
    table, cautions = outcome(distmort.rates, coded, by="sex,year")
    sums = coded.groupby(["sex", "year"]).deaths.sum().reset_index()
    assert table[["sex", "year", "deaths"]].equals(sums.astype({"deaths": float, "year": int}))
    assert not cautions


def test_a_dask_frame_stays_lazy_and_no_partition_waits_in_memory(no_compute):
    plain, reads = plain_counts(np.random.default_rng(4)), []

    def read(area):
        reads.append(area)
        return with_total(plain, "area", "Total").query("area == @area")

    frame = dd.from_map(read, ["Total", *plain.area.unique()], meta=plain[:0])
    with no_compute():
        lazy = distmort.rates(frame)
    assert lazy.compute().deaths.item() == plain.deaths.sum()
    assert sorted(reads[:5]) == sorted(reads[5:])  # each is read for its survey, and then again


def test_warnings_reach_the_user_from_workers():
    from distributed import Client

    plain = plain_counts(np.random.default_rng(5))
    frame = dd.from_pandas(with_total(plain, "area", "Woodland"), 3)
    with Client(n_workers=1, threads_per_worker=1, dashboard_address=None, host="127.0.0.1"):
        for source in (frame, frame.persist(), frame.shuffle("age")):
            table, cautions = outcome(distmort.rates, source)
            assert table.deaths.item() == plain.deaths.sum()
            assert any("Woodland" in caution for caution in cautions)


@pytest.mark.parametrize("name", ["lifetable", "rates"])
def test_the_gross_tests_warn_or_stop_on_every_route(name, tmp_path):
    rows, analysis = plain_counts(np.random.default_rng(6)), getattr(distmort, name)
    assert len(analysis(rows, strict=True))
    rows = rows.assign(exposure=rows.exposure * 1000)
    sources = [held_as(route, rows, tmp_path) for route in ROUTES]
    for source in [*sources, write_store(tmp_path / "store", rows)]:
        (doubt,) = outcome(analysis, source, by="area")[1]
        assert "lower than in any known population" in doubt
        assert outcome(analysis, source, by="area", strict=True)[0].startswith(doubt)


def test_causes_that_are_kept_apart_are_not_taken_for_too_many_people():
    plain = plain_counts(np.random.default_rng(8), years=[2019])
    rows = pd.concat(plain.assign(cause=f"c{i}", deaths=plain.deaths / 20) for i in range(20))
    assert distmort.rates(rows, by="cause", strict=True).exposure[0] == plain.exposure.sum()
