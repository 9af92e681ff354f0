"""The result tables, from each area's expected deaths."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.baseline import Baseline
from distmort.analyses.scenarios.expected import ExpectedDeaths
from distmort.analyses.scenarios.inputs import ScenarioKeys
from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE
from distmort.analyses.shared.table import join_notes
from distmort.core.keys import number_rows
from distmort.core.labelled_array import long_table
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats, Ints, ratio
from distmort.methods.rates import poisson_limits
from distmort.methods.scenarios import chance_departure, expected_deaths, years_to_live

MODELS = ("", "_class", "_class_status")
SMR = (
    "deaths "
    + " ".join(f"expected{m} smr{m} smr{m}_lower smr{m}_upper" for m in MODELS)
    + " accounted_class accounted_class_status"
)
PREVENTED = "deaths expected prevented share ex ex_gain"
NATIONAL = "deaths excess shortfall unexplained chance accounted"
CALIBRATION = "deaths factor factor_class factor_class_status"

_MODEL_NAMES = ("age-sex", "class", "class-status")
_MEASURES = ("smr", "smr_class", "smr_class_status", "accounted_class", "accounted_class_status")


def smr(
    baseline: Baseline, expected: ExpectedDeaths, keys: ScenarioKeys, confidence: float
) -> pd.DataFrame:
    """Each group's deaths against those expected from age and sex, class, and status."""
    group, table = _groups(baseline, baseline.labels.years, keys, list(keys.types))
    deaths = _pool(baseline.deaths, group, len(table)).sum(-1)
    lower, upper = poisson_limits(deaths, confidence)
    table["deaths"] = deaths
    for name, model in zip(MODELS, expected.models, strict=True):
        total = table[f"expected{name}"] = _pool(model, group, len(table)).sum(-1)
        for limit, count in (("", deaths), ("_lower", lower), ("_upper", upper)):
            table[f"smr{name}{limit}"] = 100 * ratio(count, total)
    for name in MODELS[1:]:
        table[f"accounted{name}"] = table["smr"] - table[f"smr{name}"]
    faults = {"no deaths are expected, so there is no SMR": table["smr_class_status"].isna()}
    return table.assign(note=join_notes(faults | baseline.notes, len(table)))


def change(
    smrs: pd.DataFrame, baseline: Baseline, keys: ScenarioKeys, needed: bool
) -> pd.DataFrame:
    """Each measure in the first period and in the last (section 17); no rows for one period."""
    by, periods = [name for name in keys.types if name != keys.time], len(baseline.labels.years)
    if needed and periods == 1:
        raise InputError(
            'A change needs two periods. Give the population and the deaths a column "year".'
        )
    group, groups = number_rows(smrs, by)
    values = np.full((len(groups), periods, 1 + len(_MEASURES)), np.nan)
    if keys.time:
        period = baseline.labels.years.astype(keys.types[keys.time]).get_indexer(smrs[keys.time])
        values[group, period] = smrs[["deaths", *_MEASURES]].to_numpy()
    earlier, later = values[:, 0, 1:].ravel(), values[:, -1, 1:].ravel()
    fewer, more = np.sort(values[:, [0, -1], 0], axis=1).T
    groups["deaths"] = np.where(fewer > 0, fewer, more)
    table = long_table(groups, pd.DataFrame({"measure": _MEASURES}))
    table = table.assign(earlier=earlier, later=later, change=later - earlier)
    return table if periods > 1 else table.head(0)


def national(baseline: Baseline, expected: ExpectedDeaths, keys: ScenarioKeys) -> pd.DataFrame:
    """The deaths that took place, or did not, against each model's expectation (section 17).

    They are counted in each group, or in each area if the groups are not places, and then added.
    """
    by = keys.strata
    if len(by) == len(keys.types):
        keys = keys._replace(types=keys.types | {keys.unit: "str"})
    group, places = _groups(baseline, baseline.labels.years, keys, list(keys.types))
    deaths, *models = (
        _pool(values, group, len(places)).sum(-1) for values in (baseline.deaths, *expected.models)
    )
    stratum, strata = number_rows(places, list(by))

    def total(values: Iterable[Floats]) -> Floats:
        return np.column_stack([np.bincount(stratum, each) for each in values])

    excess = total(np.maximum(deaths - model, 0) for model in models)
    shortfall = total(np.maximum(model - deaths, 0) for model in models)
    unexplained, sizes = excess + shortfall, np.bincount(stratum)[:, None]
    varied = unexplained[:, :1] > 1e-9 * total([deaths])
    columns = {
        "groups": sizes,
        "deaths": total([deaths]),
        "excess": excess,
        "shortfall": shortfall,
        "unexplained": unexplained,
        "chance": (chance := total(map(chance_departure, models))),
        "accounted": np.where(varied, 1 - ratio(unexplained, unexplained[:, :1]), np.nan),
    }
    faults = {
        "age and sex leave nothing to account for": ~varied,
        "chance alone would leave over half as many unexplained: use larger places in by": varied
        & (chance[:, :1] > unexplained[:, :1] / 2),
    }
    return long_table(strata, pd.DataFrame({"model": _MODEL_NAMES})).assign(
        **{name: np.broadcast_to(values, excess.shape).ravel() for name, values in columns.items()},
        note=join_notes(faults | baseline.notes, excess.shape),
    )


def prevented(baseline: Baseline, expected: ExpectedDeaths, keys: ScenarioKeys) -> pd.DataFrame:
    """The deaths that each scenario prevents in each group, in the last period."""
    everywhere = np.ones(len(baseline.areas), bool)
    return _prevented(baseline, expected, keys, list(keys.types), everywhere)


def totals(baseline: Baseline, expected: ExpectedDeaths, keys: ScenarioKeys) -> pd.DataFrame:
    """The deaths prevented in the nation, and in areas whose SMR by age and sex is above 100."""
    deaths, average = (
        values[:, -1].sum((1, 2)) for values in (baseline.deaths, expected.models[0])
    )
    above = deaths > average * (1 + 1e-12)
    by = list(keys.strata)
    scopes = {"national": np.ones_like(above), "above-average": above}
    return pd.concat(
        _prevented(baseline, expected, keys, by, areas).assign(scope=scope, areas=areas.sum())
        for scope, areas in scopes.items()
    )


def calibration(baseline: Baseline, keys: ScenarioKeys) -> pd.DataFrame:
    """The nation's deaths over those that each set of rates gives as it was supplied."""
    labels, deaths = baseline.labels, baseline.deaths.sum(0)
    table = long_table(
        labels.years.to_frame(name=keys.time or "year"),
        labels.sexes[labels.sexes_taken].to_frame(name="sex"),
        pd.DataFrame({"age": labels.taken_bands.starts}),
    )
    factors = {
        f"factor{name}": ratio(deaths, _uncalibrated(baseline, rates)).ravel()
        for name, rates in zip(MODELS, baseline.given, strict=True)
    }
    return table.assign(deaths=deaths.ravel(), **factors)


def _uncalibrated(baseline: Baseline, rates: Floats) -> Floats:
    nation = baseline.labels.take(baseline.nation)
    return expected_deaths(nation, rates) * baseline.duration[:, None, None]


def _groups(
    baseline: Baseline, years: pd.Index, keys: ScenarioKeys, by: list[str]
) -> tuple[Ints, pd.DataFrame]:
    """The group of each area, year and sex."""
    labels = baseline.labels
    rows = long_table(
        baseline.areas.rename(columns={"area": keys.unit}),
        years.to_frame(name=keys.time or ""),
        labels.sexes[labels.sexes_taken].to_frame(name="sex"),
    )
    return number_rows(rows[by].astype({name: keys.types[name] for name in by}), by)


def _pool(values: Floats, group: Ints, groups: int) -> Floats:
    """Sum (..., ages) into (groups, ages)."""
    columns = values.reshape(len(group), -1).T
    return np.stack([np.bincount(group, column, groups) for column in columns], axis=-1)


def _prevented(
    baseline: Baseline, expected: ExpectedDeaths, keys: ScenarioKeys, by: list[str], areas: Flags
) -> pd.DataFrame:
    group, groups = _groups(baseline, baseline.labels.years[-1:], keys, by)

    def pool(values: Floats) -> Floats:
        return _pool(values * areas[:, None, None], group, len(groups))

    exposure, unchanged = expected.people[:, -1] * baseline.duration[-1], expected.models[-1][:, -1]
    nation = ratio(unchanged.sum((0, 1)), exposure.sum((0, 1)))
    exposure, unchanged = pool(exposure), pool(unchanged)[:, None]
    saved = np.stack([pool(values) for values in expected.prevented.values()], axis=1)

    def expectancy(deaths: Floats) -> Floats:
        """At an age where a group has nobody, the nation's rate stands in."""
        mx = np.where(exposure[:, None] > 0, ratio(deaths, exposure[:, None]), nation)
        years = years_to_live(mx, baseline.labels.taken_bands)
        return np.where(exposure.any(-1, keepdims=True), years, np.nan)

    ex = expectancy(unchanged)
    gain, shape = expectancy(unchanged - saved) - ex, saved.shape[:2]
    columns = {
        "deaths": pool(baseline.deaths[:, -1]).sum(-1, keepdims=True),
        "expected": unchanged.sum(-1),
        "prevented": saved.sum(-1),
        "share": ratio(saved.sum(-1), unchanged.sum(-1)),
        "ex": ex,
        "ex_gain": gain,
    }
    faults = {"some age has no people or no deaths, so there is no life expectancy": np.isnan(gain)}
    table = long_table(groups, pd.DataFrame({"scenario": list(expected.prevented)}))
    return table.assign(
        **{name: np.broadcast_to(values, shape).ravel() for name, values in columns.items()},
        note=join_notes(faults | _expectancy_notes(baseline) | baseline.notes, shape),
    )


def _expectancy_notes(baseline: Baseline) -> dict[str, bool]:
    """Warnings on life expectancy, which depends on the scale of the deaths as SMRs do not."""
    bands, years = baseline.labels.taken_bands, baseline.duration[-1]
    nation = baseline.labels.take(baseline.nation)[-1]
    used = expected_deaths(nation, baseline.rates.by_status[-1]).sum()
    scale = float(ratio(used, _uncalibrated(baseline, baseline.given.by_status)[-1].sum()))
    return {
        f'the deaths are {scale:.3g} times what the rates give, so check "duration" (taken as '
        f"{years:g}) before using ex": not 2 / 3 < scale < 3 / 2,
        f"ex takes the last band as {bands.labels[-1]}": bands.end is None
        and bands.starts[-1] < YOUNGEST_OPEN_AGE,
    }
