"""The gap in life expectancy between two groups or dates, by age and cause."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.causes.life import FEW, CauseTables, poisson_variance
from distmort.analyses.causes.options import Comparison
from distmort.analyses.shared.table import by_age, cross, join_notes, with_limits
from distmort.core.keys import number_rows
from distmort.core.labelled_array import as_text
from distmort.core.periods import overlapping
from distmort.core.schema import CAUSE, TIMES
from distmort.errors import InputError, choices
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.causes import split_gap
from distmort.methods.gradient import normal_limits
from distmort.methods.rates import FEW_DEATHS

ONE_SIDE = "one of the two groups that are compared has no counts here"
OVERLAP = "the two periods share years, so the confidence interval is too wide"


class Gaps(NamedTuple):
    """For each row of `keys`, the `gap`, and as (rows, causes, ages) its parts and their deaths."""

    keys: pd.DataFrame
    ages: Ints
    gap: Floats
    gap_variance: Floats
    contribution: Floats
    variance: Floats
    deaths_first: Floats
    deaths_second: Floats
    faults: dict[str, Flags]


def split_gaps(life: CauseTables, compare: Comparison) -> Gaps:
    """Pair the groups that `compare` names, and split each pair's gap.

    The variance is that of the causes' own Poisson counts, with the worth of a rate taken as known.
    """
    pair, keys = number_rows(life.keys, [key for key in life.keys if key != compare.key])
    first, second = (_rows_of(label, life.keys[compare.key], pair) for label in compare[1:])
    if not (known := (first >= 0) & (second >= 0)).any():
        raise InputError(
            f"No group of by has both {compare.key} {compare.first} and {compare.second}. "
            f'Leave out of "by" any key that follows from {compare.key}.'
        )
    ours, theirs = life.of_groups(first), life.of_groups(second)
    gap = np.where(known, (theirs.ex - ours.ex)[:, 0, 0], np.nan)
    parts = split_gap(ours, theirs, life.shares[first], life.shares[second])
    variance = 0 * gap[:, None, None]  # which is missing where the gap is
    contribution = life.in_bands(parts.contribution) + variance
    for table, rows in ((ours, first), (theirs, second)):
        effect = life.in_bands(parts.worth * table.mx * life.shares[rows])
        variance = variance + poisson_variance(effect, life.deaths[rows])
    faults = {text: known & (flags[first] | flags[second]) for text, flags in life.faults.items()}
    shared_years = compare.key in TIMES and bool(overlapping(pd.Series(compare[1:])))
    return Gaps(
        cross(keys, pd.DataFrame({CAUSE: life.names})),
        life.bands.starts,
        gap,
        life.variance[first] + life.variance[second],
        contribution,
        variance,
        np.where((first >= 0)[:, None, None], life.deaths[first], np.nan),
        np.where((second >= 0)[:, None, None], life.deaths[second], np.nan),
        faults | {ONE_SIDE: ~known, OVERLAP: known & shared_years},
    )


def rows_by_age(gaps: Gaps, confidence: float) -> pd.DataFrame:
    """The table `gap`."""
    faults = {text: flags[:, None, None] for text, flags in gaps.faults.items()}
    columns = _columns(
        gaps.contribution, gaps.variance, gaps.deaths_first, gaps.deaths_second, faults, confidence
    )
    return by_age(gaps.keys, gaps.ages, **columns)


def rows_by_cause(gaps: Gaps, confidence: float) -> pd.DataFrame:
    """The table `gap_by_cause`, in which the ages are added up."""
    sums = (
        v.sum(-1) for v in (gaps.contribution, gaps.variance, gaps.deaths_first, gaps.deaths_second)
    )
    contribution, variance, first, second = sums
    faults = {text: flags[:, None] for text, flags in gaps.faults.items()}
    columns = _columns(contribution, variance, first, second, faults, confidence)
    whole = normal_limits(gaps.gap, gaps.gap_variance, confidence)
    whole_gap = with_limits("gap", (each.repeat(contribution.shape[1]) for each in whole))
    return gaps.keys.assign(**columns, **whole_gap)


def _columns(
    contribution: Floats,
    variance: Floats,
    first: Floats,
    second: Floats,
    faults: dict[str, Flags],
    confidence: float,
) -> dict[str, Any]:
    limits = normal_limits(contribution.ravel(), variance.ravel(), confidence)
    return {
        "deaths_first": first.ravel(),
        "deaths_second": second.ravel(),
        **with_limits("contribution", limits),
        "note": join_notes(faults | {FEW: first + second < FEW_DEATHS}, contribution.shape),
    }


def _rows_of(label: str, labels: pd.Series, pair: Ints) -> Ints:
    """For each pair, the row that has `label`, or -1."""
    texts = as_text(labels)
    for is_it in (texts == label, texts.str.casefold() == label.casefold()):
        if is_it.any():
            rows = np.full(pair.max() + 1, -1)
            rows[pair[is_it]] = np.flatnonzero(is_it)
            return rows
    fix = choices(label, texts.dropna().unique().tolist())
    raise InputError(f'The counts have no {labels.name} "{label}" to compare. {fix}')
