"""The years, sexes, ages, classes and statuses of a population, and those that are taken."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.margins import ALL, refuse_total_of_sexes
from distmort.core.keys import describe
from distmort.core.labelled_array import LabelledArray, in_order
from distmort.core.selection import Selection
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands


@dataclass(frozen=True, eq=False)
class Labels:
    """What the axes stand for. The analysis takes only the `sexes_taken` and `bands_taken`."""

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
        place = zip(axes.items(), np.argwhere(cells.any(0))[0], strict=False)
        return describe({name: known[position] for (name, known), position in place})


def labels_of(
    population: LabelledArray, bands: Bands, rates: LabelledArray, selection: Selection
) -> Labels:
    """The population's labels, with any further classes and statuses that have rates."""
    sexes = population.labels["sex"]
    refuse_total_of_sexes(population)
    choice = Selection(sex=selection.sex)
    choice.check_found(sexes.to_frame(name="sex"), population.where)
    taken = selection.bands_of(bands.starts, bands.end, population.where)

    def categories(name: str) -> pd.Index:
        own = population.labels[name]
        if ALL in own and len(own) > 1 and name == "class":
            raise InputError(
                f'{population.where} has class "all" beside the separate classes, so people '
                "would count twice. Remove those rows."
            )
        return in_order([*own, *(label for label in rates.labels.get(name, []) if label != ALL)])

    return Labels(
        population.labels["year"],
        sexes,
        bands,
        categories("class"),
        categories("status"),
        choice.keeps(sexes.to_frame(name="sex")),
        np.isin(bands.starts, taken.starts),
    )
