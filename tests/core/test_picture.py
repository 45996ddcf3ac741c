"""The picture of the water against maps whose cells are known."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext

from gridrisk.core.geometry.crs import crs_for_paper
from gridrisk.core.maps.picture import DRY, UNKNOWN, Window, water_pictures
from gridrisk.core.maps.units import LengthUnit
from gridrisk.core.progress import SILENT
from gridrisk.core.remarks import Remarks
from gridrisk.core.study.study import MapSources
from gridrisk.processing_provider.inputs.crs import LayerCrs
from gridrisk.processing_provider.inputs.study_files import StudyFiles
from support import raster


def pictured(path, windows=1, **said):
    """One row of cells, from a cell left of the map to its end."""
    file = gdal.Open(str(path))
    left, cell, _, top, *_ = file.GetGeoTransform()
    window = Window(left=left - cell, top=top, cell=cell, columns=file.RasterXSize + 1, rows=1)
    files = StudyFiles(QgsCoordinateTransformContext())
    with files.maps(MapSources(str(path), **said), Remarks(), SILENT) as maps:
        depth = maps.scenarios[0].depth
        return water_pictures(
            depth,
            [window] * windows,
            depth.crs,
            unit=maps.depth_unit,
            terrain=maps.terrain,
            nodata_is_dry=maps.nodata_is_dry,
            progress=SILENT,
        )


def test_depths_fall_into_four_ranges_and_off_the_map_is_not_dry(tmp_path):
    found = pictured(raster(tmp_path / "d.tif", [0, 0.1, 0.11, 0.5, 1, 7, np.nan]), windows=2)
    assert [own.tolist() for own in found.levels] == [[[UNKNOWN, DRY, 1, 2, 2, 3, 4, DRY]]] * 2
    assert found.ranges_m == [(0, 0.1), (0.1, 0.5), (0.5, 1), (1, np.inf)]


def test_it_heeds_the_unit_the_terrain_and_what_no_data_means(tmp_path):
    centimetres = raster(tmp_path / "cm.tif", [5, 70, np.nan])
    found = pictured(centimetres, unit=LengthUnit.CENTIMETRES, nodata_is_dry=False)
    assert found.levels[0].tolist() == [[UNKNOWN, 1, 3, UNKNOWN]]
    ground = str(raster(tmp_path / "g.tif", [200, 201, np.nan]))
    found = pictured(raster(tmp_path / "level.tif", [200.3, 200.3, 200.3]), terrain=ground)
    assert found.levels[0].tolist() == [[UNKNOWN, 2, DRY, UNKNOWN]]


def test_classes_keep_their_own_limits(tmp_path):
    found = pictured(raster(tmp_path / "c.tif", [3, 1, 0, 3]), classes="1=0..0.5; 2=0.5..2; 3=2..")
    assert found.levels[0].tolist() == [[UNKNOWN, 2, 1, DRY, 2]]
    assert found.ranges_m == [(0, 0.5), (2, np.inf)]


@pytest.mark.parametrize(
    ("given", "xy", "expected"),
    [
        ("EPSG:25832", (500_000, 5_400_000), "EPSG:25832"),
        ("EPSG:4326", (4.3, 52.1), "EPSG:32631"),
        ("EPSG:4326", (-70.6, -33.4), "EPSG:32719"),
        ("EPSG:3857", (1_000_000, 6_200_000), "EPSG:32632"),
        ("EPSG:2236", (900_000, 520_000), "EPSG:32617"),
    ],
)
def test_paper_gets_a_crs_of_true_metres(given, xy, expected):
    crs = LayerCrs.named(given, QgsCoordinateTransformContext())
    assert crs_for_paper(np.array([xy], dtype=float), crs, SILENT).name == expected


def test_a_map_without_a_crs_lies_in_that_of_the_stations(tmp_path):
    mercator = LayerCrs.named("EPSG:3857", QgsCoordinateTransformContext())
    corner = (1_000_000, 100, 0, 6_200_000, 0, -100)
    path = raster(tmp_path / "d.tif", [0.3], crs=None, transform=corner)
    centre = np.array([[1_000_050.0, 6_199_950.0]])
    paper = crs_for_paper(centre, mercator, SILENT)
    window = Window.around(mercator.convert(centre, paper, SILENT)[0], 10, 10, 1)
    with StudyFiles(mercator.context).maps(MapSources(path), Remarks(), SILENT) as maps:
        depth = maps.scenarios[0].depth
        found = water_pictures(depth, [window], paper, of_stations=mercator, progress=SILENT)
    assert found.levels[0].tolist() == [[2]]
