"""The options of `start`."""

from typing import Literal, Self

from pydantic import Field, model_validator

from distmort.core.options import Address, MaybeSource, Sources, source_names
from distmort.readers.ingest import IngestOptions
from distmort.store.folder import is_url


class StartOptions(IngestOptions):
    """The options of `ingest`, and the few choices that no file can settle."""

    deaths: Sources = Field(
        [], description='Deaths by age: a file, a folder, a URL or a pattern such as "d_*.csv".'
    )
    population: Sources = Field([], description="The population by age, given in the same ways.")
    counts: Sources = Field([], description="Deaths and population in one file, in place of both.")
    areas: Sources = Field(
        [],
        description="A table with a row for each area, or a file of boundaries. It gives the "
        "report its names, regions and maps. Only the areas in the first one are kept.",
    )
    out: Address = Field("results", description="The folder for the study file and its results.")
    deprivation: str | None = Field(
        None,
        description="The column that measures deprivation: a score, a rank, or groups such as "
        "deciles. It adds the analysis of inequality, and needs --deprived.",
    )
    deprived: Literal["high", "low"] | None = Field(
        None,
        description="Whether high or low values of that column are the most deprived. A poverty "
        "rate is high, and deciles in which 1 is the most deprived are low.",
    )
    prevalence: MaybeSource = Field(
        None,
        description="A survey's table of age and prevalence (the share in poor health), and "
        "perhaps sex and place. It adds healthy life expectancy.",
    )
    title: str | None = Field(None, description="The title of the report.")
    threshold: int | None = Field(
        None, ge=2, description="Withhold counts of deaths below this from the report."
    )
    run: bool = Field(
        True, description="Run the study. Turn this off to read or edit the study file first."
    )
    workers: int | None = Field(
        None, gt=0, description="The number of processes to use. By default, one for each core."
    )
    accept_changes: bool = Field(
        False, description="Publish even if the totals are far from those of an earlier result."
    )

    @model_validator(mode="after")
    def _makes_something(self) -> Self:
        if not (self.counts or (self.deaths and self.population)):
            raise ValueError("Give --deaths and --population, or one file of both as --counts")
        if is_url(self.out):
            raise ValueError(f'A study cannot be started in "{self.out}". Give a local folder')
        for name in source_names(type(self)):
            given = getattr(self, name)
            tables = given if isinstance(given, list) else [given]
            if not all(isinstance(table, str | None) for table in tables):
                raise ValueError(f'A study reads files. Save "{name}" as one, and give its path')
        return self

    @model_validator(mode="after")
    def _direction_is_stated(self) -> Self:
        if self.deprivation and not self.deprived:
            raise ValueError(
                f'Say which end of "{self.deprivation}" is the most deprived, since the wrong one '
                "would reverse every finding. Add --deprived high or --deprived low"
            )
        if self.deprived and not self.deprivation:
            raise ValueError("--deprived describes a column. Name it with --deprivation")
        return self

    @model_validator(mode="after")
    def _run_is_wanted(self) -> Self:
        if not self.run and (self.workers or self.accept_changes):
            raise ValueError("With --no-run, --workers and --accept-changes do nothing. Drop them")
        return self
