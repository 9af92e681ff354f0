"""The columns of the areas that are their parents, and those that may measure deprivation."""

import re
from collections.abc import Iterable

import pandas as pd

_PLACE = re.compile(
    r"region|district|count(y|ies|ry)|provinc|state|canton|depart[ea]?ment|municipal|commune|"
    r"kreis|borough|council|authority|(^|_)(ward|msoa|lad|ltla|utla|nuts|itl|icb|rgn)(?![a-bd-z])",
    re.I,
)
_CLASS = re.compile(r"urban|rural|type|class|categor|group|[dq]u?(ec|int|art)ile|note", re.I)
_NAME = re.compile(r"(^|[_ ])name$|\dnm$", re.I)
_DEPRIVATION = (r"imd|depriv|carstairs|townsend|gisd|seifa|nzdep", r"pover|poor", r"income")


def parents_of(areas: pd.DataFrame) -> list[str]:
    """The longest chain of columns in which each lies within the next, from small to large.

    Of two that are as long, it is the one that begins further to the left.

    >>> table = pd.DataFrame({"area": list("abcdefgh"), "county": list("ppqqrrss")})
    >>> parents_of(table.assign(region=[1, 1, 1, 1, 2, 2, 2, 2], urban=list("yn") * 4))
    ['county', 'region']
    """
    places = [name for name in areas.columns.drop("area") if _may_be_parent(areas, name)]
    places.sort(key=lambda name: (-areas[name].nunique(), bool(_NAME.search(name))))
    chains: list[list[str]] = []
    for name in places:
        within = (chain for chain in chains if _lies_in(areas, chain[-1], name))
        chains.append([*max(within, key=len, default=[]), name])
    chains.sort(key=lambda chain: list(areas.columns).index(chain[0]))
    return max(chains, key=len, default=[])


def like_deprivation(names: Iterable[str]) -> list[str]:
    """The names that suggest a measure of deprivation, the likeliest first.

    >>> like_deprivation(["income", "x", "imd_score"])
    ['imd_score', 'income']
    """
    names = list(names)
    found = (name for words in _DEPRIVATION for name in names if re.search(words, name, re.I))
    return list(dict.fromkeys(found))


def _may_be_parent(areas: pd.DataFrame, name: str) -> bool:
    """Text may be a parent under any name but a class's. Numbers need the name of a place."""
    column = areas[name]
    if name in ("name", "geometry") or _CLASS.search(name) or like_deprivation([name]):
        return False
    if not 1 < column.nunique() <= len(areas) / 2:
        return False
    if pd.api.types.is_numeric_dtype(column):
        return bool(_PLACE.search(name)) and bool((column.dropna() % 1 == 0).all())
    return isinstance(column.dtype, pd.StringDtype | pd.CategoricalDtype)


def _lies_in(areas: pd.DataFrame, small: str, large: str) -> bool:
    pairs = areas[[small, large]].dropna().drop_duplicates()
    return pairs[small].is_unique and not pairs[large].is_unique
