"""Inequality between ordered groups: its size, ages, trend and share of the variance."""

from collections.abc import Collection

from distmort.analyses.inequality import tables
from distmort.analyses.inequality.measures import Groups
from distmort.analyses.inequality.options import InequalityOptions
from distmort.analyses.inequality.ranked_groups import rank_groups
from distmort.analyses.shared.prevalence import open_survey
from distmort.analyses.shared.standards import open_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task

_DIRECTION = {"most_deprived": "str", "least_deprived": "str"}


def inequality(options: InequalityOptions, wanted: Collection[str]) -> dict[str, Table]:
    """How length of life differs between ordered groups, such as deprivation deciles.

    Gives the slope and relative indices of inequality, the gap between the end groups and the ages
    at which it arises, and the variance of remaining life within and between groups.
    """
    counts, rules, log = options.open_counts(), options.life_rules, options.scale == "log"
    fine_keys = [*options.by, options.group]
    keys, with_group = counts.dtypes(options.by), counts.dtypes(fine_keys)
    survey, summed_by = open_survey(options, counts, fine_keys)
    sums = counts.sums(rules.keys(summed_by, counts.keys))
    standard = open_standard(options, options.standard)
    groups = task(Groups, sums, fine_keys, rules, standard, options.confidence, survey)
    ranked = task(rank_groups, groups.sums, options.group, options.order, options.most_deprived)
    wanted = set(wanted) & set(options.available())
    made = {}
    if wanted & {"slope", "groups", "trend"}:
        measures = task(Groups.measure, groups, options.measure)
        slopes = task(tables.slope_rows, groups, ranked, measures, log)
        columns = columns_of(keys | {"measure": "str"}, "sii± rii± gap±", **_DIRECTION, note="str")
        made["slope"] = Table([slopes], columns)
    if "groups" in wanted:
        numbers = "deaths exposure midpoint value± fitted sd disparity"
        columns = columns_of(with_group | {"measure": "str"}, numbers, note="str")
        made["groups"] = Table([task(tables.group_rows, groups, ranked, measures, log)], columns)
    if "trend" in wanted and options.time:
        series = {key: kind for key, kind in keys.items() if key != options.time}
        columns = columns_of(series | {"measure": "str"}, "sii_change±", note="str")
        rows = task(tables.trend_rows, slopes, options.by, options.time, options.confidence)
        made["trend"] = Table([rows], columns)
    if "variance" in wanted:
        numbers = "mean sd within between total share_between±"
        rows = task(tables.variance_rows, groups, ranked, options.weights == "stationary")
        made["variance"] = Table([rows], columns_of(keys | {"age": "int64"}, numbers, note="str"))
    if "ages" in wanted:
        numbers = "contribution direct indirect"
        columns = columns_of(keys | {"age": "int64"}, numbers, **_DIRECTION, note="str")
        made["ages"] = Table([task(tables.age_rows, groups, ranked)], columns)
    return made
