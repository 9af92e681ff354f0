"""Excess deaths: those that happened, less those that ordinary years would have brought."""

from collections.abc import Collection
from dataclasses import replace

from distmort.analyses.excess import tables
from distmort.analyses.excess.mean import against_the_mean
from distmort.analyses.excess.options import ExcessOptions
from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.comparison import real_counts
from distmort.analyses.forecast.history import history_of
from distmort.analyses.forecast.projection import pooled_rows, project, table_of
from distmort.analyses.forecast.timeline import after_baseline
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task

__all__ = ["ExcessOptions", "excess"]

_OF_THE_TOTAL = ("sex", "year", "period")


def excess(options: ExcessOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Observed against expected deaths after a baseline, and the life expectancy lost."""
    counts = options.open_counts()
    by = options.rows_of(counts)
    types = counts.dtypes([key for key in by if key != "period"]) | {
        "year": "int64",
        "period": "str",
    }
    rows = Asked.of(options, wanted, by)
    total = replace(rows, by=[key for key in by if key in _OF_THE_TOTAL], wanted=())
    asked = {"excess": rows} if {"excess", "expectancy"} & set(wanted) else {}
    asked |= {"total": total} if "total" in wanted else {}
    baseline, periods = tuple(options.baseline), tuple(options.periods)

    def columns(asked: Asked, numbers: str = tables.DEATHS) -> dict[str, str]:
        ages = {"ages": "str"} if options.age_groups else {}
        inner = ages if numbers == tables.DEATHS else {"age": "int64"}
        return columns_of({key: types[key] for key in asked.by} | inner, numbers, note="str")

    if options.model == "mean":
        made = {}
        for name, each in asked.items():
            sums = counts.sums([*each.groups, "year"])
            made[name] = Table(
                [task(against_the_mean, sums, each, baseline, periods)], columns(each)
            )
        return made

    history = history_of(options, counts, by)
    made = history.islands
    if not asked:
        return made
    timeline = task(after_baseline, history.arrangement, baseline)
    given = (history.arrangement, history.bands, timeline, periods)
    summarisers = [(each.by, task(tables.Excess.of, each, *given)) for each in asked.values()]
    pooled = pooled_rows(project(options, history, timeline), real_counts, [], summarisers)
    for (name, each), partitions in zip(asked.items(), pooled, strict=True):
        made[name] = table_of(partitions, "excess", columns(each))
    if "expectancy" in wanted:
        made["expectancy"] = table_of(pooled[0], "expectancy", columns(rows, tables.EXPECTANCY))
    return made
