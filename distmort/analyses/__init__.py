"""The analyses, with a package for each: its options, and the steps from sums to tables.

The package `<name>` holds a model `<Name>Options` and a function `<name>(options, wanted)`.
The command, the study section, the Python function and the accessor are all derived from those.
"""

from collections.abc import Callable, Collection, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from distmort.errors import InputError, choices

if TYPE_CHECKING:
    from distmort.analyses.shared.options import AnalysisOptions
    from distmort.analyses.shared.table import Table

SUMMARIES = {
    "check": "A list of what looks wrong in the counts.",
    "lifetable": "Life tables, with confidence intervals for life expectancy.",
    "rates": "Crude and standardised death rates, and SMRs.",
    "inequality": "The slope, gap and variance of life expectancy across groups.",
    "healthy": "Healthy life expectancy, from a survey's prevalence of poor health.",
    "causes": "Rates and years lost by cause of death, and the causes of a gap.",
    "scores": "Deprivation scores, and their means for larger areas.",
    "risk": "Relative risk by area, from its characteristics and its place.",
    "smooth": "Life expectancy for the smallest areas, from a hierarchical model.",
    "forecast": "Death rates and life expectancy in the years to come.",
    "excess": "Deaths beyond those that ordinary years would have brought.",
    "multilevel": "Life tables from a multilevel model with covariates.",
    "ipf": "Fit a table to its margins, for each area.",
    "census": "Population by age, class and employment, from census margins.",
    "scenarios": "Deaths explained by class and employment, and prevented by policies.",
}
NAMES = tuple(SUMMARIES)


def load(name: str) -> tuple[type["AnalysisOptions"], Callable[..., dict[str, "Table"]]]:
    """An analysis's options model and its function."""
    if name not in NAMES:
        raise InputError(f'There is no analysis "{name}". {choices(name, NAMES)}')
    module = import_module(f"{__name__}.{name}")
    return getattr(module, f"{name.capitalize()}Options"), getattr(module, name)


def build(
    name: str, values: Mapping[str, Any], tables: Collection[str] | None = None
) -> dict[str, "Table"]:
    """The `tables` of an analysis, or all that its options allow. Inside `lazily()`, a graph."""
    from distmort.readers.obeying import check_obeyed, watching

    model, analysis = load(name)
    options = model.parse(values)
    wanted = options.available() if tables is None else tuple(tables)
    for table in wanted:
        if table not in model.tables:
            raise InputError(f'{name} has no table "{table}". {choices(table, model.tables)}')
    with watching():
        made = analysis(options, wanted)
        check_obeyed(options)
    for table in wanted:
        if table not in made:
            raise InputError(
                f'These options do not give the table "{table}" of {name}. '
                f"{choices('', options.available())}"
            )
    return {table: made[table] for table in wanted}
