"""The report of a study, its workbook, and its figures.

The names in `__all__` are public. Each is loaded when it is first used, so that this import is
quick. A `plot_` function takes a result table and returns a matplotlib figure, without pyplot.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

_HOMES = {
    "write_report": "page",
    "write_workbook": "workbook",
    "withhold": "disclosure",
    "plot_expectancy": "figures.estimates",
    "plot_standardised_rates": "figures.estimates",
    "plot_death_rates": "figures.ages",
    "plot_slope": "figures.inequality",
    "plot_gap_by_age": "figures.inequality",
    "plot_gap_by_cause": "figures.causes",
    "plot_variance": "figures.inequality",
    "plot_forecast": "figures.fans",
    "plot_map": "figures.maps",
    "plot_adjustment": "figures.risk",
    "plot_residuals": "figures.risk",
    "plot_residual_ranks": "figures.risk",
    "plot_prevented": "figures.scenarios",
}


def _load(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'distmort.report' has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(_HOMES)


if TYPE_CHECKING:  # a checker that saw __getattr__ would accept any misspelt name
    from distmort.report._signatures import *  # noqa: F403
else:
    __all__, __getattr__ = list(_HOMES), _load
