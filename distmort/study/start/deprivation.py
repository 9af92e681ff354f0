"""The groups of deprivation that a study compares, in the direction that its user stated."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from distmort.core.schema import unknown_column
from distmort.errors import InputError
from distmort.study.start.columns import like_deprivation
from distmort.study.start.contents import Contents

_MOST_GROUPS, _AREAS_FOR_DECILES = 12, 500


@dataclass(frozen=True)
class Deprivation:
    """The `group` made from a `column`, the `making` options, and which end is `most_deprived`."""

    column: str
    group: str
    meaning: str
    most_deprived: str = "first"
    making: dict[str, Any] = field(default_factory=dict)

    @property
    def options(self) -> dict[str, Any]:
        """The options by which `inequality` compares the groups."""
        return {"group": self.group, "most_deprived": self.most_deprived, **self.making}


def candidates(contents: Contents) -> list[str]:
    """The columns whose names suggest deprivation, and that could be used for it."""
    names = like_deprivation([*contents.groups, *contents.areas.columns])
    return [name for name in names if _is_ordered(contents.column(name))]


def deprivation_of(contents: Contents, column: str, deprived: str) -> Deprivation:
    """A column's own groups if it has few values, and otherwise quantiles of it."""
    known = [*contents.groups, *contents.areas.columns.drop("area")]
    if column not in known:
        fault = unknown_column(column, known, "the areas or the counts")
        raise InputError(f"{fault} A score must be in a table of areas, given with --areas.")
    values = contents.column(column)
    if not _is_ordered(values):
        raise InputError(
            f'"{column}" does not put people in order of deprivation. Choose a column of numbers, '
            "or of numbered groups, with more than one value."
        )
    said = f"{deprived.capitalize()} values of {column} are the most deprived, as you said."
    if values.nunique() <= _MOST_GROUPS or column in contents.series:
        return Deprivation(column, column, said, "first" if deprived == "low" else "last")
    kinds = ["decile"] * (len(values) >= _AREAS_FOR_DECILES) + ["quintile", "quartile", "tertile"]
    # A column that has the name already would be taken instead, and may run the other way.
    kind = next((kind for kind in kinds if f"{column}_{kind}" not in known), "centile")
    said += f" The areas are put in {kind}s of equal population, and 1 is the most deprived."
    making = {"first_group": f"{deprived}est", "quantiles_of": "population"}
    return Deprivation(column, f"{column}_{kind}", said, making=making)


def _is_ordered(values: pd.Series) -> bool:
    if pd.api.types.is_numeric_dtype(values):
        return bool(values.nunique() > 1)
    labels = values.dropna().drop_duplicates().astype("str")
    return 1 < len(labels) <= _MOST_GROUPS and bool(labels.str.contains(r"\d").all())
