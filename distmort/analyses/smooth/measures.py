"""The draws of life expectancy and the standardised rate, by which groups or areas are compared."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import GroupIndex
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import DrawPool, Summary
from distmort.analyses.shared.standards import Standard
from distmort.analyses.smooth.agreement import RowCounts
from distmort.analyses.smooth.summaries import Asked, Standardiser
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands


@dataclass(frozen=True, eq=False)
class Measures:
    """A function that keeps a group's draws of `ex` at the bands `at`, and then of `asmr`."""

    groups: GroupIndex
    bands: Bands
    life: Tabulator | None
    at: Ints
    standardiser: Standardiser | None

    @property
    def labels(self) -> dict[str, Any]:
        """The name of each measure, and the age from which it counts."""
        ages = [*self.bands.starts[self.at], *self.bands.starts[: bool(self.standardiser)]]
        names = ["ex" if place < len(self.at) else "asmr" for place in range(len(ages))]
        return {"measure": names, "age": ages}

    def draws(self, pool: DrawPool, group: int) -> Floats:
        """The draws, as (columns, measures, draws)."""
        found = []
        if self.life:
            found += list(self.life.tables(pool.draws, pool.exposure, group)[1][self.at])
        if self.standardiser:
            found.append(self.standardiser.draws(pool, group))
        return np.stack(found, axis=1)

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's "draws" and counts, and how far the counts are "off" each measure."""
        counts, off = RowCounts.unpacked(RowCounts.packed(pool)), []
        if self.life:
            off.append(counts.in_expectancy(self.bands).of(np.s_[:, self.at]))
        if self.standardiser:
            weights = self.standardiser.weights_of(pool, group)
            off.append(counts.in_rates().summed(weights).of(np.s_[:, None]))
        found = {"deaths": counts.deaths, "exposure": counts.exposure, "faults": pool.faults}
        return {**found, "draws": self.draws(pool, group), "off": np.concatenate(off, axis=2)}


def measures_of(
    groups: GroupIndex | None,
    names: Sequence[str],
    asked: Asked,
    columns: pd.DataFrame,
    bands: Bands,
    standard: Standard | None,
) -> Measures | None:
    """The measures with these `names` for some groups, if there are any."""
    if groups is None:
        return None
    life, at, standardiser = None, np.zeros(0, int), None
    if "ex" in names:
        life = tabulator_of(bands, asked.rules, groups, columns)
        at = life.rows(sorted(set(asked.at)), "at")
    if "asmr" in names:
        standardiser = Standardiser.of(bands, standard, groups, asked.rules.sex)
    return Measures(groups, bands, life, at, standardiser)
