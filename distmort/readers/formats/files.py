"""Files: their names, their bytes and the errors of reading them."""

import hashlib
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from distmort.errors import InputError
from distmort.store.folder import is_url, without_secrets

NOT_TABLES = re.compile(
    r"(^|/)((\.|~\$|_)[^/]*$|_temporary/|\.\w)|__MACOSX|\.(pdf|docx?|html?|xml|md|png|jpe?g)$", re.I
)
SHAPEFILE_COMPANIONS = (".dbf", ".shx", ".prj", ".cpg")


@dataclass(frozen=True)
class File:
    """An unpacked file. `read(n)` streams text, and the other formats are at `path`.

    `format` names a row of `known.FORMATS`. `keys` are those that its folders' names give.
    """

    name: str
    format: str
    path: Path | None
    read: Callable[[int], bytes]
    in_archive: bool = False
    keys: Mapping[str, str] = field(default_factory=dict)


def name_of(address: str) -> str:
    """A file's name, for messages. It holds no password or token."""
    if is_url(address):
        return without_secrets(address).rstrip("/").rpartition("/")[2]
    return Path(address).name


def sha256_of(path: Path) -> str:
    """The hash of a file's bytes."""
    with opened(path, path.name) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


@contextmanager
def naming_damage(name: str) -> Iterator[None]:
    """Turn the failures of unpacking into one error."""
    try:
        yield
    except (
        EOFError,
        zlib.error,
        lzma.LZMAError,
        zipfile.BadZipFile,
        OSError,
        RuntimeError,
    ) as failure:
        if getattr(failure, "errno", None) not in (None, 22):
            raise
        raise damaged(name, failure) from None


def damaged(name: str, reason: object) -> InputError:
    """The error for a file that stops short or is corrupt."""
    reason = (str(reason).splitlines() or ["it cannot be read"])[0].rstrip(". ")[:160]
    return InputError(f"{name} is truncated or damaged ({reason}). Download or save it again.")


def opened(path: Path, name: str) -> Any:
    """A stream of a file's bytes."""
    try:
        return path.open("rb")
    except OSError as failure:
        raise InputError(
            f"Cannot open {name}: {failure.strerror}. Check that it is there and may be read."
        ) from None


def sas_catalogs(path: Path) -> list[Path]:
    """The catalogs of value labels that lie beside a SAS file: its own, and then the folder's."""
    beside = path.with_suffix(".sas7bcat"), path.with_name("formats.sas7bcat")
    return [catalog for catalog in dict.fromkeys(beside) if catalog.exists()]


def companions(path: Path) -> list[Path]:
    """The files beside a shapefile or a SAS file that are read with it."""
    if path.suffix.lower() == ".shp":
        endings = [*SHAPEFILE_COMPANIONS, *map(str.upper, SHAPEFILE_COMPANIONS)]
        return [beside for ending in endings if (beside := path.with_suffix(ending)).exists()]
    return sas_catalogs(path) if path.suffix.lower() == ".sas7bdat" else []


def needs_extra(name: str, what: str, extra: str) -> InputError:
    """The error for a format whose library is not installed."""
    return InputError(f'{name} is {what}. To read it, run: pip install "distmort[{extra}]"')


def wrong_encoding(name: str) -> InputError:
    """The error for a file whose text cannot be decoded."""
    return InputError(
        f"The text of {name} is not in the encoding that was expected. "
        "Name its code page, as in --encoding cp1252."
    )
