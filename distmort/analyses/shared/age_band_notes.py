"""Notes for age bands that bias a result: too coarse, or lacking the oldest ages."""

from distmort.counts.sums import Sums
from distmort.methods.arrays import Flags
from distmort.methods.bands import Bands

YOUNGEST_OPEN_AGE = 75
"""An open band that starts before this age is more likely a closed one written as a number."""

COARSE = "bands over 10 years wide, or an open age under 80, bias life expectancy: use finer ones"

_WIDEST, _LOWEST_OPEN_AGE = 10, 80
_USUAL_OPEN_AGE, _MANY_PEOPLE = 90, 500


def coarse(bands: Bands, extended: bool) -> bool:
    """Whether deaths in mid-band, or one rate for all the oldest ages, would be far from true.

    >>> import numpy as np
    >>> coarse(Bands(np.arange(0, 90, 5)), False), coarse(Bands(np.arange(0, 80, 5)), False)
    (False, True)
    """
    too_low = bands.starts[-1] < _LOWEST_OPEN_AGE and not extended
    return bool(too_low or (bands.widths[:-1] > _WIDEST).any())


def cut_short(sums: Sums) -> dict[str, Flags]:
    """The note for groups whose open band seems to leave out the oldest people.

    It starts young, or it holds hardly more people than the single year of age before it.
    """
    bands, last = sums.bands, int(sums.bands.starts[-1])
    if bands.end is not None or len(bands) < 2 or last > _USUAL_OPEN_AGE:
        return {}
    before, within = sums.exposure[:, -2:].T
    one_year = (bands.widths[-2] == 1) & (before > _MANY_PEOPLE) & (within < 1.5 * before)
    note = f"the last band is taken as {last}+: if older people are left out, label it as a range"
    return {note: one_year | (last < YOUNGEST_OPEN_AGE)}
