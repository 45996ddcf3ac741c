"""What is wrong with a drawing, each with its place and the remedy."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged, norms, rows_in, run_starts
from ..errors import InputError
from ..i18n import listing, number, quoted, tr
from ..remarks import Remarks
from .drawing import SAME_M, Sites
from .graph import Tree, components, steps_from
from .topology import Topology

LINES, STATIONS, SOURCES, SWITCHES = "lines", "stations", "sources", "switches"
_LOOK_AROUND_M = 50.0
_FAR_M = 50.0  # A line that ends nearer to its node may just stop at the fence.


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
        "mismatch": tr("ids and drawing disagree"),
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
        *_undecided(topology),
        *_far_from_nodes(topology),
    ]
    for problem in problems:
        if own := {STATIONS: stations, LINES: lines}.get(problem.layer):
            own.add(problem.row, problem.text)
    lines.note(
        drawing.lines.sketched, tr("No geometry, so it was drawn straight between its nodes.")
    )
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
    alone = (topology.joints.degree[bus] == 0) & ~_at_source(topology, layer, bus)
    stray = np.flatnonzero(alone & ~sites.other_level)
    for row, hint in zip(stray.tolist(), _hints(topology, sites.xy[stray])):
        text = tr("Not on any line, so left out.") + hint
        if (node := str(sites.nodes[row])) and len(topology.joints.node_ids):
            text = tr("No line in service has its node {node}, so left out.", node=quoted(node))
            text += hint
        elif not np.isfinite(sites.xy[row]).all():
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
    for row in rows_in(on_line & ~topology.station_supplied):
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
    # Busbar sections with closed couplers are one source, however many transformers feed them.
    busbar = topology.source_busbar
    between_busbars = topology.joints.is_coupler & busbar[topology.joints.ends].all(axis=1)
    roots = np.r_[busbar, between_busbars[pieces.section]]
    links = links[~roots[links].all(axis=1)]
    looped = links[Tree.of(roots, links).on_loop()]
    if not len(looped):
        return
    ring = components(len(roots), looped[~roots[looped].any(axis=1)])[buses:]
    in_loop = flagged(looped.ravel(), len(roots))
    on_ring = np.flatnonzero(in_loop[buses:] & (pieces.line >= 0))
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
    gap_m = np.zeros(len(roots))
    np.maximum.at(gap_m, ring[on_ring], _snapped_m(topology)[pieces.section[on_ring]])
    for line, xy, gap in zip(pieces.line[farthest].tolist(), places, gap_m[ring[farthest]]):
        cure = tr(
            "On it, lines {metres} m apart were joined. If these are separate sleeves, lower the "
            "snapping tolerance (SNAP).",
            metres=number(gap, 2),
        )
        yield _of_line(
            topology, "closed_ring", line, xy, f"{text} {cure}" if gap > SAME_M else text
        )


def _snapped_m(topology: Topology) -> Floats:
    """For each section, the widest gap bridged at an end where four or more meet without a site."""
    joints = topology.joints
    crowded = (joints.degree > 3) & ~_is_site(topology)
    return np.where(crowded, joints.gap_m, 0)[joints.ends].max(axis=1)


def _is_site(topology: Topology) -> Bools:
    joints = topology.joints
    return flagged(np.r_[joints.station_bus, joints.source_bus], joints.buses)


def _of_line(topology: Topology, kind: str, row: int, xy: Floats, text: str) -> Problem:
    name = topology.drawing.lines.names[row]
    return Problem(kind=kind, layer=LINES, row=row, name=name, xy=xy, text=text)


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
    for row in rows_in(placing.wrong_node & (placing.section >= 0)):
        text = tr(
            "Line {line} does not end at node {node}, so the switch was put where it is drawn.",
            line=quoted(str(switches.line_keys[row])),
            node=quoted(str(switches.nodes[row])),
        )
        yield problem("mismatch", row, text)
    stray = np.flatnonzero((placing.section < 0) & ~placing.ambiguous & ~switches.left_out)
    for row, hint in zip(stray.tolist(), _hints(topology, switches.xy[stray])):
        text = tr("Not on any line, so left out.") + hint
        key, node = str(switches.line_keys[row]), str(switches.nodes[row])
        if key and node and len(topology.joints.node_ids):
            text = tr(
                "No line {line} ends at node {node}, so the switch was left out.",
                line=quoted(key),
                node=quoted(node),
            )
        elif not finite_rows(switches.xy[[row]])[0]:
            text = tr("No usable geometry, so left out.")
        elif key:
            text = tr("No line {line} is near it, so it was left out.", line=quoted(key))
        yield problem("unsnapped", row, text)
    one, other = topology.joints.ends[placing.section].T
    for row in rows_in((placing.section >= 0) & (one == other)):
        text = tr(
            "Both ends of its line snap to the same place, so it has no effect. Lower the snapping "
            "tolerance."
        )
        if topology.joints.is_coupler[placing.section[row]]:
            text = tr("The coupler names the same node twice, so it has no effect.")
        yield problem("ambiguous", row, text)


def _loose_ends(topology: Topology) -> Iterator[Problem]:
    joints = topology.joints
    loose = ((joints.degree == 1) & ~_is_site(topology))[joints.ends]
    section, side = np.nonzero(loose & ~joints.is_coupler[:, None])
    part = joints.part[section]
    lines = topology.drawing.lines
    line = lines.routes.line[part]
    xy = joints.bus_xy[joints.ends[section, side]]
    nodes = lines.nodes[line, side].tolist()
    for row, node, place, hint in zip(line.tolist(), nodes, xy, _hints(topology, xy, part)):
        text = tr("The line ends without a station or another line.")
        if node:
            text = tr("No station and no other line in service has node {node}.", node=quoted(node))
        yield _of_line(topology, "loose_end", row, place, text + hint)
    # A slip in a coupler's id would silently part two busbar sections.
    switches = topology.drawing.switches
    rows = switches.couplers
    at_nothing = loose[topology.placing.section[rows]]
    for row, side in zip(rows[at_nothing.any(axis=1)].tolist(), at_nothing[at_nothing.any(axis=1)]):
        node = str(switches.couples[row][side][0])
        yield Problem(
            kind="loose_end",
            layer=SWITCHES,
            row=row,
            name=str(switches.names[row]),
            xy=switches.xy[row],
            text=tr("No station and no other line in service has node {node}.", node=quoted(node)),
        )


def _missing_lines(topology: Topology) -> Iterator[Problem]:
    lines = topology.drawing.lines
    nowhere = np.full(2, np.nan)
    text = tr("No usable geometry, so left out.")
    for row in rows_in(lines.studied & ~flagged(lines.routes.line, len(lines))):
        yield _of_line(topology, "bad_value", row, nowhere, text)
    text = tr("The line has neither a geometry nor a length.")
    for row in rows_in(lines.sketched & lines.studied & np.isnan(lines.km)):
        yield _of_line(topology, "bad_value", row, nowhere, text)


def _undecided(topology: Topology) -> Iterator[Problem]:
    """One for each such bus, at its first line."""
    joints = topology.joints
    section, side = np.nonzero(joints.undecided[joints.ends] & ~joints.is_coupler[:, None])
    line = topology.drawing.lines.routes.line[joints.part[section]]
    # Lines without ids come first, since they are the ones to mend.
    order = np.argsort(topology.drawing.lines.by_ids[line], kind="stable")
    buses, first = np.unique(joints.ends[section, side][order], return_index=True)
    text = tr(
        "Several nodes or lines with ids lie here, and a line or station without an id was joined "
        "to just one of them. Give it the id of its node."
    )
    for bus, row in zip(buses.tolist(), line[order][first].tolist()):
        yield _of_line(topology, "ambiguous", row, joints.bus_xy[bus], text)


def _far_from_nodes(topology: Topology) -> Iterator[Problem]:
    drawing, joints = topology.drawing, topology.joints
    lines = drawing.lines
    ids = lines.nodes[lines.routes.line].ravel()
    line = np.repeat(lines.routes.line, 2)
    tip = np.flatnonzero((ids != "") & ~lines.sketched[line])
    bus = joints.bus_of(ids[tip])
    radius_m = np.zeros(joints.buses)
    radius_m[joints.station_bus] = drawing.stations.radius_m
    radius_m[joints.source_bus] = drawing.sources.radius_m
    xy = lines.routes.end_xy[tip]
    distance = norms(xy - joints.bus_xy[bus])
    for far in rows_in(distance > radius_m[bus] + max(_FAR_M, drawing.settings.snap_m)):
        text = tr(
            "It is drawn to end {metres} m from its node {node}, and was joined to it all the "
            "same. Check the id.",
            metres=number(distance[far], 0),
            node=quoted(str(ids[tip[far]])),
        )
        yield _of_line(topology, "mismatch", int(line[tip[far]]), xy[far], text)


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
