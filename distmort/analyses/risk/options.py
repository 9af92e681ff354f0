"""The options of `risk`."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from distmort.analyses.shared.options import CountsOptions
from distmort.core.options import MaybeSource, Names, Range, Ranges


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        return [item.strip() for item in value.split(",")]
    return list(value) if hasattr(value, "__iter__") else [value]


def _neighbours(value: Any) -> str | tuple[int, ...] | None:
    if value is None or (isinstance(value, str) and value == "auto"):
        return value
    items = [str(item) for item in _items(value)]
    if not items or not all(item.isdecimal() and int(item) >= 2 for item in items):
        raise ValueError("Write a whole number from 2, several to choose among, or auto")
    return tuple(sorted({int(item) for item in items}))


def _phi(value: Any) -> dict[str, float] | tuple[float, ...] | None:
    if value is None:
        return None
    if hasattr(value, "items"):
        value = [f"{name}={number}" for name, number in value.items()]
    pairs = [str(item).rpartition("=") for item in _items(value)]
    try:
        scales = tuple(float(number) for _, _, number in pairs)
    except ValueError:
        scales = ()
    if (
        len({sign for _, sign, _ in pairs}) != 1
        or not scales
        or not all(0 < s < 1e12 for s in scales)
    ):
        raise ValueError("Write each class with a positive number, such as urban=1.5,rural=25")
    names = [name.strip() for name, _, _ in pairs]
    return dict(zip(names, scales, strict=True)) if pairs[0][1] else scales


class RiskOptions(CountsOptions):
    """The options of `risk`."""

    tables: ClassVar = (
        "areas",
        "slopes",
        "groups",
        "deciles",
        "criteria",
        "predictions",
        "bandwidths",
    )

    predictors: Names = Field(description="Numeric columns of the areas that F1 depends on.")
    nuisance: Names = Field(
        [],
        description="Columns, such as care-home shares, that enter the regression but do not "
        "decide which areas are alike.",
    )
    class_: str | None = Field(
        None, alias="class", description="A column such as urban_rural. Classes are fitted apart."
    )
    age_groups: Ranges = Field(
        [], description="Ages to fit apart, such as 60-69,70-79. By default, all ages together."
    )
    k1: Annotated[Any, PlainValidator(_neighbours)] = Field(
        None,
        description="Neighbours in each regression for F1: by default 2500, or all if there are "
        "fewer. With several numbers, or auto, leave-one-out deviance chooses.",
    )
    k2: Annotated[Any, PlainValidator(_neighbours)] = Field(
        None,
        description="Neighbours on the map for F2: by default 250, or a tenth of the areas if "
        "that is fewer. With several numbers, or auto, leave-one-out deviance chooses.",
    )
    phi: Annotated[Any, PlainValidator(_phi)] = Field(
        None,
        description="How far apart each class's areas lie, for F2, as pairs such as "
        "urban=1.5,rural=25. A class left out has 1. Bare numbers go to the classes in sorted "
        "order, with a warning.",
    )
    kernel: Literal["tricube", "cubic"] = Field(
        "tricube", description="Weights of (1 - v^3)^3, or of (1 - v)^3 as the paper prints them."
    )
    pool_classes: bool = Field(
        False, description="Also fit with classes ignored (case D): f1_pooled and f2_pooled."
    )
    benchmark_class: str | None = Field(
        None,
        description="Also fit every area against this class (case E): f1_benchmark and "
        "f2_benchmark.",
    )
    predict_at: MaybeSource = Field(
        None, description="A table of characteristics at which to give F1, as table predictions."
    )
    decile_ages: Range | None = Field(
        None,
        description="The age group that ranks areas in the table deciles. By default all of "
        "them, weighted by their deaths.",
    )
    seed: int = Field(1, ge=0, description="The seed of the randomised residuals.")

    @model_validator(mode="after")
    def _model_is_whole(self) -> Self:
        if not self.predictors:
            raise ValueError('Name at least one column of the areas in "predictors"')
        if both := [name for name in self.nuisance if name in self.predictors]:
            raise ValueError(f'"{both[0]}" is both a predictor and a nuisance. Choose one')
        for name in ("phi", "pool_classes", "benchmark_class"):
            if getattr(self, name) and not self.class_:
                raise ValueError(f'"{name}" needs classes. Name their column with "class"')
        if len(set(self.age_groups)) < len(self.age_groups):
            raise ValueError('Give each of "age_groups" only once')
        if self.decile_ages and self.decile_ages not in self.age_groups:
            raise ValueError(f'decile_ages {self.decile_ages} is not in "age_groups". Add it there')
        return self

    def available(self) -> tuple[str, ...]:
        """Predictions need `predict_at`, and bandwidths a choice of `k1` or `k2`."""
        choosing = any(k == "auto" or len(k or ()) > 1 for k in (self.k1, self.k2))
        lacking = {"predictions": self.predict_at is None, "bandwidths": not choosing}
        return tuple(table for table in self.tables if not lacking.get(table))
