"""Death rates by age and sex, by class and by status, matched to the population's cells."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.scenarios.labels import PopulationLabels
from distmort.analyses.shared.margins import ALL, age_labels, latest_by, with_bands
from distmort.core.labelled_array import LabelledArray
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, ratio
from distmort.methods.scenarios import calibration, class_rates, expected_deaths


class Rates(NamedTuple):
    """Rates by age and sex, by class too, and by status too.

    Each is (years, sexes, ages, classes, statuses), with length one where it does not vary.
    """

    by_age: Floats
    by_class: Floats
    by_status: Floats


def read_rates(
    table: LabelledArray, labels: PopulationLabels, nation: Floats, years: pd.Index
) -> Rates:
    """The three sets of rates. A coarser one that the table lacks is the nation's mean.

    Rows of class or status "all" give a coarser set. They also serve for every class or status
    where none has a rate of its own.
    """
    classes, statuses = (
        known.drop(ALL, errors="ignore").insert(0, ALL)
        for known in (labels.classes, labels.statuses)
    )
    table = table.fill("class", ALL).fill("status", ALL)
    given = _rate_array(table, labels, years, {"class": classes, "status": statuses})
    cells = given.copy()
    cells[..., 1:] = np.where(
        np.isnan(cells[..., 1:]).all(-1, keepdims=True), cells[..., :1], cells[..., 1:]
    )
    classless = np.isnan(cells[..., 1:, :]).all((-2, -1), keepdims=True)
    cells[..., 1:, :] = np.where(classless, cells[..., :1, :], cells[..., 1:, :])
    ours = classes.get_indexer(labels.classes)
    by_status = cells[..., ours, :][..., statuses.get_indexer(labels.statuses)]
    by_class, by_age = given[..., ours, 0], given[..., 0, 0]
    by_class = np.where(np.isnan(by_class), class_rates(by_status, nation), by_class)
    mean = ratio(expected_deaths(nation, by_class[..., None]), nation.sum((-2, -1)))
    by_age = np.where(np.isnan(by_age), mean, by_age)
    return Rates(by_age[..., None, None], by_class[..., None], by_status)


def _rate_array(
    table: LabelledArray, labels: PopulationLabels, years: pd.Index, last: dict[str, pd.Index]
) -> Floats:
    """The rates in the population's bands. A range of ages serves for every band in it."""
    ours, sexes = labels.taken_bands, labels.sexes[labels.sexes_taken]
    ranges = not table.labels["age"].str.isdecimal().all()
    table, theirs = with_bands(table)
    dates = table.labels.get("year", pd.Index([]))
    for name, known in ({"sex": sexes} | last).items():
        table = table.only(name, known) if name in table else table
    values = table.array({"year": dates, "sex": sexes, "age": age_labels(theirs)} | last, np.nan)
    if len(dates) > 1:
        found = np.array([len(dates) - 1]) if list(years) == [ALL] else dates.get_indexer(years)
        if (found < 0).any():
            raise InputError(
                f"{table.where} has no rates for {years[found < 0][0]}, only for {listing(dates)}. "
                "Label each period as the population does."
            )
        values = values[found]
    home = latest_by(theirs.starts, ours.starts)
    inside = (theirs.starts[home] <= ours.starts) & (ours.edges[1:] <= theirs.edges[home + 1])
    exact = theirs.starts[home] == ours.starts
    split = exact & ~inside & (np.isfinite(ours.widths) | (home + 1 < len(theirs)))
    if split.any():
        raise InputError(
            f"{table.where} divides the population's band {ours.labels[np.argmax(split)]}. "
            "Give one rate for each of its bands, and label a last band that is closed as a range."
        )
    values = np.where((exact | (inside & ranges))[:, None, None], values[:, :, home], np.nan)
    return np.broadcast_to(values, (len(years), len(sexes), *values.shape[2:]))


def calibrated(rates: Floats, nation: Floats, deaths: Floats, labels: PopulationLabels) -> Floats:
    """The rates scaled so that the nation expects its `deaths` at each age and sex."""
    expected = expected_deaths(labels.take(nation), rates)
    if (lost := (deaths > 0) & (expected == 0)).any():
        raise InputError(
            f"There are deaths for {labels.first_of(lost)}, but no people or no rate above "
            'zero, so none can be expected. Add them, or choose other "ages".'
        )
    return rates * calibration(deaths, expected)[..., None, None]
