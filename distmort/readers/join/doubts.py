"""The gross tests of plausibility, on the totals of an ingest by year and sex."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from distmort.core.plausibility import implausible
from distmort.core.schema import LUMPED, MEASURES
from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands


@dataclass
class NationalSums:
    """Deaths and exposure as (2, bands), over all areas, for each year and sex."""

    bands: Bands
    sums: dict[str, Floats] = field(default_factory=dict)

    def add(self, frame: pd.DataFrame) -> None:
        """Add tidy counts of one year and sex, if they have both measures by age."""
        if LUMPED in frame or not set(MEASURES) <= set(frame):
            return
        whose = ", ".join(f"{key} {frame[key].iat[0]}" for key in ("sex", "year") if key in frame)
        ages, starts = frame["age"].to_numpy(), self.bands.starts
        sums = [np.bincount(ages, frame[m].to_numpy(), starts[-1] + 1)[starts] for m in MEASURES]
        self.sums[whose] = np.array(sums, np.float64) + self.sums.get(whose, 0.0)

    def doubts(self) -> list[str]:
        """What no real population could show: in the total, or else in the first year and sex."""
        if not self.sums:
            return []
        strata = {f"the counts of {whose}": sums for whose, sums in self.sums.items() if whose}
        tables = {"the counts": np.sum(list(self.sums.values()), axis=0)} | strata
        found = (implausible(own[0], own[1], self.bands, where) for where, own in tables.items())
        return next(filter(None, found), [])
