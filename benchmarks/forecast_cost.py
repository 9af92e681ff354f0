"""A ten-year forecast of England's 6,791 MSOAs, beside the fit that it rests on.

    python -m benchmarks.forecast_cost [--quick]

The deaths are simulated, for one sex, 19 ages and 18 years. The fit is nested, with three
covariates. "The fit alone" is `smooth`'s table parameters, for which no area is drawn. The
forecast adds 1,000 draws of every area's life expectancy in each of ten years.
"""

import sys
import tempfile
import time
from pathlib import Path

import dask.dataframe as dd

import distmort
from benchmarks.measure import peak_gigabytes, seconds, show
from benchmarks.rashid_simulation import COVARIATES, english_areas, simulate, with_covariates
from distmort.study.cluster import connect


def main() -> None:
    areas, population = english_areas("msoa", "female")
    some = slice(500 if "--quick" in sys.argv else None)
    country = simulate(with_covariates(areas, "msoa")[some], population[some], 18)
    options = {"areas": country.areas, "nest": "district,region", "covariates": COVARIATES}
    with tempfile.TemporaryDirectory() as folder, connect() as client:
        for year, rows in country.counts().groupby("year"):
            rows.to_parquet(Path(folder, f"{year}.parquet"), index=False)
        counts, costs = dd.read_parquet(folder), {}
        distmort.forecast(counts, model="national", to=2020).compute()  # the workers' imports
        for name, work in {
            "the fit alone": lambda: distmort.smooth(
                counts, table="parameters", **options
            ).compute(),
            "the forecast": lambda: distmort.forecast(counts, to=2029, **options).compute(),
        }.items():
            before = sum(client.run(time.process_time).values())
            costs[name] = seconds(work), sum(client.run(time.process_time).values()) - before
            show(f"{name}: seconds", costs[name][0])
        (fit, fit_cpu), (whole, whole_cpu) = costs.values()
        show("the forecast ÷ the fit alone, in time", whole / fit, at_most=1.5)
        show("the same, in the workers' CPU time", whole_cpu / fit_cpu)
        show("largest worker, GB", max(client.run(peak_gigabytes).values()), at_most=3)


if __name__ == "__main__":
    main()
