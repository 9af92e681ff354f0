"""An entry of an intake catalog as a source: `catalogs/england.yaml#lsoa_deaths`."""

import glob
import re
from typing import Any

from distmort.errors import InputError, choices
from distmort.readers.options import Reading
from distmort.store.folder import Folder

_ENTRY = re.compile(r"(.+\.ya?ml)#([\w-]+)")
_FIELD = re.compile(r"\{(\w+)\}")


def address_of(source: str) -> str:
    """The path, glob or URL that a source names: itself, unless it is a catalog's entry."""
    return _entry(source)[0] if _ENTRY.fullmatch(source) else source


def reading_of(source: Any, reading: Reading) -> Reading:
    """The options for one source: those of its entry, if it is one, under the user's own."""
    if not (isinstance(source, str) and _ENTRY.fullmatch(source)):
        return reading
    own = dict(Reading.parse(_entry(source)[1]))
    for name in reading.model_fields_set:
        value = getattr(reading, name)
        own[name] = own[name] | value if isinstance(value, dict) else value
    return Reading.parse(own).wanting(reading.wanted)


def _entry(source: str) -> tuple[str, dict[str, Any]]:
    """An entry's address and reading options. The catalog is only read as data: nothing is run."""
    from distmort.store.catalog import read_catalog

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
        return _FIELD.sub(lambda field: str(values[field[1]]), url), options
    except (KeyError, TypeError, AttributeError, ValueError):
        raise InputError(
            f'Entry "{name}" of {file} names no single file. Give its data one "url".'
        ) from None
