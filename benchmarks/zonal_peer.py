"""QGIS's own way to the maxima, as a model: buffer, then zonal statistics for each raster.

`save FILE` writes the model for `qgis_process` and prints the name of its output. `run OUTPUT` runs
it in bare PyQGIS, which starts sooner. The stations and the rasters follow.
"""

from __future__ import annotations

import sys

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

Source = QgsProcessingModelChildParameterSource
MAXIMUM = 6


def zonal_model(stations: str, *rasters: str) -> QgsProcessingModelAlgorithm:
    steps = [("buffer", {"INPUT": stations, "DISTANCE": 2})]
    for n, raster in enumerate(rasters, 1):
        options = {"INPUT_RASTER": raster, "STATISTICS": [MAXIMUM], "COLUMN_PREFIX": f"r{n}_"}
        steps.append(("zonalstatisticsfb", options))
    model = QgsProcessingModelAlgorithm("zonal")
    for n, (name, parameters) in enumerate(steps):
        step = QgsProcessingModelChildAlgorithm(f"native:{name}")
        step.setChildId(f"step{n}")
        if n:
            step.addParameterSources("INPUT", [Source.fromChildOutput(f"step{n - 1}", "OUTPUT")])
        for key, value in parameters.items():
            step.addParameterSources(key, [Source.fromStaticValue(value)])
        if n == len(rasters):
            result = QgsProcessingModelOutput("result")
            result.setChildId(step.childId())
            result.setChildOutputName("OUTPUT")
            step.setModelOutputs({"result": result})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model


def main(action: str, path: str, *files: str) -> None:
    model, feedback = zonal_model(*files), QgsProcessingFeedback()
    if action == "save":
        model.toFile(path)
        print(model.parameterDefinitions()[0].name())
    elif not model.run(
        {model.parameterDefinitions()[0].name(): path}, QgsProcessingContext(), feedback
    )[1]:
        sys.exit(feedback.textLog())


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    main(*sys.argv[1:])
    application.exitQgis()
