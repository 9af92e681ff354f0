"""Whether `smooth` tells the truth about groups and years, on data that its model did not make.

    python -m benchmarks.groups_and_years [--quick] [PART ...]

The parts are deciles and shock (see `decile_rates`), and the countries of `real_deaths`. Each row
sets the default model beside raw tables, the paper's model and the release's default. Errors are
root mean squares, in years of life expectancy at birth. Nothing here is timed.
"""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

import distmort
from benchmarks import decile_rates, real_deaths, release

NEST = {"nest": "district,region"}
DRAWS = 400
METHODS = {
    "raw": real_deaths.raw,
    "rashid": partial(distmort.smooth, model="rashid", draws=DRAWS, blocks=2),
    "release": partial(release.smooth, draws=DRAWS, blocks=2),
    "default": partial(distmort.smooth, draws=DRAWS, blocks=2),
}


class Row(NamedTuple):
    """One figure for each method, and the range that the default's must lie in."""

    what: str
    figures: dict[str, float]
    least: float = -np.inf
    most: float = np.inf

    @property
    def met(self) -> bool:
        return bool(self.least <= self.figures["default"] <= self.most)

    def __str__(self) -> str:
        figures = "".join(f"{self.figures.get(name, np.nan):9.3f}" for name in METHODS)
        limits = [(f"≥ {self.least:.3g}", self.least), (f"≤ {self.most:.3g}", self.most)]
        target = ", ".join(text for text, limit in limits if np.isfinite(limit))
        verdict = target and f"  {target}: {'met' if self.met else 'MISSED'}"
        return f"{self.what:<58}{figures.replace('nan', '   ')}{verdict}"


def deciles(seeds: range, methods: dict[str, Callable] = METHODS) -> Iterator[Row]:
    """The gap between the end deciles, and the areas' error with deprivation as a covariate."""
    for years in (1, 5):
        countries, label = [decile_rates.simulate(s, years) for s in seeds], f"{years} y"
        found = _compared(countries, methods, ["imd_decile", "year"], **NEST)
        yield Row(f"Deciles, {label}: share of the gap kept", _each(found, gap_kept), 0.92)
        yield Row(f"Deciles, {label}: coverage", _each(found, _coverage), 0.88)
        adjusted = {"default": partial(methods["default"], covariates="imd2015_score")}
        found = _compared(countries, methods | adjusted, ["area", "year"], **NEST)
        error = _each(found, _error)
        yield Row(f"Their areas, {label}: error", error, most=0.7 * error.get("release", np.inf))
        yield Row(f"Their areas, {label}: coverage", _each(found, _coverage))


def shock(seeds: range, methods: dict[str, Callable] = METHODS) -> Iterator[Row]:
    """The change into a year with more deaths, and between the years on either side of it."""
    countries = [decile_rates.simulate(seed, 5, shock=True) for seed in seeds]
    structures = {"nested": NEST, "BYM": {"bym": True}, "none": {}}
    for name, options in structures.items():
        found = _compared(countries, methods, ["district", "year"], "2016-2017", **options)
        yield Row(f"Shock, {name}: slope of districts' change", _each(found, _slope), 0.6)
        yield Row(f"Shock, {name}: coverage of districts' change", _each(found, _coverage), 0.88)
    found = _compared(countries, methods, ["area", "year"], "2016-2017", **NEST)
    yield Row("Shock, nested: slope of areas' change", _each(found, _slope), 0.6)
    yield Row("Shock, nested: coverage of areas' change", _each(found, _coverage), 0.88)
    found = _compared(countries, methods, ["district", "year"], "2015-2018", **NEST)
    yield Row("Shock, nested: error of the change from 2015 to 2018", _each(found, _error))


def country(name: str, seeds: range, methods: dict[str, Callable] = METHODS) -> Iterator[Row]:
    """The error and coverage for areas and for groups, with years pooled and by year."""
    for by_year in [False, True][: 1 + bool(real_deaths.COUNTRIES[name].change)]:
        for groups in (False, True):
            errors = partial(real_deaths.errors, name, groups=groups, by_year=by_year)
            both = {k: pd.concat([errors(m, seed) for seed in seeds]) for k, m in methods.items()}
            label = f"{name}, {'groups' if groups else 'areas'}"
            for table in both["default"].index.unique("table"):
                found = {method: rows.loc[table] for method, rows in both.items()}
                kind = "change" if table == "change" else "by year" if by_year else "pooled"
                error = _each(found, _error)
                yield Row(f"{label}, {kind}: error", error, most=error.get("release", np.inf))
                limits = (0.88, np.inf) if groups or table == "change" else (0.92, 0.97)
                yield Row(f"{label}, {kind}: coverage", _each(found, _coverage), *limits)


def multilevel(name: str, seeds: range) -> Row:
    """The coverage of `multilevel` for areas, with years pooled."""
    covariates = real_deaths.COUNTRIES[name].covariates
    method = partial(distmort.multilevel, covariates=covariates, draws=DRAWS, blocks=2)
    found = [real_deaths.errors(name, method, seed, groups=False, by_year=False) for seed in seeds]
    coverage = {"default": _coverage(pd.concat(found))}
    return Row(f"{name}, areas, pooled: coverage of multilevel", coverage, 0.92, 0.97)


def _compared(countries: list, methods: dict[str, Callable], *args, **options) -> dict:
    return {
        name: pd.concat([decile_rates.compared(c, method, *args, **options) for c in countries])
        for name, method in methods.items()
    }


def _each(found: dict[str, pd.DataFrame], figure: Callable) -> dict[str, float]:
    return {name: figure(rows) for name, rows in found.items()}


def _error(rows: pd.DataFrame) -> float:
    return (rows["error"] ** 2).mean() ** 0.5


def _coverage(rows: pd.DataFrame) -> float:
    return rows["covered"].mean()


def _slope(rows: pd.DataFrame) -> float:
    return np.polyfit(rows["truth"], rows["value"], 1)[0]


def gap_kept(rows: pd.DataFrame) -> float:
    """The estimated gap between the end deciles, as a share of the true one."""
    means = rows.groupby("imd_decile").mean()
    gap = means.loc["10"] - means.loc["1"]
    return gap["value"] / gap["truth"]


def main() -> None:
    seeds = range(1, 2 if "--quick" in sys.argv else 4)
    parts = [part for part in sys.argv[1:] if part != "--quick"]
    print(" " * 58 + "".join(f"{name:>9}" for name in METHODS))
    for part in parts or ["deciles", "shock", *real_deaths.COUNTRIES]:
        simulated = {"deciles": deciles, "shock": shock}.get(part)
        for row in simulated(seeds) if simulated else country(part, seeds):
            print(row, flush=True)
        if not simulated:
            print(multilevel(part, seeds), flush=True)


if __name__ == "__main__":
    main()
