"""The smallest things that fail by themselves: a station, a connection, a stretch of line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, taken
from ..geometry.routes import Routes
from ..grid.drawing import Sites
from ..grid.topology import Pieces, Topology
from .fragility import Curve, repeated
from .settings import REFERENCE_M


class Role(IntEnum):
    """The kinds of asset.

    A plant is a station's generation, which can trip while it stays fed. A relay is a line's
    protection, which can trip it although it is sound.
    """

    STATION = 0
    SOURCE = 1
    LINE = 2
    NODE = 3
    LINK = 4
    PLANT = 5
    RELAY = 6


@dataclass(frozen=True)
class Elements:
    """An asset fails if one of its elements does.

    Attributes:
        role: The kind of asset that each belongs to.
        row: That asset's row in its table.
        asset_class: Names its fragility curve.
        xy: Where it meets the hazard; NaN if that is unknown.
        weight: It fails like so many independent things of its class.
        segment: That of one of a line, or of a relay; -1 for the others.
        bus: Where it stands in the grid; -1 out on a line, and for the ICT.
        is_transformer: It is that of a station or source, and its failure is no fault on the grid.
    """

    role: Ints
    row: Ints
    asset_class: Labels
    xy: Floats
    weight: Floats
    segment: Ints
    bus: Ints
    is_transformer: Bools

    @classmethod
    def at(
        cls,
        role: Role,
        *,
        row: Ints,
        asset_class: Labels | str,
        xy: Floats,
        weight: Floats | float = 1.0,
        segment: Ints | int = -1,
        bus: Ints | int = -1,
    ) -> Elements:
        """A single value holds for all."""
        count = len(row)
        return cls(
            role=np.broadcast_to(int(role), count),
            row=row,
            asset_class=np.broadcast_to(asset_class, count),
            xy=xy,
            weight=np.broadcast_to(weight, count),
            segment=np.broadcast_to(segment, count),
            bus=np.broadcast_to(bus, count),
            is_transformer=np.zeros(count, dtype=bool),
        )

    def __len__(self) -> int:
        return len(self.role)

    @property
    def is_station_transformer(self) -> Bools:
        return self.is_transformer & (self.role == Role.STATION)

    def chance(self, curves: Mapping[str, Curve], element: Ints, level: Floats) -> Floats:
        """That each of these elements fails, at its level of intensity."""
        chance = np.zeros(len(element))
        classes = self.asset_class[element]
        for name, curve in curves.items():
            if (own := classes == name).any():
                chance[own] = curve(level[own])
        return repeated(chance, self.weight[element])

    def bounding(self, curves: Mapping[str, Curve]) -> Curve:
        """The curve of the greatest chance that any element has."""
        heaviest = {name: self.weight[self.asset_class == name].max(initial=0) for name in curves}

        def greatest(level: Floats) -> Floats:
            chances = [repeated(curves[name](level), weight) for name, weight in heaviest.items()]
            return np.max(chances, axis=0)

        return greatest

    def per_asset(self, role: Role, chance: Floats, count: int) -> Floats:
        """From the elements' chances, that of each asset."""
        own = self.role == role
        with np.errstate(divide="ignore"):
            log_of_holding = np.bincount(self.row[own], np.log1p(-chance[own]), count)
        return np.abs(np.expm1(log_of_holding))  # A minus sign would turn 0 into −0.


def sites(role: Role, drawn: Sites, classes: Labels | str, bus: Ints | int = -1) -> Elements:
    """One for each station, source or ICT node."""
    return Elements.at(role, row=np.arange(len(drawn)), asset_class=classes, xy=drawn.xy, bus=bus)


def transformers(role: Role, drawn: Sites, classes: Labels, bus: Ints) -> Elements:
    """One for each station or source."""
    return replace(sites(role, drawn, classes, bus), is_transformer=np.ones(len(drawn), dtype=bool))


def real_pieces(topology: Topology) -> Pieces:
    """Without those of no length, which lie between a bus and a switch right on it."""
    return taken(topology.pieces, topology.pieces.share > 0)


def stretches(topology: Topology, classes: Labels, spacing_m: float) -> Elements:
    """Each piece of line, cut into equal stretches of at most this length."""
    pieces = real_pieces(topology)
    lines = topology.drawing.lines
    piece, share, xy = lines.routes.spaced(pieces.part, pieces.span, spacing_m)
    line = pieces.line[piece]
    # A line with neither a geometry nor a length is nowhere, and so its chance is unknown.
    unknown = np.isnan(lines.km[line])
    xy[unknown] = np.nan
    weight = 1000 * lines.km[line] * pieces.share[piece] * share / REFERENCE_M
    return Elements.at(
        Role.LINE,
        row=line,
        asset_class=classes[line],
        xy=xy,
        weight=np.where(unknown, 1.0, weight),
        segment=pieces.segment[piece],
    )


def connections(topology: Topology, asset_class: str) -> Elements:
    """Where a line meets a station or source. One that fails puts a fault on the line."""
    joints = topology.joints
    ends = topology.line_ends()
    ends = taken(ends, np.isin(ends.bus, np.r_[joints.station_bus, joints.source_bus]))
    return Elements.at(
        Role.LINE,
        row=ends.line,
        asset_class=asset_class,
        xy=joints.bus_xy[ends.bus],
        segment=ends.segment,
        bus=ends.bus,
    )


def link_stretches(links: Routes, asset_class: str, spacing_m: float) -> Elements:
    """Each ICT link, cut into equal stretches of at most this length."""
    metres = links.lengths()
    span = np.column_stack([np.zeros(len(links)), metres])
    part, share, xy = links.spaced(np.arange(len(links)), span, spacing_m)
    return Elements.at(
        Role.LINK,
        row=links.line[part],
        asset_class=asset_class,
        xy=xy,
        weight=metres[part] * share / REFERENCE_M,
    )
