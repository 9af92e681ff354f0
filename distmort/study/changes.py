"""What has moved since the last result, and the guard against a move too large to believe."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import fsum, sqrt
from typing import Any

import pandas as pd

from distmort.core.keys import describe
from distmort.core.schema import MEASURES
from distmort.errors import InputError
from distmort.store.folder import Folder
from distmort.store.parquet_files import SPLIT_BY
from distmort.store.store import Store

Totals = Sequence[Mapping[str, Any]]
"""Deaths and exposure for each year and sex, as the manifest lists them."""

_HEADLINES = ("hle", "ex", "asmr", "sii", "f1", "prevented", "smr", "count", "mx", "estimate")
_MOST_ROWS_COMPARED = 1_000_000
_CHANCE = 4  # standard deviations


class HeldBackError(InputError):
    """The counts have moved so far that they may be a truncated download."""

    exit_code = 3


def totals_of(store: Store) -> Totals:
    """A store's totals, from its catalog."""
    groups: dict[tuple[Any, ...], list[Mapping[str, float]]] = {}
    for partition in store.parts:
        groups.setdefault(tuple(partition.keys.items()), []).append(partition.totals)
    return [
        dict(keys) | {name: fsum(each[name] for each in totals) for name in MEASURES}
        for keys, totals in groups.items()
    ]


def guard(before: Totals, after: Totals, max_change: float) -> None:
    """Refuse totals that differ from the published ones by more than the fraction `max_change`.

    A new year is compared with the year before it. Its deaths may move twice as far, as they do in
    a hard winter, and in a small population as far as chance allows.
    """
    old, new = _by_keys(before), _by_keys(after)
    faults = [
        _move(f"{name} of {_name(keys)}", total[name], new.get(keys, {}).get(name, 0))
        for keys, total in old.items()
        for name in MEASURES
        if abs(new.get(keys, {}).get(name, 0) - total[name]) > max_change * total[name]
    ]
    faults += _added_sexes(old, new, max_change)
    if faults := faults or list(_unlikely_years(old, new, max_change)):
        more = f", and {len(faults) - 1} more totals as far" if len(faults) > 1 else ""
        raise _held_back(f"{faults[0]}{more}, beyond max_change = {max_change:g}")


def guard_rows(published: Mapping[str, Any], store: Store) -> None:
    """Refuse counts that have lost rows: a file cut after a whole area moves no total far.

    Counts that leave out their empty cells have other rows each year, so their rows tell nothing.
    """
    rows = Counter[Any]()
    for partition in store.parts:
        rows[partition.keys.get("year")] += partition.rows
    if len(rows) - max(Counter(rows.values()).values()) > 1:
        return
    years = {total.get("year") for total in published["totals"]}
    if (now := sum(rows[year] for year in years)) < published["rows"]:
        raise _held_back(f"the published years went from {published['rows']:,} rows to {now:,}")
    for last, year in pairwise(sorted(rows)):
        if year not in years and rows[year] < rows[last]:
            raise _held_back(f"{year} has {rows[year]:,} rows, and {last} has {rows[last]:,}")


def moved_totals(before: Totals, after: Totals) -> list[str]:
    """A line for each year and sex that is new, revised or gone."""
    old, new, lines = _by_keys(before), _by_keys(after), []
    for keys in new | old:
        if keys not in old or keys not in new:
            deaths = (new | old)[keys]["deaths"]
            lines.append(f"{_name(keys)}: {'new' if keys in new else 'gone'}, {deaths:,.0f} deaths")
        elif names := [name for name in MEASURES if old[keys][name] != new[keys][name]]:
            moves = (_move(name, old[keys][name], new[keys][name]) for name in names)
            lines.append(f"{_name(keys)}: {', '.join(moves)}")
    return lines


def moved_tables(
    before: Folder, old: Mapping[str, Any], after: Folder, new: Mapping[str, Any]
) -> list[str]:
    """A line for each table that differs between two results, given their manifests' sections."""
    old, new = (
        {t["path"]: t for s in r.values() for t in s["tables"].values()} for r in (old, new)
    )
    lines = []
    for path in {**new, **old}:
        if path not in old or path not in new:
            lines.append(f"{path}: {'new' if path in new else 'gone'}")
        elif old[path]["sha256"] != new[path]["sha256"]:
            rows = [table[path]["rows"] for table in (old, new)]
            facts = [f"from {rows[0]:,} to {rows[1]:,} rows"] * (rows[0] != rows[1])
            if old[path]["columns"] == new[path]["columns"] and max(rows) <= _MOST_ROWS_COMPARED:
                facts += _largest_move(before, after, path, new[path]["columns"])
            lines.append(f"{path}: {'; '.join(facts) or 'changed'}")
    return lines


def _held_back(fault: str) -> HeldBackError:
    return HeldBackError(
        f"Nothing was published: {fault}. "
        "Check that the files are complete. If they are right, run with --accept-changes."
    )


def _largest_move(before: Folder, after: Folder, path: str, types: Mapping[str, str]) -> list[str]:
    """The row in which a table's main figure has moved most."""
    figure = next((name for name in _HEADLINES if types.get(name) == "float64"), None)
    outcomes = ("note", "decile") if figure == "f1" else ("note",)
    keys = [name for name, kind in types.items() if kind != "float64" and name not in outcomes]
    if figure is None:
        return []
    try:
        with before.open(path) as first, after.open(path) as second:
            old, new = (pd.read_parquet(file, columns=[*keys, figure]) for file in (first, second))
        matched = {"on": keys} if keys else {"left_index": True, "right_index": True}
        both = old.merge(new, suffixes=(" old", " new"), validate="1:1", **matched)
    except (OSError, ValueError):  # the old file is damaged, or the keys do not tell rows apart
        return []
    moves = (both[f"{figure} new"] - both[f"{figure} old"]).abs()
    if not moves.max() > 0:
        return []
    row = both.loc[[moves.idxmax()]].to_dict("records")[0]
    where = f" for {describe({key: row[key] for key in keys})}" if keys else ""
    was, now = row[f"{figure} old"], row[f"{figure} new"]
    return [f"{figure} moved most{where}, from {was:.6g} to {now:.6g}"]


def _added_sexes(old: dict[Any, Any], new: dict[Any, Any], most: float) -> Iterator[str]:
    """Labels that are new to a published year, and add too much to its deaths."""
    for keys in (keys for keys in new if keys not in old):
        year = [was["deaths"] for was in old.values() if was.get("year") == new[keys].get("year")]
        if year and new[keys]["deaths"] > most * sum(year):
            yield _move(f"deaths of {_name(keys)}", 0, new[keys]["deaths"])


def _unlikely_years(old: dict[Any, Any], new: dict[Any, Any], most: float) -> Iterator[str]:
    """Years that are new, and unlike the year next to them. A sex that they lack counts as zero."""
    published = {dict(keys).get("year") for keys in old}
    years = sorted({dict(keys)["year"] for keys in new if "year" in dict(keys)})
    for position, year in enumerate(years):
        if year in published or len(years) == 1:
            continue
        neighbour = years[position - 1 if position else 1]
        for keys in (keys for keys in new if dict(keys)["year"] == neighbour):
            own = tuple({**dict(keys), "year": year}.items())
            for name in MEASURES:
                was, now = new[keys][name], new.get(own, {}).get(name, 0)
                allowed = max(2 * most * was, _CHANCE * sqrt(was + now))
                if abs(now - was) > (allowed if name == "deaths" else most * was):
                    yield _move(f"against {neighbour}, {name} of {_name(own)}", was, now)


def _by_keys(totals: Totals) -> dict[Any, Any]:
    return {tuple((k, total[k]) for k in SPLIT_BY if k in total): total for total in totals}


def _name(keys: Any) -> str:
    return describe(dict(keys)) or "all counts"


def _move(what: str, was: float, now: float) -> str:
    share = f" ({now / was - 1:+.1%})" if was else ""
    return f"{what} went from {was:,.0f} to {now:,.0f}{share}"
