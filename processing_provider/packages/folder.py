"""The folder in the user's profile that holds the packages which `gridrisk:setup` installed."""

from __future__ import annotations

import hashlib
import importlib
import sys
import sysconfig
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication

from ...core.optional import Package


def home() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "gridrisk"


def location() -> Path:
    """Each installation is a numbered subfolder: on Windows, one in use could not be changed."""
    return home() / _build()


def installations() -> list[Path]:
    return sorted(path for path in location().glob("[0-9]*") if path.is_dir())


def activate() -> None:
    """Put the installed packages last on the import path, where they cannot hide QGIS's own."""
    for path in map(str, installations()):
        if path not in sys.path:
            sys.path.append(path)
            importlib.invalidate_caches()


def deactivate() -> None:
    sys.path[:] = [entry for entry in sys.path if home() not in Path(entry).parents]


def missing(packages: Iterable[Package]) -> list[Package]:
    activate()
    return [package for package in packages if find_spec(package.module) is None]


@cache
def _build() -> str:
    """A profile outlives QGIS updates, and compiled packages crash on another Python or numpy."""
    minor = np.__version__.split(".")[:2]
    build = f"{sysconfig.get_platform()} numpy {minor}".encode()
    # Short, because Windows limits paths to 260 characters and some packages go deep.
    return f"py{sys.version_info[0]}{sys.version_info[1]}-{hashlib.sha256(build).hexdigest()[:6]}"
