"""The chapter of `inequality`."""

from dataclasses import replace
from functools import partial

import pandas as pd

from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Chapter, Picture, grid
from distmort.report.chapters.phrases import for_each, sentence, span
from distmort.report.figures import inequality as figures
from distmort.report.figures.estimates import plot_estimates
from distmort.report.formatting import (
    EXPECTANCIES,
    Measure,
    capital,
    expectancy_at,
    key_phrase,
    noun,
    number,
    percent,
    stratum,
)
from distmort.report.keys import Keys, count, latest, split, youngest
from distmort.report.result import Section

_MOST_SAID, _MOST_DRAWN = 3, 4


def inequality(section: Section) -> Chapter | None:
    """The chapter: the slope, its trend, the ages that make the gap, and the variance."""
    chapter = Chapter(
        f"Inequality{phrases.by([section.options['group']])}", "", phrases.limits(section)
    )
    for table, write in (
        ("slope", _slope),
        ("groups", _groups),
        ("trend", _trend),
        ("ages", _ages),
        ("variance", _variance),
    ):
        if section.has(table):
            write(section, section.table(table), chapter)
    if not chapter.details:
        return None
    chapter.finding = chapter.details.pop(0)
    return chapter


def _measure(section: Section, name: str, column: str) -> Measure:
    measure = replace(figures.MEASURES[name], column=column)
    if name not in EXPECTANCIES:
        return replace(measure, name=f"the {measure.name}")
    tables = [table for table in ("ages", "variance") if section.has(table)]
    age = section.table(tables[0])["age"].min() if tables else None
    if age is None and (ages := section.options.get("ages")):
        age = int(ages.rstrip("+").partition("-")[0])
    return replace(measure, name="healthy " * (name == "hle") + expectancy_at(age).name)


def _slope(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys = Keys.of(table, "measure")
    strata = [*keys.groups, *keys.sex]
    for name in table["measure"].unique():
        sii, rows = _measure(section, name, "sii"), table[table["measure"] == name]
        last, is_span = latest(rows).dropna(subset="sii"), name in EXPECTANCIES
        chapter.details.append(
            sentence(section, latest(rows), _slope_claim(sii, last, strata), not is_span)
        )
        index = replace(sii, name="slope index of inequality")
        gap = replace(sii, column="gap", name="least less most deprived group")
        relative = Measure("rii", "relative index", digits=2)
        title = f"The slope of {sii.name}, in figures"
        chapter.grids.append(grid(title, rows, keys.all, [index, gap, relative]))
        if name != table["measure"].iloc[0] or last.empty:
            continue
        chapter.details[-1] += f" {_direction(section, last['most_deprived'])}"
        chapter.headlines = phrases.gap_headlines(last, strata, sii)
        if count(rows, keys.time) > 1 or count(rows, keys.groups) > 1:
            caption = (
                "The least deprived end of the population less the most deprived, with "
                f"{phrases.level(section)} intervals. Zero is no inequality."
            )
            alt = f"The slope index of inequality. {chapter.details[0]}"
            draw = partial(
                plot_estimates, rows, keys, index, high_is_good=not is_span, from_zero=True
            )
            chapter.pictures.append(Picture(f"The slope index of {sii.name}", caption, alt, draw))


def _slope_claim(sii: Measure, rows: pd.DataFrame, strata: list[str]) -> str:
    if rows.empty:
        return f"no slope of {sii.name} can be given; see the notes"
    if len(rows) <= _MOST_SAID:
        said = for_each(rows, strata, lambda part: sii.difference(part.iloc[0]))
        return f"{sii.name} at the least deprived end, against the most deprived, was {said}"
    ends = rows.sort_values("sii").iloc[[0, -1]].to_dict("records")
    low, high = (f"{sii.estimate(row)} for {stratum(row, strata)}" for row in ends)
    return (
        f"the slope index of {sii.name} (the least deprived end less the most deprived) ran "
        f"from {low} to {high}"
    )


def _direction(section: Section, most_deprived: pd.Series) -> str:
    """The remark on which end is the most deprived. If that is wrong, every finding is reversed."""
    options, groups = section.options, most_deprived.dropna().unique()
    if len(groups) == 1:
        return f"The most deprived group is taken to be {key_phrase(options['group'], groups[0])}."
    return f"The most deprived group is taken to be each population's {options['most_deprived']}."


def _groups(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    group, name = section.options["group"], table["measure"].iloc[0]
    last, keys = latest(table[table["measure"] == name]), Keys.of(table, group)
    if (rows := last.dropna(subset="value")).empty:
        return
    measure = _measure(section, name, "value")
    rows, more = _first_few(rows, keys)
    ends = [part.sort_values("midpoint")[group].iloc[0] for _, part in split(last, keys.all)]
    caption = (
        f"{_direction(section, pd.Series(ends))} Bars give "
        f"{phrases.level(section)} intervals. The slope index is the change in the line from edge "
        f"to edge.{more}"
    )
    alt = (
        f"Dots of {measure.name} for each {noun(group)}, from "
        f"{span(rows['value'], measure, ' to ')} {measure.unit}, and a fitted line."
    )
    title = capital(f"{measure.name.removeprefix('the ')} from most to least deprived")
    chapter.pictures.insert(0, Picture(title, caption, alt, partial(figures.plot_slope, rows)))


def _trend(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys, name = Keys.of(table, "measure"), section.options["measure"][0]
    rows = table[table["measure"] == name].dropna(subset="sii_change")
    sii = _measure(section, name, "sii_change")
    change = Measure(sii.column, "change in the slope index", f"{sii.unit} a year", sii.digits + 1)
    up, down = _directions(section, name)

    def say(part: pd.DataFrame) -> str:
        row = part.iloc[0]
        value, lower, upper = row[change.columns]
        if not (lower > 0 or upper < 0):
            return f"showed no clear trend ({change.amount(value)}; {change.limits(row)})"
        size = dict(
            zip(change.columns, [abs(value), *sorted([abs(lower), abs(upper)])], strict=True)
        )
        return f"{up if value > 0 else down} by {change.estimate(size)}"

    if len(rows) > _MOST_SAID:
        chapter.grids.append(grid("The trend in figures", rows, keys.all, [change]))
    elif len(rows):
        subject = f"Over time, the slope index of {sii.name}"
        chapter.details.append(f"{phrases.in_turn(subject, rows, keys.all, say)}.")


def _directions(section: Section, name: str) -> tuple[str, str]:
    """Words for a rise and a fall. An index below zero, as of death rates, narrows as it rises."""
    if section.has("slope"):
        slopes = section.table("slope")
        sii = slopes.loc[slopes["measure"] == name, "sii"].dropna()
        if (sii > 0).all() or (sii < 0).all():
            return ("widened", "narrowed") if (sii > 0).all() else ("narrowed", "widened")
    return "rose", "fell"


def _ages(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys, rows = Keys.of(table, "age"), latest(table).dropna(subset="contribution")
    if rows.empty:
        return

    def say(part: pd.DataFrame) -> str:
        bands = figures.by_decade(part)
        largest = (bands * (1 if bands.sum() >= 0 else -1)).idxmax()
        return (
            f"{largest} ({number(abs(bands[largest]), 1)} of {number(abs(bands.sum()), 1)} years)"
        )

    said = ""
    if count(rows, keys.all) <= _MOST_SAID:
        where = for_each(rows, [*keys.groups, *keys.sex], say)
        what = expectancy_at(rows["age"].min()).name
        claim = f"the ages that added most to the end groups' gap in {what} were {where}"
        chapter.details.append(said := sentence(section, rows, claim))
    rows, more = _first_few(rows, keys)
    caption = (
        "The bars add up to the gap between the least and most deprived groups. No confidence "
        f"intervals are given, so bars of like height may be in either order.{more}"
    )
    alt = f"Bars of what each age adds to the gap in life expectancy. {said}"
    chapter.pictures.append(
        Picture("The gap by age", caption, alt, partial(figures.plot_gap_by_age, rows))
    )


def _variance(section: Section, table: pd.DataFrame, chapter: Chapter) -> None:
    keys, rows = Keys.of(table, "age"), latest(table).dropna(subset="share_between")
    if rows.empty:
        return

    def say(part: pd.DataFrame) -> str:
        share, lower, upper = (
            percent(part.iloc[0][name], 1) for name in Measure("share_between", "").columns
        )
        return f"{share} ({lower} to {upper})"

    said, first = "", youngest(rows)
    if len(first) <= _MOST_SAID:
        age = first["age"].iloc[0]
        what = "age at death" + (f" from age {age}" if age else "")
        shares = for_each(first, [*keys.groups, *keys.sex], say)
        claim = (
            f"the share of the variance in {what} that lay between groups was {shares}. "
            "The rest was between people within a group"
        )
        chapter.details.append(said := sentence(section, rows, claim))
    rows, more = _first_few(rows, keys)
    caption = (
        "Variance measures how much length of life differs from person to person. "
        f"Shading gives {phrases.level(section)} intervals.{more}"
    )
    alt = f"The variance of remaining life by age, and its share between groups. {said}"
    title = "Variation within and between groups"
    chapter.pictures.append(Picture(title, caption, alt, partial(figures.plot_variance, rows)))


def _first_few(rows: pd.DataFrame, keys: Keys) -> tuple[pd.DataFrame, str]:
    """The populations that get a panel, and a remark if they are not all."""
    parts = [part for _, part in split(rows, keys.all)]
    if len(parts) <= _MOST_DRAWN:
        return rows, ""
    return pd.concat(
        parts[:_MOST_DRAWN]
    ), f" The first {_MOST_DRAWN} of {len(parts):,} populations are drawn."
