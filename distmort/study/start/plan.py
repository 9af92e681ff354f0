"""The analyses that some counts can support, each with the reason for choosing it."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import log
from typing import Any, NamedTuple

from distmort.core.options import Span
from distmort.geography.centroids import location_columns
from distmort.study.start.columns import parents_of
from distmort.study.start.contents import FEW_DEATHS, Contents
from distmort.study.start.deprivation import Deprivation, candidates

_POOLED_YEARS, _MOST_PERIODS = 3, 6
_SPARSE_SHARE = 0.05
_LEAST_AREAS_TO_MODEL, _MANY_AREAS = 10, 1000


class Chosen(NamedTuple):
    """A section of the study: its `name`, its `analysis`, `why` it is there, and its `options`."""

    name: str
    analysis: str
    why: str
    options: dict[str, Any]


class Omitted(NamedTuple):
    """Something that the study lacks: `why`, and what would bring it."""

    why: str


Choices = Iterator[Chosen | Omitted]


@dataclass(frozen=True, eq=False)
class Plan:
    """The choices for one study, in the order in which the report gives them.

    Areas with deaths enough get a life table for each year. Smaller ones get one for each run of
    three years, as do the places beside which they are shown, and the smallest get a model.
    """

    contents: Contents
    deprivation: Deprivation | None = None

    def choices(self) -> Choices:
        """Each section, and each thing that had to be left out."""
        yield from self._whole_population()
        yield from self._larger_places()
        yield from self._groups()
        yield from self._inequality()
        yield from self._areas()
        yield from self._check()

    def _whole_population(self) -> Choices:
        contents = self.contents
        if not contents.has_life_tables:
            yield Omitted(
                "There are no life tables, which need deaths by age up to an open band such as 90+."
            )
        if len(self._periods) > 1:
            yearly = self._compared("yearly", [], "the whole population, year by year")
            options = {"by": [*contents.sex, "year"], **self._bands}
            yield yearly._replace(options=options)
        yield self._compared("overall", [], "the whole population")

    def _larger_places(self) -> Choices:
        areas, parents = self.contents.areas, self._parents
        regions = sorted(parents, key=lambda name: abs(log(areas[name].nunique() / 10)))[:1]
        smallest = [name for name in parents if not self._is_sparse(name, self._each_date)][:1]
        for name in (name for name in reversed(parents) if name in (*regions, *smallest)):
            what = f"each {name} ({areas[name].nunique():,} places)"
            yield self._compared(_section_for(name), [name], what)

    def _groups(self) -> Choices:
        for key in self.contents.groups:
            if not (self.deprivation and self.deprivation.column == key):
                yield self._compared(_section_for(key), [key], f"each {key}")

    def _inequality(self) -> Choices:
        if (found := self.deprivation) is None:
            yield Omitted(_without_inequality(candidates(self.contents)))
            return
        compared = self._compared("by_deprivation", [found.group], f"each {found.group}")
        yield compared._replace(options=compared.options | found.making)
        if self.contents.has_ages_at_death:
            options = {"group": found.group, "most_deprived": found.most_deprived, **found.making}
            options |= self._by([]) | self._bands
            if not self.contents.has_life_tables:
                options |= {"measure": ["asmr"], "tables": ["slope", "groups"]}
            why = f"The gap between the most and least deprived. {found.meaning}"
            yield Chosen("inequality", "inequality", why, options)

    def _areas(self) -> Choices:
        contents = self.contents
        if len(contents.areas) < 2:
            return
        what = f"each of the {len(contents.areas):,} areas"
        if self._is_modelled:
            yield self._model(what)
        else:
            own = self._compared("by_area", ["area"], what)
            yield own._replace(why=f"{own.why} {self._why_not_modelled()}".strip())
        if contents.has_life_tables:
            pooled = contents.last_years(_POOLED_YEARS) if self._is_modelled else None
            for name, keys, whose in (
                ("overall_rates", [], "the whole population"),
                ("area_rates", ["area"], "each area"),
            ):
                options = {"by": [*keys, *contents.sex], "years": str(pooled)}
                why = f"Standardised death rates in {whose}{_during(pooled)}."
                yield Chosen(name, "rates", why, options if pooled else self._by(keys))
        if not location_columns(contents.areas.columns.__contains__):
            yield Omitted("There are no maps. Give --areas a file of boundaries or coordinates.")

    def _check(self) -> Choices:
        if self.contents.has_ages_at_death and self.contents.has_separate_dates:
            why = "Anything doubtful in the counts, which the report lists under Data quality."
            yield Chosen("check", "check", why, self._bands)
        else:
            yield Omitted(
                "The counts are not checked area by area. That needs deaths by age, in years or "
                "periods that do not overlap."
            )

    def _compared(self, name: str, keys: list[str], what: str) -> Chosen:
        """Life tables, or else rates, for each value of the keys."""
        if self.contents.has_life_tables:
            options = self._by(keys) | self._bands
            return Chosen(name, "lifetable", f"Life expectancy in {what}.", options)
        return Chosen(name, "rates", f"Death rates in {what}.", self._by(keys))

    def _model(self, what: str) -> Chosen:
        contents, areas = self.contents, self.contents.areas
        options: dict[str, Any] = {}
        lenders = "all the others"
        if nest := [name for name in self._parents if not areas[name].hasnans]:
            options, lenders = {"nest": nest}, f"the others in its {' and '.join(nest)}"
        elif "geometry" in areas and not areas["geometry"].isna().any():
            options, lenders = {"bym": True}, "its neighbours on the map"
        stated = [self.deprivation.column] if self.deprivation else candidates(contents)
        if covariates := [name for name in stated if name in areas][:1]:
            options["covariates"] = covariates
            lenders += f", and from areas with a similar {covariates[0]}"
        why = (
            f"Life expectancy in {what}, from a model, because "
            f"{self._few(contents.last_years(_POOLED_YEARS))}. Each area borrows from {lenders}."
        )
        if len(contents.years) > (most := 5 if len(areas) > _MANY_AREAS else 10):
            options["years"] = f"{contents.years[-most]}+"
            why += f" To save time, it begins in {contents.years[-most]}."
        return Chosen("by_area", "smooth", why, options | self._bands)

    def _why_not_modelled(self) -> str:
        if self._periods:
            return (
                f"Years are pooled, here and in other sections, because "
                f"{self._few(self.contents.last_years(1))}. When new years arrive, add their "
                "periods or start again."
            )
        if self._is_sparse("area", self._each_date):
            return f"Expect wide confidence intervals, because {self._few(self._each_date)}."
        return "The areas have deaths enough to need no model." * self.contents.has_life_tables

    def _few(self, years: Span | None) -> str:
        share = self.contents.share_with_few_deaths("area", years)
        whose = " of one sex" * bool(self.contents.sex)
        return (
            f"{share:.0%} of the areas have fewer than {FEW_DEATHS} deaths{whose}{_during(years)}"
        )

    def _by(self, keys: list[str]) -> dict[str, Any]:
        if self._periods:
            return {"by": [*keys, *self.contents.sex], "periods": list(map(str, self._periods))}
        return {"by": [*keys, *self.contents.sex, *self.contents.time]}

    def _is_sparse(self, place: str, years: Span | None) -> bool:
        return self.contents.share_with_few_deaths(place, years) > _SPARSE_SHARE

    @cached_property
    def _parents(self) -> list[str]:
        return parents_of(self.contents.areas)

    @cached_property
    def _is_modelled(self) -> bool:
        contents = self.contents
        return (
            contents.has_life_tables
            and len(contents.areas) >= _LEAST_AREAS_TO_MODEL
            and contents.has_separate_dates
            and self._is_sparse("area", contents.last_years(_POOLED_YEARS))
        )

    @cached_property
    def _periods(self) -> list[Span]:
        """The runs of years that are pooled: none, unless that is all that the areas need."""
        contents = self.contents
        years = contents.last_years(_POOLED_YEARS * _MOST_PERIODS)
        if years is None or len(contents.areas) < 2 or self._is_modelled:
            return []
        first, last = years.first, contents.years[-1]
        if first == last or not self._is_sparse("area", contents.last_years(1)):
            return []
        length = min(_POOLED_YEARS, last - first + 1)
        ends = range(last, first + length - 2, -length)
        return [Span(end - length + 1, end) for end in reversed(ends)]

    @property
    def _each_date(self) -> Span | None:
        """The years in the last row of a table."""
        return self._periods[-1] if self._periods else self.contents.last_years(1)

    @cached_property
    def _bands(self) -> dict[str, Any]:
        """Single ages are pooled as in official life tables, so that few bands lack deaths."""
        bands = self.contents.bands
        if not (self.contents.has_life_tables and (bands.widths[:-1] == 1).all()):
            return {}
        goes_past_90 = bands.starts[0] < 85 and bands.starts[-1] > 90
        return {"bands": "abridged"} | ({"open_age": 90} if goes_past_90 else {})


def _without_inequality(likely: list[str]) -> str:
    if not likely:
        return (
            "Inequality is not measured. If a column of the areas measures deprivation, start "
            "again with --deprivation COLUMN, and either --deprived high or --deprived low."
        )
    return (
        f"Inequality is not measured, because the files do not say which end of {likely[0]} is "
        f"the most deprived. Start again with --deprivation {shlex.quote(likely[0])}, and either "
        "--deprived high or --deprived low."
    )


def _section_for(column: str) -> str:
    return "by_" + (re.sub(r"[^a-z0-9]+", "_", column.lower()).strip("_")[:40] or "group")


def _during(years: Span | None) -> str:
    return f" in {years}" if years else ""
