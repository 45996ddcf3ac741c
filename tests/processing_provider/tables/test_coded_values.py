"""Fields that store a code and show a label: the label counts."""

import pytest
from osgeo import gdal, ogr
from pytest import approx
from qgis.core import QgsEditorWidgetSetup, QgsProject, QgsVectorLayer
from sheets import in_project

from support import layer, point, raster, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

GRADES = {"1": "sehr gut", "2": "gut", "3": "schlecht", "4": "sehr schlecht"}
# The centroids of the trapezoids (0, 0, 0.2, 0.4) and (0.6, 0.7, 1, 1).
SOUND, POOR = approx(7 / 45), approx(173 / 210)


def stations(condition, places=None, **more):
    others = {"ageing": ["neu"] * len(condition), "material": ["Beton"] * len(condition)}
    return layer(places, condition=condition, **others, **more)


def with_value_map(source, field, labels):
    entries = [{label: code} for code, label in labels.items()]
    setup = QgsEditorWidgetSetup("ValueMap", {"map": entries})
    source.setEditorWidgetSetup(source.fields().indexOf(field), setup)
    return source


def write_with_domain(path, driver, codes):
    dataset = gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    domain = ogr.CreateCodedFieldDomain("grades", "", ogr.OFTInteger, ogr.OFSTNone, GRADES)
    assert dataset.AddFieldDomain(domain)
    table = dataset.CreateLayer("stations", geom_type=ogr.wkbNone)
    condition = ogr.FieldDefn("condition", ogr.OFTInteger)
    condition.SetDomainName("grades")
    table.CreateFields([condition, ogr.FieldDefn("ageing"), ogr.FieldDefn("material")])
    for code in codes:
        feature = ogr.Feature(table.GetLayerDefn())
        feature["condition"], feature["ageing"], feature["material"] = code, "neu", "Beton"
        table.CreateFeature(feature)
    return path


@pytest.mark.parametrize(("name", "driver"), [("a.gpkg", "GPKG"), ("a.gdb", "OpenFileGDB")])
@pytest.mark.parametrize("give", [str, in_project])
def test_a_coded_domain(tmp_path, name, driver, give):
    result = run("health", INPUT=give(write_with_domain(tmp_path / name, driver, [1, 4])))
    assert result["health"] == [SOUND, POOR]
    assert result["condition"] == [1, 4]
    assert "“condition”, by the labels of its codes" in result.infos


@pytest.mark.parametrize("labels", [GRADES, {code: f"{code} - {GRADES[code]}" for code in GRADES}])
@pytest.mark.parametrize("codes", [[1, 4], ["1", "4"], [1.0, 4.0]])
def test_a_value_map(labels, codes):
    result = run("health", INPUT=with_value_map(stations(codes), "condition", labels))
    assert result["health"] == [SOUND, POOR]


def test_a_value_map_in_the_style_that_is_saved_with_a_file(tmp_path):
    run("native:savefeatures", INPUT=stations([1, 4]), OUTPUT=(path := tmp_path / "a.gpkg"))
    styled = with_value_map(QgsVectorLayer(str(path)), "condition", GRADES)
    styled.saveStyleToDatabase("default", "", True, "")
    assert run("health", INPUT=path)["health"] == [SOUND, POOR]


def test_a_value_relation():
    grades = layer(title="grades", code=list(map(int, GRADES)), label=list(GRADES.values()))
    QgsProject.instance().addMapLayer(grades)
    source = stations([1, 4])
    relation = {"Layer": grades.id(), "Key": "code", "Value": "label"}
    source.setEditorWidgetSetup(0, QgsEditorWidgetSetup("ValueRelation", relation))
    assert run("health", INPUT=source)["health"] == [SOUND, POOR]


def test_a_result_keeps_the_labels_for_the_next_step():
    source = with_value_map(stations([1, 4]), "condition", GRADES)
    first = run("health", INPUT=source)
    assert first["d_condition"] == ["sehr gut", "sehr schlecht"]
    assert run("health", INPUT=first.layer())["health"] == [SOUND, POOR]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx"])
def test_a_result_in_a_file_keeps_the_labels_for_the_next_step(tmp_path, suffix):
    source = with_value_map(stations([1, 1, None], [point(5, 5)] * 3), "condition", GRADES)
    depth = [raster(tmp_path / "d.tif", [0.5])]
    run("exposure", INPUT=source, DEPTH=depth, OUTPUT=(path := tmp_path / f"a.{suffix}"))
    result = run("health", INPUT=path)
    assert result["health"] == [SOUND, SOUND, None]
    assert "one to one" not in result.warnings


def test_a_code_that_was_changed_without_its_label():
    source = stations([1, 4, 4, 4], d_condition=["sehr gut"] * 2 + ["sehr schlecht"] * 2)
    result = run("health", INPUT=source)
    assert result["health"] == [SOUND, POOR, POOR, POOR]
    assert "read as: 1 = sehr gut, 4 = sehr schlecht." in result.warnings


def test_a_field_of_numbers_holds_no_labels_whatever_its_name():
    assert run("health", INPUT=stations([1.0], d_condition=[0.25]))["health"] == [POOR]


def test_a_code_without_a_label_does_not_pass_for_a_number():
    result = run("health", INPUT=with_value_map(stations([0, 1]), "condition", GRADES))
    assert result["health"] == [None, SOUND]
    assert "unknown labels: “(0)”" in result.warnings


def test_labels_that_the_model_does_not_know_leave_their_grades_unread():
    labels = {"1": "tadellos", "2": "marode"}
    result = run("health", INPUT=with_value_map(stations([1, 2]), "condition", labels))
    assert result["health"] == [None, None]
    assert "“tadellos”" in result.warnings


def test_keys_are_joined_by_their_codes_and_kinds_read_by_their_labels():
    connections = layer(ONS=[7, 7], Kundenart=[10, 20], Verbrauch=[3400, 50_000])
    with_value_map(connections, "ONS", {"7": "Mühlweg"})
    with_value_map(connections, "Kundenart", {"10": "Haushalt", "20": "Gewerbe"})
    result = run("supply", INPUT=layer(Stationsnummer=[7]), CONNECTIONS=connections)
    assert (result["residents"], result["businesses"]) == ([2], [1])
