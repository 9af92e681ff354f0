"""The rows of the tables of `smooth`."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Layout
from distmort.analyses.shared.latent.block_counts import Totals
from distmort.analyses.shared.latent.driver import Job
from distmort.analyses.shared.latent.results import NO_DEATHS, Results, by_stratum, with_limits
from distmort.analyses.shared.table import join_notes
from distmort.analyses.smooth.fitting import fit_faults
from distmort.analyses.smooth.summaries import Summariser
from distmort.methods.arrays import Floats
from distmort.methods.latent.newton import State

ONE_YEAR = "a change needs two years"


def expectancy(results: Results, summariser: Summariser) -> pd.DataFrame:
    """Life expectancy at the chosen ages."""
    assert summariser.life is not None
    results = results.noting(summariser.life.faults)
    return results.rows({"age": summariser.ages}, with_limits("ex", results.values["ex"]))


def rates(results: Results, summariser: Summariser) -> pd.DataFrame:
    """Death rates at every age."""
    return results.rows({"age": summariser.bands.starts}, with_limits("mx", results.values["mx"]))


def dying(results: Results, summariser: Summariser) -> pd.DataFrame:
    """The probability that someone who reaches a range of ages dies within it."""
    ages = {"ages": [str(span) for span in summariser.between]}
    return results.rows(ages, with_limits("probability", results.values["probability"]))


def change(results: Results, summariser: Summariser) -> pd.DataFrame:
    """The change in life expectancy from one year to another."""
    pair = summariser.compared
    both = results.present[:, pair[:1]] & results.present[:, pair[1:]] & (pair[0] != pair[1])
    faults = {text: v[:, pair[:1]] | v[:, pair[1:]] for text, v in results.faults.items()}
    one_column = replace(
        results,
        by=[name for name in results.by if name not in results.columns],
        columns=pd.DataFrame(index=[0]),
        present=np.ones_like(both),
        faults=faults | {ONE_YEAR: ~both},
    )
    numbers = with_limits("change", results.values["change"])
    numbers["p_decline"] = results.values["p_decline"]
    numbers = {name: np.where(both[..., None], v, np.nan) for name, v in numbers.items()}
    first, last = (
        results.columns.iloc[pair, 0].astype("str") if results.columns.shape[1] else ("", "")
    )
    return one_column.rows({"age": summariser.ages}, numbers).assign(first=first, last=last)


def parameters(
    jobs: list[Job],
    states: list[State],
    variances: list[Floats],
    layout: Layout,
    totals: Totals,
    keys: Sequence[str],
    confidence: float,
) -> pd.DataFrame:
    """The posterior median and limits of each standard deviation, and of the dispersion r."""
    faults, frames = fit_faults(states, totals), []
    notes = join_notes(faults, len(states))
    for stratum, (job, theta) in enumerate(zip(jobs, variances, strict=True)):
        names, draws = [f"sd_{name}" for name in job.problem.model.names], np.sqrt(theta)
        if job.problem.model.dispersion:
            names[-1], draws[:, -1] = "dispersion", 1 / theta[:, -1]
        limits = np.quantile(draws, [0.5, (1 - confidence) / 2, (1 + confidence) / 2], axis=0)
        limits = np.where(faults[NO_DEATHS][stratum], np.nan, limits)
        columns = dict(zip(["estimate", "lower", "upper"], limits, strict=True))
        frames.append(pd.DataFrame({"name": names, **columns, "note": notes[stratum]}))
    return by_stratum(frames, layout.strata, keys)
