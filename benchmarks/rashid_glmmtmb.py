"""The default model of `smooth` beside the nearest that glmmTMB fits, on simulated deaths.

    python -m benchmarks.rashid_glmmtmb [--quick]

The case is 500 English MSOAs × 19 ages × 3 years, nested, with three covariates. glmmTMB's time is
for the fit alone, with no intervals.
Ours includes 1,000 draws and their life tables. Both have one core.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import distmort
from benchmarks.measure import show
from benchmarks.rashid_simulation import (
    COVARIATES,
    Country,
    english_areas,
    expectancy,
    simulate,
    with_covariates,
)


def glmmtmb(country: Country) -> pd.DataFrame:
    """Each cell's fitted `rate`, with the `seconds` and the `version`."""
    x = country.areas[COVARIATES]
    x = ((x - x.mean()) / x.std()).set_axis(["x1", "x2", "x3"], axis=1)
    cells = country.counts().merge(
        country.areas[["area", "district", "region"]].join(x), how="left"
    )
    cells = cells.assign(t=cells["year"] - cells["year"].mean(), exposure=cells["exposure"] + 1e-6)
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder, "cells.csv"), Path(folder, "fitted.csv")
        cells.to_csv(given, index=False)
        subprocess.run(["Rscript", Path(__file__).with_suffix(".R"), given, found], check=True)
        return pd.read_csv(found)


def main(quick: bool) -> None:
    (areas, people), size = english_areas("msoa", "female"), 20 if quick else 500
    some = np.arange(size) * (len(areas) // 500)
    areas = with_covariates(areas, "msoa").iloc[some].reset_index(drop=True)
    country = simulate(areas[["area", "district", "region", *COVARIATES]], people[some], years=3)
    options = {"areas": country.areas, "nest": "district,region", "covariates": COVARIATES}
    counts, times = country.counts(), []
    for _ in range(1 if quick else 3):
        start = time.process_time()
        ours = distmort.smooth(counts, blocks=1, **options)
        times.append(time.process_time() - start)
    theirs = glmmtmb(country)
    rates = theirs["rate"].to_numpy().reshape(country.deaths.shape)
    peer, truth = f"glmmTMB {theirs['version'][0]}", country.true_expectancy().ravel()
    for name, ex in [("smooth", ours["ex"]), (peer, expectancy(rates.swapaxes(1, 2)).ravel())]:
        show(f"{name}: root mean square error of e0", np.mean((ex - truth) ** 2) ** 0.5)
    show(f"{peer}: processor seconds", theirs["seconds"][0])
    show("smooth: processor seconds", np.median(times))
    show("times faster", theirs["seconds"][0] / np.median(times), at_least=None if quick else 20)


if __name__ == "__main__":
    main("--quick" in sys.argv)
