"""Tells a register from a table of counts, by its headers and by what its first rows hold.

Messages about tables of counts quote their cells. So whatever may be a register is stopped here,
even if it cannot be counted.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby, islice, pairwise
from typing import Literal

from distmort.core.ages import read_age
from distmort.core.icd10 import spelled
from distmort.core.sexes import FEMALE, MALE
from distmort.errors import InputError
from distmort.readers import vocabulary
from distmort.readers.coded import CodedSheet
from distmort.readers.formats.grid import Grid, Sheet, as_text, letters
from distmort.readers.formats.numbers import is_mark, is_number
from distmort.readers.layout.facts import REST, header_facts
from distmort.readers.layout.names import declared
from distmort.readers.layout.value_columns import KEY_WORDS, VALUE_WORDS
from distmort.readers.obeying import unwatched
from distmort.readers.options import SKIP, Reading
from distmort.readers.register.ages import age_of
from distmort.readers.register.cells import text_of
from distmort.readers.register.dates import read_date
from distmort.readers.register.headers import PERSON, role_of
from distmort.readers.vocabulary import DEATHS, EXPOSURE, fold

Verdict = Literal["register", "doubtful", "other"]
POSTCODE = re.compile(r"(?i)[A-Z]{1,2}\d[A-Z\d]? *\d[A-Z]{2}|[A-Z]\d[A-Z] ?\d[A-Z]\d")
"""A whole British or Canadian postcode."""

FIRST_ROWS = 100
_TITLE_ROWS = 30
_OF_ONE_DEATH = re.compile(r"(?<!number )(?<!no )(?<!count )\b(of|at|de|do) (death|deces|obito)\b")
_DATE_WITHIN = re.compile(r"^(?=.{24}).*?(\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}|(19|20)\d{6})")
_LETTER = re.compile(r"[^\W\d]")
_TIDY = {"area", "sex", "year", "age", DEATHS, EXPOSURE, "population"}
_AGE_ACROSS = re.compile(
    r"(?i)(?<!\d)\d\d?( ?(-|–|to) ?\d\d?|\+)$|(?<![a-z])(aged?|alter|alder|edad|idade)[\W_]*\d"
)
_STOCK_DAYS = {101, 701, 630, 1231}


class IsRegister(InputError):
    """A register, or what may be one, where a table was expected."""


@dataclass(frozen=True, eq=False)
class Top:
    """The top of a sheet: its `headers`, and the first `cells` of each column below them.

    A sheet with no header has its columns' letters. `said` is what --columns says of each.
    """

    sheet: Sheet
    headers: list[str]
    cells: list[list[str]]
    first_row: int
    has_header: bool
    said: dict[int, str]

    @cached_property
    def roles(self) -> dict[int, str]:
        """The role of each column that has one, by its header or by the user's word."""
        named = {j: role_of(h) for j, h in enumerate(self.headers) if self.has_header}
        named |= dict.fromkeys(self.ages_across)
        named |= {j: _declared_role(meaning) for j, meaning in self.said.items()}
        return {j: role for j, role in named.items() if role and role != SKIP}

    @cached_property
    def ages_across(self) -> list[int]:
        """The columns that are each of one age, as in a wide table of counts."""
        found = [j for j, header in enumerate(self.headers) if _AGE_ACROSS.search(header)]
        return found if len(found) > 1 else []

    def having(self, role: str) -> list[int]:
        """The columns of a role. If the user has named some, only those."""
        found = [j for j, own in self.roles.items() if own == role]
        return [j for j in found if j in self.said] or found

    def called(self, j: int) -> str:
        """A column's name in messages and in --columns."""
        return self.headers[j] or letters(j)

    def mostly(self, j: int, test: Callable[[str], object]) -> bool:
        """Whether most of a column's filled cells pass a test."""
        filled = [cell for cell in self.cells[j] if cell]
        return any(map(test, filled[:8])) and 2 * sum(map(bool, map(test, filled))) > len(filled)

    @cached_property
    def counts(self) -> list[int]:
        """The columns of numbers whose headers call them counts."""
        free = (j for j in range(len(self.headers)) if self.roles.get(j) in (None, "cause"))
        named = [j for j in free if self.said.get(j) != SKIP and _names_counts(self.headers[j])]
        named += self.ages_across
        named = [j for j in named if self.mostly(j, _is_figure) and j not in self.dates]
        return [j for j, role in self.roles.items() if role in (DEATHS, EXPOSURE)] or named

    @cached_property
    def unexplained(self) -> list[int]:
        """The columns of numbers that might be counts, for all that their headers say."""
        free = (j for j in range(len(self.headers)) if j not in self.roles and j not in self.said)
        free = (j for j in free if not KEY_WORDS.search(fold(self.headers[j])))
        numeric = [j for j in free if self.mostly(j, _is_figure) and j not in self.dates]
        return [j for j in numeric if self.headers[j] or not self.is_unique(j)]

    @cached_property
    def dates(self) -> list[int]:
        """The columns of days, other than the starts or ends of weeks, months or years."""
        return [j for j in range(len(self.cells)) if self.mostly(j, is_day) and self._varies(j)]

    def _varies(self, j: int) -> bool:
        dates = {max(read_date(cell)[:2]) for cell in self.cells[j] if is_day(cell)}
        if len(dates) < 3:  # a large register may be in order of date
            is_stock = bool({date % 10_000 for date in dates} & _STOCK_DAYS)
            return self.is_shuffled or (len(self.cells[j]) < 4 and not is_stock)
        firsts = {read_date(cell).month_first % 100 for cell in self.cells[j] if is_day(cell)}
        return firsts != {1} and not {date % 100 for date in dates} <= {1, 28, 29, 30, 31}

    def is_unique(self, j: int) -> bool:
        """Whether nearly all of a column's first cells differ."""
        filled = [cell for cell in self.cells[j] if cell]
        return len(filled) > 1 and len(set(filled)) >= 0.8 * len(self.cells[j])

    @cached_property
    def is_shuffled(self) -> bool:
        """Whether ages or sexes come in no order, as people do and the cells of a table do not."""
        for j in self.having("age"):
            ages = [age for age in map(_lower_bound, self.cells[j]) if age is not None]
            turns = [a < b for a, b in pairwise(ages) if a != b]
            if len(set(ages)) > 6 and sum(a != b for a, b in pairwise(turns)) > 0.45 * len(turns):
                return True
        for j in (j for j in range(len(self.cells)) if self.mostly(j, is_sex)):
            sexes = self.cells[j]
            runs = [len(list(run)) for _, run in groupby(sexes)]
            repeats = (sexes[n:] == sexes[:-n] for n in range(2, len(sexes) // 2 + 1))
            if len(runs) > max(len(sexes) / 4, 4) and len(set(runs[:-1])) > 1 and not any(repeats):
                return True
        return False

    @cached_property
    def signs(self) -> set[str]:
        """The kinds of column that a register has, and that a table of counts seldom does."""
        columns, roles = range(len(self.cells)), self.roles
        free = [j for j in columns if roles.get(j) in (None, "record") and j not in self.dates]
        unique = [j for j in free if self.is_unique(j)]
        found = {
            "date": bool(self.dates) or (len(columns) < 3 and self.mostly(0, _DATE_WITHIN.search)),
            "second date": len(self.dates) > 1,
            "postcode": any(self.mostly(j, POSTCODE.fullmatch) for j in columns),
            "record": any(j in roles for j in unique),
            "name": any(self.mostly(j, _LETTER.search) for j in unique if j not in roles),
            "cause": any(self.mostly(j, spelled) for j in self.having("cause")),
        }
        return {sign for sign, holds in found.items() if holds}

    @property
    def is_of_people(self) -> bool:
        """Whether a column is named for a person's name, number or date of birth."""
        born = any(self.mostly(j, is_date) for j in self.having("date_of_birth"))
        born |= bool(self.having("day_of_birth") and self.having("year_of_birth"))
        told = any(role.startswith(("date_of", "record")) for role in self.said.values())
        return born or told or bool(self.having(PERSON) and self.has_people)

    @property
    def has_people(self) -> bool:
        """Whether some column has ages, sexes, or a birth or a death."""
        if any(re.fullmatch(r"age|sex|.*_of_(birth|death)", role) for role in self.roles.values()):
            return True
        return any(self.mostly(j, is_sex) for j in range(len(self.cells)))

    def are_ones(self, columns: Sequence[int]) -> bool:
        """Whether some columns count 1 in every row."""
        return all(set(self.cells[j]) <= {"1", "1.0"} for j in columns)

    def verdict(self, of_deaths: bool) -> Verdict:
        """What the sheet is. Less is needed to call it a register if it was given as deaths."""
        if (names := {*map(fold, self.headers)}) <= _TIDY and names & {EXPOSURE, "population"}:
            return "other"
        if self.is_of_people:
            return "register"
        if self.counts:
            is_listed = self.are_ones(self.counts) and len(self.cells[0]) > 1
            signs = is_listed and self.signs - (
                {"cause"} if self.is_shuffled else {"cause", "name"}
            )
            return "register" if signs else "other"
        if not self.has_header:
            is_personal = self.signs & {"date", "postcode"} or (self.signs and self.is_shuffled)
            return "doubtful" if is_personal else "other"
        is_aged = bool(self.having("age") or self.having("year_of_birth"))
        is_list = self.is_shuffled or "date" in self.signs or not self._may_hold_counts
        if is_aged and is_list and not self.unexplained and (of_deaths or self.signs):
            return "register"
        if is_aged and len(self.signs) > 1 and self.is_shuffled:
            return "register"
        if self.signs & {"date", "postcode"} and (self.has_people or len(self.signs) > 1):
            return "doubtful"
        is_coded = all(set(self.cells[j]) <= {"", *"123456789"} for j in self.unexplained)
        may_be = self.signs - {"cause"} or (is_aged and (is_coded or self._repeats_keys))
        return "doubtful" if may_be and self.is_shuffled else "other"

    @property
    def _may_hold_counts(self) -> bool:
        """Whether any numbers stand under a header that could be a label, such as "Decile 1"."""
        numeric = [j for j in range(len(self.cells)) if self.mostly(j, _is_figure)]
        roles = [self.roles.get(j, "") for j in numeric if j not in self.said and self.headers[j]]
        return bool({"", "cause"} & set(roles)) or roles.count("area") > 1

    @property
    def _repeats_keys(self) -> bool:
        keys = [cells for j, cells in enumerate(self.cells) if j not in self.unexplained]
        return len(set(zip(*keys, strict=True))) < len(self.cells[0])


def top_of(sheet: Sheet, reading: Reading) -> Top | None:
    """The top of a sheet that has any rows. The sheet can still be read from its start."""
    grids = list(islice(sheet.grids, 1))
    sheet.grids = chain(grids, sheet.grids)
    if not grids or not len(grids[0]):
        return None
    grid = grids[0][: FIRST_ROWS + (reading.header_row or _TITLE_ROWS)]
    cells = [[*map(as_text, text_of(column).tolist())] for column in grid.columns]
    at, has_header = -1, True
    if sheet.names is None:
        at = _header_position(cells, grid, reading.header_row)
    headers = [as_text(name) for name in sheet.names or [column[at] for column in cells]]
    if _is_record(headers):
        headers, has_header = [letters(j) for j in range(len(headers))], False
        at -= sheet.names is None
    filled = [i for i in range(at + 1, len(grid)) if any(column[i] for column in cells)]
    if not filled:
        return None
    cells = [[column[i] for i in filled[:FIRST_ROWS]] for column in cells]
    with unwatched():
        said = declared(headers, reading)
    return Top(sheet, headers, cells, int(grid.rows[filled[0]]), has_header, said)


def refuse_register(sheet: Sheet, reading: Reading, role: str | None) -> None:
    """Stop a sheet that is, or may be, a register. `role` is the measure that it was given for."""
    top = None if isinstance(sheet, CodedSheet) else top_of(sheet, reading)
    if top and top.verdict(role == DEATHS) != "other":
        raise _is_register(sheet.where)


def refuse_people(sheet: Sheet, reading: Reading) -> None:
    """Stop a register that was given as a table of areas, a standard or the like."""
    top = top_of(sheet, reading)
    if top and not top.counts and top.has_people and (top.is_of_people or top.signs - {"cause"}):
        is_of_deaths = any(role.endswith("_of_death") for role in top.roles.values())
        if top.is_of_people or top.is_shuffled or (top.dates and is_of_deaths):
            raise _is_register(sheet.where)


def refuse_columns(columns: Iterable[object], where: str) -> None:
    """Stop a register by the names of its columns alone, where its rows are not to be read."""
    names = [*map(str, columns)]
    if {DEATHS, EXPOSURE} <= set(names):
        return
    roles = set(map(role_of, names))
    if "date_of_birth" in roles or (PERSON in roles and roles & {"age", "sex", "date_of_death"}):
        raise _is_register(where)


def _is_register(where: str) -> IsRegister:
    return IsRegister(
        f"{where} seems to have one row for each death. Count it first, with "
        '"distmort ingest --deaths FILE --population FILE --out STORE", and use the store. '
        'If its rows are counts, name their column, as in --columns "NAME=deaths".'
    )


def _header_position(cells: list[list[str]], grid: Grid, header_row: int | None) -> int:
    """The first row that is nearly as full as any, unless the user has named one."""
    if header_row:
        return max(int((grid.rows <= header_row).sum()) - 1, 0)
    widths = [sum(map(bool, row)) for row in zip(*cells, strict=True)]
    return next(i for i, width in enumerate(widths) if width > 0.6 * max(widths) or not any(widths))


def _is_record(row: list[str]) -> bool:
    """Whether what stands in the place of a header is a person's row, and must not be quoted."""
    if sum(role_of(cell) is not None for cell in row) > 1:
        return False
    days = [cell for cell in row if is_day(cell)]
    is_aged = any(map(is_sex, row)) and any(map(is_number, row))
    is_unsplit = len(row) < 3 and any(map(_DATE_WITHIN.search, row))
    return 0 < len(days) < 4 or is_unsplit or any(map(POSTCODE.fullmatch, row)) or is_aged


def _declared_role(meaning: str) -> str:
    if meaning in ("from", "population"):
        return "postcode" if meaning == "from" else EXPOSURE
    return meaning if meaning in (DEATHS, EXPOSURE, SKIP) else role_of(meaning) or meaning


def _names_counts(header: str) -> bool:
    """Whether a header is a measure, or an age, sex or year that stands over a column of counts."""
    text = fold(header)
    if not text or _OF_ONE_DEATH.search(text):
        return False
    facts = header_facts(header)
    is_across = bool(facts) and REST not in facts and len(text) > 1
    return bool(VALUE_WORDS.fullmatch(text) or "measure" in facts or is_across or text.isdecimal())


def is_day(cell: str) -> bool:
    """Whether a cell is a whole date, in a spelling that is not also that of a count or a code."""
    is_count = is_number(cell if cell.count(".") < 2 else "")  # 1.2.2019 is no number
    is_spelled = len(cell) > 5 and not is_count and not read_age(cell)
    is_spelled |= len(cell) == 8 and cell.isdecimal()
    return is_spelled and max(read_date(cell)[:2]) > 0 and max(read_date(cell)[:2]) % 100 > 0


def is_date(cell: str) -> bool:
    """Whether a cell could be a date, or part of one."""
    return max(read_date(cell, serial=True)[:2]) > 0


def _is_figure(cell: str) -> bool:
    return is_number(cell) or is_mark(cell)


def is_sex(cell: str) -> bool:
    """Whether a cell is a word or a letter for male or female."""
    return len(cell) < 12 and vocabulary.sex_of(cell) in (MALE, FEMALE)


def _lower_bound(label: str) -> int | None:
    if label.isdecimal():  # perhaps in an office's code
        return int(label)
    age = age_of(label)
    return int(re.findall(r"\d+", str(age))[0]) if age is not None else None
