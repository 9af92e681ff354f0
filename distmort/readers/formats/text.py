"""Delimited text, streamed: its encoding, its delimiter and its cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, zip_longest

import numpy as np
import pyarrow as pa

from distmort.errors import InputError
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged
from distmort.readers.formats.grid import Grid, Sheet
from distmort.readers.formats.wonder import without_wonder_notes
from distmort.readers.options import Reading

FIRST_BLOCK, BLOCK = 1 << 18, 1 << 22
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def text_sheets(file: File, reading: Reading) -> list[Sheet]:
    """A text file's one sheet. Only its first block has been read."""
    remarks: list[str] = []
    blocks = _whole_rows(_decoded(file, reading.encoding, remarks), file.name)
    first = next(blocks, "")
    declared = re.match(r'"?sep=(.)"?[^\n\w]*\n', first)
    if declared:
        first = "\n" + first[declared.end() :]
    delimiter = reading.delimiter or (declared[1] if declared else _delimiter(first))
    sheet = Sheet(
        file.name, iter(()), delimiter=delimiter, optional=file.in_archive, remarks=remarks
    )
    sheet.grids = _grids(chain([first], blocks), delimiter, sheet)
    return [without_wonder_notes(sheet)]


def whole_bytes(file: File) -> bytes:
    """All the bytes of a format that is parsed in one piece."""
    assert file.path is not None
    size = file.path.stat().st_size
    limits.check_unpacked(file.name, size, size, limits.IN_MEMORY)
    return file.path.read_bytes()


def whole_text(content: bytes, name: str, encoding: str | None, remarks: list[str]) -> str:
    """Bytes as text, whose encoding is found as that of any text file is."""
    return "".join(_decoded(File(name, "text", None, io.BytesIO(content).read), encoding, remarks))


def _decoded(file: File, chosen: str | None, remarks: list[str]) -> Iterator[str]:
    block = file.read(FIRST_BLOCK)
    marked = next((name for mark, name in _MARKS.items() if block.startswith(mark)), None)
    encoding = marked or chosen or _unmarked(block)
    decoder, may_change = codecs.getincrementaldecoder(encoding)(), not (marked or chosen)
    line = 1
    while True:
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeError as failure:
            if not block:
                raise damaged(file.name, "it ends in the middle of a letter") from None
            line += block.count(b"\n", 0, getattr(failure, "start", 0))
            if not (may_change and _is_western(block)):
                raise InputError(
                    f"{file.name} line {line:,} is not {encoding} text. Save it as UTF-8, or name "
                    "its code page, as in --encoding cp1250."
                ) from None
            remarks.append(f"{file.name} was read as Windows-1252; --encoding names another.")
            encoding, may_change = "cp1252", False
            block = decoder.getstate()[0] + block
            decoder = codecs.getincrementaldecoder(encoding)()
            continue
        if not block:
            return
        if "\0" in text:
            raise damaged(file.name, "it has zero bytes, so it is no text, workbook or Parquet")
        may_change &= text.isascii()
        line += block.count(b"\n")
        yield text
        block = file.read(BLOCK)


def _unmarked(block: bytes) -> str:
    """The encoding of unmarked UTF-16, known by the zero byte beside each Latin letter."""
    head = block[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _is_western(block: bytes) -> bool:
    """Whether Windows-1252 is a fair reading: no unused bytes, runs of accents or UTF-8."""
    return not re.search(rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|\xc3[\xa0-\xbf]", block)


def _whole_rows(texts: Iterator[str], name: str) -> Iterator[str]:
    """Blocks that end where a row does, with \\n for every kind of line end."""
    rest = ""
    for more in texts:
        text = rest + more
        held = "\r" if text.endswith("\r") else ""
        if "\r" in text:
            text = re.sub(r"\r+\n|\r", "\n", text.removesuffix(held).replace("\r\n", "\n"))
        cut = _last_row_end(text)
        rest = text[cut:] + held
        if len(rest) > limits.LINE:
            raise InputError(
                f"{name} has a line longer than the limit of {limits.LINE >> 20} MB. "
                "Check that it is a table."
            )
        if cut:
            yield text[:cut]
    if rest := rest.replace("\r", "\n").rstrip("\x1a"):
        yield rest


def _last_row_end(text: str) -> int:
    """Just past the last line end that is outside quotes. A stray quote is passed over."""
    cut = last = text.rfind("\n") + 1
    quotes = text.count('"', 0, cut)
    for _ in range(100):
        if quotes % 2 == 0:
            return cut
        cut, later = text.rfind("\n", 0, cut - 1) + 1, cut
        quotes -= text.count('"', cut, later)
    return last


def _delimiter(text: str) -> str:
    """The mark that cuts most lines into the same number of cells."""
    lines = [line for line in text[: 1 << 16].split("\n")[:200] if line.strip()]

    def evenly_cut(mark: str) -> int:
        widths = Counter(len(row) for row in _split("\n".join(lines), mark, "") if len(row) > 1)
        return max(widths.values(), default=0)

    scores = {mark: evenly_cut(mark) for mark in "\t;|," if any(mark in line for line in lines)}
    best = max(scores.values(), default=0)
    if best < len(lines) / 2 and evenly_cut(" ") > max(2 * best, len(lines) / 2):
        return " "
    return next((mark for mark, score in scores.items() if score >= 0.8 * best > 0), ",")


def _split(text: str, delimiter: str, name: str) -> list[list[str]]:
    if delimiter == " ":
        text = "\n".join(map(_single_spaced, text.split("\n")))
    try:
        return list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        if not name:
            return []
        raise damaged(name, "a quotation mark is never closed") from None


def _single_spaced(line: str) -> str:
    """A line of columns lined up with spaces. A title, known by its commas, is one cell."""
    line = " ".join(line.split())
    return f'"{line}"' if ", " in line and '"' not in line else line


def _grids(blocks: Iterator[str], delimiter: str, sheet: Sheet) -> Iterator[Grid]:
    done, width, name = 0, 0, sheet.file
    for text in blocks:
        sheet.ends_abruptly = not text.endswith("\n")
        if not text or text.isspace():
            done += text.count("\n")
            continue
        limits.check_size(
            name, done, text.count(delimiter, 0, text.find("\n")) * (delimiter != " ")
        )
        columns = _regular(text, delimiter, width) if len(text) > FIRST_BLOCK else None
        if columns is None:
            rows = _split(text, delimiter, name)
            _check_ending(text, rows, delimiter, width, done, name)
            limits.check_size(name, len(rows), max(map(len, rows)), limits.SHEET_CELLS)
            width = Counter(map(len, filter(None, rows))).most_common(1)[0][0]
            columns = [pa.array(cells, pa.utf8()) for cells in zip_longest(*rows, fillvalue="")]
        yield Grid(columns, np.arange(done + 1, done + 1 + len(columns[0])))
        done += len(columns[0])


def _regular(text: str, delimiter: str, width: int) -> list[pa.Array] | None:
    """The columns of a block whose rows all have `width` cells, read by Arrow."""
    from pyarrow import csv as arrow

    quoted = '"' in text
    if not width or delimiter == " " or (quoted and (text.count('"') % 2 or ' "' in text)):
        return None
    names, content = [str(j) for j in range(width)], text.encode()
    try:
        table = arrow.read_csv(
            pa.BufferReader(content),
            arrow.ReadOptions(column_names=names, use_threads=False, block_size=len(content) + 1),
            arrow.ParseOptions(
                delimiter=delimiter, newlines_in_values=quoted, ignore_empty_lines=False
            ),
            arrow.ConvertOptions(column_types=dict.fromkeys(names, pa.utf8()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    return [c.chunk(0) if c.num_chunks == 1 else c.combine_chunks() for c in table.columns]


def _check_ending(
    text: str, rows: list[list[str]], delimiter: str, width: int, done: int, name: str
) -> None:
    """Refuse a block that ends inside quotes, or in the middle of a row."""
    last = f"row {done + len(rows):,}"
    if text.count('"') % 2 and _split(text + "\n\n", delimiter, name)[-1]:
        raise damaged(name, f"a quotation mark in {last} is never closed")
    if not text.endswith("\n") and len(rows[-1]) < width and not _is_remark(rows[-1]):
        raise damaged(name, f"it stops in the middle of {last}")


def _is_remark(row: list[str]) -> bool:
    return (len(row) == 1 and not re.fullmatch(r"\w*\d\w*", row[0])) or any(
        cell.count(" ") > 2 or ":" in cell for cell in row
    )
