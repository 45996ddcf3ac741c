"""The cells under a footprint, against exact intersection by shapely (GEOS)."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from shapely.affinity import affine_transform

from gridrisk.core.geometry.footprints import Footprints
from gridrisk.core.sampling.coverage import cover

SIZE = 14
CELLS = {(r, c): shapely.box(c, r, c + 1, r + 1) for r in range(SIZE) for c in range(SIZE)}


def random_shape(rng, snap):
    corners = rng.uniform(-2, SIZE + 2, 2) + rng.normal(0, rng.choice([0.3, 3]), (7, 2))
    corners = np.round(corners * 2) / 2 if snap else corners
    if rng.random() < 0.35:
        return shapely.MultiPoint(corners[: rng.integers(1, 4)])
    # Repairing a tangle gives holes, several parts and rings that touch.
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.Polygon(corners))))
    polygons = [part for part in parts if part.area > 1e-4]
    return shapely.MultiPolygon(polygons) if polygons else random_shape(rng, snap)


def parts_of(shape):
    parts = shapely.get_parts(shape)
    return [shapely.get_coordinates(p) for p in (shapely.get_rings(parts) if shape.area else parts)]


def covered(cells, owner):
    found = list(zip(cells.row[cells.owner == owner], cells.col[cells.owner == owner]))
    assert found == sorted(set(found))
    return set(found)


@pytest.mark.parametrize("snap", [False, True])
def test_polygons_cover_the_cells_they_share_area_with(snap):
    rng = np.random.default_rng(1)
    shapes = [shape for _ in range(250) if (shape := random_shape(rng, snap)).area]
    cells = cover(Footprints.from_parts([parts_of(shape) for shape in shapes]), SIZE, SIZE)
    for owner, shape in enumerate(shapes):
        areas = shapely.area(shapely.intersection(shape, list(CELLS.values())))
        assert covered(cells, owner) == {cell for cell, area in zip(CELLS, areas) if area > 1e-12}
        assert cells.overhang[owner] == (
            shape.difference(shapely.box(0, 0, SIZE, SIZE)).area > 1e-12
        )


@pytest.mark.parametrize("snap", [False, True])
def test_reach_is_an_exact_distance_on_stretched_and_turned_grids(snap):
    rng = np.random.default_rng(2)
    shapes = [random_shape(rng, snap) for _ in range(200)]
    reach = rng.integers(1, 6, 200) / 2 if snap else rng.uniform(0.01, 3, 200)
    per_metre = np.eye(2) + (0 if snap else 0.4) * rng.normal(size=(200, 2, 2))
    footprints = Footprints.from_parts([parts_of(shape) for shape in shapes], reach)
    cells = cover(replace(footprints, per_metre=per_metre), SIZE, SIZE)
    for owner, shape in enumerate(shapes):
        to_metres = np.linalg.inv(per_metre[owner])
        ground = shapely.transform(list(CELLS.values()), lambda xy, m=to_metres: xy @ m.T)
        gaps = shapely.distance(affine_transform(shape, [*to_metres.ravel(), 0, 0]), ground)
        expected = {cell for cell, gap in zip(CELLS, gaps) if gap < reach[owner] - 1e-9}
        assert covered(cells, owner) == expected


def test_a_point_without_reach_has_one_cell_even_on_a_corner():
    cells = cover(
        Footprints.from_parts([[[(2.5, 3.5)]], [[(2, 3)]], [[(-0.5, 3)]], []]), SIZE, SIZE
    )
    assert [covered(cells, owner) for owner in range(4)] == [{(3, 2)}, {(3, 2)}, set(), set()]
