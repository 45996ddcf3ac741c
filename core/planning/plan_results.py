"""What `protect` gives back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..arrays import Floats
from ..remarks import Remarks
from ..risk.failing import FailingStations
from ..tables.results import ResultTable
from .annual import MilderFloods


@dataclass(frozen=True)
class ProtectionTotals:
    """Of the whole plan. Benefit, net value and gap are NaN if no loss is known.

    Attributes:
        chosen: How many stations get a measure.
        forced: How many of those get it since it is forced.
        benefit_eur: The discounted loss avoided, summed station by station.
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
        search_gap_eur: What the time limit may have cost, by the sums station by station.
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
    search_gap_eur: float
    classes_before: Floats | None
    failing: FailingStations
    failing_after: FailingStations
    return_periods: tuple[float, ...]
    yearly_eur: float
    with_milder_floods: MilderFloods | None
