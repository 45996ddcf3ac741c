"""Results as the toolbox loads them."""

import gc
import html
import re

import numpy as np
import pytest
from qgis import processing
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from gridrisk.core.i18n import Phrase
from gridrisk.core.tables.fields import ResultField
from gridrisk.processing_provider.outputs.styles.views import RISK_COLOURS, range_view
from support import box, layer, point, raster, rows_of, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")


def load(name, **parameters):
    outputs = processing.runAndLoadResults(f"gridrisk:{name}", {"OUTPUT": "memory:", **parameters})
    gc.collect()
    return QgsProject.instance().mapLayer(outputs["OUTPUT"])


def legend_labels(result):
    """The legend entry that each feature is drawn with."""
    context, renderer = QgsRenderContext(), result.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(result))
    renderer.startRender(context, result.fields())
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    found = []
    for feature in result.getFeatures():
        context.expressionContext().setFeature(feature)
        assert renderer.symbolsForFeature(feature, context), "a feature is not drawn"
        (key,) = renderer.legendKeysForFeature(feature, context) or [list(labels)[-1]]
        found.append(labels[key])
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("shape", [lambda x: point(x, 5), lambda x: box(x, 4, x + 1, 5)])
def test_assess_loads_by_risk_class_with_aliases(tmp_path, shape):
    depths = [raster(tmp_path / f"{n}.tif", np.array([0, 0.28, 0.35, 2]) * n) for n in (0, 1)]
    stations = layer([shape(x) for x in (5, 15, 25, 35, 99)])
    result = load("assess", INPUT=stations, DEPTH=depths, SCENARIOS="mild, wild")
    assert legend_labels(result) == ["low", "medium", "elevated", "high", "not assessed"]
    assert result.attributeAlias(result.fields().indexOf("depth_2")) == "Depth (m): wild"
    assert all(field.alias() for field in result.fields())

    assert result.styleManager().currentStyle() == "Risk class: wild"
    assert result.styleManager().setCurrentStyle("Risk class: mild")
    assert legend_labels(result) == ["low"] * 4 + ["not assessed"]
    assert result.styleManager().setCurrentStyle("Exposure: wild")
    assert legend_labels(result)[::2] == ["dry", "0.5 to 0.9: likely to fail", "not assessed"]
    assert all(field.alias() for field in result.fields())


def test_not_assessed_has_another_shape_than_low(tmp_path):
    result = load("assess", INPUT=layer([point(5, 5)]), DEPTH=[raster(tmp_path / "d.tif", [0])])
    _, low, *_, unknown = result.renderer().categories()
    assert low.symbol().symbolLayer(0).shape() != unknown.symbol().symbolLayer(0).shape()


def test_risk_colours_differ_in_lightness_alone():
    """CIE L* steps of 15 or more stay apart whatever hues a reader can see."""
    rgb = np.array([QColor(colour).getRgbF()[:3] for colour in RISK_COLOURS])
    luminance = ((rgb + 0.055) / 1.055) ** 2.4 @ [0.2126, 0.7152, 0.0722]
    assert np.all(np.diff(116 * np.cbrt(luminance)) < -15)


@pytest.mark.parametrize("name", ["health", "criticality", "supply"])
def test_the_other_steps_load_styled(town, name):
    more = {"CONNECTIONS": town["CONNECTIONS"]} if name == "supply" else {}
    assert len(set(legend_labels(load(name, INPUT=town["STATIONS"], **more)))) >= 3


def test_clusters_load_in_geodas_colours_with_the_others_as_styles(flooded_town):
    result = load("clusters", INPUT=load("assess", **flooded_town), FIELDS=["risk_1", "risk_3"])
    colours = {c.value(): c.symbol().color().name() for c in result.renderer().categories()}
    assert [colours[label] for label in ("HH", "LL", "ns")] == ["#ff0000", "#0000ff", "#eeeeee"]
    assert "high among high" in legend_labels(result)
    assert len(result.styleManager().styles()) == 7
    assert result.styleManager().setCurrentStyle("Getis-Ord Gi*: Risk: depth_3_extreme")
    assert "hot spot" in legend_labels(result)


def map_tip(result):
    context = result.createExpressionContext()
    context.setFeature(next(result.getFeatures()))
    return QgsExpression.replaceExpressionText(result.mapTipTemplate(), context)


def test_the_map_tip_explains_the_risk_and_keeps_text_as_text(tmp_path):
    stations = layer([point(5, 5)], name=["<b>A&B</b> [% 1+1 %]"], residents=[500], note=["<hr>"])
    depth = raster(tmp_path / "d.tif", [0.3])
    tip = map_tip(load("assess", INPUT=stations, DEPTH=[depth], SCENARIOS="<i>'[% 6*7 %]"))
    words = re.sub(r"(<[^>]*>)+", "|", tip)
    for text in ("Risk class|elevated|", "Depth (m)|0.30|", "Exposure|0.50|", "Health index|–|"):
        assert text in words
    for text in ("&lt;b&gt;A&amp;B&lt;/b&gt; [% 1+1 %]", "&lt;i&gt;", "6*7", "&lt;hr&gt;"):
        assert text in words


@pytest.mark.parametrize("name", ["Schott [50%]", "a'%]<b>[% 6*7 %]"])
def test_a_measures_name_stays_text_in_the_map_tip(tmp_path, name):
    assessed = run("assess", INPUT=layer([point(5, 5)]), DEPTH=[raster(tmp_path / "d.tif", [0.4])])
    given = {"RETURN_PERIODS": "10", "COST": 90_000, "BUDGET": 9000}
    measures = [name, "seal", "100", "", "1000"]
    tip = map_tip(load("protect", INPUT=assessed.layer(), MEASURE_TABLE=measures, **given))
    assert f"|{name}|" in html.unescape(re.sub(r"(<[^>]*>)+", "|", tip))
    assert "CASE" not in tip


def test_a_geopackage_from_the_shell_carries_its_styles(profile, flooded_town, tmp_path):
    path = tmp_path / "Ergebnis.gpkg"
    for target in (path, f"ogr:dbname='{path}' table=\"Ergebnis\" (geom)"):
        result = profile.run("assess", OUTPUT=target, SCENARIOS="a,b,c", **flooded_town)
        assert result.returncode == 0, result.stdout
        opened = QgsVectorLayer(str(path))
        assert opened.renderer().classAttribute() == "class_3"
        assert opened.attributeAlias(opened.fields().indexOf("risk_1")) == "Risk: a"
        assert "Priority" in map_tip(opened)
        assert sorted(opened.listStylesInDatabase()[2]) == [
            "Criticality index",
            *(f"Exposure: {name}" for name in "abc"),
            "Health index",
            *(f"Risk class: {name}" for name in "abc"),
        ]
        del opened


def test_storing_styles_leaves_the_files_other_layers_readable(tmp_path):
    path, depth = tmp_path / "netz.gpkg", [raster(tmp_path / "d.tif", [0.3])]
    run("native:savefeatures", INPUT=layer([box(1, 1, 2, 2)] * 30), OUTPUT=path)
    stations = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=netz"))
    run("assess", INPUT=stations, DEPTH=depth, OUTPUT=f"ogr:dbname='{path}' table=\"risk\" (geom)")
    result = QgsVectorLayer(f"{path}|layername=risk")
    assert (len(rows_of(stations)), len(legend_labels(result))) == (30, 30)
    assert result.renderer().classAttribute() == "class_1"


def test_a_legend_writes_rare_and_large_amounts_without_exponents():
    view = range_view(ResultField("rate", Phrase("Rate"), unit="1/a"), limits=(4e-5, 0.25, 2e6))
    labels = [own.label for own in view.categories]
    assert labels == ["≤ 0.00004 /a", "≤ 0.25 /a", "≤ 2000000 /a", "> 2000000 /a"]
