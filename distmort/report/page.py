"""The report: one HTML file, made from a result's folder alone."""

import logging
from base64 import b64encode
from collections.abc import Callable, Sequence
from dataclasses import replace
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from distmort.core.tasks import lazily, task
from distmort.errors import InputError
from distmort.report import provenance, quality
from distmort.report.chapters import is_supporting
from distmort.report.explorer import Explorer, explorer
from distmort.report.explorer.indicators import NATION
from distmort.report.explorer.places import studied
from distmort.report.explorer.shapes import shapes_of
from distmort.report.printing import Printed, attempt, kept_open, print_chapter, print_on_worker
from distmort.report.result import Place, Result, Section, open_result
from distmort.store.folder import Folder
from distmort.store.manifest import REPORT

PAGE_BYTES = 18_000_000
"""For the pictures and the map's data, so that a page stays under the 20 MB that e-mail allows."""


class Page(NamedTuple):
    """The report's `html`, and a remark on each of its parts that could not be made."""

    html: str
    faults: list[str]


def write_report(result: Place, out: Place | None = None, threshold: int | None = None) -> str:
    r"""Write the page of a result, or of the current result in a run's folder.

    It replaces the result's own `report.html`, unless `out` names another file. A `threshold`
    withholds counts of deaths below it; by default the study's own is used.

    Returns the page's address. The example's data are made up.

    >>> import pathlib, tempfile, distmort
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "made_up.csv").write_text("age,deaths,exposure\n0,20,10000\n65,500,10000")
    >>> _ = (folder / "study.toml").write_text("simulated = true\n[rates]\ncounts = 'made_up.csv'")
    >>> summary = distmort.run(folder / "study.toml", out=folder, workers=1)
    >>> pathlib.Path(distmort.report.write_report(folder, folder / "public.html", 5)).name
    'public.html'
    """
    if out is not None and Path(out).suffix.lower() not in (".html", ".htm"):
        raise InputError(f'The report cannot be written to "{out}". End the name in .html.')
    opened = open_result(result, threshold)
    targets = [Folder.holding(out)] if out else [(folder, REPORT) for folder in opened.copies]
    page = render(opened).encode()
    for folder, name in targets:
        folder.write(name, page)
    return f"{targets[0][0]}/{targets[0][1]}"


def render(result: Result, compute: Callable[[Any], Page] | None = None) -> str:
    """The page's HTML. With `compute`, workers make it, at the study's own threshold."""
    if compute:
        where = result.folder.address, result.manifest["fingerprint"]
        with lazily():
            printed = [task(print_on_worker, *where, each.name) for each in _with_chapters(result)]
            lazy = task(_page_on_worker, *where, printed)
        page = compute(lazy)
    else:
        page = _page(result, [print_chapter(section) for section in _with_chapters(result)])
    for fault in page.faults:
        logging.getLogger("distmort").warning(fault)
    return page.html


def _with_chapters(result: Result) -> list[Section]:
    """The sections in the page's order. A check has no chapter, but stands under data quality."""
    return sorted((s for s in result.sections if s.analysis != "check"), key=is_supporting)


def _page_on_worker(address: str, fingerprint: str, printed: list[Printed]) -> Page:
    return _page(kept_open(address, fingerprint), printed)


def _page(result: Result, printed: list[Printed]) -> Page:
    sections = _with_chapters(result)
    printed = _told_apart(printed, [section.name for section in sections])
    faults = [fault for each in printed for fault in each.faults]
    explored = attempt(faults, "the map to explore", lambda: _explorer(result, printed, faults))
    coverage = attempt(faults, "the size of the study", lambda: provenance.coverage(result))
    findings = attempt(faults, "the findings of the check", lambda: quality.findings(result))
    script = _script()
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    html = environment.get_template("page.html").render(
        result=result,
        manifest=result.manifest,
        printed=list(zip(sections, printed, strict=True)),
        analyses={section.analysis for section in result.sections},
        coverage=coverage or [],
        is_supporting=is_supporting,
        provenance=provenance,
        explorer=explored,
        findings=findings,
        faults=faults,
        css=_asset("page.css") + _asset("explorer.css"),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )
    return Page(html, faults)


def _explorer(result: Result, printed: Sequence[Printed], faults: list[str]) -> Explorer | None:
    """The map's data, in the room that the pictures leave. Without shapes, it is a look-up."""
    topics = [(each.chapter.title, one) for each in printed for one in each.indicators]
    if all(indicator.level == NATION for _, indicator in topics):
        return None
    atlas = studied([indicator for _, indicator in topics], result.atlas)
    shapes = attempt(faults, "the shapes of the map", lambda: shapes_of(atlas))
    images = [image for each in printed for picture in each.pictures for image in picture.images]
    room = PAGE_BYTES - sum(len(image.source) for image in images)
    return explorer(topics, atlas, shapes, max(room, PAGE_BYTES // 2))


def _told_apart(printed: Sequence[Printed], names: Sequence[str]) -> list[Printed]:
    """The chapters, with their sections' names added to titles that would be the same."""
    titles = [each.chapter.title for each in printed]
    return [
        replace(each, chapter=replace(each.chapter, title=f"{title} ({name})"))
        if titles.count(title) > 1
        else each
        for each, title, name in zip(printed, titles, names, strict=True)
    ]


def _script() -> str:
    """The scripts as one, between the file that all others use and the one that starts them."""
    first, last = "elements.js", "page.js"
    names = {file.name for file in files(__package__).joinpath("templates", "scripts").iterdir()}
    others = sorted(name for name in names - {first, last} if name.endswith(".js"))
    return "\n".join(_asset(f"scripts/{name}") for name in (first, *others, last))


def _asset(name: str) -> str:
    return files(__package__).joinpath("templates", name).read_text("utf-8")
