"""The chapters of `smooth` and `multilevel`."""

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Readings, grid
from distmort.report.formatting import Measure, expectancy_at, key_value, number, some
from distmort.report.keys import Keys, latest, youngest
from distmort.report.result import Section

_MODEL_FIGURES = "These are a model's estimates, with approximate limits. "


def smooth(section: Section) -> Chapter | None:
    """Smoothed life expectancy, its change, and how much smoothing narrows a known gap."""
    if (chapter := _expectancy(section, "Smoothed life expectancy")) is None:
        return None
    if section.has("change"):
        _change(section, youngest(section.table("change")), chapter)
    if section.has("shrinkage"):
        table = latest(youngest(section.table("shrinkage")))
        gaps = [
            Measure("gap", "smoothed gap", "years"),
            Measure("gap_raw", "gap in the counts", "years"),
        ]
        title = f"Has smoothing narrowed the gap{phrases.by([section.options['group']])}?"
        chapter.grids.append(grid(title, table, Keys.of(table, "age").all, gaps))
    chapter.details.append(
        f"{_MODEL_FIGURES}Each area borrows from others, so one with few deaths is drawn towards "
        "them, and true extremes may be understated."
    )
    return chapter


def multilevel(section: Section) -> Chapter | None:
    """Life expectancy from each area's covariates and SMR."""
    if (chapter := _expectancy(section, "Modelled life expectancy")) is None:
        return None
    chapter.details.append(
        f"{_MODEL_FIGURES}The level and shape of each area's mortality follow its characteristics "
        "and its own deaths."
    )
    return chapter


def _expectancy(section: Section, title: str) -> Chapter | None:
    if not section.has("expectancy"):
        return None
    table = youngest(section.table("expectancy"))
    keys, measure = Keys.of(table, "age"), expectancy_at(table["age"].min())
    comparison = Comparison(section, table, keys, measure, modelled=True)
    chapter = comparison.chapter(title + phrases.by(keys.groups))
    shown = section.result.atlas.named(comparison.last, keys.groups)
    chapter.grids.append(grid(f"{title} in figures", shown, keys.all, [measure]))
    if section.has("parameters"):
        rows = section.table("parameters").rename(
            columns={"lower": "estimate_lower", "upper": "estimate_upper"}
        )
        names = list(rows.columns[: rows.columns.get_loc("estimate")])
        chapter.grids.append(
            grid("The model's parameters", rows, names, [Measure("estimate", "estimate", digits=3)])
        )
    return chapter


def _change(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys, rows = Keys.of(table, "first"), table.dropna(subset="change")
    if rows.empty:
        return
    first, last = (key_value("period", rows[end].iloc[0]) for end in ("first", "last"))
    units = phrases.units_of(section, table, keys.groups)
    name = expectancy_at(rows["age"].min()).name
    change = Measure("change", f"change in {name}", "years")

    def say(part: pd.DataFrame) -> str:
        if not keys.groups:
            return f"was {change.difference(part.iloc[0])}"
        rose, fell = (some(n.sum()) for n in (part["change_lower"] > 0, part["change_upper"] < 0))
        among = f"{rose} of {number(len(part))} {units}"
        return f"was clearly higher in {among}, and clearly lower in {fell}"

    said = phrases.in_turn(name, rows, keys.sex, say)
    chapter.details.append(f"In {last}, against {first}, {said}.")
    dated = table.assign(period=f"{first} to {last}")
    chapter.readings.append(Readings(dated, [*keys.all, "period"], change))
