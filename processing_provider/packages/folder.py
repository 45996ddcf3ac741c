"""The folder in the user's profile that holds the packages which `gridrisk:setup` installed."""

from __future__ import annotations

import hashlib
import importlib
import sys
import sysconfig
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication

from ...core.optional import PACKAGES, Package

# In an installation, the subfolder for copies that stand in for broken ones.
REPLACEMENTS = "1st"


def home() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "gridrisk"


def location() -> Path:
    """Each installation is a numbered subfolder: on Windows, one in use could not be changed."""
    return home() / _build()


def installations() -> list[Path]:
    """The oldest first."""
    if not home().is_dir():
        return []
    numbered = (path for path in location().glob("*") if path.name.isdecimal() and path.is_dir())
    return sorted(numbered, key=lambda path: int(path.name))


def activate() -> None:
    """Put the installed packages last on the import path, where they cannot hide QGIS's own.

    Only the replacements come first, the newest foremost.
    """
    for path in installations():
        if str(path) not in sys.path:
            sys.path.append(str(path))
            if (path / REPLACEMENTS).is_dir():
                sys.path.insert(0, str(path / REPLACEMENTS))
            importlib.invalidate_caches()


def deactivate() -> None:
    sys.path[:] = [entry for entry in sys.path if home() not in Path(entry).parents]


def forget_imports(replaced: Iterable[Package]) -> None:
    """Drop what Python has loaded of these packages, and of any whose import failed half way.

    Such modules would be mixed with the new ones until QGIS is restarted.
    """
    failed = [package for package in PACKAGES if package.module not in sys.modules]
    stale = {package.module for package in (*replaced, *failed)}
    for name in list(sys.modules):
        if name.partition(".")[0] in stale:
            del sys.modules[name]


@cache
def _build() -> str:
    """A profile outlives QGIS updates, and compiled packages crash on another Python or numpy."""
    minor = _numpy_version().split(".")[:2]
    build = f"{sysconfig.get_platform()} numpy {minor}".encode()
    # Short, because Windows limits paths to 260 characters and some packages go deep.
    return f"py{sys.version_info[0]}{sys.version_info[1]}-{hashlib.sha256(build).hexdigest()[:6]}"


def _numpy_version() -> str:
    """Without importing numpy if that can be helped, as it would slow down QGIS's start."""
    if "numpy" not in sys.modules:
        from importlib import metadata

        with suppress(metadata.PackageNotFoundError):
            return metadata.version("numpy")
    return importlib.import_module("numpy").__version__
