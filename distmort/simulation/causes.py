"""Causes for simulated deaths: ICD-10 codes that vary with age, sex and an area's risk."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.icd10 import code_of, runs_listed
from distmort.core.schema import CAUSE
from distmort.methods.arrays import Floats


class _Cause(NamedTuple):
    """Its `codes`, its weight at each of `_ANCHORS`, its power of the risk, and men's multiple."""

    codes: str
    weights: tuple[float, ...]
    gradient: float = 0
    male: float = 1


_ANCHORS = (0, 1, 15, 25, 45, 65, 80, 90)
_CAUSES = (  # made-up weights, with the broad shape of a rich country's
    _Cause("P00-P29", (60, 0, 0, 0, 0, 0, 0, 0)),
    _Cause("Q20-Q28", (25, 15, 4, 2, 1, 0.3, 0, 0)),
    _Cause("A40-A41", (3, 8, 3, 1, 1, 1, 1, 1)),
    _Cause("C33-C34", (0, 0, 0, 0.5, 4, 11, 6, 2), gradient=0.9),
    _Cause("C50", (0, 0, 0, 3, 13, 7, 3, 2), gradient=-0.9, male=0.005),
    _Cause("C61", (0, 0, 0, 0, 0.002, 0.015, 0.025, 0.02), gradient=-0.9, male=200),
    _Cause("C15-C26 C64-C96", (1, 22, 14, 10, 19, 26, 17, 8), gradient=-0.6),
    _Cause("E10-E14", (0, 2, 2, 2, 2, 1.5, 1.5, 1.5), gradient=0.4),
    _Cause("F01 F03", (0, 0, 0, 0, 0, 1.5, 9, 17), gradient=-0.3, male=0.7),
    _Cause("G20-G40", (2, 14, 9, 6, 4, 4, 7, 8), gradient=-0.6),
    _Cause("I20-I25", (0, 0, 0.5, 2, 7, 9, 9, 8), gradient=0.5, male=1.8),
    _Cause("I44-I51 I60-I69", (1, 5, 5, 6, 9, 10, 15, 18)),
    _Cause("J12-J18", (2, 8, 3, 2, 2, 3, 6, 11)),
    _Cause("J40-J44", (0, 0, 0, 0, 1.5, 7, 7, 3), gradient=1.1),
    _Cause("K70 K74", (0, 0, 0, 4, 10, 3, 0.6, 0.1), gradient=0.9),
    _Cause("K25-K57 N17-N39", (1, 3, 2, 2, 3, 4, 6, 6)),
    _Cause("R54 R99", (5, 4, 2, 2, 1.5, 1, 1, 6)),
    _Cause("V01-V49 W00-W19", (1, 18, 25, 14, 5, 2, 2, 3), male=1.5),
    _Cause("X40-X44 X60-X84", (0, 0, 25, 38, 14, 1.5, 0.3, 0.1), gradient=0.6, male=1.6),
)
_CLASSES = 16


def cause_shares(risk: Floats, ages: np.ndarray, sex: str) -> Floats:
    """The chance that a death is of each of the made-up causes, as (risks, ages, causes)."""
    by_age = np.array([np.interp(ages, _ANCHORS, cause.weights) for cause in _CAUSES]).T
    by_sex = np.array([cause.male if sex == "male" else 1 for cause in _CAUSES])
    weights = by_age * by_sex * risk[:, None, None] ** np.array([c.gradient for c in _CAUSES])
    return weights / weights.sum(-1, keepdims=True)


def simulate_causes(counts: pd.DataFrame, risk: Floats, seed: list[int]) -> pd.DataFrame:
    """The deaths of one sex's `counts`, split by ICD-10 code. `risk` is that of each row's area."""
    rng, rows = np.random.default_rng(seed), np.flatnonzero(counts["deaths"].to_numpy())
    row = np.repeat(rows, counts["deaths"].to_numpy(int)[rows])
    age, steps = counts["age"].to_numpy()[row], np.geomspace(0.5, 2.2, _CLASSES)
    ages = np.arange(age.max(initial=0) + 1)
    reached = cause_shares(steps, ages, str(counts["sex"].iloc[0])).cumsum(-1)
    kind = np.searchsorted(np.sqrt(steps[1:] * steps[:-1]), risk[row]) * len(ages) + age
    reached = reached.reshape(-1, len(_CAUSES)) + np.arange(_CLASSES * len(ages))[:, None]
    cause = np.searchsorted(reached.ravel(), kind + rng.random(len(row))) - kind * len(_CAUSES)
    codes = [[n for run in runs_listed(each.codes) or () for n in run] for each in _CAUSES]
    sizes = np.array([len(own) for own in codes])
    cause = np.clip(cause, 0, len(_CAUSES) - 1)
    code = (np.cumsum(sizes) - sizes)[cause] + (sizes[cause] * rng.random(len(row)) ** 2).astype(
        int
    )
    cell, deaths = np.unique(row * sizes.sum() + code, return_counts=True)
    row, code = np.divmod(cell, sizes.sum())
    labels = pd.Categorical.from_codes(code, pd.Index([code_of(n) for own in codes for n in own]))
    return counts.drop(columns="exposure").take(row).assign(**{CAUSE: labels, "deaths": deaths})
