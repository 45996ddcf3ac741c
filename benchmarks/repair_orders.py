"""How near `recovery` comes to the best of all orders, and how long it takes beside `outage`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import loaded_grid
import numpy as np
from measure import seconds
from recovery_reference import Flood

from gridrisk.core import grid
from gridrisk.core.grid.analyses.recovery import RecoveryResult

FEEDERS, FAILURES = 500, 200


def quality() -> Iterator[str]:
    for failures, count in ((6, 300), (8, 60)):
        floods = [Flood.random(seed, failures, stations=20) for seed in range(count)]
        pairs = [(own.recovered(), own.least_loss()) for own in floods]
        yield _line(f"{failures} repairs among 20 stations", pairs)
    sizes = (700, 1500)
    floods = [Flood.random(seed, 5, stations=11) for seed in range(100)]
    pairs = [(own.recovered(generators_kva=sizes), own.least_loss(sizes)) for own in floods]
    yield _line("5 repairs and two generators", pairs)
    floods = [Flood.random(seed, 5, stations=10, with_facilities=False) for seed in range(100)]
    pairs = [
        (own.recovered(grid.LimitMode.ENFORCE), own.least_loss_within_limits()) for own in floods
    ]
    yield _line("5 repairs within the limits", pairs)


def _line(title: str, pairs: list[tuple[RecoveryResult, float]]) -> str:
    ours, usual, least = np.array(
        [
            (own.totals.weighted_hours, own.totals.by_priority.weighted_hours, least)
            for own, least in pairs
        ]
    ).T
    excess = 100 * (ours / least - 1)
    return (
        f"Recovery, {title}, {len(pairs)} grids: the best in {np.mean(excess < 1e-6):.0%}, "
        f"{excess.mean():.2f} % worse on average, at most {excess.max():.1f} %; by priority "
        f"{100 * np.mean(usual / least - 1):.0f} % worse; worse than by priority in "
        f"{np.sum(ours > usual)}."
    )


def times(mode: grid.LimitMode, *, together: bool) -> tuple[float, float]:
    """Of `recovery` and of `outage`. Stations fail all over the grid, or on ten feeders."""
    tables, rng = loaded_grid.tables(FEEDERS), np.random.default_rng(1)
    count = FEEDERS * loaded_grid.STATIONS_A_FEEDER
    # With times of their own no two repairs end together, so the grid is switched 200 times.
    tables["stations"]["work_h"] = rng.uniform(4, 24, count).tolist()
    joined = grid.Grid.from_tables(**tables)
    reach = 10 * loaded_grid.STATIONS_A_FEEDER if together else count
    failed = np.isin(np.arange(count), rng.choice(reach, FAILURES, replace=False))
    of_outage = grid.OutageSettings(outage_h=48, limit_mode=mode)
    settings = grid.RecoverySettings(crews=5, generators_kva=[250] * 10, limit_mode=mode)
    return (
        seconds(partial(grid.recovery, joined, failed, settings)),
        seconds(partial(grid.outage, joined, failed, of_outage)),
    )
