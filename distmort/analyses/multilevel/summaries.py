"""Model-based life tables beside those from the national rates times the SMR."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.multilevel.drawing import NO_OLDEST
from distmort.analyses.multilevel.fitting import LOCAL
from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import Totals
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import DrawPool, Summary
from distmort.analyses.shared.latent.results import Summaries, with_limits
from distmort.analyses.shared.life_tables import LifeRules
from distmort.counts.members import MEMBERS_DIFFER, members_differ, members_of
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.curves import age_at_rate, modal_age
from distmort.methods.infancy import has_infant_band
from distmort.methods.posterior import interval

EXPECTANCY = "ex ex_lower ex_upper ex_smr modal_age afpt q0 modal_age_smr afpt_smr q0_smr"
RATES = "mx mx_lower mx_upper mx_smr"

NO_INFANTS = "no band for age 0 alone, so no q0"
NO_MODE = "no modal age: it needs rising rates in three closed bands from age 50"
NO_CROSSING = "the adult rates do not rise through five per thousand"


@dataclass(frozen=True, eq=False)
class Summariser:
    """A function that summarises a group's draws, with life expectancy at the bands `at`.

    `uneven` (groups, sexes) marks those whose areas are not the same in every year.
    """

    wanted: Collection[str]
    bands: Bands
    life: Tabulator | None
    at: Ints
    confidence: float
    model: str
    uneven: Flags

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, columns first. "curves" has the model's rates, then the SMR's."""
        found = {"faults": pool.faults, "curves": pool.curves.transpose(1, 2, 0)}
        found["uneven"] = self.uneven[group]
        if "rates" in self.wanted:
            found["mx"] = self._limits(pool.curves[..., 0], pool.draws)
        if self.life:
            qx, ex = self.life.tables(pool.curves, pool.exposure, group)
            drawn = self.life.tables(pool.draws, pool.exposure, group)[1]
            found["ex"] = self._limits(ex[self.at, :, 0], drawn[self.at])
            found["ex_smr"], found["q0"] = ex[self.at, :, 1].T, qx[0]
        return found

    def _limits(self, fitted: Floats, draws: Floats) -> Floats:
        """The fitted values, which no seed changes, with an interval from the draws.

        Anson's models leave out part of what the draws hold. Their interval is therefore the one,
        symmetric in the logarithm about their estimate, that holds the same share of the draws.
        """
        if self.model == LOCAL:
            found = interval(draws, self.confidence)
        else:
            apart = np.abs(np.log(draws / fitted[..., None]))
            reach = np.quantile(apart, self.confidence, axis=-1, keepdims=True)
            found = fitted[..., None] * np.exp(reach * [0, -1, 1])
        found[..., 0] = fitted
        return found.swapaxes(0, 1)


def summariser_of(
    wanted: Collection[str],
    arrangement: Arrangement,
    totals: Totals,
    rules: LifeRules,
    at: Sequence[float],
    confidence: float,
    model: str,
) -> Summariser:
    """The summariser, once the options are checked against the counts' bands."""
    rest = confidence, model, _members_differ(arrangement)
    if "expectancy" not in wanted:
        return Summariser(wanted, totals.bands, None, np.zeros(0, int), *rest)
    life = tabulator_of(totals.bands, rules, arrangement.groups, arrangement.columns)
    rows = life.rows(sorted(set(at)), "at")
    return Summariser(wanted, totals.bands, life, rows, *rest)


def expectancy(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Life expectancy, and Anson's three landmarks of each curve."""
    assert summariser.life is not None
    bands, values = summariser.bands, summaries.values
    infants = has_infant_band(bands)
    landmarks = {
        "modal_age": modal_age(values["curves"], bands),
        "afpt": age_at_rate(values["curves"], bands),
        "q0": np.where(infants, values["q0"], np.nan),
    }
    ex_smr = np.where(summaries.faults[NO_OLDEST][..., None], np.nan, values["ex_smr"])
    numbers = {**with_limits("ex", values["ex"]), "ex_smr": ex_smr}
    for name, both in landmarks.items():
        numbers |= {name: both[..., :1], f"{name}_smr": both[..., 1:]}
    numbers = {name: np.broadcast_to(v, values["ex_smr"].shape) for name, v in numbers.items()}
    reasons = zip([NO_MODE, NO_CROSSING, NO_INFANTS], landmarks.values(), strict=True)
    faults = {text: np.isnan(v).any(axis=-1) for text, v in reasons} | summariser.life.faults
    faults[MEMBERS_DIFFER] = values["uneven"] > 0
    return summaries.noting(faults).rows({"age": bands.starts[summariser.at]}, numbers)


def rates(summaries: Summaries, summariser: Summariser) -> pd.DataFrame:
    """Death rates at every age."""
    numbers = with_limits("mx", summaries.values["mx"])
    numbers["mx_smr"] = summaries.values["curves"][:, :, 1]
    summaries = summaries.noting({MEMBERS_DIFFER: summaries.values["uneven"] > 0})
    return summaries.rows({"age": summariser.bands.starts}, numbers)


def _members_differ(arrangement: Arrangement) -> Flags:
    groups, sexes = arrangement.groups, len(arrangement.columns)
    keys = groups.keys.merge(arrangement.columns, how="cross")
    _, area, sex = present = np.nonzero(groups.of >= 0)
    row = groups.of[present] * sexes + sex
    series = keys.take(row).assign(area=arrangement.codes[area])
    return members_differ(keys, members_of(series, row)).reshape(-1, sexes)
