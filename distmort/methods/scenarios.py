"""Expected deaths, and what a policy would do to them (Mitchell, Dorling and Shaw 2000).

People are (areas, sexes, ages, classes, statuses). Rates have the last four of those axes, and are
NaN where none is known.
"""

import numpy as np

from distmort.methods.arrays import Flags, Floats, ratio
from distmort.methods.bands import Bands
from distmort.methods.census import first_known
from distmort.methods.infancy import years_lived
from distmort.methods.lifetable import expectancy


def expected_deaths(people: Floats, rates: Floats) -> Floats:
    """Σ people × rate over classes and statuses. NaN if people lack a rate.

    >>> expected_deaths(np.array([[400.0, 0.0]]), np.array([[0.03, np.nan]])).item()
    12.0
    """
    return np.where(people > 0, people * rates, 0).sum((-2, -1))


def class_rates(rates: Floats, nation: Floats) -> Floats:
    """Each class's rate: the mean over its statuses, weighted by the nation's people.

    A class that is empty at some age is weighted by all classes' statuses, or else evenly.
    """
    known = ~np.isnan(rates)
    weights = first_known(nation, known * nation.sum(-2, keepdims=True), 1.0 * known)
    mean = np.where(weights > 0, weights * rates, 0).sum(-1)
    return np.where(weights.any(-1), mean, np.nan)


def calibration(deaths: Floats, expected: Floats) -> Floats:
    """The factor that makes the nation's expected deaths its observed ones (section 13).

    >>> calibration(np.array([102.0, 0.0]), np.array([100.0, 0.0]))
    array([1.02, 1.  ])
    """
    return np.where(expected > 0, ratio(deaths, expected), 1)


def redistribution(now: Floats, earlier: Floats, top: int) -> Floats:
    """The factor on each class's rate that restores its `earlier` ratio to the `top` class (19b).

    One factor serves all of a class's statuses, so the ratios between them hold.

    >>> now = np.array([0.002, 0.008])
    >>> now * redistribution(now, np.array([0.003, 0.009]), top=0)
    array([0.002, 0.006])
    """
    then, today = earlier * now[..., [top]], now * earlier[..., [top]]
    return np.where(then == today, 1, ratio(then, today))


def move(people: Floats, share: Floats, to_class: int | None, to_status: int | None) -> Floats:
    """Move `share` of the people in each cell to another class, another status, or both (19a).

    >>> move(np.array([[90.0, 10.0]]), np.array([[0.0, 1.0]]), None, to_status=0)
    array([[100.,   0.]])
    """
    leaving = people * share
    moved, home = people - leaving, [slice(None), slice(None)]
    for axis, position in ((-2, to_class), (-1, to_status)):
        if position is not None:
            leaving, home[axis] = leaving.sum(axis, keepdims=True), slice(position, position + 1)
    moved[..., home[0], home[1]] += leaving
    return moved


def end_child_poverty(people: Floats, children: Flags, poor: Flags, nation: Floats) -> Floats:
    """Move the `children` (ages) of the `poor` (classes) to the other classes, pro rata (19c).

    The proportions are those of all the area's other children, or the `nation`'s if it has none.
    """
    young = people[:, :, children]
    others = young.sum((1, 2, 4)) * ~poor
    shares = first_known(others, nation[:, children].sum((0, 1, 3)) * ~poor)
    lifted = young[:, :, :, poor].sum(3, keepdims=True) * shares[:, None, None, :, None]
    moved = people.copy()
    moved[:, :, children] = young * ~poor[:, None] + lifted
    return moved


def years_to_live(mx: Floats, bands: Bands) -> Floats:
    """Life expectancy at the first age; for closed `bands`, the years lived before their end.

    >>> years_to_live(np.array([0.0, 0.0]), Bands(np.array([0, 15]), end=65)).item()
    65.0
    """
    if bands.end is not None:
        mx = np.concatenate([mx, np.full_like(mx[..., :1], np.inf)], axis=-1)
        bands = Bands(np.append(bands.starts, bands.end))
    return expectancy(mx, bands, years_lived(mx, bands))[..., 0]


def chance_departure(expected: Floats) -> Floats:
    """The mean of |deaths − expected| for Poisson deaths: 2 λ P(deaths = ⌊λ⌋) (Crow 1958).

    >>> chance_departure(np.array([0.0, 1, 100])).round(3)
    array([0.   , 0.736, 7.972])
    """
    from scipy.special import gammaln, xlogy

    whole = np.floor(expected)
    return 2 * expected * np.exp(xlogy(whole, expected) - expected - gammaln(whole + 1))
