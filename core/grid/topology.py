"""From a drawing to the network of segments and switches.

A *line* is a row of the planner's table. Buses, the places where things meet, cut it into
*sections*, and switches cut those into *pieces*. A *segment* is all pieces and buses that hang
together without a switch between them, and so live and die together.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged, group_sum, run_starts
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress
from .drawing import Drawing, Kind
from .graph import components, touching
from .joints import Joints, join
from .network import Network
from .switchgear import Placing, Switchgear, equip, place


@dataclass(frozen=True)
class Pieces:
    """The stretches of line between buses and switches, each with its `share` of its line."""

    section: Ints
    part: Ints
    span: Floats
    line: Ints
    share: Floats
    segment: Ints

    def __len__(self) -> int:
        return len(self.part)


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
    def switch_line(self) -> Ints:
        return self.drawing.lines.routes.line[self.joints.part[self.gear.section]]

    @property
    def switch_xy(self) -> Floats:
        """An assumed switch is shown a little way out from its station, so that bays stay apart."""
        span = self.joints.span[self.gear.section]
        settings = self.drawing.settings
        out = np.minimum(settings.bay_m / 2, (span[:, 1] - span[:, 0]) / 3)
        at = np.clip(self.gear.at, span[:, 0] + out, span[:, 1] - out)
        xy = self.drawing.lines.routes.point_at(self.joints.part[self.gear.section], at)
        drawn = self.gear.feature >= 0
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
        return {
            **dict(zip(self.joints.station_bus.tolist(), self.drawing.stations.names)),
            **dict(zip(self.joints.source_bus.tolist(), self.drawing.sources.names)),
        }

    @cached_property
    def feeder_names(self) -> list[str]:
        """After the source and the first line. A closed ring is one feeder with several."""
        heads: list[list[str]] = [[] for _ in range(self.feeder.max() + 1)]
        network, line = self.network, self.switch_line
        for switch in np.flatnonzero(touching(network.source, network.ends) & ~network.open):
            if (feeder := self.feeder[network.ends[switch]].max()) >= 0:
                source = self.bus_names[int(self.gear.bus[switch])]
                heads[feeder].append(f"{source} / {self.drawing.lines.names[line[switch]]}")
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
        pieces = self.pieces
        found = np.full(len(self.drawing.lines), -1)
        fed = self.supplied[pieces.segment] & (pieces.share > 0)
        order = np.lexsort((-pieces.share, ~fed, pieces.line))
        longest = order[run_starts(pieces.line[order])]
        found[pieces.line[longest]] = pieces.segment[longest]
        return found

    def per_segment(self, of_stations: Floats) -> Floats:
        return group_sum(self.station_segment, of_stations, len(self.network))

    def line_share(self, segments: Bools) -> Floats:
        """How much of each line lies in these segments."""
        inside = self.pieces.share * segments[self.pieces.segment]
        return group_sum(self.pieces.line, inside, len(self.drawing.lines))


def build(drawing: Drawing, progress: Progress = SILENT) -> Topology:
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
        protective=gear.kind != Kind.DISCONNECTOR,
        open=gear.open,
        head=gear.head,
        hours=gear.hours,
    )
    section = np.repeat(sections, last - first + 1)
    part = joints.part[section]
    line = drawing.lines.routes.line[part]
    metres = np.maximum(span[:, 1] - span[:, 0], 0)
    share = metres / np.maximum(np.bincount(line, metres)[line], 1e-300)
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
