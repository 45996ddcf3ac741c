"""Runs an algorithm, and prints the longest waits for a cancel to be heard and for the bar to move.

Without arguments it prints how long the plugin takes to load, and how long Processing itself does.
"""

from __future__ import annotations

import json
import sys
import time

from checkout import ROOT, import_as_gridrisk
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


class Watch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.asked, self.moved, self.percent = [time.perf_counter()], [time.perf_counter()], [0.0]

    def isCanceled(self) -> bool:
        self.asked.append(time.perf_counter())
        return False

    def setProgress(self, percent: float) -> None:
        if percent > self.percent[-1]:
            self.moved.append(time.perf_counter())
            self.percent.append(percent)


def watch(name: str, parameters: str) -> None:
    import numpy as np  # Not at the top, since its import is part of Processing's start.

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gridrisk:{name}")
    feedback = Watch()
    if not algorithm.run(json.loads(parameters), QgsProcessingContext(), feedback)[1]:
        sys.exit(feedback.textLog())
    # Once the result is written, there is nothing left to cancel.
    deaf, still = np.diff(feedback.asked), np.diff([*feedback.moved, time.perf_counter()])
    print(deaf.max(), still.max())
    slow = [f"{still[i]:.1f} s at {feedback.percent[i]:.1f} %" for i in np.flatnonzero(still > 0.7)]
    print("The bar stood still for:", slow, file=sys.stderr)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    # Processing is part of every QGIS, and brings Qt's widgets, GDAL and numpy with it.
    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    started = time.perf_counter()
    from processing.core.Processing import Processing

    Processing.initialize()
    of_processing = time.perf_counter() - started
    sys.dont_write_bytecode, sys.pycache_prefix = False, str(ROOT / ".build" / "bytecode")
    started = time.perf_counter()
    import_as_gridrisk()
    plugin = sys.modules["gridrisk"].classFactory(None)
    plugin.initProcessing()
    if sys.argv[1:]:
        watch(*sys.argv[1:])
    else:
        import gridrisk.ui.menu  # noqa: F401

        print(time.perf_counter() - started, of_processing)
    plugin.unload()
    application.exitQgis()
