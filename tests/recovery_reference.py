"""Random floods on random grids, and the best recovery found by trying every order.

This shares no code with the product. Without limits, a station has power if intact ones join it to
the source. Within limits, `LoadedGrid.best` tries every position of every switch.
"""

import itertools
from dataclasses import dataclass
from functools import cache

import numpy as np
from limit_reference import LoadedGrid

from gridrisk.core.grid import Grid, GridSettings, LimitMode, RecoverySettings, recovery

FACILITY_WEIGHT = 100


@dataclass(eq=False)
class Flood:
    """Stations go by their nodes, from 1. The lists have an unused entry for the source."""

    grid: LoadedGrid
    failed: tuple
    work_h: list
    access_h: list
    facilities: list
    priority: list
    crews: int

    @classmethod
    def random(cls, seed, failures=6, stations=14, with_facilities=True):
        rng = np.random.default_rng(seed)
        count = stations + 1
        return cls(
            grid=LoadedGrid.random(seed, stations),
            failed=tuple(sorted(rng.choice(range(1, count), failures, replace=False).tolist())),
            work_h=rng.choice([2.0, 4.0, 8.0, 20.0], count).tolist(),
            access_h=(rng.choice([0.0, 0.0, 5.0, 18.0], count) * (seed % 2)).tolist(),
            facilities=(rng.random(count) < 0.15 * with_facilities).astype(int).tolist(),
            priority=(rng.permutation(count) + 1).tolist(),
            crews=int(rng.integers(1, 4)),
        )

    @property
    def nodes(self):
        return range(1, len(self.grid.kw))

    def recovered(self, limit_mode=LimitMode.OFF, **settings):
        """By the product. Switching takes no time here."""
        tables = self.grid.tables()
        for name in ("work_h", "access_h", "facilities", "priority"):
            tables["stations"][name] = getattr(self, name)[1:]
        grid = Grid.from_tables(**tables, settings=GridSettings(manual_minutes=0))
        given = RecoverySettings(crews=self.crews, limit_mode=limit_mode, **settings)
        return recovery(grid, [node in self.failed for node in self.nodes], given)

    def weight(self, node):
        return self.grid.customers[node] + FACILITY_WEIGHT * self.facilities[node]

    def done_h(self, order):
        free, done = [0.0] * self.crews, {}
        for node in order:
            crew = free.index(min(free))
            free[crew] = done[node] = max(free[crew], self.access_h[node]) + self.work_h[node]
        return done

    @cache  # noqa: B019
    def dark(self, failed):
        live = [0]
        for node in live:
            for line in self.grid.lines:
                if node in line.ends:
                    live += [end for end in line.ends if end not in live and end not in failed]
        return [node for node in self.nodes if node not in live]

    def stretches(self, done):
        """Each stretch of time between repairs: its hours, and the stations still failed in it."""
        times = sorted({0.0, *done.values()})
        for start, end in itertools.pairwise(times):
            yield end - start, frozenset(node for node in done if done[node] > start)

    def grid_h(self, done):
        hours = dict.fromkeys(self.nodes, 0.0)
        for length, failed in self.stretches(done):
            for node in self.dark(failed):
                hours[node] += length
        return hours

    def loss(self, done, generators=()):
        hours = self.grid_h(done)
        lost = sum(self.weight(node) * own for node, own in hours.items())
        return lost - self.most_saved(hours, generators)

    def most_saved(self, hours, generators):
        """By every way to put the generators at different stations, or nowhere."""
        places = [node for node in self.nodes if hours[node]] + [None] * len(generators)

        def saved(node, kva):
            if node is None or abs(self.grid.kw[node] * (1 + 0.25j)) > kva:
                return 0
            return self.weight(node) * max(hours[node] - self.access_h[node], 0)

        ways = itertools.permutations(places, len(generators))
        return max(sum(map(saved, way, generators)) for way in ways)

    def least_loss(self, generators=()):
        return min(self.loss(done, generators) for done in self.schedules())

    def schedules(self):
        ends = {frozenset(self.done_h(own).items()) for own in itertools.permutations(self.failed)}
        return map(dict, ends)

    @cache  # noqa: B019
    def customers_dark_within_limits(self, failed):
        tree = self.grid.tree(self.grid.normally_in)

        def head(node):
            return head(tree[node][1]) if tree[node][1] else node

        tripped = {head(node) for node in failed}
        off = sum(self.grid.customers[node] for node in self.nodes if head(node) in tripped)
        return off - self.grid.best(failed)[0]

    def least_loss_within_limits(self):
        """Each state has its best switching, even if that takes power from some who had it back."""
        return min(
            sum(h * self.customers_dark_within_limits(left) for h, left in self.stretches(done))
            for done in self.schedules()
        )
