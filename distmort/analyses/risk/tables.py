"""The tables of `risk`, from a finished fit."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.risk import notes
from distmort.analyses.risk.country import Country
from distmort.analyses.risk.stages import Bandwidth, Fit
from distmort.analyses.shared.table import join_notes
from distmort.core.keys import number_rows
from distmort.methods.arrays import Floats, ratio
from distmort.methods.quantiles import quantile_groups
from distmort.methods.rates import poisson_limits
from distmort.methods.residuals import poisson_deviance, randomised_residuals, uniformity
from distmort.methods.risk import F1, Traits


@dataclass(frozen=True)
class Ranking:
    """The options `quantiles_of` and `first_group`."""

    by_population: bool
    highest_first: bool

    def groups(self, risk: Floats, exposure: Floats, n: int) -> Floats:
        """Quantile groups within each column. Risks that differ only by rounding are tied."""
        score = np.round(-risk if self.highest_first else risk, 10)
        weights = exposure.T if self.by_population else [None] * risk.shape[1]
        pairs = zip(score.T, weights, strict=True)
        return np.column_stack([quantile_groups(column, n, people) for column, people in pairs])


def area_rows(fit: Fit, ranking: Ranking, seed: int) -> pd.DataFrame:
    """The table `areas`."""
    country, own = fit.country, fit.f1["own"]
    others: dict[str, Floats] = {}
    for case in fit.f1.keys() - {"own"}:
        others |= {f"f1_{case}": fit.f1[case].actual, f"f2_{case}": fit.f2[case]}
    return country.by_stratum(
        country.areas[["area"]],
        deaths=country.deaths,
        expected=country.expected,
        f2=fit.f2["own"],
        **_f1_columns(own),
        **others,
        decile=ranking.groups(own.none, country.exposure, 10),
        residual=_residuals(fit, "own", seed),
        note=join_notes(notes.of_areas(fit), country.deaths.shape),
    )


def slope_rows(country: Country, f1: dict[str, F1], k1: Bandwidth) -> pd.DataFrame:
    """The table `slopes`."""
    own, names = f1["own"], country.variables.numeric
    return country.by_stratum(
        country.areas[["area"]],
        **{f"slope_{name}": own.slopes[..., v] for v, name in enumerate(names)},
        note=join_notes(notes.of_f1(country, country.traits, own, k1.k), country.deaths.shape),
    )


def prediction_rows(
    country: Country, at: pd.DataFrame, traits: Traits, f1: dict[str, F1], k1: Bandwidth
) -> pd.DataFrame:
    """The table `predictions`."""
    own = f1["own"]
    faults = notes.of_f1(country, traits, own, k1.k) | notes.of_extrapolation(country, traits)
    others = {f"f1_{case}": f1[case].actual for case in f1.keys() - {"own"}}
    note = join_notes(faults, own.actual.shape)
    return country.by_stratum(at, **_f1_columns(own), **others, note=note)


def group_rows(
    country: Country, f1: dict[str, F1], by: Sequence[str], ranking: Ranking, confidence: float
) -> pd.DataFrame:
    """The table `groups`. An area without F1 stays in, at national rates."""
    own = f1["own"]
    rows = country.by_stratum(country.areas[[name for name in by if name in country.areas]])
    rows["ages"] = pd.Index(country.strata["ages"].unique()).get_indexer(rows["ages"])
    if "decile" not in rows:
        rows["decile"] = pd.array(ranking.groups(own.none, country.exposure, 10).ravel(), "Int64")
    group, keys = number_rows(rows, [*by, *country.strata])
    deaths, before, after, unfitted = (
        np.bincount(group, values.ravel())
        for values in (
            country.deaths,
            country.expected,
            country.expected * np.nan_to_num(own.actual, nan=1),
            np.isnan(own.actual),
        )
    )
    columns: dict[str, object] = {"deaths": deaths, "expected": before, "expected_f1": after}
    counts = (deaths, *poisson_limits(deaths, confidence))
    for name, expected in (("unadjusted", before), ("adjusted", after)):
        for suffix, count in zip(("", "_lower", "_upper"), counts, strict=True):
            columns[name + suffix] = 100 * ratio(count, expected)
    note = join_notes({notes.UNADJUSTED: unfitted > 0, notes.NONE_EXPECTED: after == 0}, len(keys))
    ages = country.strata["ages"].unique()[keys["ages"]]
    return keys.assign(ages=ages, areas=np.bincount(group), **columns, note=note)


def decile_rows(
    country: Country, f1: dict[str, F1], ranking: Ranking, age_group: int | None, age_groups: int
) -> pd.DataFrame:
    """The table `deciles`: one risk for each area and sex, from one `age_group` or from all."""
    none, stratum = f1["own"].none, np.arange(len(country.strata))
    sex, sexes = number_rows(country.strata, ["sex"] if "sex" in country.strata else [])
    chosen = (age_group is None) | (stratum % age_groups == age_group)
    member = chosen[:, None] & (sex[:, None] == np.arange(len(sexes)))

    def total(values: Floats) -> Floats:
        return np.column_stack([values[:, strata].sum(axis=1) for strata in member.T])

    weight = np.where(np.isnan(none), 0, country.expected.sum(axis=0))
    risk, exposure = (
        ratio(total(np.nan_to_num(none) * weight), total(weight)),
        total(country.exposure),
    )
    return (
        country.areas[["area"]]
        .merge(sexes, how="cross")
        .assign(
            risk=risk.ravel(),
            risk_decile=ranking.groups(risk, exposure, 10).ravel(),
            risk_centile=ranking.groups(risk, exposure, 100).ravel(),
        )
    )


def criteria_rows(fit: Fit, seed: int) -> pd.DataFrame:
    """The table `criteria`."""
    rows, k2 = [], None if np.isnan(fit.places).all() else fit.k2.k
    for case, f1 in fit.f1.items():
        residuals = _residuals(fit, case, seed)
        deviance = poisson_deviance(fit.country.deaths, _fitted(fit, case))
        for s, stratum in enumerate(fit.country.strata.to_dict("records")):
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


def bandwidth_rows(fit: Fit) -> pd.DataFrame:
    """The table `bandwidths`."""
    rows = [
        (name, k, deviance, k == found.k)
        for name, found in (("k1", fit.k1), ("k2", fit.k2))
        for k, deviance in zip(found.tried, found.deviance, strict=True)
    ]
    return pd.DataFrame(rows, columns=["name", "k", "deviance", "chosen"])


def _f1_columns(f1: F1) -> dict[str, Floats]:
    return {
        "f1": f1.actual,
        "f1_none": f1.none,
        "f1_average": f1.average,
        "f1_se": f1.standard_error,
    }


def _fitted(fit: Fit, case: str) -> Floats:
    """Expected × F1 × F2, without F2 where there is none."""
    expected = np.where(fit.country.expected > 0, fit.country.expected, np.nan)
    return expected * fit.f1[case].actual * np.nan_to_num(fit.f2[case], nan=1)


def _residuals(fit: Fit, case: str, seed: int) -> Floats:
    """Each stratum has a stream of its own, so asking for other strata does not change it."""
    labels = fit.country.strata.astype("str").agg(" ".join, axis=1)
    streams = (np.random.default_rng([seed, zlib.crc32(label.encode())]) for label in labels)
    uniform = np.column_stack([stream.random(len(fit.country.areas)) for stream in streams])
    return randomised_residuals(fit.country.deaths, _fitted(fit, case), uniform)
