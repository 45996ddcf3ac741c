"""Screenshots of the real QGIS desktop, which `desktop_tour.py` leads through the tutorial."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis_profile import Profile
from real_desktop import run_desktop

from .files import IMAGES, WORK, save_side_by_side

TOUR = Path(__file__).with_name("desktop_tour.py")
# Each picture, with the tour's shots that stand side by side in it.
IN_BOTH_LANGUAGES = {
    "panel": ["results"],
    "panel-data": ["data"],
    "panel-station-plan": ["station", "plan"],
    "panel-emergency": ["emergency"],
    "rules": ["rules"],
}
ONLY_IN_ENGLISH = {
    "install": ["install"],
    "model-exposure": ["exposure"],
    "dialog": ["dialog"],
    "panel-calibration": ["calibration"],
    "outage": ["outage"],
    "table": ["table"],
}
BY_LOCALE = {
    "en_US": {
        f"{name}.png": shots for name, shots in (IN_BOTH_LANGUAGES | ONLY_IN_ENGLISH).items()
    },
    "de_DE": {f"{name}.de.png": shots for name, shots in IN_BOTH_LANGUAGES.items()},
}
NAMES = [name for pictures in BY_LOCALE.values() for name in pictures]


def make(profile: Profile) -> None:
    for locale, pictures in BY_LOCALE.items():
        folder = WORK / locale
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        wanted = " ".join(shot for shots in pictures.values() for shot in shots)
        run_desktop(
            profile,
            TOUR,
            locale=locale,
            GRIDRISK_FOLDER=str(folder),
            GRIDRISK_SHOTS=wanted,
        )
        for name, shots in pictures.items():
            save_side_by_side([folder / f"{shot}.png" for shot in shots], IMAGES / name)
