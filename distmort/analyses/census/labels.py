"""The sexes, ages, classes and years of a census, and other tables brought into line with them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.census.options import CensusOptions
from distmort.analyses.shared.margins import (
    ALL,
    TOTAL,
    age_labels,
    chosen_bands,
    counted_twice,
    latest_by,
    overlap,
    refuse_total_of_sexes,
    with_bands,
)
from distmort.core.labelled_array import LabelledArray
from distmort.core.selection import Selection
from distmort.errors import InputError, choices, listing
from distmort.methods.arrays import Flags, Floats
from distmort.methods.bands import Bands

_UNCLASSIFIED = ("unclassified", "not classified", "not_classified")
_CLASSLESS = ("classless", "retired", "army")


@dataclass(frozen=True, eq=False)
class CensusLabels:
    """The years, sexes, bands and classes along the axes of a census's arrays.

    `years` is [0] for a census with no date. `covered` marks the bands that the class margin has.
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


def labels_of(
    by_age: LabelledArray, bands: Bands, margin: LabelledArray, options: CensusOptions
) -> tuple[CensusLabels, LabelledArray]:
    """The labels of the two margins, and the class `margin` with only those that are taken."""
    named = [*options.classes, *(options.classless or []), *(options.unclassified or [])]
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

    classless = chosen(options.classless, _CLASSLESS)
    unclassified = chosen(options.unclassified, _UNCLASSIFIED)
    rest = known[~known.isin([*classless, *unclassified])]
    classes = pd.Index(options.classes, dtype="str") if options.classes else rest
    _refuse_nesting(classes, margin.where)
    margin = margin.only("class", [*classes, *classless, *unclassified])
    if not margin.values[margin.rows("class", classes)].any():
        raise InputError(f"Nobody in {margin.where} has a class. Check its counts and labels.")
    refuse_total_of_sexes(by_age)
    covered = chosen_bands(bands, Selection(ages=options.class_ages), by_age.where)
    years, sexes = years_of(by_age), by_age.labels["sex"]
    return CensusLabels(years, sexes, bands, covered, classes, classless, unclassified), margin


def by_code(table: LabelledArray, names: Sequence[str]) -> LabelledArray:
    """Shorten a class such as "1.1 Large employers" to its code, if that is among `names`."""
    labels = table.labels["class"]
    codes = [_code(label) for label in labels]
    for name in names:
        if name not in labels and codes.count(name) > 1:
            meant = [label for label, code in zip(labels, codes, strict=True) if code == name]
            raise InputError(f'Class "{name}" could be {listing(meant)}. Give the whole label.')
    short = [
        code if code in names and code not in labels and label not in names else label
        for label, code in zip(labels, codes, strict=True)
    ]
    return table.relabel("class", short)


def only_classes(
    table: LabelledArray, wanted: pd.Index, labels: CensusLabels, complete: bool
) -> LabelledArray:
    """A table of distributions without the classless and unclassified that are not `wanted`.

    If it must be `complete`, it has every wanted class.
    """
    table = by_code(table, list(labels.fitted))
    known = table.labels["class"]
    if complete and len(lacking := wanted[~wanted.isin(known)]):
        raise InputError(
            f'{table.where} has no class "{lacking[0]}", which the class margin has. '
            + choices(lacking[0], known)
        )
    spare = known.isin([*labels.classless, *labels.unclassified])
    spare |= known.str.casefold().isin([*_CLASSLESS, *_UNCLASSIFIED])
    return table.only("class", known[known.isin(wanted) | ~spare])


def years_of(table: LabelledArray) -> list[int]:
    """A table's years in order; [0] if it has none."""
    if "year" not in table:
        return [0]
    for year in table.labels["year"]:
        if not year.isdecimal():
            raise InputError(f'{table.where} has year "{year}". Write one year, such as 1991.')
    return [int(year) for year in table.labels["year"]]


def distributions(
    table: LabelledArray,
    units: pd.DataFrame,
    labels: CensusLabels,
    years: Sequence[int],
    last: dict[str, pd.Index],
) -> tuple[Floats, np.ndarray]:
    """A table as (keys, years, sexes, [ages,] *last), and the key that each of `units` has.

    A year takes the table's latest one that is not after it, or else its first. A band takes the
    table's bands in so far as they overlap it. Without sex or year, the table serves for all.
    """
    theirs = years_of(table)
    axes = {"year": table.labels.get("year", pd.Index([])), "sex": labels.sexes}
    if "sex" in table and list(labels.sexes) == [ALL]:
        table = table.without("sex")
    elif "sex" in table and table.labels["sex"].isin(labels.sexes).any():
        table = table.only("sex", labels.sexes)
    if "age" in table:
        table, bands = with_bands(table)
        axes["age"] = age_labels(bands)
    values, key = table.look_up(units, axes | last)
    if "age" in table:
        values = np.einsum("ab,kysb...->kysa...", overlap(labels.bands, bands), values)
    values = values[:, latest_by(theirs, years)]
    return np.broadcast_to(values, (*values.shape[:2], len(labels.sexes), *values.shape[3:])), key


def check_shares(table: LabelledArray, over: str) -> None:
    """Refuse a share above one, or shares that do not add up over the column `over`."""
    if (wrong := table.values > 1).any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{table.where} has share {table.values[row]:g} for {table.cell(row)}. "
            "Give a share from 0 to 1, not a percentage."
        )
    rest = table.without(over)
    group, _ = rest.groups(list(rest.labels))
    sums = np.bincount(group, table.values)[group]
    if (wrong := (np.abs(sums - 1) > 0.02) & (sums > 0)).any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"The shares of {table.where} add up to {sums[row]:g} for {rest.cell(row)}. "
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
    inside = [codes[above] for code in codes if (above := code.rpartition(".")[0]) in codes]
    if totals := [*filter(TOTAL.match, classes if len(classes) > 1 else []), *inside]:
        fix = 'Name the ones to take in "classes"'
        raise counted_twice(where, f'"{totals[0]}"', "its parts", fix)
