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
        description="A margin: the by columns, one or more dimensions, and count. Give it once "
        "for each margin. One table may stack several, in columns variable and category."
    )
    seed: MaybeSource = Field(
        None,
        description="The starting table: dimensions and count, for all groups or for each value "
        "of a column such as region. By default it is even, which assumes independence.",
    )
    dimensions: Names = Field(
        [], description="The columns or variables to fit; others are summed. By default, all."
    )
    rescale: bool = Field(
        False, description="Scale margins that disagree to the totals of the first."
    )
