"""Intake catalogs: the one that a store writes, and the check that any must pass.

A catalog is code: intake imports and calls whatever it names. So the YAML is first read as plain
data, and only readers of tables are let through.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from distmort.errors import InputError, listing
from distmort.store.folder import Folder
from distmort.store.parquet_files import StoredFile

CATALOG = "catalog.yaml"
OWN_READER = "distmort.intake:TidyReader"

_READERS = "intake.readers.readers:"
_DATATYPES = "intake.readers.datatypes:"
_PARAMETERS = "intake.readers.user_parameters:"
_PANDAS, _DASK = "pandas:DataFrame", "dask.dataframe:DataFrame"
_GEOPANDAS, _DASK_GEOPANDAS = "geopandas:GeoDataFrame", "dask_geopandas.core:GeoDataFrame"

ALLOWED: dict[str, set[str | None]] = {
    "reader": {
        *(_READERS + name for name in ("DaskParquet", "DaskGeoParquet", "DaskCSV")),
        *(_READERS + name for name in ("PandasParquet", "PandasCSV", "PandasExcel")),
        *(_READERS + name for name in ("GeoPandasReader", "GeoPandasTabular")),
        OWN_READER,
    },
    "datatype": {
        *(_DATATYPES + name for name in ("Parquet", "CSV", "Excel", "FileData")),
        *(_DATATYPES + name for name in ("GeoJSON", "GeoPackage", "Shapefile")),
        "distmort.intake:PublishedFile",
    },
    "cls": {
        *(_PARAMETERS + kind + "UserParameter" for kind in ("Simple", "BoundedNumber")),
        *(_PARAMETERS + kind + "UserParameter" for kind in ("Options", "MultiOption")),
        _PARAMETERS + "NamedOptionsUserParameter",
    },
    "output_instance": {None, _PANDAS, _DASK, _GEOPANDAS, _DASK_GEOPANDAS},
}
"""What each of the keys that intake imports may name."""

_PARAMETER_TYPES = {"str", "int", "float", "bool", "list", "tuple", "object"}
_CALL = re.compile(r"\b(func|import|pickle64|env)\(")
_ATTRIBUTE = re.compile(r"\{[^{}]*[.\[!:][^{}]*\}")
_MOST_VALUES = 1_000_000


def read_catalog(folder: Folder, name: str = CATALOG) -> dict[str, Any]:
    """A version 2 catalog as plain data, checked against `ALLOWED`."""
    import yaml

    where = f"{folder}/{name}"
    try:
        content = yaml.load(folder.read(name), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (FileNotFoundError, NotADirectoryError):
        fix = 'Make a store with "distmort ingest".' if name == CATALOG else "Check the path."
        raise InputError(f"There is no {where}. {fix}") from None
    except (yaml.YAMLError, RecursionError) as failure:
        reason = " ".join(str(failure).split())
        raise InputError(f"{where} is not plain YAML: {reason}. Restore it from a copy.") from None
    if isinstance(content, dict) and "sources" in content and content.get("version", 1) == 1:
        raise InputError(
            f"{where} is a version 1 intake catalog. Convert it in Python: catalog = "
            'intake.Catalog(); for each source, catalog["name"] = intake.readers.PandasCSV('
            "intake.datatypes.CSV(urlpath), **csv_kwargs), or PandasParquet and Parquet; then "
            'catalog.to_yaml_file("new.yaml"). Or give distmort the source\'s "urlpath" itself.'
        )
    is_catalog = isinstance(content, dict) and isinstance(content.get("entries"), dict)
    if not is_catalog or content.get("version") != 2:
        raise InputError(f"{where} is not a version 2 intake catalog. Give a store's {CATALOG}.")
    check_catalog(content, where)
    return dict(content)


def check_catalog(content: Mapping[str, Any], where: str) -> None:
    """Refuse a catalog, or values for its parameters, that could make intake run code."""
    for count, (key, value) in enumerate(_values(content)):
        if count > _MOST_VALUES:
            raise InputError(f"{where} is too large, or refers to itself. Write it out plainly.")
        if fault := _fault(key, value):
            raise InputError(f"{where} is not opened, because {fault}")


def catalog_bytes(
    partitions: Sequence[StoredFile], areas: StoredFile | None, metadata: Mapping[str, Any]
) -> bytes:
    """A store's catalog, with `counts`, perhaps `causes` and `areas`, and no absolute address."""
    import yaml

    urls = [f"{{CATALOG_DIR}}/{file.name}" for file in partitions]
    tables: dict[str, Any] = {"counts": (urls, "DaskParquet", _DASK, {})}
    if urls := [f"{{CATALOG_DIR}}/{file.causes.name}" for file in partitions if file.causes]:
        tables["causes"] = (urls, "DaskParquet", _DASK, {})
    if areas is not None:
        url = f"{{CATALOG_DIR}}/{areas.name}"
        tables["areas"] = (url, "DaskParquet", _DASK, {})
        if "geometry" in areas.columns.values():
            joinable = {"gather_spatial_partitions": False}
            tables["areas"] = (url, "DaskGeoParquet", _DASK_GEOPANDAS, joinable)
    content: dict[str, Any] = {"version": 2, "aliases": {}, "entries": {}, "data": {}}
    for name, (url, reader, output, options) in tables.items():
        content["aliases"][name] = name
        content["data"][f"{name}_files"] = _entry({"url": url}, datatype=_DATATYPES + "Parquet")
        arguments = {"data": f"{{data({name}_files)}}", **options}
        content["entries"][name] = _entry(
            arguments, reader=_READERS + reader, output_instance=output
        )
    content |= {"user_parameters": {}, "metadata": dict(metadata)}
    text = yaml.dump(content, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), sort_keys=False)
    return text.encode()


def _entry(arguments: Mapping[str, Any], **names: str) -> dict[str, Any]:
    return {**names, "kwargs": arguments, "metadata": {}, "user_parameters": {}}


def _values(content: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    """Every value that intake interprets, with its key. It only carries the catalog's metadata."""
    pending: list[Any] = [item for item in content.items() if item[0] != "metadata"]
    while pending:
        key, value = pending.pop()
        yield key, value
        if isinstance(value, dict):
            pending += value.items()
        elif isinstance(value, list | set | tuple):
            pending += [(None, item) for item in value]


def _fault(key: Any, value: Any) -> str | None:
    if key in ALLOWED and not (isinstance(value, str | None) and value in ALLOWED[key]):
        allowed = sorted(name.rpartition(":")[2] for name in ALLOWED[key] if name)
        return f'its {key} "{value}" could run any code. Use one of {listing(allowed, most=10)}.'
    if key == "user_parameters" and isinstance(value, dict):
        types = [entry.get("dtype", "str") for entry in value.values() if isinstance(entry, dict)]
        if odd := [kind for kind in types if str(kind) not in _PARAMETER_TYPES]:
            return f'a parameter has the type "{odd[0]}". Use {listing(sorted(_PARAMETER_TYPES))}.'
    if isinstance(value, str) and (_CALL.search(value) or _ATTRIBUTE.search(value)):
        return f'"{value}" could run code or reveal the environment. Write the value itself.'
    return None
