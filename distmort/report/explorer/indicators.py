"""A chapter's readings as arrays of strata by places, which are small enough to send anywhere."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.labelled_array import as_text
from distmort.core.schema import TIMES
from distmort.report.atlas import Atlas
from distmort.report.chapters import phrases
from distmort.report.chapters.parts import Readings
from distmort.report.formatting import Measure, capital, key_phrase
from distmort.report.result import Section

NATION = ""
"""The level of a table that has no places."""

_MOST_STRATA = 120
_KEPT = "some of the deaths by age behind this figure are withheld"
_OF_STRATA = ("sex", "ages", "cause")
"""Options that stand in for a key."""
_LEAVING_THE_MEASURE = frozenset(
    {"by", "periods", "years", "sex", "both_sexes", "tables", "compare", "at"}  # choose rows
    | {"areas", "group", "quantiles_of", "first_group"}  # choose groups
    | {"confidence", "limits", "suppress", "strict"}
)
_OF_ESTIMATION = frozenset(
    {"model", "nest", "covariates", "draws", "seed", "blocks"}
    | {"reference", "reference_years", "expected_by", "adjust_for"}
)
_ESTIMATED_BY = {
    "ex": ("lifetable", "smooth", "multilevel"),
    "mx": ("lifetable", "smooth", "multilevel"),
    "asmr": ("rates", "smooth"),
}
"""The measures that several analyses give, whose figures may be compared across them."""


class Stratum(NamedTuple):
    """The people and the time that some figures are about. `labels` has each key's phrase."""

    labels: dict[str, str]
    time: str

    @property
    def whom(self) -> str:
        """The stratum in words."""
        return capital(", ".join(filter(None, [*self.labels.values(), self.time]))) or "Everyone"


@dataclass(frozen=True, eq=False)
class Indicator:
    """One measure of the places of one level. `readings` says how to show it, and has no rows.

    `figures` has the estimate and any interval, each as (strata, places), with the strata in order
    of time. Rates by age are (ages, strata, places) instead. `noted` gives each figure's place in
    `notes`. Indicators with one `basis` measure the same thing, and may stand side by side.
    """

    readings: Readings
    basis: str
    interval: str
    level: str
    codes: pd.Index
    strata: list[Stratum]
    ages: list[float]
    figures: np.ndarray
    noted: np.ndarray
    notes: list[str]

    def kind(self, stratum: Stratum) -> tuple[object, ...]:
        """What a figure at another level must share, to be compared with this stratum's."""
        return self.basis, stratum.time, *sorted(stratum.labels.items())


def indicators_of(section: Section, every: Iterable[Readings]) -> list[Indicator]:
    """Those readings that can be explored. With `age` among its keys, one gives curves."""
    found = (_indicator(section, readings) for readings in every)
    return [indicator for indicator in found if indicator]


def _indicator(section: Section, readings: Readings) -> Indicator | None:
    table, measure, atlas = readings.table, readings.measure, section.result.atlas
    by_age = measure.column == "mx" and "age" in readings.keys
    if by_age and section.result.threshold and "deaths" in table:
        return None  # rates by age give counts, whose sums would narrow down what is withheld
    keys = [key for key in readings.keys if not (by_age and key == "age")]
    if level := atlas.level_of(table, keys):
        table = table.dropna(subset=level.key)
        place, codes = pd.factorize(table[level.key])
        keys = [k for k in keys if k != level.key and not _follows(table, k, level.key, atlas)]
    else:
        place, codes = np.zeros(len(table), int), pd.Index([""])
    if measure.column not in table or not table[measure.column].notna().any():
        return None
    row, strata = _strata(section, table, keys)
    if len({tuple(stratum.labels.values()) for stratum in strata}) > _MOST_STRATA:
        return None

    ages: Sequence[float] = []
    noted, notes = np.zeros((len(strata), len(codes)), np.int32), [""]
    if by_age:
        age, ages = pd.factorize(table["age"], sort=True)
        figures = np.full((len(ages), *noted.shape), np.nan, np.float32)
        figures[age, row, place] = table["mx"].to_numpy(float, na_value=np.nan)
    else:
        has_interval = all(name in table and table[name].notna().any() for name in measure.columns)
        columns = measure.columns if has_interval else [measure.column]
        figures = np.full((len(columns), *noted.shape), np.nan)
        figures[:, row, place] = table[columns].to_numpy(float, na_value=np.nan).T
        figures[np.isinf(figures)] = np.nan
        if "note" in table:
            note, texts = pd.factorize(_notes(table, measure, section.result.threshold))
            noted[row, place], notes = note + 1, ["", *texts]
    return Indicator(
        readings._replace(table=pd.DataFrame()),
        _basis(section, measure),
        f"{phrases.level(section)} {readings.interval} interval",
        level.column if level else NATION,
        as_text(codes),
        strata,
        [float(age) for age in ages],
        figures,
        noted,
        notes,
    )


def _notes(table: pd.DataFrame, measure: Measure, threshold: int | None) -> pd.Series:
    """A life table's row may be withheld but for its life expectancy, whose note must say so."""
    notes = table["note"]
    if threshold:
        kept = notes.str.replace(r"(partly )?withheld\b[^;]*", _KEPT, regex=True)
        notes = notes.mask(table[measure.column].notna(), kept)
    return notes.mask(notes == "")


def _follows(table: pd.DataFrame, key: str, place: str, atlas: Atlas) -> bool:
    """Whether a key is a trait of each place, as a district's region is, and so splits none."""
    return key in atlas.areas and bool((table.groupby(place)[key].nunique() <= 1).all())


def _strata(
    section: Section, table: pd.DataFrame, keys: list[str]
) -> tuple[np.ndarray, list[Stratum]]:
    """The number of each row's stratum, and the strata. Options stand in for absent keys."""
    row = np.zeros(len(table), int)
    if keys:
        row = table.groupby(keys, sort=False, dropna=False, observed=True).ngroup().to_numpy()
    firsts = table.iloc[np.flatnonzero(~pd.Index(row).duplicated())]
    time = next((key for key in TIMES if key in keys), None)
    given = {k: section.options.get(k) for k in _OF_STRATA} | (section.options.get("only") or {})
    given = {key: value for key, value in given.items() if value and key not in table}
    strata = [
        Stratum(
            {k: key_phrase(k, (given | first)[k]) for k in (*keys, *given) if k != time},
            key_phrase(time, first[time]) if time else phrases.when(section, table),
        )
        for first in firsts.to_dict("records")
    ]
    order = np.argsort([stratum.time for stratum in strata], kind="stable")
    number = np.empty(len(strata), int)
    number[row[~pd.Index(row).duplicated()][order]] = np.arange(len(strata))
    return number[row], [strata[n] for n in order]


def _basis(section: Section, measure: Measure) -> str:
    """What a measure means. Any option is taken to change that, unless it is known not to."""
    analyses: tuple[str, ...] = (section.analysis,)
    names = set(section.options) - _LEAVING_THE_MEASURE
    if section.analysis in _ESTIMATED_BY.get(measure.column, ()):
        analyses = _ESTIMATED_BY[measure.column]
        others = [other.options for other in section.result.sections if other.analysis in analyses]
        names = names.intersection(*others) - _OF_ESTIMATION
    options = {name: section.options[name] for name in names}
    if isinstance(options.get("bands"), str):  # abridged and five-year bands are fine enough
        options["bands"] = None
    return json.dumps([measure.label, analyses, options], sort_keys=True)
