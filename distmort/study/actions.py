"""The actions: commands that do something, as against the analyses, which give a table."""

import inspect
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from distmort.analyses.functions import with_signature
from distmort.core.options import Options

MODULES = {
    "start": "distmort.study.start",
    "sample": "distmort.study.sample",
    "demo": "distmort.study.demo",
    "ingest": "distmort.readers.ingest",
    "run": "distmort.study.run",
    "restore": "distmort.study.restore",
    "report": "distmort.report.command",
}


def load(name: str) -> tuple[type[Options], Callable[[Any], Any]]:
    """An action's options model, `<Name>Options`, and its function."""
    module = import_module(MODULES[name])
    return getattr(module, f"{name.capitalize()}Options"), getattr(module, name)


@cache
def function(name: str) -> Callable[..., Any]:
    """The public function `distmort.<name>`."""
    model, action = load(name)

    def call(**values: Any) -> Any:
        return action(model.parse(values))

    first = getattr(model, "positional", None)
    return with_signature(call, name, inspect.getdoc(action) or "", model, first)
