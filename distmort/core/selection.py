"""Which years, sex and ages an analysis takes, and the bands in which it wants them."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.core.options import Span
from distmort.core.schema import OLDEST_PLAUSIBLE_AGE
from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Ints
from distmort.methods.bands import Bands

_FIVES = tuple(range(0, OLDEST_PLAUSIBLE_AGE + 1, 5))
NAMED_BANDS = {"abridged": (0, 1, *_FIVES[1:]), "five-year": _FIVES}


@dataclass(frozen=True)
class Selection:
    """A choice of years, sex, ages and `bands` (a name, lower bounds, or None to keep them)."""

    years: tuple[Span, ...] = ()
    periods: tuple[Span, ...] = ()
    sex: str | None = None
    ages: Span | None = None
    bands: str | tuple[int, ...] | None = None
    open_age: int | None = None

    @property
    def keys(self) -> list[str]:
        """The key columns that `keeps` looks at."""
        return ["year"] * bool(self.years or self.periods) + ["sex"] * bool(self.sex)

    def keeps(self, keys: pd.DataFrame) -> Flags:
        """Which rows are in the chosen years and sex."""
        kept = np.ones(len(keys), bool)
        for spans in filter(None, (self.years, self.periods)):
            kept &= np.any([span.holds(_years(keys)) for span in spans], axis=0)
        if self.sex:
            kept &= (keys["sex"].astype("str").str.lower() == self.sex.lower()).to_numpy()
        return kept

    def period(self, keys: pd.DataFrame) -> pd.Series:
        """The label of the period in which each row's year falls."""
        inside = [span.holds(_years(keys)) for span in self.periods]
        labels = np.select(inside, [str(span) for span in self.periods], "")
        return pd.Series(labels, keys.index, dtype="str")

    def layers(self) -> list["Selection"]:
        """Selections that together have our periods, and in each of which none overlap."""
        layers: list[list[Span]] = [[]]
        for span in sorted(self.periods, key=lambda span: span.first):
            free = (layer for layer in layers if not (layer and layer[-1].holds(span.first)))
            if (layer := next(free, None)) is None:
                layers.append(layer := [])
            layer.append(span)
        return [replace(self, periods=tuple(layer)) for layer in layers]

    def check_found(self, keys: pd.DataFrame, where: str) -> None:
        """Refuse a choice of years or sex that the counts, whose `keys` these are, do not hold."""
        if self.sex and not Selection(sex=self.sex).keeps(keys).any():
            found = listing(sorted(keys["sex"].unique()))
            raise InputError(f'{where} has no rows for sex "{self.sex}". Choose from {found}.')
        for span in (*self.years, *self.periods):
            years = np.unique(_years(keys))
            for year in span:
                if year is not None and year not in years:
                    raise InputError(
                        f"{where} has no rows for {year}, so {span} would not be the years of the "
                        f"result. Choose from the years it has, {years[0]} to {years[-1]}."
                    )
        if self.periods and (self.keeps(keys) != replace(self, years=()).keeps(keys)).any():
            raise InputError('"years" would cut the periods short. Leave it out.')
        if not self.keeps(keys).any():
            raise InputError(f"{where} has no rows for that choice of years and sex. Widen it.")

    @property
    def edges(self) -> Ints | None:
        """Where the wanted bands start. One more edge marks the end of a closed choice of ages."""
        if self.bands is None and self.ages is None and self.open_age is None:
            return None
        every = range(OLDEST_PLAUSIBLE_AGE + 1)
        edges = NAMED_BANDS[self.bands] if isinstance(self.bands, str) else self.bands or every
        first = self.ages.first if self.ages else 0
        last = self.open_age if self._end is None else self._end
        inner = [x for x in edges if first < x and (last is None or x < last)]
        return np.unique([first, *inner, *([] if last is None else [last])])

    def bands_of(self, seen: Collection[int], end: int | None, where: str) -> Bands:
        """The bands that data with the lower bounds `seen` give. No band of theirs is split."""
        theirs = Bands(np.array(sorted(seen)), end)
        if (edges := self.edges) is None:
            return theirs
        for option, age in self._cuts(theirs):
            if age not in theirs.edges:
                raise InputError(f"{option} {_miss(theirs, age)} of {where}. {_offer(theirs)}")
        if self.open_age is not None and end is not None:
            raise InputError(
                f"{where} stops at age {end - 1}, so it has no open band. Leave out open_age."
            )
        starts = np.union1d(np.intersect1d(edges, theirs.starts), [max(edges[0], min(seen))])
        if self._end is None:
            return Bands(starts, end)
        return Bands(starts[starts < self._end], self._end)

    @property
    def _end(self) -> int | None:
        return None if self.ages is None or self.ages.last is None else self.ages.last + 1

    def _cuts(self, theirs: Bands) -> list[tuple[str, int]]:
        """The ages at which the data must have an edge, and the option that asks for each."""
        cuts = [(f"ages {self.ages}", self.ages.first)] if self.ages else []
        if self._end is not None:
            cuts.append((f"ages {self.ages}", self._end))
        if self.open_age is not None:
            cuts.append((f"open_age {self.open_age}", self.open_age))
        if isinstance(self.bands, str):
            wanted = np.intersect1d(_FIVES, self.edges if self.edges is not None else [])
            inside = wanted[(wanted > theirs.starts[0]) & (wanted < theirs.starts[-1])]
            cuts += [(f"bands {self.bands}", age) for age in inside]
        elif self.bands:
            cuts += [(f"bands starting at {age}", age) for age in self.bands]
        return cuts


def _miss(theirs: Bands, age: int) -> str:
    if theirs.edges[0] < age < theirs.edges[-1]:
        return f"would split the band {theirs.labels[np.searchsorted(theirs.starts, age) - 1]}"
    return "would go beyond the ages"


def _offer(theirs: Bands) -> str:
    labels = theirs.labels
    shown = labels if len(labels) <= 8 else [*labels[:4], "…", *labels[-3:]]
    return f"Choose ages that fit its bands: {', '.join(shown)}."


def _years(keys: pd.DataFrame) -> Ints:
    years = pd.to_numeric(keys["year"], errors="coerce")
    if years.hasnans:
        raise InputError(
            f'Year "{keys["year"][years.isna()].iloc[0]}" is not a number, so years cannot be '
            'chosen by range. Give single years, or put "year" in by instead.'
        )
    return years.to_numpy()
