"""The protection plan: what each measure saves, and the best set within a budget."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..grid.draws import Blackouts
from ..grid.economics import Horizon
from ..progress import SILENT, Progress
from ..risk.index import Risk
from .annual import Periods, Stakes, losses
from .assessment import Assessment, Water
from .choice import Choice, choose
from .measures import Measure, Work

_BATCHES, _CELLS_AT_ONCE = 10, 4_000_000


@dataclass(frozen=True)
class Valuation:
    """`behind_eur` is what a station's failure costs through the intact ones that it cuts off."""

    periods: Periods
    stakes: Stakes
    horizon: Horizon
    behind_eur: Floats | float = 0.0

    def yearly(self, exposure: Floats, depth_m: Floats) -> Floats:
        own = losses(exposure, depth_m, self.stakes).euros
        behind = np.where(exposure == 0, 0, exposure * self.behind_eur)
        return self.periods.mean(behind if own is None else own + behind)


@dataclass(frozen=True)
class Plan:
    """By station. `benefit` is the discounted loss avoided, and NaN where the loss is unknown."""

    choice: Choice
    cost: Floats
    benefit: Floats
    eur_before: Floats
    eur_after: Floats
    exposure_after: Floats

    @property
    def measure(self) -> Ints:
        return self.choice.option


@dataclass(frozen=True)
class Check:
    """The plan's benefit with the outage engine, and the standard error of that estimate."""

    benefit: float
    error: float


def protect(
    base: Assessment,
    water: Water,
    measures: Sequence[Measure],
    valuation: Valuation,
    budget: float,
    seconds: float,
    progress: Progress = SILENT,
) -> Plan:
    unvaried = water.exposure(base.model)
    exposures, euros = [], []
    for measure, part in progress.part(0, 0.2).split(measures):
        part(0)
        exposure = measure.water(water).exposure(base.model)
        exposures.append(np.where(exposure == unvaried, base.exposure, exposure))
        euros.append(valuation.yearly(exposures[-1], measure.damaging_depth(water)))
    before = valuation.yearly(base.exposure, water.depth_m)
    benefit = (before - np.array(euros)) * valuation.horizon.annuity
    cost = np.array([measure.cost for measure in measures])
    choice = choose(cost.T, (benefit - cost).T, budget, seconds, progress.part(0.2, 1))
    chosen, rows = choice.option, np.arange(len(before))
    after = np.array([*euros, before])[chosen, rows]
    return Plan(
        choice,
        np.where(chosen < 0, np.where(np.isnan(before), np.nan, 0), cost[chosen, rows]),
        (before - after) * valuation.horizon.annuity,
        before,
        after,
        np.array([*exposures, base.exposure])[chosen, :, rows].T,
    )


def risk_after(base: Assessment, plan: Plan, measures: Sequence[Measure]) -> Risk:
    """A new station gets the best health that any station has."""
    health = base.health
    if health is not None and not np.isnan(health).all():
        new = np.array([*(measure.work is Work.REPLACE for measure in measures), False])[
            plan.measure
        ]
        health = np.where(new, np.nanmin(health), health)
    return replace(base, exposure=plan.exposure_after, health=health).risk()


def check(
    plan: Plan,
    exposure: Floats,
    valuation: Valuation,
    blackouts: Blackouts,
    cut_off_eur: Floats,
    draws: int,
    seed: int,
    progress: Progress = SILENT,
) -> Check:
    """Fail the stations by their exposure, independently, with the same draws before and after.

    What a station loses by its own failure is known exactly; only the cut-off ones are sampled.
    """
    rng, size = np.random.default_rng(seed), -(-draws // _BATCHES)
    states = np.nan_to_num([exposure, plan.exposure_after])
    assumed = np.nan_to_num(states * valuation.behind_eur).sum(axis=2)
    sampled = np.zeros((_BATCHES, *assumed.shape))
    step = max(1, _CELLS_AT_ONCE // exposure.shape[1])
    for batch, part in progress.split(range(_BATCHES)):
        # Each station's draws are spread evenly from 0 to 1, which makes the mean much steadier.
        offset = rng.uniform(size=exposure.shape[1:])
        strata = rng.permuted(
            np.tile(np.arange(size, dtype=np.int16)[:, None], len(offset)), axis=0
        )
        for (state, scenario, start), share in part.split(
            list(np.ndindex(*assumed.shape, -(-size // step)))
        ):
            failed = (
                strata[start * step : (start + 1) * step] + offset < size * states[state, scenario]
            )
            cut_off = blackouts.of(failed, progress=share) & ~failed
            sampled[batch, state, scenario] += (
                np.sum(cut_off.sum(axis=0) * np.nan_to_num(cut_off_eur)) / size
            )
    excess = (sampled - assumed) @ valuation.periods.weights * valuation.horizon.annuity
    benefits = np.nansum(plan.benefit) + excess[:, 0] - excess[:, 1]
    return Check(float(benefits.mean()), float(benefits.std(ddof=1) / np.sqrt(_BATCHES)))
