"""The chapter that compares groups on one measure, such as life expectancy or a death rate."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
import pandas as pd

from distmort.core.periods import years_in
from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Chapter, Headline, Picture, Readings
from distmort.report.chapters.phrases import (
    Row,
    for_each,
    in_turn,
    middle,
    sentence,
    span,
)
from distmort.report.figures.estimates import MOST_LINES, MOST_ROWS, is_over_time, plot_estimates
from distmort.report.figures.maps import draw_maps, layers_of
from distmort.report.formatting import (
    EXPECTANCIES,
    Measure,
    capital,
    counted,
    key_phrase,
    key_value,
    noun,
    number,
    stratum,
)
from distmort.report.keys import Keys, count, is_ranked, latest, split, without_blank
from distmort.report.result import Section


@dataclass(frozen=True, eq=False)
class Comparison:
    """A comparison of groups on one measure. `table` has one row for each value of `keys`.

    The figures of a `modelled` table share information, so no limits for their differences can be
    had from their own.
    """

    section: Section
    table: pd.DataFrame
    keys: Keys
    measure: Measure
    high_is_good: bool = True
    modelled: bool = False

    @cached_property
    def last(self) -> pd.DataFrame:
        """The last year or period."""
        return latest(self.table)

    @cached_property
    def compared(self) -> pd.DataFrame:
        """The rows of the last year or period of which the findings speak."""
        return without_blank(self.last, self.keys.groups)

    @cached_property
    def known(self) -> pd.DataFrame:
        """The compared rows that have a figure, with places by name."""
        return self.section.result.atlas.named(
            self.compared.dropna(subset=self.measure.column), self.keys.groups
        )

    @cached_property
    def units(self) -> str:
        """What the groups are called."""
        return phrases.units_of(self.section, self.table, self.keys.groups)

    @property
    def size(self) -> int:
        """The number of groups."""
        return count(self.compared, self.keys.groups)

    def chapter(self, title: str) -> Chapter:
        """The finding, its figure and its map."""
        claim, headlines = self._finding()
        interval = "credible" if self.modelled else "confidence"
        limits = phrases.limits(self.section, interval)
        finding = sentence(
            self.section, self.last, claim, ages=self.measure.column not in EXPECTANCIES
        )
        chapter = Chapter(title, finding, limits if len(self.known) else "", headlines)
        chapter.details = [text for text in (self._change(), self._chance(), self._gaps()) if text]
        if len(self.compared) < len(self.last):
            chapter.details.append("The group marked “unknown” is left out of these comparisons.")
        if self.table[self.measure.column].count() > max(count(self.table, self.keys.sex), 1):
            chapter.pictures = [*self._map(), self._figure(finding)]
        chapter.readings = [
            Readings(self.table, self.keys.all, self.measure, self.high_is_good, interval=interval)
        ]
        return chapter

    def _finding(self) -> tuple[str, list[Headline]]:
        rows, name, sex, groups = self.known, self.measure.name, self.keys.sex, self.keys.groups
        column, large = self.measure.column, partial(phrases.headlines, self.known, self.keys.sex)
        if rows.empty:
            return f"no {name} can be given; see the notes", []
        if count(rows, groups) == 1:
            where = f" in {stratum(rows.iloc[0], groups)}" if groups else ""
            said = for_each(rows, sex, lambda part: self.measure.estimate(part.iloc[0]))
            shown = large(self.measure.unit, lambda part: span(part[column], self.measure))
            return f"{self._subject}{where} was {said}", shown
        if not self.modelled and (gaps := self._ends_apart()) is not None:
            first, last = (
                key_phrase(groups[0], end) for end in rows[groups[0]].agg(["min", "max"])
            )
            said = for_each(gaps, sex, lambda part: self.measure.difference(part.iloc[0]))
            shown = phrases.gap_headlines(gaps, sex, self.measure)
            return f"{self._subject} in {last}, against {first}, was {said}", shown
        if count(rows, groups) <= MOST_ROWS:
            shown = large(self.measure.unit, lambda part: span(part[column], self.measure))
            where = "where it can be given, " if len(rows) < len(self.compared) else ""
            return where + in_turn(self._subject, rows, sex, self._extremes), shown
        shown = large(self.measure.unit, lambda part: span(middle(part[column]), self.measure))
        among = f"the middle 80% of {self.units}{phrases.with_a_figure(rows, self.compared)}"
        return f"in {among}, {in_turn(self._subject, rows, sex, self._spread)}", shown

    @property
    def _subject(self) -> str:
        return (
            self.measure.name if self.measure.column in EXPECTANCIES else f"the {self.measure.name}"
        )

    def _extremes(self, rows: pd.DataFrame) -> str:
        low, high = rows.sort_values(self.measure.column).iloc[[0, -1]].to_dict("records")
        first, last = (stratum(row, self.keys.groups) for row in (low, high))
        if len(rows) == 1:
            return f"was {self.measure.estimate(low)} in {first}"
        bare = replace(self.measure, unit="")
        return (
            f"ran from {self.measure.estimate(low)} in {first} to {bare.estimate(high)} in {last}"
        )

    def _spread(self, rows: pd.DataFrame) -> str:
        value, lower, upper = (rows[name] for name in self.measure.columns)
        typical = number((upper - lower).median() / 2, self.measure.digits)
        ends = span(middle(value), self.measure, " to ")
        return f"ran from {ends} {self.measure.unit} (each typically ±{typical})"

    def _ends_apart(self) -> pd.DataFrame | None:
        """The last rank less the first, if every sex has both."""
        if not is_ranked(self.known, self.keys.groups):
            return None
        return self._differences(self.known, self.keys.groups[0])

    def _differences(self, table: pd.DataFrame, key: str) -> pd.DataFrame | None:
        ends, found = sorted(table[key].dropna().unique()), []
        for sex, rows in split(table.dropna(subset=self.measure.column), self.keys.sex):
            pair = [rows[rows[key] == end] for end in ends[:1] + ends[1:][-1:]]
            if [len(each) for each in pair] != [1, 1]:
                return None
            found.append(sex | difference(pair[1].iloc[0], pair[0].iloc[0], self.measure))
        return pd.DataFrame(found) if found else None

    def _change(self) -> str:
        """The sentence on change over time. Periods that share a year are not compared."""
        if self.modelled or self.keys.groups or not self.keys.time:
            return ""
        (time,) = self.keys.time
        first, last = self.table[time].agg(["min", "max"])
        earlier, later = years_in(first), years_in(last)
        if not (earlier and later and earlier[-1] < later[0]):
            return ""
        if (changes := self._differences(self.table, time)) is None:
            return ""
        said = for_each(changes, self.keys.sex, lambda part: self.measure.difference(part.iloc[0]))
        return f"Against {key_value(time, first)}, it was {said}."

    def _chance(self) -> str:
        """How far the finding's spread can be trusted."""
        groups, (value, lower, upper) = self.keys.groups, self.measure.columns
        if self.modelled or count(self.known, groups) < 2 or self._ends_apart() is not None:
            return ""
        if count(self.known, groups) > MOST_ROWS:
            return "Each figure rests on its own deaths alone, so chance widens this spread."
        ends = (
            rows.sort_values(value).iloc[[0, -1]] for _, rows in split(self.known, self.keys.sex)
        )
        if any(not pair[upper].iloc[0] < pair[lower].iloc[1] for pair in ends):
            return (
                "Where the intervals of the highest and lowest overlap, their order may be chance."
            )
        return f"{capital(self.units)} whose intervals overlap cannot be ranked with confidence."

    def _gaps(self) -> str:
        if not 0 < (lacking := len(self.compared) - len(self.known)) < len(self.compared):
            return ""
        return (
            f"Of {counted(len(self.compared), 'figure')}, {number(lacking)} cannot be given, so "
            f"the rest may not be typical of all {self.units}."
        )

    def _figure(self, finding: str) -> Picture:
        table = self.section.result.atlas.named(self.table, self.keys.groups)
        known, level = table.dropna(subset=self.measure.column), phrases.level(self.section)
        lines = self.keys.compared
        title = capital(self.measure.name)
        if is_over_time(known, lines):
            title, form, caption = (
                f"{title} over time",
                "Lines",
                f"Shading gives {level} intervals.",
            )
            if count(known, lines.groups) > 3 and not is_ranked(known, lines.groups):
                caption += " The highest and lowest at the last date are in colour."
        elif count(known, lines.groups) <= MOST_ROWS:
            title, form, caption = (
                title + phrases.by(lines.groups),
                "Dots",
                f"Bars give {level} intervals.",
            )
        elif is_ranked(known, lines.groups):
            title, form = title + phrases.by(lines.groups), "A line"
            caption = f"Shading gives {level} intervals."
        else:
            title, form = f"{capital(self.units)} in order of {self.measure.name}", "A rising curve"
            caption = f"Shading gives the typical {level} intervals of {self.units} at that rank."
        draw = partial(plot_estimates, table, lines, self.measure, self.high_is_good)
        return Picture(title, caption, f"{form} of {self.measure.name}. {finding}", draw)

    def _map(self) -> list[Picture]:
        """The map, if there are too many places for a line each."""
        atlas, keys, measure = self.section.result.atlas, self.keys, self.measure
        level = atlas.mappable(self.last.dropna(subset=measure.column), keys.groups, keys.sex)
        if not level or self.size <= MOST_LINES:
            return []
        rows, strata = self.compared.set_index(level.key), [*keys.sex, *keys.time]
        good, note = self.high_is_good, phrases.map_note(self.section)
        layers = layers_of(rows, strata, measure.column, measure.label, None, not good, good)
        better, worse = ("higher", "lower") if good else ("lower", "higher")
        caption = (
            f"Blue is {better} and orange {worse} than the median {noun(level.column)} on the "
            f"same map; grey has no figure. {note}"
        )
        alt = f"A map of {measure.name}. Each place's figure is under “Explore the map”."
        draw = partial(draw_maps, atlas, level.column, layers)
        return [Picture(f"Map of {measure.name}", caption, alt, draw)]


def difference(one: Row, other: Row, measure: Measure) -> dict[str, float]:
    """One independent figure less another, with limits by Newcombe's square-and-add method.

    >>> difference({"x": 9, "x_lower": 6, "x_upper": 12}, {"x": 4, "x_lower": 0, "x_upper": 8},
    ...            Measure("x", ""))
    {'x': 5.0, 'x_lower': 0.0, 'x_upper': 10.0}
    """
    (a, a_lower, a_upper), (b, b_lower, b_upper) = (
        [row[name] for name in measure.columns] for row in (one, other)
    )
    ends = a - b - np.hypot(a - a_lower, b_upper - b), a - b + np.hypot(a_upper - a, b - b_lower)
    return dict(zip(measure.columns, map(float, (a - b, *ends)), strict=True))
