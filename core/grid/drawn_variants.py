"""Today's grid with the lines and switches of one variant built in."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Labels, rows_in, stacked, taken
from ..errors import InputError
from ..geometry.routes import Routes
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .drawing import Drawing, Lines, Switches
from .interruptions import FailureData, Failures
from .problems import LINES, Problem, find_problems
from .topology import Topology, build


@dataclass(frozen=True)
class NewLines:
    """A line `replaces` the one with that key, and may be run open at its last vertex."""

    lines: Lines
    failures: Failures
    variant: Labels
    replaces: Labels
    open_end: Bools
    cost: Floats

    @classmethod
    def none(cls) -> NewLines:
        return cls(
            lines=Lines.none(),
            failures=Failures(per_year=np.empty(0), repair_h=np.empty(0)),
            variant=np.empty(0, dtype=str),
            replaces=np.empty(0, dtype=str),
            open_end=np.empty(0, dtype=bool),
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
        data=replace(data, lines=stacked(data.lines, taken(new_lines.failures, lines))),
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
    kept = old.routes.take(~np.isin(old.keys, replaces[replaces != ""])[old.routes.line])
    added = new.lines.routes.take(chosen[new.lines.routes.line])
    # Keys are in lower case, so these are no one else's. Switches stay with a replaced line.
    own_keys = new.lines.keys[rows]
    keys = np.where(own_keys == "", [f"NEW {row}" for row in rows], own_keys)
    keys = np.where(replaces == "", keys, replaces).astype(str)
    added_line = len(old) + np.searchsorted(rows, added.line)
    lines = Lines(
        routes=Routes(
            xy=np.concatenate([kept.xy, added.xy]),
            start=np.r_[kept.start, kept.start[-1] + added.start[1:]],
            line=np.r_[kept.line, added_line],
        ),
        km=np.r_[old.km, new.lines.km[rows]],
        keys=np.r_[old.keys, keys],
        names=[*old.names, *(new.lines.names[row] for row in rows)],
    )

    is_last_part = np.diff(added_line, append=-1) != 0
    open_parts = np.flatnonzero(is_last_part & new.open_end[added.line])
    if not len(open_parts):
        return replace(drawing, lines=lines)
    # Each tie stands a little before the line's end, in the bay of the station there.
    metres = added.lengths()[open_parts]
    at = metres - np.minimum(drawing.settings.bay_m / 2, metres / 3)
    ties = replace(
        Switches.at(added.point_at(open_parts, at)),
        line_keys=lines.keys[added_line[open_parts]],
        open=np.ones(len(open_parts)),
        names=np.array(lines.names)[added_line[open_parts]],
    )
    return replace(drawing, lines=lines, switches=stacked(drawing.switches, ties))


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

    def is_old_line_without_course(problem: Problem) -> bool:
        """As every replaced line now is."""
        is_old_line = problem.layer == LINES and problem.row < len(today.drawing.lines)
        return is_old_line and problem.kind == "bad_value"

    before = find_problems(today, Remarks(), Remarks())
    after = find_problems(changed, Remarks(), Remarks())
    more = Counter(map(key, after)) - Counter(map(key, before))
    return [own for own in after if more[key(own)] and not is_old_line_without_course(own)]
