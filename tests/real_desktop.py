"""Starts the real QGIS desktop, by default in German, on a virtual screen of 1366 by 768."""

import json
import shutil
import subprocess
from pathlib import Path

SCRIPTS = Path(__file__).with_name("ui")
SETTINGS = """[PythonPlugins]
gridrisk=true
processing=true
[locale]
overrideFlag=true
userLocale={locale}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[plugins]
automatically-check-for-updates=false
"""


def run_desktop(profile, script, *arguments, locale="de_DE", **variables):
    """What the script saw. It gets the `variables` in its environment."""
    (profile.folder / "QGIS").mkdir(exist_ok=True)
    (profile.folder / "QGIS" / "QGIS3.ini").write_text(SETTINGS.format(locale=locale))
    answer = profile.home / "seen.json"
    answer.unlink(missing_ok=True)
    program = shutil.which("qgis.bin") or "qgis"
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    options = ["--nologo", "--noversioncheck", "--profiles-path", profile.home]
    variables.update(GRIDRISK_SEEN=str(answer), GRIDRISK_SCRIPTS=str(SCRIPTS))
    result = subprocess.run(
        [*screen, program, *options, "--code", SCRIPTS / script, *arguments],
        env={**profile.environment(), **variables, "QT_QPA_PLATFORM": "xcb"},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert result.returncode == 0, result.stderr + result.stdout
    seen = json.loads(answer.read_text())
    assert seen["errors"] == []
    return seen
