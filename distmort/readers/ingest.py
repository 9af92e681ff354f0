"""`ingest`: publishers' files into a store, with an account of what was understood."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, Self

import pandas as pd
from pydantic import Field, model_validator

from distmort.core.options import Address, MaybeSource, Pairs, Range, Sources
from distmort.errors import InputError, InputWarning, choices, listing
from distmort.readers import Reading, read_areas, read_table
from distmort.readers.account import Account, amount
from distmort.readers.batches import BatchReader, inputs_of, run_batches
from distmort.readers.formats.copies import downloading_once
from distmort.readers.join.crosswalk import carry_scores, read_crosswalk
from distmort.readers.join.matching import match
from distmort.readers.join.pairing import JoinRules
from distmort.readers.obeying import check_obeyed, watching
from distmort.readers.outputs import check_out
from distmort.readers.register.extraction import beside_register, postcodes_for
from distmort.readers.register.layout import RegisterRules
from distmort.readers.source import resolve
from distmort.readers.vocabulary import DEATHS, EXPOSURE
from distmort.store.export import WRITTEN_ENDINGS, write_table
from distmort.store.store import Store, writing


class IngestOptions(Reading):
    """The options of `ingest`: which files make a store, and how they are brought together."""

    deaths: Sources = Field(
        [],
        description="Deaths by age, or a register with one row for each death: a file, folder, "
        "glob or URL.",
    )
    population: Sources = Field([], description="Population or exposure by age.")
    counts: Sources = Field([], description="Deaths and population in one file or workbook.")
    areas: Sources = Field(
        [],
        description="A table with a row for each area, or boundaries (GeoParquet, GeoJSON, "
        "GeoPackage or shapefile). The first sets which areas are kept; others add columns.",
    )
    out: Address | None = Field(
        None,
        description="The store's folder; or a .csv, .parquet or .xlsx file for one tidy table. "
        "Without it, only the account is given.",
    )
    merge: Pairs = Field(
        {}, description='Areas to count with others, by code or name: "Isles of Scilly=Cornwall".'
    )
    crosswalk: MaybeSource = Field(
        None,
        description="Old areas, new areas and weights, for counts and scores on old boundaries. "
        "For a register, its postcodes and their areas.",
    )
    weight: str | None = Field(
        None, description='The crosswalk\'s column of weights, or "equal" to split areas evenly.'
    )
    year_of: Literal["occurrence", "registration"] | None = Field(
        None,
        description="The year in which a register's deaths are counted. By default that of "
        "occurrence, if the register has it.",
    )
    date_order: Literal["dmy", "mdy", "ymd"] | None = Field(
        None, description="The order of day, month and year in a register's dates, if unclear."
    )
    records: bool = Field(
        False, description="Take each row of the deaths for one death, whatever its columns."
    )
    population_date: Literal["mid-year", "1-january", "31-december"] = Field(
        "mid-year",
        description="The day of the year on which the populations were counted. For 1-january "
        "and 31-december, a year's exposure is the mean of the populations at its two ends.",
    )
    ages: Range | None = Field(None, description="Ages to keep, such as 0-84 or 30+.")
    complete: bool = Field(
        False,
        description="Take every count that the files leave out as zero, even where that seems "
        "unlikely.",
    )
    strict: bool = Field(
        False, description="Stop if any death would be left out, or if the totals are implausible."
    )
    simulated: bool = Field(False, description="Mark the store's counts as simulated.")

    @model_validator(mode="after")
    def _makes_something(self) -> Self:
        if self.weight and self.crosswalk is None:
            raise ValueError('"weight" is only used with a crosswalk. Add one, or drop it')
        counted = self.counts or (self.deaths and self.population)
        if not (self.counts or self.deaths or self.population or self.areas):
            raise ValueError("Give --deaths and --population, or --counts")
        if not counted and self.out and not _names_a_table(self.out):
            raise ValueError(
                "A store needs both --deaths and --population, or --counts. To tidy this file "
                "alone, give --out a name that ends in .csv or .parquet"
            )
        return self


@watching()
@downloading_once()
def ingest(options: IngestOptions, approve: Callable[[Store], None] | None = None) -> Account:
    """Read deaths, populations and areas, as published, into a store.

    Totals are checked and left out, ages are brought to common bands, and areas are matched by code
    or name. The account says what each column was taken for, and what was left out. A failure
    leaves the store as it was. Files that have not changed since last time are not read again.
    """
    if options.out and _names_a_table(options.out):
        tables = [*options.counts, *options.deaths, *options.population, *options.areas]
        check_out(options.out, [*tables, options.crosswalk])
    given = options.model_fields_set & set(Reading.model_fields)
    reading, account = Reading.parse({name: getattr(options, name) for name in given}), Account()
    beside, crosswalk, postcodes = beside_register(reading, options.records), None, None
    if options.crosswalk is not None:
        postcodes = postcodes_for(
            options.deaths, options.crosswalk, reading, options.weight, options.records
        )
    if options.crosswalk is not None and postcodes is None:
        crosswalk = read_crosswalk(options.crosswalk, beside, account, options.weight)
    areas = _areas(options.areas, beside, crosswalk, account)
    rules = JoinRules(
        _names(areas),
        options.merge,
        crosswalk,
        options.complete,
        options.population_date,
        options.ages,
    )
    roles = {None: options.counts, DEATHS: options.deaths, EXPOSURE: options.population}
    inputs = [
        each
        for role, sources in roles.items()
        for each in inputs_of(sources, role, reading if role == DEATHS else beside)
    ]
    registers = RegisterRules(options.records, options.year_of, options.date_order, postcodes)
    describes = () if areas is None else tuple(areas.columns)
    reader = BatchReader(reading, rules, describes, options.strict, registers)
    if not inputs:
        return _write_table(areas, account, options)
    if not options.out or _names_a_table(options.out):
        counts, own = reader.table(inputs, keep=bool(options.out))
        return _write_table(counts, Account.joined([account, own]), options)
    with writing(options.out) as writer:
        stored = run_batches(
            replace(reader, destination=writer.destination), inputs, writer.earlier
        )
        account = Account.joined([account, *(batch.account for batch in stored)])
        _refuse_losses(account, options)
        record = {"text": str(account), "batches": [batch.record() for batch in stored]}
        partitions = [partition for batch in stored for partition in batch.partitions]
        store = writer.commit(
            partitions,
            areas,
            age_end=stored[0].end,
            simulated=options.simulated,
            account=record,
            approve=approve,
        )
    if kept := sum(batch.kept for batch in stored):
        account.note(f"{kept} of {len(inputs)} files had not changed, and were not read again.")
    if gone := sorted(_years(writer.earlier) - _years(store)):
        account.note(f"The store had {listing(gone)}, but these files do not, so they are gone.")
    account.outcome = (
        f"Stored {store.rows:,} rows with {amount(account.deaths)} deaths in {options.out}."
    )
    return account


@downloading_once()
def tidy_table(source: Any, holds: str) -> pd.DataFrame:
    """One source as the table that `ingest` would write. Its cautions are warnings."""
    roles, reading = {"counts": None, "deaths": DEATHS, "population": EXPOSURE}, Reading()
    if holds not in (known := [*roles, "areas", "table"]):
        raise InputError(f'"holds" cannot be "{holds}". {choices(str(holds), known)}')
    if holds not in roles:
        return (read_areas if holds == "areas" else read_table)(source, reading)
    inputs = inputs_of([source], roles[holds], reading)
    table, account = BatchReader(reading, JoinRules()).table(inputs, keep=True)
    for caution in account.cautions():
        warnings.warn(caution, InputWarning, stacklevel=2)
    return table


def _names_a_table(out: str) -> bool:
    return out.lower().endswith(WRITTEN_ENDINGS) and not out.lower().endswith(".pq")  # a store


def _years(store: Store | None) -> set[str]:
    return {str(p.keys["year"]) for p in store.parts if "year" in p.keys} if store else set()


def _areas(
    sources: Sequence[Any], reading: Reading, crosswalk: pd.DataFrame | None, account: Account
) -> pd.DataFrame | None:
    """The first table of areas, with the columns that the others add."""
    whole = None
    for source in (resolve(each, reading) for each in sources):
        table, where = read_areas(source, reading), source.name("the areas table")
        account.tables.append(
            [where, f"{len(table):,} rows of areas with {', '.join(table.columns)}"]
        )
        table = table if crosswalk is None else carry_scores(table, crosswalk, where, account)
        whole = table if whole is None else _with_columns(whole, table, where, account)
    return whole


def _with_columns(
    areas: pd.DataFrame, more: pd.DataFrame, where: str, account: Account
) -> pd.DataFrame:
    ours, theirs = _names(areas) or {}, _names(more) or {}
    if not (found := match(theirs, ours, account)):
        raise InputError(
            f"No area of {where} ({listing(theirs, 3)}) is in the first areas table "
            f"({listing(ours, 3)}). Use the same codes in both."
        )
    if lacking := sorted(ours.keys() - found.values()):
        account.warn(f"{where} lacks {len(lacking):,} of the areas, such as {listing(lacking, 3)}.")
    keys = [key for key in ("area", "sex", "year") if key in more]
    if finer := [key for key in keys if key not in areas]:
        areas = areas.merge(pd.DataFrame(more[finer]).drop_duplicates(), how="cross")
    more = more.assign(area=more["area"].map(found).astype("str")).dropna(subset="area")
    more = more[[name for name in more if name in keys or name not in areas]]
    joined = areas.merge(more, how="left", on=keys)
    return (
        joined.set_geometry("geometry")
        if str(more.dtypes.get("geometry")) == "geometry"
        else joined
    )


def _names(areas: pd.DataFrame | None) -> dict[str, str] | None:
    if areas is None:
        return None
    names = (
        areas["name"].fillna("").astype("str").tolist() if "name" in areas else [""] * len(areas)
    )
    return dict(zip(areas["area"].tolist(), names, strict=True))


def _refuse_losses(account: Account, options: IngestOptions) -> None:
    check_obeyed(options, account.obeyed)
    for name in ("year_of", "date_order", "records"):
        if getattr(options, name) and "records " not in account.obeyed:
            raise InputError(
                f"--{name.replace('_', '-')} is for a register with one row for each death, and "
                "--deaths has none. Leave it out."
            )
    if options.strict and account.deaths_left_out:
        losses = " ".join(account.cautions()[len(account.warnings) :])
        raise InputError(
            f"{losses} Mend the files, match areas with --merge or --crosswalk, or drop --strict."
        )


def _write_table(table: pd.DataFrame | None, account: Account, options: IngestOptions) -> Account:
    _refuse_losses(account, options)
    account.outcome = "Nothing was written: give --out."
    if options.out and table is not None:
        write_table(table, Path(options.out).expanduser())
        account.outcome = f"Wrote {len(table):,} rows to {options.out}."
    return account
