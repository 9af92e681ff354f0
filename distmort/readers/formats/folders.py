"""The files of a folder or glob that hold its table, on a disk or in a bucket."""

import glob
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from urllib.parse import unquote

from distmort.errors import InputError
from distmort.readers.formats import downloads
from distmort.readers.formats.files import NOT_TABLES, needs_extra, opened
from distmort.readers.formats.known import FORMATS, READ_ENDINGS

_NOT_READ_ALONE = re.compile(r"^~\$|\.(shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\.xml|sas7bcat)$", re.I)
_NOT_DATA = re.compile(
    r"(^|/)(_temporary/|_delta_log/|\.[^/=]+/|__MACOSX/|_(common_)?metadata$|\._|\.[^/]*(?<!\.parquet)$)"
)
"""Where writers keep Parquet that is no part of the table: unfinished files, logs and summaries."""
DELTA_LOG = "_delta_log"
_LOGS = {
    "a Delta": re.compile(rf"(^|/){DELTA_LOG}/"),
    "an Iceberg": re.compile(r"(^|/)metadata/[^/]+\.metadata\.json(\.gz)?$"),
    "a Hudi": re.compile(r"(^|/)\.hoodie/"),
}


def files_on_disk(address: str) -> list[str]:
    """The files of a path, folder or glob, less Excel's lock files and companions."""
    if (path := Path(address).expanduser()).exists() and not path.is_dir():
        return [str(path)]
    matches = [path] if path.is_dir() else map(Path, glob.glob(str(path), recursive=True))  # noqa: PTH207
    paths = {p for each in matches for p in (_in_folder(each) if each.is_dir() else [each])}
    return [str(path) for path in _current(paths) if not _NOT_READ_ALONE.search(path.name)]


def files_at_url(address: str) -> list[str]:
    """The addresses that a URL names: itself, or the files of a bucket's folder or glob."""
    if downloads.is_web(address):
        return [address]
    sizes = downloads.bucket_files(address)
    top = address.rstrip("/").partition("*")[0].rfind("/") + 1
    folders = {url[: sign.start()] for url in sizes for sign in re.finditer("/", url)}
    urls = [url for url in sizes if url not in folders and not url.endswith(("/", "_$folder$"))]
    if urls == [address]:
        return urls
    for kind, log in _LOGS.items():
        if any(map(log.search, urls)):
            raise _log_refused(address[top:], kind)
    if downloads.has_delta_log(address[: top - 1] if "*" in address else address.rstrip("/")):
        raise _log_refused(address[top:], "a Delta")
    start = top if "*" in address else len(address.rstrip("/")) + 1
    named = {url[start:]: url for url in urls if sizes[url] or url.lower().endswith(READ_ENDINGS)}
    return [named[name] for name in _tables(named, lambda name: downloads.head(named[name]))]


def _in_folder(folder: Path) -> list[Path]:
    def head(name: str) -> bytes:
        with opened(folder / name, name) as stream:
            return stream.read(4)

    names = [path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()]
    for kind in ("an Iceberg", "a Hudi"):
        if any(map(_LOGS[kind].search, names)):
            raise _log_refused(folder.name, kind)
    return [folder / name for name in _tables(names, head)]


def _tables(names: Iterable[str], head: Callable[[str], bytes]) -> list[str]:
    """The files that may be tables: Parquet, whatever its name, and beside it only named tables."""
    names = [name for name in names if not _NOT_DATA.search(name)]
    parquet = {name for name in names if name.lower().endswith(".parquet")}
    unnamed = (name for name in names if not name.lower().endswith(READ_ENDINGS))
    parquet |= {name for name in unnamed if head(name) == FORMATS["Parquet"].begins}
    others = [name for name in names if name not in parquet and not NOT_TABLES.search(name)]
    return [*parquet, *(n for n in others if not parquet or n.lower().endswith(READ_ENDINGS))]


def _current(paths: set[Path]) -> set[Path]:
    """The files, less those that a Delta table keeps for its past versions."""
    above = {
        folder for own in {p.absolute().parent for p in paths} for folder in (own, *own.parents)
    }
    for table in sorted(folder for folder in above if (folder / DELTA_LOG).is_dir()):
        live = _delta_files(table)
        paths = {p for p in paths if not p.absolute().is_relative_to(table) or p.resolve() in live}
    return paths


def _delta_files(folder: Path) -> set[Path]:
    """The files of a Delta table's latest version, if they hold its rows and nothing else."""
    try:
        from deltalake import DeltaTable
    except ImportError:
        raise needs_extra(folder.name, "a Delta table", "delta") from None
    try:
        table = DeltaTable(folder)
        features = set(table.protocol().reader_features or ()) - {"timestampNtz", "columnMapping"}
        facts = table.metadata()
        names = table.get_add_actions().column("path").to_pylist()
    except Exception as failure:  # deltalake's errors share no base
        reason = str(failure).partition("\n")[0]
        raise InputError(
            f"The log of the Delta table {folder.name} cannot be read ({reason}). "
            "Copy the whole table again, or export it as plain Parquet."
        ) from None
    paths = {(folder / unquote(name)).resolve() for name in names}
    is_plain = facts.configuration.get("delta.columnMapping.mode", "none") == "none"
    is_plain &= all(
        f"{key}=" in name for key in facts.partition_columns for name in map(unquote, names)
    )
    if features or not is_plain:
        raise _log_refused(folder.name, "a Delta")
    for lost in sorted(path for path in paths if not path.exists())[:1]:
        raise InputError(f"The Delta table {folder.name} lacks {lost.name}. Copy it all again.")
    return paths


def _log_refused(name: str, kind: str) -> InputError:
    return InputError(
        f"{name} is {kind} table, whose files may hold rows that its log has deleted. "
        "Export its current version as plain Parquet, and give that."
    )
