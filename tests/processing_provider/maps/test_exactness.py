"""Meshes and polygons against shapely's intersections, with the stations in another CRS."""

import numpy as np
import pytest
import shapely
from flood_maps import exposure, mesh_file, result_file
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsMeshLayer
from scipy.spatial import Delaunay

from gridrisk.core.sampling.mesh import Mesh
from support import layer

# Metres on the ground, in which the reference works.
GROUND = "+proj=tmerc +lat_0=48.7 +lon_0=9.3 +k=1 +ellps=GRS80"
CRS_PAIRS = [("EPSG:25832", "EPSG:25832"), ("EPSG:4258", "EPSG:25833"), ("EPSG:3035", "EPSG:4258")]
MARGIN_M = 0.002  # The reference is worked out for a footprint this much smaller, and larger.

cases = pytest.mark.parametrize(("seed", "crs"), list(enumerate(CRS_PAIRS * 2)))


def moved(geometry, crs):
    transformer = Transformer.from_crs(GROUND, crs, always_xy=True)
    return shapely.transform(geometry, lambda xy: np.column_stack(transformer.transform(*xy.T)))


def star(rng, centre, size):
    angles = np.linspace(0, 2 * np.pi, 7, endpoint=False) + rng.uniform(0, 0.7, 7)
    radii = size * rng.uniform(0.3, 1, 7)
    return shapely.Polygon(centre + radii[:, None] * np.c_[np.cos(angles), np.sin(angles)])


def stations_of(rng, seed):
    """Points with a radius, or outlines with a hole; and the parameters for their reach."""
    centres = rng.uniform(-5, 65, (40, 2))
    reach = float(rng.choice([0, 0.7, 4]))
    if seed < len(CRS_PAIRS):
        return list(shapely.points(centres)), reach, {"RADIUS": reach}
    outlines = [star(rng, xy, 9).difference(star(rng, xy, 2.4)) for xy in centres]
    return outlines, reach, {"BUFFER": reach}


def assert_between(found, shapes, reach, greatest):
    for depth, shape in zip(found, shapes):
        inner, outer = (shape.buffer(reach + own, quad_segs=64) for own in (-MARGIN_M, MARGIN_M))
        low, high = greatest(shape if inner.is_empty else inner), greatest(outer)
        slack = MARGIN_M if inner.is_empty else 1e-4  # A bare point cannot be made smaller.
        assert low - slack <= (depth or 0) <= high + 1e-4


def as_layer(shapes, crs, **columns):
    return layer([moved(own, crs).wkt for own in shapes], crs=crs, **columns or {"n": [1] * 40})


@cases
@pytest.mark.parametrize("on_faces", [False, True])
def test_a_mesh(tmp_path, seed, crs, on_faces):
    rng = np.random.default_rng(seed)
    xy = np.r_[rng.uniform(0, 60, (40, 2)), rng.uniform(20, 26, (60, 2))]
    faces = Delaunay(xy).simplices
    values = rng.uniform(0.1, 2, len(faces) if on_faces else len(xy))
    placed = shapely.get_coordinates(moved(shapely.points(xy), crs[1]))
    mesh = QgsMeshLayer(str(mesh_file(tmp_path / "m.2dm", placed, faces)), "mesh", "mdal")
    mesh.setCrs(QgsCoordinateReferenceSystem(crs[1]))
    name = "depth_els.dat" if on_faces else "depth.dat"
    result_file(tmp_path / name, "Depth", {0: values}, (len(xy), len(faces)))
    triangles = shapely.polygons(xy[faces])

    def greatest(footprint):
        found = [0]
        for face in np.flatnonzero(shapely.intersects(triangles, footprint)):
            if on_faces:
                found.append(values[face])
                continue
            plane = np.linalg.solve(np.c_[xy[faces[face]], np.ones(3)], values[faces[face]])
            shared = shapely.get_coordinates(triangles[face].intersection(footprint))
            found.extend(shared @ plane[:2] + plane[2])
        return max(found)

    shapes, reach, parameters = stations_of(rng, seed)
    result = exposure(mesh, as_layer(shapes, crs[0]), **parameters)
    assert result["state_1"].count("wet") > 15
    assert_between(result["depth_1"], shapes, reach, greatest)


@cases
def test_polygons(seed, crs):
    rng = np.random.default_rng(seed)
    zones = [star(rng, xy, 14).difference(star(rng, xy, 4)) for xy in rng.uniform(0, 60, (12, 2))]
    zones[0] = shapely.segmentize(zones[0], 0.05)  # Large enough to be cut into pieces.
    depths = rng.uniform(0.1, 2, len(zones))

    def greatest(footprint):
        return depths[shapely.intersects(zones, footprint)].max(initial=0)

    shapes, reach, parameters = stations_of(rng, seed)
    flood = as_layer(zones, crs[1], Tiefe=depths.tolist())
    result = exposure(flood, as_layer(shapes, crs[0]), **parameters)
    assert result["state_1"].count("wet") > 5
    assert_between(result["depth_1"], shapes, reach, greatest)


@pytest.mark.parametrize("seed", range(10))
def test_the_triangles_of_a_concave_face_fill_just_that_face(seed):
    face = star(np.random.default_rng(seed), np.zeros(2), 10)
    xy = shapely.get_coordinates(face)[:-1][:: -1 if seed % 2 else 1]
    _, vertices = Mesh.of(xy, np.array([7]), np.arange(7)).triangles(np.array([0]))
    triangles = shapely.polygons(xy[vertices])
    assert shapely.area(triangles).sum() == pytest.approx(face.area)
    assert shapely.union_all(triangles).symmetric_difference(face).area < 1e-9
