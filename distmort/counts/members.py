"""The areas that make up each group in each year, so that a change of them is seen."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.schema import TIMES
from distmort.methods.arrays import Flags, Ints

MEMBERS_DIFFER = "its areas are not the same in every year, so a change may be one of coverage"


class Members(NamedTuple):
    """For each series, its `group`, and hashes of its `date` and of its area and sex (`who`).

    Several series may stand as one, whose `who` is the sum of theirs.
    """

    group: Ints
    date: np.ndarray
    who: np.ndarray

    def regrouped(self, new: Ints) -> "Members":
        """The same members, whose groups now have the numbers `new`; below 0 to leave one out."""
        group = new[self.group]
        kept = slice(None) if group.min(initial=0) >= 0 else group >= 0
        return Members(group[kept], self.date[kept], self.who[kept])


def members_of(series: pd.DataFrame, group: Ints, stored: bool = False) -> Members | None:
    """The members of the `group` of each of the `series`, if those have areas and dates.

    A `stored` partition has one date and shares no series, so each group's can be summed at once.
    """
    times = [key for key in TIMES if key in series]
    if "area" not in series or not times:
        return None
    who = pd.util.hash_array(series["area"].to_numpy(object), categorize=False)
    if "sex" in series:
        who = pd.util.hash_array(who + _hashed(series["sex"]))
    if stored and len(series):
        who = _summed(who, group)
        return Members(np.arange(len(who)), _hashed(series[times[0]][:1]).repeat(len(who)), who)
    return Members(group, _hashed(series[times[0]]), who)


def together(parts: Sequence[Members]) -> Members:
    """The members of several partitions, whose groups are numbered alike."""
    return Members(*map(np.concatenate, zip(*parts, strict=True)))


def members_differ(keys: pd.DataFrame, members: Members | None) -> Flags:
    """The groups whose members are not the same at all the dates that their `keys` compare."""
    others = [key for key in keys if key not in TIMES]
    if members is None or len(others) == keys.shape[1] or "area" in keys:
        return np.zeros(len(keys), bool)
    line, lines = number_rows(keys, others)  # a line is a group followed through time
    own = line[members.group]
    date = pd.factorize(members.date)[0]
    listed = pd.DataFrame({"line": own, "date": date, "who": members.who}).drop_duplicates()
    number, dates = number_rows(listed, ["line", "date"])
    dates["who"] = _summed(listed["who"].to_numpy(), number)
    kinds = np.bincount(dates.drop_duplicates(["line", "who"])["line"], minlength=len(lines))
    return ((kinds > 1) & (np.bincount(line) > 1))[line]


def _summed(hashes: np.ndarray, number: Ints) -> np.ndarray:
    """A hash of each numbered set, whatever the order of its members."""
    sums = np.zeros(number.max(initial=-1) + 1, np.uint64)
    np.add.at(sums, number, hashes)
    return sums


def _hashed(labels: pd.Series) -> np.ndarray:
    codes, distinct = pd.factorize(labels)
    return pd.util.hash_array(distinct.astype("str").to_numpy(object))[codes]
