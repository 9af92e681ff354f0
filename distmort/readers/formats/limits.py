"""How much a file may hold. Past these limits it is refused, before it can fill the memory."""

from distmort.errors import InputError

UNPACKED_TEXT = 50 << 30
UNPACKED_WORKBOOK = 4 << 30
PACKING_RATIO = 250
"""Tables pack to between a third and a fiftieth. The ratio applies past `ALWAYS_UNPACKED`."""
ALWAYS_UNPACKED = 64 << 20
MEMBERS = 10_000
COLUMNS = 5_000
ROWS = 2_000_000_000
SHEET_CELLS = 50_000_000
LINE = 4 << 20


def check_unpacked(name: str, packed: int, unpacked: int, most: int) -> None:
    """Refuse an archive that unpacks to too much, in all or for its size."""
    if unpacked > most:
        limit = f"the limit of {most >> 30} GB"
    elif unpacked > max(ALWAYS_UNPACKED, PACKING_RATIO * packed):
        limit = f"the limit of {PACKING_RATIO} times its packed size"
    else:
        return
    raise InputError(
        f"{name} is too large: it unpacks to {unpacked >> 20:,} MB or more, past {limit}. "
        "If it really is a table, unpack it or save it as CSV, and give that."
    )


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
