"""The sample's earthquake zones, and the ICT network that hangs on its grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .grid import TownGrid
from .town import Points, Polygons, Polylines, Town


@dataclass(frozen=True)
class TownHazards:
    zones: Polygons
    ict_nodes: Points
    ict_links: Polylines


def make_hazards(town: Town, grid: TownGrid) -> TownHazards:
    graben = 1000.0 * np.array([(-25, -40), (5, -40), (20, 45), (-10, 45), (-25, -40)])
    hills = 1000.0 * np.array([(5, -40), (70, -40), (70, 45), (20, 45), (5, -40)])
    figures = {"rate": [0.02, 0.01], "b": [0.5, 0.6], "i_max": [9.0, 8.0], "depth_km": [10.0, 8.0]}
    zones = Polygons([graben, hills], {"name": ["Graben", "Hügelland"], **figures})

    # A control room by the source, a hub in each district, and a radio site behind each hub.
    fields, xy = town.stations.columns, town.stations.xy
    places, names, backup = [grid.sources.xy[0] + (25, 0)], ["Leitstelle"], ["ja"]
    for zone in dict.fromkeys(fields["zone"]):
        own = xy[np.array(fields["zone"]) == zone]
        places += [own[own[:, 1].argmax()] + (15, 15), own[own[:, 1].argmin()] + (15, -15)]
        names += [f"Knoten {zone}", f"Funk {zone}"]
        backup += ["ja" if zone == "Mitte" else "nein", "nein"]
    gateway = ["ja", *["nein"] * (len(names) - 1)]
    pairs = [(0, 1), (0, 3), (3, 5), (1, 2), (3, 4), (5, 6)]
    return TownHazards(
        zones,
        Points(np.array(places), {"name": names, "backup": backup, "gateway": gateway}),
        Polylines(
            [np.array([places[a], places[b]]) for a, b in pairs],
            {"name": [f"{names[a]} – {names[b]}" for a, b in pairs]},
        ),
    )
