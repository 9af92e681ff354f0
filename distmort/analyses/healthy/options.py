"""The options of `healthy`."""

from typing import ClassVar

from pydantic import Field

from distmort.analyses.shared.options import PrevalenceOptions
from distmort.core.options import Source


class HealthyOptions(PrevalenceOptions):
    """The options of `healthy`."""

    tables: ClassVar = ("expectancy",)
    periods_may_overlap: ClassVar = True

    prevalence: Source = Field(
        description="A table of age, prevalence (the share in poor health) and any keys, such as "
        "sex and region. It may add survey_n (the people asked) or se (the standard error), and "
        "in_institutions (the share who live in institutions that the survey leaves out)."
    )
