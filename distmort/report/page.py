"""The report: one HTML file, made from a result's folder alone.

A finished analysis is never lost to a fault here. A part that cannot be made is replaced by a
remark, the fault is logged, and the rest of the page goes on.
"""

import logging
from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from matplotlib import style

from distmort.data.folder import Folder
from distmort.errors import InputError
from distmort.report import provenance
from distmort.report.chapters import chapter_of, is_supporting
from distmort.report.chapters.parts import Chapter, Picture
from distmort.report.images import Image, images_of
from distmort.report.lookup import as_script, lookup_data
from distmort.report.result import Place, Result, Section, open_result

PAGE = "report.html"


@dataclass(frozen=True, eq=False)
class _Printed:
    """A chapter with its pictures drawn. A picture that failed has no images."""

    section: Section
    chapter: Chapter
    pictures: list[tuple[Picture, list[Image]]]
    notes: list[str]
    widespread: list[str]


def write_report(result: Place, out: Place | None = None, threshold: int | None = None) -> str:
    """Write the page of a result, or of the current result in a run's folder, and say where.

    It replaces the result's own `report.html`, unless `out` names another file. A `threshold`
    withholds counts of deaths below it; by default the study's own is used.
    """
    if out is not None and Path(out).suffix.lower() not in (".html", ".htm"):
        raise InputError(f'The report cannot be written to "{out}". End the name in .html.')
    opened = open_result(result, threshold)
    targets = [Folder.holding(out)] if out else [(folder, PAGE) for folder in opened.copies]
    page = render(opened).encode()
    for folder, name in targets:
        folder.write(name, page)
    return f"{targets[0][0]}/{targets[0][1]}"


def render(result: Result) -> str:
    """The page's HTML."""
    faults: list[str] = []
    attempt = partial(_attempt, faults)
    with style.context("default"):  # the same page, whatever a user's matplotlibrc says
        printed = [
            _print(section, faults) for section in sorted(result.sections, key=is_supporting)
        ]
    _tell_apart(printed)
    chapters = [(each.section, each.chapter) for each in printed]
    lookup = attempt("the area look-up", lambda: lookup_data(chapters, result.atlas))
    script = _asset("lookup.js")
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html").render(
        result=result,
        manifest=result.manifest,
        printed=printed,
        analyses={section.analysis for section in result.sections},
        coverage=attempt("the size of the study", lambda: provenance.coverage(result)) or [],
        is_supporting=is_supporting,
        provenance=provenance,
        lookup=lookup and as_script(lookup),
        left_out=lookup and lookup["leftOut"],
        faults=faults,
        css=_asset("page.css"),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )


def _print(section: Section, faults: list[str]) -> _Printed:
    chapter = _attempt(faults, f"the findings of [{section.name}]", partial(chapter_of, section))
    chapter = chapter or Chapter(
        section.name, "The tables of this analysis are complete, but could not be summarised."
    )

    def draw(picture: Picture) -> list[Image]:
        return images_of(picture.draw(), section.result.simulated)

    pictures = [
        (
            picture,
            _attempt(faults, f"“{picture.title}” in [{section.name}]", partial(draw, picture))
            or [],
        )
        for picture in chapter.pictures
    ]
    notes = _attempt(faults, f"the notes of [{section.name}]", partial(provenance.notes, section))
    widespread = provenance.widespread(section) if notes else []
    return _Printed(section, chapter, pictures, notes or [], widespread)


def _tell_apart(printed: list[_Printed]) -> None:
    """Chapters with the same title take their sections' names too."""
    titles = [each.chapter.title for each in printed]
    for each in printed:
        if titles.count(each.chapter.title) > 1:
            each.chapter.title += f" ({each.section.name})"


def _attempt(faults: list[str], what: str, make: Callable[[], Any]) -> Any:
    try:
        return make()
    except Exception as fault:
        faults.append(f"The report could not make {what} ({type(fault).__name__}: {fault}).")
        logging.getLogger("distmort").warning(faults[-1])
        logging.getLogger("distmort").debug("It failed here:", exc_info=True)
        return None


def _asset(name: str) -> str:
    return files(__package__).joinpath("templates", name).read_text("utf-8")
