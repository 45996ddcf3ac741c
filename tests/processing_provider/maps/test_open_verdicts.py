"""Reports, map tips and the later steps say which verdicts a depth class leaves open."""

import re

import pytest
from flood_maps import striped
from qgis.core import QgsExpression, QgsVectorLayer
from report_parts import table_under

from support import layer, point, run

# Dry; 0 to 0.5 m twice; 0.5 to 1 m; over 4 m twice; and one station off the map.
CODES = [0, 1, 1, 2, 5, 5]
THRESHOLDS = [0.3, 0.3, 0.6, 0.5, 3.0, 4.5, 0.3]
OPEN = [False, True, False, False, False, True, False]
COUNTS = "At two stations the depth class leaves it open whether they fail in"


@pytest.fixture
def assessed(tmp_path):
    stations = layer([point(10 + 20 * n, 10) for n in range(7)], threshold=THRESHOLDS)
    maps = [
        striped(tmp_path / "HQ100.tif", CODES, dtype="u1"),
        striped(tmp_path / "x.tif", [4.4] * 6),
    ]
    outputs = {"OUTPUT": tmp_path / "risk.gpkg", "REPORT": tmp_path / "risk.html"}
    return run(
        "assess", INPUT=stations, DEPTH=maps, CLASSES="hwrm", RETURN_PERIODS="100,1000", **outputs
    )


def test_the_assessment_notes_and_counts_them(assessed):
    assert ["reaches the threshold: “HQ100”." in (note or "") for note in assessed["note"]] == OPEN
    assert f"Two stations fail even in the most frequent flood. {COUNTS}" in assessed.report
    assert table_under(assessed.report, "What happens in each flood")[:2] == [
        [
            "Flood",
            "Likely to fail",
            "Left open",
            "Wet, but holds",
            "Dry",
            "Unknown",
            "All stations",
            "Deepest water",
        ],
        ["HQ100 (100-year)", "2", "2", "1", "1", "1", "7", "over 400 cm"],
    ]


def test_the_map_tip_shows_the_range(assessed):
    stations = QgsVectorLayer(assessed.outputs["OUTPUT"])
    context = stations.createExpressionContext()
    context.setFeature(list(stations.getFeatures())[1])
    tip = QgsExpression.replaceExpressionText(stations.mapTipTemplate(), context)
    text = " ".join(re.sub("<[^>]+>", " ", tip).split())
    assert "Depth class from (m) 0.00 Depth class to (m) 0.50" in text
    assert "leaves it open" in text


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("riskindex", {}),
        ("annualloss", {}),
        ("sensitivity", {"RUNS": 5}),
        ("protect", {"BUDGET": 9000, "COST": 60_000}),
    ],
)
def test_the_later_steps_say_it_too(assessed, name, parameters):
    result = run(name, INPUT=assessed.outputs["OUTPUT"], **parameters)
    assert result.infos.count(COUNTS) == 1
    assert ("At two stations the depth class leaves" in result.warnings) == (name != "riskindex")
    assert ["leaves it open" in (note or "") for note in result["note"]] == OPEN
