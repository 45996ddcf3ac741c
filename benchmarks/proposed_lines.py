"""The lines that `variants` proposes, beside drawing each candidate and running it alone."""

from __future__ import annotations

import itertools
import math

import loaded_grid
import numpy as np
from measure import seconds

from gridrisk.core.grid import (
    Grid,
    LimitMode,
    ProposalSettings,
    ReliabilitySettings,
    VariantSettings,
    reliability,
    variants,
)

_BEST = 3
_NEW_LINE = {"variant": ["x"], "open": [1], "switched": [1], "rate": [0.02], "repair_h": [12]}


def times(feeders: int, most_m: float) -> tuple[float, float, int]:
    """The seconds of both ways, and the number of candidates. Their best must be the same."""
    tables = loaded_grid.tables(feeders)
    grid = Grid.from_tables(**tables)
    places = tables["stations"]["geometry"]
    verdicts = reliability(grid, ReliabilitySettings(limit_mode=LimitMode.OFF)).stations["n1"]
    on_spurs = itertools.compress(places, verdicts == "single_route")
    candidates = [(a, b) for a in on_spurs for b in places if 0 < math.dist(a, b) <= most_m]

    alone: list[float] = []

    def each_alone() -> None:
        for ends in candidates:
            new = {**_NEW_LINE, "geometry": [ends], "cost": [240 * math.dist(*ends) + 2 * 7200]}
            result = variants(grid, VariantSettings(limit_mode=LimitMode.OFF), new_lines=new)
            alone.append(result.comparison["npv"][0])

    wanted = ProposalSettings(most_m=most_m, count=_BEST, rate=0.02, repair_h=12)
    settings = VariantSettings(limit_mode=LimitMode.OFF, proposals=wanted)
    proposed: list[float] = []
    theirs = seconds(each_alone)
    ours = seconds(lambda: proposed.extend(variants(grid, settings).comparison["npv"]))
    np.testing.assert_allclose(proposed, sorted(alone, reverse=True)[:_BEST])
    return ours, theirs, len(candidates)
