"""The chapter of `causes`."""

from dataclasses import replace
from functools import partial

import pandas as pd

from distmort.core.icd10 import OTHER, UNKNOWN_CAUSE
from distmort.core.schema import CAUSE, TIMES
from distmort.report.chapters import phrases
from distmort.report.chapters.comparison import Comparison
from distmort.report.chapters.parts import Chapter, Picture, Readings, grid
from distmort.report.chapters.rates import DEATHS, SMR
from distmort.report.figures.causes import plot_gap_by_cause
from distmort.report.figures.estimates import plot_estimates
from distmort.report.figures.style import MOST_PANELS
from distmort.report.formatting import (
    ASMR,
    Measure,
    capital,
    counted,
    joined,
    key_phrase,
    noun,
    stratum,
)
from distmort.report.keys import Keys, count, split
from distmort.report.result import Section

_RATE = replace(ASMR, digits=1)
_PART = Measure("contribution", "part of the gap", "years", 2)
_GAP = Measure("gap", "whole gap", "years", 2)
_LOST = Measure("years_lost", "years of life lost", digits=0)
_LOST_RATE = Measure("lost_rate", "standardised years lost", ASMR.unit, 0)
_GAIN = Measure("gain", "gain in life expectancy", "years", 2)
_MOST_DRAWN = 12


def causes(section: Section) -> Chapter | None:
    """The causes of a gap, if one was split; otherwise the rates of the leading cause."""
    tables = {
        name: section.table(name, last=True)
        for name in ("gap_by_cause", "rates", "lost", "deleted")
        if section.has(name)
    }
    gap = _gap(section, tables["gap_by_cause"]) if "gap_by_cause" in tables else None
    rates = _rates(section, tables["rates"]) if "rates" in tables else None
    if (chapter := gap or rates or _bare(section, tables)) is None:
        return None
    if gap and rates:
        chapter.details.append(rates.finding)
        chapter.pictures += rates.pictures
        chapter.readings += rates.readings
    before = section.options.get("lost_before")
    for name, measure, claim in (
        (
            "lost",
            replace(_LOST, unit="years"),
            f"the most years of life before age {before} were lost to",
        ),
        ("deleted", _GAIN, "life expectancy would rise most without"),
    ):
        if (
            name in tables
            and not _keys(tables[name]).groups
            and (said := _largest(tables[name], measure))
        ):
            chapter.details.append(capital(f"{claim} {said}."))
    if "deleted" in tables:
        chapter.details.append(
            "Gains from removing a cause assume that those spared would face the other causes as "
            "everyone else does. They do not add up across causes."
        )
    for name, title, measures in (
        ("gap_by_cause", "The gap by cause", [_PART, _GAP]),
        ("rates", "Death rates by cause", [DEATHS, _RATE, SMR]),
        ("lost", f"Years of life lost before age {before}", [DEATHS, _LOST, _LOST_RATE]),
        ("deleted", "Life expectancy without each cause", [DEATHS, _GAIN]),
    ):
        if name in tables:
            keys = _keys(tables[name])
            shown = section.result.atlas.named(tables[name], keys.groups)
            measures = [m for m in measures if m is not SMR or keys.groups]
            chapter.grids.append(grid(title, shown, [*keys.all, CAUSE], measures))
    return chapter


def smoothed(section: Section) -> Chapter | None:
    """The chapter of `smooth` for one cause, which has rates and no life expectancy."""
    if not section.has("standardised"):
        return None
    table = section.table("standardised")
    comparison = Comparison(section, table, Keys.of(table, "deaths"), ASMR, False, modelled=True)
    return comparison.chapter("Smoothed death rates")


def _keys(table: pd.DataFrame) -> Keys:
    return Keys.of(table, CAUSE)


def _title(section: Section, groups: list[str]) -> str:
    is_avoidable = section.options.get("causes") == "avoidable"
    return ("Avoidable deaths" if is_avoidable else "Causes of death") + phrases.by(groups)


def _bare(section: Section, tables: dict[str, pd.DataFrame]) -> Chapter | None:
    if not tables:
        return None
    table = next(iter(tables.values()))
    claim = f"deaths are split between {counted(table[CAUSE].nunique(), 'cause')}"
    return Chapter(_title(section, _keys(table).groups), phrases.sentence(section, table, claim))


def _named(table: pd.DataFrame) -> pd.DataFrame:
    """The rows of causes that are no remainder, if there are any."""
    named = table[~table[CAUSE].isin([OTHER, UNKNOWN_CAUSE])]
    return named if len(named) else table


def _quoted(cause: str) -> str:
    return f"“{noun(cause)}”"


def _largest(table: pd.DataFrame, measure: Measure) -> str:
    """The cause with the largest figure, for each sex."""

    def say(rows: pd.DataFrame) -> str:
        row = rows.loc[rows[measure.column].idxmax()]
        return f"{_quoted(row[CAUSE])}, at {measure.estimate(row.to_dict())},"

    known = _named(table).dropna(subset=measure.column)
    return phrases.for_each(known, _keys(table).sex, say).removesuffix(",") if len(known) else ""


def _rates(section: Section, table: pd.DataFrame) -> Chapter | None:
    keys, known = _keys(table), _named(table).dropna(subset="asmr")
    if known.empty:
        return None
    every_year = section.table("rates")
    readings = [Readings(every_year, [CAUSE, *keys.all], _RATE)]
    if keys.groups:
        cause = known.groupby(CAUSE)["deaths"].sum().idxmax()
        rows = every_year.query("cause == @cause").drop(columns=CAUSE)
        measure = replace(ASMR, name=f"standardised {_quoted(str(cause))} death rate")
        chapter = Comparison(section, rows, keys, measure, False).chapter(
            _title(section, keys.groups)
        )
        readings += [Readings(every_year, [CAUSE, *keys.all], SMR, reference=100)]
        return replace(chapter, readings=readings)
    claim = f"the cause with the highest age-standardised death rate was {_largest(table, _RATE)}"
    finding = phrases.sentence(section, table, claim, ages=True)
    picture = _dots("Death rates by cause", section, table, _RATE, finding)
    return Chapter(
        _title(section, []), finding, phrases.limits(section), pictures=[picture], readings=readings
    )


def _dots(title: str, section: Section, table: pd.DataFrame, measure: Measure, alt: str) -> Picture:
    keys = _keys(table)
    size = table[measure.column].abs().groupby(table[CAUSE]).sum()
    rows = table[table[CAUSE].isin(size.nlargest(_MOST_DRAWN).index)]
    rows = rows.assign(**{CAUSE: rows[CAUSE].map(lambda cause: capital(noun(cause)))})
    caption = f"Bars give {phrases.level(section)} confidence intervals."
    caption += f" The {_MOST_DRAWN} largest causes are drawn." * (len(size) > _MOST_DRAWN)
    draw = partial(plot_estimates, rows, replace(keys, groups=[CAUSE]), measure, False)
    return Picture(title, caption, f"Dots of the {measure.name} for each cause. {alt}", draw)


def _gap(section: Section, table: pd.DataFrame) -> Chapter | None:
    keys, known = _keys(table), table.dropna(subset="contribution")
    if known.empty:
        return None
    key, *labels = section.options["compare"]
    first, second = (key_phrase(key, label) for label in labels)
    strata, whole = [*keys.groups, *keys.sex], replace(_GAP, digits=1)
    pair = f"life expectancy {'for' if key == 'sex' else 'in'} {second}, against {first}, was"
    chapter = Chapter(
        f"Causes of the gap between {first} and {second}", "", phrases.limits(section)
    )
    named = section.result.atlas.named(known, keys.groups)
    if count(known, strata) <= 2:
        gaps = pd.concat(rows.head(1) for _, rows in split(named, strata))
        said = phrases.for_each(gaps, strata, lambda rows: whole.difference(rows.iloc[0].to_dict()))
        claim = f"{pair} {said}"
        chapter.details = [
            _parts(rows, stratum(whom, strata)) for whom, rows in split(named, strata)
        ]
        chapter.headlines = phrases.gap_headlines(gaps, strata, whole)
    else:
        claim = f"the difference in {pair.removesuffix(' was')} ran from "
        claim += f"{phrases.span(known['gap'], whole, ' to ')} years"
    dated = key not in TIMES
    chapter.finding = (
        phrases.sentence(section, table, claim, True) if dated else capital(f"{claim}.")
    )
    if section.has("gap") and count(known, strata) <= MOST_PANELS:
        by_age = section.result.atlas.named(section.table("gap", last=True), keys.groups)
        caption = f"Bars above the line raise life expectancy in {second} over that in {first}."
        if by_age["contribution"].isna().any():
            caption += " A star marks a bar that lacks a part, which is withheld or unknown."
        alt = f"Stacked bars of the years that each cause adds at each age. {chapter.finding}"
        if by_age["contribution"].notna().any():
            draw = partial(plot_gap_by_cause, by_age)
            chapter.pictures.append(Picture("The gap by age and cause", caption, alt, draw))
    if not keys.groups:
        chapter.pictures.append(_dots("The gap by cause", section, table, _PART, chapter.finding))
    return chapter


def _parts(rows: pd.DataFrame, whom: str) -> str:
    """The causes that clearly add most to a gap."""
    if not (rows["gap_lower"].iloc[0] > 0 or rows["gap_upper"].iloc[0] < 0):
        return capital(f"{f'for {whom}, ' * bool(whom)}the gap that is split here may be chance.")
    sign = 1 if rows["gap"].iloc[0] > 0 else -1
    rows = _named(rows).assign(**{name: sign * _named(rows)[name] for name in _PART.columns})
    if sign < 0:
        rows = rows.rename(columns=dict(zip(_PART.columns[1:], _PART.columns[:0:-1], strict=True)))
    clear = rows[rows["contribution_lower"] > 0].nlargest(3, "contribution").to_dict("records")
    said = joined(f"{_PART.estimate(row)} from {_quoted(row[CAUSE])}" for row in clear)
    claim = (
        f"the largest parts of the gap were {said}" if said else "no cause clearly adds to the gap"
    )
    claim = claim.replace("parts of the gap were", "part of the gap was", len(clear) == 1)
    return capital(f"{f'for {whom}, ' * bool(whom)}{claim}.")
