"""From the groups' summaries to the rows of tables."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from operator import getitem
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Groups, Layout, series_keys
from distmort.analyses.shared.latent.pooling import Pooled, Summarise, close
from distmort.analyses.shared.table import Table, join_notes
from distmort.core.keys import number_rows
from distmort.core.tasks import Lazy, task
from distmort.core.threads import single_task
from distmort.counts.counts import Counts
from distmort.methods.arrays import Flags, Floats

NO_DEATHS = "there are no deaths to fit a model to"
NO_COVARIATE = "an area lacks a covariate, and was left out of the fit"
TOO_WIDE = "interval wider than 20 years: too few deaths for a useful estimate"
_WIDEST_INTERVAL = 20
_NO_ESTIMATE = (NO_DEATHS, NO_COVARIATE)


@dataclass(frozen=True, eq=False)
class Results:
    """The `keys` of some groups, and their summaries stacked as (groups, columns, ...).

    `present` and each of the `faults` are (groups, columns). Without `columns`, there is one.
    """

    by: list[str]
    keys: pd.DataFrame
    columns: pd.DataFrame
    values: Mapping[str, Floats]
    present: Flags
    faults: Mapping[str, Flags]

    def noting(self, faults: Mapping[str, Flags | bool]) -> "Results":
        """The same with more faults."""
        more = {text: np.broadcast_to(flags, self.present.shape) for text, flags in faults.items()}
        return replace(self, faults={**self.faults, **more})

    def rows(self, inner: Mapping[str, Any], numbers: Mapping[str, Floats]) -> pd.DataFrame:
        """A row for each group, column and one of `inner`, such as ages, in the order of `by`.

        Each of `numbers` is (groups, columns, inner).
        """
        group, column = np.nonzero(self.present)
        pieces = [self.keys.take(group), self.columns.take(column)]
        keys = pd.concat([piece.reset_index(drop=True) for piece in pieces], axis=1)
        order = np.argsort(number_rows(keys, self.by)[0])
        group, column, each = group[order], column[order], max(map(len, inner.values()), default=1)
        faults = {text: flags[group, column, None] for text, flags in self.faults.items()}
        unknown = np.any([faults.get(text, 0 * group[:, None]) for text in _NO_ESTIMATE], axis=0)
        if "ex_upper" in numbers:
            width = (numbers["ex_upper"] - numbers["ex_lower"])[group, column]
            faults[TOO_WIDE] = (width > _WIDEST_INTERVAL) & ~unknown.astype(bool)
        frame = keys.take(np.repeat(order, each)).reset_index(drop=True)
        return frame.assign(
            **{name: np.tile(labels, len(order)) for name, labels in inner.items()},
            **{k: np.where(unknown, np.nan, v[group, column]).ravel() for k, v in numbers.items()},
            note=join_notes(faults, (len(order), each)),
        )


def with_limits(name: str, values: Floats) -> dict[str, Floats]:
    """The three columns of an estimate whose last axis is (mean, lower, upper)."""
    return {name + end: values[..., i] for i, end in enumerate(["", "_lower", "_upper"])}


def stack(
    summaries: Mapping[int, Mapping[str, Floats]],
    faults: Sequence[str],
    groups: Groups,
    layout: Layout,
) -> Results:
    """Put summaries together. Each has the "faults" of its pool."""
    numbers = np.array(sorted(summaries), int)
    values = {k: np.stack([summaries[n][k] for n in numbers]) for k in summaries[numbers[0]]}
    present = np.zeros((len(groups.keys) + 1, len(layout.columns)), bool)
    present[groups.of, np.arange(len(layout.columns))] = True
    flags = dict(zip(faults, values.pop("faults").swapaxes(0, 1) > 0, strict=True))
    keys = groups.keys.take(numbers)
    return Results(layout.by, keys, layout.columns, values, present[numbers], flags)


def results_of(
    pooled: Sequence[Lazy[list[Pooled]]], by: Sequence[str], layout: Lazy[Layout], summarise: Any
) -> list[Lazy[Results | None]]:
    """The first grouping's results: block by block if that keeps the rows in order."""
    firsts: list[Any] = [task(getitem, block, 0) for block in pooled]
    batches = [[part] for part in firsts] if by[0] == "area" else [firsts]
    return [single_task(_finish, batch, layout, summarise) for batch in batches]


def table_of(
    results: Sequence[Lazy[Results | None]],
    rows: Callable[..., pd.DataFrame],
    columns: Mapping[str, str],
    *args: Any,
) -> Table:
    """The table whose parts are `rows(results, *args)`."""
    return Table(
        [task(_rows_if_any, part, rows, list(columns), *args) for part in results], columns
    )


def strata_types(counts: Counts, by: Sequence[str], column: str | None) -> dict[str, str]:
    """The key columns of a table with rows for each fit. One that is no stratum stays empty."""
    types = counts.dtypes([key for key in series_keys(counts, by)[1:] if key != column])
    return {key: {"int64": "Int64", "bool": "boolean"}.get(t, t) for key, t in types.items()}


def by_stratum(
    frames: Sequence[pd.DataFrame], strata: pd.DataFrame, keys: Sequence[str]
) -> pd.DataFrame:
    """The strata's frames, one after another, each under its keys."""
    labels = strata.take(np.repeat(range(len(frames)), [len(frame) for frame in frames]))
    labels = labels.reset_index(drop=True).reindex(columns=list(keys))
    return pd.concat([labels, pd.concat(frames, ignore_index=True)], axis=1)


def _finish(parts: Sequence[Pooled], layout: Layout, summarise: Summarise) -> Results | None:
    summaries = {group: summary for part in parts for group, summary in part.done.items()}
    summaries |= {group: summarise(whole, group) for group, whole in close(parts)}
    return stack(summaries, parts[0].faults, layout.groups, layout) if summaries else None


def _rows_if_any(
    results: Results | None, rows: Callable[..., pd.DataFrame], columns: list[str], *args: Any
) -> pd.DataFrame:
    return pd.DataFrame(columns=columns) if results is None else rows(results, *args)
