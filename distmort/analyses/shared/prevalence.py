"""A table of the prevalence of poor health, checked and laid out by its keys and ages."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from distmort.analyses.shared.options import PrevalenceOptions
from distmort.core.ages import parse_ages, read_age
from distmort.core.keys import describe, number_rows
from distmort.core.labelled_array import as_text
from distmort.core.schema import TIMES, require
from distmort.core.tasks import Lazy, is_dask, task, whole
from distmort.counts.cautions import caution
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.methods.arrays import Floats
from distmort.methods.bands import Bands
from distmort.methods.sullivan import prevalence_variance, with_institutions
from distmort.readers.formats.numbers import is_mark
from distmort.readers.layout.facts import age_label
from distmort.readers.source import resolve
from distmort.readers.vocabulary import TOTAL, fold, is_total, sex_of

_FIGURES = {
    "prevalence": r"prevalence",
    "good_health": r"(prevalence of |share in )?good health",
    "survey_n": r"survey n|n|sample( size)?|respondents|unweighted (base|sample|n)",
    "se": r"(prevalence )?(se|standard error)",
    "design_effect": r"design effect|deff",
    "in_institutions": r"(in )?institutions|institutionali[sz]ed",
}
_PERCENT = re.compile(r"(?i)%|(?<![a-z])(per ?cent(age)?|pct)(?![a-z])")


@dataclass(frozen=True, eq=False)
class Survey:
    """The `prevalence` among everyone and its `variance`, as (rows of `keys`, `bands`).

    `keys` are text, under their names in the counts. The variance is None if the table gives none.
    """

    where: str
    keys: pd.DataFrame
    bands: Bands
    prevalence: Floats
    variance: Floats | None
    chosen_sex: str | None


def open_survey(
    options: PrevalenceOptions, counts: Counts, by: Sequence[str]
) -> tuple[Lazy[Survey] | None, list[str]]:
    """The option `prevalence`, and the keys by which to sum the counts so that they meet it."""
    if options.prevalence is None:
        return None, list(by)
    source = resolve(options.prevalence, options.reading)
    where, table = source.name("the prevalence table"), options.read(source)
    renamed = (new for old, new in source.reading.columns.items() if _PERCENT.search(old))
    table = _long(table.rename(columns={n: f"{n} %" for n in renamed if n in _FIGURES}))
    figures = _figure_columns(list(table.columns), where)
    keys = [name for name in table.columns if name not in ("age", *figures.values())]
    keys = [name for name in keys if name in ("sex", *TIMES) or counts.has(name)]
    if "area" in keys and not is_dask(table):  # the readers also call a lone "region" the area
        others = [name for name in keys if name != "area" and counts.areas.has(name)]
        is_alias = any(as_text(table[name]).equals(as_text(table["area"])) for name in others)
        keys = [name for name in keys if name not in (["area"] if is_alias else others)]
    if options.has("design_effect") and figures.keys() & {"se", "design_effect"}:
        raise InputError(f'{where} allows for the design already. Leave out "design_effect".')
    if "survey_n" not in figures and (options.has("design_effect") or "design_effect" in figures):
        raise InputError(f'A design effect needs the column "survey_n" in {where}. Add it.')
    survey = task(_survey, whole(table), keys, figures, options.design_effect, options.sex, where)
    summed = [next(filter(counts.has, TIMES), name) if name in TIMES else name for name in keys]
    return survey, list(dict.fromkeys([*by, *filter(counts.has, summed)]))


def _long(table: Any) -> Any:
    """A table with a column of prevalence for each age band, as one with a row for each."""
    bands = [name for name in table.columns if read_age(str(name))]
    if "age" in table.columns or len(bands) < 2:
        return table
    others = [name for name in table.columns if name not in bands]
    return table.melt(others, bands, var_name="age", value_name="prevalence")


def _figure_columns(columns: list[str], where: str) -> dict[str, str]:
    """The column that holds each of the figures, for those that the table has."""
    found = {}
    for figure, pattern in _FIGURES.items():
        named = [n for n in columns if re.fullmatch(pattern, fold(_PERCENT.sub("", str(n))))]
        if named:
            found[figure] = figure if figure in named else named[0]
    if "good_health" in found and "prevalence" not in found:
        found["prevalence"] = found["good_health"]
    else:
        found.pop("good_health", None)
    if "prevalence" not in found and len(columns) > 1:
        other = next((name for name in columns[::-1] if name not in found.values()), "NAME")
        raise InputError(
            f'{where} has no column "prevalence". Name the one that holds the share in poor '
            f'health, as in --columns "{other}=prevalence". If it is the share in good health, '
            f'give "{other}=good_health".'
        )
    in_percent = {figure for figure, name in found.items() if _PERCENT.search(str(name))}
    if "se" in found and len(in_percent & {"prevalence", "se"}) == 1:
        raise InputError(
            f'In {where}, only one of "{found["prevalence"]}" and "{found["se"]}" is in percent. '
            'Give both as shares, or put "%" in both headers.'
        )
    require(columns, ["age", found.get("prevalence", "prevalence")], where)
    return found


def _survey(
    table: pd.DataFrame,
    keys: list[str],
    figures: Mapping[str, str],
    design_effect: float,
    chosen_sex: str | None,
    where: str,
) -> Survey:
    table = table.reset_index(drop=True)
    unaged = table[table["age"].isna()].astype("str").fillna("")
    table = table.drop([row for row, cells in unaged.iterrows() if any(map(is_total, cells))])
    for name in ("age", *keys):
        if table[name].hasnans:
            raise InputError(f"{where} has a row with no {name}. Fill it in, or remove the row.")
    ages = as_text(table["age"]).map(lambda label: age_label(label) or label)
    table, ages = table[ages != TOTAL], ages[ages != TOTAL]
    if table.empty:
        raise InputError(f"{where} has no rows by age. Give the prevalence in each age band.")
    starts, end = parse_ages(ages.unique().tolist(), where)
    bands = Bands(np.unique(list(starts.values())), end)
    labels = pd.DataFrame({name: as_text(table[name]) for name in keys}, table.index)
    if "sex" in labels:
        labels["sex"] = labels["sex"].map(lambda label: sex_of(label) or label)
    row, distinct = number_rows(labels, keys)
    cell = row * len(bands) + np.searchsorted(bands.starts, ages.map(starts).to_numpy(int))
    cells = labels.assign(age=ages)
    _refuse_repeats(table.drop(columns=list(figures.values())), cell, cells, where)
    if len(absent := np.setdiff1d(np.arange(len(distinct) * len(bands)), cell)):
        own, band = divmod(absent[0], len(bands))
        lacking = describe({**distinct.iloc[own].to_dict(), "age": bands.labels[band]})
        raise InputError(f"{where} has no row for {lacking}. Give every group the same age bands.")
    values = {
        figure: _numbers(table[name], figure, cells, where)[np.argsort(cell)].reshape(
            -1, len(bands)
        )
        for figure, name in figures.items()
    }
    if "good_health" in values:
        values["prevalence"] = 1 - values["good_health"]
    _doubt_direction(values["prevalence"], where)
    inside = values.get("in_institutions", np.zeros(1))
    prevalence, variance = with_institutions(values["prevalence"], inside), None
    if "se" in values:
        variance = ((1 - inside) * values["se"]) ** 2
    elif "survey_n" in values:
        respondents = np.where(values["survey_n"] > 0, values["survey_n"], np.nan)
        effective = respondents / values.get("design_effect", design_effect)
        is_assumed = values["survey_n"] == 0
        variance = np.where(is_assumed, 0, prevalence_variance(prevalence, effective, inside))
    return Survey(where, distinct, bands, prevalence, variance, chosen_sex)


def _doubt_direction(prevalence: Floats, where: str) -> None:
    """Warn if the old are far healthier than the young, as they are when good health is given."""
    by_age = pd.DataFrame(prevalence).mean().dropna().to_numpy()
    if len(by_age) > 1 and by_age[0] > max(by_age[-1] + 0.1, 0.5):
        caution(
            [
                f"In {where}, poor health falls from {by_age[0]:.0%} of the youngest to "
                f"{by_age[-1]:.0%} of the oldest. If the figures are of good health, name their "
                'column "good_health".'
            ]
        )


def _refuse_repeats(table: pd.DataFrame, cell: np.ndarray, cells: pd.DataFrame, where: str) -> None:
    """Refuse two rows for one cell, and name any column that tells them apart."""
    for again in np.flatnonzero(pd.Series(cell).duplicated())[:1]:
        rows, fix = table[cell == cell[again]], "Keep one row for each."
        for name in [name for name in rows if rows[name].nunique() > 1][:1]:
            fix = (
                f'They differ in "{name}", which the counts and their areas lack. Add it to those, '
                f'or choose one, as in --only "{name}={rows[name].iloc[0]}".'
            )
        raise InputError(f"{where} has several rows for {describe(cells.iloc[again])}. {fix}")


def _numbers(column: pd.Series, figure: str, cells: pd.DataFrame, where: str) -> Floats:
    """A column's numbers, with percentages as shares, and NaN for a blank or a mark."""
    percent = np.full(len(column), bool(_PERCENT.search(str(column.name))))
    text, is_blank = column, column.isna()
    if not pd.api.types.is_numeric_dtype(column):
        text = column.astype("str").fillna("").str.strip()
        is_blank = text.map(is_mark) | (text == "")
        percent |= text.str.endswith("%").to_numpy()
        text = text.str.replace(r"^(\d+),(\d+ ?%)$", r"\1.\2", regex=True).str.rstrip("% ")
    values = pd.to_numeric(text, errors="coerce").to_numpy(float, na_value=np.nan)
    values = np.where(percent, values / 100, values)
    is_health = figure in ("prevalence", "good_health")
    if is_health and text is column and percent.all() and 0 < column.max() <= 1:
        raise InputError(
            f"In {where}, the prevalence is in percent by its header, but is never above 1. If "
            'these are shares, as a spreadsheet\'s percentages are, take "%" out of the header.'
        )
    is_share = is_health or figure in ("in_institutions", "se")
    is_valid = (values >= (1e-9 if figure == "design_effect" else 0)) & np.isfinite(values)
    is_valid &= (values <= 1) | (not is_share)
    for i in np.flatnonzero(~is_valid & ~is_blank.to_numpy())[:1]:
        fix = 'a share from 0 to 1, or put "%" in the header if it holds percentages'
        raise InputError(
            f'{where} has {column.name} "{column.iloc[i]}" for {describe(cells.iloc[i])}. '
            f"Give {fix if is_share else 'a positive number'}."
        )
    return values
