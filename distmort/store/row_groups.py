"""Some rows of a store's file, read without the rest, from bytes that are known to be right.

The catalog has one hash for the whole file. One reader checks that, and hashes each row group.
Others then fetch only the row groups that they need, and check those.
"""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from distmort.store.parquet_files import ByteRun, StoredFile, verified


@dataclass(frozen=True, eq=False)
class RowGroups:
    """Where the row groups of a `file` lie, and its Parquet `footer`."""

    file: StoredFile
    footer: Any
    runs: Sequence[ByteRun]


def row_groups(file: StoredFile) -> RowGroups:
    """Check a whole file against the catalog, and find its row groups."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    content = memoryview(verified(file))
    footer, runs = pq.read_metadata(pa.BufferReader(content)), []
    for group in map(footer.row_group, range(footer.num_row_groups)):
        chunks = [group.column(number) for number in range(group.num_columns)]
        starts = [chunk.dictionary_page_offset or chunk.data_page_offset for chunk in chunks]
        start, stop = starts[0], starts[-1] + chunks[-1].total_compressed_size
        runs.append(ByteRun(start, stop, hashlib.sha256(content[start:stop]).hexdigest()))
    return RowGroups(file, footer, runs)


def read_rows(groups: RowGroups, start: int, stop: int, columns: Sequence[str]) -> Any:
    """The rows from `start` up to `stop`, as an Arrow table. They may be part of a row group."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    edges = np.cumsum([0, *(groups.footer.row_group(n).num_rows for n in range(len(groups.runs)))])
    wanted = np.flatnonzero((edges[:-1] < stop) & (edges[1:] > start)).tolist()
    content = np.zeros(groups.file.size, np.uint8)  # what is never filled takes no memory
    for run in (groups.runs[number] for number in wanted):
        content[run.start : run.stop] = np.frombuffer(verified(groups.file, run), np.uint8)
    parquet = pq.ParquetFile(pa.BufferReader(pa.py_buffer(content)), metadata=groups.footer)
    table = parquet.read_row_groups(wanted, list(columns), use_threads=False)
    return table.slice(start - edges[wanted[0]], stop - start)
