"""The gap in life expectancy between two groups or dates, by age and cause."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.causes.life import CauseTables, poisson_variance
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
FEW = "fewer than 10 deaths: the confidence interval is unreliable"


class Gaps(NamedTuple):
    """For each row of `keys`, the `gap`, and as (rows, causes, ages) its parts and their deaths."""

    keys: pd.DataFrame
    ages: Ints
    gap: Floats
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
    tables = life.of_groups(first), life.of_groups(second)
    gap = np.where(known, (tables[1].ex - tables[0].ex)[:, 0, 0], np.nan)
    parts, unknown = (
        split_gap(*tables, life.shares[first], life.shares[second]),
        0 * gap[:, None, None],
    )
    variance = sum(
        poisson_variance(
            life.in_bands(parts.worth * table.mx * life.shares[rows]), life.deaths[rows]
        )
        for table, rows in zip(tables, (first, second), strict=True)
    )
    faults = {text: known & (flags[first] | flags[second]) for text, flags in life.faults.items()}
    shared_years = compare.key in TIMES and bool(overlapping(pd.Series(compare[1:])))
    return Gaps(
        cross(keys, pd.DataFrame({CAUSE: life.names})),
        life.bands.starts,
        gap,
        life.in_bands(parts.contribution) + unknown,
        variance + unknown,
        *(
            np.where((rows >= 0)[:, None, None], life.deaths[rows], np.nan)
            for rows in (first, second)
        ),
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
    return gaps.keys.assign(**columns, gap=gaps.gap.repeat(contribution.shape[1]))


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
