"""`current`: on a disk, the current result under a name that does not change."""

import shutil
from contextlib import suppress
from pathlib import Path

from distmort.store.folder import Folder, rename
from distmort.store.manifest import MANIFEST

CURRENT = "current"


def show_as_current(out: Folder, result: str, scratch: Folder) -> None:
    """Make `current` a link to `result` or, where links are not allowed, a copy of it.

    A link is replaced in one step. A copy takes two renames, between which there is no `current`;
    it is never part old and part new. `scratch` is a folder of this writer's own.
    """
    if not out.exists(result) or _is_same(out / CURRENT, out / result):
        return
    current, new, old = map(Path, (out.path(CURRENT), scratch.path(".new"), scratch.path(".old")))
    new.parent.mkdir(parents=True, exist_ok=True)
    try:
        try:
            new.symlink_to(Path(result), target_is_directory=True)
        except OSError:
            shutil.copytree(out.path(result), new)
        try:
            new.replace(current)
        except OSError:
            rename(current, old)
            rename(new, current)
    finally:
        for name in (new.name, old.name):
            with suppress(PermissionError):  # open in another program on Windows
                scratch.remove(name)
        scratch.remove_if_empty()


def _is_same(current: Folder, result: Folder) -> bool:
    try:
        is_alike = current.read(MANIFEST) == result.read(MANIFEST)
    except (FileNotFoundError, NotADirectoryError):  # some copies turn a link into a file
        return False
    return is_alike and current.sizes().keys() >= result.sizes().keys()
