"""The places that can be searched for and drawn, level by level."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from distmort.core.labelled_array import as_text
from distmort.report.atlas import Atlas
from distmort.report.explorer.indicators import NATION, Indicator
from distmort.report.explorer.packing import Pack
from distmort.report.formatting import noun, plural

_NESTED = 0.9
"""The share of a level's places that must each lie in one larger place, for that to be a parent."""


def studied(indicators: Sequence[Indicator], atlas: Atlas) -> Atlas:
    """The atlas without areas that no table is about, as when a city's study has a nation's map."""
    is_in = np.zeros(len(atlas.areas), bool)
    for indicator in indicators:
        if indicator.level != NATION and not is_in.all():
            is_in |= indicator.codes.get_indexer(as_text(atlas.areas[indicator.level])) >= 0
    return Atlas(atlas.areas[is_in]) if is_in.any() and not is_in.all() else atlas


def codes_by_level(indicators: Sequence[Indicator], atlas: Atlas) -> dict[str, pd.Index]:
    """The places of each level that has figures, and of any that tells a reader where they are.

    The level with the most places comes first.
    """
    wanted = {indicator.level for indicator in indicators}
    landmarks = [n for n in atlas.levels[1:] if n == atlas.region or f"{n}_name" in atlas.areas]
    codes = {}
    for level in sorted({*wanted, *landmarks}):
        known = as_text(pd.Index(atlas.areas[level].dropna().unique()))
        others = [indicator.codes for indicator in indicators if indicator.level == level]
        codes[level] = known.append(others).unique()
    finest = max(len(codes[level]) for level in wanted)
    by_size = sorted(codes, key=lambda level: (-len(codes[level]), level != "area"))
    return {level: codes[level] for level in by_size if len(codes[level]) <= finest}


def levels_of(codes: dict[str, pd.Index], atlas: Atlas, pack: Pack) -> list[dict[str, Any]]:
    """Each level's codes and names, the place of each area, and the parents of each place."""
    of_area = [codes[level].get_indexer(as_text(atlas.areas[level])) for level in codes]
    levels = []
    for n, (level, own) in enumerate(codes.items()):
        names = atlas.names(level)
        names = names.set_axis(as_text(names.index)).reindex(own).fillna("")
        parents = {m: _parents(of_area[n], of_area[m], len(own)) for m in range(n + 1, len(codes))}
        levels.append(
            {
                "key": level,
                "noun": noun(level),
                "plural": plural(noun(level)),
                "isRegion": level == atlas.region,
                "codes": own.tolist(),
                "names": names.tolist() if names.ne("").any() else None,
                "ofArea": pack.add(of_area[n]),
                "parents": [
                    {"level": m, "places": pack.add(places)}
                    for m, places in parents.items()
                    if (places >= 0).sum() > _NESTED * len(np.unique(of_area[n][of_area[m] >= 0]))
                ],
            }
        )
    return levels


def _parents(small: np.ndarray, large: np.ndarray, places: int) -> np.ndarray:
    """The large place that holds all the areas of each small one, or −1."""
    known = (small >= 0) & (large >= 0)
    small, large, parent = small[known], large[known], np.full(places, -1)
    parent[small] = large
    parent[small[parent[small] != large]] = -1
    return parent
