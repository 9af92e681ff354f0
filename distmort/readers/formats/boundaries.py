"""Tables that carry their own types: Parquet, GeoParquet, GeoJSON, GeoPackage and shapefiles."""

import re
import shutil
import tempfile
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from distmort.core.coordinates import beyond_degrees
from distmort.errors import InputError, InputWarning, listing
from distmort.readers.formats.files import SHAPEFILE_COMPANIONS, File, damaged, naming_damage
from distmort.readers.options import Reading


class TypedTable(NamedTuple):
    """One of a file's tables: a GeoDataFrame, in its own CRS, if it has boundaries."""

    title: str
    table: pd.DataFrame


def map_layers(
    file: File, reading: Reading | None = None, ending: str = ""
) -> Iterator[TypedTable]:
    """The layers of a file in the format that GDAL knows by `ending`."""
    assert file.path is not None
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        for path in _vector_files(file.path, file.name, ending, Path(folder)):
            yield from _layers(path, file.name)


def flat(frame: pd.DataFrame) -> pd.DataFrame:
    """A frame with one column of shapes at most, and with lists and records written as text."""
    shapes = [name for name, kind in frame.dtypes.items() if str(kind) == "geometry"]
    if shapes:
        own = getattr(frame, "active_geometry_name", None) or shapes[0]
        frame = frame.drop(columns=[name for name in shapes if name != own])
    nested = [name for name, column in frame.items() if is_nested(column)]
    if nested:
        frame = frame.copy()
    for name in nested:
        cells = (c.tolist() if isinstance(c, np.ndarray) else c for c in frame[name].tolist())
        frame[name] = pd.Series(list(cells), frame.index, object).map(str, "ignore").astype("str")
    return frame


def is_nested(column: pd.Series) -> bool:
    """Whether some cell of a column is a list or a record."""
    if isinstance(column.dtype, pd.ArrowDtype):
        return pa.types.is_nested(column.dtype.pyarrow_dtype)
    kinds = set(map(type, column.tolist())) if column.dtype == object else ()
    return any(issubclass(kind, list | dict | set | np.ndarray) for kind in kinds)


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


def parquet_layers(file: File, reading: Reading | None = None) -> list[TypedTable]:
    """The one table of a Parquet or GeoParquet file."""
    import pyarrow.parquet as pq

    try:
        if b"geo" in (pq.read_schema(file.path).metadata or {}):
            import geopandas

            frame = geopandas.read_parquet(file.path, partitioning=None)
            if frame.geometry.name != "geometry":
                frame = frame.rename_geometry("geometry")
        else:
            with pq.ParquetFile(file.path) as parquet:
                frame = parquet.read().to_pandas()
    except (pa.ArrowException, OSError) as failure:
        raise damaged(file.name, failure) from None
    is_keyed = any(name not in (None, "__null_dask_index__", *frame) for name in frame.index.names)
    return [TypedTable(file.name, frame.reset_index(drop=not is_keyed))]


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


def _layers(path: Path, name: str) -> Iterator[TypedTable]:
    import geopandas

    driver = {".gpkg": "GPKG:", ".geojson": "GeoJSON:"}.get(path.suffix.lower(), "")
    address = f"{driver}{path}" if driver == "GeoJSON:" else path
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            layers = geopandas.list_layers(address).dropna()["name"].tolist()
            frames = {layer: geopandas.read_file(address, layer=layer) for layer in layers}
    except (RuntimeError, ValueError, OSError) as failure:
        raise damaged(name, str(failure).replace(str(path), name)) from None
    for layer, frame in frames.items():
        is_projected = beyond_degrees(frame.total_bounds).any()
        if is_projected and driver == "GeoJSON:" and frame.crs and frame.crs.is_geographic:
            frame = frame.set_crs(None, allow_override=True)  # which GDAL only assumed
        yield TypedTable(layer or name, frame)
