"""Random grids, and their outages found by trying every position of every switch.

This shares no code and no method with the engine: it knows only that a station has power if some
setting of the switches joins it to a source without joining a fault to one.
"""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from gridrisk.core.geometry.routes import Routes
from gridrisk.core.grid.drawing import Drawing, Kind, Lines, Sites, Switches
from gridrisk.core.grid.settings import GridSettings

REMOTE_H, MANUAL_H = 2.5 / 60, 0.75


@dataclass
class Switch:
    """It stands in the bay of `line` at `bus`."""

    line: int
    bus: int
    kind: int
    open: bool
    hours: float


@dataclass
class Plain:
    """The first `sources` buses are sources, and all others stations."""

    sources: int
    buses: int
    lines: list
    switches: list

    @classmethod
    def random(cls, seed):
        rng = np.random.default_rng(seed)
        sources = int(rng.integers(1, 3))
        buses = sources + int(rng.integers(3, 7))
        lines = [(int(rng.integers(bus)), bus) for bus in range(sources, buses)]
        tree = len(lines)
        for _ in range(rng.integers(4)):
            pair = tuple(sorted(rng.choice(buses, 2, replace=False).tolist()))
            if pair not in lines and pair[1] >= sources:
                lines.append(pair)
        switches = []
        for number, ends in enumerate(lines):
            # Most further lines are ties; some close a ring, and some are open at both ends.
            opened = [[0, 1], [0, 1], [1, 1], [0, 0]][rng.integers(4)] if number >= tree else [0, 0]
            for bus, is_open in zip(ends, opened):
                if bus < sources:
                    switches.append(Switch(number, bus, Kind.BREAKER, False, 0.0))
                elif is_open or (rng.random() < 0.55 and len(switches) < 9):
                    kind = int(rng.choice(3, p=[0.7, 0.15, 0.15]))
                    hours = float(rng.choice([REMOTE_H, MANUAL_H, MANUAL_H, 3.0]))
                    switches.append(Switch(number, bus, kind, bool(is_open), hours))
        return cls(sources, buses, lines, switches)

    def drawing(self):
        """The buses lie on a circle, where no line passes another bus."""
        angle = 2 * np.pi * np.arange(self.buses) / self.buses
        xy = 1000 * np.column_stack([np.cos(angle), np.sin(angle)])
        count, names = len(self.lines), [str(n) for n in range(self.buses)]
        routes = Routes.of(xy[np.ravel(self.lines)], np.full(count, 2), np.arange(count))
        keys = np.array([f"l{n}" for n in range(count)])
        switches = replace(
            Switches.at(xy[[s.bus for s in self.switches]]),
            line_keys=keys[[s.line for s in self.switches]],
            kind=np.array([s.kind for s in self.switches], dtype=float),
            open=np.array([s.open for s in self.switches], dtype=float),
            remote=np.zeros(len(self.switches)),
            minutes=np.array([60 * s.hours for s in self.switches]),
            names=np.array([f"s{n}" for n in range(len(self.switches))]),
        )
        return Drawing(
            Lines.along(routes, km=np.ones(count), keys=keys, names=keys.tolist()),
            Sites.at(xy[self.sources :], names[self.sources :]),
            Sites.at(xy[: self.sources], names[: self.sources]),
            switches,
            GridSettings(assume_bays=False),
        )

    def reach(self, start, opened, blocked=()):
        """Buses are numbers and lines are ("line", n); `opened` are positions of switches."""
        cut = {(self.switches[n].line, self.switches[n].bus) for n in opened}
        seen, todo = set(), [node for node in start if node not in blocked]
        while todo:
            if (node := todo.pop()) not in seen and node not in blocked:
                seen.add(node)
                if isinstance(node, tuple):
                    todo += [bus for bus in self.lines[node[1]] if (node[1], bus) not in cut]
                else:
                    own = (n for n, ends in enumerate(self.lines) if node in ends)
                    todo += [("line", n) for n in own if (n, node) not in cut]
        return seen

    @property
    def normally_open(self):
        return {n for n, switch in enumerate(self.switches) if switch.open}

    def supplied(self):
        return self.reach(range(self.sources), self.normally_open)

    def hours_off(self, faults, stuck=()):
        """For each supplied station that is interrupted, when switching brings it back."""
        usable = [n for n, s in enumerate(self.switches) if s.bus not in stuck]
        sources = [bus for bus in range(self.sources) if bus not in faults]
        guards = {n for n in usable if self.switches[n].kind != Kind.DISCONNECTOR}
        zone = self.reach(faults, self.normally_open | guards)
        live = self.reach(sources, self.normally_open, zone)
        sides = [{("line", s.line), s.bus} for s in self.switches]
        state = self.normally_open | {n for n in guards if sides[n] & zone and sides[n] & live}
        back = {bus: math.inf for bus in self.supplied() - live if isinstance(bus, int)}
        for moves in itertools.product([False, True], repeat=len(usable)) if back else ():
            moved = set(itertools.compress(usable, moves))
            fed = self.reach(sources, state ^ moved)
            if not fed & set(faults):
                hours = max((self.switches[n].hours for n in moved), default=0)
                back.update({bus: min(back[bus], hours) for bus in fed & back.keys()})
        return {bus: hours for bus, hours in back.items() if bus >= self.sources}
