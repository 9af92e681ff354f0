"""The map's data is what the tables say, and is compared only with figures of the same kind."""

import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from distmort.report import write_report
from distmort.report.atlas import Atlas
from distmort.report.chapters import chapter_of, life
from distmort.report.explorer import explorer, shapes
from distmort.report.explorer.indicators import indicators_of
from distmort.report.explorer.packing import Pack
from distmort.report.explorer.places import studied
from distmort.report.result import open_result


@pytest.fixture(scope="module")
def data(demo, page_at):
    return page_at(demo / "current/report.html").explorer


@pytest.fixture(scope="module")
def sections(demo):
    return {section.name: section for section in open_result(demo).sections}


@pytest.fixture(scope="module")
def smoothed(sections):
    return topics_of(sections["smooth"])


def topics_of(section):
    return [(section.name, each) for each in indicators_of(section, chapter_of(section).readings)]


@given(st.lists(st.lists(st.none() | st.integers(-(10**14), 10**14), max_size=9), max_size=4))
def test_packed_numbers_come_back(unpacked, arrays):
    pack, arrays = Pack(), [np.array(values, float) for values in arrays]
    places = [pack.add(values) for values in arrays]
    data = unpacked('{"levels": []}', pack.finish())
    for place, values in zip(places, arrays, strict=True):
        np.testing.assert_array_equal(data.numbers(place), values)


def test_every_year_has_each_areas_own_figure_and_the_nations(data, table):
    nation = table("national/lifetable").query("age == 0").set_index(["sex", "year"]).ex
    for (sex, year), rows in table("smooth/expectancy").groupby(["sex", "year"]):
        (series,) = data.series("Smoothed", "Life expectancy", f"{sex.title()}s, {year}")
        held = data.figures(series).loc[rows.area] / 10
        assert held.value.tolist() == pytest.approx(rows.ex.tolist(), abs=0.0501)
        assert (held.value - held.below).tolist() == pytest.approx(list(rows.ex_lower), abs=0.0501)
        assert (held.value + held.above).tolist() == pytest.approx(list(rows.ex_upper), abs=0.0501)
        middle = rows.ex.quantile([0.1, 0.9]).round(1).tolist()
        assert (data.numbers(series["middle"]) / 10).tolist() == middle
        assert series["comparator"] == "the whole study area"
        assert series["centre"] / 10 == pytest.approx(nation[sex, year])


def test_an_smr_is_compared_with_100_before_it_is_rounded(data, table):
    for (sex, year), rows in table("rates/rates").groupby(["sex", "year"]):
        whom = f"{sex.title()}s, ages 65–89, {year}"
        (series,) = data.series("Death rates", "Deaths per 100", whom)
        sides = 1 * (rows.smr_lower > 100) - (rows.smr_upper < 100)
        assert data.figures(series).side[rows.region].tolist() == sides.tolist()


@pytest.mark.parametrize(
    "other",
    [
        {"open_age": 75},
        {"ages": "0-74"},
        {"counts": "other.csv"},
        {"bands": [0, 15, 65]},
        {"cause": "cancer"},
        {"only": {"ethnicity": "Asian"}},
        {"extend": "kannisto"},
    ],
)
def test_a_national_figure_of_another_kind_is_not_compared_with(
    sections, smoothed, unpacked, other
):
    national = replace(sections["national"], options=sections["national"].options | other)
    made = explorer(smoothed + topics_of(national), national.result.atlas, None, 10**7)
    found = unpacked(*made[:2]).series("smooth", "Life expectancy")
    assert {series["comparator"] for series in found} == {"the median area"}


def test_the_earliest_years_are_left_out_of_a_full_page(sections, smoothed, unpacked):
    atlas = sections["smooth"].result.atlas
    whole = explorer(smoothed, atlas, None, 10**7)
    part = explorer(smoothed, atlas, None, len(whole.numbers) + 6000)
    every, kept = (unpacked(*made[:2]).series() for made in (whole, part))
    assert whole.left_out == 0 < part.left_out == len(every) - len(kept)
    lost = {(s["label"], s["whom"]) for s in every} - {(s["label"], s["whom"]) for s in kept}
    assert not [whom for _, whom in lost if "2019" in whom]


def test_areas_that_no_table_is_about_are_left_off_the_map(sections, smoothed):
    areas = sections["smooth"].result.atlas.areas
    wider = Atlas(pd.concat([areas.assign(area="other " + areas.area), areas]))
    assert studied([each for _, each in smoothed], wider).areas.area.equals(areas.area)


def test_a_long_life_table_keeps_every_year(sections, monkeypatch):
    whole = topics_of(sections["regions"])[0][1]
    monkeypatch.setattr(life, "_TOO_LONG", 1)
    long = topics_of(sections["regions"])[0][1]
    assert long.strata == whole.strata and len(long.strata) == 6
    np.testing.assert_array_equal(long.figures, whole.figures)


def polygons_in(arrays):
    points = np.column_stack([arrays["across"].cumsum(), -arrays["down"].cumsum()])
    ring = np.repeat(np.arange(len(arrays["points"])), arrays["points"])
    return shapely.polygons(shapely.linearrings(points, indices=ring))


def test_detailed_boundaries_are_thinned_with_no_gap_and_no_loss_of_small_areas(monkeypatch):
    """A city's areas are a hundredth as wide as the country's, and all their borders wind."""
    rng, frame = np.random.default_rng(1), shapely.box(-4e4, -4e4, 4e4, 4e4)
    towns = shapely.multipoints(np.r_[rng.normal(0, 150, (60, 2)), rng.normal(0, 15_000, (40, 2))])
    cells = shapely.intersection(shapely.get_parts(shapely.voronoi_polygons(towns)), frame)
    lines = shapely.segmentize(shapely.union_all(shapely.boundary(cells)), 25)
    lines = shapely.transform(lines, lambda xy: xy + 8 * np.sin(xy[:, ::-1] / 30))
    true = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    assert shapely.get_num_coordinates(true).sum() > 40_000
    monkeypatch.setattr(shapes, "MOST_POINTS", 4000)
    arrays = shapes.shapes_of(Atlas(pd.DataFrame({"area": range(len(true)), "geometry": true})))
    drawn = polygons_in(arrays)
    assert arrays["points"].sum() < 4200
    assert shapely.coverage_is_valid(drawn)
    assert not shapely.get_num_interior_rings(shapely.union_all(drawn))
    shares = [shapely.area(each) / shapely.area(each).sum() for each in (drawn, true)]
    assert shares[0] == pytest.approx(shares[1], rel=0.03)


def test_holes_islands_and_missing_boundaries_stay_with_their_areas():
    lake = shapely.box(0, 0, 900, 900) - shapely.box(300, 300, 600, 600)
    isles = shapely.box(1000, 0, 1100, 100) | shapely.box(1000, 500, 1100, 600)
    given = [
        lake,
        None,
        shapely.GeometryCollection([isles, shapely.Point(5, 5)]),
        shapely.Polygon(),
    ]
    arrays = shapes.shapes_of(Atlas(pd.DataFrame({"area": list("abcd"), "geometry": given})))
    assert arrays["rings"].tolist() == [2, 0, 2, 0]
    sizes = shapely.area(polygons_in(arrays))
    assert sizes / sizes[-1] == pytest.approx([81, 9, 1, 1], rel=1e-4)


def test_a_result_of_format_1_has_a_map(tmp_path, page_at):
    old = shutil.copytree(Path(__file__).parents[1] / "study/format_1/out", tmp_path / "old")
    page = page_at(Path(write_report(old, tmp_path / "page.html")))
    rows = pd.read_parquet(next(old.glob("runs/*/lifetable"))).query("age == 0 and sex == 'male'")
    (series,) = page.explorer.series(label="Life expectancy", whom="Males, 2018–2019")
    assert page.faults == []
    assert page.explorer.figures(series).value[rows.region].tolist() == list((10 * rows.ex).round())
    assert page.explorer.contents["shapes"]["rings"]
