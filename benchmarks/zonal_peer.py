"""QGIS's own way to the maxima: buffer, then zonal statistics for each raster, in one process."""

from __future__ import annotations

import sys

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

MAXIMUM = 6


def main(stations: str, output: str, *rasters: str) -> None:
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()

    def run(name: str, **parameters: object) -> str:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"native:{name}")
        results, succeeded = algorithm.run(parameters, context, feedback)
        if not succeeded:
            sys.exit(feedback.textLog())
        return results["OUTPUT"]

    layer = run("buffer", INPUT=stations, DISTANCE=2, OUTPUT="memory:")
    for n, raster in enumerate(rasters, 1):
        options = {"STATISTICS": [MAXIMUM], "COLUMN_PREFIX": f"r{n}_"}
        target = output if n == len(rasters) else "memory:"
        layer = run("zonalstatisticsfb", INPUT=layer, INPUT_RASTER=raster, OUTPUT=target, **options)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    main(*sys.argv[1:])
    application.exitQgis()
