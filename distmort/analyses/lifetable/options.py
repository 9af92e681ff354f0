"""The options of `lifetable`."""

from typing import ClassVar, Literal

from pydantic import Field

from distmort.analyses.shared.options import LifeOptions


class LifetableOptions(LifeOptions):
    """The options of `lifetable`."""

    tables: ClassVar = ("lifetable",)
    periods_may_overlap: ClassVar = True

    suppress: Literal["ohid"] | None = Field(
        None,
        description="Withhold what England's Office for Health Improvement and Disparities would "
        "not publish: a table with at most 5,000 person-years, an empty band or more deaths than "
        "exposure, and a value whose 95% interval is wider than 20 years. Without this, they "
        "only get a note.",
    )
