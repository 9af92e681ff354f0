"""F1 for England's 32,844 LSOAs × 10 strata with K1 = 2,500, beside a `lstsq` loop and mgwr.

The predictors are real and the LSOAs' deaths simulated. The peers are timed on a sample of areas.
"""

import argparse
import time

import numpy as np
import pandas as pd

from benchmarks import plain_risk
from benchmarks.measure import DATA, seconds, show
from distmort.analyses.risk import RiskOptions, stages
from distmort.analyses.risk.area_data import Variables, lay_out
from distmort.methods.risk import StageOne

PREDICTORS = [
    "income_old", "employment", "bedrooms", "higher_education", "uk_born", "overcrowding",
    "affordability", "air_quality", "no_central_heating",
]  # fmt: skip
VARIABLES = Variables(PREDICTORS, ["care_nursing", "care_residential"], "urban_rural")


def england(step):
    """Every `step`-th LSOA, by sex and the paper's five age groups."""
    areas = pd.read_parquet(DATA / "england-lsoa/areas.parquet").iloc[::step]
    counts = pd.read_parquet(DATA / "england-lsoa/counts_simulated_deaths.parquet")
    counts = counts[counts["area"].isin(areas["area"]) & (counts["age"] >= 40)]
    options = RiskOptions.parse(
        {
            "counts": counts,
            "areas": areas,
            "predictors": PREDICTORS,
            "age_groups": "40-49,50-59,60-69,70-79,80-89",
        }
    )
    opened = options.open_counts()
    comparison = opened.against_national(["area", "sex"], options.age_groups)
    return lay_out(comparison, opened.area_table(VARIABLES.names), VARIABLES)


def ours(country, k, five_cases=False, errors=False):
    """F1 of cases A, B and C with its slopes, on every core."""
    against = stages.cases(country, five_cases, "2" if five_cases else None)
    stage = StageOne(country.traits, country.deaths, country.expected)
    return stages.fit_f1(stage, country.traits, stages.Bandwidth(k), against, errors)["own"].actual


def classes_of(country, sample):
    """For each class: its areas in the `sample`, and its predictors, nuisance and counts."""
    traits = country.traits
    for each in np.unique(traits.classes):
        rows = traits.classes == each
        arrays = traits.predictors, traits.nuisance, country.deaths, country.expected
        yield sample[rows[sample]], [array[rows] for array in arrays]


def loop(country, sample, k, strata):
    """One `lstsq` for each area and stratum, and one search for each area and set of `strata`."""
    traits, f1 = country.traits, np.full(country.deaths.shape, np.nan)
    for targets, (predictors, nuisance, deaths, expected) in classes_of(country, sample):
        for chosen in strata:
            counts = deaths[:, chosen], expected[:, chosen]
            for i in targets:
                x = traits.predictors[i]
                fits = plain_risk.coefficients(x, predictors, nuisance, *counts, k)
                f1[i, chosen] = fits @ np.r_[1, x, traits.nuisance[i]]
    return f1[sample]


def with_mgwr(country, sample, k):
    """mgwr's Poisson regression at the sample, for one stratum.

    It is the nearest model that mgwr offers: a log link and a bisquare kernel on two coordinates.
    """
    from mgwr.gwr import GWR
    from spglm.family import Poisson

    traits, spent = country.traits, 0.0
    for targets, (predictors, nuisance, deaths, expected) in classes_of(country, sample):
        model = GWR(
            predictors[:, :2],
            deaths[:, -1:],
            np.hstack([predictors, nuisance]),
            min(k, len(deaths)),
            family=Poisson(),
            offset=np.maximum(expected[:, -1:], 1e-6),
            n_jobs=1,
        )
        model.fit_params = {"ini_params": None, "tol": 1e-5, "max_iter": 20, "lite": True}
        rows = np.searchsorted(
            np.flatnonzero(traits.classes == traits.classes[targets[0]]), targets
        )
        start = time.perf_counter()
        for row in rows:
            model._local_fit(row)
        spent += time.perf_counter() - start
    return spent


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a tenth of England")
    parser.add_argument(
        "--case-a", action="store_true", help="no standard errors, nor cases D and E"
    )
    flags = parser.parse_args()
    country, k = (england(10), 250) if flags.quick else (england(1), 2500)
    target, harder = (None, None) if flags.quick else (25, 30)
    areas, strata = country.deaths.shape
    sample = np.arange(0, areas, areas // 200)
    scale, results = areas / len(sample), {}

    cpu = time.process_time()
    fast = seconds(lambda: results.update(ours=ours(country, k)))
    show(f"F1 for {areas:,} areas × {strata} strata, seconds", fast)
    show("  CPU seconds", time.process_time() - cpu)
    each = [[stratum] for stratum in range(strata)]
    plain = scale * seconds(lambda: loop(country, sample, k, each))
    show("lstsq loop, stratum by stratum: times slower", plain / fast, at_least=target)
    together = [list(range(strata))]
    shared = scale * seconds(lambda: results.update(loop=loop(country, sample, k, together)))
    show("lstsq loop whose strata share each search: times slower", shared / fast, at_least=harder)
    gap = np.abs(results["ours"][sample] - results["loop"])[results["loop"] > 0].max()
    show("largest difference from the loop, × 1e12", gap * 1e12, at_most=1e4)
    show("mgwr: times slower", scale * strata * with_mgwr(country, sample, k) / fast)
    if not flags.case_a:
        with_errors = seconds(lambda: ours(country, k, errors=True))
        show("with standard errors, over case A", with_errors / fast)
        five = seconds(lambda: ours(country, k, five_cases=True))
        show("cases A to E together, over case A", five / fast, at_most=6)


if __name__ == "__main__":
    main()
