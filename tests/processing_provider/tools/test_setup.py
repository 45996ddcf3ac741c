"""From a fresh profile to a working plugin, through the real `qgis_process`."""

import re
import shutil
import socket
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
import qgis
from checkout import ROOT
from qgis.core import QgsProcessingException
from qgis_profile import Profile
from town_cases import cases

from broken_packages import broken_scikit_fuzzy
from gridrisk.core import GridRiskError
from gridrisk.core.errors import CancelledError
from gridrisk.core.optional import SCIKIT_FUZZY, Package
from gridrisk.processing_provider.algorithms import ALGORITHMS
from gridrisk.processing_provider.packages.install import _run_pip
from gridrisk.processing_provider.packages.interpreter import Interpreter, Layout, find_interpreter
from support import Log, rows_of, run

SYSTEM_PYTHON = Path(sys.base_prefix, "bin", "python3")


@pytest.fixture
def fresh(tmp_path, plugin_zip):
    probe = subprocess.run([SYSTEM_PYTHON, "-s", "-c", "import skfuzzy"], capture_output=True)
    if probe.returncode == 0:
        pytest.skip("this QGIS has scikit-fuzzy already")
    profile = Profile(tmp_path / "profile")
    profile.install(plugin_zip)
    return profile


def left_behind(profile):
    return list((profile.folder / "gridrisk").glob("*/*"))


def without(profile, *packages):
    """Give the profile's QGIS a folder of packages like its own, but for these."""
    real = Path(qgis.__file__).parents[1]
    site, start = profile.home / "site", profile.home / "start"
    site.mkdir()
    for entry in real.iterdir():
        if not entry.name.startswith(packages):
            (site / entry.name).symlink_to(entry)
    start.mkdir()
    (start / "sitecustomize.py").write_text(
        f"import sys; sys.path[:] = [{str(site)!r} if p == {str(real)!r} else p for p in sys.path]"
    )
    profile.variables["PYTHONPATH"] = str(start)
    return site


def distributions(*paths):
    """The packages in these folders, or else those that QGIS has."""
    path = list(map(str, paths)) or "sys.path"
    found = f"importlib.metadata.distributions(path={path})"
    code = f"import sys, importlib.metadata; print(*(d.name for d in {found}))"
    names = subprocess.run([SYSTEM_PYTHON, "-s", "-c", code], capture_output=True, text=True).stdout
    return set(re.sub("[_.]", "-", names).lower().split())


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_before_and_after_setup(fresh, flooded_town, tmp_path, way):
    if way == "clone":
        shutil.rmtree(fresh.plugin)
        subprocess.run(
            ["git", "clone", "-q", ROOT, fresh.plugin.with_name("grid-risk")], check=True
        )
        fresh.call("plugins", "enable", "grid-risk")
    listed = fresh.call("list").stdout
    assert all(f"gridrisk:{algorithm.ID}\t" in listed for algorithm in ALGORITHMS)
    given = {**flooded_town, "OUTPUT": tmp_path / "out.gpkg"}
    assert fresh.run("exposure", **given).returncode == 0

    refused = fresh.run("assess", **given)
    assert refused.returncode == 1
    assert "gridrisk:setup" in refused.stdout
    assert "Traceback" not in refused.stdout
    assert not left_behind(fresh)

    assert fresh.run("setup", PACKAGES=0).returncode == 0
    assert fresh.run("assess", **given).returncode == 0
    assert sorted(row["priority"] for row in rows_of(given["OUTPUT"])) == list(range(1, 61))


def test_the_load_flow_gets_its_package_when_it_is_first_needed(fresh, town, tmp_path):
    given = {name: town[name] for name in ("LINES", "STATIONS", "SOURCES", "SWITCHES")}
    given["OUTPUT"] = tmp_path / "out.gpkg"
    refused = fresh.run("loadflow", **given)
    assert refused.returncode == 1
    assert re.search("power-grid-model, which is missing.*PACKAGES=5", refused.stdout)
    assert "Traceback" not in refused.stdout

    assert fresh.run("setup", PACKAGES=5).returncode == 0
    assert distributions(*left_behind(fresh)) == {"power-grid-model"}
    result = fresh.run("loadflow", **given)
    assert result.returncode == 0, result.stdout
    assert [row["flow_check"] for row in rows_of(given["OUTPUT"])] == ["ok"] * 60


def test_nothing_that_qgis_has_is_installed_again(profile):
    installed = distributions(*left_behind(profile))
    assert "scikit-fuzzy" in installed or "scikit-fuzzy" in distributions()
    assert "numpy" in distributions()
    assert not installed & distributions()
    assert "Nothing is missing" in profile.run("setup").stdout


def test_the_default_choice_includes_scipy_and_matplotlib(fresh, tmp_path):
    without(fresh, "scipy", "matplotlib", "openpyxl")
    (wheels := tmp_path / "no wheels").mkdir()
    result = fresh.run("setup", WHEELS=wheels)
    assert (
        "do not work: scikit-fuzzy, libpysal, esda, scipy, matplotlib, openpyxl." in result.stdout
    )


def test_a_bare_qgis_with_a_broken_package_is_mended_step_by_step(fresh, flooded_town, tmp_path):
    """As OSGeo4W's plain `qgis-ltr`, with a scikit-fuzzy that is left from an older Python."""
    site = without(fresh, "scipy", "matplotlib")
    old_files = broken_scikit_fuzzy(site)
    given = {**flooded_town, "OUTPUT": tmp_path / "out.gpkg"}

    def refusal(**parameters):
        result = fresh.run("assess", **given, **parameters)
        assert result.returncode == 1
        assert "Traceback" not in result.stdout, result.stdout
        return result.stdout

    def newly_installed(choice):
        before = set(left_behind(fresh))
        result = fresh.run("setup", PACKAGES=choice)
        assert result.returncode == 0, result.stdout
        (new,) = set(left_behind(fresh)) - before
        return distributions(new), distributions(new / "1st")

    assert "scikit-fuzzy, which is installed but does not work" in refusal()
    assert newly_installed(0) == ({"scipy"}, {"scikit-fuzzy"})
    assert all(path.exists() for path in old_files), "the files of QGIS are not touched"

    assert re.search(
        "matplotlib, which is missing.*PACKAGES=4", refusal(REPORT=tmp_path / "r.html")
    )
    assert newly_installed(4) == ({"matplotlib"}, set())
    result = fresh.run("assess", **given, REPORT=tmp_path / "r.html")
    assert result.returncode == 0, result.stdout
    assert sorted(row["priority"] for row in rows_of(given["OUTPUT"])) == list(range(1, 61))
    assert "image/svg" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("package", ["scipy", "matplotlib"])
@pytest.mark.parametrize("name", sorted({case.algorithm for case in cases(Path())}))
def test_no_algorithm_ends_in_a_traceback_without(package, name, town_cases, tmp_path, monkeypatch):
    for module in [package, *(own for own in sys.modules if own.startswith(f"{package}."))]:
        monkeypatch.setitem(sys.modules, module, None)
    log = Log()
    with suppress(QgsProcessingException):
        run(name, log, **town_cases[name, "full"], REPORT=tmp_path / "report.html")
    errors = "\n".join(log.errors)
    assert "Traceback" not in errors
    assert not errors or re.search(f"package {package}, .*gridrisk:setup", errors)


def test_without_network(fresh):
    with socket.socket() as nobody_listens:
        nobody_listens.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{nobody_listens.getsockname()[1]}/"
        fresh.variables.update(PIP_INDEX_URL=index, PIP_EXTRA_INDEX_URL=index, PIP_FIND_LINKS=index)
        result = fresh.run("setup")
    assert result.returncode == 1
    assert "Nothing was installed. The packages could not be downloaded." in result.stdout
    assert not left_behind(fresh)


def test_without_pip(fresh, tmp_path):
    (tmp_path / "pip.py").write_text("raise SystemExit('No module named pip')")
    fresh.variables["PYTHONPATH"] = str(tmp_path)
    result = fresh.run("setup")
    assert result.returncode == 1
    assert "has no pip" in result.stdout
    assert not left_behind(fresh)


def test_from_a_folder_of_wheels_all_or_nothing(fresh, tmp_path):
    wheels = tmp_path / "wheels"
    download = ["download", "-q", "--no-deps", "-d", wheels, SCIKIT_FUZZY.requirement]
    subprocess.run([sys.executable, "-m", "pip", *download], check=True)
    assert fresh.run("setup", WHEELS=wheels).returncode == 1
    assert not left_behind(fresh)
    result = fresh.run("setup", WHEELS=wheels, PACKAGES=0)
    assert re.search(r"Installed: scikit.fuzzy", result.stdout), result.stdout


def made_up_wheel(folder, name, version, *requirements):
    info = f"{name}-{version}.dist-info"
    needs = "".join(f"Requires-Dist: {own}\n" for own in requirements)
    files = {
        f"{name}.py": "",
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}",
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    files[f"{info}/RECORD"] = "".join(f"{path},,\n" for path in [*files, f"{info}/RECORD"])
    path = folder / f"{name}-{version}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for member, text in files.items():
            wheel.writestr(member, text)
    return path


def test_packages_that_only_pips_python_has_are_neither_deleted_nor_relied_on(tmp_path):
    other, wheels, draft = (tmp_path / name for name in ("other", "wheels", "draft"))
    wheels.mkdir()
    draft.mkdir()
    subprocess.run([SYSTEM_PYTHON, "-m", "venv", "--without-pip", other], check=True)
    (site,) = other.glob("lib/*/site-packages")
    for name in ("madeupold", "madeupfine"):
        with zipfile.ZipFile(made_up_wheel(wheels, name, "1.0")) as wheel:
            wheel.extractall(site)
    before = sorted(site.rglob("*"))
    made_up_wheel(wheels, "madeupold", "2.0")
    made_up_wheel(wheels, "madeup", "1.0", "madeupold>=2", "madeupfine")

    python = Interpreter(other / "bin" / "python", list)
    _run_pip(python, [Package("madeup", "madeup", "1", "2")], wheels, draft, print)
    assert sorted(site.rglob("*")) == before
    installed = {path.stem for path in (draft / "p").rglob("*.dist-info")}
    assert installed == {"madeup-1.0", "madeupold-2.0", "madeupfine-1.0"}


@pytest.mark.parametrize(
    ("windows", "executable", "prefix", "python"),
    [
        (
            True,
            "OSGeo4W/bin/qgis-ltr-bin.exe",
            "OSGeo4W/apps/Python3",
            "OSGeo4W/apps/Python3/python.exe",
        ),
        (True, "QGIS 3.22/bin/qgis-bin.exe", "elsewhere", "QGIS 3.22/bin/python3.exe"),
        (True, "env/Library/bin/qgis.exe", "env", "env/python.exe"),
        (
            False,
            "Q.app/Contents/MacOS/QGIS",
            "Q.app/Contents/MacOS",
            "Q.app/Contents/MacOS/bin/python3",
        ),
        (
            False,
            "Q.app/Contents/MacOS/QGIS",
            "Q.app/Contents/Frameworks",
            "Q.app/Contents/MacOS/python",
        ),
        (False, "Q.app/Contents/MacOS/p.app/Contents/MacOS/p", "x", "Q.app/Contents/MacOS/python"),
        (False, "usr/bin/qgis", "usr", "usr/bin/python3"),
    ],
)
def test_the_interpreter_is_found_and_qgis_is_never_started(
    tmp_path, windows, executable, prefix, python
):
    for path in (tmp_path / executable, tmp_path / python):
        path.parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / executable).write_text(f"#!/bin/sh\ntouch '{tmp_path}/started'")
    (tmp_path / executable).chmod(0o755)
    layout = Layout(windows, str(tmp_path / executable), (str(tmp_path / prefix),))
    with pytest.raises(GridRiskError, match="was not found"):
        find_interpreter(list, layout)
    (tmp_path / python).symlink_to(SYSTEM_PYTHON)
    assert find_interpreter(list, layout).program == tmp_path / python
    assert not (tmp_path / "started").exists()


def test_a_python_of_another_version_is_not_taken():
    with pytest.raises(GridRiskError, match="was not found"):
        find_interpreter(list, Layout(version=(3, 2)))


def test_a_cancel_ends_the_program():
    lines = []

    def tick():
        if lines:
            raise CancelledError

    code = "import os, time; print(os.getpid()); time.sleep(600)"
    with pytest.raises(CancelledError):
        Interpreter(SYSTEM_PYTHON, tick).run(["-c", code], log=lines.append)
    assert not Path("/proc", lines[0]).exists()
