"""The rows of the tables of `smooth`."""

from dataclasses import replace

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.results import NO_DEATHS, Summaries, with_limits
from distmort.analyses.shared.table import join_notes
from distmort.analyses.smooth.fitting import RashidSetup, fit_faults
from distmort.analyses.smooth.summaries import Summariser
from distmort.methods.arrays import Floats
from distmort.methods.latent.newton import State

DYING = "probability probability_lower probability_upper"
ONE_YEAR = "a change needs two years"


def expectancy(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Life expectancy at the chosen ages."""
    assert summariser.life is not None
    summaries = summaries.noting(summariser.life.faults)
    return summaries.rows({"age": summariser.ages}, with_limits("ex", summaries.values["ex"]))


def rates(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Death rates at every age."""
    numbers = with_limits("mx", summaries.values["mx"])
    return summaries.rows({"age": summariser.bands.starts}, numbers)


def dying(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The probability that someone who reaches a range of ages dies within it."""
    ages = {"ages": [str(span) for span in summariser.between]}
    return summaries.rows(ages, with_limits("probability", summaries.values["probability"]))


def change(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The change in life expectancy from one year to another."""
    pair = summariser.compared
    both = summaries.present[:, pair[:1]] & summaries.present[:, pair[1:]] & (pair[0] != pair[1])
    faults = {text: v[:, pair[:1]] | v[:, pair[1:]] for text, v in summaries.faults.items()}
    one_column = replace(
        summaries,
        by=[name for name in summaries.by if name not in summaries.columns],
        columns=pd.DataFrame(index=[0]),
        present=np.ones_like(both),
        faults=faults | {ONE_YEAR: ~both},
    )
    numbers = with_limits("change", summaries.values["change"])
    numbers["p_decline"] = summaries.values["p_decline"]
    numbers = {name: np.where(both[..., None], v, np.nan) for name, v in numbers.items()}
    dates = summaries.columns
    first, last = dates.iloc[pair, 0].astype("str") if dates.shape[1] else ("", "")
    return one_column.rows({"age": summariser.ages}, numbers).assign(first=first, last=last)


def parameters(
    setup: RashidSetup, states: list[State], variances: list[Floats], confidence: float
) -> pd.DataFrame:
    """The posterior median and limits of each standard deviation, and of the dispersion r."""
    faults, frames = fit_faults(states, setup.totals), []
    notes = join_notes(faults, len(states))
    for stratum, (spec, theta) in enumerate(zip(setup.specs, variances, strict=True)):
        names, draws = [f"sd_{name}" for name in spec.prepared.model.names], np.sqrt(theta)
        if spec.prepared.model.dispersion:
            names[-1], draws[:, -1] = "dispersion", 1 / theta[:, -1]
        limits = np.quantile(draws, [0.5, (1 - confidence) / 2, (1 + confidence) / 2], axis=0)
        limits = np.where(faults[NO_DEATHS][stratum], np.nan, limits)
        columns = dict(zip(["estimate", "lower", "upper"], limits, strict=True))
        frames.append(pd.DataFrame({"name": names, **columns, "note": notes[stratum]}))
    return setup.arrangement.by_stratum(frames)
