"""The options of `multilevel`."""

from typing import ClassVar, Literal

from pydantic import Field

from distmort.analyses.shared.latent.options import LatentOptions
from distmort.core.options import Names


class MultilevelOptions(LatentOptions):
    """The options of `multilevel`."""

    tables: ClassVar = ("expectancy", "rates", "parameters", "models", "effects")

    covariates: Names = Field(
        [],
        description="Columns of the areas that raise or lower mortality at every age, by sex. "
        "Numbers are centred, unless they are 0 and 1; text is taken as classes.",
    )
    shape: Names = Field(
        [], description="Covariates whose effect also varies with age, such as urban or region."
    )
    nest: Names = Field(
        [],
        description="The columns of larger places in which the areas lie, such as "
        "district,region. Each area then borrows from the others in the same places.",
    )
    model: Literal["local", "base", "bathtubs", "shape"] = Field(
        "local",
        description="The model that gives the life tables. Of Anson's, base has no covariates, "
        "bathtubs has them, and in shape the age pattern also changes with the area's SMR. local "
        "is bathtubs with each area's own departures by age and by sex.",
    )
    blocks: int = Field(
        4, ge=1, le=1024, description=LatentOptions.model_fields["blocks"].description
    )
