"""What a plan is made of: the sections that it chose, and the things that it left out."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from distmort.core.options import Span


class Chosen(NamedTuple):
    """A section of the study: its `name`, its `analysis`, `why` it is there, and its `options`."""

    name: str
    analysis: str
    why: str
    options: dict[str, Any]


class Omitted(NamedTuple):
    """Something that the study lacks: `why`, and what would bring it."""

    why: str


Choices = Iterator[Chosen | Omitted]


def with_distinct_names(choices: Iterable[Chosen | Omitted]) -> list[Chosen | Omitted]:
    """The choices, with a number after any name that two columns gave."""
    named: list[Chosen | Omitted] = []
    for each in choices:
        if isinstance(each, Chosen) and each.name in (getattr(c, "name", "") for c in named):
            each = each._replace(name=f"{each.name}_{len(named)}")
        named.append(each)
    return named


def during(years: Span | None) -> str:
    """The end of a sentence that says which years it is about, if it is about any."""
    return f" in {years}" if years else ""
