"""Phrases that several chapters need: whom and when a finding is about, and what its limits are."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd

from distmort.core.schema import TIMES
from distmort.report.chapters.parts import Headline
from distmort.report.formatting import (
    Measure,
    capital,
    joined,
    key_phrase,
    key_value,
    noun,
    number,
    plural,
    stratum,
)
from distmort.report.keys import count, split
from distmort.report.result import Section

Row = Mapping[str, Any]


def sentence(
    section: Section, table: pd.DataFrame, claim: str, ages: bool = False, dated: str = "in"
) -> str:
    """A claim about a table of one year or period, opened by when and for whom it holds."""
    openings = [f"{dated} {years}"] if (years := when(section, table)) else []
    if (sex := section.options.get("sex")) and "sex" not in table:
        openings.append(f"among {key_phrase('sex', sex)}")
    if (cause := section.options.get("cause")) and section.analysis != "causes":
        openings.append(f"counting only deaths from “{cause}”")
    if ages and (span := section.options.get("ages")):
        openings.append(f"at {key_phrase('ages', span)}")
    return capital(", ".join([*openings, claim])) + "."


def when(section: Section, table: pd.DataFrame) -> str:
    """The years of a table of one year or period, or nothing if they are not known."""
    for time in TIMES:
        if time in table and len(table):
            return key_value(time, table[time].iloc[0])
    if years := section.options.get("years"):
        return joined(key_value("years", span) for span in years)
    sources = section.result.manifest.get("sources") or {}
    stored = sorted({row["year"] for row in sources.get("totals", []) if row.get("year")})
    if section.options.get("counts") != "@sources.counts" or not stored:
        return ""
    unbroken = len(stored) > 1 and stored[-1] - stored[0] == len(stored) - 1
    return f"{stored[0]}–{stored[-1]}" if unbroken else joined(map(str, stored))


def for_each(table: pd.DataFrame, keys: Sequence[str], say: Callable[[pd.DataFrame], str]) -> str:
    """What `say` says of each part, as in "83 for females and 79 for males"."""
    said = ((say(rows), stratum(values, keys)) for values, rows in split(table, keys))
    return joined(f"{text} for {whom}" if whom else text for text, whom in said)


def in_turn(
    subject: str, table: pd.DataFrame, keys: Sequence[str], say: Callable[[pd.DataFrame], str]
) -> str:
    """A sentence for each part, as in "life for females was long. For males, it was short"."""
    (first, whom), *rest = (
        (say(rows), stratum(values, keys)) for values, rows in split(table, keys)
    )
    opening = f"{subject} for {whom} {first}" if whom else f"{subject} {first}"
    return ". ".join([opening, *(f"For {whom}, it {text}" for text, whom in rest)])


def headlines(
    table: pd.DataFrame, keys: Sequence[str], unit: str, show: Callable[[pd.DataFrame], str]
) -> list[Headline]:
    """A large number for each part, if there are one or two."""
    if count(table, keys) > 2:
        return []
    parts = ((show(rows), stratum(values, keys)) for values, rows in split(table, keys))
    return [
        Headline(value, ", ".join(filter(None, [unit, whom]))) for value, whom in parts if value
    ]


def gap_headlines(table: pd.DataFrame, keys: Sequence[str], gap: Measure) -> list[Headline]:
    """The size of each gap whose limits exclude zero. One that may be chance is not shouted."""

    def show(rows: pd.DataFrame) -> str:
        value, lower, upper = rows.iloc[0][gap.columns]
        return number(abs(value), gap.digits) if lower > 0 or upper < 0 else ""

    return headlines(table, keys, f"{gap.unit} apart", show)


def span(values: pd.Series, measure: Measure, between: str = "–") -> str:
    """The range of some values in words, from the least to the greatest."""
    return between.join(
        dict.fromkeys(number(v, measure.digits) for v in (values.min(), values.max()))
    )


def middle(values: pd.Series) -> pd.Series:
    """The ends of the middle 80%."""
    return values.quantile([0.1, 0.9])


def level(section: Section) -> str:
    """The level of a section's limits."""
    return f"{100 * section.options.get('confidence', 0.95):g}%"


def limits(section: Section, kind: str = "confidence") -> str:
    """The sentence that says which confidence interval the brackets hold."""
    return f"Brackets give {level(section)} {kind} intervals."


def unit_of(section: Section, table: pd.DataFrame, groups: Sequence[str]) -> str:
    """What one of the groups is called: "ward", even where a table calls it an area."""
    found = section.result.atlas.level_of(table, groups)
    if found and count(table, [found.key]) == count(table, groups):
        return noun(found.column)
    return noun(groups[0]) if len(groups) == 1 else "group"


def units_of(section: Section, table: pd.DataFrame, groups: Sequence[str]) -> str:
    """What several of the groups are called."""
    return plural(unit_of(section, table, groups))


def with_a_figure(rows: pd.DataFrame, every: pd.DataFrame) -> str:
    """What follows the groups' name, if only some of them are spoken of."""
    return " with a figure" if len(rows) < len(every) else ""


def map_note(section: Section) -> str:
    """The caption that says how a map may mislead."""
    if section.result.atlas.has_geometry:
        return "Large, thinly peopled places catch the eye more than their numbers warrant."
    return "Each dot is an area; where they crowd, some hide others."


def by(groups: Sequence[str]) -> str:
    """The end of a title, which names the keys that it is by."""
    return f" by {joined(map(noun, groups))}" if groups else ""
