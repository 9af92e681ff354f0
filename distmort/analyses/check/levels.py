"""The checks on the level of mortality in each area and region, with the years pooled."""

import numpy as np
import pandas as pd

from distmort.analyses.check import national
from distmort.analyses.check.findings import CheckKeys, at_level, rows
from distmort.analyses.check.swaps import swapped_pairs
from distmort.core.keys import number_rows
from distmort.core.labelled_array import match
from distmort.counts.comparison import ObservedAndExpected
from distmort.counts.sums import Sums
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.plausibility import beyond_chance, spread_of_risk

_OLD_AGE = 70
_MALES_PER_FEMALE = (0.4, 2.5)
_LOW_FOR_A_REGION, _LEAST_SHARE_OF_A_REGION = 0.8, 0.015
_LEAST_FACTOR, _LEAST_SPREADS = 2.0, 5.0
_MEASURES = ["deaths", "expected", "old_deaths", "old_expected"]


def findings(
    places: Sums, series: ObservedAndExpected, parents: pd.DataFrame | None, keys: CheckKeys
) -> pd.DataFrame:
    """What is doubtful in each place, and in each of the larger ones that `parents` give."""
    assert keys.place is not None
    gross = national.gross(places)
    table = _against_national(places, series, keys.place, keys)
    explained = table[keys.place].isin(pd.concat(gross)[keys.place])
    own = [*gross, *national.sex_ratios(places, _MALES_PER_FEMALE)]
    own += _odd_levels(table, explained.to_numpy(), swaps_in=keys.place)
    found = [at_level(own, keys.place)]
    if parents is not None:
        row = match(table[["area"]], parents[["area"]])
        for name in keys.parents:
            if keys.named or 1 < parents[name].nunique() <= len(parents) / 3:
                known = table.assign(**{name: parents[name].array.take(row)})
                regions = known.groupby([name, *keys.splits], as_index=False)[_MEASURES].sum()
                found.append(at_level(_odd_levels(regions, np.zeros(len(regions), bool)), name))
    return pd.concat([part for part in [*found[1:], found[0]] if len(part)] or found[:1])


def _against_national(
    places: Sums, series: ObservedAndExpected, place: str, keys: CheckKeys
) -> pd.DataFrame:
    """Each place's deaths and those expected at national rates: at all ages, and in old age."""
    whole, stratum = places.pool_groups(keys.undated)
    by_age = np.nan_to_num(ratio(whole.deaths, whole.exposure))[stratum] * places.exposure
    old = places.bands.starts >= _OLD_AGE
    group, table = number_rows(places.keys, [place, *keys.splits])

    def total(groups: Ints, values: Floats) -> Floats:
        return np.bincount(groups, values, len(table)).astype(float)

    pooled = total(group, by_age.sum(-1))
    expected = pooled  # national rates are by sex and year alone, so they cannot serve a split
    if not keys.splits:
        expected = total(match(series.keys[[place]], table), series.expected[:, 0])
    return table.assign(
        deaths=total(group, places.deaths.sum(-1)),
        expected=expected,
        old_deaths=total(group, places.deaths[:, old].sum(-1)),
        old_expected=total(group, by_age[:, old].sum(-1)) * np.nan_to_num(ratio(expected, pooled)),
    )


def _odd_levels(
    table: pd.DataFrame, explained: Flags, swaps_in: str | None = None
) -> list[pd.DataFrame]:
    """The places whose deaths are far from those expected, in the light of how places differ."""
    keys, (deaths, expected) = table.drop(columns=_MEASURES), table[_MEASURES[:2]].to_numpy().T
    factor = max(_LEAST_FACTOR, np.exp(_LEAST_SPREADS * spread_of_risk(deaths, expected)))
    sure = beyond_chance(deaths, expected)
    few, many = sure & (deaths < expected / factor), sure & (deaths > expected * factor)
    found = []
    if swaps_in:
        strata = keys.drop(columns=swaps_in)
        odd = sure & ((deaths < expected / _LEAST_FACTOR) | (deaths > expected * _LEAST_FACTOR))
        partner = swapped_pairs(strata, odd & (few | many | explained), deaths, expected, 0.2)
        notes = [
            f'its deaths suit the population of {swaps_in} "{code}", and the reverse: the two may '
            "be swapped"
            for code in keys[swaps_in].array.take(partner)
        ]
        found.append(rows("swapped", keys, partner >= 0, deaths, expected, notes))
        explained = explained | (partner >= 0)
    few |= _under_registered(table)
    low = (
        "far fewer deaths than national rates would give: some may not be registered, or be "
        "counted where they happened, or the population may be too high"
    )
    high = (
        "far more deaths than national rates would give: those of other places may be counted "
        "here, or the population may be too low"
    )
    found.append(rows("too_few_deaths", keys, few & ~explained, deaths, expected, low))
    return [*found, rows("too_many_deaths", keys, many & ~explained, deaths, expected, high)]


def _under_registered(table: pd.DataFrame) -> Flags:
    """Large places whose shortfall does not fade in old age, as a true advantage does."""
    deaths, expected, old_deaths, old_expected = table[_MEASURES].to_numpy().T
    old = ratio(old_deaths, old_expected)
    is_large = expected >= _LEAST_SHARE_OF_A_REGION * expected.sum()
    is_low = old_deaths + 2 * np.sqrt(old_deaths) < _LOW_FOR_A_REGION * old_expected
    is_low &= beyond_chance(old_deaths, old_expected)
    young_deaths, young_expected = deaths - old_deaths, expected - old_expected
    fades = young_deaths < old * young_expected - 2 * np.sqrt(np.abs(young_deaths))
    return is_large & is_low & ~fades
