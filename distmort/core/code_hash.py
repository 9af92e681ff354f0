"""Which build of distmort this is, so that nothing made by other code is reused."""

import hashlib
from functools import cache
from pathlib import Path


@cache
def code_hash(*packages: str) -> str:
    """A hash of some of distmort's packages. It tells apart two builds of one version."""
    root, digest = Path(__file__).parents[1], hashlib.sha256()
    files = (file for package in packages for file in (root / package).rglob("*"))
    for file in sorted(files, key=Path.as_posix):
        if file.is_file() and "__pycache__" not in file.parts and not file.name.startswith("."):
            digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
