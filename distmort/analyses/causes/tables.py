"""The tables of years of life lost, of life expectancy without a cause, and of codes."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.causes.life import FEW, CauseTables, poisson_variance
from distmort.analyses.rates.tables import RateRules
from distmort.analyses.shared.life_tables import LifeRules, check_bands, male_share
from distmort.analyses.shared.standards import Standard, standard_weights
from distmort.analyses.shared.table import cross, join_notes, with_limits
from distmort.core.icd10 import OTHER
from distmort.core.options import Span
from distmort.core.schema import CAUSE
from distmort.core.sexes import BOTH
from distmort.counts.cause_groups import SEXES, CauseGroups
from distmort.counts.causes import CauseSums
from distmort.counts.members import MEMBERS_DIFFER
from distmort.counts.sums import UNEVEN, Sums
from distmort.errors import InputError
from distmort.methods.arrays import Floats, ratio
from distmort.methods.bands import Bands
from distmort.methods.causes import (
    cause_deleted,
    expectancy_lost,
    gain_without,
    sensitivity,
    years_short_of,
)
from distmort.methods.gradient import normal_limits
from distmort.methods.infancy import years_lived
from distmort.methods.rates import FEW_DEATHS, PER, weighted_count

EMPTY_BAND = "an age band has no exposure, so there is no rate: use wider bands"
WIDE = "bands over 10 years wide bias the years lost, which count from their middle: use finer ones"
ALL_OF_OPEN_BAND = "nobody in the open band dies of anything else: use a lower open age"
LARGE_SHARE = "the cause has over half of the open band's deaths, so the gain is an extrapolation"

_WIDEST = 10


def lost_rows(
    fine: CauseSums, before: int, standard: Standard | None, rules: RateRules, life: LifeRules
) -> pd.DataFrame:
    """The table `lost`: the deaths before an age, and the years by which they fall short of it."""
    split = fine.pool_groups([key for key in rules.by if key != CAUSE])
    every, bands = split.every, split.every.bands
    if before not in bands.edges[1:]:
        edges = ", ".join(
            f"{edge:.0f}" for edge in bands.edges[1:][np.isfinite(bands.edges[1:])][-8:]
        )
        raise InputError(
            f'No age band of the counts ends at {before}. Set "lost_before" to one of {edges}.'
        )
    young, short = bands.starts < before, years_short_of(before, bands)
    deaths = split.deaths[..., young].sum(-1)
    per_death = np.where(young, _standard_per_death(every, standard) * short, 0)
    years, rate = (
        np.array(weighted_count(split.deaths, weights, rules.confidence, rules.exact)[:3])
        for weights in (short, PER * per_death[:, None])
    )
    faults: dict[str, Any] = {
        EMPTY_BAND: np.isnan(rate[0]),
        FEW: deaths < FEW_DEATHS,
        WIDE: (bands.widths[young] > _WIDEST).any(),
        UNEVEN: every.uneven[:, None],
        MEMBERS_DIFFER: every.members_differ[:, None],
    }
    if rules.suppress:
        rate[:, deaths < FEW_DEATHS] = np.nan
        faults["withheld under OHID's rules"] = deaths < FEW_DEATHS
    return cross(
        every.keys,
        pd.DataFrame({CAUSE: split.names}),
        deaths=deaths,
        **with_limits("years_lost", years),
        **with_limits("lost_rate", rate),
        expectancy_lost=_expectancy_lost(split, Bands(bands.starts[young], before), life),
        note=join_notes(faults, deaths.shape),
    )


def _standard_per_death(sums: Sums, standard: Standard | None) -> Floats:
    """As (groups, ages), what one death adds to a directly standardised rate."""
    per_death = np.zeros(sums.deaths.shape)
    number, sexes = pd.factorize(sums.keys.get("sex", pd.Series(BOTH, sums.keys.index)))
    for each, sex in enumerate(sexes):
        starts, weights = standard_weights(sums.bands, standard, sex)
        exposure = sums.bands.pool(sums.exposure[number == each], starts)
        own = np.where(weights > 0, ratio(weights / weights.sum(), exposure), 0)
        per_death[number == each] = own[:, np.searchsorted(starts, sums.bands.starts, "right") - 1]
    return per_death


def _expectancy_lost(split: CauseSums, young: Bands, rules: LifeRules) -> Floats:
    check_bands(Bands(split.every.bands.starts), rules)
    deaths, exposure = (v[:, : len(young)] for v in (split.every.deaths, split.every.exposure))
    mx = ratio(deaths, exposure)
    ax = years_lived(mx, young, rules.infant_rule, male_share(split.every.keys, rules))
    shares = np.nan_to_num(ratio(split.deaths[..., : len(young)], deaths[:, None]))
    return expectancy_lost(mx[:, None], ax[:, None], young, shares)


def deleted_rows(life: CauseTables, confidence: float) -> pd.DataFrame:
    """The table `deleted`: life expectancy without each cause, and the gain by the delta method."""
    table, shares = life.table, life.shares
    with_it, without = (cause_deleted(table, each) for each in (0 * table.qx, shares))
    gain = gain_without(table, shares)
    ex, deaths = table.ex[..., 0], life.deaths.sum(-1)
    worth, others = sensitivity(table), life.all_deaths - life.deaths
    variance = poisson_variance(life.in_bands(worth * table.mx * shares), life.deaths)
    of_others = (sensitivity(with_it) - sensitivity(without)) * table.mx * (1 - shares)
    variance += poisson_variance(life.in_bands(of_others), others)
    faults = {text: flags[:, None] for text, flags in life.faults.items()}
    faults[ALL_OF_OPEN_BAND] = shares[..., -1] >= 1
    faults[LARGE_SHARE] = (shares[..., -1] > 0.5) & (shares[..., -1] < 1)
    return cross(
        life.keys,
        pd.DataFrame({CAUSE: life.names}),
        deaths=deaths,
        ex=np.broadcast_to(ex, deaths.shape),
        ex_deleted=ex + gain,
        **with_limits("gain", normal_limits(gain, variance.sum(-1), confidence)),
        note=join_notes(faults | {FEW: deaths < FEW_DEATHS}, deaths.shape),
    )


def code_rows(causes: CauseGroups) -> pd.DataFrame:
    """The table `codes`: the deaths under each label of the counts, and what they count as."""
    texts = [", ".join(_places(causes, kind)) for kind in range(causes.cause.shape[1])]
    counts_as = np.array(texts, object)[causes.kind]
    return pd.DataFrame({"code": causes.labels, "counts_as": counts_as, "deaths": causes.deaths})


def _places(causes: CauseGroups, kind: int) -> Iterator[str]:
    """Each cause that a kind of label goes to, with any share, sex and ages. `OTHER` is implied."""
    cause, share = causes.cause[:, kind], causes.share[:, kind]
    found = np.unique(cause[cause >= 0]).tolist()
    for each in [each for each in found if causes.names[each] != OTHER] or found:
        own = np.where(cause == each, share, 0).sum(0)
        by_sex = [("", own[0])] if (own == own[0]).all() else list(zip(SEXES, own, strict=True))
        for sex, by_age in by_sex:
            firsts = np.flatnonzero(np.diff(by_age, prepend=-1))
            lasts = [*(causes.ages[firsts[1:]] - 1).tolist(), None]
            for first, last, part in zip(causes.ages[firsts], lasts, by_age[firsts], strict=True):
                ages = f"ages {Span(int(first), last)}" * (len(firsts) > 1)
                terms = " ".join(filter(None, [f"{part:.0%}" * bool(part < 1), sex, ages]))
                if part:
                    yield causes.names[each] + f" ({terms})" * bool(terms)
