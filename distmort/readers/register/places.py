"""Where the dead lived: the areas that the other tables know, and a look-up of postcodes."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.readers.formats.grid import Sheet
from distmort.readers.join.crosswalk import EQUAL, WEIGHT_WORDS
from distmort.readers.join.matching import finder
from distmort.readers.join.pairing import JoinRules
from distmort.readers.layout.labels import LEFT_OUT
from distmort.readers.layout.names import declared
from distmort.readers.layout.table_reader import Extracted, FoundCounts, FoundTable
from distmort.readers.options import Reading
from distmort.readers.register.cells import Codebook, Hashes, Labels, hashes, text_of
from distmort.readers.register.recognition import POSTCODE, Top, top_of
from distmort.readers.vocabulary import fold, is_total


@dataclass(eq=False)
class Known:
    """The labels and years of the tables that are read beside a register."""

    rules: JoinRules
    labels: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    """For each key, its labels, with their names if they are areas."""
    places: set[str] = field(default_factory=set)
    years: set[str] = field(default_factory=set)
    any_table: bool = False

    def noting(self, records: Iterable[Extracted]) -> Iterator[Extracted]:
        """The records of a file, whose labels are noted as they pass."""
        last = None
        for record in records:
            if isinstance(record, FoundTable):
                self.places.update(record.places)
            elif isinstance(record, FoundCounts):
                self.any_table = True
                self.years.update(cells.year for cells in record.cells)
                for key, labels in record.units.labels.items() if record.units is not last else ():
                    names = key == "area" and record.units.labels.get("name")
                    self.labels[key].update(zip(labels, names or [""] * len(labels), strict=True))
                last = record.units
            yield record

    @cached_property
    def area(self) -> Callable[[str], str | None] | None:
        """The known spelling of any area, old, new or merged. None if no table has areas."""
        old = [] if self.rules.crosswalk is None else self.rules.crosswalk["from"].tolist()
        others = dict.fromkeys([*old, *self.rules.merge], "")
        if not (own := self.labels.get("area", {})) and self.any_table:
            return None
        tiers = [own, self.rules.areas or {}, others]
        tiers += [self.labels[key] for key in sorted(self.places & self.labels.keys())]
        return _finder(tiers) if any(tiers) else None

    def finest(self, labels: Iterable[str]) -> float:
        """The share of some labels that are known areas. Those of the population count most."""
        own, filled = self.labels.get("area", {}), [label for label in labels if label]
        found = [self.area and self.area(label) for label in filled]
        return sum(1 if each in own else 0.9 for each in found if each) / max(len(filled), 1)

    def label_of(self, key: str) -> Callable[[str], str | None] | None:
        """The known spelling of the labels of a key other than the area, if any table has it."""
        return _finder([self.labels[key]]) if key in self.labels else None


def _finder(tiers: list[Mapping[str, str]]) -> Callable[[str], str | None]:
    """Exact labels come first, and then looser spellings, each in the order of the `tiers`."""
    tiers = [{k: v for k, v in t.items() if k != LEFT_OUT and not is_total(k)} for t in tiers]
    finders = [finder(tier) for tier in tiers if tier]

    def find(label: str) -> str | None:
        if any(label in tier for tier in tiers):
            return label or None
        return next(filter(None, (each(label) for each in finders)), None)

    return find


def postcode_columns(top: Top) -> list[int]:
    """The columns that hold postcodes, by their headers or by their cells."""
    free = (j for j in range(len(top.headers)) if j not in top.said)
    return top.having("postcode") or [j for j in free if top.mostly(j, POSTCODE.fullmatch)]


def postcode_hashes(text: pa.Array) -> Hashes:
    """A hash of each postcode, whatever its case and spaces, with or without leading zeros."""
    plain = pc.replace_substring(pc.ascii_upper(text), " ", "")
    content = np.frombuffer(plain.buffers()[2] or b"", np.int8)
    if content.min(initial=ord("0")) < ord("0"):  # a hyphen, a tab, or a byte that is not ASCII
        plain = pc.replace_substring_regex(plain, r"[^0-9A-Z]", "")
    return hashes(pc.ascii_ltrim(plain, "0"))


@dataclass(frozen=True, eq=False)
class Postcodes:
    """A look-up with a row for each postcode, or for each part of one. It holds only their hashes.

    `areas` has, for each column that may be the area, each row's position among its labels.
    """

    where: str
    postcodes: Hashes
    areas: Mapping[str, tuple[Ints, list[str]]]
    weights: Floats | None

    def fingerprint(self) -> str:
        """A hash of all that it holds."""
        digest = hashlib.sha256(self.postcodes.tobytes())
        for name, (codes, labels) in self.areas.items():
            digest.update(codes.tobytes() + repr((name, labels)).encode())
        digest.update(b"" if self.weights is None else self.weights.tobytes())
        return digest.hexdigest()

    def area_column(self, known: Known) -> str:
        """The column of the areas that the population has."""
        scores = {name: known.finest(labels[:2000]) for name, (_, labels) in self.areas.items()}
        if known.labels.get("area"):  # a national look-up has many areas that a local study lacks
            ours = known.labels["area"].keys()
            scores = {n: scores[n] + len(ours & set(self.areas[n][1])) / len(ours) for n in scores}
        best = [name for name in scores if scores[name] == max(scores.values())]
        if len(best) > 1 and not known.area:
            raise InputError(
                f'{self.where} has several kinds of area. Name one, as in --columns "{best[0]}=to".'
            )
        return best[0]


class PostcodeAreas:
    """Finds the place of each postcode: an area's number, or one of its own if it is split."""

    def __init__(self, lookup: Postcodes, known: Known, places: Labels, unknown: int) -> None:
        self.column = lookup.area_column(known)
        codes, labels = lookup.areas[self.column]
        find = known.area or (lambda label: label)
        numbers = [places[area] if (area := find(label)) else unknown for label in labels]
        weights = np.ones(len(codes)) if lookup.weights is None else lookup.weights
        rows = pd.DataFrame({"postcode": lookup.postcodes, "code": codes, "weight": weights})
        rows = rows[np.array([*map(bool, labels)])[codes] & (weights > 0)]
        is_repeated = rows["postcode"].duplicated(keep=False)
        parts = rows[is_repeated].groupby(["postcode", "code"], as_index=False)["weight"].sum()
        if lookup.weights is None and (split := parts["postcode"].duplicated()).any():
            raise InputError(
                f"{lookup.where} puts {split.sum():,} of its postcodes in more than one area, and "
                f"has no weights. Name a column of them with --weight, or give --weight {EQUAL}."
            )
        own, postcodes = pd.factorize(parts["postcode"])
        shared = np.array([places[f"{LEFT_OUT}{i}"] for i in range(len(postcodes))], np.int32)
        self.shares = pd.DataFrame(
            {
                "place": shared[own],
                "area": np.array(numbers)[parts["code"]],
                "share": parts["weight"] / parts.groupby("postcode")["weight"].transform("sum"),
            }
        )
        whole = rows[~is_repeated]
        self.index = pd.Index(np.concatenate([whole["postcode"], postcodes]))
        self.places = np.concatenate([np.array(numbers)[whole["code"]], shared, [unknown]])
        self.places = self.places.astype(np.int32)

    def __call__(self, text: pa.Array) -> Ints:
        """The place of each postcode."""
        return self.places[self.index.get_indexer(postcode_hashes(text))]


def read_postcodes(
    sheets: Iterable[Sheet], reading: Reading, weight: str | None, where: str
) -> Postcodes | None:
    """A look-up of postcodes, streamed; or None if no sheet has a column of them."""
    keys, weights, books = [], [], dict[str, tuple[Labels, Codebook, list[Ints]]]()
    for top in filter(None, (top_of(sheet, reading) for sheet in sheets)):
        if not (own := postcode_columns(top)):
            continue
        declared(top.headers, reading)
        weighed = _weight_column(top, weight)
        others = [j for j in range(len(top.headers)) if j not in (*own, weighed)]
        areas = [j for j, said in top.said.items() if said == "to"] or top.having("area") or others
        areas = [j for j in areas if j not in own]
        for grid in (g[int(np.searchsorted(g.rows, top.first_row)) :] for g in top.sheet.grids):
            if not len(grid):
                continue
            keys.append(postcode_hashes(text_of(grid.column(own[0]))))
            for j in areas:
                labels = Labels()
                new = labels, Codebook(labels.__getitem__), list[Ints]()
                _, book, codes = books.setdefault(top.called(j), new)
                codes.append(book(text_of(grid.column(j))))
            if weighed is not None:
                weights.append(_weights(text_of(grid.column(weighed)), grid.rows, top.sheet.where))
    if not keys or not books:
        return None
    postcodes = np.concatenate(keys)
    found = {name: (np.concatenate(codes), list(own)) for name, (own, _, codes) in books.items()}
    if any(len(codes) != len(postcodes) for codes, _ in found.values()):
        raise InputError(f"The files of {where} have different columns. Give them the same.")
    filled = postcodes != postcode_hashes(pa.array([""]))[0]
    given = np.concatenate(weights) if weights else np.ones(len(filled)) if weight else None
    found = {name: (codes[filled], labels) for name, (codes, labels) in found.items()}
    return Postcodes(where, postcodes[filled], found, None if given is None else given[filled])


def _weight_column(top: Top, weight: str | None) -> int | None:
    pattern = re.escape(fold(weight)) if weight else WEIGHT_WORDS
    names = [top.said.get(j, header) for j, header in enumerate(top.headers)]
    found = [j for j, name in enumerate(names) if re.fullmatch(pattern, fold(name))]
    found = [j for j in found if top.roles.get(j) != "postcode"]
    if weight not in (None, EQUAL) and not found:
        raise InputError(f'{top.sheet.where} has no column "{weight}" of --weight.')
    return found[0] if found and weight != EQUAL else None


def _weights(text: pa.Array, rows: Ints, where: str) -> Floats:
    cells = text.to_pandas().str.strip().str.replace(",", ".").replace("", "0")
    values = pd.to_numeric(cells, errors="coerce").to_numpy(float)
    for row in rows[~(values >= 0) | np.isinf(values)][:1]:
        raise InputError(f"{where} row {row}: the weight is not a number of 0 or more. Mend it.")
    return values
