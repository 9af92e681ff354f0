"""The report's map with all of England's real LSOA boundaries: its size, speed and detail.

    python -m benchmarks.explorer [--quick] [--keep FOLDER]

The study smooths life expectancy and the standardised rate for 32,844 LSOAs, two sexes and five
years, from simulated deaths. That takes a few minutes, so `--keep` saves the result for next time,
beside screenshots. `--quick` takes inner London alone. It needs Chromium on the PATH.
"""

import argparse
import shutil
import tempfile
import time
from pathlib import Path
from statistics import median

import pandas as pd
from playwright.sync_api import sync_playwright

import distmort
from benchmarks.measure import DATA, show
from distmort.report import page, printing
from distmort.report.result import open_result

ENGLAND = DATA / "england-lsoa"
INNER_LONDON = [f"E090000{n:02}" for n in (1, 7, 12, 13, 14, 19, 20, 22, 23, 25, 28, 30, 32, 33)]
STUDY = """
title = "England, with simulated LSOA deaths"
simulated = true
report = false

[sources]
counts = "counts.parquet"
areas = ["areas.parquet", "boundaries.parquet"]

[smooth]
nest = ["district", "region"]
covariates = ["income"]
draws = 104
tables = ["expectancy", "rates", "change", "standardised"]

[rates]
by = ["area", "sex"]

[districts]
analysis = "lifetable"
by = ["district", "sex", "year"]

[national]
analysis = "lifetable"
by = ["sex", "year"]
"""
SCREENS = {
    "desktop": {"viewport": {"width": 1366, "height": 850}},
    "phone": {"viewport": {"width": 390, "height": 800}, "device_scale_factor": 2},
}
QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]

# The side of a square with as many pixels as each area has, once the map has flown to it.
SIDES = """(codes) => codes.map((code) => {
    const place = { level: map.level, at: map.level.codes.indexOf(code) };
    map.flyToPlace(place);
    map.draw(1);
    const places = numbers(place.level.ofArea);
    const own = map.grid.areas.filter((area) => area >= 0 && places[area] === place.at);
    return Math.sqrt(own.length);
})"""
FRAME = "() => { const start = performance.now(); map.draw(1); return performance.now() - start; }"


def run_study(folder: Path, areas: pd.Series) -> Path:
    """The result for some areas, unless the folder has it already."""
    if not (folder / "out/current.json").exists():
        folder.mkdir(parents=True, exist_ok=True)
        counts = pd.read_parquet(ENGLAND / "counts_simulated_deaths.parquet")
        counts[counts["area"].isin(areas)].to_parquet(folder / "counts.parquet")
        for name in ("areas.parquet", "boundaries.parquet"):
            shutil.copyfile(ENGLAND / name, folder / name)
        (folder / "study.toml").write_text(STUDY)
        distmort.run(folder / "study.toml", out=folder / "out")
    return folder / "out"


def write_page(out: Path, path: Path) -> None:
    """Write the report, and show how much of that work is the map's."""
    spent = []

    def timed(work):
        def run(*arguments):
            start = time.process_time()
            made = work(*arguments)
            spent.append(time.process_time() - start)
            return made

        return run

    printing.indicators_of, page._explorer = timed(printing.indicators_of), timed(page._explorer)
    start = time.process_time()
    path.write_text(page.render(open_result(out)), "utf-8")
    show("the whole report, CPU seconds", time.process_time() - start)
    show("  arranging and packing the map's data", sum(spent), at_most=2)
    show("the page, MB", path.stat().st_size / 1e6, at_most=20)


def at_rest(tab) -> None:
    tab.wait_for_selector("#map[aria-busy=false]")


def drive(path: Path, smallest: list[str]) -> None:
    """Open the page on each screen, three times, and fly to the smallest areas."""
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)
        for name, screen in SCREENS.items():
            times = []
            for _ in range(3):
                for context in browser.contexts:
                    context.close()
                tab = browser.new_page(reduced_motion="reduce", **screen)
                time.sleep(2)  # for the browser to finish opening its own window
                start = time.perf_counter()
                tab.goto(f"{path.as_uri()}#explore", wait_until="commit")
                at_rest(tab)
                times.append(time.perf_counter() - start)
            show(f"{name}: seconds from opening to the drawn map", median(times), at_most=3)
            frames = [tab.evaluate(FRAME) for _ in range(9)]
            show("  milliseconds for a moving frame of the whole map", median(frames))
            tab.screenshot(path=path.with_name(f"{name}.png"))
            tab.fill("#query", "Hackney")
            tab.press("#query", "Enter")
            at_rest(tab)
            tab.screenshot(path=path.with_name(f"{name}-hackney.png"))
            sides = tab.evaluate(SIDES, smallest)
            show("  pixels across inner London's smallest LSOAs, at least", min(sides), at_least=24)


def main() -> None:
    import geopandas

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--keep", type=Path)
    given = parser.parse_args()
    areas = pd.read_parquet(ENGLAND / "areas.parquet")
    inner = areas["area"][areas["district"].isin(INNER_LONDON)]
    shapes = geopandas.read_parquet(ENGLAND / "boundaries.parquet").set_index("area")
    smallest = shapes.loc[inner].to_crs(27700).area.nsmallest(20).index.tolist()
    with tempfile.TemporaryDirectory() as temporary:
        folder = (given.keep or Path(temporary)).resolve()
        out = run_study(folder, inner if given.quick else areas["area"])
        write_page(out, folder / "report.html")
        drive(folder / "report.html", smallest)


if __name__ == "__main__":
    main()
