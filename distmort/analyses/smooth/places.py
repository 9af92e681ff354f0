"""The spatial structure by which areas borrow strength: parents, neighbours, or none."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from distmort.analyses.shared.latent.hierarchy import levels_of
from distmort.analyses.smooth.options import StructureOptions
from distmort.core.tasks import Lazy, is_dask, task, whole
from distmort.counts.counts import Counts
from distmort.errors import InputError
from distmort.geography.adjacency import APART, Adjacency, connect, listed_pairs, touching_pairs
from distmort.geography.centroids import centroids, location_columns, read_places
from distmort.methods.arrays import Flags, Ints
from distmort.methods.latent.spatial import Structure

JOINED = "an island was joined to another area: see the table islands"
LEFT_APART = "an island was left apart from the rest of the map: see the table islands"


@dataclass(frozen=True, eq=False)
class Places:
    """The areas' structure: `levels` of a hierarchy from the top down, `adjacency`, or neither."""

    codes: pd.Index
    levels: list[tuple[str, Ints]] = field(default_factory=list)
    adjacency: Adjacency | None = None

    @property
    def structure(self) -> Structure:
        """The same, as the model takes it."""
        linked = self.adjacency is not None and len(self.adjacency.pairs) > 0
        pairs = self.adjacency.pairs if self.adjacency and linked else None
        return Structure(len(self.codes), self.levels, pairs)

    @property
    def islands(self) -> pd.DataFrame:
        """The areas that were cut off from the rest of the map, and what was done with them."""
        assert self.adjacency
        return self.adjacency.islands

    def faults(self) -> dict[str, Flags]:
        """The notes on islands, each with a flag for every area."""
        if not self.adjacency:
            return {}
        area, apart = self.islands["area"], self.islands["joined"] == APART
        return {JOINED: self.codes.isin(area[~apart]), LEFT_APART: self.codes.isin(area[apart])}


def places_of(options: StructureOptions, counts: Counts) -> Lazy[Places]:
    """The spatial structure that `options` ask for."""
    if not options.uses_neighbours:
        return task(_hierarchy, counts.area_table(options.nest))
    located = location_columns(counts.areas.has) if options.islands == "nearest" else []
    points = read_places(counts.areas.table_with(located[0]), located) if located else None
    if options.adjacency is None:
        pairs = touching_pairs(_own_boundaries(counts))
    elif "geometry" in (table := _adjacency_table(options)).columns:
        pairs = touching_pairs(table)
        if not located and options.islands == "nearest":
            points = whole(table[["area", "geometry"]])
    else:
        pairs = listed_pairs(table)
    return task(_map, counts.area_table(), pairs, dict(options.links), points)


def _adjacency_table(options: StructureOptions) -> Any:
    table = options.read(options.adjacency, text=["area", "neighbour", "neighbor"])
    if "geometry" in table.columns:
        as_areas = options.model_copy(update={"areas": [options.adjacency]}).open_areas()
        return as_areas.tables[0].source
    if len(table.columns) == 2 and not is_dask(table):
        return options.read(options.adjacency, text=list(table.columns))
    return table


def _own_boundaries(counts: Counts) -> Any:
    if not counts.areas.has("geometry"):
        raise InputError(
            '"bym" needs boundaries, but the areas have no column "geometry". '
            'Give areas that have one, or list the neighbours with "adjacency".'
        )
    return counts.areas.table_with("geometry").source


def _hierarchy(table: pd.DataFrame) -> Places:
    return Places(pd.Index(table["area"]), levels_of(table))


def _map(
    table: pd.DataFrame, pairs: pd.DataFrame, links: Mapping[str, str], located: pd.DataFrame | None
) -> Places:
    codes, points = pd.Index(table["area"]), None
    if located is not None:
        located = located.drop_duplicates("area")
        by_code = pd.DataFrame(centroids(located), located["area"].astype("str"))
        points = by_code.reindex(codes).to_numpy()
    return Places(codes, adjacency=connect(pairs, codes, links, points))
