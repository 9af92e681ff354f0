"""The people of one block of wards by class, in the study years, and by employment status."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.census.checks import StepLog
from distmort.analyses.census.status import divide
from distmort.analyses.census.study_years import YearMove
from distmort.analyses.census.wards import CensusPlan, Wards
from distmort.analyses.shared.margins import ALL
from distmort.analyses.shared.table import join_notes
from distmort.core.labelled_array import long_table
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.census import (
    first_known,
    fit_classes,
    give_class,
    interpolate,
    move_to_ages,
    national_classes,
    people_in,
    share_out,
)

FELL_BACK = "no fit was found, so each age is divided as the seed divides it"
LAST_RESORT = "no source had anybody with a class, so the national distribution was used"
SEPARATE = "no joint fit of status was found, so each status was fitted alone"
SHORT = "unemployment could not be brought to its long-run average"


class FittedWards(NamedTuple):
    """A block's people as (wards, censuses, sexes, ages), and by class for the `classed`."""

    wards: Wards
    classed: Floats
    classless: Floats
    fell_back: Flags
    log: StepLog


class People(NamedTuple):
    """A block's `counts` as (areas, years, sexes, ages, classes), with statuses last once divided.

    Each of the `faults` is a note, and the areas, years and sexes that it is true of.
    """

    wards: Wards
    counts: Floats
    faults: dict[str, Flags]
    log: StepLog


def fit_age_by_class(wards: Wards) -> FittedWards:
    """Scale the sample, share out the unclassified and fit age × class (sections 2 and 3)."""
    plan, labels, log = wards.plan, wards.plan.labels, StepLog()
    n, ages = len(labels.classes), wards.ages[..., labels.covered]
    shape, per_table = (
        wards.sample.shape[:3],
        ages.shape[2] * ages.shape[3] // wards.sample.shape[2],
    )
    people = ages.reshape(*shape, per_table).sum(-1)
    margin = share_out(people, wards.sample)
    uncounted = _sum(wards.ages[..., ~labels.covered]) + _sum(people * ~wards.sample.any(-1))
    log.add("read", labels.years, _sum(wards.ages))
    log.add("scale", labels.years, _sum(margin) + uncounted, _sum(wards.sample))

    margin, unclassified = margin[..., :-1], margin[..., -1]
    margin[..., :n] += share_out(unclassified, first_known(margin[..., :n], plan.classed))
    log.add("unclassified", labels.years, _sum(margin) + uncounted, _sum(unclassified))

    columns = margin.shape[-1]
    seeds = wards.seeds[wards.seed_of].reshape(-1, per_table, columns)
    table, back = fit_classes(
        ages.reshape(-1, per_table), margin.reshape(-1, columns), seeds, plan.options.stopping
    )
    table = table.reshape(*ages.shape, columns)
    back = np.broadcast_to(back.reshape(shape), ages.shape[:3])
    classed, classless = np.zeros((*wards.ages.shape, n)), wards.ages * ~labels.covered
    classed[:, :, :, labels.covered] = table[..., :n]
    classless[..., labels.covered] = table[..., n:].sum(-1)
    log.add("fit", labels.years, _sum(classed) + _sum(classless), _sum(ages * back[..., None]))
    log.record("fit", FELL_BACK, wards.names, labels.years, labels.sexes, ages.sum(-1) * back)
    return FittedWards(wards, classed, classless, back, log)


def national_distribution(totals: Sequence[Ints], plan: CensusPlan) -> Floats:
    """The class shares of all those who have one, as (censuses, sexes, ages, classes)."""
    by_age = np.stack([national_classes(census) for census in people_in(totals)])
    return first_known(by_age, plan.classed[:, :, None])


def give_classes(fitted: FittedWards, national: Floats) -> People:
    """Give the classless a class, census by census, so that each can draw on those before."""
    wards, labels, log = fitted.wards, fitted.wards.plan.labels, fitted.log.copy()
    people, resort = np.empty_like(fitted.classed), np.empty_like(fitted.classless)
    shape = people[:, 0].shape
    sources = {name: np.broadcast_to(source, shape) for name, source in wards.earlier.items()}
    for i, (year, rules) in enumerate(zip(labels.years, wards.plan.rules, strict=True)):
        people[:, i], resort[:, i] = give_class(
            fitted.classed[:, i], fitted.classless[:, i], rules, sources, national[i]
        )
        sources[str(year)] = people[:, i]
    log.add("classless", labels.years, _sum(people), _sum(fitted.classless))
    log.record("classless", LAST_RESORT, wards.names, labels.years, labels.sexes, resort.sum(-1))
    return People(wards, people, {FELL_BACK: fitted.fell_back}, log)


def move_to_study_years(censuses: People, national: Floats) -> People:
    """Move the people of the censuses to the study years, and sum the wards to their parents."""
    wards, plan, log = censuses.wards, censuses.wards.plan, censuses.log.copy()
    moved = np.stack([_move(censuses.counts, move, wards, national) for move in plan.moves], axis=1)
    before = _sum(censuses.counts)[:, [move.census for move in plan.moves]]
    log.add("move", plan.study_years, _sum(moved), _sum(moved) - before)
    people = _sum_to_parents(moved, wards.parent_of)
    log.add("parent", plan.study_years, _sum(people))
    back = censuses.faults[FELL_BACK]
    back = np.stack([back[:, m.census : m.census + 1 + m.between].any(1) for m in plan.moves], 1)
    back = _sum_to_parents(back.astype(int), wards.parent_of) > 0
    note = f"in {'part' if plan.options.parent else 'this area'}, {FELL_BACK}"
    return People(wards, people, {note: back}, log)


def divide_by_status(block: People) -> People:
    """Fit employment status, and bring unemployment to its long-run average (section 9)."""
    wards, people, log = block.wards, block.counts, block.log.copy()
    plan, status, years = wards.plan, wards.status, wards.plan.study_years
    if status is None:
        for step in ("status", "long-run"):
            log.add(step, years, _sum(people[..., None]))
        return People(wards, people[..., None], block.faults, log)
    each = [divide(people[:, i], status, i, plan.options) for i in range(len(years))]
    fitted, corrected, back, short = (np.stack(arrays, 1) for arrays in zip(*each, strict=True))
    adults = people[:, :, :, status.working].sum((3, 4))
    log.add("status", years, _sum(fitted), _sum(adults))
    log.record("status", SEPARATE, wards.codes, years, plan.labels.sexes, adults * back)
    out_of_work = status.statuses == plan.options.unemployed
    change = _sum(corrected[..., out_of_work]) - _sum(fitted[..., out_of_work])
    log.add("long-run", years, _sum(corrected), change)
    short = np.where(short > 1e-6, short, 0)[..., None]
    log.record("long-run", SHORT, wards.codes, years, pd.Index([ALL], dtype="str"), short)
    return People(wards, corrected, block.faults | {SHORT: short > 0}, log)


def rows(block: People) -> pd.DataFrame:
    """A block's rows of the table "population". Outside working ages there is one status only."""
    wards, plan = block.wards, block.wards.plan
    labels, status = plan.labels, wards.status
    groups = long_table(
        wards.codes.to_frame(name="area"),
        pd.DataFrame({"year": plan.study_years}),
        labels.sexes.to_frame(name="sex"),
    )
    unmoved = {
        f"these are the people of the census: no later ages reach {move.year}": np.array(
            [[other is move] for other in plan.moves]
        )
        for move in plan.moves
        if move.totals is None and not move.between and move.year != labels.years[move.census]
    }
    groups["note"] = join_notes(block.faults | unmoved, block.counts.shape[:3])
    statuses = pd.Index([ALL], dtype="str") if status is None else status.statuses
    cells = long_table(
        pd.DataFrame({"age": labels.bands.starts}),
        labels.classes.to_frame(name="class"),
        statuses.to_frame(name="status"),
    )
    kept = np.ones(len(cells), bool)
    if status is not None:
        working = cells["age"].isin(labels.bands.starts[status.working])
        kept = (working | (cells["status"] == plan.options.inactive)).to_numpy()
    counts = block.counts.reshape(len(groups), len(cells))[:, kept]
    return long_table(groups, cells[kept]).assign(count=counts.ravel())


def _sum(counts: Floats) -> Floats:
    """The people in each area and year."""
    return counts.sum(axis=tuple(range(2, counts.ndim)))


def _sum_to_parents(counts: Floats, parent_of: Ints) -> Floats:
    firsts = np.flatnonzero(np.diff(parent_of, prepend=-1))
    return counts if len(firsts) == len(counts) else np.add.reduceat(counts, firsts)


def _move(censuses: Floats, move: YearMove, wards: Wards, national: Floats) -> Floats:
    people = censuses[:, move.census]
    if move.between:
        first, last = wards.plan.labels.years[move.census : move.census + 2]
        return interpolate(people, censuses[:, move.census + 1], (first, last), move.year)
    if move.totals is not None:
        return move_to_ages(people, wards.later[:, move.totals], national[move.census])
    return people
