"""QGIS loads the plugin at every start, so loading it imports only what declares the algorithms."""

import json
import subprocess
import sys
from fnmatch import fnmatch

import pytest
from checkout import ROOT

# Add a declaration here, but never an engine, a reader, a writer, a style or a report.
DECLARATIONS = {
    "": ["plugin"],
    "core": [
        "errors",
        "i18n",
        "optional",
        "public_names",
        "remarks",
        "secrets",
        "settings",
        "usual",
    ],
    "core.tables": ["choices", "fields", "units"],
    "core.calibration": ["*fields", "*settings"],
    "core.failures": ["caveats", "*fields", "*settings", "usual_figures"],
    "core.grid": ["caveats", "*fields", "*settings", "usual_figures"],
    "core.hazards": ["caveats", "*fields", "ground", "*settings"],
    "core.planning": ["*fields", "measure_titles", "*settings"],
    "core.risk": ["*fields", "*settings"],
    "core.stats": ["*fields", "*settings"],
    "processing_provider": ["about", "chain_model", "language", "provider"],
    "processing_provider.algorithms.*": ["*parameters"],
    "processing_provider.framework": ["base", "editable_table", "*parameters"],
    "processing_provider.inputs": ["gdal_errors", "locations", "maps"],
    "processing_provider.inputs.maps": ["parameter"],
    "processing_provider.packages": ["folder"],
    "ui": [
        "algorithm_dialogs",
        "desktop",
        "menu",
        "panel_launcher",
        "sample_tour",
        "scenario_switch",
    ],
}

SESSION = """
import json, sys
from checkout import import_as_gridrisk
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

def load():
    import_as_gridrisk()
    plugin = utils.plugins["gridrisk"] = sys.modules["gridrisk"].classFactory(None)
    plugin.initProcessing()
    return plugin

def start(algorithm):
    feedback = QgsProcessingFeedback()
    return algorithm.prepare({}, QgsProcessingContext(), feedback), feedback.textLog()

application = QgsApplication([], False)
application.initQgis()
plugin = load()
import gridrisk.ui.menu
for algorithm in plugin.provider.algorithms():
    algorithm.shortHelpString()
found = {
    "algorithms": [type(own).__module__ for own in plugin.provider.algorithms()],
    "modules": [name for name, own in sys.modules.items() if not hasattr(own, "__path__")],
    "packages": [name for name in sys.modules if "." not in name],
}

old = application.processingRegistry().createAlgorithmById("gridrisk:health")
plugin.unload()
plugin = load()
found["old"] = start(old)
found["new"] = start(application.processingRegistry().createAlgorithmById("gridrisk:health"))
print(json.dumps(found), flush=True)
plugin.unload()
application.exitQgis()
"""


@pytest.fixture(scope="module")
def session():
    done = subprocess.run(
        [sys.executable, "-c", SESSION], cwd=ROOT / "scripts", capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def is_declaration(module):
    package, _, name = module.removeprefix("gridrisk.").rpartition(".")
    patterns = [
        own for key, names in DECLARATIONS.items() if fnmatch(package, key) for own in names
    ]
    return any(fnmatch(name, pattern) for pattern in patterns)


def test_loading_imports_only_declarations(session):
    """See “What QGIS loads at its start” in docs/contributing.md."""
    loaded = {name for name in session["modules"] if name.startswith("gridrisk.")}
    assert "gridrisk.core.grid.settings" in loaded
    assert (
        sorted(own for own in loaded - set(session["algorithms"]) if not is_declaration(own)) == []
    )


def test_loading_imports_no_heavy_library(session):
    heavy = {"numpy", "scipy", "matplotlib", "skfuzzy", "esda", "libpysal", "pandas"}
    assert heavy & set(session["packages"]) == set()


def test_after_a_reload_only_the_new_algorithms_start(session):
    started, log = session["old"]
    assert not started
    assert "GridRisk has been updated or switched off" in log
    assert session["new"] == [True, ""]
