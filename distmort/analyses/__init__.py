"""One module for each analysis: its options, and the steps from sums to tables.

The module `<name>` holds a model `<Name>Options` and a function `<name>(options, wanted)`.
The command, the study section, the Python function and the accessor are all derived from those.
"""

from collections.abc import Callable, Collection, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from distmort.errors import InputError, choices

if TYPE_CHECKING:
    from distmort.analyses.shared.options import AnalysisOptions
    from distmort.analyses.shared.table import Table

NAMES = (
    "lifetable",
    "rates",
    "inequality",
    "scores",
    "risk",
    "smooth",
    "multilevel",
    "ipf",
    "census",
    "scenarios",
)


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
    model, analysis = load(name)
    options = model.parse(values)
    wanted = options.available() if tables is None else tuple(tables)
    for table in wanted:
        if table not in model.tables:
            raise InputError(f'{name} has no table "{table}". {choices(table, model.tables)}')
    made = analysis(options, wanted)
    for table in wanted:
        if table not in made:
            raise InputError(
                f'These options do not give the table "{table}" of {name}. '
                f"{choices('', options.available())}"
            )
    return {table: made[table] for table in wanted}
