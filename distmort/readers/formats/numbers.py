"""Numbers as people write them, with thousands separators, decimal commas and flags."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import median
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from distmort.errors import InputError
from distmort.methods.arrays import Flags, Floats
from distmort.readers.formats.grid import Column, Grid, Sheet, as_text, coded

_SPACES = " \u00a0\u202f\u2009'’"
_FLAG = r"(?: [a-z]{1,3}| ?\[[a-z]{1,3}\]| ?\([a-z]\)|\*+)"
_DIGITS = rf"(?:\d{{1,3}}(?:[{_SPACES}]\d{{3}})+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
_NUMBER = re.compile(rf"([-+−]?{_DIGITS})([eE][-+]?\d+)?{_FLAG}?", re.ASCII)
_FITS = {
    mark: re.compile(
        rf"[-+]?(\d*|[1-9]\d{{0,2}}({other}\d{{3}})+|[1-9]\d?({other}\d\d)+{other}\d{{3}})"
        rf"({re.escape(mark)}\d*)?"
    )
    for mark, other in ((".", ","), (",", r"\."))
}
_MARK = re.compile(
    r"[-–—_.:…*xXcCzZu†‡#?/]{1,3}( [a-z]{1,2})?|\[\w{1,4}\]|[<≤] ?\d|#[\w/]+[!?]?|"
    r"(?i:n/?a|n\.a\.?|nan|null|none|nil|suppressed|missing|not (available|applicable)|unreliable|"
    r"-?inf)"
)
_UNSPACED = str.maketrans({**dict.fromkeys(_SPACES), "−": "-"})
_SAMPLE = 5_000


def is_number(cell: Any) -> bool:
    """Whether a cell is a number in any usual spelling.

    >>> is_number("1 234,5"), is_number("12 p"), is_number("1-4"), is_number("90+")
    (True, True, False, False)
    """
    return bool(_NUMBER.fullmatch(cell)) if isinstance(cell, str) else type(cell) in (int, float)


def is_mark(cell: Any) -> bool:
    """Whether a cell is a sign for a count that is nil, missing or suppressed."""
    return isinstance(cell, str) and bool(_MARK.fullmatch(cell))


def marked_numbers(values: Floats, marks: Iterable[str]) -> Iterator[tuple[str, Flags]]:
    """Each mark that is itself a number, such as 9999 or -1, with the values that equal it."""
    for mark in marks:
        if re.fullmatch(r"[-+]?\d+(\.\d+)?", mark):
            yield mark, values == float(mark)


def plain_numbers(column: Column) -> Flags:
    """Which cells are certainly numbers. This is quick, and misses the rarer spellings."""
    if isinstance(column, np.ndarray):
        return np.array([type(cell) in (int, float) for cell in column.tolist()], bool)
    digits = pc.ascii_is_decimal(column)
    if digits.false_count:
        digits = pc.match_substring_regex(column, r"^ *[0-9][0-9.,]* *$")
    return digits.to_numpy(zero_copy_only=False)


@dataclass
class Numbers:
    """Reads the numbers of one sheet. The first cells with a point or comma settle `decimal`."""

    sheet: Sheet
    decimal: str | None = None
    counts: bool = False  # which seldom have three decimals

    def read(self, grid: Grid, positions: Sequence[int]) -> list[Floats]:
        """Some columns as floats, with NaN for each cell that is no number."""
        columns = [grid.column(j) for j in positions]
        whole = [_typed_or_whole(column) for column in columns]
        if self.decimal is None and any(values is None for values in whole):
            self._settle(grid, positions, whole)
        return [self._spelled(c) if v is None else v for c, v in zip(columns, whole, strict=True)]

    def _spelled(self, column: Column) -> Floats:
        if isinstance(column, np.ndarray):
            codes, cells = pd.factorize(column, use_na_sentinel=False)
            return np.array([self._one(cell) for cell in cells], float)[codes]
        if column.type == pa.utf8():
            plain = column
            if self.decimal == ",":
                plain = pc.replace_substring(pc.replace_substring(column, ".", "_"), ",", ".")
            if (values := _cast(plain, pa.float64())) is not None:
                return np.where(np.isfinite(values), values, np.nan)
        codes, labels = coded(column)
        return np.array([self._one(label) for label in labels], float)[codes]

    def _one(self, cell: Any) -> float:
        if not isinstance(cell, str):
            return (
                float(cell) if is_number(cell) or isinstance(cell, Decimal | np.number) else np.nan
            )
        match, decimal = _NUMBER.fullmatch(as_text(cell)), self.decimal or "."
        if not match or not _FITS[decimal].fullmatch(digits := match[1].translate(_UNSPACED)):
            return np.nan
        digits = digits.replace("," if decimal == "." else ".", "").replace(",", ".")
        return float(digits + (match[2] or ""))

    def _settle(self, grid: Grid, positions: Sequence[int], whole: list[Floats | None]) -> None:
        marked: list[str] = []
        bare = [float(np.nanmax(values, initial=0)) for values in whole if values is not None]
        bare = bare if self.counts else []  # the columns of other tables have unlike units
        votes = {".": 0, ",": 0}
        for j in (j for j, values in zip(positions, whole, strict=True) if values is None):
            texts = _texts(grid.column(j))
            found = [_NUMBER.fullmatch(text) for text in texts if "." in text or "," in text]
            bare += [float(text) for text in texts if text.isdecimal() and (found or self.counts)]
            bare += [_largest_typed(grid.column(j))] * self.counts
            for match in filter(None, found[:_SAMPLE]):
                fits = [m for m in votes if _FITS[m].fullmatch(match[1].translate(_UNSPACED))]
                if len(fits) == 2 and not match[2]:
                    marked.append(match[1])
                elif fits:
                    votes[fits[0] if len(fits) == 1 else "," if "," in match[1] else "."] += 1
        if any(votes.values()):
            self.decimal = max(votes, key=votes.__getitem__)
        elif marked:
            self.decimal = self._thousands_or_decimal(marked, max(bare, default=0))
            if self.decimal is None:
                raise self._two_readings(marked[0], grid, positions)

    def _thousands_or_decimal(self, marked: list[str], largest_bare: float) -> str | None:
        """The decimal mark when every number with a mark looks like 1,234 or 1.234."""
        mark = "," if "," in marked[0] else "."
        english = self.sheet.delimiter in (",", " ")
        if any(mark not in text for text in marked):
            return "." if english else None
        as_decimals = median(abs(float(text.replace(",", "."))) for text in marked)
        grouped = as_decimals < largest_bare < 1000
        if english:
            all_marked = self.counts and len(marked) >= 5 and not largest_bare
            return None if (grouped or all_marked) and mark == "." else "."
        grouped &= len(marked) >= 5
        if grouped:
            self.sheet.remarks.append(
                f'In {self.sheet.where}, "{marked[0]}" was read as {marked[0].replace(mark, "")}; '
                "--decimal sets the decimal mark."
            )
        return ("." if mark == "," else ",") if grouped else None

    def _two_readings(self, text: str, grid: Grid, positions: Sequence[int]) -> InputError:
        row = min(
            grid.rows[np.argmax(hits)]
            for codes, labels in (coded(grid.column(j)) for j in positions)
            if (hits := np.array([text in label for label in labels])[codes]).any()
        )
        mark, other = (",", ".") if "," in text else (".", ",")
        return InputError(
            f'{self.sheet.where} row {row}: "{text}" is ambiguous. Give --decimal "{other}" if '
            f'it has a thousands separator, or --decimal "{mark}" if it is a fraction.'
        )


def _texts(column: Column) -> list[str]:
    """The distinct cells that are text, and not numbers typed by the file."""
    if isinstance(column, np.ndarray):
        return [as_text(cell) for cell in pd.unique(column) if isinstance(cell, str)]
    return coded(column)[1]


def _largest_typed(column: Column) -> float:
    """The largest of a column's cells that the file types as whole numbers."""
    cells = column.tolist() if isinstance(column, np.ndarray) else ()
    return max((cell for cell in cells if type(cell) in (int, float) and not cell % 1), default=0)


def _typed_or_whole(column: Column) -> Floats | None:
    """The values of a column that needs no decimal mark."""
    if isinstance(column, np.ndarray):
        kind = pd.api.types.infer_dtype(column, skipna=False)
        typed = kind in ("floating", "integer", "mixed-integer-float")
        return column.astype(float) if typed else None
    if column.type == pa.utf8():
        return _cast(column, pa.int64())
    if pa.types.is_integer(column.type) or pa.types.is_floating(column.type):
        return column.to_numpy(zero_copy_only=False).astype(float)
    return _cast(column, pa.float64()) if pa.types.is_decimal(column.type) else None


def _cast(column: Column, kind: pa.DataType) -> Floats | None:
    try:
        column[:64].cast(kind)  # Arrow is slow to fail, so fail on a few
        return column.cast(kind).to_numpy(zero_copy_only=False).astype(float)
    except pa.ArrowInvalid:
        return None
