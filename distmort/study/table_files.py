"""A section's tables written as Parquet: by the workers, wherever they can reach the folder.

A table is one file, but its partitions are made on many workers. Each leaves its own in the folder,
and one task then joins them there, so no row passes between workers or through the run.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from distmort.analyses.shared.table import Table, conform
from distmort.core.tasks import Lazy, task
from distmort.store.export import write_parquet
from distmort.store.folder import Folder

STAGED = ".partitions"
"""The folder in which partitions wait to be joined."""
SIGN = "attempt"
"""An empty file, by which a worker knows that it sees the folder that the run sees."""

_MOST_NOTES = 20


def written_by_workers(attempt: Folder, key: str, name: str, table: Table) -> Lazy[dict[str, Any]]:
    """The tasks that write a table in the folder `key` of an `attempt`, and give its record."""
    columns = dict(table.columns)
    if len(table.parts) == 1:
        return task(_write_whole, table.parts[0], columns, attempt, key, name)
    staged = [
        task(_stage, part, columns, attempt, f"{key}/{STAGED}/{name}-{number}.arrow")
        for number, part in enumerate(table.parts)
    ]
    return task(_join_staged, staged, columns, attempt, key, name)


def write_table_file(
    partitions: Iterable[pd.DataFrame], columns: Mapping[str, Any], folder: Folder, name: str
) -> dict[str, Any]:
    """Write a table, a partition at a time, and give its record for the manifest."""
    notes = Counter[str]()

    def counted() -> Iterator[pd.DataFrame]:
        for frame in partitions:
            notes.update(frame["note"].value_counts().to_dict() if "note" in frame else {})
            yield frame

    with folder.writing(f"{name}.parquet") as stream:
        rows = write_parquet(counted(), columns, stream)
    del notes[""]
    return {
        "rows": rows,
        "sha256": folder.sha256(f"{name}.parquet"),
        "columns": {key: str(pd.Series(dtype=kind).dtype) for key, kind in columns.items()},
        "notes": dict(notes.most_common(_MOST_NOTES)),
    }


def _write_whole(
    part: pd.DataFrame, columns: Mapping[str, Any], attempt: Folder, key: str, name: str
) -> dict[str, Any]:
    return write_table_file([conform(part, columns)], columns, _shared(attempt) / key, name)


def _stage(part: pd.DataFrame, columns: Mapping[str, Any], attempt: Folder, file: str) -> str:
    with _shared(attempt).writing(file) as stream:
        conform(part, columns).to_feather(stream, compression="lz4")
    return file


def _join_staged(
    files: Sequence[str], columns: Mapping[str, Any], attempt: Folder, key: str, name: str
) -> dict[str, Any]:
    def read(file: str) -> pd.DataFrame:
        with attempt.open(file) as stream:
            return pd.read_feather(stream, use_threads=False)

    return write_table_file(map(read, files), columns, _shared(attempt) / key, name)


def _shared(attempt: Folder) -> Folder:
    """The attempt's folder, unless this worker would make one of that name on a disk of its own."""
    if not attempt.exists(SIGN):
        raise OSError(
            f"A worker cannot see {attempt}, though the first ones could. Keep the results at an "
            "address that every worker shares, such as s3://bucket/results."
        )
    return attempt
