"""The simulated country's map: a coast, towns, and areas of about equal population."""

from typing import Any

import numpy as np
import shapely
from numpy.random import Generator

from distmort.methods.arrays import Floats, Ints

METRES_PER_AREA = 1100.0
"""The country's radius is this times the root of its number of areas."""


def coast(radius: float, rng: Generator) -> Any:
    """An island: a circle roughened by waves of every length."""
    angle, waves = np.linspace(0, 2 * np.pi, 600, endpoint=False), np.arange(2, 40)[:, None]
    ripples = np.cos(waves * angle + rng.uniform(0, 2 * np.pi, waves.shape)) * 0.25 / waves**1.2
    reach = radius * (1 + ripples.sum(0))
    return shapely.Polygon(
        np.column_stack([0.85 * reach * np.cos(angle), 1.15 * reach * np.sin(angle)])
    )


def settle(island: Any, n: int, rng: Generator) -> Floats:
    """The centres of `n` areas: two thirds in towns, whose sizes follow Zipf's law."""

    def on_land(points: Floats) -> Floats:
        return points[shapely.contains_xy(island, *points.T)]

    corner, opposite = np.reshape(island.bounds, (2, 2))
    anywhere = on_land(rng.uniform(corner, opposite, (6 * n + 200, 2)))
    size = 1 / np.arange(1, 4 + int(np.sqrt(n) / 3))
    size /= size.sum()
    town = rng.choice(len(size), 4 * n, p=size)
    spread = 0.22 * METRES_PER_AREA * np.sqrt(n * size[town, None])
    urban = on_land(0.85 * anywhere[town] + spread * rng.normal(size=(4 * n, 2)))[: 2 * n // 3]
    return np.vstack([urban, anywhere[len(urban) - n :]])


def boundaries(island: Any, centres: Floats) -> Any:
    """The land nearest to each centre."""
    cells = shapely.voronoi_polygons(shapely.multipoints(centres), extend_to=island, ordered=True)
    cells = shapely.get_parts(cells)
    shapely.prepare(island)
    coastal = ~shapely.contains(island, cells)
    cells[coastal] = shapely.intersection(cells[coastal], island)
    return cells


def divide(centres: Floats, parent: Ints, size: float, rng: Generator) -> Ints:
    """Number compact groups of about `size` areas within each `parent`, by halving repeatedly."""
    groups, pending = (
        np.empty(len(centres), int),
        [np.flatnonzero(parent == p) for p in np.unique(parent)],
    )
    number = 0
    while pending:
        members = pending.pop()
        if (pieces := round(len(members) / size)) <= 1:
            groups[members], number = number, number + 1
            continue
        direction = np.linalg.eigh(np.cov(centres[members].T))[1] @ [rng.normal(0, 0.2), 1]
        members = members[np.argsort(centres[members] @ direction)]
        pending += np.split(members, [len(members) * (pieces // 2) // pieces])
    return groups


def rolling(centres: Floats, wavelength: float, rng: Generator) -> Floats:
    """A smooth random surface with mean 0 and standard deviation 1."""
    waves = rng.normal(size=(2, 40)) * 2 * np.pi / wavelength
    surface = np.cos(centres @ waves + rng.uniform(0, 2 * np.pi, 40)).sum(1)
    return (surface - surface.mean()) / surface.std()
