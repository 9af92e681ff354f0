"""Both stages as tasks. Blocks of areas are dealt into shares, and any worker takes any share.

Blocks and shares depend on the data alone, so the number of workers never changes a result.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from distmort.analyses.risk.country import Country, class_number
from distmort.analyses.risk.shares import in_shares
from distmort.core.tasks import Lazy, task
from distmort.methods.arrays import Floats, Ints
from distmort.methods.neighbours import Kernel
from distmort.methods.risk import ALL_CLASSES, F1, OWN_CLASS, StageOne, StageTwo, Traits

PAPERS_K1, PAPERS_K2 = 2500, 250
_FEWEST_K2, _MOST_TRIED = 10, 10_000

Choice = str | tuple[int, ...] | None
"""The option `k1` or `k2`: auto, the numbers to choose among, or nothing."""


@dataclass(frozen=True)
class Bandwidth:
    """The number of neighbours `k`, and any numbers `tried` with their `deviance`."""

    k: int
    tried: Sequence[int] = ()
    deviance: Sequence[float] = ()


@dataclass(frozen=True, eq=False)
class Fit:
    """`f1` and `f2` by case: "own" (A to C), and on request "pooled" (D) and "benchmark" (E)."""

    country: Country
    f1: dict[str, F1]
    f2: dict[str, Floats]
    places: Floats
    k1: Bandwidth
    k2: Bandwidth


def stage_one(country: Country, kernel: Kernel) -> StageOne:
    """The regression, ready for any block."""
    return StageOne(country.traits, country.deaths, country.expected, kernel)


def stage_two(
    country: Country, f1: dict[str, F1], places: Floats, phi: Floats, kernel: Kernel
) -> StageTwo:
    """The smoother, with the cases side by side so that they share its neighbours."""
    fitted = np.hstack([country.expected * case.actual for case in f1.values()])
    return StageTwo(places, phi, np.tile(country.deaths, len(f1)), fitted, kernel)


def cases(country: Country, pooled: bool, benchmark: str | None) -> dict[str, int]:
    """Whom each case compares an area with."""
    against = {"own": OWN_CLASS} | ({"pooled": ALL_CLASSES} if pooled else {})
    if benchmark is not None:
        against["benchmark"] = class_number(benchmark, country.classes)
    return against


def fit_f1(
    stage: Lazy[StageOne],
    targets: Lazy[Traits],
    k1: Lazy[Bandwidth],
    against: Lazy[dict[str, int]],
    errors: bool,
) -> Lazy[dict[str, F1]]:
    """F1 of each case at the `targets`, and NaN where a target lacks a variable."""
    shares = in_shares(_f1, task(Traits.blocks, targets), stage, targets, k1, against, errors)
    return task(_all_f1, shares, stage, targets, against)


def fit_f2(
    stage: Lazy[StageTwo], k2: Lazy[Bandwidth], against: Lazy[dict[str, int]]
) -> Lazy[dict[str, Floats]]:
    """F2 of each case, and NaN where an area has no place."""
    return task(_all_f2, in_shares(_f2, task(StageTwo.blocks, stage), stage, k2), stage, against)


def choose_k1(stage: Lazy[StageOne], targets: Lazy[Traits], choice: Choice) -> Lazy[Bandwidth]:
    """K1 as given, or by leave-one-out deviance."""
    return _choose(stage, choice, _k1_candidates, lambda: task(Traits.blocks, targets))


def choose_k2(stage: Lazy[StageTwo], choice: Choice) -> Lazy[Bandwidth]:
    """K2 as given, or by leave-one-out deviance."""
    return _choose(stage, choice, _k2_candidates, lambda: task(StageTwo.blocks, stage))


def _choose(
    stage: Lazy[StageOne | StageTwo],
    choice: Choice,
    candidates: Callable[[Any, Choice], Sequence[int]],
    blocks: Callable[[], Lazy[list[Ints]]],
) -> Lazy[Bandwidth]:
    ks = task(candidates, stage, choice)
    if choice != "auto" and len(choice or ()) < 2:
        return task(_best, ks, [])
    return task(_best, ks, in_shares(_left_out, blocks(), stage, ks))


def _k1_candidates(stage: StageOne, choice: Choice) -> Sequence[int]:
    if isinstance(choice, tuple | list):
        return choice
    if choice is None:
        return [min(PAPERS_K1, len(stage.rows))]
    unknowns = 1 + stage.donors.predictors.shape[1] + stage.donors.nuisance.shape[1]
    largest = int(np.bincount(stage.donors.classes).max())
    return _ladder(PAPERS_K1, max(10 * unknowns, largest // 100), largest)


def _k2_candidates(stage: StageTwo, choice: Choice) -> Sequence[int]:
    if isinstance(choice, tuple | list):
        return choice
    if choice is None:
        return [min(PAPERS_K2, max(len(stage.rows) // 10, _FEWEST_K2))]
    return _ladder(PAPERS_K2, 5, len(stage.rows))


def _ladder(through: int, fewest: int, most: int) -> list[int]:
    """Doubling numbers from `fewest`, then `most`.

    >>> _ladder(250, 50, 400)
    [62, 125, 250, 400]
    """
    most = max(min(most, _MOST_TRIED), 2)
    rungs = (int(through * 2.0**step) for step in range(-10, 10))
    return [*(k for k in rungs if fewest <= k < most), most]


def _left_out(block: Ints, stage: StageOne | StageTwo, ks: Sequence[int]) -> Floats:
    return stage.left_out_deviance(block, ks)


def _best(ks: Sequence[int], shares: Sequence[list[tuple[Ints, Floats]]]) -> Bandwidth:
    if not (parts := [deviances for share in shares for _, deviances in share]):
        return Bandwidth(ks[0])
    deviance = np.sum(parts, axis=0)
    return Bandwidth(ks[int(np.argmin(deviance))], ks, deviance.tolist())


def _f1(
    block: Ints,
    stage: StageOne,
    targets: Traits,
    k1: Bandwidth,
    against: dict[str, int],
    errors: bool,
) -> list[F1]:
    return stage.fit(targets.only(block), k1.k, list(against.values()), errors)


def _f2(block: Ints, stage: StageTwo, k2: Bandwidth) -> Floats:
    return stage.fit(block, k2.k)


def _all_f1(
    shares: Sequence[list[tuple[Ints, list[F1]]]],
    stage: StageOne,
    targets: Traits,
    against: dict[str, int],
) -> dict[str, F1]:
    whole = [stage.unknown(len(targets.classes)) for _ in against]
    for block, fits in (pair for share in shares for pair in share):
        for case, part in zip(whole, fits, strict=True):
            for column, values in zip(case, part, strict=True):
                column[block] = values
    return dict(zip(against, whole, strict=True))


def _all_f2(
    shares: Sequence[list[tuple[Ints, Floats]]], stage: StageTwo, against: dict[str, int]
) -> dict[str, Floats]:
    whole = np.full(stage.fitted.shape, np.nan)
    for block, values in (pair for share in shares for pair in share):
        whole[block] = values
    return dict(zip(against, np.hsplit(whole, len(against)), strict=True))
