"""The columns of a table while their roles are being found, and the layout that results."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import pandas as pd

from distmort.errors import InputError, listing
from distmort.readers.formats.grid import coded, letters
from distmort.readers.formats.numbers import is_mark, is_number
from distmort.readers.layout.data_rows import DataRows
from distmort.readers.layout.facts import Facts
from distmort.readers.layout.headers import without_footnotes
from distmort.readers.layout.names import spelled
from distmort.readers.options import Reading
from distmort.readers.vocabulary import DEATHS, NOUNS, SEX_LETTER, fold

SAMPLE = 8_000


def apart_from_sex(header: str) -> str:
    """A header with a space before a last capital that may be a sex, as in `0-4ansH`."""
    return re.sub(r"(?<=[a-z])(?=[FHMW]$)", " ", header)


class NoCounts(InputError):
    """A table that is not one of counts by age. Among other sheets, it is passed over."""


class NotWanted(NoCounts):
    """A table that was understood, but holds another measure or only rows that are left out."""


@dataclass
class TableLayout:
    """The role of each column of a table: a key, counts, or unused.

    `keys` names each column of labels, and `values` gives the facts of each column of counts.
    `places` and `aliases` are as in `RawCounts`. `copies` repeat the headers of earlier counts:
    unless they prove to be another table's counts, `copy_error` is the error. `filters` are the
    unused columns that the option `only` names, and `age_scale` is as `scale_of` gives it.
    `seasons` gives the years in each column of quarters, months or weeks, by its header.
    If a column `names_measure` that is wanted, its labels that name none are other numbers.
    `headings` are the keys that rows of totals give, in the column of ages, whose labels may
    also have the `sex_in_age`.
    """

    headers: list[str]
    keys: dict[int, str] = field(default_factory=dict)
    values: dict[int, Facts] = field(default_factory=dict)
    skipped: list[int] = field(default_factory=list)
    places: set[str] = field(default_factory=set)
    aliases: dict[str, str] = field(default_factory=dict)
    written_once: set[int] = field(default_factory=set)
    copies: list[int] = field(default_factory=list)
    copy_error: str = ""
    filters: dict[int, str] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)
    upper_age: int | None = None
    age_scale: dict[str, str] = field(default_factory=dict)
    seasons: dict[str, set[str]] = field(default_factory=dict)
    names_measure: bool = False
    headings: list[str] = field(default_factory=list)
    sex_in_age: bool = False

    @property
    def is_nomis(self) -> bool:
        """Whether the table is from Nomis, which has codes of its own for sexes and ages."""
        return {"obs value", "geography code"} <= set(map(fold, self.headers))

    def has(self, key: str) -> bool:
        """Whether `key` stands in a column, or in the headers of the counts."""
        in_rows = key in self.keys.values() or key in self.headings
        in_rows |= key == "sex" and self.sex_in_age
        return in_rows or any(key in facts for facts in self.values.values())

    def position(self, key: str) -> int | None:
        """The column of a key."""
        return next((j for j, name in self.keys.items() if name == key), None)

    def called(self, j: int) -> str:
        """How to name a column in an option."""
        header = self.headers[j]
        is_plain = header and self.headers.count(header) == 1 and not set(header) & set(',="\n')
        return header if is_plain else letters(j)


class Columns:
    """A table's headers and first rows. Columns move from those `left` into the `layout`."""

    def __init__(self, run: DataRows, reading: Reading, where: str, role: str | None) -> None:
        self.run, self.reading, self.where = run, reading, where
        self.role, self.noun = role, NOUNS[role or DEATHS]
        self.sample = run.grid[:SAMPLE]
        self.cells = without_footnotes(run.header.cells)
        self.headers = run.header.names
        self.folded = [fold(header) for header in self.headers]
        self.names = spelled(self.headers, reading)
        spaced = fold(" ".join(map(apart_from_sex, self.headers)))
        self.sex_letters = set(SEX_LETTER.findall(spaced))
        self.layout = TableLayout(self.headers)
        self.left = list(range(len(self.headers)))
        self._labels: dict[int, list[str]] = {}

    def labels(self, j: int) -> list[str]:
        """The distinct labels at the top of a column."""
        if j not in self._labels:
            self._labels[j] = [*filter(None, dict.fromkeys(coded(self.sample.column(j))[1]))]
        return self._labels[j]

    def codes(self, used: Iterable[int]) -> pd.DataFrame:
        """The top of some columns, with a number for each label."""
        return pd.DataFrame({j: coded(self.sample.column(j))[0] for j in used})

    def share(self, j: int, test: Callable[[str], object]) -> float:
        """The share of a column's labels that pass a test."""
        labels = self.labels(j)[:150]
        return sum(bool(test(label)) for label in labels) / max(len(labels), 1)

    def is_numeric(self, j: int) -> bool:
        """Whether a column holds numbers, perhaps with some marks or mistakes among them."""
        return self.share(j, lambda label: is_number(label) or is_mark(label)) > 0.6

    def is_wanted(self, j: int) -> bool:
        """Whether an option asks for the column by name."""
        return self.names[j] in self.reading.wanted

    def numbers_rows(self, j: int) -> bool:
        """Whether a column only counts the rows, as R and pandas write one."""
        labels, rows = self.labels(j), len(self.sample)
        return rows > 1 and labels == [str(i + (labels[:1] != ["0"])) for i in range(rows)]

    def key(self, j: int, name: str) -> None:
        """Take a column for the labels of `name`."""
        self.left.remove(j)
        if name.casefold() in map(str.casefold, {*self.layout.keys.values()} - {name}):
            name = f"column_{letters(j).lower()}"
        self.layout.keys[j] = name
        if self.names[j] != name and self.headers[j]:
            self.layout.aliases[self.names[j]] = name

    def value(self, j: int, facts: Facts) -> None:
        """Take a column for counts."""
        self.left.remove(j)
        self.layout.values[j] = facts

    def skip(self, j: int) -> None:
        """Leave a column unused."""
        self.left.remove(j)
        if self.headers[j] or self.labels(j):
            self.layout.skipped.append(j)

    def lacks(self, what: str, possible: Sequence[int], role: str, fix: str = "") -> NoCounts:
        """The error for a table without a column that it needs, which one of `possible` may be."""
        names = [self.layout.called(j) for j in possible]
        if len(names) == 1:
            fix = f'If "{names[0]}" is that column, give --columns "{names[0]}={role}".'
        elif names:
            fix = f'If it is one of {listing(names, 8)}, name it with --columns "NAME={role}".'
        return NoCounts(
            f"{self.where} has no {what}; it has {listing(filter(None, self.headers), most=12)}. "
            + (fix or "Add one, or give --header-row if these are not its headers.")
        )
