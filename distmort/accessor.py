"""Importing this module gives pandas and Dask frames the accessor `.mort`."""

from collections.abc import Callable
from functools import partial, update_wrapper
from typing import Any

import pandas as pd
from dask.dataframe.extensions import register_dataframe_accessor

from distmort.analyses import NAMES
from distmort.analyses.functions import function


@register_dataframe_accessor("mort")
@pd.api.extensions.register_dataframe_accessor("mort")
class MortAccessor:
    """`frame.mort.lifetable(...)` is `distmort.lifetable(frame, ...)`, and so for each analysis."""

    def __init__(self, frame: Any) -> None:
        self._frame = frame

    def __dir__(self) -> list[str]:
        return list(NAMES)

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name not in NAMES:
            raise AttributeError(f'There is no analysis "{name}". Choose from {", ".join(NAMES)}.')
        method = partial(function(name), self._frame)
        return update_wrapper(method, function(name), updated=())
