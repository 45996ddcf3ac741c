"""The project's flood maps, found by their names and put into order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from qgis.core import QgsMapLayer, QgsMeshLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core.maps.names import Content, content_of
from ...core.tables.labels import normalise
from .roles import role_of

_MOST_SCENARIOS = 12  # More are likely to be tiles.
_OF_A_FLOOD = re.compile(r"^hq|hq(\d|ext|h|sel)|flood|hochwasser|starkregen|ueberflut")
# A name without any of these words, such as HQ100, comes after the frequent flood.
_SEVERITY = {"extrem": 3, "exceptional|aussergew": 2, "rare|selten": 1, "frequent|haeufig": -1}


def depth_maps(layers: Iterable[QgsMapLayer]) -> list[QgsMapLayer]:
    """Mildest first, as far as their names tell."""
    return _in_order(layer for layer in layers if _content(layer) is Content.DEPTH)


def velocity_maps(
    layers: Iterable[QgsMapLayer], depths: Sequence[QgsMapLayer]
) -> list[QgsMapLayer]:
    """None at all, unless each depth map has its own."""
    found = _in_order(layer for layer in layers if _content(layer) is Content.VELOCITY)
    return found if list(map(_severity, found)) == list(map(_severity, depths)) else []


def _content(layer: QgsMapLayer) -> Content | None:
    named = content_of(layer.name())
    if isinstance(layer, QgsVectorLayer):
        is_area = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        return named if is_area and role_of(layer) is None else None
    if not isinstance(layer, (QgsRasterLayer, QgsMeshLayer)):
        return None
    if named is None and names_a_flood(layer.name()):
        return Content.DEPTH
    return named


def _in_order(layers: Iterable[QgsMapLayer]) -> list[QgsMapLayer]:
    """Of layers with one name or one source, only the first counts."""
    found: list[QgsMapLayer] = []
    for layer in layers:
        if all(layer.name() != own.name() and layer.source() != own.source() for own in found):
            found.append(layer)
    return sorted(found, key=_severity) if len(found) <= _MOST_SCENARIOS else []


def names_a_flood(name: str) -> bool:
    return _OF_A_FLOOD.search(normalise(name)) is not None


def _severity(layer: QgsMapLayer) -> tuple[int, list[int]]:
    return severity(layer.name())


def severity(title: str) -> tuple[int, list[int]]:
    """Sorts the names of maps, mildest first."""
    name = normalise(title)
    by_word = next((rank for word, rank in _SEVERITY.items() if re.search(word, name)), 0)
    return by_word, [int(digits) for digits in re.findall("[0-9]+", title)]
