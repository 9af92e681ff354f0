"""What each column of a table of counts holds: a key, or the counts of some age, sex or year."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from distmort.data.ages import band_behind_date, read_age
from distmort.data.readers import words
from distmort.data.readers.blocks import Block
from distmort.data.readers.facts import REST, Facts, age_label, header_facts, key_named
from distmort.data.readers.grid import coded, letters
from distmort.data.readers.names import are_codes, declared, finest_place, spelled
from distmort.data.readers.numbers import is_mark, is_number
from distmort.data.readers.options import SKIP, Reading
from distmort.data.readers.words import DEATHS, EXPOSURE, OTHER, fold
from distmort.errors import InputError, listing

SAMPLE = 8_000
_JUNK = re.compile(
    r"(obs |conf )?(notes?|flags?|footnotes?|comments?|symbols?|remarks?)|(obs|conf) (status|conf).*|"
    r"record (offset|count)|urn|dataflow|last update|.* (typecode|sortorder)|"
    r"(date|geography|gender|sex|(c )?age) type|age (end|to|upper|hi|high|max|width|span)|"
    r"open ?interval|(row|record) ?(id|no|number)"
)
_VALUE = re.compile(
    r"(obs )?(values?|counts?|n|numbers?|freq\w*|obs|observations?|antal|anzahl|v4 \d)"
)
_KEY = re.compile(r"decile|quintile|tile\b|group|class|code|\bid\b|month|week|quarter|cohort|imd")
_GROUPS = re.compile(r"decile|quintile|tile\b|group|class")
_DIMENSIONS = ("age", "sex", "year")


class NoCounts(InputError):
    """A table that is not one of counts by age. Among other sheets, it is passed over."""


@dataclass
class Layout:
    """`keys` gives the name of each column of labels, and `values` the facts of each of counts.

    `places` are the names of keys that say where an area is, and `aliases` the headers of the
    columns that took the names area, sex and year.
    """

    headers: list[str]
    keys: dict[int, str] = field(default_factory=dict)
    values: dict[int, Facts] = field(default_factory=dict)
    skipped: list[int] = field(default_factory=list)
    places: set[str] = field(default_factory=set)
    aliases: dict[str, str] = field(default_factory=dict)
    written_once: set[int] = field(default_factory=set)

    @property
    def is_nomis(self) -> bool:
        """Whether the table is from Nomis, which has codes of its own for sexes and ages."""
        return {"obs value", "geography code"} <= set(map(fold, self.headers))

    def has(self, key: str) -> bool:
        """Whether `key` stands in a column, or in the headers of the counts."""
        return key in self.keys.values() or any(key in facts for facts in self.values.values())


def find_layout(block: Block, reading: Reading, where: str) -> Layout:
    """Judge each column by its header and by its first few thousand cells."""
    judge = _Judge(block, reading, where)
    judge.take_declared()
    judge.take_counts()
    judge.take_dimensions()
    judge.take_unnamed_counts()
    judge.take_area()
    judge.take_other_keys()
    judge.check()
    return judge.layout


class _Judge:
    """Each step takes columns from those that are `left`."""

    def __init__(self, block: Block, reading: Reading, where: str) -> None:
        self.block, self.reading, self.where = block, reading, where
        self.sample = block.grid[:SAMPLE]
        self.headers = block.header.names
        self.names = spelled(self.headers, reading)
        self.layout = Layout(self.headers)
        self.left = list(range(len(self.headers)))
        self._labels: dict[int, list[str]] = {}

    def labels(self, j: int) -> list[str]:
        """The distinct labels at the top of a column."""
        if j not in self._labels:
            self._labels[j] = [*filter(None, dict.fromkeys(coded(self.sample.column(j))[1]))]
        return self._labels[j]

    def share(self, j: int, test: Callable[[str], object]) -> float:
        labels = self.labels(j)[:150]
        return sum(bool(test(label)) for label in labels) / max(len(labels), 1)

    def is_numeric(self, j: int) -> bool:
        return self.share(j, lambda label: is_number(label) or is_mark(label)) > 0.6

    def key(self, j: int, name: str) -> None:
        self.left.remove(j)
        self.layout.keys[j] = name
        if self.names[j] != name and self.headers[j]:
            self.layout.aliases[self.names[j]] = name

    def value(self, j: int, facts: Facts) -> None:
        self.left.remove(j)
        self.layout.values[j] = facts

    def skip(self, j: int) -> None:
        self.left.remove(j)
        if self.headers[j] or self.labels(j):
            self.layout.skipped.append(j)

    def facts(self, j: int) -> Facts:
        """What the header cells over a column say, the lower before the upper."""
        facts: Facts = {}
        renamed = {fold(old): new for old, new in self.reading.labels.items() if new != "keep"}
        for cell in filter(None, self.block.header.cells[j]):
            cell = (
                self.reading.labels.get(cell)
                or (not cell.isdecimal() and renamed.get(fold(cell)))
                or cell
            )
            if cell == SKIP:
                return {"measure": OTHER}
            own = {} if key_named(cell) and not read_age(cell) else header_facts(cell)
            if facts.get("age") == words.TOTAL and "age" in own:
                facts["sex"] = facts.get("sex", words.BOTH)
            elif own.get("age") == words.TOTAL and "age" in facts:
                own = {"sex": words.BOTH}
            if words.THOUSANDS.search(fold(cell)):
                own["scale"] = "1000"
            if OTHER in (facts.get("measure"), own.get("measure")):
                own["measure"] = OTHER
            facts |= own
        return facts

    def take_declared(self) -> None:
        for j, meaning in declared(self.headers, self.reading).items():
            facts = header_facts(meaning)
            if meaning == SKIP:
                self.skip(j)
            elif facts and REST not in facts:
                own = self.facts(j)
                own.pop(REST, None)
                self.value(j, own | facts if own.get("measure") != OTHER else facts)
            else:
                self.key(j, meaning)

    def take_counts(self) -> None:
        """Columns whose headers name a measure, an age, a sex or a year."""
        said = {DEATHS, EXPOSURE} & {facts.get("measure") for facts in self.layout.values.values()}
        found = {}
        ages_across = sum(bool(read_age(header)) for header in self.headers) > 1
        for j in list(self.left):
            header, wanted = self.headers[j], self.names[j] in self.reading.wanted
            if (_JUNK.fullmatch(fold(header)) and not wanted) or (not header and not self.labels(j)):
                self.skip(j)
            elif key_named(header) and not (ages_across and read_age(header)):
                continue
            elif (facts := self.facts(j)).keys() - {REST, "scale"}:
                found[j] = facts
        for j, facts in found.items():
            named = facts.keys() - {REST, "scale"}
            if (
                REST in facts
                and (words.is_place(self.headers[j]) or _GROUPS.search(fold(facts[REST])))
                and "age" not in facts
            ):
                if len(self.block.header.cells[j]) == 1 and not re.search(r"\d$", facts[REST]):
                    continue
            if (REST in facts or named == {"year"}) and self.labels(j) and not self.is_numeric(j):
                continue
            if facts.get("measure") == OTHER or (named == {"measure"} and facts["measure"] in said):
                self.skip(j)
            elif REST not in facts or "measure" in facts or len(found) > 2:
                self.value(j, facts)
        self._prefer_plain_counts()

    def _prefer_plain_counts(self) -> None:
        """Beside `deaths`, a column such as `cancer deaths` is not needed; nor beside `exposure`, `pop`."""
        values = self.layout.values
        for measure in (DEATHS, EXPOSURE):
            own = [j for j, facts in values.items() if facts.get("measure") == measure]
            plain = [j for j in own if REST not in values[j]]
            best = [j for j in plain if re.search(r"deaths|expos|person|py", fold(self.headers[j]))]
            for j in own:
                same = [k for k in best if values[k] == values[j]]
                if (plain and j not in plain) or (same and j not in same):
                    del values[j]
                    self.layout.skipped.append(j)
        if any("measure" in facts for facts in values.values()):
            across = {key for f in values.values() if "measure" in f for key in f}
            for j in [j for j, f in values.items() if REST in f and REST not in across]:
                del values[j]
                self.left.append(j)
        if any(facts.get("age", words.TOTAL) != words.TOTAL for facts in values.values()):
            for facts in values.values():
                facts.setdefault(
                    "age",
                    words.TOTAL
                    if REST not in facts
                    else facts.pop(REST)
                    if "age" not in facts
                    else "",
                )
            return
        for facts in values.values():
            if facts.pop("age", None) and any("sex" in other for other in values.values()):
                facts.setdefault("sex", words.BOTH)
            elif not facts or (
                facts.keys() == {"measure"}
                and any(
                    "year" in f for f in values.values() if f.get("measure") == facts["measure"]
                )
            ):
                facts["total"] = ""
        for j in [j for j, facts in values.items() if "total" in facts]:
            del values[j]["total"]
            if len(values) > 1:
                del values[j]
                self.layout.skipped.append(j)

    def take_dimensions(self) -> None:
        """The columns of ages, sexes, years and measures, by their headers or else by their labels."""
        tests: dict[str, Callable[[str], object]] = {
            "age": lambda label: age_label(label) or band_behind_date(label),
            "sex": words.sex_of,
            "year": words.year_of,
        }
        for key, test in tests.items():
            named = [j for j in self.left if key_named(self.headers[j]) == key]
            if self.layout.has(key):
                rivals = named if key != "year" else []
            else:
                rivals = named + [
                    j for j in self.left if j not in named and self._holds(j, key, test)
                ]
                if not rivals:
                    continue
                best = max(rivals, key=lambda j: self._fitness(j, key, test, j in named))
                self.key(best, key)
                rivals = [j for j in rivals if j != best and (key != "year" or j not in named)]
                if not self.headers[best] and best - 1 in self.left and not self.headers[best - 1]:
                    if key != "year" and self._is_code_of(best - 1, best):
                        rivals.append(best - 1)
            for j in dict.fromkeys(rivals):
                if self.names[j] not in self.reading.wanted:
                    self.skip(j)
        for j in list(self.left):
            if not self.layout.has("measure") and self._holds_measures(j):
                self.key(j, "measure")

    def _fitness(
        self, j: int, key: str, test: Callable[[str], object], named: bool
    ) -> tuple[object, ...]:
        labels = self.labels(j)
        if key == "age" and self.layout.is_nomis and not all(map(str.isdecimal, labels)):
            return (True,)
        is_code = key == "age" and bool(re.search(r"\b(id|code)\b", fold(self.headers[j])))
        good = self.share(j, test) > 0.8 and not is_code
        return (
            False,
            good,
            self.names[j] == key,
            named,
            len(labels),
            self.share(j, test),
            len("".join(labels)),
        )

    def _holds(self, j: int, key: str, test: Callable[[str], object]) -> bool:
        """Whether a column is of `key`, although its header does not say so."""
        header, labels = fold(self.headers[j]), self.labels(j)
        if words.is_place(header) or self.share(j, test) < (0.8 if key == "age" else 1):
            return False
        if key == "sex":
            sexes = {words.sex_of(label) for label in labels} - {words.BOTH}
            spelt = any(len(label) > 1 for label in labels) or {*map(fold, labels)} <= {*"mft"}
            return (
                bool(sexes)
                and spelt
                and len(labels) <= 6
                and (len(sexes) > 1 or len(labels[0]) > 1)
            )
        if key == "year":
            is_hinted = key_named(header) == "time" or ("year" in header and "birth" not in header)
            return is_hinted or (not header and self.block.header.numeric[-1:] != (j,))
        bands = [band for label in labels if (band := read_age(label))]
        ranged = sum(band.end is not None or band.open for band in bands) > 0
        counted = len(bands) > 9 and [b.start for b in bands] == list(range(len(bands)))
        hinted = "age" in header.split() or header == "x"
        if self.names[j] in self.reading.wanted or (_KEY.search(header) and not hinted):
            return False
        return (
            hinted
            or (ranged and len(bands) > 2)
            or (
                counted
                and not header
                and len(bands) < 131
                and not any(key_named(h) == "age" for h in self.headers)
            )
        )

    def _is_code_of(self, code: int, label: int) -> bool:
        codes, labels = self.labels(code), self.labels(label)
        return len(codes) == len(labels) and all(map(str.startswith, labels, codes))

    def _holds_measures(self, j: int) -> bool:
        labels = self.labels(j)
        if words.is_place(self.headers[j]) or not 0 < len(labels) <= 12:
            return False
        plain = [
            f["measure"] for label in labels if (f := header_facts(label)).keys() == {"measure"}
        ]
        named = [words.measure_of(label) for label in labels]
        return (
            (bool({DEATHS, EXPOSURE} & set(plain))
            and all(named))
            or (
                OTHER in named
                and fold(self.headers[j]).startswith(
                    ("measure", "unit", "statistic", "indicator", "metric")
                )
            )
        )

    def take_unnamed_counts(self) -> None:
        """Counts under a header such as "value", or under the names of areas."""
        if self.layout.values:
            return
        numeric = [j for j in self.left if self.is_numeric(j)]
        generic = [j for j in numeric if _VALUE.fullmatch(fold(self.headers[j]))]
        last_key = max(self.layout.keys, default=-1)
        after = [j for j in numeric if j > last_key and self.names[j] not in self.reading.wanted]
        unknown = [
            j
            for j in after
            if not _KEY.search(fold(self.headers[j])) and not words.is_place(self.headers[j])
        ]
        has_area = any(words.is_place(self.headers[j]) for j in self.left if j not in after)
        if len(generic or unknown) == 1 and (generic or len(after) == 1 or has_area):
            self.value((generic or unknown)[0], {})
        elif len(after) > 1 and not generic and not has_area and self.layout.has("age"):
            for j in after:
                self.value(j, {"area": self.headers[j]})
        else:
            raise NoCounts(
                f"{self.where} has no column of deaths or population; it has "
                f"{listing(filter(None, self.headers), most=12)}. Name them, as in "
                f'--columns "{self._example(after)}=deaths".'
            )

    def _example(self, positions: list[int]) -> str:
        j = positions[0] if positions else len(self.headers) - 1
        return self.headers[j] or letters(j)

    def take_area(self) -> None:
        """The column of areas, that of their names, and those of the larger areas around them."""
        unnamed = [j for j in self.left if not self.headers[j] and not self._is_row_number(j)]
        places = [j for j in self.left if words.is_place(self.headers[j]) or j in unnamed]
        if not places:
            return
        if "area" not in self.layout.keys.values():
            labels = {j: self.labels(j) for j in places}
            area = finest_place({j: self.headers[j] for j in places}, labels)
            self.key(area, "area")
            places.remove(area)
        area = next(j for j, name in self.layout.keys.items() if name == "area")
        for j in sorted(places, key=lambda j: abs(j - area)):
            alike = abs(len(self.labels(j)) - len(self.labels(area))) <= 0.1 * len(
                self.labels(area)
            )
            is_parent = words.is_plain_place(self.headers[j]) and not self.headers[
                area
            ].lower().startswith(self.names[j])
            is_name = alike and not are_codes(self.labels(j)) and not is_parent
            unused = "name" not in self.layout.keys.values() and "name" not in self.names
            name = "name" if is_name and (unused or self.names[j] == "area") else self.names[j]
            self.key(j, f"area_{letters(j).lower()}" if name == "area" else name)
            self.layout.places.add(self.layout.keys[j])

    def _is_row_number(self, j: int) -> bool:
        labels = self.labels(j)
        counted = [str(i + (labels[:1] != ["0"])) for i in range(len(self.sample))]
        return labels == counted and (len(self.left) > 1 or "age" in self.layout.keys.values())

    def take_other_keys(self) -> None:
        """What is left is a key, unless it is a number that changes with age."""
        first_value = min(self.layout.values)
        age = next((j for j, name in self.layout.keys.items() if name == "age"), None)
        series = (
            len(self.sample)
            if age is None
            else 1.5 * len(self.sample) / max(len(self.labels(age)), 1)
        )
        for j in list(self.left):
            header, labels = fold(self.headers[j]), self.labels(j)
            if self.names[j] in self.reading.wanted:
                self.key(j, self.names[j])
            elif not labels or (
                header in ("", "unnamed 0", "x", "index") and self._is_row_number(j)
            ):
                self.skip(j)
            elif not self.is_numeric(j) or (_GROUPS.search(header) and j < first_value):
                self.key(j, self.names[j])
            elif age is None and self.layout.has("age") and self._stands_among_ages(j):
                raise InputError(
                    f'{self.where} row {self.block.header.row}: column "{self.headers[j]}" stands '
                    f'among the ages. Say which it is, as in --columns "{self._example([j])}=0-4", '
                    f'or give --columns "{self._example([j])}=skip".'
                )
            else:
                fractional = not all(label.lstrip("-").isdecimal() for label in labels)
                varies = len(labels) > series and not _KEY.search(header)
                after = j > first_value and not _KEY.search(header)
                if varies or (fractional and (len(labels) > 50 or after)) or header == "dx":
                    self.skip(j)
                else:
                    self.key(j, self.names[j])

    def _stands_among_ages(self, j: int) -> bool:
        values = self.layout.values
        bands = [band for facts in values.values() if (band := read_age(facts.get("age", "")))]
        if not bands or _KEY.search(fold(self.headers[j])):
            return False
        is_first = j + 1 == min(values) and min(band.start for band in bands) > 0
        is_last = j - 1 == max(values) and not any(band.open for band in bands)
        return is_first or is_last or min(values) < j < max(values)

    def check(self) -> None:
        layout = self.layout
        if (
            not layout.has("age")
            and "age" not in self.block.facts
            and "age" not in self.reading.given
        ):
            raise NoCounts(
                f'{self.where} has no column "age", and no ages in its header; it has '
                f"{listing(filter(None, self.headers), most=12)}. Add one, or name it, as in "
                f'--columns "{self._example(list(layout.keys))}=age".'
            )
        if twice := [name for name, n in Counter(layout.keys.values()).items() if n > 1]:
            last = max(j for j, name in layout.keys.items() if name == twice[0])
            raise InputError(
                f'{self.where} has two columns for "{twice[0]}". Give --columns "{letters(last)}=skip".'
            )
        seen: dict[object, int] = {}
        again = [
            j
            for j, f in sorted(layout.values.items())
            if seen.setdefault(frozenset(f.items()), j) != j
        ]
        if again:
            first = seen[frozenset(layout.values[again[0]].items())]
            span = ":".join(dict.fromkeys([letters(again[0]), letters(again[-1])]))
            raise InputError(
                f"{self.where} row {self.block.header.row or 1}: columns {letters(first)} "
                f'("{self.headers[first]}") and {letters(again[0])} ("{self.headers[again[0]]}") '
                f'are duplicates, with nothing to tell them apart. Give --columns "{span}=skip", '
                f'or say what they hold, as in --columns "{span}=female".'
            )
        layout.written_once = {j for j in layout.keys if self._is_written_once(j)}

    def _is_written_once(self, j: int) -> bool:
        """Whether a label is written on its first row only, and never on two rows running."""
        codes, labels = coded(self.sample.column(j))
        if "" not in labels:
            return False
        filled = codes != labels.index("")
        return not (filled[1:] & (codes[1:] == codes[:-1])).any() and filled.mean() <= 0.7
