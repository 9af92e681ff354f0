"""The names and format of a published result, which a study writes and the report reads."""

from collections.abc import Mapping
from typing import Any

from distmort.errors import InputError
from distmort.store.folder import Folder

FORMAT = 1
MANIFEST = "manifest.json"
POINTER = "current.json"
REPORT = "report.html"


def read_stamped(folder: Folder, name: str) -> Any:
    """A manifest or the pointer, if it is of a format that we read. None if it is absent."""
    if (content := folder.read_json(name)) is None:
        return None
    if (found := content.get("format") if isinstance(content, dict) else None) != FORMAT:
        raise InputError(
            f"{folder}/{name} has format {found}, and this distmort reads format {FORMAT}. "
            "Upgrade distmort, or use another folder."
        )
    return content


def damaged(folder: Folder, hashes: Mapping[str, str]) -> list[str]:
    """The files of `hashes` that are missing or have another hash."""
    return [n for n, sha256 in hashes.items() if not folder.exists(n) or folder.sha256(n) != sha256]
