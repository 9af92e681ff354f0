# Written by `make stubs`. Do not edit.
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import PurePath
from typing import Any, Generic, Literal, SupportsIndex, TypeAlias, TypeVar, overload

import dask.dataframe as dd
import pandas as pd

from distmort.store.store import Store
from distmort.readers.account import Account
from distmort.study.summary import Summary

__all__ = [
    'demo',
    'ingest',
    'run',
    'restore',
    'check',
    'lifetable',
    'rates',
    'inequality',
    'scores',
    'risk',
    'smooth',
    'multilevel',
    'ipf',
    'census',
    'scenarios',
]

Path: TypeAlias = str | PathLike[str]
Label: TypeAlias = str | float
Span: TypeAlias = str | SupportsIndex | Sequence[SupportsIndex | None]
Source: TypeAlias = str | PurePath | pd.DataFrame | Store
SourceOrDask: TypeAlias = Source | dd.DataFrame
AnySource: TypeAlias = SourceOrDask | PathLike[str]
Frame = TypeVar("Frame", covariant=True)

# These two exist only for checkers, which could not otherwise see `store.counts.mort`.
class FrameWithMort(dd.DataFrame):
    @property
    def mort(self) -> MortAccessor[dd.DataFrame]: ...

class OpenedStore(Store):
    @property
    def counts(self) -> FrameWithMort: ...

def demo(
    *, out: Path = 'results', seed: SupportsIndex = 1,
    scale: Literal['tiny', 'small', 'national'] = 'small', scheduler: Label | None = None,
    workers: SupportsIndex | None = None
) -> Summary:
    r"""Simulate a country with known true risks, run a whole study on it and write the report.

    Parameters
    ----------
    out
        The folder for the data, study and results.
    seed
        The seed of the simulation.
    scale
        300 areas or 2,000, over 6 years; or 32,844 over 18, which is 107.6
        million rows.
    scheduler
        A Dask scheduler whose workers can all write to the folder.
    workers
        Workers to start. By default one a core.

    Returns
    -------
    The run's summary, as `run` gives it. It starts worker processes, so in a script call it
    under `if __name__ == "__main__":`.

    Examples
    --------
    The data are simulated.

    >>> import distmort
    >>> distmort.demo(out="results", scale="tiny").manifest["simulated"]
    True
    """
def ingest(
    *, areas: AnySource | Sequence[AnySource] | None = ...,
    deaths: AnySource | Sequence[AnySource] | None = ...,
    population: AnySource | Sequence[AnySource] | None = ...,
    counts: AnySource | Sequence[AnySource] | None = ..., out: Path | None = None,
    merge: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    crosswalk: AnySource | None = None, weight: Label | None = None,
    population_date: Literal['mid-year', '1-january', '31-december'] = 'mid-year',
    ages: Span | None = None, complete: bool = False, strict: bool = False,
    simulated: bool = False, columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None
) -> Account:
    r"""Read deaths, populations and areas, as published, into a store.

    Totals are checked and left out, ages are brought to common bands, and areas are matched by code
    or name. The account says what each column was taken for, and what was left out. A failure
    leaves the store as it was. Files that have not changed since last time are not read again.

    Parameters
    ----------
    areas
        A table with a row for each area, or boundaries (GeoParquet, GeoJSON,
        GeoPackage or shapefile). The first sets which areas are kept; others
        add columns.
    deaths
        Deaths by age: a file, folder, glob or URL.
    population
        Population or exposure by age.
    counts
        Deaths and population in one file or workbook.
    out
        The store's folder; or a .csv, .parquet or .xlsx file for one tidy
        table. Without it, only the account is given.
    merge
        Areas to count with others, by code or name: "Isles of
        Scilly=Cornwall".
    crosswalk
        Old areas, new areas and weights, for counts and scores on old
        boundaries.
    weight
        The crosswalk's column of weights, or "equal" to split areas evenly.
    population_date
        The day that populations are of. Exposure is the mid-year population,
        or the mean of those at the start and the end of the year.
    ages
        Ages to keep, such as 0-84 or 30+.
    complete
        Take every cell that the files leave out as zero, however unlikely.
    strict
        Stop if any death would be left out, or if the totals are implausible.
    simulated
        Mark the store's counts as simulated.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.

    Returns
    -------
    The account of what was read and what was left out. Print it to read it.

    Examples
    --------
    The data are made up.

    >>> import tempfile, distmort, pandas as pd
    >>> deaths = pd.DataFrame({"area": "A", "age": ["0-64", "65+"], "deaths": [20, 500]})
    >>> people = pd.DataFrame({"area": "A", "age": ["0-64", "65+"], "population": 10_000})
    >>> folder = tempfile.mkdtemp()
    >>> account = distmort.ingest(deaths=deaths, population=people, out=folder, simulated=True)
    >>> distmort.rates(folder)["crude"].round().tolist()
    [2600.0]
    """
def run(
    study: Path, *, out: Path = 'results', scheduler: Label | None = None,
    workers: SupportsIndex | None = None, timeout: float = 30, accept_changes: bool = False,
    force: bool = False
) -> Summary:
    r"""Run a study, or refresh it: only what has changed is computed again.

    Parameters
    ----------
    study
        The study file.
    out
        The folder or bucket for the store and the results.
    scheduler
        A Dask scheduler, such as tcp://host:8786. By default
        DASK_SCHEDULER_ADDRESS, or else a cluster on this machine.
    workers
        Workers to start on this machine (by default one a core), or to wait
        for on a scheduler (by default one).
    timeout
        Seconds to wait for the scheduler, and for it to have workers.
    accept_changes
        Publish even if totals have moved by more than the study's max_change.
    force
        Run every analysis again, even if nothing has changed.

    Returns
    -------
    A summary to print, with the current result's `folder` and `manifest`, and whether this run
    `published` it. It starts worker processes, so in a script call it under `if __name__ ==
    "__main__":`.

    Examples
    --------
    The data are made up.

    >>> import pathlib, tempfile, distmort
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "made_up.csv").write_text("age,deaths,exposure\n0,20,10000\n65,500,10000")
    >>> _ = (folder / "study.toml").write_text("simulated = true\n[rates]\ncounts = 'made_up.csv'")
    >>> summary = distmort.run(folder / "study.toml", out=folder, workers=1)
    >>> summary.published
    True
    >>> distmort.run(folder / "study.toml", out=folder).published  # nothing has changed
    False
    """
def restore(
    results: Path, *, to: Label | None = None, show: bool = False, list: bool = False
) -> str:
    r"""Make an earlier result the current one again. No result is deleted.

    Parameters
    ----------
    results
        The folder or bucket that a study was run into.
    to
        The number of the result. By default, the one before the current one.
    show
        Only list the results that are kept.

    Returns
    -------
    A sentence that says which result is now current, or with `show` a line for each that is
    kept.

    Examples
    --------
    The data are made up.

    >>> import pathlib, tempfile, distmort
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "made_up.csv").write_text("age,deaths,exposure\n0,20,10000\n65,500,10000")
    >>> _ = (folder / "study.toml").write_text("simulated = true\n[rates]\ncounts = 'made_up.csv'")
    >>> summary = distmort.run(folder / "study.toml", out=folder, workers=1)
    >>> again = distmort.run(folder / "study.toml", out=folder, workers=1, force=True)
    >>> distmort.restore(folder, to=1)  # doctest: +ELLIPSIS
    'Result 0001... is current again, in ...'
    """
@overload
def check(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
) -> dd.DataFrame:
    r"""List what looks wrong in the counts: odd rates, jumps, swaps, gaps and missing deaths.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    by
        Columns of the areas, such as region, whose places are judged as
        wholes. By default, every column that groups the areas. A key of the
        counts, such as ethnicity, has each of its values checked on its own.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: findings.

    Returns
    -------
    A row for each finding, the gravest first, and no rows if nothing looks wrong. `check` names the
    test, `level` and `area` the place, `value` what was found, and `expected` what it was set against.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"year": [2018, 2018, 2019, 2019], "age": [0, 65] * 2,
    ...                         "deaths": [300, 5000, 600, 10_000], "exposure": 100_000})
    >>> distmort.check(made_up)[["check", "year", "value", "expected"]]
             check  year    value  expected
    0  deaths_jump  2019  10600.0    5300.0
    """
@overload
def check(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def check(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
) -> pd.DataFrame: ...
@overload
def check(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def check(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
) -> dd.DataFrame: ...
@overload
def check(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def check(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
) -> Any: ...
@overload
def check(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def lifetable(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
) -> dd.DataFrame:
    r"""Life tables for each group, with Chiang-Silcocks limits for life expectancy.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    suppress
        Withhold what OHID would not publish: a table with at most 5,000
        person-years, an empty band or more deaths than exposure, and a value
        whose 95% interval is wider than 20 years. Otherwise these are only
        noted.
    a0
        The part of a year lived by infants who die: a number, coale-demeny or
        andreev-kingkade. By default 0.1, as in official English tables.
    extend
        Fit rates up to age 110 in place of the open band, or past a closed
        last one (kannisto); or follow the Human Mortality Database's protocol
        (hmd).
    fit_ages
        Ages to which Kannisto's law is fitted, such as 75-84.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: lifetable.

    Returns
    -------
    A row for each group and age band, with the death rate `mx`, the survivors `lx`, and life
    expectancy `ex` between `ex_lower` and `ex_upper`.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"age": [0, 65], "deaths": [20, 500], "exposure": 10_000})
    >>> distmort.lifetable(made_up, confidence=0.9)["ex"].round(1).tolist()
    [78.6, 20.0]
    """
@overload
def lifetable(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def lifetable(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., suppress: Literal['ohid'] | None = None,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
) -> pd.DataFrame: ...
@overload
def lifetable(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., suppress: Literal['ohid'] | None = None,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def lifetable(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
) -> dd.DataFrame: ...
@overload
def lifetable(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def lifetable(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
) -> Any: ...
@overload
def lifetable(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def rates(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
    reference: AnySource | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
) -> dd.DataFrame:
    r"""Crude rates, age-standardised rates (ASMR) and SMRs, with limits, and the ADSMR.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    standard
        The standard population, as a table of age and population, and of sex
        if each has its own. By default the European Standard Population of
        2013.
    reference
        Deaths and exposure whose rates give the expected deaths. By default,
        the total of the counts for each sex, year and period that is in by.
    reference_years
        Take the reference rates from these years, pooled, for every row.
    expected_by
        Keys outside by that have reference rates of their own. With sex,
        there is one SMR for both sexes, standardised for age and sex.
    adjust_for
        Groups, such as deprivation deciles, to weight equally in the ADSMR.
    limits
        Limits for counts: Byar's (exact under 10 deaths), or exact always.
    suppress
        Withhold, as OHID does, an ASMR that rests on fewer than 10 deaths.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: rates.

    Returns
    -------
    A row for each group, with `crude` and `asmr` per 100,000, `smr` against 100, and their
    limits.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> distmort.rates(made_up, by="tertile")["smr"].round().tolist()
    [121.0, 100.0, 79.0]
    """
@overload
def rates(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
    reference: AnySource | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def rates(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., standard: Source | None = None,
    reference: Source | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
) -> pd.DataFrame: ...
@overload
def rates(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., standard: Source | None = None,
    reference: Source | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def rates(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    standard: SourceOrDask | None = None, reference: SourceOrDask | None = None,
    reference_years: Span | None = None, expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
) -> dd.DataFrame: ...
@overload
def rates(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    standard: SourceOrDask | None = None, reference: SourceOrDask | None = None,
    reference_years: Span | None = None, expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def rates(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
    reference: AnySource | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
) -> Any: ...
@overload
def rates(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
    reference: AnySource | None = None, reference_years: Span | None = None,
    expected_by: Label | Iterable[Label] | None = ...,
    adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
    suppress: Literal['ohid'] | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def inequality(
    counts: dd.DataFrame, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: AnySource | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
) -> dd.DataFrame:
    r"""How length of life differs between ordered groups, such as deprivation deciles.

    Gives the slope and relative indices of inequality, the gap between the end groups and the ages
    at which it arises, and the variance of remaining life within and between groups.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    group
        The column of ordered groups to compare, such as imd_decile, or
        quantile groups of a score, such as income_quintile.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    most_deprived
        Whether the first group (1) or the last is the most deprived.
    order
        The groups in order, if they have names and no numbers.
    local_quantiles
        Make the quantile groups within each parent that is named in by, such
        as each district's own deciles, and not over all areas.
    measure
        What the slope and gap are of: ex (life expectancy at the first age),
        asmr, sd (of remaining life) or disparity (e-dagger). Several give a
        row each.
    scale
        The scale on which the slope is fitted.
    weights
        How groups mix in the variance: equally at the first age and then by
        survivors, or by their observed population at each age.
    standard
        A standard population for asmr, by age. By default ESP 2013.
    a0
        The part of a year lived by infants who die: a number, coale-demeny or
        andreev-kingkade. By default 0.1, as in official English tables.
    extend
        Fit rates up to age 110 in place of the open band, or past a closed
        last one (kannisto); or follow the Human Mortality Database's protocol
        (hmd).
    fit_ages
        Ages to which Kannisto's law is fitted, such as 75-84.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: slope, variance, ages, groups, trend.

    Returns
    -------
    By default `slope`: a row for each population and measure, with the slope index `sii`, the
    relative index `rii`, the `gap`, and their limits. `groups` has each group's figure, `ages`
    each age's part of the gap, `variance` its parts within and between groups, and `trend` the
    yearly change in `sii`. With `local_quantiles`, each parent in `by` has its own quantile groups.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
    ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
    >>> found = distmort.inequality(made_up, group="tertile", table=["slope", "groups"])
    >>> found["groups"]["value"].round(1).tolist()
    [72.9, 78.6, 86.4]
    >>> found["slope"]["gap"].round(1).tolist()
    [13.4]
    """
@overload
def inequality(
    counts: dd.DataFrame, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: AnySource | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def inequality(
    counts: Source, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
) -> pd.DataFrame: ...
@overload
def inequality(
    counts: Source, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def inequality(
    counts: SourceOrDask, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: SourceOrDask | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
) -> dd.DataFrame: ...
@overload
def inequality(
    counts: SourceOrDask, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: SourceOrDask | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def inequality(
    counts: AnySource, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: AnySource | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
) -> Any: ...
@overload
def inequality(
    counts: AnySource, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: AnySource | None = None, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def scores(
    first: dd.DataFrame, /, *, areas: AnySource | Sequence[AnySource] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
) -> dd.DataFrame:
    r"""Carstairs and Townsend scores, and population-weighted scores and ranks for larger areas.

    The result can be given to any other analysis as a table of areas.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    by
        A coarser geography, such as district, to which scores are averaged.
    carstairs
        The four columns of the Carstairs score: male unemployment,
        overcrowding, no car and low social class.
    townsend
        The four columns of the Townsend score, in this order: unemployment,
        overcrowding, no car and not owner-occupied.
    scores
        Columns that are scores already, to average and rank.
    population_column
        The column that weights the areas.
    weighted
        Weight the means and deviations of Carstairs's z-scores by population.
    quantiles
        Groups to add for each score, such as quintile.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: scores.

    Returns
    -------
    A row for each area, or for each value of `by`, with each score and any quantile groups.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"area": ["A", "B", "C"], "jobless": [2, 4, 6], "crowded": [1, 2, 3],
    ...                         "no_car": [10, 20, 30], "manual": [15, 20, 25]})
    >>> scores = distmort.scores(made_up, carstairs="jobless,crowded,no_car,manual")
    >>> scores["carstairs"].round(1).tolist()
    [-4.0, 0.0, 4.0]
    """
@overload
def scores(
    first: dd.DataFrame, /, *, areas: AnySource | Sequence[AnySource] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def scores(
    first: Source | Sequence[Source] | None = ..., /, *,
    areas: Source | Sequence[Source] | None = ..., by: Label | Iterable[Label] | None = ...,
    carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
) -> pd.DataFrame: ...
@overload
def scores(
    first: Source | Sequence[Source] | None = ..., /, *,
    areas: Source | Sequence[Source] | None = ..., by: Label | Iterable[Label] | None = ...,
    carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def scores(
    first: SourceOrDask | Sequence[SourceOrDask] | None = ..., /, *,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
) -> dd.DataFrame: ...
@overload
def scores(
    first: SourceOrDask | Sequence[SourceOrDask] | None = ..., /, *,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def scores(
    first: AnySource | Sequence[AnySource] | None = ..., /, *,
    areas: AnySource | Sequence[AnySource] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
) -> Any: ...
@overload
def scores(
    first: AnySource | Sequence[AnySource] | None = ..., /, *,
    areas: AnySource | Sequence[AnySource] | None = ...,
    by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
    townsend: Label | Iterable[Label] | None = ...,
    scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
    weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def risk(
    counts: dd.DataFrame, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: AnySource | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
) -> dd.DataFrame:
    r"""Each area's relative risk: F1 from its characteristics, and F2 from its place on the map.

    The method is Cairns, Kleinow and Wen's (2023). Each sex, age group and period is fitted apart.
    Columns of the areas named in "by" make the table groups: actual over expected deaths, before
    and after F1.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    predictors
        Numeric columns of the areas that F1 depends on.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    nuisance
        Columns, such as care-home shares, that enter the regression but do
        not decide which areas are alike.
    class_
        A column such as urban_rural. Classes are fitted apart.
    age_groups
        Ages to fit apart, such as 60-69,70-79. By default, all ages together.
    k1
        Neighbours in each regression for F1: by default 2500, or all if there
        are fewer. With several numbers, or auto, leave-one-out deviance
        chooses.
    k2
        Neighbours on the map for F2: by default 250, or a tenth of the areas
        if that is fewer. With several numbers, or auto, leave-one-out
        deviance chooses.
    phi
        How far apart each class's areas lie, for F2, as pairs such as
        urban=1.5,rural=25. A class left out has 1. Bare numbers go to the
        classes in sorted order, with a warning.
    kernel
        Weights of (1 - v^3)^3, or of (1 - v)^3 as the paper prints them.
    pool_classes
        Also fit with classes ignored (case D): f1_pooled and f2_pooled.
    benchmark_class
        Also fit every area against this class (case E): f1_benchmark and
        f2_benchmark.
    predict_at
        A table of characteristics at which to give F1, as table predictions.
    decile_ages
        The age group that ranks areas in the table deciles. By default all of
        them, weighted by their deaths.
    seed
        The seed of the randomised residuals.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: areas, slopes, groups, deciles, criteria,
        predictions, bandwidths.

    Returns
    -------
    By default `areas`: a row for each area and stratum, with the relative risks `f1` and `f2`,
    which are 1 at the national rate. `slopes` has the local slopes, `groups` actual over
    expected deaths with intervals that allow for overdispersion, `deciles` each area's decile of
    risk, `predictions` F1 at `predict_at`, and `criteria` and `bandwidths` how well the fits do.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
    >>> risks = distmort.risk(made_up, areas=areas, predictors="poverty").set_index("area")
    >>> risks["f1"].loc[["A0", "A19"]].round(1).tolist()
    [0.5, 1.5]
    """
@overload
def risk(
    counts: dd.DataFrame, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: AnySource | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def risk(
    counts: Source, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: Source | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
) -> pd.DataFrame: ...
@overload
def risk(
    counts: Source, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: Source | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def risk(
    counts: SourceOrDask, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: SourceOrDask | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
) -> dd.DataFrame: ...
@overload
def risk(
    counts: SourceOrDask, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: SourceOrDask | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def risk(
    counts: AnySource, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: AnySource | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
) -> Any: ...
@overload
def risk(
    counts: AnySource, *, predictors: Label | Iterable[Label] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
    phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
    kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
    benchmark_class: Label | None = None, predict_at: AnySource | None = None,
    decile_ages: Span | None = None, seed: SupportsIndex = 1,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def smooth(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
) -> dd.DataFrame:
    r"""Smoothed death rates and life expectancy for each area and year, with credible intervals.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    by
        The rows of the result. By default each area and sex, and in smooth
        each year. Keys left out are summed before the fit. With columns of
        the areas in place of area, such as region,sex,year, the areas' draws
        are pooled.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    nest
        The parents that areas are nested in, such as district,region.
    adjacency
        Neighbours for the BYM model, in place of nest: a table of pairs
        (area, neighbour) or of boundaries (area, geometry).
    bym
        Use the BYM model, with neighbours from the boundaries of the areas.
    links
        More neighbours, such as ferries: island=port,...
    islands
        Whether a piece of the map that is still cut off is joined to its
        nearest neighbour, which needs coordinates or boundaries, or left
        apart.
    covariates
        Columns of the areas that predict mortality, such as
        income,urban_rural. Numbers have slopes that may bend, and text has an
        effect for each class. Both vary with age. Columns named in by or
        group enter the model without being named here.
    model
        rashid is the paper's exact model, which flattens differences between
        groups and between years. flexible adds covariates, groups, single
        years and age patterns.
    between
        Ages for the probabilities of dying, such as 0-14,30-69. By default
        those of 0-14, 15-59 and 30-69 that the bands allow.
    change
        The two years to compare, such as 2010-2019. By default first and
        last.
    group
        A column of ordered groups of areas, such as imd_decile or
        income_centile. The table inequality has the slope across them, and
        shrinkage compares the two ends.
    most_deprived
        Whether the first group (1) or the last is the most deprived.
    measure
        What the table inequality compares: ex (life expectancy), asmr or
        both.
    standard
        A standard population for asmr, by age. By default ESP 2013.
    rake
        A parent, such as region, or all for the whole country. In every draw,
        its areas' fitted deaths are scaled to add up to its real deaths in
        each sex and year.
    both_sexes
        Add rows for the sex "both", from the fits of the two sexes together.
    at
        Ages at which to give life expectancy, such as 0,65. By default the
        first.
    draws
        The number of posterior draws.
    seed
        The seed of the draws.
    steps
        The most Newton steps. A fit that needs more says so.
    blocks
        Blocks of areas, and so the most workers that can share a step.
        Changes results by rounding only.
    a0
        The part of a year lived by infants who die: a number, coale-demeny or
        andreev-kingkade. By default 0.1, as in official English tables.
    extend
        Fit rates up to age 110 in place of the open band, or past a closed
        last one (kannisto); or follow the Human Mortality Database's protocol
        (hmd).
    fit_ages
        Ages to which Kannisto's law is fitted, such as 75-84.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: expectancy, rates, parameters, dying, change,
        shrinkage, islands, standardised, inequality, effects, lifetable,
        draws.

    Returns
    -------
    By default `expectancy`: a row for each area, sex and year, with `ex` between `ex_lower` and
    `ex_upper`. `rates` has death rates by age, `dying` probabilities of dying, `change` the
    change between two years, `standardised` the age-standardised rate, and `lifetable` the whole
    life table. `inequality` has the slope index and the gap between the 1st and 99th centiles of
    areas, and `draws` every posterior draw. `parameters` and `effects` describe the model,
    `shrinkage` checks the smoothing, and `islands` lists the links that were added to the map.
    A row's `note` says if its own counts disagree with it by more than chance.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> smoothed = distmort.smooth(made_up, draws=200).set_index("area")
    >>> smoothed["ex"].loc[["A0", "A19"]].round().tolist()
    [97.0, 60.0]
    """
@overload
def smooth(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def smooth(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., nest: Label | Iterable[Label] | None = ...,
    adjacency: Source | None = None, bym: bool = False,
    links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
) -> pd.DataFrame: ...
@overload
def smooth(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., nest: Label | Iterable[Label] | None = ...,
    adjacency: Source | None = None, bym: bool = False,
    links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def smooth(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
) -> dd.DataFrame: ...
@overload
def smooth(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def smooth(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
) -> Any: ...
@overload
def smooth(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def multilevel(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
) -> dd.DataFrame:
    r"""Local life tables whose level and shape follow each area's covariates and deaths.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and exposure by age: a file, a Parquet folder or a store.
    by
        The rows of the result. By default each area and sex, and in smooth
        each year. Keys left out are summed before the fit. With columns of
        the areas in place of area, such as region,sex,year, the areas' draws
        are pooled.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    covariates
        Columns of the areas that raise or lower mortality at every age, by
        sex. Numbers are centred, unless they are 0 and 1; text is taken as
        classes.
    shape
        Covariates whose effect also varies with age, such as urban or region.
    nest
        The parents that areas are nested in, such as district,region.
    model
        The model that gives the life tables. Of Anson's, base has no
        covariates, bathtubs has them, and in shape the age pattern also
        changes with the area's SMR. local is bathtubs with each area's own
        departures by age and by sex.
    blocks
        Blocks of areas, and so the most workers that can share a step.
        Changes results by rounding only.
    at
        Ages at which to give life expectancy, such as 0,65. By default the
        first.
    draws
        The number of posterior draws.
    seed
        The seed of the draws.
    steps
        The most Newton steps. A fit that needs more says so.
    a0
        The part of a year lived by infants who die: a number, coale-demeny or
        andreev-kingkade. By default 0.1, as in official English tables.
    extend
        Fit rates up to age 110 in place of the open band, or past a closed
        last one (kannisto); or follow the Human Mortality Database's protocol
        (hmd).
    fit_ages
        Ages to which Kannisto's law is fitted, such as 75-84.
    years
        Years to take, such as 2015-2019. They are pooled unless by has year.
    periods
        Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
        by.
    sex
        The one sex to take.
    ages
        Ages to take, such as 65-89 or 30+.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    confidence
        The level of all limits.
    strict
        Stop, and do not only warn, if no real population could give the
        counts.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: expectancy, rates, parameters, models, effects.

    Returns
    -------
    By default `expectancy`: a row for each area and sex, with `ex` between `ex_lower` and
    `ex_upper`. `rates` has death rates by age, `parameters` the coefficients, `models` each
    model's gain in deviance, and `effects` the effects that vary with age. The intervals allow for
    each area's own departures by age and sex, whichever `model` gives the estimates.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
    ...         for n in range(20) for age in (0, 45, 65, 85)]
    >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
    >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
    >>> fitted = distmort.multilevel(made_up, areas=areas, covariates="poverty", draws=200)
    >>> fitted.set_index("area")["ex"].loc[["A0", "A19"]].round().tolist()
    [96.0, 60.0]
    """
@overload
def multilevel(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def multilevel(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
) -> pd.DataFrame: ...
@overload
def multilevel(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def multilevel(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
) -> dd.DataFrame: ...
@overload
def multilevel(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def multilevel(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
) -> Any: ...
@overload
def multilevel(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    covariates: Label | Iterable[Label] | None = ...,
    shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
    model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
    extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
    ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def ipf(
    first: dd.DataFrame, /, *, margin: AnySource | Sequence[AnySource] = ...,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
) -> dd.DataFrame:
    r"""Fit a table of any dimensions to its margins, for each area (iterative proportional fitting).

    The fit meets every margin and keeps the seed's odds ratios. An area with no such fit takes
    its seed's structure, and says so in its note.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    margin
        A margin: the by columns, one or more dimensions, and count. Give it
        once for each margin. One table may stack several, in columns variable
        and category.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    seed
        The starting table: dimensions and count, for all groups or for each
        value of a column such as region. By default it is even, which assumes
        independence.
    dimensions
        The columns or variables to fit; others are summed. By default, all.
    rescale
        Scale margins that disagree to the totals of the first.
    tolerance
        How closely every margin must be met, in people.
    relative
        Take the tolerance as a share of each margin: 0.005 is 0.5%.
    max_iterations
        Iterations after which a table falls back on its seed.
    level
        The column of the areas, such as ward, whose codes the other tables
        use as their area. By default, area.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: fitted, convergence.

    Returns
    -------
    By default `fitted`: a row for each group and cell, with its `count`. `convergence` has each
    group's `iterations` and `error`.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> ages = pd.DataFrame({"age": [20, 40], "count": [60, 40]})
    >>> classes = pd.DataFrame({"class": ["I", "V"], "count": [25, 75]})
    >>> distmort.ipf([ages, classes])["count"].round().tolist()
    [15.0, 45.0, 10.0, 30.0]
    """
@overload
def ipf(
    first: dd.DataFrame, /, *, margin: AnySource | Sequence[AnySource] = ...,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def ipf(
    first: Source | Sequence[Source] = ..., /, *, margin: Source | Sequence[Source] = ...,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    seed: Source | None = None, dimensions: Label | Iterable[Label] | None = ...,
    rescale: bool = False, tolerance: float = 1e-06, relative: bool = False,
    max_iterations: SupportsIndex = 1000, level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
) -> pd.DataFrame: ...
@overload
def ipf(
    first: Source | Sequence[Source] = ..., /, *, margin: Source | Sequence[Source] = ...,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    seed: Source | None = None, dimensions: Label | Iterable[Label] | None = ...,
    rescale: bool = False, tolerance: float = 1e-06, relative: bool = False,
    max_iterations: SupportsIndex = 1000, level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def ipf(
    first: SourceOrDask | Sequence[SourceOrDask] = ..., /, *,
    margin: SourceOrDask | Sequence[SourceOrDask] = ...,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., seed: SourceOrDask | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
) -> dd.DataFrame: ...
@overload
def ipf(
    first: SourceOrDask | Sequence[SourceOrDask] = ..., /, *,
    margin: SourceOrDask | Sequence[SourceOrDask] = ...,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., seed: SourceOrDask | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def ipf(
    first: AnySource | Sequence[AnySource] = ..., /, *,
    margin: AnySource | Sequence[AnySource] = ..., by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
) -> Any: ...
@overload
def ipf(
    first: AnySource | Sequence[AnySource] = ..., /, *,
    margin: AnySource | Sequence[AnySource] = ..., by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
    dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def census(
    age_margin: dd.DataFrame, *, class_margin: AnySource,
    areas: AnySource | Sequence[AnySource] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
    earlier: AnySource | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: AnySource | None = None, parent: Label | None = None,
    status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
    separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['population', 'checks', 'comparison'] = 'population'
) -> dd.DataFrame:
    r"""Estimate each area's people by age, sex, class and employment status from census margins.

    This is the chain of Mitchell, Dorling and Shaw (2000). A step whose input is not given is
    skipped. The table checks says so, and shows the total after every step.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    age_margin
        People by area, sex and age, in count; by year too for several
        censuses.
    class_margin
        People by area and class, and by sex if known. It may count a sample.
    areas
        A table with a row for each area, and its parents.
    classes
        The classes to take, by label or by the code that starts it, such as
        1.1. Totals and subclasses are then left out. By default, all.
    unclassified
        CensusLabels to share out among the classes before fitting. By default
        "unclassified" and "not classified".
    classless
        CensusLabels to fit by age, and then give a class by the rules. By
        default "classless", "retired" and "army".
    class_ages
        The ages that the class margin counts. All others are classless.
    seed
        People by age and class, for each sex and for each region or for all.
    level
        The column of the areas, such as ward, whose codes the other tables
        use as their area. By default, area.
    rules
        Whose classes the classless take: rows of sex, age, source and weight.
    earlier
        Classes from earlier censuses, by area, sex and the rules' source.
    study_years
        The years to move the population to. By default, those of the counts.
    later_ages
        People by area, sex and age in a year after the last census.
    parent
        Sum to this column of the areas, whose codes become the result's area.
    status_by_age
        The count or share of each employment status, by sex and age.
    status_by_class
        The count or share of each employment status, by sex and class.
    separate_statuses
        Fit each status alone, as the report does; it meets margins less well.
    long_run_unemployed
        Each area's average count of unemployed over the years before.
    working_ages
        The ages that have a status fitted. Default: 16-64.
    inactive
        The status of those outside working ages.
    reference
        A national distribution by sex, age and class to compare with.
    tolerance
        How closely every margin must be met, in people.
    relative
        Take the tolerance as a share of each margin: 0.005 is 0.5%.
    max_iterations
        Iterations after which a table falls back on its seed.
    employed
        The status of those in work.
    unemployed
        The status of those seeking work.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: population, checks, comparison.

    Returns
    -------
    By default `population`: a row for each area, sex, age, class and status, with its `count`.
    `checks` has the total after each step, and `comparison` the nation against `reference`.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> ages = pd.DataFrame({"area": "A", "age": [20, 40], "count": [600, 400]})
    >>> sample = pd.DataFrame({"area": "A", "class": ["I", "V"], "count": [25, 75]})
    >>> distmort.census(ages, class_margin=sample)["count"].round().tolist()
    [150.0, 450.0, 100.0, 300.0]
    """
@overload
def census(
    age_margin: dd.DataFrame, *, class_margin: AnySource,
    areas: AnySource | Sequence[AnySource] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
    earlier: AnySource | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: AnySource | None = None, parent: Label | None = None,
    status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
    separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def census(
    age_margin: Source, *, class_margin: Source, areas: Source | Sequence[Source] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: Source | None = None, level: Label | None = None, rules: Source | None = None,
    earlier: Source | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: Source | None = None, parent: Label | None = None,
    status_by_age: Source | None = None, status_by_class: Source | None = None,
    separate_statuses: bool = False, long_run_unemployed: Source | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: Source | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['population', 'checks', 'comparison'] = 'population'
) -> pd.DataFrame: ...
@overload
def census(
    age_margin: Source, *, class_margin: Source, areas: Source | Sequence[Source] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: Source | None = None, level: Label | None = None, rules: Source | None = None,
    earlier: Source | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: Source | None = None, parent: Label | None = None,
    status_by_age: Source | None = None, status_by_class: Source | None = None,
    separate_statuses: bool = False, long_run_unemployed: Source | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: Source | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def census(
    age_margin: SourceOrDask, *, class_margin: SourceOrDask,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: SourceOrDask | None = None, level: Label | None = None,
    rules: SourceOrDask | None = None, earlier: SourceOrDask | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: SourceOrDask | None = None, parent: Label | None = None,
    status_by_age: SourceOrDask | None = None, status_by_class: SourceOrDask | None = None,
    separate_statuses: bool = False, long_run_unemployed: SourceOrDask | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive',
    reference: SourceOrDask | None = None, tolerance: float = 1e-06, relative: bool = False,
    max_iterations: SupportsIndex = 1000, employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['population', 'checks', 'comparison'] = 'population'
) -> dd.DataFrame: ...
@overload
def census(
    age_margin: SourceOrDask, *, class_margin: SourceOrDask,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: SourceOrDask | None = None, level: Label | None = None,
    rules: SourceOrDask | None = None, earlier: SourceOrDask | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: SourceOrDask | None = None, parent: Label | None = None,
    status_by_age: SourceOrDask | None = None, status_by_class: SourceOrDask | None = None,
    separate_statuses: bool = False, long_run_unemployed: SourceOrDask | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive',
    reference: SourceOrDask | None = None, tolerance: float = 1e-06, relative: bool = False,
    max_iterations: SupportsIndex = 1000, employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def census(
    age_margin: AnySource, *, class_margin: AnySource,
    areas: AnySource | Sequence[AnySource] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
    earlier: AnySource | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: AnySource | None = None, parent: Label | None = None,
    status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
    separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['population', 'checks', 'comparison'] = 'population'
) -> Any: ...
@overload
def census(
    age_margin: AnySource, *, class_margin: AnySource,
    areas: AnySource | Sequence[AnySource] | None = ...,
    classes: Label | Iterable[Label] | None = ...,
    unclassified: Label | Iterable[Label] | None = None,
    classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
    seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
    earlier: AnySource | None = None,
    study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
    later_ages: AnySource | None = None, parent: Label | None = None,
    status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
    separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
    working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
    tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
    employed: Label = 'employed', unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def scenarios(
    population: dd.DataFrame, *, rates: AnySource, deaths: AnySource,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: AnySource | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
) -> dd.DataFrame:
    r"""SMRs by age and sex, class and employment status, and the deaths that policies would prevent.

    The methods and the three policies are those of Mitchell, Dorling and Shaw (2000).

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    population
        People by area, sex, age, class and status, in count; by year for two
        periods.
    rates
        Deaths per person-year by sex, age, class and status, in rate.
    deaths
        Deaths by area, sex and age.
    by
        Columns to group by: keys such as area, sex and year, columns of the
        areas, or quantile groups of a score, such as income_decile. Other
        keys are summed.
    areas
        A table with a row for each area: parents, groups, predictors or
        place.
    years
        Years of deaths to take, such as 1991-1995.
    periods
        The years of deaths around each population: 1981-1985,1991-1995.
    duration
        The years that the deaths cover. By default those they name, or 1.
    sex
        The one sex to take.
    ages
        Ages to take. The report takes 0-64.
    bands
        Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
        lower bounds such as 0,1,15,65. By default, those of the counts.
    open_age
        Pool all ages from this one upwards.
    calibrate
        Scale the rates to give the observed deaths of each age and sex.
    confidence
        The level of all limits.
    scenario
        Policies to try: full-employment, redistribution, child-poverty.
    declare
        Scenarios of your own, such as
        name=jobs,status=unemployed,share=0.5,to_status=employed or
        name=safer,class=V,factor=0.9.
    earlier_rates
        The rates whose class ratios redistribution restores. By default, the
        first period of the rates.
    top_class
        The class whose rates redistribution keeps. By default I, 1.1, 1 or
        AB.
    poor_classes
        The classes of poor children. By default IV and V, or NS-SeC 6 to 8.
    child_ages
        The ages that child-poverty changes. Default: 0-14.
    working_ages
        The ages that full-employment changes. Default: 16-64.
    level
        The column of the areas, such as ward, whose codes the other tables
        use as their area. By default, area.
    quantiles_of
        Whether quantile groups hold equal numbers of areas or of people.
    first_group
        The end of a score that quantile group 1 holds.
    employed
        The status of those in work.
    unemployed
        The status of those seeking work.
    columns
        What columns hold, by header or by spreadsheet letters: area, sex,
        year, age, deaths, exposure, skip, or a new name. Example:
        "Kommun=area,U:AM=skip".
    labels
        What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
        leaves the rows out, and "keep" says that they are no total.
        "area:99=skip" is for one column.
    marks
        What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
        "omit" leaves out that area, sex and year.
    only
        Read only the rows with these labels, such as "cause=Diabetes".
    sum
        Columns whose labels exclude each other, so that their counts may be
        added up, such as "marital status". "sheet" and "column" stand for
        sheets and columns.
    given
        Facts for tables that have no column for them, such as
        "year=2014,sex=male" or "measure=deaths". They override titles and the
        names of sheets and files.
    sheets
        The sheets, or files in a zip, to read. * stands for any text.
    header_row
        The last row of the header.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The decimal mark.
    table
        The table to give: smr, prevented, totals, change, calibration,
        national.

    Returns
    -------
    By default `smr`: a row for each group and period, with SMRs by age and sex, then class,
    then status. `prevented` has the deaths that each policy would prevent in each group,
    `totals` their sums, `change` the change between two periods, `calibration` the factors that
    scaled the rates, and `national` the deaths that each model leaves unexplained in all places.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> people = pd.DataFrame(
    ...     {"area": "A", "age": 40, "status": ["employed", "unemployed"], "count": [9000, 1000]})
    >>> made_up = pd.DataFrame({"age": 40, "status": people["status"], "rate": [0.002, 0.006]})
    >>> deaths = pd.DataFrame({"area": ["A"], "age": 40, "deaths": 24})
    >>> totals = distmort.scenarios(
    ...     people, rates=made_up, deaths=deaths, scenario="full-employment", table="totals")
    >>> totals.query("scope == 'national'")["prevented"].round().tolist()
    [4.0]
    """
@overload
def scenarios(
    population: dd.DataFrame, *, rates: AnySource, deaths: AnySource,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: AnySource | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def scenarios(
    population: Source, *, rates: Source, deaths: Source,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: Source | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
) -> pd.DataFrame: ...
@overload
def scenarios(
    population: Source, *, rates: Source, deaths: Source,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: Source | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def scenarios(
    population: SourceOrDask, *, rates: SourceOrDask, deaths: SourceOrDask,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: SourceOrDask | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
) -> dd.DataFrame: ...
@overload
def scenarios(
    population: SourceOrDask, *, rates: SourceOrDask, deaths: SourceOrDask,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: SourceOrDask | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def scenarios(
    population: AnySource, *, rates: AnySource, deaths: AnySource,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: AnySource | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
) -> Any: ...
@overload
def scenarios(
    population: AnySource, *, rates: AnySource, deaths: AnySource,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
    open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
    scenario: Label | Iterable[Label] | None = ...,
    declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
    earlier_rates: AnySource | None = None, top_class: Label | None = None,
    poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
    working_ages: Span = ..., level: Label | None = None,
    quantiles_of: Literal['areas', 'population'] = 'areas',
    first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
    unemployed: Label = 'unemployed',
    columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sum: Label | Iterable[Label] | None = ...,
    given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
    encoding: Label | None = None, delimiter: Label | None = None,
    decimal: Literal['.', ','] | None = None,
    table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
class MortAccessor(Generic[Frame]):
    """The analyses as methods: `frame.mort.lifetable(...)` is `distmort.lifetable(frame, ...)`."""
    def __init__(self, frame: Frame) -> None: ...
    @overload
    def check(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
    ) -> dd.DataFrame:
        r"""List what looks wrong in the counts: odd rates, jumps, swaps, gaps and missing deaths.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        by
            Columns of the areas, such as region, whose places are judged as
            wholes. By default, every column that groups the areas. A key of the
            counts, such as ethnicity, has each of its values checked on its own.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: findings.

        Returns
        -------
        A row for each finding, the gravest first, and no rows if nothing looks wrong. `check` names the
        test, `level` and `area` the place, `value` what was found, and `expected` what it was set against.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"year": [2018, 2018, 2019, 2019], "age": [0, 65] * 2,
        ...                         "deaths": [300, 5000, 600, 10_000], "exposure": 100_000})
        >>> distmort.check(made_up)[["check", "year", "value", "expected"]]
                 check  year    value  expected
        0  deaths_jump  2019  10600.0    5300.0
        """
    @overload
    def check(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def check(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
    ) -> pd.DataFrame: ...
    @overload
    def check(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def check(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
    ) -> dd.DataFrame: ...
    @overload
    def check(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def check(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['findings'] = 'findings'
    ) -> Any: ...
    @overload
    def check(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['findings']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def lifetable(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
    ) -> dd.DataFrame:
        r"""Life tables for each group, with Chiang-Silcocks limits for life expectancy.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        suppress
            Withhold what OHID would not publish: a table with at most 5,000
            person-years, an empty band or more deaths than exposure, and a value
            whose 95% interval is wider than 20 years. Otherwise these are only
            noted.
        a0
            The part of a year lived by infants who die: a number, coale-demeny or
            andreev-kingkade. By default 0.1, as in official English tables.
        extend
            Fit rates up to age 110 in place of the open band, or past a closed
            last one (kannisto); or follow the Human Mortality Database's protocol
            (hmd).
        fit_ages
            Ages to which Kannisto's law is fitted, such as 75-84.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: lifetable.

        Returns
        -------
        A row for each group and age band, with the death rate `mx`, the survivors `lx`, and life
        expectancy `ex` between `ex_lower` and `ex_upper`.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"age": [0, 65], "deaths": [20, 500], "exposure": 10_000})
        >>> distmort.lifetable(made_up, confidence=0.9)["ex"].round(1).tolist()
        [78.6, 20.0]
        """
    @overload
    def lifetable(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def lifetable(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., suppress: Literal['ohid'] | None = None,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
    ) -> pd.DataFrame: ...
    @overload
    def lifetable(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., suppress: Literal['ohid'] | None = None,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def lifetable(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
    ) -> dd.DataFrame: ...
    @overload
    def lifetable(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def lifetable(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['lifetable'] = 'lifetable'
    ) -> Any: ...
    @overload
    def lifetable(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        suppress: Literal['ohid'] | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['lifetable']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def rates(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
        reference: AnySource | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
    ) -> dd.DataFrame:
        r"""Crude rates, age-standardised rates (ASMR) and SMRs, with limits, and the ADSMR.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        standard
            The standard population, as a table of age and population, and of sex
            if each has its own. By default the European Standard Population of
            2013.
        reference
            Deaths and exposure whose rates give the expected deaths. By default,
            the total of the counts for each sex, year and period that is in by.
        reference_years
            Take the reference rates from these years, pooled, for every row.
        expected_by
            Keys outside by that have reference rates of their own. With sex,
            there is one SMR for both sexes, standardised for age and sex.
        adjust_for
            Groups, such as deprivation deciles, to weight equally in the ADSMR.
        limits
            Limits for counts: Byar's (exact under 10 deaths), or exact always.
        suppress
            Withhold, as OHID does, an ASMR that rests on fewer than 10 deaths.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: rates.

        Returns
        -------
        A row for each group, with `crude` and `asmr` per 100,000, `smr` against 100, and their
        limits.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
        ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
        >>> distmort.rates(made_up, by="tertile")["smr"].round().tolist()
        [121.0, 100.0, 79.0]
        """
    @overload
    def rates(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
        reference: AnySource | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def rates(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., standard: Source | None = None,
        reference: Source | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
    ) -> pd.DataFrame: ...
    @overload
    def rates(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., standard: Source | None = None,
        reference: Source | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def rates(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        standard: SourceOrDask | None = None, reference: SourceOrDask | None = None,
        reference_years: Span | None = None, expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
    ) -> dd.DataFrame: ...
    @overload
    def rates(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        standard: SourceOrDask | None = None, reference: SourceOrDask | None = None,
        reference_years: Span | None = None, expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def rates(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
        reference: AnySource | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['rates'] = 'rates'
    ) -> Any: ...
    @overload
    def rates(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., standard: AnySource | None = None,
        reference: AnySource | None = None, reference_years: Span | None = None,
        expected_by: Label | Iterable[Label] | None = ...,
        adjust_for: Label | Iterable[Label] | None = ..., limits: Literal['byar', 'exact'] = 'byar',
        suppress: Literal['ohid'] | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['rates']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def inequality(
        self: MortAccessor[dd.DataFrame], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: AnySource | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
    ) -> dd.DataFrame:
        r"""How length of life differs between ordered groups, such as deprivation deciles.

        Gives the slope and relative indices of inequality, the gap between the end groups and the ages
        at which it arises, and the variance of remaining life within and between groups.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        group
            The column of ordered groups to compare, such as imd_decile, or
            quantile groups of a score, such as income_quintile.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        most_deprived
            Whether the first group (1) or the last is the most deprived.
        order
            The groups in order, if they have names and no numbers.
        local_quantiles
            Make the quantile groups within each parent that is named in by, such
            as each district's own deciles, and not over all areas.
        measure
            What the slope and gap are of: ex (life expectancy at the first age),
            asmr, sd (of remaining life) or disparity (e-dagger). Several give a
            row each.
        scale
            The scale on which the slope is fitted.
        weights
            How groups mix in the variance: equally at the first age and then by
            survivors, or by their observed population at each age.
        standard
            A standard population for asmr, by age. By default ESP 2013.
        a0
            The part of a year lived by infants who die: a number, coale-demeny or
            andreev-kingkade. By default 0.1, as in official English tables.
        extend
            Fit rates up to age 110 in place of the open band, or past a closed
            last one (kannisto); or follow the Human Mortality Database's protocol
            (hmd).
        fit_ages
            Ages to which Kannisto's law is fitted, such as 75-84.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: slope, variance, ages, groups, trend.

        Returns
        -------
        By default `slope`: a row for each population and measure, with the slope index `sii`, the
        relative index `rii`, the `gap`, and their limits. `groups` has each group's figure, `ages`
        each age's part of the gap, `variance` its parts within and between groups, and `trend` the
        yearly change in `sii`. With `local_quantiles`, each parent in `by` has its own quantile groups.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"tertile": [1, 1, 2, 2, 3, 3], "age": [0, 65] * 3,
        ...                         "deaths": [30, 600, 20, 500, 10, 400], "exposure": 10_000})
        >>> found = distmort.inequality(made_up, group="tertile", table=["slope", "groups"])
        >>> found["groups"]["value"].round(1).tolist()
        [72.9, 78.6, 86.4]
        >>> found["slope"]["gap"].round(1).tolist()
        [13.4]
        """
    @overload
    def inequality(
        self: MortAccessor[dd.DataFrame], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: AnySource | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def inequality(
        self: MortAccessor[Source], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
    ) -> pd.DataFrame: ...
    @overload
    def inequality(
        self: MortAccessor[Source], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def inequality(
        self: MortAccessor[SourceOrDask], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: SourceOrDask | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
    ) -> dd.DataFrame: ...
    @overload
    def inequality(
        self: MortAccessor[SourceOrDask], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: SourceOrDask | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def inequality(
        self: MortAccessor[AnySource], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: AnySource | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['slope', 'variance', 'ages', 'groups', 'trend'] = 'slope'
    ) -> Any: ...
    @overload
    def inequality(
        self: MortAccessor[AnySource], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: AnySource | None = None, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['slope', 'variance', 'ages', 'groups', 'trend']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def scores(
        self: MortAccessor[dd.DataFrame], *, areas: AnySource | Sequence[AnySource] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
    ) -> dd.DataFrame:
        r"""Carstairs and Townsend scores, and population-weighted scores and ranks for larger areas.

        The result can be given to any other analysis as a table of areas.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        by
            A coarser geography, such as district, to which scores are averaged.
        carstairs
            The four columns of the Carstairs score: male unemployment,
            overcrowding, no car and low social class.
        townsend
            The four columns of the Townsend score, in this order: unemployment,
            overcrowding, no car and not owner-occupied.
        scores
            Columns that are scores already, to average and rank.
        population_column
            The column that weights the areas.
        weighted
            Weight the means and deviations of Carstairs's z-scores by population.
        quantiles
            Groups to add for each score, such as quintile.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: scores.

        Returns
        -------
        A row for each area, or for each value of `by`, with each score and any quantile groups.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"area": ["A", "B", "C"], "jobless": [2, 4, 6], "crowded": [1, 2, 3],
        ...                         "no_car": [10, 20, 30], "manual": [15, 20, 25]})
        >>> scores = distmort.scores(made_up, carstairs="jobless,crowded,no_car,manual")
        >>> scores["carstairs"].round(1).tolist()
        [-4.0, 0.0, 4.0]
        """
    @overload
    def scores(
        self: MortAccessor[dd.DataFrame], *, areas: AnySource | Sequence[AnySource] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def scores(
        self: MortAccessor[Source], *, areas: Source | Sequence[Source] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
    ) -> pd.DataFrame: ...
    @overload
    def scores(
        self: MortAccessor[Source], *, areas: Source | Sequence[Source] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def scores(
        self: MortAccessor[SourceOrDask], *,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
    ) -> dd.DataFrame: ...
    @overload
    def scores(
        self: MortAccessor[SourceOrDask], *,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def scores(
        self: MortAccessor[AnySource], *, areas: AnySource | Sequence[AnySource] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['scores'] = 'scores'
    ) -> Any: ...
    @overload
    def scores(
        self: MortAccessor[AnySource], *, areas: AnySource | Sequence[AnySource] | None = ...,
        by: Label | Iterable[Label] | None = ..., carstairs: Label | Iterable[Label] | None = ...,
        townsend: Label | Iterable[Label] | None = ...,
        scores: Label | Iterable[Label] | None = ..., population_column: Label = 'population',
        weighted: bool = False, quantiles: Label | Iterable[Label] | None = ...,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['scores']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def risk(
        self: MortAccessor[dd.DataFrame], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: AnySource | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
    ) -> dd.DataFrame:
        r"""Each area's relative risk: F1 from its characteristics, and F2 from its place on the map.

        The method is Cairns, Kleinow and Wen's (2023). Each sex, age group and period is fitted apart.
        Columns of the areas named in "by" make the table groups: actual over expected deaths, before
        and after F1.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        predictors
            Numeric columns of the areas that F1 depends on.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        nuisance
            Columns, such as care-home shares, that enter the regression but do
            not decide which areas are alike.
        class_
            A column such as urban_rural. Classes are fitted apart.
        age_groups
            Ages to fit apart, such as 60-69,70-79. By default, all ages together.
        k1
            Neighbours in each regression for F1: by default 2500, or all if there
            are fewer. With several numbers, or auto, leave-one-out deviance
            chooses.
        k2
            Neighbours on the map for F2: by default 250, or a tenth of the areas
            if that is fewer. With several numbers, or auto, leave-one-out
            deviance chooses.
        phi
            How far apart each class's areas lie, for F2, as pairs such as
            urban=1.5,rural=25. A class left out has 1. Bare numbers go to the
            classes in sorted order, with a warning.
        kernel
            Weights of (1 - v^3)^3, or of (1 - v)^3 as the paper prints them.
        pool_classes
            Also fit with classes ignored (case D): f1_pooled and f2_pooled.
        benchmark_class
            Also fit every area against this class (case E): f1_benchmark and
            f2_benchmark.
        predict_at
            A table of characteristics at which to give F1, as table predictions.
        decile_ages
            The age group that ranks areas in the table deciles. By default all of
            them, weighted by their deaths.
        seed
            The seed of the randomised residuals.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: areas, slopes, groups, deciles, criteria,
            predictions, bandwidths.

        Returns
        -------
        By default `areas`: a row for each area and stratum, with the relative risks `f1` and `f2`,
        which are 1 at the national rate. `slopes` has the local slopes, `groups` actual over
        expected deaths with intervals that allow for overdispersion, `deciles` each area's decile of
        risk, `predictions` F1 at `predict_at`, and `criteria` and `bandwidths` how well the fits do.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
        ...         for n in range(20) for age in (0, 45, 65, 85)]
        >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
        >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
        >>> risks = distmort.risk(made_up, areas=areas, predictors="poverty").set_index("area")
        >>> risks["f1"].loc[["A0", "A19"]].round(1).tolist()
        [0.5, 1.5]
        """
    @overload
    def risk(
        self: MortAccessor[dd.DataFrame], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: AnySource | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def risk(
        self: MortAccessor[Source], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: Source | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
    ) -> pd.DataFrame: ...
    @overload
    def risk(
        self: MortAccessor[Source], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: Source | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def risk(
        self: MortAccessor[SourceOrDask], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: SourceOrDask | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
    ) -> dd.DataFrame: ...
    @overload
    def risk(
        self: MortAccessor[SourceOrDask], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: SourceOrDask | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def risk(
        self: MortAccessor[AnySource], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: AnySource | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths'] = 'areas'
    ) -> Any: ...
    @overload
    def risk(
        self: MortAccessor[AnySource], *, predictors: Label | Iterable[Label] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nuisance: Label | Iterable[Label] | None = ..., class_: Label | None = None,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        k1: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        k2: str | SupportsIndex | Iterable[SupportsIndex | str] | None = None,
        phi: Label | Iterable[Label] | Mapping[Any, float] | None = None,
        kernel: Literal['tricube', 'cubic'] = 'tricube', pool_classes: bool = False,
        benchmark_class: Label | None = None, predict_at: AnySource | None = None,
        decile_ages: Span | None = None, seed: SupportsIndex = 1,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['areas', 'slopes', 'groups', 'deciles', 'criteria', 'predictions', 'bandwidths']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def smooth(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
    ) -> dd.DataFrame:
        r"""Smoothed death rates and life expectancy for each area and year, with credible intervals.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        by
            The rows of the result. By default each area and sex, and in smooth
            each year. Keys left out are summed before the fit. With columns of
            the areas in place of area, such as region,sex,year, the areas' draws
            are pooled.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        nest
            The parents that areas are nested in, such as district,region.
        adjacency
            Neighbours for the BYM model, in place of nest: a table of pairs
            (area, neighbour) or of boundaries (area, geometry).
        bym
            Use the BYM model, with neighbours from the boundaries of the areas.
        links
            More neighbours, such as ferries: island=port,...
        islands
            Whether a piece of the map that is still cut off is joined to its
            nearest neighbour, which needs coordinates or boundaries, or left
            apart.
        covariates
            Columns of the areas that predict mortality, such as
            income,urban_rural. Numbers have slopes that may bend, and text has an
            effect for each class. Both vary with age. Columns named in by or
            group enter the model without being named here.
        model
            rashid is the paper's exact model, which flattens differences between
            groups and between years. flexible adds covariates, groups, single
            years and age patterns.
        between
            Ages for the probabilities of dying, such as 0-14,30-69. By default
            those of 0-14, 15-59 and 30-69 that the bands allow.
        change
            The two years to compare, such as 2010-2019. By default first and
            last.
        group
            A column of ordered groups of areas, such as imd_decile or
            income_centile. The table inequality has the slope across them, and
            shrinkage compares the two ends.
        most_deprived
            Whether the first group (1) or the last is the most deprived.
        measure
            What the table inequality compares: ex (life expectancy), asmr or
            both.
        standard
            A standard population for asmr, by age. By default ESP 2013.
        rake
            A parent, such as region, or all for the whole country. In every draw,
            its areas' fitted deaths are scaled to add up to its real deaths in
            each sex and year.
        both_sexes
            Add rows for the sex "both", from the fits of the two sexes together.
        at
            Ages at which to give life expectancy, such as 0,65. By default the
            first.
        draws
            The number of posterior draws.
        seed
            The seed of the draws.
        steps
            The most Newton steps. A fit that needs more says so.
        blocks
            Blocks of areas, and so the most workers that can share a step.
            Changes results by rounding only.
        a0
            The part of a year lived by infants who die: a number, coale-demeny or
            andreev-kingkade. By default 0.1, as in official English tables.
        extend
            Fit rates up to age 110 in place of the open band, or past a closed
            last one (kannisto); or follow the Human Mortality Database's protocol
            (hmd).
        fit_ages
            Ages to which Kannisto's law is fitted, such as 75-84.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: expectancy, rates, parameters, dying, change,
            shrinkage, islands, standardised, inequality, effects, lifetable,
            draws.

        Returns
        -------
        By default `expectancy`: a row for each area, sex and year, with `ex` between `ex_lower` and
        `ex_upper`. `rates` has death rates by age, `dying` probabilities of dying, `change` the
        change between two years, `standardised` the age-standardised rate, and `lifetable` the whole
        life table. `inequality` has the slope index and the gap between the 1st and 99th centiles of
        areas, and `draws` every posterior draw. `parameters` and `effects` describe the model,
        `shrinkage` checks the smoothing, and `islands` lists the links that were added to the map.
        A row's `note` says if its own counts disagree with it by more than chance.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
        ...         for n in range(20) for age in (0, 45, 65, 85)]
        >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
        >>> smoothed = distmort.smooth(made_up, draws=200).set_index("area")
        >>> smoothed["ex"].loc[["A0", "A19"]].round().tolist()
        [97.0, 60.0]
        """
    @overload
    def smooth(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def smooth(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., nest: Label | Iterable[Label] | None = ...,
        adjacency: Source | None = None, bym: bool = False,
        links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
    ) -> pd.DataFrame: ...
    @overload
    def smooth(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., nest: Label | Iterable[Label] | None = ...,
        adjacency: Source | None = None, bym: bool = False,
        links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def smooth(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
    ) -> dd.DataFrame: ...
    @overload
    def smooth(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def smooth(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws'] = 'expectancy'
    ) -> Any: ...
    @overload
    def smooth(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'dying', 'change', 'shrinkage', 'islands', 'standardised', 'inequality', 'effects', 'lifetable', 'draws']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def multilevel(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
    ) -> dd.DataFrame:
        r"""Local life tables whose level and shape follow each area's covariates and deaths.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and exposure by age: a file, a Parquet folder or a store.
        by
            The rows of the result. By default each area and sex, and in smooth
            each year. Keys left out are summed before the fit. With columns of
            the areas in place of area, such as region,sex,year, the areas' draws
            are pooled.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        covariates
            Columns of the areas that raise or lower mortality at every age, by
            sex. Numbers are centred, unless they are 0 and 1; text is taken as
            classes.
        shape
            Covariates whose effect also varies with age, such as urban or region.
        nest
            The parents that areas are nested in, such as district,region.
        model
            The model that gives the life tables. Of Anson's, base has no
            covariates, bathtubs has them, and in shape the age pattern also
            changes with the area's SMR. local is bathtubs with each area's own
            departures by age and by sex.
        blocks
            Blocks of areas, and so the most workers that can share a step.
            Changes results by rounding only.
        at
            Ages at which to give life expectancy, such as 0,65. By default the
            first.
        draws
            The number of posterior draws.
        seed
            The seed of the draws.
        steps
            The most Newton steps. A fit that needs more says so.
        a0
            The part of a year lived by infants who die: a number, coale-demeny or
            andreev-kingkade. By default 0.1, as in official English tables.
        extend
            Fit rates up to age 110 in place of the open band, or past a closed
            last one (kannisto); or follow the Human Mortality Database's protocol
            (hmd).
        fit_ages
            Ages to which Kannisto's law is fitted, such as 75-84.
        years
            Years to take, such as 2015-2019. They are pooled unless by has year.
        periods
            Runs of years to pool, such as 2014-2016,2017-2019. Adds "period" to
            by.
        sex
            The one sex to take.
        ages
            Ages to take, such as 65-89 or 30+.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        confidence
            The level of all limits.
        strict
            Stop, and do not only warn, if no real population could give the
            counts.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: expectancy, rates, parameters, models, effects.

        Returns
        -------
        By default `expectancy`: a row for each area and sex, with `ex` between `ex_lower` and
        `ex_upper`. `rates` has death rates by age, `parameters` the coefficients, `models` each
        model's gain in deviance, and `effects` the effects that vary with age. The intervals allow for
        each area's own departures by age and sex, whichever `model` gives the estimates.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> rows = [(f"A{n}", age, (1 + age // 4) * (9 + n) + 7 * (n % 3), 9000)
        ...         for n in range(20) for age in (0, 45, 65, 85)]
        >>> made_up = pd.DataFrame(rows, columns=["area", "age", "deaths", "exposure"])
        >>> areas = pd.DataFrame({"area": made_up["area"].unique(), "poverty": range(20)})
        >>> fitted = distmort.multilevel(made_up, areas=areas, covariates="poverty", draws=200)
        >>> fitted.set_index("area")["ex"].loc[["A0", "A19"]].round().tolist()
        [96.0, 60.0]
        """
    @overload
    def multilevel(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def multilevel(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
    ) -> pd.DataFrame: ...
    @overload
    def multilevel(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def multilevel(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
    ) -> dd.DataFrame: ...
    @overload
    def multilevel(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def multilevel(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['expectancy', 'rates', 'parameters', 'models', 'effects'] = 'expectancy'
    ) -> Any: ...
    @overload
    def multilevel(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        covariates: Label | Iterable[Label] | None = ...,
        shape: Label | Iterable[Label] | None = ..., nest: Label | Iterable[Label] | None = ...,
        model: Literal['local', 'base', 'bathtubs', 'shape'] = 'local', blocks: SupportsIndex = 4,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, a0: str | float | None = None,
        extend: Literal['kannisto', 'hmd'] | None = None, fit_ages: Span | None = None,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., sex: Label | None = None,
        ages: Span | None = None, bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, confidence: float = 0.95, strict: bool = False,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['expectancy', 'rates', 'parameters', 'models', 'effects']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def ipf(
        self: MortAccessor[dd.DataFrame], *, margin: AnySource | Sequence[AnySource] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
    ) -> dd.DataFrame:
        r"""Fit a table of any dimensions to its margins, for each area (iterative proportional fitting).

        The fit meets every margin and keeps the seed's odds ratios. An area with no such fit takes
        its seed's structure, and says so in its note.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        margin
            A margin: the by columns, one or more dimensions, and count. Give it
            once for each margin. One table may stack several, in columns variable
            and category.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        seed
            The starting table: dimensions and count, for all groups or for each
            value of a column such as region. By default it is even, which assumes
            independence.
        dimensions
            The columns or variables to fit; others are summed. By default, all.
        rescale
            Scale margins that disagree to the totals of the first.
        tolerance
            How closely every margin must be met, in people.
        relative
            Take the tolerance as a share of each margin: 0.005 is 0.5%.
        max_iterations
            Iterations after which a table falls back on its seed.
        level
            The column of the areas, such as ward, whose codes the other tables
            use as their area. By default, area.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: fitted, convergence.

        Returns
        -------
        By default `fitted`: a row for each group and cell, with its `count`. `convergence` has each
        group's `iterations` and `error`.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> ages = pd.DataFrame({"age": [20, 40], "count": [60, 40]})
        >>> classes = pd.DataFrame({"class": ["I", "V"], "count": [25, 75]})
        >>> distmort.ipf([ages, classes])["count"].round().tolist()
        [15.0, 45.0, 10.0, 30.0]
        """
    @overload
    def ipf(
        self: MortAccessor[dd.DataFrame], *, margin: AnySource | Sequence[AnySource] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def ipf(
        self: MortAccessor[Source], *, margin: Source | Sequence[Source] = ...,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        seed: Source | None = None, dimensions: Label | Iterable[Label] | None = ...,
        rescale: bool = False, tolerance: float = 1e-06, relative: bool = False,
        max_iterations: SupportsIndex = 1000, level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
    ) -> pd.DataFrame: ...
    @overload
    def ipf(
        self: MortAccessor[Source], *, margin: Source | Sequence[Source] = ...,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        seed: Source | None = None, dimensions: Label | Iterable[Label] | None = ...,
        rescale: bool = False, tolerance: float = 1e-06, relative: bool = False,
        max_iterations: SupportsIndex = 1000, level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def ipf(
        self: MortAccessor[SourceOrDask], *, margin: SourceOrDask | Sequence[SourceOrDask] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., seed: SourceOrDask | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
    ) -> dd.DataFrame: ...
    @overload
    def ipf(
        self: MortAccessor[SourceOrDask], *, margin: SourceOrDask | Sequence[SourceOrDask] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., seed: SourceOrDask | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def ipf(
        self: MortAccessor[AnySource], *, margin: AnySource | Sequence[AnySource] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None, table: Literal['fitted', 'convergence'] = 'fitted'
    ) -> Any: ...
    @overload
    def ipf(
        self: MortAccessor[AnySource], *, margin: AnySource | Sequence[AnySource] = ...,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., seed: AnySource | None = None,
        dimensions: Label | Iterable[Label] | None = ..., rescale: bool = False,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        level: Label | None = None, quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['fitted', 'convergence']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def census(
        self: MortAccessor[dd.DataFrame], *, class_margin: AnySource,
        areas: AnySource | Sequence[AnySource] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
        earlier: AnySource | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: AnySource | None = None, parent: Label | None = None,
        status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
        separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['population', 'checks', 'comparison'] = 'population'
    ) -> dd.DataFrame:
        r"""Estimate each area's people by age, sex, class and employment status from census margins.

        This is the chain of Mitchell, Dorling and Shaw (2000). A step whose input is not given is
        skipped. The table checks says so, and shows the total after every step.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        age_margin
            People by area, sex and age, in count; by year too for several
            censuses.
        class_margin
            People by area and class, and by sex if known. It may count a sample.
        areas
            A table with a row for each area, and its parents.
        classes
            The classes to take, by label or by the code that starts it, such as
            1.1. Totals and subclasses are then left out. By default, all.
        unclassified
            CensusLabels to share out among the classes before fitting. By default
            "unclassified" and "not classified".
        classless
            CensusLabels to fit by age, and then give a class by the rules. By
            default "classless", "retired" and "army".
        class_ages
            The ages that the class margin counts. All others are classless.
        seed
            People by age and class, for each sex and for each region or for all.
        level
            The column of the areas, such as ward, whose codes the other tables
            use as their area. By default, area.
        rules
            Whose classes the classless take: rows of sex, age, source and weight.
        earlier
            Classes from earlier censuses, by area, sex and the rules' source.
        study_years
            The years to move the population to. By default, those of the counts.
        later_ages
            People by area, sex and age in a year after the last census.
        parent
            Sum to this column of the areas, whose codes become the result's area.
        status_by_age
            The count or share of each employment status, by sex and age.
        status_by_class
            The count or share of each employment status, by sex and class.
        separate_statuses
            Fit each status alone, as the report does; it meets margins less well.
        long_run_unemployed
            Each area's average count of unemployed over the years before.
        working_ages
            The ages that have a status fitted. Default: 16-64.
        inactive
            The status of those outside working ages.
        reference
            A national distribution by sex, age and class to compare with.
        tolerance
            How closely every margin must be met, in people.
        relative
            Take the tolerance as a share of each margin: 0.005 is 0.5%.
        max_iterations
            Iterations after which a table falls back on its seed.
        employed
            The status of those in work.
        unemployed
            The status of those seeking work.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: population, checks, comparison.

        Returns
        -------
        By default `population`: a row for each area, sex, age, class and status, with its `count`.
        `checks` has the total after each step, and `comparison` the nation against `reference`.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> ages = pd.DataFrame({"area": "A", "age": [20, 40], "count": [600, 400]})
        >>> sample = pd.DataFrame({"area": "A", "class": ["I", "V"], "count": [25, 75]})
        >>> distmort.census(ages, class_margin=sample)["count"].round().tolist()
        [150.0, 450.0, 100.0, 300.0]
        """
    @overload
    def census(
        self: MortAccessor[dd.DataFrame], *, class_margin: AnySource,
        areas: AnySource | Sequence[AnySource] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
        earlier: AnySource | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: AnySource | None = None, parent: Label | None = None,
        status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
        separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def census(
        self: MortAccessor[Source], *, class_margin: Source,
        areas: Source | Sequence[Source] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: Source | None = None, level: Label | None = None, rules: Source | None = None,
        earlier: Source | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: Source | None = None, parent: Label | None = None,
        status_by_age: Source | None = None, status_by_class: Source | None = None,
        separate_statuses: bool = False, long_run_unemployed: Source | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: Source | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['population', 'checks', 'comparison'] = 'population'
    ) -> pd.DataFrame: ...
    @overload
    def census(
        self: MortAccessor[Source], *, class_margin: Source,
        areas: Source | Sequence[Source] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: Source | None = None, level: Label | None = None, rules: Source | None = None,
        earlier: Source | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: Source | None = None, parent: Label | None = None,
        status_by_age: Source | None = None, status_by_class: Source | None = None,
        separate_statuses: bool = False, long_run_unemployed: Source | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: Source | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def census(
        self: MortAccessor[SourceOrDask], *, class_margin: SourceOrDask,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: SourceOrDask | None = None, level: Label | None = None,
        rules: SourceOrDask | None = None, earlier: SourceOrDask | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: SourceOrDask | None = None, parent: Label | None = None,
        status_by_age: SourceOrDask | None = None, status_by_class: SourceOrDask | None = None,
        separate_statuses: bool = False, long_run_unemployed: SourceOrDask | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive',
        reference: SourceOrDask | None = None, tolerance: float = 1e-06, relative: bool = False,
        max_iterations: SupportsIndex = 1000, employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['population', 'checks', 'comparison'] = 'population'
    ) -> dd.DataFrame: ...
    @overload
    def census(
        self: MortAccessor[SourceOrDask], *, class_margin: SourceOrDask,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: SourceOrDask | None = None, level: Label | None = None,
        rules: SourceOrDask | None = None, earlier: SourceOrDask | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: SourceOrDask | None = None, parent: Label | None = None,
        status_by_age: SourceOrDask | None = None, status_by_class: SourceOrDask | None = None,
        separate_statuses: bool = False, long_run_unemployed: SourceOrDask | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive',
        reference: SourceOrDask | None = None, tolerance: float = 1e-06, relative: bool = False,
        max_iterations: SupportsIndex = 1000, employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def census(
        self: MortAccessor[AnySource], *, class_margin: AnySource,
        areas: AnySource | Sequence[AnySource] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
        earlier: AnySource | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: AnySource | None = None, parent: Label | None = None,
        status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
        separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['population', 'checks', 'comparison'] = 'population'
    ) -> Any: ...
    @overload
    def census(
        self: MortAccessor[AnySource], *, class_margin: AnySource,
        areas: AnySource | Sequence[AnySource] | None = ...,
        classes: Label | Iterable[Label] | None = ...,
        unclassified: Label | Iterable[Label] | None = None,
        classless: Label | Iterable[Label] | None = None, class_ages: Span | None = None,
        seed: AnySource | None = None, level: Label | None = None, rules: AnySource | None = None,
        earlier: AnySource | None = None,
        study_years: SupportsIndex | str | Iterable[SupportsIndex | str] | None = ...,
        later_ages: AnySource | None = None, parent: Label | None = None,
        status_by_age: AnySource | None = None, status_by_class: AnySource | None = None,
        separate_statuses: bool = False, long_run_unemployed: AnySource | None = None,
        working_ages: Span = ..., inactive: Label = 'inactive', reference: AnySource | None = None,
        tolerance: float = 1e-06, relative: bool = False, max_iterations: SupportsIndex = 1000,
        employed: Label = 'employed', unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['population', 'checks', 'comparison']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def scenarios(
        self: MortAccessor[dd.DataFrame], *, rates: AnySource, deaths: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: AnySource | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
    ) -> dd.DataFrame:
        r"""SMRs by age and sex, class and employment status, and the deaths that policies would prevent.

        The methods and the three policies are those of Mitchell, Dorling and Shaw (2000).

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        population
            People by area, sex, age, class and status, in count; by year for two
            periods.
        rates
            Deaths per person-year by sex, age, class and status, in rate.
        deaths
            Deaths by area, sex and age.
        by
            Columns to group by: keys such as area, sex and year, columns of the
            areas, or quantile groups of a score, such as income_decile. Other
            keys are summed.
        areas
            A table with a row for each area: parents, groups, predictors or
            place.
        years
            Years of deaths to take, such as 1991-1995.
        periods
            The years of deaths around each population: 1981-1985,1991-1995.
        duration
            The years that the deaths cover. By default those they name, or 1.
        sex
            The one sex to take.
        ages
            Ages to take. The report takes 0-64.
        bands
            Age bands to pool into: abridged (0, 1-4, 5-9, ...), five-year, or
            lower bounds such as 0,1,15,65. By default, those of the counts.
        open_age
            Pool all ages from this one upwards.
        calibrate
            Scale the rates to give the observed deaths of each age and sex.
        confidence
            The level of all limits.
        scenario
            Policies to try: full-employment, redistribution, child-poverty.
        declare
            Scenarios of your own, such as
            name=jobs,status=unemployed,share=0.5,to_status=employed or
            name=safer,class=V,factor=0.9.
        earlier_rates
            The rates whose class ratios redistribution restores. By default, the
            first period of the rates.
        top_class
            The class whose rates redistribution keeps. By default I, 1.1, 1 or
            AB.
        poor_classes
            The classes of poor children. By default IV and V, or NS-SeC 6 to 8.
        child_ages
            The ages that child-poverty changes. Default: 0-14.
        working_ages
            The ages that full-employment changes. Default: 16-64.
        level
            The column of the areas, such as ward, whose codes the other tables
            use as their area. By default, area.
        quantiles_of
            Whether quantile groups hold equal numbers of areas or of people.
        first_group
            The end of a score that quantile group 1 holds.
        employed
            The status of those in work.
        unemployed
            The status of those seeking work.
        columns
            What columns hold, by header or by spreadsheet letters: area, sex,
            year, age, deaths, exposure, skip, or a new name. Example:
            "Kommun=area,U:AM=skip".
        labels
            What labels mean, such as "1=male,2=female" or "05-Sep=5-9". "skip"
            leaves the rows out, and "keep" says that they are no total.
            "area:99=skip" is for one column.
        marks
            What marks in place of counts stand for, such as "-=0,c=2,blank=omit".
            "omit" leaves out that area, sex and year.
        only
            Read only the rows with these labels, such as "cause=Diabetes".
        sum
            Columns whose labels exclude each other, so that their counts may be
            added up, such as "marital status". "sheet" and "column" stand for
            sheets and columns.
        given
            Facts for tables that have no column for them, such as
            "year=2014,sex=male" or "measure=deaths". They override titles and the
            names of sheets and files.
        sheets
            The sheets, or files in a zip, to read. * stands for any text.
        header_row
            The last row of the header.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The decimal mark.
        table
            The table to give: smr, prevented, totals, change, calibration,
            national.

        Returns
        -------
        By default `smr`: a row for each group and period, with SMRs by age and sex, then class,
        then status. `prevented` has the deaths that each policy would prevent in each group,
        `totals` their sums, `change` the change between two periods, `calibration` the factors that
        scaled the rates, and `national` the deaths that each model leaves unexplained in all places.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> people = pd.DataFrame(
        ...     {"area": "A", "age": 40, "status": ["employed", "unemployed"], "count": [9000, 1000]})
        >>> made_up = pd.DataFrame({"age": 40, "status": people["status"], "rate": [0.002, 0.006]})
        >>> deaths = pd.DataFrame({"area": ["A"], "age": 40, "deaths": 24})
        >>> totals = distmort.scenarios(
        ...     people, rates=made_up, deaths=deaths, scenario="full-employment", table="totals")
        >>> totals.query("scope == 'national'")["prevented"].round().tolist()
        [4.0]
        """
    @overload
    def scenarios(
        self: MortAccessor[dd.DataFrame], *, rates: AnySource, deaths: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: AnySource | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def scenarios(
        self: MortAccessor[Source], *, rates: Source, deaths: Source,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: Source | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
    ) -> pd.DataFrame: ...
    @overload
    def scenarios(
        self: MortAccessor[Source], *, rates: Source, deaths: Source,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: Source | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def scenarios(
        self: MortAccessor[SourceOrDask], *, rates: SourceOrDask, deaths: SourceOrDask,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: SourceOrDask | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
    ) -> dd.DataFrame: ...
    @overload
    def scenarios(
        self: MortAccessor[SourceOrDask], *, rates: SourceOrDask, deaths: SourceOrDask,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: SourceOrDask | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def scenarios(
        self: MortAccessor[AnySource], *, rates: AnySource, deaths: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: AnySource | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national'] = 'smr'
    ) -> Any: ...
    @overload
    def scenarios(
        self: MortAccessor[AnySource], *, rates: AnySource, deaths: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ..., duration: float | None = None,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
        open_age: SupportsIndex | None = None, calibrate: bool = True, confidence: float = 0.95,
        scenario: Label | Iterable[Label] | None = ...,
        declare: Mapping[str, Any] | str | Iterable[Mapping[str, Any] | str] | None = ...,
        earlier_rates: AnySource | None = None, top_class: Label | None = None,
        poor_classes: Label | Iterable[Label] | None = ..., child_ages: Span = ...,
        working_ages: Span = ..., level: Label | None = None,
        quantiles_of: Literal['areas', 'population'] = 'areas',
        first_group: Literal['highest', 'lowest'] = 'highest', employed: Label = 'employed',
        unemployed: Label = 'unemployed',
        columns: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        labels: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        marks: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        only: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sum: Label | Iterable[Label] | None = ...,
        given: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        sheets: Label | Iterable[Label] | None = ..., header_row: SupportsIndex | None = None,
        encoding: Label | None = None, delimiter: Label | None = None,
        decimal: Literal['.', ','] | None = None,
        table: Iterable[Literal['smr', 'prevented', 'totals', 'change', 'calibration', 'national']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
