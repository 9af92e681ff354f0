"""The options of `excess`."""

from dataclasses import replace
from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from distmort.analyses.forecast.options import ProjectionOptions
from distmort.core.options import Names, Ranges, Span
from distmort.core.selection import Selection

_FOR_DRAWS = ("draws", "seed", "at", "a0", "extend")


class ExcessOptions(ProjectionOptions):
    """The options of `excess`."""

    tables: ClassVar = ("excess", "total", "expectancy", "islands")

    baseline: Ranges = Field(
        description="The ordinary years from which deaths are expected, such as 2015-2019. It may "
        "have gaps, as in 2016-2019,2022."
    )
    years: Ranges = Field(
        [],
        description="The years to judge, such as 2020-2021. By default they are all those after "
        'the baseline. They are added together, unless "by" includes year.',
    )
    by: Names = Field(
        [],
        description="The columns of the result's rows. The default is area, sex and year. The "
        "model is always fitted to each of those, and its deaths are then added up to these "
        "rows.",
    )
    model: Literal["flexible", "national", "mean"] = Field(
        "flexible",
        description="flexible is the forecast from the baseline, applied to the real population. "
        "national is its trend alone, for a few large groups. mean is the plain mean of the "
        "baseline's deaths, which allows for neither ageing, growth nor trend.",
    )

    @model_validator(mode="after")
    def _years_follow_the_baseline(self) -> Self:
        if not self.baseline or any(span.last is None for span in self.baseline):
            raise ValueError('Give "baseline" its first and last years, such as 2015-2019')
        if self.years and self.periods:
            raise ValueError('Choose the years to judge with "years" or "periods", and not both')
        if self.periods and "year" in self.by:
            raise ValueError('"periods" adds up years. Leave "year" out of by')
        if "period" in self.by and not self.periods:
            raise ValueError('"by" has period. Give "periods", such as 2020-2021,2022-2023')
        for span in self.judged:
            if span.first <= self.baseline_ends:
                raise ValueError(
                    f"The years to judge ({span}) must come after the baseline, which ends in "
                    f"{self.baseline_ends}. Choose later years or an earlier baseline"
                )
        if self.model == "mean":
            self.refuse(_FOR_DRAWS, 'the model "mean"', ValueError)
        return self

    @property
    def baseline_ends(self) -> int:
        """The last year of the baseline."""
        return max(span.last or span.first for span in self.baseline)

    @property
    def judged(self) -> list[Span]:
        """The years whose deaths are compared with those expected."""
        return self.years or self.periods or [Span(self.baseline_ends + 1, None)]

    @property
    def selection(self) -> Selection:
        """The single years of the baseline, and those to judge."""
        return replace(super().selection, years=(*self.baseline, *self.judged), periods=())

    @property
    def years_read(self) -> list[Selection]:
        """The years whose counts can change the result."""
        return [Selection(years=self.selection.years)]

    def available(self) -> tuple[str, ...]:
        """Life expectancy needs a model of the rates, and islands need neighbours."""
        needs = {"expectancy": self.model != "mean", "islands": self.uses_neighbours}
        return tuple(table for table in self.tables if needs.get(table, True))
