"""Crude, directly standardised and indirectly standardised death rates."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE, cut_short
from distmort.analyses.shared.options import CountsOptions
from distmort.analyses.shared.standards import (
    Standard,
    expected_deaths,
    like_counts,
    read_standard,
    standardise,
)
from distmort.analyses.shared.table import Table, columns_of, join_notes
from distmort.core.options import MaybeSource, Names, Range
from distmort.core.schema import STRATA
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, task, whole
from distmort.counts.counts import Counts
from distmort.counts.opening import open_counts
from distmort.counts.sums import UNEVEN, Sums
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.rates import FEW_DEATHS, PER, poisson_limits

_NUMBERS = (
    "deaths exposure crude crude_lower crude_upper asmr asmr_lower asmr_upper "
    "expected smr smr_lower smr_upper adsmr"
)


class RatesOptions(CountsOptions):
    """The options of `rates`."""

    tables: ClassVar = ("rates",)
    periods_may_overlap: ClassVar = True

    standard: MaybeSource = Field(
        None,
        description="The standard population, as a table of age and population. "
        "By default the European Standard Population of 2013.",
    )
    reference: MaybeSource = Field(
        None,
        description="Deaths and exposure whose rates give the expected deaths. By default, "
        "the total of the counts for each sex, year and period that is in by.",
    )
    reference_years: Range | None = Field(
        None, description="Take the reference rates from these years, pooled, for every row."
    )
    adjust_for: Names = Field(
        [], description="Groups, such as deprivation deciles, to weight equally in the ADSMR."
    )
    limits: Literal["byar", "exact"] = Field(
        "byar", description="Limits for counts: Byar's (exact under 10 deaths), or exact always."
    )
    suppress: Literal["ohid"] | None = Field(
        None, description="Withhold, as OHID does, an ASMR that rests on fewer than 10 deaths."
    )

    @model_validator(mode="after")
    def _adjusts_within_groups(self) -> Self:
        if both := [name for name in self.adjust_for if name in self.by]:
            raise ValueError(f'"{both[0]}" is in both by and adjust_for. Keep it in one')
        return self

    @property
    def years_read(self) -> list[Selection]:
        """The reference's years are read too."""
        reference = [Selection(years=(self.reference_years,))] if self.reference_years else []
        return [*super().years_read, *reference]


@dataclass(frozen=True)
class _Rules:
    by: Sequence[str]
    confidence: float
    exact: bool
    suppress: bool


def rates(options: RatesOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Crude rates, age-standardised rates (ASMR) and SMRs, with limits, and the ADSMR."""
    counts, by = options.open_counts(), options.by
    columns = columns_of(counts.dtypes(by), _NUMBERS, note="str")
    standard = None
    if options.standard is not None:
        standard = task(read_standard, whole(options.read(options.standard)))
    rules = _Rules(by, options.confidence, options.limits == "exact", options.suppress == "ohid")
    sums = counts.sums([*by, *options.adjust_for])
    rows = task(_rows, sums, standard, _reference(options, counts, sums), rules)
    return {"rates": Table([rows], columns)}


def _reference(options: RatesOptions, counts: Counts, sums: Lazy[Sums]) -> Lazy[Sums] | None:
    """The sums that give expected deaths, unless they are just the total of the result's own."""
    if options.reference is None and options.reference_years is None:
        return None
    source = options.counts if options.reference is None else options.reference
    years = (options.reference_years,) if options.reference_years else ()
    chosen = Selection(years=years, ages=options.ages)
    reference = Counts(open_counts(source, options.reading, chosen), counts.areas, chosen)
    shared = [key for key in STRATA if key in reference.keys and key in counts.keys]
    keys = [key for key in shared if key == "sex" or not years]
    keys = [key for key in keys if key != "period" or "year" not in keys]
    strata = [key for key in options.by if key in STRATA]
    if not set(keys) <= set(strata):
        sums = counts.sums(list(dict.fromkeys([*strata, *keys])))
    return task(like_counts, reference.sums(keys), sums, strata)


def _rows(
    fine: Sums, standard: Standard | None, reference: Sums | None, rules: _Rules
) -> pd.DataFrame:
    sums, group = fine.pool_groups(rules.by)
    if reference is None:
        reference, _ = sums.pool_groups([key for key in rules.by if key in STRATA])
    deaths, exposure = sums.deaths.sum(-1), sums.exposure.sum(-1)
    count = np.array([deaths, *poisson_limits(deaths, rules.confidence, rules.exact)])
    asmr = PER * np.array(standardise(sums, standard, rules.confidence, rules.exact)[:3])
    expected = expected_deaths(sums, reference)
    few = deaths < FEW_DEATHS
    faults = {
        "an age band has no exposure, so there is no ASMR: use wider bands": np.isnan(asmr[0]),
        "no expected deaths, so there is no SMR": ~(expected > 0),
        "an age band has more deaths than exposure": (sums.deaths > sums.exposure).any(-1),
        "fewer than 10 deaths: the ASMR and its limits are unreliable": few,
        UNEVEN: sums.uneven,
        **cut_short(sums),
    }
    if standard and standard.bands.end is None and sums.bands.end is None:
        last = standard.bands.starts[-1]
        note = f'the last band of the standard is taken as {last}+: if it is not, choose "ages"'
        faults[note] = last < min(YOUNGEST_OPEN_AGE, sums.bands.starts[-1])
    adsmr = np.full(len(deaths), np.nan)
    if fine.keys.shape[1] > len(rules.by):
        adsmr, more = _adjusted(fine, group, standard, rules.by)
        faults |= more
    if rules.suppress:
        asmr[:, few] = adsmr[few] = np.nan
        faults["withheld under OHID's rules"] = few
    return sums.keys.assign(
        deaths=deaths,
        exposure=exposure,
        **_with_limits("crude", PER * ratio(count, exposure)),
        **_with_limits("asmr", asmr),
        expected=expected,
        **_with_limits("smr", 100 * ratio(count, expected)),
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
    return adsmr, {
        "a level to adjust for is absent or has an empty age band: no ADSMR": np.isnan(adsmr),
        "areas with no level to adjust for are left out of the ADSMR": np.bincount(group, ~known)
        > 0,
    }


def _with_limits(name: str, values: Floats) -> dict[str, Floats]:
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), values, strict=True))
