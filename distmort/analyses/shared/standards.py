"""Standard populations for direct standardisation, and reference rates for indirect."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.options import AnalysisOptions
from distmort.core.keys import describe
from distmort.core.labelled_array import as_text, match
from distmort.core.schema import TIMES, read_ages, require
from distmort.core.sexes import BOTH, BOTH_SEXES
from distmort.core.tasks import Lazy, task, whole
from distmort.counts.sums import Sums
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.bands import Bands
from distmort.methods.rates import ESP_2013, ESP_2013_BANDS, DirectRate, direct_rate, match_standard
from distmort.readers.vocabulary import sex_of

_WHERE = "the standard population"


class Standard(NamedTuple):
    """A standard population: its `weights` by band, or by sex and band if it has `sexes`."""

    bands: Bands
    weights: Floats
    sexes: tuple[str, ...] = ()


def open_standard(options: AnalysisOptions, source: Any) -> Lazy[Standard] | None:
    """The standard population that the option `source` names, if it names one."""
    if source is None:
        return None
    return task(_read_standards, whole(options.read(source)), getattr(options, "sex", None))


def _read_standards(table: pd.DataFrame, chosen: str | None) -> Standard:
    """The standard in a table, which may have one for each sex; or that of the `chosen` sex."""
    if "sex" not in table or table["sex"].nunique() < 2:
        return _read_standard(table.drop(columns="sex", errors="ignore"))
    by_sex = table.drop(columns="sex").groupby(table["sex"].map(_sex).to_numpy())
    each = {sex: _read_standard(rows) for sex, rows in by_sex}
    bands = next(iter(each.values())).bands
    if any(own.bands.labels != bands.labels for own in each.values()):
        raise InputError(f"{_WHERE} has other ages for each sex. Give the sexes the same bands.")
    standard = Standard(bands, np.array([own.weights for own in each.values()]), tuple(each))
    return standard if chosen is None else _of_sex(standard, chosen)


def _sex(label: object) -> str:
    return sex_of(str(label)) or str(label).casefold()


def _of_sex(standard: Standard, label: object) -> Standard:
    if _sex(label) in standard.sexes:
        return Standard(standard.bands, standard.weights[standard.sexes.index(_sex(label))])
    if _sex(label) == BOTH:
        raise InputError(
            f'{_WHERE} is by sex, but the result is not. Put "sex" in by, choose one with "sex", '
            "or give the standard rows for both sexes together."
        )
    raise InputError(f'{_WHERE} has no rows for sex "{label}". Add them.')


def _read_standard(table: pd.DataFrame) -> Standard:
    """The standard in a table of `age` and one other column of any name and scale."""
    require(table.columns, ["age"], _WHERE)
    others = [name for name in table.columns if name != "age"]
    named = [n for n in others if n in ("population", "weight", "standard", "exposure", "count")]
    column = named[0] if named else others[0] if len(others) == 1 else "population"
    require(table.columns, [column], _WHERE)
    starts, end = read_ages(table[["age"]].drop_duplicates(), _WHERE)
    age = (table["age"] if starts is None else table["age"].map(starts)).to_numpy(int)
    weights = pd.to_numeric(table[column], errors="coerce").to_numpy(float, na_value=np.nan)
    if (again := pd.Series(age).duplicated().to_numpy()).any():
        raise InputError(f"{_WHERE} has age {age[again][0]} twice. Keep one row for each age.")
    if (bad := ~(np.isfinite(weights) & (weights >= 0))).any():
        raise InputError(
            f'{_WHERE} has {column} "{table[column][bad].iloc[0]}" at age {age[bad][0]}. '
            "Give a number of zero or more."
        )
    order = np.argsort(age)
    return Standard(Bands(age[order], end), weights[order])


def standardise(
    sums: Sums, standard: Standard | None = None, confidence: float = 0.95, exact: bool = False
) -> DirectRate:
    """Each group's directly standardised rate, by default on the ESP 2013."""
    if standard and standard.sexes:
        number, sexes = pd.factorize(sums.keys.get("sex", pd.Series(BOTH, sums.keys.index)))
        each = [standardise(sums, _of_sex(standard, sex), confidence, exact) for sex in sexes]
        return DirectRate(*np.array(each)[number, :, np.arange(len(number))].T)
    starts, weights = standard_weights(sums.bands, standard)
    pooled = sums.pool_ages(starts)
    return direct_rate(pooled.deaths, pooled.exposure, weights, confidence, exact)


def standard_weights(
    bands: Bands, standard: Standard | None, sex: object = BOTH
) -> tuple[Ints, Floats]:
    """The starts of the bands in which to standardise counts of one `sex`, and their weights."""
    standard = standard or Standard(ESP_2013_BANDS, ESP_2013)
    standard = _of_sex(standard, sex) if standard.sexes else standard
    _check_covers(standard.bands, bands, _WHERE)
    starts, weights = match_standard(bands, standard.bands, standard.weights)
    if not weights.sum() > 0:
        raise InputError(f"{_WHERE} has nobody at the ages of the counts. Give it those ages.")
    return starts, weights


def expected_deaths(sums: Sums, reference: Sums) -> Floats:
    """Each group's deaths at the rates of its stratum of `reference`, in the bands they share."""
    _check_covers(reference.bands, sums.bands, "the reference", at_edges=True)
    starts = np.intersect1d(sums.bands.starts, reference.bands.starts)
    inside = reference.bands.starts < sums.bands.edges[-1]
    within = Bands(reference.bands.starts[inside], sums.bands.end)
    deaths, exposure = (
        within.pool(v[:, inside], starts) for v in (reference.deaths, reference.exposure)
    )
    own = sums.bands.pool(sums.exposure, starts)
    stratum = match(sums.keys[reference.keys.columns], reference.keys)
    return np.where(own > 0, own * ratio(deaths, exposure)[stratum], 0).sum(-1)


def match_reference(reference: Sums, counts: Sums, strata: Sequence[str]) -> Sums:
    """For each of the `strata` of the counts, the reference's sums of the same years and sex."""
    keys = [key for key in reference.keys if _must_match(key, reference, counts, strata)]
    reference, _ = reference.pool_groups(keys)
    held = counts.pool_groups(list(dict.fromkeys([*strata, *keys])))[0].keys
    ours, theirs = (
        pd.DataFrame({key: _folded(frame[key]) for key in keys}, frame.index)
        for frame in (held, reference.keys)
    )
    rows = match(ours, theirs)
    if (rows < 0).any():
        raise InputError(
            f"The reference has no rows for {describe(held.loc[rows < 0, keys].iloc[0])}. "
            'Add them, or hold the reference at some years with "reference_years".'
        )
    matched = reference.deaths[rows], reference.exposure[rows], reference.uneven[rows]
    return Sums(held, reference.bands, *matched).pool_groups(strata)[0]


def _must_match(key: str, reference: Sums, counts: Sums, strata: Sequence[str]) -> bool:
    """Pooled years may take a reference of one date, and pooled sexes one of both."""
    ours, theirs = (set(_folded(sums.keys[key])) for sums in (counts, reference))
    if key == "sex":
        return key in strata or not all(len(s) > 1 or s & BOTH_SEXES for s in (ours, theirs))
    return key in strata or len(theirs) > 1 or any(name in TIMES for name in strata)


def _folded(labels: pd.Series) -> pd.Series:
    return as_text(labels).str.casefold()


def _check_covers(theirs: Bands, ours: Bands, where: str, at_edges: bool = False) -> None:
    ends = ours.edges[[0, -1]]
    covers = theirs.edges[0] <= ends[0] and ends[1] <= theirs.edges[-1]
    if not covers or (at_edges and not np.isin(ends, theirs.edges).all()):
        raise InputError(
            f"The counts run from {ours.labels[0]} to {ours.labels[-1]}, but {where} from "
            f'{theirs.labels[0]} to {theirs.labels[-1]}. Choose "ages" that both cover.'
        )
