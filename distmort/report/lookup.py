"""The data behind the page's look-up: every place's figures, in columns that are quick to load.

A `level` lists places. A `series` holds one measure, for one stratum, of each place of a level, as
whole numbers: 83.4 is 834 with one digit.
"""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.labelled_array import as_text
from distmort.core.schema import TIMES
from distmort.report.atlas import Atlas
from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Chapter, Readings
from distmort.report.formatting import (
    Measure,
    capital,
    key_phrase,
    key_value,
    noun,
    plural,
    stratum,
)
from distmort.report.keys import count, latest, split
from distmort.report.result import Section

MOST_BYTES = 12_000_000
_MOST_STRATA = 40


@dataclass(frozen=True, eq=False)
class _Series:
    """One measure's `rows` by place. Series of one `kind` at two levels can stand side by side."""

    level: str
    topic: str
    measure: Measure
    whom: str
    kind: str
    rows: pd.DataFrame


def lookup_data(chapters: Sequence[tuple[Section, Chapter]], atlas: Atlas) -> dict[str, Any] | None:
    """What the page's script needs, or None if no table is by place."""
    found = [
        series
        for section, chapter in chapters
        for readings in chapter.readings
        for series in _series(section, chapter.title, readings, atlas)
    ]
    if not found:
        return None
    found.sort(key=lambda series: series.measure.column != "ex")  # life expectancy leads
    codes: dict[str, pd.Index] = {}
    for series in found:
        known = codes.get(series.level, series.rows.index)
        codes[series.level] = (
            known if known.equals(series.rows.index) else known.union(series.rows.index)
        )
    levels = {level: _level(level, places, atlas) for level, places in codes.items()}
    notes: dict[str, int] = {"": 0}
    kinds = list(dict.fromkeys(series.kind for series in found))
    columns = [_columns(s, codes[s.level], notes) | {"kind": kinds.index(s.kind)} for s in found]
    kept = _within_size(columns, MOST_BYTES - len(_compact(levels)))
    return {
        "levels": levels,
        "series": kept,
        "notes": list(notes),
        "region": atlas.region,
        "regionNoun": noun(atlas.region or ""),
        "leftOut": len(columns) - len(kept),
    }


def as_script(data: Any) -> str:
    """JSON in which no text can end the script element that holds it.

    >>> as_script(["</script>"])
    '["\\\\u003c/script>"]'
    """
    return _compact(data).replace("<", "\\u003c")


def _series(section: Section, topic: str, readings: Readings, atlas: Atlas) -> Iterator[_Series]:
    table, keys, measure = latest(readings.table), readings.keys, readings.measure
    if (level := atlas.level_of(table, keys)) is None:
        return
    others = [
        key for key in keys if key != level.key and not _follows(table, key, level.key, atlas)
    ]
    if count(table, others) > _MOST_STRATA or not table[measure.column].notna().any():
        return
    given = [
        key_phrase(k, v)
        for k in ("sex", "ages")
        if (v := section.options.get(k)) and k not in table
    ]
    if set(TIMES).isdisjoint(table.columns):
        given.append(phrases.when(section, table))
    options = {k: v for k, v in section.options.items() if k not in ("by", "periods", "years")}
    for values, rows in split(table.dropna(subset=level.key), others):
        whom = ", ".join(filter(None, [stratum(values, others), *given]))
        kind = _compact([section.analysis, options, measure.label, whom])
        rows = rows.set_index(as_text(rows[level.key]))
        yield _Series(level.column, topic, measure, capital(whom) or "Everyone", kind, rows)


def _follows(table: pd.DataFrame, key: str, place: str, atlas: Atlas) -> bool:
    """Whether a key is a trait of each place, as a district's region is, and so splits none."""
    return key in atlas.areas and bool((table.groupby(place)[key].nunique() <= 1).all())


def _level(level: str, codes: pd.Index, atlas: Atlas) -> dict[str, Any]:
    def of_places(values: pd.Series) -> pd.Series:
        return values.set_axis(as_text(values.index)).reindex(codes)

    def coded(values: pd.Series) -> dict[str, list[Any]]:
        index, labels = pd.factorize(of_places(values))
        return {"labels": [key_value("", label) for label in labels], "index": index.tolist()}

    facts: dict[str, Any] = {
        "noun": noun(level),
        "plural": plural(noun(level)),
        "codes": list(codes),
    }
    facts["names"] = of_places(atlas.names(level)).fillna("").tolist()
    larger = [name for name in atlas.levels[1:] if name != level and not atlas.names(name).empty]
    facts["within"] = [
        coded(atlas.parents(level, name).map(atlas.names(name)))
        for name in larger
        if name != atlas.region and atlas.areas[name].nunique() < atlas.areas[level].nunique()
    ]
    if atlas.region and atlas.region != level:
        regions = coded(atlas.parents(level, atlas.region))
        names = atlas.names(atlas.region).rename(lambda code: key_value("", code))
        facts["region"] = regions | {"names": [names.get(code, code) for code in regions["labels"]]}
    return facts


def _columns(series: _Series, codes: pd.Index, notes: dict[str, int]) -> dict[str, Any]:
    rows, measure = series.rows.reindex(codes), series.measure
    facts: dict[str, Any] = {
        "level": series.level,
        "topic": series.topic,
        "measure": measure.label,
        "whom": series.whom,
        "digits": measure.digits,
    }
    for name, column in zip(("value", "lower", "upper"), measure.columns, strict=True):
        if column in rows:
            facts[name] = _whole(rows[column], measure.digits)
    if "note" in rows and (texts := rows["note"].fillna("")).ne("").any():
        index, distinct = pd.factorize(texts)
        facts["note"] = np.array([notes.setdefault(t, len(notes)) for t in distinct])[
            index
        ].tolist()
    return facts


def _whole(values: pd.Series, digits: int) -> list[int | None]:
    scaled = np.rint(values.to_numpy(float, na_value=np.nan) * 10**digits)
    known = np.abs(scaled) < 1e15
    return np.where(
        known, np.where(known, scaled, 0).astype(np.int64).astype(object), None
    ).tolist()  # type: ignore[call-overload]


def _within_size(columns: list[dict[str, Any]], room: int) -> list[dict[str, Any]]:
    """The series that fit the page. Measures with the most strata lose their last ones first."""
    seen: dict[tuple[str, str], int] = {}
    turns = []
    for column in columns:
        key = column["topic"], column["measure"]
        turns.append(seen.setdefault(key, 0))
        seen[key] += 1
    kept = set()
    for n in sorted(range(len(columns)), key=turns.__getitem__):
        if (size := len(_compact(columns[n]))) <= room:
            kept.add(n)
            room -= size
    return [column for n, column in enumerate(columns) if n in kept]


def _compact(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"), allow_nan=False)
