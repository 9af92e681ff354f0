"""The options of `scores`."""

from typing import ClassVar, Self

from pydantic import Field, model_validator

from distmort.analyses.shared.options import GroupOptions
from distmort.core.options import Names
from distmort.counts.areas import QUANTILES
from distmort.errors import choices


class ScoresOptions(GroupOptions):
    """The options of `scores`."""

    tables: ClassVar = ("scores",)
    subject: ClassVar = "areas"

    by: Names = Field(
        [],
        description="A column of larger places, such as district, to which the scores are "
        "averaged.",
    )
    carstairs: Names = Field(
        [],
        description="The four columns of the Carstairs score: male unemployment, overcrowding, "
        "no car and low social class.",
    )
    townsend: Names = Field(
        [],
        description="The four columns of the Townsend score, in this order: unemployment, "
        "overcrowding, no car and not owner-occupied.",
    )
    scores: Names = Field([], description="Columns that are scores already, to average and rank.")
    population_column: str = Field(
        "population", description="The column of populations by which areas are weighted."
    )
    weighted: bool = Field(
        False, description="Standardise the Carstairs variables over people, and not over areas."
    )
    quantiles: Names = Field([], description="Groups to add for each score, such as quintile.")

    @model_validator(mode="after")
    def _scores_are_named(self) -> Self:
        if not (self.carstairs or self.townsend or self.scores):
            raise ValueError('Name the columns to use with "carstairs", "townsend" or "scores"')
        for index in ("carstairs", "townsend"):
            if len(columns := getattr(self, index)) not in (0, 4):
                raise ValueError(f'"{index}" has {len(columns)} columns. Give it four')
            if columns and index in self.scores:
                raise ValueError(f'"{index}" is both computed and in "scores". Keep one')
        for name in self.quantiles:
            if name not in QUANTILES:
                raise ValueError(f'There are no groups "{name}". {choices(name, QUANTILES)[:-1]}')
        if self.weighted and not self.carstairs:
            raise ValueError('"weighted" is only used with "carstairs". Add that, or drop it')
        return self
