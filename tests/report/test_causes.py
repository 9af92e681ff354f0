"""The chapter of `causes`, its figure, and what a threshold withholds from its tables."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import null_space

from distmort.report import plot_gap_by_cause, withhold
from distmort.report.chapters import chapter_of
from distmort.report.result import open_result


@given(st.integers(0, 10_000), st.integers(1, 6), st.integers(2, 5))
def test_no_withheld_count_follows_from_the_totals(seed, areas, causes):
    rng = np.random.default_rng(seed)
    keys = [["female", "male"], range(areas), [f"cause {c}" for c in range(causes)]]
    table = pd.MultiIndex.from_product(keys, names=["sex", "ward", "cause"]).to_frame(index=False)
    table["deaths"] = rng.poisson(rng.choice([1, 8, 40, 90], len(table))).astype(float)
    shown = withhold(table.assign(asmr=table.deaths * 3), 5)
    hidden = shown.deaths.isna()
    assert hidden[table.deaths.between(1, 4)].all() and shown.asmr.isna().equals(hidden)
    assert (
        shown.note.str.contains("withheld").equals(hidden) if hidden.any() else "note" not in shown
    )
    totals = [["sex", "ward"], *[["sex", "cause"]] * (areas > 1)]
    sums = np.vstack([pd.get_dummies(table.groupby(own).ngroup()).T for own in totals])
    freedom = null_space(sums[:, hidden].astype(float)) if hidden.any() else np.zeros((0, 0))
    assert (np.abs(freedom).sum(axis=1) > 1e-9).all()


def test_a_threshold_takes_no_more_than_it_needs():
    deaths = [2, 30, 90, 20, 40, 80, 70, 60, 50]
    table = pd.DataFrame({"area": np.repeat(list("ABC"), 3), "cause": list("xyz") * 3})
    assert withhold(table.assign(deaths=deaths), 5).deaths.dropna().tolist() == [90, 80, 70, 60, 50]


def test_a_gap_is_withheld_for_either_groups_small_count(demo):
    gap = pd.read_parquet(demo / "current/causes/gap.parquet")
    shown, counts = withhold(gap, 5), gap[["deaths_first", "deaths_second"]]
    small = ((counts > 0) & (counts < 5)).any(axis=1)
    assert small.any() and shown.loc[small, "deaths_first":"contribution_upper"].isna().all(
        axis=None
    )
    assert shown.contribution.notna().any() and shown[["sex", "cause", "age"]].equals(
        gap[["sex", "cause", "age"]]
    )


def test_the_demos_chapter_and_its_bars_give_the_gap(demo):
    section = next(each for each in open_result(demo).sections if each.name == "causes")
    gaps = section.table("gap_by_cause").groupby("sex").gap.first()
    chapter = chapter_of(section)
    row = section.table("gap_by_cause").query("sex == 'female'").iloc[0]
    said = f"{row.gap:.1f} years higher ({row.gap_lower:.1f} to {row.gap_upper:.1f}) for females"
    assert said in chapter.finding
    assert chapter.pictures[0].title == "The gap by age and cause"
    axes = plot_gap_by_cause(section.table("gap")).axes
    assert [sum(bar.get_height() for bar in ax.patches) for ax in axes] == pytest.approx(
        gaps.tolist()
    )
