"""The options of `scenarios`, and its tables as they are read."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, NamedTuple

import pandas as pd
from pydantic import BeforeValidator, Field

from distmort.analyses.shared.margins import (
    ParentOptions,
    StatusOptions,
    name_of,
    parents,
    read_labelled,
)
from distmort.analyses.shared.options import CountsOptions
from distmort.core.keys import key_dtype
from distmort.core.labelled_array import LabelledArray, labelled_array
from distmort.core.options import MaybeSource, Names, Options, Range, Ranges, Source, Span
from distmort.core.schema import TIMES, require, unknown_column
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy
from distmort.counts.areas import Areas
from distmort.errors import InputError

_VALUES = {"population": "count", "rates": "rate", "deaths": "deaths", "earlier_rates": "rate"}
_CELL = ("sex", "age", "class", "status")


def _places(value: Any) -> Any:
    """A mapping, or text such as `region=North,South`."""
    name, sign, places = value.partition("=") if isinstance(value, str) else ("", "", "")
    return {name.strip(): places} if sign else value


class Change(Options):
    """One change that a declared scenario makes: to whom, and either a move or a factor."""

    name: str
    sex: str | None = None
    ages: Range | None = None
    classes: Names = Field([], alias="class")
    status: Names = Field([])
    where: Annotated[dict[str, Names], BeforeValidator(_places)] = Field({})
    share: float | None = None
    to_class: str | None = None
    to_status: str | None = None
    factor: float | None = None


def _changes(value: Any) -> list[Change]:
    """Tables of a study file, or text such as `name=less-risk,class=IV|V,factor=0.9`."""
    if isinstance(value, str):
        pairs = [item.partition("=") for item in value.split(",")]
        value = []
        for key, _, text in pairs:
            if key.strip() == "name" or not value:
                value.append({})
            value[-1][key.strip()] = text.strip().replace("|", ",")
    items = [value] if isinstance(value, Mapping | Change) else value
    if not isinstance(items, list | tuple) or not all(
        isinstance(i, Mapping | Change) for i in items
    ):
        raise ValueError("Give a list of changes, each with a name and a share or a factor")
    return [item if isinstance(item, Change) else Change.parse(item) for item in items]


class ScenariosOptions(ParentOptions, StatusOptions):
    """People, rates and deaths, and the policies to try."""

    tables: ClassVar = ("smr", "prevented", "totals", "change", "calibration")
    subject: ClassVar = "population"

    population: Source = Field(
        description="People by area, sex, age, class and status, in count; by year for two periods."
    )
    rates: Source = Field(
        description="Deaths per person-year by sex, age, class and status, in rate."
    )
    deaths: Source = Field(description="Deaths by area, sex and age.")
    years: Ranges = Field([], description="Years of deaths to take, such as 1991-1995.")
    periods: Ranges = Field(
        [], description="The years of deaths around each population: 1981-1985,1991-1995."
    )
    duration: float | None = Field(
        None, gt=0, description="The years that the deaths cover. By default those they name, or 1."
    )
    sex: str | None = Field(None, description="The one sex to take.")
    ages: Range | None = Field(None, description="Ages to take. The report takes 0-64.")
    bands: Any = CountsOptions.model_fields["bands"]
    open_age: int | None = Field(None, gt=0, description="Pool all ages from this one upwards.")
    calibrate: bool = Field(
        True, description="Scale the rates to give the observed deaths of each age and sex."
    )
    confidence: float = Field(0.95, gt=0, lt=1, description="The level of all limits.")
    scenario: Names = Field(
        [], description="Policies to try: full-employment, redistribution, child-poverty."
    )
    declare: Annotated[list[Change], BeforeValidator(_changes)] = Field(
        [],
        description="Scenarios of your own, such as name=jobs,status=unemployed,share=0.5,"
        "to_status=employed or name=safer,class=V,factor=0.9.",
    )
    earlier_rates: MaybeSource = Field(
        None,
        description="The rates whose class ratios redistribution restores. "
        "By default, the first period of the rates.",
    )
    top_class: str | None = Field(
        None, description="The class whose rates redistribution keeps. By default I, 1.1, 1 or AB."
    )
    poor_classes: Names = Field(
        [], description="The classes of poor children. By default IV and V, or NS-SeC 6 to 8."
    )
    child_ages: Range = Field(
        Span(0, 14), description="The ages that child-poverty changes. Default: 0-14."
    )
    working_ages: Range = Field(
        Span(16, 64), description="The ages that full-employment changes. Default: 16-64."
    )

    def available(self) -> tuple[str, ...]:
        """Deaths are prevented only by a scenario."""
        tried = bool(self.scenario or self.declare)
        return tuple(name for name in self.tables if tried or name not in ("prevented", "totals"))


class Settings(NamedTuple):
    """The options that are not tables, in the form that tasks take."""

    selection: Selection
    duration: float | None
    calibrate: bool
    scenario: list[str]
    declare: list[Change]
    top_class: str | None
    poor_classes: list[str]
    child_ages: Span
    working_ages: Span
    employed: str
    unemployed: str


class Inputs(NamedTuple):
    """The tables' `cells`, in which the area is "area" and the time is "year".

    `keys` gives the result's own columns and types. `unit` and `time` are the user's names for
    those two, and `above` the columns of each area that groups and scenarios use.
    """

    cells: dict[str, Lazy[LabelledArray]]
    areas: Lazy[pd.DataFrame] | None
    above: list[str]
    keys: dict[str, str]
    unit: str
    time: str | None
    population: Any


def settings_of(options: ScenariosOptions) -> Settings:
    """The options without their tables."""
    years, periods = tuple(options.years), tuple(options.periods)
    selection = Selection(
        years, periods, options.sex, options.ages, options.bands, options.open_age
    )
    return Settings(selection, *(getattr(options, name) for name in Settings._fields[1:]))


def read_inputs(options: ScenariosOptions) -> Inputs:
    """Open the tables, and settle the result's keys from their headers."""
    sources = {name: s for name in _VALUES if (s := getattr(options, name)) is not None}
    numbers = [*_VALUES.values(), "exposure"]
    frames = {name: read_labelled(options, source, numbers) for name, source in sources.items()}
    people, areas = frames["population"], options.open_areas()
    unit, time = _unit(people, frames["deaths"], options.by), _time(people)
    above = [name for name in _asked(options, people, areas) if name not in (unit, time, "sex")]
    cells = {}
    for name, frame in frames.items():
        where = name_of(sources[name], f"the {name.replace('_', ' ')} table")
        shared = [key for key in (unit, "sex") if key in people.columns and name == "deaths"]
        require(frame.columns, ["age", *shared, _VALUES[name]], where)
        own = {"population": [unit, *above, *_CELL], "deaths": [unit, *_CELL[:2]]}.get(name, _CELL)
        keys = [key for key in (*own, _time(frame)) if key in frame.columns]
        frame = frame[[*keys, _VALUES[name]]].rename(columns={unit: "area", _time(frame): "year"})
        cells[name] = labelled_array(frame, list(frame.columns[:-1]), _VALUES[name], where)
    outside = [name for name in above if name not in people.columns]
    types = {name: key_dtype(name, kind) for name, kind in people.dtypes.items()}
    types |= areas.dtypes(outside)
    by = {name: types[name] for name in [*options.by, *filter(None, [time])]}
    return Inputs(cells, parents(areas, outside, options.level), above, by, unit, time, people)


def _asked(options: ScenariosOptions, people: Any, areas: Areas) -> list[str]:
    """The columns that group the results or choose a scenario's areas."""
    asked = [*options.by, *(name for change in options.declare for name in change.where)]
    for name in asked:
        if name in _CELL[1:]:
            raise InputError(f'Leave "{name}" out of by and where, which take whole areas.')
        if name not in people.columns and not areas.has(name):
            known = [*people.columns, *areas.columns]
            raise unknown_column(name, known, "the population or the areas")
    return list(dict.fromkeys(asked))


def _time(frame: Any) -> str | None:
    return next((name for name in TIMES if name in frame.columns), None)


def _unit(people: Any, deaths: Any, by: list[str]) -> str:
    """The column that tells areas apart: "area", or else one that people and deaths share."""
    if "area" in people.columns:
        return "area"
    own = (*_CELL, *TIMES, "count", "deaths", "note")
    shared = [name for name in people.columns if name in deaths.columns and name not in own]
    if len(shared) > 1:
        shared = [name for name in by if name in shared][-1:] or shared
    return shared[0] if shared else "area"
