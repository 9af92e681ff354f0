"""The page in headless Chromium: it works offline, on a phone and in print."""

import os
import re
import shutil

import pandas as pd
import pytest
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
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser):
    """Open a file. Any script error, or any request for something else, fails the test."""
    tab, problems = browser.new_page(), []

    def open_file(path, width=1200):
        own = (path.resolve().as_uri(), "data:")
        tab.on("pageerror", problems.append)
        tab.on("console", lambda message: problems.append(message.text))
        tab.on("request", lambda asked: asked.url.startswith(own) or problems.append(asked.url))
        tab.set_viewport_size({"width": width, "height": 800})
        tab.goto(own[0])
        return tab

    yield open_file
    tab.close()
    assert problems == []


def test_an_area_is_found_by_code_or_name_and_shown_beside_its_region(visit, demo, table):
    tab, areas = visit(demo / "current/report.html"), table("areas").set_index("area")
    rows = table("smooth/expectancy").query("sex == 'male' and year == 2019").set_index("area")
    code = areas.index[17]
    area, own = areas.loc[code], rows.loc[code]
    median = rows.ex[areas.region == area.region].median()
    for query in (code.lower(), f" {area['name'].upper()} "):
        tab.fill("#query", query)
        assert tab.inner_text("#place h3") == area["name"]
        assert area.region in tab.locator("#place thead").first.inner_text()
        cells = tab.locator("#place tr", has_text=re.compile("^Males, 2019")).filter(
            has_text="median area"
        )
        mine, theirs, _ = cells.first.locator("td").all_inner_texts()
        assert mine == f"{own.ex:.1f} ({own.ex_lower:.1f} to {own.ex_upper:.1f})"
        assert float(theirs.split()[0]) == pytest.approx(median, abs=0.101)


def test_several_matches_are_offered_and_none_is_said(visit, demo):
    tab = visit(demo / "current/report.html")
    tab.fill("#query", "SIM0000")
    assert tab.inner_text("#status") == "99 places match. The first 12 are shown."
    assert tab.inner_text("#place") == ""
    tab.locator("#matches button").nth(2).click()
    assert "SIM000003" in tab.inner_text("#place")
    tab.press("#query", "Enter")
    assert "SIM000001" in tab.inner_text("#place")
    tab.fill("#query", "nowhere (.*")
    assert tab.inner_text("#status") == "No place has that name or code."
    assert tab.inner_text("#place") == ""


def test_markup_in_a_name_shows_as_text(visit, awkward_page, markup):
    tab = visit(awkward_page.path)
    assert tab.inner_text("h1") == "Towns <i>& more</i>"
    assert markup in tab.inner_text("#brief")
    tab.fill("#query", "alby")
    tab.locator("#matches button", has_text="SIM000001").click()
    assert tab.inner_text("#place h3") == markup
    assert tab.locator("#lookup img, #lookup b, #brief b, img[onerror]").count() == 0
    assert tab.evaluate("[...document.images].every((image) => image.naturalWidth > 0)")


def test_a_regions_own_figure_stands_beside_a_like_one_with_notes(visit, awkward, awkward_page):
    north = pd.read_parquet(awkward / "current/counties/lifetable.parquet")
    north = north.query("region == 'North' and sex == 'female' and age == 0").iloc[0]
    tab = visit(awkward_page.path)
    tab.fill("#query", "SIM000003")
    beside = tab.locator("#place tr", has_text="Females, 2017–2019").first.locator("td").nth(1)
    assert beside.inner_text() == f"{north.ex:.1f} ({north.ex_lower:.1f} to {north.ex_upper:.1f})"
    assert "Note: " in tab.inner_text("#place")


def test_a_phone_needs_no_sideways_scrolling_and_print_keeps_the_figures(visit, demo):
    tab = visit(demo / "current/report.html", width=360)
    tab.fill("#query", "SIM000001")
    tab.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    assert tab.evaluate("Math.min(...[...document.images].map((image) => image.width))") > 300
    tab.emulate_media(media="print")
    assert not tab.is_visible("nav")
    assert not tab.is_visible("#query")
    assert tab.is_visible(".simulated")
    assert tab.is_visible("#place h3")
    assert tab.locator("img").last.is_visible()
