"""The checks on the whole table, for each sex and year."""

import numpy as np
import pandas as pd

from distmort.analyses.check import over_time
from distmort.analyses.check.findings import WHOLE, CheckKeys, at_level, rows
from distmort.core.sexes import FEMALE, MALE, plain_sex
from distmort.counts.sums import Sums
from distmort.methods.arrays import Floats, ratio
from distmort.methods.plausibility import beyond_chance, gross_doubts, heaping

_MOST_HEAPING = 110
_MALES_PER_FEMALE = (0.7, 1.4)
_MALE_OVER_FEMALE_RATES = (0.95, 3.0)


def findings(totals: Sums, keys: CheckKeys) -> pd.DataFrame:
    """What is doubtful in the `totals` of each stratum."""
    found = [*gross(totals), *_heaping(totals), *sex_ratios(totals, _MALES_PER_FEMALE)]
    found += _mortality_of_the_sexes(totals)
    deaths, exposure = totals.deaths.sum(-1), totals.exposure.sum(-1)
    found += over_time.of_the_whole(totals.keys.assign(deaths=deaths, exposure=exposure), keys)
    return at_level(found, WHOLE)


def gross(sums: Sums) -> list[pd.DataFrame]:
    """The gross tests, on each group of `sums`."""
    doubts = gross_doubts(sums.deaths, sums.exposure, sums.bands)
    return [rows(d.check, sums.keys, d.failed, d.value, d.expected, d.note) for d in doubts]


def sex_ratios(sums: Sums, usual: tuple[float, float]) -> list[pd.DataFrame]:
    """The groups in which males per female, below age 65, are outside the `usual` range."""
    if (both := _both_sexes(sums)) is None:
        return []
    male, female = (side.exposure[:, sums.bands.starts < 65].sum(-1) for side in both)
    value = ratio(male, female)
    bound = np.clip(value, *usual)
    failed = (value != bound) & (np.minimum(male, female) > 5000)
    note = "there are far more people of one sex: some rows may be missing, or counted twice"
    return [rows("sex_ratio", both[0].keys, failed, value, bound, note)]


def _mortality_of_the_sexes(totals: Sums) -> list[pd.DataFrame]:
    """Males' deaths against those expected at the females' rates."""
    if (both := _both_sexes(totals)) is None:
        return []
    male, female = both
    deaths: Floats = male.deaths.sum(-1)
    expected = np.nansum(ratio(female.deaths, female.exposure) * male.exposure, -1)
    value = ratio(deaths, expected)
    bound = np.clip(value, *_MALE_OVER_FEMALE_RATES)
    odd = (value != bound) & beyond_chance(deaths / 2, expected * bound / 2)  # both are counts
    copied = (male.deaths == female.deaths).all(-1) & (deaths > 100)
    notes = np.select(
        [copied, value < 1],
        [
            "males and females have the same deaths: one sex may have been read for both",
            "males have lower death rates than females: the sexes may be swapped",
        ],
        "males have over three times the females' death rates: some rows may be missing",
    )
    return [rows("sex_ratio", male.keys, odd | copied, value, bound, list(notes))]


def _both_sexes(sums: Sums) -> tuple[Sums, Sums] | None:
    """The males and the females of the groups that have both, in one order and without `sex`."""
    if "sex" not in sums.keys:
        return None
    others = [key for key in sums.keys if key != "sex"]
    pooled, group = sums.pool_groups(others)
    sex = sums.keys["sex"].map(plain_sex).to_numpy()
    row = np.full((2, len(pooled.keys)), -1)
    for side, label in enumerate((MALE, FEMALE)):
        row[side, group[sex == label]] = np.flatnonzero(sex == label)
    whole = (row >= 0).all(axis=0)
    keys = pooled.keys[whole].reset_index(drop=True)
    male, female = (
        Sums(keys, sums.bands, sums.deaths[own], sums.exposure[own], sums.uneven[own])
        for own in row[:, whole]
    )
    return male, female


def _heaping(totals: Sums) -> list[pd.DataFrame]:
    found = []
    for name, counts in (("deaths", totals.deaths), ("people", totals.exposure)):
        observed, expected = heaping(counts, totals.bands)
        index = 100 * ratio(observed, expected)
        failed = (index > _MOST_HEAPING) & beyond_chance(observed, expected)
        note = f"too many {name} have ages that end in 0 or 5: pool the ages into five-year bands"
        found.append(rows("heaping", totals.keys, failed, index, np.full(len(index), 100), note))
    return found
