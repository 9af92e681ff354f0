"""Relative risks by neighbourhood (Cairns, Kleinow and Wen 2023)."""

from collections.abc import Collection

from distmort.analyses.risk.graph import Graph
from distmort.analyses.risk.options import RiskOptions
from distmort.analyses.shared.table import Table

__all__ = ["RiskOptions", "risk"]


def risk(options: RiskOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Each area's relative risk: F1 from its characteristics, and F2 from its place on the map.

    The method is Cairns, Kleinow and Wen's (2023). Each sex, age group and period is fitted apart.
    Columns of the areas named in "by" make the table groups: actual over expected deaths, before
    and after F1.
    """
    graph = Graph(options, standard_errors="areas" in wanted)
    return {name: getattr(graph, name)() for name in wanted if name in options.available()}
