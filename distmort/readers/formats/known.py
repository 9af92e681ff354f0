"""The table of file formats: how to know each, and how to open it. A new one is a row here."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from distmort.errors import InputError
from distmort.readers.formats.boundaries import map_layers
from distmort.readers.formats.files import File
from distmort.readers.formats.grid import Sheet
from distmort.readers.formats.json_tables import json_tables
from distmort.readers.formats.packages import package_tables
from distmort.readers.formats.parquet import parquet_layers
from distmort.readers.formats.pc_axis import pc_axis_tables
from distmort.readers.formats.r_data import r_tables
from distmort.readers.formats.sheets import parquet_sheets, typed_sheets
from distmort.readers.formats.text import text_sheets
from distmort.readers.formats.typed import TypedTable
from distmort.readers.formats.workbooks import workbook_sheets
from distmort.readers.options import Reading

FIRST_ROWS = 500
HEAD = 4096
"""The bytes by which a format is known."""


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
    layers: Callable[[File, Reading], Iterable[TypedTable]] | None = None
    """Opens it as typed frames. Tables other than counts are read this way where they can be."""
    obeys: tuple[str, ...] = ()
    """Which of the options "encoding", "delimiter" and "header_row" it always has a use for."""
    refusal: str = ""


def _typed(
    begins: bytes, layers: Callable[[File, Reading], Iterable[TypedTable]], text: bool = False
) -> Format:
    sheets = partial(typed_sheets, layers=layers)
    return Format(begins, (), text, sheets, layers=layers, obeys=("encoding",))


def _package(begins: bytes, kind: str) -> Format:
    return _typed(begins, partial(package_tables, kind=kind))


def _unread(begins: bytes, what: str, fix: str = "Export the table as CSV or Parquet.") -> Format:
    return Format(begins, refusal=f"is {what}, which is not read. {fix}")


_PX_KEYWORDS = rb"charset|axis-version|codepage|languages?|creation-date|matrix|subject-(area|code)"
_UNPACK = "Unpack it, and give the table inside."
_PUBLISHED = "Download the table as CSV or as a workbook."

FORMATS = {
    "Parquet": Format(
        b"PAR1",
        (".parquet",),
        sheets=parquet_sheets,
        top=partial(parquet_sheets, rows=FIRST_ROWS),
        layers=parquet_layers,
    ),
    "zip": Format(b"PK(\x03\x04|\x05\x06)", (".zip",)),
    "gzip": Format(b"\x1f\x8b", (".gz",)),
    "bzip2": Format(rb"BZh\d1AY&SY", (".bz2",)),
    "xz": Format(b"\xfd7zXZ\x00", (".xz",)),
    "workbook": Format(
        b"\xd0\xcf\x11\xe0",
        (".xls", ".xlsx", ".ods"),
        sheets=workbook_sheets,
        obeys=("header_row",),
    ),
    "GeoPackage": Format(
        b"SQLite format 3.{53}(GP(KG|1)|.*(gpkg_|geometry_columns))",
        layers=partial(map_layers, ending=".gpkg"),
    ),
    "shapefile": Format(b"\x00\x00\x27\x0a", layers=partial(map_layers, ending=".shp")),
    "GeoJSON": Format(
        rb'\{.*"type"\s*:\s*"(feature(collection)?|topology)"|\{.*"(features|geometrytype)"\s*:',
        is_text=True,
        layers=partial(map_layers, ending=".geojson"),
    ),
    "JSON": _typed(rb'(\[\s*)?\{\s*"', json_tables, text=True),
    "PC-Axis": _typed(
        rb"(%b|decimals|title|stub)\s*=[^;]*;\s*[\w-]+[=\[(]" % _PX_KEYWORDS,
        pc_axis_tables,
        text=True,
    ),
    "Stata": _package(rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01[\x00\x01]", "dta"),
    "SPSS": _package(rb"\$FL[23]@\(#\)", "sav"),
    "SPSS portable": _package(rb".{30,50}ASCII SPSS PORT FILE", "por"),
    "SAS": _package(rb"\x00{12}\xc2\xea\x81\x60", "sas7bdat"),
    "SAS transport": _package(rb"HEADER RECORD\*{7}LIB", "xport"),
    "R data": _typed(
        rb"RD[XAB][23]\r?\n|[XB]\n\x00*[\x02\x03]\x00|A\r?\n[23]\r?\n\d{6}\r?\n", r_tables
    ),
    "PDF": Format(b"%PDF", refusal=f"is a PDF, not a table. {_PUBLISHED}"),
    "SQLite": _unread(b"SQLite format 3", "an SQLite database"),
    "DuckDB": _unread(b".{8}DUCK[^ -~]", "a DuckDB database"),
    "Access": _unread(b"\x00\x01\x00\x00Standard (Jet|ACE)", "an Access database"),
    "dBase": _unread(
        rb"[\x03\x30\x83\x8b].[\x01-\x0c][\x01-\x1f].{8}\x00\x00",
        "a dBase table (.dbf)",
        "Give its shapefile, or save it as CSV.",
    ),
    "Feather": _unread(b"ARROW1\x00|FEA1|\xff{4}..\x00\x00", "a Feather or Arrow file"),
    "ORC": _unread(b"ORC[^ -~]", "an ORC file"),
    "Avro": _unread(b"Obj\x01", "an Avro file"),
    "HDF5": _unread(b"\x89HDF", "an HDF5 or NetCDF file"),
    "NetCDF": _unread(b"CDF[\x01\x02\x05]", "a NetCDF file"),
    "MATLAB": _unread(rb"MATLAB \d\.\d MAT", "a MATLAB file"),
    "NumPy": _unread(b"\x93NUMPY", "a NumPy array"),
    "pickle": _unread(b"\x80[\x02-\x05]", "a Python pickle"),
    "SAS catalog": _unread(
        rb"\x00{12}\xc2\xea\x81\x63|\*\*COMPRESSED\*\*",
        "a SAS catalog or CPORT file",
        "Give a .sas7bdat or .xpt file.",
    ),
    "FlatGeobuf": _unread(b"fgb\x03", "a FlatGeobuf file", "Save it as a GeoPackage."),
    "RTF": _unread(rb"\{\\rtf", "a document in rich text (RTF)", _PUBLISHED),
    "picture": _unread(
        b"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\\*\x00|MM\x00\\*", "a picture", _PUBLISHED
    ),
    "7z": _unread(b"7z\xbc\xaf", "a 7z archive", _UNPACK),
    "RAR": _unread(b"Rar!\x1a", "a RAR archive", _UNPACK),
    "tar": _unread(b".{257}ustar[\x00 ]", "a tar archive", _UNPACK),
    "Zstandard": _unread(rb"\x28\xb5\x2f\xfd", "packed with Zstandard", _UNPACK),
    "Git LFS": _unread(
        b"version https://git-lfs",
        "a Git LFS pointer",
        'Fetch the file itself with "git lfs pull".',
    ),
    "XML": Format(
        rb"<\?xml(?!.*<(!doctype )?html).*<(\w+:)?(workbook|kml|\w+data|featurecollection)\b",
        is_text=True,
        refusal="is XML (such as SDMX, KML or an XML spreadsheet), which is not read. "
        "Download it as CSV, or open it and save it as CSV or a GeoPackage.",
    ),
    "web page": Format(
        rb"<(!doctype|html|head|body|\?xml|!--|table|meta|div|script|style|title|h1)|mime-version:",
        is_text=True,
        refusal="is a web page (HTML or XML), not a table: the download probably led to an error "
        "or sign-in page. Download the file again, or open it and save it as CSV.",
    ),
    "empty": Format(rb"\Z", refusal="is empty. Download or save it again."),
    "text": Format(
        b"",
        (".csv", ".tsv"),
        sheets=text_sheets,
        top=text_sheets,
        obeys=("encoding", "delimiter", "header_row"),
    ),
}
READ_ENDINGS = tuple(ending for each in FORMATS.values() for ending in each.endings)


def format_of(head: bytes, name: str) -> str:
    """The first format that fits a file's first bytes. One that is not read is refused by name."""
    head = head[:HEAD]
    text = head.replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    fits = (k for k, f in FORMATS.items() if re.match(f.begins, text if f.is_text else head, re.S))
    if refusal := FORMATS[found := next(fits)].refusal:
        raise InputError(f"{name} {refusal}")
    return found
