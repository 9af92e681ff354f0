"""The chapter of `lifetable`."""

from functools import partial

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Picture, Readings, grid
from distmort.report.figures.ages import MOST_CURVES, plot_death_rates
from distmort.report.formatting import DEATH_RATE, Measure, expectancy_at, noun
from distmort.report.keys import Keys, count, is_ranked, latest, youngest
from distmort.report.result import Section

_UNUSED = ("qx", "ax", "lx", "dx", "nLx", "Tx", "sd")
_TOO_LONG = 200_000


def lifetable(section: Section) -> Chapter | None:
    """Life expectancy at the first age, and death rates by age."""
    if not section.has("lifetable"):
        return None
    is_long = section.tables["lifetable"]["rows"] > _TOO_LONG
    table = section.table("lifetable", _UNUSED, is_long)
    keys, measure = Keys.of(table, "age"), expectancy_at(table["age"].min())
    comparison = Comparison(section, youngest(table), keys, measure)
    chapter = comparison.chapter(f"Life expectancy{phrases.by(keys.groups)}")
    if is_long and keys.time:
        every_year = section.youngest("lifetable", _UNUSED)
        chapter.readings = [each._replace(table=every_year) for each in chapter.readings]
    chapter.readings.append(Readings(latest(table), [*keys.all, "age"], DEATH_RATE))
    if _is_by_fitted_risk(section, keys):
        chapter.details.append(
            "These groups come from a fit to deaths. If they are the same deaths as here, chance "
            "helped to sort the areas, and the gap may be wider than fresh data would show."
        )
    chapter.pictures += _death_rates(latest(table), keys)
    shown = section.result.atlas.named(comparison.last, keys.groups)
    chapter.grids.append(grid("Life expectancy in figures", shown, keys.all, [measure]))
    return chapter


def _is_by_fitted_risk(section: Section, keys: Keys) -> bool:
    return any(key in ("risk_decile", "risk_centile") for key in keys.groups) and any(
        str(source).startswith("@") for source in section.options.get("areas", [])
    )


def _death_rates(table: pd.DataFrame, keys: Keys) -> list[Picture]:
    ranked = is_ranked(table, keys.groups)
    drawn = (
        table[table[keys.groups[0]].isin(table[keys.groups[0]].agg(["min", "max"]))]
        if ranked
        else table
    )
    if count(drawn, keys.groups) > MOST_CURVES or not (drawn["mx"] > 0).any():
        return []
    title = "Death rates by age" + (
        f", in the first and last {noun(keys.groups[0])}" if ranked else ""
    )
    caption = "Each step of the scale is tenfold. Rates at young ages rest on few deaths"
    caption += (
        "; a gap is an age with none, or with no figure." if not (drawn["mx"] > 0).all() else "."
    )
    rate = Measure("mx", "", "per 1,000", 1)
    least, most = (
        drawn.loc[at] for at in drawn["mx"].where(drawn["mx"] > 0).agg(["idxmin", "idxmax"])
    )
    alt = (
        f"Lines of death rates by age, lowest at age {least['age']} and highest, "
        f"{rate.amount(1000 * most['mx'])}, at age {most['age']}."
    )
    return [Picture(title, caption, alt, partial(plot_death_rates, table))]
