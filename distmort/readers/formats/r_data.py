"""R's data files (.rds, .rda and .RData), read by rdata, which runs none of their code."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers.formats import limits
from distmort.readers.formats.files import File, damaged, needs_extra, wrong_encoding
from distmort.readers.formats.text import whole_bytes
from distmort.readers.formats.typed import TypedTable, with_value_labels
from distmort.readers.options import Reading


class _Labelled(NamedTuple):
    """A column that haven read from Stata, SPSS or SAS, with its value labels."""

    codes: Any
    labels: dict[Any, str]


def r_tables(file: File, reading: Reading) -> list[TypedTable]:
    """The file's data frames, and its matrices and arrays that have names along every side."""
    try:
        import rdata
    except ImportError:
        raise needs_extra(file.name, "R data", "r") from None
    content = whole_bytes(file)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            warnings.filterwarnings("error", "Exception while decoding")
            parsed = rdata.parser.parse_data(
                content, altrep_constructor_dict=_bounded_sequences(file.name, len(content))
            )
            objects = rdata.conversion.convert(
                _without_functions(parsed),
                constructor_dict=_constructors(),
                default_encoding=reading.encoding or parsed.extra.encoding or "utf-8",
            )
    except InputError:
        raise
    except UserWarning:
        raise wrong_encoding(file.name) from None
    except Exception as failure:  # rdata has no error of its own
        raise damaged(file.name, str(failure) or "it is not R data that can be read") from None
    if not (tables := list(_tables(file.name, objects))):
        held = f", only {listing(objects)}" if isinstance(objects, dict) and objects else ""
        raise InputError(f"{file.name} holds no data frame{held}. Save one with saveRDS().")
    return tables


def _without_functions(parsed: Any) -> Any:
    """A saved workspace less its functions, which rdata cannot always convert."""
    from rdata.parser import RObjectType

    pair = parsed.object
    while pair.info.type == RObjectType.LIST:
        first, pair = pair.value
        if first.info.type == RObjectType.CLO:
            first.info.type, first.attributes = RObjectType.NILVALUE, None
    return parsed


def _tables(name: str, content: Any) -> Iterator[TypedTable]:
    if isinstance(content, pd.DataFrame):
        frame = content.rename(columns=str)
        is_keyed = not all(str(row).isdecimal() for row in frame.index[:100])
        frame = frame.rename_axis("row name").reset_index(drop=not is_keyed)
        yield TypedTable(name, frame)
    elif isinstance(content, dict):
        for own, each in content.items():
            yield from _tables(str(own), each)
    elif getattr(content, "dims", None) and len(content.coords) == len(content.dims) > 1:
        yield TypedTable(name, content.to_series().rename("value").reset_index())


def _constructors() -> dict[Any, Any]:
    """How R's classes are built, with dates and haven's labelled columns beside rdata's own."""
    from rdata.conversion import DEFAULT_CLASS_MAP

    def date(days: Any, _: Mapping[str, Any]) -> Any:
        return pd.to_datetime(np.ma.filled(days.astype(float), np.nan), unit="D").to_numpy()

    def labelled(codes: Any, facts: Mapping[str, Any]) -> Any:
        named = facts["labels"].to_series() if hasattr(facts.get("labels"), "dims") else {}
        return _Labelled(codes, {code: str(label) for label, code in named.items()})

    def frame(columns: Mapping[str, Any], facts: Mapping[str, Any]) -> pd.DataFrame:
        if len(columns) < len(facts["names"]):
            raise ValueError("two columns of a data frame have the same name")
        labels = {str(n): c.labels for n, c in columns.items() if isinstance(c, _Labelled)}
        plain = {str(n): c.codes if isinstance(c, _Labelled) else c for n, c in columns.items()}
        plain = {n: c.to_numpy() if hasattr(c, "dims") else c for n, c in plain.items()}
        return with_value_labels(DEFAULT_CLASS_MAP["data.frame"](plain, facts), labels)

    return {**DEFAULT_CLASS_MAP, "Date": date, "haven_labelled": labelled, "data.frame": frame}


def _bounded_sequences(name: str, size: int) -> dict[bytes, Any]:
    """R keeps 1:n as three numbers, whatever n is. These refuse one that is past the limit."""
    from rdata.parser import DEFAULT_ALTREP_MAP

    unpacked = 0

    def bounded(build: Any) -> Any:
        def built(state: Any) -> Any:
            nonlocal unpacked
            unpacked += 8 * int(state.value[0])
            limits.check_unpacked(name, size, unpacked, limits.IN_MEMORY)
            return build(state)

        return built

    return {
        k: bounded(v) if k.startswith(b"compact_") else v for k, v in DEFAULT_ALTREP_MAP.items()
    }
