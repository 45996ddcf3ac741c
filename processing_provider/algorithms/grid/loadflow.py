"""`gridrisk:loadflow`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import fields, flow_fields
from ....core.i18n import tr
from ...framework import flow_parameters as f
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run


class LoadFlowAlgorithm(Algorithm):
    ID, GROUP = "loadflow", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: (*flow_fields.OF_STATIONS, fields.FEEDER),
        g.OUTPUT_LINES: (*flow_fields.OF_LINES, fields.FEEDER),
        f.OUTPUT_SOURCES: flow_fields.OF_SOURCES,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Load flow")

    def description(self) -> list[str]:
        return [
            tr("Calculates the voltage at each station and the loading of each line at peak load."),
            tr(
                "The lines need their impedances and rated currents, or a type such as NA2XS2Y "
                "3x1x185. The stations need their peak load, and the sources the nominal voltage. "
                "The switches are in their normal positions, and each source holds its busbar at "
                "a fixed voltage."
            ),
            tr(
                "Results: v_pu for the stations, current_a and loading (%) for the lines, and "
                "s_mva and loading for the sources. The flow_check of each is ok, undervoltage, "
                "overvoltage, overloaded, no_solution, no_power, or not_checked where data are "
                "lacking. The report has a voltage profile for each feeder."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        mean_load = tr("Stands in, with a warning, where a station has no peak load.")
        further = [
            p.usual_field(fields.LOAD_FIELD, mean_load, parent=g.STATIONS),
            *f.electrical_fields(),
        ]
        return [
            *g.network(),
            f.peak_field(),
            *f.load_case(),
            *f.limits(),
            *map(p.advanced, further),
            *g.results(
                tr("Load flow: stations"),
                tr("Load flow: lines"),
                f.sources_output(tr("Load flow: sources")),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return g.numbers(f.number_labels())

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses.load_flow import load_flow
        from ...framework.delivery import Step, deliver_layer
        from ...framework.grid_layers import deliver_grid, read_grid
        from ...outputs.reports import load_flow as reports
        from ...outputs.styles import flow as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.35), timed=False)
        settings = f.flow_settings(run)
        result = load_flow(layers.grid, settings, progress=part(0.35, 0.55))
        run.log(result.remarks)

        topology = layers.grid.topology
        sections = reports.sections(topology, result, part(0.55, 0.7)) if run.wants_report else []
        by_voltage = looks.station_views(result.stations, settings)
        sources = Step(self.ID, result.sources, looks.loading_views(result.sources, settings))
        return {
            **deliver_layer(run, f.OUTPUT_SOURCES, layers.sources, [sources], part(0.7, 0.72)),
            **deliver_grid(
                run,
                layers,
                stations=Step(
                    self.ID, result.stations, by_voltage, tip=looks.tip(result.stations, by_voltage)
                ),
                lines=Step(self.ID, result.lines, looks.loading_views(result.lines, settings)),
                finding=reports.normal_finding(topology, result),
                sections=sections,
                progress=part(0.72, 1),
            ),
            **f.numbers_of(result.totals),
        }
