"""Installs packages with pip: all or nothing, and no second copy of what works in QGIS."""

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
from . import folder, inventory
from .interpreter import Interpreter, find_interpreter

_NETWORK_TROUBLE = re.compile(r"Retrying|ConnectionError|ProxyError|SSLError|timed out")


def install(
    packages: Sequence[Package],
    wheels: Path | None,
    log: Callable[[str], object],
    progress: Progress,
) -> list[str]:
    """Install and activate the packages, in place of any that QGIS has under their names.

    Returns all that was installed, with versions.
    """
    started = time.monotonic()
    # pip tells no overall progress, so the bar creeps towards the end.
    python = find_interpreter(lambda: progress(1 - 20 / (20 + time.monotonic() - started)))
    try:
        folder.location().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.home()) as temporary:
            draft = Path(temporary)
            _run_pip(python, packages, wheels, draft, log)
            ready = _collect(draft, packages)
            _check_imports(python, packages, ready)
            found = metadata.distributions(path=[str(ready), str(ready / folder.REPLACEMENTS)])
            installed = sorted(f"{d.metadata['Name']} {d.version}" for d in found)
            number = max((int(path.name) for path in folder.installations()), default=0) + 1
            ready.rename(folder.location() / str(number))
    except OSError as error:
        raise _failure(
            tr("Check the free disk space and your rights to the profile."), str(error)
        ) from error
    folder.activate()
    folder.forget_imports(packages)
    return installed


def _run_pip(
    python: Interpreter,
    packages: Sequence[Package],
    wheels: Path | None,
    draft: Path,
    log: Callable[[str], object],
) -> None:
    held = draft / "held.txt"
    masks = draft / "masks"
    inventory.describe(held, masks, [package.name for package in packages], python.import_path())
    # With --prefix, pip counts what QGIS has as installed; with --target it would copy it all.
    arguments = [
        *("-m", "pip", "install", "--prefix", str(draft / "p"), "--constraint", str(held)),
        *("--only-binary=:all:", "--no-user", "--no-input", "--no-warn-script-location"),
        *("--no-warn-conflicts", "--disable-pip-version-check", "--progress-bar=off"),
        *("--retries=2", "--timeout=20"),
        *(("--no-index", "--find-links", str(wheels)) if wheels else ()),
        *(package.requirement for package in packages),
        *(name for package in packages for name in package.undeclared),
    ]
    result = python.run(
        arguments,
        first_on_path=[masks],
        last_on_path=_pip_path(python),
        variables=_proxy(),
        log=log,
    )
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
        result = python.run(["-m", "pip", "--version"], last_on_path=path)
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


def _collect(draft: Path, packages: Sequence[Package]) -> Path:
    """Gather what pip has installed, from wherever this platform puts it below a prefix."""
    ready = draft / "ready"
    ready.mkdir()
    asked_for = {package.name: package for package in packages}
    for info in list((draft / "p").rglob("*-packages/*.dist-info")):
        distribution = metadata.PathDistribution(info)
        names = {file.parts[0] for file in distribution.files or ()} - {"..", "__pycache__"}
        modules = {name.partition(".")[0] for name in names - {info.name}}
        package = asked_for.get(inventory.name_of(distribution))
        if package is None and modules and all(map(_is_on_path, modules)):
            continue  # QGIS ships it without usable metadata, so pip did not see it.
        replaces = package is not None and _is_on_path(package.module)
        target = ready / folder.REPLACEMENTS if replaces else ready
        target.mkdir(exist_ok=True)
        for entry in (info.parent / name for name in names):
            if entry.exists():  # Several distributions may share a folder.
                shutil.move(entry, target)
    return ready


def _is_on_path(module: str) -> bool:
    spec = PathFinder.find_spec(module)
    return bool(spec and spec.origin)


def _check_imports(python: Interpreter, packages: Sequence[Package], ready: Path) -> None:
    """Import them in another process first, where a crash does no harm."""
    modules = ", ".join(module for package in packages for module in package.modules)
    result = python.run(
        ["-c", f"import {modules}"],
        first_on_path=[ready / folder.REPLACEMENTS],
        last_on_path=[ready],
    )
    if not result.succeeded:
        raise _failure(tr("The downloaded packages do not work with this QGIS."), result.output)


def _failure(advice: str, details: str) -> GridRiskError:
    last_lines = "\n".join(details.splitlines()[-6:])
    return GridRiskError(f"{tr('Nothing was installed.')} {advice}\n{last_lines}")
