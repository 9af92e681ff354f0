"""The options of `ipf`."""

from typing import ClassVar

from pydantic import Field

from distmort.analyses.shared.margins import FittingOptions, ParentOptions
from distmort.core.options import MaybeSource, Names, Sources


class IpfOptions(FittingOptions, ParentOptions):
    """The margins, the seed, and the groups that each get a table of their own."""

    tables: ClassVar = ("fitted", "convergence")
    subject: ClassVar = "margin"

    margin: Sources = Field(
        description='A table that the fit must add up to. It has the columns of "by", one or '
        "more dimensions, and count. One file may hold several margins, in the columns variable "
        "and category."
    )
    seed: MaybeSource = Field(
        None,
        description="The table whose pattern the fit keeps. It has the dimensions and count, for "
        "all groups or for each value of a column such as region. Without it, the dimensions are "
        "taken to be independent.",
    )
    dimensions: Names = Field(
        [], description="The columns or variables to fit; others are summed. By default, all."
    )
    rescale: bool = Field(
        False, description="Scale margins that disagree to the totals of the first."
    )
