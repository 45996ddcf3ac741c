"""QGIS's own dialogs of the algorithms, opened as the toolbox opens them."""

import pytest
from qgis import processing
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QDialog

from gridrisk.ui.dialogs.roles import LayerRole
from support import X0, Y0, box, error_of, layer, point, raster

GRID = {"LINES": "lines", "STATIONS": "stations", "SOURCES": "sources", "SWITCHES": "switches"}
MAPS = {
    "DEPTH": ["depth_1_rare", "depth_2_exceptional", "depth_3_extreme"],
    "VELOCITY": ["velocity_1_rare", "velocity_2_exceptional", "velocity_3_extreme"],
}
ASKING = "Choose a layer"
IN_THE_TOWN = {
    **{key: {"INPUT": "stations", **MAPS} for key in ["assess", "exposure", "chain"]},
    **{key: {"INPUT": "stations"} for key in ["health", "criticality"]},
    **{key: {"INPUT": "stations"} for key in ["moran", "clusters", "validate"]},
    **{key: {"INPUT": ASKING} for key in ["riskindex", "annualloss", "protect", "sensitivity"]},
    **dict.fromkeys(["outage", "recovery", "reliability", "remoteswitches", "loadflow"], GRID),
    **dict.fromkeys(["footprint", "storm"], GRID),
    **{key: {"INPUT": "mains"} for key in ["fitfailures", "predictfailures", "corrosion"]},
    **{key: {} for key in ["importgrid", "sampledata", "setup"]},
    "supply": {"INPUT": "stations", "CONNECTIONS": "connections", "FACILITIES": "facilities"},
    "earthquake": {**GRID, "ZONES": "zones"},
    "variants": {**GRID, "NEW_LINES": "new_lines", "NEW_SWITCHES": "new_switches"},
    "failurerates": {"LINES": "lines", "STATIONS": "stations"},
    "faultlog": {"FAULTS": "faults", "LINES": "lines", "STATIONS": "stations"},
    "sections": {"INPUT": "mains", "REPAIRS": "repairs"},
}
LINE = f"LINESTRING ({X0} {Y0}, {X0 + 9} {Y0})"

pytestmark = pytest.mark.usefixtures("menu")


def add(*layers):
    QgsProject.instance().addMapLayers(layers)
    return layers


def named(name):
    (found,) = QgsProject.instance().mapLayersByName(name)
    return found


def shown_in(dialog):
    """The names of the layers that a dialog shows, by parameter. It is closed afterwards."""
    layers = QgsProject.instance().mapLayers()
    names = {key: own.name() for own in layers.values() for key in (own.id(), own.source())}
    found = {}
    for name, wrapper in dialog.mainWidget().wrappers.items():
        kind, value = wrapper.parameterDefinition().type(), wrapper.parameterValue()
        if value and kind == "multilayer":
            found[name] = [names[own] for own in value]
        elif value and kind in ("source", "layer", "raster"):
            found[name] = names.get(value, value)
    dialog.close()
    return found


def opened(name, **parameters):
    return shown_in(processing.createAlgorithmDialog(f"gridrisk:{name}", parameters))


def load(name, **parameters):
    processing.runAndLoadResults(f"gridrisk:{name}", {"OUTPUT": "memory:", **parameters})


@pytest.fixture
def loaded_town(menu, tmp_path):
    processing.runAndLoadResults("gridrisk:sampledata", {"OUTPUT": str(tmp_path)})
    return {name: list(map(named, maps)) for name, maps in MAPS.items()}


def test_every_dialog_opens_with_the_towns_layers(loaded_town):
    assert {name: opened(name) for name in IN_THE_TOWN} == IN_THE_TOWN


def test_every_required_layer_of_any_algorithm_has_a_rule(plugin):
    """Without one, QGIS would fill in this layer."""
    add(layer([point(0, 0)], title="trees"), layer([point(0, 0)], title="benches"))
    add(layer([LINE], title="roads"), layer([LINE], title="rivers"))
    shown = {
        own
        for algorithm in plugin.provider.algorithms()
        for own in opened(algorithm.name()).values()
    }
    assert shown == {ASKING}


def test_fields_and_geometry_are_enough(loaded_town):
    for number, name in enumerate([*GRID.values(), "connections", "faults", "zones", "new_lines"]):
        named(name).setName(f"export {number}")
    grid = {parameter: f"export {number}" for number, parameter in enumerate(GRID)}
    assert opened("earthquake") == {**grid, "ZONES": "export 6"}
    assert opened("supply")["CONNECTIONS"] == "export 4"
    assert opened("faultlog")["FAULTS"] == "export 5"
    assert opened("variants")["NEW_LINES"] == "export 7"


def test_german_layers_with_few_fields():
    titles = ["Hausanschlüsse", "Umspannwerke", "Ortsnetzstationen", "Trennstellen", "Bäume"]
    add(*(layer([point(0, 0)], title=title, Nr=[1]) for title in titles))
    add(*(layer([LINE], title=title) for title in ("Straßen", "MS-Kabel", "Wasserleitungen")))
    assert opened("outage") == {
        "LINES": "MS-Kabel",
        "STATIONS": "Ortsnetzstationen",
        "SOURCES": "Umspannwerke",
        "SWITCHES": "Trennstellen",
    }


def test_one_layer_never_has_two_roles_and_no_run_starts_without_the_other():
    add(layer([point(0, 0)], title="export"), layer([LINE], title="drawing"))
    assert opened("outage") == {"LINES": "drawing", "STATIONS": "export", "SOURCES": ASKING}
    dialog = processing.createAlgorithmDialog("gridrisk:outage")
    parameters = dialog.createProcessingParameters()
    assert "“Sources” (SOURCES) is missing" in error_of("outage", **parameters)
    dialog.close()


def test_the_active_layer_decides_among_equals(menu, monkeypatch):
    layers = add(*(layer([point(0, 0)], title=f"stations {year}") for year in (2024, 2025)))
    for own in layers:
        monkeypatch.setattr(menu.iface, "activeLayer", lambda own=own: own)
        assert opened("health") == {"INPUT": own.name()}


def test_later_steps_take_the_newest_result_and_never_a_list(loaded_town):
    grid = {parameter: named(name) for parameter, name in GRID.items()}
    for _ in range(2):
        load("assess", INPUT=named("stations"), **loaded_town)
    newest = "Flood risk (2)"
    named(newest).styleManager().setCurrentStyle("Health index")
    more = {"FAILED": "expo_3 >= 0.5", "SWITCHING": "memory:", "OUTPUT_LINES": "memory:"}
    load("outage", **{**grid, "STATIONS": named("Flood risk")}, **more)
    for name in ("annualloss", "protect", "sensitivity", "clusters", "validate"):
        assert opened(name)["INPUT"] == newest
    assert opened("outage") == {**GRID, "STATIONS": newest}
    assert opened("assess")["INPUT"] == "stations"
    QgsProject.instance().removeMapLayer(named("switches"))
    assert "SWITCHES" not in opened("outage"), "the switching list is no switch layer"


def test_the_single_steps_build_on_each_other(loaded_town):
    load("exposure", INPUT=named("stations"), **loaded_town)
    assert opened("health") == {"INPUT": "Exposure"}
    load("health", INPUT=named("Exposure"))
    assert opened("criticality") == opened("riskindex") == {"INPUT": "Health index"}


def test_an_imported_grid_is_taken_whole(loaded_town, town):
    sinks = dict.fromkeys(["OUTPUT_LINES", "OUTPUT_SOURCES", "OUTPUT_SWITCHES"], "memory:")
    load("importgrid", INPUT=town["GRID_FILE"], **sinks)
    assert opened("loadflow") == {parameter: name.title() for parameter, name in GRID.items()}


@pytest.mark.parametrize(
    ("names", "depths", "velocities"),
    [
        (["HQextrem", "HQ100", "DGM", "HQ20", "HQhäufig"], [4, 3, 1, 0], []),
        (["WT_HQ100", "v_HQ100", "Luftbild", "WT_HQ30", "v_HQ30"], [3, 0], [4, 1]),
        (["Tiefe extrem", "Tiefe selten", "Geschwindigkeit extrem"], [1, 0], []),
        (["depth 10", "depth 100", "velocity 100", "velocity 1000"], [0, 1], []),
        (["WSP_HQ100", "Luftbild"], [], []),
    ],
)
def test_flood_maps_come_mildest_first_and_only_in_pairs(tmp_path, names, depths, velocities):
    add(*(QgsRasterLayer(raster(tmp_path / f"{name}.tif", [0]), name) for name in names))
    shown = opened("assess")
    assert shown.get("DEPTH", []) == [names[n] for n in depths]
    assert shown.get("VELOCITY", []) == [names[n] for n in velocities]


def test_polygons_of_depths_are_a_flood_map_and_not_the_stations():
    add(layer([box(0, 0, 9, 9)], title="Wassertiefe HQ100"))
    assert opened("assess") == {"INPUT": ASKING, "DEPTH": ["Wassertiefe HQ100"]}


def test_known_layers_go_before_the_guess(menu, loaded_town):
    (own,) = add(layer([point(0, 0)], title="of the study"))
    known = {
        LayerRole.STATIONS: [own],
        LayerRole.DEPTH: loaded_town["DEPTH"][1:],
        LayerRole.SWITCHES: [],
    }
    menu.dialogs.known_layers = lambda: known
    assert opened("assess") == {"INPUT": "of the study", "DEPTH": MAPS["DEPTH"][1:]}
    assert opened("outage") == {"LINES": "lines", "STATIONS": "of the study", "SOURCES": "sources"}


def test_the_menu_prefills_too_and_given_values_win(menu, loaded_town):
    menu.actions["assess"].trigger()
    dialogs = [own for own in menu.iface.mainWindow().findChildren(QDialog) if own.isVisible()]
    assert list(map(shown_in, dialogs)) == [IN_THE_TOWN["assess"]]
    given = opened("outage", STATIONS=named("facilities").id(), SWITCHES=None)
    assert given == {"LINES": "lines", "STATIONS": "facilities", "SOURCES": "sources"}


def test_scripts_and_models_get_no_default_from_it(loaded_town):
    dialog = processing.createAlgorithmDialog("gridrisk:outage")
    assert dialog.algorithm().parameterDefinition("SWITCHES").defaultValue() is None
    dialog.close()
    registry = QgsApplication.processingRegistry()
    for own in (registry.algorithmById, registry.createAlgorithmById):
        algorithm = own("gridrisk:outage")
        assert algorithm.parameterDefinition("SWITCHES").defaultValueForGui() is None
