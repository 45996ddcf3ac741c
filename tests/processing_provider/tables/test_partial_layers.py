"""A filter, a selection or a limit is named, and with a warning where it changes the other rows."""

import html

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from sheets import selected

from grids import Sketch
from support import layer, point, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")


def filtered(source):
    assert source.setSubsetString("name = 'a'")
    return source


def with_selection(source):
    QgsProject.instance().addMapLayer(source).selectByExpression("name = 'a'")
    return selected(source)


def limited(source):
    QgsProject.instance().addMapLayer(source)
    return QgsProcessingFeatureSourceDefinition(source.id(), False, 1)


each_restriction = pytest.mark.parametrize(
    ("restrict", "named"),
    [
        (filtered, "filter name = 'a'"),
        (with_selection, "selected features only (1)"),
        (limited, "the first features only (1)"),
    ],
)


def two_stations():
    return layer([point(0, 0), point(100, 0)], name=["a", "b"], station_id=[1, 2])


@each_restriction
def test_supply_by_the_nearest_station(restrict, named):
    houses = layer([point(10, 0), point(90, 0)], title="houses", Verbrauch=[3400, 17_000])
    whole = run("supply", INPUT=two_stations(), CONNECTIONS=houses)
    assert whole["residents"] == [2, 10]
    assert "Only a part" not in whole.warnings + whole.infos

    part = run("supply", INPUT=restrict(two_stations()), CONNECTIONS=houses)
    assert f"Only a part of “stations” was read: {named}. The other features" in part.warnings


@each_restriction
def test_supply_by_key_is_right_for_a_part_of_the_stations(restrict, named):
    houses = layer(title="houses", ONS=[1, 2], Verbrauch=[3400, 17_000])
    result = run("supply", INPUT=restrict(two_stations()), CONNECTIONS=houses)
    assert result["residents"] == [2]
    assert f"Only a part of “stations” was read: {named}." in result.infos
    assert "Only a part" not in result.warnings


@each_restriction
def test_a_part_of_the_connections(restrict, named):
    houses = layer(title="houses", name=["a", "b"], ONS=[1, 1], Verbrauch=[3400, 17_000])
    result = run("supply", INPUT=layer(station_id=[1]), CONNECTIONS=restrict(houses))
    assert result["residents"] == [2]
    assert f"Only a part of “houses” was read: {named}." in result.warnings


@each_restriction
def test_an_outage_on_a_part_of_the_stations(tmp_path, restrict, named):
    sketch = Sketch(S=(0, 0), a=(100, 0), b=(200, 0)).line("S-a").line("a-b")
    layers = sketch.station("a", customers=10).station("b", customers=500).layers()
    whole = run("outage", **layers, FAILED="name = 'a'")
    assert whole.outputs["CASCADE_CUSTOMERS"] == 500

    layers["STATIONS"] = restrict(layers["STATIONS"])
    part = run("outage", **layers, FAILED="name = 'a'", REPORT=tmp_path / "r.html")
    assert f"Only a part of “stations” was read: {named}. The other features" in part.warnings
    assert f"Only a part of “stations” was read: {named}." in html.unescape(part.report)
