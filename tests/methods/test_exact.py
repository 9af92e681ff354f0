import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from distmort.methods.exact import exact_sums, to_float


@given(st.lists(st.floats(0, 1e9), min_size=1, max_size=50), st.randoms())
def test_sums_are_right_in_any_order(values, random):
    def total(values):
        return to_float(exact_sums(np.zeros(len(values), int), np.array(values), 1))[0]

    assert total(values) == total(random.sample(values, len(values)))
    assert total(values) == pytest.approx(math.fsum(values), rel=1e-15, abs=1e-16)
