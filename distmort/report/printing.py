"""A section's chapter with its pictures drawn: the slow part of a report, which workers can share.

A finished analysis is never lost to a fault here. A part that cannot be made is replaced by a
remark, and the rest goes on.
"""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from matplotlib import style

from distmort.report import provenance
from distmort.report.chapters import chapter_of
from distmort.report.chapters.parts import Chapter, Picture
from distmort.report.explorer.indicators import Indicator, indicators_of
from distmort.report.images import Image, images_of
from distmort.report.result import Result, Section, open_result

_ONE_AT_A_TIME = threading.Lock()
"""Matplotlib's settings are global, so a worker's threads take turns to draw."""


class Drawn(NamedTuple):
    """A picture once it is drawn. One that failed has no `images`."""

    title: str
    caption: str
    alt: str
    images: list[Image]


@dataclass(frozen=True, eq=False)
class Printed:
    """All that the page shows of a section, as plain data."""

    chapter: Chapter
    pictures: list[Drawn]
    indicators: list[Indicator]
    notes: list[str]
    widespread: list[str]
    faults: list[str]


def print_chapter(section: Section) -> Printed:
    """Write and draw a chapter."""
    faults: list[str] = []
    chapter = attempt(faults, f"the findings of [{section.name}]", partial(chapter_of, section))
    chapter = chapter or Chapter(
        section.name, "The tables of this analysis are complete, but could not be summarised."
    )

    def drawn(picture: Picture) -> Drawn:
        what, simulated = f"“{picture.title}” in [{section.name}]", section.result.simulated
        images = attempt(faults, what, lambda: images_of(picture.draw(), simulated))
        return Drawn(picture.title, picture.caption, picture.alt, images or [])

    with (
        _ONE_AT_A_TIME,
        style.context("default"),
    ):  # the same page, whatever a user's matplotlibrc says
        pictures = [drawn(picture) for picture in chapter.pictures]
    notes = attempt(faults, f"the notes of [{section.name}]", partial(provenance.notes, section))
    widespread = provenance.widespread(section) if notes else []
    what = f"the measures of [{section.name}] for the map"
    indicators = attempt(faults, what, partial(indicators_of, section, chapter.readings))
    plain = replace(chapter, pictures=[], readings=[])
    return Printed(plain, pictures, indicators or [], notes or [], widespread, faults)


def print_on_worker(address: str, fingerprint: str, name: str) -> Printed:
    """The chapter of the section `name` of the result at an `address`."""
    sections = kept_open(address, fingerprint).sections
    return print_chapter(next(section for section in sections if section.name == name))


def attempt(faults: list[str], what: str, make: Callable[[], Any]) -> Any:
    """What `make` gives; or None, with a remark added to `faults`."""
    try:
        return make()
    except Exception as fault:
        faults.append(f"The report could not make {what} ({type(fault).__name__}: {fault}).")
        logging.getLogger("distmort").debug(faults[-1], exc_info=True)
        return None


@lru_cache(maxsize=1)
def kept_open(address: str, fingerprint: str) -> Result:
    """A result that a worker's chapters share. The `fingerprint` tells if it was replaced."""
    return open_result(address)
