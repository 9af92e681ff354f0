"""No withheld count can be worked out from the totals and parts that a report shows."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

from distmort.report import write_report
from distmort.report.atlas import Atlas
from distmort.report.differencing import Counted, to_withhold
from distmort.report.result import open_result

AREAS = pd.DataFrame({"area": list("abcdefghi"), "region": list("NNNSSSSWW")})
GROUPINGS = [
    ["area", "sex", "year"],
    ["area", "sex"],
    ["area", "year"],
    ["area"],
    ["region", "sex", "year"],
    ["region"],
]


def counts(seed):
    rng = np.random.default_rng(seed)
    keys = {"area": AREAS.area, "sex": ["female", "male"], "year": [2017, 2018, 2019]}
    rows = pd.MultiIndex.from_product(keys.values(), names=keys).to_frame(index=False).merge(AREAS)
    return rows.assign(deaths=rng.poisson(np.repeat(rng.lognormal(2, 1.2, 9), 6)).astype(float))


def study(rows, groupings):
    """Tables of the counts, and for each of their rows, the counts that it adds up."""
    groupings = [*groupings, ["sex", "year"]]
    tables = [rows.groupby(by, as_index=False).deaths.sum() for by in groupings]
    members = [pd.get_dummies(rows.groupby(by).ngroup()).T.to_numpy(float) for by in groupings]
    return tables, np.concatenate(members)


def solvable(members, deaths, hidden):
    """The small counts that a reader can find, knowing that no count is below zero."""
    known = {"A_eq": members[~hidden], "b_eq": deaths[~hidden]}
    return [
        row
        for row in np.flatnonzero((deaths > 0) & (deaths < 5))
        if not any(
            (end := linprog(way * members[row], **known).fun) is None
            or abs(way * end - deaths[row]) > 0.99
            for way in (-1, 1)
        )
    ]


@pytest.mark.parametrize("seed", range(6))
def test_linear_programming_finds_no_small_count(seed):
    tables, members = study(counts(seed), [GROUPINGS[seed], GROUPINGS[(seed + 3) % 6]])
    hidden = np.concatenate(to_withhold([Counted(t, {}) for t in tables], Atlas(AREAS), 5))
    assert solvable(members, pd.concat(tables).deaths.to_numpy(), hidden) == []


def test_the_same_attack_succeeds_if_only_small_counts_go():
    tables, members = study(counts(0), [GROUPINGS[0], GROUPINGS[4]])
    deaths = pd.concat(tables).deaths.to_numpy()
    assert solvable(members, deaths, (deaths > 0) & (deaths < 5))


def withheld(*tables):
    given = [Counted(pd.DataFrame(columns), options) for columns, options in tables]
    return [rows.nonzero()[0].tolist() for rows in to_withhold(given, Atlas(AREAS), 5)]


def test_only_the_smallest_other_count_of_a_true_sum_goes():
    """The nation's total is always taken to be known, and a region's if the study has it."""
    areas = {"area": list("abcde"), "deaths": [2, 30, 9, 6, 40]}, {}
    assert withheld(areas, ({"region": ["N", "S"], "deaths": [41, 46]}, {})) == [[0, 2], []]
    assert withheld(areas, ({"region": ["N", "S"], "deaths": [77, 88]}, {})) == [[0, 3], []]


def test_a_blank_may_be_zero_so_two_that_add_up_to_two_are_not_known():
    areas = {"area": list("abcd"), "deaths": [1, 1, 20, 0]}, {}
    assert withheld(areas, ({"sex": ["female", "male"], "deaths": [22, 0]}, {})) == [[0, 1, 3], []]


@pytest.mark.parametrize(
    "pooled",
    [
        ({"period": ["2018-2019"], "deaths": [23]}, {}),
        ({"deaths": [23]}, {"years": ["2018-2019"]}),
        ({"sex": ["female", "male"], "deaths": [23, 50]}, {"years": ["2018", "2019"]}),
    ],
)
def test_pooled_years_are_a_total_of_their_own_years(pooled):
    years = {"year": [2017, 2018, 2019], "deaths": [6, 3, 20]}, {"sex": "female"}
    assert withheld(years, pooled) == [[1, 2], []]


def test_a_total_in_the_same_table_and_repeated_rows_are_seen():
    causes = {"cause": ["all", "cancer", "flu", "other"], "deaths": [32, 20, 3, 9]}
    assert withheld((causes, {})) == [[2, 3]]
    twice = {"area": list("abcabc"), "scenario": list("xxxyyy"), "deaths": [2, 9, 20] * 2}
    assert withheld((twice, {}), ({"deaths": [31]}, {})) == [[0, 1, 3, 4], []]


def test_the_page_holds_no_withheld_figure_and_no_curve_from_counts(
    awkward, awkward_page, tmp_path, page_at
):
    write_report(awkward, tmp_path / "public.html", threshold=5)
    public = page_at(tmp_path / "public.html")
    assert public.faults == []
    (life, *_) = public.explorer.series("Life expectancy by area")
    notes = np.array(life["notes"])[public.explorer.numbers(life["note"]).astype(int)]
    shown = " ".join(notes[public.explorer.figures(life).value.notna()])
    assert "behind this figure are withheld" in shown and "withheld:" not in shown
    towns = next(s for s in open_result(awkward, 5).sections if s.name == "town_rates")
    blank = towns.table("rates").query("deaths.isna()").area.tolist()
    assert set(blank) >= set(towns.undisclosed("rates").query("0 < deaths < 5").area) != set()
    for page, is_blank in ((awkward_page, False), (public, True)):
        data = page.explorer
        found = data.series("Death rates by area (town_rates)")
        assert len(found) == 3
        for series in found:
            assert data.figures(series).loc[blank].isna().all(axis=None) == is_blank
        assert any(series["ages"] for series in data.series()) != is_blank
