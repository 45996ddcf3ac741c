"""What each measure would save at each station, and the plan that a choice of them makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..grid.economics import Horizon
from ..progress import SILENT, Progress
from ..risk.index import Risk
from .assessment import Assessment, StationWater
from .measures import Measure, MeasureKind
from .periods import ReturnPeriods
from .stakes import Stakes


@dataclass(frozen=True)
class Valuation:
    """Turns exposures into money.

    `behind_eur` is what each station's failure costs through the intact ones that it cuts off.
    """

    periods: ReturnPeriods
    stakes: Stakes
    horizon: Horizon
    behind_eur: Floats | float = 0.0

    def scenario_eur(self, exposure: Floats, depth_m: Floats) -> Floats:
        """Each station's expected loss, with a row for each scenario."""
        own = self.stakes.losses(exposure, depth_m).total_eur
        behind = exposure * self.behind_eur
        return behind if own is None else own + behind

    def yearly_eur(self, exposure: Floats, depth_m: Floats) -> Floats:
        """Each station's expected loss in a year."""
        return self.periods.yearly_mean(self.scenario_eur(exposure, depth_m))


@dataclass(frozen=True)
class ProtectionPlan:
    """At most one measure for each station. The euros are NaN where its loss is unknown.

    Attributes:
        measure: The position of each station's measure, or `NOTHING`.
        benefit_eur: The discounted loss avoided.
        eur_before: The yearly loss as the station is.
        eur_after: That with its measure.
        exposure_after: With a row for each scenario.
    """

    measure: Ints
    cost_eur: Floats
    benefit_eur: Floats
    eur_before: Floats
    eur_after: Floats
    exposure_after: Floats


@dataclass(frozen=True)
class Appraisal:
    """Every measure at every station, each by itself.

    `cost_eur`, `eur_after` and `exposure_after` go by measure first; else they are as in a plan.
    """

    annuity: float
    eur_before: Floats
    exposure_before: Floats
    cost_eur: Floats
    eur_after: Floats
    exposure_after: Sequence[Floats]

    @property
    def npv_eur(self) -> Floats:
        """By measure and station; NaN where the measure is not possible or the loss unknown."""
        return (self.eur_before - self.eur_after) * self.annuity - self.cost_eur

    def plan(self, measure: Ints) -> ProtectionPlan:
        """The plan that gives each station the measure at this position, or `NOTHING`."""
        cost_eur = np.where(np.isnan(self.eur_before), np.nan, 0)
        eur_after = self.eur_before.copy()
        exposure_after = self.exposure_before.copy()
        for position, exposure in enumerate(self.exposure_after):
            chosen = measure == position
            cost_eur[chosen] = self.cost_eur[position, chosen]
            eur_after[chosen] = self.eur_after[position, chosen]
            exposure_after[:, chosen] = exposure[:, chosen]
        return ProtectionPlan(
            measure=measure,
            cost_eur=cost_eur,
            benefit_eur=(self.eur_before - eur_after) * self.annuity,
            eur_before=self.eur_before,
            eur_after=eur_after,
            exposure_after=exposure_after,
        )


def appraise(
    assessment: Assessment,
    water: StationWater,
    measures: Sequence[Measure],
    valuation: Valuation,
    progress: Progress = SILENT,
) -> Appraisal:
    """`water` is the assessment's own."""
    unchanged = water.exposure(assessment.model)
    exposure_after, eur_after = [], []
    for measure, part in progress.split(measures):
        part(0)
        exposure = measure.water_after(water).exposure(assessment.model)
        # A file may have rounded the stored exposure, and that must not pass for a saving.
        exposure = np.where(exposure == unchanged, assessment.exposure, exposure)
        exposure_after.append(exposure)
        eur_after.append(valuation.yearly_eur(exposure, measure.damaging_depth(water)))
    return Appraisal(
        annuity=valuation.horizon.annuity,
        eur_before=valuation.yearly_eur(assessment.exposure, water.depth_m),
        exposure_before=assessment.exposure,
        cost_eur=np.array([measure.cost_eur for measure in measures]),
        eur_after=np.array(eur_after),
        exposure_after=exposure_after,
    )


def risk_after(assessment: Assessment, plan: ProtectionPlan, measures: Sequence[Measure]) -> Risk:
    """A new station gets the best health that any station has."""
    health = assessment.health
    if health is not None:
        replacing = [n for n, own in enumerate(measures) if own.kind is MeasureKind.REPLACE]
        health = np.where(np.isin(plan.measure, replacing), np.nanmin(health), health)
    return replace(assessment, exposure=plan.exposure_after, health=health).risk
