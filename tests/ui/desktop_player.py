"""Plays a script inside the real QGIS desktop, and writes what it saw to `GRIDRISK_SEEN`."""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer

seen = {"errors": []}


def play(steps, pause_ms=200):
    """`steps` is a generator, and QGIS gets on with its own work whenever that yields."""
    faulthandler.enable()
    sys.excepthook = lambda *raised: seen["errors"].append(
        "".join(traceback.format_exception(*raised))
    )
    QTimer.singleShot(500, lambda: _advance(steps, pause_ms))


def _advance(steps, pause_ms):
    try:
        next(steps)
        QTimer.singleShot(pause_ms, lambda: _advance(steps, pause_ms))
        return
    except StopIteration:
        pass
    except Exception:
        seen["errors"].append(traceback.format_exc())
    Path(os.environ["GRIDRISK_SEEN"]).write_text(json.dumps(seen))
    QgsProject.instance().clear()
    qgis.utils.iface.actionExit().trigger()
