"""The options that analyses share, so that each means the same in every one."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from distmort.analyses.shared.life_tables import LifeRules
from distmort.core.icd10 import ONE_CAUSE
from distmort.core.options import MaybeSource, Names, Range, Ranges, Source, Sources, tables_in
from distmort.core.schema import CAUSE
from distmort.core.selection import NAMED_BANDS, Selection
from distmort.counts.areas import Areas
from distmort.counts.cautions import caution
from distmort.counts.counts import Counts
from distmort.counts.opening import open_areas, open_counts, open_table
from distmort.errors import InputError
from distmort.methods.quantiles import Ranking
from distmort.readers import Reading
from distmort.readers.join.causes import only_one_cause
from distmort.readers.options import ALL_CAUSES
from distmort.readers.source import resolve
from distmort.readers.vocabulary import fold

INFANT_RULES = ("coale-demeny", "andreev-kingkade")


def _bands(value: Any) -> str | tuple[int, ...] | None:
    if value is None or (isinstance(value, str) and value in NAMED_BANDS):
        return value
    items = value.split(",") if isinstance(value, str) else value
    try:
        starts = tuple(int(str(item)) for item in items)
    except (TypeError, ValueError):
        starts = ()
    if not starts or starts[0] < 0 or any(a >= b for a, b in pairwise(starts)):
        raise ValueError("Write abridged, five-year, or rising lower bounds such as 0,1,15,65")
    return starts


def _infant_rule(value: Any) -> str | float | None:
    if value is None or value in INFANT_RULES:
        return value
    try:
        if 0 < float(value) < 1:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise ValueError("Write coale-demeny, andreev-kingkade, or a number between 0 and 1")


class AnalysisOptions(Reading):
    """Any analysis's options. `tables` are its results, default first; `subject` is positional."""

    tables: ClassVar[tuple[str, ...]]
    subject: ClassVar[str | None] = "counts"

    def available(self) -> tuple[str, ...]:
        """The tables that these options can give."""
        return self.tables

    def usual(self) -> tuple[str, ...]:
        """The tables that a study makes unless it names others."""
        return self.available()

    def has(self, name: str) -> bool:
        """Whether an option has another value than its default."""
        value, default = getattr(self, name), type(self).model_fields[name].default
        return value is not None if default is None else value != default

    def read(self, source: Any, text: Sequence[str] = ()) -> Any:
        """A table as a pandas frame, or as the Dask frame that it is. Columns `text` stay text."""
        return open_table(source, self.reading, text)


class GroupOptions(AnalysisOptions):
    """The options that group rows."""

    by: Names = Field(
        [],
        description="Give a result for each combination of these columns, such as region,sex. "
        "They may be columns of the counts or of the areas, or quantile groups of a score, such "
        "as income_decile. Counts are added up over all other columns.",
    )
    areas: Sources = Field(
        [],
        description="A table with a row for each area, or a file of boundaries. Its columns may "
        "give larger places, groups, scores and coordinates.",
    )
    quantiles_of: Literal["areas", "population"] = Field(
        "areas",
        description="Whether quantile groups, such as deciles, hold equal numbers of areas or of "
        "people.",
    )
    first_group: Literal["highest", "lowest"] = Field(
        "highest",
        description="Whether quantile group 1, such as decile 1 of income_decile, holds the "
        "highest or the lowest scores.",
    )

    @property
    def ranking(self) -> Ranking:
        """How quantile groups are made, in the form that tasks take."""
        return Ranking(self.quantiles_of == "population", self.first_group == "highest")

    def doubt_idle_ranking(self, areas: Areas, names: Sequence[str]) -> None:
        """Warn of an option for quantile groups if none of `names` is made from a score."""
        if not any(areas.has(name) and name not in areas.columns for name in names):
            caution(
                f'"{name}" changes nothing, as no group is made from a score, as income_decile is.'
                for name in ("quantiles_of", "first_group")
                if self.has(name)
            )

    def open_areas(self, *stores: Any) -> Areas:
        """The tables of `areas`, then those that come with any of `stores`."""
        tables = open_areas(self.areas, stores, self.reading)
        return Areas(tables, self.quantiles_of, self.first_group)


class CountsOptions(GroupOptions):
    """The options that choose deaths and exposure. Models that join periods forbid overlaps."""

    periods_may_overlap: ClassVar[bool] = False
    needs_ages_at_death: ClassVar[bool] = True

    counts: Source = Field(
        description="Deaths and population by age: a file, a folder of Parquet files, or a store "
        "that ingest or start made."
    )
    years: Ranges = Field(
        [],
        description='The years to use, such as 2015-2019. They are added together, unless "by" '
        "includes year.",
    )
    periods: Ranges = Field(
        [],
        description="Runs of years, such as 2014-2016,2017-2019. The years of each run are added "
        'together, and the result gains the column "period".',
    )
    sex: str | None = Field(None, description="Use only this sex, such as female.")
    ages: Range | None = Field(None, description="Use only these ages, such as 65-89 or 30+.")
    bands: Annotated[Any, PlainValidator(_bands)] = Field(
        None,
        description="Group the ages into wider bands: abridged (0, 1-4, 5-9 and so on), "
        "five-year, or the first age of each band, such as 0,1,15,65. By default the bands are "
        "those of the counts.",
    )
    open_age: int | None = Field(
        None,
        gt=0,
        description="Put this age and all older ones in one last band, such as 85 for 85+.",
    )
    confidence: float = Field(
        0.95, gt=0, lt=1, description="The level of all confidence or credible intervals."
    )
    strict: bool = Field(
        False,
        description="Stop if no real population could give the counts. Without this, it is only "
        "a warning.",
    )

    @model_validator(mode="after")
    def _choices_agree(self) -> Self:
        if "age" in self.by:
            raise ValueError('Leave "age" out of by. Choose ages with "ages" or "bands"')
        for first, second in pairwise(sorted(self.periods, key=lambda span: span.first)):
            if first == second or (first.holds(second.first) and not self.periods_may_overlap):
                raise ValueError(f"Periods {first} and {second} overlap. Run them separately")
        if (
            self.open_age
            and self.ages
            and not (self.ages.last is None and self.ages.holds(self.open_age))
        ):
            raise ValueError(f"open_age {self.open_age} does not fit ages {self.ages}. Drop one")
        if self.periods and "period" not in self.by:
            object.__setattr__(self, "by", [*self.by, "period"])
        return self

    @property
    def selection(self) -> Selection:
        """The chosen years, sex, ages and bands."""
        years, periods = tuple(self.years), tuple(self.periods)
        return Selection(years, periods, self.sex, self.ages, self.bands, self.open_age)

    @property
    def years_read(self) -> list[Selection]:
        """Each choice of years whose counts can change the result."""
        return [Selection(years=tuple(self.years), periods=tuple(self.periods))]

    @property
    def cause_in_by(self) -> str | None:
        """The name in `by` that says that it holds causes of death, if there is one."""
        named = [name for name in self.by if re.search(r"\bcauses?\b", fold(name))]
        return CAUSE if CAUSE in named else next(iter(named), None)

    @property
    def counts_reading(self) -> Reading:
        """The options for reading counts."""
        return self.reading

    def open_counts(self) -> Counts:
        """The chosen counts with their areas."""
        shared = any(
            resolve(t).kind not in ("store", "dask") for t in tables_in(self, but="counts")
        )
        source = open_counts(self.counts, self.counts_reading, self.selection, shared)
        counts = Counts(source, self.open_areas(self.counts), self.selection, self.strict)
        if counts.lumped and self.needs_ages_at_death:
            raise InputError(
                f"{counts.where} has deaths with no ages, which give only a crude rate and an SMR. "
                'Use "rates" with a "reference", or give deaths by age.'
            )
        return counts


class LifeOptions(CountsOptions):
    """The options for the youngest and oldest ages of a life table."""

    a0: Annotated[Any, PlainValidator(_infant_rule)] = Field(
        None,
        description="The average part of a year lived by infants who die: a number, or the rule "
        "coale-demeny or andreev-kingkade. The default is 0.1, as in official English tables.",
    )
    extend: Literal["kannisto", "hmd"] | None = Field(
        None,
        description="Estimate death rates up to age 110, in place of the last band or beyond it. "
        "kannisto fits Kannisto's curve, and hmd follows the Human Mortality Database's "
        "protocol.",
    )
    fit_ages: Range | None = Field(
        None, description="The ages to which Kannisto's curve is fitted, such as 75-84."
    )

    @model_validator(mode="after")
    def _fit_is_used(self) -> Self:
        if self.fit_ages and self.extend != "kannisto":
            raise ValueError('"fit_ages" is only used with extend kannisto. Add that, or drop it')
        return self

    @property
    def of_one_cause(self) -> bool:
        """Whether the deaths of a group are those of one cause, of which no life table is made."""
        return CAUSE in self.by or self.counts_reading.cause_key is not None

    @property
    def counts_reading(self) -> Reading:
        """The options for reading counts, whose deaths should be those of all causes."""
        return super().counts_reading.wanting([ALL_CAUSES])

    def open_counts(self) -> Counts:
        """The chosen counts with their areas, and a warning if they may be of one cause alone."""
        if CAUSE in self.by and self.of_one_cause and not self.counts_reading.cause_key:
            raise InputError(ONE_CAUSE)
        counts = super().open_counts()
        if label := counts.source.only_cause:
            caution([only_one_cause(label)])
        elif self.cause_in_by in counts.keys and not self.counts_reading.cause_key:
            caution([f'The results are by "{self.cause_in_by}". {ONE_CAUSE}'])
        return counts

    @property
    def life_rules(self) -> LifeRules:
        """These options in the form that tasks take."""
        return LifeRules(self.a0, self.extend, self.fit_ages, self.sex, self.of_one_cause)


class PrevalenceOptions(LifeOptions):
    """The options that bring a survey of health to a life table."""

    prevalence: MaybeSource = Field(
        None, description="For measure hle, the share in poor health by age, as healthy takes it."
    )
    design_effect: float = Field(
        1,
        gt=0,
        description="How many times larger the survey's variance is than that of a simple random "
        "sample of survey_n people.",
    )

    @model_validator(mode="after")
    def _design_is_of_a_survey(self) -> Self:
        if self.has("design_effect") and self.prevalence is None:
            raise ValueError('"design_effect" is only used with "prevalence". Add that, or drop it')
        return self
