"""The reading options, for counts that pass through no reader: each is obeyed or refused."""

from collections.abc import Collection, Mapping
from typing import Any

from pandas.api.types import is_numeric_dtype

from distmort.core.schema import MEASURES
from distmort.counts.cautions import caution
from distmort.errors import InputError
from distmort.readers import Reading
from distmort.readers.layout.labels import KEEP
from distmort.readers.obeying import obey
from distmort.readers.options import SKIP
from distmort.readers.vocabulary import fold

_NAME_COLUMNS = ("only", "columns", "sum")
_OTHERS = ("labels", "marks", "given")


def for_store(reading: Reading, columns: Collection[str], shared: bool) -> None:
    """Refuse what is meant for a store. The options may be `shared` with tables that are read."""
    _refuse(
        {name: getattr(reading, name) for name in (*_NAME_COLUMNS, *_OTHERS)},
        columns,
        shared,
        "a store",
    )


def for_dask(reading: Reading, columns: Collection[str], shared: bool) -> Reading:
    """The options that a Dask frame obeys: those that choose its rows, and do not change them."""
    keys = set(map(fold, map(str, columns))) - {"age"}
    only = {key: label for key, label in reading.only.items() if fold(key) in keys}
    summed = [key for key in reading.sum if fold(key) in keys]
    labels = {
        label: new
        for label, new in reading.labels.items()
        if new in (KEEP, SKIP) and (fold(label.partition(":")[0]) in keys or ":" not in label)
    }
    obeyed = Reading(only=only, sum=summed, labels=labels)
    left = {
        name: _without(getattr(reading, name), getattr(obeyed, name))
        for name in (*_NAME_COLUMNS, *_OTHERS)
    }
    _refuse(left, columns, shared, "a Dask frame")
    for option in ("only", "labels"):  # the gate says so if they then find nothing
        for entry in getattr(obeyed, option):
            obey(option, entry)
    return obeyed.wanting(reading.wanted)


def for_numbers(reading: Reading, dtypes: Mapping[Any, Any], shared: bool) -> None:
    """Refuse a decimal mark for counts that are numbers already."""
    if reading.decimal and not shared and all(is_numeric_dtype(dtypes.get(m)) for m in MEASURES):
        raise InputError('"decimal" is for text, and the counts are numbers already. Leave it out.')


def _without(entries: Any, obeyed: Collection[str]) -> dict[str, Any]:
    meanings = entries if isinstance(entries, Mapping) else dict.fromkeys(entries)
    return {entry: meaning for entry, meaning in meanings.items() if entry not in obeyed}


def _refuse(options: Mapping[str, Any], columns: Collection[str], shared: bool, kind: str) -> None:
    own = set(map(fold, map(str, columns)))
    for option, entries in options.items():
        for entry in entries:
            if option == "labels" and entries[entry] != SKIP:
                obey(option, entry)  # it would change no total, so the warning below is enough
            elif not shared or (option in _NAME_COLUMNS and fold(entry) in own):
                raise InputError(
                    f'"{option}" names "{entry}", but it acts on files and the counts are {kind}. '
                    'Use "years", "sex", "ages" or "by", or change the counts themselves.'
                )
        if entries and option in _OTHERS:
            caution(
                [f'"{option}" acts on files only, and leaves the counts of {kind} as they are.']
            )
