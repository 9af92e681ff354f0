"""The check that each reading option was obeyed by some file of a command."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from distmort.core.options import Options
from distmort.errors import InputError, choices

_MOST_OFFERED = 300
_FAULTS = {
    "columns": 'No table has the column "{name}" of --columns.',
    "labels": 'No table has the label "{name}" of --labels, where it could mean "{value}".',
    "only": 'No table has a row with {name} "{value}", which --only asks for.',
    "given": 'Every table has "{name}" in a column or its headers, so --given cannot set it. '
    "Use --only to choose, or --labels to rename.",
    "sheets": 'No file has a sheet "{name}" of --sheets.',
}
_FORMAT_OPTIONS = {
    "encoding": "text, and for other files that do not state their own",
    "delimiter": "text files",
    "header_row": "text files and workbooks",
}
"""The options that only some formats have a use for. UTF-8 is what the others are read as."""


@dataclass
class Obeyed:
    """The entries that were `met`, as "option name", and what the files `offered` each option."""

    met: set[str] = field(default_factory=set)
    offered: dict[str, dict[str, None]] = field(default_factory=dict)

    def check(self, reading: Options) -> None:
        """Refuse the first entry that no file met. A list of codes may have some to spare."""
        for option, use in _FORMAT_OPTIONS.items():
            if getattr(reading, option) not in (None, "utf-8") and f"{option} " not in self.met:
                flag = option.replace("_", "-")
                raise InputError(f"--{flag} is for {use}, and no source is one. Leave it out.")
        for option, fault in _FAULTS.items():
            entries = getattr(reading, option)
            unmet = [name for name in entries if f"{option} {name}" not in self.met]
            if option == "labels" and len(unmet) < len(entries):
                unmet = [name for name in unmet if not name.rpartition(":")[2].isdecimal()]
            if option == "given" and "scale" in unmet:
                raise InputError(
                    '--given "scale=…" is for a population, and none was read. For deaths, write '
                    '"Deaths (thousands)" in their header.'
                )
            for name in unmet:
                value = entries[name] if isinstance(entries, dict) else ""
                near = self.offered.get(f"{option} {name}")
                wrong = value if near else name
                if option == "only" and not near:
                    fault = 'No table has the column "{name}" of --only.'
                near = near or self.offered.get("columns" if option == "only" else option)
                fix = choices(wrong, near) if near else "Correct it, or leave it out."
                if option == "labels" and near and name in near:
                    fix = 'Say what its column holds, as in --columns "NAME=sex" or "NAME=age".'
                raise InputError(f"{fault.format(name=name, value=value)} {fix}")


_CURRENT: ContextVar[Obeyed | None] = ContextVar("obeyed", default=None)


@contextmanager
def watching() -> Iterator[Obeyed]:
    """The record of the options that are obeyed within the block."""
    token = _CURRENT.set(obeyed := Obeyed())
    try:
        yield obeyed
    finally:
        _CURRENT.reset(token)
        if outer := _CURRENT.get():
            outer.met |= obeyed.met
            outer.offered |= obeyed.offered


@contextmanager
def unwatched() -> Iterator[None]:
    """A block in which options are only tried out, and nothing is recorded."""
    token = _CURRENT.set(None)
    try:
        yield
    finally:
        _CURRENT.reset(token)


def check_obeyed(reading: Options, elsewhere: Iterable[str] = ()) -> None:
    """Refuse an option that found nothing in this block, nor in what was read `elsewhere`."""
    if obeyed := _CURRENT.get():
        obeyed.met.update(elsewhere)
        obeyed.check(reading)


def obey(option: str, name: str) -> None:
    """Record that an entry of an option found what it names."""
    if obeyed := _CURRENT.get():
        obeyed.met.add(f"{option} {name}")


def offer(option: str, names: Iterable[str]) -> None:
    """Record what an option could have named, for the message if it names nothing."""
    if obeyed := _CURRENT.get():
        known = obeyed.offered.setdefault(option, {})
        if len(known) < _MOST_OFFERED:
            known |= dict.fromkeys(filter(None, names))


def unmet(option: str, name: str) -> list[str]:
    """What was offered to an entry that has found nothing so far."""
    obeyed, entry = _CURRENT.get(), f"{option} {name}"
    return list(obeyed.offered.get(entry, ())) if obeyed and entry not in obeyed.met else []
