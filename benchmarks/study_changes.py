"""Prints how long `gridrisk:study` takes, and how long the panel takes after each kind of change.

A time ends when the panel has been painted with the new figures. It stands in a window of its own,
beside a map that is not drawn.
"""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any
from unittest.mock import Mock

from checkout import headless_provider
from in_qgis import run
from measure import best_in_turns, seconds
from qgis.core import QgsCoordinateTransformContext, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

if TYPE_CHECKING:
    from gridrisk.ui.study.session import StudySession


def wait(session: StudySession, is_done: Callable[[], bool]) -> None:
    loop = QEventLoop()
    session.stateChanged.connect(loop.quit)
    while not is_done():
        if session.error:
            sys.exit(session.error)
        loop.exec()


def measure(path: Path) -> dict[str, float]:
    from gridrisk.core.progress import SILENT
    from gridrisk.core.risk import default_model
    from gridrisk.core.study.evaluator import Evaluator
    from gridrisk.processing_provider.framework.study_delivery import layers_in_memory
    from gridrisk.processing_provider.inputs.study_files import StudyFiles
    from gridrisk.ui.desktop import Desktop
    from gridrisk.ui.study.dock import StudyDock

    canvas, transforms = QgsMapCanvas(), QgsCoordinateTransformContext()
    canvas.freeze()
    dock = StudyDock(Desktop(Mock(mapCanvas=lambda: canvas)))
    dock.resize(420, 640)
    dock.show()
    session = dock.session
    settle = partial(wait, session, lambda: not session.is_busy)
    dock.map.zooms = False
    session.open(path)
    settle()
    study, first, model = session.study, session.results, default_model()
    session.select_station(station := int(first.plan.stations["benefit"].argmax()))
    key = first.keys.keys[station]
    weighted = replace(model, risk=replace(model.risk, weights=(0.8, 0.1, 0.1)))
    other_floods = (replace(study.scenarios[0], return_period=10), *study.scenarios[1:])

    def after(change: Callable[[], object], page: str, is_shown: Any) -> Callable[[], float]:
        def timed() -> float:
            session.edit(study)
            session.show_scenario(2)
            dock.show_page(page)
            settle()
            return seconds(lambda: (change(), wait(session, is_shown), dock.grab()))

        return timed

    def has_figures() -> bool:
        return session.results.study == session.study

    def has_plan() -> bool:
        return has_figures() and not session.lacks_plan

    def editing(**changes: Any) -> Callable[[], object]:
        return partial(session.edit, replace(study, **changes))

    # With the report alone. Against the time of the PDFs, any change would look quick.
    folder = path.with_name("study_results")
    outputs = {"STUDY": str(path), "DOCUMENTS": [3], "OUTPUT": str(folder)}
    corrected = editing(thresholds_m={key: 2.0})
    excluded = editing(plan=replace(study.plan, excluded={key: ()}))
    jobs = {
        "whole": partial(seconds, partial(run, [("gridrisk:study", outputs)])),
        "calculation": partial(seconds, lambda: Evaluator(StudyFiles(transforms)).results(study)),
        "layers": partial(seconds, partial(layers_in_memory, first, transforms, SILENT)),
        "Another scenario shown": after(partial(session.show_scenario, 0), "results", has_figures),
        "Another return period": after(editing(scenarios=other_floods), "results", has_figures),
        "Other weights": after(editing(model=weighted), "results", has_figures),
        "A measure excluded: the plan": after(excluded, "plan", has_plan),
        "A threshold corrected": after(corrected, "results", has_figures),
        "A threshold corrected: the plan too": after(corrected, "plan", has_plan),
    }
    times = dict(zip(jobs, best_in_turns(*jobs.values(), runs=2)))
    dock.shut_down()
    QgsProject.instance().clear()
    for widget in (dock, canvas):
        sip.delete(widget)  # Left until QGIS has ended, they would crash.
    return times


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with headless_provider(has_widgets=True):
        print(json.dumps(measure(Path(sys.argv[1]))), flush=True)
