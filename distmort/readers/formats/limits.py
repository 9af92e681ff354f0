"""How much a file may hold. Past these limits it is refused, before it can fill the memory."""

from pathlib import Path
from typing import Any

from distmort.errors import InputError

UNPACKED_TEXT = 50 << 30
IN_MEMORY = 4 << 30
"""For the formats that are read whole, as workbooks are."""
PACKING_RATIO = 250
"""Tables pack to between a third and a fiftieth. The ratio applies past `ALWAYS_UNPACKED`."""
ALWAYS_UNPACKED = 64 << 20
MEMBERS = 10_000
COLUMNS = 5_000
ROWS = 2_000_000_000
SHEET_CELLS = 50_000_000
CUBE_CELLS = 200_000_000
LINE = 4 << 20


def most_unpacked(packed: int, most: int) -> int:
    """The bytes to which a file of this size may unpack."""
    return min(max(ALWAYS_UNPACKED, PACKING_RATIO * packed), most)


def check_unpacked(name: str, packed: int, unpacked: int, most: int) -> None:
    """Refuse an archive that unpacks to too much, in all or for its size."""
    if unpacked > most:
        limit = f"the limit of {most >> 30} GB"
    elif unpacked > most_unpacked(packed, most):
        limit = f"the limit of {PACKING_RATIO} times its packed size"
    else:
        return
    raise InputError(
        f"{name} is too large: it unpacks to {unpacked >> 20:,} MB or more, past {limit}. "
        "If it really is a table, unpack it or save it as CSV, and give that."
    )


def check_parquet(name: str, packed: int, decoded: int, most: int) -> None:
    """Refuse Parquet that decodes to too much. Columns of one value pack to next to nothing."""
    if decoded > 4 * ALWAYS_UNPACKED:
        check_unpacked(name, packed, decoded, most)


def check_streamed_parquet(path: Path, name: str, facts: Any) -> None:
    """Refuse Parquet whose pages, or whose cells at a byte each, are too many for its size."""
    check_size(name, facts.num_rows, facts.num_columns)
    decoded = sum(max(c.total_uncompressed_size, c.num_values) for c in parquet_chunks(facts))
    check_parquet(name, path.stat().st_size, decoded, UNPACKED_TEXT)


def parquet_chunks(facts: Any) -> list[Any]:
    """What a Parquet file's footer says of each column in each row group."""
    groups = map(facts.row_group, range(facts.num_row_groups))
    return [group.column(j) for group in groups for j in range(group.num_columns)]


def check_size(name: str, rows: int, columns: int, cells: int | None = None) -> None:
    """Refuse a table of too many rows or columns, or of more than `cells`."""
    if columns > COLUMNS:
        fault = f"{columns:,} columns, past the limit of {COLUMNS:,}"
    elif rows > ROWS:
        fault = f"more rows than the limit of {ROWS:,}"
    elif cells is not None and rows * columns > cells:
        fault = f"{rows:,} rows by {columns:,} columns, past the limit of {cells:,} cells"
    else:
        return
    raise InputError(
        f"{name} is too large: it has {fault}. Delete any stray cells far from the table, "
        "or split it into several files."
    )
