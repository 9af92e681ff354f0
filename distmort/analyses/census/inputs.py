"""The tables of `census` as they are read."""

from typing import Any, NamedTuple

import pandas as pd

from distmort.analyses.census.options import CensusOptions
from distmort.analyses.shared.margins import (
    at_own_level,
    count_blocks,
    name_of,
    parents,
    read_labelled,
)
from distmort.core.labelled_array import LabelledArray, labelled_array
from distmort.core.schema import require, unknown_column
from distmort.core.tasks import Lazy, whole
from distmort.counts.areas import Areas
from distmort.counts.opening import open_areas
from distmort.errors import InputError

_ROWS_PER_BLOCK = 50_000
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


class CensusInputs(NamedTuple):
    """The `tables` that were given, each under its option's name.

    `above` names the columns that place wards in larger areas, and `in_shares` the tables that
    hold shares. The result is `dated` if it has a year, and is made in so many `blocks`.
    """

    tables: dict[str, Lazy[LabelledArray]]
    rules: Lazy[pd.DataFrame] | None
    areas: Lazy[pd.DataFrame] | None
    above: list[str]
    in_shares: list[str]
    dated: bool
    blocks: int


def read_inputs(options: CensusOptions) -> CensusInputs:
    """Open the tables that were given, and check their headers."""
    sources = {name: s for name in _COLUMNS if (s := getattr(options, name)) is not None}
    frames = {name: _open(options, source) for name, source in sources.items()}
    names = {name: name_of(source, name) for name, source in sources.items()}
    areas, wards = Areas(open_areas(options.areas, (), options.reading)), frames["age_margin"]
    frames |= {n: at_own_level(frames[n], wards) for n in _BY_PARENT if n in frames}
    above = _above(options.parent, frames, names, areas)
    tables, in_shares = {}, []
    for name, frame in frames.items():
        needed, optional = (columns.split() for columns in _COLUMNS[name])
        optional += above if name in (*_BY_PARENT, "age_margin") else []
        if name in _DISTRIBUTIONS and "share" in frame.columns and "count" not in frame.columns:
            in_shares.append(name)
        require(frame.columns, needed, names[name])
        keys = [column for column in frame.columns if column in (*needed, *optional)]
        value = "share" if name in in_shares else "count"
        tables[name] = labelled_array(frame, keys, value, names[name])
    rules = None if options.rules is None else whole(options.read(options.rules))
    from_areas = parents(areas, [n for n in above if n not in wards.columns], options.level)
    dated = bool(options.study_years) or any(
        "year" in frames[name].columns for name in ("age_margin", "later_ages") if name in frames
    )
    return CensusInputs(
        tables, rules, from_areas, above, in_shares, dated, count_blocks([wards], _ROWS_PER_BLOCK)
    )


def _open(options: CensusOptions, source: Any) -> Any:
    """One table, whose class may be called a label or a category, as census offices often do."""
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
