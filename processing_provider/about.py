"""Where the plugin lives, and what it says of itself."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).parents[1]
ICON = ROOT / "resources" / "icon.svg"
# Where a project keeps the path of its study, relative to itself.
SCOPE, STUDY_ENTRY = "gridrisk", "study"


def version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
