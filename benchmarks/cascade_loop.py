"""The overload cascade beside a plain loop in pandapower, which gets the same draws."""

from __future__ import annotations

import numpy as np
from cascade_reference import PlainCascade, counts, ieee_30, watched_draws
from measure import best, seconds

from gridrisk.core.grid import Grid
from gridrisk.core.hazards.fields import LINE_PROBABILITY_FIELD
from gridrisk.core.hazards.footprint import FootprintResult, footprint
from gridrisk.core.hazards.settings import FootprintSettings
from gridrisk.core.tables.frames import FrameTable


def times(draws: int) -> tuple[float, float]:
    """The seconds of GridRisk and of the loop. It is an error if their results differ."""
    tables = ieee_30()
    line_count = len(tables["lines"]["line_id"])
    lines = FrameTable("lines", {**tables["lines"], "chance": [0.04] * line_count})
    lines.chosen = {LINE_PROBABILITY_FIELD.key: ["chance"]}
    settings = FootprintSettings(draws=draws, cascade=True, hidden_failure=0.02)

    def ours() -> FootprintResult:
        return footprint(Grid.from_tables(**{**tables, "lines": lines}), settings=settings)

    with watched_draws() as events:
        result = ours()
    loop = PlainCascade(tables, numba=True)
    loop.run(events[0])  # Compiles.
    ends = []
    theirs = seconds(lambda: ends.extend(map(loop.run, events)))
    for expected, found in (
        (counts(ends, lambda end: end.dark, loop.count), result.stations["p_dark"]),
        (counts(ends, lambda end: end.overloaded, line_count), result.lines["p_over"]),
    ):
        np.testing.assert_array_equal(np.round(draws * found), expected)
    return best(lambda: seconds(ours)), theirs
