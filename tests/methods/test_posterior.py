"""The fast summaries of draws, against the plain ones."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.methods.bands import Bands
from distmort.methods.infancy import years_lived
from distmort.methods.lifetable import life_table
from distmort.methods.posterior import dying_and_expectancy, dying_within, interval


@given(st.integers(0, 999))
def test_life_tables_of_draws_are_ordinary_life_tables(seed):
    bands = Bands(np.array([0, 1, 5, 20, 60, 85]))
    mx = np.random.default_rng(seed).lognormal(-4, 2, (7, len(bands)))
    table = life_table(mx, bands, years_lived(mx, bands, "coale-demeny"))
    qx, ex = dying_and_expectancy(mx.T, bands.widths[:-1], table.ax.T[:-1])
    assert pytest.approx(table.qx) == qx.T
    assert pytest.approx(table.ex) == ex.T
    assert dying_within(qx[:3]) == pytest.approx(1 - table.lx[:, 3] / table.lx[:, 0])


@given(st.sampled_from([20, 333, 500, 1000, 4000]), st.floats(0.01, 0.999), st.booleans())
def test_limits_are_numpys_quantiles(draws, confidence, ordered):
    values = np.random.default_rng(draws).normal(size=(2, 3, draws))
    values = np.sort(values) if ordered else values
    limits = np.quantile(values, [(1 - confidence) / 2, (1 + confidence) / 2], axis=-1)
    assert interval(values, confidence) == pytest.approx(np.dstack([values.mean(-1), *limits]))
