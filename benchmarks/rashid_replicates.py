"""Is a standard deviation of `smooth` biased, or only noisy? The male simulation, seed after seed.

    python -m benchmarks.rashid_replicates [--seeds 40] [--quick]

Each seed gives new deaths for England's 6,791 MSOAs, 19 ages and 18 years. Nothing is timed.
"""

import argparse

import pandas as pd

import distmort
from benchmarks.measure import show
from benchmarks.rashid_simulation import MALE, english_areas, simulate


def estimates(seed: int, quick: bool) -> pd.DataFrame:
    """The parameters fitted to one simulation."""
    areas, population = english_areas("msoa", "male")
    some = slice(300 if quick else None)
    country = simulate(areas[some], population[some], 3 if quick else 18, MALE, seed)
    options = {"areas": country.areas, "nest": "district,region", "model": "rashid"}
    return distmort.smooth(country.counts(), table="parameters", **options)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=40)
    parser.add_argument("--quick", action="store_true")
    flags = parser.parse_args()
    found = pd.concat(estimates(seed, flags.quick) for seed in range(1, flags.seeds + 1))
    for term, truth in MALE.items():
        if term.startswith("area"):
            rows = found[found["name"] == f"sd_{term}"]
            sds, held = rows["estimate"], (rows["lower"] <= truth) & (truth <= rows["upper"])
            print(f"sd_{term}, simulated as {truth}:", *sds.round(4))
            label = f"  mean {sds.mean():.4f} (standard error {sds.sem():.4f}), % from the truth"
            show(label, 100 * abs(sds.mean() / truth - 1), at_most=15)
            show("  seeds within 15%", ((sds / truth - 1).abs() <= 0.15).sum())
            show("  seeds whose interval holds the truth", held.sum())


if __name__ == "__main__":
    main()
