"""Unpacking of zip, gzip, bzip2 and xz files, within the limits on size."""

import bz2
import gzip
import io
import lzma
import re
import tempfile
import zipfile
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.readers.formats.files import NOT_TABLES, File, naming_damage, opened
from distmort.readers.formats.known import HEAD, format_of

_DEEPEST = 2
_PACKERS: dict[str, Any] = {"gzip": gzip, "bzip2": bz2, "xz": lzma}
_DOCUMENTS = {
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "Index/Document.iwa": "a file of Apple's Numbers or Pages",
    "doc.kml": "a KMZ map",
}


def unpack(
    path: Path, name: str, depth: int = 0, in_archive: bool = False
) -> Generator[File, None, None]:
    """The file itself, or each file packed in it. One lasts until the next is asked for."""
    with opened(path, name) as stream:
        kind = format_of(stream.peek(HEAD), name)
        if kind not in ("zip", *_PACKERS):
            yield File(name, kind, path, stream.read, in_archive)
        elif depth > _DEEPEST:
            raise InputError(f"{name} has archives within archives. Unpack it first.")
        elif kind in _PACKERS:
            with _PACKERS[kind].open(stream) as packed:
                yield from _member(
                    packed, re.sub(r"\.(gz|bz2|xz)$", "", name), path, depth, in_archive
                )
        else:
            yield from _unzip(path, name, depth, in_archive)


def _unzip(path: Path, name: str, depth: int, in_archive: bool) -> Iterator[File]:
    with naming_damage(name):
        archive = zipfile.ZipFile(path)
    with archive:
        members = sorted(archive.infolist(), key=lambda member: member.filename)
        names = {member.filename for member in members}
        if document := _document(archive, name):
            raise InputError(f"{name} is {document}, which is not read. Save its table as CSV.")
        is_workbook = bool(names & {"[Content_Types].xml", "content.xml"})
        most = limits.IN_MEMORY if is_workbook else limits.UNPACKED_TEXT
        limits.check_unpacked(name, path.stat().st_size, sum(m.file_size for m in members), most)
        if len(members) > limits.MEMBERS:
            raise InputError(f"{name} holds more than the limit of {limits.MEMBERS:,} files.")
        if is_workbook or any(member.lower().endswith(".shp") for member in names):
            kind = "workbook" if is_workbook else "shapefile"
            yield File(name, kind, path, lambda _: b"", in_archive)
            return
        tables = [m for m in members if m.file_size and _may_be_table(m.filename)]
        if not tables:
            raise InputError(f"{name} holds no table, only {listing(names) or 'nothing'}.")
        for member in tables:
            with naming_damage(name):
                stream = archive.open(member)
            with stream:
                yield from _member(stream, f"{name}/{member.filename}", path, depth, True)


def _document(archive: zipfile.ZipFile, name: str) -> str | None:
    """What a zip file is, if it is a document."""
    names = archive.namelist()
    if "mimetype" in names:
        with naming_damage(name), archive.open("mimetype") as stream:
            if re.search(rb"opendocument\.(text|presentation)", stream.read(100)):
                return "an OpenDocument text or presentation"
    return next((kind for member, kind in _DOCUMENTS.items() if member in names), None)


def _may_be_table(member: str) -> bool:
    if "_delta_log/" in member:
        raise InputError(f"{member} is part of a Delta table. Unpack it, and give its folder.")
    return not NOT_TABLES.search(re.sub(r"(^|/)_(?=[^/]*\.parquet$)", r"\1", member))


def _member(stream: Any, name: str, archive: Path, depth: int, in_archive: bool) -> Iterator[File]:
    """A packed file. Text is streamed, and other formats are unpacked to a temporary file."""
    packed, stream = archive.stat().st_size, io.BufferedReader(stream, HEAD)

    def read(size: int) -> bytes:
        with naming_damage(name):
            block = stream.read(size)
        limits.check_unpacked(name, packed, stream.tell(), limits.UNPACKED_TEXT)
        return block

    with naming_damage(name):
        head = stream.peek(HEAD)
    if format_of(head, name) == "text":
        yield File(name, "text", None, read, in_archive)
        return
    with tempfile.TemporaryDirectory(prefix="distmort-") as folder:
        path = Path(folder, "member")
        with path.open("wb") as target:
            while block := read(1 << 22):
                target.write(block)
        yield from unpack(path, name, depth + 1, in_archive)
