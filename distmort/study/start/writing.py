"""A plan as the text of a study file, with its reasons as comments."""

import os
import textwrap
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import tomlkit

from distmort.analyses import load
from distmort.readers.formats.entries import ENTRY
from distmort.readers.ingest import IngestOptions
from distmort.store.folder import is_url
from distmort.study.file import replace_sources
from distmort.study.start.sections import Chosen, Omitted

_OPENING = (
    'Edit this file as you like, and then refresh the results with "distmort run". "distmort '
    'start" never replaces a file that has been edited. The keys of a section are the options of '
    'its analysis: see, for example, "distmort lifetable --help".'
)
_SOURCES = "The files that are read. Their paths start at the folder of this file."


def study_text(
    folder: Path,
    settings: Mapping[str, Any],
    sources: Mapping[str, Any],
    choices: Sequence[Chosen | Omitted],
) -> str:
    """The study file, for a `folder`."""
    moved = partial(_seen_from, folder)
    sources = replace_sources(IngestOptions, sources, moved)
    blocks = [_comment(_OPENING) + tomlkit.dumps(settings)]
    blocks.append(_comment(_SOURCES) + tomlkit.dumps({"sources": sources}))
    for each in choices:
        if isinstance(each, Chosen):
            analysis = {} if each.name == each.analysis else {"analysis": each.analysis}
            options = replace_sources(load(each.analysis)[0], each.options, moved)
            blocks.append(_comment(each.why) + tomlkit.dumps({each.name: analysis | options}))
    blocks += [_comment(each.why) for each in choices if isinstance(each, Omitted)]
    return "\n".join(blocks)


def _seen_from(folder: Path, source: str) -> str:
    """A source as a study in `folder` names it: relative if it is near, so that both can move."""
    if is_url(source):
        return source
    entry = ENTRY.fullmatch(source)
    given = entry[1] if entry else source
    path, real = Path.cwd() / Path(given).expanduser(), folder.resolve()
    if ".." in path.parts:
        path = path.parent.resolve() / path.name
    homes = (Path.cwd(), real.parent)
    is_near = any(all(p.is_relative_to(home) for p in (path, real)) for home in homes if home.name)
    if is_near and real == folder.absolute():  # from a link, ".." may lead to either of two places
        path = Path(os.path.relpath(path, real))
    written = path.as_posix() + source.removeprefix(given)
    return f"./{written}" if written.startswith(("@", "~")) else written


def paragraph(text: str, first: str, rest: str) -> str:
    """Text in lines after these prefixes. A column's name cannot end a line, or move the cursor."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return textwrap.TextWrapper(
        100, first, rest, break_on_hyphens=False, break_long_words=False
    ).fill(printable)


def _comment(text: str) -> str:
    return paragraph(text, "# ", "# ") + "\n"
