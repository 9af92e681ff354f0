"""The findings of `check` on the report's page."""

import pandas as pd
import pytest

from distmort.report import write_report

STUDY = """
report = false
[sources]
counts = "counts.csv"
areas = "areas.csv"
[check]
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory, study_in, markup):
    folder = tmp_path_factory.mktemp("checked")
    rows = [
        (area, year, age, 3 if (area, year, age) == ("a", 2019, 65) else deaths, 5000 + people)
        for people, area in enumerate("abcde")
        for year in (2018, 2019)
        for age, deaths in ((0, 0), (65, 217 + people))
    ]
    counts = pd.DataFrame(rows, columns=["area", "year", "age", "deaths", "exposure"])
    counts.to_csv(folder / "counts.csv", index=False)
    areas = pd.DataFrame({"area": list("abcde"), "name": [markup, *"BCDE"]})
    areas.to_csv(folder / "areas.csv", index=False)
    return study_in(folder, STUDY)


def page(result, tmp_path, **options):
    write_report(result, out=tmp_path / "page.html", **options)
    return (tmp_path / "page.html").read_text("utf-8")


def test_findings_stand_on_the_page_with_their_place_as_text(result, tmp_path, markup):
    brief, _, quality = page(result, tmp_path).partition('<section id="quality"')
    assert "1 finding: a jump in deaths (1)" in brief
    assert "<td>3</td><td>217</td>" in quality
    assert "Ålby &amp;" in quality and markup not in quality


def test_a_threshold_hides_the_counts_of_a_finding(result, tmp_path):
    hidden = page(result, tmp_path, threshold=5)
    assert "a jump in deaths" in hidden and "<td>3</td>" not in hidden
