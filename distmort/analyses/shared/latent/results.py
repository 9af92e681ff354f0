"""The rows of result tables, made from the summaries of the groups' draws."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement, series_keys
from distmort.analyses.shared.latent.pooling import PooledBlock, Summarise, all_summaries
from distmort.analyses.shared.table import Table, join_notes
from distmort.core.keys import number_rows
from distmort.core.tasks import Lazy, task
from distmort.core.threads import single_task
from distmort.counts.counts import Counts
from distmort.methods.arrays import Flags, Floats

S = TypeVar("S")

NO_DEATHS = "there are no deaths to fit a model to"
NO_COVARIATE = "an area lacks a covariate, and was left out of the fit"
TOO_WIDE = "interval wider than 20 years: too few deaths for a useful estimate"
_WIDEST_INTERVAL = 20
_NO_ESTIMATE = (NO_DEATHS, NO_COVARIATE)


@dataclass(frozen=True, eq=False)
class Summaries:
    """The summaries of some groups' draws, stacked as (groups, columns, ...), and their `keys`.

    `present` and each of the `faults` are (groups, columns). Without `columns`, there is one.
    """

    by: list[str]
    keys: pd.DataFrame
    columns: pd.DataFrame
    values: Mapping[str, Floats]
    present: Flags
    faults: Mapping[str, Flags]

    def __sizeof__(self) -> int:
        """The size by which Dask decides to leave these where they were made."""
        return sum(values.nbytes for values in self.values.values())

    def noting(self, faults: Mapping[str, Flags | bool]) -> "Summaries":
        """These summaries with more faults."""
        more = {text: np.broadcast_to(flags, self.present.shape) for text, flags in faults.items()}
        return replace(self, faults={**self.faults, **more})

    def rows(
        self,
        inner: Mapping[str, Any],
        numbers: Mapping[str, Floats],
        doubts: Mapping[str, Flags] | None = None,
        facts: Mapping[str, Any] | None = None,
    ) -> pd.DataFrame:
        """A row for each group, column and one of `inner`, such as ages, in the order of `by`.

        The `numbers`, the notes on them in `doubts`, and `facts` such as counts, which stand even
        where there is no estimate, are all (groups, columns, inner).
        """
        group, column = np.nonzero(self.present)
        labels = [self.keys.take(group), self.columns.take(column)]
        keys = pd.concat([frame.reset_index(drop=True) for frame in labels], axis=1)
        order = np.argsort(number_rows(keys, self.by)[0])
        group, column, each = group[order], column[order], max(map(len, inner.values()), default=1)
        faults = {text: flags[group, column, None] for text, flags in self.faults.items()}
        unknown = np.any([faults.get(text, 0 * group[:, None]) for text in _NO_ESTIMATE], axis=0)
        doubts = dict(doubts or {})
        if "ex_upper" in numbers:
            doubts[TOO_WIDE] = numbers["ex_upper"] - numbers["ex_lower"] > _WIDEST_INTERVAL
        faults |= {text: flags[group, column] & ~unknown for text, flags in doubts.items()}
        frame = keys.take(np.repeat(order, each)).reset_index(drop=True)
        return frame.assign(
            **{name: np.tile(labels, len(order)) for name, labels in inner.items()},
            **{name: values[group, column].ravel() for name, values in (facts or {}).items()},
            **{k: np.where(unknown, np.nan, v[group, column]).ravel() for k, v in numbers.items()},
            note=join_notes(faults, (len(order), each)),
        )


def with_limits(name: str, values: Floats) -> dict[str, Floats]:
    """The three columns of an estimate whose last axis is (mean, lower, upper)."""
    return {name + end: values[..., i] for i, end in enumerate(["", "_lower", "_upper"])}


def summaries_of(
    pooled: Sequence[Lazy[PooledBlock]],
    by: Sequence[str],
    arrangement: Lazy[Arrangement],
    summarise: Summarise,
) -> list[Lazy[Summaries | None]]:
    """The summaries of the result's partitions: one to a block, if that keeps the rows in order."""
    partitions = [[block] for block in pooled] if by[0] == "area" else [list(pooled)]
    return [single_task(stack, partition, arrangement, summarise) for partition in partitions]


def table_of(
    partitions: Sequence[Lazy[Summaries | None]],
    rows: Callable[[Summaries, S], pd.DataFrame],
    summariser: S,
    columns: Mapping[str, str],
) -> Table:
    """The table that has the `rows` of each partition's summaries."""
    names = list(columns)
    return Table([task(_rows_if_any, p, rows, summariser, names) for p in partitions], columns)


def strata_types(counts: Counts, by: Sequence[str], column: str | None) -> dict[str, str]:
    """The key columns of a table with rows for each fit. One that is no stratum stays empty."""
    types = counts.dtypes([key for key in series_keys(counts, by)[1:] if key != column])
    return {key: {"int64": "Int64", "bool": "boolean"}.get(t, t) for key, t in types.items()}


def stack(
    blocks: Sequence[PooledBlock], arrangement: Arrangement, summarise: Summarise
) -> Summaries | None:
    """Summarise the groups that are still open, and stack the summaries of all."""
    if not (done := all_summaries(blocks, summarise)):
        return None
    groups, columns, numbers = arrangement.groups, arrangement.columns, np.array(list(done), int)
    values = {name: np.stack([done[n][name] for n in numbers]) for name in done[numbers[0]]}
    present = np.zeros((len(groups.keys) + 1, len(columns)), bool)
    present[groups.of, np.arange(len(columns))] = True
    flags = dict(zip(blocks[0].faults, values.pop("faults").swapaxes(0, 1) > 0, strict=True))
    keys = groups.keys.take(numbers)
    return Summaries(arrangement.by, keys, columns, values, present[numbers], flags)


def _rows_if_any(
    summaries: Summaries | None, rows: Callable, summariser: object, columns: list[str]
) -> pd.DataFrame:
    return pd.DataFrame(columns=columns) if summaries is None else rows(summaries, summariser)
