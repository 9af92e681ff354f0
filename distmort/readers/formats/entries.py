"""An entry of an intake catalog as a source: `catalogs/england.yaml#lsoa_deaths`."""

import glob
import re
from typing import Any, NamedTuple

from distmort.errors import InputError, choices
from distmort.store.catalog import read_catalog
from distmort.store.folder import Folder

ENTRY = re.compile(r"(.+\.ya?ml)#([\w-]+)")
_FIELD = re.compile(r"\{(\w+)\}")


class Entry(NamedTuple):
    """A catalog's entry: the path, glob or URL of its files, and the options for reading them."""

    address: str
    options: dict[str, Any]


def read_entry(source: str) -> Entry:
    """The entry that a source names. The catalog is only read as data: nothing is run."""
    path, _, name = source.rpartition("#")
    folder, file = Folder.holding(path)
    catalog = read_catalog(folder, file)
    if name not in catalog["entries"]:
        raise InputError(f'{file} has no entry "{name}". {choices(name, catalog["entries"])}')
    try:
        entry = catalog["entries"][name]
        url = catalog["data"][entry["kwargs"]["data"][len("{data(") : -len(")}")]]["kwargs"]["url"]
        values = {key: p["default"] for key, p in (catalog.get("user_parameters") or {}).items()}
        is_pattern = folder.is_local and "*" in url
        values["CATALOG_DIR"] = glob.escape(folder.address) if is_pattern else folder.address
        options = dict((entry.get("metadata") or {}).get("reading") or {})
        return Entry(_FIELD.sub(lambda field: str(values[field[1]]), url), options)
    except (KeyError, TypeError, AttributeError, ValueError):
        raise InputError(
            f'Entry "{name}" of {file} names no single file. Give its data one "url".'
        ) from None
