"""The options of `census`, and its tables as they are read."""

from typing import Annotated, Any, ClassVar, NamedTuple

import pandas as pd
from pydantic import BeforeValidator, Field

from distmort.analyses.shared.margins import (
    LEVEL,
    FittingOptions,
    StatusOptions,
    at_own_level,
    name_of,
    parents,
    read_labelled,
)
from distmort.core.labelled_array import LabelledArray, labelled_array
from distmort.core.options import MaybeSource, Names, Range, Source, Sources, Span
from distmort.core.schema import require, unknown_column
from distmort.core.tasks import Lazy, whole
from distmort.counts.areas import Areas
from distmort.counts.opening import open_areas
from distmort.errors import InputError
from distmort.methods.ipf import Stopping

_COLUMNS = {
    "age_margin": ("area age", "year sex"),
    "class_margin": ("area class", "year sex"),
    "later_ages": ("area age", "year sex"),
    "long_run_unemployed": ("", "area year sex"),
    "seed": ("age class", "area year sex"),
    "earlier": ("source class", "area sex age"),
    "status_by_age": ("age status", "area year sex"),
    "status_by_class": ("class status", "area year sex"),
    "reference": ("class", "year sex age"),
}
"""The labels that each table must have, and those that it may have."""

_DISTRIBUTIONS = ("seed", "earlier", "status_by_age", "status_by_class", "reference")
"""The tables that may give a `share` in place of a `count`."""

_BY_PARENT = ("seed", "earlier", "status_by_age", "status_by_class", "long_run_unemployed")
"""The tables that may be keyed by a column of the areas, such as region."""


def _years(value: Any) -> Any:
    years = value.split(",") if isinstance(value, str) else value
    return years if isinstance(years, list | tuple) else [years]


class CensusOptions(FittingOptions, StatusOptions):
    """The two margins, and an optional input for each later step."""

    tables: ClassVar = ("population", "checks", "comparison")
    subject: ClassVar = "age_margin"

    age_margin: Source = Field(
        description="People by area, sex and age, in count; by year too for several censuses."
    )
    class_margin: Source = Field(
        description="People by area and class, and by sex if known. It may count a sample."
    )
    classes: Names = Field(
        [],
        description="The classes to take, by label or by the code that starts it, such as 1.1. "
        "Totals and subclasses are then left out. By default, all.",
    )
    unclassified: Names | None = Field(
        None,
        description="Labels to share out among the classes before fitting. "
        'By default "unclassified" and "not classified".',
    )
    classless: Names | None = Field(
        None,
        description="Labels to fit by age, and then give a class by the rules. "
        'By default "classless", "retired" and "army".',
    )
    class_ages: Range | None = Field(
        None, description="The ages that the class margin counts. All others are classless."
    )
    seed: MaybeSource = Field(
        None, description="People by age and class, for each sex and for each region or for all."
    )
    areas: Sources = Field([], description="A table with a row for each area, and its parents.")
    level: str | None = Field(None, description=LEVEL)
    rules: MaybeSource = Field(
        None, description="Whose classes the classless take: rows of sex, age, source and weight."
    )
    earlier: MaybeSource = Field(
        None, description="Classes from earlier censuses, by area, sex and the rules' source."
    )
    study_years: Annotated[list[int], BeforeValidator(_years)] = Field(
        [], description="The years to move the population to. By default, those of the counts."
    )
    later_ages: MaybeSource = Field(
        None, description="People by area, sex and age in a year after the last census."
    )
    parent: str | None = Field(
        None, description="Sum to this column of the areas, whose codes become the result's area."
    )
    status_by_age: MaybeSource = Field(
        None, description="The count or share of each employment status, by sex and age."
    )
    status_by_class: MaybeSource = Field(
        None, description="The count or share of each employment status, by sex and class."
    )
    separate_statuses: bool = Field(
        False, description="Fit each status alone, as the report does; it meets margins less well."
    )
    long_run_unemployed: MaybeSource = Field(
        None, description="Each area's average count of unemployed over the years before."
    )
    working_ages: Range = Field(
        Span(16, 64), description="The ages that have a status fitted. Default: 16-64."
    )
    inactive: str = Field("inactive", description="The status of those outside working ages.")
    reference: MaybeSource = Field(
        None, description="A national distribution by sex, age and class to compare with."
    )

    def available(self) -> tuple[str, ...]:
        """A comparison needs a reference."""
        return self.tables if self.reference is not None else self.tables[:2]


class Settings(NamedTuple):
    """The options that are not tables, in the form that tasks take."""

    classes: list[str]
    unclassified: list[str] | None
    classless: list[str] | None
    class_ages: Span | None
    study_years: list[int]
    parent: str | None
    separate_statuses: bool
    working_ages: Span
    employed: str
    unemployed: str
    inactive: str
    stopping: Stopping


class Inputs(NamedTuple):
    """The `cells` of each table that was given, under its option's name.

    `above` names the columns that place wards in larger areas, and `in_shares` the tables that
    hold shares. The result is `dated` if it has a year.
    """

    cells: dict[str, Lazy[LabelledArray]]
    rules: Lazy[pd.DataFrame] | None
    areas: Lazy[pd.DataFrame] | None
    above: list[str]
    in_shares: list[str]
    dated: bool
    age_margin: Any


def settings_of(options: CensusOptions) -> Settings:
    """The options without their tables."""
    return Settings(*(getattr(options, name) for name in Settings._fields))


def read_inputs(options: CensusOptions) -> Inputs:
    """Open the tables that were given, and check their headers."""
    sources = {name: s for name in _COLUMNS if (s := getattr(options, name)) is not None}
    frames = {name: _open(options, source) for name, source in sources.items()}
    names = {name: name_of(source, name) for name, source in sources.items()}
    areas, wards = Areas(open_areas(options.areas, (), options.reading)), frames["age_margin"]
    frames |= {n: at_own_level(frames[n], wards) for n in _BY_PARENT if n in frames}
    above = _above(options.parent, frames, names, areas)
    cells, in_shares = {}, []
    for name, frame in frames.items():
        needed, optional = (columns.split() for columns in _COLUMNS[name])
        optional += above if name in (*_BY_PARENT, "age_margin") else []
        shared = (
            name in _DISTRIBUTIONS and "share" in frame.columns and "count" not in frame.columns
        )
        in_shares += [name] * shared
        require(frame.columns, needed, names[name])
        keys = [column for column in frame.columns if column in (*needed, *optional)]
        cells[name] = labelled_array(frame, keys, "share" if shared else "count", names[name])
    rules = None if options.rules is None else whole(options.read(options.rules))
    from_areas = parents(areas, [n for n in above if n not in wards.columns], options.level)
    dated = bool(options.study_years) or any(
        "year" in frames[name].columns for name in ("age_margin", "later_ages") if name in frames
    )
    return Inputs(cells, rules, from_areas, above, in_shares, dated, wards)


def _open(options: CensusOptions, source: Any) -> Any:
    """Census offices often call the class a label or a category."""
    frame = read_labelled(options, source, ["count", "share"])
    for name in ("label", "category"):
        if name in frame.columns and "class" not in frame.columns:
            frame = frame.rename(columns={name: "class"})
    return frame


def _above(
    parent: str | None, frames: dict[str, Any], names: dict[str, str], areas: Areas
) -> list[str]:
    """The parent, and the other columns of the wards by which tables are keyed."""
    known = [*frames["age_margin"].columns, *areas.columns]
    if parent and parent not in known and not areas.has(parent):
        raise unknown_column(parent, known, "the age margin or the areas")
    above = [parent] if parent and parent != "area" else []
    for name in _BY_PARENT:
        if name not in frames or "area" in frames[name].columns:
            continue
        own = [*" ".join(_COLUMNS[name]).split(), "count", "share", "note"]
        for column in frames[name].columns:
            if column in own or "name" in column:
                continue
            if column not in known and not areas.has(column):
                raise InputError(
                    f'{names[name]} is by "{column}", but nothing says which {column} each area '
                    f'is in. Give a table of "areas" with that column, or drop it.'
                )
            above.append(column)
    return list(dict.fromkeys(above))
