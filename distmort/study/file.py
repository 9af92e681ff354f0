"""The study file: its settings, its sources and its sections."""

import os
import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Any, NamedTuple

from pydantic import Field

from distmort import analyses
from distmort.core.options import Names, Options, is_built_in, source_names
from distmort.errors import InputError, choices, listing
from distmort.store.folder import Folder

FORMAT = 1
SOURCES = "sources"

_OF_SOURCES = ("counts", "areas")
_DEEPEST = 20
_TOO_DEEP = (
    f"has lists or tables nested more than {_DEEPEST} deep. No option needs that: flatten them."
)
_SECTION_NAME = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,63}", re.I)


class Settings(Options):
    """The keys that stand above the first section."""

    format: int = FORMAT
    title: str = ""
    simulated: bool = False
    report: bool = True
    threshold: int | None = Field(None, ge=2)
    keep: int = Field(5, ge=1)
    max_change: float = Field(0.05, gt=0, lt=1)


class Reference(NamedTuple):
    """`"@section.table"`: another section's table, or the counts or areas of the sources."""

    section: str
    table: str

    def __str__(self) -> str:
        return f"@{self.section}.{self.table}"

    @classmethod
    def parse(cls, source: str) -> "Reference | None":
        """The reference that a source is, or None for a path."""
        section, _, table = source[1:].partition(".")
        return cls(section, table) if source.startswith("@") else None


@dataclass(frozen=True, eq=False)
class StudySection:
    """One analysis, with its `values` as the file has them, and the tables to be published."""

    name: str
    analysis: str
    values: Mapping[str, Any]
    options: Options
    tables: tuple[str, ...]

    @property
    def paths(self) -> list[str]:
        """The files that it names for itself."""
        sources = sources_in(type(self.options), self.values)
        return [source for source in sources if not Reference.parse(source)]

    @property
    def references(self) -> list[Reference]:
        """The tables that it takes from elsewhere in the study."""
        sources = sources_in(type(self.options), self.values)
        return [found for source in sources if (found := Reference.parse(source))]

    @property
    def needs(self) -> set[str]:
        """The sections that must finish first."""
        return {reference.section for reference in self.references} - {SOURCES}


@dataclass(frozen=True, eq=False)
class Study:
    """A checked study file. Its paths are relative to `folder`."""

    folder: Folder
    name: str
    settings: Settings
    sources: Mapping[str, Any]
    sections: Mapping[str, StudySection]


class _Choice(Options):
    """The keys of a section that are not options of its analysis."""

    analysis: str
    tables: Names = Field([])


def read_study(path: str | os.PathLike[str]) -> Study:
    """Read a study file, and find every fault that shows without the data."""
    folder, name = Folder.holding(path)
    try:
        content = tomllib.loads(folder.read(name).decode("utf-8-sig"))
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
        raise InputError(f"There is no study file {folder}/{name}. Check the path.") from None
    except ValueError as failure:
        fix = 'Save it as UTF-8, quote all text, and write paths with "/".'
        raise InputError(f"{name} is not valid TOML: {failure}. {fix}") from None
    except RecursionError:
        raise InputError(f"{name} {_TOO_DEEP}") from None
    if _depth(content) > _DEEPEST:
        raise InputError(f"{name} {_TOO_DEEP}")
    if content.get("format", FORMAT) != FORMAT:
        raise InputError(
            f"{name} has format {content['format']}, and this distmort reads format {FORMAT}. "
            "Upgrade distmort."
        )
    tables = {key: _keys(value) for key, value in content.items() if isinstance(value, dict)}
    with within(name):
        settings = Settings.parse(_keys({k: v for k, v in content.items() if k not in tables}))
    sources, sections = tables.pop(SOURCES, {}), {}
    for title, values in tables.items():
        with within(f"{name} [{title}]"):
            sections[title] = _section(title, values, has_sources=bool(sources))
    study = Study(folder, name, settings, sources, sections)
    _check_whole(study)
    return study


@contextmanager
def within(place: str) -> Iterator[None]:
    """Say which part of the study a fault is in."""
    try:
        yield
    except InputError as failure:
        failure.args = (f"{place}: {failure}",)
        raise


def sources_in(model: type[Options], values: Mapping[str, Any]) -> list[str]:
    """The text of every option of `model` that names a table."""
    found: list[str] = []
    replace_sources(model, values, found.append)
    return found


def replace_sources(
    model: type[Options], values: Mapping[str, Any], change: Callable[[str], Any]
) -> dict[str, Any]:
    """`values` with `change` applied to every path or reference."""
    names = source_names(model)
    names += [alias for name in names if (alias := model.model_fields[name].alias)]

    def changed(value: Any) -> Any:
        if isinstance(value, list):
            return [changed(item) for item in value]
        return change(value) if isinstance(value, str) else value

    names = [name for name in names if not is_built_in(model, name, values.get(name))]
    return {key: changed(value) if key in names else value for key, value in values.items()}


def _depth(content: Mapping[str, Any]) -> int:
    """How deep lists and tables are nested. Dotted keys can nest deeper than Python recurses."""
    depth, level = 0, list(content.values())
    while level := [value for value in level if isinstance(value, dict | list)]:
        depth += 1
        level = [v for each in level for v in (each.values() if isinstance(each, dict) else each)]
    return depth


def _keys(values: Mapping[str, Any]) -> dict[str, Any]:
    """The values under their options' names, since open_age may be spelt open-age."""
    keys = [key.replace("-", "_") for key in values]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise InputError(f'Key "{twice[0]}" is given in two spellings. Keep one.')
    return dict(zip(keys, values.values(), strict=True))


def _section(name: str, values: dict[str, Any], has_sources: bool) -> StudySection:
    if not _SECTION_NAME.fullmatch(name):
        raise InputError('This name cannot be a folder\'s. Use letters, digits, "-" and "_".')
    if "analysis" not in values and name not in analyses.NAMES:
        known = choices(name, [*analyses.NAMES, SOURCES])
        raise InputError(f'This is not an analysis. {known} Or add a key: analysis = "lifetable".')
    own = {key: values.pop(key) for key in _Choice.model_fields if key in values}
    choice = _Choice.parse({"analysis": name, **own})
    model, _ = analyses.load(choice.analysis)
    if has_sources and model.subject in _OF_SOURCES:
        values.setdefault(model.subject, str(Reference(SOURCES, model.subject)))
    options = model.parse(values)
    for table in choice.tables:
        if table not in options.available():
            raise InputError(f'It gives no table "{table}". {choices(table, options.available())}')
    tables = tuple(choice.tables or options.usual())
    return StudySection(name, choice.analysis, values, options, tables)


def _check_whole(study: Study) -> None:
    names = [name.lower() for name in study.sections]
    if not names:
        raise InputError(f"{study.name} has no analysis. Add a section such as [lifetable].")
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(f'{study.name} has two sections "{twice[0]}" but for case. Rename one.')
    offered = {name: section.tables for name, section in study.sections.items()}
    offered |= {SOURCES: _OF_SOURCES} if study.sources else {}
    known = [str(Reference(name, table)) for name, tables in offered.items() for table in tables]
    for section in study.sections.values():
        for reference in map(str, section.references):
            if reference not in known:
                fault = f'There is no table "{reference}". {choices(reference, known)}'
                raise InputError(f"{study.name} [{section.name}]: {fault}")
    try:
        TopologicalSorter({name: each.needs for name, each in study.sections.items()}).prepare()
    except CycleError as cycle:
        raise InputError(
            f"{study.name}: each of {listing(cycle.args[1][1:])} waits for the table of another, "
            'or for its own. Remove one of their "@" references.'
        ) from None
