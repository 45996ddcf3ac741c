"""The sample's earthquake zones, and the ICT network that hangs on its grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .features import Points, Polygons, Polylines, columns_of
from .grid import TownGrid
from .town import Town

_CONTROL_ROOM = "Leitstelle"
_ICT_LINKS = (
    (_CONTROL_ROOM, "Knoten Oberdorf"),
    (_CONTROL_ROOM, "Knoten Mitte"),
    ("Knoten Mitte", "Knoten Unterdorf"),
    ("Knoten Oberdorf", "Funk Oberdorf"),
    ("Knoten Mitte", "Funk Mitte"),
    ("Knoten Unterdorf", "Funk Unterdorf"),
)
_WITH_BACKUP = (_CONTROL_ROOM, "Knoten Mitte")


@dataclass(frozen=True)
class TownHazards:
    """Each is written as a layer of that name."""

    zones: Polygons
    ict_nodes: Points
    ict_links: Polylines


def make_hazards(town: Town, grid: TownGrid) -> TownHazards:
    places = _ict_places(town, grid)
    nodes = {
        "name": list(places),
        "backup": ["ja" if name in _WITH_BACKUP else "nein" for name in places],
        "gateway": ["ja" if name == _CONTROL_ROOM else "nein" for name in places],
    }
    courses = [np.array([places[start], places[end]]) for start, end in _ICT_LINKS]
    links = {"name": [f"{start} – {end}" for start, end in _ICT_LINKS]}
    return TownHazards(
        zones=_earthquake_zones(),
        ict_nodes=Points(np.array(list(places.values())), nodes),
        ict_links=Polylines(courses, links),
    )


def _earthquake_zones() -> Polygons:
    rings_km = [
        [(-25, -40), (5, -40), (20, 45), (-10, 45), (-25, -40)],
        [(5, -40), (70, -40), (70, 45), (20, 45), (5, -40)],
    ]
    rows = [
        {"name": "Graben", "rate": 0.02, "b": 0.5, "i_max": 9.0, "depth_km": 10.0},
        {"name": "Hügelland", "rate": 0.01, "b": 0.6, "i_max": 8.0, "depth_km": 8.0},
    ]
    return Polygons([1000.0 * np.array(ring) for ring in rings_km], columns_of(rows))


def _ict_places(town: Town, grid: TownGrid) -> dict[str, Floats]:
    """A control room by the source, a hub in each district's north, a radio site in its south."""
    (source,) = grid.sources.xy
    places = {_CONTROL_ROOM: source + (25, 0)}
    for district, stations in town.districts().items():
        xy = town.stations.xy[stations]
        places[f"Knoten {district}"] = xy[xy[:, 1].argmax()] + (15, 15)
        places[f"Funk {district}"] = xy[xy[:, 1].argmin()] + (15, -15)
    return places
