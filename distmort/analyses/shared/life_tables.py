"""Life tables from sums of deaths and exposure, for every analysis of life expectancy."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.age_band_notes import COARSE, coarse, cut_short
from distmort.core.icd10 import ONE_CAUSE
from distmort.core.keys import number_rows
from distmort.core.options import Span
from distmort.core.sexes import FEMALE, MALE, plain_sex
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.bands import Bands
from distmort.methods.infancy import OFFICIAL_A0, has_infant_band, years_lived
from distmort.methods.kannisto import (
    HMD_FIRST_AGE,
    OLDEST_AGE,
    Kannisto,
    extended_variance,
    fit_kannisto,
    hmd_first_fitted_age,
)
from distmort.methods.lifetable import LifeTable, expectancy_variance, life_table

EMPTY_BAND = "an age band has no exposure: use wider bands or a lower open age"
NO_OPEN_DEATHS = "no deaths in the open band: pool years or use a lower open age"
NO_FIT = "Kannisto's law does not fit the oldest ages: pool years or fit more ages"
EXTRAPOLATED = "the counts stop at age {}, and all older rates are extrapolated"
ONE_SEX = "the first fitted age is from this sex alone, where the HMD looks at both"

_NUDGE = 1e-5


@dataclass(frozen=True)
class LifeRules:
    """How a life table treats infants and the oldest ages: the options of the same names."""

    a0: Any = None
    extend: str | None = None
    fit_ages: Span | None = None
    sex: str | None = None
    of_one_cause: bool = False

    @property
    def infant_rule(self) -> Any:
        """The rule for a0, the part of a year lived by infants who die."""
        return self.a0 or ("andreev-kingkade" if self.extend == "hmd" else OFFICIAL_A0)

    def keys(self, by: Sequence[str], available: Collection[str]) -> list[str]:
        """The keys by which to sum: `by`, and the sex too if a rule needs it."""
        by_sex = isinstance(self.infant_rule, str) or self.extend == "hmd"
        return [*by, "sex"] if by_sex and "sex" in available and "sex" not in by else list(by)


@dataclass(frozen=True, eq=False)
class GroupLifeTables:
    """The life `table` of each group of `sums`, and the sampling `variance` of life expectancy.

    An extended table has more bands than its sums. `faults` are by group, for `join_notes`.
    """

    sums: Sums
    table: LifeTable
    variance: Floats
    faults: dict[str, Flags]

    @property
    def counts_by_row(self) -> dict[str, Floats]:
        """The deaths and exposure of each band, and NaN for the ages that extend the open one."""
        added = [(0, 0), (0, len(self.table.bands) - len(self.sums.bands))]
        counts = {"deaths": self.sums.deaths, "exposure": self.sums.exposure}
        return {name: np.pad(own, added, constant_values=np.nan) for name, own in counts.items()}


def life_tables(sums: Sums, rules: LifeRules, by: Sequence[str] | None = None) -> GroupLifeTables:
    """Life tables by the keys of `sums`; or by `by`, if they were summed by `rules.keys(by)`."""
    end = sums.bands.end
    if end is not None and rules.extend != "kannisto":
        raise _no_open_band(sums.bands, ' Or fit the older rates with extend "kannisto".')
    check_bands(Bands(sums.bands.starts), rules)
    if rules.extend and (end or sums.bands.starts[-1]) > OLDEST_AGE:
        sums = sums.pool_ages(sums.bands.starts[sums.bands.starts <= OLDEST_AGE])
        sums, end = replace(sums, bands=Bands(sums.bands.starts)), None
    fine, male = sums, male_share(sums.keys, rules)
    group: Ints = np.arange(len(sums.keys))
    if by is not None and len(by) < sums.keys.shape[1]:
        sums, group = fine.pool_groups(by)
        weight = np.where(sums.deaths[group, 0] > 0, fine.deaths[:, 0], 1)
        male = np.bincount(group, weight * male) / np.bincount(group, weight)
    faults: dict[str, Any] = {UNEVEN: sums.uneven, **cut_short(sums)}
    faults[MEMBERS_DIFFER] = sums.members_differ
    faults[COARSE] = np.full(len(sums.keys), coarse(sums.bands, bool(rules.extend)))
    if rules.extend == "hmd":
        first_fitted, alone = np.zeros(len(sums.keys), int), np.zeros(len(sums.keys), bool)
        first_fitted[group], alone[group] = _hmd_first_fitted(fine)
        return _extended(sums, rules, male, first_fitted, faults | {ONE_SEX: alone})
    if end is not None:
        faults[EXTRAPOLATED.format(end - 1)] = np.ones(len(sums.keys), bool)
    if rules.extend:
        first_fitted = np.full(len(sums.keys), end or sums.bands.starts[-1])
        return _extended(sums, rules, male, first_fitted, faults)
    mx = ratio(sums.deaths, sums.exposure)
    table = life_table(mx, sums.bands, years_lived(mx, sums.bands, rules.infant_rule, male))
    faults = {EMPTY_BAND: np.isnan(mx).any(-1), NO_OPEN_DEATHS: mx[:, -1] == 0, **faults}
    return GroupLifeTables(sums, table, expectancy_variance(table, sums.deaths), faults)


def shocks(
    fine: Sums, rules: LifeRules, by: Sequence[str], of: Callable[[LifeTable], Floats]
) -> Iterator[Floats]:
    """For each age band, how one Poisson standard error in its deaths moves `of(table)`.

    The tables are rebuilt with the deaths nudged, so any rule for a0 or extension is followed.
    """
    before = of(life_tables(fine, rules, by).table)
    for band, deaths in enumerate(fine.pool_groups(by)[0].deaths.T):
        nudged = fine.deaths.copy()
        nudged[:, band] *= 1 - _NUDGE
        table = life_tables(replace(fine, deaths=nudged), rules, by).table
        yield ((before - of(table)).T * np.nan_to_num(ratio(1, _NUDGE * np.sqrt(deaths)))).T


def check_bands(bands: Bands, rules: LifeRules) -> None:
    """Refuse bands of which no life table can be made under `rules`."""
    if rules.of_one_cause:
        raise InputError(ONE_CAUSE)
    if bands.end is not None:
        raise _no_open_band(bands)
    if rules.a0 is not None and bands.starts[0] == 0 and not has_infant_band(bands):
        raise InputError(
            f"a0 is for a band of age 0 alone, but the first band is {bands.labels[0]}. "
            "Leave a0 out, or use bands that keep infants apart."
        )


def _no_open_band(bands: Bands, more: str = "") -> InputError:
    return InputError(
        f"The ages stop at {bands.edges[-1] - 1:.0f}, but a life table needs a last band that is "
        f'open, such as {bands.starts[-1]}+. Include the oldest ages; "open_age" pools them.{more}'
    )


def male_share(keys: pd.DataFrame, rules: LifeRules) -> Floats:
    """1 for each male group and 0 for each female one; 0.5 where it is unknown or not needed."""
    if not isinstance(rules.infant_rule, str) or not ("sex" in keys or rules.sex):
        return np.full(len(keys), 0.5)
    number, sexes = number_rows(keys if "sex" in keys else keys.assign(sex=rules.sex), ["sex"])
    labels = [str(sex).strip().lower() for sex in sexes["sex"]]
    for label in labels:
        if plain_sex(label) is None:
            raise InputError(
                f'The rule {rules.infant_rule} for a0 differs by sex, and sex "{label}" is not '
                "known. Label the sexes male and female, or give a0 as a number."
            )
    return np.array([{MALE: 1.0, FEMALE: 0.0}.get(plain_sex(s) or "", 0.5) for s in labels])[number]


def _hmd_first_fitted(sums: Sums) -> tuple[Ints, Flags]:
    """The age from which either sex has few deaths, and whether there was one sex to go by."""
    starts = sums.bands.starts
    if (
        starts[-1] < HMD_FIRST_AGE + 5
        or not np.isin(range(HMD_FIRST_AGE, starts[-1]), starts).all()
    ):
        raise InputError(
            f"The HMD's protocol needs single ages from 80 to at least 85, but the bands end "
            f"{', '.join(sums.bands.labels[-3:])}. Use extend kannisto instead."
        )
    own = np.minimum(hmd_first_fitted_age(sums.deaths, starts), starts[-1])
    pair, pairs = number_rows(sums.keys, [key for key in sums.keys if key != "sex"])
    either = np.full(len(pairs), OLDEST_AGE)
    np.minimum.at(either, pair, own)
    return either[pair], (np.bincount(pair)[pair] == 1) & ("sex" in sums.keys)


def bands_to_fit(bands: Bands, rules: LifeRules) -> Flags:
    """The bands to which Kannisto's law is fitted."""
    open_age = int(bands.starts[-1])
    if rules.extend == "hmd":
        return (bands.starts >= HMD_FIRST_AGE) & (bands.starts != open_age) | (
            bands.starts == OLDEST_AGE
        )
    span = rules.fit_ages or Span(min(HMD_FIRST_AGE, open_age - 10), None)
    end = open_age if span.last is None else span.last + 1
    chosen = (bands.starts >= span.first) & (bands.starts < min(end, open_age))
    if chosen.sum() < 2 or (rules.fit_ages and not np.isin([span.first, end], bands.starts).all()):
        raise InputError(
            f"Kannisto's law cannot be fitted to ages {span}: the bands end "
            f'{", ".join(bands.labels[-4:])}. Set "fit_ages" to two or more whole, closed bands.'
        )
    return chosen


def _extended(
    sums: Sums, rules: LifeRules, male: Floats, first_fitted: Ints, faults: dict[str, Flags]
) -> GroupLifeTables:
    """Observed rates below each group's `first_fitted` age, and Kannisto's from there to 110."""
    starts = sums.bands.starts
    opened = Bands(np.union1d(starts, [sums.bands.end or starts[-1]]))
    in_fit = bands_to_fit(opened, rules)[: len(starts)]
    bands = Bands(np.union1d(starts, np.arange(opened.starts[-1], OLDEST_AGE + 1)))
    middle = bands.starts + np.append(bands.widths[:-1], 1) / 2
    fit = fit_kannisto(
        sums.deaths[:, in_fit], sums.exposure[:, in_fit], middle[: len(in_fit)][in_fit]
    )
    added = len(bands) - len(sums.bands)
    deaths, exposure = (np.pad(v, [(0, 0), (0, added)]) for v in (sums.deaths, sums.exposure))
    observed, seen = bands.starts < first_fitted[:, None], ratio(deaths, exposure)

    def table_of(coefficients: Floats) -> LifeTable:
        mx = np.where(observed, seen, Kannisto(coefficients, fit.covariance).rates(middle))
        return life_table(mx, bands, years_lived(mx, bands, rules.infant_rule, male))

    faults = {
        EMPTY_BAND: (np.isnan(seen) & observed).sum(-1) > 0,
        NO_FIT: np.isnan(fit.coefficients[:, 0]),
        **faults,
    }
    variance = extended_variance(table_of, fit, deaths, np.pad(in_fit, (0, added)), observed)
    return GroupLifeTables(sums, table_of(fit.coefficients), variance, faults)
