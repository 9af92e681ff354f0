"""Which code is running: what a result records, and what a cluster must share."""

import hashlib
import platform
from functools import cache
from importlib import metadata
from pathlib import Path

import distmort

LIBRARIES = ("dask", "distributed", "numpy", "pandas", "pyarrow", "scipy")
COMPUTING = ("analyses", "data", "methods")
"""The packages whose code decides a number."""


@cache
def versions() -> dict[str, str]:
    """The versions of distmort, Python and the libraries, and a hash of the code that computes."""
    ours = {"distmort": distmort.__version__, "code": code_hash(*COMPUTING)}
    libraries = {name: metadata.version(name) for name in LIBRARIES}
    return {**ours, "python": platform.python_version(), **libraries}


@cache
def code_hash(*packages: str) -> str:
    """A hash of some of distmort's packages. It tells apart two builds of one version."""
    root, digest = Path(distmort.__file__).parent, hashlib.sha256()
    files = (file for package in packages for file in (root / package).rglob("*"))
    for file in sorted(files, key=Path.as_posix):
        if file.is_file() and "__pycache__" not in file.parts and not file.name.startswith("."):
            digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
