"""The page in headless Chromium: it works offline, on a phone and in print."""

import os
import re
import shutil

import numpy as np
import pandas as pd
import pytest
import shapely
from playwright.sync_api import sync_playwright

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def browser(demo, awkward):
    """The studies run first, since Dask and Playwright each want this thread's event loop."""
    names = ("chromium", "chromium-browser", "google-chrome")
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=QUIET)
        window = chromium.new_context(has_touch=True)
        window.new_page()  # keeps the window open, as a new one is slow
        yield window


@pytest.fixture
def visit(browser):
    """Open a file. Any script error, or any request for something else, fails the test."""
    tabs, problems = [], []

    def open_file(path, width=1200, reduced_motion="reduce"):
        tabs.append(tab := browser.new_page())
        tab.set_viewport_size({"width": width, "height": 900})
        tab.emulate_media(reduced_motion=reduced_motion)
        own = (path.resolve().as_uri(), "data:", "blob:")
        tab.on("pageerror", problems.append)
        tab.on("console", lambda said: "readback" in said.text or problems.append(said.text))
        tab.on("request", lambda asked: asked.url.startswith(own) or problems.append(asked.url))
        tab.goto(f"{own[0]}#explore")
        tab.wait_for_selector("#place h3")
        return at_rest(tab)

    yield open_file
    for tab in tabs:
        tab.close()
    assert problems == []


@pytest.fixture
def report(demo):
    return demo / "current/report.html"


@pytest.fixture(scope="module")
def areas(table):
    return table("areas").set_index("area")


@pytest.fixture(scope="module")
def men(table):
    """The smoothed life expectancy of males in 2018, and the nation's."""
    whom = "sex == 'male' and year == 2018 and age == 0"
    nation = table("national/lifetable").query(whom).ex.item()
    return table("smooth/expectancy").query(whom).set_index("area"), nation


def at_rest(tab):
    tab.wait_for_selector("[aria-busy=true]", state="detached")
    return tab


def find(tab, query):
    tab.fill("#query", query)
    tab.press("#query", "Enter")
    at_rest(tab)


def choose_men(tab):
    tab.select_option("[name=sex]", label="Males")
    tab.select_option("[name=time]", label="2018")
    at_rest(tab)


def on_whole_map(tab, areas):
    """A point well inside each area, in pixels from the corner of a map that shows them all."""
    shapes, box = shapely.from_wkb(areas.geometry.to_numpy()), tab.locator("#map").bounding_box()
    size, bounds = np.array([box["width"], box["height"]]), shapely.total_bounds(shapes)
    scale = 0.94 * (size / (bounds[2:] - bounds[:2])).min()
    circles = shapely.maximum_inscribed_circle(shapes)
    inside = shapely.get_coordinates(circles)[::2] - (bounds[:2] + bounds[2:]) / 2
    points = pd.DataFrame(size / 2 + inside * [scale, -scale], areas.index, ["x", "y"])
    return points[shapely.length(circles) * scale > 2.5]


def colours_at(tab, points):
    read = """(points) => {
        const { width, height } = map.base;
        const pixels = map.base.getContext("2d").getImageData(0, 0, width, height).data;
        const starts = points.map(([x, y]) => 4 * (Math.floor(2 * y) * width + Math.floor(2 * x)));
        return starts.map((at) => [...pixels.slice(at, at + 3)]);
    }"""
    return pd.DataFrame(tab.evaluate(read, points.to_numpy().tolist()), points.index, list("rgb"))


def estimate(row):
    return f"{row.ex:.1f} years ({row.ex_lower:.1f} to {row.ex_upper:.1f})"


def saved(tab):
    with tab.expect_download() as download:
        tab.click("#save")
    rows = pd.read_csv(download.value.path(), encoding="utf-8-sig")
    return download.value.suggested_filename, rows


def test_each_area_is_drawn_in_its_place_and_colour_and_greyed_if_unclear(
    visit, report, areas, men
):
    (rows, nation), tab = men, visit(report)
    choose_men(tab)
    points = on_whole_map(tab, areas)
    rows, colours = rows.loc[points.index], colours_at(tab, points)
    apart = (rows.ex - nation).abs() > 0.5
    assert apart.sum() > 100
    assert (colours.b > colours.r)[apart].equals((rows.ex > nation)[apart])

    tab.check("#grey")
    assert "from the whole study area" in tab.inner_text("#grey-label")
    greyed = colours_at(at_rest(tab), points)
    unclear = (rows.ex_lower <= nation) & (rows.ex_upper >= nation)
    assert 0 < unclear.sum() < len(rows)
    assert ((greyed.r == greyed.g) & (greyed.g == greyed.b)).equals(unclear)
    assert greyed[~unclear].equals(colours[~unclear])


def test_the_mouse_points_chooses_zooms_and_pans(visit, report, areas, men):
    tab = visit(report)
    choose_men(tab)
    code, (x, y) = next(on_whole_map(tab, areas).iloc[[40]].iterrows())
    name, corner = areas.name[code], tab.locator("#map").bounding_box()
    x, y = x + corner["x"], y + corner["y"]
    tab.mouse.move(x, y)
    assert tab.inner_text("#tip b") == name
    assert tab.inner_text("#tip .amount") == estimate(men[0].loc[code])
    tab.mouse.click(x, y)
    assert tab.inner_text("#place h3") == name
    for _ in range(3):
        tab.mouse.wheel(0, -200)
    tab.wait_for_function("() => map.zoom > 7")
    assert at_rest(tab).inner_text("#tip b") == name

    middle = corner["x"] + corner["width"] / 2, corner["y"] + corner["height"] / 2
    tab.mouse.down()
    tab.mouse.move(*middle)
    tab.mouse.up()
    at_rest(tab).mouse.move(middle[0] + 1, middle[1])
    assert tab.inner_text("#tip b") == name
    tab.click("#show-all")
    assert at_rest(tab).evaluate("map.zoom") == 1


def test_search_flies_to_an_area_and_shows_its_trend_and_age_curve(visit, report, areas, men):
    (rows, nation), tab = men, visit(report, reduced_motion="no-preference")
    choose_men(tab)
    code = areas.index[17]
    area, own = areas.loc[code], rows.loc[code]
    for query in (code.lower(), f" {area['name'].upper()} "):
        find(tab, query)
        assert tab.inner_text("#place h3") == area["name"]
    assert tab.evaluate("map.zoom") > 2
    tab.hover("#map")
    assert tab.inner_text("#tip b") == area["name"]
    assert f"95% credible interval: {own.ex_lower:.1f} to {own.ex_upper:.1f}" in tab.inner_text(
        "#place"
    )
    trend, ages = tab.locator(".line-chart").all()
    mine, parent, whole = trend.locator(".key span").all_inner_texts()
    assert (mine, whole) == (f"{area['name']}: {own.ex:.1f}", f"The whole study area: {nation:.1f}")
    median = rows.ex[areas.region == area.region].median()
    assert parent.startswith(f"{area.region} (median area)")
    assert float(parent.split()[-1]) == pytest.approx(median, abs=0.101)
    assert trend.locator("path.line").count() == 3
    assert ages.locator("path.own, path.parent").count() == 2

    tab.click("#figures summary")
    cells = tab.locator("#figures tr", has_text=re.compile("^Males, 2018")).first.locator("td")
    assert cells.first.inner_text() == estimate(own).replace(" years", "")


def test_an_age_curve_is_the_areas_own(visit, report, areas, table):
    tab, code = visit(report), areas.index[5]
    find(tab, code)
    path = tab.locator(".line-chart").last.locator("path.own").get_attribute("d")
    heights = [float(point.split(",")[1]) for point in path.removesuffix("h0").split("L")]
    rates = table("smooth/rates").query("sex == 'female' and year == 2019").set_index("area")
    slope, level = np.polyfit(heights, logs := np.log(rates.mx[code].to_numpy()), 1)
    assert slope < 0
    assert level + slope * np.array(heights) == pytest.approx(logs, abs=0.025)


def test_the_keyboard_alone_finds_moves_and_chooses(visit, report, areas):
    tab = visit(report)
    tab.fill("#query", "nowhere (.*")
    assert tab.inner_text("#status") == "No place has that name or code."
    tab.fill("#query", "SIM0000")
    assert tab.inner_text("#status") == "99 places match. The first 12 are shown."
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "Enter"):
        tab.keyboard.press(key)
    assert "SIM000003" in at_rest(tab).inner_text("#place")
    tab.focus("#query")  # which a touch screen leaves, to put its keyboard away
    for key in ["Tab"] * 4 + ["+"]:  # past the measure, the sex and the year
        tab.keyboard.press(key)
    assert at_rest(tab).inner_text("#tip b") == areas.name["SIM000003"]
    across = on_whole_map(tab, areas).x
    for _ in range(8):
        tab.keyboard.press("ArrowRight" if across["SIM000003"] < across.mean() else "ArrowLeft")
    at_rest(tab).keyboard.press("Enter")
    assert tab.inner_text("#place h3") == tab.inner_text("#tip b") != areas.name["SIM000003"]
    tab.keyboard.press("Escape")
    assert tab.inner_text("#place h3") == "All 300 areas"


def test_every_measure_can_be_shown_for_any_level_of_place(visit, report, areas):
    tab = visit(report)
    show_all = """() => [...byId("measure").options].flatMap(({ value }) => {
        Object.assign(byId("measure"), { value }).dispatchEvent(new Event("change"));
        return [null, ...data.levels.map((level) => ({ level, at: 1 }))].map((place) => {
            choosePlace(place);
            return ["shown", "key", "place", "figures"].map((id) => byId(id).innerHTML).join();
        });
    })"""
    pages = tab.evaluate(show_all)
    assert len(pages) > 30
    assert not [page for page in pages for word in ("NaN", "undefined", "∞") if word in page]


def test_the_shown_table_is_saved(visit, report, areas, men):
    (rows, nation), tab = men, visit(report)
    choose_men(tab)
    name, table = saved(tab)
    assert name == "simulated-life-expectancy-at-birth-modelled-by-area-males-2018.csv"
    table, figures = table.set_index("area").loc[rows.index], ["ex", "ex_lower", "ex_upper"]
    pd.testing.assert_frame_equal(table[figures], rows[figures].round(1))
    assert table.difference.eq("clearly below").equals(rows.ex_upper < nation)
    assert table.name.tolist() == areas.name[rows.index].tolist()
    assert set(table.analysis) == {"Smoothed life expectancy by area"}
    assert set(table.data) == {"simulated"}


def test_a_name_stays_text_in_the_page_and_in_the_saved_table(visit, awkward_page, markup):
    tab = visit(awkward_page.path)
    assert tab.inner_text("h1") == "Towns <i>& more</i>"
    assert markup in tab.inner_text("#brief")
    tab.fill("#query", "alby")
    tab.locator("#matches button", has_text="SIM000001").click()
    at_rest(tab).hover("#map")
    assert tab.inner_text("#place h3") == tab.inner_text("#tip b") == markup
    assert tab.locator("#explore img, #place b, #brief b, img[onerror]").count() == 0
    _, table = saved(tab)
    tab.wait_for_function("() => [...document.images].every((image) => image.naturalWidth > 0)")
    assert table.name[:2].tolist() == [markup, '\'=SUM(1,"2")']


def test_a_regions_own_figure_stands_beside_a_like_one_with_notes(visit, awkward, awkward_page):
    north = pd.read_parquet(awkward / "current/counties/lifetable.parquet")
    north = north.query("region == 'North' and sex == 'female' and age == 0").iloc[0]
    tab = visit(awkward_page.path)
    assert "so the median stands in for it" in tab.inner_text("#place")
    assert tab.inner_text("#grey-label").endswith("from the median area")
    find(tab, "SIM000003")
    assert tab.locator("#place .pairs li").first.inner_text().split() == [
        "North",
        f"{north.ex:.1f}",
    ]
    tab.click("#figures summary")
    beside = tab.locator("#figures tr", has_text="Females, 2017–2019").first.locator("td").nth(1)
    assert beside.inner_text() == estimate(north).replace(" years", "")
    assert "Note: " in tab.inner_text("#figures")


def test_a_phone_taps_and_pinches_and_print_keeps_the_still_maps(visit, report, areas):
    tab = visit(report, width=360)
    code, point = next(on_whole_map(tab, areas).iterrows())
    tab.tap("#map", position=point.to_dict())
    assert tab.inner_text("#tip b") == tab.inner_text("#place h3") == areas.name[code]
    touch, box = tab.context.new_cdp_session(tab), tab.locator("#map").bounding_box()
    for kind, apart in [("Start", 30), ("Move", 60), ("Move", 90), ("End", None)]:
        fingers = [{"x": 180 + way * apart, "y": box["y"] + 200} for way in (-1, 1) if apart]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": fingers})
    assert at_rest(tab).evaluate("map.zoom") == pytest.approx(3)

    tab.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    assert tab.evaluate("Math.min(...[...document.images].map((image) => image.width))") > 300
    tab.emulate_media(media="print")
    assert not any(map(tab.is_visible, ["nav", "#query", "#map", "#save"]))
    assert all(map(tab.is_visible, [".simulated", "#place h3", "#figures table"]))
    assert tab.locator("img[alt*='A map of life expectancy']").first.is_visible()
