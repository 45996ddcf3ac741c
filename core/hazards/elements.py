"""The smallest things that fail by themselves: a station, a connection, a stretch of line."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import reduce

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, finite_rows, flagged, stacked, taken
from ..grid.assets import CABLE, line_type
from ..grid.drawing import Sites
from ..grid.topology import Topology
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.flags import read_flags
from ..tables.labels import as_text, normalise
from .fragility import Curve, repeated
from .ict import Ict

REFERENCE_M = 1200.0  # A line's curve is for this length, the source's spacing of points.


class Role(IntEnum):
    STATION = 0
    SOURCE = 1
    LINE = 2
    NODE = 3
    LINK = 4
    PLANT = 5


@dataclass(frozen=True)
class Elements:
    """Each belongs to asset `row` of its `role`, and fails like `weight` things of class `name`.

    One of a line puts a fault on `segment`. `bus` is where it stands, and -1 out on a line.
    """

    role: Ints
    row: Ints
    name: Labels
    xy: Floats
    weight: Floats
    segment: Ints
    bus: Ints

    @classmethod
    def at(
        cls,
        role: Role,
        row: Ints,
        name: Labels | str,
        xy: Floats,
        weight: Floats | float = 1.0,
        segment: Ints | int = -1,
        bus: Ints | int = -1,
    ) -> Elements:
        role_, name_, weight_, segment_, bus_ = (
            np.broadcast_to(x, len(row)) for x in (int(role), name, weight, segment, bus)
        )
        return cls(role_, row, name_, xy, weight_, segment_, bus_)

    def __len__(self) -> int:
        return len(self.role)

    def chance(self, curves: Mapping[str, Curve], element: Ints, level: Floats) -> Floats:
        chance, names = np.zeros(len(element)), self.name[element]
        for name, curve in curves.items():
            if (own := names == name).any():
                chance[own] = curve(level[own])
        return repeated(chance, self.weight[element])

    def bounding(self, curves: Mapping[str, Curve]) -> Curve:
        """The curve of the greatest chance that any element has."""
        most = {name: self.weight[self.name == name].max(initial=0) for name in curves}
        return lambda level: np.max(
            [repeated(curves[n](level), w) for n, w in most.items()], axis=0
        )

    def per_asset(self, role: Role, chance: Floats, count: int) -> Floats:
        """From the elements' chances, that of each asset."""
        own = self.role == role
        with np.errstate(divide="ignore"):
            return 0 - np.expm1(np.bincount(self.row[own], np.log1p(-chance[own]), count))


def sites(role: Role, own: Sites, names: Labels | str, bus: Ints | int = -1) -> Elements:
    return Elements.at(role, np.arange(len(own)), names, own.xy, bus=bus)


def stretches(grid: Topology, names: Labels, spacing_m: float) -> Elements:
    pieces, lines = taken(grid.pieces, grid.pieces.share > 0), grid.drawing.lines
    piece, share, xy = lines.routes.spaced(pieces.part, pieces.span, spacing_m)
    line = pieces.line[piece]
    weight = 1000 * lines.km[line] * pieces.share[piece] * share / REFERENCE_M
    return Elements.at(Role.LINE, line, names[line], xy, weight, pieces.segment[piece])


def connections(grid: Topology) -> Elements:
    """Where a line meets a station or source. One that fails puts a fault on the line."""
    joints, pieces = grid.joints, taken(grid.pieces, grid.pieces.share > 0)
    site = flagged(np.r_[joints.station_bus, joints.source_bus], joints.buses)
    section = np.flatnonzero(np.diff(joints.span)[:, 0] > 0)
    ends = np.column_stack(
        [np.searchsorted(pieces.section, section, side) for side in ("left", "right")]
    ) - (0, 1)
    bus, piece = (x[site[joints.ends[section]]] for x in (joints.ends[section], ends))
    return Elements.at(
        Role.LINE,
        pieces.line[piece],
        "connection",
        joints.bus_xy[bus],
        1.0,
        pieces.segment[piece],
        bus,
    )


def of_ict(ict: Ict, names: Labels, spacing_m: float) -> list[Elements]:
    routes, found = ict.links.routes, [sites(Role.NODE, ict.nodes, names)]
    if len(routes):
        metres = routes.lengths()
        part, share, xy = routes.spaced(
            np.arange(len(routes)), np.column_stack([0 * metres, metres]), spacing_m
        )
        found.append(
            Elements.at(
                Role.LINK,
                routes.line[part],
                normalise("ict_link"),
                xy,
                metres[part] * share / REFERENCE_M,
            )
        )
    return found


def with_curves(
    parts: Sequence[Elements], curves: Mapping[str, Curve], remarks: Remarks
) -> Elements:
    """Those that can fail."""
    every = reduce(stacked, parts)
    present, can_fail = set(every.name.tolist()), np.isin(every.name, list(curves))
    if safe := sorted(name.replace("ictlink", "ict_link") for name in present - curves.keys()):
        remarks.inform(
            tr("Without a curve, these classes never fail: {names}.", names=listing(safe))
        )
    return taken(every, can_fail & (every.weight > 0) & finite_rows(every.xy))


def class_names(
    column: Column | None, usual: Labels, curves: Mapping[str, Curve], remarks: Remarks
) -> Labels:
    """A feature's own class if that has a curve, else the usual one."""
    if column is None:
        return usual
    own = np.array(["" if is_missing(v) else normalise(as_text(v)) for v in column.values])
    known = np.isin(own, list(curves))
    if (unknown := ~known & (own != "")).any():
        remarks.note(
            unknown,
            lambda row: tr(
                "Its class has no curve, so it counts as {name}.", name=quoted(str(usual[row]))
            ),
        )
        remarks.warn(
            tr(
                "Classes in {field} without a curve, for which the general one applies: {names}.",
                field=quoted(column.name),
                names=column.tally(unknown),
            )
        )
    return np.where(known, own, usual)


def cables(column: Column | None, count: int, remarks: Remarks) -> Bools:
    """From a field of line types, or of yes and no. In doubt a line is overhead."""
    if column is None:
        return np.zeros(count, dtype=bool)
    kinds = {text: line_type(text)[0] for text in set(map(str, column.values))}
    typed = np.array([kinds[str(value)] for value in column.values])
    flags = read_flags(
        Column(column.name, [None if t else v for t, v in zip(typed, column.values)]),
        Remarks(),
        {"1": 1.0},
    )
    marks_overhead = line_type(column.name)[0] not in ("", CABLE)
    remarks.note(
        (typed == "") & np.isnan(flags),
        tr("It is not marked as a cable, so it counts as overhead."),
    )
    return (typed == CABLE) | (flags == (0 if marks_overhead else 1))
