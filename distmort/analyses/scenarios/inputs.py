"""The tables of `scenarios` as they are read, and the result's keys that they imply."""

from typing import Any, NamedTuple

import pandas as pd

from distmort.analyses.scenarios.options import ScenariosOptions
from distmort.analyses.shared.margins import count_blocks, name_of, parents, read_labelled
from distmort.core.keys import key_dtype
from distmort.core.labelled_array import LabelledArray, labelled_array
from distmort.core.schema import TIMES, require, unknown_column
from distmort.core.tasks import Lazy
from distmort.counts.areas import Areas
from distmort.errors import InputError

_ROWS_PER_BLOCK = 200_000
_VALUES = {"population": "count", "rates": "rate", "deaths": "deaths", "earlier_rates": "rate"}
_CELL = ("sex", "age", "class", "status")


class ScenarioKeys(NamedTuple):
    """The `types` of the result's keys, and the user's names for the area and the year."""

    types: dict[str, str]
    unit: str
    time: str | None

    @property
    def strata(self) -> dict[str, str]:
        """The types of the keys that a national total keeps: sex and time."""
        return {name: kind for name, kind in self.types.items() if name in ("sex", self.time)}


class ScenarioInputs(NamedTuple):
    """The `tables` that were given, in which the area is "area" and the time is "year".

    `above` names the columns of each area that groups and scenarios use.
    """

    tables: dict[str, Lazy[LabelledArray]]
    areas: Lazy[pd.DataFrame] | None
    above: list[str]
    keys: ScenarioKeys
    blocks: int


def read_inputs(options: ScenariosOptions) -> ScenarioInputs:
    """Open the tables, and settle the result's keys from their headers."""
    sources = {name: s for name in _VALUES if (s := getattr(options, name)) is not None}
    numbers = [*_VALUES.values(), "exposure"]
    frames = {name: read_labelled(options, source, numbers) for name, source in sources.items()}
    people, areas = frames["population"], options.open_areas()
    unit, time = _unit(people, frames["deaths"], options.by), _time(people)
    above = [name for name in _asked(options, people, areas) if name not in (unit, time, "sex")]
    tables = {}
    for name, frame in frames.items():
        where = name_of(sources[name], f"the {name.replace('_', ' ')} table")
        shared = [key for key in (unit, "sex") if key in people.columns and name == "deaths"]
        require(frame.columns, ["age", *shared, _VALUES[name]], where)
        own = {"population": [unit, *above, *_CELL], "deaths": [unit, *_CELL[:2]]}.get(name, _CELL)
        keys = [key for key in (*own, _time(frame)) if key in frame.columns]
        frame = frame[[*keys, _VALUES[name]]].rename(columns={unit: "area", _time(frame): "year"})
        tables[name] = labelled_array(frame, list(frame.columns[:-1]), _VALUES[name], where)
    outside = [name for name in above if name not in people.columns]
    types = {name: key_dtype(name, kind) for name, kind in people.dtypes.items()}
    types |= areas.dtypes(outside)
    by = {name: types[name] for name in [*options.by, *filter(None, [time])]}
    from_areas, n = parents(areas, outside, options.level), count_blocks([people], _ROWS_PER_BLOCK)
    return ScenarioInputs(tables, from_areas, above, ScenarioKeys(by, unit, time), n)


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
