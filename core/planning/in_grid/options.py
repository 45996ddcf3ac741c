"""The appraised measures, with what a station loses itself kept apart from the grid's part."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ..plans import Appraisal, Valuation


@dataclass(frozen=True)
class StationOptions:
    """The first four go by station and measure, with a last column for doing nothing.

    Where a station's loss is unknown, no measure has any effect that could be counted.

    Attributes:
        chances: Of failure, with a last axis for the scenarios.
        own_eur: The yearly loss by the station's own failure.
        alone_eur: The benefit if no other station fails.
        cut_off_eur: By station, what it loses if others cut it off.
        weights: By scenario, its part in a yearly mean.
    """

    chances: Floats
    cost_eur: Floats
    own_eur: Floats
    alone_eur: Floats
    cut_off_eur: Floats
    weights: Floats
    annuity: float

    @classmethod
    def of(cls, appraisal: Appraisal, valuation: Valuation, cut_off_eur: Floats) -> StationOptions:
        weights = valuation.periods.weights
        yearly_eur = np.c_[appraisal.eur_after.T, appraisal.eur_before]
        chances = np.array([*appraisal.exposure_after, appraisal.exposure_before])
        chances = np.nan_to_num(chances.transpose(2, 0, 1))
        unknown = np.isnan(appraisal.eur_before)
        chances[unknown] = chances[unknown, -1:]
        yearly_eur[unknown] = 0
        behind_eur = (chances @ weights) * np.reshape(valuation.behind_eur, (-1, 1))
        return cls(
            chances=chances,
            cost_eur=np.c_[appraisal.cost_eur.T, np.zeros(len(chances))],
            own_eur=np.maximum(yearly_eur - behind_eur, 0),
            alone_eur=(yearly_eur[:, -1:] - yearly_eur) * appraisal.annuity,
            cut_off_eur=cut_off_eur,
            weights=weights,
            annuity=appraisal.annuity,
        )

    def chances_with(self, rows: Ints, measure: Ints) -> Floats:
        """By scenario and station, for the measures of these rows; and by plan, for several."""
        return np.swapaxes(self.chances[rows, measure], -1, -2)

    def own_benefit_eur(self, rows: Ints, measure: Ints) -> Floats:
        return (self.own_eur[rows, -1] - self.own_eur[rows, measure]) * self.annuity

    def discounted(self, scenario_eur: Floats) -> Floats:
        """Over the horizon, from losses whose last axis is the scenario."""
        return scenario_eur @ self.weights * self.annuity
