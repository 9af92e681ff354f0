"""Inequality between ordered groups: its size, ages, trend and share of the variance."""

from collections.abc import Collection, Sequence

from distmort.analyses.inequality import tables
from distmort.analyses.inequality.measures import Groups, Measured
from distmort.analyses.inequality.options import InequalityOptions
from distmort.analyses.inequality.ranked_groups import Ladder, rank_groups
from distmort.analyses.shared.standards import read_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task, whole

__all__ = ["InequalityOptions", "inequality"]

_DIRECTION = {"most_deprived": "str", "least_deprived": "str"}


def inequality(options: InequalityOptions, wanted: Collection[str]) -> dict[str, Table]:
    """How length of life differs between ordered groups, such as deprivation deciles.

    Gives the slope and relative indices of inequality, the gap between the end groups and the ages
    at which it arises, and the variance of remaining life within and between groups.
    """
    counts, rules, log = options.open_counts(), options.life_rules, options.scale == "log"
    fine_keys = [*options.by, options.group]
    keys, with_group = counts.dtypes(options.by), counts.dtypes(fine_keys)
    sums = counts.sums(rules.keys(fine_keys, counts.keys))
    standard = None
    if options.standard is not None:
        standard = task(read_standard, whole(options.read(options.standard)))
    groups = task(Groups, sums, fine_keys, rules, standard, options.confidence)
    ladder = task(_ladder, groups, options.group, options.order, options.most_deprived)
    wanted = set(wanted) & set(options.available())
    made = {}
    if wanted & {"slope", "groups", "trend"}:
        measures = task(_measures, groups, options.measure)
        slopes = task(tables.slope_rows, groups, ladder, measures, log)
        numbers = _with_limits("sii", "rii", "gap")
        columns = columns_of(keys | {"measure": "str"}, numbers, **_DIRECTION, note="str")
        made["slope"] = Table([slopes], columns)
    if "groups" in wanted:
        numbers = f"deaths exposure midpoint {_with_limits('value')} fitted sd disparity"
        columns = columns_of(with_group | {"measure": "str"}, numbers, note="str")
        made["groups"] = Table([task(tables.group_rows, groups, ladder, measures, log)], columns)
    if "trend" in wanted:
        series = {key: kind for key, kind in keys.items() if key != options.time}
        columns = columns_of(series | {"measure": "str"}, _with_limits("sii_change"), note="str")
        rows = task(tables.trend_rows, slopes, options.by, options.time, options.confidence)
        made["trend"] = Table([rows], columns)
    if "variance" in wanted:
        numbers = f"mean sd within between total {_with_limits('share_between')}"
        rows = task(tables.variance_rows, groups, ladder, options.weights == "stationary")
        made["variance"] = Table([rows], columns_of(keys | {"age": "int64"}, numbers, note="str"))
    if "ages" in wanted:
        numbers = "contribution direct indirect"
        columns = columns_of(keys | {"age": "int64"}, numbers, **_DIRECTION, note="str")
        made["ages"] = Table([task(tables.age_rows, groups, ladder)], columns)
    return made


def _ladder(groups: Groups, group: str, order: Sequence[str], most_deprived: str) -> Ladder:
    return rank_groups(groups.sums, group, order, most_deprived)


def _measures(groups: Groups, names: Sequence[str]) -> dict[str, Measured]:
    return {name: groups.measure(name) for name in names}


def _with_limits(*names: str) -> str:
    return " ".join(f"{name} {name}_lower {name}_upper" for name in names)
