"""Random flooded grids, and the exact benefit of every plan in them.

This shares no code with the planning: a station has power if a path of intact stations leads to
it, and the expectation is the sum over every set of failures.
"""

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from limit_reference import LoadedGrid

from gridrisk.core.grid import Grid, LimitMode, OutageSettings, outage
from gridrisk.core.planning import ProtectionSettings, protect

# By the trapezoid rule over 1/20 and 1/200, with the loss of the rarer flood holding beyond it.
PERIODS, WEIGHTS = [20, 200], np.array([0.045 / 2, 0.045 / 2 + 0.005])
YEARS, REPAIR_EUR, EUR_PER_KW = 20, 10_000, 24 * 2.0
STAKES = {"repair_eur": REPAIR_EUR, "outage_h": 24, "voll_eur_mwh": 2000}
NAMES = ["none", "seal", "plinth", "new"]
COSTS = np.array([0, 7000, 13_000, 29_000])
MEASURES = {
    "measure": NAMES[1:],
    "kind": ["seal", "raise", "replace"],
    "height_cm": [60, 50, 200],
    "cost": COSTS[1:],
}


def chance(depth_m, threshold_m=0.3):
    return depth_m**3 / (depth_m**3 + threshold_m**3)


@dataclass
class FloodedCase:
    """`depth_m` has a row for each scenario. With limits, `outage` says who stays dark."""

    loaded: LoadedGrid
    depth_m: np.ndarray
    within_limits: bool = False

    @classmethod
    def random(cls, seed, stations, wet, *, within_limits=False):
        rng = np.random.default_rng(seed)
        rare = rng.uniform(0.2, 1.3, stations) * (rng.permutation(stations) < wet)
        depth_m = np.array([np.maximum(rare - 0.35, 0), rare]).round(2)
        return cls(LoadedGrid.random(seed, stations), depth_m, within_limits)

    @cached_property
    def grid(self):
        return Grid.from_tables(**self.loaded.tables())

    @property
    def load_kw(self):
        return np.array(self.loaded.kw[1:])

    @property
    def wet(self):
        return np.flatnonzero(self.depth_m[-1])

    @property
    def stations(self):
        columns = {"load_kw": self.load_kw, "hw_used": np.full(len(self.load_kw), 0.3)}
        for number, depth_m in enumerate(self.depth_m, 1):
            columns[f"depth_{number}"], columns[f"veloc_{number}"] = depth_m, 0 * depth_m
            columns[f"expo_{number}"] = chance(depth_m)
        return columns

    def settings(self, **more):
        mode = LimitMode.ENFORCE if self.within_limits else LimitMode.OFF
        more = {"choose_in_grid": True, "limit_mode": mode, **more}
        return ProtectionSettings(**STAKES, years=YEARS, discount_percent=0, **more)

    def protect(self, budget, rules=(), **settings):
        given = {"measures": MEASURES, "grid": self.grid, **dict(rules)}
        return protect(self.stations, PERIODS, budget, self.settings(**settings), **given)

    def dark(self, failed):
        if self.within_limits:
            state = outage(self.grid, failed, OutageSettings(limit_mode=LimitMode.ENFORCE))
            return failed | (state.stations["state"] == "cut_off")
        live, todo = set(), [0]
        while todo:
            if (node := todo.pop()) not in live and not (node and failed[node - 1]):
                live.add(node)
                todo += [sum(own.ends) - node for own in self.loaded.lines if node in own.ends]
        return np.array([node not in live for node in range(1, len(failed) + 1)])

    @cached_property
    def event_eur(self):
        """With an axis for each wet station, intact or failed, and a last one for who loses it."""
        euros = []
        for event in itertools.product([False, True], repeat=len(self.wet)):
            failed = np.zeros(len(self.load_kw), dtype=bool)
            failed[self.wet] = event
            euros.append(failed * REPAIR_EUR + self.dark(failed) * self.load_kw * EUR_PER_KW)
        return np.reshape(euros, (*[2] * len(self.wet), -1))

    @cached_property
    def chances(self):
        """By scenario, wet station and measure."""
        depth_m = self.depth_m[:, self.wet]
        sealed, raised = depth_m * (depth_m > 0.6), np.maximum(depth_m - 0.5, 0)
        return np.stack([chance(depth_m), chance(sealed), chance(raised), chance(depth_m, 2)], -1)

    def yearly_eur(self, plan):
        """What each station loses, if the wet ones get the measures at these positions."""
        total = 0
        for weight, chances in zip(WEIGHTS, self.chances):
            euros = self.event_eur
            for own, measure in zip(chances, plan):
                euros = (1 - own[measure]) * euros[0] + own[measure] * euros[1]
            total = total + weight * euros
        return total

    @cached_property
    def benefit_eur(self):
        """Of every plan, with an axis for each wet station's measure."""
        total = 0
        for weight, chances in zip(WEIGHTS, self.chances):
            euros = self.event_eur.sum(axis=-1)
            for own in chances:
                euros = np.tensordot(euros, [1 - own, own], (0, 0))
            total = total + weight * euros
        return YEARS * (total.flat[0] - total)

    @cached_property
    def cost_eur(self):
        return sum(np.ix_(*[COSTS] * len(self.wet)))

    @cached_property
    def npv_eur(self):
        return self.benefit_eur - self.cost_eur

    def best_npv_eur(self, budget):
        return self.npv_eur.max(where=self.cost_eur <= budget, initial=0)

    def plan_of(self, result):
        return tuple(NAMES.index(name) for name in result.stations["measure"][self.wet])
