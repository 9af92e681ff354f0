"""Sentences stay true of tables with blank groups, numbered regions and labelled periods."""

import numpy as np
import pandas as pd
import pytest

from distmort.report.chapters import chapter_of
from distmort.report.explorer import explorer
from distmort.report.explorer.indicators import indicators_of
from distmort.report.figures.style import plain
from distmort.report.result import open_result

STUDY = """
report = false

[sources]
counts = "counts.csv"
areas = "areas.csv"

[towns]
analysis = "lifetable"
by = ["area"]

[regions]
analysis = "lifetable"
by = ["region"]

[rates]
by = ["region"]
adjust_for = "urban"

[rolling]
analysis = "lifetable"
counts = "rolling.csv"
by = ["period"]

[inequality]
group = "quintile"
most_deprived = "last"
measure = ["asmr"]
ages = "40+"

[scenarios]
population = "people.csv"
rates = "rates.csv"
deaths = "deaths.csv"
by = ["area"]
declare = [{ name = "care", class = "V", factor = 0.9 }]
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory, study_in):
    """Six towns, each worse than the one before. The best has no region; the worst is alone."""
    folder, towns = tmp_path_factory.mktemp("findings"), list("abcdef")
    ages = pd.DataFrame({"age": [0, 40, 80], "deaths": [50, 500, 5000], "exposure": 50_000})
    counts = pd.concat(
        [ages.assign(area=a, deaths=ages.deaths * n) for n, a in enumerate(towns, 1)]
    )
    people = pd.concat(
        counts[["area", "age"]].assign(**{"class": name}, count=25_000 + way * counts.deaths)
        for name, way in (("I", -0.5), ("V", 0.5))
    )
    areas = {
        "area": towns,
        "region": [None, 1, 1, 2, 2, 3],
        "region_name": [None, "North", "North", "South", "South", "Isles"],
        "urban": [0, 0, 1, 0, 1, 0],
        "quintile": [1, 1, 2, 3, 4, 5],
    }
    files = {
        "counts": counts,
        "areas": pd.DataFrame(areas),
        "rolling": pd.concat(ages.assign(period=label) for label in ("2015-17", "2017-19")),
        "people": people,
        "deaths": counts.drop(columns="exposure"),
        "rates": pd.DataFrame(
            {
                "age": [0, 40, 80] * 2,
                "class": np.repeat(["I", "V"], 3),
                "rate": [0.1] * 3 + [0.2] * 3,
            }
        ),
    }
    for name, table in files.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    return open_result(study_in(folder, STUDY))


@pytest.fixture(scope="module")
def chapters(result):
    return {section.name: chapter_of(section) for section in result.sections}


def test_areas_with_no_region_are_not_ranked_or_counted_as_one(chapters):
    assert chapters["regions"].finding.endswith("in North.")
    assert "unknown" in [row[0] for row in chapters["regions"].grids[0].rows]
    assert "clearly above that expected in 2 of 3 regions" in " ".join(chapters["rates"].details)


def test_an_adjusted_range_says_when_it_is_of_some_regions(chapters):
    assert chapters["rates"].details[-1].startswith("If all regions that have an adjusted rate")


def test_rolling_periods_with_short_labels_are_not_compared(chapters):
    assert chapters["rolling"].finding.startswith("In 2017–19, life expectancy at birth was")
    assert chapters["rolling"].details == []


def test_inequality_names_its_most_deprived_group_and_its_gap(chapters):
    chapter = chapters["inequality"]
    assert chapter.finding.endswith("The most deprived group is taken to be quintile 5.")
    assert chapter.pictures[0].caption.startswith(
        "The most deprived group is taken to be quintile 5"
    )
    assert "gap in life expectancy at age 40 were" in chapter.details[0]


def test_employment_is_not_said_to_be_allowed_for_where_there_is_none(chapters):
    chapter = chapters["scenarios"]
    assert chapter.details[-1].endswith("after allowing for class too.")
    headers = [name for grid in chapter.grids for name in grid.header if "allowing" in name]
    assert headers == ["SMR allowing for class"]


def test_a_numbered_region_has_its_name_and_its_own_figure_on_the_map(result, chapters, unpacked):
    topics = [("", i) for s in result.sections for i in indicators_of(s, chapters[s.name].readings)]
    data = unpacked(*explorer(topics, result.atlas, None, 10**6)[:2])
    assert data.levels["region"]["names"] == ["North", "South", "Isles"]
    assert data.levels["region"]["codes"] == ["1", "2", "3"]
    parents = data.numbers(data.levels["area"]["parents"][-1]["places"])
    assert (parents + 1).tolist() == result.atlas.areas["region"].fillna(0).tolist()


def test_a_long_label_keeps_what_tells_it_apart():
    title = plain("Yorkshire and The Humber, females, 2017–2019", 40)
    assert title == "Yorkshire and The H…, females, 2017–2019"
    assert plain("Mecklenburg-Vorpommern, settlement type 2") == "Mecklenbur…, settlement… 2"
