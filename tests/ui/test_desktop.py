"""The real QGIS desktop: from a fresh profile to a map, then unload and reload."""

import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from qgis_profile import Profile

from broken_packages import broken_scikit_fuzzy

SETTINGS = """[PythonPlugins]
gridrisk=true
processing=true
[locale]
overrideFlag=true
userLocale=de_DE
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[plugins]
automatically-check-for-updates=false
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def seen(home, plugin_zip):
    """What desktop_script.py saw, in a QGIS whose scikit-fuzzy does not import."""
    profile = Profile(home, {"GRIDRISK_SEEN": str(home / "seen.json")})
    profile.install(plugin_zip)
    broken_scikit_fuzzy(profile.folder / "python")
    (profile.folder / "QGIS").mkdir(exist_ok=True)
    (profile.folder / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    program = shutil.which("qgis.bin") or "qgis"
    script = Path(__file__).with_name("desktop_script.py")
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    options = ["--nologo", "--noversioncheck"]
    result = subprocess.run(
        [*screen, program, *options, "--profiles-path", home, "--code", script],
        env={**profile.environment(), "QT_QPA_PLATFORM": "xcb"},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert result.returncode == 0, result.stderr + result.stdout
    seen = json.loads((home / "seen.json").read_text())
    assert seen["errors"] == []
    return seen


def test_the_button_installs_only_what_is_needed_and_the_tour_goes_on(seen, home):
    assert seen["first message"] == "Fehlende oder defekte Python-Pakete: scikit-fuzzy."
    installed = [path.name for path in home.rglob("gridrisk/py*/**/*.dist-info")]
    assert [name.partition("-")[0] for name in installed] == ["scikit_fuzzy"]
    assert "Überflutungsrisiko" in seen["layers"]


@pytest.mark.parametrize("way", ["tour", "toolbox"])
def test_the_sample_opens_on_the_town(seen, way):
    (view_low, view_high), (town_low, town_high) = np.reshape(seen[way], (2, 2, 2))
    assert (view_low < town_low).all() and (town_high < view_high).all()
    assert ((town_high - town_low) / (view_high - view_low)).max() > 0.7


def test_no_dialog_scrolls_sideways_in_german(seen):
    dialogs = seen["dialogs"]
    assert {"outage", "loadflow", "importgrid", "reliability", "chain"} <= set(dialogs)
    assert [name for name, own in dialogs.items() if own["scrolls"]] == []
    assert [name for name, own in dialogs.items() if own.get("table scrolls")] == []
    assert dialogs["protect"]["table scrolls"] == 0, "the last column holds the costs"
    assert all(0 <= own["edges"][0] < own["edges"][1] < 1366 for own in dialogs.values())


def test_a_dialog_opens_with_the_tours_result(seen):
    assert seen["dialogs"]["outage"]["layers"] == ["Überflutungsrisiko", "sources"]


def test_first_use_unload_and_reload(seen):
    assert seen["layers"][:4] == ["Überflutungsrisiko", "stations", "sources", "switches"]
    algorithm, model = seen["assess"]
    assert (algorithm, model["exposure"]["default_threshold_m"]) == ("gridrisk:assess", 1)
    assert model["name"] == "GridRisk default, mit ungespeicherten Änderungen"
    assert len(seen["depths"]) == 3, "the inputs of the last run are filled in too"
    assert (seen["loaded"]["windows"], seen["loaded"]["messages"]) == (1, 1)
    absent = [name for name, trace in seen["loaded"].items() if not trace]
    assert absent == ["warning hook"], "what must be gone after unloading was there before"
    assert not any(seen["unloaded"].values()), seen["unloaded"]
    assert seen["reloaded"]["provider"]
    for part in ("actions", "menus"):
        assert seen["reloaded"][part] == seen["loaded"][part] != seen["unloaded"][part]
