"""The sexes, ages, classes and years of a census, and other tables brought into line with them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.census.inputs import Settings
from distmort.analyses.shared.margins import ALL, TOTAL, age_labels, overlap, with_bands
from distmort.core.labelled_array import LabelledArray
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands

_UNCLASSIFIED = ("unclassified", "not classified", "not_classified")
_CLASSLESS = ("classless", "retired", "army")


@dataclass(frozen=True, eq=False)
class Labels:
    """What the axes of the arrays stand for. `years` is [0] for a census with no date.

    `covered` marks the bands that the class margin counts.
    """

    years: list[int]
    sexes: pd.Index
    bands: Bands
    covered: Flags
    classes: pd.Index
    classless: pd.Index
    unclassified: pd.Index

    @property
    def fitted(self) -> pd.Index:
        """The columns of the age × class table: the classes, then the classless."""
        return self.classes.append(self.classless)


def sort_classes(margin: LabelledArray, settings: Settings) -> tuple[LabelledArray, list[pd.Index]]:
    """The margin with only the wanted labels; and its classes, classless and unclassified."""
    named = [*settings.classes, *(settings.classless or []), *(settings.unclassified or [])]
    if twice := [name for name in named if named.count(name) > 1]:
        raise InputError(
            f'"{twice[0]}" is in more than one of classes, classless and unclassified. Keep one.'
        )
    margin = by_code(margin, named)
    known = margin.labels["class"]
    for name in named:
        if name not in known:
            raise InputError(f'{margin.where} has no class "{name}". {choices(name, known)}')

    def chosen(given: list[str] | None, usual: Sequence[str]) -> pd.Index:
        if given is None:
            return known[known.str.casefold().isin(usual) & ~known.isin(named)]
        return pd.Index(given, dtype="str")

    classless = chosen(settings.classless, _CLASSLESS)
    unclassified = chosen(settings.unclassified, _UNCLASSIFIED)
    rest = known[~known.isin([*classless, *unclassified])]
    classes = pd.Index(settings.classes, dtype="str") if settings.classes else rest
    _refuse_nesting(classes, margin.where)
    margin = margin.keep(margin.rows("class", [*classes, *classless, *unclassified]))
    if not margin.values[margin.rows("class", classes)].any():
        raise InputError(f"Nobody in {margin.where} has a class. Check its counts and labels.")
    return margin, [classes, classless, unclassified]


def by_code(cells: LabelledArray, names: Sequence[str]) -> LabelledArray:
    """Shorten a class such as "1.1 Large employers" to its code, if that is among `names`."""
    labels = cells.labels["class"]
    codes = [_code(label) for label in labels]
    for name in names:
        if name not in labels and codes.count(name) > 1:
            meant = [label for label, code in zip(labels, codes, strict=True) if code == name]
            raise InputError(f'Class "{name}" could be {listing(meant)}. Give the whole label.')
    short = [
        code if code in names and code not in labels and label not in names else label
        for label, code in zip(labels, codes, strict=True)
    ]
    return cells.relabel("class", short)


def only_classes(
    cells: LabelledArray, wanted: pd.Index, labels: Labels, complete: bool
) -> LabelledArray:
    """A table of distributions without the classless and unclassified that are not `wanted`.

    If it must be `complete`, it has every wanted class.
    """
    cells = by_code(cells, list(labels.fitted))
    known = cells.labels["class"]
    if complete and len(lacking := wanted[~wanted.isin(known)]):
        raise InputError(
            f'{cells.where} has no class "{lacking[0]}", which the class margin has. '
            + choices(lacking[0], known)
        )
    spare = known.isin([*labels.classless, *labels.unclassified])
    spare |= known.str.casefold().isin([*_CLASSLESS, *_UNCLASSIFIED])
    return cells.keep(cells.rows("class", known[known.isin(wanted) | ~spare]))


def years_of(cells: LabelledArray) -> list[int]:
    """A table's years in order; [0] if it has none."""
    if "year" not in cells:
        return [0]
    for year in cells.labels["year"]:
        if not year.isdecimal():
            raise InputError(f'{cells.where} has year "{year}". Write one year, such as 1991.')
    return [int(year) for year in cells.labels["year"]]


def distributions(
    cells: LabelledArray,
    units: pd.DataFrame,
    labels: Labels,
    years: Sequence[int],
    last: dict[str, pd.Index],
) -> tuple[Floats, np.ndarray]:
    """A table as (keys, years, sexes, [ages,] *last), and the key that each of `units` has.

    A year takes the table's latest one that is not after it, or else its first. A band takes the
    table's bands in so far as they overlap it. Without sex or year, the table serves for all.
    """
    theirs = years_of(cells)
    axes = {"year": cells.labels.get("year", pd.Index([])), "sex": labels.sexes}
    if "sex" in cells and list(labels.sexes) == [ALL]:
        cells = cells.without("sex")
    elif "sex" in cells and cells.labels["sex"].isin(labels.sexes).any():
        cells = cells.keep(cells.rows("sex", labels.sexes))
    if "age" in cells:
        cells, bands = with_bands(cells)
        axes["age"] = age_labels(bands)
    values, key = cells.look_up(units, axes | last)
    if "age" in cells:
        values = np.einsum("ab,kysb...->kysa...", overlap(labels.bands, bands), values)
    values = values[:, np.maximum(np.searchsorted(theirs, years, side="right") - 1, 0)]
    return np.broadcast_to(values, (*values.shape[:2], len(labels.sexes), *values.shape[3:])), key


def check_shares(cells: LabelledArray, over: str) -> None:
    """Refuse a share above one, or shares that do not add up over the column `over`."""
    if (wrong := cells.values > 1).any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{cells.where} has share {cells.values[row]:g} for {cells.cell(row)}. "
            "Give a share from 0 to 1, not a percentage."
        )
    rest = cells.without(over)
    group, _ = rest.groups(list(rest.labels))
    sums = np.bincount(group, cells.values)[group]
    if (wrong := (np.abs(sums - 1) > 0.02) & (sums > 0)).any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"The shares of {cells.where} add up to {sums[row]:g} for {rest.cell(row)}. "
            f"Give a share for every {over}, so that they add up to 1."
        )


def common_bands(ours: Bands, theirs: Bands, where: str) -> Bands:
    """The narrowest bands that both sets can be pooled into."""
    edges = np.intersect1d(ours.edges, theirs.edges)
    if len(edges) < 2:
        raise InputError(
            f"The ages of {where} ({listing(theirs.labels, 3)}) share no band with those of the "
            f"age margin ({listing(ours.labels, 3)}). Use bands that nest."
        )
    return Bands(edges[:-1].astype(int), None if np.isinf(edges[-1]) else int(edges[-1]))


def _code(label: str) -> str:
    return label.split(" ")[0].rstrip(".:")


def _refuse_nesting(classes: pd.Index, where: str) -> None:
    codes = {_code(label): label for label in classes}
    inside = [
        (codes[code.rpartition(".")[0]]) for code in codes if code.rpartition(".")[0] in codes
    ]
    if totals := [*filter(TOTAL.match, classes if len(classes) > 1 else []), *inside]:
        raise InputError(
            f'{where} has "{totals[0]}" beside its parts, so people would count twice. '
            'Name the ones to take in "classes".'
        )
