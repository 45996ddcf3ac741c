"""Which package is blamed for a failed import, with stand-ins first on the import path."""

import importlib
import re
import sys

import pytest
import tomllib
from checkout import ROOT
from packaging.requirements import Requirement

from gridrisk.core import MissingPackageError
from gridrisk.core.optional import (
    ESDA,
    MATPLOTLIB,
    PACKAGES,
    SCIKIT_FUZZY,
    SCIPY,
    missing_package,
    require,
    unusable,
)


@pytest.fixture
def only(tmp_path, monkeypatch):
    """Leaves just these packages to be imported, each given by the code of its `__init__`."""

    def ours():
        return [n for n in sys.modules if n.partition(".")[0] in {p.module for p in PACKAGES}]

    def make(**sources):
        for module, source in sources.items():
            (tmp_path / module).mkdir()
            if source is not None:
                (tmp_path / module / "__init__.py").write_text(source)
        for package in (SCIPY, MATPLOTLIB):
            for part in package.parts if package.module in sources else ():
                (tmp_path / package.module).joinpath(*part.split(".")).mkdir(parents=True)
        importlib.invalidate_caches()

    with monkeypatch.context() as patch:
        for name in ours():
            patch.delitem(sys.modules, name)
        patch.setattr(sys, "path", [str(tmp_path)])
        yield make
        for name in ours():
            del sys.modules[name]


def refusal(module):
    with pytest.raises(MissingPackageError, match="gridrisk:setup") as caught:
        require(module)
    return caught.value


@pytest.mark.parametrize(
    ("sources", "blamed", "text"),
    [
        ({}, "scikit-fuzzy", "which is missing"),
        ({"skfuzzy": None}, "scikit-fuzzy", "which is missing"),
        ({"skfuzzy": "import gone"}, "scikit-fuzzy", "not work (ModuleNotFoundError: No module"),
        ({"skfuzzy": "print 'old'"}, "scikit-fuzzy", "does not work (SyntaxError"),
        ({"skfuzzy": "import numpy; numpy.gone"}, "scikit-fuzzy", "not work (AttributeError"),
        ({"skfuzzy": "import scipy"}, "scipy", "scipy, which is missing"),
        ({"skfuzzy": "from scipy import gone", "scipy": ""}, "scipy", "does not work"),
        ({"skfuzzy": "import scipy", "scipy": "raise ValueError('size')"}, "scipy", "Error: size"),
    ],
)
def test_the_package_at_fault_is_named(only, sources, blamed, text):
    only(**sources)
    error = refusal("skfuzzy")
    assert error.package == blamed
    assert text in str(error)


@pytest.mark.parametrize(
    ("code", "blamed"),
    [
        ("from scipy.spatial import KDTree", "scipy"),
        ("from matplotlib.figure import Figure", "matplotlib"),
        ("import no_package_of_ours", None),
        ("import skfuzzy; skfuzzy.divide()", None),
    ],
)
def test_a_plain_import_is_explained_and_no_other_error(only, code, blamed):
    only(matplotlib="raise OSError('DLL load failed')", skfuzzy="def divide(): 1 / 0")
    with pytest.raises((ImportError, OSError, ZeroDivisionError)) as caught:
        exec(code, {})
    assert getattr(missing_package(caught.value), "package", None) == blamed


@pytest.mark.parametrize("version", ["2.3.6", "2.11.0", "2.11.0rc1", "3.0"])
def test_an_untested_esda_is_refused(only, version):
    only(esda=f"__version__ = '{version}'")
    assert f"not tested with its version {version}" in str(refusal("esda"))


@pytest.mark.parametrize("version", ["2.4", "2.9.0", "2.10.3.dev1+g12"])
def test_a_tested_esda_is_taken(only, version):
    only(esda=f"__version__ = '{version}'")
    assert require("esda").__version__ == version


@pytest.mark.parametrize(
    ("sources", "wanted", "lacking"),
    [
        ({}, SCIKIT_FUZZY, ["scikit-fuzzy", "scipy"]),
        ({"scipy": ""}, SCIKIT_FUZZY, ["scikit-fuzzy"]),
        ({"skfuzzy": "import scipy"}, SCIKIT_FUZZY, ["scipy"]),
        ({"scipy": "", "skfuzzy": "__version__ = '0.4.2'"}, SCIKIT_FUZZY, []),
        ({"scipy": ""}, ESDA, ["libpysal", "esda"]),
        ({}, MATPLOTLIB, ["matplotlib"]),
    ],
)
def test_only_what_is_needed_counts_as_lacking(only, sources, wanted, lacking):
    only(**sources)
    assert [package.name for package in unusable([wanted])] == lacking


def test_a_broken_part_counts(only, tmp_path):
    only(scipy="")
    (tmp_path / "scipy" / "spatial" / "__init__.py").write_text("raise ValueError")
    assert unusable([SCIPY]) == [SCIPY]


def test_pip_gets_the_same_limits_as_setup():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    given = {r.name: r.specifier for r in map(Requirement, project["dependencies"])}
    assert [name for name in given if "<" not in str(given[name])] == ["packaging"]
    for extra in project["optional-dependencies"].values():
        given.update({r.name: r.specifier for r in map(Requirement, extra)})
    for package in PACKAGES:
        if package.name not in ("matplotlib", "openpyxl"):  # Only the plugin writes documents.
            assert f"<{package.untested}" in map(str, given[package.name])


@pytest.mark.parametrize("package", PACKAGES, ids=lambda package: package.name)
def test_the_docs_give_each_packages_limits(package):
    page = (ROOT / "docs" / "install.md").read_text(encoding="utf-8")
    assert re.search(rf"^\|.*`{re.escape(package.requirement)}`", page, re.M)
