"""Landmarks of mortality curves, against SciPy's general solvers."""

import numpy as np
import pytest
from scipy import interpolate, optimize

from distmort.methods.bands import Bands
from distmort.methods.curves import age_at_rate, extend_by_kannisto, modal_age
from distmort.methods.kannisto import fit_kannisto

BANDS = Bands(np.array([0, 1, *range(5, 100, 5)]))
MIDDLE = np.append(BANDS.starts[:-1] + BANDS.widths[:-1] / 2, 98)
LAW = 3e-4 + 0.02 * np.exp(-3 * MIDDLE) + 1.5e-5 * np.exp(0.105 * MIDDLE)
MX = LAW * np.random.default_rng(1).lognormal(0, 0.05, (4, len(BANDS)))


def test_the_modal_age_is_that_of_nonlinear_least_squares():
    used = (BANDS.starts >= 50) & (BANDS.starts <= 90)

    def gompertz(x, b, mode):
        return b * np.exp(b * (x - mode))

    modes = [optimize.curve_fit(gompertz, MIDDLE[used], mx[used], [0.1, 85])[0][1] for mx in MX]
    assert modal_age(MX, BANDS) == pytest.approx(modes, abs=1e-4)


def test_the_age_at_five_per_thousand_is_the_root_of_the_spline():
    logs = np.log(MX[:, 3:-1] / 0.005)
    splines = [interpolate.CubicSpline(MIDDLE[3:-1], y, bc_type="natural") for y in logs]
    assert age_at_rate(MX, BANDS) == pytest.approx([optimize.brentq(s, 30, 80) for s in splines])


def test_curves_without_a_landmark_give_nan():
    falling, few = np.linspace(0.004, 0.001, len(BANDS)), Bands(np.array([0, 65, 85]))
    assert np.isnan([modal_age(falling, BANDS), age_at_rate(falling, BANDS)]).all()
    assert np.isnan([modal_age(MX[0, :3], few), age_at_rate(MX[0, :3], few)]).all()


def test_the_extension_is_close_to_the_poisson_fit():
    exposure, in_fit = (
        np.linspace(9000, 500, len(BANDS)),
        (BANDS.starts >= 75) & (BANDS.starts < 95),
    )
    rates, bands = extend_by_kannisto(MX.T[..., None], np.tile(exposure[:, None], 4), BANDS, in_fit)
    fit = fit_kannisto(
        (MX * exposure)[:, in_fit], np.tile(exposure[in_fit], (4, 1)), MIDDLE[in_fit]
    )
    assert bands.starts[-17:].tolist() == [90, *range(95, 111)]
    assert pytest.approx(fit.rates(np.arange(95.5, 111)), rel=0.01) == rates[-16:, :, 0].T
