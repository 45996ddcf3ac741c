"""`gridrisk:annualloss`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.errors import InputError
from ....core.grid import Damage, RecoverySettings
from ....core.i18n import tr
from ....core.planning import LossSettings, loss_fields
from ...framework import flow_parameters as f
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework import recovery_parameters as r
from ...framework.base import Algorithm
from ...framework.flood_parameters import exposure_fields
from . import shared_parameters as shared

if TYPE_CHECKING:
    from ....core.grid import Grid
    from ....core.progress import Progress
    from ...framework.run import Run
    from ...inputs.layer_table import LayerTable

DURATION = "DURATION"
_FROM_RECOVERY = 1


class AnnualLossAlgorithm(Algorithm):
    ID, GROUP = "annualloss", "planning"
    RESULTS: ClassVar = {p.OUTPUT: loss_fields.OF_STATIONS, shared.CURVE: loss_fields.OF_CURVE}

    def displayName(self) -> str:
        return tr("Expected yearly loss")

    def description(self) -> list[str]:
        return [
            tr(
                "Turns the scenarios into each station's chance of failing, and its loss, in a "
                "year."
            ),
            tr(
                "Each scenario's exposure is read as the chance of failure, and integrated by the "
                "trapezoid rule over the yearly probability 1/T of its flood. Only a station's own "
                "customers count here, not those behind it."
            ),
            tr(
                "Results: p_annual and, as far as their inputs are given, yr_repair, yr_outage and "
                "their sum yr_eur (€), yr_cust_h (customer-hours) and yr_mwh. The loss curve has "
                "the totals of each scenario."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        depths = tr("For a depth curve. Empty: those with the numbers of the exposure fields.")
        return [
            p.stations(p.ANY_TABLE),
            exposure_fields(),
            *shared.losses(),
            p.advanced(p.field_for(loss_fields.DEPTH_FIELDS, depths, several=True)),
            *map(p.advanced, _recovery_parameters()),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Yearly loss")),
            p.sink(shared.CURVE, tr("Loss curve"), tr("One row for each scenario."), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return p.numbers(
            {
                "FAILURES": loss_fields.YEARLY[loss_fields.FAILURES].label,
                "REPAIR_EUR": loss_fields.YEARLY[loss_fields.REPAIR_EUR].label,
                "CUSTOMER_HOURS": loss_fields.YEARLY[loss_fields.CUSTOMER_HOURS].label,
                "MWH": loss_fields.YEARLY[loss_fields.MWH].label,
                "OUTAGE_EUR": loss_fields.YEARLY[loss_fields.OUTAGE_EUR].label,
                "TOTAL_EUR": loss_fields.YEARLY[loss_fields.TOTAL_EUR].label,
            }
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.planning import annual_loss
        from ....core.risk.analyses import exposure_field_names
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...framework.report_floods import flooded_earlier
        from ...outputs.reports import annual as reports
        from ...outputs.styles import planning as looks
        from . import losses

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.3))
        scenarios = exposure_field_names(stations)
        periods = losses.return_periods(run, stations, scenarios)
        settings = LossSettings(**losses.loss_settings(run))
        grid = recovery = None
        if run.choice(DURATION) == _FROM_RECOVERY:
            grid, recovery = _grid_and_crews(run, stations, part(0.3, 0.33))
        result = annual_loss(
            stations, periods, settings, grid=grid, recovery=recovery, progress=part(0.33, 0.4)
        )
        run.log(result.remarks)

        left_out = [
            field.name for field in loss_fields.OF_STATIONS if field.name not in result.stations
        ]
        step = Step(
            name=self.ID,
            results=result.stations,
            views=looks.loss_views(result.stations),
            outdated=[name for name in left_out if name in stations.field_names],
            basis=losses.loss_basis(scenarios, periods),
        )
        sections = []
        if run.wants_report:
            flooded = flooded_earlier(run, stations, scenarios, return_periods=periods)
            sections = reports.sections(flooded, result, part(0.4, 0.5))
        totals = result.totals
        return {
            **deliver_table(run, shared.CURVE, result.curve, part(0.5, 0.51)),
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.51, 1)),
            **deliver_report(run, reports.finding(totals), sections),
            "FAILURES": totals.failures,
            "REPAIR_EUR": totals.repair_eur,
            "CUSTOMER_HOURS": totals.customer_hours,
            "MWH": totals.mwh,
            "OUTAGE_EUR": totals.outage_eur,
            "TOTAL_EUR": totals.total_eur,
        }


def _recovery_parameters() -> list[p.Parameter]:
    """The grid is optional, and its stations are the assessed ones."""
    duration = p.choice(
        DURATION,
        tr("Outage durations"),
        tr(
            "By the order of repair, stations wait longer in a flood that puts out many. It needs "
            "the lines, the sources and a repair time."
        ),
        [tr("As given"), tr("From the order of repair")],
    )
    return [
        duration,
        *(own for own in g.network(optional=True) if own.name() != g.STATIONS),
        *r.crews(),
        *r.details(p.INPUT),
        g.damage(),
        *f.limits_choice(),
        *g.switching_times(),
        *f.flow(stations=p.INPUT),
        *g.topology(),
    ]


def _grid_and_crews(
    run: Run, stations: LayerTable, progress: Progress
) -> tuple[Grid, RecoverySettings]:
    from ...framework.grid_layers import read_grid

    if not (run.given(g.LINES) and run.given(g.SOURCES)):
        raise InputError(tr("Durations from the order of repair need the lines and the sources."))
    settings = RecoverySettings(
        damage=Damage(run.choice(g.DAMAGE)),
        outage_h=run.optional_number(g.OUTAGE_HOURS),
        **f.limit_settings(run),
        **r.recovery_settings(run),
    )
    return read_grid(run, progress, stations=stations).grid, settings
