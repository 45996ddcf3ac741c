"""`core` as notebooks get it."""

import doctest
import importlib
import pkgutil
import shutil
import subprocess
import sys

import pytest
from checkout import ROOT

import gridrisk.core

MODULES = [m.name for m in pkgutil.walk_packages(gridrisk.core.__path__, "gridrisk.core.")]


def test_the_examples_in_docstrings_run():
    results = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def test_pip_install_gives_all_of_core_without_qgis(tmp_path):
    clone, site = tmp_path / "any-name", tmp_path / "site"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".*", "dist", "build"))
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", site, clone]
    subprocess.run(pip, check=True)
    code = f"""
import importlib, sys
sys.modules.update(qgis=None, PyQt5=None, osgeo=None)
for name in {MODULES}:
    importlib.import_module(name)
from gridrisk.core.risk import health_index
print(health_index(dict(condition=["gut"], ageing=["sehr alt"], material=["Beton"])).index[0])
"""
    result = subprocess.run([sys.executable, "-c", code], cwd=site, capture_output=True, text=True)
    assert float(result.stdout or "nan") == pytest.approx(0.5), result.stderr
