"""An indicator's strata as the page holds them: each a series, with a figure for every place.

Figures are whole numbers: 83.4 is 834 with one digit. The ends of an interval are held as
distances from the figure, which pack smaller.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from distmort.report.chapters.parts import OVERALL
from distmort.report.chapters.phrases import middle
from distmort.report.explorer.indicators import Indicator
from distmort.report.explorer.packing import Pack
from distmort.report.figures.maps import Scale
from distmort.report.formatting import capital, noun

Nation = Mapping[tuple[object, ...], float]
"""The nation's figures, by their kind."""

RATE_STEPS = 40
"""A rate by age is only drawn, so its logarithm is kept to one part in this many."""
NO_DEATHS = -20 * RATE_STEPS


def described(indicator: Indicator, topic: str) -> dict[str, Any]:
    """What is true of all an indicator's series."""
    readings = indicator.readings
    return {
        "topic": topic,
        "label": readings.measure.label,
        "name": capital(readings.measure.name),
        "column": readings.measure.column,
        "unit": readings.measure.unit,
        "digits": readings.measure.digits,
        "interval": indicator.interval,
        "isModelled": readings.interval == "credible",
        "highIsGood": readings.high_is_good,
        "mapped": readings.mapped,
        "keys": [[key, capital(noun(key))] for key in indicator.strata[0].labels],
        "ages": indicator.ages,
        "notes": indicator.notes,
    }


def figures(
    indicator: Indicator, n: int, rows: np.ndarray, nation: Nation, pack: Pack
) -> dict[str, Any]:
    """The series of stratum `n`. `rows` has each place's position in the indicator, or −1.

    `side` says whether a place's interval is above the comparator or below it. It is found before
    rounding, so that it agrees with the chapters and with the stored table.
    """
    readings, unit = indicator.readings, 10**indicator.readings.measure.digits
    value, *ends = np.where(rows >= 0, indicator.figures[:, n, rows], np.nan)
    centre, name = _comparator(indicator, n, value, nation)
    ratio = bool(not readings.high_is_good and centre > 0 and not (value < 0).any())
    whole = np.rint(value * unit)
    series = {
        "value": pack.add(whole),
        "comparator": name,
        "centre": centre * unit,
        "middle": pack.add(middle(pd.Series(value)) * unit),
        "ratio": ratio,
        "reach": Scale.of(pd.Series(value), centre, ratio).reach * (1 if ratio else unit),
    }
    if ends:
        lower, upper = ends
        side = np.where(np.isnan(lower + upper), np.nan, 1.0 * (lower > centre) - (upper < centre))
        series["below"] = pack.add(whole - np.rint(lower * unit))
        series["above"] = pack.add(np.rint(upper * unit) - whole)
        series["side"] = pack.add(side)
    if indicator.noted[n].any():
        series["note"] = pack.add(np.where(rows >= 0, indicator.noted[n, rows], 0))
    return series


def curves(indicator: Indicator, n: int, rows: np.ndarray, pack: Pack) -> dict[str, Any]:
    """The logarithms of stratum `n`'s rates: an array of places for each age."""
    rates = np.where(rows >= 0, indicator.figures[:, n, rows], np.nan)
    with np.errstate(divide="ignore", invalid="ignore"):
        steps = np.maximum(RATE_STEPS * np.log(rates), NO_DEATHS)
    return {"rates": [pack.add(places) for places in steps]}


def _comparator(
    indicator: Indicator, n: int, value: np.ndarray, nation: Nation
) -> tuple[float, str]:
    """The figure that places are compared with, and its name, which a fixed one may lack."""
    readings = indicator.readings
    if readings.reference is not None:
        return readings.reference, readings.reference_name
    if (whole := nation.get(indicator.kind(indicator.strata[n]))) is not None:
        return whole, OVERALL
    known = value[~np.isnan(value)]
    return float(np.median(known)) if len(known) else 0, f"the median {noun(indicator.level)}"
