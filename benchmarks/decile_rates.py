"""Simulated deaths in real English LSOAs, at the real rates of their deprivation deciles.

No model of ours made these rates. The men of 24 districts are taken, 40 LSOAs from each, and their
deaths are Poisson. `groups_and_years` prints the results.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
import pandas as pd

from benchmarks.measure import DATA
from benchmarks.rashid_simulation import AGES, Country, english_areas
from benchmarks.real_deaths import estimates, raw

SHOCK = 2017


@cache
def _england() -> tuple[pd.DataFrame, np.ndarray, np.ndarray]:
    """The LSOAs, their men by age, and the deciles' rates as (deciles, ages, years from 2015)."""
    areas, people = english_areas("lsoa", "male")
    columns = ["area", "imd_decile", "imd2015_score"]
    areas = areas.merge(pd.read_parquet(DATA / "england-lsoa/areas.parquet", columns=columns))
    counts = pd.read_parquet(DATA / "england-deciles/counts.parquet")
    counts = counts.query("sex == 'male' and year >= 2015")
    band = np.searchsorted(AGES, counts["age"], side="right")
    sums = counts.groupby(["imd_decile", band, "year"])[["deaths", "exposure"]].sum()
    return areas, people, (sums["deaths"] / sums["exposure"]).to_numpy().reshape(10, len(AGES), 5)


def simulate(seed: int, years: int, shock: bool = False, districts: int = 24) -> Country:
    """Deaths for the years up to 2019. A `shock` adds 0 to 40% in 2017, district by district."""
    (areas, people, rates), random = _england(), np.random.default_rng(seed)
    sizes = areas["district"].value_counts().sort_index()
    chosen = random.choice(sizes.index[sizes >= 40], districts, replace=False)
    areas = areas[areas["district"].isin(chosen)].groupby("district").head(40)
    rates = rates[areas["imd_decile"] - 1][..., -years:]
    exposure, dates = (
        np.repeat(people[areas.index, :, None], years, 2),
        np.arange(2020 - years, 2020),
    )
    if shock:
        more = random.uniform(1, 1.4, districts)[pd.factorize(areas["district"])[0]]
        rates[..., dates == SHOCK] *= more[:, None, None]
    deaths = random.poisson(rates * exposure)
    return Country(areas.reset_index(drop=True), dates, deaths, exposure, rates)


def compared(
    country: Country, method: Callable, by: list[str], change: str | None = None, **options
) -> pd.DataFrame:
    """Each life expectancy or change: its `value`, `truth` and `error`, and if it is `covered`."""
    table, column = ("change", "change") if change else ("expectancy", "ex")
    keys = [key for key in by if key != "year" or not change]
    options |= {"areas": country.areas, "by": by, "table": [table], "change": change}
    if options.pop("bym", False):
        options["adjacency"] = boundaries(*country.areas["area"])
    counts = country.counts()
    ours = method(counts, **options)[table]
    exposure = counts["exposure"] + 1e-6  # so that an empty cell has its rate too
    expected = counts.assign(exposure=exposure, deaths=exposure * country.rates.ravel())
    truth = estimates(raw(expected, **options)[table], keys, column)["value"]
    lower, upper = (ours[f"{column}_{end}"].to_numpy() for end in ("lower", "upper"))
    found = estimates(ours, keys, column).assign(truth=truth)
    found["error"] = found["value"] - found["truth"]
    return found.assign(covered=(lower <= found["truth"]) & (found["truth"] <= upper)).dropna()


def boundaries(*codes: str) -> pd.DataFrame:
    """The boundaries of some LSOAs."""
    import geopandas

    chosen = [("area", "in", codes)]
    return geopandas.read_parquet(DATA / "england-lsoa/boundaries.parquet", filters=chosen)
