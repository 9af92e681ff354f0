"""The options of `census`."""

from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from distmort.analyses.shared.margins import LEVEL, FittingOptions, StatusOptions
from distmort.core.options import MaybeSource, Names, Range, Source, Sources, Span


def _years(value: Any) -> Any:
    years = value.split(",") if isinstance(value, str) else value
    return years if isinstance(years, list | tuple) else [years]


class CensusOptions(FittingOptions, StatusOptions):
    """The two margins, and an optional input for each later step."""

    tables: ClassVar = ("population", "checks", "comparison")
    subject: ClassVar = "age_margin"

    age_margin: Source = Field(
        description="A table of people by area, sex and age, with the column count. For several "
        "censuses, it has year too."
    )
    class_margin: Source = Field(
        description="People by area and class, and by sex if known. It may count a sample."
    )
    classes: Names = Field(
        [],
        description="The classes to take, by label or by the code that starts it, such as 1.1. "
        "Totals and subclasses are then left out. By default, all.",
    )
    unclassified: Names | None = Field(
        None,
        description="The classes whose people are shared out among the others before fitting. By "
        'default they are "unclassified" and "not classified".',
    )
    classless: Names | None = Field(
        None,
        description="The labels of people who have no class, and are given one by the rules. By "
        'default they are "classless", "retired" and "army".',
    )
    class_ages: Range | None = Field(
        None, description="The ages that the class margin counts. All others are classless."
    )
    seed: MaybeSource = Field(
        None, description="People by age and class, for each sex and for each region or for all."
    )
    areas: Sources = Field([], description="A table with a row for each area, and its parents.")
    level: str | None = Field(None, description=LEVEL)
    rules: MaybeSource = Field(
        None,
        description="A table that says whose classes are given to people who have none. Its "
        "columns are sex, age, source and weight.",
    )
    earlier: MaybeSource = Field(
        None, description="Classes from earlier censuses, by area, sex and the rules' source."
    )
    study_years: Annotated[list[int], BeforeValidator(_years)] = Field(
        [], description="The years to move the population to. By default, those of the counts."
    )
    later_ages: MaybeSource = Field(
        None, description="People by area, sex and age in a year after the last census."
    )
    parent: str | None = Field(
        None, description="Sum to this column of the areas, whose codes become the result's area."
    )
    status_by_age: MaybeSource = Field(
        None, description="The count or share of each employment status, by sex and age."
    )
    status_by_class: MaybeSource = Field(
        None, description="The count or share of each employment status, by sex and class."
    )
    separate_statuses: bool = Field(
        False,
        description="Fit each employment status alone, as Mitchell, Dorling and Shaw do. This "
        "meets the margins less well.",
    )
    long_run_unemployed: MaybeSource = Field(
        None, description="Each area's average count of unemployed over the years before."
    )
    working_ages: Range = Field(
        Span(16, 64), description="The ages that have a status fitted. Default: 16-64."
    )
    inactive: str = Field("inactive", description="The status of those outside working ages.")
    reference: MaybeSource = Field(
        None, description="A national distribution by sex, age and class to compare with."
    )

    def available(self) -> tuple[str, ...]:
        """A comparison needs a reference."""
        return self.tables if self.reference is not None else self.tables[:2]
