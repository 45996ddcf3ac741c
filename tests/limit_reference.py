"""Random loaded grids, and the best restoration found by trying every position of every switch.

This shares no code with the engine. Its load flow is a backward and forward sweep, and a line is
either in or out: without capacitance it makes no difference at which end it is open.
"""

import itertools
import math
from dataclasses import dataclass

import numpy as np

KV, LOWEST_PU = 20.0, 0.92


@dataclass
class Line:
    ends: tuple
    ohm: complex
    max_a: float
    is_tie: bool = False


@dataclass
class LoadedGrid:
    """Node 0 is the source, and all others are stations. A tie is open at its second end."""

    lines: list
    kw: list
    customers: list

    @classmethod
    def random(cls, seed, stations=11):
        """Two or three branching feeders, sound as they stand, but with little to spare."""
        rng = np.random.default_rng(seed)
        feeders = [[0] for _ in range(rng.integers(2, 4))]
        lines = []

        def line(one, other, is_tie=False):
            km = rng.uniform(0.5, 4)
            return Line((one, other), km * (0.4 + 0.2j), rng.choice([170, 230, 300]), is_tie)

        for node in range(1, stations + 1):
            # The first feeder is the longest, so that there is much to feed back.
            own = feeders[
                node - 1 if node <= len(feeders) else max(rng.integers(-1, len(feeders)), 0)
            ]
            parent = own[-1] if len(own) < 3 or rng.random() < 0.65 else rng.choice(own[1:])
            lines.append(line(int(parent), node))
            own.append(node)
        for _ in range(rng.integers(1, 4)):
            pair = int(rng.choice(feeders[0][1:])), int(rng.integers(1, stations + 1))
            if pair[0] != pair[1] and all(set(pair) != set(own.ends) for own in lines):
                lines.append(line(*pair, is_tie=True))
        kw = np.r_[0, rng.uniform(100, 1000, stations)]
        customers = np.r_[0, np.ceil(kw[1:] * rng.uniform(0.05, 0.5, stations))].tolist()
        grid = cls(lines, (6 * kw).tolist(), customers)
        while not grid.holds(grid.normally_in):
            grid.kw = [0.9 * own for own in grid.kw]
        return grid

    @property
    def normally_in(self):
        return frozenset(n for n, line in enumerate(self.lines) if not line.is_tie)

    def tables(self, remote=()):
        """Each line has a switch at both ends, named `line@node`. Those in `remote` are so."""
        count = len(self.kw)
        xy = [(5000 * math.cos(n), 5000 * math.sin(n)) for n in range(count)]
        bays = [(n, node) for n, line in enumerate(self.lines) for node in line.ends]
        return {
            "lines": {
                "line_id": [f"L{n}" for n in range(len(self.lines))],
                "from_node": [f"N{line.ends[0]}" for line in self.lines],
                "to_node": [f"N{line.ends[1]}" for line in self.lines],
                "length_km": [1.0] * len(self.lines),
                "r_ohm_km": [line.ohm.real for line in self.lines],
                "x_ohm_km": [line.ohm.imag for line in self.lines],
                "c_nf_km": [0.0] * len(self.lines),
                "max_i_a": [float(line.max_a) for line in self.lines],
                "rate": [0.1] * len(self.lines),
                "repair_h": [10.0] * len(self.lines),
                "geometry": [[xy[node] for node in line.ends] for line in self.lines],
            },
            "stations": {
                "name": [f"N{n}" for n in range(1, count)],
                "node_id": [f"N{n}" for n in range(1, count)],
                "customers": self.customers[1:],
                "load_kw": [kw / 2 for kw in self.kw[1:]],
                "peak_kw": self.kw[1:],
                "peak_kvar": [kw / 4 for kw in self.kw[1:]],
                "geometry": xy[1:],
            },
            "sources": {"name": ["N0"], "node_id": ["N0"], "voltage_kv": [KV], "geometry": xy[:1]},
            "switches": {
                "name": [f"{n}@{node}" for n, node in bays],
                "line_id": [f"L{n}" for n, _ in bays],
                "node_id": [f"N{node}" for _, node in bays],
                "kind": ["disconnector" if node else "breaker" for _, node in bays],
                "open": [
                    self.lines[n].is_tie and node == self.lines[n].ends[1] for n, node in bays
                ],
                "remote": [f"{n}@{node}" in remote for n, node in bays],
                "geometry": [xy[node] for _, node in bays],
            },
        }

    def tree(self, lines_in):
        """Each fed station's line and parent, outwards; None if the fed lines close a loop."""
        at = {}
        for n in lines_in:
            one, other = self.lines[n].ends
            at.setdefault(one, []).append((n, other))
            at.setdefault(other, []).append((n, one))
        tree, todo = {0: (None, None)}, [0]
        for node in todo:
            for n, other in at.get(node, ()):
                if n != tree[node][0]:
                    if other in tree:
                        return None
                    tree[other] = n, node
                    todo.append(other)
        del tree[0]
        return tree

    def holds(self, lines_in):
        tree = self.tree(lines_in)
        volts = dict.fromkeys([0, *tree], 1000 * KV / math.sqrt(3) + 0j)
        nominal = abs(volts[0])
        for _ in range(25):
            amperes = {
                n: (1000 * self.kw[n] * (1 + 0.25j) / 3 / volts[n]).conjugate() for n in volts
            }
            for node, (_, parent) in reversed(tree.items()):
                amperes[parent] += amperes[node]
            for node, (n, parent) in tree.items():
                volts[node] = volts[parent] - self.lines[n].ohm * amperes[node]
            # From a flat start the voltages only fall.
            if min(map(abs, volts.values())) < LOWEST_PU * nominal:
                return False
        return all(abs(amperes[node]) <= self.lines[n].max_a for node, (n, _) in tree.items())

    def best(self, failed, *, anywhere=False):
        """The most customers restored after these stations have failed, and the fewest operations.

        Whoever was not interrupted keeps power, and unless `anywhere` also the lines that bring it.
        """
        normal = self.tree(self.normally_in)

        def head(node):
            return head(normal[node][1]) if normal[node][1] else normal[node][0]

        tripped = {head(node) for node in failed}
        sound = {node for node in normal if head(node) not in tripped}
        usable = [n for n, line in enumerate(self.lines) if not set(line.ends) & set(failed)]
        fixed = [] if anywhere else [n for n in usable if set(self.lines[n].ends) <= sound | {0}]
        free = [n for n in usable if n not in fixed]
        before = self.normally_in - tripped
        states = {}
        for positions in itertools.product([False, True], repeat=len(free)):
            lines_in = {*before.intersection(fixed), *itertools.compress(free, positions)}
            tree = self.tree(lines_in)
            if tree is not None and sound <= tree.keys():
                fed = frozenset(n for n, _ in tree.values())
                opened = [n for n in before - fed if tree.keys() & set(self.lines[n].ends)]
                customers = sum(self.customers[node] for node in tree)
                states[fed] = -customers, len(fed - before) + len(opened)
        best = next(fed for fed in sorted(states, key=states.get) if self.holds(fed))
        kept = sum(self.customers[node] for node in sound)
        return -states[best][0] - kept, states[best][1]
