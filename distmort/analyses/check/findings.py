"""The keys by which counts are checked, and the rows of the table of findings."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd

from distmort.core.keys import key_dtype
from distmort.core.schema import STRATA, TIMES
from distmort.counts.areas import LINKS
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats

WHOLE = "all"
"""The `level` of a finding about the whole table."""

_GROSS = ("deaths_equal_exposure", "crude_rate", "rates_by_age", "life_expectancy")
_JUMPS = ("swapped", "population_jump", "deaths_jump")
_LEVELS = ("too_few_deaths", "too_many_deaths")
CHECKS = (*_GROSS, "sex_ratio", "missing", *_JUMPS, *_LEVELS, "heaping")
"""Every check, the gravest first."""


class CheckKeys(NamedTuple):
    """The keys of the counts by their roles.

    `place` is "area", or the one other key of a table that has no areas. `splits` are further keys
    whose values are checked apart. `parents` are columns of the areas, `named` if by the user.
    """

    place: str | None
    sex: str | None
    time: str | None
    time_column: dict[str, str]
    splits: list[str]
    parents: list[str]
    named: bool

    @property
    def undated(self) -> list[str]:
        """The keys of a population that is followed over time, its place aside."""
        return [*filter(None, [self.sex]), *self.splits]

    @property
    def strata(self) -> list[str]:
        """The keys within which places are compared."""
        return [*self.undated, *filter(None, [self.time])]


def keys_of(counts: Counts, by: Sequence[str]) -> CheckKeys:
    """The roles of the counts' keys, and of the names in `by`."""
    counts.dtypes(by)  # refuses a name that is nowhere
    others = [key for key in counts.keys if key not in LINKS]
    place = "area" if "area" in counts.keys else others[0] if len(others) == 1 else None
    times = [key for key in TIMES if key in counts.keys]
    time = "period" if "period" in by else next(iter(times), None)
    kind = counts.dtypes([time])[time] if time else "Int64"
    named = [name for name in by if name not in counts.keys]
    return CheckKeys(
        place,
        "sex" if "sex" in counts.keys else None,
        time,
        {time or "year": "Int64" if kind == "int64" else kind},
        [key for key in by if key in others and key != place],
        named or (_possible_parents(counts) if place == "area" else []),
        bool(named),
    )


def rows(
    check: str,
    keys: pd.DataFrame,
    failed: Flags,
    value: Floats,
    expected: Floats,
    note: str | Sequence[str],
) -> pd.DataFrame:
    """A finding for each row of `keys` that `failed`. Notes quote no count, as it may be secret."""
    found = keys.assign(check=check, value=value, expected=expected, note=note)
    return found[failed]


def at_level(found: Sequence[pd.DataFrame], level: str) -> pd.DataFrame:
    """Findings about the places of one `level`, with their codes in the column `area`."""
    table = pd.concat([part for part in found if len(part)] or found[:1], ignore_index=True)
    codes = {"area": table.pop(level).astype("str")} if level in table else {}
    return table.assign(level=level, **codes)


def in_order(
    found: Sequence[pd.DataFrame], columns: Mapping[str, Any], strict: bool
) -> pd.DataFrame:
    """All findings, the gravest first, less those that only follow from another."""
    table = pd.concat([part.reindex(columns=list(columns)).astype(columns) for part in found])
    general = table["level"] == WHOLE
    gross = table["check"].isin(_GROSS)
    if (general & gross).any():
        table = table[general | ~gross]
    place = table["level"] + " " + table["area"]
    has_a_jump = place.isin(place[table["check"].isin(_JUMPS)].dropna())
    table = table[~(has_a_jump & table["check"].isin(_LEVELS))]
    table = table.sort_values("check", key=lambda checks: checks.map(CHECKS.index), kind="stable")
    if strict and len(table):
        raise InputError(
            f"check has {len(table):,} finding{'s' * (len(table) > 1)}, such as: "
            f"{table['note'].iloc[0]}. Drop --strict to list them."
        )
    return table


def _possible_parents(counts: Counts) -> list[str]:
    """The columns of text or whole numbers in tables that have one row for each area."""
    parents = []
    for name in counts.areas.columns:
        table = counts.areas.table_with(name)
        is_label = key_dtype(name, table.dtype(name)) in ("str", "int64", "Int64")
        is_own = name in counts.keys or name in ("geometry", "name") or name.endswith("_name")
        if is_label and not is_own and not set(STRATA) & set(table.columns):
            parents.append(name)
    return parents
