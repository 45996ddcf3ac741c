"""Meshes through MDAL: real results, and small ones whose answers can be worked out by hand."""

import csv

import numpy as np
import pytest
from flood_maps import DEPTHS, exposure, four, result_file, strip_mesh, striped
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsMeshDatasetIndex, QgsMeshLayer, QgsPointXY

from gridrisk.processing_provider.inputs.maps import meshes
from support import UTM, X0, Y0, error_of, layer, point, rows_of, run

WHOLE = gdal.ExtendedDataType.Create(gdal.GDT_Int32)
COUNTS = (10, 4)
RAMP = np.tile(np.arange(5) * 0.2, 2)  # 1 cm for each metre to the east.


def expected_points(folder, path):
    with (folder / "expected.csv").open() as file:
        rows = [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]
    stations = layer(
        [f"POINT ({row['x']} {row['y']})" for row in rows], crs=None, n=[1] * len(rows)
    )
    run("native:savefeatures", INPUT=stations, OUTPUT=path)
    return rows


@pytest.mark.parametrize(
    ("folder", "file", "column", "velocity"),
    [
        ("hec-ras", "test.p01.hdf", "max_depth", None),
        ("hydro_as-2d", "results_max.h5", "max_depth_m", "max_velocity_ms"),
        ("sfincs", "sfincs_map.nc", "max_depth_m", None),
    ],
)
def test_real_results_from_the_shell(shared, profile, tmp_path, folder, file, column, velocity):
    rows = expected_points(shared / "meshes" / folder, tmp_path / "s.shp")
    mesh = shared / "meshes" / folder / file
    more = {"VELOCITY": mesh} if velocity else {}
    result = profile.run(
        "exposure",
        INPUT=tmp_path / "s.shp",
        DEPTH=mesh,
        RADIUS=0,
        OUTPUT=tmp_path / "o.gpkg",
        **more,
    )
    assert result.returncode == 0, result.stdout
    found = rows_of(tmp_path / "o.gpkg")
    assert [row["depth_1"] for row in found] == approx([row[column] for row in rows], abs=6e-5)
    if velocity:
        assert [row["veloc_1"] for row in found] == approx(
            [row[velocity] for row in rows], abs=6e-5
        )


@pytest.mark.parametrize("file", ["hydro_as-2d.2dm", "results.h5", "wspl.dat"])
def test_each_file_of_a_real_model_gives_nearly_its_maximum(shared, tmp_path, file):
    rows = expected_points(shared / "meshes" / "hydro_as-2d", tmp_path / "s.shp")
    result = exposure(shared / "meshes" / "hydro_as-2d" / file, str(tmp_path / "s.shp"), RADIUS=0)
    assert result["depth_1"] == approx([row["max_depth_m"] for row in rows], abs=0.003)
    assert result["above_1"] == [0] * 5


def test_telemac_against_qgiss_own_interpolation(shared):
    path = shared / "meshes" / "telemac" / "example_res_fr.slf"
    places = np.random.default_rng(0).uniform((500, -2300), (17_700, 6800), (200, 2)).tolist()
    stations = layer([f"POINT ({x} {y})" for x, y in places], crs=None, n=[1] * 200)
    result = exposure(path, stations, VELOCITY=[str(path)], RADIUS=0)
    mesh = QgsMeshLayer(str(path), "", "mdal")
    mesh.updateTriangularMesh()
    at_steps = [
        [mesh.datasetValue(QgsMeshDatasetIndex(1, step), QgsPointXY(*xy)).scalar() for xy in places]
        for step in range(2)
    ]
    peaks = np.maximum(np.max(at_steps, axis=0), 0)
    assert np.array(result["depth_1"], dtype=float) == approx(peaks, abs=1e-4, nan_ok=True)
    assert "wet" in result["state_1"]


def test_values_on_vertices_are_the_greatest_of_the_surface(tmp_path):
    strip_mesh(tmp_path / "model.2dm")
    path = result_file(tmp_path / "depth.dat", "Wassertiefe", {0: RAMP}, COUNTS)
    stations = layer([point(10, 10), point(39, 10), point(81, 10), point(83, 10)], n=[1] * 4)
    result = exposure(path, stations)
    assert result["depth_1"] == approx([0.12, 0.41, 0.8, None], abs=1e-4)
    assert result["state_1"][3] == "outside"


def test_inactive_faces_are_dry(tmp_path):
    strip_mesh(tmp_path / "model.2dm")
    path = result_file(tmp_path / "depth.dat", "Depth", {0: RAMP}, COUNTS, active=[1, 0, 1, 1])
    result = exposure(path, RADIUS=0)
    assert (result["depth_1"], result["state_1"][1]) == (
        approx([0.1, 0, 0.5, 0.7], abs=1e-5),
        "dry",
    )


def test_level_less_bed_where_dry_land_has_the_level_0(tmp_path):
    strip_mesh(tmp_path / "model.2dm", bed=300 + RAMP)
    levels = np.tile([300.5, 300.5, 300.5, 0, 0], 2)
    result = exposure(result_file(tmp_path / "wspl.dat", "WSPL", {0: levels}, COUNTS), RADIUS=0)
    assert result["depth_1"] == approx([0.4, 0.2, 0.05, 0], abs=1e-5)


def test_the_maximum_of_the_levels_serves_where_the_depths_have_none(tmp_path):
    mesh = strip_mesh(tmp_path / "model.2dm", bed=[300] * 10)
    result_file(tmp_path / "a.dat", "Depth", {0: RAMP / 4, 1: RAMP / 2}, COUNTS)
    result_file(tmp_path / "b.dat", "WSPLmax", {0: 300 + RAMP}, COUNTS)
    assert exposure(mesh, RADIUS=0)["depth_1"] == approx([0.1, 0.3, 0.5, 0.7], abs=1e-5)


def test_a_velocity_is_a_vectors_length(tmp_path):
    strip_mesh(tmp_path / "model.2dm")
    depth = result_file(tmp_path / "depth_els.dat", "Depth", {0: DEPTHS}, COUNTS)
    speed = result_file(tmp_path / "veloc.dat", "VELOC", {0: np.tile([-0.3, 0.4], (10, 1))}, COUNTS)
    for given in ([depth], [speed]), ([tmp_path / "model.2dm"],) * 2, ([tmp_path],) * 2:
        result = exposure(given[0], VELOCITY=[str(given[1][0])])
        assert (result["depth_1"], result["veloc_1"]) == (approx(DEPTHS), approx([0.5] * 4))
        assert "Given both" not in result.warnings


def ugrid(path):
    """The strip of four squares as Delft3D writes it: after a mesh of edges, and in centimetres."""
    made = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root = made.GetRootGroup()

    def describe(target, **attributes):
        for key, value in attributes.items():
            kind = gdal.ExtendedDataType.CreateString() if isinstance(value, str) else WHOLE
            target.CreateAttribute(key, [], kind).Write(value)

    def array(name, dimensions, values, **attributes):
        values = np.asarray(values)
        kind = WHOLE if values.dtype.kind == "i" else gdal.ExtendedDataType.Create(gdal.GDT_Float64)
        own = root.CreateMDArray(name, [sizes[size] for size in dimensions], kind)
        if dimensions:
            own.WriteArray(values.astype("i4") if values.dtype.kind == "i" else values)
        describe(own, **attributes)

    counts = {"node": 10, "face": 4, "corner": 4, "time": 2, "edge": 1, "two": 2, "node1d": 2}
    sizes = {name: root.CreateDimension(name, None, None, size) for name, size in counts.items()}
    x, y = np.tile(X0 + 20 * np.arange(5), 2), np.repeat([Y0, Y0 + 20], 5)
    faces = np.array([(n, n + 1, n + 6, n + 5) for n in range(4)])
    topology = {"cf_role": "mesh_topology", "node_coordinates": "x1 y1", "topology_dimension": 1}
    array("mesh1d", [], 0, **topology, edge_node_connectivity="edges", edge_dimension="edge")
    array("edges", ["edge", "two"], [[0, 1]], start_index=0)
    array("x1", ["node1d"], x[:2])
    array("y1", ["node1d"], y[:2])
    topology.update(node_coordinates="x y", topology_dimension=2)
    array("mesh2d", [], 0, **topology, face_node_connectivity="faces", face_dimension="face")
    array("faces", ["face", "corner"], faces, start_index=0)
    for axis, values in (("x", x), ("y", y)):
        meaning = {"standard_name": f"projection_{axis}_coordinate"}
        array(axis, ["node"], values, **meaning)
        array(f"face_{axis}_bnd", ["face", "corner"], values[faces], **meaning)
    array("time", ["time"], [0.0, 3600.0], units="seconds since 2021-07-14 00:00:00")
    on_faces = {"mesh": "mesh2d", "location": "face", "units": "cm"}
    steps = [[0.0] * 4, np.multiply(DEPTHS, 100)]
    array("h", ["time", "face"], steps, long_name="Water depth at pressure points", **on_faces)
    describe(root, Conventions="CF-1.8 UGRID-1.0")
    return path


def test_a_ugrid_file(tmp_path):
    result = exposure(ugrid(tmp_path / "model_map.nc"))
    assert result["depth_1"] == approx(DEPTHS)
    assert result["arrive_1"] == approx([None, None, 0.3 / 0.6, 0.3 / 1.4])


def test_a_layer_of_the_project_with_its_results_and_its_crs(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    mesh = QgsMeshLayer(str(strip_mesh(tmp_path / "model.2dm")), "Modell", "mdal")
    mesh.setCrs(QgsCoordinateReferenceSystem(UTM))
    path = result_file(tmp_path / "elsewhere" / "a_els.dat", "Ergebnis", {0: DEPTHS}, COUNTS)
    assert mesh.addDatasets(str(path))
    assert "“Ergebnis”" in error_of("exposure", INPUT=four(), DEPTH=[mesh], DEPTH_VARIABLE="x")
    result = exposure(mesh, DEPTH_VARIABLE="ergebnis")
    assert (result["depth_1"], result.warnings) == (approx(DEPTHS), "")


def test_what_is_refused(tmp_path, monkeypatch):
    def refusal(path, **more):
        return error_of("exposure", INPUT=four(), DEPTH=[str(path)], **more)

    mesh = strip_mesh(tmp_path / "a.2dm")
    assert "It holds: “Bed Elevation”" in refusal(mesh)
    wrong = result_file(tmp_path / "wrong.dat", "Depth", {0: [1] * 3}, (3, 1))
    assert "do not fit the mesh “a.2dm”" in refusal(wrong)
    path = result_file(tmp_path / "depth.dat", "Depth", {0: RAMP}, COUNTS)
    assert "takes no terrain" in refusal(path, TERRAIN=striped(tmp_path / "dgm.tif"))
    monkeypatch.setattr(meshes, "MOST_FACES", 3)
    assert "has 4 faces" in refusal(path)
    strip_mesh(tmp_path / "b.2dm")
    assert "There are: a.2dm, b.2dm" in refusal(path)
