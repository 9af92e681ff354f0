"""Deaths that class and employment account for, and that policies would prevent."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

import pandas as pd

from distmort.analyses.scenarios import tables
from distmort.analyses.scenarios.country import Country, arrange
from distmort.analyses.scenarios.inputs import ScenariosOptions, Settings, read_inputs, settings_of
from distmort.analyses.scenarios.labels import Labels
from distmort.analyses.scenarios.policies import (
    POLICIES,
    Step,
    deaths_under,
    in_areas,
    policy_notes,
    read_policies,
)
from distmort.analyses.scenarios.rates import Rates
from distmort.analyses.shared.margins import block_of, count_blocks
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task
from distmort.errors import InputError, choices
from distmort.methods.arrays import Floats
from distmort.methods.scenarios import expected_deaths

__all__ = ["ScenariosOptions", "scenarios"]

_ROWS_PER_BLOCK = 200_000


class Block(NamedTuple):
    """The people of a run of the areas, and all that their expected deaths depend on."""

    people: Floats
    labels: Labels
    rates: Rates
    policies: dict[str, list[Step]]


def scenarios(options: ScenariosOptions, wanted: Collection[str]) -> dict[str, Table]:
    """SMRs by age and sex, class and employment status, and the deaths that policies would prevent.

    The methods and the three policies are those of Mitchell, Dorling and Shaw (2000).
    """
    if {"prevented", "totals"} & set(wanted) and not (options.scenario or options.declare):
        raise InputError(f'Deaths are prevented by a "scenario". {choices("", POLICIES)}')
    inputs, settings = read_inputs(options), settings_of(options)
    arranged = task(arrange, inputs.cells, inputs.areas, inputs.above, settings)
    country, rates = task(itemgetter(0), arranged), inputs.cells["rates"]
    policies = task(read_policies, country, rates, inputs.cells.get("earlier_rates"), settings)
    n = count_blocks([inputs.population], _ROWS_PER_BLOCK)
    blocks = [task(_expect, task(_block, arranged, policies, i, n)) for i in range(n)]
    expected = task(tables.gather, blocks)

    keys = tables.Keys(inputs.keys, inputs.unit, inputs.time)
    smr = task(tables.smr, country, expected, keys, options.confidence)
    dates = {name: kind for name, kind in keys.types.items() if name == keys.time}
    made = {"smr": Table([smr], columns_of(keys.types, tables.SMR, note="str"))}
    country = task(_with_policy_notes, country, settings)
    if "prevented" in wanted:
        columns = columns_of(keys.types | {"scenario": "str"}, tables.PREVENTED, note="str")
        made["prevented"] = Table([task(tables.prevented, country, expected, keys)], columns)
    if "totals" in wanted:
        by = {name: kind for name, kind in keys.types.items() if name in ("sex", keys.time)}
        by = {"scope": "str", **by, "scenario": "str", "areas": "int64"}
        columns = columns_of(by, tables.PREVENTED, note="str")
        made["totals"] = Table([task(tables.totals, country, expected, keys)], columns)
    if "change" in wanted:
        by = {name: kind for name, kind in keys.types.items() if name not in dates}
        change = task(tables.change, smr, country, keys)
        change = task(_two_periods, change) if len(wanted) == 1 else change
        made["change"] = Table(
            [change], columns_of(by | {"measure": "str"}, "deaths earlier later change")
        )
    if "calibration" in wanted:
        columns = columns_of(dates | {"sex": "str", "age": "int64"}, tables.CALIBRATION)
        made["calibration"] = Table([task(tables.calibration, country, keys)], columns)
    return made


def _with_policy_notes(country: Country, settings: Settings) -> Country:
    return replace(country, notes=country.notes | policy_notes(country, settings))


def _block(
    arranged: tuple[Country, Floats],
    policies: Mapping[str, Sequence[Step]],
    block: int,
    blocks: int,
) -> Block:
    country, people = arranged
    rows = block_of(len(people), block, blocks)
    return Block(people[rows], country.labels, country.rates, in_areas(policies, rows))


def _expect(block: Block) -> tables.Expected:
    people, rates = block.labels.take(block.people), block.rates
    by_class = people.sum(-1, keepdims=True)
    by_age = by_class.sum(-2, keepdims=True)
    models = [
        expected_deaths(*pair) for pair in zip((by_age, by_class, people), rates, strict=True)
    ]
    latest = block.people[:, -1], rates.by_status[-1], block.labels
    baseline = deaths_under("", [], *latest)
    prevented = {
        name: baseline - deaths_under(name, steps, *latest)
        for name, steps in block.policies.items()
    }
    return tables.Expected(by_age[..., 0, 0], models, prevented)


def _two_periods(change: pd.DataFrame) -> pd.DataFrame:
    if change.empty:
        raise InputError(
            'A change needs two periods. Give the population and the deaths a column "year".'
        )
    return change
