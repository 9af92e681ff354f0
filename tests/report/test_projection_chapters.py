"""The chapters of `forecast` and `excess`, and the fan chart."""

import numpy as np
import pandas as pd

from distmort import report
from distmort.report.chapters import chapter_of
from distmort.report.result import open_result


def section_of(demo, name):
    return next(section for section in open_result(demo).sections if section.name == name)


def test_the_forecast_gives_its_last_year_and_a_fan_chart(demo):
    section = section_of(demo, "forecast")
    chapter, last = chapter_of(section), section.table("expectancy").iloc[-1]
    said = f"{last.ex:.1f} years ({last.ex_lower:.1f} to {last.ex_upper:.1f}) for males"
    assert chapter.finding.startswith("In 2025, forecast life expectancy")
    assert said in chapter.finding
    *_, line, dots = chapter.pictures[0].draw().axes[0].lines[:4]
    assert line.get_ydata()[-1] == last.ex
    assert list(dots.get_ydata()) == list(section.table("observed").query("sex == 'male'")["ex"])


def test_the_excess_of_an_ordinary_year_is_mapped_but_not_shouted(demo):
    chapter = chapter_of(section_of(demo, "excess"))
    assert "not clearly different" in chapter.finding
    assert not chapter.headlines
    assert "districts" in chapter.details[0]
    assert chapter.pictures[0].title == "Map of excess deaths"


def test_a_fan_chart_of_many_groups_has_the_highest_and_the_lowest():
    rows = [(f"Town {n}", year, 0, 80 + n % 4 + n / 10) for n in range(6) for year in (2030, 2031)]
    table = pd.DataFrame(rows, columns=["area", "year", "age", "ex"])
    (ax,) = report.plot_forecast(table.assign(ex_lower=table.ex - 1, ex_upper=table.ex + 2)).axes
    assert sorted(text.get_text() for text in ax.texts) == ["Town 0", "Town 3"]
    heights = [fan.get_paths()[0].vertices[:, 1] for fan in ax.collections]
    np.testing.assert_allclose([(h.min(), h.max()) for h in heights], [(82.3, 85.3), (79, 82)])
