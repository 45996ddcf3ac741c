"""What the reports of the single algorithms hold, for the six stations of `small_study`."""

import re
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from report_parts import euros, finding, headings, part_under, table_under, text_of
from small_study import small_study

from gridrisk.processing_provider.outputs.reports.titles import report_title
from grids import Sketch
from support import layer, point, raster, run

MEASURES = ["wall", "seal", 120, "all", 20_000]
SIMPLE = {"YEARS": 20, "DISCOUNT": 0, "MEASURE_TABLE": MEASURES}


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    study = small_study(tmp_path_factory.mktemp("small"))
    return {
        "INPUT": study.stations.source,
        "DEPTH": [own.maps.depth for own in study.scenarios],
        "SCENARIOS": "HQ10;HQ100",
        "RETURN_PERIODS": "10,100",
    }


@pytest.fixture(scope="module")
def assessed(given, tmp_path_factory):
    folder = tmp_path_factory.mktemp("assessed")
    return run("assess", **given, OUTPUT=folder / "risk.gpkg", REPORT=folder / "risk.html")


def later(name, assessed, **parameters):
    return run(name, INPUT=assessed.outputs["OUTPUT"], REPORT="TEMPORARY_OUTPUT", **parameters)


def test_the_title_names_the_subject_the_layer_and_the_day(assessed):
    title = text_of(re.search("<h1>(.*?)</h1>", assessed.report)[1])
    subject, day = title.split(" · As of ")
    assert subject == "Flood risk of the stations Layer “stations”"
    assert (datetime.now() - datetime.fromisoformat(day)).days <= 1


def test_every_algorithm_with_a_report_has_a_title(plugin):
    with_report = [own for own in plugin.provider.algorithms() if own.parameterDefinition("REPORT")]
    names = {own.name() for own in with_report} - {"chain"}
    assert len(names) > 20
    assert all(report_title(name, "").subject for name in names)


def test_the_finding_and_the_list_come_before_the_statistics(assessed):
    assert finding(assessed.report).startswith(
        "Three of the 5 stations assessed are likely to fail in the 100-year flood. One station "
        "fails even in the most frequent flood. At one further station the water is unknown"
    )
    assert headings(assessed.report)[:5] == [
        "Priority list",
        "Maps",
        "What happens in each flood",
        "What could not be assessed",
        "Stations by risk class",
    ]


@pytest.mark.parametrize("name", ["assess", "riskindex"])
def test_the_list_has_depths_against_thresholds_and_a_line_for_the_rest(name, given, assessed):
    """The risk is the exposure, d³ / (d³ + t³)."""
    report = assessed.report
    if name == "riskindex":
        report = later(
            name, run("exposure", **given, OUTPUT=Path(assessed.outputs["OUTPUT"]).with_stem("wet"))
        ).report
    assert table_under(report, "Priority list") == [
        ["Priority", "Station", "Fails at", "HQ10 (10-year)", "HQ100 (100-year)", "Highest risk"],
        ["1", "Ring 10", "30 cm", "▲ 90 cm", "▲ 200 cm", "1.00 high"],
        ["2", "Mühle", "10 cm", "dry", "▲ 41 cm", "0.99 high"],
        ["3", "<b>Hof</b>", "30 cm", "dry", "▲ 100 cm", "0.97 high"],
        ["4", "Ring 2", "50 cm", "dry", "20 cm", "0.06 low"],
    ]
    assert (
        "One station stays dry. At one station the water is unknown, at least in some scenario: "
        "“Fern”." in text_of(part_under(report, "Priority list"))
    )
    assert table_under(report, "What happens in each flood") == [
        [
            "Flood",
            "Likely to fail",
            "Wet, but holds",
            "Dry",
            "Unknown",
            "All stations",
            "Deepest water",
        ],
        ["HQ10 (10-year)", "1", "0", "4", "1", "6", "90 cm"],
        ["HQ100 (100-year)", "3", "1", "1", "1", "6", "200 cm"],
    ]


def test_the_exposure_lists_the_most_exposed_first(given):
    report = run("exposure", **given, REPORT="TEMPORARY_OUTPUT").report
    assert [row[:2] for row in table_under(report, "Stations in the water")[1:]] == [
        ["1", "Ring 10"],
        ["2", "Mühle"],
        ["3", "<b>Hof</b>"],
        ["4", "Ring 2"],
    ]


def test_without_depths_the_list_gives_chances():
    stations = layer(name=["A", "B", "C"], expo_1=[0.25, 0.8, 0.0])
    report = run("riskindex", INPUT=stations, SCENARIOS="HQ100", REPORT="TEMPORARY_OUTPUT").report
    assert [row[:3] for row in table_under(report, "Priority list")] == [
        ["Priority", "Station", "Chance of failing: HQ100"],
        ["1", "B", "▲ 80 %"],
        ["2", "A", "25 %"],
    ]


@pytest.mark.parametrize(
    ("failing", "listed", "others"),
    [
        (3, 25, "The water reaches 18 more stations, which are not likely to fail. 300 stations"),
        (130, 100, "30 more stations may fail; the layer has them all. The water reaches 40 more"),
    ],
)
def test_a_long_list_is_cut_and_every_station_counted(failing, listed, others):
    stations = layer(expo_1=[0.9] * failing + [0.1] * 40 + [0.0] * 300 + [None] * 500)
    report = run("riskindex", INPUT=stations, REPORT="TEMPORARY_OUTPUT").report
    assert len(table_under(report, "Priority list")) == 1 + listed
    assert others in text_of(part_under(report, "Priority list"))
    assert [row[1] for row in table_under(report, "What could not be assessed")[1:]] == ["500"]


def test_where_nothing_is_wet_one_line_stands_for_the_list(tmp_path):
    stations, depth = layer([point(5, 5), point(15, 5)]), raster(tmp_path / "d.tif", [0, 0])
    report = run("assess", INPUT=stations, DEPTH=[depth], REPORT=tmp_path / "r.html").report
    assert text_of(part_under(report, "Priority list")) == "Two stations stay dry."
    assert "How the values spread" not in headings(report)


def test_classes_that_settle_nothing_give_no_all_clear(tmp_path):
    depth = raster(tmp_path / "d.tif", [11, 11], dtype="u1")
    given = {"CLASSES": "hwrm", "CLASS_DEPTH": 2, "REPORT": tmp_path / "r.html"}
    report = run("exposure", INPUT=layer([point(5, 5)]), DEPTH=[depth], **given).report
    assert finding(report).startswith("At one station the depth class leaves it open whether it")
    assert table_under(report, "Stations in the water")[1][2:] == ["30 cm", "△ 0–50 cm"]


def test_the_yearly_losses_add_up_to_the_finding(assessed):
    """Hof loses 0.055 · 0.9737 · 200,000 € = 10,711 €, and all four 14,437 €."""
    report = later("annualloss", assessed).report
    assert "floods put out 0.21 stations a year and cost 14 400 € a year" in finding(report)
    assert [
        [row[1], *row[-2:]] for row in table_under(report, "Stations with the greatest loss")
    ] == [
        ["Station", "Yearly chance of failing", "Loss a year"],
        ["<b>Hof</b>", "5.4 %", "10 700 €"],
        ["Mühle", "5.4 %", "2 710 €"],
        ["Ring 10", "9.8 %", "982 €"],
        ["Ring 2", "0.33 %", "33 €"],
        ["Rounding", "", "-25 €"],
        ["Total", "", "14 400 €"],
    ]
    header, *floods = table_under(report, "Loss curve")
    assert [[*row[:3], row[header.index("Loss")]] for row in floods] == [
        ["HQ10 (10-year)", "10 %", "0.96", "9 640 €"],
        ["HQ100 (100-year)", "1 %", "3", "255 000 €"],
        ["Mean a year", "", "0.21", "14 400 €"],
    ]


def test_the_losses_that_are_not_listed_have_their_row():
    given = {"RETURN_PERIODS": "10", "COST": 10_000, "REPORT": "TEMPORARY_OUTPUT"}
    report = run("annualloss", INPUT=layer(expo_1=[0.123] * 30), **given).report
    *rows, total = table_under(report, "Stations with the greatest loss")[1:]
    assert [rows[-1][1], rows[-1][-1]] == ["All other stations", "615 €"]
    assert sum(euros(row[-1]) for row in rows) == euros(total[-1]) == 30 * 123


def test_the_plan_lists_its_measures_and_says_who_gets_none(assessed):
    """The wall keeps Hof's 100 cm out, and saves 20 · 10,711 €."""
    report = later("protect", assessed, BUDGET=20_000, **SIMPLE).report
    assert finding(report).endswith(
        "Protecting one station costs 20 000 € and avoids a discounted loss of 214 000 €, for a "
        "net present value of 194 000 €. With the plan, two stations fail in the 100-year flood, "
        "instead of three."
    )
    assert table_under(report, "Measures")[1:] == [
        ["1", "<b>Hof</b>", "30 cm", "▲ 100 cm", "wall", "20 000 €", "214 000 €", "194 000 €"],
        ["", "Total", "", "", "", "20 000 €", "214 000 €", "194 000 €"],
    ]
    passed_over = table_under(report, "Stations without a measure")[1:]
    assert [row[0] for row in passed_over] == ["Ring 10", "Mühle"]
    assert passed_over[1][-1] == "A measure would pay, but the budget does not reach it."
    *counts, total = table_under(report, "Stations without a measure", 1)[1:]
    assert sum(int(row[1]) for row in counts) == int(total[1]) == 5
    assert [row[1:] for row in table_under(report, "Before and after")[1:]] == [
        ["1", "1", "1", "1"],
        ["3", "2", "3", "2"],
    ]
    assert ["Measures", "wall (seal, 120 cm, all types): 20000 €"] in table_under(
        report, "Model and inputs"
    )


@pytest.mark.parametrize("condition", ['"expo_1" >= 0.5', "\"name\" = 'b'"])
def test_the_outage_has_the_water_of_the_flood_that_its_expression_names(condition):
    sketch = Sketch(S=(0, 0), a=(100, 0), b=(200, 0), c=(300, 0))
    sketch.line("S-a").line("a-b").line("b-c")
    for name, depth, customers in (("a", 0.0, 100), ("b", 0.6, 20), ("c", 0.0, 3)):
        water = {"depth_1": depth, "hw_used": 0.3, "expo_1": depth**3 / (depth**3 + 0.3**3)}
        sketch.station(name, customers=customers, load_kw=10.4, **water)
    report = run("outage", **sketch.layers(), FAILED=condition, REPORT="TEMPORARY_OUTPUT").report
    assert finding(report).startswith(
        "One station fails. One intact station stays cut off. That leaves 23 customers without "
        "power. 3 of them are at intact stations. 100 customers are interrupted"
    )
    water = ["30 cm", "▲ 60 cm"] if "expo" in condition else []
    assert table_under(report, "Failed stations")[1] == ["b", *water, "20", "23"]
    *rows, total = np.array(table_under(report, "Direct and cascading loss"))[1:, 1:4].astype(int)
    assert np.sum(rows, axis=0).tolist() == total.tolist() == [3, 123, 31]


def test_an_index_is_reported_with_its_highest_stations():
    """By the default model, 130 residents score 2 of 3, and 274 score 3."""
    stations = layer(name=["A", "B", "C", "D"], residents=[200, 500, 0, None])
    report = run("criticality", INPUT=stations, REPORT="TEMPORARY_OUTPUT").report
    assert finding(report) == (
        "One station has a criticality index above 0.5. “B” has the highest, 1.00. One station "
        "could not be assessed."
    )
    assert table_under(report, "Stations with the highest index")[1:] == [
        ["B", "1.00"],
        ["A", "0.50"],
        ["C", "0.00"],
    ]


def test_the_hague_takes_a_few_rows(shared, tmp_path):
    result = run(
        "assess",
        INPUT=shared / "hague" / "msls_stations_clipped.shp",
        DEPTH=[str(shared / "hague" / "GHG_timesteps_test2.tif")],
        REPORT=tmp_path / "r.html",
    )
    assert len(table_under(result.report, "Priority list")) == 1 + result["state_1"].count("wet")
    assert result.report.count("<tr>") < 50
