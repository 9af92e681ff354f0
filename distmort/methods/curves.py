"""Smooth mortality curves, such as a model gives: their oldest ages and their landmarks."""

import numpy as np

from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands
from distmort.methods.kannisto import OLDEST_AGE

GOMPERTZ_AGES = (50, 90)
FIVE_PER_THOUSAND = 0.005
_END_OF_CHILDHOOD = 10


def extend_by_kannisto(
    draws: Floats, exposure: Floats, bands: Bands, in_fit: Flags
) -> tuple[Floats, Bands]:
    """Replace the open band of `draws` (ages, columns, draws) by single ages up to 110.

    Kannisto's law is a straight line in logit m. It is fitted to the bands `in_fit` of every draw
    at once, by least squares with the weights of the Poisson likelihood, E m (1 − m)².

    >>> bands, mx = Bands(np.array([80, 81, 82])), np.array([0.1, 0.25, 0.9]).reshape(3, 1, 1)
    >>> extend_by_kannisto(mx, np.ones((3, 1)), bands, bands.starts < 82)[0][:4].ravel()
    array([0.1 , 0.25, 0.5 , 0.75])
    """
    rates = np.minimum(draws[in_fit], 0.99)
    mean = rates.mean(axis=-1)
    weight = (exposure[in_fit] + 1e-9) * mean * (1 - mean) ** 2
    weight /= weight.sum(axis=0)
    ages, added = _middles(bands)[in_fit, None], np.arange(bands.starts[-1], OLDEST_AGE + 1)
    centre = (weight * ages).sum(axis=0)
    slope = weight * (ages - centre) / (weight * (ages - centre) ** 2).sum(axis=0)
    line = weight + (added[:, None, None] + 0.5 - centre) * slope
    observed = np.log(rates / (1 - rates)).swapaxes(0, 1)
    logits = line.astype(draws.dtype).transpose(2, 0, 1) @ observed
    fitted = 1 / (1 + np.exp(-np.clip(logits.swapaxes(0, 1), -30, 30)))
    return np.concatenate([draws[:-1], fitted]), Bands(np.union1d(bands.starts, added))


def modal_age(mx: Floats, bands: Bands) -> Floats:
    """The modal age at death M of rates (..., ages), by Gompertz's law m(x) = b·e^(b(x − M)).

    The law (Horiuchi et al. 2013) is fitted by least squares to the closed bands that start from 50
    to 90, each at its midpoint. NaN if there are fewer than three, or the rates do not rise.

    >>> bands = Bands(np.arange(50, 100, 5))
    >>> float(modal_age(0.1 * np.exp(0.1 * (bands.starts + 2.5 - 85)), bands).round(6))
    85.0
    """
    first, last = GOMPERTZ_AGES
    used = (bands.starts >= first) & (bands.starts <= last) & np.isfinite(bands.widths)
    if used.sum() < 3:
        return np.full(mx.shape[:-1], np.nan)
    rates, ages = mx[..., used], _middles(bands)[used]
    design = np.column_stack([np.ones(len(ages)), ages - ages[-1]])
    line = np.log(rates) @ np.linalg.pinv(design).T
    for _ in range(50):  # Gauss–Newton
        fitted = np.exp(line @ design.T)
        normal = np.einsum("...a,ai,aj->...ij", fitted**2, design, design)
        step = np.linalg.solve(normal, ((fitted * (rates - fitted)) @ design)[..., None])[..., 0]
        line += step / np.maximum(np.abs(step) @ [2, 40], 1)[..., None]
    level, slope = line[..., 0], np.where(line[..., 1] > 0, line[..., 1], np.nan)
    return ages[-1] + (np.log(slope) - level) / slope


def age_at_rate(mx: Floats, bands: Bands, rate: float = FIVE_PER_THOUSAND) -> Floats:
    """The last age at which rates (..., ages) rise through `rate`; NaN if they never do.

    The curve is a natural cubic spline through the log rates of the closed bands from age 10.

    >>> bands = Bands(np.arange(30, 90, 5))
    >>> float(age_at_rate(0.005 * np.exp(0.1 * (bands.starts + 2.5 - 56)), bands).round(6))
    56.0
    """
    from scipy.interpolate import CubicSpline

    used = (bands.starts >= _END_OF_CHILDHOOD) & np.isfinite(bands.widths)
    if used.sum() < 2:
        return np.full(mx.shape[:-1], np.nan)
    ages, excess = _middles(bands)[used], np.log(mx[..., used] / rate).reshape(-1, used.sum())
    crosses = (excess[:, :-1] < 0) & (excess[:, 1:] >= 0)
    segment = crosses.shape[1] - 1 - np.argmax(crosses[:, ::-1], axis=1)
    cubic = CubicSpline(ages, excess.T, bc_type="natural").c[:, segment, np.arange(len(segment))]
    offset, width = np.zeros(len(segment)), np.diff(ages)[segment]
    for _ in range(40):  # bisection
        width = width / 2
        offset += width * (np.polyval(cubic, offset + width) < 0)
    return np.where(crosses.any(axis=1), ages[segment] + offset, np.nan).reshape(mx.shape[:-1])


def _middles(bands: Bands) -> Floats:
    return bands.starts + bands.widths / 2
