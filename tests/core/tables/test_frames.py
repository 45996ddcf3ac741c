"""Mappings and data frames as tables, held against shapely, pyproj and QGIS."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pyproj
import pytest
import shapely
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from gridrisk.core import InputError
from gridrisk.core.geometry.crs import in_metres, per_metre
from gridrisk.core.geometry.proj import ProjCrs
from gridrisk.core.progress import SILENT
from gridrisk.core.remarks import Remarks
from gridrisk.core.risk import criticality_index, health_index
from gridrisk.core.tables.fields import InputField
from gridrisk.core.tables.frames import as_table
from gridrisk.core.tables.table import Shape
from gridrisk.processing_provider.inputs.crs import LayerCrs


def test_every_kind_of_missing_value_is_none_and_the_index_is_ignored():
    frame = pd.DataFrame(
        {
            "whole": pd.array([1, None], dtype="Int64"),
            "text": pd.array(["a", None], dtype="string"),
            "day": pd.to_datetime(["2020-01-02", None]),
            "kind": pd.Categorical(["x", None]),
            "number": [0.5, np.nan],
        },
        index=[7, 3],
    )
    table = as_table(frame, "stations")
    assert [table.column(name).values[1] for name in frame] == [None] * 5
    assert [table.column(name).values[0] for name in ("whole", "kind", "number")] == [1, "x", 0.5]


def test_a_field_is_found_by_its_usual_names_and_a_rival_is_named():
    table = as_table({"LAST": [1], "Last_kW": [2]}, "stations")
    remarks = Remarks()
    column = table.find(InputField("load_field", ("Last_kW", "Last"), "Load"), remarks)
    assert column.values == [2]
    assert remarks.used["Load"].fields == "Last_kW"
    assert "although “LAST” would fit too" in remarks.warnings[0]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ([1, 2], "must be a mapping of columns"),
        ("stations.gpkg", "must be a mapping of columns"),
        ({"a": [1, 2], "b": [1]}, "one value a row"),
        ({"a": [1, 2], "b": 5}, "one value a row"),
        ({"a": "xy", "b": [1, 2]}, "one value a row"),
        (pd.DataFrame([[1, 2]], columns=["a", "a"]), "one value a row"),
        ({"a": []}, "has no features"),
        ({}, "has no features"),
        ({"a": [1]}, "has no geometry"),
        ({"geometry": [(0, 0), "POINT (1 2)"]}, "Row 2 of “stations” has the geometry"),
        ({"geometry": [(1,)]}, "Row 1"),
        ({"geometry": [{"type": "Circle", "coordinates": [[0, 0]]}]}, "Row 1"),
    ],
)
def test_what_is_no_table_is_refused(given, message):
    with pytest.raises(InputError, match=message):
        as_table(given, "stations").points()


@pytest.mark.parametrize("seed", range(10))
def test_centres_are_shapelys_centroids(seed):
    xy = np.random.default_rng(seed).uniform(0, 100, (12, 2)) + (500_000, 5_400_000)
    hull = shapely.MultiPoint(xy).convex_hull
    holed = hull.difference(hull.centroid.buffer(3).union(shapely.Point(xy[0]).buffer(9)))
    shapes = [
        shapely.Point(*xy[0], 300),
        shapely.MultiPoint(xy),
        shapely.LineString(xy),
        shapely.MultiLineString([xy[:3], xy[3:]]),
        holed,
        shapely.reverse(holed),
        shapely.MultiPolygon([hull, shapely.box(*xy[1] + 200, *xy[1] + 230)]),
        shapely.GeometryCollection([shapely.Point(xy[2]), hull]),
    ]
    table = as_table({"geometry": [*shapes, None, shapely.Point(), shapely.Polygon()]}, "any")
    centres = table.points()
    expected = shapely.get_coordinates(shapely.centroid(shapes))
    assert centres[: len(shapes)] == approx(expected, rel=0, abs=1e-6)
    assert np.isnan(centres[len(shapes) :]).all()
    assert table.shape is Shape.MIXED


def test_a_frames_geometry_may_have_any_name():
    frame = gpd.GeoDataFrame({"a": [1]}, geometry=[shapely.Point(1, 2)], crs=25832)
    table = as_table(frame.rename_geometry("shape"), "stations")
    assert (table.field_names, table.shape, table.crs.name) == (["a"], Shape.POINT, "EPSG:25832")
    assert table.points().tolist() == [[1, 2]]


@pytest.mark.parametrize("code", [4326, 3857, 25832, 2263, 4258])  # 2263 is in feet.
def test_metres_are_those_on_the_ground_with_pyproj_and_with_qgis(code):
    lon, lat = (-74.0, 40.7) if code == 2263 else (9.0, 50.0)
    degrees = np.array([[lon, lat], [lon + 0.02, lat + 0.01]])
    xy = np.column_stack(
        pyproj.Transformer.from_crs(4326, code, always_xy=True).transform(*degrees.T)
    )
    true_m = pyproj.Geod(ellps="WGS84").line_length(*degrees.T)
    of_frames = ProjCrs(pyproj.CRS(code))
    of_layers = LayerCrs(
        QgsCoordinateReferenceSystem(f"EPSG:{code}"), QgsCoordinateTransformContext()
    )
    for crs in (of_frames, of_layers):
        first, second = in_metres(xy, crs, SILENT)
        assert np.linalg.norm(second - first) == approx(true_m, rel=5e-4)
    assert per_metre(xy, of_frames, SILENT) == approx(
        per_metre(xy, of_layers, SILENT), rel=1e-4, abs=1e-7
    )


def test_the_indices_find_their_columns_in_a_whole_frame():
    plain = {
        "condition": ["gut", "schlecht"],
        "ageing": ["neu", "alt"],
        "material": ["Beton", "Blech"],
    }
    frame = gpd.GeoDataFrame(
        {**plain, "name": ["A", "B"], "Einwohner": [50, 400]},
        geometry=[shapely.Point(0, 0), shapely.Point(1, 1)],
    ).rename(columns={"condition": "Zustand"})
    assert health_index(frame).index.tolist() == health_index(plain).index.tolist()
    assert criticality_index(frame).index.tolist() == [0, 1]
    with pytest.raises(InputError, match="has no field for"):
        health_index(frame[["name"]])
