"""Servers and links that depend on the grid for power. The grid does not depend on them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged
from ..grid import Grid
from ..grid.drawing import Drawing, Lines, Sites, Switches
from ..grid.graph import components
from ..grid.joints import Joints, join
from ..grid.reading import read_lines, read_sites
from ..grid.settings import GridSettings
from ..i18n import plural, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import keys
from ..tables.column import Column
from ..tables.flags import marked_rows
from ..tables.labels import matching_fields
from ..tables.table import Table
from . import fields

_BLANK_IS_NO = {"1": 1.0}  # With words of its own, `read_flags` does not warn of blanks.


@dataclass(frozen=True)
class Ict:
    """A node is connected if it reaches a gateway or, without one, the largest working part.

    Attributes:
        table: That of the nodes.
        joints: How the links and the nodes hang together; None without links.
        station: The row of the station that feeds each node; -1 for none.
        fed: Whether that station has power in the normal state.
        unbacked: The chance that the node is out if that station is dark.
        gateway: The nodes that the others must reach.
    """

    table: Table
    nodes: Sites
    links: Lines
    joints: Joints | None
    station: Ints
    fed: Bools
    unbacked: Floats
    gateway: Bools

    @cached_property
    def stranded(self) -> Bools:
        """The nodes without a connection even in the normal state."""
        none_down = np.zeros((1, len(self.nodes)), dtype=bool)
        none_broken = np.zeros((1, len(self.links)), dtype=bool)
        return self.unconnected(none_down, none_broken)[0]

    @property
    def working(self) -> Bools:
        """The nodes that work in the normal state. Only they have a result."""
        return self.fed & ~self.stranded

    def unconnected(self, down: Bools, broken: Bools) -> Bools:
        """The working nodes without a connection, for rows of nodes down and of links broken."""
        joints = self.joints
        if joints is None:
            return np.zeros_like(down)
        # Each event gets its own copy of the buses, so that one search of the graph serves all.
        events = len(down)
        all_buses = events * joints.buses
        bus = joints.station_bus + joints.buses * np.arange(events)[:, None]
        blocked = flagged(bus[down], all_buses)
        event, section = np.nonzero(~broken[:, self.links.routes.line[joints.part]])
        ends = joints.ends[section] + joints.buses * event[:, None]
        island = components(all_buses, ends[~blocked[ends].any(axis=1)])[bus]
        if self.gateway.any():
            main = island[~down & self.gateway]
        else:
            size = np.bincount(island[~down], minlength=island.max() + 1)[island]
            main = island[np.arange(events), size.argmax(axis=1)]
        return ~down & ~flagged(main, all_buses)[island]


def read_ict(
    grid: Grid,
    nodes: Table,
    links: Table | None,
    backup_failure: float,
    remarks: Remarks,
    progress: Progress,
) -> Ict:
    """The notes of `remarks` are those of the nodes."""
    drawn_nodes = read_sites(nodes, grid.plane, remarks, progress.part(0, 0.3))
    drawn_links = Lines.none()
    if links is not None and len(links):
        vertices = links.vertices(progress.part(0.3, 0.7))
        of_links = remarks.about_another_table()
        drawn_links = read_lines(
            links, vertices, grid.plane, of_links, progress.part(0.7, 1), like=grid.lines
        )
    station = _feeding_stations(grid, nodes.find(fields.SUPPLY_FIELD, remarks), drawn_nodes.xy)
    has_backup = marked_rows(nodes, fields.BACKUP_FIELD, remarks, _BLANK_IS_NO)
    ict = Ict(
        table=nodes,
        nodes=drawn_nodes,
        links=drawn_links,
        joints=_joints(drawn_nodes, drawn_links, grid.topology.drawing.settings),
        station=station,
        fed=(station >= 0) & grid.topology.station_supplied[station],
        unbacked=np.where(has_backup, backup_failure, 1.0),
        gateway=marked_rows(nodes, fields.GATEWAY_FIELD, remarks, _BLANK_IS_NO),
    )
    remarks.note(
        ict.stranded, tr("No connection even in the normal state. Check that its links end on it.")
    )
    remarks.note(~ict.fed, tr("No station with supply was found for it."))
    if left_out := int(np.sum(~ict.working)):
        remarks.warn(
            plural(
                left_out,
                "One ICT node has no result. Its note says why.",
                "{Spelled} ICT nodes have no result. Their notes say why.",
            )
        )
    return ict


def _joints(nodes: Sites, links: Lines, settings: GridSettings) -> Joints | None:
    """Links meet nodes by the same rules as lines meet stations."""
    if not len(links.routes):
        return None
    return join(
        Drawing(
            lines=links,
            stations=nodes,
            sources=Sites.none(),
            switches=Switches.none(),
            settings=settings,
        )
    )


def _feeding_stations(grid: Grid, named: Column | None, xy: Floats) -> Ints:
    """The station that a node names, or -1 if there is no such; without a name, the nearest."""
    stations = grid.stations
    id_fields = matching_fields(fields.SUPPLY_FIELD.names, stations.field_names)
    row_of: dict[str, int] = {}
    for column in (Column("", grid.station_names), *map(stations.column, id_fields)):
        row_of.update((key, row) for row, key in enumerate(keys(column, len(stations)).tolist()))
    found = _nearest_supplied(grid, xy)
    for node, key in enumerate(keys(named, len(xy)).tolist()):
        if key:
            found[node] = row_of.get(key, -1)
    return found


def _nearest_supplied(grid: Grid, xy: Floats) -> Ints:
    from scipy.spatial import KDTree

    stations_xy = grid.topology.drawing.stations.xy
    candidates = np.flatnonzero(grid.topology.station_supplied & finite_rows(stations_xy))
    placed = finite_rows(xy)
    _, nearest = KDTree(stations_xy[candidates]).query(xy[placed])
    found = np.full(len(xy), -1, dtype=np.int64)
    found[placed] = candidates[nearest]
    return found
