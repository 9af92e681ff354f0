"""The years that a projection is fitted to, and those that it is carried forward to."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement
from distmort.core.options import Span
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Ints

FEWEST_YEARS, ENOUGH_YEARS, USUAL_HORIZON, LONGEST_HORIZON = 3, 5, 10, 120

FEW_YEARS = f"under {ENOUGH_YEARS} years were fitted, so the trend is poorly known"
FAR_AHEAD = "further ahead than the fitted years reach back: the trend may not last"


def extreme_note(years: Ints, weight: str = "little") -> str:
    """The note on fitted `years` whose deaths stand far off the others', and had such a `weight`.

    >>> extreme_note(np.array([2020, 2021]))
    'extreme years (2020, 2021) had little weight in the fit: consider leaving them out'
    """
    named = ", ".join(map(str, years))
    return f"extreme years ({named}) had {weight} weight in the fit: consider leaving them out"


@dataclass(frozen=True, eq=False)
class Timeline:
    """The `known` years of the counts, those of them that are `fitted`, and the `later` ones."""

    known: Ints
    fitted: Ints
    later: Ints

    def __post_init__(self) -> None:
        if len(self.fitted) < FEWEST_YEARS:
            raise InputError(
                f"A trend needs at least {FEWEST_YEARS} years, and is better with ten, but there "
                f"would be only {len(self.fitted)} to fit. Give more years."
            )

    @property
    def base(self) -> Ints:
        """Where the fitted years stand among those known."""
        return np.searchsorted(self.known, self.fitted)

    @property
    def ahead(self) -> Ints:
        """How far each later year lies beyond the last one fitted."""
        return self.later - self.fitted[-1]

    @property
    def horizon(self) -> int:
        """The years from the last one fitted to the last of all."""
        return int(self.ahead[-1])

    @property
    def faults(self) -> dict[str, Flags]:
        """The notes on the length of the base, each with a flag for every later year."""
        few = np.full(len(self.later), len(self.fitted) < ENOUGH_YEARS)
        return {FEW_YEARS: few, FAR_AHEAD: self.ahead > np.ptp(self.fitted) + 1}


def into_the_future(arrangement: Arrangement, skipped: Sequence[Span], to: int | None) -> Timeline:
    """From all the years but those `skipped`, to each year up `to` the last."""
    known, kept = _known_and_kept(arrangement, skipped)
    last = kept[-1] if len(kept) else known[-1]
    to = known[-1] + USUAL_HORIZON if to is None else to
    if not last < to <= last + LONGEST_HORIZON:
        raise InputError(
            f'"to" is {to}, but the last year fitted is {last}. Give a year from {last + 1} to '
            f'{last + LONGEST_HORIZON}, or choose the years to fit with "years".'
        )
    return Timeline(known, kept, np.arange(last + 1, to + 1))


def held_out(arrangement: Arrangement, skipped: Sequence[Span], origin: int | None) -> Timeline:
    """From the years up to an `origin`, to those after it. The `skipped` years are in neither."""
    known, kept = _known_and_kept(arrangement, skipped)
    if len(kept) <= FEWEST_YEARS:
        raise InputError(
            f"A backtest needs {FEWEST_YEARS} years to fit and one to hold out, but there are only "
            f"{len(kept)}. Give more years."
        )
    if origin is None:
        origin = kept[-1 - min(len(kept) // 3, USUAL_HORIZON)]
    if origin not in (possible := kept[FEWEST_YEARS - 1 : -1]):
        raise InputError(
            f'"origins" has {origin}, but a refit needs {FEWEST_YEARS} years up to its origin and '
            f"one after it. Choose a fitted year from {possible[0]} to {possible[-1]}."
        )
    return Timeline(known, kept[kept <= origin], kept[kept > origin])


def after_baseline(arrangement: Arrangement, baseline: Sequence[Span]) -> Timeline:
    """From the years of a `baseline`, to all the others."""
    known, others = _known_and_kept(arrangement, baseline)
    return Timeline(known, np.setdiff1d(known, others), others)


def years_of(arrangement: Arrangement) -> Ints:
    """The years of the counts, which must be whole numbers."""
    labels = arrangement.columns["year"]
    years = pd.to_numeric(labels, errors="coerce").to_numpy(float)
    if (odd := years % 1 != 0).any():
        raise InputError(
            f'The counts have the year "{labels[odd].iloc[0]}", which cannot be carried forward. '
            "Write each year as one whole number, such as 2019."
        )
    return years.astype(int)


def _known_and_kept(arrangement: Arrangement, left_out: Sequence[Span]) -> tuple[Ints, Ints]:
    kept = known = years_of(arrangement)
    for span in left_out:
        if not span.holds(known).any():
            raise InputError(
                f'"skip_years" has {span}, but the years taken are {known[0]} to {known[-1]}. '
                "Leave it out."
            )
        kept = kept[~span.holds(kept)]
    return known, kept
