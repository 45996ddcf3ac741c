"""In CI a skipped test fails, since nobody would notice that it no longer runs.

The one excuse is a QGIS that is too old. Mark a test with `@pytest.mark.needs_qgis("3.30",
"what it lacks")`, or call `needs_qgis` in a fixture, in a test, or above a module's imports.
"""

import os

import pytest
from qgis.core import Qgis

_EXCUSE = "This QGIS lacks "


def needs_qgis(version, feature):
    """Skip if QGIS is older than `version`, which is the first to have `feature`."""
    major, minor = map(int, version.split("."))
    if Qgis.versionInt() < 10_000 * major + 100 * minor:
        pytest.skip(f"{_EXCUSE}{feature}, which came with {version}", allow_module_level=True)


def pytest_configure(config):
    config.addinivalue_line("markers", "needs_qgis(version, feature): skip in an older QGIS")


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    for mark in item.iter_markers("needs_qgis"):
        needs_qgis(*mark.args, **mark.kwargs)


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return _judged((yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return _judged((yield))


def _judged(report):
    # pytest reports an expected failure as skipped too.
    if os.environ.get("CI") == "true" and report.skipped and not hasattr(report, "wasxfail"):
        path, line, reason = report.longrepr
        reason = reason.removeprefix("Skipped: ")
        if not reason.startswith(_EXCUSE):
            report.outcome = "failed"
            report.longrepr = f"No test may be skipped in CI: {reason} ({path}:{line})"
    return report
