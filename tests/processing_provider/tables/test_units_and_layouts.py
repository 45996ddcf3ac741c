"""More ways to state a unit and to lay out a sheet than the property test combines."""

import pytest
from pytest import approx
from sheets import Hidden, Merged, Shown, as_text, in_project, selected, write

from grids import line
from support import UTM, X0, Y0, error_of, layer, point, raster, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

HEADER = ["ONS", "Art", "Verbrauch"]
KWH = [[101, "privat", 3400], [101, "privat", 5100], [102, "privat", 6800], [102, "privat", 1700]]
MWH = [[key, kind, kwh / 1000] for key, kind, kwh in KWH]
workbooks = pytest.mark.parametrize("suffix", ["xlsx", "ods"])


@pytest.fixture
def supply(tmp_path):
    def of(rows, suffix="xlsx", **more):
        path = write(tmp_path / f"a.{suffix}", rows)
        return run("supply", INPUT=layer(Stationsnummer=[101, 102]), CONNECTIONS=path, **more)

    return of


@pytest.fixture
def durations(tmp_path):
    """The mean repair time of two faults, and the warnings."""

    def of(heading, first, second):
        cables = layer([line((0, 0), (1000, 0))], line_id=["A"], type=["VPE"])
        path = write(tmp_path / "a.xlsx", [["asset_id", heading], ["A", first], ["A", second]])
        given = {"FAULTS": path, "DURATION_FIELD": heading, "LINES": cables}
        result = run("faultlog", **given, YEARS=3, RATES="memory:")
        row = next(row for row in result.rows("RATES") if row["subtype"] == "xlpe")
        return row["repair_h"], result.warnings

    return of


@pytest.mark.parametrize(
    "heading",
    [
        "VerbrauchMWh",
        "VerbrauchInMWh",
        "MWh_Verbrauch",
        "verbr_mwh_a",
        "Jahresverbrauch (MWh) 2024",
        "Verbrauch (MWh, gerundet)",
        "Verbrauch {MWh}",
        "Verbrauch in MWh¹",
        "Verbrauch in MW h",
        "Verbrauch MWhel",
        "Verbrauch in Megawatt-Stunden",
        "Verbrauch [10³ kWh]",
        "Verbrauch 1000 kWh",
        "Verbrauch kWh x 1000",
        "Verbrauch (kWh, in Tsd.)",
    ],
)
def test_headings(supply, heading):
    assert supply([[*HEADER[:2], heading], *MWH], CONSUMPTION_FIELD=heading)["residents"] == [5, 5]


@pytest.mark.parametrize(
    ("heading", "cost"),
    [
        ("Kosten in Tsd. Euro", 60),
        ("Kosten (Mio. €)", 0.06),
        ("Kosten 1.000 €", 60),
        ("Kosten [T-EUR]", 60),
        ("Kosten (€ '000)", 60),
        ("Kosten in T€ je Station", 60),
        ("Kosten", "60.000 €/Stk"),
        ("Kosten HQ 1000 €", 60_000),
    ],
)
def test_costs(tmp_path, heading, cost):
    path = write(tmp_path / "a.xlsx", [["expo_1", heading], [1, cost]])
    result = run("annualloss", INPUT=path, COST_FIELD=heading, RETURN_PERIODS="10")
    assert result.outputs["REPAIR_EUR"] == approx(6000)


def test_a_field_that_is_nearly_named_right_is_not_passed_over_in_silence():
    stations = layer(expo_1=[1.0], **{"Reparaturkosten 2024": [60_000]})
    result = run("annualloss", INPUT=stations, RETURN_PERIODS="10", COST=1000)
    assert "“Reparaturkosten 2024” was not read" in result.warnings


@pytest.mark.parametrize("unit", ["Einheit: MWh", "MWh (2024)", "MWh_el", "Verbrauch in MWh"])
def test_rows_of_units(supply, unit):
    assert supply([HEADER, [None, None, unit], *MWH])["residents"] == [5, 5]


@pytest.mark.parametrize(
    ("code", "rows"),
    [
        ('0.0" MWh p.a."', MWH),
        ('"MWh" 0.0', MWH),
        (r"0.0 \M\W\h", MWH),
        (r'_-* #,##0.0\ "MWh"_-;\-* #,##0.0\ "MWh"_-', MWH),
        ('#,##0.0," MWh"', KWH),
        ('[>=1000]0.0," MWh";0" kWh"', KWH),
    ],
)
def test_cell_formats(supply, code, rows):
    shown = [[key, kind, Shown(amount, code=code)] for key, kind, amount in rows]
    assert supply([HEADER, *shown])["residents"] == [5, 5]


@pytest.mark.parametrize("code", ["h:mm", "[m]", 'd "Tage" hh:mm', "dd:hh:mm", "d.hh:mm"])
def test_formats_of_durations(durations, code):
    hours, _ = durations("Dauer", Shown(2.5 / 24, code=code), Shown(30 / 24, code=code))
    assert hours == approx(16.25)


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("Dauer Std:Min", "2:30", "30:00"),
        ("Dauer (Std./Min.)", "2:30", "30:00"),
        ("Dauer", "2h30", "1 Tag 6 Std"),
        ("Dauer_s", 9000, 108_000),
        ("DauerMin", 150, 1800),
        ("min. Dauer", 2.5, 30),
    ],
)
def test_durations(durations, heading, first, second):
    assert durations(heading, first, second)[0] == approx(16.25)


def test_a_unit_that_is_not_known_is_named(durations):
    assert "“Werktagen” cannot be converted" in durations("Dauer in Werktagen", 1, 2)[1]


@pytest.mark.parametrize("rule", [[None, "-", "-"], ["-----", "=====", "_____"]])
def test_a_row_of_dashes_is_no_data(supply, rule):
    result = supply([HEADER, rule, *KWH], "ods")
    assert (result["residents"], result.warnings) == ([5, 5], "")


def test_a_label_with_a_full_stop(supply):
    assert supply([HEADER, [101, "Haushalt.", 3400], *KWH[1:]])["residents"] == [5, 5]


@pytest.mark.parametrize("label", ["Stadtwerke Musterstadt", "4 Stationen", "Sa.", None])
def test_a_total_under_any_label(tmp_path, label):
    rows = [["A", 0.2, 355], ["B", 0, 140], ["C", 0.7, 20], ["D", 0.5, 275], [label, None, 790]]
    path = write(tmp_path / "a.xlsx", [["Name", "NKB", "Einwohner"], *rows])
    assert run("criticality", INPUT=path)["Name"] == list("ABCD")


@pytest.mark.parametrize("name", ["Total Tankstelle", "Gesamtschule", "Nord"])
def test_a_station_whose_figure_happens_to_be_a_sum_stays(tmp_path, name):
    rows = [["Name", "Einwohner"], ["A", 100], ["B", 200], [name, 300]]
    assert run("criticality", INPUT=write(tmp_path / "a.xlsx", rows))["Name"] == ["A", "B", name]


@workbooks
def test_a_merged_key_or_label_holds_for_each_of_its_rows(supply, suffix):
    rows = [
        [Merged(101, 2), Merged("privat", 4), 3400],
        [None, None, 5100],
        [Merged(102, 2), None, 6800],
        [None, None, 1700],
    ]
    result = supply([["Liste"], HEADER, *rows], suffix)
    assert (result["residents"], result.warnings) == ([5, 5], "")


@workbooks
def test_a_merged_amount_counts_once(supply, suffix):
    rows = [[101, "privat", Merged(6800, 2)], [101, "privat", None], *KWH[2:]]
    result = supply([HEADER, *rows], suffix)
    assert result["residents"] == [4 + 1, 5]  # A household without a consumption counts as one.
    assert "has merged cells, whose value counts only in their first row, and not in row 3" in (
        result.warnings
    )


@workbooks
def test_hidden_rows_are_read_and_named(supply, suffix):
    result = supply([HEADER, KWH[0], Hidden(KWH[1]), *KWH[2:]], suffix)
    assert result["residents"] == [5, 5]
    assert "was read too: row 3." in result.warnings


@pytest.mark.parametrize("name", ["ME", "UoM", "Verbrauchseinheit", "Verbrauch_Einheit"])
def test_a_field_of_units_anywhere(supply, name):
    assert supply([[name, *HEADER], *(["MWh", *row] for row in MWH)])["residents"] == [5, 5]


def test_a_unit_in_the_alias_of_a_field_also_reaches_the_next_step(tmp_path):
    stations = layer([point(5, 5)], Schwelle=[3])
    stations.setFieldAlias(0, "Schwelle in cm")
    depth = [raster(tmp_path / "d.tif", [0.5])]
    result = run("exposure", INPUT=stations, DEPTH=depth, OUTPUT=tmp_path / "a.gpkg")
    assert result["hw_used"] == [0.03]
    assert run("exposure", INPUT=in_project(tmp_path / "a.gpkg"), DEPTH=depth)["hw_used"] == [0.03]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("title", [[], [["Liste", None, None]]])
def test_a_row_of_units_counts_although_it_is_not_selected(tmp_path, suffix, title):
    path = write(tmp_path / f"a.{suffix}", [*title, HEADER, [None, None, "MWh"], *MWH])
    sheet = in_project(path)
    sheet.selectByExpression(f"\"{sheet.fields()[1].name()}\" = 'privat'")
    result = run("supply", INPUT=layer(Stationsnummer=[101, 102]), CONNECTIONS=selected(sheet))
    assert result["residents"] == [5, 5]


def test_a_row_of_units_counts_although_qgis_drops_it_for_its_coordinates(tmp_path):
    rows = [["x", "y", "Schwelle"], ["m", "m", "cm"], [X0 + 5, Y0 + 5, 3]]
    (path := tmp_path / "a.csv").write_text(as_text(rows, ",", german=False))
    stations = in_project(f"{path.as_uri()}?xField=x&yField=y&crs={UTM}", "delimitedtext")
    result = run("exposure", INPUT=stations, DEPTH=[raster(tmp_path / "d.tif", [0.5])])
    assert result["hw_used"] == [0.03]


@pytest.mark.parametrize(
    ("second", "row"),
    [([[*HEADER[:2], "Verbrauch in MWh"]], 5), ([HEADER, [None, None, "MWh"]], 6)],
)
def test_a_second_table_in_other_units_is_refused(tmp_path, second, row):
    path = write(tmp_path / "a.xlsx", [HEADER, *KWH[:2], [], *second, *MWH[2:]])
    message = error_of("supply", INPUT=layer(Stationsnummer=[101, 102]), CONNECTIONS=path)
    assert f"In row {row} of “a”, a table with other units begins." in message


def test_each_page_may_repeat_the_units(supply):
    head = [HEADER, [None, None, "MWh"]]
    result = supply([*head, *MWH[:2], [], *head, *MWH[2:]])
    assert (result["residents"], result.warnings) == ([5, 5], "")
