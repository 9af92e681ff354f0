"""Finds the series that lack an age band, in a table of both deaths and exposure."""

from collections.abc import Sequence

import numpy as np

from distmort.errors import InputError, listing
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.bands import Bands

_SOMEBODY = 20
"""Where fewer people than this are expected, a band may have been left out for having none."""
_YOUNG, _OLDEST = 25, 90


def first_gap(
    seen: Flags, exposure: Floats, bands: Bands, stated: bool, of_groups: bool = False
) -> tuple[int, Ints] | None:
    """The first series that lacks bands, and their positions. Arrays are (series, bands).

    Unless the labels have `stated` their upper bounds, a series may just have wider bands than the
    others. It has a gap if the band before is too small, beside theirs, to hold the missing one.
    Series `of_groups` may lack their youngest bands: nobody is a widow or a graduate at five.
    """
    if of_groups and not seen[:, 0].all():
        young = (np.cumsum(seen, axis=1) == 0) & (bands.starts < _YOUNG)
        seen = seen | (young & seen.any(axis=1, keepdims=True))
    lacking = ~seen & seen.any(axis=1, keepdims=True)
    if not lacking.any():
        return None
    exposure = np.where(seen, exposure, 0)
    whole = seen.all(axis=1)
    usual = exposure[whole].sum(axis=0) if whole.any() else exposure.sum(axis=0)
    expected = np.outer(exposure.sum(axis=1) / np.maximum(seen @ usual, 1), usual)
    if stated:
        lacking &= (expected >= _SOMEBODY) | (bands.starts < _OLDEST)
    else:
        before = np.maximum.accumulate(np.where(seen, np.arange(len(bands)), 0), axis=1)
        rows = np.arange(len(seen))[:, None]
        widened = np.zeros(seen.shape)
        np.add.at(widened, (rows, before), usual)
        share = exposure / np.maximum(exposure.sum(axis=1, keepdims=True), 1) * usual.sum()
        is_narrow = (
            seen & (share < np.sqrt(usual * widened)) & (share < 0.7 * widened) & whole.any()
        )
        is_followed = np.logical_or.accumulate(seen[:, ::-1], axis=1)[:, ::-1]
        lacking &= is_narrow[rows, before] & is_followed & (expected >= _SOMEBODY)
    if not lacking.any():
        return None
    series = int(np.argmax(lacking.any(axis=1)))
    return series, np.flatnonzero(~seen[series])


def gap_error(table: str, series: str, bands: Sequence[str]) -> InputError:
    """The error for a series that has no rows for some bands."""
    return InputError(
        f"{table} has no rows for ages {listing(bands, 8)}{series and f' of {series}'}, so their "
        "deaths and population are unknown. Publishers often hide small counts: add the rows, or "
        "download the table with larger areas, wider bands or more years."
    )
