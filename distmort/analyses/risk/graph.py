"""The steps of `risk`. Each is taken once, and only if a wanted table needs it."""

from functools import cached_property

import pandas as pd

from distmort.analyses.risk import stages, tables
from distmort.analyses.risk.country import Country, Variables, lay_out, phi_by_area
from distmort.analyses.risk.options import RiskOptions
from distmort.analyses.risk.stages import Bandwidth, Fit
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.keys import key_dtype
from distmort.core.schema import TIMES, require
from distmort.core.tasks import Lazy, task, whole
from distmort.geography.centroids import locate
from distmort.methods.risk import F1, StageOne

_RATIOS = "unadjusted unadjusted_lower unadjusted_upper adjusted adjusted_lower adjusted_upper"
_CRITERIA = "residual_variance f1_variance f2_variance deviance uniformity_p"


class Graph:
    """Each public method gives the table of its name."""

    def __init__(self, options: RiskOptions, standard_errors: bool) -> None:
        self._options, self._counts = options, options.open_counts()
        self._errors, counts = standard_errors, self._counts
        require(counts.keys, ["area"], counts.where)
        self._sex = counts.dtypes(["sex"] if "sex" in counts.keys else [])
        strata = self._sex | counts.dtypes([key for key in options.by if key in TIMES])
        self._strata = strata | {"ages": "str"}
        self._by = self._choose_groups()
        self._variables = Variables(options.predictors, options.nuisance, options.class_)
        self._ranking = tables.Ranking(
            options.quantiles_of == "population", options.first_group == "highest"
        )
        self._extra_cases = ["pooled"] * options.pool_classes + ["benchmark"] * (
            options.benchmark_class is not None
        )
        names = [*self._variables.names, *filter(counts.has, self._by)]
        areas = counts.area_table(list(dict.fromkeys(names)))
        comparison = counts.against_national(["area", *strata], options.age_groups)
        self._country = country = task(lay_out, comparison, areas, self._variables)
        self._against = task(stages.cases, country, options.pool_classes, options.benchmark_class)
        if options.class_ in counts.areas.columns and options.phi:
            areas = counts.areas.select([options.class_])
        self._phi = task(phi_by_area, country, options.phi, areas)

    def areas(self) -> Table:
        """F1 and F2 of every area."""
        extra = " ".join(f"f1_{case} f2_{case}" for case in self._extra_cases)
        columns = columns_of(
            {"area": "str", **self._strata},
            f"deaths expected f1 f2 f1_none f1_average f1_se {extra}",
            decile="Int64",
            residual="float64",
            note="str",
        )
        return Table(
            [task(tables.area_rows, self._fit, self._ranking, self._options.seed)], columns
        )

    def slopes(self) -> Table:
        """The local slopes at every area."""
        slopes = {f"slope_{name}": "float64" for name in self._variables.numeric}
        columns = {"area": "str", **self._strata, **slopes, "note": "str"}
        return Table([task(tables.slope_rows, self._country, self._f1, self._k1)], columns)

    def groups(self) -> Table:
        """Actual over expected deaths in groups of areas."""
        counts, level = self._counts, self._options.confidence
        keys = dict.fromkeys(self._by, "Int64") | counts.dtypes([*filter(counts.has, self._by)])
        numbers = f"deaths expected expected_f1 {_RATIOS}"
        columns = columns_of(keys | self._strata, numbers, areas="int64", note="str")
        rows = task(tables.group_rows, self._country, self._f1, self._by, self._ranking, level)
        return Table([rows], columns)

    def deciles(self) -> Table:
        """A table of areas by which other analyses can group."""
        spans, chosen = self._options.age_groups, self._options.decile_ages
        ages = (spans.index(chosen) if chosen else None, len(spans) or 1)
        keys = {"area": "str", **self._sex}
        columns = columns_of(keys, "risk", risk_decile="Int64", risk_centile="Int64")
        rows = task(tables.decile_rows, self._country, self._f1, self._ranking, *ages)
        return Table([rows], columns)

    def criteria(self) -> Table:
        """The figures by which sets of predictors are compared."""
        keys = {**self._strata, "case": "str", "k1": "int64", "k2": "Int64", "areas": "int64"}
        rows = task(tables.criteria_rows, self._fit, self._options.seed)
        return Table([rows], columns_of(keys, _CRITERIA))

    def predictions(self) -> Table:
        """F1 at the characteristics of the option `predict_at`."""
        given = self._options.read(self._options.predict_at, ["area"])
        require(given.columns, self._variables.names, 'The table "predict_at"')
        kept = [name for name in given.columns if name not in {*self._strata, "geometry"}]
        at = whole(given[kept])
        targets = task(Country.traits_at, self._country, at)
        f1 = stages.fit_f1(self._stage_one, targets, self._k1, self._against, errors=True)
        keys = {name: key_dtype(name, given.dtypes[name]) for name in kept}
        extra = " ".join(f"f1_{case}" for case in self._extra_cases)
        columns = columns_of(
            keys | self._strata, f"f1 f1_none f1_average f1_se {extra}", note="str"
        )
        rows = task(tables.prediction_rows, self._country, at, targets, f1, self._k1)
        return Table([rows], columns)

    def bandwidths(self) -> Table:
        """The leave-one-out deviance of each K1 and K2 that was tried."""
        columns = {"name": "str", "k": "int64", "deviance": "float64", "chosen": "bool"}
        rows: Lazy[pd.DataFrame] = task(tables.bandwidth_rows, self._fit)
        return Table([rows], columns)

    def _choose_groups(self) -> list[str]:
        """The names in `by` that are not strata; by default the region, class or risk decile."""
        named = [name for name in self._options.by if name not in self._strata]
        self._counts.dtypes([name for name in named if name != "decile"])
        usual = ["region"] if self._counts.has("region") else [self._options.class_ or "decile"]
        return named or usual

    @cached_property
    def _stage_one(self) -> Lazy[StageOne]:
        return task(stages.stage_one, self._country, self._options.kernel)

    @cached_property
    def _k1(self) -> Lazy[Bandwidth]:
        return stages.choose_k1(self._stage_one, self._country.traits, self._options.k1)

    @cached_property
    def _f1(self) -> Lazy[dict[str, F1]]:
        traits = self._country.traits
        return stages.fit_f1(self._stage_one, traits, self._k1, self._against, self._errors)

    @cached_property
    def _fit(self) -> Lazy[Fit]:
        country, places, options = self._country, locate(self._counts), self._options
        stage = task(stages.stage_two, country, self._f1, places, self._phi, options.kernel)
        k2 = stages.choose_k2(stage, options.k2)
        f2 = stages.fit_f2(stage, k2, self._against)
        return task(Fit, country, self._f1, f2, places, self._k1, k2)
