"""Expected deaths as many offices publish them: the plain mean of the baseline's."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.excess.dates import Dates
from distmort.analyses.excess.tables import excess_rows
from distmort.analyses.forecast.age_groups import AgeGroups
from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.history import whole_populations
from distmort.analyses.forecast.timeline import years_of
from distmort.analyses.shared.latent.results import Summaries
from distmort.core.options import Span
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.projection.chance import mean_of_years

NO_BASELINE = "a year of the baseline has no counts, so there is no mean"
UNLIKE = "the areas are not the same in all years, so there is no mean: use the default model"
ONE_YEAR = "the baseline is one year, so the interval allows for chance alone"


def against_the_mean(
    sums: Sums, asked: Asked, baseline: Sequence[Span], periods: Sequence[Span]
) -> pd.DataFrame:
    """The table excess, from `sums` by the result's groups and year."""
    arrangement, counts = whole_populations(sums)
    years, present = years_of(arrangement), arrangement.groups.of[0] >= 0
    base = np.any([span.holds(years) for span in baseline], axis=0)
    dates, ages = (
        Dates.of(years[~base], asked.by, periods),
        AgeGroups.of(sums.bands, asked.age_groups),
    )

    deaths = ages.holds @ counts.deaths[0]  # (groups, age groups, years)
    judged = (present[:, ~base] @ dates.holds)[..., None]
    expected = mean_of_years(deaths[:, None][..., base], judged, asked.confidence)
    lacking, unlike = ~present[:, base].all(axis=1), counts.faults[MEMBERS_DIFFER][0].any(axis=1)
    expected[lacking | unlike] = np.nan
    values = {"deaths": (deaths[..., ~base] @ dates.holds).mT, "expected": expected}

    faults = {UNEVEN: counts.faults[UNEVEN][0].any(axis=1, keepdims=True), UNLIKE: unlike[:, None]}
    faults |= {NO_BASELINE: lacking[:, None], ONE_YEAR: base.sum() == 1}
    keys, shown = arrangement.groups.keys, judged[..., 0] > 0
    summaries = Summaries(list(asked.by), keys, dates.labels, values, shown, {})
    return excess_rows(summaries.noting(faults), ages)
