"""The flags of a command, made from its options model.

Flags arrive as text, and only those that were typed reach the model, which checks them.
"""

import inspect
from collections.abc import Callable, Sequence
from typing import Annotated, Any, Literal, get_args, get_origin

import typer
from pydantic.fields import FieldInfo

from distmort.cli.panels import in_panels
from distmort.core.options import IS_SOURCE, Options
from distmort.errors import InputError, listing

_KEYWORD = inspect.Parameter.KEYWORD_ONLY


def command(
    call: Callable[[dict[str, Any]], None],
    doc: str,
    models: Sequence[type[Options]],
    first: str | None,
) -> Callable[..., None]:
    """A function for typer that hands `call` the flags given."""

    fields = {name: field for model in models for name, field in model.model_fields.items()}

    def run(**flags: Any) -> None:
        given = {name: value for name, value in flags.items() if value not in (None, [], ())}
        call({name: _value(name, fields[name], value) for name, value in given.items()})

    parameters = [
        _parameter(name, fields[name], name == first, panel)
        for name, panel in in_panels(models, first).items()
    ]
    run.__dict__["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    run.__doc__ = _plain(doc)
    return run


def flag(name: str, field: FieldInfo) -> str:
    """An option's flag, such as `--open-age`."""
    return "--" + (field.alias or name).replace("_", "-")


def _value(name: str, field: FieldInfo, typed: Any) -> Any:
    """What a flag's occurrences come to. Lists add up; a second value never replaces a first."""
    if not isinstance(typed, list | tuple):
        return typed
    if get_origin(field.annotation) in (list, dict):
        return list(typed) if IS_SOURCE in field.metadata else ",".join(typed)
    if len(set(typed)) > 1:
        raise InputError(f"{flag(name, field)} is given as {listing(typed)}. Give it once.")
    return typed[0]


def _parameter(name: str, field: FieldInfo, positional: bool, panel: str) -> inspect.Parameter:
    text = _help(field)
    kind: Any = list[str]
    if positional:
        label = "SOURCE" if name == "counts" else name.upper()
        annotation: Any = Annotated[str | None, typer.Argument(help=text, metavar=label)]
        default = inspect.Parameter.empty if field.is_required() else None
        return inspect.Parameter(name, _KEYWORD, annotation=annotation, default=default)
    typed, text = flag(name, field), text + " This option is required." * field.is_required()
    if field.annotation is bool:
        typed, kind = f"{typed}/--no-{typed[2:]}" if field.default else typed, bool
    elif IS_SOURCE in field.metadata and get_origin(field.annotation) is list:
        text += " Repeat the flag to give several."
    option = typer.Option(
        typed, help=text, metavar=_metavar(field), show_default=False, rich_help_panel=panel
    )
    return inspect.Parameter(
        name, _KEYWORD, annotation=Annotated[kind | None, option], default=None
    )


def _help(field: FieldInfo) -> str:
    text, default = field.description or "", field.default
    if choices := choices_of(field.annotation):
        text += _offer(choices)
    if isinstance(default, str | int | float) and not isinstance(default, bool) and default != "":
        text += f" The default is {default}."
    return _plain(text)


def _offer(choices: list[str]) -> str:
    """The values that an option takes, as a sentence.

    >>> _offer([".", ","]), _offer(["a", "b", "c"]), _offer(["ohid"])
    (' Choose "." or ",".', ' Choose a, b or c.', ' Give the value ohid.')
    """
    *others, last = (each if each[0].isalnum() else f'"{each}"' for each in choices)
    return f" Choose {', '.join(others)} or {last}." if others else f" Give the value {last}."


def choices_of(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return [str(choice) for choice in get_args(annotation)]
    return [choice for part in get_args(annotation) for choice in choices_of(part)]


def _metavar(field: FieldInfo) -> str:
    if IS_SOURCE in field.metadata:
        return "FILE"
    if field.annotation is bool:
        return ""
    if get_origin(field.annotation) in (list, dict):
        return "LIST"
    return "NUMBER" if {int, float} & {field.annotation, *get_args(field.annotation)} else "TEXT"


def _plain(text: str) -> str:
    """Keep square brackets from being read as markup."""
    return text.replace("[", r"\[")
