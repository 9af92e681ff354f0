"""The rows of the tables of `smooth`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.age_band_notes import cut_short
from distmort.analyses.shared.latent.results import NO_DEATHS, Summaries, with_limits
from distmort.analyses.shared.table import by_age, join_notes
from distmort.analyses.smooth.agreement import DISAGREES, Discrepancy, RowCounts
from distmort.analyses.smooth.drawing import Shared
from distmort.analyses.smooth.fitting import RashidSetup, fit_faults
from distmort.analyses.smooth.groupings import members_differ
from distmort.analyses.smooth.shared_effects import shared_effects
from distmort.analyses.smooth.summaries import LIFE_COLUMNS, Summariser
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import Sums
from distmort.methods.arrays import Floats
from distmort.methods.latent.newton import State
from distmort.methods.posterior import interval

LIFETABLE = f"deaths exposure {' '.join(LIFE_COLUMNS)} ex± sd"
ONE_YEAR = "a change needs two years with counts"


def expectancy(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Life expectancy at the chosen ages."""
    assert summariser.life is not None
    off = _counts(summaries).in_expectancy(summariser.bands).of(np.s_[..., summariser.at])
    summaries = summaries.noting(summariser.life.faults)
    return _rows(summaries, summariser, {"age": summariser.ages}, "ex", off)


def rates(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Death rates at every age."""
    off = _counts(summaries).in_rates()
    return _rows(summaries, summariser, {"age": summariser.bands.starts}, "mx", off)


def dying(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The probability that someone who reaches a range of ages dies within it."""
    hazards = np.zeros((len(summariser.spans), len(summariser.bands)))
    for row, span in zip(hazards, summariser.spans, strict=True):
        row[span] = summariser.bands.widths[span]
    survival = 1 - summaries.values["probability"][..., :1]
    off = _counts(summaries).in_rates().of(np.s_[:, :, None]).summed(survival * hazards)
    ages = {"ages": [str(span) for span in summariser.between]}
    return _rows(summaries, summariser, ages, "probability", off)


def standardised(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The age-standardised rate, beside the counts."""
    counts = _counts(summaries)
    off = counts.in_rates().summed(summaries.values["standard"]).of(np.s_[..., None])
    deaths, exposure = counts.deaths.sum(axis=1), counts.exposure.sum(axis=1)
    sums = Sums(summaries.keys, summariser.bands, deaths, exposure, np.zeros(len(deaths), bool))
    summaries = summaries.noting({text: flags[:, None] for text, flags in cut_short(sums).items()})
    facts = {"deaths": counts.deaths.sum(axis=2), "exposure": counts.exposure.sum(axis=2)}
    return _rows(summaries, summariser, {}, "asmr", off, facts=facts)


def lifetable(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The mean of each column of the draws' life tables. Ages that extend them have no counts."""
    assert summariser.life is not None
    counts, values, starts = _counts(summaries), summaries.values, summariser.bands.starts
    added = values["life_ex"].shape[2] - len(starts)

    def extended(by_band: Floats) -> Floats:
        return np.pad(by_band, [(0, 0), (0, 0), (0, added)], constant_values=np.nan)

    off = Discrepancy(*map(extended, counts.in_expectancy(summariser.bands)))
    summaries = replace(summaries, values={**values, "ex": values["life_ex"]})
    return _rows(
        summaries.noting(summariser.life.faults),
        summariser,
        {"age": np.append(starts, starts[-1] + 1 + np.arange(added))},
        "ex",
        off,
        others={name: values[f"life_{name}"] for name in (*LIFE_COLUMNS, "sd")},
        facts={"deaths": extended(counts.deaths), "exposure": extended(counts.exposure)},
    )


def change(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """The change in life expectancy from one year to another."""
    pair, values = summariser.compared, summaries.values
    both = summaries.present[:, pair[:1]] & summaries.present[:, pair[1:]] & (pair[0] != pair[1])
    faults = {text: v[:, pair[:1]] | v[:, pair[1:]] for text, v in summaries.faults.items()}
    known = np.where(both[..., None, None], values["change"], np.nan)
    one_column = replace(
        summaries,
        by=[name for name in summaries.by if name not in summaries.columns],
        columns=pd.DataFrame(index=[0]),
        values={"change": known, "members": values["members"][:, pair]},
        present=np.ones_like(both),
        faults=faults | {ONE_YEAR: ~both},
    )
    levels = _counts(summaries).in_expectancy(summariser.bands).of(np.s_[..., summariser.at])
    off = levels.of(np.s_[:, pair[1:]]).less(levels.of(np.s_[:, pair[:1]]))
    others = {"p_decline": np.where(both[..., None], values["p_decline"], np.nan)}
    dates = summaries.columns
    first, last = dates.iloc[pair, 0].astype("str") if dates.shape[1] else ("", "")
    rows = _rows(one_column, summariser, {"age": summariser.ages}, "change", off, others)
    return rows.assign(first=first, last=last)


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


def effects(shared: Shared, confidence: float) -> pd.DataFrame:
    """The effects on the log rate that all areas share, by age and, if they vary, by year."""
    setup, frames = shared.setup, []
    faults, dates = fit_faults(shared.states, setup.totals), setup.arrangement.columns
    notes, ages = join_notes(faults, len(shared.states)), setup.totals.bands.starts
    for stratum, components in enumerate(shared.components):
        each = []
        for name, value, draws in shared_effects(setup, stratum, components):
            limits = np.where(faults[NO_DEATHS][stratum], np.nan, interval(draws, confidence)).T
            when = dates if draws.shape[1] > 1 else dates.reindex([-1])
            columns = dict(zip(["estimate", "lower", "upper"], limits, strict=True))
            each.append(by_age(when, ages, name=name, value=value, **columns))
        frames.append(pd.concat(each).assign(note=notes[stratum]))
    return setup.arrangement.by_stratum(frames)


def _counts(summaries: Summaries) -> RowCounts:
    return RowCounts.unpacked(summaries.values["counts"])


def _rows(
    summaries: Summaries,
    summariser: Summariser,
    inner: Mapping[str, Any],
    name: str,
    off: Discrepancy,
    others: Mapping[str, Floats] | None = None,
    facts: Mapping[str, Floats] | None = None,
) -> pd.DataFrame:
    """The rows of the estimate `name`, with notes where it is too far `off` its own counts."""
    estimate = summaries.values[name]
    doubts = {DISAGREES: off.beyond_chance(estimate, summariser.confidence, summariser.single)}
    summaries = summaries.noting({MEMBERS_DIFFER: members_differ(summaries.values["members"])})
    return summaries.rows(inner, {**with_limits(name, estimate), **(others or {})}, doubts, facts)
