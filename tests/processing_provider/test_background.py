"""Runs as the desktop makes them: in threads, side by side, and on Windows without a console."""

import gc
import sys
import warnings

import pytest
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.gui.Postprocessing import handleAlgorithmResults
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from support import Log, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")


def test_three_runs_side_by_side_are_all_styled(qtbot, flooded_town, tmp_path):
    project, runs, done = QgsProject.instance(), [], []
    for n, target in enumerate(["memory:", str(tmp_path / "a.gpkg"), str(tmp_path / "b.shp")], 1):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("gridrisk:assess")
        context, log = QgsProcessingContext(), Log()
        context.setProject(project)
        parameters = {
            "INPUT": flooded_town["INPUT"],
            "DEPTH": flooded_town["DEPTH"][:n],
            "OUTPUT": QgsProcessingOutputLayerDefinition(target, project),
            "REPORT": str(tmp_path / f"{n}.html"),
        }
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        task.executed.connect(lambda succeeded, _: done.append(succeeded))
        runs.append((algorithm, context, log))
        QgsApplication.taskManager().addTask(task)
    qtbot.waitUntil(lambda: len(done) == 3, timeout=120_000)
    assert done == [True] * 3
    gc.collect()
    for algorithm, context, log in runs:
        handleAlgorithmResults(algorithm, context, log)
    shown = sorted(layer.renderer().classAttribute() for layer in project.mapLayers().values())
    assert shown == ["class_1", "class_2", "class_3"]


def test_three_rows_of_the_batch_dialog_are_all_styled(qtbot, flooded_town, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gridrisk:assess")
    qtbot.addWidget(dialog := BatchAlgorithmDialog(algorithm))
    dialog.show()  # QGIS 3.40 deletes a hidden dialog before its last row, and crashes.
    panel, context = dialog.mainWidget(), QgsProcessingContext()
    column = panel.parameter_to_column
    panel.addRow(2)
    for n, target in enumerate(["a.gpkg", "b.shp", "c.geojson"], 1):
        inputs = {"INPUT": flooded_town["INPUT"], "DEPTH": flooded_town["DEPTH"][:n]}
        for name, value in inputs.items():
            panel.wrappers[n - 1][column[name]].setParameterValue(value, context)
        panel.tblParameters.cellWidget(n, column["OUTPUT"]).setValue(str(tmp_path / target))
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runAlgorithm()  # Newer versions of QGIS return at once.
    qtbot.waitUntil(dialog.runButton().isEnabled, timeout=120_000)
    layers = QgsProject.instance().mapLayers().values()
    shown = sorted(layer.renderer().classAttribute() for layer in layers)
    assert shown == ["class_1", "class_2", "class_3"]


def test_without_a_console_it_runs_and_library_warnings_reach_the_log(flooded_town, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    log, hook = Log(), warnings.showwarning
    log.progressChanged.connect(lambda _: warnings.warn("from a library", stacklevel=1))
    assessed = run("assess", log, REPORT="TEMPORARY_OUTPUT", **flooded_town)
    assert "UserWarning: from a library" in log.debug
    for name in ("moran", "clusters"):
        assert "<img" in run(name, INPUT=assessed.layer(), REPORT="TEMPORARY_OUTPUT").report
    assert warnings.showwarning is hook
