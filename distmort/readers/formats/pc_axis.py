"""PC-Axis (.px), in which the Nordic, Spanish, Swiss and Irish offices publish their cubes."""

import codecs
import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.readers.formats.cubes import Cube, Dimension, cube_size
from distmort.readers.formats.files import File, damaged
from distmort.readers.formats.text import whole_bytes, whole_text
from distmort.readers.formats.typed import TypedTable
from distmort.readers.options import Reading

_QUOTED = r'"[^"]*+"'
_STATEMENT = re.compile(
    rf'\s*+([\w.-]++)\s*+(\[[\w-]++\])?\s*+(?:\(((?:{_QUOTED}|[^")])*+)\))?\s*+=((?:{_QUOTED}|[^";])*+);'
)
_DATA = re.compile(r"\s*DATA\s*=")
_ITEM = re.compile(rf'(?:{_QUOTED}\s*)+|[^\s,"]+')
_CELL = re.compile(rf'{_QUOTED}|[^\s,;"]+')
_NIL = "-"

_Keywords = dict[tuple[str, ...], list[str]]
"""The items of each statement in the file's first language, by its keyword and then its keys."""


def pc_axis_tables(file: File, reading: Reading) -> list[TypedTable]:
    """The file's one table. Its "-" is zero, as the format lays down, unless `marks` has it."""
    content, remarks = whole_bytes(file), list[str]()
    text = whole_text(content, file.name, reading.encoding or _code_page(content), remarks)
    keywords, data = _parse(text, file.name)
    names = [*keywords.get(("STUB",), ()), *keywords.get(("HEADING",), ())]
    dimensions = [_dimension(name, keywords, file.name) for name in names]
    if not dimensions:
        raise damaged(file.name, "it has no STUB or HEADING")
    keyed = [keywords["KEYS", name][0] for name in names if ("KEYS", name) in keywords]
    cells, written = _cells(data, dimensions, keyed, file.name)
    if keyed and not data.rstrip().endswith(";"):
        remarks.append(
            f"{file.name} lacks its last semicolon. If it is truncated, zeros are false."
        )
    values = _numbers(written)
    if _NIL not in reading.marks:
        values[written == _NIL] = 0
    marks = {i: written[i] for i in np.flatnonzero(np.isnan(values)).tolist()}
    title, unit = (" ".join(keywords.get((key,), ())) for key in ("TITLE", "UNITS"))
    return [Cube(title, dimensions, cells, values, marks, unit).table(file.name, remarks)]


def _code_page(content: bytes) -> str | None:
    """The declared code page, unless the file is in UTF-8, as many are whatever they declare."""
    try:
        content.decode()
    except UnicodeError:
        declared = re.search(rb'CODEPAGE\s*=\s*"([\w-]+)"', content)
        try:
            name = codecs.lookup(declared[1].decode()).name if declared else None
            if name:
                "a".encode(name)  # fails unless it is a codec of text
            return "cp1252" if name == "iso8859-1" else name
        except (LookupError, UnicodeError):
            return None
    return None


def _parse(text: str, name: str) -> tuple[_Keywords, str]:
    keywords, at = _Keywords(), 0
    while not (data := _DATA.match(text, at)):
        if not (found := _STATEMENT.match(text, at)):
            line = text.count("\n", 0, at) + 2
            raise damaged(name, f"line {line:,} is no PC-Axis statement")
        keyword, language, keys, value = found.groups("")
        if not language:
            keywords[keyword.upper(), *_items(keys)] = _items(value)
        at = found.end()
    rest = text[data.end() :].rstrip("\x1a")
    if not re.search(r"[;\s]", rest[-1:]):
        raise damaged(name, "its DATA does not end with a semicolon")
    return keywords, rest


def _items(value: str) -> list[str]:
    """The items of a list. Quoted texts with no comma between them are one, cut for its length."""
    return [
        "".join(re.findall(r'"([^"]*)"', item) or item).strip() for item in _ITEM.findall(value)
    ]


def _dimension(name: str, keywords: _Keywords, file: str) -> Dimension:
    labels = keywords.get(("VALUES", name)) or keywords.get(("CODES", name))
    if not labels:
        raise damaged(file, f'it has no VALUES for "{name}"')
    codes = keywords.get(("CODES", name), [])
    codes = codes if len(set(codes)) == len(codes) == len(labels) else labels
    if keywords.get(("CONTVARIABLE",)) == [name]:
        units = [" ".join(keywords.get(("UNITS", label), ())) for label in labels]
        return Dimension(name, labels, codes, "metric", units if any(units) else ())
    role = "time" if ("TIMEVAL", name) in keywords else "geo" if ("MAP", name) in keywords else ""
    return Dimension(name, labels, codes, role)


def _cells(
    data: str, dimensions: Sequence[Dimension], keyed: Sequence[str], name: str
) -> tuple[Ints, np.ndarray]:
    """The cells and their text. With KEYS, rows begin with their labels, and absent ones are 0."""
    written = np.array([cell.strip('"') for cell in _CELL.findall(data)], object)
    size = cube_size(name, dimensions)
    if not keyed:
        if len(written) != size:
            raise damaged(name, f"it has {len(written):,} values for {size:,} cells")
        return np.arange(size), written
    across = cube_size(name, dimensions[len(keyed) :])
    if len(written) % (len(keyed) + across):
        raise damaged(name, "its last row of DATA is not whole")
    rows = written.reshape(-1, len(keyed) + across)
    numbers = np.zeros(len(rows), np.int64)
    for j, (kind, dimension) in enumerate(zip(keyed, dimensions, strict=False)):
        known = dimension.codes if kind.upper() == "CODES" else dimension.labels
        place = {label: i for i, label in enumerate(known)}
        at = np.array([place.get(key.strip(), -1) for key in rows[:, j]], np.int64)
        if (at < 0).any():
            raise damaged(name, f'"{rows[np.argmin(at), j]}" is no value of "{dimension.name}"')
        numbers = numbers * len(known) + at
    if len(np.unique(numbers)) < len(rows):
        raise InputError(f"{name} has two rows of DATA with the same keys. Remove one.")
    whole = np.full((size // across, across), "0", object)
    whole[numbers] = rows[:, len(keyed) :]
    return np.arange(size), whole.ravel()


def _numbers(written: np.ndarray) -> Floats:
    codes, distinct = pd.factorize(written)
    numbers = np.asarray(pd.to_numeric(distinct, errors="coerce"), float)
    return np.where(np.isfinite(numbers), numbers, np.nan)[codes]
