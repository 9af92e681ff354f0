"""The steps for one block of wards. They meet once, to share the national distribution."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.census.checks import Ledger
from distmort.analyses.census.moves import Move
from distmort.analyses.census.status import divide
from distmort.analyses.census.wards import Plan, Wards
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
    national_total,
    people_in,
    scale_up,
    share_out,
)

FELL_BACK = "no fit was found, so each age is divided as the seed divides it"
LAST_RESORT = "no source had anybody with a class, so the national distribution was used"
SEPARATE = "no joint fit of status was found, so each status was fitted alone"
SHORT = "unemployment could not be brought to its long-run average"


class Fitted(NamedTuple):
    """After section 3: (wards, censuses, sexes, ages), with classes for the `classed`."""

    wards: Wards
    classed: Floats
    classless: Floats
    fell_back: Flags
    ledger: Ledger


class Finished(NamedTuple):
    """`people` is (areas, study years, sexes, ages, classes, statuses).

    `nation` is the `national_total` of each census once everybody has a class.
    """

    wards: Wards
    people: Floats
    faults: dict[str, Flags]
    nation: Ints
    ledger: Ledger


def fit_wards(wards: Wards) -> Fitted:
    """Scale the sample, share out the unclassified and fit age × class (sections 2 and 3)."""
    plan, labels, ledger = wards.plan, wards.plan.labels, Ledger()
    n, ages = len(labels.classes), wards.ages[..., labels.covered]
    tables, rows = wards.sample.shape[:3], ages.shape[2] * ages.shape[3] // wards.sample.shape[2]
    people = ages.reshape(*tables, rows).sum(-1)
    margin = scale_up(wards.sample, people)
    uncounted = _sum(wards.ages[..., ~labels.covered]) + _sum(people * ~wards.sample.any(-1))
    ledger.add("read", labels.years, _sum(wards.ages))
    ledger.add("scale", labels.years, _sum(margin) + uncounted, _sum(wards.sample))

    margin, unclassified = margin[..., :-1], margin[..., -1]
    margin[..., :n] += share_out(unclassified, first_known(margin[..., :n], plan.classed))
    ledger.add("unclassified", labels.years, _sum(margin) + uncounted, _sum(unclassified))

    columns = margin.shape[-1]
    seeds = wards.seeds[wards.seed_of].reshape(-1, rows, columns)
    table, back = fit_classes(
        ages.reshape(-1, rows), margin.reshape(-1, columns), seeds, plan.settings.stopping
    )
    table = table.reshape(*ages.shape, columns)
    back = np.broadcast_to(back.reshape(tables), ages.shape[:3])
    classed, classless = np.zeros((*wards.ages.shape, n)), wards.ages * ~labels.covered
    classed[:, :, :, labels.covered] = table[..., :n]
    classless[..., labels.covered] = table[..., n:].sum(-1)
    ledger.add("fit", labels.years, _sum(classed) + _sum(classless), _sum(ages * back[..., None]))
    ledger.record("fit", FELL_BACK, wards.names, labels.years, labels.sexes, ages.sum(-1) * back)
    return Fitted(wards, classed, classless, back, ledger)


def classed_in(fitted: Fitted) -> Ints:
    """A block's part of the national distribution."""
    return national_total(fitted.classed)


def national_distribution(parts: Sequence[Ints], plan: Plan) -> Floats:
    """The classes of those who have one, as (censuses, sexes, ages, classes)."""
    by_age = np.stack([national_classes(census) for census in people_in(parts)])
    return first_known(by_age, plan.classed[:, :, None])


def finish_wards(fitted: Fitted, national: Floats) -> Finished:
    """Give everybody a class, move to the study years, sum, and fit status (sections 5 to 9)."""
    wards, ledger = fitted.wards, fitted.ledger.copy()
    plan, years = wards.plan, [move.year for move in wards.plan.moves]
    censuses = _give_classes(fitted, national, ledger)
    moved = np.stack([_move(censuses, move, wards, national) for move in plan.moves], axis=1)
    before = _sum(censuses)[:, [move.census for move in plan.moves]]
    ledger.add("move", years, _sum(moved), _sum(moved) - before)

    people = _sum_to_parents(moved, wards.parent_of)
    ledger.add("parent", years, _sum(people))
    back = np.stack(
        [fitted.fell_back[:, m.census : m.census + 1 + m.between].any(1) for m in plan.moves], 1
    )
    back = _sum_to_parents(back.astype(int), wards.parent_of) > 0
    faults = {f"in {'part' if plan.settings.parent else 'this area'}, {FELL_BACK}": back}
    if wards.status is None:
        divided = people[..., None]
        for step in ("status", "long-run"):
            ledger.add(step, years, _sum(divided))
    else:
        divided, faults[SHORT] = _give_statuses(people, wards, ledger)
    return Finished(wards, divided, faults, national_total(censuses), ledger)


def population(finished: Finished) -> pd.DataFrame:
    """A block's rows. Outside working ages there is one status only."""
    wards, plan = finished.wards, finished.wards.plan
    labels, status = plan.labels, wards.status
    groups = long_table(
        wards.codes.to_frame(name="area"),
        pd.DataFrame({"year": [move.year for move in plan.moves]}),
        labels.sexes.to_frame(name="sex"),
    )
    unmoved = {
        f"these are the people of the census: no later ages reach {move.year}": np.array(
            [[other is move] for other in plan.moves]
        )
        for move in plan.moves
        if move.totals is None and not move.between and move.year != labels.years[move.census]
    }
    groups["note"] = join_notes(finished.faults | unmoved, finished.people.shape[:3])
    statuses = pd.Index([ALL], dtype="str") if status is None else status.statuses
    cells = long_table(
        pd.DataFrame({"age": labels.bands.starts}),
        labels.classes.to_frame(name="class"),
        statuses.to_frame(name="status"),
    )
    kept = np.ones(len(cells), bool)
    if status is not None:
        working = cells["age"].isin(labels.bands.starts[status.working])
        kept = (working | (cells["status"] == plan.settings.inactive)).to_numpy()
    counts = finished.people.reshape(len(groups), len(cells))[:, kept]
    return long_table(groups, cells[kept]).assign(count=counts.ravel())


def _sum(counts: Floats) -> Floats:
    """The people in each area and year."""
    return counts.sum(axis=tuple(range(2, counts.ndim)))


def _sum_to_parents(counts: Floats, parent_of: Ints) -> Floats:
    firsts = np.flatnonzero(np.diff(parent_of, prepend=-1))
    return counts if len(firsts) == len(counts) else np.add.reduceat(counts, firsts)


def _give_classes(fitted: Fitted, national: Floats, ledger: Ledger) -> Floats:
    """Each census in turn, so that a later one can draw on those before."""
    wards, labels = fitted.wards, fitted.wards.plan.labels
    people, resort = np.empty_like(fitted.classed), np.empty_like(fitted.classless)
    shape = people[:, 0].shape
    sources = {name: np.broadcast_to(source, shape) for name, source in wards.earlier.items()}
    for i, (year, rules) in enumerate(zip(labels.years, wards.plan.rules, strict=True)):
        people[:, i], resort[:, i] = give_class(
            fitted.classed[:, i], fitted.classless[:, i], rules, sources, national[i]
        )
        sources[str(year)] = people[:, i]
    ledger.add("classless", labels.years, _sum(people), _sum(fitted.classless))
    ledger.record("classless", LAST_RESORT, wards.names, labels.years, labels.sexes, resort.sum(-1))
    return people


def _move(censuses: Floats, move: Move, wards: Wards, national: Floats) -> Floats:
    people = censuses[:, move.census]
    if move.between:
        first, last = wards.plan.labels.years[move.census : move.census + 2]
        return interpolate(people, censuses[:, move.census + 1], (first, last), move.year)
    if move.totals is not None:
        return move_to_ages(people, wards.later[:, move.totals], national[move.census])
    return people


def _give_statuses(people: Floats, wards: Wards, ledger: Ledger) -> tuple[Floats, Flags]:
    """People by status, and the areas and years that fall short of their long-run average."""
    plan, status = wards.plan, wards.status
    assert status is not None
    years = [move.year for move in plan.moves]
    each = [divide(people[:, i], status, i, plan.settings) for i in range(len(years))]
    fitted, corrected, back, short = (np.stack(arrays, 1) for arrays in zip(*each, strict=True))
    adults = people[:, :, :, status.working].sum((3, 4))
    ledger.add("status", years, _sum(fitted), _sum(adults))
    ledger.record("status", SEPARATE, wards.codes, years, plan.labels.sexes, adults * back)
    out_of_work = status.statuses == plan.settings.unemployed
    change = _sum(corrected[..., out_of_work]) - _sum(fitted[..., out_of_work])
    ledger.add("long-run", years, _sum(corrected), change)
    short = np.where(short > 1e-6, short, 0)[..., None]
    ledger.record("long-run", SHORT, wards.codes, years, pd.Index([ALL], dtype="str"), short)
    return corrected, short > 0
