"""Links are the rows of a table that sends each unit, or a share of it, to its final labels."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from distmort.readers.account import Account
from distmort.readers.join.measure_year import MeasureYear, name_of
from distmort.readers.vocabulary import DEATHS

UNIT, SHARE = "#unit", "#share"


def links_of(units: pd.DataFrame) -> pd.DataFrame:
    """The links that keep each unit whole, under its own labels."""
    return units.assign(**{UNIT: units.index, SHARE: 1.0})


def names_by_label(links: pd.DataFrame, key: str = "area") -> dict[str, str]:
    """The labels of a key, each with the area's name if there is one."""
    labels = links[key].tolist()
    if key != "area" or "name" not in links:
        return dict.fromkeys(labels, "")
    return dict(zip(labels, links["name"].tolist(), strict=True))


def relabelled(links: pd.DataFrame, key: str, labels: Mapping[str, str]) -> pd.DataFrame:
    """The links with some labels of a key replaced."""
    changed = {old: new for old, new in labels.items() if old != new}
    if not changed:
        return links
    new = [changed.get(label, label) for label in links[key].tolist()]
    return links.assign(**{key: pd.Series(new, links.index, object)})


def leave_out(
    account: Account, reason: str, counts: MeasureYear, links: pd.DataFrame, keys: Sequence[str]
) -> None:
    """Put some links in the account, by their `keys`, with their deaths."""
    names = map(name_of, links.filter([*keys, "name"]).to_dict("records"))
    totals: Any = counts.total(links[UNIT]) * np.asarray(links[SHARE])
    deaths = totals.tolist() if counts.measure == DEATHS else [None] * len(links)
    account.leave_out(reason, zip(names, deaths, strict=True))
