"""Runs inside the real QGIS desktop: things are taken away while the panel is at work."""

import os
import sys
from dataclasses import replace

import qgis.utils
from qgis.core import QgsApplication, QgsProject

sys.path.append(os.environ["GRIDRISK_SCRIPTS"])
from desktop_player import play, seen

STUDY = os.environ["GRIDRISK_STUDY"]
iface, project = qgis.utils.iface, QgsProject.instance()


def opened():
    dock = qgis.utils.plugins["gridrisk"].menu.panel.show()
    assert dock.open(STUDY)
    return dock.session


def at_work(session):
    """Until a job has reported progress, and so is running in its thread."""
    reported = []
    session.progressChanged.connect(reported.append)
    while not any(reported):
        yield
    assert session.is_busy


def idle():
    yield
    while QgsApplication.taskManager().count():
        yield


def layers():
    return [node.name() for node in project.layerTreeRoot().findLayers()]


def steps():
    session = opened()
    while session.is_busy:
        yield
    iface.addVectorLayer(session.study.stations.source, "", "ogr")
    wider = replace(session.study.assessment, buffer_m=1)
    session.edit(replace(session.study, assessment=wider))
    session.save()
    yield from at_work(session)
    project.removeAllMapLayers()
    while session.is_busy:
        yield
    seen["layers removed"] = [session.error, session.is_out_of_date, layers()]

    yield from at_work(session := opened())
    project.clear()
    yield from idle()
    seen["project closed"] = [session.results is None, layers()]

    yield from at_work(opened())
    del session
    qgis.utils.unloadPlugin("gridrisk")
    yield from idle()
    seen["unloaded"] = layers()

    qgis.utils.loadPlugin("gridrisk")
    qgis.utils.startPlugin("gridrisk")
    yield from at_work(opened())  # And then QGIS is closed.


play(steps(), pause_ms=10)
