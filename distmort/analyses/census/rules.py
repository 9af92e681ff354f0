"""The table of blending rules: whose classes the classless of each sex and age take."""

from collections.abc import Collection, Iterator
from fractions import Fraction

import numpy as np
import pandas as pd
from pydantic import TypeAdapter

from distmort.analyses.census.labels import CensusLabels
from distmort.analyses.shared.margins import bands_in, latest_by
from distmort.core.keys import describe
from distmort.core.labelled_array import as_text
from distmort.core.options import Range, Span
from distmort.core.schema import require
from distmort.errors import InputError, choices
from distmort.methods.census import NATIONAL, NEIGHBOURS, YOUNGER, Rule

_COLUMNS = ("year", "sex", "age", "source", "source_sex", "source_age", "weight")
_SLACK = 0.011
"""The report's own weights are 0.66 and 0.33."""


def read_rules(
    table: pd.DataFrame | None, labels: CensusLabels, earlier: Collection[str], working_ages: Span
) -> list[list[Rule]]:
    """The rules of each census. A sex and band that the table leaves out takes our default."""
    rows = [] if table is None else _rows(table, labels, earlier)
    censuses = []
    for year in labels.years:
        given = [rule for row in rows for rule in _expand(row, year, labels)]
        rules = []
        for sex, band in np.ndindex(len(labels.sexes), len(labels.bands)):
            own = sorted((r for r in given if (r.sex, r.band) == (sex, band)), key=repr)
            _check_weights(own, year, labels)
            usable = [r for r in own if not _is_census(r.source, labels) or int(r.source) < year]
            rules += usable or [_default(sex, band, labels, working_ages)]
        censuses.append(rules)
    return censuses


def _default(sex: int, band: int, labels: CensusLabels, working_ages: Span) -> Rule:
    """The default rule: neighbours of the same age, or the band below where few have a class."""
    retired = working_ages.last is not None and labels.bands.starts[band] > working_ages.last
    if labels.covered[:band].any() and (retired or not labels.covered[band]):
        return Rule(sex, band, 1, YOUNGER, sex, slice(band - 1, band))
    peers = slice(band, band + 1) if labels.covered[band] else slice(None)
    return Rule(sex, band, 1, NEIGHBOURS, sex, peers)


def _rows(
    table: pd.DataFrame, labels: CensusLabels, earlier: Collection[str]
) -> list[dict[str, str]]:
    """The rows as text, without their blanks."""
    require(table.columns, ("age", "source", "weight"), "The table of rules")
    text = pd.DataFrame({name: as_text(table[name]) for name in _COLUMNS if name in table})
    rows = [
        {str(name): v.strip() for name, v in row.items() if pd.notna(v) and v.strip()}
        for row in text.to_dict("records")
    ]
    years = [str(year) for year in labels.years if year]
    sources = [NEIGHBOURS, YOUNGER, NATIONAL, *years[:-1], *earlier]
    allowed = {"source": sources, "year": years, "sex": labels.sexes, "source_sex": labels.sexes}
    for row in rows:
        for name in ("age", "source", "weight"):
            if name not in row:
                raise _fault(row, f"has no {name}. Fill it in.")
        for name, known in allowed.items():
            if name in row and row[name] not in known:
                raise _fault(row, f"has an unknown {name}. {choices(row[name], known)}")
        if "year" in row and row["source"] in years and int(row["source"]) >= int(row["year"]):
            raise _fault(row, "draws on a census that is not earlier. Choose another source.")
    return rows


def _expand(row: dict[str, str], year: int, labels: CensusLabels) -> Iterator[Rule]:
    """One rule for each sex and band that a row covers."""
    if row.get("year", str(year)) != str(year):
        return
    every, weight = range(len(labels.sexes)), _weight(row)
    for sex in [labels.sexes.get_loc(row["sex"])] if "sex" in row else every:
        source_sex = labels.sexes.get_loc(row["source_sex"]) if "source_sex" in row else sex
        for band in _bands(row, "age", labels):
            bands = _source_bands(row, band, year, labels)
            yield Rule(sex, band, weight, row["source"], source_sex, bands)


def _source_bands(row: dict[str, str], band: int, year: int, labels: CensusLabels) -> slice:
    """The bands to draw on: by default the same, the one below, or the cohort's earlier one."""
    first = last = band
    if "source_age" in row:
        chosen = _bands(row, "source_age", labels)
        first, last = chosen[0], chosen[-1]
    elif row["source"] == YOUNGER:
        first = last = band - 1
    elif _is_census(row["source"], labels):
        then = labels.bands.edges[band : band + 2] - [0, 1] - (year - int(row["source"]))
        first, last = latest_by(labels.bands.starts, then).tolist()
    if row["source"] == YOUNGER and not 0 <= last < band:
        raise _fault(row, f"has nobody younger than {labels.bands.labels[band]}. Change its ages.")
    return slice(first, last + 1)


def _bands(row: dict[str, str], name: str, labels: CensusLabels) -> list[int]:
    try:
        span = TypeAdapter(Range).validate_python(row[name])
    except ValueError:
        raise _fault(row, f"has no range of ages in {name}. Write 80, 80-84 or 80+.") from None
    bands = labels.bands
    chosen = span.holds(bands.starts) if span.first == span.last else bands_in(bands, span)
    if not chosen.any():
        raise _fault(row, f"matches no band in {name}. {choices('', labels.bands.labels)}")
    return np.flatnonzero(chosen).tolist()


def _weight(row: dict[str, str]) -> float:
    try:
        if 0 <= (weight := float(Fraction(row["weight"]))) <= 1:
            return weight
    except (ValueError, ZeroDivisionError):
        pass
    raise _fault(row, "has a weight outside 0-1. Give a share such as 0.25 or 2/3.")


def _check_weights(rules: list[Rule], year: int, labels: CensusLabels) -> None:
    total = sum(rule.weight for rule in rules)
    if rules and abs(total - 1) > _SLACK:
        cell = {"sex": labels.sexes[rules[0].sex], "age": labels.bands.labels[rules[0].band]}
        raise InputError(
            f"The rules' weights add up to {total:g} for "
            f"{describe(({'year': year} if year else {}) | cell)}. Make them add up to 1."
        )


def _is_census(source: str, labels: CensusLabels) -> bool:
    return source in [str(year) for year in labels.years if year]


def _fault(row: dict[str, str], fault: str) -> InputError:
    return InputError(f"The rule for {describe(row)} {fault}")
