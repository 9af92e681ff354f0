"""The margins and the seed as they are read, and the result's columns that they imply."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd

from distmort.analyses.ipf.options import IpfOptions
from distmort.analyses.shared.margins import (
    area_copies,
    at_own_level,
    count_blocks,
    name_of,
    parents,
    read_labelled,
)
from distmort.core.keys import key_dtype
from distmort.core.labelled_array import LabelledArray, in_order, labelled_array
from distmort.core.schema import require, unknown_column
from distmort.core.tasks import Lazy, is_dask, is_lazy
from distmort.counts.areas import Areas
from distmort.errors import InputError

STACKED = ("variable", "category")
"""The columns of a table that stacks several one-way margins."""

_ROWS_PER_BLOCK = 40_000
_NOT_LABELS = ("count", "note")
_OWN_COLUMNS = ("iterations", "error", "gap")


class IpfColumns(NamedTuple):
    """The types of the groups' `keys` and of the `dimensions`, and the columns taken from areas."""

    keys: dict[str, str]
    dimensions: dict[str, str]
    from_areas: list[str]


class IpfInputs(NamedTuple):
    """The tables of one fit, and the number of `blocks` to cut its groups into."""

    margins: list[Lazy[LabelledArray]]
    seed: Lazy[LabelledArray] | None
    areas: Lazy[pd.DataFrame] | None
    columns: IpfColumns
    blocks: int


def read_inputs(options: IpfOptions) -> IpfInputs:
    """Open the tables, and settle the result's columns from their headers."""
    if not options.margin:
        raise InputError('There is nothing to fit. Give at least one "margin".')
    sources = {f"margin {n}": source for n, source in enumerate(options.margin, 1)}
    if options.seed is not None:
        sources["the seed"] = options.seed
    names = [name_of(source, otherwise) for otherwise, source in sources.items()]
    frames = [read_labelled(options, source, ["count"]) for source in sources.values()]
    for frame, name in zip(frames, names, strict=True):
        require(frame.columns, ["count"], name)
    n, areas = len(options.margin), options.open_areas()
    frames[n:] = [at_own_level(seed, frames[0]) for seed in frames[n:]]
    if "area" not in options.by and not options.areas:
        frames = [frame.drop(columns="area") if area_copies(frame) else frame for frame in frames]
    columns = _result_columns(options, frames[:n], frames[n:], areas)
    tables = [
        labelled_array(frame, _labels(frame), "count", name)
        for frame, name in zip(frames, names, strict=True)
    ]
    above = parents(areas, columns.from_areas, options.level)
    blocks = count_blocks(frames[:n], _ROWS_PER_BLOCK) if is_lazy() else 1
    return IpfInputs(tables[:n], tables[n] if frames[n:] else None, above, columns, blocks)


def _result_columns(
    options: IpfOptions, margins: list[Any], seeds: list[Any], areas: Areas
) -> IpfColumns:
    by = options.by
    own = list(dict.fromkeys(name for frame in margins for name in _variables(frame, options)))
    lacking = [name for name in by if not all(name in frame.columns for frame in margins)]
    for name in lacking:
        if name not in own and not areas.has(name):
            raise unknown_column(name, [*own, *areas.columns], "the margins or the areas")
    extra = [name for frame in seeds for name in _labels(frame) if name not in [*own, *by]]
    from_areas = [name for name in [*lacking, *extra] if areas.has(name)]
    found = [name for name in [*own, *extra] if name not in [*by, *from_areas]]
    if "area" in found and any(name in from_areas for name in by):
        found.remove("area")
    for name in options.dimensions:
        if name not in found:
            raise unknown_column(name, found, "the margins or the seed, other than those of by")
    dimensions = options.dimensions or found
    if "region" in extra and "region" in found and "region" not in options.dimensions:
        raise InputError(
            "The seed is by region, but nothing says which region each area is in. "
            'Give a table of "areas" with a column "region".'
        )
    if clash := [name for name in [*by, *dimensions] if name in _OWN_COLUMNS]:
        raise InputError(f'The result has a column "{clash[0]}" of its own. Rename yours.')

    def dtype(name: str) -> str:
        if name in from_areas:
            return areas.dtypes([name])[name]
        return _dtype(name, margins if name in own else seeds)

    return IpfColumns({n: dtype(n) for n in by}, {n: dtype(n) for n in dimensions}, from_areas)


def _labels(frame: Any) -> list[str]:
    return [name for name in frame.columns if name not in _NOT_LABELS]


def _variables(frame: Any, options: IpfOptions) -> list[str]:
    """The dimensions and keys of a margin, or of the margins that a long table stacks."""
    columns = _labels(frame)
    if not set(STACKED) <= set(columns):
        return columns
    if is_dask(frame) and not options.dimensions:
        raise InputError('A Dask table of stacked margins needs "dimensions". Name its variables.')
    stacked = options.dimensions if is_dask(frame) else frame["variable"].dropna().unique()
    return [*(name for name in columns if name not in STACKED), *in_order(stacked)]


def _dtype(name: str, frames: Sequence[Any]) -> str:
    """Numbers stay numbers if they are so in every table that has the column."""
    kinds = {key_dtype(name, f.dtypes[name]) for f in frames if name in f.columns}
    if kinds and kinds <= {"int64", "Int64"}:
        return "int64"
    return "float64" if kinds and kinds <= {"int64", "Int64", "float64"} else "str"
