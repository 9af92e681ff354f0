"""The dates of a result's rows: single years, periods, or all the judged years together."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.results import Summaries
from distmort.core.options import Span
from distmort.methods.arrays import Floats, Ints


class Dates(NamedTuple):
    """The `labels` of the dates, and the judged years that each `holds`, as (years, dates)."""

    labels: pd.DataFrame
    holds: Floats

    @classmethod
    def of(cls, years: Ints, by: Sequence[str], periods: Sequence[Span]) -> "Dates":
        if "year" in by:
            return cls(pd.DataFrame({"year": years}), np.eye(len(years)))
        if not periods:
            return cls(pd.DataFrame(index=[0]), np.ones((len(years), 1)))
        labels = pd.DataFrame({"period": list(map(str, periods))})
        return cls(labels, np.array([span.holds(years) for span in periods], float).T)

    def sums(self, values: Floats) -> Floats:
        """From (ages, years, ...) to (ages, dates, ...)."""
        return np.moveaxis(np.tensordot(values, self.holds, (1, 0)), -1, 1)

    def dated(self, summaries: Summaries) -> Summaries:
        """Summaries whose values are by date already, with their labels and notes to match."""
        faults = {text: flags @ self.holds > 0 for text, flags in summaries.faults.items()}
        present = summaries.present @ self.holds > 0
        return replace(summaries, columns=self.labels, present=present, faults=faults)
