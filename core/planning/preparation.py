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
from .in_grid.chooser import GridChooser
from .in_grid.options import StationOptions
from .measures import Measure, read_measures
from .plans import Appraisal, Valuation, appraise
from .rules import WrittenRules
from .settings import ProtectionSettings
from .stakes import nothing_at_stake_text, periods_of, read_stakes, remark_exposures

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
        chooser: None unless the plan is chosen in the grid. It keeps what it has worked out.
        limits_status: How the grid's switching fares against its limits.
    """

    settings: ProtectionSettings
    assessment: Assessment
    valuation: Valuation
    measures: Sequence[Measure]
    appraisal: Appraisal
    rules: WrittenRules
    cascades: CascadeCosts | None
    chooser: GridChooser | None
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
    exposure = assessment.exposure
    scenario_eur = valuation.scenario_eur(exposure, water.depth_m)
    limits_status, chooser = NOT_CHECKED, None
    if cascades is None:
        appraisal = appraise(assessment, water, options, valuation, progress)
    else:
        limits_status = cascades.limits_status(exposure, remarks, progress.part(0, 0.15))
        flooded = cascades.flooded(exposure, progress.part(0.15, 0.3))
        valuation = replace(valuation, behind_eur=cascades.behind_eur(flooded.alone))
        appraisal = appraise(assessment, water, options, valuation, progress.part(0.3, 0.4))
        if settings.choose_in_grid:
            apart = StationOptions.of(appraisal, valuation, cascades.cut_off_eur)
            chooser = GridChooser(flooded, apart, settings, progress.part(0.4, 1))
            scenario_eur = scenario_eur + chooser.cut_off_before_eur
        else:
            scenario_eur = valuation.scenario_eur(exposure, water.depth_m)
    return PreparedProtection(
        settings=settings,
        assessment=assessment,
        valuation=valuation,
        measures=options,
        appraisal=appraisal,
        rules=rules,
        cascades=cascades,
        chooser=chooser,
        limits_status=limits_status,
        with_milder_floods=_milder_floods(valuation, exposure, scenario_eur),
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
        raise InputError(nothing_at_stake_text())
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


def _milder_floods(valuation: Valuation, exposure: Floats, euros: Floats) -> MilderFloods | None:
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
