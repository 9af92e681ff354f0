"""Relative risks by neighbourhood (Cairns, Kleinow and Wen 2023)."""

from collections.abc import Collection

from distmort.analyses.risk import stages, tables
from distmort.analyses.risk.area_data import AreaData, Variables, lay_out, phi_by_area
from distmort.analyses.risk.columns import table_columns
from distmort.analyses.risk.options import RiskOptions
from distmort.analyses.shared.table import Table
from distmort.core.keys import key_dtype
from distmort.core.schema import TIMES, require
from distmort.core.tasks import task, whole
from distmort.geography.centroids import locate
from distmort.methods.risk import StageOne


def risk(options: RiskOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Each area's relative risk: F1 from its characteristics, and F2 from its place on the map.

    The method is Cairns, Kleinow and Wen's (2023). Each sex, age group and period is fitted apart.
    Columns of the areas named in "by" make the table groups: actual over expected deaths, before
    and after F1.
    """
    counts, ranking, seed = options.open_counts(), options.ranking, options.seed
    require(counts.keys, ["area"], counts.where)
    apart = ["sex"] * ("sex" in counts.keys) + [key for key in options.by if key in TIMES]
    strata = counts.dtypes(apart) | {"ages": "str"}
    by = [name for name in options.by if name not in strata]
    by = by or ["region" if counts.has("region") else options.class_ or "decile"]
    named = [name for name in by if counts.has(name) or (name in options.by and name != "decile")]
    keys = {"groups": dict.fromkeys(by, "Int64") | counts.dtypes(named)}
    variables = Variables(options.predictors, options.nuisance, options.class_)
    if not (wanted := [name for name in wanted if name in options.available()]):
        return {}
    if "predictions" in wanted:
        given = options.read(options.predict_at, ["area"])
        require(given.columns, variables.names, 'The table "predict_at"')
        kept = [name for name in given.columns if name not in {*strata, "geometry"}]
        keys["predictions"] = {name: key_dtype(name, given.dtypes[name]) for name in kept}
    columns = {t: table_columns(t, options, strata, keys.get(t, {"area": "str"})) for t in wanted}

    areas = counts.area_table(list(dict.fromkeys([*variables.names, *named])))
    comparison = counts.against_national(["area", *apart], options.age_groups)
    data = task(lay_out, comparison, areas, variables)
    against = task(stages.cases, data, options.pool_classes, options.benchmark_class)
    if options.class_ in counts.areas.columns and options.phi:
        areas = counts.areas.select([options.class_])
    phi = task(phi_by_area, data, options.phi, areas)

    rows = {}
    regression = task(StageOne, data.traits, data.deaths, data.expected, options.kernel)
    k1 = stages.choose_k(regression, options.k1)
    if "predictions" in wanted:
        at = whole(given[kept])
        targets = task(AreaData.traits_at, data, at)
        predicted = stages.fit_f1(regression, targets, k1, against, errors=True)
        rows["predictions"] = task(tables.prediction_rows, data, at, targets, predicted, k1)
    if set(wanted) - {"predictions"}:
        f1 = stages.fit_f1(regression, data.traits, k1, against, errors="areas" in wanted)
    if "slopes" in wanted:
        rows["slopes"] = task(tables.slope_rows, data, f1["own"], k1)
    if "groups" in wanted:
        rows["groups"] = task(tables.group_rows, data, f1["own"], by, ranking, options.confidence)
    if "deciles" in wanted:
        taken = [options.decile_ages in (None, span) for span in options.age_groups] or [True]
        rows["deciles"] = task(tables.decile_rows, data, f1["own"], ranking, taken)

    if set(wanted) & {"areas", "criteria", "bandwidths"}:
        places = locate(counts)
        smoother = task(stages.stage_two, data, f1, places, phi, options.kernel)
        k2 = stages.choose_k(smoother, options.k2)
        fit = task(stages.RiskFit, data, f1, stages.fit_f2(smoother, k2, against), places, k1, k2)
    if "areas" in wanted:
        rows["areas"] = task(tables.area_rows, fit, phi, ranking, seed)
    if "criteria" in wanted:
        rows["criteria"] = task(tables.criteria_rows, fit, seed)
    if "bandwidths" in wanted:
        rows["bandwidths"] = task(tables.bandwidth_rows, fit)
    return {name: Table([rows[name]], columns[name]) for name in wanted}
