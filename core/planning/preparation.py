"""All of a protection plan that depends neither on the budget nor on forced measures."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid import Grid, LimitMode
from ..grid.analyses.checking import read_restoration
from ..grid.economics import Horizon
from ..grid.flow_fields import NOT_CHECKED
from ..grid.loads import read_customers
from ..i18n import Phrase, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.frames import TableLike, as_table
from ..tables.table import Table
from ..usual import THOUSANDS, Slip, Usual
from .annual import MilderFloods, milder_floods
from .assessment import Assessment, StationWater, read_assessment
from .cascades import CascadeCosts, cut_off_cost, require_same_stations
from .measures import Measure, read_measures
from .plans import Appraisal, Valuation, appraise
from .rules import WrittenRules
from .settings import ProtectionSettings
from .stakes import periods_of, read_stakes, remark_exposures

_MEASURE_EUR = Usual(Phrase("Cost of a measure (€)"), low=200, high=math.inf, slips=[THOUSANDS])
_MEASURE_CM = Usual(
    Phrase("Height of a measure (cm)"),
    low=0,
    high=300,
    slips=[Slip(Phrase("Is it in millimetres?"), 0.1)],
)


@dataclass(frozen=True)
class PreparedProtection:
    """What `plan_protection` chooses from, as often as the budget or the rules change.

    Attributes:
        rules: The forced and excluded measures in the stations' own fields.
        cascades: None without a grid.
        limits_status: How the grid's switching fares against its limits.
    """

    settings: ProtectionSettings
    assessment: Assessment
    valuation: Valuation
    measures: Sequence[Measure]
    appraisal: Appraisal
    rules: WrittenRules
    cascades: CascadeCosts | None
    limits_status: str
    with_milder_floods: MilderFloods | None
    remarks: Remarks


def prepare_protection(
    stations: TableLike,
    return_periods: Sequence[float],
    settings: ProtectionSettings,
    *,
    measures: TableLike | None = None,
    grid: Grid | None = None,
    progress: Progress = SILENT,
) -> PreparedProtection:
    """Read the arguments of `protect`, and appraise every measure at every station."""
    ProtectionSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    measure_table = None if measures is None else as_table(measures, "measures")
    settings.warn_of_slips(remarks)
    cascades = None
    with remarks.kept_on_error():
        assessment = read_assessment(table, settings.model, remarks)
        water = _required_water(table, assessment)
        valuation = read_valuation(table, assessment, return_periods, settings, remarks)
        options = read_measures(measure_table, table, settings.model, remarks)
        _warn_of_odd_measures(options, remarks)
        rules = WrittenRules.in_fields(table, remarks)
        if grid is not None:
            cascades = cascade_costs(grid, table, valuation, settings, remarks)
    limits_status = NOT_CHECKED
    if cascades is not None:
        limits_status = cascades.limits_status(assessment.exposure, remarks, progress.part(0, 0.25))
        valuation = replace(valuation, behind_eur=cascades.behind_eur(progress.part(0.25, 0.5)))

    return PreparedProtection(
        settings=settings,
        assessment=assessment,
        valuation=valuation,
        measures=options,
        appraisal=appraise(assessment, water, options, valuation, progress.part(0.5, 1)),
        rules=rules,
        cascades=cascades,
        limits_status=limits_status,
        with_milder_floods=_milder_floods(valuation, assessment.exposure, water.depth_m),
        remarks=remarks,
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
