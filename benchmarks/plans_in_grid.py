"""The choice of a protection plan in the grid: against exhaustive search, and at scale."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import loaded_grid
import numpy as np
from plan_reference import MEASURES, PERIODS, STAKES, FloodedCase, chance

from gridrisk.core.grid import Grid, LimitMode
from gridrisk.core.planning import ProtectionSettings
from gridrisk.core.planning.preparation import prepare_protection
from gridrisk.core.planning.protection import plan_protection

_SHARES_OF_ALL_THAT_PAYS = (0.25, 0.5, 0.75, 1.5)


def quality(grids: int, stations: int, wet: int, *, within_limits: bool = False) -> str:
    """A row of the table in docs/planning.md. Each grid is planned with four budgets."""
    missed: dict[bool, list[float]] = {True: [], False: []}
    for seed in range(1000, 1000 + grids):  # Not the seeds of the tests.
        case = FloodedCase.random(seed, stations, wet, within_limits=within_limits)
        budgets = np.multiply(_SHARES_OF_ALL_THAT_PAYS, case.cost_eur.flat[case.npv_eur.argmax()])
        bests = [(budget, best) for budget in budgets if (best := case.best_npv_eur(budget)) > 0]
        for in_grid, shares in missed.items():
            settings = case.settings(choose_in_grid=in_grid, **({} if in_grid else {"draws": 10}))
            prepared = prepare_protection(
                case.stations, PERIODS, settings, measures=MEASURES, grid=case.grid
            )
            for budget, best in bests:
                plan = case.plan_of(plan_protection(prepared, budget))
                shares.append(100 * (1 - case.npv_eur[plan] / best))
    cells = [
        f"{np.sum(np.less(own, 1e-6))} | {np.mean(own):.2f} % | {np.max(own):.1f} %"
        for own in missed.values()
    ]
    limits = ", limits enforced" if within_limits else ""
    return f"| {wet} of {stations}{limits} | {len(missed[True])} | {' | '.join(cells)} |"


def at_scale(feeders: int, wet_share: float, mode: LimitMode = LimitMode.OFF) -> str:
    """The stations are wet in stretches along their feeders, as they are beside a river."""
    tables = loaded_grid.tables(feeders)
    count, rng = feeders * loaded_grid.STATIONS_A_FEEDER, np.random.default_rng(0)
    is_wet = np.repeat(rng.random(count // 4) < wet_share, 4)
    rare_m = is_wet * rng.uniform(0.2, 1.3, count)
    stations = {"load_kw": rng.uniform(20, 200, count), "hw_used": np.full(count, 0.3)}
    for number, depth_m in enumerate([np.maximum(rare_m - 0.35, 0), rare_m], 1):
        stations[f"depth_{number}"], stations[f"veloc_{number}"] = depth_m, 0 * depth_m
        stations[f"expo_{number}"] = chance(depth_m)
    grid, budget = Grid.from_tables(**tables), 3000 * int(is_wet.sum())
    said = []
    for in_grid in (True, False):
        settings = ProtectionSettings(**STAKES, limit_mode=mode, choose_in_grid=in_grid)
        prepared, preparing_s = _timed(
            partial(prepare_protection, stations, PERIODS, settings, measures=MEASURES, grid=grid)
        )
        result, planning_s = _timed(partial(plan_protection, prepared, budget))
        totals = result.totals
        said.append(
            f"{'in the grid' if in_grid else 'station by station'}, {totals.npv_eur:,.0f} ± "
            f"{2 * totals.checked_error_eur:,.0f} € in {preparing_s + planning_s:.1f} s"
        )
        if in_grid:
            forced = {int(is_wet.argmax()): "new"}
            _, forcing_s = _timed(partial(plan_protection, prepared, budget, forced=forced))
            _, sliding_s = _timed(partial(plan_protection, prepared, 1.02 * budget))
            said[-1] += f" (a forced measure {forcing_s:.2f} s, 2 % more budget {sliding_s:.2f} s)"
    return f"`protect` for {count:,} stations, {is_wet.sum():,} of them wet: {'; '.join(said)}."


def _timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return work(), time.perf_counter() - start
