"""The years, sexes, ages, classes and statuses of a population, and those that are taken."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.margins import (
    ALL,
    chosen_bands,
    counted_twice,
    first_marked,
    refuse_total_of_sexes,
)
from distmort.core.labelled_array import LabelledArray, in_order
from distmort.core.selection import Selection
from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands


@dataclass(frozen=True, eq=False)
class PopulationLabels:
    """The labels along a population's axes, and which sexes and bands the analysis takes."""

    years: pd.Index
    sexes: pd.Index
    bands: Bands
    classes: pd.Index
    statuses: pd.Index
    sexes_taken: Flags
    bands_taken: Flags

    @property
    def taken_bands(self) -> Bands:
        """The bands that the analysis takes."""
        end = self.bands.edges[np.flatnonzero(self.bands_taken)[-1] + 1]
        return Bands(self.bands.starts[self.bands_taken], None if np.isinf(end) else int(end))

    def take(self, cells: Floats) -> Floats:
        """Those sexes and bands of an array (..., sexes, ages, classes, statuses)."""
        if self.sexes_taken.all() and self.bands_taken.all():
            return cells
        return cells.compress(self.sexes_taken, axis=-4).compress(self.bands_taken, axis=-3)

    def first_of(self, cells: Flags) -> str:
        """The first true cell, for a message. `cells` is (any, sexes, ages, ...), as taken."""
        axes = {
            "sex": self.sexes[self.sexes_taken],
            "age": self.taken_bands.starts.tolist(),
            "class": self.classes,
            "status": self.statuses,
        }
        return first_marked(cells.any(0), axes)


def labels_of(
    population: LabelledArray, bands: Bands, rates: LabelledArray, selection: Selection
) -> PopulationLabels:
    """The population's labels, with any further classes and statuses that have rates."""
    sexes = population.labels["sex"]
    refuse_total_of_sexes(population)
    choice = Selection(sex=selection.sex)
    choice.check_found(sexes.to_frame(name="sex"), population.where)
    bands_taken = chosen_bands(bands, selection, population.where)

    def categories(name: str) -> pd.Index:
        own = population.labels[name]
        if ALL in own and len(own) > 1 and name == "class":
            raise counted_twice(population.where, 'class "all"', "the separate classes")
        return in_order([*own, *(label for label in rates.labels.get(name, []) if label != ALL)])

    years, classes, statuses = population.labels["year"], categories("class"), categories("status")
    sexes_taken = choice.keeps(sexes.to_frame(name="sex"))
    return PopulationLabels(years, sexes, bands, classes, statuses, sexes_taken, bands_taken)
