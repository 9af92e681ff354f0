"""The tables that check a run: totals step by step with the fallbacks, and the comparison."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from distmort.analyses.census.labels import check_shares, common_bands, only_classes, years_of
from distmort.analyses.census.study_years import YearMove
from distmort.analyses.census.wards import CensusPlan
from distmort.analyses.shared.margins import ALL, age_labels, latest_by, overlap, with_bands
from distmort.core.labelled_array import LabelledArray, long_table
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints, ratio
from distmort.methods.bands import Bands
from distmort.methods.census import national_total, people_in


@dataclass(frozen=True, eq=False)
class StepLog:
    """A block's `totals` of people after each step, and the areas `listed` for a fallback."""

    totals: dict[tuple[str, int], Ints] = field(default_factory=dict)
    listed: list[pd.DataFrame] = field(default_factory=list)

    def copy(self) -> "StepLog":
        """A log to go on with, since a task must leave its inputs as they were."""
        return StepLog(dict(self.totals), list(self.listed))

    def add(
        self, step: str, years: Sequence[int], people: Floats, affected: Floats | float = 0
    ) -> None:
        """Record the people (areas, years) after a step, and those whom it affected."""
        sums = national_total(np.stack(np.broadcast_arrays(people, affected), axis=-1))
        self.totals.update({(step, year): pair for year, pair in zip(years, sums, strict=True)})

    def record(
        self,
        step: str,
        note: str,
        areas: pd.Index,
        years: Sequence[int],
        sexes: pd.Index,
        affected: Floats,
    ) -> None:
        """List every area, year and sex in which anybody was `affected` by a fallback."""
        area, year, sex = np.nonzero(affected)
        keys = {"year": np.asarray(years)[year], "area": areas[area], "sex": sexes[sex]}
        rows = {"step": step, **keys, "affected": affected[area, year, sex], "note": note}
        self.listed.append(pd.DataFrame(rows))


def step_totals(
    logs: Sequence[StepLog], plan: CensusPlan, comparison: pd.DataFrame | None
) -> pd.DataFrame:
    """A row for each step and year, and then one for each area that fell back."""
    rows = []
    for step, year in logs[0].totals:
        people, affected = people_in([log.totals[step, year] for log in logs]).round(6)
        rows.append((step, year, people, affected, _note(step, year, plan)))
        if (step, year) == ("classless", plan.labels.years[-1]):
            rows += [_agreement(y, n, comparison) for name, y, n, _, _ in rows if name == step]
    totals = pd.DataFrame(rows, columns=["step", "year", "people", "affected", "note"])
    listed = pd.concat([table for log in logs for table in log.listed])
    order = {step: position for position, step in enumerate(totals["step"])}
    listed = listed.assign(order=listed["step"].map(order)).sort_values(
        ["order", "year", "area", "sex"]
    )
    return pd.concat([totals, listed], ignore_index=True)


def compare(
    totals: Sequence[Ints], reference: LabelledArray, in_shares: bool, plan: CensusPlan
) -> pd.DataFrame:
    """The nation's classes at each census beside the reference's, in the bands that both have."""
    labels, ours, sexes = plan.labels, people_in(totals), plan.labels.sexes
    if in_shares:
        check_shares(reference, "class")
    reference = only_classes(reference, labels.classes, labels, complete=True)
    if "sex" not in reference or list(sexes) == [ALL]:
        reference, sexes = reference.without("sex"), pd.Index([ALL], dtype="str")
        ours = ours.sum(1, keepdims=True)
    bands = theirs = Bands(labels.bands.starts[:1], labels.bands.end)
    if "age" in reference:
        reference, theirs = with_bands(reference)
        bands = common_bands(labels.bands, theirs, reference.where)
    axes = {"year": reference.labels.get("year", pd.Index([])), "sex": sexes}
    counts = reference.array(axes | {"age": age_labels(theirs), "class": labels.classes})
    dates = latest_by(years_of(reference), labels.years)
    counts = overlap(bands, theirs) @ counts[dates]
    ours = overlap(bands, labels.bands) @ ours
    if not counts.any():
        raise InputError(f"{reference.where} has nobody of the census's ages. Check its counts.")
    share, expected = (ratio(n, n.sum(-1, keepdims=True)).ravel() for n in (ours, counts))
    return long_table(
        pd.DataFrame({"year": labels.years}),
        sexes.to_frame(name="sex"),
        pd.DataFrame({"age": bands.starts}),
        labels.classes.to_frame(name="class"),
    ).assign(count=ours.ravel(), share=share, reference=expected, difference=share - expected)


def _agreement(
    year: int, people: float, comparison: pd.DataFrame | None
) -> tuple[str, int, float, float, str]:
    """The row of the comparison: how many would have to change class to match the reference."""
    if comparison is None:
        return "reference", year, people, 0, "skipped: no reference to compare with"
    rows = comparison[comparison["year"] == year]
    band = rows.groupby(["sex", "age"])["count"].transform("sum")
    return "reference", year, people, (band * rows["difference"].abs()).sum() / 2, ""


def _note(step: str, year: int, plan: CensusPlan) -> str:
    """Why a step was skipped or done without one of its inputs."""
    given, labels = plan.given, plan.labels
    if step == "move":
        return _note_on_move(next(move for move in plan.moves if move.year == year), plan)
    statuses = {"status_by_age", "status_by_class"} & given
    all_classed = labels.classless.empty and labels.covered.all()
    lacking = [
        ("unclassified", labels.unclassified.empty, "skipped: no label is unclassified"),
        ("fit", "seed" not in given, "no seed: age and class are taken as independent"),
        ("classless", all_classed, "skipped: nobody is classless"),
        ("classless", "rules" not in given, "no rules: distmort's own defaults were used"),
        ("parent", not plan.options.parent, "skipped: no parent to sum to"),
        ("status", not statuses, "skipped: no status_by_age or status_by_class"),
        ("status", "status_by_class" not in given, "no status_by_class: status follows age alone"),
        ("status", "status_by_age" not in given, "no status_by_age: status follows class alone"),
        ("long-run", not statuses, "skipped: there are no statuses to correct"),
        ("long-run", "long_run_unemployed" not in given, "skipped: no long_run_unemployed"),
    ]
    return next((note for name, true, note in lacking if name == step and true), "")


def _note_on_move(move: YearMove, plan: CensusPlan) -> str:
    if move.between or move.totals is not None:
        return ""
    if move.year == plan.labels.years[move.census]:
        return "skipped: the study year is that of the census"
    return f"skipped: no later census or later_ages reach {move.year}"


def blank_unknown_years(table: pd.DataFrame) -> pd.DataFrame:
    """The table with a blank for the year of a census that has none."""
    return table.assign(year=table["year"].astype("Int64").mask(table["year"] == 0))
