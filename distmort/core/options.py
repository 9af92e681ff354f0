"""What every options model shares: the base class and the kinds of value it accepts.

An option is declared once, as a field of a model. Its description is the help of the flag, of the
study key and of the Python argument. Each kind accepts Python values and the text of a flag.
"""

import inspect
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from numbers import Integral
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError

from distmort.errors import InputError, choices


class Options(BaseModel):
    """A frozen set of options that refuses names it does not know."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        validate_by_name=True,
        defer_build=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
    )

    @classmethod
    def in_order(cls, first: str | None = None) -> list[str]:
        """The options as help lists them: the usual ones, the model's own, the more general."""
        needed = [name for name, field in cls.model_fields.items() if field.is_required()]
        declared = (name for base in cls.__mro__ for name in inspect.get_annotations(base))
        names = dict.fromkeys([first, *needed, "by", "areas", *declared])
        return [name for name in names if name in cls.model_fields]

    @classmethod
    def parse(cls, values: Mapping[str, Any]) -> Self:
        """Check `values`, and turn the first fault into an `InputError`."""
        try:
            return cls.model_validate(dict(values))
        except ValidationError as failure:
            faults = failure.errors()
        fault = min(faults, key=lambda fault: fault["type"] != "extra_forbidden")
        name = str(fault["loc"][0]) if fault["loc"] else ""
        reason = fault["msg"].removeprefix("Value error, ").rstrip(".")
        if fault["type"] == "extra_forbidden":
            known = [field.alias or key for key, field in cls.model_fields.items()]
            raise InputError(f'There is no option "{name}". {choices(name, known)}')
        if fault["type"] == "missing":
            raise InputError(f'Option "{name}" is missing. Give it a value.')
        if not name:
            raise InputError(f"{reason}.")
        raise InputError(f'Option "{name}" cannot be {fault["input"]!r:.80}. {reason}.')


class Span(NamedTuple):
    """Whole years or ages from `first` to `last`, both included; `last` is None for "and over"."""

    first: int
    last: int | None

    def __str__(self) -> str:
        if self.last is None:
            return f"{self.first}+"
        return str(self.first) if self.first == self.last else f"{self.first}-{self.last}"

    def holds(self, values: Any) -> Any:
        """Whether a number, or each of an array of them, lies in the span."""
        return (values >= self.first) & (self.last is None or values <= self.last)


def span_of(value: Any) -> Span:
    """The span that a number, a pair or a text such as 65-89 stands for."""
    if isinstance(value, range) and value and value.step == 1:
        value = (value[0], value[-1])
    if isinstance(value, tuple | list) and len(value) == 2:
        value = f"{value[0]}+" if value[1] is None else f"{value[0]}-{value[1]}"
    match = re.fullmatch(r"\s*(\d+)\s*(?:(\+)|(?:[-–:]|to)\s*(\d+))?\s*", str(value))
    if not match:
        raise ValueError("Write one number, a range such as 65-89, or an open range such as 65+")
    first, open_ended, last = match.groups()
    if last and len(first) == 4 and len(last) == 2:  # 2017-19
        last = first[:2] + last
    span = Span(int(first), None if open_ended else int(last or first))
    if span.last is not None and span.last < span.first:
        raise ValueError("Put the lower end of the range first")
    return span


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        return [item.strip() for item in value.split(",") if item.strip()]
    if value is None:
        return []
    return list(value) if isinstance(value, Iterable) and not isinstance(value, Span) else [value]


def _names(value: Any) -> list[Any]:
    names = _items(value)
    if repeated := [name for name in names if names.count(name) > 1]:
        raise ValueError(f'Give "{repeated[0]}" only once')
    return names


_COMMA, _SIGN = re.compile(r"(?<!\\),"), re.compile(r"(?<![<>])=|=(?!\d+[^=,]*=)")


def _split_pairs(text: str) -> list[str]:
    r"""Each `name=value`. A comma is a label's own if it is written `\,`, or cannot part pairs.

    >>> _split_pairs("1=male, 2=female,Total, all=skip,cause=Heart, other")
    ['1=male', ' 2=female', 'Total, all=skip', 'cause=Heart, other']
    """
    pairs: list[str] = []
    loose: list[str] = []
    for piece in filter(str.strip, _COMMA.split(text)):
        loose.append(piece)
        if "=" in piece:  # its name begins after the last comma that no space follows
            tight = [i for i, each in enumerate(loose) if not each[0].isspace()]
            first = max(tight, default=len(loose) - 1) if pairs else 0
            pairs[-1:] = [",".join([pair, *loose[:first]]) for pair in pairs[-1:]]
            pairs.append(",".join(loose[first:]))
            loose = []
    return [*pairs[:-1], ",".join([*pairs[-1:], *loose])] if loose else pairs


def _pairs(value: Any) -> Any:
    if isinstance(value, Mapping):
        return value
    items = _split_pairs(value) if isinstance(value, str) else _items(value)
    pairs = [_SIGN.split(str(item).replace("\\,", ","), maxsplit=1) for item in items]
    if any(len(pair) < 2 for pair in pairs):
        raise ValueError("Write name=value, with commas between several")
    found: dict[str, str] = {}
    for name, text in pairs:
        if found.setdefault(name.strip(), text.strip()) != text.strip():
            raise ValueError(f'Give "{name.strip()}" only one value')
    return found


def _spans(value: Any) -> list[Any]:
    """A pair of numbers is one span to `Range`, so here it could mean either one or two."""
    is_pair = type(value) is tuple and len(value) == 2
    if is_pair and all(isinstance(end, Integral) for end in value):
        raise ValueError('Write "{0}-{1}" for the range, or "{0},{1}" for the two'.format(*value))
    return _items(value)


def is_intake(value: object) -> bool:
    """Whether `value` is one of intake's readers or catalogs, found without importing intake."""
    return any(kind.__module__.startswith("intake.") for kind in type(value).__mro__)


def _source(value: Any) -> Any:
    if isinstance(value, str | os.PathLike):
        return os.fspath(value)
    if not (is_intake(value) or hasattr(type(value), "columns") or hasattr(value, "columns")):
        raise ValueError("Give a file's path, a pandas or Dask DataFrame, or a store")
    return value


def _one_or_many(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [] if value is None else [value]


IS_SOURCE = "source"
"""Marks the options that hold tables, so that a study can resolve and hash them."""

Address = Annotated[
    str, BeforeValidator(lambda v: os.fspath(v) if isinstance(v, os.PathLike) else v)
]
"""A path or a URL that is not a table to read."""

Source = Annotated[Any, PlainValidator(_source), IS_SOURCE]
"""A table: a path or URL, a pandas or Dask DataFrame, a store, or an intake reader or catalog."""

MaybeSource = Annotated[Any, PlainValidator(lambda v: v if v is None else _source(v)), IS_SOURCE]
"""A table, or None."""

Sources = Annotated[list[Source], BeforeValidator(_one_or_many), IS_SOURCE]
"""Any number of tables; the flag is repeated."""

Names = Annotated[list[str], BeforeValidator(_names)]
"""Distinct names: a list, or text with commas."""

Numbers = Annotated[list[float], BeforeValidator(_items)]
"""Numbers: a list, or text with commas."""

Pairs = Annotated[dict[str, str], BeforeValidator(_pairs)]
"""A mapping, or text such as `1=male,2=female`."""

Range = Annotated[Span, PlainValidator(span_of)]
"""A `Span`: `2019`, `"2015-2019"`, `"65+"` or `(2015, 2019)`."""

Ranges = Annotated[list[Range], BeforeValidator(_spans)]
"""Several spans: `"60-69,70-79"` or a list."""


class BuiltIn(NamedTuple):
    """Marks an option that holds a table with the `names` of those that need no file."""

    names: tuple[str, ...]


def is_built_in(model: type[Options], name: str, value: Any) -> bool:
    """Whether an option's value names a table that needs no file."""
    marks = model.model_fields[name].metadata if name in model.model_fields else ()
    return isinstance(value, str) and any(value in m.names for m in marks if isinstance(m, BuiltIn))


def tables_in(options: Options, but: str = "") -> Iterator[Any]:
    """Every table that `options` name, other than in the option `but`."""
    for name in source_names(type(options)):
        if name != but and not is_built_in(type(options), name, value := getattr(options, name)):
            yield from _one_or_many(value)


def source_names(model: type[Options]) -> list[str]:
    """The options of `model` that hold tables."""
    return [name for name, field in model.model_fields.items() if IS_SOURCE in field.metadata]
