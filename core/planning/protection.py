"""The measures that avoid the most loss, net of their cost, within a budget."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid import Grid, LimitMode
from ..grid.analyses.checking import read_restoration
from ..grid.economics import Horizon
from ..grid.flow_fields import NOT_CHECKED
from ..grid.loads import read_customers
from ..grid.usual_figures import BUDGET_EUR
from ..i18n import Phrase, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.failing import count_failing
from ..settings import checked
from ..tables.frames import TableLike, as_table
from ..tables.table import Table
from ..usual import THOUSANDS, Slip, Usual
from .annual import MilderFloods, milder_floods
from .assessment import Assessment, StationWater, read_assessment
from .cascades import CascadeCosts, CheckedBenefit, cut_off_cost, require_same_stations
from .choice import NOTHING, choose
from .measures import Measure, read_measures
from .plan_results import ProtectionResult, ProtectionTotals
from .plan_tables import budget_curve, station_table
from .plans import ProtectionPlan, Valuation, appraise
from .settings import ProtectionSettings
from .stakes import known_sum, periods_of, read_stakes, remark_exposures

_MEASURE_EUR = Usual(Phrase("Cost of a measure (€)"), low=200, high=math.inf, slips=[THOUSANDS])
_MEASURE_CM = Usual(
    Phrase("Height of a measure (cm)"),
    low=0,
    high=300,
    slips=[Slip(Phrase("Is it in millimetres?"), 0.1)],
)


def protect(
    stations: TableLike,
    return_periods: Sequence[float],
    budget_eur: float,
    settings: ProtectionSettings = ProtectionSettings(),
    *,
    measures: TableLike | None = None,
    grid: Grid | None = None,
    progress: Progress = SILENT,
) -> ProtectionResult:
    """Choose the measures that avoid the most loss, net of their cost, within a budget.

    Each station gets at most one measure, and none that does not pay. The benefit is the yearly
    loss avoided, as `annual_loss` gives it, discounted over the horizon. Without a grid the plan is
    proven best, unless the time limit stops the search.

    Args:
        stations: With each scenario's exposure `expo_N`, `depth_N` (m) and `veloc_N` (m/s), the
            threshold `hw_used` (m), and the columns of costs that `annual_loss` reads. They may
            have a `station_type`. With `risk_N`, and the `health` and `crit` in it, the result has
            the risk after the plan.
        return_periods: For each scenario, in years and rising.
        budget_eur: The most that may be spent.
        settings: What a failure costs, the horizon, and the model. It takes a repair cost, or the
            load, the outage duration and the value of lost load.
        measures: With the name `measure`, its `kind`, `height_cm` and `cost` (€). The kind is raise
            (by the height), seal (up to it) or replace (by a station with that threshold). A row
            with a `station_type` overrides the row for all, and rules the measure out if it has no
            cost. Without this table the measures are illustrative, with a warning.
        grid: One whose stations are the same rows in the same order. A failure then also costs the
            load that it cuts off. Such savings do not add up, so the plan is not proven best, and
            its benefit is checked with the outage engine.

    Returns:
        `stations`, with `measure` (its name, or none), `cost`, `benefit` and `npv` (€), the yearly
        loss `eur_before` and `eur_after`, the yearly chance of failure `p_before` and `p_after`,
        and `newrisk_N` and `newcls_N`; the `curve` of the best `benefit` and `npv` for each
        `budget`; `totals` with `chosen`, `cost_eur`, `benefit_eur`, `checked_benefit_eur`,
        `checked_error_eur`, `npv_eur`, `gap_eur`, `unknown`, `limits` and `limit_eur`; and
        `remarks`.

    The budget is enough for one plinth, and the deeper water would still reach its station:

    >>> from gridrisk.core.risk import exposure_index
    >>> stations = {"depth_1": [1.2, 0.4], "veloc_1": [0, 0], "hw_used": [0.3, 0.3]}
    >>> stations["expo_1"] = exposure_index(stations["depth_1"], threshold_m=0.3)
    >>> plinth = {"measure": ["plinth"], "kind": ["raise"], "height_cm": [50], "cost": [9000]}
    >>> settings = ProtectionSettings(repair_eur=60_000)
    >>> result = protect(stations, [30], 10_000, settings, measures=plinth)
    >>> result.stations["measure"].tolist(), result.totals.gap_eur
    (['none', 'plinth'], 0.0)
    """
    ProtectionSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    measure_table = None if measures is None else as_table(measures, "measures")
    budget_eur = checked("budget_eur", budget_eur, 0, 1e12)
    settings.warn_of_slips(remarks)
    BUDGET_EUR.check(budget_eur, remarks)
    cascades = None
    with remarks.kept_on_error():
        assessment = read_assessment(table, settings.model, remarks)
        water = _required_water(table, assessment)
        valuation = read_valuation(table, assessment, return_periods, settings, remarks)
        options = read_measures(measure_table, table, settings.model, remarks)
        _warn_of_odd_measures(options, remarks)
        if grid is not None:
            cascades = cascade_costs(grid, table, valuation, settings, remarks)
    limits_status = NOT_CHECKED
    if cascades is not None:
        limits_status = cascades.limits_status(assessment.exposure, remarks, progress.part(0, 0.04))
        valuation = replace(valuation, behind_eur=cascades.behind_eur(progress.part(0.04, 0.08)))

    appraisal = appraise(assessment, water, options, valuation, progress.part(0.08, 0.17))
    chosen = choose(
        cost=appraisal.cost_eur.T,
        value=appraisal.npv_eur.T,
        budget=budget_eur,
        seconds=settings.time_limit_s,
        progress=progress.part(0.17, 0.54),
    )
    plan = appraisal.plan(chosen.option)
    del appraisal  # It holds every measure's exposures, which the rest can do without.

    check = None
    if cascades is not None:
        check = cascades.check(
            plan,
            assessment.exposure,
            valuation,
            draws=settings.draws,
            seed=settings.seed,
            progress=progress.part(0.54, 1),
        )
    yearly_eur = known_sum(plan.eur_before, assessment.exposure)
    totals = _totals(plan, chosen.gap, check, limits_status, remarks)
    if math.isnan(yearly_eur):
        totals = totals.without_benefit()
    return ProtectionResult(
        stations=station_table(plan, assessment, options, valuation.periods, remarks.notes),
        curve=budget_curve(chosen.upgrades),
        totals=totals,
        remarks=remarks,
        budget_eur=budget_eur,
        scenarios=assessment.scenarios,
        measure_names=[measure.name for measure in options],
        search_gap_eur=chosen.gap,
        classes_before=assessment.risk.classes if assessment.has_risk else None,
        failing=count_failing(assessment.exposure, assessment.verdicts),
        failing_after=count_failing(plan.exposure_after),
        return_periods=tuple(valuation.periods.years.tolist()),
        yearly_eur=yearly_eur,
        with_milder_floods=_milder_floods(valuation, assessment.exposure, water.depth_m),
    )


def read_valuation(
    stations: Table,
    assessment: Assessment,
    return_periods: Sequence[float],
    settings: ProtectionSettings,
    remarks: Remarks,
) -> Valuation:
    """What the stations' own failures cost, not yet with any grid."""
    remark_exposures(assessment.exposure, remarks)
    periods = periods_of(return_periods, len(assessment.exposure), settings, remarks)
    stakes = read_stakes(stations, assessment.exposure, settings, remarks)
    if stakes.repair_eur is None and not stakes.prices_supply:
        raise InputError(
            tr(
                "Nothing is at stake yet. Give the repair cost, or the load, the outage duration "
                "and the value of lost load."
            )
        )
    horizon = Horizon.of(settings.years, settings.discount_percent)
    return Valuation(periods=periods, stakes=stakes, horizon=horizon)


def cascade_costs(
    grid: Grid,
    stations: Table,
    valuation: Valuation,
    settings: ProtectionSettings,
    remarks: Remarks,
) -> CascadeCosts:
    """The grid gives the connections and the load flow; the loads lost are those of `stations`."""
    require_same_stations(grid, stations)
    cut_off_eur = cut_off_cost(valuation.stakes, settings.outage_h, remarks)
    remarks.extend(grid.remarks)
    # Customers matter only where the limits force a choice among them.
    is_enforced = settings.limit_mode is LimitMode.ENFORCE
    customers = read_customers(grid.stations, remarks if is_enforced else Remarks())
    restoration = read_restoration(
        grid, customers, settings.limit_mode, settings.flow, remarks, remarks.about_another_table()
    )
    return CascadeCosts(restoration, settings.damage, cut_off_eur)


def _warn_of_odd_measures(measures: Sequence[Measure], remarks: Remarks) -> None:
    for measure in measures:
        cheapest = np.min(measure.cost_eur, where=measure.cost_eur > 0, initial=math.inf)
        if cheapest < math.inf:
            _MEASURE_EUR.check(float(cheapest), remarks, measure.name)
        _MEASURE_CM.check(100 * float(measure.height_m.max()), remarks, measure.name)


def _milder_floods(valuation: Valuation, exposure: Floats, depth_m: Floats) -> MilderFloods | None:
    euros = valuation.scenario_eur(exposure, depth_m)
    known = ~np.isnan(euros).any(axis=0)
    return milder_floods(
        valuation.periods, exposure[:, known].sum(axis=1), euros[:, known].sum(axis=1)
    )


def _required_water(stations: Table, assessment: Assessment) -> StationWater:
    if assessment.water is None:
        raise InputError(
            tr(
                "Layer {layer} lacks depth_N, veloc_N or hw_used. Run “Assess flood risk” first.",
                layer=quoted(stations.name),
            )
        )
    return assessment.water


def _totals(
    plan: ProtectionPlan,
    gap_eur: float,
    check: CheckedBenefit | None,
    limits_status: str,
    remarks: Remarks,
) -> ProtectionTotals:
    unknown = int(np.isnan(plan.eur_before).sum())
    if unknown:
        remarks.warn(
            tr("Stations with an unknown loss, which were not considered: {count}.", count=unknown)
        )
    cost_eur = float(np.nansum(plan.cost_eur))
    benefit_eur = float(np.nansum(plan.benefit_eur))
    return ProtectionTotals(
        chosen=int(np.sum(plan.measure != NOTHING)),
        cost_eur=cost_eur,
        benefit_eur=benefit_eur,
        checked_benefit_eur=check.eur if check else math.nan,
        checked_error_eur=check.error_eur if check else math.nan,
        npv_eur=(check.eur if check else benefit_eur) - cost_eur,
        gap_eur=math.nan if check else gap_eur,
        unknown=unknown,
        limits=limits_status,
        limit_eur=check.limit_eur if check else math.nan,
    )
