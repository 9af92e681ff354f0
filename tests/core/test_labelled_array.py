import numpy as np
import pandas as pd
import pytest

from distmort.core.labelled_array import labelled_array, long_table


@pytest.mark.parametrize("areas", [0, 3, 2501])
def test_a_long_table_is_the_cross_join_of_its_factors(areas):
    factors = [
        pd.DataFrame({"area": np.arange(areas).astype(str), "note": ""}, dtype="str"),
        pd.DataFrame({"age": range(7)}),
        pd.DataFrame({"class": ["I", "IIIN", "V"]}),
    ]
    joined = factors[0].merge(factors[1], how="cross").merge(factors[2], how="cross")
    pd.testing.assert_frame_equal(long_table(*factors), joined)


def test_sums_over_a_column_do_not_depend_on_the_order_of_the_rows():
    frame = pd.DataFrame({"area": range(1000), "sex": "f"})
    frame["count"] = np.random.default_rng(1).gamma(0.2, 1e4, 1000)
    sums = [
        labelled_array(rows, ["area", "sex"], "count", "t").array({"sex": pd.Index(["f", "m"])})
        for rows in (frame, frame[::-1])
    ]
    assert sums[0].tolist() == sums[1].tolist() == pytest.approx([frame["count"].sum(), 0])


@pytest.mark.parametrize("codes", [["Å01", "B002", "C003", "D004"], ["A", "", "CCC", "D"]])
def test_a_long_table_of_many_rows_equals_a_cross_merge(codes):
    areas = pd.DataFrame({"area": codes}).iloc[1:]
    ages = pd.DataFrame({"age": range(15_001)})
    pd.testing.assert_frame_equal(long_table(areas, ages), areas.merge(ages, how="cross"))
