"""Class codes are mapped by drop-down, and every form of map is drawn, on small_study.py."""

import math
from dataclasses import replace

import pytest
import wms
from flood_maps import DEPTHS, banded, changed, result_file, strip_mesh, striped
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from small_study import small_study, written

from gridrisk.core.study import class_keys
from gridrisk.core.study.study import MapSources, Study, StudyScenario
from gridrisk.core.study.study_file import save_study
from support import X0, Y0, raster, run

FOUR = [[X0 + 10 + 20 * n, Y0 + 10] for n in range(4)]


def study_of(folder, *maps, places=FOUR):
    stations = written(folder / "four.geojson", "Point", places, {})
    return Study(stations, tuple(StudyScenario(f"F{n}", own) for n, own in enumerate(maps, 1)))


def polygons(folder, **columns):
    corners = [(0, 0), (20, 0), (20, 20), (0, 20), (0, 0)]
    squares = [[[[X0 + 20 * n + x, Y0 + y] for x, y in corners]] for n in range(4)]
    return written(folder / "areas.geojson", "Polygon", squares, columns).source


def codes(folder, values=(0, 1, 2, 3), name="codes.tif"):
    return striped(folder / name, values, dtype="u1")


def choose(box, text):
    box.setCurrentIndex(position := box.findText(text, Qt.MatchFlag.MatchContains))
    assert position >= 0
    box.activated.emit(position)


def shown(choices):
    return {code: box.currentText() for code, box in choices.boxes.items()}


def opened(dock, settle, study):
    dock.session.edit(study)
    dock.session.run()
    settle(dock.session)
    return dock.data.scenarios.rows[0].class_choices


def depths(dock, scenario=1):
    return dock.session.results.exposure.stations[f"depth_{scenario}"].tolist()


def test_a_map_of_depths_offers_no_classes(dock, settle, tmp_path):
    assert opened(dock, settle, small_study(tmp_path)).isHidden()


def test_codes_are_listed_and_mapped_one_by_one(dock, settle, tmp_path):
    """No station stands in class 7."""
    study = study_of(tmp_path, MapSources(codes(tmp_path, (0, 1, 2, 3, 7))))
    choices = opened(dock, settle, study)
    assert shown(choices) == dict.fromkeys("1237", "") and not choices.isHidden()
    choose(choices.boxes["1"], "0.1–0.3 m")
    settle(dock.session)
    assert shown(choices) == {"0": "dry", "1": "0.1–0.3 m", "2": "", "3": "", "7": ""}
    assert depths(dock) == pytest.approx([0, 0.3, math.nan, math.nan], nan_ok=True)
    QTest.keyClicks(choices.boxes["2"], "30 bis 80 cm")
    QTest.keyClick(choices.boxes["2"], Qt.Key.Key_Return)
    choose(choices.boxes["3"], "> 2 m")
    settle(dock.session)
    assert dock.session.study.scenarios[0].maps.classes == "1=0.1..0.3; 2=0.3..0.8; 3=2.."
    assert depths(dock) == [0, 0.3, 0.8, 2]

    choices.boxes["7"].setEditText("deep")
    QTest.keyClick(choices.boxes["7"], Qt.Key.Key_Return)
    assert "“deep” is no range" in dock.desktop.iface.messageBar().currentItem().text()
    assert shown(choices)["7"] == ""


def test_the_official_key_and_that_of_another_scenario_are_one_choice(dock, settle, tmp_path):
    own = MapSources(codes(tmp_path, name="own.tif"), classes="1=0..0.2; 2=0.2..0.4; 3=0.4..0.9")
    choices = opened(dock, settle, study_of(tmp_path, MapSources(codes(tmp_path)), own))
    choose(choices.key, "hwrm")
    settle(dock.session)
    assert shown(choices) == {"0": "dry", "1": "0–0.5 m", "2": "0.5–1 m", "3": "1–2 m"}
    assert depths(dock) == [0, 0.5, 1, 2]
    choose(choices.key, "As in “F2”")
    settle(dock.session)
    assert depths(dock) == depths(dock, 2) == [0, 0.2, 0.4, 0.9]


def labelled(folder):
    return polygons(folder, Stufe=["Gering", "Gering", "mäßig", "hoch"])


def named(folder):
    return changed(codes(folder, (1, 1, 2, 3)), lambda band: band.SetCategoryNames(["", *"abc"]))


def coloured(folder):
    bands = [[200, 200, 100, 0], [200, 200, 100, 0], [255] * 4]
    return banded(folder / "picture.tif", bands, gdal.GDT_Byte, options=["PHOTOMETRIC=RGB"])


@pytest.mark.parametrize(
    ("make", "held"),
    [
        (labelled, ["Gering", "mäßig", "hoch"]),
        (lambda folder: polygons(folder, gridcode=[4, 4, 10, 2]), ["4", "10", "2"]),
        (named, ["1", "2", "3"]),
        (coloured, ["#c8c8ff", "#6464ff", "#0000ff"]),
    ],
)
def test_a_map_that_cannot_be_read_without_a_key_lists_what_it_holds(
    dock, settle, tmp_path, make, held
):
    choices = opened(dock, settle, study_of(tmp_path, MapSources(make(tmp_path))))
    assert dock.session.results is None and set(choices.boxes) == set(held)
    assert "CLASSES" not in dock.status.text.text()
    for code, text in zip(held, ("0–0.5 m", "0.5–1 m", "1–2 m")):
        choose(choices.boxes[code], text)
        settle(dock.session)
    assert depths(dock) == [0.5, 0.5, 1, 2]


@pytest.mark.parametrize("language", ["en", "de"])
def test_each_range_on_offer_is_read_as_it_is_shown(language, request):
    if language == "de":
        request.getfixturevalue("german")
    keys = [class_keys.with_range("", "1", text) for text in class_keys.usual_ranges()]
    assert keys[:3] + keys[-1:] == ["1=0..0", "1=0..0.5", "1=0.5..1", "1=2.."]
    assert class_keys.with_range("01=0..1; 2=1..", "1", "") == "2=1.."


def legend_at(layer, places):
    titles = {int(own.value()): own.label() for own in layer.renderer().categories()}
    found = []
    for x, y in places:
        request = QgsFeatureRequest(QgsRectangle(x, y, x + 0.01, y + 0.01))
        request.setFlags(QgsFeatureRequest.Flag.ExactIntersect)
        found.append(
            {titles[own["level"]].replace("\u00a0", " ") for own in layer.getFeatures(request)}
        )
    return [" and ".join(own) for own in found]


def levels(folder):
    terrain = striped(folder / "ground.tif", [100] * 4)
    return MapSources(
        striped(folder / "levels.tif", [100 + own for own in DEPTHS]), terrain=terrain
    )


def series(folder):
    return MapSources(banded(folder / "steps.tif", [[0] * 4, DEPTHS, [0] * 4]), step_minutes=10)


def mesh(folder):
    strip_mesh(folder / "model.2dm")
    return MapSources(str(result_file(folder / "depth_els.dat", "depth_els", {0: DEPTHS}, (10, 4))))


def tiles(folder):
    (folder / "tiles").mkdir()
    for n, depth in enumerate(DEPTHS):
        corner = (X0 + 20 * n, 10, 0, Y0 + 20, 0, -10)
        raster(folder / "tiles" / f"{n}.tif", [[depth] * 2] * 2, transform=corner)
    return MapSources(str(folder / "tiles"))


OF_DEPTHS = ["", "10–50 cm", "50–100 cm", "over 100 cm"]
OF_HWRM = ["", "0–50 cm", "50–100 cm", "100–200 cm"]


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (lambda folder: MapSources(codes(folder), classes="hwrm"), OF_HWRM),
        (lambda folder: MapSources(polygons(folder, depth=DEPTHS)), OF_DEPTHS),
        (levels, OF_DEPTHS),
        (series, OF_DEPTHS),
        (mesh, OF_DEPTHS),
        (tiles, OF_DEPTHS),
    ],
)
def test_the_water_of_every_form_of_map_is_drawn(dock, settle, tmp_path, make, expected):
    opened(dock, settle, study_of(tmp_path, make(tmp_path)))
    assert dock.session.error == ""
    (water,) = QgsProject.instance().mapLayersByName("Depth: F1")
    assert QgsProject.instance().layerTreeRoot().findLayer(water).isVisible()
    assert legend_at(water, [*FOUR, (X0, Y0 + 100)]) == [*expected, "unknown"]
    dock.session.edit(replace(dock.session.study, name="Tal"))
    settle(dock.session)
    assert QgsProject.instance().mapLayersByName("Depth: F1") == [water]


def test_in_a_wide_area_the_water_is_still_sharp_at_a_wet_station(dock, settle, tmp_path):
    """The coarse picture has cells of about 25 m, and the pond is 10 m wide."""
    cells = [[0] * 1000 for _ in range(1000)]
    cells[499][500] = 2
    maps = MapSources(raster(tmp_path / "wide.tif", cells, 10.0, dtype="u1"), classes="hwrm")
    x, y = X0 + 5005, Y0 + 5005
    places = [[X0 + 5, Y0 + 5], [x, y], [X0 + 9995, Y0 + 9995]]
    opened(dock, settle, study_of(tmp_path, maps, places=places))
    (water,) = QgsProject.instance().mapLayersByName("Depth: F1")
    assert legend_at(water, [(x + east, y) for east in (-8, -3, 3, 8)]) == [
        "",
        *["50–100 cm"] * 2,
        "",
    ]


def test_a_raster_is_coloured_in_the_unit_that_it_declares(dock, settle, tmp_path):
    path = changed(
        striped(tmp_path / "cm.tif", [0, 15, 60, 140]), lambda own: own.SetUnitType("cm")
    )
    opened(dock, settle, study_of(tmp_path, MapSources(path)))
    (water,) = QgsProject.instance().mapLayersByName("Depth: F1")
    assert water.renderer().classificationMax() == 200


def test_the_studys_project_has_the_same_water(tmp_path, qgis_new_project):
    study = study_of(tmp_path, MapSources(codes(tmp_path), classes="hwrm"), levels(tmp_path))
    save_study(study, path := tmp_path / "study.json")
    for _ in range(2):
        run("study", STUDY=str(path), OUTPUT=str(tmp_path / "out"))
    project = QgsProject.instance()
    project.read(str((tmp_path / "out").rename(tmp_path / "moved") / "study.qgz"))
    waters = [project.mapLayersByName(f"Depth: F{n}")[0] for n in (1, 2)]
    assert [legend_at(own, FOUR) for own in waters] == [OF_HWRM, OF_DEPTHS]


def test_a_web_service_is_shown_as_it_is(dock, settle, tmp_path):
    with wms.serving([0, 0xFFB4BEF3]) as service:
        source = f"wms://{service.layer().source()}"
        maps = MapSources(source, classes="#b4bef3=0.1..0.3")
        opened(dock, settle, study_of(tmp_path, maps, places=[[X0 + 1500, Y0 + 500]]))
        (water,) = QgsProject.instance().mapLayersByName("Depth: F1")
        assert (depths(dock), f"{water.providerType()}://{water.source()}") == ([0.3], source)
