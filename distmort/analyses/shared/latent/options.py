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
        description="The columns of the result's rows. The default is area and sex, and in "
        "smooth also year. Counts are added up over those left out before the fit. To combine "
        "the areas' estimates for larger places, name one in place of area, as in "
        "region,sex,year.",
    )
    at: Numbers = Field(
        [],
        description="The ages at which to give life expectancy, such as 0,65. The default is the "
        "youngest.",
    )
    draws: int = Field(
        1000,
        ge=20,
        description="The number of random draws from the fitted model. More take longer, and "
        "leave less random error.",
    )
    seed: int = Field(
        1, ge=0, description="The seed of the random draws. The same seed gives the same result."
    )
    steps: int = Field(
        30,
        ge=1,
        le=500,
        description="The most steps that the fit may take. If it needs more, its rows get a note.",
    )
    blocks: int = Field(
        8,
        ge=1,
        le=1024,
        description="The number of blocks in which areas are fitted, which is the most workers "
        "that can share the work. It changes results only by rounding.",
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
