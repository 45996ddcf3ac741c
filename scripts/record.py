"""One side of `compare.py`: runs cases with the plugin in some folder, and saves snapshots.

It knows the plugin only as QGIS does, by `classFactory` and algorithm ids, and so suits any commit.
"""

from __future__ import annotations

import argparse
import importlib
import json
import os
import sys
import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QLocale
from snapshot import Snapshot, plain
from town_cases import Case, cases
from town_inputs import make_inputs

_LOCALES = {"en": "en_GB", "de": "de_DE"}


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, set[str]] = {"infos": set(), "warnings": set(), "errors": set()}

    def pushInfo(self, text: str) -> None:
        self.lines["infos"].add(text)

    def pushWarning(self, text: str) -> None:
        self.lines["warnings"].add(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.lines["errors"].add(text)


class _Plugin:
    """Loaded anew for another language, as when QGIS is restarted."""

    def __init__(self, plugins: Path) -> None:
        sys.path.insert(0, str(plugins))
        self._package = importlib.import_module("gridrisk")
        self._instance, self._language = None, ""

    def speak(self, language: str) -> None:
        if language == self._language:
            return
        if self._instance is not None:
            self._instance.unload()
        QLocale.setDefault(QLocale(_LOCALES[language]))
        self._instance, self._language = self._package.classFactory(None), language
        self._instance.initProcessing()


def _run_or_stop(algorithm_id: str, **parameters: Any) -> None:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
    context, log = QgsProcessingContext(), _Log()
    if not algorithm.run(parameters, context, log)[1]:
        raise RuntimeError(f"{algorithm_id}: {log.lines['errors']}")


def _destinations(algorithm: QgsProcessingAlgorithm, folder: Path, suffix: str) -> dict[str, Path]:
    """A path for each of them, the optional ones too."""
    paths = {}
    for definition in algorithm.destinationParameterDefinitions():
        path = folder / definition.name().replace(":", "_")
        if definition.type() == "sink":
            path = path.with_suffix(f".{suffix}")
        elif definition.type() == "fileDestination":
            path = path.with_suffix(f".{definition.defaultFileExtension()}")
        paths[definition.name()] = path
    return paths


def _snapshot(case: Case, folder: Path) -> Snapshot:
    registry, project = QgsApplication.processingRegistry(), QgsProject.instance()
    algorithm = registry.createAlgorithmById(f"gridrisk:{case.algorithm}")
    if algorithm is None:
        return Snapshot(texts={"log errors": ["There is no such algorithm."]})
    paths, parameters = _destinations(algorithm, folder, case.suffix), dict(case.parameters)
    for name, path in paths.items():
        parameters[name] = str(path)
        if algorithm.parameterDefinition(name).type() == "sink":
            parameters[name] = QgsProcessingOutputLayerDefinition(str(path), project)
    context, log, outputs = QgsProcessingContext(), _Log(), {}
    context.setProject(project)
    valid, problem = algorithm.checkParameterValues(parameters, context)
    if valid:
        outputs, _ = algorithm.run(parameters, context, log)
    else:
        log.reportError(problem)

    snapshot = Snapshot()
    for kind, lines in log.lines.items():
        snapshot.texts[f"log {kind}"] = sorted(lines)
    for name, value in outputs.items():
        if not name.startswith("CHILD_"):  # QGIS's own record of a model's steps.
            items = value if isinstance(value, list) else [value]
            snapshot.values[f"output {name}"] = [plain(item) for item in items]
    for name, path in paths.items():
        snapshot.add_file(name, path)
    if not log.lines["errors"]:
        _load_results(context, snapshot)
    project.clear()
    return snapshot


def _load_results(context: QgsProcessingContext, snapshot: Snapshot) -> None:
    """As the toolbox does after a run."""
    project = context.project()
    for destination, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if layer is None:
            continue
        layer.setName(details.name)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        if details.postProcessor():
            details.postProcessor().postProcessLayer(layer, context, QgsProcessingFeedback())
        snapshot.add_loaded(Path(destination).stem, layer)
    snapshot.texts["layer tree"] = [
        f"{node.parent().name()}/{node.name()}, shown: {node.isVisible()}"
        for node in project.layerTreeRoot().findLayers()
    ]


def _record(plugin: _Plugin, algorithm: str, inputs: Path, target: Path) -> None:
    snapshots = {}
    for case in cases(inputs):
        if case.algorithm == algorithm:
            plugin.speak(case.language)
            with tempfile.TemporaryDirectory() as folder:
                text = json.dumps(asdict(_snapshot(case, Path(folder))))
            for path, name in ((folder, "OUTPUTS"), (str(inputs), "INPUTS")):
                text = text.replace(json.dumps(path)[1:-1], name)
            snapshots[case.name] = json.loads(text)
    draft = target / f"{algorithm}.{os.getpid()}"
    draft.write_text(json.dumps(snapshots), encoding="utf-8")
    draft.replace(target / f"{algorithm}.json")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugins", type=Path, help="the folder that holds the folder gridrisk")
    parser.add_argument("inputs", type=Path, help="the folder with the input files")
    parser.add_argument("algorithms", nargs="*", help="without any, the input files are made")
    parser.add_argument("--into", type=Path, help="the folder for the snapshots")
    arguments = parser.parse_args()

    application = QgsApplication([], False)
    application.initQgis()
    gdal.SetErrorHandler("CPLQuietErrorHandler")  # What matters is in the snapshots.
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    plugin = _Plugin(arguments.plugins)
    if not arguments.algorithms:
        plugin.speak("en")
        make_inputs(arguments.inputs, _run_or_stop)
    for algorithm in arguments.algorithms:
        _record(plugin, algorithm, arguments.inputs, arguments.into)
    # QGIS never frees the layers in a failed algorithm's traceback, and would crash at exit.
    os._exit(0)


if __name__ == "__main__":
    main()
