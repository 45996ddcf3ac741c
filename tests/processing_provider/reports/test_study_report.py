"""What a study's report holds, for the six stations of `small_study`."""

import re
from dataclasses import replace

import pytest
from report_parts import drawings, finding, headings, part_under, table_under, text_of, water_on
from small_study import evaluated, plain, small_study, with_grid, with_plan

from gridrisk.core.grid.settings import Damage, LimitMode
from gridrisk.core.maps.units import LengthUnit
from gridrisk.core.planning.settings import LossSettings
from gridrisk.core.risk.settings import FloodSettings
from gridrisk.core.study.study import TableSource
from gridrisk.core.study.study_file import load_study, save_study
from gridrisk.core.tables.choices import Missing
from gridrisk.processing_provider.outputs.reports.study import inputs
from support import run

ONLY_THE_REPORT = [3]


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    study = with_plan(with_grid(small_study(folder), folder), 20_000)
    save_study(replace(study, name="Tal", operator="Netz <GmbH>"), folder / "s.json")
    return run("study", STUDY=folder / "s.json", OUTPUT=folder, DOCUMENTS=ONLY_THE_REPORT).report


def test_it_begins_with_a_short_finding_and_the_decision(report):
    assert text_of(re.search("<h1>(.*?)</h1>", report)[1]).startswith("Tal Netz <GmbH> · As of 2")
    assert finding(report).startswith(
        "One station fails even in the most frequent flood. In the 100-year flood, three stations "
        "fail."
    )
    assert finding(report).count(". ") < 5
    assert re.search(r"We ask for [\d ]+ € to protect", text_of(report.partition("<section>")[0]))
    assert headings(report)[:5] == [
        "What happens in each flood",
        "Protection plan",
        "Priority list",
        "Maps",
        "What is not known",
    ]


def test_the_list_marks_who_is_cut_off(report):
    """Hof is nearest to the source, so its failure cuts off Ring 2 and Berg."""
    assert table_under(report, "Priority list")[4][1:5] == ["Ring 2", "50 cm", "dry", "◆ 20 cm"]
    assert "One station stays dry. One dry station is cut off" in part_under(
        report, "Priority list"
    )


def test_its_maps_have_water(report):
    assert [len(water_on(own)) for own in drawings(part_under(report, "Maps"))] == [1, 2]


def test_the_inputs_are_in_words(tmp_path):
    study = with_plan(with_grid(small_study(tmp_path), tmp_path), 12_500)
    first, second = study.scenarios
    in_feet = replace(second.maps, unit=LengthUnit.FEET, nodata_is_dry=False)
    study = replace(
        study,
        scenarios=(first, replace(second, maps=in_feet)),
        assessment=FloodSettings(buffer_m=1.5, missing=Missing.ASSUME_WORST),
        thresholds_m={"S1": 0.25},
        grid=replace(study.grid, damage=Damage.SWITCHABLE, limit_mode=LimitMode.OFF),
        costs=LossSettings(cost_curve=[(0.3, 20), (1, 100)], last_loss_holds=False),
        plan=replace(study.plan, forced={"S2": "plinth"}, excluded={"S3": ()}),
    )
    used = {label: plain(text) for label, text in inputs(evaluated(study)).items()}
    expected = {
        "Extra buffer (m)": "1.5",
        "Missing values": "Assume the worst",
        "Corrected thresholds": "S1: 25 cm",
        "What a failure does": "A short circuit, but its switches can be used",
        "Limits of voltage and loading": "Do not check",
        "Repair cost by depth": "30 cm: 20 %; 100 cm: 100 %",
        "Rarer floods count with the loss of the rarest one studied": "no",
        "Budget (€)": "12 500",
        "Horizon (years)": "20",
        "Measures": "plinth (raise, 50 cm, all types): 9 000 €\n"
        "wall (seal, 120 cm, all types): 20 000 €",
        "Forced measures": "S2: plinth",
        "Excluded measures": "S3: all measures",
    }
    assert {label: used[label] for label in expected} == expected
    assert used["Scenario “HQ100”"].splitlines()[1:] == [
        "Unit of depths: ft",
        "Cells without data: Count as unknown",
    ]
    assert not [label for label in used if "_" in label or "expo_" in used[label]]


def test_every_setting_of_the_sample_study_has_words(town):

    study = replace(load_study(town["STUDY"]), connections=TableSource(town["CONNECTIONS"]))
    used = inputs(evaluated(replace(study, plan=None)))
    assert used["Greatest distance to a station (m)"] == "500"
    assert used["Limits of voltage and loading"] == "Switch only within the limits"
