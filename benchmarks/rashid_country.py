"""`smooth` on deaths simulated for England's real small areas, 19 ages and 18 years.

    python -m benchmarks.rashid_country [--quick] [RUN ...]

The runs are msoa (6,791 areas, nested), msoa-bym and lsoa (32,844 areas, nested), or on request
quarter (a quarter of the MSOAs) and lsoa-bym. They fit the default model with three covariates;
msoa-rashid and msoa-male fit the paper's. Each takes 1,000 draws on a local cluster with a worker
for each core, and is timed from the building of its graph to the result in pandas.
"""

import sys
import tempfile
import time
from pathlib import Path

import dask
import dask.dataframe as dd
import pandas as pd
from distributed import Client

import distmort
from benchmarks.measure import DATA, peak_gigabytes, show
from benchmarks.rashid_simulation import (
    COVARIATES,
    FEMALE,
    MALE,
    Country,
    english_areas,
    simulate,
    with_covariates,
)
from distmort.study.cluster import connect

NEIGHBOURS = {"msoa": "england-msoa/adjacency.csv", "lsoa": "england-lsoa/boundaries.parquet"}


def run(name: str, client: Client, quick: bool) -> float:
    """Show one run's accuracy and cost, and give its seconds."""
    level, _, variant = name.partition("-")
    sex, sds = ("male", MALE) if variant == "male" else ("female", FEMALE)
    areas, population = english_areas("lsoa" if level == "lsoa" else "msoa", sex)
    areas = with_covariates(areas, "area" if level == "lsoa" else "msoa")
    some = slice(300 if quick else len(areas) // 4 if level == "quarter" else None)
    country = simulate(areas[some], population[some], 3 if quick else 18, sds)
    options = (
        {"adjacency": DATA / NEIGHBOURS[level]} if variant == "bym" else {"nest": "district,region"}
    )
    options |= {"model": "rashid"} if variant in ("rashid", "male") else {"covariates": COVARIATES}
    with tempfile.TemporaryDirectory() as folder:
        for year, counts in country.counts().groupby("year"):
            counts.to_parquet(Path(folder, f"{year}.parquet"), index=False)
        start = time.perf_counter()
        lazy = distmort.smooth(
            dd.read_parquet(folder),
            areas=country.areas,
            table=["expectancy", "parameters"],
            **options,
        )
        (found,) = dask.compute(lazy)
        elapsed = time.perf_counter() - start
    show(f"{name}: seconds", elapsed, at_most=120 if level == "msoa" else None)
    peak = max(client.run(peak_gigabytes).values())
    show(f"{name}: largest worker, GB", peak, at_most=3 if level == "msoa" else None)
    accuracy(name, country, found["expectancy"])
    if "model" in options:
        recovery(name, sds, found["parameters"].set_index("name"))
    return elapsed


def accuracy(name: str, country: Country, expectancy: pd.DataFrame) -> None:
    truth = country.true_expectancy().ravel()
    error = expectancy["ex"] - truth
    covered = (expectancy["ex_lower"] <= truth) & (truth <= expectancy["ex_upper"])
    show(f"{name}: cells with no deaths, %", 100 * (country.deaths == 0).mean())
    show(
        f"{name}: rows not converged", expectancy["note"].str.contains("converged").sum(), at_most=0
    )
    show(f"{name}: bias of e0, years either way", abs(error.mean()), at_most=0.1)
    show(f"{name}: root mean square error of e0", (error**2).mean() ** 0.5)
    show(f"{name}: 95% intervals that cover, %", 100 * covered.mean(), at_least=93, at_most=97)


def recovery(name: str, sds: dict[str, float], parameters: pd.DataFrame) -> None:
    for term, sd in sds.items():
        row = parameters.loc[f"sd_{term}"]
        label = f"{name}: sd_{term} {row['estimate']:.4f} ({row['lower']:.4f}-{row['upper']:.4f})"
        miss = 100 * abs(row["estimate"] / sd - 1)
        show(f"{label}, % from {sd}", miss, at_most=15 if term.startswith("area") else None)
    show(f"{name}: dispersion, simulated as 30", parameters["estimate"]["dispersion"])


def main() -> None:
    names = [name for name in sys.argv[1:] if name != "--quick"] or ["msoa", "msoa-bym", "lsoa"]
    times = {}
    for name in names:
        with connect() as client:
            times[name] = run(name, client, "--quick" in sys.argv)
    if {"quarter", "msoa"} <= set(times):
        show("6,791 areas ÷ 1,697 areas, in time", times["msoa"] / times["quarter"], at_most=5)
    if {"msoa", "lsoa"} <= set(times):
        show("32,844 areas ÷ 6,791 areas, in time", times["lsoa"] / times["msoa"], at_most=6)


if __name__ == "__main__":
    main()
