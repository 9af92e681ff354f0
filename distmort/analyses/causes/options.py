"""The options of `causes`."""

from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Self

from pydantic import Field, PlainValidator, model_validator

from distmort.analyses.shared.cause_options import CauseOptions
from distmort.analyses.shared.options import LifeOptions
from distmort.core.options import MaybeSource
from distmort.core.schema import CAUSE

GAPS = ("gap", "gap_by_cause")


class Comparison(NamedTuple):
    """Two labels of a `key`. A gap is the `second`'s life expectancy less the `first`'s."""

    key: str
    first: str
    second: str

    def __str__(self) -> str:
        return f"{self.key}={self.first},{self.second}"


def _comparison(value: Any) -> Comparison | None:
    if value is None or isinstance(value, Comparison):
        return value
    if hasattr(value, "items") and len(value) == 1:
        ((key, labels),) = value.items()
    elif isinstance(value, list | tuple) and len(value) == 3:
        key, *labels = value
    else:
        key, _, labels = str(value).partition("=")
    if isinstance(labels, str):
        labels = [each.replace("\0", ",") for each in labels.replace("\\,", "\0").split(",")]
    words = [str(word).strip() for word in (key, *labels)] if hasattr(labels, "__iter__") else []
    if len(words) != 3 or not all(words) or words[1] == words[2]:
        raise ValueError("Write a key and two of its labels: imd_decile=1,10 or year=2019,2020")
    return Comparison(*words)


class CausesOptions(CauseOptions, LifeOptions):
    """The options of `causes`."""

    tables: ClassVar = ("rates", "lost", "deleted", *GAPS, "codes")
    periods_may_overlap: ClassVar = True
    chapters_by_default: ClassVar = True

    compare: Annotated[Any, PlainValidator(_comparison)] = Field(
        None,
        description="The two groups or dates whose gap in life expectancy is split, such as "
        "imd_decile=1,10 or year=2019,2020. The gap is the second less the first.",
    )
    lost_before: int = Field(
        75, gt=0, description="The age before which a death counts as years of life lost."
    )
    standard: MaybeSource = Field(
        None,
        description="The standard population, as a table of age and population, and of sex if "
        "each has its own. By default the European Standard Population of 2013.",
    )
    limits: Literal["byar", "exact"] = Field(
        "byar",
        description="Confidence intervals for counts: Byar's (exact under 10 deaths), or exact "
        "always.",
    )
    suppress: Literal["ohid"] | None = Field(
        None,
        description="Withhold, as OHID does, a standardised rate that rests on fewer than 10 "
        "deaths.",
    )

    @model_validator(mode="after")
    def _compares_groups(self) -> Self:
        if self.compare and self.compare.key in ("age", CAUSE):
            raise ValueError(f"A gap is split by {self.compare.key}. Compare two groups or dates")
        return self

    @property
    def cause_key(self) -> str:
        """Every table is by cause."""
        return CAUSE

    @property
    def of_one_cause(self) -> bool:
        """Its life tables are of all causes, whichever cause is chosen."""
        return False

    @property
    def groups(self) -> list[str]:
        """The keys of a table's rows, beside the cause."""
        return [name for name in self.by if name != CAUSE]

    def available(self) -> tuple[str, ...]:
        """A gap needs `compare`, and life expectancy ages that end in an open band."""
        closed = bool(self.ages and self.ages.last is not None) and self.extend != "kannisto"
        lacking = dict.fromkeys(GAPS, closed or not self.compare) | {"deleted": closed}
        lacking["lost"] = bool(self.ages and not self.ages.holds(self.lost_before - 1))
        return tuple(table for table in self.tables if not lacking.get(table))

    def usual(self) -> tuple[str, ...]:
        """All but the list of codes, whose counts are small, and which a study must ask for."""
        return tuple(table for table in self.available() if table != "codes")
