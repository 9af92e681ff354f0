"""The two stages of `risk` as tasks, and the choice of their numbers of neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from distmort.analyses.risk.area_data import AreaData, class_number
from distmort.analyses.risk.blocks import BlockResult, map_blocks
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
class RiskFit:
    """Both stages by case: "own" (A to C), and on request "pooled" (D) and "benchmark" (E)."""

    data: AreaData
    f1: dict[str, F1]
    f2: dict[str, Floats]
    places: Floats
    k1: Bandwidth
    k2: Bandwidth


def stage_two(
    data: AreaData, f1: dict[str, F1], places: Floats, phi: Floats, kernel: Kernel
) -> StageTwo:
    """The smoother, with the cases side by side so that they share its neighbours."""
    fitted = np.hstack([data.expected * case.actual for case in f1.values()])
    return StageTwo(places, phi, np.tile(data.deaths, len(f1)), fitted, kernel)


def cases(data: AreaData, pooled: bool, benchmark: str | None) -> dict[str, int]:
    """The class of areas against which each case is fitted."""
    against = {"own": OWN_CLASS} | ({"pooled": ALL_CLASSES} if pooled else {})
    if benchmark is not None:
        against["benchmark"] = class_number(benchmark, data.classes)
    return against


def fit_f1(
    stage: StageOne, targets: Traits, k1: Bandwidth, against: dict[str, int], errors: bool
) -> Lazy[dict[str, F1]]:
    """F1 of each case at the `targets`, and NaN where a target lacks a variable."""
    fits = map_blocks(_f1, task(Traits.blocks, targets), stage, targets, k1.k, against, errors)
    return task(_all_f1, fits, stage, targets, against)


def fit_f2(stage: StageTwo, k2: Bandwidth, against: dict[str, int]) -> Lazy[dict[str, Floats]]:
    """F2 of each case, and NaN where an area has no place."""
    return task(_all_f2, map_blocks(_f2, task(StageTwo.blocks, stage), stage, k2.k), stage, against)


def choose_k(stage: StageOne | StageTwo, choice: Choice) -> Lazy[Bandwidth]:
    """K1 or K2, whichever the `stage` uses: as given, or by leave-one-out deviance."""
    ks = task(_candidates, stage, choice)
    if choice != "auto" and len(choice or ()) < 2:
        return task(_best, ks, [])
    return task(_best, ks, map_blocks(_left_out, stage.blocks(), stage, ks))


def _candidates(stage: StageOne | StageTwo, choice: Choice) -> Sequence[int]:
    if isinstance(choice, tuple | list):
        return choice
    areas = len(stage.rows)
    if isinstance(stage, StageTwo):
        usual = min(PAPERS_K2, max(areas // 10, _FEWEST_K2))
        return [usual] if choice is None else _doubling(PAPERS_K2, 5, areas)
    if choice is None:
        return [min(PAPERS_K1, areas)]
    unknowns = 1 + stage.donors.predictors.shape[1] + stage.donors.nuisance.shape[1]
    largest = int(np.bincount(stage.donors.classes).max())
    return _doubling(PAPERS_K1, max(10 * unknowns, largest // 100), largest)


def _doubling(through: int, fewest: int, most: int) -> list[int]:
    """Doubling numbers from `fewest`, then `most`.

    >>> _doubling(250, 50, 400)
    [62, 125, 250, 400]
    """
    most = max(min(most, _MOST_TRIED), 2)
    doubled = (int(through * 2.0**step) for step in range(-10, 10))
    return [*(k for k in doubled if fewest <= k < most), most]


def _left_out(block: Ints, stage: StageOne | StageTwo, ks: Sequence[int]) -> Floats:
    return stage.left_out_deviance(block, ks)


def _best(ks: Sequence[int], tried: Sequence[list[BlockResult[Floats]]]) -> Bandwidth:
    if not (deviances := [block.value for block in chain(*tried)]):
        return Bandwidth(ks[0])
    deviance = np.sum(deviances, axis=0)
    return Bandwidth(ks[int(np.argmin(deviance))], ks, deviance.tolist())


def _f1(
    block: Ints, stage: StageOne, targets: Traits, k: int, against: dict[str, int], errors: bool
) -> list[F1]:
    return stage.fit(targets.only(block), k, list(against.values()), errors)


def _f2(block: Ints, stage: StageTwo, k: int) -> Floats:
    return stage.fit(block, k)


def _all_f1(
    fits: list[list[BlockResult[list[F1]]]], stage: StageOne, targets: Traits, cases: dict[str, int]
) -> dict[str, F1]:
    whole = [stage.unknown(len(targets.classes)) for _ in cases]
    for block in chain(*fits):
        for case, fitted in zip(whole, block.value, strict=True):
            for column, values in zip(case, fitted, strict=True):
                column[block.rows] = values
    return dict(zip(cases, whole, strict=True))


def _all_f2(
    fits: list[list[BlockResult[Floats]]], stage: StageTwo, cases: dict[str, int]
) -> dict[str, Floats]:
    whole = np.full(stage.fitted.shape, np.nan)
    for block in chain(*fits):
        whole[block.rows] = block.value
    return dict(zip(cases, np.hsplit(whole, len(cases)), strict=True))
