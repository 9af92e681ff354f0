"""The options of `scenarios`."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from distmort.analyses.shared.margins import ParentOptions, StatusOptions
from distmort.analyses.shared.options import CountsOptions
from distmort.core.options import MaybeSource, Names, Options, Range, Ranges, Source, Span
from distmort.core.selection import Selection


def _places(value: Any) -> Any:
    """A mapping, or text such as `region=North,South`."""
    name, sign, places = value.partition("=") if isinstance(value, str) else ("", "", "")
    return {name.strip(): places} if sign else value


class Change(Options):
    """One change that a declared scenario makes: to whom, and either a move or a factor."""

    name: str
    sex: str | None = None
    ages: Range | None = None
    classes: Names = Field([], alias="class")
    status: Names = Field([])
    where: Annotated[dict[str, Names], BeforeValidator(_places)] = Field({})
    share: float | None = None
    to_class: str | None = None
    to_status: str | None = None
    factor: float | None = None


def _changes(value: Any) -> list[Change]:
    """Tables of a study file, or text such as `name=less-risk,class=IV|V,factor=0.9`."""
    if isinstance(value, str):
        pairs = [item.partition("=") for item in value.split(",")]
        value = []
        for key, _, text in pairs:
            if key.strip() == "name" or not value:
                value.append({})
            value[-1][key.strip()] = text.strip().replace("|", ",")
    items = [value] if isinstance(value, Mapping | Change) else value
    listed = isinstance(items, list | tuple)
    if not listed or not all(isinstance(item, Mapping | Change) for item in items):
        raise ValueError("Give a list of changes, each with a name and a share or a factor")
    return [item if isinstance(item, Change) else Change.parse(item) for item in items]


class ScenariosOptions(ParentOptions, StatusOptions):
    """People, rates and deaths, and the policies to try."""

    tables: ClassVar = ("smr", "prevented", "totals", "change", "calibration", "national")
    subject: ClassVar = "population"

    population: Source = Field(
        description="A table of people by area, sex, age, class and status, with the column "
        "count. For two periods, it has year too."
    )
    rates: Source = Field(
        description="A table of deaths per person-year by sex, age, class and status, with the "
        "column rate."
    )
    deaths: Source = Field(description="Deaths by area, sex and age.")
    years: Ranges = Field([], description="Years of deaths to take, such as 1991-1995.")
    periods: Ranges = Field(
        [], description="The years of deaths around each population: 1981-1985,1991-1995."
    )
    duration: float | None = Field(
        None,
        gt=0,
        description="The number of years that the deaths cover. By default it is the number in "
        "their column year, or else 1.",
    )
    sex: str | None = Field(None, description="Use only this sex, such as female.")
    ages: Range | None = Field(
        None, description="Use only these ages. Mitchell, Dorling and Shaw use 0-64."
    )
    bands: Any = CountsOptions.model_fields["bands"]
    open_age: int | None = Field(
        None,
        gt=0,
        description="Put this age and all older ones in one last band, such as 85 for 85+.",
    )
    calibrate: bool = Field(
        True, description="Scale the rates to give the observed deaths of each age and sex."
    )
    confidence: float = Field(
        0.95, gt=0, lt=1, description="The level of all confidence or credible intervals."
    )
    scenario: Names = Field(
        [], description="Policies to try: full-employment, redistribution, child-poverty."
    )
    declare: Annotated[list[Change], BeforeValidator(_changes)] = Field(
        [],
        description="Scenarios of your own, such as name=jobs,status=unemployed,share=0.5,"
        "to_status=employed or name=safer,class=V,factor=0.9.",
    )
    earlier_rates: MaybeSource = Field(
        None,
        description="The rates whose class ratios redistribution restores. "
        "By default, the first period of the rates.",
    )
    top_class: str | None = Field(
        None, description="The class whose rates redistribution keeps. By default I, 1.1, 1 or AB."
    )
    poor_classes: Names = Field(
        [], description="The classes of poor children. By default IV and V, or NS-SeC 6 to 8."
    )
    child_ages: Range = Field(
        Span(0, 14), description="The ages that child-poverty changes. Default: 0-14."
    )
    working_ages: Range = Field(
        Span(16, 64), description="The ages that full-employment changes. Default: 16-64."
    )

    def available(self) -> tuple[str, ...]:
        """Deaths are prevented only by a scenario."""
        tried = bool(self.scenario or self.declare)
        return tuple(name for name in self.tables if tried or name not in ("prevented", "totals"))

    @property
    def selection(self) -> Selection:
        """The chosen years, sex, ages and bands."""
        years, periods = tuple(self.years), tuple(self.periods)
        return Selection(years, periods, self.sex, self.ages, self.bands, self.open_age)
