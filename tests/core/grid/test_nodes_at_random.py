"""Random grids give the same however they are written down."""

import numpy as np
import pytest
from pytest import approx

from gridrisk.core.grid import Grid, GridSettings, ReliabilitySettings, outage, reliability
from grids import columns_of

SEEDS = range(25)
SPELLINGS = (int, float, "{:03d}".format, " {}.0".format)


class Plan:
    """Nodes on a circle, where no line passes another node. The first two are sources."""

    def __init__(self, seed):
        rng = self.rng = np.random.default_rng(seed)
        count = int(rng.integers(6, 14))
        turns = 2 * np.pi * np.arange(count) / count
        self.xy = 2000 * np.column_stack([np.cos(turns), np.sin(turns)])
        self.stations = [n for n in range(2, count) if n == 2 or rng.random() < 0.75]
        tree = [(int(rng.integers(node)), node) for node in range(2, count)]
        ties = {tuple(sorted(rng.choice(count, 2, replace=False).tolist())) for _ in range(3)}
        self.lines = tree + sorted(ties - set(tree))
        self.km = rng.uniform(0.5, 3, len(self.lines))
        self.failed = rng.random(len(self.stations)) < 0.2
        self.bays = []
        for line, ends in enumerate(self.lines):
            for node in ends:
                is_open = line >= len(tree) and node == ends[1] and rng.random() < 0.8
                if is_open or rng.random() < 0.6 or not self.bays:
                    kind = rng.choice(["disconnector", "fuse", "breaker"], p=[0.7, 0.15, 0.15])
                    state = {"kind": str(kind), "open": is_open, "remote": rng.random() < 0.3}
                    self.bays.append((line, node, state))

    def spelled(self, node):
        return SPELLINGS[self.rng.integers(len(SPELLINGS))](node)

    def anywhere(self, count=None):
        """Often right on a node, where the geometry would join what must stay apart."""
        if count is not None:
            return [self.anywhere() for _ in range(count)]
        on_node = self.rng.random() < 0.5
        return tuple(self.rng.choice(self.xy) if on_node else self.rng.uniform(-2000, 2000, 2))

    def tables(self, share_with_ids=0.0, *, scrambled=False):
        rng = self.rng
        lines = []
        for number, (one, other) in enumerate(self.lines):
            row = {"line_id": number, "length_km": self.km[number]}
            row["geometry"] = self.xy[[one, other]].tolist()
            if rng.random() < share_with_ids:
                ends = rng.permutation([one, other]).tolist()
                row.update(from_node=self.spelled(ends[0]), to_node=self.spelled(ends[1]))
            if scrambled:
                row["geometry"] = self.anywhere(3) if rng.random() < 0.8 else None
            lines.append(row)
        switches = []
        for line, node, state in self.bays:
            way = self.xy[sum(self.lines[line]) - node] - self.xy[node]
            row = {"geometry": tuple(self.xy[node] + 5 * way / np.hypot(*way)), **state}
            if scrambled:
                row.update(geometry=self.anywhere(), line_id=line, node_id=self.spelled(node))
            switches.append(row)

        def sites(nodes):
            places = self.anywhere(len(nodes)) if scrambled else map(tuple, self.xy[nodes])
            return [{"name": n, "load_kw": n, "geometry": xy} for n, xy in zip(nodes, places)]

        return {
            "lines": lines,
            "stations": sites(self.stations),
            # A source without lines has a name that no line knows, and would join by its place.
            "sources": [{**row, "node_id": row["name"]} for row in sites([0, 1])],
            "switches": switches,
        }

    def results(self, tables, assume_bays):
        """All that must be the same, for the plan's own stations and lines."""
        grid = Grid.from_tables(
            **{name: columns_of(rows) for name, rows in tables.items()},
            settings=GridSettings(assume_bays=assume_bays),
        )
        yearly = reliability(grid, ReliabilitySettings(line_rate=0.1, line_repair_h=10))
        numbers = [yearly.stations["freq"], yearly.stations["out_min"], yearly.lines["cause_mwh"]]
        states = outage(grid, self.failed).stations["state"]
        return np.concatenate([*numbers[:2], numbers[2][: len(self.lines)]]), [
            *yearly.stations["n1"],
            *states,
        ]

    def check(self, tables, assume_bays):
        numbers, labels = self.results(self.tables(), assume_bays)
        assert self.results(tables, assume_bays) == (approx(numbers, nan_ok=True), labels)


@pytest.mark.parametrize("seed", SEEDS)
def test_ids_with_any_geometry_give_what_the_true_drawing_gives(seed):
    plan = Plan(seed)
    plan.check(plan.tables(1, scrambled=True), assume_bays=seed % 2 == 0)


@pytest.mark.parametrize("seed", SEEDS)
def test_it_makes_no_difference_which_lines_have_ids(seed):
    plan = Plan(seed)
    plan.check(plan.tables(0.5), assume_bays=seed % 2 == 0)


@pytest.mark.parametrize("seed", SEEDS)
def test_lines_that_are_left_out_change_nothing(seed):
    plan = Plan(seed)
    tables = plan.tables(seed % 3 / 2)
    tables["lines"] = [{**row, "voltage_kv": 20} for row in tables["lines"]]
    tables["sources"] = [{**row, "voltage_kv": 20} for row in tables["sources"]]
    for number in range(100, 106):
        one, other = plan.rng.choice(len(plan.xy), 2, replace=False).tolist()
        row = {"line_id": number, "geometry": plan.xy[[one, other]].tolist()}
        row.update({"in_service": 0} if number % 2 else {"voltage_kv": 0.4})
        if seed % 3:
            row.update(from_node=one, to_node=other)
        tables["lines"].append(row)
        tables["switches"].append({"line_id": number, "open": 1, "geometry": tuple(plan.xy[one])})
    plan.check(tables, assume_bays=seed % 2 == 0)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_bay_at_a_joint_equals_a_coupler_to_a_node_of_its_own(seed):
    plan = Plan(seed)
    tables = plan.tables(1, scrambled=True)
    for number, (line, node, state) in enumerate(plan.bays):
        if node > 1 and node not in plan.stations:
            row = tables["lines"][line]
            row["from_node" if float(row["from_node"]) == node else "to_node"] = 100 + number
            coupler = {"from_node": node, "to_node": 100 + number, "geometry": None}
            tables["switches"][number] = {**coupler, **state}
    plan.check(tables, assume_bays=False)
