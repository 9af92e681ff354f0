"""The checks at the boundary. Past them, code trusts its counts and areas."""

from collections.abc import Collection, Sequence

import numpy as np
import pandas as pd

from distmort.core.keys import describe, number_rows
from distmort.core.sexes import BOTH_SEXES
from distmort.errors import InputError, choices, listing

MEASURES = ("deaths", "exposure")
TIMES = ("year", "period")
"""The keys that date a row."""
STRATA = ("sex", *TIMES)
"""The keys for which a reference has rates of its own."""
CAUSE = "cause"
"""The key that only deaths have. It is kept beside the counts of all causes, and not in them."""
LUMPED = "lumped"
"""The column that marks counts whose deaths have no ages, and stand in each series' first band."""
OLDEST_PLAUSIBLE_AGE = 130
LARGEST_COUNT = 1e12


def key_columns(columns: Collection[str]) -> list[str]:
    """The columns of a counts table that say whose counts a row holds, age aside."""
    return [name for name in columns if name != "age" and name not in MEASURES]


def require(columns: Collection[str], needed: Sequence[str], where: str) -> None:
    """Refuse a table that lacks one of the `needed` columns."""
    for name in needed:
        if name not in columns:
            raise InputError(
                f'{where} has no column "{name}"; it has {listing(columns, most=12)}. '
                f'Add the column, or rename the right one to "{name}".'
            )


def check_counts(frame: pd.DataFrame, where: str) -> tuple[pd.DataFrame, int | None]:
    """Check tidy counts. Give them with whole-number ages, and the age that ends a closed table."""
    require(frame.columns, ("age", *MEASURES), where)
    if frame.empty:
        raise no_rows(where)
    starts, end = read_ages(pd.DataFrame({"age": np.asarray(frame["age"].unique())}), where)
    age = frame["age"] if starts is None else frame["age"].map(starts)
    frame = check_cells(frame.assign(age=age.astype("int16")), where)
    if "sex" in frame:
        refuse_totals(frame["sex"].unique(), where)
    return frame, end


def read_ages(ages: pd.DataFrame, where: str) -> tuple[dict[object, int] | None, int | None]:
    """Each label's lower bound (None if they are numbers), and the end of a closed table."""
    labels = ages["age"]
    if labels.isna().any():
        raise InputError(f"{where} has a row with no age. Fill it in, or remove the row.")
    if not pd.api.types.is_numeric_dtype(labels):
        from distmort.core.ages import parse_ages

        return parse_ages(labels.tolist(), where)
    bad = labels[(labels < 0) | (labels > OLDEST_PLAUSIBLE_AGE) | (labels % 1 != 0)]
    if len(bad):
        raise InputError(
            f"{where} has age {bad.iloc[0]}. Give each band's lower bound in whole years, "
            f"from 0 to {OLDEST_PLAUSIBLE_AGE}."
        )
    return None, None


def check_cells(frame: pd.DataFrame, where: str) -> pd.DataFrame:
    """Check the keys and measures of one partition of a counts table."""
    for key in ("area", "sex", "year"):
        if key in frame and frame[key].hasnans:
            raise InputError(
                f"{where} has no {key} for {_cell(frame, frame[key].isna(), skip=key)}. "
                "Fill it in, or remove the row."
            )
    return frame.assign(**{name: _counts(frame, name, where) for name in MEASURES})


def check_unique(frame: pd.DataFrame, where: str) -> None:
    """Refuse a table in which a cell stands twice."""
    cells = [*key_columns(frame.columns), "age"]
    series, _ = number_rows(frame, cells[:-1])
    cell = series * (OLDEST_PLAUSIBLE_AGE + 1) + frame["age"].to_numpy()
    if not (np.diff(np.sort(cell, kind="stable")) > 0).all():
        raise repeated_cell(_cell(frame, frame.duplicated(cells)), where)


def no_rows(where: str) -> InputError:
    """The error for an empty table."""
    return InputError(f"{where} has no rows. Check that the file or selection is the right one.")


def repeated_cell(cell: str, where: str) -> InputError:
    """The error for a cell that stands twice."""
    return InputError(
        f"{where} has more than one row for {cell}. "
        "Remove the duplicate, or add the column that tells the rows apart."
    )


def check_areas(frame: pd.DataFrame, where: str, keys: Sequence[str] = ("area",)) -> pd.DataFrame:
    """Check a table with one row for each area (and other `keys`); give it with codes as text."""
    if "area" not in frame and frame.index.name == "area":
        frame = frame.reset_index()
    require(frame.columns, keys, where)
    if frame["area"].hasnans:
        row = int(np.argmax(frame["area"].isna().to_numpy())) + 1
        raise InputError(f"{where} has no area code in data row {row}. Fill it in or remove it.")
    frame = frame.assign(area=frame["area"].astype("str"))
    if (again := frame.duplicated(list(keys))).any():
        cell = describe(frame.loc[again, list(keys)].iloc[0])
        raise InputError(f"{where} has more than one row for {cell}. Keep one row for each.")
    return frame.reset_index(drop=True)


def unknown_column(name: str, known: Collection[str], tables: str) -> InputError:
    """The error for an option that names a column that is not there."""
    return InputError(f'There is no column "{name}" in {tables}. {choices(name, known)}')


def _counts(frame: pd.DataFrame, name: str, where: str) -> pd.Series:
    """A measure as plain numbers, every one finite and not negative."""
    values = frame[name]
    if not (isinstance(values.dtype, np.dtype) and values.dtype.kind in "iuf"):
        values = pd.to_numeric(values.astype(object), errors="coerce").astype("float64")
    bad = ~((values >= 0) & (values < LARGEST_COUNT))
    if not bad.any():
        return values
    value, cell = frame.loc[bad, name].iloc[0], _cell(frame, bad)
    if pd.isna(value) is True:
        raise InputError(
            f"{where} has no {name} for {cell}. Write 0 if there were none: "
            "a missing count is never taken as zero."
        )
    raise InputError(f'{where} has {name} "{value}" for {cell}. Give a count of zero or more.')


def refuse_totals(sexes: Collection[object], where: str) -> None:
    """Refuse a total for both sexes that stands beside the separate ones."""
    totals = [sex for sex in sexes if str(sex).strip().lower() in BOTH_SEXES]
    if totals and len(sexes) > 1:
        raise InputError(
            f'{where} has sex "{totals[0]}" beside the separate sexes, so people would count '
            'twice. Remove those rows; leaving "sex" out of by gives both sexes together.'
        )


def _cell(frame: pd.DataFrame, bad: pd.Series, skip: str = "") -> str:
    """The keys of the first bad row."""
    keys = [key for key in [*key_columns(frame.columns), "age"] if key != skip]
    return describe(frame.loc[bad.to_numpy(), keys].head(1).to_dict("records")[0])
