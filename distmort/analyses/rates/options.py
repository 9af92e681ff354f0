"""The options of `rates`."""

from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from distmort.analyses.shared.cause_options import CauseOptions
from distmort.core.options import MaybeSource, Names, Range
from distmort.core.schema import STRATA, TIMES
from distmort.core.selection import Selection


class RatesOptions(CauseOptions):
    """The options of `rates`."""

    tables: ClassVar = ("rates",)
    periods_may_overlap: ClassVar = True
    needs_ages_at_death: ClassVar = False

    standard: MaybeSource = Field(
        None,
        description="The standard population, as a table of age and population, and of sex if "
        "each has its own. By default the European Standard Population of 2013.",
    )
    reference: MaybeSource = Field(
        None,
        description="The deaths and population whose rates give the expected deaths of the SMR. "
        "By default they are the total of your counts, for each sex, year and period if those "
        'are in "by".',
    )
    reference_years: Range | None = Field(
        None,
        description="Compare every row with the rates of these years, added together, so that "
        "the SMR shows change over time.",
    )
    expected_by: Names = Field(
        [],
        description='Columns that are not in "by", but by which expected deaths should be '
        "computed. With sex, there is one SMR for both sexes, standardised for age and sex.",
    )
    adjust_for: Names = Field(
        [],
        description="A column of groups, such as deprivation deciles, to standardise for as well "
        "as age. The adjusted rate is in the column adsmr.",
    )
    limits: Literal["byar", "exact"] = Field(
        "byar",
        description="The method for the confidence interval of a count. byar is Byar's "
        "approximation, and is exact under 10 deaths.",
    )
    suppress: Literal["ohid"] | None = Field(
        None,
        description="Withhold a standardised rate that rests on fewer than 10 deaths, as "
        "England's Office for Health Improvement and Disparities does.",
    )

    @model_validator(mode="after")
    def _adjusts_within_groups(self) -> Self:
        if both := [name for name in self.adjust_for if name in self.by]:
            raise ValueError(f'"{both[0]}" is in both by and adjust_for. Keep it in one')
        if "age" in (*self.adjust_for, *self.expected_by):
            raise ValueError('Leave "age" out of adjust_for and expected_by: it is always used')
        if self.reference_years and set(self.expected_by) & set(TIMES):
            raise ValueError('"reference_years" pools the dates that expected_by parts. Drop one')
        return self

    @property
    def strata(self) -> list[str]:
        """The keys for which the reference has rates of its own."""
        own = (key for key in self.by if key in (*STRATA, self.cause_in_by))
        return list(dict.fromkeys([*own, *self.expected_by]))

    @property
    def years_read(self) -> list[Selection]:
        """The reference's years are read too."""
        reference = [Selection(years=(self.reference_years,))] if self.reference_years else []
        return [*super().years_read, *reference]
