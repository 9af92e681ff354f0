"""The rows of a tidy frame, checked, with each age label turned into a number called its slot.

A partition can do this without seeing the others. A band's slot is its lower bound.
"""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.ages import read_age, read_bands
from distmort.core.schema import OLDEST_PLAUSIBLE_AGE, check_cells, key_columns, read_ages
from distmort.errors import InputError
from distmort.methods.arrays import Ints
from distmort.readers.formats.grid import as_text
from distmort.readers.layout.age_scale import between, scale_of
from distmort.readers.layout.facts import age_label, is_upper_age
from distmort.readers.options import Reading
from distmort.readers.vocabulary import TOTAL, UNKNOWN, measure_of

OVER, ALL_AGES, NO_AGE, SLOTS = range(OLDEST_PLAUSIBLE_AGE + 1, OLDEST_PLAUSIBLE_AGE + 5)
"""The slots past the ages. Whether "over 85" includes 85 depends on the other labels."""

_UP_TO = "\t"  # joins a lower and an upper bound, until all the others are known


class OverlappingAges(InputError):
    """Bands that only the readers, who see every row, can bring into one set."""


class TidyRows(NamedTuple):
    """Checked `rows` whose ages are slots, and the age `labels` that they had, if not numbers."""

    rows: pd.DataFrame
    labels: frozenset[str]


def own_keys(dtypes: Mapping[Any, Any], reading: Reading) -> list[Any]:
    """A frame's keys: all its other columns but rates, populations, shapes and upper ages."""

    def is_key(name: Any) -> bool:
        is_figure = pd.api.types.is_numeric_dtype(dtypes[name]) and measure_of(str(name))
        is_shape = str(dtypes[name]) == "geometry"
        return name in reading.wanted or not (is_figure or is_shape or is_upper_age(str(name)))

    return [name for name in key_columns(list(dtypes.keys())) if is_key(name)]


def tidy_rows(frame: pd.DataFrame, keys: list[Any], reading: Reading, where: str) -> TidyRows:
    """One partition's rows, with its `keys`, ages and measures alone."""
    upper = [frame[name] for name in frame if is_upper_age(str(name))]
    codes, labels = _age_labels(frame["age"], upper[0] if upper else None, where)
    slots = np.array([_slot(label, where) for label in labels], np.int16)
    lists = {key: _without_lists(frame[key], reading, where) for key in keys}
    rows = pd.DataFrame(lists | {"age": slots[codes]}, frame.index, copy=False)
    rows = rows.assign(deaths=frame["deaths"].array, exposure=frame["exposure"].array)
    if (slots == NO_AGE).any():  # nobody's age is unknown in a population
        rows["exposure"] = rows["exposure"].mask(
            (rows["age"] == NO_AGE) & rows["exposure"].isna(), 0
        )
    bands = (label for label, slot in zip(labels, slots, strict=True) if slot <= OVER)
    return TidyRows(check_cells(rows, where), frozenset(bands))


def plain_labels(labels: Collection[str]) -> list[str]:
    """The labels of the bands as they read beside each other, such as "5-" beside "10-"."""
    pairs = [label.split(_UP_TO) for label in labels if _UP_TO in label]
    alone = [age_label(label) or label for label in labels if _UP_TO not in label]
    scale = scale_of(alone)
    bounded = between([low for low, _ in pairs], [high for _, high in pairs])
    return sorted({*bounded, *(scale.get(label, label) for label in alone)})


def refuse_overlaps(labels: Collection[str], where: str) -> None:
    """Refuse bands that overlap, among some of a table's."""
    try:
        read_bands(plain_labels(labels), where, gaps=True)
    except InputError as fault:
        raise OverlappingAges(
            f"{str(fault).partition(' overlap')[0]} overlap. If they are subtotals, or the bands "
            'of different areas or years, "distmort ingest" brings them to common bands.'
        ) from None


def _age_labels(age: pd.Series, upper: pd.Series | None, where: str) -> tuple[Ints, list[str]]:
    """Each row's position among the distinct labels, which take in any `upper` bound."""
    codes, ages = pd.factorize(_as_labels(age), use_na_sentinel=False)
    if ages.hasnans or pd.api.types.is_numeric_dtype(ages):
        read_ages(pd.DataFrame({"age": ages}), where)
    labels = [as_text(label) for label in ages.tolist()]
    if upper is None:
        return codes, labels
    own, ends = pd.factorize(upper, use_na_sentinel=False)
    codes, pairs = pd.factorize(codes * len(ends) + own)
    bounds = [
        (labels[pair // len(ends)], as_text(ends.tolist()[pair % len(ends)])) for pair in pairs
    ]
    return codes, [_UP_TO.join(pair) if pair[0].isdecimal() else pair[0] for pair in bounds]


def _slot(label: str, where: str) -> int:
    label = label.partition(_UP_TO)[0]
    text = age_label(label) or label
    if text in (TOTAL, UNKNOWN):
        return ALL_AGES if text == TOTAL else NO_AGE
    band = read_age(text) or read_bands([label], where)[label]
    return OVER if band.over else band.start


def _as_labels(column: pd.Series) -> pd.Series:
    """A column in which any lists or other containers have become text."""
    if isinstance(column.dtype, pd.ArrowDtype) and column.dtype.type in (list, dict):
        return pd.Series(map(str, column.tolist()), column.index, name=column.name, dtype="str")
    is_mixed = column.dtype == object and pd.api.types.infer_dtype(column).startswith("mixed")
    return column.map(str, "ignore") if is_mixed else column


def _without_lists(column: pd.Series, reading: Reading, where: str) -> Any:
    """A key's labels. A column of lists says nothing, as in a Parquet file."""
    labels = _as_labels(column)
    if labels is column or not any(map(pd.api.types.is_list_like, column.tolist())):
        return labels.array
    if column.name in ("area", "sex", "year", *reading.wanted):
        raise InputError(f'{where} has lists in "{column.name}". Give each row one label.')
    return pd.Categorical.from_codes(np.zeros(len(column), np.int8), pd.Index([""], dtype="str"))
