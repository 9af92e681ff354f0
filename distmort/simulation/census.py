"""Simulated census tables and death rates by class, for the demo's wards.

Everything here is illustrative. The class and status ratios are invented, and the simulated deaths
depend on deprivation, not on these classes.
"""

from typing import Any

import numpy as np
import pandas as pd

from distmort.core.labelled_array import long_table
from distmort.methods.arrays import Floats, ratio
from distmort.simulation.counts import LAST_YEAR

AGES = np.array([0, 1, 5, 10, 15, 16, *range(20, 90, 5)])
CLASSES = ("I", "II", "IIIN", "IIIM", "IV", "V")
STATUSES = ("employed", "inactive", "unemployed")

_WORKING = (AGES >= 16) & (AGES < 65)
_RANK = np.linspace(-1, 1, len(CLASSES))
_NATIONAL_MIX = np.array([0.07, 0.28, 0.18, 0.24, 0.16, 0.07])
_RETIRED = np.interp(AGES, [50, 60, 65, 75], [0, 0.3, 0.85, 0.99])
_STATUS_RISK = np.array([1.0, 1.4, 1.7])


def simulate_census(
    areas: pd.DataFrame, counts: pd.DataFrame, seed: int, year: int = LAST_YEAR
) -> dict[str, pd.DataFrame]:
    """The inputs of `ipf`, `census` and `scenarios`, by file stem.

    `counts` holds the wards' deaths and exposure of `year`, by sex and single age. Censuses, with
    class known for a 10% sample, are 13 and 3 years before.
    """
    random = np.random.default_rng(seed)
    wards = areas.groupby("ward", observed=True).agg(
        district=("district", "first"), region=("region", "first"), score=("deprivation", "mean")
    )
    poverty = ((wards["score"] - wards["score"].mean()) / wards["score"].std()).to_numpy()
    region, regions = pd.factorize(wards["region"], sort=True)
    sexes = sorted(counts["sex"].unique())
    people, deaths = (
        _in_bands(counts, name, wards.index, sexes) for name in ("exposure", "deaths")
    )
    mix = _class_mix(poverty)
    by_ward = {"area": wards.index, "sex": sexes}

    censuses = [year - 13, year - 3]
    ages = random.poisson(people[:, None] * np.array([0.92, 0.98])[:, None, None])
    columns = _with_retired(mix)[:, None, None]
    classes = np.rint(ages[..., None] * columns).sum(-2)
    sample = random.poisson(0.1 * np.append(classes, 0.02 * classes.sum(-1, keepdims=True), -1))
    by_census = {"area": wards.index, "year": censuses, "sex": sexes}
    fitted = [*CLASSES, "retired"]
    true = people[..., None] * columns[:, 0]
    regional = np.stack([true[region == each].sum(0) for each in range(len(regions))])
    retired = random.poisson(people[..., AGES >= 65].sum(-1)[..., None] * mix[:, None, -1])
    latest = _share_out(ages[:, -1].sum((1, 2)), classes[:, -1].sum(1), random)
    return {
        "wards": wards.drop(columns="score").rename_axis("area").reset_index(),
        "ward_ages": _table(ages[:, -1].sum(1), area=wards.index, age=AGES),
        "ward_classes": _table(latest, area=wards.index, class_=fitted),
        "regional_seed": _table(
            regional.round(), region=regions, sex=sexes, age=AGES, class_=fitted
        ),
        "census_ages": _table(ages, **by_census, age=AGES),
        "census_classes": _table(sample, **by_census, class_=[*fitted, "unclassified"]),
        "earlier_classes": _table(retired, **by_ward, class_=CLASSES).assign(source="retired"),
        "blending_rules": _rules(censuses),
        "later_ages": _table(people, **by_ward, age=AGES).assign(year=year),
        **_statuses(people, mix, poverty, by_ward, random),
        "ward_deaths": _table(deaths, "deaths", **by_ward, age=AGES),
        "illustrative_rates": _rates(people, deaths, sexes, gradient=0.45),
        "illustrative_earlier_rates": _rates(people, 1.2 * deaths, sexes, gradient=0.36),
    }


def _table(values: Any, value: str = "count", **axes: Any) -> pd.DataFrame:
    frames = (pd.DataFrame({name.rstrip("_"): labels}) for name, labels in axes.items())
    return long_table(*frames).assign(**{value: np.ravel(values)})


def _in_bands(counts: pd.DataFrame, name: str, wards: pd.Index, sexes: list[str]) -> Floats:
    values = np.zeros((len(wards), len(sexes), len(AGES)))
    band = np.searchsorted(AGES, counts["age"], side="right") - 1
    cell = wards.get_indexer(counts["area"]), pd.Index(sexes).get_indexer(counts["sex"]), band
    np.add.at(values, cell, counts[name].to_numpy(float))
    return values


def _class_mix(poverty: Floats) -> Floats:
    """(wards, ages, classes): lower classes are commoner in poorer wards and among the old."""
    tilt = 0.6 * poverty[:, None] + np.interp(AGES, [40, 85], [0, 0.5])
    weights = _NATIONAL_MIX * np.exp(tilt[..., None] * _RANK)
    return weights / weights.sum(-1, keepdims=True)


def _with_retired(mix: Floats) -> Floats:
    retired = np.broadcast_to(_RETIRED[:, None], (*mix.shape[:2], 1))
    return np.append(mix * (1 - retired), retired, axis=-1)


def _share_out(totals: Any, like: Floats, random: np.random.Generator) -> Any:
    """Whole people, with the given `totals`."""
    return random.multinomial(totals, (like + 0.1) / (like + 0.1).sum(-1, keepdims=True))


def _statuses(
    people: Floats,
    mix: Floats,
    poverty: Floats,
    by_ward: dict[str, Any],
    random: np.random.Generator,
) -> dict[str, pd.DataFrame]:
    """Unemployment is commoner among the young, in lower classes and in poorer wards."""
    ages = AGES[_WORKING, None]
    inactive = np.interp(ages, [16, 25, 50, 60], [0.6, 0.15, 0.2, 0.8]) * np.exp(0.2 * _RANK)
    unemployed = np.interp(ages, [16, 30], [0.15, 0.06]) * np.exp(0.7 * _RANK)
    unemployed = unemployed * np.exp(0.3 * poverty[:, None, None])
    odds = np.stack(np.broadcast_arrays(1.0, inactive, unemployed), axis=-1)
    shares = mix[:, _WORKING, :, None] * odds / odds.sum(-1, keepdims=True)
    adults = people[..., _WORKING]
    by_age = random.poisson(adults[..., None] * shares.sum(2)[:, None])
    by_class = random.poisson(np.einsum("wsa,wacu->wscu", adults, shares))
    average = by_age[..., -1].sum((1, 2)) * random.uniform(0.85, 1.05, len(people))
    return {
        "status_by_age": _table(by_age, **by_ward, age=AGES[_WORKING], status=STATUSES),
        "status_by_class": _table(by_class, **by_ward, class_=CLASSES, status=STATUSES),
        "long_run_unemployed": _table(average.round(1), area=by_ward["area"]),
    }


def _rules(censuses: list[int]) -> pd.DataFrame:
    rows = [
        ("65-74", "younger", 0.75),
        ("65-74", "neighbours", 0.25),
        ("75+", "retired", 0.5),
        ("75+", str(censuses[0]), 0.5),
    ]
    return pd.DataFrame(rows, columns=["age", "source", "weight"])


def _rates(people: Floats, deaths: Floats, sexes: list[str], gradient: float) -> pd.DataFrame:
    """The nation's rates, spread over classes by a `gradient` that fades in old age."""
    by_class = np.exp(gradient * np.interp(AGES, [60, 85], [1, 0.3])[:, None] * _RANK)
    by_status = np.where(_WORKING[:, None], _STATUS_RISK / 1.12, 1)
    national = ratio(deaths.sum(0) + 0.5, people.sum(0))
    rates = national[..., None, None] * by_class[..., None] * by_status[:, None]
    return _table(rates, "rate", sex=sexes, age=AGES, class_=CLASSES, status=STATUSES)
