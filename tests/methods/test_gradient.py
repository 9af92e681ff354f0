import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from distmort.methods.gradient import midpoints, slope_index


def ohid_cases(data):
    """Those on the linear or log scale. The logit is for proportions, which are not rates."""
    rows = pd.read_csv(data / "ohid/testdata_SII.csv")
    for (name, _), case in rows.groupby(["TestDescription", "Area"]):
        if pd.notna(case.sii.iloc[0]) and "logit" not in name and "multiplier" not in name:
            yield name, case


def test_ohid_s_cases(data):
    cases = list(ohid_cases(data))
    assert len(cases) == 28
    for name, case in cases:
        theirs = case.iloc[0]
        level = 0.99 if "99% conf" in name else 0.98 if "98% CI" in name else 0.95
        columns = (case.Value, case.StandardError**2, case.Population)
        if theirs.ValueType:  # for rates and proportions OHID takes the errors from the limits
            error = case.Value * np.log(case.UpperCL / case.LowerCL) / (2 * 1.959964)
            columns = (case.Value, error**2, case.Population)
        ours = slope_index(*(c.to_numpy() for c in columns), level, log="log transform" in name)
        for index in ("sii", "rii"):
            value, *limits = getattr(ours, index)
            published = theirs[[f"{index}_lowercl_1", f"{index}_uppercl_1"]].to_numpy(float)
            if pd.notna(theirs[index]):
                assert value == pytest.approx(theirs[index], abs=1e-5), name
            if not np.isnan(published).any():  # simulated by OHID, so good to about 1% of the width
                assert_allclose(limits, published, atol=0.01 * np.ptp(published), err_msg=name)


@given(seed=st.integers(0, 999), n=st.integers(2, 12))
def test_the_line_is_weighted_least_squares(seed, n):
    rng = np.random.default_rng(seed)
    values, people = rng.normal(80, 1, n), rng.uniform(1, 2, n)
    slope, start = np.polyfit(midpoints(people), values, 1, w=np.sqrt(people))
    padded = slope_index(np.r_[values, np.nan], np.r_[np.ones(n), np.nan], np.r_[people, 0])
    assert_allclose([padded.sii.value, padded.rii.value], [slope, (start + slope) / start])
    assert_allclose(padded.fitted[:n], start + slope * midpoints(people))


def test_no_rii_where_the_line_crosses_zero():
    line = slope_index(np.array([100.0, 10, 5]), np.ones(3), np.ones(3))
    assert np.isnan(line.rii).all() and line.sii.value < 0
