"""The means and credible intervals that are kept of a group's draws."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.arrangement import Arrangement, GroupIndex
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import ALMOST_NOBODY, DrawPool, Summary
from distmort.analyses.shared.life_tables import LifeRules
from distmort.analyses.shared.standards import Standard, standard_weights
from distmort.analyses.smooth.agreement import RowCounts
from distmort.analyses.smooth.groupings import members_of
from distmort.core.options import Span
from distmort.core.periods import years_in
from distmort.core.sexes import BOTH
from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.lifetable import lifespan_variance
from distmort.methods.posterior import dying_within, interval
from distmort.methods.rates import PER

USUAL_AGES = (Span(0, 14), Span(15, 59), Span(30, 69))
LIFE_COLUMNS = ("mx", "qx", "ax", "lx", "dx", "nLx", "Tx")


class Asked(NamedTuple):
    """The `wanted` tables, and the options that say how to summarise draws for them."""

    wanted: Collection[str]
    rules: LifeRules
    at: Sequence[float]
    between: Sequence[Span]
    change: Span | None
    confidence: float


@dataclass(frozen=True, eq=False)
class Standardiser:
    """A standard population's `weights` (groups, bands) in the bands that begin at `starts`."""

    bands: Bands
    starts: Ints
    weights: Floats

    @classmethod
    def of(
        cls, bands: Bands, standard: Standard | None, groups: GroupIndex, sex: str | None
    ) -> "Standardiser":
        """The weights for each of the `groups`, by its sex, or else by the chosen `sex`."""
        sexes = groups.keys["sex"] if "sex" in groups.keys else [sex or BOTH] * len(groups.keys)
        found = {each: standard_weights(bands, standard, each) for each in set(sexes)}
        weights = np.array([found[each][1] for each in sexes])
        return cls(bands, found[sexes[0]][0], PER * weights / weights.sum(axis=1, keepdims=True))

    def weights_of(self, pool: DrawPool, group: int) -> Floats:
        """The weights (columns, ages) of a group's rates. Finer bands share one by exposure."""
        exposure = pool.exposure.T + ALMOST_NOBODY
        home = np.searchsorted(self.starts, self.bands.starts, side="right") - 1
        return exposure * (self.weights[group] / self.bands.pool(exposure, self.starts))[:, home]

    def draws(self, pool: DrawPool, group: int) -> Floats:
        """A group's standardised rate per 100,000, as (columns, draws)."""
        weights = self.weights_of(pool, group).astype(np.float32)
        return (weights[:, None] @ pool.draws.swapaxes(0, 1))[:, 0]


@dataclass(frozen=True, eq=False)
class Summariser:
    """A function that summarises a group's draws for the `wanted` tables.

    Life expectancy is given at the bands `at`, and its change between the two `compared` columns.
    `members` is that of the groups, and `single` says whether each group is one area.
    """

    wanted: Collection[str]
    bands: Bands
    life: Tabulator | None
    standardiser: Standardiser | None
    at: Ints
    between: list[Span]
    compared: list[int]
    confidence: float
    members: np.ndarray
    single: bool

    @property
    def ages(self) -> Ints:
        """The ages at which life expectancy is given."""
        return self.bands.starts[self.at]

    @cached_property
    def spans(self) -> list[slice]:
        """The bands of each range of ages in `between`."""
        ends = np.searchsorted(self.bands.edges, np.array(self.between) + np.array([0, 1]))
        return [slice(first, end) for first, end in ends]

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, as arrays with the columns along their first axis."""
        found = {"faults": pool.faults, "counts": RowCounts.packed(pool)}
        found["members"] = self.members[group]
        if "rates" in self.wanted:
            found["mx"] = interval(pool.draws, self.confidence).swapaxes(0, 1)
        if self.standardiser:
            found["asmr"] = interval(self.standardiser.draws(pool, group), self.confidence)[:, None]
            found["standard"] = self.standardiser.weights_of(pool, group)
        return found | self._of_life_tables(self.life, pool, group) if self.life else found

    def _of_life_tables(self, life: Tabulator, pool: DrawPool, group: int) -> Summary:
        found, (qx, ex) = {}, life.tables(pool.draws, pool.exposure, group)
        chosen = ex[self.at].swapaxes(0, 1)
        if "expectancy" in self.wanted:
            found["ex"] = interval(chosen, self.confidence)
        if "change" in self.wanted:
            change = chosen[self.compared[1]] - chosen[self.compared[0]]
            found["change"] = interval(change, self.confidence)[None]
            found["p_decline"] = (change < 0).mean(axis=-1)[None]
        if "dying" in self.wanted:
            dying = [dying_within(qx[span]) for span in self.spans]
            found["probability"] = interval(np.stack(dying, axis=1), self.confidence)
        if "lifetable" in self.wanted:
            table = life.whole_tables(pool.draws, pool.exposure, group)
            found |= {f"life_{name}": getattr(table, name).mean(axis=1) for name in LIFE_COLUMNS}
            found["life_sd"] = np.sqrt(lifespan_variance(table)).mean(axis=1)
            found["life_ex"] = interval(ex, self.confidence).swapaxes(0, 1)
        return found


def summariser_of(
    asked: Asked, arrangement: Arrangement, bands: Bands, standard: Standard | None
) -> Summariser:
    """The summariser, once the options are checked against the counts' bands and years."""
    wanted, groups = set(asked.wanted), arrangement.groups
    life, standardiser, rows = None, None, np.zeros(1, int)
    is_open = bool(wanted & {"expectancy", "change", "lifetable"})
    if is_open or "dying" in wanted:
        life = tabulator_of(bands, asked.rules, groups, arrangement.columns, is_open)
        rows = life.rows(sorted(set(asked.at)), "at")
    if "standardised" in wanted:
        standardiser = Standardiser.of(bands, standard, groups, asked.rules.sex)
    return Summariser(
        wanted=wanted,
        bands=bands,
        life=life,
        standardiser=standardiser,
        at=rows,
        between=_spans(bands, asked.between) if "dying" in wanted else [],
        compared=_compared(arrangement, asked.change),
        confidence=asked.confidence,
        members=members_of(groups),
        single="area" in arrangement.by,
    )


def _spans(bands: Bands, asked: Sequence[Span]) -> list[Span]:
    def fits(span: Span) -> bool:
        return span.last is not None and {span.first, span.last + 1} <= set(bands.edges)

    for span in asked:
        if not fits(span):
            raise InputError(
                f'"between" has ages {span}, which are not whole bands. '
                f"The bands are {listing(bands.labels, most=25)}."
            )
    closed = Span(int(bands.starts[0]), (bands.end or int(bands.starts[-1])) - 1)
    return list(asked) or [span for span in USUAL_AGES if fits(span)] or [closed]


def _compared(arrangement: Arrangement, change: Span | None) -> list[int]:
    if change is None:
        return [0, len(arrangement.columns) - 1]
    labels = arrangement.columns.iloc[:, 0].tolist() if arrangement.columns.shape[1] else []
    spans = [Span(*years_in(label)) for label in labels if years_in(label)]
    found = [next((i for i, s in enumerate(spans) if s.holds(year)), -1) for year in change]
    if min(found) < 0 or found[0] == found[1]:
        fix = f"Choose two of {listing(labels, most=30)}." if labels else 'Add "year" to by.'
        raise InputError(f'"change" is {change}, but the fit does not have both years. {fix}')
    return found
