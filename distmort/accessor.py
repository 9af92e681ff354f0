"""The accessor `.mort`: importing this module loads pandas and Dask, and registers it on both."""

from typing import TYPE_CHECKING

import dask.dataframe  # noqa: F401

from distmort.analyses.mort import register

if TYPE_CHECKING:
    from distmort._signatures import MortAccessor
else:
    from distmort.analyses.mort import MortAccessor

__all__ = ["MortAccessor"]

register()
