"""Columns of counts that claim the same cells, and differ only in words that are not known."""

from collections import Counter, defaultdict
from itertools import combinations, starmap

import numpy as np

from distmort.errors import InputError, listing
from distmort.methods.arrays import Floats
from distmort.readers.formats.grid import letters
from distmort.readers.formats.numbers import Numbers
from distmort.readers.layout.columns import Columns
from distmort.readers.layout.facts import REST
from distmort.readers.layout.key_columns import may_be_years
from distmort.readers.layout.names import declared

_ALIKE = 0.05


def settle_rivals(columns: Columns, numbers: Numbers) -> None:
    """Refuse columns that would be added up unless they are parts of one whole.

    They are taken for parts, such as areas or causes, if every age, sex and year has the same set
    of them and their numbers are not two estimates of one thing.
    """
    values = columns.layout.values
    _refuse_two_years(columns)
    _doubt_areas(columns, numbers)
    by_cell: dict[object, list[int]] = defaultdict(list)
    for j, facts in sorted(values.items()):
        if REST in facts:
            cell = {"measure": columns.role} | facts | {REST: ""}
            by_cell[frozenset(cell.items())].append(j)
    rivals = [own for own in by_cell.values() if len(own) > 1]
    if not rivals and len({values[j][REST] for (j,) in by_cell.values()}) > 1:
        for (j,) in by_cell.values():
            del values[j][REST]  # the words tell no columns apart
    if not rivals or columns.reading.sums("column"):
        return
    is_even = len({frozenset(values[j][REST] for j in own) for own in by_cell.values()}) == 1
    if not is_even or _are_no_parts(columns, numbers, rivals[0]):
        raise _choice(columns, list(by_cell.values()))


def _are_no_parts(columns: Columns, numbers: Numbers, rivals: list[int]) -> bool:
    """Whether only some columns have fractions, or two of a few are nearly the same."""
    values = numbers.read(columns.sample, rivals)
    if len({not np.nansum(own % 1) for own in values}) > 1:
        return True
    return len(values) < 4 and any(starmap(_are_alike, combinations(values, 2)))


def _are_alike(one: Floats, other: Floats) -> bool:
    is_large = np.fmax(one, other) >= 100
    is_near = np.abs(one - other)[is_large] <= _ALIKE * one[is_large]
    return len(is_near) >= 5 and is_near.mean() > 0.8


def _choice(columns: Columns, by_cell: list[list[int]]) -> InputError:
    """The error that offers the words which most headers have."""
    layout = columns.layout
    words = Counter(layout.values[j][REST] for own in by_cell for j in own)
    rivals = [own for own in by_cell if len(own) > 1]
    best = [max(own, key=lambda j: words[layout.values[j][REST]]) for own in rivals]
    spare = sorted(j for own in rivals for j in own if j not in best)
    skips = ",".join(f"{layout.called(j)}=skip" for j in spare)
    return InputError(
        f"{columns.where}: the columns {listing(layout.headers[j] for j in rivals[0])} are of the "
        f'same ages, sex and year. To use "{layout.headers[best[0]]}", give --columns "{skips}".'
        + " If they are parts that exclude each other, give --sum column."
        * (rivals == by_cell)
    )


def _doubt_areas(columns: Columns, numbers: Numbers) -> None:
    """Columns with wholly unknown headers may be areas, unless their numbers say otherwise."""
    layout = columns.layout
    across = [j for j, facts in layout.values.items() if "area" in facts]
    if not across or columns.reading.sums("column"):
        return
    names = listing(layout.called(j) for j in across)
    choose = f'name the one that holds the counts with --columns "NAME={columns.noun}"'
    if _are_no_parts(columns, numbers, across):
        raise InputError(
            f"{columns.where} has several columns of numbers, {names}. Give --sum column if they "
            f"are areas that exclude each other; otherwise {choose}."
        )
    caution = f"The columns {names} of {columns.where} were taken for areas."
    layout.cautions.append(f"{caution} If they are not, {choose}.")


def _refuse_two_years(columns: Columns) -> None:
    """A table's years are in a column or in its headers, and not in both."""
    layout = columns.layout
    dated = [j for j, facts in sorted(layout.values.items()) if "year" in facts]
    year = next((j for j in layout.keys if dated and may_be_years(columns, j)), None)
    said = declared(columns.headers, columns.reading)
    if year is None or year in said:
        return
    if list(layout.values) == dated[:1] and dated[0] in said:
        layout.keys[year] = "year"
        del layout.values[dated[0]]["year"]
        return
    others = [j for j in layout.skipped if columns.labels(j) and columns.is_numeric(j)]
    if not others and not any(REST in layout.values[j] for j in dated):
        return
    names = listing(layout.headers[j] or letters(j) for j in sorted([*others, *dated]))
    raise InputError(
        f'{columns.where} has years both in the column "{layout.headers[year]}" and in the headers '
        f"{listing(layout.headers[j] for j in dated)}. Say which of {names} holds the counts, with "
        f'--columns "NAME={columns.noun}"; or, if the headers are right, give '
        f'--columns "{layout.called(year)}=other year".'
    )
