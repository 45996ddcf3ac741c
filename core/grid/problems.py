"""What is wrong with a drawing, each with its place and the remedy."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged, rows_in, run_starts
from ..errors import InputError
from ..i18n import listing, number, quoted, tr
from ..remarks import Remarks
from .drawing import Sites
from .graph import Tree, components, steps_from
from .topology import Topology

LINES, STATIONS, SOURCES, SWITCHES = "lines", "stations", "sources", "switches"
_LOOK_AROUND_M = 50.0


@dataclass(frozen=True)
class Problem:
    """It concerns feature number `row` of `layer`, which is called `name`."""

    kind: str
    layer: str
    row: int
    name: str
    xy: Floats
    text: str


def problem_titles() -> dict[str, str]:
    return {
        "unsupplied": tr("no supply"),
        "closed_ring": tr("closed ring"),
        "unsnapped": tr("not on a line"),
        "ambiguous": tr("ambiguous switch"),
        "loose_end": tr("loose end"),
        "bad_value": tr("unusable value or geometry"),
    }


def find_problems(topology: Topology, stations: Remarks, lines: Remarks) -> list[Problem]:
    """Also notes them at the stations and lines that they concern."""
    drawing, joints = topology.drawing, topology.joints
    problems = [
        *_stray_sites(topology, SOURCES, drawing.sources, joints.source_bus),
        *_stray_sites(topology, STATIONS, drawing.stations, joints.station_bus),
        *_unsupplied(topology),
        *_rings(topology, stations),
        *_switches(topology),
        *_loose_ends(topology),
        *_missing_lines(topology),
    ]
    for problem in problems:
        if own := {STATIONS: stations, LINES: lines}.get(problem.layer):
            own.add(problem.row, problem.text)
    lines.note(
        topology.line_share(~topology.supplied) > 1 - 1e-9, tr("No power in the normal state.")
    )
    return problems


def require_supply(topology: Topology, problems: Sequence[Problem]) -> None:
    if not topology.supplied[topology.station_segment].any():
        raise InputError(
            tr(
                "No station is connected to a source. Check the layers' CRS, the open switches and "
                "the snapping tolerance (SNAP). {example}",
                example="".join(f"{quoted(p.name)}: {p.text}" for p in problems[:1]),
            )
        )


def summary(problems: Sequence[Problem]) -> str:
    counts = Counter(problem.kind for problem in problems)
    return listing(
        f"{text} ({counts[kind]}×)" for kind, text in problem_titles().items() if counts[kind]
    )


def _stray_sites(topology: Topology, layer: str, sites: Sites, bus: Ints) -> Iterator[Problem]:
    stray = np.flatnonzero((topology.joints.degree[bus] == 0) & ~_at_source(topology, layer, bus))
    for row, hint in zip(stray.tolist(), _hints(topology, sites.xy[stray])):
        text = tr("Not on any line, so left out.") + hint
        if not np.isfinite(sites.xy[row]).all():
            text = tr("No usable geometry, so left out.")
        yield Problem(
            kind="unsnapped",
            layer=layer,
            row=row,
            name=sites.names[row],
            xy=sites.xy[row],
            text=text,
        )


def _at_source(topology: Topology, layer: str, bus: Ints) -> Bools:
    return np.isin(bus, topology.joints.source_bus) & (layer == STATIONS)


def _unsupplied(topology: Topology) -> Iterator[Problem]:
    stations = topology.drawing.stations
    on_line = topology.joints.degree[topology.joints.station_bus] > 0
    text = tr("No supply in the normal state, so left out. Look for a gap or an open switch.")
    for row in rows_in(on_line & ~topology.supplied[topology.station_segment]):
        yield Problem(
            kind="unsupplied",
            layer=STATIONS,
            row=row,
            name=stations.names[row],
            xy=stations.xy[row],
            text=text,
        )


def _rings(topology: Topology, stations: Remarks) -> Iterator[Problem]:
    """One for each ring, at the piece farthest from the sources, where an open point might be."""
    buses = topology.joints.buses
    pieces = topology.pieces
    routes = topology.drawing.lines.routes
    links = np.delete(topology.links, np.flatnonzero(topology.gear.open), axis=0)
    roots = flagged(topology.joints.source_bus, buses + len(pieces))
    looped = links[Tree.of(roots, links).on_loop()]
    if not len(looped):
        return
    ring = components(len(roots), looped[~roots[looped].any(axis=1)])[buses:]
    on_ring = np.flatnonzero(flagged(looped.ravel(), len(roots))[buses:])
    steps = steps_from(roots, links)[buses:]
    on_ring = on_ring[np.lexsort((-steps[on_ring], pieces.share[on_ring] == 0, ring[on_ring]))]
    farthest = on_ring[run_starts(ring[on_ring])]
    feeders = topology.feeder[pieces.segment[farthest]]
    stations.note(
        np.isin(topology.feeder[topology.station_segment], feeders[feeders >= 0]),
        tr("The feeder has a closed ring, so a fault trips all its ends."),
    )
    text = tr("Part of a closed ring. If the ring is run open, add its open switch.")
    places = routes.point_at(pieces.part[farthest], pieces.span[farthest].mean(axis=1))
    for line, xy in zip(pieces.line[farthest].tolist(), places):
        yield Problem(
            kind="closed_ring",
            layer=LINES,
            row=line,
            name=topology.drawing.lines.names[line],
            xy=xy,
            text=text,
        )


def _switches(topology: Topology) -> Iterator[Problem]:
    switches = topology.drawing.switches
    placing = topology.placing

    def problem(kind: str, row: int, text: str) -> Problem:
        return Problem(
            kind=kind,
            layer=SWITCHES,
            row=row,
            name=str(switches.names[row]),
            xy=switches.xy[row],
            text=text,
        )

    for row in rows_in(placing.ambiguous):
        text = tr(
            "It could be on several lines, so it was left out. Move it a little way along its "
            "line, or give it the line's id."
        )
        yield problem("ambiguous", row, text)
    stray = np.flatnonzero((placing.section < 0) & ~placing.ambiguous)
    for row, hint in zip(stray.tolist(), _hints(topology, switches.xy[stray])):
        text = tr("Not on any line, so left out.") + hint
        if not finite_rows(switches.xy[[row]])[0]:
            text = tr("No usable geometry, so left out.")
        elif key := str(switches.line_keys[row]):
            text = tr("No line {line} is near it, so it was left out.", line=quoted(key))
        yield problem("unsnapped", row, text)
    one, other = topology.joints.ends[placing.section].T
    for row in rows_in((placing.section >= 0) & (one == other)):
        text = tr(
            "Both ends of its line snap to the same place, so it has no effect. Lower the snapping "
            "tolerance."
        )
        yield problem("ambiguous", row, text)


def _loose_ends(topology: Topology) -> Iterator[Problem]:
    joints = topology.joints
    lines = topology.drawing.lines
    site = flagged(np.r_[joints.station_bus, joints.source_bus], joints.buses)
    section, side = np.nonzero(((joints.degree == 1) & ~site)[joints.ends])
    part = joints.part[section]
    xy = joints.bus_xy[joints.ends[section, side]]
    for line, place, hint in zip(lines.routes.line[part].tolist(), xy, _hints(topology, xy, part)):
        text = tr("The line ends without a station or another line.") + hint
        yield Problem(
            kind="loose_end", layer=LINES, row=line, name=lines.names[line], xy=place, text=text
        )


def _missing_lines(topology: Topology) -> Iterator[Problem]:
    lines = topology.drawing.lines
    text = tr("No usable geometry, so left out.")
    for row in rows_in(~flagged(lines.routes.line, len(lines))):
        yield Problem(
            kind="bad_value",
            layer=LINES,
            row=row,
            name=lines.names[row],
            xy=np.full(2, np.nan),
            text=text,
        )


def _hints(topology: Topology, xy: Floats, own_part: Ints | None = None) -> list[str]:
    """How far each point is from the next line, where that may be just a slip of the hand."""
    near = topology.drawing.lines.routes.near(xy, _LOOK_AROUND_M)
    if own_part is not None:
        near = near[near.part != own_part[near.point]]
    near = near.nearest(near.point)
    hints = [""] * len(xy)
    for point, distance in zip(near.point.tolist(), near.distance.tolist()):
        hints[point] = " " + tr("The nearest line is {metres} m away.", metres=number(distance, 1))
    return hints
