"""What is asked of a projection's draws, in the form that tasks take."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.forecast.options import ProjectionOptions
from distmort.analyses.shared.latent.arrangement import GroupIndex
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.life_tables import LifeRules
from distmort.core.options import Span
from distmort.core.schema import TIMES
from distmort.methods.arrays import Ints
from distmort.methods.bands import Bands

_CHANCE = 103


@dataclass(frozen=True)
class Asked:
    """The `wanted` tables, and the options that say how to summarise draws for them."""

    wanted: Collection[str]
    by: Sequence[str]
    rules: LifeRules
    at: Sequence[float]
    age_groups: Sequence[Span]
    confidence: float
    seed: int

    @classmethod
    def of(cls, options: ProjectionOptions, wanted: Collection[str], by: Sequence[str]) -> "Asked":
        at, groups = tuple(sorted(set(options.at))), tuple(options.age_groups)
        rules = options.life_rules
        return cls(tuple(wanted), list(by), rules, at, groups, options.confidence, options.seed)

    @property
    def groups(self) -> list[str]:
        """The keys of the result's groups, which are all but its date."""
        return [key for key in self.by if key not in TIMES]

    def life(self, bands: Bands, groups: GroupIndex, dates: pd.DataFrame) -> tuple[Tabulator, Ints]:
        """What makes the groups' life tables, and the bands at which life expectancy is given."""
        life = tabulator_of(bands, self.rules, groups, dates)
        return life, life.rows(self.at, "at")

    def random(self, group: int) -> np.random.Generator:
        """The random numbers for the chance in a group's deaths."""
        return np.random.default_rng([self.seed, _CHANCE, group])
