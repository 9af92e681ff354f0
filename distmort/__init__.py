"""Small-area mortality on Dask: life tables, risk maps, inequality and policy scenarios.

The names in `__all__`, and the accessor `.mort`, are the public interface. Each is loaded when it
is first used, so that importing distmort is quick. Every other module is internal.
"""

import os
from importlib import import_module
from typing import TYPE_CHECKING, Any, cast

from distmort.analyses import NAMES as _ANALYSES
from distmort.analyses import mort as _mort
from distmort.errors import InputError as InputError
from distmort.errors import InputWarning as InputWarning

__version__ = "0.1.0"

_ACTIONS = ("demo", "ingest", "restore", "run", "sample", "start")
_PUBLIC = ["InputError", "InputWarning", "open", "report", *_ACTIONS, *_ANALYSES]


def open(path: str | os.PathLike[str]) -> "OpenedStore":
    """Open a store by its catalog or folder, and register the accessor `.mort`.

    Returns the store: `.counts` is a Dask DataFrame, and `.areas` a pandas one or None.

    >>> import tempfile, distmort, pandas as pd
    >>> made_up = pd.DataFrame({"area": "A", "age": [0, 65], "deaths": [9, 50], "exposure": 1000})
    >>> folder = tempfile.mkdtemp()
    >>> account = distmort.ingest(counts=made_up, out=folder, simulated=True)
    >>> distmort.rates(distmort.open(folder).counts).compute()["deaths"].tolist()
    [59.0]
    """
    from distmort.store.store import open_store

    import_module("distmort.accessor")
    return cast("OpenedStore", open_store(path))


def _load(name: str) -> Any:
    if name in _ANALYSES:
        return import_module("distmort.analyses.functions").function(name)
    if name in _ACTIONS:
        return import_module("distmort.study.actions").function(name)
    if name == "report":
        return import_module("distmort.report")
    raise AttributeError(f"module 'distmort' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*_PUBLIC, "__version__"])


if TYPE_CHECKING:  # a checker that saw __getattr__ would accept any misspelt name
    from distmort import report as report
    from distmort._signatures import *  # noqa: F403
    from distmort._signatures import OpenedStore
else:
    __all__, __getattr__ = _PUBLIC, _load

_mort.register()
