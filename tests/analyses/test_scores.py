import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from scipy.stats import zscore

import distmort
from distmort import InputError
from distmort.analyses.scores.tables import NO_SCORE, PARTLY

FOUR = ["jobless", "crowded", "no_car", "renting"]
RNG = np.random.default_rng(1)
AREAS = pd.DataFrame(RNG.uniform(0, 60, (40, 4)), columns=FOUR).assign(
    area=[f"{i:03d}" for i in range(40)],
    town=list("ABCD") * 10,
    population=RNG.integers(100, 5000, 40),
)


def test_carstairs_and_townsend():
    ours = distmort.scores(AREAS, carstairs=FOUR, townsend=FOUR, quantiles="quintile")
    logged = AREAS[FOUR].assign(**np.log(AREAS[FOUR[:2]] + 1))
    assert_allclose(ours.carstairs, np.sum(zscore(AREAS[FOUR], ddof=1), axis=1))
    assert_allclose(ours.townsend, np.sum(zscore(logged, ddof=1), axis=1))
    assert (ours.townsend_rank == ours.townsend.rank(ascending=False)).all()
    assert (ours.townsend_quintile == (ours.townsend_rank - 1) // 8 + 1).all()
    proportions = distmort.scores(AREAS.assign(**AREAS[FOUR] / 100), townsend=FOUR)
    assert_allclose(proportions.townsend, ours.townsend)


def test_weighted_carstairs_standardises_over_people():
    people = AREAS[FOUR].loc[AREAS.index.repeat(AREAS.population)]
    expected = ((AREAS[FOUR] - people.mean()) / people.std(ddof=0)).sum(axis=1)
    assert_allclose(distmort.scores(AREAS, carstairs=FOUR, weighted=True).carstairs, expected)


def test_a_coarser_geography_serves_as_areas():
    ours = distmort.scores(AREAS, scores="jobless", by="town", first_group="lowest")
    means = [np.average(t.jobless, weights=t.population) for _, t in AREAS.groupby("town")]
    assert_allclose(ours.jobless, means)
    assert (ours.jobless_rank == ours.jobless.rank()).all()
    counts = pd.DataFrame({"area": list("ABCD"), "age": 0, "deaths": 1, "exposure": 100})
    assert len(distmort.rates(counts, areas=ours, by="jobless_quartile")) == 4


def test_gaps_are_noted():
    areas = AREAS.assign(crowded=AREAS.crowded.where(AREAS.index > 0))
    ours = distmort.scores(areas, carstairs=FOUR)
    assert ours.note.tolist() == [NO_SCORE] + [""] * 39 and pd.isna(ours.carstairs_rank[0])
    assert_allclose(ours.carstairs[1:], distmort.scores(AREAS[1:], carstairs=FOUR).carstairs)
    assert distmort.scores(areas, carstairs=FOUR, by="town").note.tolist() == [PARTLY, "", "", ""]


def test_each_census_stands_alone():
    later = AREAS.assign(year=2021, **AREAS[FOUR] / 2 + 3)
    ours = distmort.scores(pd.concat([AREAS.assign(year=2011), later]), carstairs=FOUR)
    alone = distmort.scores(later, carstairs=FOUR)
    assert_allclose(ours.carstairs, alone.carstairs.repeat(2))
    assert set(alone.year) == {2021}


def test_dask_and_row_order(no_compute):
    options = {"townsend": FOUR, "by": "town", "quantiles": "tertile", "quantiles_of": "population"}
    with no_compute():
        lazy = distmort.scores(dd.from_pandas(AREAS[::-1].reset_index(drop=True), 3), **options)
    assert_frame_equal(lazy.compute(), distmort.scores(AREAS, **options), check_exact=True)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Name the columns"),
        ({"townsend": FOUR[:3]}, "has 3 columns"),
        ({"townsend": [*FOUR[:3], "population"]}, "cannot be a percentage"),
        ({"scores": "town"}, 'has town "A"'),
        ({"scores": "jobless", "by": "town", "population_column": "people"}, 'no column "people"'),
        ({"scores": "jobless", "quantiles": "quintiles"}, 'Did you mean "quintile"'),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        distmort.scores(AREAS, **options)


def test_english_msoa_scores(data):
    """The data set gives them to four decimals, rounded from six it seems."""
    folder = data / "england-lsoa"
    people = (
        pd.read_parquet(folder / "population_2019.parquet").groupby("area").sum(numeric_only=True)
    )
    areas = [folder / "areas.parquet", people.sum(axis=1).reset_index(name="population")]
    ours = distmort.scores(areas, scores="income,employment", by="msoa")
    both = pd.read_csv(data / "england-msoa/areas.csv").merge(ours, on="area")
    assert len(both) == 6791
    for name in ("income", "employment"):
        assert_allclose(both[name], both[f"{name}_2019"], atol=5.05e-5, rtol=0)


def test_joining_tables_loses_no_area_that_counts():
    lookup, scores = AREAS[["area", "town", "population"]], AREAS[["area", "jobless"]]
    options = {"scores": "jobless", "by": "town"}
    for tables in ([lookup, scores[1:]], [lookup[1:], scores]):
        with pytest.raises(InputError, match='Area "000" is in the table that has'):
            distmort.scores(tables, **options)
    ours = distmort.scores([lookup, scores[AREAS.town != "D"]], **options)
    assert_allclose(ours.jobless, distmort.scores(AREAS, **options).jobless[:3])
