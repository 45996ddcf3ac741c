"""The project's layers that are the study's inputs, for the dialogs of the single algorithms."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject

from ...core.study.editing import tables_of
from ...core.study.inputs import TableRole
from ...core.study.study import Study
from ..dialogs.prefill import KnownLayers
from ..dialogs.roles import LayerRole
from .layer_sources import source_text


def known_layers(study: Study, project: QgsProject) -> KnownLayers:
    """The stations are left to the guess, which prefers a result to build on."""
    layers = {source_text(own): own for own in project.mapLayers().values() if own.isValid()}
    known: dict[LayerRole, list[QgsMapLayer]] = {
        LayerRole[role.name]: [layers[table.source]]
        for role, table in tables_of(study).items()
        if role is not TableRole.STATIONS and table.source in layers
    }
    maps = [own.maps for own in study.mildest_first]
    if maps and all(own.depth in layers for own in maps):
        known[LayerRole.DEPTH] = [layers[own.depth] for own in maps]
        if all(own.velocity in layers for own in maps):
            known[LayerRole.VELOCITY] = [layers[own.velocity] for own in maps]
    return known
