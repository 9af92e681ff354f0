"""The gross tests that every ingest and analysis runs on the total of its counts."""

from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands
from distmort.methods.plausibility import gross_doubts


def implausible(deaths: Floats, exposure: Floats, bands: Bands, where: str) -> list[str]:
    """A sentence for what no real population could show, in one's counts by band; usually none.

    >>> import numpy as np
    >>> counts = np.array([900.0, 400.0])
    >>> implausible(counts, counts, Bands(np.array([0, 65])), "a.csv")[0][:44]
    'In a.csv, deaths equal exposure at every age'
    """
    doubts = gross_doubts(deaths[None], exposure[None], bands)
    return [f'In {where}, {d.note}. "distmort check" says more.' for d in doubts if d.failed[0]]
