"""The chapter of `healthy`."""

from dataclasses import replace
from functools import partial

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Picture, grid
from distmort.report.figures.healthy import draw_healthy_years
from distmort.report.formatting import Measure, expectancy_at, percent
from distmort.report.keys import Keys, count, youngest
from distmort.report.result import Section

_MOST_BARS = 20


def healthy(section: Section) -> Chapter | None:
    """Healthy life expectancy at the first age, and the share of life that it makes up."""
    if not section.has("expectancy"):
        return None
    table = youngest(section.table("expectancy"))
    keys, life = Keys.of(table, "age"), expectancy_at(table["age"].min())
    measure = replace(life, column="hle", name=f"healthy {life.name}")
    comparison = Comparison(section, table, keys, measure)
    chapter = comparison.chapter(f"Healthy life expectancy{phrases.by(keys.groups)}")
    if len(known := comparison.known.dropna(subset="ex")):
        chapter.details.insert(0, _share_of_life(known))
        chapter.pictures[:0] = _bars(known, keys, chapter.details[0])
    if table["note"].str.contains("prevalence is not by").any():
        chapter.details.append(
            "Some of these figures share one prevalence of poor health, so they differ only by "
            "their death rates, and the true differences may be wider. See the notes."
        )
    shown = section.result.atlas.named(comparison.last, keys.groups)
    shown = shown.assign(share=100 * shown["share"])
    measures = [measure, life, Measure("share", "share of life in good health", "%")]
    chapter.grids.append(grid("Healthy life expectancy in figures", shown, keys.all, measures))
    return chapter


def _share_of_life(rows: pd.DataFrame) -> str:
    shares = rows["hle"] / rows["ex"]
    low, high = percent(shares.min()), percent(shares.max())
    said = low if low == high else f"from {low} to {high}"
    return f"The years in good health make up {said} of life expectancy."


def _bars(rows: pd.DataFrame, keys: Keys, finding: str) -> list[Picture]:
    groups, strata = keys.compared.groups, keys.compared.sex
    if len(groups) != 1 or not 1 < count(rows, groups) <= _MOST_BARS:
        return []
    caption = "Each whole bar is life expectancy."
    alt = f"Bars of life expectancy, divided into years in good and in poor health. {finding}"
    draw = partial(draw_healthy_years, rows, groups[0], strata)
    return [Picture("Years in good and in poor health", caption, alt, draw)]
