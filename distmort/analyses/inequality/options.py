"""The options of `inequality`."""

from dataclasses import replace
from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from distmort.analyses.shared.cause_options import CauseOptions
from distmort.analyses.shared.options import PrevalenceOptions
from distmort.core.icd10 import ONE_CAUSE
from distmort.core.options import MaybeSource, Names
from distmort.core.schema import STRATA, TIMES
from distmort.counts.counts import Counts
from distmort.errors import InputError, choices

MEASURES = ("ex", "hle", "asmr", "sd", "disparity")


class InequalityOptions(CauseOptions, PrevalenceOptions):
    """The options of `inequality`."""

    tables: ClassVar = ("slope", "variance", "ages", "groups", "trend")
    periods_may_overlap: ClassVar = True

    group: str = Field(
        description="The column of ordered groups to compare, such as imd_decile, or quantile "
        "groups of a score, such as income_quintile."
    )
    most_deprived: Literal["first", "last"] = Field(
        "first", description="Whether the first group (1) or the last is the most deprived."
    )
    order: Names = Field([], description="The groups in order, if they have names and no numbers.")
    local_quantiles: bool = Field(
        False,
        description="Make the quantile groups within each parent that is named in by, such as "
        "each district's own deciles, and not over all areas.",
    )
    measure: Names = Field(
        ["ex"],
        description="What the slope and gap are of: ex (life expectancy at the first age), hle "
        "(healthy life expectancy, from a prevalence table), asmr, sd (of remaining life) or "
        "disparity (e-dagger). Several give a row each. For one cause it is asmr.",
    )
    scale: Literal["linear", "log"] = Field(
        "linear", description="The scale on which the slope is fitted."
    )
    weights: Literal["stationary", "population"] = Field(
        "stationary",
        description="How the groups are weighted in the table variance. stationary weights them "
        "equally at the first age and then by their survivors, and population by their people at "
        "each age.",
    )
    standard: MaybeSource = Field(
        None,
        description="The standard population for asmr, as a table of age and population. By "
        "default it is the European Standard Population of 2013.",
    )

    @model_validator(mode="after")
    def _groups_can_be_compared(self) -> Self:
        if self.of_one_cause and "measure" not in self.model_fields_set:
            object.__setattr__(self, "measure", ["asmr"])
        if self.of_one_cause and self.measure != ["asmr"]:
            raise ValueError(ONE_CAUSE.removesuffix("."))
        if self.group in self.by or self.group == "age":
            raise ValueError(f'"{self.group}" cannot be the group, as results are already by it')
        for name in self.measure or [""]:
            if name not in MEASURES:
                raise ValueError(f'There is no measure "{name}". {choices(name, MEASURES)[:-1]}')
        if self.standard is not None and "asmr" not in self.measure:
            raise ValueError('"standard" is only used with measure asmr. Add that, or drop it')
        if (self.prevalence is None) == ("hle" in self.measure):
            raise ValueError('"prevalence" and measure hle go together. Give both, or neither')
        return self

    def open_counts(self) -> Counts:
        """The chosen counts with their areas, whose quantile groups may be local."""
        counts = super().open_counts()
        if not self.local_quantiles:
            return counts
        counts.dtypes([*self.by, self.group])
        if self.group in (*counts.keys, *counts.areas.columns):
            raise InputError(
                f'"{self.group}" is a column of ready-made groups, so "local_quantiles" cannot '
                'remake them. Set "group" to quantiles of a score, such as imd_score_decile.'
            )
        parents = [name for name in self.by if name not in STRATA]
        if not parents:
            raise InputError('"local_quantiles" needs a parent, such as district. Add one to "by".')
        for name in parents:
            if not counts.areas.has(name):
                raise InputError(
                    f'"local_quantiles" needs "{name}" as a column of the areas that groups them. '
                    'Add it there, or leave it out of "by".'
                )
        return replace(counts, areas=replace(counts.areas, within={self.group: parents}))

    @property
    def time(self) -> str | None:
        """The key over which a trend runs."""
        return next((key for key in TIMES if key in self.by), None)

    def available(self) -> tuple[str, ...]:
        """A trend needs year or period in `by`; life tables need ages that end in an open band."""
        closed = self.ages is not None and self.ages.last is not None
        no_life_table = closed or self.of_one_cause
        lacking = {"trend": self.time is None, "variance": no_life_table, "ages": no_life_table}
        return tuple(table for table in self.tables if not lacking.get(table))
