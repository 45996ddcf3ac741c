"""The rule on skipped tests, tried on a small suite in a pytest of its own."""

import os
import re
import subprocess
import sys

import pytest
from checkout import ROOT

SUITE = {
    "test_single.py": """
import pytest
from qgis.core import Qgis
from skips import needs_qgis

@pytest.fixture
def absent(): pytest.skip("no data")

def test_called(): pytest.skip("not today")
def test_fixture(absent): pass
def test_import(): pytest.importorskip("no_such_package")

@pytest.mark.skipif(True, reason="not here")
def test_marked(): pass

@pytest.mark.parametrize("case", [])
def test_no_cases(case): pass

@pytest.mark.needs_qgis("3.0", "the past")
def test_no_excuse(): pytest.skip("for another reason")

@pytest.mark.needs_qgis("99.0", "the future")
def test_old_qgis(absent): assert False

def test_old_qgis_called(): needs_qgis("99.0", "the future")

@pytest.mark.needs_qgis(".".join(Qgis.version().split(".")[:2]), "the present")
def test_this_qgis(): pass

@pytest.mark.xfail
def test_known_fault(): assert False
""",
    "test_module.py": "import pytest; pytest.importorskip('no_such_package')",
    "test_old_module.py": "import skips; skips.needs_qgis('99.0', 'it'); import no_such_package",
}
SKIPPED_WITHOUT_EXCUSE = {
    *("test_called", "test_fixture", "test_import", "test_marked", "test_no_cases"),
    *("test_no_excuse", "test_module"),
}


@pytest.mark.parametrize(
    ("ci", "failed", "totals"),
    [
        ("true", SKIPPED_WITHOUT_EXCUSE, "3 failed, 1 passed, 3 skipped, 1 xfailed, 4 errors"),
        ("", set(), "1 passed, 10 skipped, 1 xfailed"),
    ],
    ids=["in CI", "elsewhere"],
)
def test_only_an_old_qgis_excuses_a_skip_in_ci(tmp_path, ci, failed, totals):
    for name, code in SUITE.items():
        (tmp_path / name).write_text(code)
    variables = {"CI": ci, "PYTHONPATH": str(ROOT / "tests"), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    result = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "skips", "--continue-on-collection-errors"],
        cwd=tmp_path,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
    )
    assert result.stdout.splitlines()[-1].startswith(totals), result.stdout
    assert set(re.findall(r"^(?:FAILED|ERROR) (?:\S+::)?(\w+)", result.stdout, re.M)) == failed
    assert result.returncode == bool(failed)


def test_the_rule_holds_for_this_suite(pytestconfig):
    assert pytestconfig.pluginmanager.has_plugin("skips")
