"""Simulated populations and deaths, one year and sex at a time."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.core.tasks import Lazy, share, task
from distmort.methods.arrays import Floats
from distmort.simulation.causes import simulate_causes
from distmort.store.parquet_files import Destination, StoredFile, write_partitions

SEXES = ("female", "male")
AGES = np.arange(91)
LAST_YEAR = 2019

# Round figures of the order of England's in the late 2010s: deaths per 1,000 person-years.
_ANCHORS = (0, 1, 4, 10, 15, 20, 30, 40, 50, 60, 70, 80, 85, 89, 90)
_RATES = {
    "female": (3.5, 0.22, 0.08, 0.06, 0.13, 0.2, 0.37, 0.88, 2.1, 5.0, 12.5, 38, 73, 124, 205),
    "male": (4.2, 0.25, 0.09, 0.08, 0.18, 0.48, 0.72, 1.5, 3.3, 7.6, 18.5, 53, 96, 155, 235),
}
_IMPROVEMENT = 0.012
_NEEDED = ["area", "population", "urban_rural", "true_f1", "true_f2"]


def true_rates(areas: pd.DataFrame, year: int, sex: str) -> Floats:
    """Death rates as (areas, ages). Differences between areas fade from age 80, to half by 90."""
    national = np.exp(np.interp(AGES, _ANCHORS, np.log(_RATES[sex]))) / 1000
    national *= np.exp(_IMPROVEMENT * np.clip(LAST_YEAR - year, -30, 30))
    risk = (areas["true_f1"] * areas["true_f2"]).to_numpy()
    return national * risk[:, None] ** np.interp(AGES, (79, 90), (1, 0.5))


def simulate_counts(areas: pd.DataFrame, year: int, sex: str, seed: int = 1) -> pd.DataFrame:
    """Poisson populations, younger in towns, and Poisson deaths at the true rates."""
    rng = np.random.default_rng([seed, year, SEXES.index(sex)])
    oldest = 0.42 if sex == "female" else 0.28
    pyramid = np.interp(AGES, (0, 55, 72, 89), (1, 1.1, 0.85, 0.5 * oldest))
    pyramid[-1] = 2.4 * oldest**1.2
    ageing = 0.14 * (areas["urban_rural"].to_numpy()[:, None] - 3) * (AGES - 40) / 40
    shares = pyramid * np.exp(ageing)
    shares /= shares.sum(1, keepdims=True)
    exposure = rng.poisson(areas["population"].to_numpy()[:, None] / 2 * shares)
    deaths = rng.poisson(exposure * true_rates(areas, year, sex))
    rows = np.repeat(np.arange(len(areas)), len(AGES))
    return pd.DataFrame(
        {
            "area": pd.Categorical(areas["area"]).take(rows),
            "sex": pd.Categorical.from_codes(np.zeros(len(rows), np.int8), [sex]),
            "year": np.full(len(rows), year, np.int16),
            "age": np.tile(AGES.astype(np.int16), len(areas)),
            "deaths": deaths.ravel(),
            "exposure": exposure.ravel(),
        },
        copy=False,
    )


def write_counts(
    store: Destination, areas: pd.DataFrame, years: Sequence[int], seed: int = 1
) -> list[Lazy[list[StoredFile]]]:
    """A task for each year and sex, which simulates it, with causes, and writes it."""
    facts = share(pd.DataFrame(areas[_NEEDED]))
    return [task(_write, store, facts, year, sex, seed) for year in years for sex in SEXES]


def _write(
    store: Destination, areas: pd.DataFrame, year: int, sex: str, seed: int
) -> list[StoredFile]:
    counts = simulate_counts(areas, year, sex, seed)
    risk = (areas["true_f1"] * areas["true_f2"]).to_numpy().repeat(len(AGES))
    causes = simulate_causes(counts, risk, [seed, year, SEXES.index(sex), 1])
    return write_partitions(store, counts, causes=causes)
