"""The whole census chain for 10,500 wards × 2 sexes × 2 censuses, beside ipfn on step 2 alone.

The chain runs in one process, from long frames to the population of the wards' districts in two
study years. ipfn has its own looser tolerance, is given arrays, and is timed on a sample.
"""

import sys
from typing import Any

import numpy as np
import pandas as pd
from ipfn.ipfn import ipfn

import distmort
from benchmarks.measure import in_turn, seconds, show
from distmort.core.labelled_array import long_table
from distmort.simulation.census import AGES, simulate_census

WARDS_PER_DISTRICT, REGIONS = 16, 10


def simulated(wards: int) -> dict[str, Any]:
    """The options of a chain with every step."""
    random, district = np.random.default_rng(1), np.arange(wards) // WARDS_PER_DISTRICT
    codes = pd.DataFrame({"area": [f"W{n:06}" for n in range(wards)]})
    areas = pd.DataFrame(
        {
            "ward": codes["area"],
            "district": district.astype(str),
            "region": (district % REGIONS).astype(str),
            "deprivation": random.gamma(3, 7, wards),
        }
    )
    counts = long_table(codes, pd.DataFrame({"sex": ["f", "m"]}), pd.DataFrame({"age": AGES}))
    mean = 35 * np.diff(AGES, append=95) * np.exp(-((AGES / 80) ** 6))
    exposure = random.poisson(np.tile(mean, 2 * wards))
    tables = simulate_census(areas, counts.assign(exposure=exposure, deaths=0), seed=1, year=1996)
    as_named = ("later_ages", "status_by_age", "status_by_class", "long_run_unemployed")
    return {
        "age_margin": tables["census_ages"],
        "class_margin": tables["census_classes"],
        "seed": tables["regional_seed"],
        "areas": tables["wards"],
        "rules": tables["blending_rules"],
        "earlier": tables["earlier_classes"],
        **{name: tables[name] for name in as_named},
        "study_years": [1985, 1995],
        "parent": "district",
        "table": ["population", "checks"],
    }


def ipfn_seconds(options: dict[str, Any], sample: int) -> float:
    """The time for every age × class table, scaled from the first `sample` of them."""
    ages = options["age_margin"]["count"].to_numpy(float).reshape(-1, len(AGES))
    classes = options["class_margin"]["count"].to_numpy(float).reshape(len(ages), -1)[:, :-1]
    classes = classes * (ages.sum(1) / classes.sum(1))[:, None]
    seeds = options["seed"]["count"].to_numpy().reshape(-1, 2, len(AGES), classes.shape[1])

    def fit_sample() -> None:
        for i in range(sample):
            seed = seeds[i // (4 * WARDS_PER_DISTRICT) % REGIONS, i % 2].copy()
            with np.errstate(invalid="ignore"):
                ipfn(seed, [ages[i], classes[i]], [[0], [1]]).iteration()

    return seconds(fit_sample) * len(ages) / sample


def main(wards: int, sample: int) -> None:
    options = simulated(wards)
    ours, theirs = seconds(lambda: distmort.census(**options), 2), ipfn_seconds(options, sample)
    each_ward = seconds(lambda: distmort.census(**options | {"parent": None}))
    show(f"The chain for {wards:,} wards, summed to districts, s", ours)
    show("The chain with status and results for every ward, s", each_ward)
    show(f"ipfn on step 2 alone, scaled from {sample} tables, s", theirs)
    show("The chain's time as a share of ipfn's", ours / theirs, at_most=0.2)
    show("The same, with results for every ward", each_ward / theirs, at_most=0.2)
    larger = simulated(10 * wards)
    base, tenfold = in_turn(
        lambda: seconds(lambda: distmort.census(**options)),
        lambda: seconds(lambda: distmort.census(**larger)),
    )
    show(f"The chain for {10 * wards:,} wards, s", tenfold)
    show("Ten times the wards take this many times as long", tenfold / base, at_most=12)


if __name__ == "__main__":
    main(*((200, 10) if "--quick" in sys.argv else (10_500, 200)))
