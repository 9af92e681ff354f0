"""The tables of `risk`, from a finished fit."""

import zlib
from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.risk import notes
from distmort.analyses.risk.area_data import AreaData
from distmort.analyses.risk.stages import Bandwidth, RiskFit
from distmort.analyses.shared.table import cross, join_notes, with_limits
from distmort.core.keys import number_rows
from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.overdispersion import group_limits
from distmort.methods.quantiles import Ranking
from distmort.methods.residuals import poisson_deviance, randomised_residuals, uniformity
from distmort.methods.risk import F1, Traits


def area_rows(fit: RiskFit, phi: Floats, ranking: Ranking, seed: int) -> pd.DataFrame:
    """The table `areas`: F1 and F2 of every area."""
    data, own = fit.data, fit.f1["own"]
    others: dict[str, Floats] = {}
    for case in fit.f1.keys() - {"own"}:
        others |= {f"f1_{case}": fit.f1[case].actual, f"f2_{case}": fit.f2[case]}
    return cross(
        data.areas[["area"]],
        data.strata,
        deaths=data.deaths,
        expected=data.expected,
        f2=fit.f2["own"],
        **_f1_columns(own),
        **others,
        decile=ranking.groups(own.none, data.exposure, 10),
        residual=_residuals(fit, "own", seed),
        phi=np.broadcast_to(phi[:, None], data.deaths.shape),
        note=join_notes(notes.of_areas(fit), data.deaths.shape),
    )


def slope_rows(data: AreaData, own: F1, k1: Bandwidth) -> pd.DataFrame:
    """The table `slopes`: the local slopes at every area."""
    names = data.variables.numeric
    return cross(
        data.areas[["area"]],
        data.strata,
        **{f"slope_{name}": own.slopes[..., v] for v, name in enumerate(names)},
        note=join_notes(notes.of_f1(data, data.traits, own, k1.k), data.deaths.shape),
    )


def prediction_rows(
    data: AreaData, at: pd.DataFrame, traits: Traits, f1: dict[str, F1], k1: Bandwidth
) -> pd.DataFrame:
    """The table `predictions`: F1 at the characteristics of `predict_at`."""
    own = f1["own"]
    faults = notes.of_f1(data, traits, own, k1.k) | notes.of_extrapolation(data, traits)
    others = {f"f1_{case}": f1[case].actual for case in f1.keys() - {"own"}}
    note = join_notes(faults, own.actual.shape)
    return cross(at, data.strata, **_f1_columns(own), **others, note=note)


def group_rows(
    data: AreaData, own: F1, by: Sequence[str], ranking: Ranking, confidence: float
) -> pd.DataFrame:
    """The table `groups`: actual over expected deaths. An area without F1 takes national rates."""
    rows = cross(data.areas[[name for name in by if name in data.areas]], data.strata)
    rows["ages"] = pd.Index(data.strata["ages"].unique()).get_indexer(rows["ages"])
    if "decile" not in rows:
        rows["decile"] = pd.array(ranking.groups(own.none, data.exposure, 10).ravel(), "Int64")
    group, keys = number_rows(rows, [*by, *data.strata])
    by_stratum = group.reshape(data.deaths.shape)
    deaths = np.bincount(group, data.deaths.ravel())
    columns: dict[str, object] = {"deaths": deaths}
    for name, total, expected in [
        ("unadjusted", "expected", data.expected),
        ("adjusted", "expected_f1", data.expected * np.nan_to_num(own.actual, nan=1)),
    ]:
        columns[total] = summed = np.bincount(group, expected.ravel())
        limits = _limits_of_deaths(data.deaths, expected, by_stratum, confidence)
        columns |= with_limits(name, 100 * ratio(np.array([deaths, *limits]), summed))
    shared = np.bincount(group, data.expected.ravel() > 0) > 1
    alone = np.broadcast_to(~shared[by_stratum].any(axis=0), by_stratum.shape)
    faults = {
        notes.UNADJUSTED: np.bincount(group, np.isnan(own.actual).ravel()) > 0,
        notes.NONE_EXPECTED: summed == 0,
        notes.POISSON_ONLY: (np.bincount(group, alone.ravel()) > 0) & (summed > 0),
    }
    note = join_notes(faults, len(keys))
    ages = data.strata["ages"].unique()[keys["ages"]]
    return keys.assign(ages=ages, areas=np.bincount(group), **columns, note=note)


def decile_rows(data: AreaData, f1: F1, ranking: Ranking, taken: Sequence[bool]) -> pd.DataFrame:
    """The table `deciles`: one risk for each area and sex, from the age groups that are `taken`."""
    sex, sexes = number_rows(data.strata, ["sex"] if "sex" in data.strata else [])
    chosen = np.resize(taken, len(data.strata))
    member = chosen[:, None] & (sex[:, None] == np.arange(len(sexes)))

    def total(values: Floats) -> Floats:
        return np.column_stack([values[:, strata].sum(axis=1) for strata in member.T])

    weight = np.where(np.isnan(f1.none), 0, data.expected.sum(axis=0))
    risk = ratio(total(np.nan_to_num(f1.none) * weight), total(weight))
    decile, centile = (ranking.groups(risk, total(data.exposure), n) for n in (10, 100))
    return cross(data.areas[["area"]], sexes, risk=risk, risk_decile=decile, risk_centile=centile)


def criteria_rows(fit: RiskFit, seed: int) -> pd.DataFrame:
    """The table `criteria`: the figures by which sets of predictors are compared."""
    rows, k2 = [], None if np.isnan(fit.places).all() else fit.k2.k
    for case, f1 in fit.f1.items():
        residuals = _residuals(fit, case, seed)
        deviance = poisson_deviance(fit.data.deaths, _fitted(fit, case))
        for s, stratum in enumerate(fit.data.strata.to_dict("records")):
            known = residuals[~np.isnan(residuals[:, s]), s]
            criteria = {
                "areas": len(known),
                "residual_variance": pd.Series(known).var(),
                "f1_variance": pd.Series(f1.actual[:, s]).var(),
                "f2_variance": pd.Series(fit.f2[case][:, s]).var(),
                "deviance": pd.Series(deviance[:, s]).sum(min_count=1),
                "uniformity_p": uniformity(known),
            }
            rows.append({**stratum, "case": case, "k1": fit.k1.k, "k2": k2, **criteria})
    return pd.DataFrame(rows)


def bandwidth_rows(fit: RiskFit) -> pd.DataFrame:
    """The table `bandwidths`: the leave-one-out deviance of each K1 and K2 that was tried."""
    rows = [
        (name, k, deviance, k == found.k)
        for name, found in (("k1", fit.k1), ("k2", fit.k2))
        for k, deviance in zip(found.tried, found.deviance, strict=True)
    ]
    return pd.DataFrame(rows, columns=["name", "k", "deviance", "chosen"])


def _limits_of_deaths(deaths: Floats, expected: Floats, group: Ints, confidence: float) -> Floats:
    """The limits (2, groups), from arrays (areas, strata). Each stratum has its own dispersion."""
    limits = np.empty((2, group.max() + 1))
    for observed, mean, numbers in zip(deaths.T, expected.T, group.T, strict=True):
        groups, member = np.unique(numbers, return_inverse=True)
        limits[:, groups] = group_limits(observed, mean, member, confidence)
    return limits


def _f1_columns(f1: F1) -> dict[str, Floats]:
    return {
        "f1": f1.actual,
        "f1_none": f1.none,
        "f1_average": f1.average,
        "f1_se": f1.standard_error,
    }


def _fitted(fit: RiskFit, case: str) -> Floats:
    """Expected × F1 × F2, without F2 where there is none."""
    expected = np.where(fit.data.expected > 0, fit.data.expected, np.nan)
    return expected * fit.f1[case].actual * np.nan_to_num(fit.f2[case], nan=1)


def _residuals(fit: RiskFit, case: str, seed: int) -> Floats:
    """Each stratum has a stream of its own, so asking for other strata does not change it."""
    labels = fit.data.strata.astype("str").agg(" ".join, axis=1)
    streams = (np.random.default_rng([seed, zlib.crc32(label.encode())]) for label in labels)
    uniform = np.column_stack([stream.random(len(fit.data.areas)) for stream in streams])
    return randomised_residuals(fit.data.deaths, _fitted(fit, case), uniform)
