"""The chapters of `smooth` and `multilevel`."""

from functools import partial
from statistics import NormalDist

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Picture, Readings, grid
from distmort.report.figures.effects import plot_effect
from distmort.report.formatting import (
    ASMR,
    DEATH_RATE,
    Measure,
    expectancy_at,
    key_value,
    noun,
    number,
    some,
)
from distmort.report.keys import Keys, count, latest, youngest
from distmort.report.result import Section

_MODEL_FIGURES = "These are a model's estimates, with approximate intervals. "

_MOST_PANELS = 4
_EFFECTS = {
    "age_level": ("The shared pattern of age", "log death rate"),
    "age_trend": ("The shared trend at each age", "change in the log death rate, a year"),
}


def smooth(section: Section) -> Chapter | None:
    """Smoothed life expectancy, its change, and how much smoothing narrows a known gap."""
    if (chapter := _expectancy(section, "Smoothed life expectancy")) is None:
        return None
    if section.has("change"):
        _change(section, youngest(section.table("change")), chapter)
    if section.has("standardised"):
        table = section.undisclosed("standardised", ("deaths", "exposure"))  # a model's figures
        by = Keys.of(table, "asmr").all
        chapter.readings.append(Readings(table, by, ASMR, interval="credible"))
    if section.has("inequality"):
        _inequality(section, section.table("inequality"), chapter)
    if section.has("effects"):
        _effects(section, section.table("effects"), chapter)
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
    if parents := section.options.get("rake"):
        where = "the whole country" if parents == ["all"] else f"each {noun(parents[0])}"
        chapter.details.append(
            f"The fitted deaths are scaled to add up to the real ones of {where}."
        )
    chapter.details += _monte_carlo(section)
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
    if section.has("rates") and section.result.atlas.level_of(table, keys.groups):
        rates = section.table("rates", ("mx_lower", "mx_upper", "note"), last=True)
        chapter.readings.append(Readings(rates, [*keys.all, "age"], DEATH_RATE))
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
    chapter.readings.append(
        Readings(dated, [*keys.all, "period"], change, True, reference=0, interval="credible")
    )


def _inequality(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    rows, keys = youngest(table[table["measure"] == "ex"]), Keys.of(table, "measure")
    if (last := latest(rows).dropna(subset="centile_gap")).empty:
        return
    spread = Measure("centile_gap", "99th less 1st centile of areas", "years")
    name = expectancy_at(rows["age"].min()).name
    if not keys.groups:
        said = phrases.for_each(last, keys.sex, lambda part: spread.estimate(part.iloc[0]))
        claim = f"the gap in {name} between the 1st and 99th centiles of areas was {said}"
        chapter.details.append(phrases.sentence(section, last, claim))
    slope = Measure("sii", "slope index of inequality", "years")
    chapter.grids.append(grid(f"Inequality in smoothed {name}", rows, keys.all, [slope, spread]))


def _effects(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    strata = Keys.of(table, "name").all
    for name, (title, axis) in _EFFECTS.items():
        rows = table[table["name"] == name].dropna(subset="estimate")
        if 0 < count(rows, strata) <= _MOST_PANELS:
            caption = (
                f"What all areas have in common. Shading is the {phrases.level(section)} interval."
            )
            if name == "age_trend":
                caption += " It is wide if there are few years to tell a trend from chance years."
            alt = f"A line of the {axis}, against age."
            draw = partial(plot_effect, rows, strata, axis)
            chapter.pictures.append(Picture(title, caption, alt, draw))


def _monte_carlo(section: Section) -> list[str]:
    """How far another seed would move a typical row, by the usual errors of a mean and a quantile.

    Antithetic draws leave less error in the mean, so for them the first is an upper bound.
    """
    rows, options = latest(youngest(section.table("expectancy", last=True))), section.options
    if pd.isna(width := (rows["ex_upper"] - rows["ex_lower"]).median()):
        return []
    tail, normal = (1 - options["confidence"]) / 2, NormalDist()
    z = normal.inv_cdf(1 - tail)
    of_mean = width / (2 * z) / options["draws"] ** 0.5
    of_end = of_mean * (tail * (1 - tail)) ** 0.5 / normal.pdf(z)
    bound = "about" if options["model"] == "rashid" else "less than"
    return [
        f"The figures come from {number(options['draws'])} random draws. Their Monte Carlo error "
        f"is {bound} {of_mean:.2g} years in a typical estimate, and about {of_end:.2g} years at "
        "each end of its interval."
    ]
