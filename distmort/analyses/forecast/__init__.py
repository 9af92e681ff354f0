"""Forecasts of death rates and life expectancy for the smallest areas."""

from collections.abc import Collection
from typing import cast

from distmort.analyses.forecast import backtest
from distmort.analyses.forecast.asked import Asked
from distmort.analyses.forecast.future import Future, future_counts
from distmort.analyses.forecast.history import History, history_of
from distmort.analyses.forecast.observed import observed_expectancy
from distmort.analyses.forecast.options import ForecastOptions
from distmort.analyses.forecast.population import population_of
from distmort.analyses.forecast.projection import pooled_rows, project, table_of
from distmort.analyses.forecast.timeline import held_out, into_the_future
from distmort.analyses.forecast.whole_models import LeeCarterModel
from distmort.analyses.lifetable.from_rates import open_rates
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.tasks import task
from distmort.counts.counts import Counts
from distmort.errors import InputError

__all__ = ["ForecastOptions", "forecast"]

_OF_THE_FUTURE = {"expectancy", "rates", "cohort", "deaths"}
_OF_REFITS = {"backtest", "hindcasts"}


def forecast(options: ForecastOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Death rates and life expectancy in the years to come, with credible intervals."""
    _check_tables(options, wanted := set(wanted))
    counts = _counts_or_rates(options)
    by = options.rows_of(counts)
    history, asked = history_of(options, counts, by), Asked.of(options, wanted, by)
    keys, made = counts.dtypes(by) | {"year": "int64"}, history.islands
    if "observed" in wanted:
        made["observed"] = observed_expectancy(history, asked, keys)
    if wanted & {*_OF_THE_FUTURE, "parameters"}:
        made |= _future(options, history, asked, keys)
    if wanted & _OF_REFITS:
        made |= _refits(options, history, asked, keys)
    return made


def _future(
    options: ForecastOptions,
    history: History,
    asked: Asked,
    keys: dict[str, str],
) -> dict[str, Table]:
    """The tables that come of the fit to all years. Options are checked before it starts."""
    arrangement, bands, made = history.arrangement, history.bands, {}
    timeline = task(into_the_future, arrangement, tuple(options.skip_years), options.to)
    population = population_of(options, history, timeline)
    future = task(Future.of, asked, arrangement, bands, timeline, population)
    projection = project(options, history, timeline)
    if "parameters" in asked.wanted:
        labels = {k: v for k, v in keys.items() if k != "year"}
        labels |= {"name": "str", "age": "Int64", "year": "Int64"}
        fits = cast(LeeCarterModel, projection.model)
        rows = task(LeeCarterModel.parameters, fits, arrangement, bands.starts)
        made["parameters"] = Table([rows], columns_of(labels, "estimate", note="str"))
    if not _OF_THE_FUTURE & set(asked.wanted):
        return made
    (partitions,) = pooled_rows(projection, future_counts, [population], [(asked.by, future)])
    by_age, by_ages = keys | {"age": "int64"}, keys | ({"ages": "str"} if asked.age_groups else {})
    for name, labels, numbers in [
        ("expectancy", by_age, "ex±"),
        ("rates", by_age, "mx±"),
        ("cohort", by_age, "ex±"),
        ("deaths", by_ages, "exposure deaths±"),
    ]:
        if name in asked.wanted:
            made[name] = table_of(partitions, name, columns_of(labels, numbers, note="str"))
    return made


def _refits(
    options: ForecastOptions,
    history: History,
    asked: Asked,
    keys: dict[str, str],
) -> dict[str, Table]:
    """The tables hindcasts and backtest, from a refit for each origin."""
    arrangement, skipped, partitions = history.arrangement, tuple(options.skip_years), []
    for timeline in [task(held_out, arrangement, skipped, year) for year in options.origin_years]:
        given = (asked, arrangement, history.bands, timeline, history.counts.are_counts)
        summarisers = [(asked.by, task(backtest.Hindcasts.of, *given))]
        projection = project(options, history, timeline)
        partitions += pooled_rows(projection, backtest.held_out_counts, [], summarisers)[0]
    labels = {"origin": "int64", **keys, "age": "int64", "horizon": "int64"}
    columns = columns_of(labels, backtest.HINDCASTS, note="str")
    hindcasts = table_of(partitions, "hindcasts", columns)
    scored = {key: labels[key] for key in ["sex", "age", "horizon"] if key in labels}
    scores = task(backtest.scores, list(hindcasts.parts), list(scored))
    columns = columns_of(scored, backtest.SCORES, forecasts="int64", note="str")
    return {"hindcasts": hindcasts, "backtest": Table([scores], columns)}


def _counts_or_rates(options: ForecastOptions) -> Counts:
    try:
        return options.open_counts()
    except InputError:
        if not (rates := open_rates(options, ("strict", "population"))):
            raise
    if options.model != "lee-carter":
        raise InputError(
            f'{rates.where} has rates, but the model "{options.model}" needs deaths and exposure. '
            'Give those, or choose the model "lee-carter".'
        )
    return rates


def _check_tables(options: ForecastOptions, wanted: set[str]) -> None:
    """Refuse a table that lacks its option, and an option that lacks its table."""
    if "deaths" in wanted and options.population is None:
        raise InputError('The table deaths needs "population", the people projected. Add it.')
    if "parameters" in wanted and options.model != "lee-carter":
        raise InputError(
            'The table parameters is for the model "lee-carter". For those of the default model, '
            "ask smooth for its own."
        )
    if options.origins and not wanted & _OF_REFITS:
        raise InputError('"origins" is for the tables backtest and hindcasts. Ask for one of them.')
    if options.age_groups and "deaths" not in wanted:
        raise InputError('"age_groups" is for the table deaths. Ask for that table.')
