"""Margins and seed as arrays, with a row for each group."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from math import prod

import numpy as np
import pandas as pd

from distmort.analyses.ipf.inputs import STACKED, IpfColumns
from distmort.analyses.shared.margins import TOTAL, block_of, counted_twice, with_areas
from distmort.core.keys import describe, number_rows
from distmort.core.labelled_array import Axes, LabelledArray, as_text, in_order
from distmort.core.sexes import BOTH_SEXES
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats, Ints
from distmort.methods.ipf import Stopping, disagreement, reconcile, totals

_MOST_CELLS = 2_000_000_000


@dataclass(frozen=True, eq=False)
class GroupMargins:
    """The tables to fit: for each group a row of `keys`, its `margins`, and one of the `seeds`.

    `gap` is how far its margins were from agreeing. Its entry in `disagreements` is the note that
    stands in for a fit, or empty. `unconstrained` names the dimensions that only the seed has.
    """

    keys: pd.DataFrame
    dimensions: list[pd.DataFrame]
    margins: list[Floats]
    seeds: Floats
    seed_of: Ints
    gap: Floats
    rescaled: Flags
    disagreements: np.ndarray
    unconstrained: str

    def block(self, block: int, blocks: int) -> "GroupMargins":
        """A run of the groups, with only the seeds that they use."""
        rows = block_of(len(self.keys), block, blocks)
        used, seed_of = np.unique(self.seed_of[rows], return_inverse=True)
        return replace(
            self,
            keys=self.keys.iloc[rows],
            margins=[margin[rows] for margin in self.margins],
            seeds=self.seeds[used],
            seed_of=seed_of,
            gap=self.gap[rows],
            rescaled=self.rescaled[rows],
            disagreements=self.disagreements[rows],
        )


def match_margins(
    tables: Sequence[LabelledArray],
    seed: LabelledArray | None,
    areas: pd.DataFrame | None,
    columns: IpfColumns,
    stopping: Stopping,
    rescale: bool,
    need_fit: bool,
) -> GroupMargins:
    """Each group's margins and seed. If a fit is needed and no group can have one, say why."""
    margins = [
        with_areas(margin, areas, columns.from_areas)
        for table in tables
        for margin in _unstack(table, list(columns.dimensions))
    ]
    keys, groups = _groups(margins, columns)
    labels = _labels_of_groups(margins, groups, len(keys), columns)
    axes = _axes(margins, seed, [name for name in columns.dimensions if name not in labels])
    _check_size(len(keys), axes)
    counts = [m.stack(group, len(keys), axes) for m, group in zip(margins, groups, strict=True)]
    for margin in margins:
        _refuse_totals(margin, columns.keys)
    units = pd.DataFrame({name: as_text(keys[name]) for name in keys} | labels, keys.index)
    seeds, seed_of = _seeds(seed, areas, units, axes, counts, columns)

    gap, apart = disagreement(counts, stopping)
    notes = np.full(len(keys), "", object)
    given, failed = counts, apart
    if rescale:
        which = apart.reshape(-1, *[1] * len(axes))
        counts = [
            np.where(which, new, old) for new, old in zip(reconcile(given), given, strict=True)
        ]
        failed = disagreement(counts, stopping)[1]
    notes[failed] = _disagreements(margins, [m[failed] for m in given], gap[failed], rescale)
    if need_fit and failed.all():
        raise _nothing_agrees(keys, gap, notes)

    types = columns.dimensions
    keys = keys.assign(
        **{name: units[name].astype(types[name]) for name in labels if name in types}
    )
    dimensions = [known.astype(types[name]).to_frame(name=name) for name, known in axes.items()]
    free = " or ".join(name for name in axes if not any(name in margin for margin in margins))
    return GroupMargins(keys, dimensions, counts, seeds, seed_of, gap, apart, notes, free)


def _unstack(table: LabelledArray, dimensions: list[str]) -> Iterator[LabelledArray]:
    """The margins that a table holds: itself, or one for each of its variables that is fitted."""
    if not all(name in table for name in STACKED):
        yield table
        return
    variables = [name for name in dimensions if name in table.labels["variable"]]
    if not variables:
        raise InputError(
            f"{table.where} has none of the dimensions {listing(dimensions)}. "
            + choices("", table.labels["variable"])
        )
    for name in variables:
        one = table.only("variable", [name]).without("variable")
        one = one.relabel(name, one.labels["category"], source="category").without("category")
        yield replace(one, where=f"{name} of {table.where}")


def _groups(
    margins: Sequence[LabelledArray], columns: IpfColumns
) -> tuple[pd.DataFrame, list[Ints]]:
    """The groups that any margin has, in order, and the one that each row belongs to."""
    by = list(columns.keys)
    for margin in margins:
        if lacking := [name for name in by if name not in margin]:
            raise InputError(
                f'{margin.where} has no column "{lacking[0]}", so it cannot be fitted by that. '
                "Give every margin for each group."
            )
    own = [margin.groups(by) for margin in margins]
    every = pd.concat([keys for _, keys in own], ignore_index=True).astype(columns.keys)
    numbers, keys = number_rows(every, by)
    by_margin = np.split(numbers, np.cumsum([len(keys) for _, keys in own])[:-1])
    return keys, [found[rows] for found, (rows, _) in zip(by_margin, own, strict=True)]


def _labels_of_groups(
    margins: Sequence[LabelledArray], groups: Sequence[Ints], size: int, columns: IpfColumns
) -> dict[str, np.ndarray]:
    """Columns such as a name or a region, which describe a group and do not divide it."""
    labels = {}
    for name in dict.fromkeys(name for margin in margins for name in margin.labels):
        if name in columns.keys:
            continue
        holders = [(m, group) for m, group in zip(margins, groups, strict=True) if name in m]
        known = in_order(np.concatenate([m.labels[name] for m, _ in holders]), name)
        codes = [(known.get_indexer(m.labels[name])[m.codes[name]], group) for m, group in holders]
        own = np.full(size, -1)
        for code, group in codes:
            own[group] = code
        if own.min() >= 0 and all((own[group] == code).all() for code, group in codes):
            labels[name] = np.asarray(known[own])
    return labels


def _axes(
    margins: Sequence[LabelledArray], seed: LabelledArray | None, names: Sequence[str]
) -> Axes:
    """Each dimension's categories: those of the margins, or of the seed if it alone has it."""
    axes = {}
    for name in names:
        holders = [m for m in margins if name in m] or [s for s in [seed] if s and name in s]
        if not holders:
            raise InputError(f'No margin has "{name}". Check the names in "dimensions".')
        axes[name] = in_order(np.concatenate([table.labels[name] for table in holders]), name)
    return axes


def _check_size(groups: int, axes: Axes) -> None:
    sizes = {name: len(labels) for name, labels in axes.items()}
    if groups * prod(sizes.values()) > _MOST_CELLS:
        shape = " × ".join(f"{size:,} {name}" for name, size in sizes.items())
        raise InputError(
            f"{groups:,} tables of {shape} are too many cells to fit. Name fewer "
            '"dimensions", or put the columns that tell areas apart in "by".'
        )


def _refuse_totals(margin: LabelledArray, keys: Collection[str]) -> None:
    """Refuse a total beside its parts: left in every margin, it would double people unseen."""
    for name, labels in margin.labels.items():
        for label in [] if name in keys else labels.tolist():
            if TOTAL.match(label) or (name == "sex" and label.casefold() in BOTH_SEXES):
                total = margin.values[margin.rows(name, [label])].sum()
                if total and np.isclose(2 * total, margin.values.sum(), rtol=0.01):
                    raise counted_twice(margin.where, f'{name} "{label}"', "its parts")


def _seeds(
    seed: LabelledArray | None,
    areas: pd.DataFrame | None,
    units: pd.DataFrame,
    axes: Axes,
    counts: Sequence[Floats],
    columns: IpfColumns,
) -> tuple[Floats, Ints]:
    """The distinct seeds, and each group's."""
    if seed is None:
        return np.ones((1,) * (1 + len(axes))), np.zeros(len(units), np.intp)
    for name in columns.from_areas:
        if name in seed and name not in units:
            raise InputError(
                f"{seed.where} is by {name}, but not every group lies in one {name}. "
                f'Put "area" or "{name}" in by.'
            )
    for axis, (name, labels) in enumerate(axes.items(), 1):
        if name not in seed:
            continue
        for position in np.flatnonzero(~labels.isin(seed.labels[name])):
            if any(m.shape[axis] == len(labels) and m.take(position, axis).any() for m in counts):
                raise InputError(
                    f'{seed.where} has no {name} "{labels[position]}", though the margins have '
                    f"people in it. {choices(labels[position], seed.labels[name])}"
                )
        seed = seed.only(name, labels)
    seed = with_areas(seed, areas, [name for name in columns.from_areas if name in columns.keys])
    return seed.look_up(units, axes)


def _disagreements(
    margins: Sequence[LabelledArray], counts: Sequence[Floats], gaps: Floats, rescale: bool
) -> list[str]:
    """A note for each group, with its gap and each margin's total."""
    fix = "one is empty where another has people" if rescale else 'correct them or give "rescale"'
    sums = np.stack([totals(margin).ravel() for margin in counts], axis=1)
    return [
        f"the margins disagree by {gap:,.10g} ("
        + ", ".join(f"{m.where} totals {n:,.10g}" for m, n in zip(margins, row, strict=True))
        + f"): {fix}"
        for gap, row in zip(gaps, sums, strict=True)
    ]


def _nothing_agrees(keys: pd.DataFrame, gap: Floats, notes: np.ndarray) -> InputError:
    worst = int(np.argmax(gap))
    place = f" For {describe(keys.iloc[worst])}" if len(keys.columns) else " Here"
    return InputError(
        f"No table can be fitted.{place} {notes[worst]}. The table convergence lists every gap."
    )
