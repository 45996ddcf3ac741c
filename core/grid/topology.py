"""From a drawing to the network of segments and switches.

A *line* is a row of the planner's table. Buses, the places where things meet, cut it into
*sections*, and switches cut those into *pieces*. A *segment* is all pieces and buses that hang
together without a switch between them, and so live and die together. A *coupler* is
a switch between two buses, and stands on a section of its own, which has no length and no line.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged, group_sum, run_starts, taken
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress
from .courses import with_courses
from .drawing import Drawing, Kind
from .graph import components, touching
from .joints import Joints, join
from .network import Network
from .switchgear import Placing, Switchgear, equip, place, source_busbars


@dataclass(frozen=True)
class Pieces:
    """The stretches of line between buses and switches, each with its `share` of its line.

    Those of a coupler have no share, and -1 as their `part` and `line`.
    """

    section: Ints
    part: Ints
    span: Floats
    line: Ints
    share: Floats
    segment: Ints

    def __len__(self) -> int:
        return len(self.part)


@dataclass(frozen=True)
class LineEnds:
    """Wherever a line meets a bus: the line, its segment there, and the bus."""

    line: Ints
    segment: Ints
    bus: Ints


@dataclass(frozen=True)
class Topology:
    """A drawing with all that follows from joining it.

    `links` is the finest graph: its nodes are the buses and, numbered after them, the pieces, and
    its first edges are the switches. `network` is the coarse one, of segments and switches.
    """

    drawing: Drawing
    joints: Joints
    placing: Placing
    gear: Switchgear
    pieces: Pieces
    links: Ints
    bus_segment: Ints
    network: Network

    @property
    def station_segment(self) -> Ints:
        return self.bus_segment[self.joints.station_bus]

    @property
    def source_segment(self) -> Ints:
        return self.bus_segment[self.joints.source_bus]

    @property
    def is_coupler(self) -> Bools:
        """By switch."""
        return self.joints.is_coupler[self.gear.section]

    @property
    def switch_line(self) -> Ints:
        """-1 for a coupler."""
        line = self.drawing.lines.routes.line[self.joints.part[self.gear.section]]
        return np.where(self.is_coupler, -1, line)

    @cached_property
    def source_busbar(self) -> Bools:
        """The buses of the sources, and the busbar sections that closed couplers tie to them."""
        closed = self.gear.section[self.is_coupler & ~self.gear.open]
        return source_busbars(self.joints, flagged(closed, len(self.joints.ends)))

    @property
    def switch_xy(self) -> Floats:
        """An assumed switch is shown a little way out from its station, so that bays stay apart."""
        span = self.joints.span[self.gear.section]
        settings = self.drawing.settings
        out = np.minimum(settings.bay_m / 2, (span[:, 1] - span[:, 0]) / 3)
        at = np.clip(self.gear.at, span[:, 0] + out, span[:, 1] - out)
        part = self.joints.part[self.gear.section]
        xy = self.joints.bus_xy[self.gear.bus]
        xy[part >= 0] = self.drawing.lines.routes.point_at(part[part >= 0], at[part >= 0])
        drawn = np.flatnonzero(self.gear.feature >= 0)
        drawn = drawn[finite_rows(self.drawing.switches.xy[self.gear.feature[drawn]])]
        xy[drawn] = self.drawing.switches.xy[self.gear.feature[drawn]]
        return xy

    @cached_property
    def supplied(self) -> Bools:
        """The segments that have power in the normal state."""
        return self.network.fed(~self.network.open, np.zeros(len(self.network), dtype=bool))

    @property
    def station_supplied(self) -> Bools:
        return self.supplied[self.station_segment]

    @cached_property
    def feeder(self) -> Ints:
        """Each segment's feeder, from 0; -1 for sources and for what has no supply."""
        network = self.network
        inner = ~network.open & ~touching(network.source, network.ends)
        part = components(len(network), network.ends[inner])
        fed = self.supplied & ~network.source
        feeder = np.full(len(network), -1)
        feeder[fed] = np.unique(part[fed], return_inverse=True)[1]
        return feeder

    @cached_property
    def bus_names(self) -> dict[int, str]:
        """Of the stations and sources. Another busbar section goes by one coupled to it."""
        joints = self.joints
        names = {
            **dict(zip(joints.station_bus.tolist(), self.drawing.stations.names)),
            **dict(zip(joints.source_bus.tolist(), self.drawing.sources.names)),
        }
        coupled = joints.ends[joints.is_coupler]
        if not len(coupled):
            return names
        group = components(joints.buses, coupled).tolist()
        sites = np.r_[joints.station_bus, joints.source_bus[::-1]].tolist()
        of_group = {group[bus]: names[bus] for bus in sites}
        sections = [bus for bus in coupled.ravel().tolist() if group[bus] in of_group]
        return {**{bus: of_group[group[bus]] for bus in sections}, **names}

    @cached_property
    def feeder_names(self) -> list[str]:
        """After the source and the first line.

        A closed ring is one feeder with several, and so is a busbar section that a coupler ties to
        a source. Without lines, such a section goes by the source alone.
        """
        joints, pieces = self.joints, self.pieces
        heads: list[list[str]] = [[] for _ in range(self.feeder.max() + 1)]
        leaving = self.source_busbar[joints.ends] & ~joints.is_coupler[:, None]
        leaving[joints.ends[:, 0] == joints.ends[:, 1], 1] = False
        for section, side in np.argwhere(leaving).tolist():
            first = int(np.searchsorted(pieces.section, section, "left"))
            last = int(np.searchsorted(pieces.section, section, "right")) - 1
            bus = int(joints.ends[section, side])
            # A source's own segment reaches up to the breaker, so the next piece tells the feeder.
            inward = int(self.network.source[self.bus_segment[bus]])
            piece = last - inward if side else first + inward
            if (feeder := self.feeder[pieces.segment[piece]]) >= 0:
                line = self.drawing.lines.names[pieces.line[piece]]
                heads[feeder].append(f"{self.bus_names[bus]} / {line}")
        for bus in np.flatnonzero(self.source_busbar).tolist():
            if (feeder := self.feeder[self.bus_segment[bus]]) >= 0 and not heads[feeder]:
                heads[feeder].append(self.bus_names[bus])
        return [" + ".join(names if len(names) <= 3 else [*names[:3], "…"]) for names in heads]

    def station_feeders(self) -> list[str]:
        return self._named(self.feeder[self.station_segment])

    def line_feeders(self) -> list[str]:
        main = self.main_segments()
        return self._named(np.where(main >= 0, self.feeder[main], -1))

    def _named(self, feeders: Ints) -> list[str]:
        return [self.feeder_names[feeder] if feeder >= 0 else "" for feeder in feeders.tolist()]

    def main_segments(self) -> Ints:
        """For each line, the segment of its longest piece, a supplied one if any; else -1."""
        pieces = taken(self.pieces, self.pieces.line >= 0)
        found = np.full(len(self.drawing.lines), -1)
        fed = self.supplied[pieces.segment] & (pieces.share > 0)
        order = np.lexsort((-pieces.share, ~fed, pieces.line))
        longest = order[run_starts(pieces.line[order])]
        found[pieces.line[longest]] = pieces.segment[longest]
        return found

    def line_ends(self) -> LineEnds:
        pieces = taken(self.pieces, self.pieces.share > 0)
        sections = np.flatnonzero(self.joints.span[:, 1] > self.joints.span[:, 0])
        first = np.searchsorted(pieces.section, sections, "left")
        last = np.searchsorted(pieces.section, sections, "right") - 1
        piece = np.column_stack([first, last]).ravel()
        bus = self.joints.ends[sections].ravel()
        return LineEnds(line=pieces.line[piece], segment=pieces.segment[piece], bus=bus)

    def per_segment(self, of_stations: Floats) -> Floats:
        return group_sum(self.station_segment, of_stations, len(self.network))

    def line_share(self, segments: Bools) -> Floats:
        """How much of each line lies in these segments."""
        inside = self.pieces.share * segments[self.pieces.segment]
        real = self.pieces.line >= 0
        return group_sum(self.pieces.line[real], inside[real], len(self.drawing.lines))


def build(drawing: Drawing, progress: Progress = SILENT) -> Topology:
    drawing = with_courses(drawing)
    if not len(drawing.lines.routes):
        raise InputError(tr("No line has a usable geometry. Check the layer and its CRS."))
    joints = progress.part(0, 0.5).wait_for(lambda: join(drawing))
    placing = progress.part(0.5, 0.8).wait_for(lambda: place(drawing, joints))
    gear = equip(drawing, joints, placing)
    progress(0.9)

    # A section with k switches falls into k + 1 pieces.
    sections = np.arange(len(joints.ends))
    first, last = (sections + np.searchsorted(gear.section, sections, s) for s in ("left", "right"))
    before = np.arange(len(gear)) + gear.section
    buses = joints.buses
    span = np.empty((len(sections) + len(gear), 2))
    span[first, 0], span[last, 1] = joints.span.T
    span[before, 1] = span[before + 1, 0] = gear.at
    # A line that returns to its own bus, such as a busbar drawn inside a station, is no ring.
    onward = joints.ends[:, 0] != joints.ends[:, 1]
    links = np.concatenate(
        [
            np.column_stack([before, before + 1]) + buses,
            np.column_stack([joints.ends[:, 0], first + buses]),
            np.column_stack([joints.ends[:, 1], last + buses])[onward],
        ]
    )
    segment = components(buses + len(span), links[len(gear) :])
    network = Network(
        source=flagged(segment[joints.source_bus], segment.max() + 1),
        ends=segment[links[: len(gear)]],
        protective=(gear.kind != Kind.DISCONNECTOR) | gear.head,
        open=gear.open,
        head=gear.head,
        hours=gear.hours,
    )
    section = np.repeat(sections, last - first + 1)
    part = joints.part[section]
    line = drawing.lines.routes.line[part]
    metres = np.maximum(span[:, 1] - span[:, 0], 0)
    share = metres / np.maximum(np.bincount(line, metres)[line], 1e-300)
    line[part < 0] = -1
    pieces = Pieces(
        section=section, part=part, span=span, line=line, share=share, segment=segment[buses:]
    )
    return Topology(
        drawing=drawing,
        joints=joints,
        placing=placing,
        gear=gear,
        pieces=pieces,
        links=links,
        bus_segment=segment[:buses],
        network=network,
    )
