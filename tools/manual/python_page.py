"""docs/python.md, from the public functions' options and docstrings."""

import inspect
import re
from collections.abc import Iterable, Iterator
from importlib.resources import files
from pathlib import Path
from typing import Any

from pydantic.fields import FieldInfo

import distmort
from distmort import analyses
from distmort.analyses.shared.options import LifeOptions
from distmort.cli.flags import choices_of
from distmort.core.options import Options
from distmort.readers import Reading
from distmort.readers.ingest import IngestOptions
from distmort.study import actions

_DOCS = Path(__file__).parents[2] / "docs"
_OPENING = """\
# The Python interface

<!-- Written from the code by `make manual`. Edit the docstrings and the options, not this page. -->

Every command but `report` is a function of the same name, and every flag is a keyword argument:
`--open-age 85` is `open_age=85`. The [tutorial](tutorial.md) shows them at work, and
`help(distmort.lifetable)` gives what this page does for one function.

- A **table** may be a path, a pandas or Dask DataFrame, a store, or an entry of a
  [catalog](catalogs.md).
- A **list** may be a Python list, or text with commas: `by=["area", "sex"]` or `by="area,sex"`.
- An analysis returns a pandas DataFrame, or a lazy Dask DataFrame if it was given one. `table=`
  chooses among its tables, and a list of names gives a dict of them.
- Each analysis is also a method of the [accessor](options.md#the-accessor), as in
  `frame.mort.lifetable()`.
- Bad input raises `distmort.InputError`. Whatever is left out or assumed is reported as a
  `distmort.InputWarning`."""
_SHARED = {
    "Options for choosing counts": lambda name: name not in Reading.model_fields,
    "Options for reading files": lambda name: name in Reading.model_fields,
}


def python_page() -> str:
    """The whole page."""
    studies = [name for name in actions.MODULES if name != "report"]
    groups = {"Studies": [*studies, "open"], "Analyses": list(analyses.NAMES)}
    parts = [_OPENING, "| | Functions |\n|---|---|"]
    for title, names in groups.items():
        parts[-1] += f"\n| {title} | " + ", ".join(f"[`{n}`](#distmort{n})" for n in names) + " |"
    parts[-1] += "\n| Output | [`distmort.report`](#the-report-and-its-figures) |"
    for title, names in groups.items():
        parts.append(f"## {title}")
        for name in names:
            parts += _function(name)
    parts += ["## The report and its figures", *_report(), "## Shared options"]
    for title, is_in in _SHARED.items():
        names = filter(is_in, LifeOptions.in_order("counts"))
        parts += [f"### {title}", _options(LifeOptions, names)]
    return "\n\n".join(parts) + "\n"


def _function(name: str) -> Iterator[str]:
    yield f"### `distmort.{name}`"
    if name == "open":
        yield from _docstring(inspect.getdoc(distmort.open) or "")
        return
    model, step = (analyses.load if name in analyses.NAMES else actions.load)(name)
    yield inspect.getdoc(step) or ""
    if (_DOCS / f"{name}.md").exists():
        yield f"The manual has [a page on it]({name}.md)."
    first = getattr(model, "subject", None) or getattr(model, "positional", None)
    names = model.in_order(first)
    homes = {n: _shared_in(model, n) for n in names if n != first}
    yield _options(model, (n for n in names if not homes.get(n)))
    for home in dict.fromkeys(filter(None, homes.values())):
        listed = ", ".join(f"`{n}`" for n in homes if homes[n] == home)
        anchor = re.sub(r"[`.]", "", home).lower().replace(" ", "-")
        shown = (
            ""
            if set(Reading.model_fields) & {n for n in homes if homes[n] == home}
            else f": {listed}"
        )
        yield f"See also [{home[0].lower()}{home[1:]}](#{anchor}){shown}."
    if len(tables := getattr(model, "tables", ())) > 1:
        others = ", ".join(f"`{table}`" for table in tables[1:])
        yield f"`table` is `{tables[0]}` by default, or one of {others}."
    yield from _docstring(files("distmort").joinpath("usage", f"{name}.txt").read_text("utf-8"))


def _shared_in(model: type[Options], name: str) -> str | None:
    """The heading under which an option is described, if that is not its function's own."""

    def is_as_in(other: type[Options]) -> bool:
        ours, theirs = model.model_fields[name], other.model_fields.get(name)
        return theirs is not None and ours.description == theirs.description

    if is_as_in(LifeOptions):
        return next(title for title, is_in in _SHARED.items() if is_in(name))
    return "`distmort.ingest`" if model is not IngestOptions and is_as_in(IngestOptions) else None


def _options(model: type[Options], names: Iterable[str]) -> str:
    rows = ["| Argument | Default | Meaning |", "|---|---|---|"]
    for name in names:
        field = model.model_fields[name]
        meaning = field.description or ""
        if choices := choices_of(field.annotation):
            meaning += " Choices: " + ", ".join(f'`"{choice}"`' for choice in choices) + "."
        rows.append(f"| `{name}` | {_default(field)} | {_cell(meaning)} |")
    return "\n".join(rows)


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    value: Any = field.get_default(call_default_factory=True)
    value = str(value) if isinstance(value, tuple) and value else value
    return "" if value in (None, [], {}, ()) else f"`{value!r}`".replace("'", '"')


def _docstring(text: str) -> Iterator[str]:
    """Paragraphs of NumPy's style as Markdown."""
    text = re.sub(r"(?m)^(\w+)\n-{3,}\n", r"**\1.** ", text.strip()).replace(
        ".** >>>", ".**\n\n>>>"
    )
    for paragraph in text.split("\n\n"):
        yield f"```pycon\n{paragraph}\n```" if paragraph.startswith(">>>") else paragraph


def _report() -> Iterator[str]:
    yield "These are in `distmort.report`. [The report](report.md) says what each figure shows."
    rows = ["| Function | What it does |", "|---|---|"]
    for name in distmort.report.__all__:
        function = getattr(distmort.report, name)
        arguments = [
            str(each.replace(annotation=each.empty))
            for each in inspect.signature(function).parameters.values()
        ]
        summary = (inspect.getdoc(function) or "").partition("\n\n")[0]
        rows.append(f"| `{name}({', '.join(arguments)})` | {_cell(summary)} |")
    yield "\n".join(rows)


def _cell(text: str) -> str:
    return re.sub(r"([|*<])", r"\\\1", " ".join(text.split()))
