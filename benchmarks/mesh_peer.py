"""What QGIS itself does with a mesh, in bare PyQGIS.

`read MESH` only reads the mesh and its first step. `run MESH OUTPUT STATIONS` rasterises that step
at 2 m, half the side of a face, and then takes the zonal statistics of the buffered stations.
"""

from __future__ import annotations

import sys
from pathlib import Path

import zonal_peer
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMesh,
    QgsMeshDatasetIndex,
    QgsMeshLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

PIXEL_M = 2


def main(action: str, path: str, output: str = "", stations: str = "") -> None:
    layer = QgsMeshLayer(path, "mesh", "mdal")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    if action == "read":
        layer.dataProvider().populateMesh(mesh := QgsMesh())
        layer.datasetValues(QgsMeshDatasetIndex(0, 0), 0, mesh.vertexCount())
        return
    raster = str(Path(output).with_suffix(".tif"))
    parameters = {
        "INPUT": layer,
        "DATASET_GROUPS": [0],
        "DATASET_TIME": {"type": "dataset-time-step", "value": [0, 0]},
        "PIXEL_SIZE": PIXEL_M,
        "CRS_OUTPUT": layer.crs(),
        "OUTPUT": raster,
    }
    rasterise = QgsApplication.processingRegistry().createAlgorithmById("native:meshrasterize")
    if not rasterise.run(parameters, QgsProcessingContext(), feedback := QgsProcessingFeedback())[
        1
    ]:
        sys.exit(feedback.textLog())
    zonal_peer.main("run", output, stations, raster)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    main(*sys.argv[1:])
    application.exitQgis()
