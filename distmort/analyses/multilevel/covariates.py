"""The areas' covariates as a matrix."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.column_kinds import is_measurement
from distmort.errors import InputError, listing
from distmort.geography.centroids import numbers
from distmort.methods.arrays import Flags, Floats

_MOST_CLASSES = 30


@dataclass(frozen=True, eq=False)
class Covariates:
    """The areas' covariates, as `values` (areas, names) divided by their `scales`.

    Those of `shape` vary with age. An area that is not `known` lacks some value, and has zeros.
    """

    names: list[str]
    values: Floats
    scales: Floats
    shape: list[int]
    known: Flags


def covariates_of(table: pd.DataFrame, wanted: Sequence[str], shape: Sequence[str]) -> Covariates:
    """Centre the numbers, and give each class but the first a column of zeros and ones.

    >>> table = pd.DataFrame({"income": [1.0, 2, 6, 3], "coast": ["no", "yes", "no", "no"]})
    >>> found = covariates_of(table, ["income", "coast"], ["coast"])
    >>> found.names, (found.values * found.scales)[1]
    (['income', 'coast=yes'], array([-1.,  1.]))
    """
    known = table[list(wanted)].notna().all(axis=1).to_numpy()
    if known.sum() < 2:
        raise InputError(f"Fewer than two areas have all of {listing(wanted)}. Fill in the blanks.")
    names: list[str] = []
    columns: list[Floats] = [np.ones(known.sum())]
    varying = []
    for name in wanted:
        for label, column in _columns(table[known], name).items():
            columns.append(column)
            unit = np.column_stack([c / (np.abs(c).max() or 1) for c in columns])
            if np.linalg.matrix_rank(unit, rtol=1e-7) < len(columns):
                raise _tells_nothing(label, names)
            varying += [len(names)] * (name in shape)
            names.append(label)
    values = np.zeros((len(table), len(names)))
    values[known] = np.column_stack(columns)[:, 1:]
    scales = values[known].std(axis=0)
    return Covariates(names, values / scales, scales, varying, known)


def _columns(table: pd.DataFrame, name: str) -> dict[str, Floats]:
    column = table[name]
    if column.nunique() < 2:
        raise _tells_nothing(name, [])
    if is_measurement(column):
        values = numbers(table, name)
        return {name: values if np.isin(values, [0, 1]).all() else values - values.mean()}
    classes = sorted(column.unique())
    if len(classes) > _MOST_CLASSES:
        raise InputError(
            f'Covariate "{name}" is text with {len(classes):,} classes, such as '
            f"{listing(classes, most=2)}. Give numbers, or at most {_MOST_CLASSES} classes."
        )
    return {f"{name}={label}": (column == label).to_numpy(float) for label in classes[1:]}


def _tells_nothing(name: str, earlier: Sequence[str]) -> InputError:
    fault = f"follows from {listing(earlier)}" if earlier else "is the same"
    return InputError(f'Covariate "{name}" {fault} in every area that has counts. Leave it out.')
