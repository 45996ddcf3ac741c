"""Where a level's buses and lines lie, and in which CRS."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, finite_rows, flagged, group_sum, norms, rows_in
from ...errors import InputError
from ...geometry.crs import WGS84, Crs, in_metres, lon_lat
from ...geometry.geodesy import geocentric
from ...i18n import number, tr
from ...progress import SILENT
from ...remarks import Remarks
from ..graph import nearest_start
from .circuit import FileCircuit, whole
from .contents import FileContents
from .level import VoltageLevel
from .schematic import lay_out

# A drawing is to scale if its typical line has this share of its true length. Cables seldom run
# straight, and some benchmark grids are drawn several times too small.
_TO_SCALE = (0.1, 3.0)
_FAR_FROM_ORIGIN = 100_000  # As the coordinates of a projection are, and those of a diagram never.
_BAY_M = 4.0  # From a bus to the switches in its bays, so that the map shows which line they open.


@dataclass(frozen=True)
class Sketch:
    """`courses` are those of the level's lines, from their first bus to their last."""

    bus_xy: Floats
    courses: list[Floats]
    crs: Crs | None = None

    def lengths_m(self, in_space: Callable[[Floats], Floats] | None = None) -> Floats:
        """As drawn; 0 for a line without a course. `in_space` turns coordinates into metres."""
        xy = np.concatenate(self.courses)
        line = np.repeat(np.arange(len(self.courses)), [len(own) for own in self.courses])
        points = in_space(xy) if in_space else in_metres(xy, self.crs, SILENT)
        steps = np.nan_to_num(norms(np.diff(points, axis=0)))
        return group_sum(line[1:], steps * (np.diff(line) == 0), len(self.courses))

    def bay_places(self, lines: Ints, ends: Ints) -> Floats:
        """A little way along these of the level's lines from an end; NaN without a course."""
        metres = self.lengths_m()
        xy = np.full((len(lines), 2), np.nan)
        for row, (line, end) in enumerate(zip(lines.tolist(), ends.tolist())):
            course = self.courses[line][:: -1 if end else 1]
            if len(course):
                along = np.r_[0, np.cumsum(norms(np.diff(course, axis=0)))]
                at = along[-1] * _BAY_M / max(metres[line], 4 * _BAY_M)
                xy[row] = [np.interp(at, along, axis) for axis in course.T]
        return xy


def draw(
    contents: FileContents,
    circuit: FileCircuit,
    level: VoltageLevel,
    sources: Ints,
    crs: Crs | None,
    define_crs: Callable[[str], Crs],
    remarks: Remarks,
) -> Sketch:
    """`crs` is the one that the user or the file names."""
    ends = circuit.line_ends[level.lines]
    given = [contents.courses[line] for line in rows_in(level.lines)]
    bus_xy = _bus_places(contents, circuit, level)
    placed = bus_xy[level.buses & finite_rows(bus_xy)]
    if not len(placed) or not np.ptp(placed, axis=0).any():
        remarks.warn(
            tr(
                "The file has no coordinates for this level, so the layers are a schematic drawing "
                "without a CRS. Lengths come from the file, so outages, reliability and load flow "
                "hold; flood maps and other hazards cannot be used."
            )
        )
        bus_xy = _schematic(circuit, level, sources)
        return Sketch(bus_xy, list(bus_xy[ends]))
    sketch = Sketch(bus_xy, [_course(own, bus_xy[pair]) for own, pair in zip(given, ends)], crs)
    true_m = 1000 * contents["line"].numbers("length_km")[level.lines]
    if crs is None:
        return _without_crs(sketch, placed, true_m, define_crs, remarks)
    _check_crs(sketch, crs, placed, true_m, remarks)
    return sketch


def _bus_places(contents: FileContents, circuit: FileCircuit, level: VoltageLevel) -> Floats:
    """Without a place of its own, a bus lies at its busbar or transformer, or where a line ends."""
    windings = circuit.windings
    above = np.searchsorted(windings.unit, windings.unit)
    pairs = (circuit.switches.buses, np.column_stack([windings.bus, windings.bus[above]]))
    together = whole(np.vstack(pairs))

    def shared(xy: Floats) -> Floats:
        return np.vstack([xy, (np.nan, np.nan)])[nearest_start(finite_rows(xy), together)]

    xy = shared(contents.bus_xy)
    for line in rows_in(level.lines & ~finite_rows(xy)[circuit.line_ends].all(axis=1)):
        if len(course := contents.courses[line]) > 1:
            buses = circuit.line_ends[line]
            tips = _oriented(course, xy[buses])[[0, -1]]
            xy[buses] = np.where(np.isnan(xy[buses]), tips, xy[buses])
    return shared(xy)


def _oriented(course: Floats, ends: Floats) -> Floats:
    """Files may draw a line from its last bus to its first."""
    tips = course[[0, -1]]
    forwards, backwards = (np.nansum(norms(own - ends)) for own in (tips, tips[::-1]))
    return course[::-1] if backwards < forwards else course


def _course(given: Floats, ends: Floats) -> Floats:
    """It reaches both buses, since some programs give only the bends. None if one has no place."""
    if np.isnan(ends).any():
        return np.empty((0, 2))
    bends = _oriented(given, ends) if len(given) else given
    # A vertex that differs from its bus by rounding alone would leave a kink.
    at_bus = norms(bends[:, None] - ends).min(axis=1) <= 1e-9 * np.abs(ends).max()
    return np.vstack([ends[0], bends[~at_bus], ends[1]])


def _schematic(circuit: FileCircuit, level: VoltageLevel, sources: Ints) -> Floats:
    switches = circuit.switches
    couplers = switches.is_coupler & level.buses[switches.buses].all(axis=1)
    fixed = np.vstack([level.regulators, circuit.impedances[level.impedances]])
    edges = np.vstack([circuit.line_ends[level.lines], switches.buses[couplers], fixed])
    closed = np.r_[
        circuit.ends_closed()[level.lines].all(axis=1),
        switches.closed[couplers],
        np.ones(len(fixed), dtype=bool),
    ]
    return lay_out(flagged(edges.ravel(), circuit.bus_count), sources, edges, closed)


def _scale(drawn_m: Floats, true_m: Floats) -> float:
    """How long the typical line is drawn, against its length in the file; NaN if none tells."""
    both = (drawn_m > 0) & (true_m > 0)
    return float(np.median(drawn_m[both] / true_m[both])) if both.any() else math.nan


def _is_to_scale(scale: float) -> bool:
    return _TO_SCALE[0] <= scale <= _TO_SCALE[1]


def _could_be_degrees(xy: Floats) -> bool:
    return bool(np.all(np.abs(xy) <= (180, 90)))


def _without_crs(
    sketch: Sketch,
    placed: Floats,
    true_m: Floats,
    define_crs: Callable[[str], Crs],
    remarks: Remarks,
) -> Sketch:
    """pandapower calls its coordinates GeoJSON, but they are as often a projection or a diagram."""
    lies_at_origin = np.abs(placed).max() < 2 * np.ptp(placed, axis=0).max()
    could_be_degrees = _could_be_degrees(placed) and not lies_at_origin
    if could_be_degrees and _is_to_scale(_scale(sketch.lengths_m(geocentric), true_m)):
        lon, lat = np.median(placed, axis=0)
        remarks.warn(
            tr(
                "The file names no CRS. Read as degrees, its coordinates fit the lines' lengths, "
                "so WGS 84 was taken: the grid lies at longitude {lon} and latitude {lat}. If that "
                "is wrong, choose the CRS.",
                lon=number(lon, 2),
                lat=number(lat, 2),
            )
        )
        return replace(sketch, crs=define_crs(WGS84))
    scale = _scale(sketch.lengths_m(), true_m)
    is_projected = np.median(np.abs(placed)) > _FAR_FROM_ORIGIN
    if _is_to_scale(scale) or math.isnan(scale) or is_projected:
        x, y = np.median(placed, axis=0)
        remarks.warn(
            tr(
                "The file names no CRS, so the layers have none. Their coordinates lie around x = "
                "{x} and y = {y}. To use them with maps, choose the CRS.",
                x=number(x, 0),
                y=number(y, 0),
            )
        )
        return sketch
    remarks.warn(
        tr(
            "The file names no CRS, and its coordinates fit the lines' lengths neither as degrees "
            "nor as metres. They were taken for a diagram, and scaled to roughly metres. If they "
            "are true places, choose the CRS."
        )
    )
    return Sketch(sketch.bus_xy / scale, [course / scale for course in sketch.courses])


def _check_crs(sketch: Sketch, crs: Crs, placed: Floats, true_m: Floats, remarks: Remarks) -> None:
    centre = np.median(placed, axis=0, keepdims=True)
    degrees = lon_lat(centre, crs, SILENT)
    is_off_earth = degrees is not None and np.isnan(degrees).any()
    if is_off_earth or (crs.is_geographic and not _could_be_degrees(centre)):
        raise InputError(
            tr(
                "The coordinates, around x = {x} and y = {y}, cannot be in {crs}. Choose their "
                "true CRS.",
                x=number(centre[0, 0], 0),
                y=number(centre[0, 1], 0),
                crs=crs.name,
            )
        )
    remarks.inform(tr("The coordinates are in {crs}.", crs=crs.name))
    scale = _scale(sketch.lengths_m(), true_m)
    if not _is_to_scale(scale) and not math.isnan(scale):
        remarks.warn(
            tr(
                "In {crs}, the lines are drawn {factor} times as long as the file says. Check the "
                "CRS, and that the file's lengths are kilometres.",
                crs=crs.name,
                factor=number(scale, digits=2),
            )
        )
