"""The table of file formats: how to know each, and how to open it. A new one is a row here."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from distmort.errors import InputError
from distmort.readers.formats.boundaries import TypedTable, map_layers, parquet_layers
from distmort.readers.formats.files import File
from distmort.readers.formats.grid import Sheet
from distmort.readers.formats.sheets import parquet_sheets
from distmort.readers.formats.text import text_sheets
from distmort.readers.formats.workbooks import workbook_sheets
from distmort.readers.options import Reading

FIRST_ROWS = 500


@dataclass(frozen=True)
class Format:
    """A file format. Archives have nothing to open them here, because they are unpacked first."""

    begins: bytes
    """A pattern for the first bytes; if `is_text`, for the first characters, in lower case."""
    endings: tuple[str, ...] = ()
    """The names by which its files are taken for tables in a folder of Parquet."""
    is_text: bool = False
    sheets: Callable[[File, Reading], Iterable[Sheet]] | None = None
    """Opens it as cells, whose layout is yet to be worked out."""
    top: Callable[[File, Reading], Iterable[Sheet]] | None = None
    """Opens it for its `FIRST_ROWS`, if they can be had without reading it all."""
    layers: Callable[..., Iterable[TypedTable]] | None = None
    """Opens it as typed frames. Tables other than counts are read this way where they can be."""
    refusal: str = ""


FORMATS = {
    "parquet": Format(
        b"PAR1",
        (".parquet",),
        sheets=parquet_sheets,
        top=partial(parquet_sheets, rows=FIRST_ROWS),
        layers=parquet_layers,
    ),
    "zip": Format(b"PK(\x03\x04|\x05\x06)", (".zip",)),
    "gzip": Format(b"\x1f\x8b", (".gz",)),
    "workbook": Format(b"\xd0\xcf\x11\xe0", (".xls", ".xlsx", ".ods"), sheets=workbook_sheets),
    "geopackage": Format(b"SQLite format 3", layers=partial(map_layers, ending=".gpkg")),
    "shapefile": Format(b"\x00\x00\x27\x0a", layers=partial(map_layers, ending=".shp")),
    "geojson": Format(rb'\{\s*"', is_text=True, layers=partial(map_layers, ending=".geojson")),
    "pdf": Format(b"%PDF", refusal="is a PDF, not a table. Download the CSV or the workbook."),
    "web page": Format(
        rb"<(!doctype|html|head|body|\?xml|!--|table|meta|div)",
        is_text=True,
        refusal="is a web page (HTML or XML), not a table: the download probably led to an error "
        "or sign-in page. Download the file again, or open it and save it as CSV.",
    ),
    "empty": Format(rb"\Z", refusal="is empty. Download or save it again."),
    "text": Format(b"", (".csv", ".tsv"), sheets=text_sheets, top=text_sheets),
}
READ_ENDINGS = {ending for each in FORMATS.values() for ending in each.endings}


def format_of(head: bytes, name: str) -> str:
    """The first format that fits a file's first bytes. One that holds no table is refused."""
    text = head.replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    fits = (key for key, f in FORMATS.items() if re.match(f.begins, text if f.is_text else head))
    if refusal := FORMATS[found := next(fits)].refusal:
        raise InputError(f"{name} {refusal}")
    return found
