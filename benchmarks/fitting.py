"""Iterative proportional fitting of 21,000 tables of 20 × 9, beside humanleague and ipfn.

The peers fit one table at a time, so they are timed on a sample and scaled. humanleague stops at
1e-8 of a person and cannot be told otherwise, so distmort is also timed at that tolerance.
"""

import sys

import humanleague
import numpy as np
import pandas as pd
from ipfn.ipfn import ipfn

import distmort
from benchmarks.measure import seconds, show
from distmort.core.labelled_array import long_table
from distmort.methods.ipf import Stopping, fit, margin_error

AGES, CLASSES, REGIONS, BLOCK = 20, 9, 10, 1000


def main(tables: int, for_humanleague: int, for_ipfn: int) -> None:
    random = np.random.default_rng(1)
    seeds, region = (
        random.gamma(4, size=(REGIONS, AGES, CLASSES)),
        random.integers(REGIONS, size=tables),
    )
    mean = (
        seeds[region]
        * random.gamma(4, size=(tables, AGES, 1))
        * random.gamma(4, size=(tables, 1, CLASSES))
    )
    truth = 1.0 + random.poisson(mean / 4)
    ages, classes = truth.sum(2), truth.sum(1)
    margins = [ages[..., None], classes[:, None]]

    def on_arrays(tolerance: float = 1e-6) -> list[np.ndarray]:
        blocks = [slice(start, start + BLOCK) for start in range(0, tables, BLOCK)]
        stopping = Stopping(tolerance)
        return [fit(seeds[region[b]], [m[b] for m in margins], stopping).table for b in blocks]

    def by_humanleague() -> list[np.ndarray]:
        axes = [np.array([0]), np.array([1])]
        each = range(for_humanleague)
        return [humanleague.ipf(seeds[region[i]], axes, [ages[i], classes[i]])[0] for i in each]

    def by_ipfn() -> list[np.ndarray]:
        return [
            ipfn(
                seeds[region[i]].copy(),
                [ages[i], classes[i]],
                [[0], [1]],
                convergence_rate=1e-6 / ages[i].max(),
                rate_tolerance=0,
            ).iteration()
            for i in range(for_ipfn)
        ]

    areas = pd.DataFrame({"area": [f"W{n:05}" for n in range(tables)]})
    age, name = (
        pd.DataFrame({"age": range(0, 5 * AGES, 5)}),
        pd.DataFrame({"class": list("ABCDEFGHI")}),
    )
    options = {
        "margin": [
            long_table(areas, age).assign(count=ages.ravel()),
            long_table(areas, name).assign(count=classes.ravel()),
        ],
        "seed": long_table(pd.DataFrame({"region": range(REGIONS)}), age, name).assign(
            count=seeds.ravel()
        ),
        "areas": areas.assign(region=region),
        "by": "area",
    }

    ours = np.concatenate(on_arrays())
    show(
        "Largest error in a margin, millionths of a person",
        1e6 * margin_error(ours, margins).max(),
        at_most=1.001,
    )
    for peer, fitted in (("humanleague", by_humanleague()), ("ipfn", by_ipfn())):
        apart = np.abs(ours[: len(fitted)] - fitted).max()
        show(f"Largest difference from {peer}, millionths of a person", 1e6 * apart, at_most=10)
    np.testing.assert_array_equal(distmort.ipf(**options)["count"], ours.ravel())

    arrays, strict = seconds(on_arrays, 5), seconds(lambda: on_arrays(1e-8), 5)
    frames = seconds(lambda: distmort.ipf(**options), 3)
    compiled = seconds(by_humanleague, 2) * tables / for_humanleague
    plain = seconds(by_ipfn, 2) * tables / for_ipfn
    show(f"distmort, {tables:,} tables, arrays in and out, s", arrays)
    show("distmort.ipf, checked long frames in and out, s", frames)
    show(f"humanleague, arrays, scaled from {for_humanleague:,} tables, s", compiled)
    show(f"ipfn, arrays, scaled from {for_ipfn:,} tables, s", plain)
    show("Times faster than humanleague", compiled / arrays, at_least=15)
    show("Times faster than humanleague, at its tolerance", compiled / strict, at_least=15)
    show("Times faster than ipfn", plain / arrays, at_least=200)
    show(
        "Times faster than humanleague, with our frames against its arrays",
        compiled / frames,
        at_least=12,
    )
    show("Times faster than ipfn, with our frames against its arrays", plain / frames)


if __name__ == "__main__":
    main(*((2000, 100, 10) if "--quick" in sys.argv else (21_000, 5000, 300)))
