import numpy as np
import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from distmort.methods.quantiles import quantile_groups


def test_ohid_cases(data):
    cases = pd.read_csv(data / "ohid/testdata_Quantiles.csv").query("Test != 'BadPolarity'")
    # The rows of no set make one case, from the highest value down.
    cases.loc[cases.GroupSet.isna(), ["Test", "IndSexRef", "GroupSet", "Polarity"]] = "True"
    sizes, compared = {"Quartile": 4, "Septile": 7, "Decile": 10}, 0
    region = cases.ParentCode.where(cases.GroupSet == "IndSexReg", "all")
    keys = [cases.Test, cases.IndSexRef, cases.GroupSet, region, cases.Polarity, cases.QuantileNm]
    for (*_, polarity, name), rows in cases.groupby(keys):
        rows = rows.dropna(subset="QuantileInGrp")
        sign = -1 if polarity in ("RAG - Low is good", "True") else 1
        ours = quantile_groups(sign * rows.Value.to_numpy(), sizes[name])
        np.testing.assert_array_equal(ours, rows.QuantileInGrp)
        compared += len(rows)
    assert compared == cases.QuantileInGrp.count() == 952


@given(st.lists(st.integers(0, 9), min_size=1, max_size=40), st.booleans(), st.randoms())
def test_groups_rise_with_the_score_in_any_order(scores, weighted, random):
    scores = np.array(scores, float)
    weights = np.arange(1.0, len(scores) + 1) if weighted else None
    groups = quantile_groups(scores, 5, weights)
    assert (pd.Series(groups).groupby(scores).nunique() == 1).all()
    assert (np.diff(groups[np.argsort(scores)]) >= 0).all()
    order = random.sample(range(len(scores)), len(scores))
    shuffled = quantile_groups(scores[order], 5, weights[order] if weighted else None)
    np.testing.assert_array_equal(shuffled, groups[order])
