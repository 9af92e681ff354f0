"""How well a method predicts life expectancy from a small random part of real deaths.

A share of each cell's deaths is kept, with the same share of its exposure, as if the areas were
that much smaller. The life table of the other deaths is the truth, wherever it rests on more than
10,000 person-years and its own interval is at most 20 years wide. Any interval would cover a
noisier one, and a single wild table would decide the error. An interval covers if it holds the
truth once widened by the truth's own sampling variance.
`groups_and_years` prints the results.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import DATA

FEWEST_PERSON_YEARS = 10_000
WIDEST_INTERVAL = 20


class Country(NamedTuple):
    """The `share` of deaths that is kept, and what the models are told."""

    folder: str
    share: float
    nest: str
    group: str
    covariates: str
    change: tuple[int, int] | None


COUNTRIES = {
    "Scotland": Country("scotland-councils", 0.2, "", "size_quintile", "size", (2019, 2020)),
    "Germany": Country(
        "germany-districts", 0.1, "nuts2,state", "gisd_10", "gisd_score,east_west", (2014, 2015)
    ),
    "Chile": Country("chile-comunas", 0.2, "province,region", "size_decile", "size", (2009, 2010)),
    "Denmark": Country(
        "denmark-municipalities", 0.2, "region", "size_decile", "size", (2017, 2018)
    ),
    "Santa Catarina": Country(
        "brazil-santa-catarina",
        0.2,
        "microregion,mesoregion",
        "income_per_head_decile",
        "hdi_income,urban_share",
        None,
    ),
}


@cache
def read(name: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The counts in abridged bands, and the areas with their `size`: the log of their exposure."""
    country = COUNTRIES[name]
    counts = pd.read_parquet(DATA / country.folder / "counts.parquet").astype({"area": "str"})
    areas = pd.read_csv(DATA / country.folder / "areas.csv", dtype={"area": "str"})
    areas = areas.dropna(subset=[name for name in country.nest.split(",") if name])
    counts, age = counts[counts["area"].isin(areas["area"])], counts["age"].clip(upper=90)
    counts = counts.assign(age=age.clip(upper=1).where(age < 5, age // 5 * 5))
    counts = counts.groupby(["area", "sex", "year", "age"], as_index=False, observed=True).sum()
    size = np.log(counts.groupby("area")["exposure"].sum())
    return counts, areas.assign(size=areas["area"].map(size))


def split(name: str, seed: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The kept counts and the rest."""
    counts, share = read(name)[0], COUNTRIES[name].share
    kept = np.random.default_rng(seed).binomial(counts["deaths"].astype(int), share)
    return (
        counts.assign(deaths=kept, exposure=share * counts["exposure"]),
        counts.assign(deaths=counts["deaths"] - kept, exposure=(1 - share) * counts["exposure"]),
    )


def raw(counts, *, areas, by, change=None, **_) -> dict[str, pd.DataFrame]:
    """Each row's own life table, and the difference between two years, in the shape of `smooth`."""
    found = {"expectancy": distmort.lifetable(counts, areas=areas, by=by).query("age == 0")}
    if change:
        table, keys = found["expectancy"], [key for key in by if key != "year"]
        first, last = (
            estimates(table[table["year"] == int(year)], keys, "ex") for year in change.split("-")
        )
        centre, margin = last["value"] - first["value"], np.hypot(first["margin"], last["margin"])
        limits = {
            "change": centre,
            "change_lower": centre - margin,
            "change_upper": centre + margin,
        }
        found["change"] = pd.DataFrame(limits).reset_index()
    return found


def estimates(table: pd.DataFrame, keys: list[str], column: str) -> pd.DataFrame:
    """A column's `value`, and the `margin` that is half its interval, by `keys`."""
    table = table.dropna(subset=keys).astype(dict.fromkeys(keys, "str")).set_index(keys)
    margin = (table[f"{column}_upper"] - table[f"{column}_lower"]) / 2
    return pd.DataFrame({"value": table[column], "margin": margin}).astype(float)


def errors(name: str, method: Callable, seed: int, *, groups: bool, by_year: bool) -> pd.DataFrame:
    """The `error` of each life expectancy and of each change, and whether it is `covered`."""
    country, areas, (kept, rest) = COUNTRIES[name], read(name)[1], split(name, seed)
    keys = [country.group if groups else "area", "sex"]
    options = {"areas": areas, "by": keys + ["year"] * by_year, "table": ["expectancy"]}
    if by_year:
        options |= {"change": "{}-{}".format(*country.change), "table": ["expectancy", "change"]}
    found = method(kept, **options, nest=country.nest or [])
    if not groups:
        size = rest.groupby(options["by"], observed=True)["exposure"].transform("sum")
        rest = rest[size > FEWEST_PERSON_YEARS]
    truth, rows = raw(rest, **options), {}
    for table, column, by in [("expectancy", "ex", options["by"]), ("change", "change", keys)]:
        if table in truth:
            true = estimates(truth[table], by, column)
            true = true[2 * true["margin"] <= WIDEST_INTERVAL]
            ours = estimates(found[table], by, column).reindex(true.index)
            error = ours["value"] - true["value"]
            covered = error.abs() <= np.hypot(ours["margin"], true["margin"])
            both = pd.DataFrame({"error": error, "covered": covered}).dropna()
            rows[table] = both.reset_index(drop=True)
    return pd.concat(rows, names=["table", "row"])
