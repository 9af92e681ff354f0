"""Deprivation scores and ranks, for areas or for a coarser geography."""

from collections.abc import Collection

from distmort.analyses.scores.options import ScoresOptions
from distmort.analyses.scores.tables import Scoring, check_join, score_rows
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.keys import key_dtype
from distmort.core.tasks import task
from distmort.counts.areas import LINKS


def scores(options: ScoresOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Carstairs and Townsend scores, and population-weighted scores and ranks for larger areas.

    The result can be given to any other analysis as a table of areas.
    """
    areas = options.open_areas()
    indices = {"carstairs": options.carstairs, "townsend": options.townsend}
    indices = {name: columns for name, columns in indices.items() if columns}
    by = [name for name in options.by if name not in LINKS]
    people = bool(by) or options.weighted or options.quantiles_of == "population"
    names = [*options.carstairs, *options.townsend, *options.scores, *by]
    names = list(dict.fromkeys(names + [options.population_column] * people))
    holders = {
        key: table
        for table in map(areas.table_with, names)
        for key in LINKS[1:]
        if key in table.columns
    }
    strata = {key: key_dtype(key, table.dtype(key)) for key, table in holders.items()}
    scoring = Scoring(
        indices,
        options.scores,
        by,
        list(strata),
        options.population_column if people else None,
        options.weighted,
        options.quantiles,
        options.ranking,
    )
    own = {"population": "float64"} if people else {}
    for name in [*indices, *options.scores]:
        own[name] = "float64"
        own |= {f"{name}_{kind}": "Int64" for kind in ["rank", *options.quantiles]}
    keys = ({"area": "str"} if len(by) <= 1 else {}) | areas.dtypes(by) | strata
    links = {key: table.read([key]) for key, table in holders.items()}
    table = areas.select(names)
    if len({areas.table_with(name) for name in names}) > 1:
        own_rows = {n: areas.select([n]) for n in names if n != options.population_column}
        table = task(check_join, table, own_rows, by)
    rows = task(score_rows, table, links, scoring)
    return {"scores": Table([rows], columns_of(keys, "", **own, note="str"))}
