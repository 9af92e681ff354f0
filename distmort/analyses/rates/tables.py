"""The rows of `rates`, with their limits and notes."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE, cut_short
from distmort.analyses.shared.standards import Standard, expected_deaths, standardise
from distmort.analyses.shared.table import join_notes, with_limits
from distmort.core.schema import STRATA
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.rates import FEW_DEATHS, PER, poisson_limits


def rate_rows(
    fine: Sums,
    standard: Standard | None,
    reference: Sums | None,
    by: Sequence[str],
    confidence: float,
    exact: bool,
    suppress: bool,
) -> pd.DataFrame:
    """The table `rates`, from sums by the keys `by` and by the levels to adjust for."""
    sums, group = fine.pool_groups(by)
    if reference is None:
        reference, _ = sums.pool_groups([key for key in by if key in STRATA])
    deaths, exposure = sums.deaths.sum(-1), sums.exposure.sum(-1)
    count = np.array([deaths, *poisson_limits(deaths, confidence, exact)])
    direct = standardise(sums, standard, confidence, exact)
    asmr = PER * np.array([direct.rate, direct.lower, direct.upper])
    expected = expected_deaths(sums, reference)
    few = deaths < FEW_DEATHS
    faults = {
        "an age band has no exposure, so there is no ASMR: use wider bands": np.isnan(asmr[0]),
        "no expected deaths, so there is no SMR": ~(expected > 0),
        "an age band has more deaths than exposure": (sums.deaths > sums.exposure).any(-1),
        "fewer than 10 deaths: the ASMR and its limits are unreliable": few,
        UNEVEN: sums.uneven,
        MEMBERS_DIFFER: sums.members_differ,
        **cut_short(sums),
    }
    if standard and standard.bands.end is None and sums.bands.end is None:
        last = standard.bands.starts[-1]
        note = f'the last band of the standard is taken as {last}+: if it is not, choose "ages"'
        faults[note] = last < min(YOUNGEST_OPEN_AGE, sums.bands.starts[-1])
    adsmr = np.full(len(deaths), np.nan)
    if fine.keys.shape[1] > len(by):
        adsmr, more = _adjusted(fine, group, standard, by)
        faults |= more
    if suppress:
        asmr[:, few] = adsmr[few] = np.nan
        faults["withheld under OHID's rules"] = few
    return sums.keys.assign(
        deaths=deaths,
        exposure=exposure,
        **with_limits("crude", PER * ratio(count, exposure)),
        **with_limits("asmr", asmr),
        expected=expected,
        **with_limits("smr", 100 * ratio(count, expected)),
        adsmr=adsmr,
        note=join_notes(faults, len(deaths)),
    )


def _adjusted(
    fine: Sums, group: Ints, standard: Standard | None, by: Sequence[str]
) -> tuple[Floats, dict[str, Flags]]:
    """Cairns, Kleinow and Wen's ADSMR: the plain mean of the ASMRs of a group's levels."""
    levels = fine.keys.drop(columns=list(by))
    known = levels.notna().all(axis=1).to_numpy()
    total = np.bincount(group, np.where(known, PER * standardise(fine, standard).rate, 0))
    n = len(levels[known].drop_duplicates())
    adsmr = np.where(np.bincount(group, known) == n, ratio(total, n), np.nan)
    left_out = np.bincount(group, ~known) > 0
    return adsmr, {
        "a level to adjust for is absent or has an empty age band: no ADSMR": np.isnan(adsmr),
        "areas with no level to adjust for are left out of the ADSMR": left_out,
    }
