"""The rows of `rates`, with their limits and notes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE, cut_short
from distmort.analyses.shared.standards import Standard, expected_deaths, standardise
from distmort.analyses.shared.table import join_notes, with_limits
from distmort.core.keys import number_rows
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, ratio
from distmort.methods.rates import FEW_DEATHS, PER, poisson_limits

NO_AGES = "the deaths have no ages, so there is no ASMR"


@dataclass(frozen=True)
class RateRules:
    """The options of `rates` in the form that tasks take. `lumped` deaths have no ages."""

    by: Sequence[str]
    adjust_for: Sequence[str]
    strata: Sequence[str]
    confidence: float
    exact: bool
    suppress: bool
    lumped: bool


def rate_rows(
    fine: Sums, standard: Standard | None, reference: Sums | None, rules: RateRules
) -> pd.DataFrame:
    """The table `rates`, from sums by the groups, the strata and the levels to adjust for."""
    sums, _ = fine.pool_groups(rules.by)
    deaths, exposure = sums.deaths.sum(-1), sums.exposure.sum(-1)
    count = np.array([deaths, *poisson_limits(deaths, rules.confidence, rules.exact)])
    expected, adsmr = _expected(fine, reference, rules), np.full(len(deaths), np.nan)
    few = deaths < FEW_DEATHS
    if rules.lumped:
        asmr = np.full(count.shape, np.nan)
        faults: dict[str, Any] = {
            NO_AGES: True,
            'an SMR needs rates by age: give "reference"': reference is None,
            "no expected deaths, so there is no SMR": ~(expected > 0) & (reference is not None),
        }
    else:
        direct = standardise(sums, standard, rules.confidence, rules.exact)
        asmr = PER * np.array([direct.rate, direct.lower, direct.upper])
        faults = {
            "an age band has no exposure, so there is no ASMR: use wider bands": np.isnan(asmr[0]),
            "no expected deaths, so there is no SMR": ~(expected > 0),
            "an age band has more deaths than exposure": (sums.deaths > sums.exposure).any(-1),
            "fewer than 10 deaths: the ASMR and its interval are unreliable": few,
        }
    faults |= {UNEVEN: sums.uneven, MEMBERS_DIFFER: sums.members_differ, **cut_short(sums)}
    if standard and standard.bands.end is None and sums.bands.end is None:
        last = standard.bands.starts[-1]
        note = f'the last band of the standard is taken as {last}+: if it is not, choose "ages"'
        faults[note] = last < min(YOUNGEST_OPEN_AGE, sums.bands.starts[-1])
    if rules.adjust_for:
        levels, _ = fine.pool_groups([*rules.by, *rules.adjust_for])
        adsmr, more = _adjusted(levels, standard, rules.by)
        faults |= more
    if rules.suppress:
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


def _expected(fine: Sums, reference: Sums | None, rules: RateRules) -> Floats:
    """Each group's expected deaths: the sum of those of its strata."""
    sums, _ = fine.pool_groups(list(dict.fromkeys([*rules.by, *rules.strata])))
    group, groups = number_rows(sums.keys, rules.by)
    if reference is None and rules.lumped:
        return np.full(len(groups), np.nan)
    expected = expected_deaths(sums, reference or sums.pool_groups(rules.strata)[0])
    return np.bincount(group, expected).astype(float)


def _adjusted(
    fine: Sums, standard: Standard | None, by: Sequence[str]
) -> tuple[Floats, dict[str, Flags]]:
    """Cairns, Kleinow and Wen's ADSMR: the plain mean of the ASMRs of a group's levels."""
    group, levels = number_rows(fine.keys, by)[0], fine.keys.drop(columns=list(by))
    known = levels.notna().all(axis=1).to_numpy()
    total = np.bincount(group, np.where(known, PER * standardise(fine, standard).rate, 0))
    n = len(levels[known].drop_duplicates())
    adsmr = np.where(np.bincount(group, known) == n, ratio(total, n), np.nan)
    left_out = np.bincount(group, ~known) > 0
    return adsmr, {
        "a level to adjust for is absent or has an empty age band: no ADSMR": np.isnan(adsmr),
        "areas with no level to adjust for are left out of the ADSMR": left_out,
    }
