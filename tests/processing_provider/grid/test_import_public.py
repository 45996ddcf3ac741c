"""Public pandapower files, imported, against their layers and pandapower's results."""

import csv

import pandapower as pp
import pandapower.networks as examples
import pytest
from pytest import approx
from qgis.core import QgsCoordinateTransform, QgsProject, QgsVectorLayer

from grids import by_name
from imported import import_file, layers_of
from support import rows_of, run

each = pytest.mark.parametrize("name", ["mv_oberrhein", "simbench_rural", "simbench_comm"])


def published(path, field):
    with path.open(encoding="utf-8") as file:
        return {row["node"]: float(row[field]) for row in csv.DictReader(file)}


def layer_in(folder, name):
    return QgsVectorLayer(f"{folder / 'grid.gpkg'}|layername={name}")


@each
def test_the_layers_hold_what_the_reference_layers_do(shared, name):
    folder = shared / "grids" / name
    result = import_file(folder / "pandapower.json")
    not_in_the_file = {"fid", "name", "rate", "repair_h", "customers", "remote"}
    for role, ours in layers_of(result).items():
        expected = rows_of(layer_in(folder, role.lower()))
        fields = sorted(set(expected[0]) - not_in_the_file)
        ids = [own for own in ("line_id", "node_id", "from_node") if own in fields]

        def values(rows, fields=fields, ids=ids):
            rows = sorted(rows, key=lambda row: [row[own] or "" for own in ids])
            return [row[own] if row[own] != "" else None for row in rows for own in fields]

        assert values(rows_of(ours)) == approx(values(expected), abs=2e-6), role

    stations = layer_in(folder, "stations")
    onto = QgsCoordinateTransform(result.layer().crs(), stations.crs(), QgsProject.instance())
    places = {own["node_id"]: own.geometry().asPoint() for own in stations.getFeatures()}
    for station in result.layer().getFeatures():
        place = onto.transform(station.geometry().asPoint())
        assert place.distance(places[station["node_id"]]) < 0.1


@each
def test_with_the_rates_joined_the_reliability_is_the_same(shared, name):
    folder = shared / "grids" / name
    result = import_file(folder / "pandapower.json")
    layers = layers_of(result)
    rated = run(
        "native:joinattributestable",
        INPUT=layers["LINES"],
        INPUT_2=layer_in(folder, "lines"),
        FIELD="line_id",
        FIELD_2="line_id",
        FIELDS_TO_COPY=["rate", "repair_h"],
    )
    found = run("reliability", **{**layers, "LINES": rated.layer()}, PROBLEMS="memory:")
    for field in ("freq", "out_min"):
        expected = published(folder / "reliability.csv", field)
        assert by_name(found, field, key="node_id") == approx(expected)
    assert found.rows("PROBLEMS") == []


@each
def test_without_generation_the_voltages_are_pandapowers(shared, name):
    folder = shared / "grids" / name
    result = import_file(folder / "pandapower.json")
    found = by_name(run("loadflow", **layers_of(result), GENERATION=0), "v_pu", key="node_id")
    pu = published(folder / "base_voltages.csv", "vm_pu")
    assert len(found) == layer_in(folder, "stations").featureCount()
    assert found == approx({node: pu[node] for node in found}, abs=1e-5)


@pytest.mark.parametrize(
    ("example", "voltage_kv"),
    [
        ("example_multivoltage", 10),  # Behind three windings, with an impedance, a ward, a shunt.
        ("example_multivoltage", 0.4),
        ("create_cigre_network_mv", 20),
        ("create_cigre_network_lv", 0.4),
        ("mv_oberrhein", 20),  # With its taps off neutral.
    ],
)
def test_calculated_source_voltages_are_pandapowers(tmp_path, example, voltage_kv):
    net = getattr(examples, example)()
    net.converged = False
    net.xward["in_service"] = False  # It holds a voltage, like a generator.
    pp.to_json(net, str(path := tmp_path / "net.json"))
    for table in (net.gen, net.sgen):
        table["in_service"] = False
    pp.runpp(net, numba=False, calculate_voltage_angles=True, init="dc")
    sources = import_file(path, VOLTAGE=voltage_kv).rows("OUTPUT_SOURCES")
    assert {row["vm_from"] for row in sources} == {"calculated"}
    for row in sources:
        assert row["vm_pu"] == approx(net.res_bus.vm_pu[int(row["node_id"][1:])], abs=1e-4)
