"""A report is titled with what it is about, not with the algorithm that wrote it."""

from __future__ import annotations

from ....core.i18n import quoted, tr
from .page import Title


def report_title(algorithm: str, layer: str) -> Title:
    """For the id of an algorithm that has a report, and the name of its main layer, if any."""
    subjects = {
        "assess": tr("Flood risk of the stations"),
        "riskindex": tr("Flood risk of the stations"),
        "exposure": tr("Water at the stations"),
        "health": tr("Health of the stations"),
        "criticality": tr("Criticality of the stations"),
        "supply": tr("Whom the stations supply"),
        "annualloss": tr("What floods cost in a year"),
        "sensitivity": tr("How sure the ranking of the stations is"),
        "protect": tr("Protecting the substations against flooding"),
        "calibrate": tr("At which depth the stations failed"),
        "moran": tr("Whether like values lie together"),
        "clusters": tr("Where high and low values gather"),
        "validate": tr("The risk against the real outages"),
        "outage": tr("Loss of supply when stations fail"),
        "recovery": tr("Restoring the supply after stations fail"),
        "reliability": tr("Reliability of the supply"),
        "remoteswitches": tr("Switches that are worth remote control"),
        "variants": tr("Grid variants compared"),
        "loadflow": tr("Voltages and loadings at peak load"),
        "importgrid": tr("The imported grid"),
        "failurerates": tr("Expected faults of the assets"),
        "faultlog": tr("Failure rates from the fault log"),
        "footprint": tr("Loss of supply in one event"),
        "storm": tr("Loss of supply in storms"),
        "earthquake": tr("Loss of supply in earthquakes"),
        "sections": tr("The network's sections and their repairs"),
        "fitfailures": tr("What the network's failures go with"),
        "predictfailures": tr("Sections that are likely to fail"),
        "corrosion": tr("Corrosion of the pipes"),
    }
    return Title(subjects[algorithm], tr("Layer {layer}", layer=quoted(layer)) if layer else "")
