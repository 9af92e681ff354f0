"""The input of `risk` as arrays: a row for each area, and a column for each stratum."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.labelled_array import as_text
from distmort.counts.cautions import caution
from distmort.counts.comparison import ObservedAndExpected
from distmort.errors import InputError, choices, listing
from distmort.geography.centroids import numbers
from distmort.methods.arrays import Floats
from distmort.methods.risk import NO_CLASS, Traits


@dataclass(frozen=True)
class Variables:
    """The names of the model's columns."""

    predictors: Sequence[str]
    nuisance: Sequence[str]
    class_: str | None

    @property
    def numeric(self) -> list[str]:
        """The variables that have a slope."""
        return [*self.predictors, *self.nuisance]

    @property
    def names(self) -> list[str]:
        """Every column that the model reads."""
        return list(dict.fromkeys([*filter(None, [self.class_]), *self.numeric]))

    def traits(self, table: pd.DataFrame, classes: Sequence[str]) -> Traits:
        """The characteristics of each row of `table`, not yet standardised."""
        values = np.column_stack([numbers(table, name) for name in self.numeric])
        codes = np.zeros(len(table), int)
        if self.class_:
            labels = as_text(table[self.class_])
            number = {label: class_number(label, classes) for label in labels.dropna().unique()}
            codes = labels.map(number).fillna(NO_CLASS).to_numpy(int)
        return Traits(values[:, : len(self.predictors)], values[:, len(self.predictors) :], codes)


@dataclass(frozen=True, eq=False)
class AreaData:
    """Every area's characteristics, and its counts as (areas, strata): sex × time × ages."""

    areas: pd.DataFrame
    strata: pd.DataFrame
    deaths: Floats
    exposure: Floats
    expected: Floats
    variables: Variables
    classes: list[str]
    unscaled: Traits
    traits: Traits

    def traits_at(self, table: pd.DataFrame) -> Traits:
        """The characteristics in `table`, standardised as those of the areas are."""
        return self.variables.traits(table, self.classes).standardised(self.unscaled)


def lay_out(counts: ObservedAndExpected, areas: pd.DataFrame, variables: Variables) -> AreaData:
    """Put counts by area and stratum beside the areas' characteristics."""
    stratum, strata = number_rows(counts.keys, [key for key in counts.keys if key != "area"])
    row = pd.Index(areas["area"]).get_indexer(counts.keys["area"])

    def grid(values: Floats) -> Floats:
        cells = np.zeros((len(areas), len(strata), len(counts.ages)))
        cells[row, stratum] = values
        return cells.reshape(len(areas), -1)

    classes = classes_in(areas, variables.class_)
    traits = variables.traits(areas, classes)
    if not traits.complete.any():
        raise InputError(
            f"No area has a value for every one of {listing(variables.names, most=20)}. "
            "Fill in the empty column, or leave it out."
        )
    ages = pd.DataFrame({"ages": [str(span) for span in counts.ages]})
    return AreaData(
        areas,
        strata.merge(ages, how="cross"),
        grid(counts.deaths),
        grid(counts.exposure),
        grid(counts.expected),
        variables,
        classes,
        unscaled=traits,
        traits=traits.standardised(traits),
    )


def classes_in(table: pd.DataFrame, column: str | None) -> list[str]:
    """The classes in sorted order: by value if all are numbers, otherwise by name."""
    if column is None:
        return [""]
    labels = sorted(as_text(table[column]).dropna().unique())
    values = pd.to_numeric(pd.Series(labels, dtype=object), errors="coerce")
    return labels if values.hasnans else sorted(labels, key=float)


def class_number(label: str, classes: Sequence[str]) -> int:
    """The position of a class that the user has named."""
    if label not in classes:
        raise InputError(f'No area with counts is of class "{label}". {choices(label, classes)}')
    return classes.index(label)


def phi_by_area(
    data: AreaData, phi: Mapping[str, float] | Sequence[float] | None, every_area: pd.DataFrame
) -> Floats:
    """Each area's φ. A list may cover the classes of `every_area`, with counts or not.

    A list cannot show which class the user meant, so a warning says how it was read.
    """
    if phi is None:
        return np.ones(len(data.areas))
    known = classes_in(every_area, data.variables.class_)
    if not isinstance(phi, Mapping):
        listed = data.classes if len(phi) == len(data.classes) else known
        if len(phi) != len(listed):
            raise InputError(
                f'"phi" has {len(phi)} values, but {data.variables.class_} has {len(known)} '
                f"classes: {listing(known, most=12)}. Name each, as in {known[0]}={phi[0]:g}."
            )
        phi = dict(zip(listed, phi, strict=True))
        if len(set(phi.values())) > 1:
            named = ",".join(f"{label}={value:g}" for label, value in phi.items())
            message = (
                f'"phi" names no classes, so its numbers went to those of {data.variables.class_} '
                f"in sorted order: {named}. Check that each class has its own number, and write "
                "them in that form."
            )
            caution([message])
    for label in phi:
        class_number(label, known)
    return np.array([phi.get(label, 1.0) for label in data.classes])[data.traits.classes]
