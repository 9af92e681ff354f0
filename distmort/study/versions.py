"""Which code is running: what a result records, and what a cluster must share."""

import platform
from functools import cache
from importlib import metadata

import distmort
from distmort.core.code_hash import computing_hash

LIBRARIES = ("dask", "distributed", "numpy", "pandas", "pyarrow", "scipy")


@cache
def versions() -> dict[str, str]:
    """The versions of distmort, Python and the libraries, and a hash of the code that computes."""
    ours = {"distmort": distmort.__version__, "code": computing_hash()}
    libraries = {name: metadata.version(name) for name in LIBRARIES}
    return {**ours, "python": platform.python_version(), **libraries}
