"""The sections that carry a trend forward: excess deaths in the pandemic, and a forecast."""

from distmort.core.options import Span
from distmort.study.start.detail import Detail
from distmort.study.start.sections import Choices, Chosen

_BASELINE, _PANDEMIC = range(2015, 2020), (2020, 2021)
_LEAST_YEARS, _MOST_YEARS = 10, 30


def excess(detail: Detail) -> Choices:
    """Deaths since 2020 beside those expected, if the counts have the five years before."""
    contents = detail.contents
    if not (contents.has_life_tables and {*_BASELINE, _PANDEMIC[0]} <= set(contents.years)):
        return
    baseline = Span(_BASELINE[0], _BASELINE[-1])
    why = f"Deaths from {_PANDEMIC[0]} on, beside those that the trend of {baseline} would give"
    if detail.can_be_modelled and not detail.has_many_areas:
        options, why = detail.borrowing()[0], f"{why}, in each area."
    else:
        options, why = {"model": "national", "by": [*contents.sex, "year"]}, f"{why}."
    yield Chosen("excess", "excess", why, {"baseline": str(baseline)} | options | detail.bands)


def forecast(detail: Detail) -> Choices:
    """The whole population's life expectancy ten years on, if there is a long run of years."""
    contents, run = detail.contents, detail.contents.last_years(_MOST_YEARS)
    if run is None or not contents.has_life_tables:
        return
    years = [year for year in contents.years if run.holds(year)]
    skipped = [str(year) for year in _PANDEMIC if year in years]
    if len(years) - len(skipped) < _LEAST_YEARS:
        return
    why = f"The whole population's life expectancy in the next ten years, from the trend of {run}."
    options = {"model": "national", "by": [*contents.sex, "year"], "years": f"{run.first}+"}
    if skipped:
        options["skip_years"] = skipped
        why += " The years of the pandemic do not steer it."
    yield Chosen("forecast", "forecast", why, options | detail.bands)
