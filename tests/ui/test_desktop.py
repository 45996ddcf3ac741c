"""The real QGIS desktop: from a fresh profile to a map, then unload and reload."""

import json
import shutil
import subprocess
from pathlib import Path

from qgis_profile import Profile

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


def test_first_use_unload_and_reload(tmp_path, plugin_zip):
    profile = Profile(tmp_path, {"GRIDRISK_SEEN": str(tmp_path / "seen.json")})
    profile.install(plugin_zip)
    (profile.folder / "QGIS").mkdir(exist_ok=True)
    (profile.folder / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    program = shutil.which("qgis.bin") or "qgis"
    script = Path(__file__).with_name("desktop_script.py")
    options = ["--nologo", "--noversioncheck"]
    result = subprocess.run(
        ["xvfb-run", "-a", program, *options, "--profiles-path", tmp_path, "--code", script],
        env={**profile.environment(), "QT_QPA_PLATFORM": "xcb"},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert result.returncode == 0, result.stderr + result.stdout
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert seen["errors"] == []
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
