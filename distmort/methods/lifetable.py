"""Period life tables, for any number of groups at once.

Arrays are (..., ages) and the last band is open. Everything conditional on reaching an age comes
from one backward recursion, so a band with no data spoils only the ages up to it.
"""

from dataclasses import dataclass

import numpy as np

from distmort.methods.arrays import Floats, ratio
from distmort.methods.bands import Bands

RADIX = 100_000


@dataclass(frozen=True, eq=False)
class LifeTable:
    """A period life table's columns, each as (..., ages). `ax` is in years."""

    bands: Bands
    mx: Floats
    ax: Floats
    qx: Floats
    ex: Floats

    @property
    def lx(self) -> Floats:
        """Survivors to the start of each band, out of `RADIX`."""
        survival = np.cumprod(1 - self.qx[..., :-1], axis=-1)
        return RADIX * np.concatenate([np.ones_like(self.qx[..., :1]), survival], axis=-1)

    @property
    def dx(self) -> Floats:
        """Deaths in each band."""
        return self.lx * self.qx

    @property
    def years_per_entrant(self) -> Floats:
        """Years lived in each band by one who reaches it."""
        return _years_per_entrant(self.qx, self.bands, self.ax)

    @property
    def nLx(self) -> Floats:
        """Years lived in each band."""
        return self.lx * self.years_per_entrant

    @property
    def Tx(self) -> Floats:
        """Years lived from the start of each band on."""
        return self.lx * self.ex

    @property
    def years_lost(self) -> Floats:
        """What one who dies in a closed band would have lived by surviving it: n − a + e(x+n).

        Zero in the open band, which nobody survives.
        """
        lost = np.zeros_like(self.ex)
        lost[..., :-1] = self.bands.widths[:-1] - self.ax[..., :-1] + self.ex[..., 1:]
        return lost


def life_table(mx: Floats, bands: Bands, ax: Floats) -> LifeTable:
    """The table of rates `mx`: q = n m / (1 + (n − a) m), at most 1, and L = l / m when open.

    >>> table = life_table(np.array([0.02, 0.1]), Bands(np.array([60, 70])), np.array([5.0, 10.0]))
    >>> table.qx.round(4), table.ex.round(2)
    (array([0.1818, 1.    ]), array([17.27, 10.  ]))
    """
    n, m, a = bands.widths[:-1].astype(mx.dtype), mx[..., :-1], ax[..., :-1]
    qx = np.ones_like(mx)
    qx[..., :-1] = np.minimum(n * m / (1 + (n - a) * m), 1)
    return LifeTable(bands, mx, ax, qx, from_the_top(_years_per_entrant(qx, bands, ax), 1 - qx))


def expectancy(mx: Floats, bands: Bands, ax: Floats) -> Floats:
    """Life expectancy at the start of each band."""
    return life_table(mx, bands, ax).ex


def from_the_top(own: Floats, carried: Floats) -> Floats:
    """Solve y(x) = own(x) + carried(x) · y(x+n) from the oldest band down."""
    total = np.moveaxis(own, -1, 0).copy()
    factor = np.moveaxis(carried, -1, 0)
    for band in range(len(total) - 2, -1, -1):
        total[band] += factor[band] * total[band + 1]
    return np.moveaxis(total, 0, -1)


def lifespan_variance(table: LifeTable) -> Floats:
    """Variance of remaining life: V(x) = p V(x+n) + p q (n − a + e(x+n))².

    Deaths in a closed band fall at age x + a. In the open band life is exponential, so V = e².
    With a = n/2 this is the variance of Caswell's matrix moments, found without an inverse.
    """
    px = 1 - table.qx
    own = px * table.qx * table.years_lost**2
    own[..., -1] = table.ex[..., -1] ** 2
    return from_the_top(own, px)


def probability_variance(qx: Floats, deaths: Floats) -> Floats:
    """Chiang's sampling variance of q: q² (1 − q) / D, and zero where nobody died."""
    return np.where(deaths == 0, 0, ratio(qx**2 * (1 - qx), deaths))


def expectancy_variance(table: LifeTable, deaths: Floats) -> Floats:
    """Sampling variance of life expectancy (Chiang 1984; open band by Silcocks et al. 2001).

    Var e(x) = [Σ l² (n − a + e(x+n))² Var q + l_w² / (D_w m_w²)] / l(x)²

    A band whose `deaths` are given as zero adds nothing.
    """
    own = table.years_lost**2 * probability_variance(table.qx, deaths)
    last = deaths[..., -1]
    own[..., -1] = table.ex[..., -1] ** 2 / np.where(last == 0, np.inf, last)
    return from_the_top(own, (1 - table.qx) ** 2)


def _years_per_entrant(qx: Floats, bands: Bands, ax: Floats) -> Floats:
    """L / l = n p + a q."""
    widths = np.append(bands.widths[:-1], 0).astype(qx.dtype)
    return widths * (1 - qx) + ax * qx
