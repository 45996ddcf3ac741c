"""Today's grid with the lines and switches of one variant built in."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged, norms, rows_in, stacked, taken
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .drawing import Drawing, Lines, Switches, Use
from .interruptions import FailureData, Failures
from .problems import Problem, find_problems
from .topology import Topology, build


@dataclass(frozen=True)
class NewLines:
    """A line `replaces` the one with that key, and may be run open at its last vertex.

    One with a `switched_start` has a closed disconnector at its first vertex.
    """

    lines: Lines
    failures: Failures
    deferred: Failures
    variant: Labels
    replaces: Labels
    open_end: Bools
    switched_start: Bools
    cost: Floats

    @classmethod
    def none(cls) -> NewLines:
        return cls(
            lines=Lines.none(),
            failures=Failures.none(0),
            deferred=Failures.none(0),
            variant=np.empty(0, dtype=str),
            replaces=np.empty(0, dtype=str),
            open_end=np.empty(0, dtype=bool),
            switched_start=np.empty(0, dtype=bool),
            cost=np.empty(0),
        )


@dataclass(frozen=True)
class NewSwitches:
    switches: Switches
    variant: Labels
    cost: Floats

    @classmethod
    def none(cls) -> NewSwitches:
        return cls(switches=Switches.none(), variant=np.empty(0, dtype=str), cost=np.empty(0))


@dataclass(frozen=True)
class Variant:
    """Its `problems` are those that today's grid does not have."""

    name: str
    topology: Topology
    data: FailureData
    cost: float
    has_lines: bool
    problems: list[Problem]


def build_variant(
    name: str,
    today: Topology,
    data: FailureData,
    new_lines: NewLines,
    new_switches: NewSwitches,
    progress: Progress,
) -> Variant:
    lines, switches = new_lines.variant == name, new_switches.variant == name
    drawing = _with_lines(today.drawing, new_lines, lines)
    added = taken(new_switches.switches, switches)
    topology = build(replace(drawing, switches=stacked(drawing.switches, added)), progress)
    return Variant(
        name=name,
        topology=topology,
        data=replace(
            data,
            lines=stacked(data.lines, taken(new_lines.failures, lines)),
            deferred=stacked(data.of_deferred, taken(new_lines.deferred, lines)),
        ),
        cost=float(new_lines.cost[lines].sum() + new_switches.cost[switches].sum()),
        has_lines=bool(lines.any()),
        problems=_added_problems(topology, today),
    )


def _with_lines(drawing: Drawing, new: NewLines, chosen: Bools) -> Drawing:
    """The chosen lines come after today's. A replaced line keeps its row, but loses its course."""
    old = drawing.lines
    rows = rows_in(chosen)
    _require_replaced(old, new, rows)
    replaces = new.replaces[rows]
    replaced = np.isin(old.keys, replaces[replaces != ""])
    added = new.lines.routes.take(chosen[new.lines.routes.line])
    added = replace(added, line=len(old) + np.searchsorted(rows, added.line))
    # Keys are in lower case, so these are no one else's. Switches stay with a replaced line.
    own_keys = new.lines.keys[rows]
    keys = np.where(own_keys == "", [f"NEW {row}" for row in rows], own_keys)
    keys = np.where(replaces == "", keys, replaces).astype(str)
    nodes = np.array([_nodes_of(drawing, new, row) for row in rows], dtype=str).reshape(-1, 2)
    lines = Lines(
        routes=old.routes.take(~replaced[old.routes.line]).plus(added),
        km=np.r_[old.km, new.lines.km[rows]],
        keys=np.r_[old.keys, keys],
        names=[*old.names, *(new.lines.names[row] for row in rows)],
        nodes=np.concatenate([old.nodes, nodes]),
        parallel=np.r_[old.parallel, new.lines.parallel[rows]],
        voltage_kv=np.r_[old.voltage_kv, new.lines.voltage_kv[rows]],
        use=np.r_[np.where(replaced, Use.REPLACED, old.use), new.lines.use[rows]],
        sketched=np.r_[old.sketched, new.lines.sketched[rows]],
    )
    # A line that was out of service comes back with its switches.
    revived = np.isin(drawing.switches.line_keys, keys)
    switches = replace(drawing.switches, left_out=drawing.switches.left_out & ~revived)
    bay_m = drawing.settings.bay_m
    ties = _at_an_end(lines, len(old) + np.flatnonzero(new.open_end[rows]), bay_m, is_tie=True)
    switched = len(old) + np.flatnonzero(new.switched_start[rows])
    switches = stacked(switches, ties, _at_an_end(lines, switched, bay_m, is_tie=False))
    return replace(drawing, lines=lines, switches=switches)


def _nodes_of(drawing: Drawing, new: NewLines, row: int) -> list[str]:
    """Its own ids. Without any, a line that replaces one takes those of the ends that it shares."""
    old = drawing.lines
    own = new.lines.nodes[row].tolist()
    same_key = rows_in((old.keys == new.replaces[row]) & (old.keys != ""))
    if any(own) or len(same_key) != 1:
        return own
    ids = old.nodes[same_key[0]].tolist()
    new_tips, old_tips = (
        lines.routes.end_xy[np.repeat(lines.routes.line == line, 2)]
        for lines, line in ((new.lines, row), (old, same_key[0]))
    )
    if not len(new_tips):
        return ids
    if not len(old_tips):
        return own
    gaps = norms(new_tips[[0, -1], None] - old_tips[[0, -1]])
    shared = gaps.min(axis=1) <= drawing.settings.snap_m
    return [ids[end] if is_shared else "" for end, is_shared in zip(gaps.argmin(axis=1), shared)]


def _at_an_end(lines: Lines, rows: Ints, bay_m: float, *, is_tie: bool) -> Switches:
    """A switch for each of these lines: an open one at its last node, or a closed one at its first.

    On a line without nodes it stands a little way from that end.
    """
    routes = lines.routes
    drawn = flagged(routes.line, len(lines))
    rows = rows[(drawn | lines.by_ids)[rows] & lines.studied[rows]]
    xy = np.full((len(rows), 2), np.nan)
    if drawn[rows].any():
        first, stop = (
            np.searchsorted(routes.line, rows[drawn[rows]], s) for s in ("left", "right")
        )
        part = stop - 1 if is_tie else first
        metres = routes.lengths()[part]
        inward = np.minimum(bay_m / 2, metres / 3)
        xy[drawn[rows]] = routes.point_at(part, metres - inward if is_tie else inward)
    return replace(
        Switches.at(xy),
        line_keys=lines.keys[rows],
        nodes=lines.nodes[rows, int(is_tie)],
        open=np.full(len(rows), float(is_tie)),
        names=np.array([lines.names[row] for row in rows], dtype=str),
    )


def _require_replaced(old: Lines, new: NewLines, rows: list[int]) -> None:
    for row in rows:
        if new.replaces[row] and new.replaces[row] not in old.keys:
            raise InputError(
                tr(
                    "The new line {name} is to replace {line}, but no line has that id. Correct "
                    "it, or choose the lines' id field.",
                    name=quoted(new.lines.names[row]),
                    line=quoted(str(new.replaces[row])),
                )
            )


def _added_problems(changed: Topology, today: Topology) -> list[Problem]:
    def key(problem: Problem) -> tuple[str, str, int]:
        return problem.kind, problem.layer, problem.row

    before = find_problems(today, Remarks(), Remarks())
    after = find_problems(changed, Remarks(), Remarks())
    more = Counter(map(key, after)) - Counter(map(key, before))
    return [own for own in after if more[key(own)]]
