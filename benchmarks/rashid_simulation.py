"""Simulated deaths from the model of Rashid et al., written plainly and apart from the engine."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from benchmarks.measure import DATA

AGES = np.array([0, 1, *range(5, 90, 5)])
WIDTHS = np.diff(AGES)

FEMALE = {
    "region_level": 0.10,
    "district_level": 0.082,
    "area_level": 0.17,
    "region_trend": 0.0034,
    "district_trend": 0.0032,
    "area_trend": 0.0064,
    "age_trend": 0.0040,
    "area_age": 0.15,
    "area_time": 0.024,
    "age_time": 0.025,
}
"""Appendix Table 2. The age pattern is a realistic one, not a draw of its random walk."""

MALE = dict(
    zip(
        FEMALE, [0.10, 0.10, 0.19, 0.0030, 0.0028, 0.0063, 0.0049, 0.15, 0.0095, 0.026], strict=True
    )
)
COVARIATES = ["income", "higher_education", "overcrowding"]
DISPERSION = 30.0
"""The paper does not print its estimate of r."""


@dataclass
class Country:
    """`deaths`, `exposure` and the true `rates` are (areas, ages, years)."""

    areas: pd.DataFrame
    years: np.ndarray
    deaths: np.ndarray
    exposure: np.ndarray
    rates: np.ndarray

    def counts(self) -> pd.DataFrame:
        """The tidy table."""
        area, age, year = np.indices(self.deaths.shape, np.int32).reshape(3, -1)
        return pd.DataFrame(
            {
                "area": pd.Categorical.from_codes(area, self.areas["area"]),
                "year": self.years[year],
                "age": AGES[age],
                "deaths": self.deaths.ravel(),
                "exposure": self.exposure.ravel(),
            }
        )

    def true_expectancy(self) -> np.ndarray:
        """e0 as (areas, years)."""
        return expectancy(np.moveaxis(self.rates, 1, -1))


def expectancy(mx: np.ndarray) -> np.ndarray:
    """e0 from rates (..., ages), with a0 = 0.1 and deaths otherwise in the middle of each band."""
    alive, lived = 1.0, 0.0
    for band, n in enumerate(WIDTHS):
        a = 0.1 if band == 0 else n / 2
        dying = alive * np.minimum(n * mx[..., band] / (1 + (n - a) * mx[..., band]), 1)
        alive = alive - dying
        lived = lived + n * alive + a * dying
    return lived + alive / mx[..., -1]


def invented_areas(n: int, districts: int, regions: int) -> tuple[pd.DataFrame, np.ndarray]:
    """Areas on a grid, each with about 4,000 people of one sex, and their population by age."""
    number, random = np.arange(n), np.random.default_rng(0)
    district = number * districts // n
    areas = pd.DataFrame(
        {
            "area": [f"A{i:05}" for i in number],
            "district": [f"D{i:03}" for i in district],
            "region": [f"R{i}" for i in district * regions // districts],
            "x": number // 10,
            "y": number % 10,
        }
    )
    pyramid = np.append(WIDTHS, 7) / (1 + np.exp((AGES - 78) / 8))
    sizes = 4000 * random.lognormal(0, 0.25, (n, 1)) * random.lognormal(0, 0.15, (n, len(AGES)))
    return areas, np.round(sizes * pyramid / pyramid.sum())


def english_areas(level: str, sex: str) -> tuple[pd.DataFrame, np.ndarray]:
    """England's real MSOAs or LSOAs, with their population of 2019 by age."""
    lsoas = pd.read_parquet(DATA / "england-lsoa/areas.parquet")
    people = pd.read_parquet(DATA / "england-lsoa/population_2019.parquet")
    people = people[people["sex"] == sex].drop(columns="sex").set_index("area")
    areas = lsoas[["area", "district", "region", "x", "y"]]
    if level == "msoa":
        people = people.groupby(lsoas.set_index("area")["msoa"]).sum()
        areas = pd.read_csv(DATA / "england-msoa/areas.csv")
    areas = areas.sort_values("area", ignore_index=True)
    return areas, np.add.reduceat(people.loc[areas["area"]].to_numpy(float), AGES, axis=1)


def with_covariates(areas: pd.DataFrame, level: str) -> pd.DataFrame:
    """England's areas with three real covariates: the means over the LSOAs of each `level`."""
    means = pd.read_parquet(DATA / "england-lsoa/areas.parquet").groupby(level)[COVARIATES].mean()
    return areas.drop(columns=COVARIATES, errors="ignore").join(means, on="area")


def simulate(
    areas: pd.DataFrame, population: np.ndarray, years: int, sds: dict = FEMALE, seed: int = 1
) -> Country:
    """Negative binomial deaths for each area, age and year, ending in 2019."""
    random, n, t = np.random.default_rng(seed), len(areas), np.arange(1, years + 1)

    def spatial(effect: str) -> np.ndarray:
        codes = {level: pd.factorize(areas[level])[0] for level in ("region", "district", "area")}
        return sum(random.normal(0, sds[f"{k}_{effect}"], v.max() + 1)[v] for k, v in codes.items())

    def walk(name: str, *shape: int) -> np.ndarray:
        steps = random.normal(0, sds[name], shape)
        steps[..., 0] = 0
        return steps.cumsum(axis=-1)

    middle = AGES + np.append(WIDTHS / 2, 5.5)
    standard = np.log(1e-4 + 1.3e-5 * np.exp(0.104 * middle) + 0.0048 * (AGES == 0))
    by_age = standard[:, None] + (walk("age_trend", len(AGES))[:, None] - 0.02) * t
    by_age += walk("age_time", len(AGES), years)
    by_area = (
        spatial("level")[:, None] + spatial("trend")[:, None] * t + walk("area_time", n, years)
    )
    interaction = random.normal(0, sds["area_age"], (n, len(AGES), 1))
    rates = np.exp(by_age + by_area[:, None] + interaction)
    exposure = np.repeat(population[:, :, None], years, axis=2)
    deaths = random.poisson(
        rates * exposure * random.gamma(DISPERSION, 1 / DISPERSION, rates.shape)
    )
    return Country(areas, 2019 - years + t, deaths, exposure, rates)
