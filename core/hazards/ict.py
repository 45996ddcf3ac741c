"""Servers and links that depend on the grid for power. The grid does not depend on them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged
from ..grid.drawing import Drawing, GridSettings, Lines, Sites, Switches
from ..grid.graph import components
from ..grid.joints import Joints, join
from ..i18n import tr
from ..remarks import Remarks


@dataclass(frozen=True)
class Ict:
    """By node: the `station` that feeds it, and the chance that it is out if that one is dark.

    A node is connected if it reaches a gateway or, where there is none, the largest working part.
    """

    nodes: Sites
    links: Lines
    joints: Joints | None
    station: Ints
    unbacked: Floats
    gateway: Bools

    @classmethod
    def of(
        cls,
        nodes: Sites,
        links: Lines,
        station: Ints,
        unbacked: Floats,
        gateway: Bools,
        rules: GridSettings,
    ) -> Ict:
        nothing = np.empty((0, 2))
        drawing = Drawing(
            links, nodes, Sites(nothing, np.empty(0), []), Switches.at(nothing), rules
        )
        return cls(
            nodes, links, join(drawing) if len(links.routes) else None, station, unbacked, gateway
        )

    def unconnected(self, down: Bools, broken: Bools) -> Bools:
        """The working nodes without a connection, for rows of nodes down and of links broken."""
        if (joints := self.joints) is None:
            return np.zeros_like(down)
        events, buses = len(down), joints.buses
        bus = joints.station_bus + buses * np.arange(events)[:, None]
        blocked = flagged(bus[down], events * buses)
        event, section = np.nonzero(~broken[:, self.links.routes.line[joints.part]])
        ends = joints.ends[section] + buses * event[:, None]
        part = components(events * buses, ends[~blocked[ends].any(axis=1)])[bus]
        if self.gateway.any():
            main = part[~down & self.gateway]
        else:
            size = np.bincount(part[~down], minlength=part.max() + 1)[part]
            main = part[np.arange(events), size.argmax(axis=1)]
        return ~down & ~flagged(main, events * buses)[part]

    def assessed(self, supplied: Bools, remarks: Remarks) -> Bools:
        """The nodes that work in the normal state."""
        nothing = np.zeros((1, len(self.nodes)), dtype=bool)
        stranded = self.unconnected(nothing, np.zeros((1, len(self.links)), dtype=bool))[0]
        unfed = ~np.r_[supplied, False][self.station]
        remarks.note(
            stranded, tr("No connection even in the normal state. Check that its links end on it.")
        )
        remarks.note(unfed, tr("No station with supply was found for it."))
        if (left_out := stranded | unfed).any():
            remarks.warn(
                tr(
                    "ICT nodes without a result: {count}. Their notes say why.",
                    count=int(left_out.sum()),
                )
            )
        return ~left_out


def nearest_station(nodes: Floats, stations: Floats, supplied: Bools) -> Ints:
    from scipy.spatial import KDTree

    found = np.full(len(nodes), -1)
    placed = finite_rows(nodes)
    rows = np.flatnonzero(supplied & finite_rows(stations))
    found[placed] = rows[KDTree(stations[rows]).query(nodes[placed])[1]]
    return found
