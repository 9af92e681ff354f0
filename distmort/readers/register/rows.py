"""The rows of one sheet of a register, each turned into the number of its cell."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from distmort.core.icd10 import UNKNOWN_CAUSE
from distmort.core.schema import CAUSE
from distmort.core.sexes import FEMALE, MALE
from distmort.errors import InputError
from distmort.methods.arrays import Flags, Ints
from distmort.readers import vocabulary
from distmort.readers.formats.grid import Grid
from distmort.readers.layout.labels import KEEP, declared_label
from distmort.readers.obeying import obey
from distmort.readers.options import SKIP, Reading
from distmort.readers.register import dates
from distmort.readers.register.cells import (
    Codebook,
    Hashes,
    Labels,
    Numbering,
    hashes,
    mixed,
    text_of,
)
from distmort.readers.register.findings import SHEET_SHIFT, Doubt, Findings, LeftOut
from distmort.readers.register.headers import BIRTH, DEATH
from distmort.readers.register.layout import RegisterLayout, leading_code
from distmort.readers.register.places import Known, PostcodeAreas
from distmort.readers.register.recognition import POSTCODE, is_day
from distmort.readers.register.timing import NO_AGE, SKIPPED_AGE, Timer, Timing
from distmort.readers.vocabulary import UNKNOWN, fold

SEXES = (FEMALE, MALE, UNKNOWN)
BITS = {"year": 9, "sex": 2, "unit": 24, "age": 10, CAUSE: 18}
"""The parts of a cell's number. A unit is a place with any other keys."""
SKIPPED, NO_PLACE, UNKNOWN_PLACE = -1, -2, -3
_SEX_CODE = 10
_MOST_NAMED_CAUSES = 500


@dataclass(eq=False)
class Numbers:
    """The numbering of labels that all the registers of a batch share."""

    places: Labels = field(default_factory=Labels)
    bands: Labels = field(default_factory=Labels)
    causes: Labels = field(default_factory=lambda: Labels({UNKNOWN_CAUSE: 0}))
    keys: dict[str, tuple[Labels, Numbering]] = field(default_factory=dict)
    """For each other key, its labels, and the pairs of a unit so far and a label."""


class Counted(NamedTuple):
    """Deaths: their `cells`, their `dates` and `rows`, and hashes of the `numbered` ones."""

    cells: Ints
    dates: Ints
    rows: Ints
    numbered: Flags | None
    records: Hashes | None
    details: Hashes | None


class RowReader:
    """Reads the blocks of one sheet, and records what is wrong with their rows in `findings`."""

    def __init__(
        self,
        layout: RegisterLayout,
        reading: Reading,
        order: str | None,
        known: Known,
        postcodes: PostcodeAreas | None,
        numbers: Numbers,
        findings: Findings,
    ) -> None:
        self.layout, self.reading, self.numbers, self.findings = layout, reading, numbers, findings
        self.top, self.sheet = layout.top, len(findings.sheets) << SHEET_SHIFT
        findings.sheets.append(self.top.sheet.where)
        self.timer = Timer(layout, order, numbers.bands, self._meaning)
        sexes = self.top.cells[layout.columns["sex"][0]] if "sex" in layout.columns else []
        self.is_spanish = any(fold(cell) == "h" for cell in sexes)
        causes = layout.columns.get(CAUSE)
        self.causes_are_coded = bool(causes and self.top.mostly(causes[0], leading_code))
        self.books: dict[str, Callable[[pa.Array], Ints]] = {
            "sex": Codebook(self._sex),
            "area": Codebook(partial(self._area, known.area)),
            CAUSE: Codebook(self._cause),
            **{
                key: Codebook(partial(self._label, key, known.label_of(key))) for key in layout.keys
            },
            **({"postcode": postcodes} if postcodes else {}),
        }
        self.width = _last_width(layout, known)
        self.filters = {j: Codebook(partial(self._is_wanted, j)) for j in self._filtered()}
        self.years = Codebook(lambda label: self._meaning("year", label) is not None)

    def read(self, grid: Grid, key: int) -> Counted:
        """The deaths of a block. Record numbers are hashed with `key`."""
        self._refuse_stray_cells(grid)
        text = {role: self._text(role, grid) for role in self.layout.columns}
        text |= {name: text_of(grid.column(j)) for name, j in self.layout.keys.items()}
        timing, rows = self.timer.read(text, grid.rows), grid.rows + self.sheet
        codes = {role: book(text[role]) for role, book in self.books.items() if role in text}
        kept = self._wanted(grid, text, codes, timing)
        self._refuse_codes_and_counts(grid, text, codes, kept)
        place = codes.get("area", codes.get("postcode", np.zeros(len(grid), int)))
        faults = {LeftOut.NO_PLACE: place == NO_PLACE}
        faults[LeftOut.UNKNOWN_POSTCODE if "postcode" in codes else LeftOut.UNKNOWN_PLACE] = (
            place < 0
        )
        if "postcode" in codes:
            faults[LeftOut.NO_PLACE] = _is_empty(text["postcode"])
        if self.layout.dated_by:
            undated = {LeftOut.NO_DATE: timing.date == dates.BLANK}
            faults = undated | {LeftOut.IMPOSSIBLE_DATE: timing.date < 0} | faults
        for fault, has in faults.items():
            self.findings.add(fault, rows[has & kept])
            kept &= ~has
        for doubt, has in self._doubts(timing, codes).items():
            self.findings.add(doubt, rows[has & kept])
        cells = self._cells(timing, codes, place, kept)
        if "record" not in text:
            return Counted(cells, timing.date[kept], rows[kept], None, None, None)
        details = mixed(np.uint64(key), cells >> BITS[CAUSE])
        for event in (event for event in (DEATH, BIRTH) if event in timing.dates):
            details = mixed(details, timing.dates[event][kept])
        record = pc.ascii_ltrim(pc.ascii_trim_whitespace(pc.ascii_upper(text["record"])), "0")
        records = hashes(record, key)[kept]
        numbered = ~np.isin(records, hashes(pa.array(["", "NA", "NULL", "-", "."]), key))
        return Counted(cells, timing.date[kept], rows[kept], numbered, records, details)

    def _text(self, role: str, grid: Grid) -> pa.Array:
        """The text of a role: the year, month and day of a date, or a code's parts, as one."""
        parts = [text_of(grid.column(j)) for j in self.layout.columns[role]]
        if len(parts) == 1:
            return parts[0]
        parts = [pc.utf8_trim_whitespace(part) for part in parts]
        if role != "area":
            return pc.binary_join_element_wise(*parts, "-")
        return pc.binary_join_element_wise(
            *parts[:-1], pc.utf8_lpad(parts[-1], self.width, "0"), ""
        )

    def _cells(self, timing: Timing, codes: dict[str, Ints], place: Ints, kept: Flags) -> Ints:
        unit: Ints = place[kept].astype(np.int64)
        for key in self.layout.keys:
            pairs = (unit << 32 | codes[key][kept]).view(np.uint64)
            unit = self.numbers.keys[key][1](pairs)[0]
        year = timing.date[kept] // 10_000
        if not self.layout.dated_by:
            year = year + (vocabulary.year_of(self.layout.facts.get("year", "")) or 0)
        stated = vocabulary.sex_of(self.layout.facts.get("sex", ""))
        parts = {
            "year": np.maximum(year - dates.FIRST_YEAR + 1, 0),
            "sex": codes["sex"][kept] if "sex" in codes else (*SEXES, stated).index(stated),
            "unit": unit,
            "age": timing.age[kept],
            CAUSE: codes[CAUSE][kept] if CAUSE in codes else 0,
        }
        cells = np.zeros(len(unit), np.int64)
        for name, bits in BITS.items():
            if np.max(parts[name], initial=0) >> bits:
                raise InputError(
                    f"{self.top.sheet.where} has over {1 << bits:,} values of {name}. Check which "
                    "of its columns are used."
                )
            cells <<= bits
            cells |= parts[name]
        return cells

    def _doubts(self, timing: Timing, codes: dict[str, Ints]) -> dict[Doubt, Flags]:
        doubts = dict(timing.doubts)
        if "sex" in codes:
            doubts[Doubt.UNKNOWN_SEX] = codes["sex"] == SEXES.index(UNKNOWN)
        if CAUSE in codes:
            doubts[Doubt.UNKNOWN_CAUSE] = codes[CAUSE] == 0
        if self.layout.keys:
            doubts[Doubt.UNKNOWN_LABEL] = np.any([codes[k] == 0 for k in self.layout.keys], axis=0)
        return doubts

    def _wanted(
        self, grid: Grid, text: dict[str, pa.Array], codes: dict[str, Ints], timing: Timing
    ) -> Flags:
        """The rows that are deaths, and that no option leaves out."""
        kept = timing.age != SKIPPED_AGE
        for own in codes.values():
            kept &= own != SKIPPED
        for j, is_wanted in self.filters.items():
            kept &= is_wanted(text_of(grid.column(j))) > 0
        if self.layout.dated_by and (self.reading.only or self.reading.labels):
            kept &= (self.years(text_of(pa.array(timing.date // 10_000))) > 0) | (timing.date <= 0)
        is_bare = (timing.age == NO_AGE) & (timing.date <= 0)
        is_bare &= codes.get("sex", SEXES.index(UNKNOWN)) >= SEXES.index(UNKNOWN)
        if len(bare := np.flatnonzero(is_bare)):
            cells = [pc.utf8_trim_whitespace(text_of(column)) for column in grid[bare].columns]
            filled = np.sum([~_is_empty(column) for column in cells], axis=0)
            titles = zip(cells, self.top.headers, strict=False)
            again = np.sum([pc.equal(c, h).to_numpy(False) for c, h in titles if h], axis=0)
            is_note = (filled <= (2 if len(cells) > 4 else 1)) & (filled > 0) & (again < 2)
            self.findings.add(Doubt.NO_RECORD, grid.rows[bare[is_note]] + self.sheet)
            kept[bare[is_note | (filled == 0) | (again > 1)]] = False
        return kept

    def _refuse_stray_cells(self, grid: Grid) -> None:
        """A row with more cells than the header has had its later cells moved along."""
        last = max(j for j, header in enumerate(self.top.headers) if header)
        for column in grid.columns[last + 1 :] if self.top.sheet.delimiter else ():
            for row in grid.rows[~_is_empty(pc.utf8_trim_whitespace(text_of(column)))][:1]:
                raise InputError(
                    f"{self.top.sheet.where} row {row} has more cells than the header has columns. "
                    f'Put quotes round any name or address that holds "{self.top.sheet.delimiter}".'
                )

    def _refuse_codes_and_counts(
        self, grid: Grid, text: dict[str, pa.Array], codes: dict[str, Ints], kept: Flags
    ) -> None:
        where = self.top.sheet.where
        if "sex" in codes and (coded := kept & (codes["sex"] >= _SEX_CODE)).any():
            if not {MALE, FEMALE} <= set(map(vocabulary.sex_of, self.reading.labels.values())):
                raise InputError(
                    f"{where} row {grid.rows[coded][0]}: the sex is a code, and publishers use "
                    'these differently. Say what each means, as in --labels "1=male,2=female".'
                )
            codes["sex"] = np.minimum(codes["sex"], SEXES.index(UNKNOWN))
        if "ones" in text:
            is_one = pc.is_in(pc.utf8_trim_whitespace(text["ones"]), pa.array(["1", "1.0"]))
            for row in grid.rows[kept & ~is_one.to_numpy(False)][:1]:
                name = self.layout.called("ones")
                raise InputError(
                    f'{where} row {row}: "{name}" is not 1, but each row of a register must be one '
                    f'death. Choose the deaths with --only "{name}=1", or give '
                    f'--columns "{name}=skip".'
                )

    def _meaning(self, key: str, label: str, header: str | None = None) -> str | None:
        """A label as --labels renames it, or None if that or --only leaves its rows out."""
        if not (self.reading.labels or self.reading.only):
            return label
        if header is None:
            own = self.layout.columns.get(key) or [*filter(None, [self.layout.keys.get(key)])]
            header = self.top.headers[own[0]] if own else key
        said = declared_label(key, label or "blank", self.reading, header)
        if said == SKIP:
            return None
        text = label if said in (None, KEEP) else str(said)
        spell = {"sex": vocabulary.sex_of, CAUSE: leading_code}.get(key, fold)
        for name, chosen in self.reading.only.items():
            if fold(name) in (fold(key), fold(header)):
                if fold(chosen) != fold(label) and (spell(chosen) or chosen) != spell(text):
                    return None
                obey("only", name)
        return text

    def _filtered(self) -> list[int]:
        """The columns that are read only because --only or --labels chooses rows by them."""
        scoped = (entry.partition(":")[0] for entry in self.reading.labels if ":" in entry)
        named = {fold(name) for name in (*self.reading.only, *scoped)}
        read = [own[0] for role, own in self.layout.columns.items() if role in ("age", *self.books)]
        read += self.layout.keys.values()
        return [j for j, h in enumerate(self.top.headers) if fold(h) in named and j not in read]

    def _is_wanted(self, j: int, label: str) -> bool:
        return self._meaning(self.top.headers[j], label, self.top.headers[j]) is not None

    def _sex(self, label: str) -> int:
        if (meant := self._meaning("sex", label)) is None:
            return SKIPPED
        sex = FEMALE if self.is_spanish and fold(meant) == "m" else vocabulary.sex_of(meant)
        if sex in (MALE, FEMALE):
            return SEXES.index(sex)
        is_code = meant in ("0", "1", "2") or meant.lower() in ("true", "false")
        return _SEX_CODE if is_code else SEXES.index(UNKNOWN)

    def _area(self, find: Callable[[str], str | None] | None, label: str) -> int:
        if (meant := self._meaning("area", label)) is None:
            return SKIPPED
        if not meant.strip():
            return NO_PLACE
        area = find(meant) if find else _if_harmless(meant)
        return self.numbers.places[area] if area else UNKNOWN_PLACE

    def _label(self, key: str, find: Callable[[str], str | None] | None, label: str) -> int:
        labels, _ = self.numbers.keys.setdefault(key, (Labels({UNKNOWN: 0}), Numbering()))
        if (meant := self._meaning(key, label)) is None:
            return SKIPPED
        return labels[(find(meant) if find else _if_harmless(meant)) or UNKNOWN]

    def _cause(self, label: str) -> int:
        if (meant := self._meaning(CAUSE, label)) is None:
            return SKIPPED
        if self.causes_are_coded:
            renamed = meant if meant != label else None
            return self.numbers.causes[leading_code(meant) or renamed or UNKNOWN_CAUSE]
        if len(self.numbers.causes) > _MOST_NAMED_CAUSES:
            name = self.layout.called(CAUSE)
            raise InputError(
                f'"{name}" of {self.top.sheet.where} holds neither ICD-10 codes nor a short list '
                f'of causes, and free text could identify a person. Give --columns "{name}=skip".'
            )
        return self.numbers.causes[_if_harmless(meant) or UNKNOWN_CAUSE]


def _if_harmless(label: str) -> str | None:
    """A label that no table vouches for, unless it is plainly a postcode, a date or no label."""
    is_private = POSTCODE.fullmatch(label) or (is_day(label) and not label.isdecimal())
    return None if is_private or vocabulary.is_unknown(label) else label


def _last_width(layout: RegisterLayout, known: Known) -> int:
    """The digits in the last part of an area's code, which may have lost its leading zeros."""
    parts = [layout.top.cells[j] for j in layout.columns.get("area", ())]
    if len(parts) < 2:
        return 0

    def share_known(width: int) -> float:
        rows = zip(*parts, strict=True)
        return known.finest("".join(row[:-1]) + row[-1].zfill(width) for row in rows)

    widest = max(map(len, parts[-1]))
    if not known.area and len(set(map(len, filter(None, parts[-1])))) > 1:
        raise InputError(
            f'In {layout.top.sheet.where}, "{layout.called("area")}" cannot be joined, as the last '
            "part varies in length. Restore its leading zeros, or give the population too."
        )
    return max(range(widest, widest + 4), key=share_known)


def _is_empty(text: pa.Array) -> Flags:
    return pc.binary_length(text).to_numpy() == 0
