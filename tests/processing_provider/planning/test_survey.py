"""The survey list's way out and back, on the six stations of small_study.py."""

import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from read_documents import records, sheets_of
from small_study import small_study

from gridrisk.core.risk import exposure_index
from gridrisk.core.study.study_file import load_study, save_study
from gridrisk.processing_provider.language import switch_to
from support import error_of, run

UNMEASURED = {"threshold_m": [None, None, None, None, 0.3, None]}


@pytest.fixture
def given(tmp_path):
    save_study(small_study(tmp_path, **UNMEASURED), tmp_path / "study.json")
    return {"STUDY": tmp_path / "study.json", "OUTPUT": tmp_path / "out", "DOCUMENTS": [2]}


def filled_in(path, *heights, sheet="Survey list"):
    book = openpyxl.load_workbook(path)
    for row, height in enumerate(heights, 2):
        book[sheet].cell(row, 4).value = height
    book.save(path)
    return path


def thresholds(result):
    return [row["hw_used"] for row in result.rows("STATIONS")]


def test_it_lists_the_assumed_thresholds_on_which_the_outcome_hangs(given):
    """Between 10 and 90 cm, Mühle and Ring 2 may fail or hold. Ring 10 fails even at 90 cm."""
    listed = records(sheets_of(run("study", **given).outputs["WORKBOOK"])["Survey list"])
    assert [(own["Key"], own["Deepest water (cm)"]) for own in listed] == [
        ("S1", "41"),
        ("S3", "20"),
    ]
    low, high = exposure_index(0.41, threshold_m=[0.1, 0.9])
    at_stake = float(listed[0]["Loss that hangs on it (€ a year)"])
    assert at_stake == approx(0.055 * 50_000 * (low - high), abs=0.5)


def test_a_filled_in_list_changes_just_those_stations_for_good(given):
    workbook = filled_in(run("study", **given).outputs["WORKBOOK"], 55)
    result = run("study", **given, SURVEY=workbook)
    assert thresholds(result) == [0.55, 0.3, 0.3, 0.3, 0.3, 0.3]
    assert load_study(given["STUDY"]).thresholds_m == {"S1": 0.55}
    assert "threshold of one station" in result.infos and "_filled" not in result.warnings
    assert [own["Key"] for own in records(sheets_of(workbook)["Survey list"])] == ["S3"]


def test_a_german_list_is_read_in_english(given, german):
    workbook = run("study", **given).outputs["WORKBOOK"]
    filled_in(workbook, "0,5 m", "12,5", sheet="Aufmaßliste")
    switch_to("en")
    assert thresholds(run("study", **given, SURVEY=workbook))[:3] == [0.5, 0.3, 0.125]


def test_what_is_doubtful_is_left_out_and_named(given, tmp_path):
    save_study(
        replace(load_study(given["STUDY"]), thresholds_m={"s4": 0.7, "S5": 0.8}), given["STUDY"]
    )
    rows = ["S1;0,45", "S1;1", "S2;tief", "S3;40", "s3;60", "S4;0", "S5;", "S9;20", ";30", "S6;-5"]
    (tmp_path / "list.csv").write_text("\n".join(["Kennung;Gemessene Schwelle (cm)", *rows]))
    result = run("study", **given, SURVEY=tmp_path / "list.csv")
    assert thresholds(result) == [0.3, 0.3, 0.3, 0.01, 0.8, 0.3]
    for named in ("“S1”: “0", "“S2”: “tief”", "“S6”", "none was applied: “s3”", "“S9”", "“row "):
        assert named in result.warnings


def test_another_table_is_refused_and_the_study_unchanged(given, tmp_path):
    before = given["STUDY"].read_bytes()
    (tmp_path / "list.csv").write_text("Key,Height\nS1,40")
    error = error_of("study", **given, SURVEY=tmp_path / "list.csv")
    assert "no column “Measured threshold (cm)”" in error and given["STUDY"].read_bytes() == before


def test_a_new_run_keeps_the_entries_that_were_not_read_back(given):
    workbook = Path(filled_in(run("study", **given).outputs["WORKBOOK"], 55))
    entered = workbook.read_bytes()
    assert "results_filled.xlsx" in run("study", **given).warnings
    assert workbook.with_stem("results_filled").read_bytes() == entered
    assert "results_filled" not in run("study", **given).warnings


def test_stations_without_a_key_go_by_their_places_in_any_order(given, tmp_path):
    study = small_study(tmp_path, **UNMEASURED, station_id=None, name=None)
    workbook = filled_in(run("study", **given).outputs["WORKBOOK"], 55)
    data = json.loads((path := Path(study.stations.source)).read_text())
    path.write_text(json.dumps({**data, "features": data["features"][::-1]}))
    assert thresholds(run("study", **given, SURVEY=workbook)) == [0.3] * 5 + [0.55]


def test_a_workbook_that_was_rearranged_is_kept_but_not_one_with_an_empty_list(given, tmp_path):
    workbook = Path(filled_in(run("study", **given).outputs["WORKBOOK"], 55))
    book = openpyxl.load_workbook(workbook)
    book["Survey list"].title = "Aufmaß Mai"
    book.save(workbook)
    small_study(tmp_path)
    assert "results_filled.xlsx" in run("study", **given).warnings
    assert "results_filled" not in run("study", **given).warnings
