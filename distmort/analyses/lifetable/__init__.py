"""Period life tables with confidence limits."""

from collections.abc import Collection, Sequence
from typing import ClassVar, Literal

import numpy as np
import pandas as pd
from pydantic import Field

from distmort.analyses.shared.life_tables import GroupLifeTables, LifeRules, life_tables
from distmort.analyses.shared.options import LifeOptions
from distmort.analyses.shared.table import Table, by_age, columns_of, join_notes
from distmort.core.tasks import is_lazy, task
from distmort.counts.sums import Sums
from distmort.methods.arrays import Flags, Floats
from distmort.methods.lifetable import lifespan_variance
from distmort.methods.rates import normal_quantile

_NUMBERS = "deaths exposure mx qx ax lx dx nLx Tx ex ex_lower ex_upper sd"
_TABLE = ("mx", "qx", "ax", "lx", "dx", "nLx", "Tx", "ex")
_SMALL_POPULATION, _WIDEST_INTERVAL = 5000, 20


class LifetableOptions(LifeOptions):
    """The options of `lifetable`."""

    tables: ClassVar = ("lifetable",)
    periods_may_overlap: ClassVar = True

    suppress: Literal["ohid"] | None = Field(
        None,
        description="Withhold what OHID would not publish: a table with at most 5,000 "
        "person-years, an empty band or more deaths than exposure, and a value whose 95% interval "
        "is wider than 20 years. Otherwise these are only noted.",
    )


def lifetable(options: LifetableOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Life tables for each group, with Chiang-Silcocks limits for life expectancy."""
    counts, by, rules = options.open_counts(), options.by, options.life_rules
    columns = columns_of({**counts.dtypes(by), "age": "int64"}, _NUMBERS, note="str")
    keys, pieces = rules.keys(by, counts.keys), len(counts.partitions)
    if is_lazy() and by[:1] == ["area"] and pieces > 1:
        blocks = counts.sums_by_block(keys, None, min(pieces, 64 if "year" in by else 4))
    else:
        blocks = [counts.sums(keys)]
    suppress = options.suppress == "ohid"
    parts = [task(_rows, sums, by, rules, options.confidence, suppress) for sums in blocks]
    return {"lifetable": Table(parts, columns)}


def _rows(
    sums: Sums, by: Sequence[str], rules: LifeRules, confidence: float, suppress: bool
) -> pd.DataFrame:
    life = life_tables(sums, rules, by)
    table, error = life.table, np.sqrt(life.variance)
    margin = normal_quantile(confidence) * error
    numbers = {name: getattr(table, name) for name in _TABLE}
    numbers |= {"ex_lower": table.ex - margin, "ex_upper": table.ex + margin}
    numbers["sd"] = np.sqrt(lifespan_variance(table))
    unsafe = _unsafe(life)
    too_wide = 2 * normal_quantile(0.95) * error > _WIDEST_INTERVAL
    faults = {text: flags[:, None] for text, flags in (life.faults | unsafe).items()}
    faults["95% interval wider than 20 years"] = too_wide
    faults["nobody survives a closed band"] = (table.qx[:, :-1] == 1).any(-1, keepdims=True)
    if suppress:
        whole = (np.any(list(unsafe.values()), 0) | (life.sums.exposure == 0).any(-1))[:, None]
        faults["withheld under OHID's rules"] = whole | too_wide
        for name, values in numbers.items():
            withheld = whole | too_wide if name.startswith("ex") else whole
            numbers[name] = np.where(withheld, np.nan, values)
    return by_age(
        life.sums.keys,
        table.bands.starts,
        deaths=_in_rows(life.sums.deaths, len(table.bands)),
        exposure=_in_rows(life.sums.exposure, len(table.bands)),
        **numbers,
        note=join_notes(faults, table.ex.shape),
    )


def _unsafe(life: GroupLifeTables) -> dict[str, Flags]:
    """OHID's reasons for withholding a whole table, beside an empty band."""
    deaths, exposure = life.sums.deaths, life.sums.exposure
    return {
        "5,000 person-years or fewer": exposure.sum(-1) <= _SMALL_POPULATION,
        "an age band has more deaths than exposure": (deaths > exposure).any(-1),
    }


def _in_rows(counts: Floats, rows: int) -> Floats:
    """The open band's counts stay in its first row; the ages that extend it have none."""
    return np.pad(counts, [(0, 0), (0, rows - counts.shape[1])], constant_values=np.nan)
