"""`gridrisk:outage`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import Damage, Missing, fields, flow_fields, limit_fields, outage_fields
from ....core.grid.caveats import limits_help
from ....core.grid.settings import OutageSettings
from ....core.i18n import tr
from ...framework import flow_parameters as f
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import failure_parameters as failures

if TYPE_CHECKING:
    from ...framework.run import Run

SWITCHING = "SWITCHING"
LIMIT_CUSTOMERS = "LIMIT_CUSTOMERS"


class OutageAlgorithm(Algorithm):
    ID, GROUP = "outage", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: outage_fields.OF_STATIONS,
        g.OUTPUT_LINES: outage_fields.OF_LINES,
        f.OUTPUT_SOURCES: flow_fields.OF_SOURCES,
        SWITCHING: outage_fields.OF_SWITCHING,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Who loses power")

    def description(self) -> list[str]:
        return [
            tr("Fails some stations at once, and finds the intact ones that go dark with them."),
            tr(
                "Breakers and fuses trip, the damage is isolated, and the rest is fed back through "
                "the normally open points. Cables stay in service."
            ),
            limits_help(),
            tr(
                "Results: state (failed, cut_off, restored, supplied), cause, feeder, off_h and "
                "lost_mwh; regained, the customers saved by protecting a failed station; and for "
                "every station alone_cust and alone_kw, what its failure alone would cut off, "
                "which can serve as a criterion of criticality. The lines get state and dead_km."
            ),
            tr(
                "Of the limits: limits (ok, violated, limited, not_checked), with limit_kind and "
                "limit_at for the bottleneck; limit_h and limit_mwh, what they cost if enforced; "
                "and the results of “Load flow” for the state after switching."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        duration = tr("How long a failed station stays out. Needed for the energy lost.")
        further = [
            failures.failed_sources(),
            p.usual_field(
                fields.HOURS_FIELD, tr("For stations with their own."), parent=g.STATIONS
            ),
            p.usual_field(
                fields.PEAK_FIELD,
                tr("For the load flow and the switching list; without a value, the mean load."),
                parent=g.STATIONS,
            ),
            *g.switching_times(),
        ]
        switching = tr("The switches that trip, and those to open and close, in order.")
        sources = f.sources_output(tr("Outage: sources"))
        sources.setCreateByDefault(False)
        return [
            *g.network(),
            failures.failed_stations(),
            g.damage(),
            *g.loads(),
            p.optional_number(g.OUTAGE_HOURS, tr("Outage duration (h)"), duration),
            failures.unknown_state(),
            *f.limits_choice(),
            *map(p.advanced, further),
            *f.flow(),
            *g.results(
                tr("Outage: stations"),
                tr("Outage: lines"),
                p.sink(SWITCHING, tr("Switching list"), switching, optional=True),
                sources,
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = g.numbers(
            {
                "DIRECT_CUSTOMERS": tr("Customers of failed stations"),
                "CASCADE_CUSTOMERS": tr("Customers cut off"),
                "RESTORED_CUSTOMERS": tr("Customers back after switching"),
                "DIRECT_KW": tr("Load of failed stations (kW)"),
                "CASCADE_KW": tr("Load cut off (kW)"),
            }
        )
        of_limits = {
            LIMIT_CUSTOMERS: tr("Customers whom the limits keep off"),
            f.LIMIT_MWH: limit_fields.LIMIT_MWH.label,
            **f.number_labels(),
        }
        return [*own, *f.limit_outputs(of_limits)]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses import outage as analysis
        from ...framework.delivery import Step, deliver_layer, deliver_table
        from ...framework.grid_layers import deliver_grid, read_grid
        from ...framework.report_floods import flooded_in_condition
        from ...outputs.reports import outage as reports
        from ...outputs.styles import flow as flow_looks
        from ...outputs.styles import grid as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.3))
        failed = failures.read_conditions(run, layers, part(0.3, 0.35))
        settings = OutageSettings(
            damage=Damage(run.choice(g.DAMAGE)),
            outage_h=run.optional_number(g.OUTAGE_HOURS),
            missing=Missing(run.choice(p.MISSING)),
            **f.limit_settings(run),
        )
        result = analysis.outage(
            layers.grid,
            failed.stations,
            settings,
            failed_sources=failed.sources,
            progress=part(0.35, 0.65),
        )
        run.log(result.remarks)

        stations = result.stations.with_notes(failed.notes)
        sections = []
        if run.wants_report:
            flooded = flooded_in_condition(run, layers.stations, run.text(failures.FAILED))
            sections = reports.sections(layers.grid, result, flooded, part(0.65, 0.7))
        station_views, line_views = looks.outage_views(stations), [looks.line_state_view()]
        if result.flow is not None:
            station_views.extend(flow_looks.station_views(stations, settings.flow))
            line_views.extend(flow_looks.loading_views(result.lines, settings.flow))
        sources = Step(
            self.ID, result.sources, flow_looks.loading_views(result.sources, settings.flow)
        )
        totals = result.totals
        return {
            **deliver_layer(run, f.OUTPUT_SOURCES, layers.sources, [sources], part(0.7, 0.7)),
            **deliver_table(
                run, SWITCHING, result.switching, part(0.7, 0.72), [looks.action_view()]
            ),
            **deliver_grid(
                run,
                layers,
                stations=Step(self.ID, stations, station_views),
                lines=Step(self.ID, result.lines, line_views),
                finding=reports.finding(result),
                sections=sections,
                progress=part(0.72, 1),
            ),
            "DIRECT_CUSTOMERS": totals.failed.customers,
            "CASCADE_CUSTOMERS": totals.cut_off.customers,
            "RESTORED_CUSTOMERS": totals.restored.customers,
            "DIRECT_KW": totals.failed.kw,
            "CASCADE_KW": totals.cut_off.kw,
            f.LIMITS_CHECK: result.limits.status,
            LIMIT_CUSTOMERS: result.limits.customers,
            f.LIMIT_MWH: result.limits.mwh,
            **f.numbers_of(result.flow.totals if result.flow else None),
        }
