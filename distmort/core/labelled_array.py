"""Long tables of labelled cells, such as census margins, and their way into arrays and back."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import prod
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from distmort.core.keys import compact, describe, number_rows
from distmort.core.schema import LARGEST_COUNT, repeated_cell, require
from distmort.core.tasks import Lazy, partitions_of, task
from distmort.errors import InputError, choices
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.exact import exact_sums, to_float

Axes: TypeAlias = Mapping[str, pd.Index]
"""The name of each axis of an array, and the labels along it."""

_RUN = 20_000


@dataclass(frozen=True, eq=False)
class LabelledArray:
    """A long table with one of its `values` for each combination of labels.

    Labels are text, and each row's `codes` point into them. Messages call the table `where`.
    """

    where: str
    labels: dict[str, pd.Index]
    codes: dict[str, Ints]
    values: Floats

    def __contains__(self, name: object) -> bool:
        return name in self.labels

    def cell(self, row: int) -> str:
        """The labels of one row, for a message."""
        return describe({name: self.labels[name][self.codes[name][row]] for name in self.labels})

    def rows(self, name: str, labels: Collection[str]) -> Flags:
        """Which rows have one of these labels."""
        return among(self.labels[name], labels)[self.codes[name]]

    def only(self, column: str, wanted: Collection[str]) -> "LabelledArray":
        """The rows that have one of the `wanted` labels, and only the labels that they use."""
        rows = self.rows(column, wanted)
        if rows.all():
            return self
        labels, codes = {}, {}
        for name, known in self.labels.items():
            codes[name], used = compact(self.codes[name][rows], len(known))
            labels[name] = known[used]
        return LabelledArray(self.where, labels, codes, self.values[rows])

    def relabel(self, name: str, new: Iterable[Any], source: str | None = None) -> "LabelledArray":
        """Set the column `name` from `new`, which has a label for each label of `source`."""
        kind, distinct = pd.factorize(
            pd.Index(new if isinstance(new, pd.Series) else list(new)), use_na_sentinel=False
        )
        texts = as_text(distinct)
        labels = in_order(texts, name)
        codes = labels.get_indexer(texts)[kind][self.codes[source or name]]
        return replace(self, labels=self.labels | {name: labels}, codes=self.codes | {name: codes})

    def fill(self, name: str, label: str) -> "LabelledArray":
        """Give every row this label, if there is no such column."""
        if name in self:
            return self
        labels, codes = pd.Index([label], dtype="str"), np.zeros(len(self.values), np.int8)
        return replace(self, labels=self.labels | {name: labels}, codes=self.codes | {name: codes})

    def without(self, name: str) -> "LabelledArray":
        """The same rows with one column fewer."""
        labels = {key: known for key, known in self.labels.items() if key != name}
        return replace(self, labels=labels, codes={key: self.codes[key] for key in labels})

    def groups(self, names: Sequence[str]) -> tuple[Ints, pd.DataFrame]:
        """Each row's group number, and the labels of the groups."""
        coded = pd.DataFrame(
            {
                name: pd.Categorical.from_codes(self.codes[name], self.labels[name])
                for name in names
            },
            index=range(len(self.values)),
        )
        return number_rows(coded, names)

    def array(self, axes: Axes, empty: float = 0) -> Floats:
        """The values summed along `axes`. An axis that the table lacks has length one."""
        return self.stack(np.zeros(len(self.values), np.intp), 1, axes, empty)[0]

    def stack(self, group: Ints, groups: int, axes: Axes, empty: float = 0) -> Floats:
        """An `array` for each group. Cells with no row are `empty`; no row may be left over."""
        cell, filled = self._place(group, groups, axes)
        if np.count_nonzero(filled) == len(cell):
            values = np.full(filled.size, float(empty))
            values[cell] = self.values
            return values.reshape(filled.shape)
        sums = to_float(exact_sums(cell, self.values, filled.size))
        return np.where(filled, sums.reshape(filled.shape), empty)

    def has_rows(self, axes: Axes) -> Flags:
        """Which cells of the `array` any row falls in."""
        return self._place(np.zeros(len(self.values), np.intp), 1, axes)[1][0]

    def look_up(self, units: pd.DataFrame, axes: Axes, empty: float = 0) -> tuple[Floats, Ints]:
        """An `array` for each value of the columns shared with `units`, and each unit's one."""
        names = [name for name in units if name in self and name not in axes]
        group, keys = self.groups(names)
        found = match(units[names], keys)
        if (found < 0).any():
            lacking = describe(units[names].iloc[int(np.argmax(found < 0))])
            raise InputError(
                f"{self.where} has no rows for {lacking}. Add them, or check that both tables "
                f"use the same codes: it has {describe(keys.iloc[0])}."
            )
        return self.stack(group, len(keys), axes, empty), found

    def _place(self, group: Ints, groups: int, axes: Axes) -> tuple[Ints, Flags]:
        """Each row's position in the flattened stack, and the cells that have a row."""
        shape, cell = [groups], group.astype(np.intp)
        for name, labels in axes.items():
            shape.append(len(labels) if name in self else 1)
            if name in self:
                cell *= len(labels)
                cell += self._positions(name, labels)[self.codes[name]]
        filled = np.zeros(prod(shape), bool)
        filled[cell] = True
        return cell, filled.reshape(shape)

    def _positions(self, name: str, labels: pd.Index) -> Ints:
        positions = labels.get_indexer(self.labels[name])
        if (positions < 0).any():
            stray = self.labels[name][int(np.argmax(positions < 0))]
            raise InputError(
                f'{self.where} has {name} "{stray}", which the other tables lack. '
                + choices(stray, labels[:2000])
            )
        return positions


def labelled_array(frame: Any, keys: Sequence[str], value: str, where: str) -> Lazy[LabelledArray]:
    """A pandas or Dask frame as a `LabelledArray`, checked for gaps and repeated `keys`."""
    require(frame.columns, [*keys, value], where)
    coded = [task(_encode, one, list(keys), value, where) for one in partitions_of(frame)]
    return task(_join, coded, where)


def match(keys: pd.DataFrame, known: pd.DataFrame) -> Ints:
    """Where each row of `keys` stands in `known`, whose rows are distinct; -1 if nowhere."""
    both = pd.concat([known, keys], ignore_index=True)
    numbers, distinct = number_rows(both, list(known.columns))
    position = np.full(len(distinct), -1)
    position[numbers[: len(known)]] = np.arange(len(known))
    return position[numbers[len(known) :]]


def among(labels: Any, others: Collection[str]) -> Flags:
    """Which of `labels` are also `others`. On many area codes this is far quicker than `isin`."""
    return pd.Index(others, dtype="str").unique().get_indexer(labels) >= 0


def as_text(labels: Any) -> Any:
    """Labels as text, with whole numbers written alike whatever their type. Gaps stay gaps.

    >>> as_text(pd.Index([1.0, 1.1])).tolist(), as_text(pd.CategoricalIndex([2, None])).tolist()
    (['1', '1.1'], ['2', nan])
    """
    if isinstance(labels.dtype, pd.CategoricalDtype):
        kind = labels.dtype.categories.dtype
        labels = labels.astype(kind if kind.kind == "f" else object)
    text = labels.astype("str")
    return text.str.removesuffix(".0") if labels.dtype.kind == "f" else text


def in_order(labels: Iterable[str], name: str = "") -> pd.Index:
    """The distinct labels, with the numbers in them sorted as numbers. Area codes sort as text.

    >>> in_order(["10-14", "5-9", "10-14"]).tolist()
    ['5-9', '10-14']
    """

    def sort_key(label: str) -> tuple[list[Any], str]:
        split = re.split(r"(\d+)", label)
        return [int(text) if i % 2 else text for i, text in enumerate(split)], label

    distinct = pd.Index(labels, dtype="str").unique()
    if name == "area":
        return distinct.sort_values()
    return pd.Index(sorted(distinct, key=sort_key), dtype="str")


def long_table(*factors: pd.DataFrame) -> pd.DataFrame:
    """Every combination of the rows of `factors`, in the order of a flattened array.

    >>> long_table(pd.DataFrame({"a": [1, 2]}), pd.DataFrame({"b": [3, 4]})).values.tolist()
    [[1, 3], [1, 4], [2, 3], [2, 4]]
    """
    sizes, columns = [len(factor) for factor in factors], dict[str, Any]()
    for axis, factor in enumerate(factors):
        each, times = prod(sizes[axis + 1 :]), prod(sizes[:axis])
        columns |= {name: _repeated(factor[name], each, times) for name in factor}
    return pd.DataFrame(columns, index=range(prod(sizes)), copy=False)


def _repeated(column: pd.Series, each: int, times: int) -> Any:
    """Every value `each` times, and all that `times` over. Runs of text share one copy."""
    if isinstance(column.dtype, np.dtype):
        return np.tile(column.to_numpy().repeat(each), times)
    if len(column) * each * times > _RUN and column.nunique(dropna=False) == 1:
        column, each, times = column.iloc[:1], 1, len(column) * each * times
    if (
        times == 1
        and each * len(column) > _RUN
        and (codes := _repeated_codes(column, each)) is not None
    ):
        return codes
    rows = np.arange(len(column)).repeat(each)
    per_run = max(_RUN // max(len(rows), 1), 1)
    if times <= per_run:
        return column.array.take(np.tile(rows, times))
    run = column.array.take(np.tile(rows, per_run))
    runs, rest = divmod(times, per_run)
    return run._concat_same_type([*[run] * runs, run[: rest * len(rows)]])


def _repeated_codes(column: pd.Series, each: int) -> Any:
    """Text of one length, as area codes are, repeated as plain bytes; None for any other column.

    That is several times faster than `take`, and all the runs share one array of offsets.
    """
    if column.dtype != "str" or column.hasnans:
        return None
    text = pa.table({"text": column})["text"].cast(pa.large_string()).combine_chunks()
    width, widest = (length.as_py() for length in pc.min_max(pc.binary_length(text)).values())
    if not 0 < width == widest:
        return None
    start = np.frombuffer(text.buffers()[1], np.int64)[text.offset]
    codes = np.frombuffer(text.buffers()[2], f"V{width}", len(text), start).repeat(each)
    offsets = pa.py_buffer(np.arange(_RUN + 1) * width)
    runs = np.split(codes.view(np.uint8), range(_RUN * width, codes.nbytes, _RUN * width))
    chunks = [
        pa.LargeStringArray.from_buffers(len(run) // width, offsets, pa.py_buffer(run))
        for run in runs
    ]
    return pd.array(pa.chunked_array(chunks), dtype="str")


def _encode(frame: pd.DataFrame, keys: list[str], value: str, where: str) -> LabelledArray:
    """One partition, with labels of its own."""
    labels, codes = {}, {}
    for name in keys:
        found, distinct = pd.factorize(frame[name])
        if (found < 0).any():
            others = frame[[key for key in keys if key != name]].iloc[int(np.argmax(found < 0))]
            raise InputError(
                f"{where} has no {name} in the row for {describe(others)}. "
                "Fill it in, or remove the row."
            )
        labels[name] = as_text(distinct)
        codes[name] = found.astype(np.min_scalar_type(-len(distinct) - 1))
    numbers = pd.to_numeric(frame[value], errors="coerce").to_numpy(float, na_value=np.nan)
    table = LabelledArray(where, labels, codes, numbers)
    if (bad := ~((numbers >= 0) & (numbers < LARGEST_COUNT))).any():
        row = int(np.argmax(bad))
        given = frame[value].iloc[row]
        fault = f"no {value}" if pd.isna(given) else f'{value} "{given}"'
        raise InputError(f"{where} has {fault} for {table.cell(row)}. Give a number, zero or more.")
    return table


def _join(coded: list[LabelledArray], where: str) -> LabelledArray:
    """The partitions as one table, in which no cell stands twice."""
    values = np.concatenate([one.values for one in coded])
    if not len(values):
        raise InputError(f"{where} has no rows. Check that it is the right file.")
    labels, codes = {}, {}
    cell: Ints = np.zeros(len(values), np.intp)
    size = 1
    for name in coded[0].labels:
        known = in_order(coded[0].labels[name].append([p.labels[name] for p in coded[1:]]), name)
        small = np.min_scalar_type(-len(known) - 1)
        recoded = [known.get_indexer(p.labels[name]).astype(small)[p.codes[name]] for p in coded]
        labels[name], codes[name] = known, np.concatenate(recoded)
        if size * len(known) > 4 * len(values):
            cell, used = compact(cell, size)
            size = len(used)
        cell *= len(known)
        cell += codes[name]
        size *= len(known)
    table = LabelledArray(where, labels, codes, values)
    cell, used = compact(cell, size)
    if len(used) < len(values):
        twice = np.argmax(np.bincount(cell) > 1)
        raise repeated_cell(table.cell(int(np.argmax(cell == twice))), where)
    return table
