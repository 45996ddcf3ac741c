"""The menu item that makes the sample town, and opens its study in the panel."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsProject

from ..core.i18n import tr
from ..core.optional import MATPLOTLIB, POWER_GRID_MODEL, SCIKIT_FUZZY, SCIPY, unusable
from .desktop import Desktop, Outputs
from .panel_launcher import PanelLauncher


def try_sample(desktop: Desktop, panel: PanelLauncher) -> None:
    if lacking := unusable([SCIKIT_FUZZY, SCIPY, MATPLOTLIB, POWER_GRID_MODEL]):
        desktop.offer_setup(
            *(package.name for package in lacking), then=partial(try_sample, desktop, panel)
        )
    elif not desktop.busy:
        desktop.say(tr("Making the sample town…"))
        desktop.run("sampledata", {"OUTPUT": "TEMPORARY_OUTPUT"}, partial(_show, desktop, panel))


def _show(desktop: Desktop, panel: PanelLauncher, town: Outputs) -> None:
    if panel.show().open(town["STUDY"]):
        _make_way_for_results(town)
        text = tr("The sample town is synthetic. Change the scenario, or pick a station.")
        desktop.say(text, Qgis.MessageLevel.Success)


def _make_way_for_results(town: Outputs) -> None:
    """The study draws these itself, and the town's own flood would lie beneath every scenario."""
    drawn = {Path(own) for own in (town["STATIONS"], town["LINES"], *town["DEPTH"])}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if node.layer() is not None and Path(node.layer().source()) in drawn:
            node.setItemVisibilityChecked(False)
            node.parent().setExpanded(False)
