"""The quick way into a new GeoPackage, held against QGIS's own writer and SQLite's own R-tree."""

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
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from gridrisk.core.progress import SILENT
from gridrisk.processing_provider.layers import output
from gridrisk.processing_provider.layers.rtree import fill_rtree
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


def both_ways(tmp_path, source):
    """The two files, and whether the first was written the quick way."""
    ours, theirs = tmp_path / "o.gpkg", tmp_path / "theirs" / "o.gpkg"
    theirs.parent.mkdir()
    log = run("criticality", INPUT=source, OUTPUT=ours).log
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(output, "plain_points", lambda *_: None)
        run("criticality", INPUT=source, OUTPUT=theirs)
    return ours, theirs, not any("feature by feature" in text for text in log.debug)


def ask(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


def assert_same(ours, theirs):
    # For no geometry, QGIS writes an empty point, which has this flag in its header.
    rows = [
        [
            (key, None if not blob or blob[3] & 16 else blob, *values)
            for key, blob, *values in ask(path, "SELECT * FROM o")
        ]
        for path in (ours, theirs)
    ]
    assert repr(rows[0]) == repr(rows[1])  # 1 is not 1.0.
    for query in (
        "SELECT id FROM rtree_o_geom ORDER BY id",
        "SELECT rtreecheck('rtree_o_geom')",
        "SELECT * FROM gpkg_ogr_contents ORDER BY 1",
        "SELECT * FROM gpkg_geometry_columns",
        "SELECT * FROM sqlite_sequence ORDER BY 1",
        "SELECT type, name, sql FROM sqlite_master ORDER BY name",
    ):
        assert ask(ours, query) == ask(theirs, query), query
    extent = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'o'"
    boxes = (np.array(ask(path, extent), dtype=float) for path in (ours, theirs))
    np.testing.assert_allclose(*boxes, rtol=1e-12)


@pytest.mark.parametrize("count", [1, 7, 60, 2500])
@pytest.mark.parametrize("keyed", [False, True])
def test_the_file_is_the_one_that_qgis_writes(tmp_path, count, keyed):
    key = {"fid:long": list(range(5, 5 + 3 * count, 3))} if keyed else {}
    ours, theirs, quick = both_ways(tmp_path, random_stations(count, **key))
    assert quick
    assert_same(ours, theirs)
    assert ask(ours, "SELECT count(*) FROM o") == [(count,)]
    validate_gpkg.check(str(ours))


@pytest.mark.parametrize("crs", ["", "EPSG:4326", "PROJ:+proj=tmerc +lon_0=10 +ellps=bessel"])
@pytest.mark.parametrize("places", [["POINT (9.1 -48.3)", None], [None, "POINT EMPTY"]])
def test_any_crs_and_no_place_at_all(tmp_path, crs, places):
    ours, theirs, quick = both_ways(tmp_path, stations(places, {}, crs=crs))
    assert quick
    assert_same(ours, theirs)


@pytest.mark.parametrize(
    ("wkt", "columns"),
    [
        (point(1, 1), {"seen:datetime": [QDateTime(QDate(2020, 1, 2), QTime(3, 4))]}),
        (point(1, 1), {"FID:long": [7]}),
        (point(1, 1), {"list:stringlist": [["a", "b"]]}),
        ("POINT (1e39 0)", {}),
        ("POINT Z (1 2 3)", {}),
    ],
)
def test_what_is_unusual_is_left_to_qgis(tmp_path, wkt, columns):
    ours, theirs, _ = both_ways(tmp_path, stations([wkt], columns))
    assert_same(ours, theirs)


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


@pytest.mark.parametrize("at_percent", [85, 92, 97])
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


@pytest.mark.parametrize("count", [1, 51, 52, 51**2, 51**2 + 1, 9000])  # A node holds 51.
def test_the_packed_tree_finds_what_a_plain_search_finds(count):
    rng = np.random.default_rng(count)
    ids, xy = rng.permutation(count) * 2**33, rng.normal(0, 1e6, (count, 2))
    xy[::5] = xy[0]
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, x0, x1, y0, y1)")
        fill_rtree(database, "tree", ids, xy, SILENT)
        assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)
        search = "SELECT id FROM tree WHERE x1 >= ? AND y1 >= ? AND x0 <= ? AND y0 <= ?"
        for corners in xy[rng.integers(0, count, (30, 2))]:  # So points lie on the very edge.
            low, high = corners.min(axis=0), corners.max(axis=0)
            found = {row[0] for row in database.execute(search, [*low.tolist(), *high.tolist()])}
            inside, near = (((xy >= low - m) & (xy <= high + m)).all(axis=1) for m in (0, 1))
            assert set(ids[inside]) <= found <= set(ids[near])
