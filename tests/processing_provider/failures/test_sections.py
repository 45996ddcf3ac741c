"""`sections` and `corrosion`, and the whole chain on the sample."""

import re
from datetime import date

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QDate, QDateTime

from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.column import Column
from gridrisk.core.tables.years import read_years
from grids import line
from support import box, error_of, layer, point, run


def mains():
    courses = [line((0, 0), (400, 0), (400, 350)), line((0, 100), (300, 100)), None]
    return layer(
        courses,
        title="mains",
        pipe_id=["007", "8", "9"],
        Baujahr=["1960", "01.03.1990", None],
        Werkstoff=["GG", "Stahl", "PE"],
    )


def test_lines_are_split_and_repairs_assigned_or_rejected(tmp_path):
    records = [
        (point(10, 3), None, "Korrosionsloch", "2001"),
        (point(20, -9), None, "rund-riss", "1960"),
        (point(430, 300), "7", "???x", None),
        (None, "8", "Verbindung undicht", "2005-06-01"),
        (None, "7", "hole", "2005"),
        (None, "77", "hole", "2005"),
        (point(100, 50), None, "hole", "2005"),
        (point(100, 101), None, "hole", "12.12.1989"),
        (point(100, 101), None, "hole", "2012"),
        (point(100, 101), None, "Schieber", "2000"),
        (point(100, 101), None, "Längsriss", "2000"),
        (point(300, 0), None, "Bagger", "2000"),
    ]
    places, *columns = map(list, zip(*records))
    repairs = layer(places, **dict(zip(("pipe_id", "Schadensart", "Datum"), columns)))
    result = run(
        "sections",
        INPUT=mains(),
        REPAIRS=repairs,
        YEAR=2011,
        MODES="dig = Bagger",
        PROBLEMS="memory:",
        OUTPUT=tmp_path / "s.gpkg",
    )
    assert result["length_m"] == [*[approx(250)] * 3, approx(300), None]
    assert (result["pipe_id"], result["age"]) == (
        ["007", "007", "007", "8", "9"],
        [51, 51, 51, 21, None],
    )
    assert result["n_any"] == [2, 1, 1, 2, 0]
    assert [result[f"n_{mode}"][:4] for mode in ("hole", "crack", "joint", "dig")] == [
        [1, 0, 0, 0],
        [1, 0, 0, 0],
        [0, 0, 0, 1],
        [0, 1, 0, 0],
    ]
    assert [row["problem"] for row in result.rows("PROBLEMS")] == [
        "ambiguous",
        "unknown_key",
        "too_far",
        "before_laying",
        "too_late",
        "excluded",
        "implausible",
    ]
    assert "Three repairs belong to no section" in result.warnings


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:4326", "EPSG:3857"])
def test_factors_from_other_layers_in_any_crs(crs):
    moved = run(
        "native:reprojectlayer",
        INPUT=layer([line((0, 0), (580, 0)), line((0, 100), (100, 100))]),
        TARGET_CRS=QgsCoordinateReferenceSystem(crs),
    )
    soil = layer(
        [box(-9, -9, 100, 9), box(100, -9, 700, 9)], Boden=["stark", "schwach"], grade=[5, 2]
    )
    result = run(
        "sections",
        INPUT=moved.layer(),
        FACTOR_1=layer([point(50, 1.4), point(400, 1.6)], title="Bäume 2026"),
        FACTOR_1_DISTANCE=1.5,
        FACTOR_2=soil,
        FACTOR_2_RULE=1,
        FACTOR_2_FIELD="Boden",
        FACTOR_2_ORDER="schwach; stark",
        FACTOR_3=soil,
        FACTOR_3_RULE=1,
        FACTOR_3_FIELD="grade",
        FACTOR_4=soil,
        FACTOR_4_RULE=2,
        FACTOR_4_FIELD="grade",
        FACTOR_4_NAME="most",
    )
    assert result["length_m"] == approx([290, 290, 100], rel=1e-3)
    assert result["baeume_202"] == [1, 0, 0]
    assert (result["boden"], result["grade"], result["most"]) == (
        ["stark", "schwach", None],
        [5, 2, None],
        [5, 2, 0],
    )


def test_points_stay_whole_and_a_table_needs_ids():
    stations = layer([point(0, 0), point(50, 0)], station_id=["a", "b"])
    result = run("sections", INPUT=stations, REPAIRS=layer(station_id=["B", "b"]))
    assert result["n_any"] == [0, 2]
    assert "length_m" not in result.rows()[0]
    assert "choose the id fields" in error_of("sections", INPUT=stations, REPAIRS=layer(x=[1]))


def test_an_empty_layer_of_repairs_is_not_a_clean_record():
    repairs = layer(asset_id=["a"])
    repairs.dataProvider().truncate()
    result = run("sections", INPUT=layer([line((0, 0), (9, 0))]), REPAIRS=repairs)
    assert "has no features" in result.warnings
    assert "n_any" not in result.rows()[0]


def test_splitting_again_does_not_multiply_the_repairs():
    repairs = layer([point(10, 3)], Schadensart=["Loch"])
    whole = layer([line((0, 0), (200, 0))], n_houses=[4])
    first = run("sections", INPUT=whole, REPAIRS=repairs)
    assert run("sections", INPUT=first.layer())["n_any"] == [1]
    split = run("sections", INPUT=first.layer(), MAX_LENGTH=100)
    assert [name for name in split.rows()[0] if name.startswith("n_")] == ["n_houses"]
    assert "Give the repairs again" in split.warnings
    again = run("sections", INPUT=first.layer(), MAX_LENGTH=100, REPAIRS=repairs)
    assert (again["n_any"], again.warnings.count("Give the repairs")) == ([1, 0], 0)


def test_a_spreadsheets_empty_date_is_no_year():
    written = ["30.12.1899", "1899-12-30 00:00", QDate(1899, 12, 30), date(1899, 12, 30), "1899"]
    years = read_years(Column("", written), 5, Remarks())
    assert (years == years).tolist() == [False] * 4 + [True]


def test_years_as_people_write_them():
    written = [
        1987,
        1987.0,
        "1.987",
        "1,987",
        "1\u00a0987",
        "ca. 1987",
        "19870304",
        "4.3.1987",
        31840,
        date(1987, 3, 4),
        QDate(1987, 3, 4),
        QDateTime(QDate(1987, 3, 4)),
    ]
    assert read_years(Column("", written), 12, Remarks()).tolist() == [1987] * 12
    years = read_years(Column("", ["4.3.87", "1960/1990", 0, QDate()]), 4, remarks := Remarks())
    assert years[0] == 1987
    assert "years of two digits" in remarks.warnings[0]
    assert (years[1:] != years[1:]).all()
    assert list(remarks.notes) == [1]


def pipes():
    return layer(
        material=["GG", "Grauguss", "PE 100", "Bambus", "St"],
        year_laid=[1961, 2001, 1961, 1961, 1961],
        soil=["3", "stark aggressiv", "5", "5", None],
        Wanddicke=["6", "1 cm", "6", "6", "6"],
        n_hole=[1, 1, 0, 0, 0],
    )


def test_corrosion_by_rajani():
    result = run("corrosion", INPUT=pipes(), YEAR=2011, FAILURES_FIELD="n_hole")
    assert result["pit_mm"] == [
        approx(6.3833, abs=1e-4),
        approx(8.3832, abs=1e-4),
        None,
        None,
        None,
    ]
    assert (result["perforated"][:3], result["hole_year"][:2]) == (
        [1, 0, None],
        [1961 + 34, 2001 + 19],
    )
    assert result["loss_pct"][:2] == approx([100, 83.832], abs=1e-3)
    assert (result.outputs["HIT_RATE"], result.outputs["FALSE_ALARM_RATE"]) == (0.5, None)
    assert "predicted poorly" in result.warnings
    assert "“Bambus” (1×)" in result.warnings
    assert run("corrosion", INPUT=pipes(), YEAR=2011, FERROUS="bambus")["pit_mm"][3] == approx(
        11.048, abs=1e-4
    )


def test_the_other_models_need_the_users_constants():
    common = {"INPUT": pipes(), "YEAR": 2011}
    assert run("corrosion", **common, PIT_MODEL=1, RATE=0.1)["pit_mm"][::4] == approx([5, 5])
    rossum = run("corrosion", **common, PIT_MODEL=2, ROSSUM_CONSTANT=3, RESISTIVITY=40)
    assert rossum["pit_mm"][:2] == approx([3 * (4 * 50 / 40) ** 0.42, 3 * (8 * 10 / 40) ** 0.69])
    assert "needs “Linear: rate" in error_of("corrosion", **common, PIT_MODEL=1)
    undated = {**common, "INPUT": layer(year_laid=["alt"], soil=[3])}
    assert "“year_laid” of" in error_of("corrosion", **undated)
    assert "needs “Rossum: constant" in error_of("corrosion", **common, PIT_MODEL=2, RESISTIVITY=40)


def test_the_chain_on_the_sample_finds_its_model(town, tmp_path):
    soil = {"FACTOR_1": town["SOIL"], "FACTOR_1_RULE": 1, "FACTOR_1_FIELD": "soil"}
    prepared = run(
        "sections",
        INPUT=town["MAINS"],
        REPAIRS=town["REPAIRS"],
        YEAR=2025,
        **soil,
        PROBLEMS="memory:",
    )
    assert [row["problem"] for row in prepared.rows("PROBLEMS")] == ["too_far", "excluded"]
    factors = {"NUMERIC_FIELDS": ["age", "dn"], "CATEGORY_FIELDS": ["material", "soil"]}
    fitted = run(
        "fitfailures",
        INPUT=prepared.layer(),
        FAILURES_FIELD="n_any",
        **factors,
        FITTED_MODEL=tmp_path / "m.json",
    )
    # The material follows from the year laid, so the age may stand in for it.
    assert re.search(r"Failures go with: age, (material, )?soil\.", fitted.infos)
    later = run(
        "predictfailures",
        INPUT=prepared.layer(),
        FITTED_MODEL=tmp_path / "m.json",
        YEARS_AHEAD=10,
        BUDGET_KM=2,
    )
    assert sum(later["inspect"]) == 40
    assert min(later["delta"]) > 0


@pytest.mark.parametrize("name", ["sec_id", "Note", "trees"])
def test_a_factor_cannot_take_the_name_of_another_result(name):
    trees = layer([point(0, 0)], title="trees")
    error = error_of("sections", INPUT=mains(), FACTOR_1=trees, FACTOR_2=trees, FACTOR_2_NAME=name)
    assert f"Two results would be named “{name.lower()}”" in error


def test_the_built_in_soil_constants_do_not_depend_on_the_decimal_mark():
    result = run("corrosion", INPUT=pipes(), YEAR=2011, DECIMAL_MARK=1)
    assert result["pit_mm"][:2] == approx([6.3833, 8.3832], abs=1e-4)
