"""The columns of the areas that enter the model: covariates, and those that group the result."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from distmort.analyses.shared.latent.arrangement import Arrangement, positions
from distmort.analyses.shared.latent.column_kinds import is_measurement
from distmort.analyses.smooth.options import StructureOptions
from distmort.core.keys import number_rows
from distmort.core.schema import STRATA
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.errors import InputError, listing
from distmort.geography.centroids import numbers
from distmort.methods.latent.covariates import FEW_CLASSES, Classes, Numeric


class AreaColumns(NamedTuple):
    """A `table` of the areas' values, the `covariates` among them, and those that make `groups`.

    An area has a row for each sex and date in which its values differ.
    """

    table: pd.DataFrame | None
    covariates: list[str]
    groups: list[str]

    def of_stratum(self, arrangement: Arrangement, stratum: int) -> list[Numeric | Classes]:
        """The covariates of one fit. A column that has one value in it is left out."""
        if self.table is None:
            return []
        table, strata = self.table, arrangement.strata
        if keys := [key for key in strata if key in table]:
            mine, distinct = number_rows(strata, keys)
            table = table[positions(table, distinct) == mine[stratum]]
        names = dict.fromkeys(self.covariates + self.groups)
        varying = [name for name in names if table[name].nunique(name in self.covariates) > 1]
        return [each for name in varying for each in self._enter(table, name, arrangement.codes)]

    def _enter(
        self, table: pd.DataFrame, name: str, codes: pd.Index
    ) -> Iterator[Numeric | Classes]:
        """A number has a slope, and text has classes. A number that makes groups has both."""
        column, is_covariate = table[name], name in self.covariates
        count, area = column.nunique(), codes.get_indexer(table["area"])
        is_number = pd.api.types.is_numeric_dtype(column)
        if is_number and (is_covariate or (count > 2 and np.isfinite(column.dropna()).all())):
            means = pd.Series(numbers(table, name)).groupby(area).mean().reindex(range(len(codes)))
            if means.nunique() > 1:
                bend = is_covariate or count > FEW_CLASSES
                yield Numeric(name, means.to_numpy(), bend)
        shared = count < len(codes) and (not is_number or count <= max(FEW_CLASSES, len(codes) / 2))
        if shared and (name in self.groups or not is_number):
            rows = column.notna().to_numpy() | (not is_covariate)
            member, labels = number_rows(table[rows], [name])
            commonest = pd.DataFrame({"area": area[rows], "member": member}).value_counts(sort=True)
            pairs = commonest.reset_index().drop_duplicates("area").set_index("area")["member"]
            member = pairs.reindex(range(len(codes)), fill_value=-1).to_numpy()
            yield Classes(name, member, labels[name].astype("str").fillna("(blank)").tolist())


def area_columns(
    options: StructureOptions, counts: Counts, named: Sequence[str | None]
) -> Lazy[AreaColumns]:
    """The covariates, and the groups among the `named` columns. Parents in `nest` are left out."""
    keys = ("area", "age", *STRATA)
    if wrong := [name for name in options.covariates if name in keys]:
        raise InputError(
            f'"covariates" has "{wrong[0]}", which the model has already. Name columns of the '
            "areas, such as income."
        )
    covariates = [name for name in options.covariates if name not in options.nest]
    groups = [name for name in dict.fromkeys(named) if name and name not in (*keys, *options.nest)]
    if not covariates + groups:
        return AreaColumns(None, [], [])
    names = list(dict.fromkeys(covariates + groups))
    linked = counts.areas.links([name for name in names if name not in counts.keys])
    if any(name in counts.keys for name in names):
        linked = ["sex"]
    links = [key for key in STRATA if key in linked and key in counts.keys]
    return task(_checked, counts.groups(["area", *links, *names]), covariates, groups)


def _checked(table: pd.DataFrame, covariates: list[str], groups: list[str]) -> AreaColumns:
    for name in covariates:
        column = table[name]
        if column.nunique() < 2:
            raise InputError(
                f'Covariate "{name}" is the same, or blank, in every area that has counts. '
                "Leave it out."
            )
        if is_measurement(column):
            table = table.assign(**{name: numbers(table, name)})
        elif column.nunique() >= table["area"][column.notna()].nunique():
            raise InputError(
                f'Covariate "{name}" is text that no two areas share, such as '
                f"{listing(column.dropna(), most=2)}. Give numbers or classes."
            )
    return AreaColumns(table, covariates, groups)
