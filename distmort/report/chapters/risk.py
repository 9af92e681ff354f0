"""The chapter of `risk`. Its sentences and maps are of one age group: the middle one."""

from functools import partial

import pandas as pd

from distmort.methods.rates import normal_quantile
from distmort.report.chapters import phrases
from distmort.report.chapters.parts import OVERALL, Chapter, Picture, Readings, grid
from distmort.report.chapters.phrases import for_each, middle, sentence, span
from distmort.report.chapters.rates import DEATHS, clearly_apart
from distmort.report.figures.estimates import MOST_ROWS
from distmort.report.figures.maps import Layer, Scale, draw_maps
from distmort.report.figures.risk import plot_adjustment, plot_residual_ranks, plot_residuals
from distmort.report.formatting import (
    Measure,
    capital,
    counted,
    joined,
    key_phrase,
    noun,
    number,
    some,
    stratum,
)
from distmort.report.keys import Keys, count, latest, split, without_blank
from distmort.report.result import Section

F1 = Measure("f1", "risk from characteristics, F1", digits=2)
F2 = Measure("f2", "risk from location, F2", digits=2)
_BEFORE = Measure("unadjusted", "deaths per 100 expected", digits=0)
_AFTER = Measure("adjusted", "deaths per 100 expected, allowing for F1", digits=0)
_MAPS = {"f1": "Characteristics (F1)", "f2": "Location (F2)", "both": "Both (F1 × F2)"}
_SIGNIFICANT = 0.05
_POOR_FIT = ". One in twenty would by chance; where the fit is poor, intervals may be too narrow."


def risk(section: Section) -> Chapter | None:
    """F1 and F2; groups before and after adjustment; and the check on residuals."""
    chapter = Chapter("What lies behind local risk", "")
    if section.has("areas"):
        _areas(section, chapter)
    if section.has("groups"):
        _groups(section, chapter)
    if section.has("criteria"):
        _criteria(section, chapter)
    if section.has("areas"):
        _residuals(section, chapter)
        _residual_ranks(section, chapter)
    if not chapter.details:
        return None
    chapter.finding = chapter.details.pop(0)
    return chapter


def _middle_ages(table: pd.DataFrame) -> tuple[pd.DataFrame, str]:
    ages = table["ages"].unique()
    chosen = ages[len(ages) // 2]
    return table[table["ages"] == chosen], f"at {key_phrase('ages', chosen)}"


def _areas(section: Section, chapter: Chapter) -> None:
    table = section.table("areas", last=True)
    keys = Keys.of(table, "deaths")
    margin = normal_quantile(section.options["confidence"]) * table["f1_se"]
    table = table.assign(
        f1_lower=(table["f1"] - margin).clip(lower=0), f1_upper=table["f1"] + margin
    )
    order = ["area", *keys.sex, "ages", *keys.time]
    chapter.readings += [
        Readings(table, order, F1, reference=1, reference_name=OVERALL),
        Readings(table, order, F2, reference=1),
    ]
    every, ages = _middle_ages(table)
    if (rows := every.dropna(subset="f1")).empty:
        return
    typical = margin[rows.index].median()
    claim = (
        f"{ages}, areas' characteristics pointed to death rates, as multiples of the national "
        f"rate, of {_middle_of(rows, keys, F1)}. That covers the middle 80% of areas; chance "
        f"alone typically moves an area's figure by up to ±{number(typical, 2 + (typical < 0.01))}"
    )
    chapter.details += [sentence(section, rows, claim), _characteristics(section)]
    chapter.limits = f"The ± gives {phrases.level(section)} confidence intervals."
    chapter.headlines = phrases.headlines(
        rows, keys.sex, "× national", lambda part: span(middle(part["f1"]), F1)
    )
    if len(placed := rows.dropna(subset="f2")):
        chapter.details.append(
            f"Location multiplied that risk by a further {_middle_of(placed, keys, F2)}. "
            "Some of this spread is chance."
        )
    chapter.pictures += _maps(section, rows, keys)


def _middle_of(rows: pd.DataFrame, keys: Keys, factor: Measure) -> str:
    return for_each(rows, keys.sex, lambda part: span(middle(part[factor.column]), factor, " to "))


def _characteristics(section: Section) -> str:
    options = section.options
    used = filter(None, [*options["predictors"], *options["nuisance"], options["class"]])
    return (
        f"The characteristics are {joined(map(noun, used))}. "
        "They predict risk; the fit does not show that they cause it."
    )


def _maps(section: Section, rows: pd.DataFrame, keys: Keys) -> list[Picture]:
    atlas = section.result.atlas
    if not (level := atlas.mappable(rows, ["area"], keys.sex)):
        return []
    rows = rows.assign(both=rows["f1"] * rows["f2"]).set_index("area")
    drawn = {name: title for name, title in _MAPS.items() if rows[name].notna().any()}
    scale, legend = Scale.of(rows["f1"], 1, ratio=True), "relative risk"
    pictures, note = [], phrases.map_note(section)
    for values, part in split(rows, [*keys.sex, "ages", *keys.time]):
        layers = [Layer(title, legend, part[name], scale) for name, title in drawn.items()]
        whom = stratum(values, values)
        alt = f"A map of relative risk for {whom}. Each area's figures are under “Explore the map”."
        draw = partial(draw_maps, atlas, level.column, layers, across=max(len(layers), 2))
        pictures.append(Picture(f"Relative risk: {whom}", "", alt, draw))
    caption = f"All share one scale: orange is a risk above 1, and blue below. {note}"
    return [*pictures[:-1], pictures[-1]._replace(caption=caption)]


def _groups(section: Section, chapter: Chapter) -> None:
    table = latest(section.table("groups"))
    keys = Keys.of(table, "deaths")
    by = [key for key in keys.groups if key != "ages"]
    order = [*by, *keys.sex, "ages", *keys.time]
    chapter.readings += [Readings(table, order, m, reference=100) for m in (_BEFORE, _AFTER)]
    named, units = section.result.atlas.named(table, by), phrases.units_of(section, table, by)
    chapter.grids.append(
        grid("Before and after adjustment, in figures", named, order, [DEATHS, _BEFORE, _AFTER])
    )
    every, ages = _middle_ages(without_blank(named, by))
    if count(rows := every.dropna(subset=["unadjusted", "adjusted"]), by) < 2:
        return

    def say(part: pd.DataFrame) -> str:
        before, after = span(part["unadjusted"], _BEFORE), span(part["adjusted"], _AFTER)
        return f"from {before} to {after}"

    before, after = (sum(clearly_apart(rows, name)) for name in ("unadjusted", "adjusted"))
    claim = (
        f"{ages}, allowing for characteristics took the range of deaths per 100 expected "
        f"across {units}{phrases.with_a_figure(rows, every)} {for_each(rows, keys.sex, say)}. "
        f"Of these {counted(len(rows), 'ratio')}, "
        f"{some(before)} differed clearly from 100 before, and {some(after)} after"
    )
    chapter.details.append(said := sentence(section, rows, claim))
    if count(rows, by) <= MOST_ROWS:
        caption = (
            "Before, deaths are set against national rates; after, against the rates of areas with "
            f"like characteristics. Bars give {phrases.level(section)} confidence intervals, which "
            "allow for the differences between a group's areas."
        )
        title = f"{capital(units)} before and after adjustment"
        alt = f"Pairs of dots. {said}"
        chapter.pictures.append(Picture(title, caption, alt, partial(plot_adjustment, rows)))


def _criteria(section: Section, chapter: Chapter) -> None:
    table = latest(section.table("criteria"))
    keys = Keys.of(table, "case")
    measures = [
        Measure("areas", "areas", digits=0),
        Measure("residual_variance", "variance of residuals (0.083 if even)", digits=3),
        Measure("uniformity_p", "p-value of evenness", digits=3),
    ]
    chapter.grids.append(grid("Residual checks in figures", table, [*keys.all, "case"], measures))
    if len(tests := table.loc[table["case"] == "own", "uniformity_p"].dropna()):
        uneven = int((tests < _SIGNIFICANT).sum())
        chapter.details.append(
            f"Residuals showed a poor fit (p < {_SIGNIFICANT}) in {some(uneven)} of "
            f"{counted(len(tests), 'fit')}" + (_POOR_FIT if uneven else ".")
        )


def _residuals(section: Section, chapter: Chapter) -> None:
    """The histogram of all areas' residuals. It reveals no count, so none is withheld from it."""
    rows, _ = _middle_ages(section.undisclosed("areas", last=True))
    if rows["residual"].notna().any():
        caption = (
            "If the model describes the deaths well, the bars are level. By chance alone, about "
            "one in twenty would end outside the grey band."
        )
        alt = "A histogram of randomised residuals, against the level that a good fit would give."
        chapter.pictures.append(
            Picture("Residual check", caption, alt, partial(plot_residuals, rows))
        )


def _residual_ranks(section: Section, chapter: Chapter) -> None:
    """A dot could be traced to its area by its rank, so areas with withheld counts have none."""
    rows, _ = _middle_ages(section.table("areas", last=True))
    if rows["residual"].notna().any():
        caption = (
            "Each dot is an area, and a good fit scatters them evenly. Dots that crowd the top and "
            "bottom edges mean more variation than chance. A fall from left to right against "
            "fitted deaths suggests errors in the populations. Any orange lines follow the 10th, "
            "50th and 90th centiles, and should keep to the dashed ones."
        )
        if withheld := int(rows["deaths"].isna().sum()):
            caption += (
                f" Small counts are withheld, which removes {counted(withheld, 'dot')}, mostly "
                "from the lower left."
            )
        alt = "Randomised residuals against the ranks of fitted deaths and of relative risk."
        draw = partial(plot_residual_ranks, rows)
        chapter.pictures.append(Picture("Residuals by size and by risk", caption, alt, draw))
