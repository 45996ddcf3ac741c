"""`gridrisk:outage`"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition

from ....core.arrays import Floats, Labels
from ....core.grid import outage as method
from ....core.grid.reliability import Loads
from ....core.grid.switching_list import operations
from ....core.i18n import listing, tr
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.column import Missing
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.conditions import evaluate
from ...legacy.delivery import Step
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports import outage as reports
from ...outputs.reports.grid import map_section
from ...outputs.styles import grid as looks
from .study import Study, or_none

FAILED, FAILED_SOURCES, DAMAGE = "FAILED", "FAILED_SOURCES", "DAMAGE"
OUTAGE_HOURS, HOURS_FIELD, SWITCHING = "OUTAGE_HOURS", "HOURS_FIELD", "SWITCHING"
HOURS_FIELDS = ("outage_h", "Ausfalldauer")


class OutageAlgorithm(Algorithm):
    ID, GROUP = "outage", "grid"

    def displayName(self) -> str:
        return tr("Who loses power")

    def description(self) -> list[str]:
        return [
            tr("Fails some stations at once, and finds the intact ones that go dark with them."),
            tr(
                "Breakers and fuses trip, the damage is isolated, and the rest is fed back through "
                "the normally open points. Cables stay in service."
            ),
            g.no_load_flow(),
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
            g.field(
                HOURS_FIELD,
                g.STATIONS,
                tr("Outage duration field (h)"),
                tr("For stations with their own."),
                HOURS_FIELDS[0],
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
            damage_parameter(),
            *g.loads(),
            p.optional_number(OUTAGE_HOURS, tr("Outage duration (h)"), duration),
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
        study, part = Study(run, run.progress.part(0, 0.3)), run.progress.part
        grid, loads, damage = study.grid, study.loads(), method.Damage(run.choice(DAMAGE))
        failed = evaluate(run, FAILED, study.stations, study.remarks, part(0.3, 0.35))
        sources = evaluate(run, FAILED_SOURCES, study.sources, own := Remarks(), part(0.35, 0.35))
        run.log(own)
        missing = Missing(run.choice(p.MISSING))
        result = method.outage_despite_gaps(grid, failed, sources, damage, missing, study.remarks)
        alone = method.each_alone(grid, damage, part(0.35, 0.5))
        gain = method.regained(grid, result, loads.customers, part(0.5, 0.6))
        usual_h = run.optional_number(OUTAGE_HOURS)
        own_h = amounts(
            run.column(study.stations, HOURS_FIELD, HOURS_FIELDS), len(failed), study.remarks, "h"
        )
        repair_h = np.where(np.isnan(own_h), usual_h, own_h)
        hours = method.hours_off(grid, result, repair_h, usual_h, part(0.6, 0.65))
        causes = [listing(names, 6) for names in method.causes(grid, result, alone)]
        mwh, at_stake = hours * loads.mean_kw / 1000, alone.loss(grid, loads.customers)

        feeder, line_feeder = study.feeder_columns()
        columns = [
            ResultColumn("state", tr("State"), result.state, str),
            ResultColumn("cause", tr("Cause"), causes, str),
            feeder,
            ResultColumn("off_h", tr("Time without power (h)"), hours),
            ResultColumn("lost_mwh", tr("Energy lost (MWh)"), mwh),
            ResultColumn("regained", tr("Customers regained if protected"), gain),
            ResultColumn("alone_cust", tr("Customers lost if it alone fails"), at_stake),
            ResultColumn(
                "alone_kw", tr("Load lost if it alone fails (kW)"), alone.loss(grid, loads.mean_kw)
            ),
        ]
        views = [looks.state_view(), scaled_view(columns[-2].alias, "alone_cust", at_stake)]
        line_state, dead_km = _line_states(study, result)
        line_columns = [
            ResultColumn("state", tr("State"), line_state, str),
            ResultColumn("dead_km", tr("Dead length (km)"), dead_km),
            line_feeder,
        ]
        lines = Step(self.ID, line_columns, study.line_remarks, views=[looks.line_state_view()])
        switching, xy = _switching(study, result, loads)
        sums, sections = reports.totals(result.state, loads, mwh), []
        if wants_report(run):
            draw = partial(
                map_section, grid, [(views[0], result.state)], (lines.views[0], line_state)
            )
            sections = [
                reports.totals_section(sums),
                part(0.65, 0.7).wait_for(draw),
                *reports.station_sections(study.names, result.state, loads.customers, causes, gain),
                *reports.switching_sections(switching.columns),
            ]
        stations = Step(self.ID, columns, study.remarks, reports.finding(sums), views, sections)
        return {
            **study.points(SWITCHING, xy, switching, part(0.7, 0.72)),
            **study.deliver(stations, lines, part(0.72, 1)),
            "DIRECT_CUSTOMERS": sums[method.FAILED].customers,
            "CASCADE_CUSTOMERS": sums[method.CUT_OFF].customers,
            "RESTORED_CUSTOMERS": sums[method.RESTORED].customers,
            "DIRECT_KW": or_none(sums[method.FAILED].kw),
            "CASCADE_KW": or_none(sums[method.CUT_OFF].kw),
        }


def damage_parameter() -> p.Parameter:
    return p.choice(
        DAMAGE,
        tr("What a failure does"),
        tr("Nobody can switch in a flooded station, so the damage is isolated at the next ones."),
        [
            tr("A short circuit, and the station's switches cannot be used"),
            tr("A short circuit, but its switches can be used"),
            tr("Only its own customers go off; medium voltage passes through"),
        ],
    )


def _line_states(study: Study, result: method.Outage) -> tuple[Labels, Floats]:
    """Of each line's part that has power in the normal state."""
    grid = study.grid
    normal, off, dead = (
        grid.line_share(grid.supplied & segments)
        for segments in (grid.supplied, result.off, np.isinf(result.back_h))
    )
    cases = [normal == 0, dead >= normal - 1e-9, dead > 0, off > 0]
    state = np.select(cases, ["", "dead", "partly_dead", "restored"], "supplied")
    return state, np.where(normal > 0, dead * grid.drawing.lines.km, np.nan)


def _switching(study: Study, result: method.Outage, loads: Loads) -> tuple[Step, Floats]:
    grid = study.grid
    intact = ~result.event.stations & grid.supplied[grid.station_segment]
    load = grid.per_segment(np.where(intact, loads.mean_kw, 0))
    steps = operations(*result.event.strike(grid), grid.per_segment(intact.astype(float)) > 0, load)
    switches = [step.switch for step in steps]
    columns = [
        ResultColumn("step", tr("Step"), list(range(1, len(steps) + 1)), int),
        ResultColumn("minutes", tr("After (min)"), [60 * step.hours for step in steps]),
        ResultColumn("action", tr("Action"), [step.action for step in steps], str),
        *study.switch_columns(switches),
        ResultColumn("load_kw", tr("Then carries (kW)"), [float(step.load) for step in steps]),
    ]
    return Step("", columns, Remarks(), views=[looks.action_view()]), grid.switch_xy[switches]
