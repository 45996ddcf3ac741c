"""The risk index of an assessment, with the assumptions behind it varied at random."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from ..progress import Progress
from ..remarks import Remarks
from ..risk import Missing, ahp_weights, criticality_index, exposure_index
from ..risk.analyses import criterion_columns
from ..tables.table import Table
from .assessment import TOLERANCE, Assessment
from .settings import InputRanges

_MOST_STEPS = 8  # From 1 to 9 on Saaty's scale.


@dataclass(frozen=True)
class CriterionScores:
    """The criteria that were used, by their `positions` in the model, and their `values`.

    Those run from 0 to 1, with a row for each criterion and a column for each station.
    """

    positions: list[int]
    values: Floats


def recover_scores(
    stations: Table, assessment: Assessment, remarks: Remarks, progress: Progress
) -> CriterionScores | None:
    """The scores behind the table's criticality, with whichever settings give just that."""
    model, stored = assessment.model, assessment.criticality
    if stored is None:
        return None
    names = [criterion.name for criterion in model.criticality.criteria]
    if columns := criterion_columns(stations, model, remarks):
        options = [(from_data, missing) for from_data in (False, True) for missing in Missing]
        for (from_data, missing), part in progress.split(options):
            tried = criticality_index(
                columns, model=model, missing=missing, limits_from_data=from_data, progress=part
            )
            if np.allclose(tried.index, stored, rtol=0, atol=TOLERANCE, equal_nan=True):
                return CriterionScores(
                    positions=[names.index(used.name) for used in tried.criteria],
                    values=np.array([(used.scores - 1) / 2 for used in tried.criteria]),
                )
    remarks.warn(
        tr(
            "The field crit does not follow from the layer's criteria and this model, so the "
            "judgements were not varied. Choose the model and the fields of the assessment."
        )
    )
    return None


class VariedRisk:
    """Draws risk indices, one after the other from one seed.

    Each varied figure is the stored one plus a change, so no change gives just the stored one.
    """

    def __init__(self, assessment: Assessment, scores: CriterionScores | None, seed: int) -> None:
        self.assessment = assessment
        self._scores = scores
        self._rng = np.random.default_rng(seed)
        self._count = assessment.exposure.shape[1]
        if (water := assessment.water) is not None:
            self._wet = np.nonzero(water.depth_m > 0)
            self._unvaried = water.exposure(assessment.model)[self._wet]
        experts = assessment.model.criticality.experts
        logs = np.log([expert.matrix for expert in experts]).mean(axis=0)
        self._steps = np.sign(logs) * np.expm1(np.abs(logs))  # 1/3, 1 and 3 are -2, 0 and 2.

    def applicable(self, ranges: InputRanges) -> InputRanges:
        """Without the inputs that this assessment does not have."""
        water, risk = self.assessment.water, self.assessment.risk
        if water is None:
            ranges = replace(ranges, thresholds=0.0, depths=0.0)
        if water is None or not water.velocity_ms.any():
            ranges = replace(ranges, velocities=0.0)
        if risk.criticality is None or self._scores is None:
            ranges = replace(ranges, judgements=0.0)
        if risk.health is None:
            ranges = replace(ranges, health=0.0)
        return ranges

    def draw(self, ranges: InputRanges) -> Floats:
        """One run's index, with a row for each scenario."""
        risk = self.assessment.risk
        of_exposure, of_health, of_criticality = self._weights(ranges.weights)
        unexposed = np.zeros(self._count)
        if risk.health is not None:
            unexposed += of_health * self._health(risk.health, ranges.health)
        if risk.criticality is not None:
            unexposed += of_criticality * self._criticality(risk.criticality, ranges.judgements)
        return (of_exposure * self._exposure(ranges) + unexposed).round(12)

    def _weights(self, share: float) -> Floats:
        weights = np.array(self.assessment.risk.weights)
        if share:
            weights *= 1 + self._rng.uniform(-1, 1, len(weights)) * share
            weights /= weights.sum()
        return weights

    def _health(self, stored: Floats, most: float) -> Floats:
        if not most:
            return stored
        return np.clip(stored + self._rng.uniform(-1, 1, self._count) * most, 0, 1)

    def _criticality(self, stored: Floats, most_steps: float) -> Floats:
        scores = self._scores
        if scores is None or not most_steps:
            return stored

        def weights(steps: Floats) -> Floats:
            matrix = np.exp(np.sign(steps) * np.log1p(np.abs(steps)))
            used = ahp_weights(matrix).weights[scores.positions]
            return used / used.sum()

        moves = np.triu(self._rng.uniform(-most_steps, most_steps, self._steps.shape), 1)
        moved = np.clip(self._steps + moves - moves.T, -_MOST_STEPS, _MOST_STEPS)
        change = weights(moved) - weights(self._steps)
        return stored + np.sum(change[:, None] * scores.values, axis=0)

    def _exposure(self, ranges: InputRanges) -> Floats:
        water, stored = self.assessment.water, self.assessment.exposure
        if water is None or not (ranges.depths or ranges.velocities or ranges.thresholds):
            return stored
        _, station = self._wet
        varied = exposure_index(
            water.depth_m[self._wet] * self._factors(ranges.depths)[station],
            water.velocity_ms[self._wet] * self._factors(ranges.velocities)[station],
            water.threshold_m[station] * self._factors(ranges.thresholds)[station],
            model=self.assessment.model,
        )
        exposure = stored.copy()
        exposure[self._wet] += varied - self._unvaried
        return exposure

    def _factors(self, share: float) -> Floats:
        """Half of an error is common to all, and half a station's own, in every scenario."""
        common = self._rng.uniform(-1, 1)
        own = self._rng.uniform(-1, 1, (self._count,))
        return 1 + share * (common + own) / 2
