"""What the report says of each analysis: a function from a study's section to a `Chapter`."""

from collections.abc import Callable

from distmort.core.schema import CAUSE
from distmort.report.chapters import (
    causes,
    healthy,
    inequality,
    life,
    models,
    populations,
    projections,
    rates,
    risk,
    scenarios,
)
from distmort.report.chapters.parts import Chapter, first_rows
from distmort.report.result import Section

_WRITERS: dict[str, Callable[[Section], Chapter | None]] = {
    "lifetable": life.lifetable,
    "rates": rates.rates,
    "inequality": inequality.inequality,
    "causes": causes.causes,
    "healthy": healthy.healthy,
    "risk": risk.risk,
    "smooth": models.smooth,
    "multilevel": models.multilevel,
    "forecast": projections.forecast,
    "excess": projections.excess,
    "scenarios": scenarios.scenarios,
    "ipf": populations.ipf,
    "census": populations.census,
}


def is_supporting(section: Section) -> bool:
    """Whether a section prepares inputs for others and says nothing of deaths. These come last."""
    return section.analysis in ("scores", "ipf", "census")


def chapter_of(section: Section) -> Chapter:
    """A section's chapter, or its first rows if it has no finding."""
    write = _WRITERS.get(section.analysis)
    if section.analysis == "rates" and CAUSE in section.options.get("by", ()):
        write = causes.causes
    if section.analysis == "smooth" and section.options.get("cause"):
        write = causes.smoothed
    chapter = (write and write(section)) or first_rows(section)
    if cause := section.options.get("cause"):
        chapter.title += f": {cause}"
    return chapter
