"""Each figure draws its table's own numbers."""

from io import BytesIO

import geopandas
import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.text import Text
from shapely import Polygon, box

import distmort
from distmort import InputError, report
from distmort.report.figures.maps import NO_FIGURE


def panel(figure, title):
    (found,) = [each for each in figure.subfigs if each.texts[0].get_text() == title]
    return found.axes[0]


def colours_at(figure, points):
    """The colours that the first map has at points on the ground."""
    FigureCanvasAgg(figure).draw()
    pixels = np.asarray(figure.canvas.buffer_rgba())[::-1, :, :3] / 255
    x, y = figure.subfigs[0].axes[0].transData.transform(points).astype(int).T
    return pixels[y, x]


def test_life_expectancy_over_time(table):
    rows = table("national/lifetable")
    (ax,) = report.plot_expectancy(rows).axes
    men = rows.query("sex == 'male' and age == 0")
    assert ax.lines[1].get_xydata() == pytest.approx(men[["year", "ex"]].to_numpy())
    assert [text.get_text() for text in ax.texts] == ["Males", "Females"]
    assert ax.get_ylabel() == "Life expectancy at birth (years)"


def test_centiles_stand_at_their_own_numbers():
    rates = pd.DataFrame(
        {"imd_centile": range(1, 101), "deaths": 99, "asmr": range(1200, 200, -10)}
    )
    rates = rates.assign(asmr_lower=rates.asmr - 5, asmr_upper=rates.asmr + 5)
    (ax,) = report.plot_standardised_rates(rates).axes
    assert ax.lines[0].get_xydata() == pytest.approx(rates[["imd_centile", "asmr"]].to_numpy())
    assert ax.get_xlabel() == "IMD centile"


def test_a_year_without_a_figure_leaves_a_gap(table):
    rows = table("national/lifetable")
    rows.loc[rows.year == 2016, "ex"] = np.nan
    values = report.plot_expectancy(rows).axes[0].lines[0].get_ydata()
    assert np.isnan(values).tolist() == [False, False, True, False, False, False]


def test_one_year_is_a_list_with_each_name_beside_its_figure(table):
    rows = table("rates/rates").query("year == 2019")
    ax = panel(report.plot_standardised_rates(rows), "Males, 2019")
    names = [label.get_text() for label in ax.get_yticklabels()]
    drawn = {names[int(y)]: x for x, y in ax.lines[0].get_xydata()}
    assert drawn == rows.query("sex == 'male'").set_index("region").asmr.to_dict()


def test_many_areas_are_ranked(table):
    rows = table("smooth/expectancy")
    ax = panel(report.plot_expectancy(rows), "Females, 2019")
    expected = sorted(rows.query("sex == 'female' and year == 2019").ex)
    assert ax.lines[0].get_ydata() == pytest.approx(expected)


def test_death_rates_are_per_thousand_for_the_end_deciles(table):
    rows = table("deciles/lifetable")
    ax = panel(report.plot_death_rates(rows), "Males, 2018–2019")
    last = rows.query("sex == 'male' and period == '2018-2019' and imd_decile == 10")
    assert [text.get_text() for text in ax.get_legend().texts] == ["IMD decile 1", "IMD decile 10"]
    assert ax.lines[1].get_ydata()[-1] == pytest.approx(1000 * last.mx.iloc[-1])


def test_the_line_rises_by_the_slope_index_and_the_bars_add_up_to_the_gap(table):
    slope, title = table("inequality/slope").query("measure == 'ex'").iloc[-1], "Males, 2018–2019"
    line = panel(report.plot_slope(table("inequality/groups")), title).lines[0].get_ydata()
    assert line[-1] - line[0] == pytest.approx(slope.sii)
    bars = panel(report.plot_gap_by_age(table("inequality/ages")), title).patches
    assert sum(bar.get_height() for bar in bars) == pytest.approx(slope.gap)


def test_a_line_on_the_log_scale_rises_by_its_slope_index(country):
    options = {
        "areas": country[1],
        "group": "deprivation_quintile",
        "measure": "asmr",
        "scale": "log",
    }
    groups, slope = (
        distmort.inequality(country[0], table=t, **options) for t in ("groups", "slope")
    )
    line = report.plot_slope(groups).axes[0].lines[0].get_ydata()
    assert line[-1] - line[0] == pytest.approx(slope.sii.item())


def test_variance_adjustment_residuals_and_policies(table):
    rows = table("inequality/variance").query("sex == 'male' and period == '2018-2019'")
    assert report.plot_variance(rows).axes[1].lines[0].get_ydata() == pytest.approx(
        rows.share_between
    )

    rows = table("risk/groups").query("sex == 'male' and ages == '70-79'")
    _, before, after = report.plot_adjustment(rows).axes[0].lines
    assert before.get_xdata() == pytest.approx(rows.unadjusted)
    assert after.get_xdata() == pytest.approx(rows.adjusted)

    rows = table("risk/areas").query("sex == 'male' and ages == '70-79'")
    bars = report.plot_residuals(rows).axes[0].containers[0]
    assert sum(bars.datavalues[:10]) == (rows.residual < 0.5).sum()

    rows = table("scenarios/totals")
    bars = panel(report.plot_prevented(rows), "All areas").containers[0]
    assert bars.datavalues == pytest.approx(rows.query("scope == 'national'").prevented)


@pytest.fixture
def squares():
    """Five areas in a row. The second has a lake, the fourth is invalid, the fifth has no shape."""
    shapes = [box(1000 * n, 0, 1000 * n + 1000, 1000) for n in range(3)]
    shapes[1] -= box(1400, 700, 1600, 900)
    shapes += [Polygon([(3000, 0), (4000, 1000), (4000, 0), (3000, 1000)]), None]
    columns = {"area": list("abcde"), "district": list("WWEEE")}
    return geopandas.GeoDataFrame(columns, geometry=shapes)


@pytest.mark.parametrize("form", ["boundaries", "bytes", "points"])
def test_a_map_is_neutral_at_the_reference_and_grey_without_a_figure(squares, form):
    places = [(500, 500), (1500, 500), (2500, 500), (3200, 500), (9, 9)]
    areas = {
        "boundaries": squares,
        "bytes": squares.to_wkb(),
        "points": pd.DataFrame(places, columns=["x", "y"]).assign(area=squares["area"]),
    }[form]
    risks = pd.DataFrame({"area": list("cbad"), "f1": [2, 1, 0.5, np.nan]})
    low, neutral, high, none = colours_at(report.plot_map(risks, areas, "f1"), places[:4])
    assert low[2] > 2 * low[0]
    assert high[0] > 2 * high[2]
    assert neutral.min() > 0.88
    assert none == pytest.approx(to_rgb(NO_FIGURE), abs=0.01)


def test_a_parent_is_dissolved_and_long_life_is_blue(squares):
    table = pd.DataFrame({"district": ["E", "W"], "ex": [70, 90]})
    figure = report.plot_map(table, squares, "ex")
    west, seam, lake, east = colours_at(figure, [(500, 500), (1000, 500), (1500, 800), (2500, 500)])
    assert west[2] > west[0]
    assert east[0] > east[2]
    assert list(seam) == list(west)
    assert list(lake) == [1, 1, 1]


def test_england_keeps_its_shape(data):
    areas = geopandas.read_parquet(data / "england-lsoa/boundaries.parquet")
    figure = report.plot_map(pd.DataFrame({"area": areas["area"], "f2": 1.0}), areas, "f2")
    ax = figure.axes[0]
    west, south, east, north = areas.iloc[::10].to_crs(27700).total_bounds
    on_the_ground = (north - south) / (east - west)
    assert len(ax.collections[0].get_paths()) == 32_844
    assert np.ptp(ax.get_ylim()) / np.ptp(ax.get_xlim()) == pytest.approx(on_the_ground, rel=0.15)


def test_names_are_never_taken_for_mathematics(table):
    rows = table("rates/rates").query("year == 2019")
    figure = report.plot_standardised_rates(rows.assign(region=r"$\bad{$ " + rows.region))
    figure.savefig(drawn := BytesIO(), format="png")
    assert drawn.getvalue().startswith(b"\x89PNG")


def test_a_table_that_cannot_be_drawn_gets_one_clear_error(table, squares):
    risks = pd.DataFrame({"area": ["a"], "f1": 1.0})
    for draw, message in [
        (lambda: report.plot_slope(table("rates/rates")), 'no column "measure"'),
        (lambda: report.plot_death_rates(table("regions/lifetable")), "9 groups"),
        (lambda: report.plot_prevented(table("scenarios/prevented")), "holds 12 panels"),
        (
            lambda: report.plot_expectancy(table("national/lifetable").assign(ex=np.nan)),
            "no figures",
        ),
        (lambda: report.plot_map(risks, squares[["area"]], "f1"), "no boundaries or coordinates"),
        (lambda: report.plot_map(risks.assign(area="z"), squares, "f1"), "codes match"),
        (lambda: report.plot_map(risks.iloc[[0, 0]], squares, "f1"), "too many rows"),
    ]:
        with pytest.raises(InputError, match=message):
            draw()


def test_a_blank_among_ranked_groups_is_drawn_as_unknown(table):
    rows = table("deciles/lifetable").astype({"imd_decile": "Int64"})
    rows["imd_decile"] = rows["imd_decile"].mask(rows["imd_decile"] == 5)
    figure = report.plot_expectancy(rows)
    assert "unknown" in [text.get_text() for text in figure.findobj(Text)]
