"""The real QGIS desktop: from an empty project and The Hague's files to a list, and back again.

The depths are those of an exact intersection of the footprints with the raster's cells.
"""

import json
import shutil
from collections import Counter

import pytest
from qgis_profile import Profile
from real_desktop import run_desktop

DEPTHS_M = [0.08075, 0.27300, 0.31008, 0.42355, 0.61760, 0.77009, 0.98088]


@pytest.fixture(scope="module")
def days(tmp_path_factory, plugin_zip, shared):
    """What study_script.py saw at first, and after a restart from the moved folder."""
    profile = Profile(tmp_path_factory.mktemp("desktop"))
    profile.install(plugin_zip)
    folder = tmp_path_factory.mktemp("Studien") / "Den Haag"
    folder.mkdir()
    hague = shared / "hague"
    for path in (*hague.glob("msls_stations_clipped.*"), hague / "GHG_timesteps_test2.tif"):
        shutil.copy(path, folder)
    first = run_desktop(profile, "study_script.py", GRIDRISK_FOLDER=str(folder))
    moved = folder.rename(folder.with_name("Für Jörg"))
    project = "--project", moved / "Haag.qgz"
    return first, run_desktop(profile, "study_script.py", *project, GRIDRISK_FOLDER=str(moved))


def test_three_actions_lead_to_a_ranked_list(days):
    first = days[0]["first list"]
    assert first["actions"] == ["click", "drop", "click"]
    assert first["shows list"] and len(first["list"]) == 1258
    assert [row[-1].split()[0] for row in first["list"][:7]] == [
        "98",
        "77",
        "62",
        "42",
        "31",
        "27",
        "8",
    ]
    states = Counter(state for state, _, _ in first["stations"])
    assert (states["wet"], states["outside"]) == (7, 1053)
    wet = sorted(depth for state, depth, _ in first["stations"] if state == "wet")
    assert wet == pytest.approx(DEPTHS_M, abs=1e-4)


def test_the_map_is_described_before_the_run(days):
    assert "205 von 1\u202f258 Stationen liegen im Kartengebiet." in days[0]["understood"]
    assert "Sieben stehen im Wasser, bis 0,98 m tief." in days[0]["understood"]


def test_after_a_restart_from_a_moved_folder_all_is_as_it_was(days):
    saved, reopened = days[0]["saved"], days[1]["reopened"]
    assert {threshold for _, _, threshold in saved["stations"]} == {0.5}
    assert days[1]["threshold in the editor"] == 0.5
    assert (saved["folders"], reopened["folders"]) == (["Den Haag"], ["Für Jörg"])
    assert reopened == {**saved, "folders": ["Für Jörg"]}
    assert reopened["status"] == "Die Ergebnisse sind aktuell."


def test_nothing_that_is_taken_away_in_mid_run_does_harm(tmp_path, plugin_zip, shared):
    """`run_desktop` also holds that QGIS ends without a crash."""
    profile = Profile(tmp_path)
    profile.install(plugin_zip)
    study = {
        "format_version": 1,
        "stations": str(shared / "hague" / "msls_stations_clipped.shp"),
        "scenarios": [
            {"name": "Regen", "depth": str(shared / "hague" / "GHG_timesteps_test2.tif")}
        ],
    }
    (path := tmp_path / "study.json").write_text(json.dumps(study))
    seen = run_desktop(profile, "mid_run_script.py", GRIDRISK_STUDY=str(path))
    assert seen["layers removed"] == ["", False, ["Stationen", "Wassertiefe: Regen"]]
    assert (seen["project closed"], seen["unloaded"]) == ([True, []], [])
