"""The data files of Stata, SPSS and SAS, read by ReadStat, with their value labels applied."""

import codecs
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from distmort.errors import InputError
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged, sas_catalogs, wrong_encoding
from distmort.readers.formats.typed import TypedTable, with_value_labels
from distmort.readers.options import Reading

_XPORT_RECORD = 80
_STATA_ENDING = 4096


def package_tables(file: File, reading: Reading, kind: str) -> list[TypedTable]:
    """The one table of a file. `kind` ends the name of pyreadstat's function for it."""
    import pyreadstat

    assert file.path is not None
    read, size = getattr(pyreadstat, f"read_{kind}"), file.path.stat().st_size
    options: dict[str, Any] = {"user_missing": True} if kind == "sav" else {}
    if reading.encoding and kind != "por":
        options["encoding"] = _for_iconv(reading.encoding)
    if kind == "xport" and size % _XPORT_RECORD:
        raise damaged(file.name, "its last record is not whole")
    with _naming_failure(file.name):
        _, facts = read(str(file.path), metadataonly=True, **options)
        width = sum(max(n or 0, 8) for n in facts.variable_storage_width.values()) or 8
        limits.check_unpacked(file.name, size, (facts.number_rows or 0) * width, limits.IN_MEMORY)
        stated, most = facts.number_rows, limits.most_unpacked(size, limits.IN_MEMORY) // width + 1
        frame, facts = read(str(file.path), row_limit=0 if stated else most, **options)
        limits.check_unpacked(file.name, size, len(frame) * width, limits.IN_MEMORY)
        labels = dict(facts.variable_value_labels)
        if kind == "sas7bdat":
            labels = _sas_labels(file.path, facts.variable_to_label, options)
    if stated and len(frame) != stated:
        raise damaged(file.name, f"it has {len(frame):,} of its {stated:,} rows")
    if kind == "dta":
        _check_stata_ending(file, set(facts.variable_to_label.values()) - {*facts.value_labels})
    _blank_missing(frame, facts.missing_ranges, labels)
    return [TypedTable(file.name, with_value_labels(frame, labels))]


def _check_stata_ending(file: File, unread: set[str]) -> None:
    """Refuse a file that was cut among its value labels, which come last.

    New files have a closing tag. In old ones, the only sign is a set of labels that is `unread`.
    """
    assert file.path is not None
    with file.path.open("rb") as stream:
        is_tagged = stream.read(11) == b"<stata_dta>"
        stream.seek(max(file.path.stat().st_size - _STATA_ENDING, 0))
        ending = stream.read()
    if is_tagged and b"</stata_dta>" not in ending:
        raise damaged(file.name, "it has no closing tag")
    if not is_tagged and unread:
        raise InputError(
            f'{file.name} names the value labels "{min(unread)}" but lacks them, so it may be '
            "truncated. Download it again, or save it from Stata 13 or later."
        )


def _blank_missing(frame: pd.DataFrame, ranges: dict[str, Any], labels: dict[str, Any]) -> None:
    """Empty the cells that SPSS takes as missing, but for those that a label explains."""
    for name, spans in ranges.items():
        for span in spans:
            missing = frame[name].between(span["lo"], span["hi"])
            frame[name] = frame[name].mask(missing & ~frame[name].isin(labels.get(name, ())))


def _sas_labels(path: Path, formats: dict[str, str], options: dict[str, Any]) -> dict[str, Any]:
    """Each column's labels, from the catalog of formats that lies beside the file."""
    import pyreadstat

    for catalog in sas_catalogs(path)[:1]:
        known = pyreadstat.read_sas7bcat(str(catalog), **options)[1].value_labels
        return {name: known[own] for name, own in formats.items() if own in known}
    return {}


def _for_iconv(encoding: str) -> str:
    name = codecs.lookup(encoding).name
    return name.replace("iso8859", "iso-8859").replace("_", "-").removesuffix("-sig").upper()


@contextmanager
def _naming_failure(name: str) -> Iterator[None]:
    import pyreadstat

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, ValueError, OverflowError) as why:
        if isinstance(why, UnicodeError) or "encoding" in str(why) or "character set" in str(why):
            raise wrong_encoding(name) from None
        raise damaged(name, why) from None
