"""Small-area mortality on Dask: life tables, risk maps, inequality and policy scenarios.

The names in `__all__`, and the accessor `.mort`, are the public interface. Each is loaded when it
is first used, so that importing distmort is quick. Every other module is internal.
"""

from importlib import import_module
from typing import Any

from distmort.analyses import NAMES as _ANALYSES
from distmort.errors import InputError, InputWarning

__version__ = "0.1.0"

_ACTIONS = ("demo", "ingest", "restore", "run")

__all__ = ["InputError", "InputWarning", "open", "report"]
__all__ += [*_ACTIONS, *_ANALYSES]


def open(path: Any) -> Any:
    """Open a store by its catalog or folder: `.counts` is a Dask DataFrame, `.areas` a pandas one.

    This also registers the accessor `.mort`.
    """
    import_module("distmort.accessor")
    return import_module("distmort.store.store").open_store(path)


def __getattr__(name: str) -> Any:
    if name in _ANALYSES:
        return import_module("distmort.analyses.functions").function(name)
    if name in _ACTIONS:
        return import_module("distmort.study.actions").function(name)
    if name == "report":
        return import_module("distmort.report")
    raise AttributeError(f"module 'distmort' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*__all__, "__version__"])
