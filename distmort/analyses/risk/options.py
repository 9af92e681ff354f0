"""The options of `risk`."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from distmort.analyses.shared.cause_options import CauseOptions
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


class RiskOptions(CauseOptions):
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

    predictors: Names = Field(
        description="The numeric columns of the areas, such as income,employment, that decide "
        "which areas are alike. They give the factor F1."
    )
    nuisance: Names = Field(
        [],
        description="Columns, such as care-home shares, that enter the regression but do not "
        "decide which areas are alike.",
    )
    class_: str | None = Field(
        None,
        alias="class",
        description="A column of classes of areas, such as urban_rural. Each class is fitted "
        "separately.",
    )
    age_groups: Ranges = Field(
        [],
        description="Age groups to fit separately, such as 60-69,70-79. By default all ages are "
        "fitted together.",
    )
    k1: Annotated[Any, PlainValidator(_neighbours)] = Field(
        None,
        description="The number of similar areas that each area's F1 rests on. The default is "
        "2500, or all if there are fewer. Given several numbers, or auto, it takes the one that "
        "best predicts each area from the others.",
    )
    k2: Annotated[Any, PlainValidator(_neighbours)] = Field(
        None,
        description="The number of nearby areas that each area's F2 rests on. The default is "
        "250, or a tenth of the areas if that is fewer. Given several numbers, or auto, it takes "
        "the one that best predicts each area from the others.",
    )
    phi: Annotated[Any, PlainValidator(_phi)] = Field(
        None,
        description="How far apart each class's areas lie, for F2, as pairs such as "
        "urban=1.5,rural=25. A class left out has 1. Bare numbers go to the classes in sorted "
        "order, with a warning.",
    )
    kernel: Literal["tricube", "cubic"] = Field(
        "tricube",
        description="How an area's weight falls with its distance v. tricube is (1 - v^3)^3, and "
        "cubic is (1 - v)^3, as the paper prints it.",
    )
    pool_classes: bool = Field(
        False,
        description="Also fit with the classes ignored (the paper's case D), which adds the "
        "columns f1_pooled and f2_pooled.",
    )
    benchmark_class: str | None = Field(
        None,
        description="Also fit every area as if it were in this class (the paper's case E), which "
        "adds the columns f1_benchmark and f2_benchmark.",
    )
    predict_at: MaybeSource = Field(
        None,
        description='A table of made-up or real areas\' characteristics. The table "predictions" '
        "gives F1 for each of its rows.",
    )
    decile_ages: Range | None = Field(
        None,
        description='The age group by which the table "deciles" ranks areas. By default it uses '
        "all of them, weighted by their deaths.",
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
