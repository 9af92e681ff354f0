"""The options of `smooth`."""

from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from distmort.analyses.shared.cause_options import CauseOptions
from distmort.analyses.shared.latent.options import LatentOptions
from distmort.core.options import MaybeSource, Names, Pairs, Range, Ranges


class StructureOptions(LatentOptions):
    """The options that say from whom each area borrows, here and in `forecast` and `excess`."""

    nest: Names = Field(
        [],
        description="The columns of larger places in which the areas lie, such as "
        "district,region. Each area then borrows from the others in the same places.",
    )
    adjacency: MaybeSource = Field(
        None,
        description="Let areas borrow from their neighbours on the map (the BYM model), in place "
        'of "nest". Give a table of pairs, with the columns area and neighbour, or a file of '
        "boundaries.",
    )
    bym: bool = Field(
        False,
        description="Let areas borrow from their neighbours on the map (the BYM model), as found "
        "from the boundaries in the table of areas.",
    )
    links: Pairs = Field(
        {},
        description="Further pairs of areas to treat as neighbours, such as the two ends of a "
        'ferry. Give their codes, as in "A1=B7,A2=C3".',
    )
    islands: Literal["nearest", "apart"] = Field(
        "nearest",
        description="Whether a piece of the map that is still cut off is joined to its nearest "
        "neighbour, which needs coordinates or boundaries, or left apart.",
    )
    covariates: Names = Field(
        [],
        description="Columns of the areas that predict mortality, such as income,urban_rural. "
        "Numbers have slopes that may bend, and text has an effect for each class. Both vary with "
        "age. Columns named in by or group enter the model without being named here.",
    )

    @property
    def uses_neighbours(self) -> bool:
        """Whether the spatial structure is BYM."""
        return self.bym or self.adjacency is not None

    @model_validator(mode="after")
    def _one_structure(self) -> Self:
        if self.nest and self.uses_neighbours:
            raise ValueError(
                'Areas are nested or have neighbours. Give "nest" or "adjacency" alone'
            )
        if (self.links or self.islands != "nearest") and not self.uses_neighbours:
            raise ValueError('"links" and "islands" are for neighbours. Add "adjacency" or "bym"')
        return self


class SmoothOptions(CauseOptions, StructureOptions):
    """The options of `smooth`."""

    tables: ClassVar = (
        "expectancy",
        "rates",
        "parameters",
        "dying",
        "change",
        "shrinkage",
        "islands",
        "standardised",
        "inequality",
        "effects",
        "lifetable",
        "draws",
    )

    model: Literal["flexible", "rashid"] = Field(
        "flexible",
        description="rashid is the paper's exact model, which flattens differences between groups "
        "and between years. flexible adds covariates, groups, single years and age patterns.",
    )
    between: Ranges = Field(
        [],
        description="Ages for the probabilities of dying, such as 0-14,30-69. By default those of "
        "0-14, 15-59 and 30-69 that the bands allow.",
    )
    change: Range | None = Field(
        None, description="The two years to compare, such as 2010-2019. By default first and last."
    )
    group: str | None = Field(
        None,
        description="A column of ordered groups of areas, such as imd_decile or income_centile. "
        "The table inequality has the slope across them, and shrinkage compares the two ends.",
    )
    most_deprived: Literal["first", "last"] = Field(
        "first", description="Whether the first group (1) or the last is the most deprived."
    )
    measure: Names = Field(
        ["ex"],
        description="What the table inequality compares: ex (life expectancy), asmr or both.",
    )
    standard: MaybeSource = Field(
        None,
        description="The standard population for asmr, as a table of age and population. By "
        "default it is the European Standard Population of 2013.",
    )
    rake: Names = Field(
        [],
        description="A parent, such as region, or all for the whole country. In every draw, its "
        "areas' fitted deaths are scaled to add up to its real deaths in each sex and year.",
    )
    both_sexes: bool = Field(
        False, description='Add rows for the sex "both", from the fits of the two sexes together.'
    )

    @model_validator(mode="after")
    def _options_agree(self) -> Self:
        if self.covariates and self.model == "rashid":
            raise ValueError(
                'The paper\'s model has no covariates. Leave out "covariates" or "model"'
            )
        if any(span.last is None for span in self.between):
            raise ValueError('Everyone dies in an open range. Give "between" ages such as 30-69')
        if self.change and self.change.last in (None, self.change.first):
            raise ValueError(f'"change" is {self.change}, but needs two years, such as 2010-2019')
        return self

    @model_validator(mode="after")
    def _known_measures(self) -> Self:
        if self.of_one_cause and "measure" not in self.model_fields_set:
            object.__setattr__(self, "measure", ["asmr"])
        for name in self.measure or [""]:
            if name not in ("ex", "asmr"):
                raise ValueError(f'There is no measure "{name}". Choose ex, asmr or both of them')
        return self

    def usual(self) -> tuple[str, ...]:
        """All but the tables that add much to a study's time or size, which it must ask for."""
        costly = ("inequality", "lifetable", "draws")
        return tuple(table for table in self.available() if table not in costly)

    def available(self) -> tuple[str, ...]:
        """Shrinkage needs a `group`, and islands need neighbours."""
        needs = {"shrinkage": self.group, "islands": self.uses_neighbours}
        if self.of_one_cause:  # which has rates, but no life table
            needs |= dict.fromkeys(["expectancy", "dying", "change", "shrinkage", "lifetable"])
        return tuple(table for table in self.tables if needs.get(table, True))
