"""The chapters of `forecast` and `excess`."""

from dataclasses import replace
from functools import partial

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Picture, Readings, grid
from distmort.report.figures.estimates import MOST_LINES, MOST_ROWS, is_over_time, plot_estimates
from distmort.report.figures.fans import MOST_FANS, plot_forecast
from distmort.report.figures.maps import draw_maps, layers_of
from distmort.report.figures.style import MOST_PANELS
from distmort.report.formatting import Measure, expectancy_at, joined, key_value, number, some
from distmort.report.keys import Keys, count, latest, youngest
from distmort.report.result import Section

_DEATHS = Measure("deaths", "deaths", digits=0)
_EXPECTED = Measure("expected", "expected deaths", digits=0)
_EXCESS = Measure("excess", "excess deaths", digits=0)
_PERCENT = Measure("percent", "excess", "% of expected deaths")
_LOST = Measure("years_lost", "life expectancy lost", "years", 2)
_SCORES = [
    Measure("error", "error", "years", 2),
    Measure("error_no_change", "error of “no change”", "years", 2),
    Measure("chance", "error from chance alone", "years", 2),
    Measure("bias", "bias", "years", 2),
    Measure("coverage", "inside the interval", "%", 0),
]


def forecast(section: Section) -> Chapter | None:
    """Life expectancy in the last year of the forecast, its fan chart, and its backtest."""
    if not section.has("expectancy"):
        return None
    table, atlas = youngest(section.table("expectancy")), section.result.atlas
    keys, plain = Keys.of(table, "age"), expectancy_at(table["age"].min())
    measure = replace(plain, name=f"forecast {plain.name}")
    comparison = Comparison(section, latest(table), keys, measure, modelled=True)
    chapter = comparison.chapter(f"Forecast life expectancy{phrases.by(keys.groups)}")
    chapter.readings = [Readings(table, keys.all, measure, True, interval="prediction")]
    if table["ex"].notna().any():
        chapter.pictures = [_fan(section, table, keys), *chapter.pictures[:-1]]
    shown = atlas.named(comparison.last, keys.groups)
    chapter.grids.append(grid("The last year of the forecast", shown, keys.all, [measure]))
    chapter.details.append(
        "The forecast carries past trends forward. Its intervals allow for changes of pace and for "
        "ordinary good and bad years, but not for a pandemic or anything else without precedent."
    )
    if skipped := section.options.get("skip_years"):
        chapter.details.append(f"The trend leaves out {_years(skipped)}.")
    if section.has("cohort"):
        rows = section.table("cohort")
        rows = atlas.named(rows[rows["year"] == rows["year"].min()], keys.groups)
        cohort = Measure("ex", "cohort life expectancy", "years")
        chapter.grids.append(grid("If rates go on changing", rows, [*keys.all, "age"], [cohort]))
    if section.has("deaths"):
        rows = atlas.named(section.table("deaths", last=True), keys.groups)
        chapter.grids.append(
            grid("Projected deaths", rows, Keys.of(rows, "exposure").all, [_DEATHS])
        )
    if section.has("backtest"):
        rows = youngest(section.table("backtest"))
        title = "Forecasts from earlier years, against what happened"
        chapter.grids.append(grid(title, rows, [*keys.sex, "horizon"], _SCORES))
    return chapter


def excess(section: Section) -> Chapter | None:
    """The excess of the whole, how many places stand out, and a map."""
    if not section.has("excess"):
        return None
    table, atlas = section.table("excess"), section.result.atlas
    every = Keys.of(table, "deaths")
    ages = [key for key in every.groups if key == "ages"]
    keys = Keys(every.time, every.sex + ages, [key for key in every.groups if key not in ages])
    total = section.table("total") if section.has("total") else None if keys.groups else table
    chapter = Chapter(f"Excess deaths{phrases.by(keys.groups)}", "")
    findings = [] if total is None else [_of_the_whole(section, latest(total), keys, chapter)]
    findings += [_of_groups(section, latest(table), keys)] * bool(keys.groups)
    chapter.finding, *chapter.details = findings
    chapter.details.append(_how_expected(section))
    chapter.pictures = _excess_pictures(section, table, keys)
    figures = [_DEATHS, _EXPECTED, _EXCESS, _PERCENT]
    chapter.readings = [Readings(table, keys.all, _PERCENT, reference=0, interval="prediction")]
    if total is not None and keys.groups:
        chapter.grids.append(grid("All together", total, [*keys.sex, *keys.time], figures))
    shown = atlas.named(latest(table) if keys.groups else table, keys.groups)
    chapter.grids.append(grid("Excess deaths in figures", shown, keys.all, figures))
    if section.has("expectancy"):
        rows = youngest(section.table("expectancy"))
        shown = atlas.named(latest(rows) if keys.groups else rows, keys.groups)
        labels = Keys.of(rows, "age").all
        chapter.readings.append(Readings(rows, labels, _LOST, reference=0, interval="prediction"))
        measures = [expectancy_at(rows["age"].min()), _LOST]
        chapter.grids.append(grid("Life expectancy lost", shown, labels, measures))
    return chapter


def _fan(section: Section, table: pd.DataFrame, keys: Keys) -> Picture:
    named, observed = partial(section.result.atlas.named, keys=keys.groups), None
    caption = f"Lines are the forecast, and shading its {phrases.level(section)} interval."
    if section.has("observed"):
        observed = named(section.table("observed"))
        caption += " Dots are the life tables of each year's own counts."
    if count(table, keys.groups) > MOST_FANS:
        units = phrases.units_of(section, table, keys.groups)
        caption += f" Of all the {units}, these two have the lowest and the highest forecast."
    alt = "A fan chart of life expectancy, whose interval widens with each year ahead."
    draw = partial(plot_forecast, named(table), observed)
    return Picture("Life expectancy in the years to come", caption, alt, draw)


def _of_the_whole(section: Section, rows: pd.DataFrame, keys: Keys, chapter: Chapter) -> str:
    """The sentence on all areas together. A clear excess also becomes the chapter's headline."""
    if (known := rows.dropna(subset="excess")).empty:
        return phrases.sentence(section, rows, "no excess can be given; see the notes")

    def say(part: pd.DataFrame) -> str:
        return _EXCESS.difference(part.iloc[0])

    def large(part: pd.DataFrame) -> str:
        return number(part["excess"].iloc[0]) if part["excess_lower"].iloc[0] > 0 else ""

    chapter.limits = phrases.limits(section, "prediction")
    chapter.headlines = phrases.headlines(known, keys.sex, "excess deaths", large)
    said = phrases.for_each(known, keys.sex, say)
    return _dated(section, rows, f"compared with that expected, the number of deaths was {said}")


def _of_groups(section: Section, table: pd.DataFrame, keys: Keys) -> str:
    if (rows := table.dropna(subset="excess")).empty:
        return "No excess can be given for any group; see the notes."
    units, tail = phrases.units_of(section, table, keys.groups), 1 - section.options["confidence"]

    def say(part: pd.DataFrame) -> str:
        above, below = (some(n.sum()) for n in (part["excess_lower"] > 0, part["excess_upper"] < 0))
        among = f"{above} of {number(len(part))} {units}"
        return f"was clearly above that expected in {among}, and clearly below in {below}"

    said = _dated(section, table, phrases.in_turn("the number of deaths", rows, keys.sex, say))
    return f"{said} Ordinary years put about {50 * tail:.2g}% on each side."


def _dated(section: Section, rows: pd.DataFrame, claim: str) -> str:
    """The claim with its years, which are those after the baseline unless others are named."""
    if "year" in rows or "period" in rows or section.options.get("years"):
        return phrases.sentence(section, rows, claim, ages=True)
    after = replace(section, options={**section.options, "years": ["the years after the baseline"]})
    return phrases.sentence(after, rows, claim, ages=True)


def _how_expected(section: Section) -> str:
    years = _years(section.options["baseline"])
    if section.options["model"] == "mean":
        return (
            f"Expected deaths are the plain mean of those in {years}, which allows for neither "
            "ageing, growth nor the trend in death rates."
        )
    return (
        f"Expected deaths carry the death rates of {years} forward on their trend, and apply them "
        "to the real population at each age. An excess says nothing of its cause."
    )


def _excess_pictures(section: Section, table: pd.DataFrame, keys: Keys) -> list[Picture]:
    atlas, known = section.result.atlas, table.dropna(subset="percent")
    if not 0 < count(known, keys.sex) <= MOST_PANELS or len(known) == count(known, keys.sex):
        return []
    last, pictures = latest(table), []
    level = atlas.mappable(latest(known), keys.groups, keys.sex)
    if level and count(last, keys.groups) > MOST_LINES:
        rows, strata = last.set_index(level.key), [*keys.sex, *keys.time]
        layers = layers_of(rows, strata, "percent", _PERCENT.label, 0, False)
        caption = (
            "Orange is more deaths than expected, and blue fewer; grey has no figure. Chance alone "
            f"moves small places furthest. {phrases.map_note(section)}"
        )
        draw = partial(draw_maps, atlas, level.column, layers)
        alt = "A map of excess deaths. Each place's figure is under “Explore the map”."
        pictures.append(Picture("Map of excess deaths", caption, alt, draw))
    if is_over_time(known, keys) or count(known, keys.groups) <= MOST_ROWS or not pictures:
        draw = partial(plot_estimates, atlas.named(table, keys.groups), keys, _PERCENT, False, True)
        caption = f"With {phrases.level(section)} intervals. One that includes zero may be chance."
        pictures.append(Picture("Excess deaths", caption, "A chart of excess deaths.", draw))
    return pictures


def _years(spans: list[str]) -> str:
    return joined(key_value("years", span) for span in spans)
