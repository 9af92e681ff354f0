"""Deaths beside those expected at national rates, by group and age group."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.options import Span
from distmort.core.selection import Selection
from distmort.counts.tally import Tally
from distmort.methods.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class ObservedAndExpected:
    """Observed and expected deaths as (groups, age groups), with a row of `keys` for each group."""

    keys: pd.DataFrame
    ages: list[Span]
    deaths: Floats
    exposure: Floats
    expected: Floats


def cuts_for(age_groups: Sequence[Span], selection: Selection) -> Ints:
    """The fewest band edges from which all of `age_groups` can be made."""
    spans = [*age_groups, selection.ages or Span(0, None)]
    ends = [span.last + 1 for span in spans if span.last is not None]
    return np.unique([0, *(span.first for span in spans), *ends])


def compare(
    tally: Tally, age_groups: Sequence[Span], selection: Selection, end: int | None, where: str
) -> ObservedAndExpected:
    """Finish a tally that was pooled at `cuts_for` the age groups."""
    chosen = selection.bands_of(tally.ages_seen, end, where)
    spans, columns = [], []
    for span in age_groups or [Span(int(chosen.starts[0]), None)]:
        bands = Selection(ages=span).bands_of(chosen.starts.tolist(), chosen.end, where)
        spans.append(Span(span.first, None if bands.end is None else bands.end - 1))
        columns.append(spans[-1].holds(np.maximum(tally.ages, min(tally.ages_seen))))
    totals = (tally[name] for name in ("deaths", "exposure", "expected"))
    sums = (np.stack([total[:, held].sum(-1) for held in columns], -1) for total in totals)
    return ObservedAndExpected(tally.keys, spans, *sums)
