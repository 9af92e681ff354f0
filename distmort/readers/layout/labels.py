"""The labels of rows and columns, put into the words that the rest of distmort uses."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TypeAlias

import numpy as np

from distmort.core.ages import band_behind_date, read_age
from distmort.core.sexes import BOTH, FEMALE, MALE
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Ints
from distmort.readers import vocabulary
from distmort.readers.formats.grid import Grid, as_text, coded
from distmort.readers.layout.age_scale import between, worded_like
from distmort.readers.layout.columns import TableLayout
from distmort.readers.layout.facts import age_and_sex, age_label
from distmort.readers.layout.heading_rows import HeadingRows
from distmort.readers.obeying import obey, offer
from distmort.readers.options import SKIP, Reading
from distmort.readers.vocabulary import TOTAL, fold

KEEP = "keep"
LEFT_OUT = "\0"  # which no file can have as a label
Coded: TypeAlias = tuple[Ints, list[str]]
"""Each row's position in a list of labels, and the list."""

_NOMIS_SEXES = {"0": BOTH, "1": MALE, "2": FEMALE, "5": MALE, "6": FEMALE, "7": BOTH}
_NOMIS_AGES = {str(101 + age): str(age) for age in range(90)} | {"191": "90+", "200": TOTAL}
_READ = ("age", "sex", "year", "measure")


class Unclear(Exception):
    """A label that cannot be read. The message still lacks the file and the row."""


def rows_where(column: Coded, test: Callable[[str], object]) -> Flags:
    """The rows of a column whose label passes a test."""
    codes, labels = column
    return np.array([bool(test(label)) for label in labels], bool)[codes]


def declared_label(key: str, label: str, reading: Reading, header: str = "") -> str | None:
    """What the option `labels` says that a label of `key` means.

    An entry that names no column holds wherever it makes sense: 1=male is for the sexes alone.
    """
    for old, new in reading.labels.items():
        column, sign, scoped = old.partition(":")
        is_ours = sign and fold(column) in (fold(key), fold(header))
        if (is_ours and scoped.strip().casefold() == label.casefold()) or (
            old.casefold() == label.casefold() and _suits(key, label, new)
        ):
            obey("labels", old)
            return new
    return None


def _suits(key: str, label: str, meaning: str) -> bool:
    if meaning in (SKIP, KEEP):
        return True
    if vocabulary.sex_of(meaning) in (MALE, FEMALE):
        return key == "sex"
    if read_age(meaning) and (label.isdecimal() or not meaning.isdecimal()):
        return key == "age"
    return key != "age" or not label.isdecimal()


@dataclass
class LabelReader:
    """Reads the key columns of one table, and remembers the labels that are written only once."""

    layout: TableLayout
    reading: Reading
    where: str
    above: dict[int, str] = field(default_factory=dict)
    sexes: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.headers = {key: self.layout.headers[j] for j, key in self.layout.keys.items()}
        self.headings = HeadingRows(self.layout.headings)

    def read(self, grid: Grid) -> dict[str, Coded]:
        """Each key's labels. Rows that are to be left out have the label `LEFT_OUT`."""
        columns = {j: self._filled(j, *coded(grid.column(j))) for j in self.layout.keys}
        self._fill_total_rows(columns, grid)
        keys = {self.layout.keys[j]: column for j, column in columns.items()}
        if self.layout.sex_in_age:
            keys |= self._ages_and_sexes(*keys["age"])
        if self.layout.headings:
            keys |= self.headings.split(*keys["age"])
        if self.layout.upper_age is not None:
            keys["age"] = _closed(keys["age"], coded(grid.column(self.layout.upper_age)))
        unwanted = np.zeros(len(grid), bool)
        for j, name in self.layout.filters.items():
            unwanted |= ~rows_where(coded(grid.column(j)), partial(self._is_chosen, name))
        faults: list[tuple[Flags, str]] = []
        keys = {key: (own[0], self._meanings(key, *own, faults)) for key, own in keys.items()}
        for column in keys.values() if faults else ():
            unwanted |= rows_where(column, LEFT_OUT.__eq__)
        for which, fault in faults:
            if (rows := grid.rows[which & ~unwanted]).size and not _is_last_sum(rows, grid):
                raise InputError(f"{self.where} row {rows[0]}: {fault}")
            unwanted |= which
        for key, (codes, labels) in list(keys.items())[:1] if unwanted.any() else ():
            keys[key] = np.where(unwanted, len(labels), codes), [*labels, LEFT_OUT]
        return keys

    def meaning(self, key: str, label: str) -> str:
        """A label in our own words, or `LEFT_OUT`."""
        said = declared_label(key, label or "blank", self.reading, self.headers.get(key, ""))
        if said == SKIP:
            return LEFT_OUT
        text = label if said in (None, KEEP) else str(said)
        if not text and key in (*_READ, "area"):
            raise Unclear(
                f'there is no {key}. Fill it in, or give --labels "{key}:blank=skip" to leave '
                "such rows out."
            )
        read: dict[str, Callable[[str], str | None]]
        read = {"age": self._age, "sex": self._sex, "year": _year, "measure": vocabulary.measure_of}
        text = (read[key](text) or "") if key in read else text
        if key == "measure" and not text and self.layout.names_measure:
            text = vocabulary.OTHER
        for name, chosen in self.reading.only.items():
            if fold(name) in (fold(key), fold(self.headers.get(key, key))):
                is_same_sex = key == "sex" and vocabulary.sex_of(chosen) == text
                if not self._is_chosen(name, label, chosen if is_same_sex else text):
                    return LEFT_OUT
        return text

    def _ages_and_sexes(self, codes: Ints, labels: list[str]) -> dict[str, Coded]:
        """Two keys from one column. Rates and shares are left out, and other words are errors."""
        pairs = [age_and_sex(label) or (label, BOTH) for label in labels]
        is_other = [vocabulary.measure_of(label) == vocabulary.OTHER for label in labels]
        ages = ["rate" if other else age for (age, _), other in zip(pairs, is_other, strict=True)]
        sexes, of_label = np.unique([sex for _, sex in pairs], return_inverse=True)
        return {"age": (codes, ages), "sex": (of_label[codes], sexes.tolist())}

    def _is_chosen(self, name: str, *spellings: str) -> bool:
        """Whether a label is the one that the option `only` gives for `name`."""
        offer(f"only {name}", spellings[:1])
        if is_chosen := _plain(self.reading.only[name]) in map(_plain, spellings):
            obey("only", name)
        return is_chosen

    def _meanings(
        self, key: str, codes: Ints, labels: list[str], faults: list[tuple[Flags, str]]
    ) -> list[str]:
        if self.reading.labels:
            offer("labels", labels[:100])
        if not (key in _READ or self.reading.labels or self.reading.only or "" in labels):
            return labels
        self.sexes |= set(map(fold, labels)) if key == "sex" else set()
        meanings = []
        for position, label in enumerate(labels):
            try:
                meanings.append(self.meaning(key, label))
            except Unclear as fault:
                faults.append((codes == position, str(fault)))
                meanings.append(vocabulary.UNKNOWN)
        return meanings

    def _filled(self, j: int, codes: Ints, labels: list[str]) -> Coded:
        """Give empty cells the label above them, in a column that is written that way."""
        if j not in self.layout.written_once:
            return codes, labels
        labels = [*labels, self.above.get(j, "")]
        codes = np.concatenate([[len(labels) - 1], codes])
        filled = rows_where((codes, labels), bool)
        codes = codes[np.maximum.accumulate(np.where(filled, np.arange(len(codes)), 0))][1:]
        self.above[j] = labels[codes[-1]]
        return codes, labels

    def _fill_total_rows(self, columns: dict[int, Coded], grid: Grid) -> None:
        """In a row that says "Total" once, the empty cells mean it too."""
        gaps = [j for j, (_, labels) in columns.items() if "" in labels]
        if not gaps:
            return
        said = [*columns.values(), *(coded(grid.column(0)) for _ in {0} & {*self.layout.skipped})]
        is_total = np.any([rows_where(column, vocabulary.is_total) for column in said], axis=0)
        for j in gaps:
            codes, labels = columns[j]
            is_meant = is_total & ~rows_where(columns[j], bool)
            columns[j] = np.where(is_meant, len(labels), codes), [*labels, "Total"]

    def _age(self, label: str) -> str:
        if self.layout.is_nomis and label in _NOMIS_AGES:
            return _NOMIS_AGES[label]
        if age := self.layout.age_scale.get(label) or age_label(_without_exponent(label)):
            return age
        if age := worded_like(label, self.layout.age_scale):
            return age
        if vocabulary.measure_of(label) == vocabulary.OTHER and not re.search(r"\d", label):
            return LEFT_OUT  # as the median age below the bands
        if meant := band_behind_date(label):
            raise Unclear(
                f'age "{label}" looks like {meant} turned into a date. Format the column as text '
                f'and save again, or give --labels "{label}={meant}".'
            )
        raise Unclear(
            f'age "{label}" cannot be read. Write whole years such as 0, 1-4 or 90+, or say what '
            f'it means with --labels "age:{label}=…": a band, "total", "unknown" or "skip".'
        )

    def _sex(self, label: str) -> str:
        if self.layout.is_nomis and label in _NOMIS_SEXES:
            return _NOMIS_SEXES[label]
        if "h" in self.sexes and fold(label) == "m":  # hombres and mujeres
            return FEMALE
        if sex := vocabulary.sex_of(label):
            return sex
        if re.fullmatch(r"\d+|(?i:true|false)", label):
            codes = "0=female,1=male" if "0" in self.sexes else "1=male,2=female"
            codes = "sex:0=total,1=male,2=female" if {"0", "2"} <= self.sexes else codes
            raise Unclear(
                f'sex "{label}" is a code, and publishers use these differently. Say what each '
                f'means, as in --labels "{codes}".'
            )
        return label


def _plain(label: str) -> str:
    """A label without case or punctuation, but with the signs that tell 85 from 85+."""
    return fold(label) + "".join(re.findall(r"[+<>]", label))


def _closed(lower: Coded, upper: Coded) -> Coded:
    """Age labels from a column of lower bounds and one of upper bounds."""
    width = len(upper[1])
    pairs, codes = np.unique(lower[0].astype(np.int64) * width + upper[0], return_inverse=True)
    bounds = [lower[1][i] for i in pairs // width], [upper[1][i] for i in pairs % width]
    return codes, between(*bounds)


def _is_last_sum(rows: Ints, grid: Grid) -> bool:
    """Whether `rows` are only a closing "Total", in which a spreadsheet has summed the ages too."""
    return rows[0] == grid.rows[-1] and vocabulary.is_total(as_text(grid[-1:].cells()[0][0]))


def _without_exponent(label: str) -> str:
    return as_text(float(label)) if re.fullmatch(r"\d(\.\d+)?[eE]\+?\d\d?", label) else label


def _year(label: str) -> str:
    if vocabulary.is_total(label):
        return LEFT_OUT
    return str(vocabulary.year_of(_without_exponent(label)) or label)
