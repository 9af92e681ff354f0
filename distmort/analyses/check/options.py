"""The options of `check`."""

from typing import ClassVar, Self

from pydantic import Field, model_validator

from distmort.analyses.shared.options import CountsOptions
from distmort.core.options import Names


class CheckOptions(CountsOptions):
    """The options of `check`."""

    tables: ClassVar = ("findings",)

    by: Names = Field(
        [],
        description="Columns of the areas, such as region, whose places are judged as wholes. By "
        "default, every column that groups the areas. A key of the counts, such as ethnicity, "
        "has each of its values checked on its own.",
    )

    @model_validator(mode="after")
    def _has_no_intervals(self) -> Self:
        if self.confidence != CountsOptions.model_fields["confidence"].default:
            raise ValueError('check gives no confidence intervals. Leave out "confidence"')
        return self
