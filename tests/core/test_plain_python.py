"""`core` as notebooks get it."""

import doctest
import importlib
import inspect
import os
import pkgutil
import re
import shutil
import subprocess
import sys

import pytest
from checkout import ROOT

import gridrisk.core

MODULES = [m.name for m in pkgutil.walk_packages(gridrisk.core.__path__, "gridrisk.core.")]
PACKAGES = [
    importlib.import_module(f"gridrisk.core.{n}") for n in ("risk", "stats", "grid", "planning")
]
PUBLIC = {name: getattr(package, name) for package in PACKAGES for name in package.__all__}
FUNCTIONS = [f for f in PUBLIC.values() if inspect.isfunction(f)] + [PUBLIC["Grid"].from_tables]
PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


def test_the_examples_in_docstrings_run():
    results = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > len(FUNCTIONS)
    assert sum(result.failed for result in results) == 0


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.__name__)
def test_a_public_function_explains_its_arguments_and_has_an_example(function):
    help_text = inspect.getdoc(function)
    names = [name for name in inspect.signature(function).parameters if name != "progress"]
    assert [name for name in names if not re.search(rf"^ +\*?{name}:", help_text, re.M)] == []
    assert ">>>" in help_text


def test_the_page_lists_every_public_name():
    assert [name for name in PUBLIC if not re.search(rf"`{name}\b", PAGE)] == []


@pytest.fixture(scope="module")
def clean_python(tmp_path_factory):
    """Runs code in a new environment, into which pip has installed the project from a git URL."""
    folder = tmp_path_factory.mktemp("clean")
    clone, environment = folder / "any-name", folder / "environment"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".*", "dist", "build"))
    git = ["git", "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-q", "-m", "The working tree"]):
        subprocess.run([*git, *arguments], check=True)
    # QGIS points these at its own packages and data.
    variables = {
        k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "PROJ", "GDAL"))
    }

    def python(*arguments, executable=environment / "bin" / "python"):
        command = [executable, *arguments]
        result = subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr
        return result.stdout

    python("-m", "venv", environment, executable=sys.executable)
    python("-m", "pip", "install", "-q", f"git+{clone.as_uri()}")
    return lambda code: python("-c", code)


def test_pip_gives_all_of_core_without_qgis(clean_python):
    printed = clean_python(f"""
import importlib, importlib.util
for name in {MODULES}:
    importlib.import_module(name)
from gridrisk.core.grid import failure_rates
print(importlib.util.find_spec("qgis"), importlib.util.find_spec("osgeo"))
lines = dict(type=["Freileitung"], geometry=[[(0, 0), (1000, 0)]])
print(failure_rates(lines=lines).lines["rate"][0] > 0)
""")
    assert printed.split() == ["None", "None", "True"]


def test_the_examples_of_the_page_print_what_it_says(clean_python):
    examples, outputs = (
        re.findall(rf"```{kind}\n(.*?)```", PAGE, re.S) for kind in ("python", "text")
    )
    assert len(examples) == len(outputs) == 4
    assert clean_python("\n".join(examples)) == "".join(outputs)
