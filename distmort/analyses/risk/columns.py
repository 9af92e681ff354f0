"""The columns of each table of `risk`."""

from collections.abc import Mapping
from typing import Any

from distmort.analyses.risk.options import RiskOptions
from distmort.analyses.shared.table import columns_of


def table_columns(
    table: str, options: RiskOptions, strata: dict[str, Any], keys: Mapping[str, Any]
) -> dict[str, Any]:
    """The columns of `table`, whose rows are named by `keys` and `strata`."""
    keys, cases = {**keys, **strata}, ["pooled"] * options.pool_classes
    cases += ["benchmark"] * (options.benchmark_class is not None)
    match table:
        case "areas":
            extra = " ".join(f"f1_{case} f2_{case}" for case in cases)
            numbers = f"deaths expected f1 f2 f1_none f1_average f1_se {extra}"
            last = dict.fromkeys(["residual", *["phi"] * bool(options.phi)], "float64")
            return columns_of(keys, numbers, decile="Int64", **last, note="str")
        case "slopes":
            slopes = {f"slope_{name}": "float64" for name in options.predictors + options.nuisance}
            return {**keys, **slopes, "note": "str"}
        case "groups":
            numbers = "deaths expected expected_f1 unadjusted± adjusted±"
            return columns_of(keys, numbers, areas="int64", note="str")
        case "deciles":
            keys = {key: kind for key, kind in keys.items() if key in ("area", "sex")}
            return columns_of(keys, "risk", risk_decile="Int64", risk_centile="Int64")
        case "criteria":
            keys = {**strata, "case": "str", "k1": "int64", "k2": "Int64", "areas": "int64"}
            numbers = "residual_variance f1_variance f2_variance deviance uniformity_p"
            return columns_of(keys, numbers)
        case "predictions":
            extra = " ".join(f"f1_{case}" for case in cases)
            return columns_of(keys, f"f1 f1_none f1_average f1_se {extra}", note="str")
    return {"name": "str", "k": "int64", "deviance": "float64", "chosen": "bool"}
