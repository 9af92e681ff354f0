"""A projected population, read as publishers write it and arranged as the counts are."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.forecast.history import History, last_groups
from distmort.analyses.forecast.options import ForecastOptions
from distmort.analyses.forecast.timeline import Timeline
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.core.keys import describe
from distmort.core.schema import check_counts, check_unique, require
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, share, task, whole
from distmort.counts.counts import Counts
from distmort.counts.partitions import PartitionedCounts, in_memory, key_types
from distmort.counts.sums import Sums
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.readers import read_measure
from distmort.readers.source import resolve
from distmort.readers.vocabulary import EXPOSURE, measure_of


class Population(NamedTuple):
    """The `exposure` in the `years` that were given, as (strata, areas, ages, years)."""

    years: Ints
    exposure: Floats

    def in_years(self, areas: Ints, last: Floats, timeline: Timeline) -> Floats:
        """Some areas' exposure in each later year, on straight lines from the `last` one fitted."""
        known = np.append(timeline.fitted[-1], self.years)
        weights = np.array([np.interp(timeline.later, known, each) for each in np.eye(len(known))])
        return np.concatenate([last, self.exposure[:, areas]], axis=3) @ weights


def population_of(
    options: ForecastOptions, history: History, timeline: Lazy[Timeline]
) -> Lazy[Population] | None:
    """The option `population`, which must have every series of the counts in each of its years."""
    if options.population is None:
        return None
    source, counts = resolve(options.population, options.reading), history.counts
    where, selection = source.name("the projected population"), Selection(sex=options.sex)
    rows, end, types = _read(options, source, where)
    needed = [key for key in ("area", "sex") if key in counts.keys and key in history.keys]
    needed += ["area"] * history.of_areas
    require(types, ["year", *needed], where)
    partitions = PartitionedCounts(
        [task(in_memory, rows)], key_types(types, selection, where), end, where
    )
    projected = Counts(partitions, counts.areas, selection, are_counts=False)
    keys = history.keys
    if history.of_areas:
        keys = ["area", *(key for key in keys if key in projected.keys and key != "area")]
    given = (history.arrangement, history.bands, timeline, history.of_areas, where)
    return task(_arranged, projected.sums([*keys, "year"]), *given)


def _read(options: ForecastOptions, source: Any, where: str) -> tuple[Any, Any, dict[str, Any]]:
    """The rows as counts with no deaths, the age that ends them, and the types of their columns."""
    if source.kind not in ("dask", "store"):
        read = read_measure(source, options.reading, EXPOSURE)
        table = read.counts.assign(deaths=0.0)
        return share(table), read.age_end, table.dtypes.to_dict()
    table = options.read(source)
    table = table.rename(columns={n: EXPOSURE for n in table if measure_of(str(n)) == EXPOSURE})
    table = table.assign(deaths=0.0)
    checked = task(_checked, whole(table), where)
    return checked[0], checked[1], table.dtypes.to_dict()


def _checked(table: pd.DataFrame, where: str) -> tuple[pd.DataFrame, int | None]:
    table, end = check_counts(table, where)
    check_unique(table, where)
    return table, end


def _arranged(
    sums: Sums,
    arrangement: Arrangement,
    bands: Bands,
    timeline: Timeline,
    of_areas: bool,
    where: str,
) -> Population:
    given = pd.to_numeric(sums.keys["year"], errors="coerce")
    years = np.unique(given[given > timeline.fitted[-1]].to_numpy(int))
    if not len(years) or years[0] > timeline.later[-1]:
        raise InputError(
            f"{where} has the years {listing(sums.keys['year'].unique())}, and none is among those "
            f"of the forecast, {timeline.later[0]} to {timeline.later[-1]}. Give those years."
        )
    series = arrangement.groups.keys
    if of_areas:
        series = arrangement.strata.merge(pd.DataFrame({"area": arrangement.codes}), how="cross")
    require(sums.keys.columns, list(series), where)
    sums = sums.pool_groups([*series, "year"])[0]
    wanted = series.merge(pd.DataFrame({"year": years}), how="cross")
    keys = sums.keys.assign(year=pd.to_numeric(sums.keys["year"], errors="coerce"))
    row = pd.MultiIndex.from_frame(keys).get_indexer(pd.MultiIndex.from_frame(wanted))
    of = last_groups(arrangement, timeline.base[-1:])
    if (lacking := (row < 0) & (of >= 0).repeat(len(years))).any():
        cell = describe(wanted[lacking].head(1).to_dict("records")[0])
        raise InputError(f"{where} has no rows for {cell}, which the counts have. Add them.")
    exposure = np.where(row[:, None] < 0, 0, _in_bands(sums, bands, where)[row])
    return Population(years, exposure.reshape(*of.shape[:2], len(years), -1).swapaxes(2, 3))


def _in_bands(sums: Sums, bands: Bands, where: str) -> Floats:
    if not np.isin(bands.edges, sums.bands.edges).all():
        raise InputError(
            f"{where} has the bands {listing(sums.bands.labels, most=25)}, which do not add up to "
            f'those of the counts, {listing(bands.labels, most=25)}. Choose "bands" and "open_age" '
            "that both can give."
        )
    if sums.uneven.any():
        cell = describe(sums.keys[sums.uneven].head(1).to_dict("records")[0])
        raise InputError(
            f"{where} lacks some ages for {cell}. Add them, with 0 if there is nobody."
        )
    exposure = sums.exposure * (sums.bands.starts < bands.edges[-1])
    return sums.bands.pool(exposure, bands.starts)
