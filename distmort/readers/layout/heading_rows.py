"""Rows of totals that stand among the ages, and name the sex, year or area of those below them."""

import re
from dataclasses import dataclass, field

import numpy as np

from distmort.core.ages import read_age
from distmort.methods.arrays import Ints
from distmort.readers import vocabulary
from distmort.readers.layout.facts import age_label, key_named

_ROWS_AT_LEAST = 3


def heading_key(label: str) -> str | None:
    """What a label among the ages names, if it is no age."""
    if not label or age_label(label) or key_named(label):
        return None
    if vocabulary.year_of(label):
        return "year"
    if re.search(r"\d", label) or vocabulary.measure_of(label) == vocabulary.OTHER:
        return None
    return "sex" if vocabulary.sex_of(label) else "area"


def heading_keys(labels: list[str]) -> list[str]:
    """The keys that headings give, if they stand first and the ages start again below each.

    >>> heading_keys(["Men", "0-14", "15-64", "65+", "Women", "0-14", "15-64", "65+"])
    ['sex']
    >>> heading_keys(["0-14", "15-64", "65+", "Men", "0-14", "15-64", "65+", "Women"])
    []
    """
    kinds = {label: heading_key(label) for label in set(labels)}
    rows = [label for label in labels if kinds[label] or read_age(age_label(label) or "")]
    first = next((label for label in rows if not kinds[label]), None)
    below = [rows[i + 1] for i, label in enumerate(rows[:-1]) if kinds[label]]
    ages = [label for label in below if not kinds[label]]
    is_regular = set(ages) == {first} and len(rows) > _ROWS_AT_LEAST * len(ages) > _ROWS_AT_LEAST
    if not is_regular or not (kinds[rows[0]] or age_label(labels[0]) == vocabulary.TOTAL):
        return []
    return list(dict.fromkeys(key for label in rows if (key := kinds[label])))


@dataclass
class HeadingRows:
    """Gives each row the labels of the headings above it. `keys` are outermost first."""

    keys: list[str]
    last: dict[str, str] = field(default_factory=dict)

    def split(self, codes: Ints, labels: list[str]) -> dict[str, tuple[Ints, list[str]]]:
        """A column of ages and headings as a column for each key. A heading's row is a total."""
        kinds = [key if (key := heading_key(label)) in self.keys else None for label in labels]
        named = dict.fromkeys(self.keys, "Total") | self.last
        found = {key: [named[key]] for key in self.keys}
        is_heading = np.array([kind is not None for kind in kinds])[codes]
        for code in codes[is_heading].tolist():
            kind = str(kinds[code])
            named |= {kind: labels[code]}
            if kind != "sex" and "sex" in named and self.keys.index("sex") > self.keys.index(kind):
                named["sex"] = "Total"
            for key in self.keys:
                found[key].append(named[key])
        self.last, block = named, np.cumsum(is_heading)
        ages = ["Total" if kind else label for kind, label in zip(kinds, labels, strict=True)]
        columns = {"age": (codes, ages)}
        for key, own in found.items():
            distinct, of_block = np.unique(own, return_inverse=True)
            columns[key] = of_block[block], distinct.tolist()
        return columns
