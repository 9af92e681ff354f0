"""Finds the rows that are the sum of others, such as a country among its regions and districts.

Each label has a *signature*: its counts summed into a few buckets of sex and age. A label is a
total when its signature is the sum of others' far more closely than chance could make it.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from distmort.methods.arrays import Flags, Floats, Ints
from distmort.readers.vocabulary import fold

_CHANCE = 1e-5
_CLOSE = 0.005
_LIKELY = re.compile(
    r"\b(all|total|whole|national|nation|country|overall|england|wales|scotland|ireland|kingdom|"
    r"britain|uk|gb|denmark|danmark|sweden|riket|norway|germany|deutschland|france|spain|italy|"
    r"belgium|netherlands|united states|canada|australia|[ewsn]92\d{6}|e1[0-3]\d{6}|k0\d{7}|"
    r"norge|sverige|suomi|finland|nederland|belgique|belgie|schweiz|suisse|switzerland|austria|"
    r"osterreich|italia|espana|portugal|polska|poland|brasil|brazil|chile|argentina|colombia|peru|"
    r"estados unidos|new zealand|japan|usa|nacional|pais|landet|eu ?2[78]|0+)\b"
)


def find_totals(labels: Sequence[str], signatures: Floats, free: Flags) -> dict[int, Ints]:
    """The position of each total, with those of its parts. Only `free` labels can be totals."""
    search = _Search(labels, signatures, free)
    found = -1
    while found < len(search.totals):  # a city that is also a district hides its region until then
        while search.round():
            pass
        found = len(search.totals)
        search.copies()
    return search.totals


def is_country(label: str) -> bool:
    """Whether a label names a country, or some other whole."""
    return bool(_LIKELY.search(fold(label)))


class _Search:
    """The search for totals. Taken out level by level, those above become sums of what is left."""

    def __init__(self, labels: Sequence[str], signatures: Floats, free: Flags) -> None:
        self.labels, self.signatures, self.free = labels, signatures, free
        self.sizes = signatures.sum(axis=1)
        self.totals: dict[int, Ints] = {}

    @property
    def leaves(self) -> Ints:
        return np.delete(np.arange(len(self.labels)), list(self.totals))

    @cached_property
    def kinds(self) -> Ints:
        """A number for each label's kind of code."""
        starts = [(len(label), label[:3]) for label in self.labels]
        kinds = {start: _kind(*start) for start in set(starts)}
        numbers = {kind: number for number, kind in enumerate(set(kinds.values()))}
        return np.array([numbers[kinds[start]] for start in starts])

    def round(self) -> bool:
        """Take out the totals that the first fruitful method finds."""
        for candidates in (self._by_prefix, self._above, self._below, self._of_all, self._levels):
            found = {
                int(total): parts
                for totals, parts in candidates(self.leaves)
                if self.free[totals].all() and self._is_sum(totals, parts)
                for total in totals
            }
            if found:
                self.totals |= found
                return True
        return False

    def copies(self) -> None:
        """Among totals, a row that equals another total, or the row below it, is one as well."""
        if not self.totals:
            return
        known = {self.signatures[t].tobytes(): parts for t, parts in self.totals.items()}
        leaves = self.leaves
        rich = (self.sizes > 200) & ((self.signatures > 0).sum(axis=1) > 3) & self.free
        candidates = np.isin(self.sizes, self.sizes[list(self.totals)])
        same = (self.signatures[leaves[:-1]] == self.signatures[leaves[1:]]).all(axis=1)
        alike = np.unique(self.sizes[leaves]).size < len(leaves) / 2
        for leaf in leaves[(self.free & candidates)[leaves]].tolist():
            parts = known.get(self.signatures[leaf].tobytes())
            is_sure = rich[leaf] or _LIKELY.search(fold(self.labels[leaf]))
            if parts is not None and leaf not in parts and is_sure:
                self.totals[leaf] = parts
        for i in np.flatnonzero(same & rich[leaves[:-1]] & (not alike)):
            self.totals.setdefault(int(leaves[i]), leaves[i + 1 : i + 2])

    def _is_sum(self, totals: Ints, parts: Ints) -> bool:
        whole, each = self.signatures[totals].sum(axis=0), self.signatures[parts]
        misfit, size = np.abs(whole - each.sum(axis=0)), whole.sum()
        if not size or misfit.sum() > _CLOSE * size:
            return False
        exact = misfit.sum() <= 1e-9 * size
        label = self.labels[totals[0]]
        is_likely = len(totals) == 1 and size >= 50 and _LIKELY.search(fold(label))
        if is_likely and len(parts) > 1 and (exact or len(parts) + 1 == len(self.leaves)):
            return True
        if exact and size >= 50 and all(self.labels[i].startswith(_stem(label)) for i in parts):
            return not label.isdecimal() or len(parts) > 1
        if len(parts) < 2:
            return False
        spread = np.sqrt(((each - np.outer(self.sizes[parts] / size, whole)) ** 2).sum(axis=0))
        chance = np.prod(np.minimum((misfit + 0.5) / (spread + 0.5), 1))
        has_slips = 4 * np.count_nonzero(misfit) <= np.count_nonzero(whole)  # in a cell or two
        is_near = np.linalg.norm(misfit) <= 0.05 * np.linalg.norm(spread)
        rounding = 0.02 * whole + 5 * np.sqrt(len(parts))
        is_near &= np.mean(misfit <= rounding) > 0.75  # in the deaths too, which are far fewer
        is_close = exact or has_slips or is_near
        of_all = exact and len(totals) == 1 and len(parts) + 1 == len(self.leaves) > 4
        return bool(is_close and chance < _CHANCE / len(self.labels)) or (of_all and size >= 1000)

    def _above(self, leaves: Ints) -> Iterator[tuple[Ints, Ints]]:
        """Labels that are as large as a run of those that follow them."""
        sizes = self.sizes[leaves]
        reached = np.cumsum(sizes)
        goal = reached + sizes
        end = np.minimum(np.searchsorted(reached, goal), len(leaves) - 1)
        end -= np.abs(reached[end - 1] - goal) < np.abs(reached[end] - goal)
        own = np.arange(len(leaves))
        near = own[(end > own + 1) & (np.abs(reached[end] - goal) <= _CLOSE * sizes) & (sizes > 0)]
        misfit = np.zeros(len(near))
        for bucket in self.signatures.T:
            summed = np.cumsum(bucket[leaves])
            misfit += np.abs(summed[end[near]] - summed[near] - bucket[leaves[near]])
        for i in near[misfit <= _CLOSE * sizes[near]]:
            yield leaves[i : i + 1], leaves[i + 1 : end[i] + 1]

    def _below(self, leaves: Ints) -> Iterator[tuple[Ints, Ints]]:
        return self._above(leaves[::-1])

    def _of_all(self, leaves: Ints) -> Iterator[tuple[Ints, Ints]]:
        largest = np.argmax(self.sizes[leaves])
        yield leaves[largest : largest + 1], np.delete(leaves, largest)

    def _by_prefix(self, leaves: Ints) -> Iterator[tuple[Ints, Ints]]:
        """Codes such as DE1, or 01000, that begin the codes of their parts."""
        stems = {leaf: _stem(self.labels[leaf]) for leaf in leaves.tolist()}
        if len(set(map(len, stems.values()))) < 2:
            return
        order = sorted(stems, key=stems.__getitem__)
        for i, leaf in enumerate(order):
            end = i + 1
            while end < len(order) and stems[order[end]].startswith(stems[leaf]) and stems[leaf]:
                end += 1
            if end > i + 1:
                yield np.array([leaf]), np.array(order[i + 1 : end])

    def _levels(self, leaves: Ints) -> Iterator[tuple[Ints, Ints]]:
        """Whole levels against the rest: the few largest, or the codes of one kind."""
        by_size = leaves[np.argsort(-self.sizes[leaves], kind="stable")]
        reached = np.cumsum(self.sizes[by_size])
        times = round(reached[-1] / reached[0]) if reached[0] else 0
        if 2 < times <= 6 and len(leaves) > 2 * times:
            whole, rest = self.signatures[by_size[0]], self.signatures[by_size[1:]].sum(axis=0)
            if np.abs(whole * (times - 1) - rest).sum() <= 1e-6 * reached[0]:
                yield from self._halves(by_size[1:], reached[0])
        yield from self._halves(by_size, reached[-1] / 2)

    def _halves(self, by_size: Ints, size: float) -> Iterator[tuple[Ints, Ints]]:
        count = np.argmin(np.abs(np.cumsum(self.sizes[by_size]) - size)) + 1
        of_kind = self.kinds[by_size] == self.kinds[by_size[0]]
        for chosen in (np.arange(len(by_size)) < count, of_kind):
            if 2 * chosen.sum() <= len(by_size):
                yield by_size[chosen], by_size[~chosen]


def _stem(code: str) -> str:
    return code.rstrip("0") if code.endswith("00") and code.isdecimal() else code


def _kind(length: int, start: str) -> tuple[int, str]:
    """E12000001 and E12000002 are of a kind, and so are 01 and 02."""
    return length, start if start[:1].isalpha() and start[1:].isdecimal() else ""
