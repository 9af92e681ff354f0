"""The life expectancy of each group's own counts, which a fan chart shows before its forecast."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.history import History
from distmort.analyses.shared.latent.life import Tabulator
from distmort.analyses.shared.life_tables import life_tables
from distmort.analyses.shared.table import Table, by_age, columns_of, join_notes
from distmort.core.tasks import task
from distmort.counts.sums import Sums


def observed_expectancy(history: History, asked: Asked, keys: dict[str, str]) -> Table:
    """The table observed, whose figures are those of `lifetable`."""
    counts, by = history.counts, list(asked.by)
    summed = asked.rules.keys(by, counts.keys)
    if by[0] == "area" and history.of_areas:
        blocks = counts.sums_by_block(summed, None, len(history.observed))
    else:
        blocks = [counts.sums(summed)]
    columns = columns_of(keys | {"age": "int64"}, "deaths ex", note="str")
    return Table([task(_rows, sums, by, asked, counts.are_counts) for sums in blocks], columns)


def _rows(sums: Sums, by: Sequence[str], asked: Asked, are_counts: bool) -> pd.DataFrame:
    life = life_tables(sums, asked.rules, by)
    at = Tabulator(sums.bands, asked.rules, np.zeros(0)).rows(asked.at, "at")
    ex, faults = life.table.ex[:, at], {text: flags[:, None] for text, flags in life.faults.items()}
    deaths = life.sums.deaths.sum(axis=1).repeat(len(at)) * (are_counts or np.nan)
    notes = join_notes(faults, ex.shape)
    return by_age(life.sums.keys, sums.bands.starts[at], deaths=deaths, ex=ex, note=notes)
