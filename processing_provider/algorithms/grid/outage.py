"""`gridrisk:outage`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import Damage, Missing, fields, outage_fields
from ....core.grid.caveats import no_load_flow
from ....core.grid.settings import OutageSettings
from ....core.i18n import tr
from ....core.remarks import Remarks
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

FAILED, FAILED_SOURCES, SWITCHING = "FAILED", "FAILED_SOURCES", "SWITCHING"


class OutageAlgorithm(Algorithm):
    ID, GROUP = "outage", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: outage_fields.OF_STATIONS,
        g.OUTPUT_LINES: outage_fields.OF_LINES,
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
            no_load_flow(),
            tr(
                "Results: state (failed, cut_off, restored, supplied), cause, feeder, off_h and "
                "lost_mwh; regained, the customers saved by protecting a failed station; and for "
                "every station alone_cust and alone_kw, what its failure alone would cut off, "
                "which can serve as a criterion of criticality. The lines get state and dead_km."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        duration = tr("How long a failed station stays out. Needed for the energy lost.")
        further = [
            p.expression(
                FAILED_SOURCES, tr("Failed sources"), tr("True for a source that fails."), g.SOURCES
            ),
            p.usual_field(
                fields.HOURS_FIELD, tr("For stations with their own."), parent=g.STATIONS
            ),
            *g.switching_times(),
        ]
        switching = tr("The switches that trip, and those to open and close, in order.")
        return [
            *g.network(),
            p.expression(
                FAILED,
                tr("Failed stations"),
                tr('True for a station that fails, such as "expo_3" >= 0.5. NULL is unknown.'),
                g.STATIONS,
            ),
            g.damage(),
            *g.loads(),
            p.optional_number(g.OUTAGE_HOURS, tr("Outage duration (h)"), duration),
            p.choice(
                p.MISSING,
                tr("Stations of unknown state"),
                tr("Left empty, they and the stations whose power depends on them get no state."),
                [tr("Leave the result empty"), tr("Assume the worst"), tr("Assume the best")],
            ),
            *map(p.advanced, further),
            *g.results(
                tr("Outage: stations"),
                tr("Outage: lines"),
                p.sink(SWITCHING, tr("Switching list"), switching, optional=True),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return g.numbers(
            {
                "DIRECT_CUSTOMERS": tr("Customers of failed stations"),
                "CASCADE_CUSTOMERS": tr("Customers cut off"),
                "RESTORED_CUSTOMERS": tr("Customers back after switching"),
                "DIRECT_KW": tr("Load of failed stations (kW)"),
                "CASCADE_KW": tr("Load cut off (kW)"),
            }
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses import outage as analysis
        from ...framework.delivery import Step, deliver_table
        from ...framework.grid_layers import deliver_grid, read_grid
        from ...outputs.reports import outage as reports
        from ...outputs.styles import grid as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.3))
        of_expression = Remarks()
        failed = run.condition(FAILED, layers.stations, of_expression, part(0.3, 0.35))
        failed_sources = run.condition(
            FAILED_SOURCES, layers.sources, of_expression.about_another_table(), part(0.35, 0.35)
        )
        run.log(of_expression)
        settings = OutageSettings(
            damage=Damage(run.choice(g.DAMAGE)),
            outage_h=run.optional_number(g.OUTAGE_HOURS),
            missing=Missing(run.choice(p.MISSING)),
        )
        result = analysis.outage(
            layers.grid, failed, settings, failed_sources=failed_sources, progress=part(0.35, 0.65)
        )
        run.log(result.remarks)

        stations = result.stations.with_notes(of_expression.notes)
        sections = (
            reports.sections(layers.grid, result, part(0.65, 0.7)) if run.wants_report else []
        )
        totals = result.totals
        return {
            **deliver_table(
                run, SWITCHING, result.switching, part(0.7, 0.72), [looks.action_view()]
            ),
            **deliver_grid(
                run,
                layers,
                stations=Step(self.ID, stations, looks.outage_views(stations)),
                lines=Step(self.ID, result.lines, [looks.line_state_view()]),
                finding=reports.finding(totals),
                sections=sections,
                progress=part(0.72, 1),
            ),
            "DIRECT_CUSTOMERS": totals.failed.customers,
            "CASCADE_CUSTOMERS": totals.cut_off.customers,
            "RESTORED_CUSTOMERS": totals.restored.customers,
            "DIRECT_KW": totals.failed.kw,
            "CASCADE_KW": totals.cut_off.kw,
        }
