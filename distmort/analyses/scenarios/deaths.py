"""Observed deaths, brought into the population's areas, periods and bands."""

from dataclasses import replace

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.labels import PopulationLabels
from distmort.analyses.scenarios.options import ScenariosOptions
from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE
from distmort.analyses.shared.margins import ALL, age_labels, refuse_total_of_sexes, with_bands
from distmort.core.keys import describe
from distmort.core.labelled_array import LabelledArray
from distmort.core.periods import years_in
from distmort.core.selection import Selection
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands


def in_years(table: LabelledArray, selection: Selection) -> LabelledArray:
    """The rows of the chosen years."""
    years = table.labels["year"]
    kept = table.only("year", years[selection.keeps(years.to_frame(name="year"))])
    if not len(kept.values):
        raise InputError(f"{table.where} has none of the chosen years, only {listing(years)}.")
    return kept


def read_deaths(
    table: LabelledArray, areas: pd.Index, labels: PopulationLabels, options: ScenariosOptions
) -> tuple[Floats, Floats, dict[str, bool]]:
    """Deaths in the population's areas, periods and bands, and each period's length in years."""
    table, theirs = with_bands(table)
    table, duration = _into_periods(table, labels.years, options.selection)
    sexes, ours = labels.sexes[labels.sexes_taken], labels.taken_bands
    refuse_total_of_sexes(table)
    if list(labels.sexes) == [ALL]:
        table = table.without("sex").fill("sex", ALL)
    if list(areas) == [ALL]:
        table = table.without("area").fill("area", ALL)
    if options.selection.sex:
        table = table.only("sex", sexes)
    axes = {"area": areas, "year": labels.years, "sex": sexes}
    counts = table.array(axes | {"age": age_labels(theirs)})
    for names in (["area", "year"], ["year", "sex"]):
        if (absent := ~table.has_rows({name: axes[name] for name in names})).any():
            place = zip(names, np.argwhere(absent)[0], strict=True)
            cell = {name: axes[name][i] for name, i in place if axes[name][i] != ALL}
            raise InputError(
                f"{table.where} has no rows for {describe(cell)}, which the population has. "
                "Add them, with 0 if nobody died."
            )
    taken = (theirs.starts >= ours.starts[0]) & (theirs.starts < ours.edges[-1])
    _check_ages(ours, theirs, labels.bands, table.where, chosen=options.selection.ages is not None)
    deaths = Bands(theirs.starts[taken]).pool(counts[..., taken], ours.starts)
    if options.duration:
        duration = np.full(len(duration), options.duration)
    return deaths, duration, _last_band_notes(ours, theirs)


def _last_band_notes(ours: Bands, theirs: Bands) -> dict[str, bool]:
    """A note on where the last band is taken to end, since a bare number does not say."""
    last, older = ours.labels[-1], theirs.starts[-1] > ours.starts[-1]
    if ours.end is None:
        note = f"the population's last band is taken as {last}, with all older deaths in it"
        return {note: older and ours.starts[-1] < YOUNGEST_OPEN_AGE}
    return {f"the deaths' last band is taken as {last}": not older and theirs.end is None}


def _check_ages(ours: Bands, theirs: Bands, whole: Bands, where: str, chosen: bool) -> None:
    """Every band needs deaths of its own, and no death may be left out unless ages are chosen."""
    edges = ours.edges[ours.edges <= max(theirs.starts[-1], ours.starts[-1])]
    if ours.end is not None and theirs.starts[-1] < ours.end and theirs.end not in (None, ours.end):
        raise InputError(
            f"{where} ends with ages {theirs.labels[-1]}, and the population with "
            f'{ours.labels[-1]}. Choose "ages" that both have.'
        )
    if len(lacking := edges[~np.isin(edges, theirs.starts)]):
        raise InputError(
            f"{where} has no band that starts at age {lacking[0]:g}, as the population does. "
            'Add its rows, with 0 if nobody died, or choose "ages" and "bands" that both have.'
        )
    outside = theirs.starts[(theirs.starts < whole.starts[0]) | (theirs.starts >= whole.edges[-1])]
    if len(outside) and not chosen:
        raise InputError(
            f"{where} has deaths at age {outside[0]}, beyond the population's ages "
            f'({whole.labels[0]} to {whole.labels[-1]}). Choose the "ages" to take.'
        )


def _into_periods(
    table: LabelledArray, periods: pd.Index, selection: Selection
) -> tuple[LabelledArray, Floats]:
    """The deaths labelled as the population is, and how many of their years each period has."""
    choice = replace(selection, sex=None)
    if "year" not in table:
        if len(periods) > 1 or choice.keys:
            raise InputError(f'{table.where} has no column "year". Add it, to tell periods apart.')
        return table.fill("year", periods[0]), np.ones(1)
    if choice.keys:
        choice.check_found(table.labels["year"].to_frame(name="year"), table.where)
        table = in_years(table, choice)
    years = table.labels["year"]
    homes = [_period_of(year, years, periods, selection, table.where) for year in years]
    covered = pd.Series([np.ptp(years_in(year) or [0]) + 1 for year in years]).groupby(homes).sum()
    return table.relabel("year", homes), covered.reindex(periods, fill_value=1).to_numpy(float)


def _period_of(
    year: str, years: pd.Index, periods: pd.Index, selection: Selection, where: str
) -> str:
    if selection.periods and list(periods) != [ALL]:
        span = next(span for span in selection.periods if span.holds(int(year)))
        inside = [p for p in periods if p == str(span) or (p.isdecimal() and span.holds(int(p)))]
        if len(inside) == 1:
            return inside[0]
        raise InputError(
            f"Period {span} must hold one of the population's years, {listing(periods)}. "
            "Give one period around each."
        )
    if len(periods) == 1 and (len(years) == 1 or selection.years or _is_run(years)):
        return periods[0]
    if year not in periods:
        raise InputError(
            f"{where} has deaths of {year}, and there is no population of that year. Choose the "
            '"years" to take, or say in "periods" which years go with each population.'
        )
    return year


def _is_run(years: pd.Index) -> bool:
    return bool(years.str.isdecimal().all() and int(years[-1]) - int(years[0]) < len(years))
