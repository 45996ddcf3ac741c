"""How far the ranking moves when the assumptions behind it vary, by seeded Monte Carlo."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Floats, Labels
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress
from ..risk import ahp_weights, exposure_index
from ..risk.index import class_of, priority
from .assessment import Assessment

MAX_WORK = 250_000_000  # Stations times runs; their ranks then take a gigabyte.
URGENT, DEPENDS, NOT_URGENT = "urgent", "depends", "not_urgent"
_RUNS_OF_ONE_INPUT = 100


@dataclass(frozen=True)
class Ranges:
    """How far each input varies, up and down; all but the last two as a share of its value.

    Judgements vary by steps on Saaty's scale, and the health index by an amount.
    """

    weights: float = 0.0
    thresholds: float = 0.0
    depths: float = 0.0
    velocities: float = 0.0
    judgements: float = 0.0
    health: float = 0.0

    def each_alone(self) -> dict[str, Ranges]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: Ranges(**{name: value}) for name, value in values.items() if value}


@dataclass(frozen=True)
class Scores:
    """The criteria that were used, by their position in the model, and their scores, 0 to 1."""

    criteria: list[int]
    values: Floats


@dataclass(frozen=True)
class Influence:
    """With only this input varied: each station's mean shift in rank; how many leave the top."""

    shift: Floats
    replaced: float


@dataclass(frozen=True)
class Stability:
    """By station, NaN for one without a priority. `class_share` is by scenario and class first."""

    priority: Floats
    low: Floats
    high: Floats
    top: int
    top_share: Floats
    class_share: Floats
    influences: dict[str, Influence]

    @property
    def verdict(self) -> Labels:
        cases = [self.high <= self.top, self.low <= self.top, self.low > self.top]
        return np.select(cases, [URGENT, DEPENDS, NOT_URGENT], "")

    @property
    def driver(self) -> Labels:
        """The input that moves each station most."""
        shifts = [
            np.zeros(len(self.low)),
            *(np.nan_to_num(i.shift) for i in self.influences.values()),
        ]
        return np.array(["", *self.influences])[np.argmax(shifts, axis=0)]


class _Variation:
    """Each varied figure is the stored one plus a change, so no change gives the stored one."""

    def __init__(self, base: Assessment, scores: Scores | None) -> None:
        self.base, self.scores, self.risk = base, scores, base.risk()
        self.count = base.exposure.shape[1]
        if water := base.water:
            self.wet = np.nonzero(water.depth_m > 0)
            self.unvaried = water.exposure(base.model)[self.wet]
        logs = np.log([expert.matrix for expert in base.model.criticality.experts]).mean(axis=0)
        self.steps = np.sign(logs) * np.expm1(np.abs(logs))  # 1/3, 1 and 3 are -2, 0 and 2.

    def index(self, ranges: Ranges, rng: np.random.Generator) -> Floats:
        weights = np.array(self.risk.weights)
        if ranges.weights:
            weights *= 1 + rng.uniform(-1, 1, 3) * ranges.weights
            weights /= weights.sum()
        health, criticality = self.risk.health, self.risk.criticality
        if health is not None and ranges.health:
            health = np.clip(health + rng.uniform(-1, 1, self.count) * ranges.health, 0, 1)
        if criticality is not None and self.scores and ranges.judgements:
            criticality = criticality + self._reweighed(self.scores, ranges.judgements, rng)
        others = (
            w * values
            for w, values in zip(weights[1:], (health, criticality))
            if values is not None
        )
        return (weights[0] * self._exposure(ranges, rng) + sum(others)).round(12)

    def _exposure(self, ranges: Ranges, rng: np.random.Generator) -> Floats:
        water, exposure = self.base.water, self.base.exposure.copy()
        if water is None or not (ranges.depths or ranges.velocities or ranges.thresholds):
            return exposure

        def factor(share: float) -> Floats:
            """Half of an error is common to all, and half a station's own, in every scenario."""
            return (1 + share * (rng.uniform(-1, 1, 1) + rng.uniform(-1, 1, (self.count,))) / 2)[
                self.wet[1]
            ]

        varied = exposure_index(
            water.depth_m[self.wet] * factor(ranges.depths),
            water.velocity_ms[self.wet] * factor(ranges.velocities),
            water.threshold_m[self.wet[1]] * factor(ranges.thresholds),
            model=self.base.model,
        )
        exposure[self.wet] += varied - self.unvaried
        return exposure

    def _reweighed(self, scores: Scores, most: float, rng: np.random.Generator) -> Floats:
        def weights(steps: Floats) -> Floats:
            own = ahp_weights(np.exp(np.sign(steps) * np.log1p(np.abs(steps)))).weights[
                scores.criteria
            ]
            return own / own.sum()

        moves = np.triu(rng.uniform(-most, most, self.steps.shape), 1)
        change = weights(np.clip(self.steps + moves - moves.T, -8, 8)) - weights(self.steps)
        return np.sum(change[:, None] * scores.values, axis=0)


def stability(
    base: Assessment,
    scores: Scores | None,
    ranges: Ranges,
    runs: int,
    top: int,
    seed: int,
    progress: Progress = SILENT,
) -> Stability:
    variation, limits = _Variation(base, scores), base.model.risk.class_limits
    if runs * variation.count > MAX_WORK:
        raise InputError(
            tr(
                "For {count} stations, choose at most {most} runs.",
                count=variation.count,
                most=MAX_WORK // variation.count,
            )
        )
    usual = variation.risk.priority
    if np.isnan(usual).all():
        raise InputError(tr("No station has a risk index, so there is no ranking to test."))
    ranks, rng = np.empty((variation.count, runs), dtype=np.float32), np.random.default_rng(seed)
    in_class = np.zeros((4, *base.exposure.shape), dtype=np.int32)
    for run in range(runs):
        progress(0.65 * run / runs)
        classes = class_of(index := variation.index(ranges, rng), limits)
        ranks[:, run] = priority(index, classes)
        in_class += classes == np.arange(1, 5)[:, None, None]

    influences = {}
    for (name, alone), part in progress.part(0.65, 0.95).split(
        list(_useful(ranges, variation).each_alone().items())
    ):
        count, shift, replaced = min(runs, _RUNS_OF_ONE_INPUT), np.zeros(variation.count), 0
        for run in range(count):
            part(run / count)
            index = variation.index(alone, rng)
            rank = priority(index, class_of(index, limits))
            shift += np.abs(rank - usual)
            replaced += int(np.sum((usual <= top) & (rank > top)))
        influences[name] = Influence(shift / count, replaced / count)

    progress.part(0.95, 1).wait_for(ranks.sort)
    tail, known = int(0.05 * runs), np.where(np.isnan(usual), np.nan, 1)
    shares = np.where(np.isnan(variation.risk.index), np.nan, in_class / runs).swapaxes(0, 1)
    low, high = (ranks[:, position].astype(float) for position in (tail, runs - 1 - tail))
    return Stability(usual, low, high, top, (ranks <= top).mean(axis=1) * known, shares, influences)


def _useful(ranges: Ranges, variation: _Variation) -> Ranges:
    """Without the inputs that this assessment does not have."""
    water, risk = variation.base.water, variation.risk
    absent = {
        "thresholds": water is None,
        "depths": water is None,
        "velocities": water is None or not water.velocity_ms.any(),
        "judgements": risk.criticality is None or variation.scores is None,
        "health": risk.health is None,
    }
    return replace(ranges, **{name: 0.0 for name, gone in absent.items() if gone})
