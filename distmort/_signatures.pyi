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
from distmort.study.start import Started
from distmort.study.summary import Summary

__all__ = [
    'start',
    'sample',
    'demo',
    'ingest',
    'run',
    'restore',
    'check',
    'lifetable',
    'rates',
    'inequality',
    'healthy',
    'causes',
    'scores',
    'risk',
    'smooth',
    'forecast',
    'excess',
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

def start(
    *, areas: AnySource | Sequence[AnySource] | None = ...,
    deaths: AnySource | Sequence[AnySource] | None = ...,
    population: AnySource | Sequence[AnySource] | None = ...,
    counts: AnySource | Sequence[AnySource] | None = ..., out: Path = 'results',
    deprivation: Label | None = None, deprived: Literal['high', 'low'] | None = None,
    prevalence: AnySource | None = None, title: Label | None = None,
    threshold: SupportsIndex | None = None, run: bool = True,
    workers: SupportsIndex | None = None, accept_changes: bool = False,
    merge: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    crosswalk: AnySource | None = None, weight: Label | None = None,
    year_of: Literal['occurrence', 'registration'] | None = None,
    date_order: Literal['dmy', 'mdy', 'ymd'] | None = None, records: bool = False,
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
) -> Started:
    r"""Go from files of deaths and population to a report, in one step.

    It reads the files, chooses the analyses that they can support, writes a study file that gives
    its reasons, and runs it. It never replaces a study file that has been edited.

    Parameters
    ----------
    areas
        A table with a row for each area, or a file of boundaries. It gives
        the report its names, regions and maps. Only the areas in the first
        one are kept.
    deaths
        Deaths by age: a file, a folder, a URL or a pattern such as "d_*.csv".
    population
        The population by age, given in the same ways.
    counts
        Deaths and population in one file, in place of both.
    out
        The folder for the study file and its results.
    deprivation
        The column that measures deprivation: a score, a rank, or groups such
        as deciles. It adds the analysis of inequality, and needs --deprived.
    deprived
        Whether high or low values of that column are the most deprived. A
        poverty rate is high, and deciles in which 1 is the most deprived are
        low.
    prevalence
        A survey's table of age and prevalence (the share in poor health), and
        perhaps sex and place. It adds healthy life expectancy.
    title
        The title of the report.
    threshold
        Withhold counts of deaths below this from the report.
    run
        Run the study. Turn this off to read or edit the study file first.
    workers
        The number of processes to use. By default, one for each core.
    accept_changes
        Publish even if the totals are far from those of an earlier result.
    merge
        Areas to count with others, by code or name: "Isles of
        Scilly=Cornwall".
    crosswalk
        Old areas, new areas and weights, for counts and scores on old
        boundaries. For a register, its postcodes and their areas.
    weight
        The crosswalk's column of weights, or "equal" to split areas evenly.
    year_of
        The year in which a register's deaths are counted. By default that of
        occurrence, if the register has it.
    date_order
        The order of day, month and year in a register's dates, if unclear.
    records
        Take each row of the deaths for one death, whatever its columns.
    population_date
        The day of the year on which the populations were counted. For
        1-january and 31-december, a year's exposure is the mean of the
        populations at its two ends.
    ages
        Ages to keep, such as 0-84 or 30+.
    complete
        Take every count that the files leave out as zero, even where that
        seems unlikely.
    strict
        Stop if any death would be left out, or if the totals are implausible.
    simulated
        Mark the store's counts as simulated.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.

    Returns
    -------
    An outcome to print, with the paths of the `study` file and the `report`, the `account` of what
    was read, and the run's `summary`. It starts worker processes, so in a script call it under
    `if __name__ == "__main__":`.

    Examples
    --------
    The data are made up.

    >>> import pathlib, tempfile, distmort
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "made_up.csv").write_text("age,deaths,exposure\n0,20,10000\n65,500,10000")
    >>> started = distmort.start(counts=folder / "made_up.csv", out=folder, simulated=True, run=False)
    >>> print('analysis = "lifetable"' in started.study.read_text())
    True
    """
def sample(
    *, out: Path = 'downloads'
) -> str:
    r"""Write simulated files of deaths, population and boundaries, on which to try distmort.

    They describe 120 made-up areas over three years, and are the files of the tutorial.

    Parameters
    ----------
    out
        The folder to write the files in.

    Returns
    -------
    A message that lists the files.

    Examples
    --------
    The data are simulated.

    >>> import tempfile, distmort
    >>> distmort.sample(out=tempfile.mkdtemp()).splitlines()[1].strip()
    'deaths.xlsx'
    """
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
        The size of the country. tiny has 300 areas and small 2,000, over 6
        years. national has 32,844 areas over 18 years, which is 107.6 million
        rows.
    scheduler
        A Dask scheduler whose workers can all write to the folder.
    workers
        The number of processes to use. By default, one for each core.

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
    year_of: Literal['occurrence', 'registration'] | None = None,
    date_order: Literal['dmy', 'mdy', 'ymd'] | None = None, records: bool = False,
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
        Deaths by age, or a register with one row for each death: a file,
        folder, glob or URL.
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
        boundaries. For a register, its postcodes and their areas.
    weight
        The crosswalk's column of weights, or "equal" to split areas evenly.
    year_of
        The year in which a register's deaths are counted. By default that of
        occurrence, if the register has it.
    date_order
        The order of day, month and year in a register's dates, if unclear.
    records
        Take each row of the deaths for one death, whatever its columns.
    population_date
        The day of the year on which the populations were counted. For
        1-january and 31-december, a year's exposure is the mean of the
        populations at its two ends.
    ages
        Ages to keep, such as 0-84 or 30+.
    complete
        Take every count that the files leave out as zero, even where that
        seems unlikely.
    strict
        Stop if any death would be left out, or if the totals are implausible.
    simulated
        Mark the store's counts as simulated.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.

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
        The number of processes to use on this machine, by default one for
        each core. With a scheduler, it is the number of workers to wait for,
        by default one.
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
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        Columns of the areas, such as region, whose places are judged as
        wholes. By default, every column that groups the areas. A key of the
        counts, such as ethnicity, has each of its values checked on its own.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    r"""Life tables for each group, with confidence intervals for life expectancy.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    suppress
        Withhold what England's Office for Health Improvement and Disparities
        would not publish: a table with at most 5,000 person-years, an empty
        band or more deaths than exposure, and a value whose 95% interval is
        wider than 20 years. Without this, they only get a note.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    r"""Crude and age-standardised death rates (ASMR), and standardised mortality ratios (SMR).

    Each has a confidence interval.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    standard
        The standard population, as a table of age and population, and of sex
        if each has its own. By default the European Standard Population of
        2013.
    reference
        The deaths and population whose rates give the expected deaths of the
        SMR. By default they are the total of your counts, for each sex, year
        and period if those are in "by".
    reference_years
        Compare every row with the rates of these years, added together, so
        that the SMR shows change over time.
    expected_by
        Columns that are not in "by", but by which expected deaths should be
        computed. With sex, there is one SMR for both sexes, standardised for
        age and sex.
    adjust_for
        A column of groups, such as deprivation deciles, to standardise for as
        well as age. The adjusted rate is in the column adsmr.
    limits
        The method for the confidence interval of a count. byar is Byar's
        approximation, and is exact under 10 deaths.
    suppress
        Withhold a standardised rate that rests on fewer than 10 deaths, as
        England's Office for Health Improvement and Disparities does.
    cause
        Count only the deaths of this cause: one that the counts or the list
        of causes name, ICD-10 codes such as I20-I25, a chapter such as
        neoplasms, or avoidable, preventable or treatable. Several, with
        commas, are added up.
    causes
        How ICD-10 codes are grouped into causes: chapters, avoidable (the
        OECD and Eurostat list), codes (not at all), or your own table of
        cause and icd10.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: rates.

    Returns
    -------
    A row for each group, with `crude` and `asmr` per 100,000, `smr` against 100, and their
    confidence intervals.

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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: SourceOrDask | None = None,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: SourceOrDask | None = None,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    suppress: Literal['ohid'] | None = None, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    standard: AnySource | None = None, cause: Label | None = None,
    causes: AnySource | None = None, prevalence: AnySource | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    group
        The column of ordered groups to compare, such as imd_decile, or
        quantile groups of a score, such as income_quintile.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    most_deprived
        Whether the first group (1) or the last is the most deprived.
    order
        The groups in order, if they have names and no numbers.
    local_quantiles
        Make the quantile groups within each parent that is named in by, such
        as each district's own deciles, and not over all areas.
    measure
        What the slope and gap are of: ex (life expectancy at the first age),
        hle (healthy life expectancy, from a prevalence table), asmr, sd (of
        remaining life) or disparity (e-dagger). Several give a row each. For
        one cause it is asmr.
    scale
        The scale on which the slope is fitted.
    weights
        How the groups are weighted in the table variance. stationary weights
        them equally at the first age and then by their survivors, and
        population by their people at each age.
    standard
        The standard population for asmr, as a table of age and population. By
        default it is the European Standard Population of 2013.
    cause
        Count only the deaths of this cause: one that the counts or the list
        of causes name, ICD-10 codes such as I20-I25, a chapter such as
        neoplasms, or avoidable, preventable or treatable. Several, with
        commas, are added up.
    causes
        How ICD-10 codes are grouped into causes: chapters, avoidable (the
        OECD and Eurostat list), codes (not at all), or your own table of
        cause and icd10.
    prevalence
        For measure hle, the share in poor health by age, as healthy takes it.
    design_effect
        How many times larger the survey's variance is than that of a simple
        random sample of survey_n people.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: slope, variance, ages, groups, trend.

    Returns
    -------
    By default `slope`: a row for each population and measure, with the slope index `sii`, the
    relative index `rii`, the `gap`, and their confidence intervals. `groups` has each group's figure,
    `ages`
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
    standard: AnySource | None = None, cause: Label | None = None,
    causes: AnySource | None = None, prevalence: AnySource | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
    cause: Label | None = None, causes: Source | None = None, prevalence: Source | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
) -> pd.DataFrame: ...
@overload
def inequality(
    counts: Source, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
    cause: Label | None = None, causes: Source | None = None, prevalence: Source | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
) -> dict[str, pd.DataFrame]: ...
@overload
def inequality(
    counts: SourceOrDask, *, group: Label, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    most_deprived: Literal['first', 'last'] = 'first',
    order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
    measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
    weights: Literal['stationary', 'population'] = 'stationary',
    standard: SourceOrDask | None = None, cause: Label | None = None,
    causes: SourceOrDask | None = None, prevalence: SourceOrDask | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
    standard: SourceOrDask | None = None, cause: Label | None = None,
    causes: SourceOrDask | None = None, prevalence: SourceOrDask | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
    standard: AnySource | None = None, cause: Label | None = None,
    causes: AnySource | None = None, prevalence: AnySource | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
    standard: AnySource | None = None, cause: Label | None = None,
    causes: AnySource | None = None, prevalence: AnySource | None = None,
    design_effect: float = 1, a0: str | float | None = None,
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
def healthy(
    counts: dd.DataFrame, *, prevalence: AnySource, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
    decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
) -> dd.DataFrame:
    r"""Healthy life expectancy for each group, by Sullivan's method.

    The years of each group's life table are divided by a survey's prevalence of poor health at
    each age. The confidence interval allows for chance in both the survey and the deaths.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    prevalence
        A table of age, prevalence (the share in poor health) and any keys,
        such as sex and region. It may add survey_n (the people asked) or se
        (the standard error), and in_institutions (the share who live in
        institutions that the survey leaves out).
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    design_effect
        How many times larger the survey's variance is than that of a simple
        random sample of survey_n people.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: expectancy.

    Returns
    -------
    A row for each group and age band, with life expectancy `ex`, healthy life expectancy `hle`
    between `hle_lower` and `hle_upper`, and the `share` of life that is healthy. `se` is the standard
    error of `hle`, and `se_survey` is that due to the survey alone.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"age": [0, 65], "deaths": [20, 500], "exposure": 10_000})
    >>> survey = pd.DataFrame({"age": [0, 65], "prevalence": [0.1, 0.4], "survey_n": 500})
    >>> distmort.healthy(made_up, prevalence=survey)["hle"].round(1).tolist()
    [65.5, 12.0]
    """
@overload
def healthy(
    counts: dd.DataFrame, *, prevalence: AnySource, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
    table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def healthy(
    counts: Source, *, prevalence: Source, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., design_effect: float = 1,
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
    decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
) -> pd.DataFrame: ...
@overload
def healthy(
    counts: Source, *, prevalence: Source, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., design_effect: float = 1,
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
    table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def healthy(
    counts: SourceOrDask, *, prevalence: SourceOrDask, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., design_effect: float = 1,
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
    decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
) -> dd.DataFrame: ...
@overload
def healthy(
    counts: SourceOrDask, *, prevalence: SourceOrDask, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., design_effect: float = 1,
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
    table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def healthy(
    counts: AnySource, *, prevalence: AnySource, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
    decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
) -> Any: ...
@overload
def healthy(
    counts: AnySource, *, prevalence: AnySource, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
    table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def causes(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: AnySource | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
    table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
) -> dd.DataFrame:
    r"""Death rates by cause, years of life lost, and the causes of a gap in life expectancy.

    ICD-10 codes are grouped by chapter, unless "causes" gives the avoidable list or your own. The
    causes always add up to all deaths, and their parts of a gap add up to the gap.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    compare
        The two groups or dates whose gap in life expectancy is split, such as
        imd_decile=1,10 or year=2019,2020. The gap is the second less the
        first.
    lost_before
        The age before which a death counts as years of life lost.
    standard
        The standard population, as a table of age and population, and of sex
        if each has its own. By default the European Standard Population of
        2013.
    limits
        Confidence intervals for counts: Byar's (exact under 10 deaths), or
        exact always.
    suppress
        Withhold, as OHID does, a standardised rate that rests on fewer than
        10 deaths.
    cause
        Count only the deaths of this cause: one that the counts or the list
        of causes name, ICD-10 codes such as I20-I25, a chapter such as
        neoplasms, or avoidable, preventable or treatable. Several, with
        commas, are added up.
    causes
        How ICD-10 codes are grouped into causes: chapters, avoidable (the
        OECD and Eurostat list), codes (not at all), or your own table of
        cause and icd10.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: rates, lost, deleted, gap, gap_by_cause, codes.

    Returns
    -------
    A row for each group and cause. `rates` has `crude` and `asmr` per 100,000, and `smr` against the
    same cause in the total. `lost` has `years_lost`, and `deleted` the `gain` in life expectancy without
    the cause. `gap` has each cause's `contribution`, in years, at each age, and `gap_by_cause` at all.

    Examples
    --------
    The data are made up.

    >>> import distmort, pandas as pd
    >>> made_up = pd.DataFrame({"area": ["A"] * 4 + ["B"] * 4, "age": [0, 0, 65, 65] * 2,
    ...                         "cause": ["I21.9", "C34"] * 4, "exposure": 10_000,
    ...                         "deaths": [20, 10, 400, 200, 10, 10, 300, 200]})
    >>> gap = distmort.causes(made_up, table="gap_by_cause", compare="area=A,B")
    >>> gap.nlargest(1, "contribution")[["cause", "contribution"]].round(1).to_numpy().tolist()
    [['circulatory', 5.7]]
    """
@overload
def causes(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: AnySource | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
    table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def causes(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: Source | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: Source | None = None, a0: str | float | None = None,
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
    table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
) -> pd.DataFrame: ...
@overload
def causes(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: Source | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: Source | None = None, a0: str | float | None = None,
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
    table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def causes(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: SourceOrDask | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: SourceOrDask | None = None,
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
    table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
) -> dd.DataFrame: ...
@overload
def causes(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: SourceOrDask | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: SourceOrDask | None = None,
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
    table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def causes(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: AnySource | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
    table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
) -> Any: ...
@overload
def causes(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
    lost_before: SupportsIndex = 75, standard: AnySource | None = None,
    limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
    cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
    table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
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
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    by
        A column of larger places, such as district, to which the scores are
        averaged.
    carstairs
        The four columns of the Carstairs score: male unemployment,
        overcrowding, no car and low social class.
    townsend
        The four columns of the Townsend score, in this order: unemployment,
        overcrowding, no car and not owner-occupied.
    scores
        Columns that are scores already, to average and rank.
    population_column
        The column of populations by which areas are weighted.
    weighted
        Standardise the Carstairs variables over people, and not over areas.
    quantiles
        Groups to add for each score, such as quintile.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    predictors
        The numeric columns of the areas, such as income,employment, that
        decide which areas are alike. They give the factor F1.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    nuisance
        Columns, such as care-home shares, that enter the regression but do
        not decide which areas are alike.
    class_
        A column of classes of areas, such as urban_rural. Each class is
        fitted separately.
    age_groups
        Age groups to fit separately, such as 60-69,70-79. By default all ages
        are fitted together.
    k1
        The number of similar areas that each area's F1 rests on. The default
        is 2500, or all if there are fewer. Given several numbers, or auto, it
        takes the one that best predicts each area from the others.
    k2
        The number of nearby areas that each area's F2 rests on. The default
        is 250, or a tenth of the areas if that is fewer. Given several
        numbers, or auto, it takes the one that best predicts each area from
        the others.
    phi
        How far apart each class's areas lie, for F2, as pairs such as
        urban=1.5,rural=25. A class left out has 1. Bare numbers go to the
        classes in sorted order, with a warning.
    kernel
        How an area's weight falls with its distance v. tricube is (1 -
        v^3)^3, and cubic is (1 - v)^3, as the paper prints it.
    pool_classes
        Also fit with the classes ignored (the paper's case D), which adds the
        columns f1_pooled and f2_pooled.
    benchmark_class
        Also fit every area as if it were in this class (the paper's case E),
        which adds the columns f1_benchmark and f2_benchmark.
    predict_at
        A table of made-up or real areas' characteristics. The table
        "predictions" gives F1 for each of its rows.
    decile_ages
        The age group by which the table "deciles" ranks areas. By default it
        uses all of them, weighted by their deaths.
    seed
        The seed of the randomised residuals.
    cause
        Count only the deaths of this cause: one that the counts or the list
        of causes name, ICD-10 codes such as I20-I25, a chapter such as
        neoplasms, or avoidable, preventable or treatable. Several, with
        commas, are added up.
    causes
        How ICD-10 codes are grouped into causes: chapters, avoidable (the
        OECD and Eurostat list), codes (not at all), or your own table of
        cause and icd10.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: SourceOrDask | None = None,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: SourceOrDask | None = None,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
    causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: AnySource | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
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
        The standard population for asmr, as a table of age and population. By
        default it is the European Standard Population of 2013.
    rake
        A parent, such as region, or all for the whole country. In every draw,
        its areas' fitted deaths are scaled to add up to its real deaths in
        each sex and year.
    both_sexes
        Add rows for the sex "both", from the fits of the two sexes together.
    cause
        Count only the deaths of this cause: one that the counts or the list
        of causes name, ICD-10 codes such as I20-I25, a chapter such as
        neoplasms, or avoidable, preventable or treatable. Several, with
        commas, are added up.
    causes
        How ICD-10 codes are grouped into causes: chapters, avoidable (the
        OECD and Eurostat list), codes (not at all), or your own table of
        cause and icd10.
    nest
        The columns of larger places in which the areas lie, such as
        district,region. Each area then borrows from the others in the same
        places.
    adjacency
        Let areas borrow from their neighbours on the map (the BYM model), in
        place of "nest". Give a table of pairs, with the columns area and
        neighbour, or a file of boundaries.
    bym
        Let areas borrow from their neighbours on the map (the BYM model), as
        found from the boundaries in the table of areas.
    links
        Further pairs of areas to treat as neighbours, such as the two ends of
        a ferry. Give their codes, as in "A1=B7,A2=C3".
    islands
        Whether a piece of the map that is still cut off is joined to its
        nearest neighbour, which needs coordinates or boundaries, or left
        apart.
    covariates
        Columns of the areas that predict mortality, such as
        income,urban_rural. Numbers have slopes that may bend, and text has an
        effect for each class. Both vary with age. Columns named in by or
        group enter the model without being named here.
    at
        The ages at which to give life expectancy, such as 0,65. The default
        is the youngest.
    draws
        The number of random draws from the fitted model. More take longer,
        and leave less random error.
    seed
        The seed of the random draws. The same seed gives the same result.
    steps
        The most steps that the fit may take. If it needs more, its rows get a
        note.
    blocks
        The number of blocks in which areas are fitted, which is the most
        workers that can share the work. It changes results only by rounding.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: AnySource | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    areas: Source | Sequence[Source] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: Source | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    areas: Source | Sequence[Source] | None = ...,
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: Source | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: SourceOrDask | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: SourceOrDask | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: AnySource | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
    model: Literal['flexible', 'rashid'] = 'flexible',
    between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
    group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
    measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
    rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
    cause: Label | None = None, causes: AnySource | None = None,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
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
def forecast(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: AnySource | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
) -> dd.DataFrame:
    r"""Death rates and life expectancy in the years to come, with credible intervals.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        The columns of the result's rows. The default is area, sex and year.
        To combine the areas' forecasts for larger places, name one in place
        of area, as in region,sex,year. Leave out sex for both sexes together.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    to
        The last year of the forecast. By default, ten years ahead.
    model
        flexible carries the areas of smooth's model forward on a shared
        trend. national is that trend alone, for a few large groups. lee-
        carter is the classical method, fitted to each row of by.
    years
        The years to fit, such as 2005-2019. By default all.
    skip_years
        Years that should not steer the trend, such as 2020-2021.
    population
        A projected population by area, sex, year and age. It gives the table
        deaths, and weights the areas of a group. By default they keep their
        last year's weights.
    origins
        For the tables backtest and hindcasts, the last year of each refit,
        such as 2009,2014. By default one, which holds out the last third of
        the years, and at most ten.
    periods
        Not for forecasts, which are of single years.
    group
        Columns of the areas, such as imd_decile, that enter the model as if
        they were in "by". With them, a run for areas is the same fit as a run
        for those groups.
    age_groups
        Age groups whose deaths are given separately, such as 0-64,65-84,85+.
        By default all ages are given together.
    nest
        The columns of larger places in which the areas lie, such as
        district,region. Each area then borrows from the others in the same
        places.
    adjacency
        Let areas borrow from their neighbours on the map (the BYM model), in
        place of "nest". Give a table of pairs, with the columns area and
        neighbour, or a file of boundaries.
    bym
        Let areas borrow from their neighbours on the map (the BYM model), as
        found from the boundaries in the table of areas.
    links
        Further pairs of areas to treat as neighbours, such as the two ends of
        a ferry. Give their codes, as in "A1=B7,A2=C3".
    islands
        Whether a piece of the map that is still cut off is joined to its
        nearest neighbour, which needs coordinates or boundaries, or left
        apart.
    covariates
        Columns of the areas that predict mortality, such as
        income,urban_rural. Numbers have slopes that may bend, and text has an
        effect for each class. Both vary with age. Columns named in by or
        group enter the model without being named here.
    at
        The ages at which to give life expectancy, such as 0,65. The default
        is the youngest.
    draws
        The number of random draws from the fitted model. More take longer,
        and leave less random error.
    seed
        The seed of the random draws. The same seed gives the same result.
    steps
        The most steps that the fit may take. If it needs more, its rows get a
        note.
    blocks
        The number of blocks in which areas are fitted, which is the most
        workers that can share the work. It changes results only by rounding.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: expectancy, rates, backtest, hindcasts, cohort,
        deaths, observed, parameters, islands.

    Returns
    -------
    By default `expectancy`: a row for each area, sex and future year, with `ex` between `ex_lower`
    and `ex_upper`. `rates` has death rates by age, `cohort` the life expectancy of cohorts, and
    `deaths` those of a projected `population`. `backtest` refits on the earlier years and gives the
    error, bias and coverage at each horizon, and `hindcasts` has the forecasts that it scored.
    `observed` is the life expectancy of the counts themselves, `parameters` has Lee and Carter's
    ax, bx and kt, and `islands` lists the links that were added to the map.

    Examples
    --------
    The data are made up: death rates fall by 2% a year.

    >>> import distmort, pandas as pd
    >>> rows = [(year, age, rate * 0.98 ** (year - 2010), 100_000) for year in range(2010, 2020)
    ...         for age, rate in [(0, 100), (45, 600), (65, 3000), (85, 15_000)]]
    >>> made_up = pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
    >>> rates = distmort.forecast(made_up, to=2021, table="rates")
    >>> rates.query("age == 85")["mx"].round(2).tolist()
    [0.12, 0.12]
    """
@overload
def forecast(
    counts: dd.DataFrame, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: AnySource | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def forecast(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: Source | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
) -> pd.DataFrame: ...
@overload
def forecast(
    counts: Source, *, by: Label | Iterable[Label] | None = ...,
    areas: Source | Sequence[Source] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: Source | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def forecast(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: SourceOrDask | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
) -> dd.DataFrame: ...
@overload
def forecast(
    counts: SourceOrDask, *, by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: SourceOrDask | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def forecast(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: AnySource | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
) -> Any: ...
@overload
def forecast(
    counts: AnySource, *, by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
    model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
    population: AnySource | None = None,
    origins: str | SupportsIndex | Iterable[Span] | None = ...,
    periods: str | SupportsIndex | Iterable[Span] | None = ...,
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, Any]: ...
@overload
def excess(
    counts: dd.DataFrame, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
) -> dd.DataFrame:
    r"""Observed against expected deaths after a baseline, and the life expectancy lost.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    counts
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    baseline
        The ordinary years from which deaths are expected, such as 2015-2019.
        It may have gaps, as in 2016-2019,2022.
    by
        The columns of the result's rows. The default is area, sex and year.
        The model is always fitted to each of those, and its deaths are then
        added up to these rows.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    years
        The years to judge, such as 2020-2021. By default they are all those
        after the baseline. They are added together, unless "by" includes
        year.
    model
        flexible is the forecast from the baseline, applied to the real
        population. national is its trend alone, for a few large groups. mean
        is the plain mean of the baseline's deaths, which allows for neither
        ageing, growth nor trend.
    group
        Columns of the areas, such as imd_decile, that enter the model as if
        they were in "by". With them, a run for areas is the same fit as a run
        for those groups.
    age_groups
        Age groups whose deaths are given separately, such as 0-64,65-84,85+.
        By default all ages are given together.
    nest
        The columns of larger places in which the areas lie, such as
        district,region. Each area then borrows from the others in the same
        places.
    adjacency
        Let areas borrow from their neighbours on the map (the BYM model), in
        place of "nest". Give a table of pairs, with the columns area and
        neighbour, or a file of boundaries.
    bym
        Let areas borrow from their neighbours on the map (the BYM model), as
        found from the boundaries in the table of areas.
    links
        Further pairs of areas to treat as neighbours, such as the two ends of
        a ferry. Give their codes, as in "A1=B7,A2=C3".
    islands
        Whether a piece of the map that is still cut off is joined to its
        nearest neighbour, which needs coordinates or boundaries, or left
        apart.
    covariates
        Columns of the areas that predict mortality, such as
        income,urban_rural. Numbers have slopes that may bend, and text has an
        effect for each class. Both vary with age. Columns named in by or
        group enter the model without being named here.
    at
        The ages at which to give life expectancy, such as 0,65. The default
        is the youngest.
    draws
        The number of random draws from the fitted model. More take longer,
        and leave less random error.
    seed
        The seed of the random draws. The same seed gives the same result.
    steps
        The most steps that the fit may take. If it needs more, its rows get a
        note.
    blocks
        The number of blocks in which areas are fitted, which is the most
        workers that can share the work. It changes results only by rounding.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
    table
        The table to give: excess, total, expectancy, islands.

    Returns
    -------
    By default `excess`: a row for each area, sex and judged year, with the real `deaths`, those
    `expected`, the `excess` and its `percent` of the expected. `expected_lower` and `expected_upper`
    bound the deaths that an ordinary year would bring, chance included. `total` has the same for all
    areas together, and `expectancy` has the `years_lost` of life expectancy. `islands` lists the links
    that were added to the map.

    Examples
    --------
    The data are made up: 2020 has a fifth more deaths.

    >>> import distmort, pandas as pd
    >>> rows = [(year, age, deaths * (1.2 if year == 2020 else 1), 100_000)
    ...         for year in range(2015, 2021) for age, deaths in [(0, 200), (65, 4800)]]
    >>> made_up = pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
    >>> table = distmort.excess(made_up, baseline="2015-2019", model="mean")
    >>> table[["deaths", "expected", "excess", "percent"]].to_numpy().tolist()
    [[6000.0, 5000.0, 1000.0, 20.0]]
    """
@overload
def excess(
    counts: dd.DataFrame, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def excess(
    counts: Source, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
) -> pd.DataFrame: ...
@overload
def excess(
    counts: Source, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, pd.DataFrame]: ...
@overload
def excess(
    counts: SourceOrDask, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
) -> dd.DataFrame: ...
@overload
def excess(
    counts: SourceOrDask, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
) -> dict[str, dd.DataFrame]: ...
@overload
def excess(
    counts: AnySource, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
) -> Any: ...
@overload
def excess(
    counts: AnySource, *, baseline: str | SupportsIndex | Iterable[Span] | None,
    by: Label | Iterable[Label] | None = ...,
    areas: AnySource | Sequence[AnySource] | None = ...,
    years: str | SupportsIndex | Iterable[Span] | None = ...,
    model: Literal['flexible', 'national', 'mean'] = 'flexible',
    group: Label | Iterable[Label] | None = ...,
    age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
    nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
    bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
    islands: Literal['nearest', 'apart'] = 'nearest',
    covariates: Label | Iterable[Label] | None = ...,
    at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
    seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
    a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
    fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
    sex: Label | None = None, ages: Span | None = None,
    bands: str | Iterable[SupportsIndex | str] | None = None,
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
    table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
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
        Deaths and population by age: a file, a folder of Parquet files, or a
        store that ingest or start made.
    by
        The columns of the result's rows. The default is area and sex, and in
        smooth also year. Counts are added up over those left out before the
        fit. To combine the areas' estimates for larger places, name one in
        place of area, as in region,sex,year.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    covariates
        Columns of the areas that raise or lower mortality at every age, by
        sex. Numbers are centred, unless they are 0 and 1; text is taken as
        classes.
    shape
        Covariates whose effect also varies with age, such as urban or region.
    nest
        The columns of larger places in which the areas lie, such as
        district,region. Each area then borrows from the others in the same
        places.
    model
        The model that gives the life tables. Of Anson's, base has no
        covariates, bathtubs has them, and in shape the age pattern also
        changes with the area's SMR. local is bathtubs with each area's own
        departures by age and by sex.
    blocks
        The number of blocks in which areas are fitted, which is the most
        workers that can share the work. It changes results only by rounding.
    at
        The ages at which to give life expectancy, such as 0,65. The default
        is the youngest.
    draws
        The number of random draws from the fitted model. More take longer,
        and leave less random error.
    seed
        The seed of the random draws. The same seed gives the same result.
    steps
        The most steps that the fit may take. If it needs more, its rows get a
        note.
    a0
        The average part of a year lived by infants who die: a number, or the
        rule coale-demeny or andreev-kingkade. The default is 0.1, as in
        official English tables.
    extend
        Estimate death rates up to age 110, in place of the last band or
        beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
        Mortality Database's protocol.
    fit_ages
        The ages to which Kannisto's curve is fitted, such as 75-84.
    years
        The years to use, such as 2015-2019. They are added together, unless
        "by" includes year.
    periods
        Runs of years, such as 2014-2016,2017-2019. The years of each run are
        added together, and the result gains the column "period".
    sex
        Use only this sex, such as female.
    ages
        Use only these ages, such as 65-89 or 30+.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    confidence
        The level of all confidence or credible intervals.
    strict
        Stop if no real population could give the counts. Without this, it is
        only a warning.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    [94.0, 59.0]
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
        A table that the fit must add up to. It has the columns of "by", one
        or more dimensions, and count. One file may hold several margins, in
        the columns variable and category.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    seed
        The table whose pattern the fit keeps. It has the dimensions and
        count, for all groups or for each value of a column such as region.
        Without it, the dimensions are taken to be independent.
    dimensions
        The columns or variables to fit; others are summed. By default, all.
    rescale
        Scale margins that disagree to the totals of the first.
    tolerance
        How closely every margin must be met, in people.
    relative
        Take the tolerance as a share of each margin: 0.005 is 0.5%.
    max_iterations
        The most iterations to try. A table that still misses its margins
        takes the pattern of its seed, and gets a note.
    level
        The column of the areas, such as ward, whose codes the other tables
        use as their area. By default, area.
    quantiles_of
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
    skipped. The table "checks" lists the steps, with the total number of people after each.

    Options are as on the command line, and take lists or text with commas. The result is a
    pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
    a dict of results that share their work.

    Parameters
    ----------
    age_margin
        A table of people by area, sex and age, with the column count. For
        several censuses, it has year too.
    class_margin
        People by area and class, and by sex if known. It may count a sample.
    areas
        A table with a row for each area, and its parents.
    classes
        The classes to take, by label or by the code that starts it, such as
        1.1. Totals and subclasses are then left out. By default, all.
    unclassified
        The classes whose people are shared out among the others before
        fitting. By default they are "unclassified" and "not classified".
    classless
        The labels of people who have no class, and are given one by the
        rules. By default they are "classless", "retired" and "army".
    class_ages
        The ages that the class margin counts. All others are classless.
    seed
        People by age and class, for each sex and for each region or for all.
    level
        The column of the areas, such as ward, whose codes the other tables
        use as their area. By default, area.
    rules
        A table that says whose classes are given to people who have none. Its
        columns are sex, age, source and weight.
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
        Fit each employment status alone, as Mitchell, Dorling and Shaw do.
        This meets the margins less well.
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
        The most iterations to try. A table that still misses its margins
        takes the pattern of its seed, and gets a note.
    employed
        The status of those in work.
    unemployed
        The status of those seeking work.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
        A table of people by area, sex, age, class and status, with the column
        count. For two periods, it has year too.
    rates
        A table of deaths per person-year by sex, age, class and status, with
        the column rate.
    deaths
        Deaths by area, sex and age.
    by
        Give a result for each combination of these columns, such as
        region,sex. They may be columns of the counts or of the areas, or
        quantile groups of a score, such as income_decile. Counts are added up
        over all other columns.
    areas
        A table with a row for each area, or a file of boundaries. Its columns
        may give larger places, groups, scores and coordinates.
    years
        Years of deaths to take, such as 1991-1995.
    periods
        The years of deaths around each population: 1981-1985,1991-1995.
    duration
        The number of years that the deaths cover. By default it is the number
        in their column year, or else 1.
    sex
        Use only this sex, such as female.
    ages
        Use only these ages. Mitchell, Dorling and Shaw use 0-64.
    bands
        Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
        five-year, or the first age of each band, such as 0,1,15,65. By
        default the bands are those of the counts.
    open_age
        Put this age and all older ones in one last band, such as 85 for 85+.
    calibrate
        Scale the rates to give the observed deaths of each age and sex.
    confidence
        The level of all confidence or credible intervals.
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
        Whether quantile groups, such as deciles, hold equal numbers of areas
        or of people.
    first_group
        Whether quantile group 1, such as decile 1 of income_decile, holds the
        highest or the lowest scores.
    employed
        The status of those in work.
    unemployed
        The status of those seeking work.
    columns
        Say what a column holds, if that was not understood. Name it by its
        header or its spreadsheet letters, and give area, sex, year, age,
        deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
    labels
        Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
        meaning "skip" leaves those rows out, and "keep" says that they are
        not a total. To limit it to one column, write "area:99=skip".
    marks
        Say what the marks that stand in place of counts mean, as in
        "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
        year.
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
        The sheets of a workbook, or the files of a zip, to read. A * stands
        for any text, as in "Mid-202*".
    header_row
        The number of the last row of the header, if it was not found. The
        first row is 1.
    encoding
        The encoding of text files, such as cp1250.
    delimiter
        What separates columns: one character, "tab" or "space".
    decimal
        The character before the decimals of a number, if that is in doubt.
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
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            Columns of the areas, such as region, whose places are judged as
            wholes. By default, every column that groups the areas. A key of the
            counts, such as ethnicity, has each of its values checked on its own.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        r"""Life tables for each group, with confidence intervals for life expectancy.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        suppress
            Withhold what England's Office for Health Improvement and Disparities
            would not publish: a table with at most 5,000 person-years, an empty
            band or more deaths than exposure, and a value whose 95% interval is
            wider than 20 years. Without this, they only get a note.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        r"""Crude and age-standardised death rates (ASMR), and standardised mortality ratios (SMR).

        Each has a confidence interval.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        standard
            The standard population, as a table of age and population, and of sex
            if each has its own. By default the European Standard Population of
            2013.
        reference
            The deaths and population whose rates give the expected deaths of the
            SMR. By default they are the total of your counts, for each sex, year
            and period if those are in "by".
        reference_years
            Compare every row with the rates of these years, added together, so
            that the SMR shows change over time.
        expected_by
            Columns that are not in "by", but by which expected deaths should be
            computed. With sex, there is one SMR for both sexes, standardised for
            age and sex.
        adjust_for
            A column of groups, such as deprivation deciles, to standardise for as
            well as age. The adjusted rate is in the column adsmr.
        limits
            The method for the confidence interval of a count. byar is Byar's
            approximation, and is exact under 10 deaths.
        suppress
            Withhold a standardised rate that rests on fewer than 10 deaths, as
            England's Office for Health Improvement and Disparities does.
        cause
            Count only the deaths of this cause: one that the counts or the list
            of causes name, ICD-10 codes such as I20-I25, a chapter such as
            neoplasms, or avoidable, preventable or treatable. Several, with
            commas, are added up.
        causes
            How ICD-10 codes are grouped into causes: chapters, avoidable (the
            OECD and Eurostat list), codes (not at all), or your own table of
            cause and icd10.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: rates.

        Returns
        -------
        A row for each group, with `crude` and `asmr` per 100,000, `smr` against 100, and their
        confidence intervals.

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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: SourceOrDask | None = None,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: SourceOrDask | None = None,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        suppress: Literal['ohid'] | None = None, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        standard: AnySource | None = None, cause: Label | None = None,
        causes: AnySource | None = None, prevalence: AnySource | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        group
            The column of ordered groups to compare, such as imd_decile, or
            quantile groups of a score, such as income_quintile.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        most_deprived
            Whether the first group (1) or the last is the most deprived.
        order
            The groups in order, if they have names and no numbers.
        local_quantiles
            Make the quantile groups within each parent that is named in by, such
            as each district's own deciles, and not over all areas.
        measure
            What the slope and gap are of: ex (life expectancy at the first age),
            hle (healthy life expectancy, from a prevalence table), asmr, sd (of
            remaining life) or disparity (e-dagger). Several give a row each. For
            one cause it is asmr.
        scale
            The scale on which the slope is fitted.
        weights
            How the groups are weighted in the table variance. stationary weights
            them equally at the first age and then by their survivors, and
            population by their people at each age.
        standard
            The standard population for asmr, as a table of age and population. By
            default it is the European Standard Population of 2013.
        cause
            Count only the deaths of this cause: one that the counts or the list
            of causes name, ICD-10 codes such as I20-I25, a chapter such as
            neoplasms, or avoidable, preventable or treatable. Several, with
            commas, are added up.
        causes
            How ICD-10 codes are grouped into causes: chapters, avoidable (the
            OECD and Eurostat list), codes (not at all), or your own table of
            cause and icd10.
        prevalence
            For measure hle, the share in poor health by age, as healthy takes it.
        design_effect
            How many times larger the survey's variance is than that of a simple
            random sample of survey_n people.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: slope, variance, ages, groups, trend.

        Returns
        -------
        By default `slope`: a row for each population and measure, with the slope index `sii`, the
        relative index `rii`, the `gap`, and their confidence intervals. `groups` has each group's figure,
        `ages`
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
        standard: AnySource | None = None, cause: Label | None = None,
        causes: AnySource | None = None, prevalence: AnySource | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
        cause: Label | None = None, causes: Source | None = None, prevalence: Source | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
    ) -> pd.DataFrame: ...
    @overload
    def inequality(
        self: MortAccessor[Source], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary', standard: Source | None = None,
        cause: Label | None = None, causes: Source | None = None, prevalence: Source | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def inequality(
        self: MortAccessor[SourceOrDask], *, group: Label, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        most_deprived: Literal['first', 'last'] = 'first',
        order: Label | Iterable[Label] | None = ..., local_quantiles: bool = False,
        measure: Label | Iterable[Label] | None = ..., scale: Literal['linear', 'log'] = 'linear',
        weights: Literal['stationary', 'population'] = 'stationary',
        standard: SourceOrDask | None = None, cause: Label | None = None,
        causes: SourceOrDask | None = None, prevalence: SourceOrDask | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
        standard: SourceOrDask | None = None, cause: Label | None = None,
        causes: SourceOrDask | None = None, prevalence: SourceOrDask | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
        standard: AnySource | None = None, cause: Label | None = None,
        causes: AnySource | None = None, prevalence: AnySource | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
        standard: AnySource | None = None, cause: Label | None = None,
        causes: AnySource | None = None, prevalence: AnySource | None = None,
        design_effect: float = 1, a0: str | float | None = None,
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
    def healthy(
        self: MortAccessor[dd.DataFrame], *, prevalence: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
        decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
    ) -> dd.DataFrame:
        r"""Healthy life expectancy for each group, by Sullivan's method.

        The years of each group's life table are divided by a survey's prevalence of poor health at
        each age. The confidence interval allows for chance in both the survey and the deaths.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        prevalence
            A table of age, prevalence (the share in poor health) and any keys,
            such as sex and region. It may add survey_n (the people asked) or se
            (the standard error), and in_institutions (the share who live in
            institutions that the survey leaves out).
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        design_effect
            How many times larger the survey's variance is than that of a simple
            random sample of survey_n people.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: expectancy.

        Returns
        -------
        A row for each group and age band, with life expectancy `ex`, healthy life expectancy `hle`
        between `hle_lower` and `hle_upper`, and the `share` of life that is healthy. `se` is the standard
        error of `hle`, and `se_survey` is that due to the survey alone.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"age": [0, 65], "deaths": [20, 500], "exposure": 10_000})
        >>> survey = pd.DataFrame({"age": [0, 65], "prevalence": [0.1, 0.4], "survey_n": 500})
        >>> distmort.healthy(made_up, prevalence=survey)["hle"].round(1).tolist()
        [65.5, 12.0]
        """
    @overload
    def healthy(
        self: MortAccessor[dd.DataFrame], *, prevalence: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
        table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def healthy(
        self: MortAccessor[Source], *, prevalence: Source, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., design_effect: float = 1,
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
        decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
    ) -> pd.DataFrame: ...
    @overload
    def healthy(
        self: MortAccessor[Source], *, prevalence: Source, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., design_effect: float = 1,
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
        table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def healthy(
        self: MortAccessor[SourceOrDask], *, prevalence: SourceOrDask,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., design_effect: float = 1,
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
        decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
    ) -> dd.DataFrame: ...
    @overload
    def healthy(
        self: MortAccessor[SourceOrDask], *, prevalence: SourceOrDask,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., design_effect: float = 1,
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
        table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def healthy(
        self: MortAccessor[AnySource], *, prevalence: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
        decimal: Literal['.', ','] | None = None, table: Literal['expectancy'] = 'expectancy'
    ) -> Any: ...
    @overload
    def healthy(
        self: MortAccessor[AnySource], *, prevalence: AnySource,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., design_effect: float = 1,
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
        table: Iterable[Literal['expectancy']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def causes(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: AnySource | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
        table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
    ) -> dd.DataFrame:
        r"""Death rates by cause, years of life lost, and the causes of a gap in life expectancy.

        ICD-10 codes are grouped by chapter, unless "causes" gives the avoidable list or your own. The
        causes always add up to all deaths, and their parts of a gap add up to the gap.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        compare
            The two groups or dates whose gap in life expectancy is split, such as
            imd_decile=1,10 or year=2019,2020. The gap is the second less the
            first.
        lost_before
            The age before which a death counts as years of life lost.
        standard
            The standard population, as a table of age and population, and of sex
            if each has its own. By default the European Standard Population of
            2013.
        limits
            Confidence intervals for counts: Byar's (exact under 10 deaths), or
            exact always.
        suppress
            Withhold, as OHID does, a standardised rate that rests on fewer than
            10 deaths.
        cause
            Count only the deaths of this cause: one that the counts or the list
            of causes name, ICD-10 codes such as I20-I25, a chapter such as
            neoplasms, or avoidable, preventable or treatable. Several, with
            commas, are added up.
        causes
            How ICD-10 codes are grouped into causes: chapters, avoidable (the
            OECD and Eurostat list), codes (not at all), or your own table of
            cause and icd10.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: rates, lost, deleted, gap, gap_by_cause, codes.

        Returns
        -------
        A row for each group and cause. `rates` has `crude` and `asmr` per 100,000, and `smr` against the
        same cause in the total. `lost` has `years_lost`, and `deleted` the `gain` in life expectancy without
        the cause. `gap` has each cause's `contribution`, in years, at each age, and `gap_by_cause` at all.

        Examples
        --------
        The data are made up.

        >>> import distmort, pandas as pd
        >>> made_up = pd.DataFrame({"area": ["A"] * 4 + ["B"] * 4, "age": [0, 0, 65, 65] * 2,
        ...                         "cause": ["I21.9", "C34"] * 4, "exposure": 10_000,
        ...                         "deaths": [20, 10, 400, 200, 10, 10, 300, 200]})
        >>> gap = distmort.causes(made_up, table="gap_by_cause", compare="area=A,B")
        >>> gap.nlargest(1, "contribution")[["cause", "contribution"]].round(1).to_numpy().tolist()
        [['circulatory', 5.7]]
        """
    @overload
    def causes(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: AnySource | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
        table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def causes(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: Source | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: Source | None = None, a0: str | float | None = None,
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
        table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
    ) -> pd.DataFrame: ...
    @overload
    def causes(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: Source | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: Source | None = None, a0: str | float | None = None,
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
        table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def causes(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: SourceOrDask | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: SourceOrDask | None = None,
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
        table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
    ) -> dd.DataFrame: ...
    @overload
    def causes(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: SourceOrDask | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: SourceOrDask | None = None,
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
        table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def causes(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: AnySource | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
        table: Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes'] = 'rates'
    ) -> Any: ...
    @overload
    def causes(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., compare: Any = None,
        lost_before: SupportsIndex = 75, standard: AnySource | None = None,
        limits: Literal['byar', 'exact'] = 'byar', suppress: Literal['ohid'] | None = None,
        cause: Label | None = None, causes: AnySource | None = None, a0: str | float | None = None,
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
        table: Iterable[Literal['rates', 'lost', 'deleted', 'gap', 'gap_by_cause', 'codes']] | list[str] | tuple[str, ...]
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
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        by
            A column of larger places, such as district, to which the scores are
            averaged.
        carstairs
            The four columns of the Carstairs score: male unemployment,
            overcrowding, no car and low social class.
        townsend
            The four columns of the Townsend score, in this order: unemployment,
            overcrowding, no car and not owner-occupied.
        scores
            Columns that are scores already, to average and rank.
        population_column
            The column of populations by which areas are weighted.
        weighted
            Standardise the Carstairs variables over people, and not over areas.
        quantiles
            Groups to add for each score, such as quintile.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        predictors
            The numeric columns of the areas, such as income,employment, that
            decide which areas are alike. They give the factor F1.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        nuisance
            Columns, such as care-home shares, that enter the regression but do
            not decide which areas are alike.
        class_
            A column of classes of areas, such as urban_rural. Each class is
            fitted separately.
        age_groups
            Age groups to fit separately, such as 60-69,70-79. By default all ages
            are fitted together.
        k1
            The number of similar areas that each area's F1 rests on. The default
            is 2500, or all if there are fewer. Given several numbers, or auto, it
            takes the one that best predicts each area from the others.
        k2
            The number of nearby areas that each area's F2 rests on. The default
            is 250, or a tenth of the areas if that is fewer. Given several
            numbers, or auto, it takes the one that best predicts each area from
            the others.
        phi
            How far apart each class's areas lie, for F2, as pairs such as
            urban=1.5,rural=25. A class left out has 1. Bare numbers go to the
            classes in sorted order, with a warning.
        kernel
            How an area's weight falls with its distance v. tricube is (1 -
            v^3)^3, and cubic is (1 - v)^3, as the paper prints it.
        pool_classes
            Also fit with the classes ignored (the paper's case D), which adds the
            columns f1_pooled and f2_pooled.
        benchmark_class
            Also fit every area as if it were in this class (the paper's case E),
            which adds the columns f1_benchmark and f2_benchmark.
        predict_at
            A table of made-up or real areas' characteristics. The table
            "predictions" gives F1 for each of its rows.
        decile_ages
            The age group by which the table "deciles" ranks areas. By default it
            uses all of them, weighted by their deaths.
        seed
            The seed of the randomised residuals.
        cause
            Count only the deaths of this cause: one that the counts or the list
            of causes name, ICD-10 codes such as I20-I25, a chapter such as
            neoplasms, or avoidable, preventable or treatable. Several, with
            commas, are added up.
        causes
            How ICD-10 codes are grouped into causes: chapters, avoidable (the
            OECD and Eurostat list), codes (not at all), or your own table of
            cause and icd10.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: Source | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: SourceOrDask | None = None,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: SourceOrDask | None = None,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        decile_ages: Span | None = None, seed: SupportsIndex = 1, cause: Label | None = None,
        causes: AnySource | None = None, years: str | SupportsIndex | Iterable[Span] | None = ...,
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: AnySource | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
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
            The standard population for asmr, as a table of age and population. By
            default it is the European Standard Population of 2013.
        rake
            A parent, such as region, or all for the whole country. In every draw,
            its areas' fitted deaths are scaled to add up to its real deaths in
            each sex and year.
        both_sexes
            Add rows for the sex "both", from the fits of the two sexes together.
        cause
            Count only the deaths of this cause: one that the counts or the list
            of causes name, ICD-10 codes such as I20-I25, a chapter such as
            neoplasms, or avoidable, preventable or treatable. Several, with
            commas, are added up.
        causes
            How ICD-10 codes are grouped into causes: chapters, avoidable (the
            OECD and Eurostat list), codes (not at all), or your own table of
            cause and icd10.
        nest
            The columns of larger places in which the areas lie, such as
            district,region. Each area then borrows from the others in the same
            places.
        adjacency
            Let areas borrow from their neighbours on the map (the BYM model), in
            place of "nest". Give a table of pairs, with the columns area and
            neighbour, or a file of boundaries.
        bym
            Let areas borrow from their neighbours on the map (the BYM model), as
            found from the boundaries in the table of areas.
        links
            Further pairs of areas to treat as neighbours, such as the two ends of
            a ferry. Give their codes, as in "A1=B7,A2=C3".
        islands
            Whether a piece of the map that is still cut off is joined to its
            nearest neighbour, which needs coordinates or boundaries, or left
            apart.
        covariates
            Columns of the areas that predict mortality, such as
            income,urban_rural. Numbers have slopes that may bend, and text has an
            effect for each class. Both vary with age. Columns named in by or
            group enter the model without being named here.
        at
            The ages at which to give life expectancy, such as 0,65. The default
            is the youngest.
        draws
            The number of random draws from the fitted model. More take longer,
            and leave less random error.
        seed
            The seed of the random draws. The same seed gives the same result.
        steps
            The most steps that the fit may take. If it needs more, its rows get a
            note.
        blocks
            The number of blocks in which areas are fitted, which is the most
            workers that can share the work. It changes results only by rounding.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: AnySource | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        areas: Source | Sequence[Source] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: Source | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        areas: Source | Sequence[Source] | None = ...,
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: Source | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: Source | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: SourceOrDask | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: SourceOrDask | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: SourceOrDask | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: AnySource | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
        model: Literal['flexible', 'rashid'] = 'flexible',
        between: str | SupportsIndex | Iterable[Span] | None = ..., change: Span | None = None,
        group: Label | None = None, most_deprived: Literal['first', 'last'] = 'first',
        measure: Label | Iterable[Label] | None = ..., standard: AnySource | None = None,
        rake: Label | Iterable[Label] | None = ..., both_sexes: bool = False,
        cause: Label | None = None, causes: AnySource | None = None,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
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
    def forecast(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: AnySource | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
    ) -> dd.DataFrame:
        r"""Death rates and life expectancy in the years to come, with credible intervals.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            The columns of the result's rows. The default is area, sex and year.
            To combine the areas' forecasts for larger places, name one in place
            of area, as in region,sex,year. Leave out sex for both sexes together.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        to
            The last year of the forecast. By default, ten years ahead.
        model
            flexible carries the areas of smooth's model forward on a shared
            trend. national is that trend alone, for a few large groups. lee-
            carter is the classical method, fitted to each row of by.
        years
            The years to fit, such as 2005-2019. By default all.
        skip_years
            Years that should not steer the trend, such as 2020-2021.
        population
            A projected population by area, sex, year and age. It gives the table
            deaths, and weights the areas of a group. By default they keep their
            last year's weights.
        origins
            For the tables backtest and hindcasts, the last year of each refit,
            such as 2009,2014. By default one, which holds out the last third of
            the years, and at most ten.
        periods
            Not for forecasts, which are of single years.
        group
            Columns of the areas, such as imd_decile, that enter the model as if
            they were in "by". With them, a run for areas is the same fit as a run
            for those groups.
        age_groups
            Age groups whose deaths are given separately, such as 0-64,65-84,85+.
            By default all ages are given together.
        nest
            The columns of larger places in which the areas lie, such as
            district,region. Each area then borrows from the others in the same
            places.
        adjacency
            Let areas borrow from their neighbours on the map (the BYM model), in
            place of "nest". Give a table of pairs, with the columns area and
            neighbour, or a file of boundaries.
        bym
            Let areas borrow from their neighbours on the map (the BYM model), as
            found from the boundaries in the table of areas.
        links
            Further pairs of areas to treat as neighbours, such as the two ends of
            a ferry. Give their codes, as in "A1=B7,A2=C3".
        islands
            Whether a piece of the map that is still cut off is joined to its
            nearest neighbour, which needs coordinates or boundaries, or left
            apart.
        covariates
            Columns of the areas that predict mortality, such as
            income,urban_rural. Numbers have slopes that may bend, and text has an
            effect for each class. Both vary with age. Columns named in by or
            group enter the model without being named here.
        at
            The ages at which to give life expectancy, such as 0,65. The default
            is the youngest.
        draws
            The number of random draws from the fitted model. More take longer,
            and leave less random error.
        seed
            The seed of the random draws. The same seed gives the same result.
        steps
            The most steps that the fit may take. If it needs more, its rows get a
            note.
        blocks
            The number of blocks in which areas are fitted, which is the most
            workers that can share the work. It changes results only by rounding.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: expectancy, rates, backtest, hindcasts, cohort,
            deaths, observed, parameters, islands.

        Returns
        -------
        By default `expectancy`: a row for each area, sex and future year, with `ex` between `ex_lower`
        and `ex_upper`. `rates` has death rates by age, `cohort` the life expectancy of cohorts, and
        `deaths` those of a projected `population`. `backtest` refits on the earlier years and gives the
        error, bias and coverage at each horizon, and `hindcasts` has the forecasts that it scored.
        `observed` is the life expectancy of the counts themselves, `parameters` has Lee and Carter's
        ax, bx and kt, and `islands` lists the links that were added to the map.

        Examples
        --------
        The data are made up: death rates fall by 2% a year.

        >>> import distmort, pandas as pd
        >>> rows = [(year, age, rate * 0.98 ** (year - 2010), 100_000) for year in range(2010, 2020)
        ...         for age, rate in [(0, 100), (45, 600), (65, 3000), (85, 15_000)]]
        >>> made_up = pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
        >>> rates = distmort.forecast(made_up, to=2021, table="rates")
        >>> rates.query("age == 85")["mx"].round(2).tolist()
        [0.12, 0.12]
        """
    @overload
    def forecast(
        self: MortAccessor[dd.DataFrame], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: AnySource | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def forecast(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: Source | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
    ) -> pd.DataFrame: ...
    @overload
    def forecast(
        self: MortAccessor[Source], *, by: Label | Iterable[Label] | None = ...,
        areas: Source | Sequence[Source] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: Source | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def forecast(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: SourceOrDask | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
    ) -> dd.DataFrame: ...
    @overload
    def forecast(
        self: MortAccessor[SourceOrDask], *, by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: SourceOrDask | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def forecast(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: AnySource | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands'] = 'expectancy'
    ) -> Any: ...
    @overload
    def forecast(
        self: MortAccessor[AnySource], *, by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ..., to: SupportsIndex | None = None,
        model: Literal['flexible', 'national', 'lee-carter'] = 'flexible',
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        skip_years: str | SupportsIndex | Iterable[Span] | None = ...,
        population: AnySource | None = None,
        origins: str | SupportsIndex | Iterable[Span] | None = ...,
        periods: str | SupportsIndex | Iterable[Span] | None = ...,
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['expectancy', 'rates', 'backtest', 'hindcasts', 'cohort', 'deaths', 'observed', 'parameters', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, Any]: ...
    @overload
    def excess(
        self: MortAccessor[dd.DataFrame], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
    ) -> dd.DataFrame:
        r"""Observed against expected deaths after a baseline, and the life expectancy lost.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        counts
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        baseline
            The ordinary years from which deaths are expected, such as 2015-2019.
            It may have gaps, as in 2016-2019,2022.
        by
            The columns of the result's rows. The default is area, sex and year.
            The model is always fitted to each of those, and its deaths are then
            added up to these rows.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        years
            The years to judge, such as 2020-2021. By default they are all those
            after the baseline. They are added together, unless "by" includes
            year.
        model
            flexible is the forecast from the baseline, applied to the real
            population. national is its trend alone, for a few large groups. mean
            is the plain mean of the baseline's deaths, which allows for neither
            ageing, growth nor trend.
        group
            Columns of the areas, such as imd_decile, that enter the model as if
            they were in "by". With them, a run for areas is the same fit as a run
            for those groups.
        age_groups
            Age groups whose deaths are given separately, such as 0-64,65-84,85+.
            By default all ages are given together.
        nest
            The columns of larger places in which the areas lie, such as
            district,region. Each area then borrows from the others in the same
            places.
        adjacency
            Let areas borrow from their neighbours on the map (the BYM model), in
            place of "nest". Give a table of pairs, with the columns area and
            neighbour, or a file of boundaries.
        bym
            Let areas borrow from their neighbours on the map (the BYM model), as
            found from the boundaries in the table of areas.
        links
            Further pairs of areas to treat as neighbours, such as the two ends of
            a ferry. Give their codes, as in "A1=B7,A2=C3".
        islands
            Whether a piece of the map that is still cut off is joined to its
            nearest neighbour, which needs coordinates or boundaries, or left
            apart.
        covariates
            Columns of the areas that predict mortality, such as
            income,urban_rural. Numbers have slopes that may bend, and text has an
            effect for each class. Both vary with age. Columns named in by or
            group enter the model without being named here.
        at
            The ages at which to give life expectancy, such as 0,65. The default
            is the youngest.
        draws
            The number of random draws from the fitted model. More take longer,
            and leave less random error.
        seed
            The seed of the random draws. The same seed gives the same result.
        steps
            The most steps that the fit may take. If it needs more, its rows get a
            note.
        blocks
            The number of blocks in which areas are fitted, which is the most
            workers that can share the work. It changes results only by rounding.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
        table
            The table to give: excess, total, expectancy, islands.

        Returns
        -------
        By default `excess`: a row for each area, sex and judged year, with the real `deaths`, those
        `expected`, the `excess` and its `percent` of the expected. `expected_lower` and `expected_upper`
        bound the deaths that an ordinary year would bring, chance included. `total` has the same for all
        areas together, and `expectancy` has the `years_lost` of life expectancy. `islands` lists the links
        that were added to the map.

        Examples
        --------
        The data are made up: 2020 has a fifth more deaths.

        >>> import distmort, pandas as pd
        >>> rows = [(year, age, deaths * (1.2 if year == 2020 else 1), 100_000)
        ...         for year in range(2015, 2021) for age, deaths in [(0, 200), (65, 4800)]]
        >>> made_up = pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
        >>> table = distmort.excess(made_up, baseline="2015-2019", model="mean")
        >>> table[["deaths", "expected", "excess", "percent"]].to_numpy().tolist()
        [[6000.0, 5000.0, 1000.0, 20.0]]
        """
    @overload
    def excess(
        self: MortAccessor[dd.DataFrame], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def excess(
        self: MortAccessor[Source], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
    ) -> pd.DataFrame: ...
    @overload
    def excess(
        self: MortAccessor[Source], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ..., areas: Source | Sequence[Source] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: Source | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, pd.DataFrame]: ...
    @overload
    def excess(
        self: MortAccessor[SourceOrDask], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
    ) -> dd.DataFrame: ...
    @overload
    def excess(
        self: MortAccessor[SourceOrDask], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: SourceOrDask | Sequence[SourceOrDask] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: SourceOrDask | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
    ) -> dict[str, dd.DataFrame]: ...
    @overload
    def excess(
        self: MortAccessor[AnySource], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Literal['excess', 'total', 'expectancy', 'islands'] = 'excess'
    ) -> Any: ...
    @overload
    def excess(
        self: MortAccessor[AnySource], *, baseline: str | SupportsIndex | Iterable[Span] | None,
        by: Label | Iterable[Label] | None = ...,
        areas: AnySource | Sequence[AnySource] | None = ...,
        years: str | SupportsIndex | Iterable[Span] | None = ...,
        model: Literal['flexible', 'national', 'mean'] = 'flexible',
        group: Label | Iterable[Label] | None = ...,
        age_groups: str | SupportsIndex | Iterable[Span] | None = ...,
        nest: Label | Iterable[Label] | None = ..., adjacency: AnySource | None = None,
        bym: bool = False, links: str | Iterable[str] | Mapping[Any, Label] | None = ...,
        islands: Literal['nearest', 'apart'] = 'nearest',
        covariates: Label | Iterable[Label] | None = ...,
        at: float | str | Iterable[float | str] | None = ..., draws: SupportsIndex = 1000,
        seed: SupportsIndex = 1, steps: SupportsIndex = 30, blocks: SupportsIndex = 8,
        a0: str | float | None = None, extend: Literal['kannisto', 'hmd'] | None = None,
        fit_ages: Span | None = None, periods: str | SupportsIndex | Iterable[Span] | None = ...,
        sex: Label | None = None, ages: Span | None = None,
        bands: str | Iterable[SupportsIndex | str] | None = None,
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
        table: Iterable[Literal['excess', 'total', 'expectancy', 'islands']] | list[str] | tuple[str, ...]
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
            Deaths and population by age: a file, a folder of Parquet files, or a
            store that ingest or start made.
        by
            The columns of the result's rows. The default is area and sex, and in
            smooth also year. Counts are added up over those left out before the
            fit. To combine the areas' estimates for larger places, name one in
            place of area, as in region,sex,year.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        covariates
            Columns of the areas that raise or lower mortality at every age, by
            sex. Numbers are centred, unless they are 0 and 1; text is taken as
            classes.
        shape
            Covariates whose effect also varies with age, such as urban or region.
        nest
            The columns of larger places in which the areas lie, such as
            district,region. Each area then borrows from the others in the same
            places.
        model
            The model that gives the life tables. Of Anson's, base has no
            covariates, bathtubs has them, and in shape the age pattern also
            changes with the area's SMR. local is bathtubs with each area's own
            departures by age and by sex.
        blocks
            The number of blocks in which areas are fitted, which is the most
            workers that can share the work. It changes results only by rounding.
        at
            The ages at which to give life expectancy, such as 0,65. The default
            is the youngest.
        draws
            The number of random draws from the fitted model. More take longer,
            and leave less random error.
        seed
            The seed of the random draws. The same seed gives the same result.
        steps
            The most steps that the fit may take. If it needs more, its rows get a
            note.
        a0
            The average part of a year lived by infants who die: a number, or the
            rule coale-demeny or andreev-kingkade. The default is 0.1, as in
            official English tables.
        extend
            Estimate death rates up to age 110, in place of the last band or
            beyond it. kannisto fits Kannisto's curve, and hmd follows the Human
            Mortality Database's protocol.
        fit_ages
            The ages to which Kannisto's curve is fitted, such as 75-84.
        years
            The years to use, such as 2015-2019. They are added together, unless
            "by" includes year.
        periods
            Runs of years, such as 2014-2016,2017-2019. The years of each run are
            added together, and the result gains the column "period".
        sex
            Use only this sex, such as female.
        ages
            Use only these ages, such as 65-89 or 30+.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        confidence
            The level of all confidence or credible intervals.
        strict
            Stop if no real population could give the counts. Without this, it is
            only a warning.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        [94.0, 59.0]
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
            A table that the fit must add up to. It has the columns of "by", one
            or more dimensions, and count. One file may hold several margins, in
            the columns variable and category.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        seed
            The table whose pattern the fit keeps. It has the dimensions and
            count, for all groups or for each value of a column such as region.
            Without it, the dimensions are taken to be independent.
        dimensions
            The columns or variables to fit; others are summed. By default, all.
        rescale
            Scale margins that disagree to the totals of the first.
        tolerance
            How closely every margin must be met, in people.
        relative
            Take the tolerance as a share of each margin: 0.005 is 0.5%.
        max_iterations
            The most iterations to try. A table that still misses its margins
            takes the pattern of its seed, and gets a note.
        level
            The column of the areas, such as ward, whose codes the other tables
            use as their area. By default, area.
        quantiles_of
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
        skipped. The table "checks" lists the steps, with the total number of people after each.

        Options are as on the command line, and take lists or text with commas. The result is a
        pandas DataFrame, or a lazy Dask DataFrame if any table was given as one. A list for `table` gives
        a dict of results that share their work.

        Parameters
        ----------
        age_margin
            A table of people by area, sex and age, with the column count. For
            several censuses, it has year too.
        class_margin
            People by area and class, and by sex if known. It may count a sample.
        areas
            A table with a row for each area, and its parents.
        classes
            The classes to take, by label or by the code that starts it, such as
            1.1. Totals and subclasses are then left out. By default, all.
        unclassified
            The classes whose people are shared out among the others before
            fitting. By default they are "unclassified" and "not classified".
        classless
            The labels of people who have no class, and are given one by the
            rules. By default they are "classless", "retired" and "army".
        class_ages
            The ages that the class margin counts. All others are classless.
        seed
            People by age and class, for each sex and for each region or for all.
        level
            The column of the areas, such as ward, whose codes the other tables
            use as their area. By default, area.
        rules
            A table that says whose classes are given to people who have none. Its
            columns are sex, age, source and weight.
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
            Fit each employment status alone, as Mitchell, Dorling and Shaw do.
            This meets the margins less well.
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
            The most iterations to try. A table that still misses its margins
            takes the pattern of its seed, and gets a note.
        employed
            The status of those in work.
        unemployed
            The status of those seeking work.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
            A table of people by area, sex, age, class and status, with the column
            count. For two periods, it has year too.
        rates
            A table of deaths per person-year by sex, age, class and status, with
            the column rate.
        deaths
            Deaths by area, sex and age.
        by
            Give a result for each combination of these columns, such as
            region,sex. They may be columns of the counts or of the areas, or
            quantile groups of a score, such as income_decile. Counts are added up
            over all other columns.
        areas
            A table with a row for each area, or a file of boundaries. Its columns
            may give larger places, groups, scores and coordinates.
        years
            Years of deaths to take, such as 1991-1995.
        periods
            The years of deaths around each population: 1981-1985,1991-1995.
        duration
            The number of years that the deaths cover. By default it is the number
            in their column year, or else 1.
        sex
            Use only this sex, such as female.
        ages
            Use only these ages. Mitchell, Dorling and Shaw use 0-64.
        bands
            Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on),
            five-year, or the first age of each band, such as 0,1,15,65. By
            default the bands are those of the counts.
        open_age
            Put this age and all older ones in one last band, such as 85 for 85+.
        calibrate
            Scale the rates to give the observed deaths of each age and sex.
        confidence
            The level of all confidence or credible intervals.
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
            Whether quantile groups, such as deciles, hold equal numbers of areas
            or of people.
        first_group
            Whether quantile group 1, such as decile 1 of income_decile, holds the
            highest or the lowest scores.
        employed
            The status of those in work.
        unemployed
            The status of those seeking work.
        columns
            Say what a column holds, if that was not understood. Name it by its
            header or its spreadsheet letters, and give area, sex, year, age,
            deaths, exposure, skip or a new name, as in "Kommun=area,U:AM=skip".
        labels
            Say what labels mean, as in "1=male,2=female" or "05-Sep=5-9". The
            meaning "skip" leaves those rows out, and "keep" says that they are
            not a total. To limit it to one column, write "area:99=skip".
        marks
            Say what the marks that stand in place of counts mean, as in
            "-=0,c=2,blank=omit". The meaning "omit" leaves out that area, sex and
            year.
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
            The sheets of a workbook, or the files of a zip, to read. A * stands
            for any text, as in "Mid-202*".
        header_row
            The number of the last row of the header, if it was not found. The
            first row is 1.
        encoding
            The encoding of text files, such as cp1250.
        delimiter
            What separates columns: one character, "tab" or "space".
        decimal
            The character before the decimals of a number, if that is in doubt.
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
