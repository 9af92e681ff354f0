"""The areas that make up each group in each year, so that a change of them is seen."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.core.keys import number_rows
from distmort.core.schema import TIMES
from distmort.methods.arrays import Flags, Ints

MEMBERS_DIFFER = "its areas are not the same in every year, so a change may be one of coverage"

_ODD = np.uint64(0x9E3779B97F4A7C15)


class Members(NamedTuple):
    """For each series, its `group`, and hashes of its `date` and of its area and sex (`who`)."""

    group: Ints
    date: np.ndarray
    who: np.ndarray

    def regrouped(self, new: Ints) -> "Members":
        """The same members, whose groups now have the numbers `new`; below 0 to leave one out."""
        group = new[self.group]
        kept = slice(None) if group.min(initial=0) >= 0 else group >= 0
        return Members(group[kept], self.date[kept], self.who[kept])


def members_of(series: pd.DataFrame, group: Ints) -> Members | None:
    """The members of the `group` of each of the `series`, if those have areas and dates."""
    times = [key for key in TIMES if key in series]
    if "area" not in series or not times:
        return None
    who = pd.util.hash_array(series["area"].to_numpy(object), categorize=False)
    if "sex" in series:
        who = who * _ODD + _hashed(series["sex"])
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
    who = members.who * _ODD + own.astype(np.uint64)
    date = members.date * _ODD + own.astype(np.uint64)

    def distinct(hashes: np.ndarray) -> Ints:
        return np.bincount(own[~pd.Series(hashes).duplicated().to_numpy()], minlength=len(lines))

    differ = distinct(who * _ODD + members.date) < distinct(who) * distinct(date)
    return (differ & (np.bincount(line) > 1))[line]


def _hashed(labels: pd.Series) -> np.ndarray:
    codes, distinct = pd.factorize(labels)
    return pd.util.hash_array(distinct.astype("str").to_numpy(object))[codes]
