"""The rows of `lifetable`, with their limits and notes."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.shared.life_tables import GroupLifeTables, LifeRules, life_tables
from distmort.analyses.shared.table import by_age, join_notes, with_limits
from distmort.counts.cautions import caution
from distmort.counts.sums import Sums
from distmort.methods.arrays import Flags, Floats
from distmort.methods.gradient import normal_limits
from distmort.methods.lifetable import LifeTable, lifespan_variance
from distmort.methods.rates import normal_quantile

_SMALL_POPULATION, _WIDEST_INTERVAL = 5000, 20


def life_table_rows(
    sums: Sums, by: Sequence[str], rules: LifeRules, confidence: float, suppress: bool
) -> pd.DataFrame:
    """The table `lifetable`, or one partition of it."""
    life = life_tables(sums, rules, by)
    if rules.a0 is not None and (first := sums.bands.starts[0]):
        caution([f'"a0" changes nothing, as the table begins at age {first}.'])
    table, error = life.table, np.sqrt(life.variance)
    numbers = life_columns(table)
    numbers |= with_limits("ex", normal_limits(table.ex, life.variance, confidence))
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
        **life.counts_by_row,
        **numbers,
        note=join_notes(faults, table.ex.shape),
    )


def life_columns(table: LifeTable) -> dict[str, Floats]:
    """The columns that follow from the rates alone."""
    names = ("mx", "qx", "ax", "lx", "dx", "nLx", "Tx", "ex")
    sd = np.sqrt(lifespan_variance(table))
    return {name: getattr(table, name) for name in names} | {"sd": sd}


def _unsafe(life: GroupLifeTables) -> dict[str, Flags]:
    """OHID's reasons for withholding a whole table, beside an empty band."""
    deaths, exposure = life.sums.deaths, life.sums.exposure
    return {
        "5,000 person-years or fewer": exposure.sum(-1) <= _SMALL_POPULATION,
        "an age band has more deaths than exposure": (deaths > exposure).any(-1),
    }
