"""What every algorithm's output promises."""

import csv
import sqlite3
import zipfile
from contextlib import closing

import pytest
from qgis.core import (
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from gridrisk.processing_provider.inputs.fields import make_field
from support import error_of, layer, point, raster, rows_of, run


@pytest.fixture
def depth(tmp_path):
    return [raster(tmp_path / "d.tif", [0.3, 0])]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "xlsx", "ods"])
def test_formats_keep_rows_attributes_and_empty_values(tmp_path, depth, suffix):
    stations = layer([point(15, 5), point(99, 5), point(5, 5)], name=["Süd", "=1+1", None])
    path = tmp_path / f"Ergebnis ü.{suffix}"
    run("assess", INPUT=stations, DEPTH=depth, OUTPUT=path)
    found = [(row["name"], row["risk_1"], row["priority"]) for row in rows_of(path)]
    assert found == [("Süd", 0, 2), ("=1+1", None, None), (None, 0.5, 1)]


def test_csv_keeps_formulas_as_text(tmp_path):
    names = ["=1+1", "+A1", "@x", "-cmd", "-5", "-", "A=B"]
    run("criticality", INPUT=layer(name=names, node=[0] * 7), OUTPUT=tmp_path / "o.csv")
    with (tmp_path / "o.csv").open(encoding="utf-8-sig") as file:
        written = [row["name"] for row in csv.DictReader(file)]
    assert written == ["'=1+1", "'+A1", "'@x", "'-cmd", "-5", "-", "A=B"]


@pytest.mark.parametrize("ids", [[1, 1, 2], [3, 1, 2], ["a", "b", "c"], [1.0, None, 2.0]])
def test_no_row_is_lost_or_moved_by_its_fid(tmp_path, ids):
    run("criticality", INPUT=layer(fid=ids, node=[0.0, 0.2, 1.0]), OUTPUT=tmp_path / "o.gpkg")
    rows = rows_of(tmp_path / "o.gpkg")
    assert [(row["fid_in"], row["crit"]) for row in rows] == list(zip(ids, [0, 0.5, 1]))


@pytest.mark.parametrize("key", ["fid", "FID"])
@pytest.mark.parametrize("ids", [[4, 7, 9], [0, 1, 2], [3, 3, 1]])
@pytest.mark.parametrize("inside", [False, True])
def test_values_stay_in_their_fields_wherever_the_fid_stands(tmp_path, key, ids, inside):
    columns = {"residents": [30, 20, 10], "name": ["a", "b", "c"], key: ids, "node": [0, 1, 1]}
    path = tmp_path / "o.gpkg"
    output = f"ogr:dbname='{path}' table=\"o\" (geom)" if inside else path
    run("criticality", INPUT=layer([point(5, 5)] * 3, **columns), OUTPUT=output)
    rows = rows_of(path)
    columns["fid" if ids == sorted(ids) else "fid_in"] = columns.pop(key)
    assert {name: [row[name] for row in rows] for name in columns} == columns


@pytest.mark.parametrize("inside", [False, True])
@pytest.mark.parametrize(("suffix", "name"), [("gpkg", "Geom"), ("sqlite", "ogc_fid")])
def test_a_field_may_have_a_name_that_the_format_needs(tmp_path, suffix, name, inside):
    path, kept = tmp_path / f"o.{suffix}", f"{name.lower()}_in"
    output = f"ogr:dbname='{path}' table=\"o\" (geom)" if inside else path
    run("criticality", INPUT=layer([point(5, 5)], node=[1], **{name: [7]}), OUTPUT=output)
    assert [(row[kept], row["node"], row["crit"]) for row in rows_of(path)] == [(7, 1, 1)]


def test_an_input_is_never_overwritten(tmp_path):
    path = tmp_path / "s.gpkg"
    run("criticality", INPUT=layer(node=[1]), OUTPUT=path)
    for source in (path, QgsVectorLayer(f"{path}|layername=s")):
        for target in ({"OUTPUT": path}, {"OUTPUT": f"ogr:dbname='{path}' table=\"s\" (geom)"}):
            assert "would overwrite" in error_of("criticality", INPUT=source, **target)
    run("criticality", INPUT=path, OUTPUT=f"ogr:dbname='{path}' table=\"more\" (geom)")
    assert rows_of(f"{path}|layername=s") == rows_of(f"{path}|layername=more")


@pytest.mark.parametrize(("given", "table"), [("|layerid=0", "First"), ("|layerid=1", "second")])
def test_nor_is_a_layer_that_is_given_without_its_name(tmp_path, given, table):
    path = tmp_path / "grid.gpkg"
    into = {name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("First", "second")}
    for output in into.values():
        run("criticality", INPUT=layer([point(5, 5)], node=[1]), OUTPUT=output)
    assert "would overwrite" in error_of("criticality", INPUT=f"{path}{given}", OUTPUT=into[table])


def test_in_a_shapefile_no_input_field_passes_for_a_result(tmp_path):
    stations = layer(
        [point(5, 5)], material=["GG"], soil=[3], Baujahr=[1990], perforated_1=[7], perforated_2=[8]
    )
    run("corrosion", INPUT=stations, OUTPUT=tmp_path / "o.shp")
    (row,) = rows_of(tmp_path / "o.shp")
    assert (row["perfora_in"], row["perfor_in1"], row["perforated"]) == (7, 8, None)


def test_a_grade_called_note_stays_a_number(depth):
    result = run("exposure", INPUT=layer([point(99, 5)], Note=[2.5]), DEPTH=depth)
    assert (result["note_in"], result["note"]) == ([2.5], ["[exposure] Outside the depth raster."])
    assert "“Note” is kept as “note_in”" in result.infos


def test_a_table_cannot_be_a_shapefile(tmp_path):
    error = error_of("criticality", INPUT=layer(node=[1]), OUTPUT=tmp_path / "o.shp")
    assert "Choose a .gpkg or .csv file" in error
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("inside", ["", "O'Neill"])
def test_a_geopackage_has_its_spatial_index(tmp_path, depth, inside):
    path = tmp_path / "o.gpkg"
    output = f"ogr:dbname='{path}' table=\"{inside}\" (geom)" if inside else path
    run("exposure", INPUT=layer([point(5, 5)] * 3), DEPTH=depth, OUTPUT=output)
    with closing(sqlite3.connect(path)) as database:
        index = f'SELECT count(*) FROM "rtree_{inside or "o"}_geom"'
        assert database.execute(index).fetchone() == (3,)


@pytest.mark.parametrize("heading", ["=2+2", "@x", "+A1"])
def test_csv_keeps_a_heading_as_text(tmp_path, heading):
    stations = layer(node=[0])
    stations.dataProvider().addAttributes([make_field(heading, str)])
    stations.updateFields()
    run("criticality", INPUT=stations, OUTPUT=tmp_path / "o.csv")
    header = (tmp_path / "o.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    assert header == f"node,'{heading},crit,note"


@pytest.mark.parametrize("suffix", ["ods", "xlsx"])
def test_a_spreadsheet_gets_no_formula(tmp_path, suffix):
    path = tmp_path / f"o.{suffix}"
    run("criticality", INPUT=layer(name=["of:=1+1", "=1+1"], node=[0, 1]), OUTPUT=path)
    with zipfile.ZipFile(path) as archive:
        content = "".join(archive.read(name).decode() for name in archive.namelist())
    assert "of:=1+1<" in content
    assert "table:formula" not in content
    assert "<f>" not in content


@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.shp", "o.csv"])
def test_a_feature_that_is_not_yet_saved_is_assessed(tmp_path, output):
    run("criticality", INPUT=layer([point(5, 5)], node=[0.0]), OUTPUT=tmp_path / "s.gpkg")
    stations = QgsVectorLayer(str(tmp_path / "s.gpkg"))
    stations.startEditing()
    new = QgsVectorLayerUtils.createFeature(stations, QgsGeometry.fromWkt(point(6, 6)), {1: 1.0})
    assert stations.addFeature(new)
    result = run(
        "criticality", INPUT=stations, OUTPUT=output if ":" in output else tmp_path / output
    )
    stations.rollBack()
    assert sorted(map(float, result["crit"])) == [0, 1]


@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.shp", "o.csv", "o.xlsx", "o.geojson"])
def test_qgis_has_nothing_to_say_of_aliases_and_comments(tmp_path, depth, output):
    stations = layer([point(5, 5)], name=["Süd"])
    stations.setFieldAlias(0, "Stationsname")
    target = output if ":" in output else tmp_path / output
    assert run("exposure", INPUT=stations, DEPTH=depth, OUTPUT=target).warnings == ""


def test_a_shapefile_keeps_letters_of_any_language(tmp_path):
    stations = layer([point(5, 5)], name=["Łódź Süd"], node=[1])
    result = run("criticality", INPUT=stations, OUTPUT=tmp_path / "o.shp")
    assert result["name"] == ["Łódź Süd"]
    assert (tmp_path / "o.cpg").read_text() == "UTF-8"
