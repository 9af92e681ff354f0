"""The records of a batch of files, some of which may prove to be registers."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any, Protocol

from distmort.errors import InputError
from distmort.readers.account import Account
from distmort.readers.coded import coded_sheet
from distmort.readers.formats.grid import Sheet
from distmort.readers.join.pairing import JoinRules
from distmort.readers.layout.raw_counts import RawCounts
from distmort.readers.layout.table_reader import Extracted, FoundCounts
from distmort.readers.options import Reading
from distmort.readers.register.counting import RegisterCount, with_every_age
from distmort.readers.register.layout import RegisterRules
from distmort.readers.register.places import Known, Postcodes, postcode_columns, read_postcodes
from distmort.readers.register.recognition import IsRegister, top_of
from distmort.readers.source import resolve
from distmort.readers.vocabulary import DEATHS

_LETTER = re.compile(r"[A-Z]{1,2}(:[A-Z]{1,2})?")
_OF_REGISTERS = re.compile(r"\w+_of_(birth|death|registration)|record|postcode")


class Input(Protocol):
    """A file or a frame, and the measure that it was given for."""

    @property
    def role(self) -> str | None:
        """Its measure, or None for both."""

    @property
    def reading(self) -> Reading:
        """The options for reading it."""

    def sheets(self) -> Iterable[Iterator[Sheet]]:
        """The sheets of the file, or of each partition of the frame."""


@dataclass(eq=False)
class Extraction:
    """Has `extract` read each input. Registers come last, once the population's areas are known."""

    extract: Callable[[Iterable[Sheet], str | None, Reading], Iterator[Extracted]]
    rules: RegisterRules
    join_rules: JoinRules
    counted: str | None = None
    """The name of the registers' table, if there were any."""

    def records(self, inputs: Sequence[Input]) -> Iterator[Extracted]:
        """The records of all the inputs."""
        known, registers = Known(self.join_rules), []
        for each in inputs:
            is_forced = self.rules.forced and each.role == DEATHS
            if is_forced or (yield from self._unless_register(each, known)):
                registers.append(each)
        if registers:
            yield from self._of_registers(registers, known)

    def completed(self, raw: RawCounts) -> RawCounts:
        """The gathered counts, in which the registers cover every age."""
        return with_every_age(replace(raw, register=self.counted)) if self.counted else raw

    def _unless_register(self, each: Input, known: Known) -> Any:
        """Yield an input's records, or else return True if it is a register of deaths."""
        tables: list[str] = []
        try:
            for sheets in each.sheets():
                for record in known.noting(self.extract(sheets, each.role, each.reading)):
                    tables += [record.table] if isinstance(record, FoundCounts) else []
                    yield record
        except IsRegister:
            if each.role != DEATHS:
                raise
            if tables:
                raise InputError(
                    f"{tables[0]} has counts, and a later sheet has one row for each death. "
                    "Choose one with --sheets."
                ) from None
            return True
        return False

    def _of_registers(self, registers: Sequence[Input], known: Known) -> Iterator[Extracted]:
        with ExitStack() as stack:
            count = RegisterCount(self.rules, known, stack)
            for each in registers:
                count.add((sheet for sheets in each.sheets() for sheet in sheets), each.reading)
            if not count.layouts:
                raise InputError("--deaths has no rows of deaths. Check the file, or --records.")
            sheet = coded_sheet(count.table(), count.name)
        yield count.account
        for record in self.extract([sheet], DEATHS, Reading().wanting(count.numbers.keys)):
            yield replace(record, tables=[]) if isinstance(record, Account) else record
        self.counted = sheet.where


def beside_register(reading: Reading, forced: bool) -> Reading:
    """The options for the other tables. Letters that name a register's columns are not theirs."""
    lettered = {name: said for name, said in reading.columns.items() if _LETTER.fullmatch(name)}
    if not (forced or any(map(_OF_REGISTERS.fullmatch, lettered.values()))):
        return reading
    columns = {name: said for name, said in reading.columns.items() if name not in lettered}
    return reading.model_copy(update={"columns": columns})


def postcodes_for(
    deaths: Sequence[Any], crosswalk: Any, reading: Reading, weight: str | None, forced: bool
) -> Postcodes | None:
    """The crosswalk as a look-up of postcodes, if it has them and the deaths are a register."""
    lookup = resolve(crosswalk, beside_register(reading, forced))

    def has_postcodes(source: Any, test: Callable[..., Any]) -> bool:
        sheets = (sheet for each in source.sheets() for sheet in each)
        tops = filter(None, (top_of(sheet, source.reading) for sheet in sheets))
        first = next((top for top in tops if not top.sheet.optional or test(top)), None)
        return bool(first and test(first))

    def is_register(top: Any) -> bool:
        return bool(postcode_columns(top)) and (forced or top.verdict(True) != "other")

    if not any(has_postcodes(resolve(source, reading), is_register) for source in deaths):
        return None
    sheets = (sheet for each in lookup.sheets() for sheet in each)
    return read_postcodes(sheets, lookup.reading, weight, lookup.name("the crosswalk"))
