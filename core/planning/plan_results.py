"""What `protect` gives back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..remarks import Remarks
from ..risk.failing import FailingStations
from ..tables.results import ResultTable
from .annual import MilderFloods
from .plan_fields import CLASS_AFTER


@dataclass(frozen=True)
class ProtectionTotals:
    """Of the whole plan. Benefit, net value and gap are NaN if no loss is known.

    Attributes:
        chosen: How many stations get a measure.
        forced: How many of those get it since it is forced.
        benefit_eur: The discounted loss avoided, summed over the stations.
        checked_benefit_eur: That with the outage engine; NaN without a grid.
        checked_error_eur: The standard error of that estimate.
        npv_eur: The benefit less the cost; with a grid, the checked benefit.
        gap_eur: The most that another plan could gain: 0 if this one is proven best, and NaN with a
            grid, where that is unknown.
        unknown: How many stations were not considered, since their loss is unknown.
        limits: How the grid's switching fares against its limits, as in `reliability`.
        limit_eur: The yearly loss that those add without the plan; NaN unless they are enforced.
    """

    chosen: int
    forced: int
    cost_eur: float
    benefit_eur: float
    checked_benefit_eur: float
    checked_error_eur: float
    npv_eur: float
    gap_eur: float
    unknown: int
    limits: str
    limit_eur: float

    def without_benefit(self) -> ProtectionTotals:
        return replace(
            self,
            benefit_eur=math.nan,
            checked_benefit_eur=math.nan,
            checked_error_eur=math.nan,
            npv_eur=math.nan,
            gap_eur=math.nan,
        )


@dataclass(frozen=True)
class ProtectionResult:
    """The attributes after `remarks` are for the map and the report.

    Attributes:
        scenarios: Their names.
        measure_names: Of all measures, whether chosen or not.
        has_rules: Whether any measure is forced or excluded.
        is_chosen_in_grid: Then the stations' benefits are their shares of the checked one.
        search_gap_eur: What the time limit may have cost, by the values that the choice went by.
        exposure_before: By scenario and station.
        exposure_after: The same with the plan.
        classes_before: The risk classes by scenario and station, if the table has a risk index.
        failing: How many stations are likely to fail in the floods of the `return_periods`.
        failing_after: The same with the plan.
        yearly_eur: The stations' known losses in a year, without the plan.
        with_milder_floods: As in the totals of `annual_loss`.
    """

    stations: ResultTable
    curve: ResultTable
    totals: ProtectionTotals
    remarks: Remarks
    budget_eur: float
    scenarios: Sequence[str]
    measure_names: Sequence[str]
    has_rules: bool
    is_chosen_in_grid: bool
    search_gap_eur: float
    exposure_before: Floats
    exposure_after: Floats
    classes_before: Floats | None
    failing: FailingStations
    failing_after: FailingStations
    return_periods: tuple[float, ...]
    yearly_eur: float
    with_milder_floods: MilderFloods | None

    @property
    def class_changes(self) -> list[int]:
        """For each scenario, how many stations the plan takes to a lower risk class."""
        if self.classes_before is None:
            return [0] * len(self.scenarios)
        after = [self.stations[field] for field in self.stations.family(CLASS_AFTER)]
        return [int(np.sum(old > new)) for old, new in zip(self.classes_before, after)]

    @property
    def scenarios_by_change(self) -> list[int]:
        """Their positions, first that in which the plan changes most: classes, then failures."""
        averted = np.nansum(self.exposure_before - self.exposure_after, axis=1).tolist()
        changes = zip(self.class_changes, averted, range(len(averted)))
        return [position for *_, position in sorted(changes, reverse=True)]
