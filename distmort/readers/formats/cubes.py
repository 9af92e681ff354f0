"""A statistical office's cube of numbers, from PC-Axis or JSON-stat, as a long table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from distmort.core.ages import read_age
from distmort.methods.arrays import Floats, Ints
from distmort.readers import vocabulary
from distmort.readers.formats import limits
from distmort.readers.formats.typed import TypedTable


@dataclass(frozen=True)
class Dimension:
    """One side of a cube. Its `role` is "geo", "time", "metric" or ""; a metric has `units`."""

    name: str
    labels: Sequence[str]
    codes: Sequence[str]
    role: str = ""
    units: Sequence[str] = ()

    def columns(self) -> dict[str, Sequence[str]]:
        """Its labels under a header that tells its role, and the codes of places and ages."""
        labels, name = self.labels, self.name
        has_codes = list(self.codes) != list(labels)
        if self.role == "geo" or vocabulary.is_place(name):
            name = name if vocabulary.is_place(name) else "area"
            return (
                {f"{name} code": self.codes, f"{name} name": labels}
                if has_codes
                else {name: labels}
            )
        if self.role == "time" and not vocabulary.fold(name).startswith(("time", "year")):
            is_yearly = all(map(vocabulary.year_of, labels))
            return {"year" if is_yearly else "time": labels}
        if len(set(labels)) < len(labels):  # as "Other" is, under each of several headings
            labels = [f"{code} {label}" for code, label in zip(self.codes, labels, strict=True)]
        return {"indicator" if self.role == "metric" else name: _as_ages(labels, self.codes)}


@dataclass(frozen=True, eq=False)
class Cube:
    """`values` at the `cells` of a cube, numbered with its last dimension changing fastest.

    A cell that has no number is NaN, and may have a sign in `marks`, by its place in `values`.
    """

    title: str
    dimensions: Sequence[Dimension]
    cells: Ints
    values: Floats
    marks: dict[int, str] = field(default_factory=dict)
    unit: str = ""

    def table(self, name: str, remarks: Sequence[str] = ()) -> TypedTable:
        """A row for each cell, with a column for each dimension and one of values."""
        shape = [len(dimension.labels) for dimension in self.dimensions]
        columns, values, units, said = {}, self.values, {self.unit}, list(remarks)
        for dimension, at in zip(self.dimensions, np.unravel_index(self.cells, shape), strict=True):
            for header, labels in dimension.columns().items():
                codes, distinct = pd.factorize(np.array(labels, object))
                header += " 2" * (header in columns or header == "value")
                columns[header] = pd.Categorical.from_codes(codes[at], distinct)
            units = set(dimension.units) or units
            thousands = np.array([bool(vocabulary.THOUSANDS.search(u)) for u in dimension.units])
            if len(units) > 1 and thousands.any():
                values = np.where(thousands[at], np.round(values * 1000, 6), values)
                said.append(f"Some values of {name}, in thousands, had to be multiplied up.")
        cells = values.astype(object) if self.marks else values
        cells[list(self.marks)] = list(self.marks.values())
        titles = [self.title, *(f"Unit: {unit}" for unit in units if unit and len(units) == 1)]
        frame = pd.DataFrame(columns | {"value": cells})
        return TypedTable(name, frame, [*filter(None, titles)], said)


def cube_size(name: str, dimensions: Sequence[Dimension]) -> int:
    """The number of cells, if it is within the limit."""
    size = math.prod(len(dimension.labels) for dimension in dimensions)
    limits.check_size(name, size, len(dimensions) + 1, limits.CUBE_CELLS)
    return size


def _as_ages(labels: Sequence[str], codes: Sequence[str]) -> Sequence[str]:
    """Labels, but a code such as Y_GE85 or 85+ for an age that is in words which we cannot read."""
    pairs = list(zip(labels, codes, strict=True))
    if 2 * sum(bool(read_age(a)) and read_age(a) == read_age(b) for a, b in pairs) < len(pairs):
        return labels
    return [b if read_age(b) and not (read_age(a) or b.isdecimal()) else a for a, b in pairs]
