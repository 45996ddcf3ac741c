"""A source that breaks off is an error."""

import pytest
import wfs
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support import error_of, layer, point, run


@pytest.fixture(scope="module")
def address():
    with wfs.server() as url:
        yield url


def uri(address, trouble, more=""):
    return f"url='{address}/{trouble}' typename='net:stations' version='2.0.0' {more}"


@pytest.mark.parametrize("more", ["", "restrictToRequestBBOX='1'"])
def test_all_pages_of_a_wfs_are_read(address, more):
    result = run("criticality", INPUT=QgsVectorLayer(uri(address, "sound", more), "Netz", "WFS"))
    assert sorted(result["residents"]) == list(range(60))


def test_a_limit_on_the_features_is_no_failure(address, qgis_new_project):
    source = QgsProject.instance().addMapLayer(QgsVectorLayer(uri(address, "sound"), "Netz", "WFS"))
    limited = QgsProcessingFeatureSourceDefinition(source.id(), featureLimit=25)
    assert len(run("criticality", INPUT=limited).rows()) == 25


@pytest.mark.parametrize("trouble", wfs.TROUBLES)
def test_a_wfs_whose_third_page_fails_is_an_error_each_time(address, trouble):
    source = QgsVectorLayer(uri(address, trouble), "Netz", "WFS")
    for _ in range(2):
        assert "“Netz” broke off after 40 of 60 features" in error_of("criticality", INPUT=source)


def test_also_one_that_does_not_count_its_features(address, qgis_app):
    source = QgsVectorLayer(uri(address, "unavailable/uncounted"), "Netz", "WFS")
    for _ in range(2):
        assert "“Netz” broke off after 40" in error_of("criticality", INPUT=source)
        qgis_app.processEvents()


def test_from_the_shell_too(address, profile, tmp_path):
    output = tmp_path / "o.gpkg"
    result = profile.run("criticality", INPUT=f"WFS://{uri(address, 'unavailable')}", OUTPUT=output)
    assert "broke off after 40 of 60" in result.stdout
    assert (result.returncode, output.exists()) == (1, False)


def test_a_shapefile_whose_copy_broke_off_is_an_error(tmp_path):
    run("criticality", INPUT=layer([point(5, 5)] * 60, node=[1] * 60), OUTPUT=tmp_path / "s.shp")
    table = tmp_path / "s.dbf"
    table.write_bytes(table.read_bytes()[: table.stat().st_size // 2])
    assert " of 60 features" in error_of("criticality", INPUT=tmp_path / "s.shp")
