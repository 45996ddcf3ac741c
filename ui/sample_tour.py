"""The menu item that makes the sample town, assesses it and shows the result."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..core.i18n import tr
from ..core.optional import MATPLOTLIB, SCIKIT_FUZZY, SCIPY, unusable
from .desktop import Desktop, Outputs


def try_sample(desktop: Desktop) -> None:
    if lacking := unusable([SCIKIT_FUZZY, SCIPY, MATPLOTLIB]):
        desktop.offer_setup(
            *(package.name for package in lacking), then=partial(try_sample, desktop)
        )
    elif not desktop.busy:
        desktop.say(tr("Making the sample town…"))
        desktop.run(
            "sampledata", {"OUTPUT": "TEMPORARY_OUTPUT"}, partial(_assess, desktop), load=False
        )


def _assess(desktop: Desktop, town: Outputs) -> None:
    place = Path(town["OUTPUT"])
    output = QgsProcessingOutputLayerDefinition(str(place / "risk.gpkg"), QgsProject.instance())
    output.destinationName = tr("Flood risk")
    parameters = {
        "INPUT": town["STATIONS"],
        "DEPTH": town["DEPTH"],
        "VELOCITY": town["VELOCITY"],
        "SCENARIOS": tr("rare; exceptional; extreme"),
        "OUTPUT": output,
        "REPORT": str(place / "risk.html"),
    }
    desktop.run("assess", parameters, partial(_show, desktop))


def _show(desktop: Desktop, outputs: Outputs) -> None:
    report = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(outputs["REPORT"]))
    text = tr("The sample town in its extreme scenario.")
    desktop.say(text, Qgis.MessageLevel.Success, (tr("Open the report"), report))
