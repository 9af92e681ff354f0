"""The options of both `smooth` and `multilevel`."""

from typing import Self

from pydantic import Field, model_validator

from distmort.analyses.shared.options import LifeOptions
from distmort.core.options import Names, Numbers
from distmort.core.schema import require
from distmort.counts.counts import Counts


class LatentOptions(LifeOptions):
    """The options for fitting a model and drawing from it."""

    by: Names = Field(
        [],
        description="The rows of the result. By default each area and sex, and in smooth each "
        "year. Keys left out are summed before the fit. With columns of the areas in place of "
        "area, such as region,sex,year, the areas' draws are pooled.",
    )
    at: Numbers = Field(
        [], description="Ages at which to give life expectancy, such as 0,65. By default the first."
    )
    draws: int = Field(1000, ge=20, description="The number of posterior draws.")
    seed: int = Field(1, ge=0, description="The seed of the draws.")
    steps: int = Field(
        30, ge=1, le=500, description="The most Newton steps. A fit that needs more says so."
    )
    blocks: int = Field(
        8,
        ge=1,
        le=1024,
        description="Blocks of areas, and so the most workers that can share a step. "
        "Changes results by rounding only.",
    )

    @model_validator(mode="after")
    def _extension_suits_a_model(self) -> Self:
        if self.extend == "hmd":
            raise ValueError("The HMD's protocol is for observed counts. Use extend kannisto")
        return self

    def rows(self, counts: Counts, usual: list[str]) -> list[str]:
        """The result's keys: `by`, or else the area and the `usual` keys that the counts have."""
        require(counts.keys, ["area"], counts.where)
        if any(name != "period" or not self.periods for name in self.by):
            return list(self.by)
        keys = [key for key in usual if key in counts.keys and (key != "year" or not self.periods)]
        return ["area", *keys, *self.by]
