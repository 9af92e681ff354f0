"""Disclosure control: withholding small counts, and the figures that would give them away."""

import re
from collections.abc import Collection

import numpy as np
import pandas as pd

from distmort.core.schema import CAUSE
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.report.cause_disclosure import is_by_cause, to_withhold

_HARMLESS = ("exposure", "midpoint", "areas", "decile")
_SMOOTHED = ("f1", "f2")
_EXPECTANCY = ("ex", "ex_lower", "ex_upper", "sd", "hle", "hle_lower", "hle_upper")
_OF_LIFE_TABLES = frozenset({"qx", "ax", "lx", "dx", "nLx", "Tx", *_EXPECTANCY})
_KEY = re.compile(r"(?i)area|sex|year|period|age|.+_(ter|quar|quin|cen)tile|.+_decile")
_FIGURE = re.compile(
    r"(?i)(?<![a-z])(deaths?|crude|rates?|ratio|asmr|adsmr|smr|expected|observed|excess|value|"
    r"fitted|lower|upper|percent|share|count|[mqalde]x|nlx|tx|sd)(?![a-z])"
)
_OF_FINDINGS = ("value", "expected")
_SMALL_OR_NEEDED = "withheld: fewer than {} deaths, or needed to protect such a count"


def withhold(table: pd.DataFrame, threshold: int | None) -> pd.DataFrame:
    """A result table without the counts of deaths that are above zero and below `threshold`.

    The other figures in such a count's row go too, wherever their columns stand, except exposure
    and those that rest on many areas. In a life table, where each row can be worked out from its
    neighbours, more must go, as it must in a table by cause, whose totals are known. The
    findings of `check` lose all their values. `note` says what was
    done. Any other table with no column `deaths` is returned as it is.

    Returns a table with the same rows. The example's data are made up.

    >>> import distmort, pandas as pd
    >>> rates = pd.DataFrame({"deaths": [3.0, 30], "exposure": 1000.0, "crude": [300.0, 3000]})
    >>> distmort.report.withhold(rates, 5).to_numpy().tolist()
    [[nan, 1000.0, nan, 'withheld: fewer than 5 deaths'], [30.0, 1000.0, 3000.0, '']]
    """
    if threshold is not None and threshold < 2:
        raise InputError(f"A threshold of {threshold} withholds nothing. Give 2 or more.")
    if threshold is not None and {"check", *_OF_FINDINGS} <= set(table.columns):
        every = np.ones(len(table), bool)
        blank = table.assign(**_blanked(table, list(_OF_FINDINGS), every))
        return _noted(blank, {"values withheld, to protect small counts": every})
    if threshold is not None and is_by_cause(table):
        return withhold_rows(table, unsafe_rows(table, threshold), threshold)
    if threshold is None or "deaths" not in table:
        return table
    small = is_small(table["deaths"].to_numpy(float, na_value=np.nan), threshold)
    if not small.any():
        return table
    if is_life_table(table.columns):
        return _from_life_tables(table, small, threshold)
    reason = f"withheld: fewer than {threshold} deaths"
    return _noted(table.assign(**_blanked(table, _figures(table), small)), {reason: small})


def withhold_rows(table: pd.DataFrame, rows: Flags, threshold: int) -> pd.DataFrame:
    """A table without the figures of some rows. Their notes go too, as they may tell why."""
    if not rows.any():
        return table
    blank = table.assign(**_blanked(table, _figures(table), rows))
    notes = table["note"].mask(rows, "") if "note" in table else ""
    return _noted(blank.assign(note=notes), {_SMALL_OR_NEEDED.format(threshold): rows})


def unsafe_rows(table: pd.DataFrame, threshold: int) -> Flags:
    """The rows of a table of counts that must go, whatever other tables are shown with it."""
    if is_by_cause(table):
        return to_withhold(table, keys_of(table), threshold)
    return is_small(table["deaths"].to_numpy(float, na_value=np.nan), threshold)


def is_small(deaths: Floats, threshold: int) -> Flags:
    """Whether each count is to be withheld for its own sake."""
    return (deaths > 0) & (deaths < threshold)


def is_life_table(columns: Collection[str]) -> bool:
    """Whether a table's rows are ages that follow from each other."""
    return "age" in columns and CAUSE not in columns and not _OF_LIFE_TABLES.isdisjoint(columns)


def _from_life_tables(table: pd.DataFrame, small: Flags, threshold: int) -> pd.DataFrame:
    """Survivors give deaths by subtraction, and so does life expectancy at neighbouring ages.

    A table with a small count keeps the deaths and rates of its other ages, and its life
    expectancy to a tenth of a year at the first age and after the last age withheld. One count
    could still be solved for, so a second goes with it. The note does not say which is which.
    """
    keys = [name for name in keys_of(table) if name != "age"]
    group = table.groupby(keys, dropna=False).ngroup().to_numpy() if keys else np.zeros(len(table))
    age, deaths = (pd.Series(table[name].to_numpy(float)) for name in ("age", "deaths"))

    def over_table(values: pd.Series, how: str) -> pd.Series:
        return values.groupby(group).transform(how)

    count = over_table(pd.Series(small), "sum")
    order = pd.DataFrame({"deaths": deaths, "age": age})[~small & (deaths > 0) & (count == 1)]
    order = order.sort_values(["deaths", "age"]).index
    hidden = small.copy()
    hidden[order[~pd.Series(group[order]).duplicated().to_numpy()]] = True

    touched = (count > 0).to_numpy()
    solvable = over_table(pd.Series(hidden), "sum") < 2
    too_few = solvable | (over_table(deaths, "sum") < threshold)
    first = (age == over_table(age, "min")) & ~too_few
    later = (age > over_table(age.where(hidden), "max")) & deaths.notna()
    spans = [name for name in _EXPECTANCY if name in table]
    rest = [name for name in _figures(table) if name not in ("deaths", "mx", *spans)]
    changed = _blanked(table, rest, touched)
    changed |= _blanked(table, ["deaths", "mx"], hidden | (touched & deaths.isna().to_numpy()))
    for name, values in _blanked(table, spans, touched & ~(first | later).to_numpy()).items():
        changed[name] = values.mask(touched, values.round(1))
    reasons = {
        _SMALL_OR_NEEDED.format(threshold): hidden,
        "partly withheld and rounded, to protect small counts": touched & ~hidden,
    }
    return _noted(table.assign(**changed), reasons)


def _figures(table: pd.DataFrame) -> list[str]:
    """A number that is no key is taken to reveal the deaths, unless it is known not to."""
    numbers = table.drop(columns=keys_of(table)).select_dtypes("number")
    return [n for n in numbers if n not in _HARMLESS and n.partition("_")[0] not in _SMOOTHED]


def keys_of(table: pd.DataFrame) -> list[str]:
    """The columns of labels. Numbers with an unknown name must be whole, and precede the deaths."""
    keys, numbers, is_early = [], table.select_dtypes("number"), True
    for name in table.columns.drop("note", errors="ignore"):
        if name not in numbers or _KEY.fullmatch(name):
            keys.append(name)
        elif name in _HARMLESS or _FIGURE.search(name):
            is_early &= not name.startswith("deaths")
        elif is_early and (table[name].dropna() % 1 == 0).all():
            keys.append(name)
    return keys


def _blanked(table: pd.DataFrame, names: list[str], rows: Flags) -> dict[str, pd.Series]:
    return {name: table[name].mask(rows) for name in names if name in table}


def _noted(table: pd.DataFrame, reasons: dict[str, Flags]) -> pd.DataFrame:
    notes = table["note"].fillna("") if "note" in table else pd.Series("", table.index, "str")
    for reason, rows in reasons.items():
        notes = notes.mask(rows, notes.mask(notes != "", notes + "; ") + reason)
    return table.assign(note=notes)
