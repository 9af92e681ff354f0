"""Hashes of distmort's own code, so that nothing made by another build is reused."""

import hashlib
from functools import cache
from pathlib import Path

_ROOT = Path(__file__).parents[1]
_PRESENTING = ("cli", "report", "study")
"""The packages that decide no number. Any other, a new one too, is taken to compute."""


def build_hash() -> str:
    """A hash of all the code that a worker may be asked to run."""
    return _hash(_ROOT, ("cli",))


def computing_hash() -> str:
    """A hash of all the code that decides a number."""
    return _hash(_ROOT, _PRESENTING)


def reading_hash() -> str:
    """A hash of the code that decides what a store holds."""
    return _hash(_ROOT, (*_PRESENTING, "analyses"))


def report_hash() -> str:
    """A hash of the code and templates that draw the report."""
    return _hash(_ROOT / "report", ())


@cache
def _hash(folder: Path, left_out: tuple[str, ...]) -> str:
    digest = hashlib.sha256()
    for file in sorted(folder.rglob("*"), key=Path.as_posix):
        names = file.relative_to(folder).parts
        is_code = "__pycache__" not in names and not file.name.startswith(".")
        if is_code and names[0] not in left_out and file.is_file():
            digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
