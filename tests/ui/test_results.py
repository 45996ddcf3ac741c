"""Results in the project: their groups, names and legends, and the water beneath them."""

import base64
import html
import re

import pytest
from qgis import processing
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from support import rows_of, run, sinks_of

pytestmark = pytest.mark.usefixtures("menu")
SCENARIOS = "small; middling; huge"
PLANNING = {"RETURN_PERIODS": "30,100,1000", "COST": 90_000}


def tree():
    """The names of the groups, each with those of its layers, from the top."""
    groups = QgsProject.instance().layerTreeRoot().children()
    return {group.name(): [own.name() for own in group.children()] for group in groups}


def named(name):
    (found,) = QgsProject.instance().mapLayersByName(name)
    return found


def visible(prefix=""):
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [own.name() for own in nodes if own.isVisible() and own.name().startswith(prefix)]


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def load(name, **parameters):
    sinks = dict.fromkeys(sinks_of(name), "memory:")
    outputs = processing.runAndLoadResults(f"gridrisk:{name}", {**sinks, **parameters})
    return QgsProject.instance().mapLayer(outputs.get("OUTPUT", ""))


@pytest.fixture
def grid(town):
    return {name: town[name] for name in ("LINES", "STATIONS", "SOURCES", "SWITCHES")}


@pytest.fixture
def assessed(menu, tmp_path):
    town = processing.runAndLoadResults("gridrisk:sampledata", {"OUTPUT": str(tmp_path / "town")})
    maps = {"DEPTH": town["DEPTH"], "VELOCITY": town["VELOCITY"], "SCENARIOS": SCENARIOS}
    return load("assess", INPUT=named("stations"), **maps)


def test_each_run_has_its_group_and_names_of_its_own(grid):
    for _ in range(2):
        load("outage", **grid, FAILED="fid IN (5, 20)")
    first = ["Outage: stations", "Switching list", "Outage: sources", "Outage: lines"]
    found = tree()
    assert list(found) == ["Who loses power (2)", "Who loses power"]
    earlier, later = found["Who loses power"], found["Who loses power (2)"]
    assert (earlier[0], sorted(earlier), earlier[-1]) == (first[0], sorted(first), first[-1])
    assert sorted(later) == sorted(f"{name} (2)" for name in first)
    assert visible() == later


def test_a_problem_layer_is_loaded_only_if_it_has_rows(grid, tmp_path):
    for target in ("memory:", str(tmp_path / "problems.gpkg")):
        load("loadflow", **grid, PROBLEMS=target)
    assert [name for names in tree().values() for name in names if "problems" in name] == []
    assert rows_of(tmp_path / "problems.gpkg") == []
    some_lines = run("native:extractbyexpression", INPUT=grid["LINES"], EXPRESSION="fid > 3")
    load("loadflow", **{**grid, "LINES": some_lines.layer()})
    assert named("Grid problems").featureCount() > 0


def test_an_imported_grid_stays_on_the_map(town):
    load("importgrid", INPUT=town["GRID_FILE"])
    load("health", INPUT=town["STATIONS"])
    assert tree()["Health index"] == ["Health index"]
    assert {"Health index", "Stations", "Lines"} <= set(visible())


def test_a_file_that_is_written_again_leaves_no_empty_group(town, tmp_path):
    for _ in range(2):
        load("health", INPUT=town["STATIONS"], OUTPUT=str(tmp_path / "health.gpkg"))
    assert all(tree().values())
    assert len(visible()) == 1


def test_the_steps_of_a_model_share_one_group(flooded_town):
    outputs = dict.fromkeys(["risk:flood_risk", "clusters:clusters"], "memory:")
    processing.runAndLoadResults("gridrisk:chain", {**flooded_town, **outputs})
    found = {name: sorted(layers) for name, layers in tree().items()}
    assert found == {"Flood risk, clusters and validation": ["Clusters", "Flood risk"]}


def test_the_users_group_for_results_is_heeded(town, request):
    key = "Processing/Configuration/RESULTS_GROUP_NAME"
    QgsSettings().setValue(key, "Mine")
    request.addfinalizer(lambda: QgsSettings().remove(key))
    QgsProject.instance().layerTreeRoot().addGroup("Mine")
    load("health", INPUT=town["STATIONS"])
    assert tree() == {"Mine": ["Health index"]}


def test_reports_have_names_of_their_own(plugin):
    """As QGIS's results viewer lists them."""
    outputs = [own for a in plugin.provider.algorithms() for own in a.outputDefinitions()]
    names = [own.description() for own in outputs if own.type() == "outputHtml"]
    assert "Report: Who loses power" in names
    assert len(set(names)) == len(names) > 20


def test_the_water_and_the_legend_follow_the_style(assessed):
    assert (legend(assessed)[0], visible("depth")) == ("Risk class: huge", ["depth_3_extreme"])
    for style, water in {
        "Risk class: small": "depth_1_rare",
        "Health index": "depth_1_rare",
        "Exposure: middling": "depth_2_exceptional",
    }.items():
        assessed.styleManager().setCurrentStyle(style)
        assert (legend(assessed)[0], visible("depth"), visible("velo")) == (style, [water], [])


def test_the_water_follows_a_later_result_in_a_project_that_was_moved(assessed, tmp_path):
    plan = tmp_path / "town" / "plan.gpkg"
    load("protect", INPUT=assessed, BUDGET=50_000, OUTPUT=str(plan), **PLANNING)
    project = QgsProject.instance()
    project.write(str(plan.with_name("town.qgs")))
    project.clear()
    moved = plan.parent.rename(tmp_path / "moved")
    assert project.read(str(moved / "town.qgs"))
    (layer,) = [own for own in project.mapLayers().values() if "plan.gpkg" in own.source()]
    assert layer.styleManager().setCurrentStyle("Risk class before: small")
    assert visible("depth") == ["depth_1_rare"]


def test_water_that_the_user_has_hidden_stays_hidden(assessed):
    node = QgsProject.instance().layerTreeRoot().findLayer(named("depth_3_extreme"))
    node.setItemVisibilityChecked(False)
    assessed.styleManager().setCurrentStyle("Risk class: small")
    assert visible("depth") == []


def test_legends_give_the_unit(grid):
    assert legend(load("reliability", **grid))[:3] == ["Minutes a year", "≤ 5 min/a", "≤ 15 min/a"]


def colour_at(xy):
    """In the project's map, at a scale at which a switch lies on its station."""
    settings = QgsMapSettings()
    settings.setLayers(QgsProject.instance().layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(settings.layers()[0].crs())
    settings.setOutputSize(QSize(41, 41))
    settings.setExtent(QgsRectangle(xy.x() - 80, xy.y() - 80, xy.x() + 80, xy.y() + 80))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage().pixelColor(20, 20)


def is_warm(colour):
    return colour.red() > colour.blue() + 100


def test_failed_stations_are_red_on_the_water_whatever_the_order_of_layers(assessed, grid):
    stations = load("outage", **{**grid, "STATIONS": assessed}, FAILED="expo_3 >= 0.5")
    failed = [own.geometry().asPoint() for own in stations.getFeatures("state = 'failed'")]
    steps = named("Switching list")
    assert len(failed) > 5 and steps.featureCount() > 5
    QgsProject.instance().layerTreeRoot().insertLayer(0, steps)
    colours = {colour_at(xy).name() for xy in failed}
    assert len(colours) == 1 and is_warm(QColor(*colours))


def test_exposed_stations_are_not_blue(assessed):
    assessed.styleManager().setCurrentStyle("Exposure: huge")
    wet = [own.geometry().asPoint() for own in assessed.getFeatures("expo_3 > 0")]
    assert wet and all(colour_at(xy).red() > colour_at(xy).blue() for xy in wet)


def findings_of(report):
    """A report's words, with those of its charts, but for its list of inputs."""
    page = report.partition("<h2>Model and inputs")[0]
    charts = [base64.b64decode(own).decode() for own in re.findall(r'base64,([^"]+)', page)]
    texts = [re.sub(r"<style.*?</style>|<[^!>]*>", " ", own, flags=re.S) for own in (page, *charts)]
    return html.unescape(" ".join(texts))


@pytest.fixture(scope="module")
def assessed_file(flooded_town, tmp_path_factory):
    """A shapefile, which keeps no aliases."""
    path = tmp_path_factory.mktemp("assessed") / "risk.shp"
    return run("assess", **flooded_town, SCENARIOS=SCENARIOS, OUTPUT=path).outputs["OUTPUT"]


@pytest.mark.parametrize(
    ("name", "parameters", "words"),
    [
        ("riskindex", {}, "Risk class: huge"),
        ("clusters", {}, "Local Moran: Risk: huge"),
        ("moran", {}, "Risk: huge"),
        ("validate", {"FAILED_FIELD": "failed"}, "Risk: huge"),
        ("annualloss", PLANNING, "huge (1000-year)"),
        ("sensitivity", {}, "huge"),
        ("protect", {**PLANNING, "BUDGET": 200_000}, "seal up to 60 cm"),
    ],
)
def test_no_code_reaches_a_legend_or_a_report(assessed_file, tmp_path, name, parameters, words):
    report = tmp_path / "report.html"
    layer = load(name, INPUT=assessed_file, REPORT=str(report), **parameters)
    text = findings_of(report.read_text(encoding="utf-8"))
    for style in layer.styleManager().styles() if layer.isSpatial() else ():
        layer.styleManager().setCurrentStyle(style)
        text += " ".join(legend(layer))
    assert words in text
    assert (
        re.findall(r".{0,30}\b(?:(?:risk|class|expo|seal|raise)_\d+|[Ss]cenario \d).{0,30}", text)
        == []
    )


def test_the_cluster_report_names_the_stations(assessed_file, tmp_path):
    result = run("clusters", INPUT=assessed_file, FIELDS=["risk_3"], REPORT=tmp_path / "r.html")
    section = result.report.partition("Features in clusters, and outliers")[2].partition("<h2")[0]
    listed = re.findall(r"<tr><td[^>]*>([^<]+)", section)
    labelled = {row["name"]: row["lisa_1"] for row in result.rows() if row["lisa_1"] != "ns"}
    assert sorted(map(html.unescape, listed)) == sorted(labelled)
    high = [row for row in result.rows() if row["lisa_1"] == "HH"]
    strongest = max(high, key=lambda row: row["moran_1"])["name"]
    assert f"in clusters of high values: “{strongest}”" in result.infos
