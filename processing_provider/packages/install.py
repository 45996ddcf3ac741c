"""Installs packages with pip: all or nothing, and never a second copy of what QGIS has."""

from __future__ import annotations

import re
import shutil
import sysconfig
import tempfile
import time
from collections.abc import Callable, Sequence
from importlib import metadata
from importlib.machinery import PathFinder
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...core.errors import GridRiskError
from ...core.i18n import tr
from ...core.optional import Package
from ...core.progress import Progress
from . import folder
from .interpreter import Interpreter, find_interpreter

_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?")
_VERSION = re.compile(r"(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-z0-9.]+)?")
_NETWORK_TROUBLE = re.compile(r"Retrying|ConnectionError|ProxyError|SSLError|timed out")


def install(
    packages: Sequence[Package],
    wheels: Path | None,
    log: Callable[[str], object],
    progress: Progress,
) -> list[str]:
    """Install and activate the packages; returns all that was installed, with versions."""
    started = time.monotonic()
    # pip tells no overall progress, so the bar creeps towards the end.
    python = find_interpreter(lambda: progress(1 - 20 / (20 + time.monotonic() - started)))
    try:
        folder.location().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.home()) as temporary:
            draft = Path(temporary)
            _run_pip(python, packages, wheels, draft, log)
            ready = _collect(draft)
            _check_imports(python, packages, ready)
            found = metadata.distributions(path=[str(ready)])
            installed = sorted(f"{d.metadata['Name']} {d.version}" for d in found)
            number = max((int(path.name) for path in folder.installations()), default=0) + 1
            ready.rename(folder.location() / str(number))
    except OSError as error:
        raise _failure(
            tr("Check the free disk space and your rights to the profile."), str(error)
        ) from error
    folder.activate()
    return installed


def held_versions() -> list[str]:
    """Every package that QGIS has, pinned.

    Left alone, pip upgrades what it likes. A newer pyproj, for one, brings its own PROJ, which
    makes `qgis_process` abort at exit.
    """
    versions: dict[str, str] = {}
    for distribution in metadata.distributions():
        about = distribution.metadata
        if about and "Name" in about and "Version" in about:
            versions.setdefault(re.sub(r"[-_.]+", "-", about["Name"]).lower(), about["Version"])
    return [
        f"{n}=={v}" for n, v in versions.items() if _NAME.fullmatch(n) and _VERSION.fullmatch(v)
    ]


def _run_pip(
    python: Interpreter,
    packages: Sequence[Package],
    wheels: Path | None,
    draft: Path,
    log: Callable[[str], object],
) -> None:
    held = draft / "held.txt"
    held.write_text("\n".join(held_versions()), encoding="ascii")
    # With --prefix, pip counts what QGIS has as installed; with --target it would copy it all.
    arguments = [
        *("-m", "pip", "install", "--prefix", str(draft / "p"), "--constraint", str(held)),
        *("--only-binary=:all:", "--no-user", "--no-input", "--no-warn-script-location"),
        *("--no-warn-conflicts", "--disable-pip-version-check", "--progress-bar=off"),
        *("--retries=2", "--timeout=20"),
        *(("--no-index", "--find-links", str(wheels)) if wheels else ()),
        *(package.requirement for package in packages),
    ]
    result = python.run(arguments, also_on_path=_pip_path(python), variables=_proxy(), log=log)
    if result.succeeded:
        return
    if _NETWORK_TROUBLE.search(result.output) or (not wheels and "versions: none" in result.output):
        advice = tr(
            "The packages could not be downloaded. Check the internet connection and the proxy "
            "under Settings > Options > Network, or install from a folder of wheel files."
        )
    else:
        advice = tr(
            "pip failed; its last lines follow. If no versions fit this QGIS, choose only "
            "scikit-fuzzy under the advanced parameters, which is enough for the flood assessment."
        )
    raise _failure(advice, result.output)


def _pip_path(python: Interpreter) -> list[Path]:
    """Nothing if pip is installed; else the pip that comes with Python for new environments."""
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    places = [bundled, Path(sysconfig.get_config_var("WHEEL_PKG_DIR") or bundled)]
    for path in [[], *([wheel] for place in places for wheel in place.glob("pip-*.whl"))]:
        result = python.run(["-m", "pip", "--version"], also_on_path=path)
        if result.succeeded:
            return path
    advice = tr(
        "The Python of QGIS has no pip. Install the package python3-pip, on Windows with the "
        "OSGeo4W Setup, and try again."
    )
    raise _failure(advice, result.output)


def _proxy() -> dict[str, str]:
    """The proxy from the settings of QGIS, as variables, which keeps its password off the log."""
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@"
    return {"PIP_PROXY": f"http://{login if proxy.user() else ''}{proxy.hostName()}:{proxy.port()}"}


def _collect(draft: Path) -> Path:
    """Gather the packages from wherever this platform puts them below a prefix."""
    ready = draft / "ready"
    ready.mkdir()
    for site in {info.parent for info in (draft / "p").rglob("*-packages/*.dist-info")}:
        for entry in list(site.iterdir()):
            # pip does not see a package that QGIS ships without metadata.
            module = entry.name.partition(".")[0]
            spec = PathFinder.find_spec(module) if module.isidentifier() else None
            if not (spec and spec.origin) and not (ready / entry.name).exists():
                shutil.move(entry, ready)
    return ready


def _check_imports(python: Interpreter, packages: Sequence[Package], ready: Path) -> None:
    """Import them in another process first, where a crash does no harm."""
    modules = ", ".join(package.module for package in packages)
    result = python.run(["-c", f"import {modules}"], also_on_path=[ready])
    if not result.succeeded:
        raise _failure(tr("The downloaded packages do not work with this QGIS."), result.output)


def _failure(advice: str, details: str) -> GridRiskError:
    last_lines = "\n".join(details.splitlines()[-6:])
    return GridRiskError(f"{tr('Nothing was installed.')} {advice}\n{last_lines}")
