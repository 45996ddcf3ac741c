"""What the documents say, on the stations of small_study.py."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from small_study import (
    DEPTHS_M,
    FARM,
    MILL,
    RING_10,
    evaluated,
    plain,
    small_study,
    with_classes,
    with_grid,
    with_plan,
)

from gridrisk.core.maps.depth_classes import ClassDepth
from gridrisk.core.planning.other_water import benefit_in_other_water
from gridrisk.core.progress import SILENT
from gridrisk.core.risk import exposure_index
from gridrisk.core.study.documents import sheets
from gridrisk.core.study.documents.blocks import TextTable
from gridrisk.core.study.documents.certainty import certainty_blocks
from gridrisk.core.study.documents.decision import decision
from gridrisk.core.study.documents.digest import Digest
from gridrisk.core.study.documents.floods import danger, flood_blocks
from gridrisk.core.study.documents.open_questions import open_questions
from gridrisk.core.study.documents.rounding import to_step, to_three_digits
from gridrisk.core.study.documents.survey_list import survey_list
from gridrisk.core.study.documents.workbook import workbook
from gridrisk.core.study.plan_overview import plan_benefit_eur
from gridrisk.core.study.study import MapSources, StudyScenario
from support import raster


def certainty_rows(study):
    blocks = certainty_blocks(Digest(evaluated(study)), SILENT)
    (table,) = (own for own in blocks if isinstance(own, TextTable))
    return [[plain(cell) for cell in row[1:]] for row in table.rows], blocks[-1]


@pytest.mark.parametrize("seed", range(40))
def test_rounded_rows_stay_near_and_add_up(seed):
    rng = np.random.default_rng(seed)
    values = 10 ** rng.uniform(0, 7, rng.integers(1, 15)) * rng.choice([1, 1, 1, -0.01])
    whole = to_step(values)
    assert whole.sum() == round(values.sum()) and np.abs(whole - values).max() < 1
    found = to_three_digits(values, values.sum())
    assert found.rows.sum() + found.rest == found.total == approx(values.sum(), rel=0.005, abs=0.5)
    assert found.rows == approx(values, rel=0.5, abs=1)


def test_an_unknown_row_stays_unknown():
    assert to_step(np.array([1.6, np.nan, 1.6])) == approx([2, np.nan, 1], nan_ok=True)


def test_other_water_changes_the_failures_and_what_the_same_measures_save(tmp_path):
    """The one measure is a wall of 120 cm at the farm, which 130 cm of water pass."""
    rows, verdict = certainty_rows(with_plan(small_study(tmp_path), 20_000))
    saved_eur = 20 * 0.055 * 200_000 * exposure_index([0.7, 1], threshold_m=0.3)
    expected = [f"{float(f'{own:.3g}'):,.0f} €".replace(",", " ") for own in saved_eur]
    assert rows == [["1", "1", "1"], ["3", "3", "3"], [*expected, "0 €"]]
    assert "the plan does not pay" in verdict


def test_classes_vary_between_their_limits(tmp_path):
    rows, _ = certainty_rows(with_classes(small_study(tmp_path), tmp_path))
    assert rows == [["1", "4", "4"]]


def test_in_a_grid_other_water_gives_what_a_study_of_that_water_gives(tmp_path):
    study = with_grid(small_study(tmp_path, load_kw=[400] * 6), tmp_path)
    study = replace(study, costs=replace(study.costs, outage_h=48, voll_eur_mwh=5000))
    study = with_plan(study, 0)
    study = replace(study, plan=replace(study.plan, forced={"S5": "plinth", "S1": "wall"}))
    results = evaluated(study)
    shallower_m = 0.6 * Digest(results).depth_m
    found = benefit_in_other_water(results.prepared, results.plan, shallower_m)
    for years, depths_m in DEPTHS_M.items():
        raster(tmp_path / f"{years}.tif", 0.6 * np.array(depths_m), 100.0)
    assert found == approx(plan_benefit_eur(evaluated(study).plan), rel=0.01)
    assert found != approx(plan_benefit_eur(results.plan), rel=0.05)


@pytest.mark.parametrize(
    ("budget_eur", "columns", "said"),
    [
        (None, {}, "lacks a budget"),
        (None, {"repair_eur": None}, "lacks the cost of a failure"),
        (5000, {}, "budget of 5 000 € is too small"),
        (1e6, {"repair_eur": [1000] * 6}, "no measure avoids more loss than it costs"),
        (20_000, {}, "We ask for 20 000 € to protect one station"),
    ],
)
def test_the_decision_says_why_nothing_is_asked_for(tmp_path, budget_eur, columns, said):
    study = small_study(tmp_path, **columns)
    digest = Digest(evaluated(study if budget_eur is None else with_plan(study, budget_eur)))
    assert said in plain(decision(digest, survey_list(digest)))


def test_beyond_the_limit_of_sheets_the_plan_goes_first_and_the_limit_is_said(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(sheets, "MOST_SHEETS", 2)
    digest = Digest(evaluated(with_plan(small_study(tmp_path), 20_000)))
    found = sheets.station_sheets(digest, survey_list(digest), SILENT)
    assert [own.row for own in found.sheets] == [RING_10, FARM]
    assert "sheets for 2 of the 4 stations" in found.limit


def test_a_sheets_bars_and_its_threshold_share_one_scale(tmp_path):
    digest = Digest(evaluated(small_study(tmp_path)))
    found = sheets.station_sheets(digest, survey_list(digest), SILENT)
    (mill,) = (own for own in found.sheets if own.row == MILL)
    assert [own.bar / mill.threshold_at for own in mill.floods] == approx([0, 4.1])
    assert [(plain(own.water), own.outcome) for own in mill.floods] == [
        ("dry", "holds"),
        ("41 cm", "fails"),
    ]


def decided(study):
    digest = Digest(evaluated(study))
    return plain(decision(digest, survey_list(digest)))


def by_lower_limits(study):
    (own,) = study.scenarios
    maps = replace(own.maps, class_depth=ClassDepth.LOWER)
    return replace(study, scenarios=(replace(own, maps=maps),))


def test_no_measure_is_said_not_to_pay_where_that_is_not_known(tmp_path):
    study = with_plan(small_study(tmp_path), 1e5)
    excluded = replace(study.plan, excluded=dict.fromkeys(["S1", "S2", "S3", "S5"], ()))
    assert "are excluded" in decided(replace(study, plan=excluded))
    said = decided(by_lower_limits(with_classes(study, tmp_path)))
    assert "no measure is known to pay" in said and "only classes of depth" in said
    small_study(tmp_path, repair_eur=[None, None, 1e4, 1e4, None, 1e4])
    assert "losses are unknown" in decided(study)


def test_the_benefit_of_a_measure_off_the_map_is_unknown_and_not_zero(tmp_path):
    study = with_plan(small_study(tmp_path), 9000)
    study = replace(study, plan=replace(study.plan, forced={"S6": "plinth"}))
    assert "The loss that this avoids is unknown." in decided(study)
    digest = Digest(evaluated(study))
    (plan,) = (own for own in workbook(digest, survey_list(digest), {}) if own.name == "Plan")
    (total,) = plan.parts[0].closing
    assert total["Cost (€)"] == 9000
    assert np.isnan([total["Loss avoided (€)"], total["Gain beyond the cost (€)"]]).all()


def test_a_sheet_has_its_stations_worst_flood_among_many(tmp_path):
    depths_m = [[0.9 * (n == 3), 0.05, 0, 0, 0] for n in range(6)]
    scenarios = [
        StudyScenario(f"F{n}", MapSources(raster(tmp_path / f"f{n}.tif", own, 100.0)))
        for n, own in enumerate(depths_m)
    ]
    digest = Digest(evaluated(replace(small_study(tmp_path), scenarios=tuple(scenarios))))
    found = sheets.station_sheets(digest, survey_list(digest), SILENT)
    (mill,) = (own for own in found.sheets if own.row == MILL)
    assert [own.flood for own in mill.floods if own.outcome == "fails"] == ["F3"]
    assert "5 of the 6 floods" in found.limit


def test_open_classes_are_counted_once_and_never_as_safe(tmp_path):
    study = with_classes(with_plan(small_study(tmp_path), 0), tmp_path)
    digest = Digest(evaluated(study))
    (table,) = (own for own in flood_blocks(digest) if isinstance(own, TextTable))
    counts = dict(zip([own.heading for own in table.columns], table.rows[0]))
    assert [counts[own] for own in ("Surely failing", "Left open", "Unknown")] == ["1", "3", "1"]

    dry = StudyScenario("Other", MapSources(raster(tmp_path / "0.tif", [0] * 5, 100.0)), 200)
    raster(study.scenarios[0].maps.depth, [1, 0, 0, 0, 0], 100.0, dtype="u1", nodata=0)
    study = by_lower_limits(study)
    digest = Digest(evaluated(replace(study, scenarios=(*study.scenarios, dry))))
    assert "leaves it open whether it fails in the 100-year flood" in danger(digest)
    (mill,) = sheets.station_sheets(digest, survey_list(digest), SILENT).sheets
    assert "the station may fail" in mill.measure


def test_stations_without_supply_are_an_open_question(tmp_path):
    study = with_grid(small_study(tmp_path), tmp_path)
    lines = json.loads(Path(study.grid.lines.source).read_text())
    del lines["features"][1]
    Path(study.grid.lines.source).write_text(json.dumps(lines))
    digest = Digest(evaluated(study))
    assert any("keep their supply" in own for own in open_questions(digest, survey_list(digest)))
