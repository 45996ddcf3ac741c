"""`gridrisk:faultlog`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.grid import FaultLogSettings
from ....core.grid import failure_fields as fields
from ....core.grid.fields import PROBLEM
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from .asset_parameters import RATES, asset_parameters

if TYPE_CHECKING:
    from ...framework.run import Run

FAULTS, MAX_DISTANCE = "FAULTS", "MAX_DISTANCE"


class FaultLogAlgorithm(Algorithm):
    ID, GROUP = "faultlog", "grid"
    RESULTS: ClassVar = {
        RATES: fields.OF_ESTIMATES,
        p.OUTPUT: (fields.RECORDED,),
        g.OUTPUT_LINES: (fields.RECORDED,),
        g.PROBLEMS: (PROBLEM,),
    }

    def displayName(self) -> str:
        return tr("Rates from a fault log")

    def description(self) -> list[str]:
        return [
            tr("Estimates failure rates and repair times from your own fault records."),
            tr(
                "Each record goes to a line or station, by id or else by place. The rate of a "
                "class is its faults over its kilometres or units and the years. As in the VDN "
                "statistics, an incident counts once, and earth faults without disconnection, "
                "auto-reclosures, overloads and faults from other grids do not count."
            ),
            tr(
                "The table of rates has 95 % limits and the ratio to the VDN figure, and is an "
                "input of “Failure rates”. A class without faults gets only an upper limit. Lines "
                "and stations get recorded, their number of faults."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        years = p.optional_number(
            g.YEARS, tr("Years of records"), tr("How long the log has been kept without gaps.")
        )
        model = tr(
            "UNE, EAS or UHA; VHA if deferred; AWE, E1P, Rückwirkung or Überlast to leave it out."
        )
        further = [
            p.usual_field(fields.MODEL_FIELD, model, parent=FAULTS),
            p.usual_field(
                fields.COMPONENT_FIELD,
                tr("Tells a transformer's fault from one of the switchgear."),
                parent=FAULTS,
            ),
            p.usual_field(
                fields.INCIDENT_FIELD,
                tr("Records with the same value count once, unless they are over a month apart."),
                parent=FAULTS,
            ),
            p.usual_field(
                fields.KEY_FIELD, tr("The id by which records name a station."), parent=g.STATIONS
            ),
            p.setting(
                MAX_DISTANCE,
                tr("Greatest distance (m)"),
                tr("For records without an id."),
                FaultLogSettings.limits("reach_m"),
            ),
        ]
        return [
            p.source(FAULTS, tr("Fault records"), tr("Points, or a table with ids."), p.ANY_TABLE),
            p.required(years),
            p.usual_field(
                fields.ASSET_FIELD, tr("The id of the line or station that failed."), parent=FAULTS
            ),
            p.usual_field(
                fields.DURATION_FIELD,
                tr("How long the asset, not the customer, was out."),
                parent=FAULTS,
            ),
            *asset_parameters(),
            *map(p.advanced, further),
            p.decimal_mark(),
            p.sink(
                RATES,
                tr("Own failure data"),
                tr("One row for each class of assets."),
                optional=True,
            ),
            p.output(tr("Faults: stations"), optional=True),
            g.lines_output(tr("Faults: lines")),
            p.sink(
                g.PROBLEMS, tr("Records not counted"), tr("Each with the reason."), optional=True
            ),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid import fault_log
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...outputs.reports import failure_data as reports
        from ...outputs.styles import failure_data as looks
        from .asset_layers import deliver_assets, inventory_settings, read_assets

        part = run.progress.part
        years = run.number(g.YEARS)
        layers = read_assets(run, part(0, 0.2))
        faults = run.table(FAULTS, part(0.2, 0.25))
        settings = FaultLogSettings(
            **inventory_settings(run, layers), reach_m=run.number(MAX_DISTANCE)
        )
        result = fault_log(
            faults,
            years=years,
            lines=layers.lines,
            stations=layers.stations,
            settings=settings,
            progress=part(0.25, 0.5),
        )
        run.log(result.remarks)

        not_counted = faults.only(result.problem_rows)
        problems = Step(self.ID, result.problems, [looks.rejection_view()])
        lines = stations = None
        if result.lines is not None:
            lines = Step(self.ID, result.lines, [looks.recorded_view()])
        if result.stations is not None:
            stations = Step(self.ID, result.stations, [looks.recorded_view()])
        return {
            **deliver_table(run, RATES, result.rates, part(0.5, 0.55)),
            **deliver_layer(run, g.PROBLEMS, not_counted, [problems], part(0.55, 0.6)),
            **deliver_assets(run, layers, lines=lines, stations=stations, progress=part(0.6, 1)),
            **deliver_report(
                run, reports.log_finding(result, years), [reports.estimates_section(result.rates)]
            ),
        }
