"""What the plugin's dialogs ask of QGIS: messages, algorithm dialogs, runs in the background."""

from __future__ import annotations

import html
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgisInterface, QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QPushButton

from ..core.i18n import tr
from ..core.optional import PACKAGES, lacking_text

Outputs = dict[str, Any]


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:  # noqa: N803
        self.errors.append(error)


@dataclass(frozen=True)
class _Job:
    """A task needs these for as long as it runs, and owns none of them."""

    algorithm: QgsProcessingAlgorithm
    context: QgsProcessingContext
    feedback: _Errors

    def load_layers(self) -> None:
        if self.context.layersToLoadOnCompletion():
            from processing.gui.Postprocessing import handleAlgorithmResults

            handleAlgorithmResults(self.algorithm, self.context, self.feedback)


class Desktop(QObject):
    packagesInstalled = pyqtSignal()  # noqa: N815

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface = iface
        self._messages: dict[int, QgsMessageBarItem] = {}
        self._dialogs: list[QDialog] = []
        self._running: dict[QgsProcessingAlgRunnerTask, _Job] = {}
        self._waiting: list[QgsProcessingAlgRunnerTask] = []
        self._to_load: list[_Job] = []
        # Qt first deletes the last task and its messages. Python's garbage collector, running in
        # the new task's thread, must not meet them half deleted.
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(200)
        self._pause.timeout.connect(self._start_waiting)

    def say(
        self,
        text: str,
        level: Qgis.MessageLevel = Qgis.MessageLevel.Info,
        button: tuple[str, Callable[[], object]] | None = None,
        bar: QgsMessageBar | None = None,
    ) -> None:
        """Show a message in place of the plugin's last one in that bar, by default QGIS's own."""
        bar = bar or self.iface.messageBar()
        self._take_back(sip.unwrapinstance(bar))
        shown = html.escape(text).replace("\n", "<br>")
        if button is None:
            item = QgsMessageBarItem("GridRisk", shown, level, 0)
        else:
            widget = QPushButton(button[0], bar)
            widget.clicked.connect(lambda: button[1]())
            item = QgsMessageBarItem("GridRisk", shown, widget, level, 0)
        self._messages[sip.unwrapinstance(bar)] = item
        bar.pushItem(item)

    def offer_setup(
        self, *names: str, then: Callable[[], object] = tuple, bar: QgsMessageBar | None = None
    ) -> None:
        """Name packages that are lacking, with a button that installs them and calls `then`."""
        choices = [choice for choice, package in enumerate(PACKAGES) if package.name in names]

        def installed(outputs: Outputs) -> None:
            self.say(tr("The packages are installed."), Qgis.MessageLevel.Success, bar=bar)
            self.packagesInstalled.emit()
            then()

        def install() -> None:
            self.say(tr("Installing the packages; this takes a minute or two…"), bar=bar)
            self.run("setup", {"PACKAGES": choices}, installed, bar)

        text = lacking_text(names)
        self.say(text, Qgis.MessageLevel.Warning, (tr("Download and install"), install), bar)

    def open_help(self) -> None:
        from ..processing_provider.manual.pages import tutorial_url

        try:
            QDesktopServices.openUrl(QUrl(tutorial_url()))
        except OSError as error:
            text = tr("The help cannot be written to the temporary folder: {error}", error=error)
            self.say(text, Qgis.MessageLevel.Critical)

    def select(self, layer_id: str) -> None:
        """Make it the active layer, whose map tips and attribute table the user then gets."""
        if (layer := QgsProject.instance().mapLayer(layer_id)) is not None:
            self.iface.setActiveLayer(layer)

    def zoom_to(self, layer_id: str) -> None:
        """Fill the map with a layer that has just been added."""
        project = QgsProject.instance()
        if (layer := project.mapLayer(layer_id)) is None:
            return
        # When a project gets its first layers, QGIS zooms to all of them, the hidden ones too. It
        # would do so once it is back in its event loop, unless it is brought up to date now.
        self.iface.layerTreeCanvasBridge().setCanvasLayers()
        if not project.crs().isValid():
            project.setCrs(layer.crs())
        canvas = self.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(1.1)
        canvas.setExtent(extent)
        canvas.refresh()

    def open_algorithm(self, name: str, parameters: dict[str, Any]) -> QDialog | None:
        if not self._has_processing():
            return None
        from processing import createAlgorithmDialog

        dialog = createAlgorithmDialog(f"gridrisk:{name}", parameters)
        self._dialogs = [*(d for d in self._dialogs if not sip.isdeleted(d)), dialog]
        dialog.show()
        return dialog

    def run(
        self,
        name: str,
        parameters: dict[str, Any],
        then: Callable[[Outputs], object],
        bar: QgsMessageBar | None = None,
        *,
        load: bool = True,
    ) -> None:
        """Run an algorithm as a task, which the user can cancel, and load what it made.

        If another run follows at once, leave the loading to that one: new layers make QGIS rebuild
        the project's variables, and it crashes if a task opens a layer in that moment.
        """
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gridrisk:{name}")
        job = _Job(algorithm, QgsProcessingContext(), _Errors())
        job.context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, job.context, job.feedback)

        def finished(succeeded: bool, outputs: Outputs) -> None:
            if self._running.pop(task, None) is None:
                return
            self._to_load += [job] if succeeded else []
            while self._to_load and (load or not succeeded):
                self._to_load.pop(0).load_layers()
            if succeeded:
                then(outputs)
            else:
                text = "\n".join(job.feedback.errors[:1]) or tr("Cancelled. No result was written.")
                self.say(text, Qgis.MessageLevel.Critical, bar=bar)

        task.executed.connect(finished)
        self._running[task] = job
        self._waiting.append(task)
        self._pause.start()

    def _start_waiting(self) -> None:
        QgsExpressionContextUtils.projectScope(QgsProject.instance())  # Builds those variables.
        while self._waiting:
            QgsApplication.taskManager().addTask(self._waiting.pop(0))

    @property
    def busy(self) -> bool:
        return bool(self._running)

    def clear(self) -> None:
        running = self._running
        self._running = {}
        for task in running.keys() - self._waiting:
            task.cancel()
            task.waitForFinished(10_000)
        self._waiting.clear()
        self._to_load.clear()
        for bar in list(self._messages):
            self._take_back(bar)
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._dialogs.clear()

    def _take_back(self, bar: int) -> None:
        item = self._messages.pop(bar, None)
        if item is not None and not sip.isdeleted(item):
            item.dismiss()

    def _has_processing(self) -> bool:
        if QgsApplication.processingRegistry().providerById("qgis") is None:
            text = tr(
                "Switch on the plugin “Processing” under Plugins > Manage and Install Plugins."
            )
            self.say(text, Qgis.MessageLevel.Warning)
            return False
        return True
