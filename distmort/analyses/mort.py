"""The class behind `frame.mort`. `import distmort` loads this, so it imports nothing slow."""

import sys
from collections.abc import Callable
from functools import partial, update_wrapper
from importlib import import_module
from types import GenericAlias
from typing import Any

from distmort.analyses import NAMES

_EXTENSIONS = {"pandas": "pandas.api.extensions", "dask.dataframe": "dask.dataframe.extensions"}


class MortAccessor:
    """The analyses as methods: `frame.mort.lifetable(...)` is `distmort.lifetable(frame, ...)`."""

    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, frame: Any) -> None:
        self._frame = frame

    def __dir__(self) -> list[str]:
        return list(NAMES)

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name not in NAMES:
            raise AttributeError(f'There is no analysis "{name}". Choose from {", ".join(NAMES)}.')
        from distmort.analyses.functions import function

        return update_wrapper(partial(function(name), self._frame), function(name), updated=())


def register() -> None:
    """Give `.mort` to the frames of whichever of pandas and Dask is loaded and lacks it."""
    for library, extensions in _EXTENSIONS.items():
        frame = getattr(sys.modules.get(library), "DataFrame", None)
        if frame is not None and getattr(frame, "mort", None) is not MortAccessor:
            import_module(extensions).register_dataframe_accessor("mort")(MortAccessor)
