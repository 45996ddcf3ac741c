"""A result in a GeoPackage is a sound file, with every value and a working spatial index."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

from support import UTM, X0, Y0, Log, layer, point, rows_of, run

VALUES = {
    "string": ["", " ", "Süd", "O'Neill", '"; DROP TABLE o; --', "007", "水 😀", "a\nb"],
    "string(3)": ["abc", "äöü"],
    "integer": [0, -1, 2**31 - 1],
    "long": [0, -(2**62), 2**53 + 1],
    "double": [0.0, 0.1, -1e15, 123.456, float("inf"), float("nan")],
    "boolean": [True, False],
    "date": [QDate(1987, 2, 28), QDate(2024, 2, 29)],
}


def stations(geometries, columns, kind="Point", crs=UTM):
    """`columns` gives the values for each `name:type`."""
    columns = {"node:double": [n % 5 / 4 for n in range(len(geometries))], **columns}
    fields = "".join(f"&field={field}" for field in columns)
    made, features = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "stations", "memory"), []
    for wkt, *values in zip(geometries, *columns.values()):
        features.append(feature := QgsFeature(made.fields()))
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def random_stations(count, **more):
    rng = np.random.default_rng(count)
    places = [point(x, y) if x > 50 else None for x, y in rng.uniform(0, 1000, (count, 2))]
    columns = {
        f'f{n} "ü":{kind}': [[*values, None][i] for i in rng.integers(0, len(values) + 1, count)]
        for n, (kind, values) in enumerate(VALUES.items())
    }
    return stations(places, {**columns, **more})


def ask(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


@pytest.mark.parametrize("count", [1, 60, 2500])
def test_the_file_keeps_every_value(tmp_path, count):
    path, source = tmp_path / "o.gpkg", random_stations(count)
    run("criticality", INPUT=source, OUTPUT=path)
    assert ask(path, "SELECT rtreecheck('rtree_o_geom')") == [("ok",)]
    given, written = rows_of(source), rows_of(path)
    assert len(written) == count
    for before, after in zip(given, written):
        # SQLite has no NaN, which is the only value that differs from itself.
        expected = {name: value if value == value else None for name, value in before.items()}
        assert {name: after[name] for name in before} == expected


def test_the_file_meets_the_standard(tmp_path):
    run("criticality", INPUT=stations([point(1, 2), point(3, 4)], {}), OUTPUT=tmp_path / "o.gpkg")
    validate_gpkg.check(str(tmp_path / "o.gpkg"))
    assert ask(tmp_path / "o.gpkg", "SELECT id FROM rtree_o_geom ORDER BY id") == [(1,), (2,)]


def test_the_file_can_be_searched_and_edited(tmp_path):
    path = tmp_path / "o.gpkg"
    run("criticality", INPUT=random_stations(3000), OUTPUT=path)
    result = QgsVectorLayer(str(path))
    provider, added = result.dataProvider(), QgsFeature(result.fields())
    added.setGeometry(QgsGeometry.fromWkt(point(300, 300)))
    assert provider.deleteFeatures(list(range(1, 3000, 2)))
    assert provider.changeGeometryValues({n: added.geometry() for n in range(2, 400, 2)})
    assert provider.addFeatures([added])[0]
    window = QgsRectangle(X0 + 200, Y0 + 250, X0 + 420, Y0 + 700)
    inside = {f.id() for f in result.getFeatures() if f.geometry().intersects(window)}
    assert {f.id() for f in result.getFeatures(QgsFeatureRequest(window))} == inside
    assert len(inside) > 300
    del provider, result
    assert ask(path, "SELECT rtreecheck('rtree_o_geom')") == [("ok",)]
    assert QgsVectorLayer(str(path)).featureCount() == 1501


@pytest.mark.parametrize("at_percent", range(60, 96, 5))
def test_a_cancel_leaves_no_file(tmp_path, at_percent):
    log, source = Log(), layer([point(5, 5)] * 5000, node=[1] * 5000)
    log.progressChanged.connect(lambda percent: log.cancel() if percent >= at_percent else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("criticality", log, INPUT=source, OUTPUT=tmp_path / "o.gpkg")
    assert not list(tmp_path.iterdir())


def test_an_earlier_result_is_replaced(tmp_path):
    path = tmp_path / "o.gpkg"
    run("criticality", INPUT=random_stations(5), OUTPUT=path)
    on_the_map = QgsVectorLayer(str(path))
    assert on_the_map.dataProvider().deleteFeatures([1])
    run("criticality", INPUT=random_stations(2), OUTPUT=path)
    del on_the_map
    assert len(rows_of(path)) == 2
    assert ask(path, "PRAGMA integrity_check") == [("ok",)]
