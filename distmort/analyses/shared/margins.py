"""What `ipf`, `census` and `scenarios` share: how they read tables, and match their labels."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import PurePath
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from pydantic import Field

from distmort.analyses.shared.options import AnalysisOptions, GroupOptions
from distmort.core.ages import parse_ages
from distmort.core.keys import describe
from distmort.core.labelled_array import LabelledArray, as_text
from distmort.core.options import Span, source_names
from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.core.selection import Selection
from distmort.core.sexes import BOTH_SEXES
from distmort.core.tasks import Lazy, is_dask, task
from distmort.counts.areas import LINKS, Areas, attach
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.ipf import Stopping

ALL = "all"
"""The sex, class or status of people who are not divided by it."""

TOTAL = re.compile(r"(all|total)\b", re.IGNORECASE)
"""How the label of a total begins."""

LEVEL = (
    "The column of the areas, such as ward, whose codes the other tables use as their area. "
    "By default, area."
)

_MOST_BLOCKS = 256
_Options = TypeVar("_Options", bound=AnalysisOptions)


class FittingOptions(AnalysisOptions):
    """When iterative proportional fitting stops."""

    tolerance: float = Field(
        1e-6, gt=0, description="How closely every margin must be met, in people."
    )
    relative: bool = Field(
        False, description="Take the tolerance as a share of each margin: 0.005 is 0.5%."
    )
    max_iterations: int = Field(
        1000,
        ge=1,
        description="The most iterations to try. A table that still misses its margins takes the "
        "pattern of its seed, and gets a note.",
    )

    @property
    def stopping(self) -> Stopping:
        """The stopping rule that these options give."""
        return Stopping(self.tolerance, self.relative, self.max_iterations)


class ParentOptions(GroupOptions):
    """The column of the areas that the other tables' area codes refer to."""

    level: str | None = Field(None, description=LEVEL)


class StatusOptions(AnalysisOptions):
    """The labels that the tables give to the employed and the unemployed."""

    employed: str = Field("employed", description="The status of those in work.")
    unemployed: str = Field("unemployed", description="The status of those seeking work.")


def without_tables(options: _Options) -> _Options:
    """A copy of the options without their sources, small enough to hand to every task."""
    return options.model_copy(update=dict.fromkeys(source_names(type(options))))


def name_of(source: Any, otherwise: str) -> str:
    """What messages call a table."""
    return PurePath(source).name if isinstance(source, str) else otherwise


def read_labelled(options: AnalysisOptions, source: Any, numbers: Sequence[str]) -> Any:
    """A table whose labels stay as they were written, even those such as "1.10" and "95."."""
    frame = options.read(source)
    decimals = [n for n in frame.columns if n not in numbers and frame[n].dtype.kind == "f"]
    return options.read(source, decimals) if decimals and isinstance(source, str) else frame


def area_copies(frame: Any) -> set[str]:
    """The columns, such as ward or region, that the reader also gave the name "area"."""
    if is_dask(frame) or "area" not in frame:
        return set()
    first = frame["area"].head(1000)
    labels = [n for n in frame.columns if n not in ("area", "count", "share", "rate", "deaths")]
    alike = (name for name in labels if as_text(frame[name].head(1000)).equals(first))
    return {name for name in alike if as_text(frame[name]).equals(frame["area"])}


def at_own_level(frame: Any, smallest: Any) -> Any:
    """A table of larger areas than those of `smallest`, such as regions, without its "area"."""
    copies = area_copies(frame)
    return frame.drop(columns="area") if copies and not copies & area_copies(smallest) else frame


def count_blocks(frames: Sequence[Any], rows_each: int) -> int:
    """Into how many blocks to cut the areas of these tables. It never changes a result."""
    wanted = (max(f.npartitions, 4) if is_dask(f) else len(f) // rows_each for f in frames)
    return min(max(1, *wanted), _MOST_BLOCKS)


def block_of(size: int, block: int, blocks: int) -> slice:
    """One of `blocks` runs that together cover `size` positions. It may be empty."""
    return slice(size * block // blocks, size * (block + 1) // blocks)


def parents(areas: Areas, names: Sequence[str], level: str | None) -> Lazy[pd.DataFrame] | None:
    """The columns `names` of the areas, by area or by `level`; None if none are needed."""
    if not names:
        return None
    if level in (None, "area"):
        return areas.select(names)
    return task(_by_level, areas.select(list(dict.fromkeys([level, *names]))), level)


def _by_level(areas: pd.DataFrame, level: str) -> pd.DataFrame:
    table = areas.dropna(subset=level)
    table = table.assign(area=as_text(table[level])).drop_duplicates()
    for name in table.columns.difference(LINKS):
        split = table.drop_duplicates(["area", name])["area"]
        if split.duplicated().any():
            raise InputError(
                f'{level} "{split[split.duplicated()].min()}" lies in more than one {name}. '
                f"Give a table of areas with one row for each {level}."
            )
    return table


def with_areas(
    table: LabelledArray, areas: pd.DataFrame | None, names: Sequence[str]
) -> LabelledArray:
    """Add the columns `names` of `areas` to a table that has area codes and lacks them."""
    names = [name for name in names if name not in table]
    if areas is None or not names or "area" not in table:
        return table
    found = attach(table.labels["area"].to_frame(name="area"), areas, table.where)
    for name in names:
        if found[name].hasnans:
            area = found["area"][found[name].isna()].iloc[0]
            raise InputError(f'The areas have no {name} for area "{area}". Fill it in.')
        table = table.relabel(name, found[name], source="area")
    return table


def refuse_total_of_sexes(table: LabelledArray) -> None:
    """Refuse a table that has both sexes together beside each of them."""
    sexes = table.labels.get("sex", pd.Index([]))
    if len(sexes) > 1 and len(totals := sexes[sexes.str.casefold().isin(BOTH_SEXES)]):
        raise counted_twice(table.where, f'sex "{totals[0]}"', "the separate sexes")


def counted_twice(where: str, total: str, parts: str, fix: str = "Remove those rows") -> InputError:
    """The error for a table that has a total beside its parts."""
    return InputError(f"{where} has {total} beside {parts}, so people would count twice. {fix}.")


def first_marked(marked: Flags | np.bool, axes: Mapping[str, Any]) -> str:
    """The labels of the first true element, for a message."""
    place = zip(axes.items(), np.argwhere(marked)[0], strict=False)
    return describe({name: labels[position] for (name, labels), position in place})


def latest_by(starts: Any, values: Any) -> Ints:
    """For each of `values`, the position of the last of `starts` not above it, or else zero."""
    return np.maximum(np.searchsorted(starts, values, side="right") - 1, 0)


def chosen_bands(bands: Bands, selection: Selection, where: str) -> Flags:
    """Which of a table's bands the selection takes."""
    return np.isin(bands.starts, selection.bands_of(bands.starts, bands.end, where).starts)


def with_bands(table: LabelledArray) -> tuple[LabelledArray, Bands]:
    """The table with each age as its band's lower bound, and the bands."""
    labels = table.labels["age"]
    start_of, end = parse_ages(labels, table.where)
    starts = [start_of[label] for label in labels]
    for one, other in pairwise(sorted(labels, key=start_of.__getitem__)):
        if start_of[one] == start_of[other]:
            raise InputError(
                f'{table.where} has ages "{one}" and "{other}" for one band. Use one of them.'
            )
    return table.relabel("age", starts), Bands(np.array(sorted(starts)), end)


def overlap(ours: Bands, theirs: Bands) -> Floats:
    """The share of each of their bands that lies in each of ours, as (ours, theirs).

    >>> overlap(Bands(np.array([0, 5])), Bands(np.array([0, 1, 9]))).tolist()
    [[1.0, 0.5, 0.0], [0.0, 0.5, 1.0]]
    """
    one, other = (np.minimum(bands.edges, OLDEST_PLAUSIBLE_AGE + 1) for bands in (ours, theirs))
    years = np.minimum.outer(one[1:], other[1:]) - np.maximum.outer(one[:-1], other[:-1])
    return np.maximum(years, 0) / np.diff(other)


def age_labels(bands: Bands) -> pd.Index:
    """The labels that `with_bands` gives these bands."""
    return pd.Index(bands.starts).astype("str")


def bands_in(bands: Bands, ages: Span) -> Flags:
    """The bands that start within `ages`, or a year early: 15-19 counts among 16-64.

    >>> bands_in(Bands(np.array([10, 15, 20, 65])), Span(16, 64)).tolist()
    [False, True, True, False]
    """
    return ages.holds(bands.starts) | ((bands.starts == ages.first - 1) & (bands.widths > 1))
