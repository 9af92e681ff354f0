"""How finely a study's counts can be divided: by which years, ages and places."""

from dataclasses import dataclass
from functools import cached_property
from math import log
from typing import Any

from distmort.core.options import Span
from distmort.counts.areas import QUANTILES
from distmort.report.formatting import joined
from distmort.study.start.columns import parents_of
from distmort.study.start.contents import FEW_DEATHS, Contents
from distmort.study.start.deprivation import Deprivation, candidates

_POOLED_YEARS, _MOST_PERIODS = 3, 6
_SPARSE_SHARE = 0.05
_LEAST_AREAS_TO_MODEL, _MANY_AREAS = 10, 1000


@dataclass(frozen=True, eq=False)
class Detail:
    """The options that a study's sections share, so that their figures can be compared.

    Areas with deaths enough get a life table for each year. Smaller ones get one for each run of
    three years, as do the places beside which they are shown, and the smallest get a model.
    """

    contents: Contents
    deprivation: Deprivation | None = None

    def by(self, *keys: str) -> dict[str, Any]:
        """The options for a row for each value of the keys, sex and date."""
        if self.periods:
            return {"by": [*keys, *self.contents.sex], "periods": list(map(str, self.periods))}
        return {"by": [*keys, *self.contents.sex, *self.contents.time]}

    def recently_by(self, *keys: str) -> dict[str, Any]:
        """The same for the `recent` years together, or else for each date."""
        if self.recent is None:
            return self.by(*keys)
        return {"by": [*keys, *self.contents.sex], "years": str(self.recent)}

    @property
    def recent(self) -> Span | None:
        """The last few years."""
        return self.contents.last_years(_POOLED_YEARS)

    @property
    def latest(self) -> Span | None:
        """The years of the last date in a table."""
        return self.periods[-1] if self.periods else self.contents.last_years(1)

    def is_sparse(self, place: str, years: Span | None) -> bool:
        """Whether too many areas, or parents, have few deaths in these years."""
        return self.contents.share_with_few_deaths(place, years) > _SPARSE_SHARE

    @property
    def can_be_modelled(self) -> bool:
        """Whether a model can be fitted to the areas."""
        contents = self.contents
        has_areas = len(contents.areas) >= _LEAST_AREAS_TO_MODEL
        return has_areas and contents.has_life_tables and contents.has_separate_dates

    def is_thin(self, key: str, years: Span | None) -> bool:
        """Whether most of the places or groups of a key have few deaths in these years."""
        if self.deprivation and key == self.deprivation.group and self.deprivation.making:
            parts = QUANTILES[key.rpartition("_")[2]]
            return self.contents.fewest_deaths(years) < FEW_DEATHS * parts
        return self.contents.share_with_few_deaths(key, years) > 0.5

    def fitting(self, key: str) -> tuple[dict[str, Any], Span | None]:
        """The options for the dates that a key's deaths can bear, and any years pooled for it."""
        if self.is_thin(key, self.latest) and self.recent != self.latest:
            return self.recently_by(), self.recent
        return self.by(), None

    @cached_property
    def is_modelled(self) -> bool:
        """Whether the areas need a model, and can have one."""
        return self.can_be_modelled and self.is_sparse("area", self.recent)

    @property
    def has_many_areas(self) -> bool:
        """Whether a model of all the areas takes minutes."""
        return len(self.contents.areas) > _MANY_AREAS

    @cached_property
    def periods(self) -> list[Span]:
        """The runs of years that are pooled: none, unless that is all that the areas need."""
        contents = self.contents
        years = contents.last_years(_POOLED_YEARS * _MOST_PERIODS)
        if years is None or len(contents.areas) < 2 or self.is_modelled:
            return []
        first, last = years.first, contents.years[-1]
        if first == last or not self.is_sparse("area", contents.last_years(1)):
            return []
        length = min(_POOLED_YEARS, last - first + 1)
        ends = range(last, first + length - 2, -length)
        return [Span(end - length + 1, end) for end in reversed(ends)]

    @cached_property
    def bands(self) -> dict[str, Any]:
        """Single ages are pooled as in official life tables, so that few bands lack deaths."""
        bands = self.contents.bands
        if not (self.contents.has_life_tables and (bands.widths[:-1] == 1).all()):
            return {}
        goes_past_90 = bands.starts[0] < 85 and bands.starts[-1] > 90
        return {"bands": "abridged"} | ({"open_age": 90} if goes_past_90 else {})

    @cached_property
    def parents(self) -> list[str]:
        """The areas' parents, from the smallest to the largest."""
        return parents_of(self.contents.areas)

    @property
    def region(self) -> list[str]:
        """The parent that is nearest to having ten places, if there is any."""
        areas = self.contents.areas
        return sorted(self.parents, key=lambda name: abs(log(areas[name].nunique() / 10)))[:1]

    def borrowing(self) -> tuple[dict[str, Any], str]:
        """The options that say from whom an area borrows in a model, and the same in words."""
        areas = self.contents.areas
        options: dict[str, Any] = {}
        lenders = "all the others"
        if nest := [name for name in self.parents if not areas[name].hasnans]:
            options, lenders = {"nest": nest}, f"the others in its {joined(nest)}"
        elif "geometry" in areas and not areas["geometry"].isna().any():
            options, lenders = {"bym": True}, "its neighbours on the map"
        stated = [self.deprivation.column] if self.deprivation else candidates(self.contents)
        if covariates := [name for name in stated if name in areas][:1]:
            options["covariates"] = covariates
            lenders += f", and from areas with a similar {covariates[0]}"
        return options, f"Each area borrows from {lenders}."
