"""The generator of the signatures that editors and type checkers read: `make stubs`.

The public functions are built from their options models when first used, which no checker can
follow. So their signatures are written out, in stubs that have no module beside them to hide.
An option's type is what its validator accepts, which is more than the model then holds.
"""

import inspect
import keyword
import textwrap
from collections.abc import Iterator
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

import distmort
from distmort import analyses
from distmort.analyses.mort import MortAccessor
from distmort.core.options import IS_SOURCE, Address, Options, Span
from distmort.study import actions

PACKAGE = Path(__file__).parents[1] / "distmort"

NOTICE = "# Written by `make stubs`. Do not edit.\n"

PREAMBLE = """\
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import PurePath
from typing import Any, Generic, Literal, SupportsIndex, TypeAlias, TypeVar, overload

import dask.dataframe as dd
import pandas as pd

from distmort.store.store import Store
{imports}

{exported}

Path: TypeAlias = str | PathLike[str]
Label: TypeAlias = str | float
Span: TypeAlias = str | SupportsIndex | Sequence[SupportsIndex | None]
Source: TypeAlias = str | PurePath | pd.DataFrame | Store
SourceOrDask: TypeAlias = Source | dd.DataFrame
AnySource: TypeAlias = SourceOrDask | PathLike[str]
Frame = TypeVar("Frame", covariant=True)

# These two exist only for checkers, which could not otherwise see `store.counts.mort`.
class FrameWithMort(dd.DataFrame):
    @property
    def mort(self) -> MortAccessor[dd.DataFrame]: ...

class OpenedStore(Store):
    @property
    def counts(self) -> FrameWithMort: ...
"""

SIMPLE = {
    NoneType: "None",
    bool: "bool",
    int: "SupportsIndex",
    float: "float",
    str: "Label",
    Span: "Span",
}

_NEIGHBOURS = "str | SupportsIndex | Iterable[SupportsIndex | str] | None"
DECLARED_AS_ANY = {
    "bands": "str | Iterable[SupportsIndex | str] | None",
    "a0": "str | float | None",
    "k1": _NEIGHBOURS,
    "k2": _NEIGHBOURS,
    "phi": "Label | Iterable[Label] | Mapping[Any, float] | None",
}
"""What the options accept whose annotation cannot say. One that is not here accepts anything."""


def accepted(kind: Any) -> str:
    """The type that a user may write for a value that a model holds as `kind`."""
    origin, parts = get_origin(kind), get_args(kind)
    if origin is Annotated:
        return "Path" if get_args(Address)[1] in parts else accepted(parts[0])
    if origin in (Union, UnionType):
        return _either(*map(accepted, parts))
    if origin is Literal:
        return f"Literal[{', '.join(map(repr, parts))}]"
    if origin in (list, tuple):
        item = _either(accepted(parts[0]), "str")
        alone = "str | SupportsIndex" if item == "Span" else item  # two sequences confuse mypy
        return _either(alone, f"Iterable[{item}]", "None")
    if origin is dict:
        return f"str | Iterable[str] | Mapping[Any, {accepted(parts[1])}] | None"
    if inspect.isclass(kind) and issubclass(kind, Options):
        return "Mapping[str, Any]"
    return SIMPLE.get(kind, "Any")


def _either(*types: str) -> str:
    union = " | ".join(dict.fromkeys(types))
    union = union.replace("Label | str", "Label").replace("Span | str", "Span")
    return union.replace("None | None", "None")


def option_type(name: str, field: FieldInfo, source: str) -> str:
    """The type of an argument, where a table has the type `source`."""
    if IS_SOURCE in field.metadata:
        several = f" | Sequence[{source}]" * _is_list(field)
        return source + several + " | None" * (not field.is_required())
    kind = accepted(field.rebuild_annotation())
    return DECLARED_AS_ANY.get(name, kind) if "Any" in kind.split(" | ") else kind


def _is_list(field: FieldInfo) -> bool:
    return get_origin(field.annotation) is list


def arguments(model: type[Options], first: str | None, source: str) -> dict[str, str]:
    """Each option as a parameter, in the order of the help."""
    written = {}
    for name in model.in_order(first):
        field = model.model_fields[name]
        value = field.get_default(call_default_factory=True)
        shown = repr(value) if isinstance(value, str | int | float | None) else "..."
        default = "" if field.is_required() else f" = {shown}"
        for each in (name, field.alias or name):
            if each.isidentifier() and not keyword.iskeyword(each):
                written[each] = f"{each}: {option_type(name, field, source)}{default}"
    return written


def definition(name: str, parameters: list[str], result: str, doc: str | None) -> str:
    """A `def`, with its parameters filling the lines."""
    unbroken = ", ".join(each.replace(" ", "\0") for each in parameters)
    lines = textwrap.fill(unbroken, 92, break_long_words=False, break_on_hyphens=False)
    head = f"def {name}(\n{_indented(lines)}\n) -> {result}:".replace("\0", " ")
    return f"{head}\n" + _indented(f'r"""{doc}\n"""') if doc else f"{head} ..."


def _indented(text: str) -> str:
    return textwrap.indent(text, "    ")


def overloads(name: str, as_method: bool) -> Iterator[str]:
    """An analysis's signatures. The first has the docstring, which editors show for them all.

    The result is lazy if the first table is a Dask frame, pandas if none is, and otherwise lazy.
    mypy takes a Dask frame for an `os.PathLike`, as it has `__getattr__`. So a path that is not
    text or pathlib's is left to a last signature, whose result is unknown.
    """
    model, doc = analyses.load(name)[0], getattr(distmort, name).__doc__
    subject, names = model.subject, f"Literal[{', '.join(map(repr, model.tables))}]"
    for first, source, frame in (
        ("dd.DataFrame", "AnySource", "dd.DataFrame"),
        ("Source", "Source", "pd.DataFrame"),
        ("SourceOrDask", "SourceOrDask", "dd.DataFrame"),
        ("AnySource", "AnySource", "Any"),
    ):
        named = arguments(model, subject, source)
        own, field = named.pop(subject), model.model_fields[subject]
        leading = [f"self: MortAccessor[{first}]" if as_method else f"{subject}: {first}", "*"]
        if _is_list(field):  # tables come by position, by name, or both
            if not as_method:
                given = first if first != source else f"{option_type(subject, field, source)} = ..."
                leading = [f"first: {given}", "/", "*"]
            leading.append(own + " = ..." * field.is_required())
        for table, result in (
            (f"table: {names} = {model.tables[0]!r}", frame),
            (f"table: Iterable[{names}] | list[str] | tuple[str, ...]", f"dict[str, {frame}]"),
        ):
            yield "@overload\n" + definition(name, [*leading, *named.values(), table], result, doc)
            doc = None


def action(name: str, result: type) -> str:
    """An action's signature."""
    model = actions.load(name)[0]
    first = getattr(model, "positional", None)
    parameters = list(arguments(model, first, "AnySource").values())
    parameters.insert(bool(first), "*")
    return definition(name, parameters, result.__name__, getattr(distmort, name).__doc__)


def _import(thing: Any) -> str:
    return f"from {thing.__module__} import {thing.__name__}"


def _exported(names: list[str]) -> str:
    return "__all__ = [\n" + "".join(f"    {name!r},\n" for name in names) + "]"


def stubs() -> dict[Path, str]:
    """The text of each stub."""
    results = {
        name: inspect.signature(actions.load(name)[1], eval_str=True).return_annotation
        for name in actions.MODULES
        if name != "report"
    }
    imports = sorted({_import(kind) for kind in results.values() if kind.__module__ != "builtins"})
    methods = [each for name in analyses.NAMES for each in overloads(name, as_method=True)]
    start = [f'"""{MortAccessor.__doc__}"""', "def __init__(self, frame: Frame) -> None: ..."]
    main = [
        PREAMBLE.format(
            imports="\n".join(imports), exported=_exported([*results, *analyses.NAMES])
        ),
        *(action(name, result) for name, result in results.items()),
        *(each for name in analyses.NAMES for each in overloads(name, as_method=False)),
        "class MortAccessor(Generic[Frame]):",
        *map(_indented, [*start, *methods]),
    ]
    names = distmort.report.__all__
    report = [*(_import(getattr(distmort.report, name)) for name in names), "", _exported(names)]
    return {
        PACKAGE / "_signatures.pyi": NOTICE + "\n".join(main) + "\n",
        PACKAGE / "report" / "_signatures.pyi": NOTICE + "\n".join(report) + "\n",
    }


if __name__ == "__main__":
    for path, text in stubs().items():
        path.write_text(text, "utf-8", newline="\n")
