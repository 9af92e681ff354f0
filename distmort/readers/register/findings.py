"""What was wrong with a register's rows, told by their numbers and never by their contents."""

from collections import defaultdict
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from distmort.methods.arrays import Ints
from distmort.readers.account import Account

SHEET_SHIFT = 40
"""A row's number has the number of its sheet above this many bits."""
_SHOWN = 5


class LeftOut(Enum):
    """Why deaths were left out."""

    NO_DATE = "as the date that gives their year is missing"
    IMPOSSIBLE_DATE = "as the date that gives their year is impossible"
    NO_PLACE = "as their place is missing"
    UNKNOWN_PLACE = "as their place is not among the areas"
    UNKNOWN_POSTCODE = "as the crosswalk puts their postcode in none of the areas"


class Doubt(Enum):
    """What was counted, or counted once, but should be checked."""

    REPEATED = "Counted once, as the record number and the person repeat an earlier row"
    RECODED = "Of those repeats, the cause differs, and the earlier row's was kept"
    REUSED = "Counted, though the record number is that of an earlier row about another person"
    IMPOSSIBLE_DATE = "A date is impossible, or the dates are in the wrong order"
    UNKNOWN_AGE = "The deaths of unknown age are those whose age is missing, over 122 or unreadable"
    AGE_DIFFERS = "The stated age was used, though the dates give one that differs by over a year"
    PARTIAL_DATE = "The age may be a year out, as a date lacks its day or month"
    VERY_OLD = "Counted at an age over 115, which may come from a made-up date of birth"
    UNKNOWN_SEX = "The deaths of unknown sex are those that are neither male nor female"
    UNKNOWN_CAUSE = 'Counted under the cause "unknown", as the cause is missing or no ICD-10 code'
    UNKNOWN_LABEL = 'A key was set to "unknown", as its label is missing or not the population\'s'
    NO_RECORD = "Passed over as a note or a total, with no age, sex or date"


@dataclass(eq=False)
class Findings:
    """For each fault, how many rows have it and the first few. `sheets` names each by number."""

    sheets: list[str] = field(default_factory=list)
    counts: dict[LeftOut | Doubt, int] = field(default_factory=lambda: defaultdict(int))
    first: dict[LeftOut | Doubt, list[int]] = field(default_factory=lambda: defaultdict(list))

    def add(self, fault: LeftOut | Doubt, rows: Ints) -> None:
        """Record the rows that have a fault."""
        if len(rows):
            self.counts[fault] += len(rows)
            self.first[fault] = sorted([*self.first[fault], *np.sort(rows)[:_SHOWN].tolist()])
            del self.first[fault][_SHOWN:]

    def tell(self, account: Account, deaths: int) -> None:
        """Put them in the account. Among so many `deaths`, a few with no cause are usual."""
        for fault in (fault for fault in (*LeftOut, *Doubt) if fault in self.counts):
            count = self.counts[fault]
            if isinstance(fault, LeftOut):
                account.leave_out(fault.value, [(self._rows(fault), count)])
            else:
                is_usual = fault is Doubt.UNKNOWN_CAUSE and count < 0.01 * deaths
                say = account.note if is_usual else account.warn
                say(f"{fault.value}: {count:,} row{'s' * (count > 1)} ({self._rows(fault)}).")

    def _rows(self, fault: LeftOut | Doubt) -> str:
        by_sheet = defaultdict(list)
        for row in self.first[fault]:
            sheet, own = divmod(row, 1 << SHEET_SHIFT)
            by_sheet[self.sheets[sheet]].append(str(own))
        said = (f"{name} row{'s' * bool(r[1:])} {', '.join(r)}" for name, r in by_sheet.items())
        return " and ".join(said) + ", …" * (self.counts[fault] > _SHOWN)
