"""Deaths that class and employment account for, and that policies would prevent."""

from collections.abc import Collection

from distmort.analyses.scenarios import tables
from distmort.analyses.scenarios.baseline import match_tables
from distmort.analyses.scenarios.expected import block_of_people, expect_deaths, gather
from distmort.analyses.scenarios.inputs import read_inputs
from distmort.analyses.scenarios.options import ScenariosOptions
from distmort.analyses.scenarios.policies import POLICIES, read_policies, with_policy_notes
from distmort.analyses.shared.margins import without_tables
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task
from distmort.errors import InputError, choices

__all__ = ["ScenariosOptions", "scenarios"]


def scenarios(options: ScenariosOptions, wanted: Collection[str]) -> dict[str, Table]:
    """SMRs by age and sex, class and employment status, and the deaths that policies would prevent.

    The methods and the three policies are those of Mitchell, Dorling and Shaw (2000).
    """
    if {"prevented", "totals"} & set(wanted) and not (options.scenario or options.declare):
        raise InputError(f'Deaths are prevented by a "scenario". {choices("", POLICIES)}')
    inputs, options = read_inputs(options), without_tables(options)
    given, keys, n = inputs.tables, inputs.keys, inputs.blocks
    matched = task(match_tables, given, inputs.areas, inputs.above, options)
    baseline = matched.baseline
    policies = task(read_policies, baseline, given["rates"], given.get("earlier_rates"), options)
    blocks = (task(block_of_people, matched, policies, i, n) for i in range(n))
    expected = task(gather, [task(expect_deaths, block) for block in blocks])

    smr = task(tables.smr, baseline, expected, keys, options.confidence)
    dates = {name: kind for name, kind in keys.types.items() if name == keys.time}
    made = {"smr": Table([smr], columns_of(keys.types, tables.SMR, note="str"))}
    baseline = task(with_policy_notes, baseline, options)
    if "prevented" in wanted:
        columns = columns_of(keys.types | {"scenario": "str"}, tables.PREVENTED, note="str")
        made["prevented"] = Table([task(tables.prevented, baseline, expected, keys)], columns)
    if "totals" in wanted:
        by = {"scope": "str", **keys.strata, "scenario": "str", "areas": "int64"}
        columns = columns_of(by, tables.PREVENTED, note="str")
        made["totals"] = Table([task(tables.totals, baseline, expected, keys)], columns)
    if "change" in wanted:
        by = {name: kind for name, kind in keys.types.items() if name not in dates}
        change = task(tables.change, smr, baseline, keys, needed=len(wanted) == 1)
        columns = columns_of(by | {"measure": "str"}, "deaths earlier later change")
        made["change"] = Table([change], columns)
    if "national" in wanted:
        by = {**keys.strata, "model": "str", "groups": "int64"}
        rows = task(tables.national, baseline, expected, keys)
        made["national"] = Table([rows], columns_of(by, tables.NATIONAL, note="str"))
    if "calibration" in wanted:
        columns = columns_of(dates | {"sex": "str", "age": "int64"}, tables.CALIBRATION)
        made["calibration"] = Table([task(tables.calibration, baseline, keys)], columns)
    return made
