"""The synthetic files in tests/data/tables, which once gave confident wrong answers."""

import json
import shutil
from pathlib import Path

import pytest
from pytest import approx
from sheets import in_project, write

from grids import line
from support import default_data, error_of, layer, point, raster, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

FILES = Path(__file__).parents[2] / "data" / "tables"
CLEAN_STATIONS = {
    "Stationsnummer": [101, 102, 103, 104],
    "Leistung": [287.9, 84.5, 250.5, 60.25],
    "NKB": [0.2, 0.0, 0.7, 0.5],
    "Einwohner": [355, 140, 20, 275],
    "Gewerbe": [8, 2, 14, 4],
    "Infrastruktur": [1, 0, 2, 0],
}


@pytest.fixture(params=["as a path", "as a layer"])
def given(request, tmp_path):
    """A copy of a file, since QGIS may write beside it."""

    def give(name):
        path = Path(shutil.copy(FILES / name, tmp_path))
        return path if request.param == "as a path" else in_project(path)

    return give


def supply(connections, **more):
    return run("supply", INPUT=layer(Stationsnummer=[101, 102]), CONNECTIONS=connections, **more)


def cable_faults(faults):
    """The count and the mean duration of the faults of three cables."""
    courses = [line((0, 100 * n), (1000, 100 * n)) for n in range(3)]
    cables = layer(courses, line_id=["L-001", "L-002", "L-003"], type=["VPE"] * 3)
    result = run("faultlog", FAULTS=faults, LINES=cables, YEARS=3, RATES="memory:")
    row = next(row for row in result.rows("RATES") if row["subtype"] == "xlpe")
    return row["events"], row["repair_h"]


def protect(measures):
    """A tower and a compact station, each in 50 cm of water."""
    stations = layer(
        station_type=["tower", "compact"],
        depth_1=[0.5] * 2,
        veloc_1=[0.0] * 2,
        hw_used=[0.3] * 2,
        expo_1=[0.5**3 / (0.5**3 + 0.3**3)] * 2,
    )
    stakes = {"RETURN_PERIODS": "10", "COST": 50_000, "BUDGET": 100_000}
    return run("protect", INPUT=stations, MEASURES=measures, **stakes)


@pytest.mark.parametrize(
    "name",
    [
        "conn.xlsx",
        "conn_in_mwh.csv",
        "conn_units_mwh.xlsx",
        "conn_format_mwh.xlsx",
        "conn_hidden_first.xlsx",
        "conn_subtotal_nokind.xlsx",
    ],
)
def test_8500_kwh_are_five_residents(given, name):
    assert supply(given(name))["residents"] == [5, 5]


def test_an_ordinary_word_for_a_household(given):
    assert supply(given("conn_unknown_kind.csv"))["residents"] == [20, None]


def test_a_kind_that_is_unknown_does_not_mean_that_nobody_lives_there():
    rows = layer(ONS=[101, 101], Kundenart=["Tarif 7", "Gewerbe"], Verbrauch=[34_000, 20_000])
    result = supply(rows)
    assert (result["residents"], result["businesses"]) == ([None, None], [1, None])
    assert "“Tarif 7”" in result.warnings


@pytest.mark.parametrize(
    ("name", "count", "hours"),
    [
        ("faults_min.csv", 2, 2),
        ("faults_h_mm_brackets.xlsx", 2, 16.25),
        ("faults_incident_restarts.csv", 3, 2),
    ],
)
def test_fault_logs(given, name, count, hours):
    assert cable_faults(given(name)) == (count, approx(hours))


def test_a_duration_written_like_a_time_of_day():
    assert cable_faults(layer(asset_id=["L-001"], Dauer=["02:30"])) == (1, 2.5)


def test_headings_with_units_but_without_brackets():
    columns = {"Reparaturkosten in T€": [60.0], "Last in MW": [0.25], "Ausfalldauer in Tagen": [3]}
    result = run("annualloss", INPUT=layer(expo_1=[1.0], **columns), RETURN_PERIODS="10")
    assert (result.outputs["REPAIR_EUR"], result.outputs["MWH"]) == approx((6000, 0.25 * 72 / 10))


def test_a_unit_after_a_slash(tmp_path):
    rows = [["ONS", "Art", "Verbrauch / MWh"], [101, "privat", 8.5], [102, "privat", 3.4]]
    assert supply(write(tmp_path / "a.csv", rows))["residents"] == [5, 2]


def test_a_cost_whose_format_shows_thousands(given):
    result = protect(given("measures_format_teur.xlsx"))
    assert (result["measure"], result.outputs["TOTAL_COST"]) == (["Schott"] * 2, 12_000)


def test_a_measure_for_towers_under_a_heading_of_the_users_own(given):
    assert protect(given("measures_type_heading.csv"))["measure"] == ["Schott", "none"]


@pytest.mark.parametrize("name", ["none", "None"])
def test_a_measure_cannot_have_the_name_of_no_measure(name):
    measures = layer(measure=[name], kind=["seal"], height_cm=[60], cost=[6000])
    with pytest.raises(Exception, match="stands for no measure"):
        protect(measures)


@pytest.mark.parametrize(
    ("name", "by_year"),
    [
        ("repairs_1904.xlsx", {1984: [0, 0, 0], 1985: [1, 0, 0], 2020: [2, 0, 1], 2021: [2, 1, 1]}),
        ("dates.csv", {1999: [0, 1, 0], 2020: [1, 1, 0], 2021: [2, 1, 0]}),
    ],
)
def test_repairs_count_from_the_year_that_the_file_shows(given, name, by_year):
    courses = [line((0, 100 * n), (50, 100 * n)) for n in range(3)]
    mains = layer(courses, asset_id=["W1", "W2", "W3"], Baujahr=[1950] * 3, material=["GG"] * 3)
    repairs = given(name)
    for year, counts in by_year.items():
        assert run("sections", INPUT=mains, REPAIRS=repairs, YEAR=year)["n_any"] == counts


def test_of_two_sheets_that_fit_the_user_chooses():
    path = FILES / "conn_two_years.xlsx"
    message = error_of("supply", INPUT=layer(Stationsnummer=[101, 102]), CONNECTIONS=path)
    assert "“2019”, “2025”" in message
    assert supply(f"{path}|layername=2025")["residents"] == [5, 5]
    assert supply(f"{path}|layername=2019")["residents"] == [2, 4]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("sheets_cover.xlsx", "“Stationen” was read, and not “Deckblatt”"),
        ("units_row.xlsx", "units: 1 (row 2)"),
        ("total_named.xlsx", "holds totals, and was left out: row 6"),
        ("total_footnote.xlsx", "footnotes: 1 (row 8)"),
    ],
)
def test_lists_of_stations(given, name, said):
    result = run("criticality", INPUT=given(name))
    assert result["crit"] == run("criticality", INPUT=layer(**CLEAN_STATIONS))["crit"]
    assert said in result.infos + result.warnings
    assert (" totals, and " in result.warnings) == name.startswith("total")


def test_a_geopackage_of_two_point_layers(tmp_path):
    path = shutil.copy(FILES / "two_layers.gpkg", tmp_path)
    depth = [
        raster(tmp_path / "d.tif", [[0.5] * 10], transform=(540_000, 10, 0, 5_415_015, 0, -10))
    ]
    assert "“cabinets”, “stations”" in error_of("exposure", INPUT=path, DEPTH=depth)
    chosen = f"{path}|layername=stations"
    result = run("exposure", INPUT=chosen, DEPTH=depth, REPORT=tmp_path / "r.html")
    assert result["depth_1"] == [0.5] * 4
    assert "layer “stations”" in result.report


def test_a_remark_in_a_column_without_a_heading(given):
    result = run("health", INPUT=given("remark_in_unnamed_column.csv"))
    clean = layer(
        condition=["gut", "schlecht", "gut"],
        ageing=["neu", "alt", "neu"],
        material=["Beton", "Blech", "Beton"],
    )
    assert result["name"] == ["Nord", "Sued", "Ost"]
    assert result["health"] == run("health", INPUT=clean)["health"]


def test_among_grades_from_1_to_6_a_1_is_not_the_worst_condition(given):
    result = run("health", INPUT=given("grades.xlsx"))
    assert result["health"] == [None] * 6
    assert "“Zustand” seems to have another scale" in result.warnings


def test_among_thresholds_in_centimetres_an_8_is_not_metres(tmp_path):
    stations = layer([point(5, 5)] * 5, threshold=[30, 25, 8, 5, 15])
    result = run("exposure", INPUT=stations, DEPTH=[raster(tmp_path / "d.tif", [0.5])])
    assert result["hw_used"] == [0.3] * 5
    assert "“threshold” seems to have another scale or unit" in result.warnings


def test_the_same_station_twice():
    places = [point(0, 0), point(0, 0), point(50, 0), point(900, 0)]
    stations = layer(places, station_id=["A", "A", "B", "B"], expo_1=[1.0] * 4)
    result = run("annualloss", INPUT=stations, RETURN_PERIODS="10", COST=50_000)
    assert "the same station more than once, by “station_id”: “A” (2×)." in result.warnings


def test_return_periods_with_a_point_for_thousands():
    stations = layer(expo_1=[0.0], expo_2=[0.0], expo_3=[1.0])
    result = run("annualloss", INPUT=stations, RETURN_PERIODS="30;100;1.000")
    # Half of the way from 1/100 to 1/1000, and all that is rarer.
    assert result.outputs["FAILURES"] == approx(0.009 / 2 + 0.001)


def test_euros_without_cents():
    measures = layer(measure=["Schott"], kind=["seal"], height_cm=[60], cost=["6.000,- €"])
    assert protect(measures).outputs["TOTAL_COST"] == 12_000


def test_a_model_file_with_its_suffix_in_capitals(tmp_path):
    data = default_data()
    data["supply"]["kwh_per_resident"] = 850
    (path := tmp_path / "model.JSON").write_text(json.dumps(data))
    assert supply(FILES / "conn.xlsx", MODEL=path)["residents"] == [10, 10]


@pytest.mark.parametrize("answers", [["ja", "nein"], ["x", None], [True, False], ["Ja", "-"]])
def test_facilities_as_yes_or_no(answers):
    counted = run("criticality", INPUT=layer(Infrastruktur=[1, 0]))["crit"]
    assert run("criticality", INPUT=layer(Infrastruktur=answers))["crit"] == counted == [0.5, 0]
