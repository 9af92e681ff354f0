"""JSON that holds tables: JSON-stat 1 and 2, and lists of records."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.readers.formats.boundaries import map_layers
from distmort.readers.formats.cubes import Cube, Dimension, cube_size
from distmort.readers.formats.files import File, damaged
from distmort.readers.formats.numbers import is_mark
from distmort.readers.formats.text import whole_bytes, whole_text
from distmort.readers.formats.typed import TypedTable
from distmort.readers.options import Reading


def json_tables(file: File, reading: Reading) -> Iterable[TypedTable]:
    """The datasets of a JSON-stat file, or the one table of a list of records."""
    remarks: list[str] = []
    content = _parsed(
        whole_text(whole_bytes(file), file.name, reading.encoding, remarks), file.name
    )
    if isinstance(content, dict) and "features" in content:  # below a long preamble
        return map_layers(file, reading, ".geojson")
    if isinstance(content, list) and content and all(isinstance(row, dict) for row in content):
        return [TypedTable(file.name, pd.DataFrame(content), remarks=remarks)]
    if not (datasets := _datasets(content, file.name)):
        raise InputError(
            f"{file.name} is JSON, but not JSON-stat, GeoJSON or a list of records. "
            "Download the table as JSON-stat or CSV."
        )
    try:
        cubes = {name: _cube(dataset, file.name) for name, dataset in datasets.items()}
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError) as failure:
        raise damaged(file.name, f"it is not valid JSON-stat: {failure!r}") from None
    return [
        cube.table(name if len(cubes) > 1 else file.name, remarks) for name, cube in cubes.items()
    ]


def _parsed(text: str, name: str) -> Any:
    try:
        try:
            return json.loads(text)
        except json.JSONDecodeError as failure:
            if failure.msg != "Extra data":
                raise
            return [json.loads(line) for line in text.split("\n") if line.strip()]
    except (ValueError, RecursionError) as failure:
        raise damaged(name, f"it is not valid JSON: {failure}") from None


def _datasets(content: Any, name: str) -> dict[str, Any]:
    """A dataset of version 2, or those of a collection or of a bundle of version 1."""
    if not isinstance(content, dict):
        return {}
    found = {name: content, **content}
    if isinstance(link := content.get("link"), dict) and isinstance(link.get("item"), list):
        found |= {f"dataset {i}": item for i, item in enumerate(link["item"], 1)}
    return {
        k: v for k, v in found.items() if isinstance(v, dict) and {"dimension", "value"} <= {*v}
    }


def _cube(dataset: Mapping[str, Any], name: str) -> Cube:
    described = dataset["dimension"]
    head = dataset if "size" in dataset else described  # version 1 keeps these among the dimensions
    roles = {key: role for role, keys in (head.get("role") or {}).items() for key in keys or ()}
    dimensions = [_dimension(key, described[key], roles.get(key, "")) for key in head["id"]]
    if [len(dimension.codes) for dimension in dimensions] != list(head["size"]):
        raise damaged(name, "its sizes are not those of its dimensions")
    size, given = cube_size(name, dimensions), dataset["value"]
    if not size:
        raise InputError(f"{name} has no values. Choose some, and download it again.")
    if isinstance(given, list) and len(given) != size:
        raise damaged(name, f"it has {len(given):,} values for {size:,} cells")
    written = _by_cell(given, size)
    values = np.array(pd.to_numeric(written, errors="coerce"), float)
    status = _by_cell(dataset.get("status"), size)
    signs = ((i, written[i] or status[i]) for i in np.flatnonzero(np.isnan(values)).tolist())
    marks = {i: sign if is_mark(sign) else ":" for i, sign in signs if sign}
    return Cube(str(dataset.get("label") or ""), dimensions, np.arange(size), values, marks)


def _by_cell(given: Any, size: int) -> np.ndarray:
    """A value for each cell, from a list, from a mapping of some cells, or from one for all."""
    cells = np.full(size, None, object)
    if isinstance(given, dict):
        cells[np.array([*map(int, given)], np.uint64)] = list(given.values())
    else:
        cells[:] = given or None
    return cells


def _dimension(key: str, described: Mapping[str, Any], role: str) -> Dimension:
    category = described["category"]
    names, index = category.get("label") or {}, category.get("index")
    if isinstance(index, dict) and sorted(index.values()) != list(range(len(index))):
        raise ValueError(f"the index of {key} has gaps")
    codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else index or [*names]
    labels = [str(names.get(code) or code) for code in codes]
    units = [(category.get("unit") or {}).get(code) or {} for code in codes]
    said = [str(unit.get("label") or unit.get("base") or "") for unit in units]
    role = role or (key.lower() if key.lower() in ("geo", "time") else "")
    is_plain = key.lower() in ("age", "sex", "unit")
    name = key if is_plain else str(described.get("label") or key)
    return Dimension(name, labels, [*map(str, codes)], role, said if any(said) else ())
