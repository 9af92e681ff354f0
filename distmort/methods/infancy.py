"""ax: the years lived in a band by those who die in it.

Deaths fall in the middle of a band, except in infancy, when they crowd into the first days.
"""

from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from distmort.methods.arrays import Floats, ratio
from distmort.methods.bands import Bands

InfantRule: TypeAlias = Literal["coale-demeny", "andreev-kingkade"] | float

OFFICIAL_A0 = 0.1
"""The value that ONS and OHID use."""


def years_lived(
    mx: Floats, bands: Bands, rule: InfantRule = OFFICIAL_A0, male: ArrayLike = 0.5
) -> Floats:
    """ax, in years, for rates `mx` (..., ages): n/2, 1/m in an open band, and `rule` at age 0.

    `male` (...) is 1 for males and 0 for females; 0.5 averages the two for a table of both.
    The rule needs a first band of age 0 alone.

    >>> years_lived(np.array([0.004, 0.0002, 0.2]), Bands(np.array([0, 1, 5])))
    array([0.1, 2. , 5. ])
    """
    ax = np.broadcast_to(bands.widths / 2, mx.shape).astype(mx.dtype)
    if bands.end is None:
        ax[..., -1] = ratio(1, mx[..., -1])
    if not has_infant_band(bands):
        return ax
    m0, male = mx[..., 0], np.asarray(male)

    def by_sex(males: Floats, females: Floats) -> Floats:
        return male * males + (1 - male) * females

    if rule == "andreev-kingkade":
        ax[..., 0] = by_sex(*_andreev_kingkade(m0))
    elif rule == "coale-demeny":
        ax[..., 0] = by_sex(*_coale_demeny_infants(m0))
        if len(bands) > 1 and bands.widths[1] == 4:
            ax[..., 1] = by_sex(*_coale_demeny_children(m0))
    else:
        ax[..., 0] = rule
    return ax


def has_infant_band(bands: Bands) -> bool:
    """Whether the first band is age 0 alone."""
    return bool(bands.starts[0] == 0 and bands.widths[0] == 1)


def _andreev_kingkade(m0: Floats) -> tuple[Floats, Floats]:
    """Andreev and Kingkade (2015), as in version 6 of the HMD's Methods Protocol."""
    males = np.select(
        [m0 < 0.0230, m0 < 0.08307], [0.14929 - 1.99545 * m0, 0.02832 + 3.26021 * m0], 0.29915
    )
    females = np.select(
        [m0 < 0.01724, m0 < 0.06891], [0.14903 - 2.05527 * m0, 0.04667 + 3.88089 * m0], 0.31411
    )
    return males, females


def _coale_demeny_infants(m0: Floats) -> tuple[Floats, Floats]:
    """Coale and Demeny's 1a0, in the form of Preston, Heuveline and Guillot (2001, table 3.3)."""
    low = m0 < 0.107
    return np.where(low, 0.045 + 2.684 * m0, 0.330), np.where(low, 0.053 + 2.800 * m0, 0.350)


def _coale_demeny_children(m0: Floats) -> tuple[Floats, Floats]:
    """Coale and Demeny's 4a1, from the same table."""
    low = m0 < 0.107
    return np.where(low, 1.651 - 2.816 * m0, 1.352), np.where(low, 1.522 - 1.518 * m0, 1.361)
