"""An entry of an intake catalog as a source: `catalog.yaml#deaths`, or `…#deaths?year=2019`.

Intake fills in the entry's parameters, and reads it if it has arguments. An entry that only names
files is left to distmort's own readers, which keep codes such as 01 and know publishers' layouts.
"""

import glob
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy, deepcopy
from dataclasses import dataclass
from functools import cached_property
from importlib.resources import files
from typing import Any, TypeAlias
from urllib.parse import parse_qsl

import pandas as pd
import pyarrow as pa

from distmort.core.options import is_intake
from distmort.core.tasks import is_dask
from distmort.errors import InputError, choices
from distmort.store.catalog import CATALOG, OWN_READER, check_catalog, read_catalog
from distmort.store.folder import Folder, is_url, without_secrets
from distmort.store.store import Store, is_store, open_store

ENTRY = re.compile(r"(.+\.ya?ml)#([\w. -]+)(?:\?(.+))?")
_SHIPPED = "distmort://"
_RAW_CELLS = {"sheet_name": None, "header": None, "dtype": "str"}
_NEUTRAL = {"data", "args", "engine", "gather_spatial_partitions"}
_Keys: TypeAlias = Mapping[str, Sequence[Any]]
"""The values that each key of a partitioned folder has."""


@dataclass(frozen=True, eq=False)
class Entry:
    """An intake reader, with its `name` in messages. `folder` is that of its catalog."""

    reader: Any
    name: str
    folder: str = ""

    @cached_property
    def data(self) -> Any:
        """Intake's description of its files. A reader that transforms another has none."""
        given = self.reader.kwargs.get("data") or next(
            iter(self.reader.kwargs.get("args", ())), None
        )
        return given if "url" in getattr(given, "__dict__", ()) else None

    @cached_property
    def addresses(self) -> list[str]:
        """The paths, globs or URLs of its files."""
        urls = [] if self.data is None else self.data.url
        urls = [
            str(url).removeprefix("file://")
            for url in (urls if isinstance(urls, list | tuple) else [urls])
        ]
        own = "" if is_url(self.folder) else self.folder
        return [
            u.replace(own, glob.escape(own), 1) if "*" in u and u.startswith(own) else u
            for u in urls
        ]

    @cached_property
    def arguments(self) -> dict[str, Any]:
        """The arguments that only intake can obey: all but those that ask for raw cells."""
        if self._is_own:
            return {}
        given = {k: v for k, v in self.reader.kwargs.items() if k not in _NEUTRAL}
        if given.get("header", 0) is None and "sheet_name" not in given:
            return given  # a file with no header
        given = {k: v for k, v in given.items() if (k, v) not in _RAW_CELLS.items()}
        access = self.data is not None and self.data.storage_options
        return given | ({"storage_options": access} if access else {})

    @property
    def only_names_files(self) -> bool:
        """Whether its files, with its `options`, are all that it says."""
        is_stock = type(self.reader).__module__ == "intake.readers.readers"
        return self.data is not None and (self._is_own or is_stock) and not self.arguments

    @property
    def is_lazy(self) -> bool:
        """Whether it gives a Dask frame."""
        return str(self.reader.output_instance).startswith("dask")

    @property
    def options(self) -> dict[str, Any]:
        """distmort's options for reading it."""
        own = self.reader.kwargs.items() if self._is_own else ()
        stated = self.reader.metadata.get("reading") or {}
        if not isinstance(stated, dict):
            raise InputError(f'The "reading" of {self.name} is not a mapping of options to values.')
        return stated | {k: v for k, v in own if k not in ("data", "args", "holds")}

    @cached_property
    def store(self) -> Store | None:
        """The store whose counts it lists, with all that its catalog knows of them."""
        if not self.only_names_files or not isinstance(self.data.url, list) or not self.addresses:
            return None
        folder, _, _ = self.addresses[0].rpartition("/counts/")
        if (
            not folder
            or not is_store(catalog := f"{folder}/{CATALOG}")
            or not Folder.at(folder).exists(CATALOG)
        ):
            return None
        store = open_store(catalog)
        return store if [f"{folder}/{p.name}" for p in store.parts] == self.addresses else None

    def read(self, urls: list[str] | None = None, keys: _Keys | None = None) -> Any:
        """Its pandas or Dask frame, perhaps from other `urls`, or with folders' own `keys`."""
        reader, given = copy(self.reader), dict(self.reader.kwargs)
        kind = type(reader).__name__
        if given.get("filters") and "Parquet" in kind + type(self.data).__name__:
            given["filters"] = _as_tuples(given["filters"], keys or {})
        if kind == "DaskCSV" and not self.arguments:
            given["dtype"] = {"area": "str", "deaths": "float64", "exposure": "float64"}
        if keys and kind in ("DaskParquet", "PandasParquet"):
            given = _partitioned_by(keys, kind) | given
        if urls:
            given["data"] = copy(self.data)
            given["data"].url = urls if len(urls) > 1 else urls[0]
            given.pop("args", None)
        reader.kwargs = given
        with _naming_failure(self.name):
            frame = reader.read()
        if not (isinstance(frame, pd.DataFrame) or (is_dask(frame) and hasattr(frame, "columns"))):
            raise InputError(
                f"{self.name} gives a {type(frame).__name__}, not a table. "
                "Choose a reader, or a sheet, that gives one pandas or Dask DataFrame."
            )
        return frame

    @property
    def _is_own(self) -> bool:
        return self.reader.qname() == OWN_READER


def entry_of(source: Any) -> Entry | None:
    """The entry that a source is: one named in a file, an intake reader, or a catalog's counts."""
    if isinstance(source, str):
        return _named(*found.groups("")) if (found := ENTRY.fullmatch(source)) else None
    if not is_intake(source):
        return None
    import intake

    if isinstance(source, intake.BaseReader):
        return Entry(source, "the intake reader")
    if not isinstance(source, intake.Catalog):
        raise InputError(
            f"An intake {type(source).__name__} is no table. Give a reader, or a catalog."
        )
    names = list(source.aliases or source.entries)
    if len(names) != 1 and "counts" not in names:
        raise InputError(
            f'Give one entry of the catalog, as in catalog["name"]. {choices("", names)}'
        )
    name = names[0] if len(names) == 1 else "counts"
    with _naming_failure(name):
        return Entry(source[name], f'the entry "{name}"')


def _if_shipped(path: str) -> str:
    """The file of a catalog that comes with distmort, such as `distmort://england.yaml`."""
    if not path.startswith(_SHIPPED):
        return path
    known = {file.name: str(file) for file in (files("distmort") / "catalogs").iterdir()}
    if (name := path.removeprefix(_SHIPPED)) not in known:
        raise InputError(f'distmort comes with no catalog "{name}". {choices(name, known)}')
    return known[name]


def _named(path: str, name: str, query: str) -> Entry:
    folder, file = Folder.holding(path := _if_shipped(path))
    content, where = deepcopy(read_catalog(folder, file)), f"{file}#{name}"
    content = {"aliases": {}, "data": {}, "metadata": {}, "user_parameters": {}} | {
        key: value for key, value in content.items() if value is not None
    }
    aliases = content["aliases"] if isinstance(content["aliases"], dict) else {}
    if name not in content["entries"] and name not in aliases:
        raise InputError(
            f'{file} has no entry "{name}". {choices(name, aliases or content["entries"])}'
        )
    chosen = dict(parse_qsl(query, keep_blank_values=True))
    if query and not chosen:
        raise InputError(f'Write the parameters of {where} as "{where}?name=value&other=value".')
    check_catalog(chosen, where)
    import intake

    with _naming_failure(where):
        for entry in content["entries"].values():
            entry |= {key: entry.get(key) or {} for key in ("metadata", "user_parameters")}
            entry.setdefault("output_instance", None)
            entry.setdefault("reader", OWN_READER)
        for data in content["data"].values():
            data |= {key: data.get(key) or {} for key in ("metadata", "user_parameters")}
            data.setdefault("datatype", "intake.readers.datatypes:FileData")
        content["user_parameters"].pop("STORAGE_OPTIONS", None)  # which intake cannot load
        catalog = intake.Catalog.from_dict(content)
        catalog.user_parameters |= {"CATALOG_DIR": folder.address, "CATALOG_PATH": path}
        _set_parameters(catalog, name, chosen, where)
        reader = catalog[name]
    entry = Entry(reader, where, folder.address)
    if not isinstance(reader, intake.BaseReader) or not entry.addresses:
        raise InputError(f'{where} names no file. Give it a reader, and its data a "url".')
    return entry


def _set_parameters(catalog: Any, name: str, chosen: Mapping[str, str], where: str) -> None:
    """Set the defaults of parameters. Intake's own way hands them to readers that lack them."""
    import yaml
    from intake.readers.user_parameters import BaseUserParameter

    for data in catalog.data.values():  # which intake saves, but does not load
        own = data.user_parameters.items()
        data.user_parameters = {k: BaseUserParameter.from_dict(v) for k, v in own}
    holders = [catalog, catalog.get_entity(catalog.aliases.get(name, name)), *catalog.data.values()]
    known = [
        (k, p)
        for h in holders
        for k, p in h.user_parameters.items()
        if isinstance(p, BaseUserParameter)
    ]
    for key, text in chosen.items():
        if not (parameters := [p for k, p in known if k == key]):
            raise InputError(f'{where} has no parameter "{key}". {choices(key, dict(known))}')
        if not any(f"{{{key}}}" in str(part) for part in _parts_of(catalog, name)):
            raise InputError(f'{where} does not use the parameter "{key}". Leave it out.')
        for parameter in parameters:
            try:
                parameter.set_default(_like(parameter.default, text))
            except (TypeError, ValueError, yaml.YAMLError):
                raise InputError(
                    f'"{text}" is no value for the parameter "{key}" of {where}. '
                    f'Give one like "{parameter.default}".'
                ) from None


def _parts_of(catalog: Any, name: str) -> Iterator[Any]:
    """An entry's arguments, those of the data that it names, and the parameters' defaults."""
    arguments = catalog.get_entity(catalog.aliases.get(name, name)).kwargs
    yield arguments
    yield [getattr(each, "default", each) for each in catalog.user_parameters.values()]
    for token in re.findall(r"\{data\(([^),]+)", str(arguments)):
        yield from _parts_of(catalog, token)


def _like(default: Any, text: str) -> Any:
    """Text as a value of the same kind as `default`."""
    import yaml

    if isinstance(default, list) and not text.startswith("["):
        return [_like(next(iter(default), None), item) for item in text.split(",")]
    value = text if isinstance(default, str) else yaml.safe_load(text)
    if not isinstance(value, int | float) and isinstance(default, int | float):
        raise ValueError(text)
    return value


def _as_tuples(filters: Any, keys: _Keys) -> Any:
    """Filters as pyarrow wants them, since YAML has only lists.

    Plain intake takes a folder's key such as 01 for a number, so a filter may compare it with one.

    >>> _as_tuples([["year", "in", [2018, 2019]], ["area", "<", 3]], {"area": ["01", "02", "10"]})
    [('year', 'in', [2018, 2019]), ('area', 'in', ['01', '02'])]
    """
    if not isinstance(filters, list | tuple) or not filters:
        return filters
    if not isinstance(filters[0], str):
        return [_as_tuples(each, keys) for each in filters]
    name, test, value = filters
    codes = keys.get(name, ())
    given = value if isinstance(value, list | tuple | set) else [value]
    is_coded = codes and all(isinstance(code, str) and code.isdecimal() for code in codes)
    if not is_coded or any(isinstance(each, str) for each in given):
        return name, test, value
    import pyarrow.parquet as pq

    folders = pa.table({"number": [int(code) for code in codes], "code": codes})
    kept = folders.filter(pq.filters_to_expression([("number", test, value)]))
    return name, "in", kept["code"].to_pylist() or [""]


def _partitioned_by(keys: _Keys, kind: str) -> dict[str, Any]:
    """The argument that gives folders' keys the types of these values, so that 01 stays text."""
    import pyarrow.dataset as ds

    schema = pa.schema({name: pa.scalar(own[0]).type for name, own in keys.items()})
    if kind == "DaskParquet":
        return {"dataset": {"partitioning": {"flavor": "hive", "schema": schema}}}
    return {"partitioning": ds.partitioning(schema, flavor="hive")}


@contextmanager
def _naming_failure(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as failure:  # whatever intake, or the function that it calls, may raise
        reason = f"{type(failure).__name__}: {' '.join(str(failure).split())[:200]}"
        message = f"Intake cannot read {name} ({reason}). Check the entry's arguments and files."
        raise InputError(without_secrets(message)) from None
