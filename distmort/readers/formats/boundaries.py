"""The map formats that GDAL reads: GeoJSON, GeoPackage and shapefiles."""

import re
import shutil
import tempfile
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.core.coordinates import beyond_degrees
from distmort.errors import InputError, InputWarning, listing
from distmort.readers.formats.files import (
    SHAPEFILE_COMPANIONS,
    File,
    companions,
    damaged,
    naming_damage,
    wrong_encoding,
)
from distmort.readers.formats.typed import TypedTable
from distmort.readers.obeying import obey
from distmort.readers.options import Reading


def map_layers(file: File, reading: Reading, ending: str) -> Iterator[TypedTable]:
    """The layers of a file in the format that GDAL knows by `ending`."""
    assert file.path is not None
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        for path in _vector_files(file.path, file.name, ending, Path(folder)):
            yield from _layers(path, file.name, _encoding(path, reading.encoding))


def join_parts(areas: Any, keys: list[str], name: str) -> Any:
    """One row for each area, where the boundaries have one for each of its islands."""
    if not areas.duplicated(keys).any() or areas[keys].isna().any(axis=None):
        return areas
    kinds = pd.DataFrame(areas).drop(columns="geometry").groupby(keys).nunique(dropna=False).max()
    differ = kinds.index[kinds > 1].tolist()
    again = areas["area"][areas.duplicated(keys)].unique()
    lost = f" Columns that differ between them were dropped: {listing(differ)}." if differ else ""
    warnings.warn(
        f"{name} has several shapes for {listing(again, 3)}, which were joined.{lost}",
        InputWarning,
        stacklevel=2,
    )
    areas = areas.drop(columns=differ).set_geometry(areas.geometry.make_valid())
    return areas.dissolve(keys, as_index=False, sort=False)[list(areas)]


def _encoding(path: Path, chosen: str | None) -> str | None:
    """The encoding of a shapefile with no .cpg. GDAL would take UTF-8 for Latin-1."""
    beside = {companion.suffix.lower(): companion for companion in companions(path)}
    if ".dbf" not in beside or ".cpg" in beside:
        return None
    obey("encoding", "")
    content = beside[".dbf"].read_bytes()
    try:
        content[int.from_bytes(content[8:10], "little") :].decode(chosen or "utf-8")
    except UnicodeError:
        if chosen:
            raise wrong_encoding(path.name) from None
        return None
    return chosen or "utf-8"


def _vector_files(path: Path, name: str, ending: str, folder: Path) -> list[Path]:
    """Paths whose endings tell GDAL the format. Only a shapefile's own parts leave an archive."""
    with path.open("rb") as stream:
        is_zipped = stream.read(2) == b"PK"
    if is_zipped:
        wanted = (ending, *SHAPEFILE_COMPANIONS)
        with naming_damage(name), zipfile.ZipFile(path) as archive:
            for member in archive.namelist():
                own = folder / re.sub(r"[/\\:]", " ", member)  # two folders may use one name
                if own.suffix.lower() in wanted and not re.search(r"(^|/)\.[^/]*$", member):
                    with archive.open(member) as source, own.open("wb") as target:
                        shutil.copyfileobj(source, target)
        return sorted(p for p in folder.iterdir() if p.suffix.lower() == ".shp")
    if path.suffix.lower() == ending:
        return [path]
    if ending == ".shp":
        raise InputError(f"{name} is one part of a shapefile. Give a zip of all its parts.")
    return [Path(shutil.copy(path, folder / f"boundaries{ending}"))]


def _layers(path: Path, name: str, encoding: str | None) -> Iterator[TypedTable]:
    import geopandas

    driver = {".gpkg": "GPKG:", ".geojson": "GeoJSON:"}.get(path.suffix.lower(), "")
    address = f"{driver}{path}" if driver == "GeoJSON:" else path
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            layers = geopandas.list_layers(address).dropna()["name"].tolist()
            frames = {
                layer: geopandas.read_file(address, layer=layer, encoding=encoding)
                for layer in layers
            }
    except (RuntimeError, ValueError, OSError) as failure:
        raise damaged(name, str(failure).replace(str(path), name)) from None
    for layer, frame in frames.items():
        is_projected = beyond_degrees(frame.total_bounds).any()
        if is_projected and driver == "GeoJSON:" and frame.crs and frame.crs.is_geographic:
            frame = frame.set_crs(None, allow_override=True)  # which GDAL only assumed
        yield TypedTable(layer or name, frame)
