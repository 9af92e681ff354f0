"""The simulated areas: their hierarchy, what a census would say of them, and their true risks."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from numpy.random import Generator

from distmort.methods.arrays import Floats, Ints
from distmort.methods.quantiles import quantile_groups
from distmort.simulation.land import (
    METRES_PER_AREA,
    boundaries,
    coast,
    divide,
    rolling,
    settle,
)

_REGIONS = [
    "Ardmark", "Brackenland", "Corvale", "Dunmere", "Eskholm", "Fenmarch", "Galewold", "Hethland",
    "Isenmoor",
]  # fmt: skip
_STEMS = [
    "Alder", "Bram", "Cald", "Dern", "Elm", "Farn", "Gors", "Haw", "Ivel", "Juni", "Kest", "Lin",
    "Marl", "Nettle", "Osier", "Pim", "Quarn", "Rush", "Sorrel", "Teasel", "Ulm", "Vetch", "Yarrow",
]  # fmt: skip
_ENDINGS = [
    "ambe", "beck", "cairn", "dyke", "eyot", "fell", "garth", "hythe", "ings", "keld", "lode",
    "mire", "ness", "rigg", "scar", "tarn",
]  # fmt: skip
_CLASS_SHARES = (0.14, 0.22, 0.42, 0.11, 0.11)
_CLASS_SLOPES = np.array([0.9, 1.1, 1.0, 0.9, 0.7])


def simulate_areas(n: int, seed: int = 1) -> Any:
    """`n` areas as a GeoDataFrame. `urban_rural` runs from 1, the densest, to 5.

    An area's death rates are the national ones times `true_f1`, which follows from its
    characteristics and its class, and `true_f2`, which follows from where it is.
    """
    import geopandas

    rng = np.random.default_rng([seed, 0])
    radius = METRES_PER_AREA * np.sqrt(n)
    island = coast(radius, rng)
    centres = settle(island, n, rng)
    region = divide(centres, np.zeros(n, int), n / len(_REGIONS), rng)
    district = divide(centres, region, max(min(n / 36, 105), 4), rng)
    ward = divide(centres, district, 4, rng)
    order = np.argsort(ward, kind="stable")
    centres, shapes = centres[order], geopandas.GeoSeries(boundaries(island, centres[order]))
    crowding = shapes.area.rank(method="first", pct=True).to_numpy()
    urban_rural = np.searchsorted(np.cumsum(_CLASS_SHARES)[:-1], crowding) + 1
    areas = pd.concat(
        [
            _names(region[order], district[order], ward[order], rng),
            pd.DataFrame({"urban_rural": urban_rural, "x": centres[:, 0], "y": centres[:, 1]}),
            _characteristics(centres, crowding, radius, rng),
        ],
        axis=1,
    )
    f1, f2 = _true_f1(areas), np.exp(0.05 * rolling(centres, 2.5 * radius, rng))
    areas["true_f1"] = f1 / np.average(f1, weights=areas["population"])
    areas["true_f2"] = f2 / np.average(f2, weights=areas["population"] * f1)
    return geopandas.GeoDataFrame(areas, geometry=shapes)


def _names(region: Ints, district: Ints, ward: Ints, rng: Generator) -> pd.DataFrame:
    towns = rng.permutation([stem + ending for stem, ending in product(_STEMS, _ENDINGS)])
    lap, town = np.divmod(district, len(towns))
    districts = pd.Series(
        [f"{towns[t]} {k + 1}" if k else towns[t] for t, k in zip(town, lap, strict=True)]
    )
    within = districts.groupby(district).cumcount() + 1
    return pd.DataFrame(
        {
            "area": [f"SIM{i:06d}" for i in range(1, len(ward) + 1)],
            "name": districts + " " + within.map("{:03d}".format),
            "ward": [f"SIMW{i + 1:05d}" for i in ward],
            "district": districts,
            "region": np.array(_REGIONS)[region],
        }
    ).astype("str")


def _characteristics(
    centres: Floats, crowding: Floats, radius: float, rng: Generator
) -> pd.DataFrame:
    n, urban = len(centres), 1 - 2 * crowding
    poverty = 0.35 * rolling(centres, 3 * radius, rng) + 0.55 * rolling(centres, 15_000, rng)
    poverty += 0.55 * urban + rng.normal(0, 0.65, n)
    poverty = (poverty - poverty.mean()) / poverty.std()

    def share(level: float, slope: Floats) -> Floats:
        return np.round(1 / (1 + np.exp(-(level + slope + rng.normal(0, 0.25, n)))), 4)

    def care_homes(chance: float) -> Floats:
        return np.round((rng.random(n) < chance) * rng.beta(2, 18, n), 4)

    income, employment = share(-2.1, 0.75 * poverty), share(-2.4, 0.6 * poverty)
    deprivation = np.round(100 * (income + employment) * rng.lognormal(0, 0.1, n), 3)
    return pd.DataFrame(
        {
            "deprivation": deprivation,
            "imd_decile": quantile_groups(-deprivation, 10).astype(int),
            "income": income,
            "employment": employment,
            "higher_education": share(-1.0, 0.4 * urban - 0.55 * poverty),
            "overcrowding": share(-3.2, 0.7 * urban + 0.35 * poverty),
            "care_nursing": care_homes(0.12),
            "care_residential": care_homes(0.2),
            "population": np.round(rng.lognormal(np.log(1680), 0.17, n)).astype(int),
        }
    )


def _true_f1(areas: pd.DataFrame) -> Floats:
    """Risk bends with income, is flatter in the country, and is raised by care homes."""
    hardship = 1.4 * (np.sqrt(areas["income"]) - 0.34) + 1.3 * (areas["employment"] - 0.1)
    hardship -= 0.25 * (areas["higher_education"] - 0.28)
    slope = _CLASS_SLOPES[areas["urban_rural"] - 1]
    care = 2.0 * areas["care_nursing"] + 1.2 * areas["care_residential"]
    return np.asarray(np.exp(slope * hardship) + care)
