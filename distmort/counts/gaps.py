"""Refuses a frame in which a series lacks an age band, by the rule that the readers use."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.schema import STRATA
from distmort.methods.bands import Bands
from distmort.readers.formats.grid import as_text
from distmort.readers.join.gaps import first_gap, gap_error
from distmort.readers.join.measure_year import name_of

LINE = "# line"
"""The column that numbers the series as the readers would, with their causes pooled, say."""

_WHOLE = -1


@dataclass(frozen=True, eq=False)
class Incomplete:
    """The `series` that lack some of the table's `bands`. The rest is as `first_gap` takes it."""

    series: pd.DataFrame
    bands: Bands
    stated: bool
    of_groups: bool


def exposure_by_age(rows: pd.DataFrame, incomplete: Incomplete) -> pd.DataFrame | None:
    """A partition's exposure by stratum, line and age. The whole series are one line."""
    if not len(incomplete.series) or not len(rows):
        return None
    number, series = number_rows(rows, list(incomplete.series.columns.drop(LINE)))
    series = series.merge(incomplete.series, how="left").fillna({LINE: _WHOLE})
    line, lines = number_rows(series, [*_strata(series), LINE])
    sums = rows["exposure"].groupby([line[number], rows["age"].to_numpy()]).sum()
    own, ages = (sums.index.get_level_values(level) for level in (0, 1))
    return lines.iloc[own].assign(age=ages, exposure=sums.to_numpy(float))


def end_if_whole(
    parts: Sequence[pd.DataFrame | None], incomplete: Incomplete, where: str
) -> int | None:
    """The end of the bands, unless there is a gap in all the partitions' `exposure_by_age`."""
    bands = incomplete.bands
    if not (found := [part for part in parts if part is not None]):
        return bands.end
    rows = pd.concat(found, ignore_index=True)
    for _, own in rows.groupby(number_rows(rows, _strata(rows))[0]):
        line, lines = pd.factorize(own[LINE])
        cell = line, bands.starts.searchsorted(own["age"])
        seen = np.zeros((len(lines), len(bands)), bool)
        seen[cell], exposure = True, np.zeros(seen.shape)
        np.add.at(exposure, cell, own["exposure"].to_numpy())
        if gap := first_gap(seen, exposure, bands, incomplete.stated, incomplete.of_groups):
            series = incomplete.series[incomplete.series[LINE] == lines[gap[0]]].drop(columns=LINE)
            shared = series.loc[:, series.nunique() == 1].iloc[0]
            keys = sorted(shared.index, key=lambda key: (key in STRATA, key == "year"))
            name = name_of({str(key): as_text(shared[key]) for key in keys})
            raise gap_error(where, name, [bands.labels[band] for band in gap[1]])
    return bands.end


def _strata(table: pd.DataFrame) -> list[str]:
    return [key for key in ("year", "sex") if key in table]
