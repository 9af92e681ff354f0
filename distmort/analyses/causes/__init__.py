"""Causes of death: their rates, the years that they take, and their parts of a gap."""

from collections.abc import Collection

from distmort.analyses.causes import gap, tables
from distmort.analyses.causes.life import cause_tables
from distmort.analyses.causes.options import GAPS, CausesOptions
from distmort.analyses.rates.tables import RateRules, rate_rows
from distmort.analyses.shared.standards import open_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.schema import CAUSE, STRATA
from distmort.core.tasks import task
from distmort.counts.cause_groups import CauseGroups
from distmort.counts.causes import CauseSums
from distmort.counts.cautions import caution
from distmort.errors import InputError


def causes(options: CausesOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Death rates by cause, years of life lost, and the causes of a gap in life expectancy.

    ICD-10 codes are grouped by chapter, unless "causes" gives the avoidable list or your own. The
    causes always add up to all deaths, and their parts of a gap add up to the gap.
    """
    compare, by, life = options.compare, options.groups, options.life_rules
    if set(wanted) & set(GAPS) and not compare:
        raise InputError('A gap needs "compare", such as imd_decile=1,10 or year=2019,2020.')
    if compare and not set(wanted) & set(GAPS):
        caution(['"compare" changes nothing, as it is only for the tables gap and gap_by_cause.'])
    counts, made = options.open_counts(), {}
    options.doubt_idle_ranking(counts.areas, [*by, *([compare.key] if compare else [])])
    keys = counts.dtypes([*by, CAUSE])
    rules = RateRules(
        list(keys),
        adjust_for=[],
        strata=[key for key in keys if key in (*STRATA, CAUSE)],
        confidence=options.confidence,
        exact=options.limits == "exact",
        suppress=options.suppress == "ohid",
        lumped=False,
    )
    if set(wanted) & {"rates", "lost", "deleted"}:
        split = counts.sums_by_cause(life.keys(by, counts.keys))
        standard = open_standard(options, options.standard)
    if "rates" in wanted:
        sums = task(CauseSums.as_sums, task(CauseSums.pool_groups, split, by), rules.by)
        columns = columns_of(keys, "deaths exposure crude± asmr± expected smr±", note="str")
        made["rates"] = Table([task(rate_rows, sums, standard, None, rules)], columns)
    if "lost" in wanted:
        rows = task(tables.lost_rows, split, options.lost_before, standard, rules, life)
        numbers = "deaths years_lost± lost_rate± expectancy_lost"
        made["lost"] = Table([rows], columns_of(keys, numbers, note="str"))
    if "deleted" in wanted:
        rows = task(tables.deleted_rows, task(cause_tables, split, life, by), options.confidence)
        made["deleted"] = Table([rows], columns_of(keys, "deaths ex ex_deleted gain±", note="str"))
    if compare and set(wanted) & set(GAPS):
        pairs = [name for name in by if name != compare.key]
        both = counts.sums_by_cause(life.keys([*pairs, compare.key], counts.keys))
        parts = task(gap.split_gaps, task(cause_tables, both, life, [*pairs, compare.key]), compare)
        keys = counts.dtypes([*pairs, CAUSE])
        numbers = "deaths_first deaths_second contribution±"
        rows = task(gap.rows_by_age, parts, options.confidence)
        made["gap"] = Table([rows], columns_of(keys | {"age": "int64"}, numbers, note="str"))
        rows = task(gap.rows_by_cause, parts, options.confidence)
        made["gap_by_cause"] = Table([rows], columns_of(keys, f"{numbers} gap±", note="str"))
    for name, table in made.items():
        made[name] = Table([task(CauseGroups.noted, counts.causes, *table.parts)], table.columns)
    if "codes" in wanted:
        columns = columns_of({"code": "str", "counts_as": "str"}, "deaths")
        made["codes"] = Table([task(tables.code_rows, counts.causes)], columns)
    return made
