"""Small layers, rasters and models for tests, and running an algorithm by its id."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, gdal_array, osr
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from gridrisk.core.risk.model_file import DEFAULT_MODEL_PATH

# On the central meridian of UTM zone 32, where 0.9996 map metres are one on the ground.
X0, Y0, UTM = 500_000.0, 5_400_000.0, "EPSG:25832"


def point(x, y):
    return f"POINT ({X0 + x} {Y0 + y})"


def polygon(*corners):
    return "POLYGON ((" + ", ".join(f"{X0 + x} {Y0 + y}" for x, y in [*corners, corners[0]]) + "))"


def box(x0, y0, x1, y1):
    return polygon((x0, y0), (x1, y0), (x1, y1), (x0, y1))


def layer(geometries=None, crs=UTM, title="stations", **columns):
    """A memory layer from WKT and columns; a table if there are no geometries."""
    types = {str: "string", int: "long", float: "double", bool: "boolean"}
    fields = "".join(
        f"&field={name}:{types[next((type(v) for v in values if v is not None), str)]}"
        for name, values in columns.items()
    )
    kind = next(filter(None, geometries)).split()[0] if geometries else "None"
    made = QgsVectorLayer(f"{kind}?crs={UTM}{fields}", title, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for row in range(len(geometries or next(iter(columns.values())))):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if geometries and geometries[row]:
            feature.setGeometry(QgsGeometry.fromWkt(geometries[row]))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def raster(path, cells, cell=10.0, crs=UTM, nodata=None, transform=None, dtype="f4", **more):
    """A GeoTIFF whose south-west corner is (X0, Y0), unless `transform` says otherwise."""
    cells = np.array(cells, dtype=dtype, ndmin=2)
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(cells.dtype.type)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), cells.shape[1], cells.shape[0], 1, kind, more.get("options", [])
    )
    dataset.SetGeoTransform(transform or (X0, cell, 0, Y0 + cell * len(cells), 0, -cell))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    band = dataset.GetRasterBand(1)
    if nodata is not None:
        band.SetNoDataValue(nodata)
    if "scale" in more:
        band.SetScale(more["scale"])
        band.SetOffset(more.get("offset", 0))
    band.WriteArray(cells)
    return str(path)


def default_data():
    return json.loads(DEFAULT_MODEL_PATH.read_text(encoding="utf-8"))


def model_file(folder, data):
    path = folder / "model.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return str(path)


def rows_of(source):
    source = QgsVectorLayer(str(source)) if isinstance(source, (str, Path)) else source
    assert source.isValid()
    names = source.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, f.attributes())}
        for f in source.getFeatures()
    ]


def frame_of(source):
    """A layer as a GeoPandas frame. QGIS reads it, since GeoPandas would load a second GDAL."""
    import geopandas

    source = QgsVectorLayer(str(source)) if isinstance(source, (str, Path)) else source
    shapes = [f.geometry().asWkt() or None for f in source.getFeatures()]
    geometry = geopandas.GeoSeries.from_wkt(shapes, crs=source.crs().authid() or None)
    return geopandas.GeoDataFrame(rows_of(source), geometry=geometry)


def assert_same(table, rows):
    """That a result table of `core` holds what an algorithm has written."""
    assert table.row_count == len(rows) > 0
    for field in table.fields:
        written = [row[field.name] for row in rows]
        if field.kind is str:
            assert table[field].tolist() == [text or "" for text in written], field.name
        else:
            assert table[field] == pytest.approx(np.array(written, dtype=float), nan_ok=True), (
                field.name
            )


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors, self.debug = [], [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushDebugInfo(self, text):
        self.debug.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


@dataclass
class Result:
    outputs: dict
    log: Log
    context: QgsProcessingContext

    def layer(self, name="OUTPUT"):
        """It keeps its context, which would else delete it whenever the collector next runs."""
        found = QgsProcessingUtils.mapLayerFromString(self.outputs[name], self.context)
        if found is not None:
            found.owning_context = self.context
        return found

    def rows(self, name="OUTPUT"):
        return rows_of(self.layer(name))

    def __getitem__(self, field):
        return [row[field] for row in self.rows()]

    @property
    def warnings(self):
        return "\n".join(self.log.warnings)

    @property
    def infos(self):
        return "\n".join(self.log.infos)

    @property
    def report(self):
        return Path(self.outputs["REPORT"]).read_text(encoding="utf-8")


def run(name, log=None, **parameters):
    """Run an algorithm as Processing does; `OUTPUT` defaults to a memory layer."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        name if ":" in name else f"gridrisk:{name}"
    )
    if algorithm.parameterDefinition("OUTPUT"):
        parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    context.setFeedback(log)  # Where newer versions of QGIS say what a format cannot hold.
    valid, problem = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(problem)
    outputs, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        raise QgsProcessingException("\n".join(log.errors))
    return Result(outputs, log, context)


def sinks_of(name):
    """The names of an algorithm's layer outputs, the optional ones too."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gridrisk:{name}")
    return [own.name() for own in algorithm.parameterDefinitions() if own.type() == "sink"]


def error_of(name, **parameters):
    """The message with which a run fails, which must be ours and not a traceback."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return str(caught.value)
