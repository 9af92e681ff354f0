"""Parquet files read whole, or opened together as one Dask frame, within the limits on size."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from distmort.errors import InputError
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged
from distmort.readers.formats.sheets import needs_pandas, plain_fields
from distmort.readers.formats.typed import TypedTable
from distmort.readers.options import Reading

_PARTITION_ROWS = 4_000_000


def parquet_layers(file: File, _: Reading) -> list[TypedTable]:
    """The one table of a Parquet or GeoParquet file."""
    import pyarrow.parquet as pq

    assert file.path is not None
    with _naming_failure(file.name), pq.ParquetFile(file.path) as parquet:
        _check_decoded(parquet, file.name, file.path.stat().st_size)
        if b"geo" in (parquet.schema_arrow.metadata or {}):
            import geopandas

            frame = geopandas.read_parquet(file.path, partitioning=None)
            if frame.geometry.name != "geometry":
                frame = frame.drop(columns="geometry", errors="ignore").rename_geometry("geometry")
        else:
            frame = parquet.read().to_pandas()
    is_keyed = any(name not in (None, "__null_dask_index__", *frame) for name in frame.index.names)
    return [TypedTable(file.name, frame.reset_index(drop=not is_keyed))]


def _check_decoded(parquet: Any, name: str, size: int) -> None:
    """Refuse a file that would fill the memory. One long text may stand for it in every row."""
    chunks = limits.parquet_chunks(parquet.metadata)
    decoded = sum(max(chunk.total_uncompressed_size, 8 * chunk.num_values) for chunk in chunks)
    limits.check_parquet(name, size, decoded, limits.IN_MEMORY)
    texts = [chunk for chunk in chunks if "BYTE_ARRAY" in chunk.physical_type]
    most = limits.most_unpacked(size, limits.IN_MEMORY)
    if sum(chunk.total_uncompressed_size * chunk.num_values for chunk in texts) > most:
        rows = max(most // sum(chunk.total_uncompressed_size for chunk in texts), 16)
        columns, decoded = sorted({chunk.path_in_schema for chunk in texts}), 0
        for batch in parquet.iter_batches(rows, columns=columns, use_threads=False):
            limits.check_parquet(name, size, decoded := decoded + batch.nbytes, limits.IN_MEMORY)


@contextmanager
def _naming_failure(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError, KeyError) as failure:
        raise damaged(name, failure) from None


@dataclass(frozen=True)
class _RowGroups:
    """Some row groups of a file, with the keys that its folders give them."""

    path: str
    groups: list[int]
    keys: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class ParquetFiles:
    """Local Parquet files that have the same columns, as partitions of about equal size."""

    schema: pa.Schema
    partitions: list[list[_RowGroups]]
    rows: int

    @classmethod
    def of(cls, files: Mapping[str, Mapping[str, Any]]) -> "ParquetFiles | None":
        """The files, given with their keys; None unless all are alike, plain and undamaged."""
        import pyarrow.parquet as pq

        partitions: list[list[_RowGroups]] = [[]]
        schemas, rows, filled = [], 0, 0
        try:
            for path, keys in files.items():
                facts = pq.read_metadata(path)
                limits.check_streamed_parquet(Path(path), Path(path).name, facts)
                if needs_pandas(schema := facts.schema.to_arrow_schema()):
                    return None
                fields = [_decoded(field) for field in plain_fields(schema)]
                own = {name: key for name, key in keys.items() if name not in schema.names}
                fields += [pa.field(name, pa.scalar(key).type) for name, key in own.items()]
                schemas += [pa.schema(fields)] * bool(facts.num_rows)
                for group in range(facts.num_row_groups):
                    size = facts.row_group(group).num_rows
                    if filled and filled + size > _PARTITION_ROWS:
                        partitions, filled = [*partitions, []], 0
                    if not partitions[-1] or partitions[-1][-1].path != path:
                        partitions[-1].append(_RowGroups(path, [], own))
                    partitions[-1][-1].groups.append(group)
                    rows, filled = rows + size, filled + size
            if len({frozenset(schema.names) for schema in schemas}) != 1:
                return None
            return cls(pa.unify_schemas(schemas, promote_options="permissive"), partitions, rows)
        except (pa.ArrowException, OSError):
            return None

    def dask_frame(self) -> Any:
        """All the rows as a Dask frame."""
        import dask.dataframe as dd

        meta = self.schema.empty_table().to_pandas()
        return dd.from_map(
            _read_partition, self.partitions, schema=self.schema, meta=meta, enforce_metadata=False
        )


def _decoded(field: pa.Field) -> pa.Field:
    return field.with_type(field.type.value_type) if pa.types.is_dictionary(field.type) else field


def _read_partition(
    partition: Sequence[_RowGroups], schema: pa.Schema, columns: Sequence[str] | None = None
) -> pd.DataFrame:
    import pyarrow.parquet as pq

    names, tables = list(schema.names if columns is None else columns), []
    for each in partition:
        with _naming_failure(Path(each.path).name), pq.ParquetFile(each.path) as parquet:
            stored = [name for name in names if name not in each.keys]
            table = parquet.read_row_groups(each.groups, stored, use_threads=False)
            own = {
                n: pa.repeat(each.keys[n], len(table)) if n in each.keys else table[n]
                for n in names
            }
            tables.append(pa.table({n: own[n].cast(schema.field(n).type) for n in names}))
    return pa.concat_tables(tables).to_pandas(use_threads=False)
