"""Each analysis as a Python function, with the signature and help of its options model."""

import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from importlib.resources import files
from typing import Any

from distmort.analyses import build, load
from distmort.core.options import Options, is_intake, tables_in
from distmort.core.tasks import is_dask, lazily
from distmort.counts.opening import is_large
from distmort.readers.source import resolve

_RESULT = """Options are as on the command line, and take lists or text with commas. The result is a
pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
a dict of results that share their work."""


@cache
def function(name: str) -> Callable[..., Any]:
    """The public function `distmort.<name>`."""
    model, analysis = load(name)

    def call(table: Any = model.tables[0], **values: Any) -> Any:
        wanted = [table] if isinstance(table, str) else list(table)
        results = _results(name, values, wanted)
        return results[table] if isinstance(table, str) else results

    table = f"The table to give: {', '.join(model.tables)}."
    doc = f"{inspect.getdoc(analysis)}\n\n{_RESULT}"
    return with_signature(call, name, doc, model, model.subject, table=(model.tables[0], table))


def with_signature(
    call: Callable[..., Any],
    name: str,
    doc: str,
    model: type[Options],
    first: str | None,
    **extras: tuple[Any, str],
) -> Callable[..., Any]:
    """`call(**options)` as a function that shows the options of `model`, `first` by position.

    `extras` are further arguments, each with its default and its help. The docstring is `doc`, the
    options' help, and then `usage/<name>.txt`, which has what it returns and an example.
    """

    def wrapper(*args: Any, **values: Any) -> Any:
        if len(args) > bool(first):
            raise TypeError(f"{name}() takes its options by name, as in by=['sex']")
        if first and args:
            more = values.get(first, [])  # ipf takes the other margins by name
            more = more if isinstance(more, list) else [more]
            values[first] = [*args, *more] if more else args[0]
        return call(**values)

    empty, fields = inspect.Parameter.empty, model.model_fields
    entries = {
        key: (
            empty if field.is_required() else field.get_default(call_default_factory=True),
            field.description,
        )
        for key, field in ((key, fields[key]) for key in model.in_order(first))
    } | extras
    kinds = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD
    parameters = [inspect.Parameter(k, kinds[k == first], default=v[0]) for k, v in entries.items()]
    wrapper.__dict__["__signature__"] = inspect.Signature(parameters)
    wrapper.__name__, wrapper.__qualname__, wrapper.__module__ = name, name, "distmort"
    helps = [
        f"{k}\n{textwrap.indent(textwrap.fill(v[1] or ''), '    ')}" for k, v in entries.items()
    ]
    usage = files("distmort").joinpath("usage", f"{name}.txt").read_text("utf-8")
    wrapper.__doc__ = "\n".join([doc, "", "Parameters", "----------", *helps, "", usage.strip()])
    return wrapper


def _results(name: str, values: Mapping[str, Any], wanted: list[str]) -> dict[str, Any]:
    given = list(tables_in(load(name)[0].parse(values)))
    stays_lazy = any(resolve(s).kind == "dask" if is_intake(s) else is_dask(s) for s in given)
    if not stays_lazy and not any(map(is_large, given)):
        return {key: table.to_pandas() for key, table in build(name, values, wanted).items()}
    with lazily():
        tables = build(name, values, wanted)
    if stays_lazy:
        return {key: table.to_dask() for key, table in tables.items()}
    import dask

    return {key: table.to_pandas() for key, table in dask.compute(tables)[0].items()}
