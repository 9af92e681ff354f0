"""The areas as the page's script draws them: rings of points, or dots, on a grid of whole numbers.

Only the smallest areas are sent. A parent is drawn as its areas, so nothing is dissolved.
"""

import numpy as np

from distmort.geography.thinning import thinned
from distmort.report.atlas import Atlas

Shapes = dict[str, np.ndarray]

MOST_POINTS = 1_000_000
_GRID = 2**20
"""The steps across the map, which are 0.6 metres each for England."""


def shapes_of(atlas: Atlas) -> Shapes | None:
    """The arrays that place each row of the areas, or None if nothing does."""
    if not atlas.is_mapped:
        return None
    return _dots(atlas.points) if atlas.planar is None else _rings(atlas.planar)


def _rings(boundaries: np.ndarray) -> Shapes:
    """The number of `rings` of each area and of `points` of each ring, and the step to each."""
    import shapely

    parts, area = boundaries, np.arange(len(boundaries))
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():
        parts, whole = shapely.get_parts(parts, return_index=True)
        area = area[whole]
    rings, part = shapely.get_rings(parts, return_index=True)
    exact, ring = shapely.get_coordinates(rings, return_index=True)
    points = _on_grid(exact).astype(np.int64)
    moves_on = (np.diff(ring) == 0) & np.diff(points, axis=0).any(axis=1)
    points, ring, area = points[:-1][moves_on], ring[:-1][moves_on], area[part]
    size = shapely.area(boundaries) * (_GRID / np.ptp(exact, axis=0).max()) ** 2
    kept = thinned(points, ring, size[area[ring]], MOST_POINTS)
    across, down = np.diff(points[kept], axis=0, prepend=0).T
    return {
        "rings": np.bincount(area, minlength=len(boundaries)),
        "points": np.bincount(ring[kept], minlength=len(rings)),
        "across": across,
        "down": down,
    }


def _dots(places: np.ndarray) -> Shapes:
    """Each area's point, and the `room` between it and its nearest neighbour."""
    from scipy.spatial import KDTree

    points, room = _on_grid(places), np.full(len(places), np.nan)
    placed = ~np.isnan(points[:, 0])
    nearest = KDTree(points[placed]).query(points[placed], k=[2])[0][:, 0]
    room[placed] = np.clip(nearest, _GRID / 5000, _GRID / 20)
    return {"x": points[:, 0], "y": points[:, 1], "room": room}


def _on_grid(points: np.ndarray) -> np.ndarray:
    """Steps right and down from the top left corner, as on a screen."""
    flipped = points * [1, -1]
    moved = flipped - np.nanmin(flipped, axis=0)
    return np.rint(moved * (_GRID / (np.nanmax(moved) or 1)))
