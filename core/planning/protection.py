"""The measures that avoid the most loss, net of their cost, within a budget."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..grid import Grid
from ..grid.usual_figures import BUDGET_EUR
from ..i18n import plural, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.failing import count_failing
from ..settings import checked
from ..tables.frames import TableLike
from .cascades import CheckedBenefit
from .choice import NOTHING
from .plan_results import ProtectionResult, ProtectionTotals
from .plan_tables import budget_curve, station_table
from .plans import ProtectionPlan
from .preparation import PreparedProtection, prepare_protection
from .rules import ExcludedMeasures, ForcedMeasures, StationRules
from .selection import reasons, select_one_by_one
from .settings import ProtectionSettings
from .stakes import known_sum


def protect(
    stations: TableLike,
    return_periods: Sequence[float],
    budget_eur: float,
    settings: ProtectionSettings = ProtectionSettings(),
    *,
    measures: TableLike | None = None,
    grid: Grid | None = None,
    forced: ForcedMeasures | None = None,
    excluded: ExcludedMeasures | None = None,
    progress: Progress = SILENT,
) -> ProtectionResult:
    """Choose the measures that avoid the most loss, net of their cost, within a budget.

    Each station gets at most one measure, and none that does not pay unless it is forced. The
    benefit is the yearly loss avoided, as `annual_loss` gives it, discounted over the horizon.
    Without a grid the plan is proven best, unless the time limit stops the search.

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
            its benefit is checked with the outage engine. With `choose_in_grid` in the settings,
            it is chosen with that engine too.
        forced: The name of the measure that a station must get, by the position of its row from 0,
            such as `{3: "plinth"}`. Forced measures are paid first, and stay in the plan even if
            they exceed the budget. An entry overrides the station's field `forced_measure`.
        excluded: In the same way, the name or the names of those that it must not get, or "all".
            An entry overrides the field `excluded_measures`.

    Returns:
        `stations`, with `measure` (its name, or none), the `reason` for that, `cost`, `benefit` and
        `npv` (€), the yearly loss `eur_before` and `eur_after`, the yearly chance of failure
        `p_before` and `p_after`, and `newrisk_N` and `newcls_N`; the `curve` of the best `benefit`
        and `npv` for each `budget`, from the forced measures on; `totals` with `chosen`, `forced`,
        `cost_eur`, `benefit_eur`, `checked_benefit_eur`, `checked_error_eur`, `npv_eur`, `gap_eur`,
        `unknown`, `limits` and `limit_eur`; and `remarks`.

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
    budget_eur = checked("budget_eur", budget_eur, 0, 1e12)
    prepared = prepare_protection(
        stations,
        return_periods,
        settings,
        measures=measures,
        grid=grid,
        progress=progress.part(0, 0.17),
    )
    return plan_protection(
        prepared, budget_eur, forced=forced, excluded=excluded, progress=progress.part(0.17, 1)
    )


def plan_protection(
    prepared: PreparedProtection,
    budget_eur: float,
    *,
    forced: ForcedMeasures | None = None,
    excluded: ExcludedMeasures | None = None,
    progress: Progress = SILENT,
) -> ProtectionResult:
    """The rest of `protect`. Earlier calls change no result, unless the clock has stopped them."""
    settings, assessment, appraisal = prepared.settings, prepared.assessment, prepared.appraisal
    periods = prepared.valuation.periods
    remarks = prepared.remarks.copy()
    budget_eur = checked("budget_eur", budget_eur, 0, 1e12)
    BUDGET_EUR.check(budget_eur, remarks)
    count = len(appraisal.eur_before)
    written = prepared.rules.overridden(forced, excluded, count)
    rules = written.understood(prepared.measures, count, remarks)

    choosing, checking = progress.part(0, 0.55), progress.part(0.55, 1)
    if prepared.chooser is None:
        selection = select_one_by_one(appraisal, rules, budget_eur, settings.time_limit_s, choosing)
    else:
        selection = prepared.chooser.select(rules, budget_eur, remarks, choosing)
    plan, check = _checked(prepared, appraisal.plan(selection.measure), checking)

    _remark_forced(plan, rules, budget_eur, remarks)
    yearly_eur = known_sum(plan.eur_before, assessment.exposure)
    totals = _totals(plan, rules, selection.gap_eur, check, prepared.limits_status, remarks)
    if math.isnan(yearly_eur):
        totals = totals.without_benefit()
    why = reasons(selection, appraisal, rules, periods)
    return ProtectionResult(
        stations=station_table(plan, why, assessment, prepared.measures, periods, remarks.notes),
        curve=budget_curve(selection),
        totals=totals,
        remarks=remarks,
        budget_eur=budget_eur,
        scenarios=assessment.scenarios,
        measure_names=[measure.name for measure in prepared.measures],
        has_rules=not rules.is_open.all(),
        is_chosen_in_grid=prepared.chooser is not None,
        search_gap_eur=selection.gap_eur,
        exposure_before=assessment.exposure,
        exposure_after=plan.exposure_after,
        classes_before=assessment.risk.classes if assessment.has_risk else None,
        failing=count_failing(assessment.exposure, assessment.verdicts),
        failing_after=count_failing(plan.exposure_after),
        return_periods=tuple(periods.years.tolist()),
        yearly_eur=yearly_eur,
        with_milder_floods=prepared.with_milder_floods,
    )


def _checked(
    prepared: PreparedProtection, plan: ProtectionPlan, progress: Progress
) -> tuple[ProtectionPlan, CheckedBenefit | None]:
    if prepared.chooser is not None:
        return prepared.chooser.valued(plan, progress)
    if prepared.cascades is None:
        return plan, None
    return plan, prepared.cascades.check(
        plan,
        prepared.assessment.exposure,
        prepared.valuation,
        draws=prepared.settings.draws,
        seed=prepared.settings.seed,
        progress=progress,
    )


def _remark_forced(
    plan: ProtectionPlan, rules: StationRules, budget_eur: float, remarks: Remarks
) -> None:
    excess_eur = round(float(plan.cost_eur[rules.is_forced].sum()) - budget_eur, 2)
    if excess_eur > 0:
        remarks.warn(
            tr(
                "The forced measures exceed the budget by {euros} €. They stay in the plan, and "
                "nothing more is spent.",
                euros=math.ceil(excess_eur),
            )
        )
    at_a_loss = rules.is_forced & (plan.benefit_eur < plan.cost_eur)
    remarks.note(at_a_loss, tr("The forced measure does not pay for itself."))
    if at_a_loss.any():
        remarks.warn(
            plural(
                int(at_a_loss.sum()),
                "One forced measure does not pay for itself.",
                "{Spelled} forced measures do not pay for themselves.",
            )
        )
    if unknown := int(np.sum(rules.is_forced & np.isnan(plan.benefit_eur))):
        remarks.warn(
            plural(
                unknown,
                "One forced measure is at a station with an unknown loss. The plan has its cost, "
                "but lacks its benefit.",
                "{Spelled} forced measures are at stations with an unknown loss. The plan has "
                "their cost, but lacks their benefit.",
            )
        )


def _totals(
    plan: ProtectionPlan,
    rules: StationRules,
    gap_eur: float,
    check: CheckedBenefit | None,
    limits_status: str,
    remarks: Remarks,
) -> ProtectionTotals:
    unknown = int(np.isnan(plan.eur_before).sum())
    if unknown:
        remarks.warn(
            plural(
                unknown,
                "One station was not considered, since its loss is unknown.",
                "{Spelled} stations were not considered, since their loss is unknown.",
            )
        )
    cost_eur = float(np.nansum(plan.cost_eur))
    benefit_eur = float(np.nansum(plan.benefit_eur))
    return ProtectionTotals(
        chosen=int(np.sum(plan.measure != NOTHING)),
        forced=int(rules.is_forced.sum()),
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
