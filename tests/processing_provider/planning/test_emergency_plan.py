"""The study's order of repair and its emergency plan, read back."""

import re
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from read_documents import CODE_NAME, misplaced_words, pdf_pages, pdf_texts
from small_study import STATIONS, evaluated, small_study, with_classes, with_grid

from gridrisk.core.grid import RecoverySettings
from gridrisk.core.study.study import MapSources, StudyRecovery, StudyScenario
from gridrisk.core.study.study_file import load_study, save_study
from support import raster, run

EMERGENCY = 4
CREWS = RecoverySettings(repair_h=5, access_h=2, generators_kva=[100])


def with_crews(folder, settings=CREWS, **columns):
    """One feeder: Fern, Hof, Berg, Ring 2, Ring 10, Mühle. Fern is moved on to the map."""
    columns = {"customers": [312, 20, 1, 40, 9, 7], "peak_kw": [500, 30, 5, 60, 20, 10], **columns}
    study = with_grid(small_study(folder, **columns), folder)
    raster(folder / "10.tif", [0, 0.9, *[0] * 8], 100.0)
    raster(folder / "100.tif", [0.41, 2, 0.2, 0, 1, *[0] * 5], 100.0)
    return replace(study, recovery=StudyRecovery(settings))


def printed(study, folder):
    save_study(study, folder / "study.json")
    given = {"STUDY": folder / "study.json", "OUTPUT": folder / "out"}
    result = run("study", **given, DOCUMENTS=[EMERGENCY])
    path = result.outputs["EMERGENCY"]
    assert misplaced_words(path) == []
    assert CODE_NAME.findall(" ".join(pdf_texts(path))) == []
    return result, path


def lines_of(path, flood):
    pages = [page for page in pdf_pages(path) if any(flood in line for line in page[:3])]
    return [line for page in pages for line in page if line]


def rows_after(lines, heading):
    """The cells of the lines that follow, up to the next heading."""
    rest = lines[next(n for n, line in enumerate(lines) if line.endswith(heading)) + 1 :]
    end = next((n for n, line in enumerate(rest) if re.match(r"\d\. ", line)), len(rest))
    return [line.split("  ") for line in rest[:end]]


def test_the_plan_says_what_to_do_in_turn(tmp_path):
    result, path = printed(with_crews(tmp_path), tmp_path)
    rows = result.rows("STATIONS")
    assert [row["order_2"] for row in rows] == [3, 2, None, None, 1, None]
    assert [row["gen_2"] for row in rows] == [None, None, None, 100, None, None]
    assert [row["back_2"] for row in rows] == [17, 12, 7, 0, 7, 0.75]
    lines = lines_of(path, "HQ100")
    watched = [
        own for own in rows_after(lines, "switch off and watch") if own[0] in STATIONS["name"]
    ]
    assert watched == [
        ["Ring 10", "Switch off", "200 cm", "30 cm", "20"],
        ["<b>Hof</b>", "Switch off", "100 cm", "30 cm", "9"],
        ["Mühle", "Switch off", "41 cm", "10 cm", "312"],
        ["Ring 2", "Watch", "20 cm", "50 cm", "1"],
    ]
    steps = [
        " ".join(own) for own in rows_after(lines, "have failed: switch") if own[0][0].isdigit()
    ]
    for step, start in zip(
        steps, ["1 Trips by itself UW", "2 Open Fern", "3 Close UW"], strict=True
    ):
        assert step.startswith(start)
    assert ["Berg", "100", "63", "0", "7", "40"] in rows_after(lines, "Set up the generators")
    repairs = [" ".join(own) for own in rows_after(lines, "in this order") if own[0] == "1"]
    assert repairs == ["1 1 <b>Hof</b> 2 7 9", "1 2 Ring 10 7 12 20", "1 3 Mühle 12 17 312"]
    text = " ".join(pdf_texts(path))
    assert "not checked whether the cables can carry" in text and "One crew works" in text
    assert text.count("Page 1 of") == 2, "each flood has pages of its own"


def test_a_time_series_orders_the_stations_by_the_water_s_arrival(tmp_path):
    study = with_crews(tmp_path, replace(CREWS, crews=3))
    steps = [[0, 0, 0, 0, 0], [0.2, 0, 0, 0, 0], [0.4, 0, 0.2, 0, 0.6], [0, 0.6, 0, 0, 0], [0] * 5]
    one = gdal.Open(raster(tmp_path / "step.tif", [0] * 10, 100.0))
    series = gdal.Translate(str(tmp_path / "series.tif"), one, bandList=[1] * len(steps))
    for band, depths in enumerate(steps, 1):
        series.GetRasterBand(band).WriteArray(np.array([depths + [0] * 5]))
    del series
    maps = MapSources(str(tmp_path / "series.tif"), step_minutes=120)
    _, path = printed(replace(study, scenarios=(StudyScenario("Wave", maps),)), tmp_path)
    lines = lines_of(path, "Wave")
    watched = [
        own for own in rows_after(lines, "switch off and watch") if own[0] in STATIONS["name"]
    ]
    # The thresholds are reached 1, 3 and 5 h into the series, and left after 5.5, 5 and 7 h.
    assert [(own[0], own[2]) for own in watched] == [
        ("Mühle", "0"),
        ("<b>Hof</b>", "2"),
        ("Ring 10", "4"),
        ("Ring 2", "–"),
    ]
    repairs = [" ".join(own) for own in rows_after(lines, "in this order") if own[0].isdigit()]
    assert {own.split(" ", 2)[2] for own in repairs} == {
        "Mühle 4.5 9.5 312",
        "<b>Hof</b> 4 9 9",
        "Ring 10 6 11 20",
    }


def test_without_a_grid_it_says_what_it_lacks_and_what_classes_leave_open(tmp_path, german):
    _, path = printed(with_classes(small_study(tmp_path), tmp_path), tmp_path)
    text = " ".join(pdf_texts(path))
    assert "Eng überwachen" in text and "enthielte der Plan eine Schaltfolge" in text
    assert "reparieren" not in text


def test_the_yearly_loss_can_take_the_durations(tmp_path):
    study = with_crews(tmp_path)
    assert "yr_cust_h" not in evaluated(study).loss.stations
    results = evaluated(replace(study, recovery=StudyRecovery(CREWS, sets_durations=True)))
    exposure = results.exposure.stations["expo_2"][0]
    assert results.loss.stations["yr_cust_h"][0] == approx(0.055 * exposure * 17 * 312)


@pytest.mark.parametrize("number", [1, 2])
def test_the_town_s_study_has_the_order_of_the_single_algorithm(town, flooded_town, number):
    study = load_study(town["STUDY"])
    ours = evaluated(replace(study, plan=None)).recoveries[number - 1]
    wires = {name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")}
    crews = {"CREWS": 2, "REPAIR_HOURS": 8, "ACCESS_HOURS": 6, "GENERATOR_HOURS": 2}
    single = run(
        "recovery",
        STATIONS=run("assess", **flooded_town).layer(),
        FAILED=f"expo_{number} >= 0.5",
        GENERATORS="400; 250",
        LIMITS=1,
        **wires,
        **crews,
    )
    for name in ("order", "generator", "back_h"):
        assert ours.stations[name] == approx(np.array(single[name], dtype=float), nan_ok=True)
