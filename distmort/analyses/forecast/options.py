"""The options of `forecast`, and those that `excess` shares with it."""

from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from distmort.analyses.smooth.options import StructureOptions
from distmort.core.options import MaybeSource, Names, Ranges
from distmort.core.schema import require
from distmort.counts.counts import Counts
from distmort.errors import InputError

_FOR_AREAS = ("nest", "adjacency", "bym", "covariates", "group", "steps", "blocks")


class ProjectionOptions(StructureOptions):
    """The options for carrying a fit forward in time."""

    by: Names = Field(
        [],
        description="The columns of the result's rows. The default is area, sex and year. To "
        "combine the areas' forecasts for larger places, name one in place of area, as in "
        "region,sex,year. Leave out sex for both sexes together.",
    )
    model: str = "flexible"
    group: Names = Field(
        [],
        description="Columns of the areas, such as imd_decile, that enter the model as if they "
        'were in "by". With them, a run for areas is the same fit as a run for those groups.',
    )
    age_groups: Ranges = Field(
        [],
        description="Age groups whose deaths are given separately, such as 0-64,65-84,85+. By "
        "default all ages are given together.",
    )

    @model_validator(mode="after")
    def _model_obeys(self) -> Self:
        if self.model != "flexible":
            self.refuse(_FOR_AREAS, f'the model "{self.model}"', ValueError)
        if len(set(self.age_groups)) < len(self.age_groups):
            raise ValueError('Give each of "age_groups" only once')
        return self

    def refuse(self, names: tuple[str, ...], whom: str, error: type[Exception]) -> None:
        """Refuse any of the options `names`, for which `whom` has no use."""
        for name in filter(self.has, names):
            raise error(f'There is no use for "{name}" with {whom}. Leave it out.')

    def fits_areas(self, counts: Counts) -> bool:
        """Whether the model of `smooth` is fitted. Counts without areas have only their trend."""
        if self.model == "flexible" and "area" not in counts.keys:
            self.refuse(_FOR_AREAS, f'{counts.where}, which has no column "area"', InputError)
        return self.model == "flexible" and "area" in counts.keys

    def rows_of(self, counts: Counts) -> list[str]:
        """The result's keys: `by`, or else the area, sex and time, if the counts have them."""
        require(counts.keys, ["year"], counts.where)
        if any(name != "period" or not self.periods for name in self.by):
            return list(self.by)
        usual = ["area", "sex"][self.model == "national" :]
        return [*(key for key in usual if key in counts.keys), *(self.by or ["year"])]


class ForecastOptions(ProjectionOptions):
    """The options of `forecast`."""

    tables: ClassVar = (
        "expectancy",
        "rates",
        "backtest",
        "hindcasts",
        "cohort",
        "deaths",
        "observed",
        "parameters",
        "islands",
    )

    to: int | None = Field(
        None, description="The last year of the forecast. By default, ten years ahead."
    )
    model: Literal["flexible", "national", "lee-carter"] = Field(
        "flexible",
        description="flexible carries the areas of smooth's model forward on a shared trend. "
        "national is that trend alone, for a few large groups. lee-carter is the classical method, "
        "fitted to each row of by.",
    )
    years: Ranges = Field([], description="The years to fit, such as 2005-2019. By default all.")
    skip_years: Ranges = Field(
        [], description="Years that should not steer the trend, such as 2020-2021."
    )
    population: MaybeSource = Field(
        None,
        description="A projected population by area, sex, year and age. It gives the table deaths, "
        "and weights the areas of a group. By default they keep their last year's weights.",
    )
    origins: Ranges = Field(
        [],
        description="For the tables backtest and hindcasts, the last year of each refit, such as "
        "2009,2014. By default one, which holds out the last third of the years, and at most ten.",
    )
    periods: Ranges = Field([], description="Not for forecasts, which are of single years.")

    @model_validator(mode="after")
    def _single_years(self) -> Self:
        if "period" in self.by:
            raise ValueError("A forecast is of single years. Leave out the periods")
        if self.by and "year" not in self.by:
            raise ValueError('A forecast has rows for each year. Add "year" to by')
        if any(span.last is None for span in self.origins):
            raise ValueError('Give "origins" as years, such as 2009,2014')
        if self.age_groups and self.population is None:
            raise ValueError('"age_groups" is for the table deaths. Add "population"')
        return self

    @property
    def origin_years(self) -> list[int | None]:
        """The last year of each refit. None stands for the default."""
        spans = (range(first, (last or first) + 1) for first, last in self.origins)
        return [*sorted({year for span in spans for year in span})] or [None]

    def usual(self) -> tuple[str, ...]:
        """All but the tables that need a further fit or a long horizon."""
        asked = ("cohort", *(() if self.origins else ("backtest", "hindcasts")))
        return tuple(table for table in self.available() if table not in asked)

    def available(self) -> tuple[str, ...]:
        """Deaths need a `population`, parameters Lee and Carter's model, and islands neighbours."""
        needs = {
            "deaths": self.population is not None,
            "parameters": self.model == "lee-carter",
            "islands": self.uses_neighbours,
        }
        return tuple(table for table in self.tables if needs.get(table, True))
