"""The means and credible intervals that are kept of a group's draws."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.analyses.shared.latent.block_counts import Totals
from distmort.analyses.shared.latent.life import Tabulator, tabulator_of
from distmort.analyses.shared.latent.pooling import DrawPool, Summary
from distmort.analyses.shared.life_tables import LifeRules
from distmort.core.options import Span
from distmort.core.periods import years_in
from distmort.errors import InputError, listing
from distmort.methods.arrays import Ints
from distmort.methods.bands import Bands
from distmort.methods.posterior import dying_within, interval

USUAL_AGES = (Span(0, 14), Span(15, 59), Span(30, 69))
NEED_LIFE_TABLES = frozenset({"expectancy", "change", "shrinkage"})


class Asked(NamedTuple):
    """The `wanted` tables, and the options that say how to summarise draws for them."""

    wanted: Collection[str]
    rules: LifeRules
    at: Sequence[float]
    between: Sequence[Span]
    change: Span | None
    confidence: float


@dataclass(frozen=True, eq=False)
class Summariser:
    """A function that summarises a group's draws for the `wanted` tables.

    Life expectancy is given at the bands `at`, and its change between the two `compared` columns.
    """

    wanted: Collection[str]
    bands: Bands
    life: Tabulator | None
    at: Ints
    between: list[Span]
    compared: list[int]
    confidence: float

    @property
    def ages(self) -> Ints:
        """The ages at which life expectancy is given."""
        return self.bands.starts[self.at]

    def __call__(self, pool: DrawPool, group: int) -> Summary:
        """The group's summaries, as arrays with the columns along their first axis."""
        found = {"faults": pool.faults}
        if "rates" in self.wanted:
            found["mx"] = interval(pool.draws, self.confidence).swapaxes(0, 1)
        if self.life is None:
            return found
        qx, ex = self.life.tables(pool.draws, pool.exposure, group)
        ex = ex[self.at].swapaxes(0, 1)
        found["ex"] = interval(ex, self.confidence)
        if "change" in self.wanted:
            change = ex[self.compared[1]] - ex[self.compared[0]]
            found["change"] = interval(change, self.confidence)[None]
            found["p_decline"] = (change < 0).mean(axis=-1)[None]
        if "dying" in self.wanted:
            ends = np.searchsorted(self.bands.edges, np.array(self.between) + np.array([0, 1]))
            dying = [dying_within(qx[first:end]) for first, end in ends]
            found["probability"] = interval(np.stack(dying, axis=1), self.confidence)
        return found


def summariser_of(asked: Asked, arrangement: Arrangement, totals: Totals) -> Summariser:
    """The summariser, once the options are checked against the counts' bands and years."""
    wanted, bands, life, rows = asked.wanted, totals.bands, None, np.zeros(1, int)
    is_open = bool(NEED_LIFE_TABLES & set(wanted))
    if is_open or "dying" in wanted:
        life = tabulator_of(bands, asked.rules, arrangement.groups, arrangement.columns, is_open)
        rows = life.rows(sorted(set(asked.at)), "at")
    spans = _spans(bands, asked.between) if "dying" in wanted else []
    compared = _compared(arrangement, asked.change)
    return Summariser(wanted, bands, life, rows, spans, compared, asked.confidence)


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
