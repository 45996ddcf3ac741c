"""Loads the plugin, and makes the data and profiles that many tests share."""

import gc

import pytest
from checkout import ROOT, import_as_gridrisk
from hypothesis import settings
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
from qgis.PyQt import sip

import_as_gridrisk()
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    config.pluginmanager.import_plugin("skips")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    from gridrisk import classFactory
    from gridrisk.processing_provider import language

    qgis_app.createDatabase()  # As the desktop does. QGIS looks there for a CRS without a code.
    instance = classFactory(None)
    instance.initProcessing()
    language.switch_to("en")
    yield instance
    # A layer that outlives QGIS crashes the interpreter at exit, and QGIS never frees the
    # traceback of a failed algorithm, with the layers in its frames.
    QgsProject.instance().clear()
    for item in gc.get_objects():
        holds_layers = issubclass(type(item), (QgsMapLayer, QgsProcessingContext))
        if holds_layers and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)
    instance.unload()


@pytest.fixture
def german():
    from gridrisk.processing_provider import language

    language.switch_to("de")
    yield
    language.switch_to("en")


@pytest.fixture(scope="session")
def shared():
    """Other people's data, which lies beside the checkout and is not part of it."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the reference data in ../shared/data is absent")
    return folder


@pytest.fixture(scope="session")
def town(tmp_path_factory):
    """The sample town's layers, by the names of the outputs of `gridrisk:sampledata`."""
    from support import run

    return run("sampledata", OUTPUT=str(tmp_path_factory.mktemp("Städtchen im Tal"))).outputs


@pytest.fixture(scope="session")
def flooded_town(town):
    """The sample town as the parameters of `exposure` and `assess`."""
    return {"INPUT": town["STATIONS"], "DEPTH": town["DEPTH"], "VELOCITY": town["VELOCITY"]}


@pytest.fixture(scope="session")
def town_cases(tmp_path_factory):
    """The parameters of the cases in scripts/town_cases.py, by algorithm and name."""
    from town_cases import cases
    from town_inputs import make_inputs

    from support import run

    make_inputs(folder := tmp_path_factory.mktemp("Fälle"), run)
    return {(case.algorithm, case.name): case.parameters for case in cases(folder)}


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    from make_zip import make_zip

    return make_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def profile(tmp_path_factory, plugin_zip):
    """A profile for `qgis_process`, with the zip installed and `gridrisk:setup` run."""
    from qgis_profile import Profile

    ready = Profile(tmp_path_factory.mktemp("Profil für Jörg"))
    ready.install(plugin_zip)
    for choice in ({}, {"PACKAGES": 5}):  # The default leaves out the load flow's package.
        result = ready.run("setup", **choice)
        assert result.returncode == 0, result.stdout
    return ready
