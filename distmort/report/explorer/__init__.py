"""The data behind the map to explore, which the scripts in `templates/scripts` show.

A *level* lists places, such as districts. An *indicator* is one measure of a level's places, and
has a *series* for each stratum. Text goes into the page as JSON, and numbers as one packed stream.
"""

import json
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.colors import to_hex

from distmort.report.atlas import Atlas
from distmort.report.chapters.parts import OVERALL
from distmort.report.explorer import series
from distmort.report.explorer.indicators import NATION, Indicator
from distmort.report.explorer.packing import Pack
from distmort.report.explorer.places import codes_by_level, levels_of
from distmort.report.explorer.shapes import Shapes
from distmort.report.figures.style import RISK

_SHADES = 41


class Explorer(NamedTuple):
    """The two texts that the page embeds, and the number of series that did not fit."""

    contents: str
    numbers: str
    is_mapped: bool
    left_out: int


def explorer(
    topics: Sequence[tuple[str, Indicator]], atlas: Atlas, shapes: Shapes | None, room: int
) -> Explorer | None:
    """What the scripts need, in about `room` bytes; or None if no table is by place."""
    if not (placed := [each for _, each in topics if each.level != NATION and not each.ages]):
        return None
    pack, codes = Pack(), codes_by_level(placed, atlas)
    contents: dict[str, Any] = {
        "levels": levels_of(codes, atlas, pack),
        "shapes": shapes and {name: pack.add(values) for name, values in shapes.items()},
        "shades": [to_hex(shade) for shade in RISK(np.linspace(0, 1, _SHADES))],
        "overall": OVERALL,
        "rateSteps": series.RATE_STEPS,
        "noDeaths": series.NO_DEATHS,
    }
    room -= len(as_script(contents))
    nation = _national_figures([each for _, each in topics if each.level == NATION])
    shown = [
        (topic, each)
        for topic, each in sorted(topics, key=lambda pair: _prominence(pair[1]))
        if each.level in codes or (each.level == NATION and each.ages)
    ]
    rows = [each.codes.get_indexer(codes.get(each.level, each.codes)) for _, each in shown]
    kinds: dict[tuple[object, ...], int] = {}
    kept: list[dict[int, dict[str, Any]]] = [{} for _ in shown]
    wanted = _by_priority([each for _, each in shown])
    for i, n in wanted:
        if pack.size > room and any(kept):
            break
        indicator = shown[i][1]
        stratum = indicator.strata[n]
        kept[i][n] = {
            "labels": list(stratum.labels.values()),
            "time": stratum.time,
            "whom": stratum.whom,
            "kind": kinds.setdefault(indicator.kind(stratum), len(kinds)),
        } | (
            series.curves(indicator, n, rows[i], pack)
            if indicator.ages
            else series.figures(indicator, n, rows[i], nation, pack)
        )
    numbered = {level: n for n, level in enumerate(codes)}
    contents["indicators"] = [
        series.described(indicator, topic)
        | {"level": numbered.get(indicator.level), "series": [own[n] for n in sorted(own)]}
        for (topic, indicator), own in zip(shown, kept, strict=True)
        if own
    ]
    left_out = len(wanted) - sum(map(len, kept))
    return Explorer(as_script(contents), pack.finish(), shapes is not None, left_out)


def as_script(data: Any) -> str:
    """JSON in which no text can end the script element that holds it.

    >>> as_script(["</script>"])
    '["\\\\u003c/script>"]'
    """
    return json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")


def _national_figures(indicators: Sequence[Indicator]) -> series.Nation:
    """Where two sections give the same figure, the first is taken."""
    return {
        indicator.kind(stratum): float(value)
        for indicator in reversed(indicators)
        if not indicator.ages
        for stratum, value in zip(indicator.strata, indicator.figures[0, :, 0], strict=True)
        if not np.isnan(value)
    }


def _prominence(indicator: Indicator) -> tuple[bool, bool, int]:
    """The map opens on life expectancy, in the smallest places that have it."""
    return bool(indicator.ages), indicator.readings.measure.column != "ex", -len(indicator.codes)


def _by_priority(indicators: Sequence[Indicator]) -> list[tuple[int, int]]:
    """Each indicator's and stratum's number, in the order in which they claim room in the page.

    The last year of every measure comes first, and then rates by age. The earliest years of the
    levels with the most places come last.
    """
    claims = []
    for i, indicator in enumerate(indicators):
        times = list(dict.fromkeys(stratum.time for stratum in reversed(indicator.strata)))
        turns: Counter[str] = Counter()
        for n, stratum in enumerate(indicator.strata):
            back = times.index(stratum.time) + bool(indicator.ages) / 2
            claims.append((back * len(indicator.codes), turns[stratum.time], i, n))
            turns[stratum.time] += 1
    return [(i, n) for *_, i, n in sorted(claims)]
