"""The options that settle how files are read, where a file alone does not."""

import codecs
from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Literal, Self

from pydantic import Field, PrivateAttr, field_validator

from distmort.core.options import Names, Options, Pairs, Span, source_names
from distmort.readers.obeying import obey, offer
from distmort.readers.vocabulary import fold

OMIT = "omit"
SKIP = "skip"
ANY_CAUSES = "*"
"""In place of a column's name: keep any causes, though no option has asked for them."""
ALL_CAUSES = "# all causes"
"""Among the names that are wanted, if the deaths must be those of all causes."""
_CAUSES_IN = "# causes in "


class Reading(Options):
    """The options for reading files, each of which overrides a guess."""

    columns: Pairs = Field(
        {},
        description="Say what a column holds, if that was not understood. Name it by its header "
        "or its spreadsheet letters, and give area, sex, year, age, deaths, exposure, skip or a "
        'new name, as in "Kommun=area,U:AM=skip".',
    )
    labels: Pairs = Field(
        {},
        description='Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The meaning '
        '"skip" leaves those rows out, and "keep" says that they are not a total. To limit it to '
        'one column, write "area:99=skip".',
    )
    marks: Pairs = Field(
        {},
        description="Say what the marks that stand in place of counts mean, as in "
        '"-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and year.',
    )
    only: Pairs = Field(
        {}, description='Read only the rows with these labels, such as "cause=Diabetes".'
    )
    sum: Names = Field(
        [],
        description="Columns whose labels exclude each other, so that their counts may be added "
        'up, such as "marital status". "sheet" and "column" stand for sheets and columns.',
    )
    given: Pairs = Field(
        {},
        description='Facts for tables that have no column for them, such as "year=2014,sex=male" '
        'or "measure=deaths". They override titles and the names of sheets and files.',
    )
    sheets: Names = Field(
        [],
        description="The sheets of a workbook, or the files of a zip, to read. A * stands for "
        'any text, as in "Mid-202*".',
    )
    header_row: int | None = Field(
        None,
        ge=1,
        description="The number of the last row of the header, if it was not found. The first "
        "row is 1.",
    )
    encoding: str | None = Field(None, description="The encoding of text files, such as cp1250.")
    delimiter: str | None = Field(
        None, description='What separates columns: one character, "tab" or "space".'
    )
    decimal: Literal[".", ","] | None = Field(
        None, description="The character before the decimals of a number, if that is in doubt."
    )

    _wanted: frozenset[str] = PrivateAttr(frozenset())
    _ages: Span | None = PrivateAttr(None)

    @field_validator("encoding")
    @classmethod
    def _is_a_text_encoding(cls, name: str | None) -> str | None:
        try:
            "a".encode(name or "ascii")
        except (LookupError, UnicodeError):
            raise ValueError("Name an encoding such as utf-8, utf-16 or cp1252") from None
        return name and codecs.lookup(name).name

    @field_validator("delimiter")
    @classmethod
    def _is_one_character(cls, name: str | None) -> str | None:
        mark = name and {"tab": "\t", "\\t": "\t", "space": " "}.get(name.lower(), name)
        if mark is not None and (len(mark) != 1 or mark in '"\r\n' or not mark.isascii()):
            raise ValueError('Give one character, "tab" or "space"')
        return mark

    @field_validator("marks")
    @classmethod
    def _are_counts(cls, marks: dict[str, str]) -> dict[str, str]:
        for meaning in marks.values():
            if meaning != OMIT and not meaning.replace(".", "", 1).isdecimal():
                raise ValueError(f'Let each mark stand for a count, or for "{OMIT}"')
        return marks

    @property
    def reading(self) -> "Reading":
        """The reading options alone, which remember the columns that the others ask for."""
        own = self.model_fields_set & set(Reading.model_fields)
        alone = Reading.model_construct(**{name: getattr(self, name) for name in own})
        no_names = {*Reading.model_fields, *source_names(type(self)), "out"}
        others = [value for name, value in self if name not in no_names]
        lists = [value if isinstance(value, list | tuple) else [value] for value in others]
        alone._wanted = self._wanted | {w for words in lists for w in words if isinstance(w, str)}
        alone._ages = getattr(self, "ages", self._ages)
        return alone

    @property
    def wanted_ages(self) -> Span | None:
        """The ages that the other options ask for. Counts of other ages may be missing."""
        return self._ages

    def sums(self, key: str) -> bool:
        """Whether the option `sum` names a key."""
        return fold(key) in map(fold, self.sum)

    def names_sheet(self, title: str) -> bool:
        """Whether the option `sheets` names a sheet."""
        offer("sheets", [title])
        title = title.strip().casefold()
        patterns = {name: name.casefold() for name in self.sheets}
        names = [name for name, own in patterns.items() if title == own or fnmatchcase(title, own)]
        for name in names:
            obey("sheets", name)
        return bool(names)

    def wanting(self, names: Iterable[str]) -> Self:
        """The same options, which ask for more columns."""
        more = self.model_copy()
        more._wanted = self._wanted | set(names)
        return more

    def with_causes(self, key: str) -> Self:
        """The same options, which ask for the causes beside the counts, from the column `key`."""
        more = self.model_copy()
        more._wanted = self._wanted - {key} | {_CAUSES_IN + key}
        return more

    @property
    def cause_key(self) -> str | None:
        """The column from which causes are asked for. Any column of causes may stand in for it."""
        asked = (name for name in self._wanted if name.startswith(_CAUSES_IN))
        return next((name.removeprefix(_CAUSES_IN) for name in asked), None)

    @property
    def needs_all_causes(self) -> bool:
        """Whether the counts are for life tables, so that those of one cause must be doubted."""
        return ALL_CAUSES in self._wanted

    @property
    def wanted(self) -> frozenset[str]:
        """Names that are kept as columns, spelled this way, whatever else they are taken for."""
        return self._wanted
