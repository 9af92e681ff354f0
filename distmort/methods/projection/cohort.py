"""The death rates that a cohort meets as it grows older, one year of age in each calendar year."""

import numpy as np

from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands


def years_needed(bands: Bands, first: int) -> int:
    """The years of rates that take a cohort from the band `first` into the open one."""
    return int(bands.starts[-1] - bands.starts[first]) + 1


def cohort_rates(rates: Floats, bands: Bands, first: int) -> Floats:
    """From period `rates` (ages, years, draws) to those of cohorts, as (ages, cohorts, draws).

    There is a cohort for each year at whose start it reaches the band `first`, as long as it enters
    the open band by the last year. A closed band has the mean of its rates in the years that the
    cohort spends there. The open band has the rate that gives the years lived in it, where the last
    year's rate holds for ever. Younger bands keep their period rates.

    >>> rates = np.array([[0.04, 0.02, 0.01, 0.01], [0.5, 0.5, 0.25, 0.25]])[..., None]
    >>> cohort_rates(rates, Bands(np.array([88, 90])), 0)[..., 0].round(3)
    array([[0.03 , 0.015],
           [0.25 , 0.25 ]])
    """
    cohorts = rates.shape[1] - years_needed(bands, first) + 1
    found, reached = rates[:, :cohorts].copy(), bands.starts - bands.starts[first]
    for band in range(first, len(bands) - 1):
        spent = range(reached[band], reached[band + 1])
        found[band] = sum(rates[band, year : year + cohorts] for year in spent) / len(spent)
    left = 1 / rates[-1, -1]
    for cohort in reversed(range(cohorts)):
        rate = rates[-1, reached[-1] + cohort]
        left = -np.expm1(-rate) / rate + np.exp(-rate) * left
        found[-1, cohort] = 1 / left
    return found
