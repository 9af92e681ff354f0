"""The Parquet files of a store. Each is named after its bytes and its writer, and never changes."""

import hashlib
import math
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from io import BytesIO
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.core.keys import key_dtype, number_rows
from distmort.core.labelled_array import match
from distmort.core.schema import CAUSE, MEASURES, OLDEST_PLAUSIBLE_AGE, key_columns
from distmort.errors import InputError
from distmort.store.folder import Folder

SPLIT_BY = ("year", "sex")
ROWS_PER_PARTITION = 3_000_000
FILE_NAME = re.compile(r"(counts|causes|areas)/([a-z0-9_]+-)*[0-9a-f]{16}\.parquet")

Place = str | os.PathLike[str] | Folder


@dataclass(frozen=True)
class StoredFile:
    """One file of a store.

    `keys` has the year, sex or cause that all its rows share, and `totals` their sums.
    `origin` is the writer's fingerprint of what it was made from, by which a refresh can keep it.
    A partition of the counts may have a second file, with its deaths split by their `causes`.
    """

    folder: Folder
    name: str
    sha256: str
    size: int
    rows: int
    columns: Mapping[str, str]
    keys: Mapping[str, Any] = field(default_factory=dict)
    totals: Mapping[str, float] = field(default_factory=dict)
    origin: str = ""
    causes: "StoredFile | None" = None

    @property
    def path(self) -> str:
        """The file's full address."""
        return self.folder.path(self.name)


class ByteRun(NamedTuple):
    """A run of a file's bytes, and their hash."""

    start: int
    stop: int
    sha256: str


@dataclass(frozen=True, eq=False)
class Destination:
    """Where one attempt writes a store's files, from any process.

    A new file has `tag` in its name. `held` gives the name of each that the store has, by its hash.
    """

    folder: Folder
    tag: str
    held: Mapping[str, str]


def write_partitions(
    store: Destination, counts: pd.DataFrame, origin: str = "", causes: pd.DataFrame | None = None
) -> list[StoredFile]:
    """Write checked counts as partitions of one year and sex each. No area's rows are split."""
    numbers, groups = number_rows(counts, [key for key in SPLIT_BY if key in counts])
    wholes = [counts] if len(groups) == 1 else (rows for _, rows in counts.groupby(numbers))
    runs = (run for whole in wholes for run in _runs_of_areas(whole))
    return [
        write_partition(store, run, origin, causes if run is counts else _causes_of(run, causes))
        for run in runs
    ]


def _causes_of(counts: pd.DataFrame, causes: pd.DataFrame | None) -> pd.DataFrame | None:
    """Those of some `causes` that are of the series of `counts`."""
    if causes is None:
        return None
    keys = key_columns(counts.columns)
    number, series = number_rows(causes, keys)
    return causes[(match(series, number_rows(counts, keys)[1]) >= 0)[number]]


def write_partition(
    store: Destination, counts: pd.DataFrame, origin: str = "", causes: pd.DataFrame | None = None
) -> StoredFile:
    """Write checked counts of one year and sex. Nobody sees them until they are committed.

    `causes` has the same deaths with a `cause` beside their keys and age, and no exposure.
    The bytes depend on the cells alone, not on the order of the rows or the width of their types.
    """
    file = _write_rows(store, "counts", counts, origin)
    if causes is None or causes.empty:
        return file
    columns = [*key_columns(counts.columns), "age", CAUSE, "deaths"]
    return replace(file, causes=_write_rows(store, "causes", causes[columns], origin))


def _write_rows(store: Destination, kind: str, rows: pd.DataFrame, origin: str) -> StoredFile:
    import pyarrow as pa
    import pyarrow.parquet as pq

    shared = [key for key in SPLIT_BY if key in rows]
    if rows.empty or any((rows[key] != rows[key].iloc[0]).any() for key in shared):
        raise ValueError("A partition holds rows of one year and sex: use write_partitions.")
    first = number_rows(rows.head(1), key_columns(rows.columns))[1]
    keys = {key: first[key].tolist()[0] for key in shared}
    is_one_cause = kind == "causes" and (rows[CAUSE] == rows[CAUSE].iloc[0]).all()
    arrays = _sorted_arrays(rows, first, by_cause=kind == "causes")
    table = pa.table(arrays)
    never_null = pa.schema(column.with_nullable(False) for column in table.schema)  # reads faster
    pq.write_table(
        table.cast(never_null),
        sink := pa.BufferOutputStream(),
        row_group_size=len(rows),
        dictionary_pagesize_limit=1 << 22,
        write_statistics=[*shared, "age"],
        write_page_checksum=True,
        store_schema=False,
    )
    measures = [name for name in MEASURES if name in rows]
    types = {key: _stored_type(first[key]) for key in arrays if key in first}
    return _save(
        store,
        f"{kind}/" + "".join(f"{_slug(value)}-" for value in keys.values()),
        sink.getvalue().to_pybytes(),
        rows=len(rows),
        columns={**types, "age": "int16", **dict.fromkeys(measures, "float64")},
        keys=keys | ({CAUSE: first[CAUSE].iloc[0]} if is_one_cause else {}),
        totals={name: float(arrays[name].sum()) for name in measures},
        origin=origin,
    )


def write_areas(store: Destination, areas: pd.DataFrame) -> StoredFile:
    """Write a checked areas table: as GeoParquet, if it is a GeoDataFrame."""
    rows = areas_in_a_partition(len(areas))
    areas.reset_index(drop=True).to_parquet(sink := BytesIO(), index=False, row_group_size=rows)
    columns = {str(name): str(dtype) for name, dtype in areas.dtypes.items()}
    return _save(store, "areas/", sink.getvalue(), rows=len(areas), columns=columns)


def areas_in_a_partition(areas: int) -> int:
    """How many of a table's areas go in each row group, and are read at once.

    Neighbours are sought in every pair of partitions, so their number grows as a square root.

    >>> areas_in_a_partition(900), areas_in_a_partition(32_844)
    (900, 5474)
    """
    return math.ceil(areas / math.ceil(math.sqrt(areas / 1000))) if areas else 1


def read_partition(file: StoredFile, columns: Sequence[str] | None = None) -> pd.DataFrame:
    """Some columns of a partition of the counts, with text keys as categoricals."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    columns = list(file.columns if columns is None else columns)
    varying = [name for name in columns if name not in file.keys]
    coded = [name for name in varying if file.columns[name] == "str"]
    parquet = pq.ParquetFile(
        pa.BufferReader(verified(file)), read_dictionary=coded, pre_buffer=False
    )
    table = parquet.read(varying, use_threads=False)
    values = {name: _column(table[name]) for name in varying}
    values |= {key: _constant(file.keys[key], file.rows) for key in columns if key in file.keys}
    return pd.DataFrame({name: values[name] for name in columns}, range(file.rows), copy=False)


def read_areas(file: StoredFile, columns: Sequence[str] | None = None) -> pd.DataFrame:
    """Some columns of the areas: a GeoDataFrame if boundaries are among them."""
    columns = list(file.columns if columns is None else columns)
    content = verified(file)
    if any(file.columns[name] == "geometry" for name in columns):
        import geopandas

        return geopandas.read_parquet(BytesIO(content), columns=columns)
    return pd.read_parquet(BytesIO(content), columns=columns)


def verified(file: StoredFile, run: ByteRun | None = None) -> bytes:
    """A file's bytes, or a run of them, if they are those that were committed."""
    where = f"{file.folder}/{file.name}"
    try:
        if run is None:
            content = file.folder.read(file.name)
        else:
            with file.folder.open(file.name) as stream:
                stream.seek(run.start)
                content = stream.read(run.stop - run.start)
    except FileNotFoundError:
        raise InputError(
            f"{where} is missing. Ingest the counts again. On a cluster, "
            "keep the store at an address that every worker can read, such as s3://bucket/store."
        ) from None
    if hashlib.sha256(content).hexdigest() != (run or file).sha256:
        raise InputError(
            f"{where} is corrupt: its hash is not the one in the catalog. "
            "Delete it and ingest the counts again."
        )
    return content


def _runs_of_areas(counts: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """Runs of whole areas, each of about `ROWS_PER_PARTITION` rows at most."""
    runs = -(-len(counts) // ROWS_PER_PARTITION)
    if runs == 1:
        yield counts
        return
    area, _ = number_rows(counts, ["area"] if "area" in counts else key_columns(counts.columns))
    run_of_area = (np.cumsum(np.bincount(area)) - 1) * runs // len(counts)
    yield from (rows for _, rows in counts.groupby(run_of_area[area]))


def _sorted_arrays(rows: pd.DataFrame, first: pd.DataFrame, by_cause: bool) -> dict[str, Any]:
    """The columns, sorted by area, other keys, age and any cause. `first` has row 1's keys."""
    keys = sorted(first.columns, key=lambda key: (key != "area", key))
    keys = [key for key in keys if not (by_cause and key == CAUSE)]
    series, labels = number_rows(rows, [key for key in keys if key not in SPLIT_BY])
    cell = series * (OLDEST_PLAUSIBLE_AGE + 1) + rows["age"].to_numpy()
    if by_cause:
        cause, causes = number_rows(rows, [CAUSE])
        cell = cell * len(causes) + cause
    order = slice(None) if (cell[1:] > cell[:-1]).all() else np.argsort(cell, kind="stable")
    labels = labels.assign(**{key: first[key].iloc[0] for key in keys if key in SPLIT_BY})
    arrays = {key: _key_array(labels[key], series[order]) for key in keys}
    if by_cause:
        arrays[CAUSE] = _key_array(causes[CAUSE], cause[order])
    arrays["age"] = rows["age"].to_numpy("int16")[order]
    return arrays | {
        name: rows[name].to_numpy("float64")[order] for name in MEASURES if name in rows
    }


def _key_array(labels: pd.Series, series: Any) -> Any:
    """Each row's key, from the key of each series."""
    import pyarrow as pa

    codes, values = pd.factorize(labels)
    if key_dtype(str(labels.name), labels.dtype) != "str":
        return np.asarray(values.tolist())[codes][series]
    return pa.DictionaryArray.from_arrays(
        codes.astype("int32")[series], pa.array(values, pa.utf8())
    )


def _stored_type(key: pd.Series) -> str:
    """A key has no missing values, so it needs no nullable type."""
    kind = key_dtype(str(key.name), key.dtype)
    return {"Int64": "int64", "boolean": "bool"}.get(kind, kind)


def _slug(value: object) -> str:
    return re.sub(r"[^a-z0-9]+", "_", str(value).lower())[:20] or "_"


def _save(store: Destination, prefix: str, content: bytes, **facts: Any) -> StoredFile:
    """Write a file unless the store has it already, undamaged."""
    folder, sha256 = store.folder, hashlib.sha256(content).hexdigest()
    name = store.held.get(sha256, f"{prefix}{store.tag}-{sha256[:16]}.parquet")
    if not (folder.exists(name) and folder.sha256(name) == sha256):
        folder.write(name, content)
    return StoredFile(folder, name, sha256, len(content), **facts)


def _column(chunks: Any) -> Any:
    import pyarrow as pa

    array = chunks.chunk(0) if chunks.num_chunks == 1 else chunks.combine_chunks()
    if not pa.types.is_dictionary(array.type):
        return array.to_numpy(zero_copy_only=False)
    labels = pd.Index(array.dictionary.to_pandas(), dtype="str")
    return pd.Categorical.from_codes(array.indices.to_numpy(), labels, validate=False)


def _constant(value: Any, rows: int) -> Any:
    if isinstance(value, str):
        return pd.Categorical.from_codes(np.zeros(rows, np.int8), [value], validate=False)
    return np.full(rows, value)
