"""What a store holds, as far as it decides which analyses are possible."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from distmort.core.options import Span
from distmort.core.periods import overlapping
from distmort.core.schema import LUMPED, STRATA, TIMES, key_columns
from distmort.core.selection import Selection
from distmort.counts.areas import Areas
from distmort.counts.counts import Counts
from distmort.counts.partitions import from_store
from distmort.methods.bands import Bands
from distmort.store.store import Store

FEW_DEATHS = 200
"""With fewer, the confidence interval of life expectancy is over about four years wide."""


@dataclass(frozen=True, eq=False)
class Contents:
    """A store's `series` (their keys and deaths, without ages), its `bands` and its areas."""

    store: Store
    series: pd.DataFrame
    bands: Bands

    @classmethod
    def of(cls, store: Store) -> "Contents":
        """Read a store's counts once, a partition at a time."""
        source = from_store(store, Selection(), "the counts")
        counts = Counts(source, Areas(), Selection(), are_counts=False)
        sums = counts.sums([key for key in key_columns(store.columns) if key != LUMPED])
        return cls(store, sums.keys.assign(deaths=sums.deaths.sum(axis=1)), sums.bands)

    @property
    def sex(self) -> list[str]:
        """The key for sex, if the counts have one."""
        return [key for key in ["sex"] if key in self.series]

    @property
    def time(self) -> list[str]:
        """The keys that date the counts."""
        return [key for key in TIMES if key in self.series]

    @cached_property
    def years(self) -> list[int]:
        """The single years of the counts. Dates such as 2015-17 give none."""
        is_yearly = self.time == ["year"] and self.series["year"].dtype.kind in "iu"
        return sorted(self.series["year"].unique().tolist()) if is_yearly else []

    def last_years(self, most: int) -> Span | None:
        """Up to `most` of the latest years, with no gap among them."""
        if not self.years:
            return None
        first = last = self.years[-1]
        while first - 1 in self.years and last - first + 1 < most:
            first -= 1
        return Span(first, last)

    @property
    def has_separate_dates(self) -> bool:
        """Whether no death is in two of the dates, as it would be in 2015-17 and 2016-18."""
        return not any(overlapping(self.series[key].unique()) for key in self.time)

    @property
    def has_ages_at_death(self) -> bool:
        """Whether the deaths are by age."""
        return LUMPED not in self.store.columns

    @property
    def has_life_tables(self) -> bool:
        """Whether the deaths are by age, up to an open band."""
        return self.has_ages_at_death and self.bands.end is None and len(self.bands) > 1

    @cached_property
    def areas(self) -> pd.DataFrame:
        """A row for each area with counts: its columns in the areas table, and in the counts."""
        if "area" not in self.series:
            return pd.DataFrame({"area": []})
        own = [key for key in self._other_keys if self._describes_areas(key)]
        table = self.series[["area", *own]].drop_duplicates("area").astype({"area": "str"})
        if self.store.areas is None:
            return table
        given = self.store.areas.drop_duplicates("area", keep="last")
        return table.merge(given.drop(columns=[*own, *STRATA], errors="ignore"), how="left")

    @property
    def groups(self) -> list[str]:
        """The keys that divide the people of an area, or of the whole, such as ethnicity."""
        others = (key for key in self._other_keys if key not in self.areas)
        return [key for key in others if self.series[key].nunique() > 1]

    def column(self, name: str) -> pd.Series:
        """The values of a column of the areas, or of one of the `groups`."""
        return self.areas[name] if name in self.areas else self.series[name]

    def share_with_few_deaths(self, place: str, years: Span | None) -> float:
        """The share of areas, or of their parents, that have `FEW_DEATHS` of a sex in the years."""
        deaths = self._deaths([place], years)
        return float((deaths.groupby(place, observed=True).min() < FEW_DEATHS).mean())

    def fewest_deaths(self, years: Span | None) -> float:
        """The whole population's deaths in the years, of the sex that has fewer."""
        return float(self._deaths([], years).min())

    def _deaths(self, places: list[str], years: Span | None) -> pd.Series:
        """Deaths by place and sex in the years, or with none at each date."""
        rows = self.series if years is None else self.series[years.holds(self.series["year"])]
        if lacking := [place for place in places if place not in rows]:
            rows = rows.astype({"area": "str"}).merge(self.areas[["area", *lacking]])
        keys = [*places, *self.sex, *([] if years else self.time)]
        return rows.groupby(keys or (lambda _: 0), observed=True)["deaths"].sum()

    @property
    def _other_keys(self) -> list[str]:
        return [key for key in self.series if key not in ("area", "deaths", *STRATA)]

    def _describes_areas(self, key: str) -> bool:
        return not self.series[["area", key]].drop_duplicates()["area"].duplicated().any()
